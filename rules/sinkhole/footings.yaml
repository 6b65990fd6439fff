# Footings that span a sinkhole, or cantilever over it.

# A maximum, unlike the frost rule: the footing should go no deeper than frost asks.
- id: sinkhole.footing.depth
  clause: "4.5.1"
  source: "cstb, 4.5.1"
  title: {fr: Profondeur maximale de la semelle, en: Maximum depth of the footing}
  subject: sinkhole_resistance
  for: sinkhole_strip
  force: should
  within: &member [sinkhole.scope.simple_structure.member]
  check: base_depth <= 0.8[m]
  examples:
    - {given: {in_guide: true, depth: 80 cm}, expect: pass}
    - {given: {in_guide: true, depth: 82 cm}, expect: fail}

- id: sinkhole.footing.min_length
  clause: "4.5.1"
  source: "cstb, 4.5.1"
  title: {fr: Longueur minimale de la semelle, en: Minimum length of the footing}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: *member
  check: (footing_length if given(footing_length) else wall_length) >= 2 * D + 1[m]
  otherwise: {fr: Prolonger la semelle au-delà du mur., en: Extend the footing past the wall.}
  examples:
    - {given: {in_guide: true, D: 3 m, wall_length: 4 m, footing_length: 7 m}, expect: {status: pass, limit: 7.00 m}}
    - {given: {in_guide: true, D: 3 m, wall_length: 6.9 m}, expect: fail}

# With no `footing_length`, a wall longer than the house would lend the footing a length that it does not have.
- id: sinkhole.footing.min_length.consistent
  clause: "4.5.1"
  source: "cstb, 4.5.1"
  basis: reconstructed
  title: {fr: Mur qui tient dans la maison, en: A wall that fits in the house}
  subject: sinkhole_field
  for: sinkhole_strip
  scope: wall_length <= max(building.length, building.width)
  otherwise: {fr: Corriger la longueur du mur., en: Correct the length of the wall.}
  examples:
    - {given: {building: {length: 6 m, width: 8 m}, wall_length: 8 m}, expect: pass}
    - {given: {building: {length: 6 m, width: 8 m}, wall_length: 8.1 m}, expect: out_of_scope}

- id: sinkhole.footing.layout.pad
  clause: "4.5.1"
  source: "cstb, 4.5.1"
  title: {fr: Semelle isolée reliée aux autres, en: Pad tied to the other footings}
  subject: sinkhole_resistance
  for: sinkhole_pad
  within: *member
  check: bridged
  otherwise: {fr: Prévoir des longrines de pontage., en: Add bridging beams.}
  examples:
    - {given: {in_guide: true, bridged: true}, expect: pass}
    - {given: {in_guide: true, bridged: false}, expect: fail}

- id: sinkhole.footing.layout.bridging_beams
  clause: "4.5.1"
  source: "cstb, 4.5.1"
  title: {fr: Longrines de pontage, en: Bridging beams}
  subject: sinkhole_resistance
  for: sinkhole_pad
  within: *member
  applies: bridged
  manual:
    fr: Les longrines portent le poteau si la semelle perd son appui ; elles sont vérifiées en semelles sous poteaux.
    en: The ground beams carry the column if the pad loses its support; they are audited as footings under columns.

# The clause asks for reinforced concrete, yet annex 4.2 has tables for masonry: masonry is only a warning.
- id: sinkhole.basement_wall.reinforced_concrete
  clause: 4.5.5 et annexe 4.2
  source: "cstb, 4.5.5, annexe 4.2"
  unconfirmed: true
  title: {fr: Nature du soubassement, en: Material of the basement wall}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: *member
  check: basement_wall in ("concrete", "masonry")
  otherwise: &reinforce {fr: Prévoir un soubassement en béton armé., en: Make the basement wall of reinforced concrete.}
  examples:
    - {given: {in_guide: true, basement_wall: masonry}, expect: pass}
    - {given: {in_guide: true, basement_wall: plain_concrete}, expect: fail}

- id: sinkhole.basement_wall.reinforced_concrete.preferred
  clause: "4.5.5"
  source: "cstb, 4.5.5"
  unconfirmed: true
  title: {fr: Soubassement en béton armé, en: Basement wall of reinforced concrete}
  subject: sinkhole_resistance
  for: sinkhole_strip
  force: should
  within: *member
  check: is_inverted_t
  otherwise: *reinforce
  examples:
    - {given: {in_guide: true, basement_wall: concrete}, expect: pass}
    - {given: {in_guide: true, basement_wall: masonry}, expect: fail}

- id: sinkhole.basement_wall.reinforced_concrete.depth
  clause: "4.5.5"
  source: "cstb, 4.5.5"
  title: {fr: Hauteur de calcul de la poutre de fondation, en: Design depth of the foundation beam}
  for: sinkhole_strip
  defines: {name: h_beam, unit: cm}
  value: min(h + basement_height, 1[m]) if is_inverted_t else h
  examples:
    - {given: {basement_wall: concrete, h: 30 cm, basement_height: 60 cm}, expect: 90.0 cm}
    - {given: {basement_wall: concrete, h: 30 cm, basement_height: 2 m}, expect: 100.0 cm}
    - {given: {basement_wall: masonry, h: 30 cm}, expect: 30.0 cm}

