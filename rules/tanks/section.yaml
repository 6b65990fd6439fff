# A metre of wall in bending with an axial force. Steel in compression is not counted.

- id: tanks.section.steel_fits
  document: &bael BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Nappes logées dans l'épaisseur, en: Mats that lie within the thickness}
  subject: thickness
  for: liquid_barrier
  scope: h > inner_face.mat_depth + outer_face.mat_depth
  otherwise: {fr: Vérifier l'épaisseur et l'enrobage., en: Check the thickness and the cover.}
  examples:
    - {given: {h: 11 cm, cover: 3 cm, inner: HA12 e=15cm, outer: HA12 e=15cm}, expect: {status: pass, limit: 10.8 cm}}
    - {given: {h: 10 cm, cover: 3 cm, inner: HA12 e=15cm, outer: HA12 e=15cm}, expect: out_of_scope}

- id: tanks.section.effective_depth
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Hauteur utile, en: Effective depth}
  for: liquid_bed
  within: [tanks.section.steel_fits]
  defines: {name: d, unit: cm}
  value: h - face_cover - phi_outer - phi / 2
  examples:
    - {at: inner_face.x, given: {h: 20 cm, cover: 3 cm, inner: HA12 e=15cm, outer: none}, expect: 16.4 cm}
    - {at: inner_face.y, given: {h: 20 cm, cover: 3 cm, inner: HA12 e=15cm, outer: none}, expect: 15.2 cm}

- id: tanks.section.moment_about_steel
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Moment de service rapporté aux aciers tendus, en: Service moment about the tension steel}
  for: liquid_service
  defines: {name: M_A, unit: kN.m/m}
  value: M - N * (a_pull if N > 0 else a)
  examples:
    - {given: {M: 30 kN.m/m, N: 100 kN/m, a: 8 cm, is_ring: false}, expect: 22.0 kN.m/m}
    - {given: {M: 30 kN.m/m, N: -100 kN/m, a: 8 cm}, expect: 38.0 kN.m/m}
    - at: inside.pressed
      given: &raft
        {part: raft, system: coated, water: water_table, underside: 0 m, EB: 0 m, EH: 1 m, highest_water: 2 m,
         analysed_level: 2 m, h: 30 cm, cover: 3 cm, fc28: 25 MPa, fe: 500 MPa, inner: HA10 e=15cm, outer: HA20 e=15cm,
         direction: x, positive_face: inner, M_w: 40 kN.m/m, M_G: 5 kN.m/m, tension_G: -300 kN/m, tension_Q: -100 kN/m}
      expect: 88.355 kN.m/m

- id: tanks.section.partly_tensioned
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Section partiellement tendue de ce côté, en: Section partly in tension on this side}
  for: liquid_service
  defines: {name: partly_tensioned, boolean: true}
  value: M_A > 0 and M_A + 2/3 * N * d > 0
  examples:
    - {given: {M_A: 21 kN.m/m, N: -150 kN/m, d: 20 cm}, expect: true}
    - {given: {M_A: 19 kN.m/m, N: -150 kN/m, d: 20 cm}, expect: false}
    - {given: {M_A: -1 kN.m/m, N: 150 kN/m, d: 20 cm}, expect: false}

# The force lies within the core of the concrete, or between the two mats.
- id: tanks.section.wholly_tensioned
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Section entièrement tendue, en: Section wholly in tension}
  for: liquid_service
  defines: {name: wholly_tensioned, boolean: true}
  value: N > 0 and (abs(M) <= N * h / 6 or (two_layers and -N * (a + a_far) <= M_A <= 0))
  examples:
    - {given: {M: 5 kN.m/m, N: 100 kN/m, h: 30 cm, two_layers: false}, expect: true}
    - {given: {M: 5.1 kN.m/m, N: 100 kN/m, h: 30 cm, two_layers: false}, expect: false}
    - given: {M: 9 kN.m/m, N: 100 kN/m, h: 30 cm, two_layers: true, a: 10 cm, a_far: 10 cm, is_ring: false}
      expect: true

- id: tanks.section.neutral_axis
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Hauteur comprimée relative en service, en: Relative neutral-axis depth in service}
  for: liquid_service
  defines: {name: alpha_1, unit: "-"}
  let:
    rho: A / (b * d)
  value: >-
    root(lambda t: M_A * (n * rho * (1 - t) - t**2 / 2) - N * d * t**2 / 2 * (1 - t / 3), 0, 1)
  examples:
    - {given: {M_A: 30 kN.m/m, N: 0 kN/m, A: 10 cm2/m, d: 20 cm}, expect: 0.3195}
    - {given: {M_A: 15.278 kN.m/m, N: 66.667 kN/m, A: 10 cm2/m, d: 20 cm}, expect: 0.250}
    - {given: {M_A: 84 kN.m/m, N: -600 kN/m, A: 10 cm2/m, d: 20 cm}, expect: 0.9268}

