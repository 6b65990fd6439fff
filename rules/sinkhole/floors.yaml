# The lowest floor, ground slabs, and the skin steel of concrete walls.

- id: sinkhole.floor.min_steel
  clause: "4.5.6"
  source: "cstb, 4.5.6"
  title: {fr: Section minimale du plancher bas, en: Minimum steel of the lowest floor}
  subject: minimum_steel
  for: sinkhole_floor
  within: &member [sinkhole.scope.simple_structure.member]
  applies: lowest_floor
  check: A_least >= 0.6[cm2/m]
  examples:
    - {given: {in_guide: true, reinforcement: HA4 e=20cm}, expect: {status: pass, value: 0.628 cm2/m}}
    - {given: {in_guide: true, reinforcement: HA4 e=21cm}, expect: fail}
    - {given: {in_guide: true, lowest_floor: false}, expect: not_applicable}
    # The weaker direction governs. ST 25 has cross wires of 7 mm at 30 cm.
    - {given: {in_guide: true, reinforcement: ST 25}, expect: {value: 1.28 cm2/m}}
    - {at: ground_slab, given: {in_guide: true, bottom: ST 25}, expect: {value: 1.28 cm2/m}}
    - at: slab
      given: &two_ways {in_guide: true, bottom_x: HA10 e=15cm, bottom_y: HA5 e=34cm}
      expect: {status: fail, value: 0.5775 cm2/m}
    - at: continuous_slab
      given: &two_spans
        in_guide: true
        spans:
          - {lx: 4 m, bottom_x: HA10 e=15cm, bottom_y: HA8 e=20cm}
          - {lx: 4 m, bottom_x: HA10 e=15cm, bottom_y: HA5 e=34cm}
      expect: {status: fail, value: 0.5775 cm2/m}

- id: sinkhole.floor.max_spacing
  clause: "4.5.6"
  source: "cstb, 4.5.6"
  title: {fr: Espacement des aciers du plancher bas, en: Spacing of the steel of the lowest floor}
  subject: spacing
  for: sinkhole_floor
  within: *member
  applies: lowest_floor
  check: s_widest <= (25[cm] if on_blocks and not on_strong_blocks else 33[cm])
  examples:
    - {given: &joists {in_guide: true, cast_on: blocks, reinforcement: HA5 e=25cm}, expect: pass}
    - {given: {<<: *joists, reinforcement: HA5 e=26cm}, expect: fail}
    - {given: {<<: *joists, structural_blocks: true}, expect: {status: pass, limit: 33.0 cm}}
    - {given: {in_guide: true, cast_on: planks, reinforcement: HA6 e=34cm}, expect: {status: fail, limit: 33.0 cm}}
    - {given: {<<: *joists, reinforcement: ST 25}, expect: {status: fail, value: 30.0 cm}}
    - {at: ground_slab, given: {in_guide: true, bottom: ST 25}, expect: {status: pass, value: 30.0 cm}}
    - {at: slab, given: *two_ways, expect: {status: fail, value: 34.0 cm}}
    - {at: continuous_slab, given: *two_spans, expect: {status: fail, value: 34.0 cm}}

- id: sinkhole.floor.topping
  clause: "4.5.6.2"
  source: "cstb, 4.5.6.2"
  title: {fr: Épaisseur de la table de compression, en: Thickness of the topping}
  subject: thickness
  for: sinkhole_topping
  within: *member
  applies: lowest_floor and on_blocks
  check: h >= (4[cm] if on_strong_blocks else 5[cm])
  examples:
    - {given: {<<: *joists, structural_blocks: true, h: 4 cm}, expect: {status: pass, limit: 4.00 cm}}
    - {given: {<<: *joists, h: 4.9 cm}, expect: {status: fail, limit: 5.00 cm}}
    - {given: {<<: *joists, cast_on: light_blocks, structural_blocks: true, h: 4 cm}, expect: fail}

- id: sinkhole.floor.laps_and_anchorage
  clause: "4.5.6.1"
  source: "cstb, 4.5.6.1"
  title: {fr: Ancrages et recouvrements du plancher bas, en: Anchorages and laps of the lowest floor}
  subject: anchorage
  for: sinkhole_floor
  stage: drawings
  within: *member
  applies: lowest_floor
  check: >-
    count(anchorages) > 0
    and all(one.length >= 50 * one.phi or (one.role != "bar" and one.welds >= 3) for one in anchorages)
    and all(one.length >= 50 * one.phi or (one.role != "bar" and one.welds >= 3) for one in laps)
  otherwise:
    fr: Ancrer et recouvrir sur 50 diamètres, ou sur trois soudures d'un treillis.
    en: Anchor and lap over 50 diameters, or over three welds of a mesh.
  examples:
    - given: &ends
        in_guide: true
        anchorages: [{role: bar, phi: 8 mm, length: 40 cm}, {role: main_wire, phi: 7 mm, length: 25 cm, welds: 3}]
        laps: [{role: bar, phi: 8 mm, length: 40 cm}, {role: main_wire, phi: 7 mm, length: 25 cm, welds: 3}]
      expect: pass
    - {given: {<<: *ends, anchorages: [{role: bar, phi: 8 mm, length: 39 cm, welds: 3}]}, expect: fail}
    - {given: {<<: *ends, anchorages: [{role: main_wire, phi: 7 mm, length: 25 cm, welds: 2}]}, expect: fail}
    - {given: {<<: *ends, laps: [{role: main_wire, phi: 7 mm, length: 34 cm, welds: 2}]}, expect: fail}
    - {given: {<<: *ends, anchorages: none}, expect: fail}

