# Horizontal and vertical ties (chaînages).

- id: sinkhole.ties.min_section
  clause: "4.4.1.3.1"
  source: "cstb, 4.4.1.3.1"
  title: {fr: Section du chaînage, en: Section of the tie}
  subject: thickness
  for: sinkhole_tie
  within: &member [sinkhole.scope.simple_structure.member]
  check: min(b, h) >= 150[mm]
  examples:
    - {given: {in_guide: true, b: 15 cm, h: 20 cm}, expect: pass}
    - {given: {in_guide: true, b: 20 cm, h: 14.5 cm}, expect: fail}

- id: sinkhole.ties.min_section.bars_fit
  clause: "4.4.1.3.1"
  source: "cstb, 4.4.1.3.1"
  basis: reconstructed
  title: {fr: Les barres tiennent dans les cadres, en: The bars fit inside the links}
  subject: detailing
  for: house_tie
  let:
    core_b: {value: b - 2 * (cover + links.phi), unit: cm}
    core_h: {value: h - 2 * (cover + links.phi), unit: cm}
  # Bars stand at least one diameter apart.
  scope: >-
    min(core_b, core_h) >= 3 * bars.phi and bars.number * (2 * bars.phi)**2 <= (core_b + bars.phi) * (core_h + bars.phi)
  otherwise: {fr: "Corriger la section, l'enrobage ou les barres.", en: "Correct the section, the cover or the bars."}
  examples:
    - {given: &cage {b: 15 cm, h: 15 cm, cover: 5.1 cm, links: HA6 e=15cm, bars: 4HA12}, expect: pass}
    - {given: {<<: *cage, cover: 5.2 cm}, expect: out_of_scope}
    - {given: {<<: *cage, bars: 5HA12}, expect: out_of_scope}
    - {given: {<<: *cage, h: 30 cm, cover: 5 cm}, expect: pass}
    - {given: {<<: *cage, h: 30 cm, cover: 5.2 cm}, expect: out_of_scope}

