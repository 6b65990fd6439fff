format: 1
id: halls
title: {fr: "halls", en: "halls"}
editions:
  "1": {name: halls}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
