format: 1
id: tanks
title: {fr: "Réservoirs, piscines et châteaux d'eau", en: "Tanks, pools and water towers"}
editions:
  "1990": {name: Recommandations professionnelles Réservoirs 1990, year: 1990}
  "1998": {name: CCTG Fascicule 74 (1998), year: 1998}
standing:
  fr: >-
    Le fascicule 74 du CCTG de 1998 fait suite aux Recommandations professionnelles de mai 1990. Tous deux s'appuient
    sur le BAEL ; les textes fondés sur les Eurocodes ne sont pas codés. Le marché fixe le texte applicable.
  en: >-
    Fascicule 74 of the CCTG (1998) follows the professional recommendations of May 1990. Both rest on BAEL; the texts
    based on the Eurocodes are not encoded. The contract says which text applies.
# Both sources summarise the texts without their article numbers: a clause cites the source's own section.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
  mechanics: Résistance des matériaux, théorie des plaques et des coques
brings: [bael]
types: [tank]
calculators: [tank_actions]
subjects:
  tank_field: {fr: Domaine d'application, en: Field of application}
  flotation: {fr: Soulèvement par l'eau, en: Flotation}
not_checked:
  - for: tank
    text:
      fr: >-
        Les parties et les sections qui ne sont pas décrites (un élément par paroi, anneau, radier ou couverture),
        l'exactitude des efforts donnés, les ceintures, les traversées, les joints et les revêtements.
      en: >-
        Parts and sections that are not described (one element for each wall, ring, floor or roof), whether the given
        forces are right, ring beams, openings, joints and linings.
  - for: tank
    text:
      fr: >-
        Sol et fondations, renversement, poinçonnement, flèche, flambement et effets du second ordre, phases de
        construction, ballottement du liquide, pylônes à poteaux.
      en: >-
        Soil and foundations, overturning, punching, deflection, buckling and second-order effects, stages of
        construction, sloshing, supports made of columns.
