# The resistance of a section under axial force and bending.

- id: ec2.section.axial_bending_resistance.rectangle
  clause: "6.1"
  source: en
  basis: outside
  title: {fr: Section rectangulaire armée sur ses deux faces, en: Rectangular section with steel on both faces}
  subject: bending
  for: bending_plane
  applies: general_method
  scope: not is_round and d1 < depth / 2
  otherwise:
    fr: Seule la méthode simplifiée couvre un poteau circulaire. Vérifier aussi l'enrobage.
    en: Only the simplified method covers a circular column. Check the cover too.
  examples:
    - {given: {general_method: true, h: 30 cm, d1: 5 cm}, expect: pass}
    - {given: {general_method: true, diameter: 30 cm}, expect: out_of_scope}
    - {given: {general_method: true, h: 15 cm, d1: 7 cm}, expect: pass}

- id: ec2.section.axial_bending_resistance.axial
  clause: 6.1(5)
  source: en
  basis: outside
  title: {fr: Effort normal résistant en compression centrée, en: Axial resistance in centred compression}
  for: compressed_member
  defines: {name: N_max, unit: [kN, kN/m]}
  value: Ac * fcd + As * min(fyd, Es * eps_c2)
  examples:
    - {given: {b: 30 cm, h: 30 cm, As: 10 cm2, fck: 25 MPa, fyk: 500 MPa}, expect: 1900 kN}

