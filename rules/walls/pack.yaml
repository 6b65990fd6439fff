format: 1
id: walls
title: {fr: "Murs en béton", en: "Concrete walls"}
editions:
  "1": {name: DTU 23.1}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
