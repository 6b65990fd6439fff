format: 1
id: shells
title: {fr: "shells", en: "shells"}
editions:
  "1": {name: shells}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
