format: 1
id: tunnels
title: {fr: "tunnels", en: "tunnels"}
editions:
  "1": {name: tunnels}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
