# A metre of wall in service. The three categories take the place of the cracking classes of BAEL.

- id: silos.wall.crack_category
  clause: &clause via C 2 315, 8.1.7.4
  source: &source "perchat, 8.1.7.4"
  title: {fr: Catégorie de la paroi, en: Category of the wall}
  subject: cracking
  for: silo_wall
  manual:
    fr: >-
      Confirmer que la catégorie est celle du marché, d'après le produit, le revêtement, la position de la paroi et
      l'environnement : 1, fissures aussi rares que possible ; 2, aussi fines que possible ; 3, fissuration limitée
      admise.
    en: >-
      Confirm that the category is the contract's, given the product, the lining, the position of the wall and its
      surroundings: 1, cracks as rare as possible; 2, as fine as possible; 3, limited cracking is accepted.

# `y` is the depth of the neutral axis of the cracked section.
- id: silos.wall.steel_stress.value
  document: BAEL 91
  clause: A.4.5,1
  source: "adets-2005, ch. 2, 5.1,2"
  basis: reconstructed
  title: {fr: Traction de l'acier en service, en: Steel tension in service}
  for: silo_face
  defines: {name: sigma_s, unit: MPa}
  let:
    M_A:
      value: Mser - Nt_ser * ((1 - face_share) * zs if Nt_ser > 0 else d - h / 2)
      unit: kN.m/m
    y:
      value: "root(lambda x: (M_A + Nt_ser * (d - x / 3)) * x**2 - 2 * n * A * M_A * (d - x), 0[m], d)"
      unit: cm
  value: >-
    0 if not has_steel or (Nt_ser <= 0 and M_A <= -2/3 * Nt_ser * d)
    else (Nt_ser * face_share + Mser / zs) / A if M_A <= 0
    else (Nt_ser + M_A / (d - y / 3)) / A
  examples:
    - given: &flat
        {width: 3 m, h: 20 cm, d: 17 cm, zs: 14 cm, has_steel: true, A: 10 cm2/m, Mser: 30 kN.m/m, Nt_ser: 100 kN/m}
      expect: {value: 249.0 MPa, y: 4.699 cm}
    - {given: {<<: *flat, Nt_ser: -100 kN/m}, expect: 152.5 MPa}
    - {given: {<<: *flat, Mser: 3.5 kN.m/m}, expect: 75.0 MPa}
    - {given: {<<: *flat, Mser: 4.3 kN.m/m, Nt_ser: -100 kN/m}, expect: 0 MPa}
    - {given: {<<: *flat, Mser: 4.9 kN.m/m, Nt_ser: -100 kN/m}, expect: 1.449 MPa}
    - {given: {<<: *flat, face_share: 0.7}, expect: {M_A: 25.80 kN.m/m}}

- id: silos.wall.steel_stress.limit
  clause: *clause
  source: *source
  title: {fr: Contrainte limite de l'acier de la paroi, en: Steel stress limit in the wall}
  for: silo_face
  defines: {name: sigma_s_lim, unit: MPa}
  let:
    eta: bond_coefficients("high_bond" if high_bond else "plain", phi_min).eta
    k: 400 if crack_category == "1" else 450
  value: >-
    150[MPa] * eta if crack_category == "3"
    else min(k * sqrt(eta * ft28 * psi_b * 1[MPa] / (phi / 1[mm])), 150[MPa] * eta)
  examples:
    - {given: &bars {crack_category: "1", fc28: 25 MPa, fe: 500 MPa, outer: HA16 e=15cm}, expect: 183.3 MPa}
    - {given: {<<: *bars, crack_category: "2"}, expect: 206.2 MPa}
    - {given: {<<: *bars, crack_category: "2", concrete_temperature: 200 degC}, expect: 184.4 MPa}
    - {given: {<<: *bars, crack_category: "2", outer: HA8 e=15cm}, expect: 240.0 MPa}
    - {given: {<<: *bars, crack_category: "3"}, expect: 240.0 MPa}
    - {given: {<<: *bars, crack_category: "3", outer: ST 10}, expect: 195.0 MPa}

- id: silos.wall.steel_stress
  clause: *clause
  source: *source
  title: {fr: Contrainte de l'acier en service, en: Steel stress in service}
  subject: stresses
  for: silo_face
  applies: has_steel and (Nt_ser > 0 or Mser > 0)
  check: sigma_s <= sigma_s_lim
  otherwise: {fr: Augmenter la section d'acier ou prendre des barres plus fines., en: Add steel or use thinner bars.}
  examples:
    - {given: {<<: *bars, sigma_s: 183 MPa}, expect: pass}
    - {given: {<<: *bars, sigma_s: 184 MPa}, expect: fail}
    - {given: {<<: *bars, sigma_s: 184 MPa, Nt_ser: 50 kN/m, Mser: 0 kN.m/m}, expect: fail}
    - {given: {<<: *bars, sigma_s: 184 MPa, Nt_ser: 0 kN/m, Mser: 5 kN.m/m}, expect: fail}

- id: silos.wall.section.concrete_stress
  document: BAEL 91
  clause: A.4.5,2
  source: "adets-2005, ch. 2, 5.1,2"
  basis: reconstructed
  title: {fr: Contrainte du béton en service, en: Concrete stress in service}
  subject: stresses
  for: silo_face
  applies: has_steel and Mser > 0
  let:
    M_A: {value: Mser + Nc_ser * (d - h / 2), unit: kN.m/m}
    y:
      value: "root(lambda x: (M_A - Nc_ser * (d - x / 3)) * x**2 - 2 * n * A * M_A * (d - x), 0[m], h)"
      unit: cm
    sigma_bc:
      value: Nc_ser / h + 6 * Mser / h**2 if Mser <= Nc_ser * h / 6 else 2 * M_A / (y * (d - y / 3))
      unit: MPa
  check: sigma_bc <= sigma_bc_lim
  otherwise: {fr: Épaissir la paroi ou prendre un béton plus résistant., en: Thicken the wall or use stronger concrete.}
  examples:
    - given: &pressed {h: 20 cm, d: 17 cm, fc28: 25 MPa, A: 5 cm2/m, Mser: 40 kN.m/m, Nc_ser: 300 kN/m}
      expect: {status: pass, value: 11.59 MPa, limit: 15.0 MPa}
    - {given: {<<: *pressed, Nc_ser: 1820 kN/m}, expect: {status: fail, value: 15.10 MPa}}
    - {given: {<<: *pressed, Nc_ser: 1500 kN/m, Mser: 48 kN.m/m}, expect: {status: pass, value: 14.70 MPa}}

# A maximum, which keeps the concrete uncracked. It falls away where the steel stress is too low to crack the wall.
- id: silos.wall.max_steel_ratio.uncracked
  clause: *clause
  source: *source
  title: {fr: Pourcentage maximal d'une nappe en première catégorie, en: Largest steel ratio of a layer in category 1}
  subject: cracking
  for: silo_face
  let:
    sigma_max: {value: "max(outer_face.sigma_s, inner_face.sigma_s)", unit: MPa}
    ft: {value: ft28 * psi_b, unit: MPa}
  applies: crack_category == "1" and 0.87 * sigma_max > 15 * ft
  check: A / h <= 0.5 * ft / (0.87 * sigma_max - 15 * ft)
  unit: "%"
  otherwise: &thicken {fr: Épaissir la paroi., en: Thicken the wall.}
  examples:
    - given: &first {crack_category: "1", fc28: 25 MPa, h: 20 cm, sigma_max: 180 MPa, A: 16.7 cm2/m}
      expect: {status: pass, limit: 0.8393 %}
    - {given: {<<: *first, A: 16.9 cm2/m}, expect: fail}
    - {given: {<<: *first, sigma_max: 36 MPa}, expect: not_applicable}
    - {given: {<<: *first, sigma_max: 37 MPa}, expect: pass}
    - given:
        {crack_category: "1", fc28: 25 MPa, h: 20 cm, A: 16.9 cm2/m, outer_face.sigma_s: 100 MPa,
         inner_face.sigma_s: 180 MPa}
      expect: fail

- id: silos.wall.max_steel_ratio
  clause: *clause
  source: *source
  title: {fr: Pourcentage maximal d'armatures, en: Largest steel ratio}
  subject: cracking
  for: silo_direction
  applies: crack_category != "1"
  check: A_total / h <= 0.02
  unit: "%"
  otherwise: *thicken
  examples:
    - {given: {crack_category: "2", h: 20 cm, A_total: 40 cm2/m}, expect: pass}
    - {given: {crack_category: "3", h: 20 cm, A_total: 40.1 cm2/m}, expect: fail}
