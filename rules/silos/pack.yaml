format: 1
id: silos
title: {fr: "silos", en: "silos"}
editions:
  "1": {name: silos}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