- id: sinkhole.floor.connections
  clause: "4.5.6"
  source: "cstb, 4.5.6"
  title: {fr: Liaisons du plancher bas, en: Connections of the lowest floor}
  subject: detailing
  for: sinkhole_floor
  stage: drawings
  within: *member
  applies: lowest_floor
  manual:
    fr: >-
      Le plancher est lié à ses appuis, chaîné sur ses rives latérales, et relie les façades opposées. Dans les deux
      sens, tous ses aciers sont ancrés dans les chaînages.
    en: >-
      The floor is tied to its supports and along its side edges, and ties opposite facades together. In both
      directions, all its steel is anchored in the ties.

- id: sinkhole.ground_slab.min_thickness
  clause: "4.5.4"
  source: "cstb, 4.5.4"
  title: {fr: Dallage armé et assez épais, en: A ground slab that is reinforced and thick enough}
  subject: thickness
  for: sinkhole_ground_slab
  force: should
  within: *member
  check: h >= 15[cm] and reinforced
  examples:
    - {given: {in_guide: true, h: 15 cm, reinforced: true}, expect: pass}
    - {given: {in_guide: true, h: 14.5 cm, reinforced: true}, expect: fail}
    - {given: {in_guide: true, h: 15 cm, reinforced: false}, expect: fail}

- id: sinkhole.ground_slab.min_thickness.suspended
  clause: "4.5.4"
  source: "cstb, 4.5.4"
  title: {fr: Dallage conçu comme un plancher, en: Ground slab designed as a floor}
  subject: sinkhole_resistance
  for: sinkhole_ground_slab
  force: should
  within: *member
  manual:
    fr: Le dallage est aussi calculé comme un plancher porté (type slab), sans compter sur le sol.
    en: The slab is also designed as a suspended floor (type slab), with no help from the ground.

- id: sinkhole.ground_slab.joint_spacing
  clause: "4.5.4"
  source: "cstb, 4.5.4"
  title: {fr: Distance minimale entre joints, en: Minimum distance between joints}
  subject: sinkhole_resistance
  for: sinkhole_ground_slab
  force: should
  within: *member
  check: panel.short >= 2 * D
  examples:
    - {given: {in_guide: true, D: 3 m, panel: 8 m x 6 m}, expect: pass}
    - {given: {in_guide: true, D: 3 m, panel: 5.9 m x 8 m}, expect: fail}

- id: sinkhole.concrete_wall.min_steel
  clause: "4.4.2.1"
  source: "cstb, 4.4.2.1"
  title: {fr: Armatures de peau d'un voile extérieur, en: Skin steel of an outer wall}
  subject: minimum_steel
  for: sinkhole_skin
  within: *member
  applies: h <= 25[cm] and is_exterior
  check: >-
    A_skin >= (0.96[cm2/m] if runs_level else 0.48[cm2/m]) and s_skin <= (33[cm] if runs_level else 50[cm])
  examples:
    - {given: &facade {in_guide: true, h: 25 cm, wall_role: facade, skin: HA7 e=33cm}, expect: pass}
    - {given: {<<: *facade, skin: HA7 e=34cm}, expect: fail}
    - {given: {<<: *facade, skin: HA6 e=30cm}, expect: {status: fail, limit: 0.960 cm2/m}}
    - {at: vertical_skin, given: {<<: *facade, skin: HA6 e=50cm}, expect: pass}
    - {at: vertical_skin, given: {<<: *facade, skin: HA6 e=51cm}, expect: fail}
    - {at: vertical_skin, given: {<<: *facade, skin: HA5 e=42cm}, expect: {status: fail, limit: 0.480 cm2/m}}
    - {given: {<<: *facade, rain_barrier: cladding}, expect: not_applicable}
    - {given: {<<: *facade, h: 26 cm}, expect: not_applicable}
    - {given: {in_guide: true, h: 20 cm, environment: indoor}, expect: not_applicable}