- id: tanks.section.steel_stress
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Traction de l'acier en service, en: Steel tension in service}
  for: liquid_service
  defines: {name: sigma_s, unit: MPa}
  value: >-
    (M_A / (d * (1 - alpha_1 / 3)) + N) / A if partly_tensioned
    else 0[MPa] if N <= 0
    else max(N + M_A / (a + a_far), 0) / A if two_layers
    else N / A
  examples:
    - {given: {M_A: 30 kN.m/m, N: 0 kN/m, A: 10 cm2/m, d: 20 cm}, expect: 167.9 MPa}
    - {given: {M_A: -4 kN.m/m, N: 100 kN/m, A: 5 cm2/m, a: 8 cm, a_far: 8 cm, two_layers: true}, expect: 150.0 MPa}
    - {given: {M_A: 0 kN.m/m, N: 100 kN/m, A: 5 cm2/m, two_layers: false}, expect: 200.0 MPa}
    - at: tank.cases.inside
      given:
        {part: raft, h: 20 cm, cover: 3 cm, inner: HA10 e=10cm, outer: HA10 e=10cm, direction: x, M: 2 kN.m/m,
         N: 100 kN/m}
      expect: 83.25 MPa

# Where the steel is not stretched, the concrete alone carries the force, with no tension.
- id: tanks.section.concrete_stress
  document: *bael
  clause: A.4.5,1
  source: mechanics
  basis: recalled
  title: {fr: Compression du béton en service, en: Concrete compression in service}
  for: liquid_service
  defines: {name: sigma_bc, unit: MPa}
  let:
    e0: {value: abs(M / N), unit: cm}
  value: >-
    2 * M_A / (b * d**2 * alpha_1 * (1 - alpha_1 / 3)) if partly_tensioned
    else abs(N) / (b * h) * (1 + 6 * e0 / h) if e0 <= h / 6
    else 2 * abs(N) / (3 * b * (h / 2 - e0))
  examples:
    - {given: {M_A: 30 kN.m/m, N: 0 kN/m, A: 10 cm2/m, d: 20 cm}, expect: 5.255 MPa}
    - {given: {M: 20 kN.m/m, N: -1000 kN/m, h: 20 cm, partly_tensioned: false}, expect: 8.00 MPa}
    - {given: {M: 40 kN.m/m, N: -1000 kN/m, h: 20 cm, partly_tensioned: false}, expect: 11.11 MPa}
    - {given: {M: 31 kN.m/m, N: -1000 kN/m, h: 20 cm, partly_tensioned: false}, expect: 9.650 MPa}
    - {given: {M: 36 kN.m/m, N: -1000 kN/m, h: 20 cm, partly_tensioned: false}, expect: 10.417 MPa}

# `g` is the offset of the centroid towards this face.
- id: tanks.section.uncracked_tension
  document: *bael
  clause: A.4.5,1
  source: "adets-2005, ch. 7, 3.1,2 b"
  title: {fr: Traction du béton en section homogène, en: Concrete tension in the uncracked section}
  for: liquid_service
  defines: {name: sigma_bt, unit: MPa}
  let:
    B: {value: b * h + n * (A + A_far), unit: cm2/m}
    g: {value: n * (A * a - A_far * a_far) / B, unit: mm}
    I: {value: b * h**3 / 12 + b * h * g**2 + n * A * (a - g)**2 + n * A_far * (a_far + g)**2, unit: cm4/m}
  value: N / B + (M if is_ring else M - N * g) * (h / 2 - g) / I
  examples:
    - given: {M: 10 kN.m/m, N: 230 kN/m, h: 20 cm, A: 10 cm2/m, A_far: 10 cm2/m, a: 6 cm, a_far: 6 cm, is_ring: false}
      expect: 2.291 MPa
    - given: {M: 0 kN.m/m, N: 215 kN/m, h: 20 cm, A: 10 cm2/m, A_far: 0 cm2/m, a: -6 cm, a_far: 6 cm, is_ring: false}
      expect: 1.131 MPa

