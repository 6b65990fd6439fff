format: 1
id: shells
title: {fr: "Voiles minces, voûtes et coques", en: "Thin shells and vaults"}
editions:
  "1": {name: Perchat C 2 315}
standing:
  fr: Principes rapportés par un traité, sans formule ni valeur réglementaire.
  en: Principles as a treatise reports them, with no formula and no regulatory force.
sources:
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
types: [shell]
not_checked:
  - for: shell
    text:
      fr: "Tout calcul : efforts, armatures, voilement, déformations, enrobage, rives et appuis."
      en: "Any calculation: forces, steel, buckling, deformation, cover, edges and supports."
