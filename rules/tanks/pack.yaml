format: 1
id: tanks
title: {fr: "tanks", en: "tanks"}
editions:
  "1": {name: tanks}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
