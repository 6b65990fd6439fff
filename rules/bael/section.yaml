# A rectangular section in simple bending, with tension steel only: a beam, or a metre of slab.

- id: bael.section.reduced_moment
  clause: A.4.3
  source: "adets-2005, ch. 2, 5.1,1"
  basis: reconstructed
  title: {fr: Moment ultime réduit, en: Reduced ultimate moment}
  for: section
  also_for: ultimate_section
  defines: {name: mu_u, unit: "-"}
  value: Mu / (b * d**2 * fbu)
  examples:
    - {given: {Mu: 30.8765 kN.m/m, d: 18.5 cm, fc28: 25 MPa}, expect: 0.0637}
    - {given: {Mu: 153 kN.m, b: 30 cm, d: 60 cm, fc28: 25 MPa}, expect: 0.1000}

- id: bael.section.no_compression_steel.depth
  clause: A.4.3,3
  source: public
  basis: outside
  title: {fr: Hauteur comprimée relative à la limite élastique de l'acier, en: Relative neutral-axis depth at which the steel yields}
  for: materials
  defines: {name: alpha_l, unit: "-"}
  value: 3.5 / (3.5 + 1000 * fsu / Es)
  examples:
    - {given: {fe: 500 MPa}, expect: 0.617}
    - {given: {fe: 400 MPa}, expect: 0.668}

- id: bael.section.no_compression_steel
  clause: A.4.3,3
  source: public
  basis: outside
  title: {fr: Section sans aciers comprimés, en: Section with no compression steel}
  subject: bending
  for: section
  also_for: ultimate_section
  let:
    mu_l: 0.8 * alpha_l * (1 - 0.4 * alpha_l)
  scope: mu_u <= mu_l
  otherwise: {fr: Épaissir la section ou prendre un béton plus résistant., en: Deepen the section or use stronger concrete.}
  examples:
    - {given: {fe: 500 MPa, mu_u: 0.37}, expect: {status: pass, limit: 0.372}}
    - {given: {fe: 500 MPa, mu_u: 0.38}, expect: out_of_scope}

- id: bael.section.uls_steel_area
  clause: A.4.3
  source: "adets-2005, ch. 2, 5.1,1"
  basis: reconstructed
  title: {fr: Section d'acier à l'ELU, en: Steel area at the ULS}
  for: section
  also_for: ultimate_section
  within: [bael.section.no_compression_steel]
  defines: {name: A_uls, unit: [cm2/m, cm2]}
  let:
    beta: 0.5 * (1 + sqrt(1 - 2 * mu_u))
  value: Mu / (beta * d * fsu)
  examples:
    - {given: {Mu: 43.05 kN.m/m, d: 18 cm, fc28: 25 MPa, fe: 500 MPa}, expect: 5.786 cm2/m}
    - {given: {Mu: 153 kN.m, b: 30 cm, d: 60 cm, fc28: 25 MPa, fe: 400 MPa}, expect: 7.740 cm2}
    - {given: {Mu: 200 kN.m/m, d: 18 cm, fc28: 25 MPa, fe: 500 MPa}, expect: out_of_scope}

# The same stress block, solved for the moment. Steel that could not yield is not counted.
- id: bael.section.uls_steel_area.resisting_moment
  clause: A.4.3
  source: "adets-2005, ch. 2, 5.1,1"
  basis: reconstructed
  title: {fr: Moment résistant ultime, en: Ultimate resisting moment}
  for: section
  defines: {name: Mr, unit: [kN.m/m, kN.m]}
  let:
    y: {value: "min(A * fsu / (0.8 * b * fbu), alpha_l * d)", unit: cm}
  value: 0.8 * b * y * fbu * (d - 0.4 * y)
  examples:
    - {given: {A: 5.78626 cm2/m, d: 18 cm, fc28: 25 MPa, fe: 500 MPa}, expect: 43.05 kN.m/m}
    - {given: {A: 60 cm2/m, d: 10 cm, fc28: 25 MPa, fe: 500 MPa}, expect: 52.66 kN.m/m}

# A place opts in by being a `non_brittle_section`. Slabs have a minimum of their own.
- id: bael.section.non_brittleness
  clause: A.4.2,1
  source: public
  basis: outside
  title: {fr: Condition de non-fragilité, en: Non-brittleness}
  subject: minimum_steel
  for: non_brittle_section
  check: A >= 0.23 * b * d * ft28 / fe
  unit: [cm2/m, cm2]
  otherwise: {fr: Augmenter la section d'acier tendu., en: Add tension steel.}
  examples:
    - at: beam_section
      given: {A: 2 cm2, b: 30 cm, d: 60 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 1.739 cm2}
    - {at: beam_section, given: {A: 2 cm2, b: 30 cm, d: 60 cm, fc28: 25 MPa, fe: 400 MPa}, expect: fail}
    - at: beam_section
      given: {A: 1 cm2, b: 30 cm, d: 60 cm, fc28: 25 MPa, fe: 500 MPa, Mu: 20 kN.m, Mser: 0 kN.m}
      expect: fail
    - at: beam_section
      given: {A: 1 cm2, b: 30 cm, d: 60 cm, fc28: 25 MPa, fe: 500 MPa, Mu: 0 kN.m, Mser: 15 kN.m}
      expect: fail

- id: bael.section.service_stresses.modular_ratio
  clause: A.4.5,1
  source: "adets-2005, ch. 2, 5.1,2"
  title: {fr: Coefficient d'équivalence, en: Modular ratio}
  for: materials
  defines: {name: n, unit: "-"}
  value: 15
  examples:
    - {expect: 15}

- id: bael.section.service_stresses.neutral_axis
  clause: A.4.5,1
  source: "adets-2005, ch. 2, 5.1,2"
  basis: reconstructed
  title: {fr: Hauteur comprimée relative en service, en: Relative neutral-axis depth in service}
  for: section
  defines: {name: alpha_1, unit: "-"}
  let:
    rho: A / (b * d)
  value: n * rho * (sqrt(1 + 2 / (n * rho)) - 1)
  examples:
    - {given: {A: 15 cm2, b: 30 cm, d: 45 cm}, expect: 0.4343}

- id: bael.section.service_stresses
  clause: A.4.5,1
  source: "adets-2005, ch. 2, 5.1,2"
  basis: reconstructed
  title: {fr: Compression du béton en service, en: Concrete compression in service}
  for: section
  defines: {name: sigma_bc, unit: MPa}
  let:
    kb: 2 / (alpha_1 * (1 - alpha_1 / 3))
  value: kb * Mser / (b * d**2)
  examples:
    - {given: {Mser: 30 kN.m/m, A: 6.36 cm2/m, d: 18 cm}, expect: {value: 7.37 MPa, kb: 7.96}}

- id: bael.section.service_stresses.steel
  clause: A.4.5,1
  source: "adets-2005, ch. 2, 5.1,2"
  basis: reconstructed
  title: {fr: Traction de l'acier en service, en: Steel tension in service}
  for: section
  defines: {name: sigma_s, unit: MPa}
  value: Mser / (A * d * (1 - alpha_1 / 3))
  examples:
    - {given: {Mser: 21.879 kN.m/m, A: 5.14 cm2/m, d: 18.5 cm}, expect: 251.0 MPa}

- id: bael.section.concrete_service_stress
  clause: A.4.5,2
  source: "adets-2005, ch. 2, 5.1,2"
  title: {fr: Contrainte du béton en service, en: Concrete stress in service}
  subject: stresses
  for: section
  check: sigma_bc <= sigma_bc_lim
  otherwise: {fr: Épaissir la section ou prendre un béton plus résistant., en: Deepen the section or use stronger concrete.}
  examples:
    - {given: {Mser: 30 kN.m/m, A: 6.36 cm2/m, d: 18 cm, fc28: 25 MPa}, expect: pass}
    - {given: {Mser: 62 kN.m/m, A: 6.36 cm2/m, d: 18 cm, fc28: 25 MPa}, expect: {status: fail, value: 15.2 MPa}}
    - {given: {Mu: 0 kN.m/m, Mser: 62 kN.m/m, A: 6.36 cm2/m, d: 18 cm, fc28: 25 MPa}, expect: fail}

# `a` is the root in (0, 1) of a**2 * (3 - a) = 6 * n * m * (1 - a). The source's shortcut, A/d = 10885 m, is unsafe
# above m = 0.0024 and is not used.
- id: bael.section.sls_steel_area
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 2, 5.1,2"
  basis: reconstructed
  title: {fr: Section d'acier à l'ELS, en: Steel area at the SLS}
  for: section
  applies: cracking != "not_detrimental"
  defines: {name: A_sls, unit: [cm2/m, cm2]}
  let:
    m: Mser / (b * d**2 * sigma_s_lim)
    L: 1 + 2 * n * m
    a: 1 + 2 * sqrt(L) * cos(4 * pi / 3 + acos(L ** -1.5) / 3)
  value: Mser / (d * (1 - a / 3) * sigma_s_lim)
  examples:
    - {given: {Mser: 27.5 kN.m/m, d: 18.5 cm, cracking: FP, sigma_s_lim: 250 MPa}, expect: 6.551 cm2/m}
    - {given: {Mser: 27.5 kN.m/m, d: 18.5 cm, cracking: FTP, sigma_s_lim: 200 MPa}, expect: 8.275 cm2/m}
