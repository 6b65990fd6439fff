format: 1
id: tunnels
title: {fr: Revêtements de tunnels et de galeries, en: Linings of tunnels and galleries}
editions:
  "2005": {name: ADETS 2005, year: 2005}
standing:
  fr: Conseils d'un guide de fabricants, sans valeur réglementaire.
  en: Advice from a manufacturers' handbook, with no regulatory force.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [bael]
types: [tunnel_lining]
not_checked:
  - for: tunnel_lining
    text:
      fr: La poussée du terrain et de l'eau, la résistance de la voûte, le soutènement, l'étanchéité et le feu.
      en: The pressure of ground and water, the strength of the vault, ground support, watertightness and fire.
