format: 1
id: piles
title: {fr: Fondations profondes (DTU 13.2), en: Deep foundations (DTU 13.2)}
editions:
  "1": {name: DTU 13.2}
standing:
  fr: Remplacé en France, pour le calcul, par la NF P 94-262. Connu ici par le guide ADETS de 2005.
  en: Replaced in France, for design, by NF P 94-262. Known here through the ADETS handbook of 2005.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  practice: Pratique usuelle, sans texte consulté
brings: [bael]
types: [pile]
not_checked:
  - for: pile
    text:
      fr: >-
        Le calcul de la portance, de fc* et des sollicitations le long du pieu, qui sont donnés ; les tassements,
        l'effet de groupe, le frottement négatif, la réaction latérale du sol et le flambement.
      en: >-
        The calculation of the capacity, of fc* and of the forces along the pile, which are given; settlement,
        group effects, negative friction, the lateral reaction of the soil and buckling.
  - for: pile
    text:
      fr: Les contraintes de service d'un pieu fléchi ou tendu, l'agressivité du sol, le béton et l'exécution.
      en: The service stresses of a bent or pulled pile, aggressive ground, the concrete mix and workmanship.
