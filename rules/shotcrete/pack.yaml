format: 1
id: shotcrete
title: {fr: Béton projeté, en: Shotcrete}
editions:
  "1": {name: NF P 95-102}
standing:
  fr: >-
    La norme NF P 95-102 telle que le guide ADETS de 2005 la résume, sans distinguer ses exigences des conseils de
    l'auteur. Ses révisions ultérieures ne sont pas codées.
  en: >-
    NF P 95-102 as the ADETS handbook of 2005 sums it up, without telling its requirements from the author's advice.
    Later revisions are not encoded.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [bael]
types: [shotcrete]
not_checked:
  - for: shotcrete
    text:
      fr: La résistance de l'ouvrage réparé, l'adhérence au support, les scellements et la granulométrie.
      en: The strength of the repaired structure, the bond to the substrate, dowels and the grading of the mix.
