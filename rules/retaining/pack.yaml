format: 1
id: retaining
title: {fr: "Murs de soutènement", en: "Retaining walls"}
editions:
  "1": {name: Murs de soutènement}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
