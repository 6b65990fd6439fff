# A floor that lies on the ground. The 1990 text treats it as any wetted wall.

- id: tanks.raft.min_thickness
  since: "1998"
  clause: ADETS ch. 7, 3.1,2 d
  source: "adets-2005, ch. 7, 3.1,2 d"
  title: {fr: Épaisseur minimale d'un radier, en: Minimum thickness of a floor on the ground}
  subject: thickness
  for: tank
  applies: holds_liquid and is_raft and not is_pool
  check: h >= 10[cm]
  otherwise: {fr: Épaissir le radier., en: Thicken the floor.}
  examples:
    - {given: {h: 10 cm}, expect: pass}
    - {given: {h: 9.5 cm}, expect: fail}

# Above 15 cm, tanks.wall.two_layers shares this steel between the faces.
- id: tanks.raft.min_steel_ratio
  since: "1998"
  clause: ADETS ch. 7, 3.1,2 d
  source: "adets-2005, ch. 7, 3.1,2 d"
  title: {fr: Pourcentage minimal d'un radier monolithe, en: Minimum steel ratio of a jointless floor}
  subject: minimum_steel
  for: tank_direction
  applies: holds_liquid and is_raft and monolithic_raft
  check: A >= 0.0025 * b * h
  unit: cm2/m
  otherwise: {fr: Augmenter la section d'acier., en: Add steel.}
  examples:
    - {given: {A: 5 cm2/m, h: 20 cm}, expect: pass}
    - {given: {A: 4.9 cm2/m, h: 20 cm}, expect: fail}

# Printed as A = 15 μ g L in cm²/m, MN/m² and m, for fe = 500 MPa: 15 is 0.75 / 500 in those units.
- id: tanks.raft.shrinkage_steel
  since: "1998"
  clause: ADETS ch. 7, 3.1,2 d
  source: "adets-2005, ch. 7, 3.1,2 d"
  title: {fr: Aciers de retrait d'un radier désolidarisé, en: Shrinkage steel of a separate floor}
  subject: minimum_steel
  for: tank_direction
  applies: holds_liquid and is_raft and not monolithic_raft
  let:
    mu: 0.2 if on_film else 1.5
    g: {value: "25[kN/m3] * h + (finishes if given(finishes) else 0)", unit: kN/m2}
  check: A >= 0.75 * mu * g * joint_spacing / fe
  unit: cm2/m
  otherwise: {fr: Ajouter des aciers ou rapprocher les joints., en: Add steel or bring the joints closer.}
  examples:
    - {given: {A: 4.5 cm2/m, h: 20 cm, joint_spacing: 40 m, fe: 500 MPa}, expect: {status: pass, limit: 4.50 cm2/m}}
    - given: {A: 0.7 cm2/m, h: 20 cm, finishes: 1 kN/m2, joint_spacing: 40 m, on_film: true, fe: 500 MPa}
      expect: {status: fail, limit: 0.720 cm2/m}
