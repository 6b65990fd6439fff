format: 1
id: halls
title: {fr: Chemins de roulement de ponts roulants, en: Crane runways}
editions:
  "1": {name: Perchat C 2 315}
standing:
  fr: Usages rapportés par un traité, sans valeur réglementaire. Les données du constructeur du pont priment.
  en: Practice as a treatise reports it, with no regulatory force. The crane maker's data come first.
sources:
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
types: [crane_runway]
not_checked:
  - for: crane_runway
    text:
      fr: >-
        La résistance, la flèche et la fatigue des poutres de roulement, des corbeaux et des poteaux. Seules les actions
        du pont sont comparées aux usages.
      en: >-
        The strength, deflection and fatigue of the runway beams, corbels and columns. Only the actions of the crane are
        compared with practice.