- id: sinkhole.basement_wall.hogging_steel
  clause: "4.5.5"
  source: "cstb, 4.5.5"
  title: {fr: Fonctionnement en T renversé, en: Action as an inverted T}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: *member
  applies: is_inverted_t
  manual:
    fr: >-
      Le chaînage en tête du soubassement reprend le moment négatif, et le T renversé a les aciers supérieurs, les
      cadres et les dispositions d'une poutre de grande hauteur.
    en: >-
      The tie on top of the basement wall carries the hogging moment, and the inverted T has the top steel, the links
      and the detailing of a deep beam.

# The source has lost the labels of levels, roofs and zones. The central rows follow p D²/12 and p D²/8, a span; the
# end rows follow p D²/2, a cantilever. Cells jump where the wall stops arching, so none is interpolated.
# `A_t` is the area of one set, at 10 cm centres.
- id: sinkhole.footing.steel_table
  clause: annexe 4
  source: "cstb, annexes 4.1 et 4.2"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Aciers minimaux des semelles, en: Minimum steel of footings}
  table:
    name: sinkhole_footing_steel
    file: footing_steel.csv
    axes: {footing: key, storeys: key, rho: down, D: up}
    categories: {footing: sinkhole_footing_case, storeys: sinkhole_storeys}
  examples:
    - given: {footing: concrete_end, storeys: heavy_1, rho: 9.9 %, D: 4.1 m}
      expect: {A_top: 10.06 cm2, A_bottom: 10.76 cm2}
    - {given: {footing: masonry_short, storeys: light_2, rho: 4.9 %, D: 2 m}, expect: out_of_scope}

- id: sinkhole.footing.steel_table.rows
  clause: 4.5.1 et annexe 4
  source: "cstb, 4.5.1, annexe 4"
  unconfirmed: true
  title: {fr: Tableau de l'annexe 4, en: Table of annex 4}
  for: sinkhole_strip
  defines: {name: first_case, category: sinkhole_footing_case}
  value: >-
    ("concrete_short" if is_inverted_t else "masonry_short") if under_columns or not is_long_wall
    else ("concrete_central" if is_inverted_t else "masonry_central") if zone == "central"
    else ("concrete_end" if is_inverted_t else "masonry_end")
  examples:
    - {given: {basement_wall: concrete, under_columns: true}, expect: concrete_short}
    - {given: {basement_wall: masonry, is_long_wall: false, zone: central}, expect: masonry_short}
    - {given: {basement_wall: masonry, is_long_wall: true, zone: central}, expect: masonry_central}
    - {given: {basement_wall: concrete, is_long_wall: true}, expect: concrete_end}

# With the same steel all along a long wall, the central zone may govern too.
- id: sinkhole.footing.steel_table.other_rows
  clause: 4.5.1 et annexe 4
  source: "cstb, 4.5.1, annexe 4"
  unconfirmed: true
  title: {fr: Second tableau de l'annexe 4, en: Second table of annex 4}
  for: sinkhole_strip
  defines: {name: second_case, category: sinkhole_footing_case}
  value: >-
    first_case if zone != "whole" else "concrete_central" if first_case == "concrete_end"
    else "masonry_central" if first_case == "masonry_end" else first_case
  examples:
    - {given: {first_case: masonry_end}, expect: masonry_central}
    - {given: {first_case: concrete_end, zone: end}, expect: concrete_end}
    - {given: {first_case: concrete_short}, expect: concrete_short}

- id: sinkhole.footing.steel_table.top
  clause: annexe 4
  source: "cstb, annexe 4"
  title: {fr: Aciers supérieurs requis, en: Top steel required}
  for: sinkhole_strip
  defines: {name: A_top_min, unit: cm2}
  value: >-
    max(sinkhole_footing_steel(first_case, storeys, rho_20, D_table).A_top,
    sinkhole_footing_steel(second_case, storeys, rho_20, D_table).A_top)
  examples:
    - {given: &low {first_case: concrete_end, storeys: heavy_1, rho_20: 8 %, D: 3 m}, expect: 3.94 cm2}
    - {given: {<<: *low, pile_spacing: 1 m}, expect: 1.74 cm2}

- id: sinkhole.footing.steel_table.bottom
  clause: annexe 4
  source: "cstb, annexe 4"
  title: {fr: Aciers inférieurs requis, en: Bottom steel required}
  for: sinkhole_strip
  defines: {name: A_bottom_min, unit: cm2}
  value: >-
    max(sinkhole_footing_steel(first_case, storeys, rho_20, D_table).A_bottom,
    sinkhole_footing_steel(second_case, storeys, rho_20, D_table).A_bottom)
  examples:
    - {given: *low, expect: 4.04 cm2}

- id: sinkhole.footing.steel_table.links
  clause: annexe 4
  source: "cstb, annexe 4"
  title: {fr: Section requise d'un cours de cadres tous les 10 cm, en: Area required of a set of links every 10 cm}
  for: sinkhole_strip
  defines: {name: A_t_min, unit: cm2}
  value: >-
    max(sinkhole_footing_steel(first_case, storeys, rho_20, D_table).A_t,
    sinkhole_footing_steel(second_case, storeys, rho_20, D_table).A_t)
  examples:
    - {given: *low, expect: 0.27 cm2}
    - {given: {<<: *low, storeys: light_1, rho_20: 12 %, D: 5 m}, expect: 0.10 cm2}
