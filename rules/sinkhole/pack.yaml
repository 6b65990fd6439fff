format: 1
id: sinkhole
title: {fr: Constructions neuves en zone d'aléa fontis, en: New buildings on ground prone to sinkholes}
editions:
  "1": {name: Guide CSTB fontis}
standing:
  fr: >-
    Guide technique, sans force réglementaire propre : il s'impose quand le plan de prévention des risques miniers ou le
    marché le rend applicable. Il s'ajoute aux règles de calcul ordinaires.
  en: >-
    A technical guide with no legal force of its own: it binds when the mining risk prevention plan or the contract
    calls for it. It adds to the ordinary design rules.
sources:
  cstb: CSTB, guide des dispositions constructives pour le bâti neuf en zone d'aléa fontis
# The foundation types that this pack adds to are those of the BAEL. It covers none of them.
brings: [bael]
types: [house, house_tie, corner_wall]
subjects:
  sinkhole_field: {fr: Domaine du guide fontis, en: Field of the sinkhole guide}
  sinkhole_regularity: {fr: Régularité, en: Regularity}
  sinkhole_siting: {fr: Implantation, en: Siting}
  sinkhole_resistance: {fr: Tenue sur un fontis, en: Resistance over a sinkhole}
not_checked:
  - for: house
    text:
      fr: >-
        Les fondations, les voiles, le plancher bas, l'enrobage des chaînages et ceux qui diffèrent des deux décrits :
        chacun est un élément à décrire, avec building. La résistance des maçonneries hors fontis, la charpente et le
        diamètre du fontis, que fixe l'étude d'aléa.
      en: >-
        Foundations, concrete walls, the lowest floor, the cover of the ties and any tie unlike the two described: each
        is an element to describe, with building. The strength of masonry with no sinkhole, the roof frame, and the
        diameter, which the hazard study sets.
  - for: strip_footing
    text:
      fr: >-
        Sur un fontis : les zones du mur autres que celle décrite, l'ancrage, l'enrobage et la place des aciers
        supérieurs et des cadres, la pression sur le sol au bord du trou.
      en: >-
        Over a sinkhole: zones of the wall other than the one described, the anchorage, cover and room of the top bars
        and links, ground pressure at the rim of the hole.
  - for: [beam, column, pad_footing, pile_cap]
    text:
      fr: Les efforts que la perte d'un appui ajoute dans cet élément, s'ils ne sont pas parmi ses cas de charge.
      en: The forces that the loss of a support adds in this element, unless they are among its load cases.
  - for: house_tie
    text:
      fr: Les efforts autres que ceux du fontis, si le chaînage sert aussi de linteau, de poteau ou de raidisseur.
      en: Forces other than those of the sinkhole, if the tie is also a lintel, a column or a stiffener.
  - for: corner_wall
    text:
      fr: >-
        Les ouvertures, les nœuds et leurs ancrages, la pression sur le sol au bord du fontis, la résistance du mur hors
        fontis, la section, les cadres et les recouvrements des chaînages (type house ou house_tie).
      en: >-
        Openings, nodes and their anchorages, ground pressure at the rim of the sinkhole, the strength of the wall with
        no sinkhole, the section, links and laps of the ties (type house or house_tie).
