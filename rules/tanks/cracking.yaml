# The tension of the concrete, and the faces that the liquid does not touch.

- id: tanks.wall.theta
  clause: Perchat 7.4.2
  source: "perchat, 7.4.2"
  title: {fr: Coefficient θ de la traction du béton, en: Coefficient θ for the tension of the concrete}
  for: tank_section
  defines: {name: theta_t, unit: "-"}
  let:
    e0: {value: abs(M / N), unit: cm}
    k_theta: 4/3 if is_pool or liquid == "wine" else 2/3
  value: min(1 + k_theta * e0 / h, 5/3) if N > 0 else 5/3
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 b
      source: "adets-2005, ch. 7, 3.1,2 b"
      let: {k_theta: 2/3}
  examples:
    - {given: {structure: tank, liquid: water, M: 0 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.000}
    - {given: {structure: tank, liquid: water, M: 18 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.600}
    - {given: {structure: tank, liquid: water, M: 22 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.667}
    - {given: {M: 18 kN.m/m, N: 0 kN/m}, expect: 1.667}
    - {edition: "1990", given: {structure: pool, M: 6 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.400}
    - {edition: "1998", given: {structure: pool, M: 6 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.200}

- id: tanks.wall.concrete_tension
  clause: Perchat 7.4.2
  source: "perchat, 7.4.2"
  title: {fr: Contrainte de traction du béton, en: Tensile stress of the concrete}
  subject: cracking
  for: tank_section
  applies: holds_liquid and (is_bent or (N > 0 and sigma_bt > 0))
  check: sigma_bt <= 1.1 * theta_t * ft28
  otherwise: {fr: Épaissir la paroi ou prendre un béton plus résistant., en: Thicken the wall or use stronger concrete.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 b
      source: "adets-2005, ch. 7, 3.1,2 b"
      applies: >-
        holds_liquid and (is_bent or (N > 0 and sigma_bt > 0)) and (is_wet or wholly_tensioned or (is_ring and N > 0))
  examples:
    - {given: {sigma_bt: 2.3 MPa, theta_t: 1, fc28: 25 MPa}, expect: {status: pass, limit: 2.310 MPa}}
    - {given: {sigma_bt: 3.9 MPa, N: 0 kN/m, fc28: 25 MPa}, expect: {status: fail, limit: 3.850 MPa}}
    - {edition: "1998", given: {is_wet: false, N: 0 kN/m}, expect: not_applicable}
    - {given: {M: 0 kN.m/m, N: 100 kN/m, h: 20 cm, sigma_bt: 2.4 MPa, theta_t: 1, fc28: 25 MPa}, expect: fail}
    - edition: "1998"
      given: {is_wet: false, wholly_tensioned: false, is_ring: true, N: -10 kN/m}
      expect: not_applicable

- id: tanks.wall.dry_face_steel_stress.class
  since: "1998"
  clause: ADETS ch. 7, 3.1,2 a
  source: "adets-2005, ch. 7, 3.1,2 a"
  title: {fr: Fissuration de la face non mouillée, en: Cracking class of the dry face}
  subject: cracking
  for: tank
  applies: holds_liquid and not outer_face.is_wet
  check: cracking >= "detrimental"
  otherwise:
    fr: Retenir la fissuration préjudiciable ou très préjudiciable, selon le CCTP.
    en: Take cracking as detrimental or very detrimental, as the contract says.
  examples:
    - {given: {cracking: FP}, expect: pass}
    - {given: {cracking: FPP}, expect: fail}

- id: tanks.wall.dry_face_steel_stress
  since: "1998"
  clause: ADETS ch. 7, 3.1,2 a
  source: "adets-2005, ch. 7, 3.1,2 a"
  title: {fr: Contrainte de l'acier de la face non mouillée, en: Steel stress at the dry face}
  subject: stresses
  for: tank_section
  applies: holds_liquid and partly_tensioned and dry_steel
  check: sigma_s <= bed.as_section.sigma_s_lim
  otherwise: &more_steel {fr: Augmenter la section d'acier ou l'épaisseur., en: Add steel or thickness.}
  examples:
    - at: full_y.outside
      given: {sigma_s: 249 MPa, cracking: FP, outer: HA10 e=15cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 250 MPa}
    - at: full_y.outside
      given: {sigma_s: 201 MPa, cracking: FTP, outer: HA10 e=15cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, limit: 200 MPa}

# The 1990 text leaves a roof to BAEL, for which condensation makes cracking detrimental at least.
- id: tanks.roof.humid_face.class
  document: BAEL 91
  clause: B.2.4
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Fissuration de cette face, en: Cracking class of this face}
  for: tank_face
  defines: {name: cracking, category: cracking}
  let:
    humid_class: max(parent.cracking, cracking_classes("condensation").cracking)
  value: humid_class if is_roof and is_inner else parent.cracking
  editions:
    "1998":
      document: CCTG Fascicule 74 (1998)
      clause: ADETS ch. 7, 3.1,2 a
      source: "adets-2005, ch. 7, 3.1,2 a"
      let: {humid_class: {value: '"very_detrimental"', category: cracking}}
  examples:
    - {edition: "1990", at: inner_face, given: {part: roof, cracking: FPP}, expect: FP}
    - {edition: "1998", at: inner_face, given: {part: roof, cracking: FPP}, expect: FTP}
    - {at: outer_face, given: {part: roof, cracking: FP}, expect: FP}

# The text also asks k = 0 for links. No link is counted here: the concrete must carry the shear alone.
- id: tanks.roof.humid_face
  document: BAEL 91
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Contrainte de l'acier en sous-face de couverture, en: Steel stress in the soffit of a roof}
  subject: stresses
  for: tank_section
  applies: is_roof and (is_inner or not two_layers) and is_stretched
  let:
    soffit_limit: way.inner_bed.as_section.sigma_s_lim
  check: sigma_s <= soffit_limit
  otherwise: *more_steel
  editions:
    "1998": {document: CCTG Fascicule 74 (1998), clause: "ADETS ch. 7, 3.1,2 a", source: "adets-2005, ch. 7, 3.1,2 a"}
  examples:
    - at: cases.inside
      given: {part: roof, direction: x, sigma_s: 199 MPa, cracking: FTP, inner: HA10 e=15cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 200 MPa}
    - at: cases.inside
      given: {part: roof, direction: x, sigma_s: 251 MPa, cracking: FP, inner: HA10 e=15cm, fc28: 25 MPa, fe: 500 MPa}
      expect: fail
    - edition: "1998"
      at: cases.inside
      given: {part: roof, direction: x, sigma_s: 201 MPa, cracking: FP, inner: HA10 e=15cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, limit: 200 MPa}
