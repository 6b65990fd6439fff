format: 1
id: ground_slabs
title: {fr: Dallages, en: Ground-bearing slabs}
editions:
  "1990": {name: Règles professionnelles Dallages 1990, year: 1990}
  "2005": {name: DTU 13.3 (NF P 11-213), year: 2005}
standing:
  fr: >-
    Les Règles professionnelles de 1990 sont antérieures au DTU 13.3 de 2005, pris ici avec son amendement A1 de mai
    2007. Le DTU a été révisé depuis (parties 1 et 2 réunies, mise en conformité avec les Eurocodes) et cette révision
    n'est pas codée. Le marché fixe le texte applicable.
  en: >-
    The professional rules of 1990 predate DTU 13.3 of 2005, taken here with its amendment A1 of May 2007. The DTU has
    since been revised (parts 1 and 2 merged, aligned with the Eurocodes) and that revision is not encoded. The contract
    says which text applies.
# Both sources summarise the texts without their article numbers: a clause cites the source's own section.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [elements]
types: [ground_slab]
calculators: [ground_test, ground_load_group]
subjects:
  support: {fr: Support, en: Support}
  joints: {fr: Joints, en: Joints}
  settlement: {fr: Tassements, en: Settlement}
  tolerances: {fr: Tolérances d'exécution, en: Tolerances}
  field_of_use: {fr: Domaine d'application, en: Field of application}
not_checked:
  - for: ground_slab
    text:
      fr: >-
        Portance et consolidation du sol, sous-pressions, gel, séisme, usure, résistance des goujons et des fibres,
        limites de déformation propres au marché.
      en: >-
        Bearing capacity and consolidation of the soil, uplift by water, frost, earthquake, wear, the strength of dowels
        and fibres, limits of movement set by the contract.
  - for: ground_slab
    text:
      fr: >-
        Charges autres que celles décrites (un élément par zone ou par engin, le poids moyen des rayonnages étant
        compris dans q), tassement différentiel entre une zone chargée et une zone vide, murs portés par un bord.
      en: >-
        Loads other than those described (one element for each zone or vehicle, with the mean weight of racking included
        in q), differential settlement between a loaded and an empty zone, walls that stand on an edge.
  - for: ground_slab
    text:
      fr: >-
        L'exactitude des lectures d'abaques. Sous le DTU 13.3, le poinçonnement. Sous les Règles de 1990, le tuilage, le
        tassement absolu et les tolérances.
      en: >-
        Whether the chart readings are right. Under DTU 13.3, punching. Under the 1990 rules, curling, absolute
        settlement and tolerances.