# For a neutral axis at depth x, the parabola of the stress diagram is x - (1 - r) * min(x, depth) long.
- id: ec2.section.axial_bending_resistance.neutral_axis
  clause: 6.1(2) à (6), figure 6.1
  source: en
  basis: outside
  title: {fr: Profondeur de l'axe neutre, en: Depth of the neutral axis}
  for: bending_plane
  within: [ec2.section.axial_bending_resistance.rectangle]
  let:
    r: eps_c2 / eps_cu
    E2: Es * eps_c2
    n: n_parabola
  defines: {name: x, unit: cm}
  value: >-
    root(lambda x: width * fcd * min(x, depth) * (1 - r * (r * min(x, depth) / (x - (1 - r) * min(x, depth))) ** n /
    (n + 1)) + As_face * clamp(E2 * (x - d1) / (x - (1 - r) * min(x, depth)), -fyd, fyd) + (As - 2 * As_face) *
    clamp(E2 * (x - depth / 2) / (x - (1 - r) * min(x, depth)), -fyd, fyd) + As_face * clamp(E2 * (x - depth + d1) /
    (x - (1 - r) * min(x, depth)), -fyd, fyd) - Nu, depth / 10000, 10000 * depth)
  examples:
    - given: {general_method: true, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 4HA16, Nu: 700 kN, fck: 25 MPa, fyk: 500 MPa}
      expect: 17.29 cm
    - given:
        {general_method: true, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 8HA16, bars_along_b: 3, bars_along_h: 3, Nu: 300 kN,
         fck: 25 MPa, fyk: 500 MPa}
      expect: 12.09 cm
    - given:
        {general_method: true, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 8HA16, bars_along_b: 3, bars_along_h: 3, Nu: 2400 kN,
         fck: 25 MPa, fyk: 500 MPa}
      expect: 55.04 cm

- id: ec2.section.axial_bending_resistance.moment
  clause: 6.1(2) à (6) et 3.1.7(1)
  source: en
  basis: outside
  title: {fr: Moment résistant sous l'effort normal, en: Resisting moment under the axial force}
  for: bending_plane
  let:
    n: n_parabola
    compressed: min(x, depth)
    curved: eps_c2 / eps_cu * compressed
    parabola: x - compressed + curved
    lost: curved * (curved / parabola) ** n
    Nc: width * fcd * (compressed - lost / (n + 1))
    Mc: width * fcd * (compressed**2 / 2 - lost * ((compressed - curved) / (n + 1) + curved / (n + 2)))
    near: clamp(Es * eps_c2 * (x - d1) / parabola, -fyd, fyd)
    far: clamp(Es * eps_c2 * (x - depth + d1) / parabola, -fyd, fyd)
  defines: {name: M_Rd, unit: [kN.m, kN.m/m]}
  value: Nc * depth / 2 - Mc + As_face * (near - far) * (depth / 2 - d1)
  examples:
    - given: {general_method: true, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 4HA16, Nu: 700 kN, fck: 25 MPa, fyk: 500 MPa}
      expect: 142.1 kN.m

- id: ec2.section.axial_bending_resistance
  clause: 6.1(2) à (6)
  source: en
  basis: outside
  title: {fr: Résistance en flexion composée, en: Resistance to axial force with bending}
  subject: bending
  for: bending_plane
  applies: general_method
  check: Nu <= N_max and M_Ed <= M_Rd
  otherwise: {fr: Agrandir la section ou augmenter les armatures., en: Enlarge the section or add steel.}
  examples:
    - {given: {general_method: true, Nu: 700 kN, N_max: 2300 kN, M_Ed: 142 kN.m, M_Rd: 142 kN.m}, expect: pass}
    - {given: {general_method: true, Nu: 700 kN, N_max: 2300 kN, M_Ed: 143 kN.m, M_Rd: 142 kN.m}, expect: fail}
    - {given: {general_method: true, Nu: 2400 kN, N_max: 2300 kN}, expect: fail}

# The imperfection acts in one plane at a time: each plane takes it in turn.
- id: ec2.column.biaxial_bending
  clause: "5.8.9"
  source: en
  basis: outside
  title: {fr: Flexion déviée, en: Biaxial bending}
  subject: bending
  for: column_case
  applies: plane_h.general_method and not is_round
  let:
    Mh: plane_h.M_Ed
    Mb: plane_b.M_Ed
    Mh_bare: max(plane_h.M_total - Nu * ei, 0)
    Mb_bare: max(plane_b.M_total - Nu * ei, 0)
    alike: 0.5 <= b / h <= 2
    load: Nu / (Ac * fcd + As * fyd)
    a: 1 + 0.5 * clamp((load - 0.1) / 0.6, 0, 1) + 0.5 * clamp((load - 0.7) / 0.3, 0, 1)
    first: >-
      0 if alike and min(Mh / h, Mb_bare / b) <= 0.2 * max(Mh / h, Mb_bare / b) else (Mh / plane_h.M_Rd) ** a +
      (Mb_bare / plane_b.M_Rd) ** a
    second: >-
      0 if alike and min(Mh_bare / h, Mb / b) <= 0.2 * max(Mh_bare / h, Mb / b) else (Mh_bare / plane_h.M_Rd) ** a +
      (Mb / plane_b.M_Rd) ** a
  check: max(first, second) <= 1
  otherwise: {fr: Agrandir la section ou augmenter les armatures., en: Enlarge the section or add steel.}
  examples:
    - given:
        {b: 30 cm, h: 30 cm, load: 0.7, Mh: 64 kN.m, Mb: 36 kN.m, Mh_bare: 49 kN.m, Mb_bare: 25 kN.m,
         plane_h.M_Rd: 100 kN.m, plane_b.M_Rd: 100 kN.m}
      expect: {status: pass, first: 0.637, second: 0.559}
    - given:
        {b: 30 cm, h: 30 cm, load: 0.1, Mh: 80 kN.m, Mb: 36 kN.m, Mh_bare: 70 kN.m, Mb_bare: 25 kN.m,
         plane_h.M_Rd: 100 kN.m, plane_b.M_Rd: 100 kN.m}
      expect: {status: fail, value: 1.06}
    - given:
        {b: 30 cm, h: 30 cm, load: 1, Mh: 100 kN.m, Mb: 18 kN.m, Mh_bare: 95 kN.m, Mb_bare: 10 kN.m,
         plane_h.M_Rd: 100 kN.m, plane_b.M_Rd: 100 kN.m}
      expect: {status: pass, a: 2.00}
    - given:
        {b: 30 cm, h: 30 cm, load: 0.1, Nu: 500 kN, ei: 20 mm, plane_h.M_total: 70 kN.m, plane_b.M_total: 25 kN.m,
         plane_h.M_Rd: 100 kN.m, plane_b.M_Rd: 100 kN.m}
      expect: {status: pass, first: 0.850, second: 0.850}
    - given:
        {b: 30 cm, h: 30 cm, load: 0.1, Mh: 23 kN.m, Mb: 62 kN.m, Mh_bare: 13 kN.m, Mb_bare: 52 kN.m,
         plane_h.M_Rd: 100 kN.m, plane_b.M_Rd: 100 kN.m}
      expect: {status: pass, second: 0.750}
    - given:
        {b: 20 cm, h: 40 cm, load: 0.1, Mh: 95 kN.m, Mb: 9 kN.m, Mh_bare: 92 kN.m, Mb_bare: 6 kN.m,
         plane_h.M_Rd: 100 kN.m, plane_b.M_Rd: 45 kN.m}
      expect: {status: pass, first: 0, second: 0}
    - given:
        {b: 42 cm, h: 20 cm, load: 0.1, Mh: 8 kN.m, Mb: 95 kN.m, Mh_bare: 5 kN.m, Mb_bare: 92 kN.m,
         plane_h.M_Rd: 45 kN.m, plane_b.M_Rd: 100 kN.m}
      expect: {status: fail, value: 1.098}

- id: ec2.column.axial_resistance_simplified.waiver
  clause: "5.8.5"
  source: en
  basis: outside
  title: {fr: Une méthode simplifiée dispense de la méthode générale, en: A simplified method waives the general one}
  for: column_case
  defines: {name: axial_check_waived, boolean: true}
  value: false
  examples:
    - {expect: false}
