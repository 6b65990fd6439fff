format: 1
id: tanking
title: {fr: Cuvelages, en: Tanked basements}
editions:
  "1987": {name: DTU 14.1 (1987), year: 1987}
  "2000": {name: DTU 14.1 (NF P 11-221-1 de 2000), year: 2000}
standing:
  fr: >-
    La norme NF P 11-221-1 de mai 2000 remplace le DTU 14.1 d'octobre 1987. L'édition de novembre 2020, fondée sur les
    Eurocodes, n'est pas codée. Le marché fixe le texte applicable.
  en: >-
    NF P 11-221-1 of May 2000 replaces DTU 14.1 of October 1987. The edition of November 2020, based on the Eurocodes,
    is not encoded. The contract says which text applies.
# Both sources summarise the texts without their article numbers: a clause cites the source's own section.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
  mechanics: Résistance des matériaux
brings: [bael, tanks]
types: [tanking]
not_checked:
  - for: tanking
    text:
      fr: >-
        Les sections et les points porteurs qui ne sont pas décrits, l'exactitude des efforts et des niveaux donnés,
        le soulèvement d'ensemble, les tirants, les actions accidentelles autres que l'eau, les phases de construction.
      en: >-
        Sections and bearing points that are not described, whether the given forces and levels are right, overall
        flotation, anchors, accidental actions other than water, stages of construction.
  - for: tanking
    text:
      fr: Portance du sol, poinçonnement, flambement, revêtements, retours, joints, traversées, débit d'infiltration.
      en: Bearing capacity, punching, buckling, coats and linings, their returns, joints, openings, the rate of seepage.
