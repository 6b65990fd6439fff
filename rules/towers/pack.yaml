format: 1
id: towers
title: {fr: "towers", en: "towers"}
editions:
  "1": {name: towers}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
