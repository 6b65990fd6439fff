format: 1
id: towers
title: {fr: "Tours, cheminées et réfrigérants", en: "Towers, chimneys and cooling towers"}
editions:
  "1": {name: Perchat C 2 315}
standing:
  fr: >-
    Principes rapportés par un traité. Les Règles de 1971 pour les cheminées et les tours, aux contraintes admissibles,
    ne sont pas codées ; celles des réfrigérants sont restées un projet.
  en: >-
    Principles as a treatise reports them. The 1971 rules for chimneys and towers, in allowable stresses, are not
    encoded; those for cooling towers remained a draft.
sources:
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
types: [tower, chimney, cooling_tower]
calculators: [heated_wall]
not_checked:
  - for: [tower, chimney]
    text:
      fr: >-
        Le vent et ses effets dynamiques, le second ordre, les actions locales, les vérifications du second genre,
        l'enrobage, les ouvertures, les plates-formes et les fondations.
      en: >-
        The wind and its dynamic effects, second-order effects, local actions, the checks of the second kind, cover,
        openings, platforms and foundations.
  - for: cooling_tower
    text:
      fr: "Tout calcul : efforts, armatures, voilement, fissuration, supports et fondations."
      en: "Any calculation: forces, steel, buckling, cracking, supports and foundations."
