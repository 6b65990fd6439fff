format: 1
id: shotcrete
title: {fr: "shotcrete", en: "shotcrete"}
editions:
  "1": {name: shotcrete}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
