format: 1
id: tanking
title: {fr: "tanking", en: "tanking"}
editions:
  "1": {name: tanking}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
