format: 1
id: adets
title: {fr: Treillis soudés ADETS, en: ADETS welded mesh}
editions:
  "2005": {name: ADETS 2005, year: 2005}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [elements]
standing:
  fr: Gamme de 2005. La gamme vendue a changé depuis ; décrire un autre treillis par ses fils (phi, spacing).
  en: The range of 2005. The range on sale has changed since; describe any other mesh by its wires (phi, spacing).
