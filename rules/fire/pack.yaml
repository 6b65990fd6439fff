format: 1
id: fire
title: {fr: "DTU Feu-Béton (Règles FB) : distances d'axe des règles simples", en: "Fire rules FB: axis distances of the simple rules"}
editions:
  fb: {name: Règles FB}
standing:
  fr: Règles associées au BAEL, dont la source ne date pas l'édition. Avec l'Eurocode 2, le feu relève de sa partie 1-2.
  en: Rules that go with BAEL; the source does not date their edition. With Eurocode 2, fire comes under its part 1-2.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [bael]
not_checked:
  - for: [slab, continuous_slab]
    text:
      fr: "Au feu, seule la distance d'axe est vérifiée : ni l'épaisseur, ni la longueur des chapeaux, ni l'isolation."
      en: "For fire, only the axis distance is checked: not the thickness, the length of the top steel or insulation."
