# Rectangles under an axial force and a moment, in service, and their minimum steel.

# The force lies at the centre of pressure: N I(y) = (M + N (y - h/2)) S(y), with S and I those of the cracked section.
# `y0` is the axis of simple bending. Compression lowers the axis from there, and tension raises it.
- id: bael.combined.service_stresses.neutral_axis
  clause: A.4.5,1
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Profondeur de l'axe neutre en service, en: Depth of the neutral axis in service}
  for: eccentric_section
  defines: {name: y_ser, unit: cm}
  let:
    A_n: {value: n * (A + A_comp), unit: cm2}
    y0: {value: (sqrt(A_n**2 + 2 * b * n * (A * d + A_comp * d_comp)) - A_n) / b, unit: cm}
  value: >-
    y0 if N_sls == 0 else root(lambda y: N_sls * (b * y**3 / 3 + n * A_comp * (y - d_comp) ** 2 + n * A * (d - y) ** 2)
    - (M_sls + N_sls * (y - h / 2)) * (b * y**2 / 2 + n * A_comp * (y - d_comp) - n * A * (d - y)),
    y0 if N_sls > 0 else 0[cm], h if N_sls > 0 else y0)
  examples:
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, N_sls: 300 kN, M_sls: 150 kN.m}, expect: 26.94 cm}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, N_sls: -100 kN, M_sls: 80 kN.m}, expect: 14.55 cm}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, N_sls: 0 kN}, expect: 18.98 cm}

- id: bael.combined.service_stresses.gradient
  clause: A.4.5,1
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Pente du diagramme des contraintes, en: Slope of the stress diagram}
  for: eccentric_section
  defines: {name: K, unit: MPa/m}
  let:
    I: {value: b * y_ser**3 / 3 + n * A_comp * (y_ser - d_comp) ** 2 + n * A * (d - y_ser) ** 2, unit: cm4}
  value: (M_sls + N_sls * (y_ser - h / 2)) / I
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, N_sls: 300 kN, M_sls: 150 kN.m}
      expect: 44.9 MPa/m
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, A_comp: 5 cm2, N_sls: 300 kN, M_sls: 150 kN.m}
      expect: 41.28 MPa/m

- id: bael.combined.service_stresses.uncracked
  clause: A.4.5,1
  source: public
  basis: recalled
  unconfirmed: true
  title:
    fr: Compression de la section homogène, nulle si elle est fissurée
    en: Compression of the whole section, nil if it is cracked
  for: eccentric_section
  defines: {name: sigma_b0, unit: MPa}
  let:
    B0: {value: b * h + n * (A + A_comp), unit: cm2}
    v0: {value: (b * h**2 / 2 + n * (A * d + A_comp * d_comp)) / B0, unit: cm}
    I0: {value: b * h**3 / 3 + n * (A * d**2 + A_comp * d_comp**2) - B0 * v0**2, unit: cm4}
    M0: {value: M_sls + N_sls * (v0 - h / 2), unit: kN.m}
    sigma_1: {value: N_sls / B0 + M0 * v0 / I0, unit: MPa}
    sigma_2: {value: N_sls / B0 - M0 * (h - v0) / I0, unit: MPa}
  value: max(sigma_1, sigma_2) if N_sls > 0 and sigma_2 >= 0 else 0[MPa]
  examples:
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, N_sls: 900 kN, M_sls: 30 kN.m}, expect: 7.026 MPa}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, N_sls: 300 kN, M_sls: 150 kN.m}, expect: 0 MPa}
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, A_comp: 10 cm2, N_sls: 900 kN, M_sls: 30 kN.m}
      expect: {value: 5.523 MPa, I0: 727500 cm4}

