# A rigid raft, which bridges the sinkhole on its own.

# The divisors are garbled in the source and its figure is missing. Bearing walls are ribs a storey deep.
- id: sinkhole.raft.rigidity
  clause: "4.5.3"
  source: "cstb, 4.5.3"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Rigidité du radier, en: Rigidity of the raft}
  subject: thickness
  for: sinkhole_raft
  within: &member [sinkhole.scope.simple_structure.member]
  check: h >= lx / 20 and (carries != "ribs" or rib_depth >= rib_span / 10)
  examples:
    - {given: &ribbed {in_guide: true, carries: ribs, h: 25 cm, lx: 5 m, rib_depth: 60 cm, rib_span: 6 m}, expect: pass}
    - {given: {<<: *ribbed, rib_depth: 59 cm}, expect: fail}
    - {given: {in_guide: true, carries: walls, h: 24 cm, lx: 5 m}, expect: fail}

- id: sinkhole.raft.superstructure.whole
  clause: "4.5.3"
  source: "cstb, 4.5.3"
  basis: reconstructed
  title: {fr: Radier sous tout le bâtiment, en: A raft under the whole building}
  subject: sinkhole_field
  for: sinkhole_raft
  applies: rigid_raft
  scope: length * width >= building.S
  unit: m2
  otherwise:
    fr: Étendre le radier, ou retirer rigid_raft de la maison.
    en: Extend the raft, or remove rigid_raft from the house.
  examples:
    - {given: &under {building: {rigid_raft: true, floor_area: 80 m2}, length: 10 m, width: 8 m}, expect: pass}
    - {given: {<<: *under, width: 7.9 m}, expect: out_of_scope}

- id: sinkhole.raft.min_thickness
  clause: "4.5.3"
  source: "cstb, 4.5.3"
  title: {fr: Épaisseur conseillée du radier, en: Advised thickness of the raft}
  subject: thickness
  for: sinkhole_raft
  force: should
  within: *member
  check: h >= 40[cm]
  examples:
    - {given: {in_guide: true, h: 40 cm}, expect: pass}
    - {given: {in_guide: true, h: 39 cm}, expect: fail}

- id: sinkhole.raft.bar_areas
  clause: "4.5.3, tableau 4.5"
  source: "cstb, 4.5.3"
  misprint:
    fr: >-
      Chaque case est imprimée sans le facteur π/4, donc 27 % trop forte (5 cm²/m pour HA10, au lieu de 3,93). Les
      sections sont calculées d'après le diamètre et l'espacement.
    en: >-
      Every cell is printed without the factor π/4, so 27 % too high (5 cm²/m for HA10, in place of 3.93). Areas are
      computed from the diameter and the spacing.
  title: {fr: Section de barres espacées de 20 cm, en: Area of bars at 20 cm centres}
  table:
    name: sinkhole_bar_areas
    file: bars_at_20_cm.csv
    axes: {phi: key}
  examples:
    - {given: {phi: 12 mm}, expect: 5.655 cm2/m}

# The rows for 1 m hold the steel with no sinkhole. The roof is heavy, which is safe for a light one.
- id: sinkhole.raft.min_steel.table
  clause: "4.5.3, tableau 4.6"
  source: "cstb, 4.5.3"
  title: {fr: Aciers d'un radier de 40 cm, en: Steel of a 40 cm raft}
  table:
    name: sinkhole_raft_steel
    file: raft_steel.csv
    axes: {levels: key, D: up}
  examples:
    - {given: {levels: 2, D: 4.1 m}, expect: {A_top: 33.37 cm2/m, A_walls: 9.45 cm2/m, A_span: 4.6 cm2/m}}

- id: sinkhole.raft.min_steel.field
  clause: "4.5.3"
  source: "cstb, 4.5.3"
  title: {fr: Radier couvert par le tableau 4.6, en: A raft that table 4.6 covers}
  subject: sinkhole_field
  for: sinkhole_raft
  scope: h >= 40[cm] and lx <= 5[m] and stiffness == "rigid" and carries != "columns"
  otherwise:
    fr: Le tableau vaut pour un radier rigide d'au moins 40 cm, raidi par des murs ou des nervures à 5 m au plus.
    en: The table is for a rigid raft of 40 cm or more, stiffened by walls or ribs at most 5 m apart.
  examples:
    - given: &raft {in_guide: true, h: 40 cm, lx: 5 m, stiffness: rigid, carries: walls, levels: 1, D: 3 m}
      expect: pass
    - {given: {<<: *raft, h: 39 cm}, expect: out_of_scope}
    - {given: {<<: *raft, lx: 5.1 m}, expect: out_of_scope}
    - {given: {<<: *raft, carries: columns}, expect: out_of_scope}

- id: sinkhole.raft.min_steel.top
  clause: "4.5.3, tableau 4.6"
  source: "cstb, 4.5.3"
  title: {fr: Nappe supérieure du radier, en: Top steel of the raft}
  subject: sinkhole_resistance
  for: sinkhole_raft
  within: &tabulated [sinkhole.scope.simple_structure.member, sinkhole.raft.min_steel.field]
  check: A_top >= sinkhole_raft_steel(levels, D).A_top
  examples:
    - {given: {<<: *raft, top: HA16 e=17cm}, expect: {status: pass, limit: 11.56 cm2/m}}
    - {given: {<<: *raft, top: HA16 e=20cm}, expect: fail}
    - {given: {<<: *raft, top_x: HA16 e=17cm, top_y: HA16 e=20cm}, expect: fail}
    - {given: {<<: *raft, D: 1 m, top: HA12 e=20cm}, expect: {status: fail, limit: 5.66 cm2/m}}

- id: sinkhole.raft.min_steel.under_walls
  clause: "4.5.3, tableau 4.6"
  source: "cstb, 4.5.3"
  title: {fr: Nappe inférieure du radier sous les murs, en: Bottom steel of the raft under the walls}
  subject: sinkhole_resistance
  for: sinkhole_raft
  within: *tabulated
  check: A_walls >= sinkhole_raft_steel(levels, D).A_walls
  examples:
    - {given: {<<: *raft, bottom: HA12 e=16cm}, expect: {status: pass, limit: 7.01 cm2/m}}
    - {given: {<<: *raft, bottom: HA12 e=17cm}, expect: fail}
    - {given: {<<: *raft, bottom_x: HA12 e=16cm, bottom_y: HA12 e=17cm}, expect: fail}

- id: sinkhole.raft.min_steel.in_span
  clause: "4.5.3, tableau 4.6"
  source: "cstb, 4.5.3"
  title: {fr: Nappe inférieure du radier en travée, en: Bottom steel of the raft in the spans}
  subject: minimum_steel
  for: sinkhole_raft
  within: *tabulated
  check: A_span > sinkhole_raft_steel(levels, D).A_span
  examples:
    - {given: {<<: *raft, bottom_in_span: HA10 e=20cm}, expect: {status: pass, limit: 3.45 cm2/m}}
    - {given: {<<: *raft, bottom_in_span: ST 50}, expect: fail}
    - {given: {<<: *raft, D: 4.5 m, A_span: 4.6 cm2/m}, expect: fail}
