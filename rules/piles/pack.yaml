format: 1
id: piles
title: {fr: "Fondations profondes", en: "Deep foundations"}
editions:
  "1": {name: DTU 13.2}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
types: [pile]
