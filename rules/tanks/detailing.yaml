# The least that a wall which touches the liquid must have.

- id: tanks.wall.min_thickness
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Épaisseur minimale d'une paroi mouillée, en: Minimum thickness of a wetted wall}
  subject: thickness
  for: tank
  applies: holds_liquid and not is_pool
  check: h >= 12[cm]
  otherwise: {fr: Épaissir la paroi., en: Thicken the wall.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 c
      source: "adets-2005, ch. 7, 3.1,2 c"
      applies: holds_liquid and not is_pool and not is_raft
      check: h >= (15[cm] if watertightness == "A" else 12[cm])
  examples:
    - {given: {part: wall, watertightness: B, h: 12 cm}, expect: pass}
    - {given: {part: wall, watertightness: B, h: 11.5 cm}, expect: fail}
    - {edition: "1990", given: {part: wall, watertightness: A, h: 14 cm}, expect: pass}
    - {edition: "1998", given: {part: wall, watertightness: A, h: 14 cm}, expect: {status: fail, limit: 15.0 cm}}

- id: tanks.wall.two_layers
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Une nappe sur chaque face, en: A mat on each face}
  subject: detailing
  for: tank
  applies: holds_liquid and h > 15[cm]
  check: two_mats
  otherwise: {fr: Armer chaque face dans les deux sens., en: Reinforce each face both ways.}
  editions:
    "1998": &adets {clause: "ADETS ch. 7, 3.1,2 c", source: "adets-2005, ch. 7, 3.1,2 c"}
  examples:
    - {given: {part: wall, watertightness: A, h: 16 cm, inner: ST 50 C, outer: ST 50 C}, expect: pass}
    - {given: {part: wall, watertightness: A, h: 16 cm, inner: ST 50 C, outer: none}, expect: fail}
    - {given: {part: wall, watertightness: A, h: 15 cm}, expect: not_applicable}

- id: tanks.circular.inner_layer_share
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  title: {fr: Part des cerces dans la nappe intérieure, en: Share of the hoops in the inner mat}
  subject: detailing
  for: tank
  applies: holds_liquid and is_wall and is_round and steel_x.two_layers
  check: inner_face.x.A <= 0.5 * steel_x.A
  otherwise: {fr: Placer au moins la moitié des cerces à l'extérieur., en: Put at least half of the hoops outside.}
  editions: {"1998": *adets}
  examples:
    - {given: {inner: ST 50 C, outer: ST 50 C}, expect: {status: pass, limit: 5.03 cm2/m}}
    - {given: {inner: HA10 e=15cm, outer: HA10 e=16cm}, expect: fail}

# The 1990 text also asks for one grade both ways, and an element has only one.
- id: tanks.wall.distribution_steel
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Armatures de répartition, en: Distribution steel}
  subject: minimum_steel
  for: tank_face
  applies: holds_liquid and has_mat
  check: min(x.A, y.A) >= max(x.A, y.A) / 4
  unit: cm2/m
  otherwise: {fr: Augmenter les aciers de répartition., en: Add distribution steel.}
  editions: {"1998": *adets}
  examples:
    - {given: {inner_x: HA16 e=15cm, inner_y: HA8 e=15cm}, expect: {status: pass, limit: 3.351 cm2/m}}
    - {given: {inner_x: HA8 e=16cm, inner_y: HA16 e=15cm}, expect: fail}

- id: tanks.wall.bar_diameter
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Diamètre minimal des armatures, en: Minimum bar diameter}
  subject: detailing
  for: tank_bed
  applies: has_steel
  check: phi_min >= 6[mm]
  otherwise: {fr: Prendre des fils ou des barres plus gros., en: Use thicker wires or bars.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 c
      source: "adets-2005, ch. 7, 3.1,2 c"
      check: phi_min >= (8[mm] if is_main else 6[mm])
  examples:
    - {given: {is_main: false, phi_min: 6 mm}, expect: pass}
    - {given: {is_main: false, phi_min: 5.5 mm}, expect: fail}
    - {edition: "1990", given: {is_main: true, phi_min: 7 mm}, expect: pass}
    - {edition: "1998", given: {is_main: true, phi_min: 7 mm}, expect: {status: fail, limit: 8.0 mm}}
    - edition: "1998"
      at: inner_face.y
      given: {part: raft, inner_x: HA12 e=15cm, inner_y: HA6 e=15cm, direction: "y", Mser: 0 kN.m/m, tension: 0 kN/m}
      expect: {status: pass, limit: 6.0 mm}

- id: tanks.wall.bar_diameter.maximum
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Diamètre maximal des armatures principales, en: Maximum diameter of the main bars}
  subject: detailing
  for: tank_bed
  applies: has_steel and is_main
  check: phi <= h / 10
  unit: mm
  otherwise: {fr: Prendre des barres plus fines., en: Use thinner bars.}
  editions: {"1998": *adets}
  examples:
    - {given: {phi: 16 mm, h: 16 cm}, expect: pass}
    - {given: {phi: 16 mm, h: 15 cm}, expect: fail}