- id: bael.combined.service_stresses
  clause: A.4.5,1
  source: public
  basis: recalled
  title: {fr: Compression du béton en service, en: Concrete compression in service}
  for: eccentric_section
  defines: {name: sigma_bc, unit: MPa}
  value: 0[MPa] if not at_sls or pulled_in_service else sigma_b0 if sigma_b0 > 0 else K * y_ser
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: 300 kN, M_sls: 150 kN.m}
      expect: 12.10 MPa
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: 900 kN, M_sls: 30 kN.m}
      expect: 7.026 MPa
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: -100 kN, M_sls: 25 kN.m}
      expect: 0 MPa
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, is_acted_on: true, N_sls: -100 kN, M_sls: 26 kN.m}
      expect: 0.402 MPa
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, A_comp: 10 cm2, is_acted_on: true, N_sls: 900 kN,
         M_sls: 0 kN.m}
      expect: 4.286 MPa

- id: bael.combined.service_stresses.steel
  clause: A.4.5,1
  source: public
  basis: recalled
  title: {fr: Traction de l'acier en service, en: Steel tension in service}
  for: eccentric_section
  defines: {name: sigma_s, unit: MPa}
  let:
    F1: {value: (M_sls - N_sls * (h / 2 - d_comp)) / (d - d_comp), unit: kN}
    sigma_t: {value: "max(F1 / max(A, 0.01[mm2]), (-N_sls - F1) / max(A_other, 0.01[mm2]))", unit: MPa}
  value: >-
    0[MPa] if not at_sls else sigma_t if pulled_in_service else 0[MPa] if sigma_b0 > 0 else max(n * K * (d - y_ser), 0)
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: 300 kN, M_sls: 150 kN.m}
      expect: 188.9 MPa
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: -100 kN, M_sls: 80 kN.m}
      expect: 209.7 MPa
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: -200 kN, M_sls: 20 kN.m,
         A_other: 2 cm2}
      expect: 300.0 MPa
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, is_acted_on: true, N_sls: 0 kN, M_sls: 100 kN.m}
      expect: 205.5 MPa
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, A: 10 cm2, at_sls: true, N_sls: 900 kN, M_sls: 30 kN.m}
      expect: 0 MPa

- id: bael.combined.service_stresses.concrete_limit
  clause: A.4.5,2
  source: public
  basis: outside
  title: {fr: Contrainte du béton en service (flexion composée), en: Concrete stress in service (with axial force)}
  subject: stresses
  for: eccentric_member
  check: worst(case.sigma_bc for case in cases) <= sigma_bc_lim
  unit: MPa
  otherwise:
    fr: Agrandir la section ou prendre un béton plus résistant.
    en: Enlarge the section or use stronger concrete.
  examples:
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         Mser: 150 kN.m, held_by_slab: true, fc28: 20.2 MPa}
      expect: {status: pass, value: 12.10 MPa}
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         Mser: 150 kN.m, held_by_slab: true, fc28: 20 MPa}
      expect: fail
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         held_by_slab: true, fc28: 20 MPa, cases: [{Mser: 100 kN.m}, {Mser: 150 kN.m}]}
      expect: {status: fail, value: 12.10 MPa}
    - at: column
      given:
        {braced: true, ends: pinned, height: 3 m, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 4HA20 + 4HA12, bars_along_b: 3,
         bars_along_h: 3, fcj: 25 MPa, Nu: 700 kN, Mu_h: 84 kN.m, Nser: 500 kN, Mser_h: 60 kN.m}
      expect: {status: pass, value: 9.692 MPa}

- id: bael.combined.service_stresses.steel_limit
  clause: A.4.5,33 et A.4.5,34
  source: public
  basis: outside
  title: {fr: Contrainte de l'acier en service (flexion composée), en: Steel stress in service (with axial force)}
  subject: stresses
  for: eccentric_member
  applies: cracking != "not_detrimental"
  check: worst(case.sigma_s for case in cases) <= sigma_s_lim
  unit: MPa
  otherwise: {fr: Agrandir la section ou augmenter les armatures., en: Enlarge the section or add steel.}
  examples:
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         Mser: 150 kN.m, held_by_slab: true, fc28: 25 MPa, cracking: FP, sigma_s_lim: 189 MPa}
      expect: {status: pass, value: 188.9 MPa}
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         Mser: 150 kN.m, held_by_slab: true, fc28: 25 MPa, cracking: FP, sigma_s_lim: 188 MPa}
      expect: fail
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         held_by_slab: true, fc28: 25 MPa, cracking: FP, sigma_s_lim: 188 MPa, cases: [{Mser: 100 kN.m},
         {Mser: 150 kN.m}]}
      expect: {status: fail, value: 188.9 MPa}

