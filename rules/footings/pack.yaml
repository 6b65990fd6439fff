format: 1
id: footings
title: {fr: "Fondations superficielles", en: "Shallow foundations"}
editions:
  "1": {name: DTU 13.12}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
types: [strip_footing, pad_footing, pile_cap, raft]