- id: tanks.wall.bar_spacing
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Espacement des armatures, en: Spacing of the bars}
  subject: spacing
  for: tank_bed
  applies: has_steel and not (is_pool and is_wall)
  check: spacing <= min(1.5 * h, 20[cm])
  unit: cm
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  editions:
    "1998": {clause: "ADETS ch. 7, 3.1,2 c", source: "adets-2005, ch. 7, 3.1,2 c", applies: has_steel}
  examples:
    - {given: {spacing: 18 cm, h: 12 cm}, expect: {status: pass, limit: 18.0 cm}}
    - {given: {spacing: 21 cm, h: 20 cm}, expect: {status: fail, limit: 20.0 cm}}

- id: tanks.wall.cover
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Enrobage d'une face mouillée ou exposée, en: Cover of a wetted or exposed face}
  subject: cover
  for: tank_face
  applies: has_steel and (is_wet or (is_roof and is_inner))
  check: c >= (2[cm] if fc28 >= 40[MPa] else 3[cm])
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 c et 3.1,3
      source: "adets-2005, ch. 7, 3.1,2 c et 3.1,3"
      applies: has_steel and (is_wet or (is_roof and is_inner) or environment != "indoor")
      check: c >= (5[cm] if environment == "marine" or (is_inner and not is_shaft and liquid == "sea_water") else 3[cm])
  examples:
    - {given: {part: wall, c: 3 cm, fc28: 39 MPa, environment: weather, liquid: water}, expect: pass}
    - {given: {part: wall, c: 2.9 cm, fc28: 39 MPa, environment: weather, liquid: water}, expect: fail}
    - {edition: "1990", given: {c: 2 cm, fc28: 40 MPa}, expect: {status: pass, limit: 2.0 cm}}
    - {edition: "1998", given: {part: wall, c: 4.9 cm, liquid: sea_water}, expect: {status: fail, limit: 5.0 cm}}
    - {edition: "1998", at: outer_face, given: {part: wall, buried: false, environment: indoor}, expect: not_applicable}

- id: tanks.wall.max_steel_ratio
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Pourcentage maximal d'armatures, en: Maximum steel ratio}
  subject: detailing
  for: tank_direction
  applies: holds_liquid
  check: A <= 0.02 * b * h
  unit: cm2/m
  otherwise: {fr: Épaissir la paroi., en: Thicken the wall.}
  editions: {"1998": *adets}
  examples:
    - {given: {A: 40 cm2/m, h: 20 cm}, expect: pass}
    - {given: {A: 41 cm2/m, h: 20 cm}, expect: fail}

- id: tanks.wall.min_steel_ratio
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Pourcentage minimal par face, en: Minimum steel ratio on each face}
  subject: minimum_steel
  for: tank_bed
  applies: way.two_layers
  check: A >= 0.00125 * b * h
  unit: cm2/m
  otherwise: &add_steel {fr: Augmenter la section d'acier., en: Add steel.}
  editions: {"1998": *adets}
  examples:
    - {given: {A: 2.5 cm2/m, h: 20 cm}, expect: pass}
    - {given: {A: 2.4 cm2/m, h: 20 cm}, expect: fail}

# The sources speak of two faces only: a single layer takes the share of both. In 1990 a pool floor has its own figure.
- id: tanks.wall.min_steel_ratio.single_layer
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  unconfirmed: true
  title: {fr: Pourcentage minimal d'une nappe unique, en: Minimum steel ratio of a single layer}
  subject: minimum_steel
  for: tank_direction
  applies: holds_liquid and not two_layers and not (is_pool and is_raft)
  check: A >= 0.0025 * b * h
  unit: cm2/m
  otherwise: *add_steel
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 c
      source: "adets-2005, ch. 7, 3.1,2 c"
      applies: holds_liquid and not two_layers
  examples:
    - {given: {A: 3.75 cm2/m, h: 15 cm}, expect: pass}
    - {given: {A: 3.7 cm2/m, h: 15 cm}, expect: fail}