# The fraction is (e - 0.455 d) / (e - 0.185 d), with e = Mser / Nser. Below 0.455 d in compression it means nothing.
- id: bael.combined.non_fragility.ratio
  clause: A.4.2,1
  source: public
  basis: outside
  title: {fr: Aciers de non-fragilité rapportés aux aciers en place, en: Steel for non-brittleness over steel provided}
  for: eccentric_section
  defines: {name: r_min, unit: "-"}
  let:
    k: (M_sls - 0.455 * d * N_sls) / (M_sls - 0.185 * d * N_sls)
    A_min: {value: 0.23 * b * d * ft28 / fe * k, unit: cm2}
  value: A_min / max(A, 0.01[mm2]) if at_sls and not pulled_in_service and M_sls > 0.455 * d * N_sls else 0
  examples:
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, at_sls: true, A: 1 cm2, N_sls: 300 kN,
         M_sls: 150 kN.m}
      expect: 0.9996
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, at_sls: true, A: 1 cm2, N_sls: -100 kN,
         M_sls: 80 kN.m}
      expect: 1.856
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, at_sls: true, A: 1 cm2, N_sls: 300 kN,
         M_sls: 20 kN.m}
      expect: 0
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, at_sls: true, A: 1 cm2, N_sls: 300 kN, M_sls: 80 kN.m}
      expect: 0.1587

- id: bael.combined.non_fragility
  clause: A.4.2,1
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Condition de non-fragilité en flexion composée, en: Non-brittleness under axial force and bending}
  subject: minimum_steel
  for: eccentric_member
  let:
    r: worst(max(case.first_way.r_min, case.second_way.r_min) for case in cases)
  applies: r > 0
  check: r <= 1
  otherwise: {fr: Augmenter la section d'acier tendu., en: Add tension steel.}
  examples:
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Nu: 420 kN, Nser: 300 kN,
         Mser: 150 kN.m, held_by_slab: true, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, value: 0.1000}
    - {given: {Nu: -10 kN, Nser: -7 kN, r: 1.01}, expect: fail}
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 1.5 cm2, held_by_slab: true,
         fc28: 25 MPa, fe: 500 MPa, cases: [{Nu: 420 kN, Nser: 300 kN, Mser: 150 kN.m},
         {Nu: -140 kN, Nser: -100 kN, Mser: 80 kN.m}]}
      expect: {status: fail, value: 1.238}

- id: bael.tie.non_fragility.beam
  clause: A.4.2,1
  source: public
  basis: outside
  title: {fr: Non-fragilité d'une section entièrement tendue, en: Non-brittleness of a section fully in tension}
  subject: minimum_steel
  for: beam
  applies: >-
    any(case.first_way.at_sls and case.first_way.pulled_in_service
    or case.second_way.at_sls and case.second_way.pulled_in_service for case in cases)
  check: bottom_face.A + top_face.A >= b0 * h * ft28 / fe
  unit: cm2
  otherwise: {fr: Augmenter les aciers ou réduire la section de béton., en: Add steel or reduce the concrete section.}
  examples:
    - given: {b: 30 cm, h: 60 cm, bottom: 3HA14, top: 3HA12, Nu: -200 kN, Nser: -150 kN, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 7.56 cm2}
    - given: {b: 30 cm, h: 60 cm, bottom: 3HA14, top: 3HA10, Nu: -200 kN, Nser: -150 kN, fc28: 25 MPa, fe: 500 MPa}
      expect: fail
