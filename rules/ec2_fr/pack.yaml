format: 1
id: ec2_fr
title: {fr: Annexe nationale française de l'Eurocode 2, en: French national annex to Eurocode 2}
new_edition_of: ec2
editions:
  fr: {name: NF EN 1992-1-1 + AN, year: 2007}
standing:
  fr: >-
    En vigueur en France. L'annexe de 2007, révisée en 2016, est connue de seconde main ; une annexe de 2026 est signalée,
    dont le contenu n'est pas encodé.
  en: >-
    In force in France. The annex of 2007, revised in 2016, is known second-hand; an annex of 2026 is reported, whose
    content is not encoded.
sources:
  annex: Notes de lecture et programmes publics citant NF EN 1992-1-1/NA