- id: tanks.wall.concrete_compression
  document: *bael
  clause: A.4.5,2
  source: "perchat, 7.4.2"
  title: {fr: Contrainte de compression du béton en service, en: Concrete compression in service}
  subject: stresses
  for: liquid_service
  applies: partly_tensioned or (N < 0 and M >= 0)
  check: sigma_bc <= sigma_bc_lim
  otherwise: {fr: Épaissir la paroi ou prendre un béton plus résistant., en: Thicken the wall or use stronger concrete.}
  examples:
    - {given: {sigma_bc: 15 MPa, fc28: 25 MPa}, expect: {status: pass, limit: 15.0 MPa}}
    - {given: {sigma_bc: 15.1 MPa, fc28: 25 MPa}, expect: fail}
    - given: {M: 10 kN.m/m, N: -2800 kN/m, h: 20 cm, partly_tensioned: false, fc28: 25 MPa}
      expect: {status: fail, value: 15.50 MPa}
    - {at: inside.pressed, given: *raft, expect: pass}

- id: tanks.section.bael_steel_stress
  document: *bael
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title:
    fr: "Contrainte de l'acier en service, selon la fissuration"
    en: "Steel stress in service, by cracking class"
  subject: stresses
  for: liquid_service
  applies: held_to_class and cracking != "not_detrimental" and (partly_tensioned or N > 0)
  let:
    sigma_s_lim: own.as_section.sigma_s_lim if two_layers else bed.as_section.sigma_s_lim
  check: sigma_s <= sigma_s_lim
  otherwise: {fr: Augmenter la section d'acier ou l'épaisseur., en: Add steel or thickness.}
  examples:
    - {given: {sigma_s: 250 MPa, sigma_s_lim: 250 MPa, held_to_class: true}, expect: pass}
    - {given: {sigma_s: 251 MPa, sigma_s_lim: 250 MPa, held_to_class: true}, expect: fail}
    - {given: {held_to_class: true, cracking: FPP}, expect: not_applicable}
    - {given: {held_to_class: true, partly_tensioned: false, N: -10 kN/m}, expect: not_applicable}
    - {at: inside.at_EH, given: {system: lined, sigma_s: 251 MPa, sigma_s_lim: 250 MPa}, expect: fail}
    - {at: inside.at_EE, given: {system: lined}, expect: not_applicable}

# BAEL's own rule serves sections in simple bending only.
- id: tanks.wall.min_steel_ratio.bending
  document: *bael
  clause: A.4.2,1
  source: "adets-2005, ch. 7, 3.1,2 c"
  basis: recalled
  unconfirmed: true
  title: {fr: Condition de non-fragilité en flexion, en: Non-brittleness in bending}
  subject: minimum_steel
  for: liquid_service
  applies: has_bael_minimum and is_bent and partly_tensioned
  check: A >= 0.23 * b * d * ft28 / fe
  unit: cm2/m
  otherwise: {fr: Augmenter la section d'acier tendu., en: Add tension steel.}
  examples:
    - {given: {A: 2 cm2/m, d: 20 cm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: pass, limit: 1.932 cm2/m}}
    - {given: {A: 1.9 cm2/m, d: 20 cm, fc28: 25 MPa, fe: 500 MPa}, expect: fail}

- id: tanks.wall.min_steel_ratio.tension
  document: *bael
  clause: A.4.2,1
  source: "adets-2005, ch. 7, 3.1,2 c et 3.1,3"
  title: {fr: Condition de non-fragilité en traction, en: Non-brittleness in tension}
  subject: minimum_steel
  for: liquid_service
  applies: has_bael_minimum and is_inner and (wholly_tensioned or (is_ring and N > 0))
  check: A + A_far >= b * h * ft28 / fe
  unit: cm2/m
  otherwise: {fr: Augmenter la section d'acier des deux faces., en: Add steel on both faces.}
  examples:
    - given: {A: 4.2 cm2/m, A_far: 4.2 cm2/m, h: 20 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 8.40 cm2/m}
    - {given: {A: 4.1 cm2/m, A_far: 4.2 cm2/m, h: 20 cm, fc28: 25 MPa, fe: 500 MPa}, expect: fail}
    - {given: {wholly_tensioned: false, is_ring: true, N: -10 kN/m}, expect: not_applicable}

- id: tanks.section.bael_distribution_steel
  document: *bael
  clause: A.8.2,41
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  basis: reconstructed
  title: {fr: Armatures de répartition d'une dalle, en: Distribution steel of a slab}
  subject: minimum_steel
  for: liquid_face
  applies: has_bael_bars and has_mat
  check: min(x.A, y.A) >= max(x.A, y.A) / 4
  unit: cm2/m
  otherwise: {fr: Augmenter les aciers de répartition., en: Add distribution steel.}
  examples:
    - {given: {inner_x: HA16 e=15cm, inner_y: HA8 e=15cm, outer: none}, expect: {status: pass, limit: 3.351 cm2/m}}
    - {given: {inner_x: HA16 e=15cm, inner_y: HA8 e=16cm, outer: none}, expect: fail}