- id: sinkhole.ties.min_steel_ratio
  clause: "4.4.1.3.1"
  source: "cstb, 4.4.1.3.1"
  title: {fr: Pourcentage d'acier du chaînage, en: Steel ratio of the tie}
  subject: minimum_steel
  for: sinkhole_tie
  within: *member
  check: A >= 0.01 * b * h
  examples:
    - {given: {in_guide: true, b: 15 cm, h: 20 cm, bars: 4HA10}, expect: {status: pass, limit: 3.00 cm2}}
    - {given: {in_guide: true, b: 15 cm, h: 15 cm, bars: 4HA8}, expect: {status: fail, limit: 2.25 cm2}}

- id: sinkhole.ties.links
  clause: "4.4.1.3.1"
  source: "cstb, 4.4.1.3.1"
  title: {fr: Cadres du chaînage, en: Links of the tie}
  subject: detailing
  for: sinkhole_tie
  within: *member
  check: links.phi >= 5[mm] and links.spacing <= 400[mm]
  examples:
    - {given: {in_guide: true, links: HA5 e=40cm}, expect: pass}
    - {given: {in_guide: true, links: HA4.5 e=20cm}, expect: {status: fail, limit: 5.0 mm}}
    - {given: {in_guide: true, links: HA6 e=41cm}, expect: fail}

- id: sinkhole.ties.lap_length
  clause: "4.4.1.3.1 et 4.4.1.3.4"
  source: "cstb, 4.4.1.3.1, 4.4.1.3.4"
  title: {fr: Recouvrements du chaînage, en: Laps of the tie}
  subject: anchorage
  for: sinkhole_tie
  stage: drawings
  within: *member
  check: lap_length >= 50 * bars.phi
  examples:
    - {given: {in_guide: true, bars: 4HA10, lap_length: 50 cm}, expect: {status: pass, limit: 500 mm}}
    - {given: {in_guide: true, bars: 4HA12, lap_length: 59 cm}, expect: {status: fail, limit: 600 mm}}

- id: sinkhole.ties.vertical_spacing
  clause: "4.4.1.3.2 et 4.4.2.2"
  source: "cstb, 4.4.1.3.2, 4.4.2.2"
  basis: reconstructed
  misprint:
    fr: >-
      Les distances de 1,5 m et 3 m sont imprimées comme des minimums. Elles sont prises comme des maximums : le même
      article veut un chaînage dans tout mur de plus de 1,5 m, et l'annexe 3 se retrouve avec de tels panneaux.
    en: >-
      The distances of 1.5 m and 3 m are printed as minima. They are taken as maxima: the same clause wants a tie in any
      wall over 1.5 m, and annex 3 is reproduced with panels of those sizes.
  title: {fr: Distance entre chaînages verticaux, en: Distance between vertical ties}
  subject: spacing
  for: sinkhole_tie
  within: *member
  applies: is_vertical
  check: tie_spacing <= (3[m] if not is_masonry or in_central_zone else 1.5[m])
  examples:
    - given: &post {in_guide: true, direction: vertical, is_masonry: true, D: 3 m, longest_wall: 9 m,
        tie_spacing: 1.5 m}
      expect: pass
    - {given: {<<: *post, tie_spacing: 1.55 m}, expect: fail}
    - {given: {<<: *post, zone: central, wall_length: 8 m}, expect: {status: pass, limit: 3.00 m}}
    - {given: {<<: *post, zone: central, wall_length: 7.5 m}, expect: {status: pass, limit: 1.50 m}}
    - {given: {<<: *post, zone: end, wall_length: 8 m}, expect: {status: pass, limit: 1.50 m}}
    - {given: {<<: *post, is_masonry: false, tie_spacing: 3.1 m}, expect: {status: fail, limit: 3.00 m}}

- id: sinkhole.ties.horizontal_spacing
  clause: "4.4.1.3.3 et 4.4.2.2"
  source: "cstb, 4.4.1.3.3, 4.4.2.2"
  title: {fr: Distance entre chaînages horizontaux, en: Distance between horizontal ties}
  subject: spacing
  for: sinkhole_tie
  within: *member
  applies: not is_vertical
  check: tie_spacing <= 4[m]
  examples:
    - {given: {in_guide: true, direction: horizontal, tie_spacing: 4 m}, expect: pass}
    - {given: {in_guide: true, direction: horizontal, tie_spacing: 4.1 m}, expect: fail}

- id: sinkhole.ties.horizontal_spacing.positions
  clause: "4.4.1.3.3"
  source: "cstb, 4.4.1.3.3"
  title: {fr: Position des chaînages horizontaux, en: Where the horizontal ties run}
  subject: detailing
  for: house
  stage: drawings
  within: [sinkhole.scope.diameter]
  manual:
    fr: Un chaînage règne aux fondations, à chaque plancher, en haut des pignons et sous une charpente sans plancher.
    en: A tie runs at the foundations, at each floor, along the top of gables and under a roof frame with no floor.

- id: sinkhole.ties.detailing
  clause: "4.4.1.3"
  source: "cstb, 4.4.1.3"
  title: {fr: Tracé et liaisons des chaînages, en: Layout and joints of the ties}
  subject: detailing
  for: house
  stage: drawings
  within: [sinkhole.scope.diameter]
  manual:
    fr: >-
      Chaque bord libre et chaque croisement de murs a un chaînage vertical droit, de section constante, ancré dans les
      fondations et coulé après la maçonnerie harpée. Aux nœuds, les chaînages sont continus dans les trois directions,
      sans poussée au vide.
    en: >-
      Each free edge and each junction of walls has a straight vertical tie of constant section, anchored in the
      foundations and cast after the toothed masonry. At nodes, the ties are continuous in all three directions, and no
      bar pushes out the cover.

# Each cell is the diameter of four bars. 16 mm is the table's ceiling, not a design: the demand may be far greater.
- id: sinkhole.ties.steel_table
  clause: annexe 3
  source: "cstb, annexes 3.1 et 3.2"
  basis: reconstructed
  title: {fr: Diamètre des quatre barres d'un chaînage, en: Diameter of the four bars of a tie}
  table:
    name: sinkhole_tie_bars
    file: tie_bars.csv
    axes: {walls: key, storeys: key, rho: down, D: up}
    categories: {walls: sinkhole_walls, storeys: sinkhole_storeys}
  examples:
    - {given: {walls: masonry, storeys: heavy_1, rho: 5 %, D: 5 m}, expect: {phi_v: 12 mm, phi_h: 16 mm}}
    - {given: {walls: concrete, storeys: light_3, rho: 15 %, D: 1 m}, expect: {phi_v: 8 mm}}
    - {given: {walls: masonry, storeys: heavy_1, rho: 4.9 %, D: 2 m}, expect: out_of_scope}

- id: sinkhole.ties.steel_table.vertical
  clause: annexe 3
  source: "cstb, annexes 3.1 et 3.2"
  title: {fr: Diamètre des quatre barres d'un chaînage vertical, en: Diameter of the four bars of a vertical tie}
  for: house_facts
  defines: {name: phi_vertical, unit: mm}
  value: sinkhole_tie_bars(walls, storeys, rho_20, D).phi_v
  examples:
    - {given: &read {walls: masonry, storeys: heavy_2, rho_20: 10.9 %, sinkhole_diameter: 2.1 m}, expect: 12 mm}

- id: sinkhole.ties.steel_table.horizontal
  clause: annexe 3
  source: "cstb, annexes 3.1 et 3.2"
  title: {fr: Diamètre des quatre barres d'un chaînage horizontal, en: Diameter of the four bars of a horizontal tie}
  for: house_facts
  defines: {name: phi_horizontal, unit: mm}
  value: sinkhole_tie_bars(walls, storeys, rho_20, D).phi_h
  examples:
    - {given: *read, expect: 14 mm}

# The shading of these cells is lost from the source. The limits are those in the titles of annexes 3.1 and 3.2.
- id: sinkhole.ties.practical_limit
  clause: annexe 3
  source: "cstb, annexe 3"
  basis: reconstructed
  title: {fr: Chaînage réalisable selon l'annexe 3, en: A tie that annex 3 deems practical}
  subject: sinkhole_resistance
  for: sinkhole_tie
  applies: not rigid_raft
  scope: phi_table <= (12[mm] if is_masonry else 14[mm])
  otherwise:
    fr: "Revoir la conception : ajouter ou allonger des murs."
    en: "Revise the layout: add or lengthen walls."
  examples:
    - {given: {in_guide: true, is_masonry: true, phi_table: 12 mm}, expect: {status: pass, limit: 12.0 mm}}
    - {given: {in_guide: true, is_masonry: true, phi_table: 14 mm}, expect: out_of_scope}
    - {given: {in_guide: true, is_masonry: false, phi_table: 14 mm}, expect: {status: pass, limit: 14.0 mm}}
    - {given: {in_guide: true, is_masonry: false, phi_table: 16 mm}, expect: out_of_scope}

- id: sinkhole.ties.min_steel
  clause: "4.4.1.3.5, 4.4.2.3 et annexe 3"
  source: "cstb, 4.4.1.3.5, 4.4.2.3, annexe 3"
  title: {fr: Aciers du chaînage pour le fontis, en: Steel of the tie for the sinkhole}
  subject: sinkhole_resistance
  for: sinkhole_tie
  within: [sinkhole.scope.simple_structure.member, sinkhole.ties.practical_limit]
  applies: not rigid_raft
  check: A >= 4 * pi * phi_table**2 / 4
  examples:
    - given: &tie {in_guide: true, rigid_raft: false, is_masonry: true, phi_table: 12 mm, bars: 4HA12}
      expect: {status: pass, limit: 4.52 cm2}
    - {given: {<<: *tie, bars: 3HA12 + 1HA10}, expect: fail}
    - {given: {<<: *tie, phi_table: 14 mm, bars: 4HA16}, expect: out_of_scope}

- id: sinkhole.concrete_wall.min_steel.ties
  clause: "4.4.2.1"
  source: "cstb, 4.4.2.1"
  title: {fr: Chaînage minimal d'un voile, en: Minimum tie of a concrete wall}
  subject: minimum_steel
  for: sinkhole_tie
  within: *member
  applies: not is_masonry and t <= 25[cm]
  check: A >= (3.08[cm2] if not is_vertical and at_facade_roof else 1.2[cm2])
  examples:
    - given: &roof {in_guide: true, is_masonry: false, t: 25 cm, direction: horizontal, bars: 4HA10}
      expect: {status: pass, limit: 3.08 cm2}
    - {given: {<<: *roof, at_facade_roof: false, bars: 1HA12}, expect: {status: fail, limit: 1.20 cm2}}
    - {given: {<<: *roof, t: 26 cm}, expect: not_applicable}
