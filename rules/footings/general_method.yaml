# What the general method does alike for strips and pads. Section S1 lies 0.35 b from the axis of the wall or column,
# and S2 lies d/2 from its face. The soil reacts uniformly over B - 2 e.

- id: footings.shallow.sections.threshold
  document: ADETS 2005
  clause: ch. 3, 4.3,2 et 4.5,2
  source: "adets-2005, ch. 3, 4.3,2 et 4.5,2"
  basis: reconstructed
  title:
    fr: Excentricité qui porte toute la réaction au-delà de S1
    en: Eccentricity that puts all the reaction beyond S1
  for: footing_loaded_direction
  defines: {name: e_1, unit: m}
  value: (B / 2 + 0.35 * b) / 2
  examples:
    - {given: {width: 2.5 m, wall_thickness: 20 cm}, expect: 0.660 m}
    - {given: {lx: 2 m, column_x: 50 cm}, expect: 0.5875 m}

- id: footings.shallow.sections.shear_s1
  document: ADETS 2005
  clause: ch. 3, 4.3,3 et 4.5,3
  source: "adets-2005, ch. 3, 4.3,3 et 4.5,3"
  basis: reconstructed
  title: {fr: Effort tranchant dans la section S1, en: Shear in section S1}
  for: footing_loaded_direction
  defines: {name: Vu1, unit: [kN/m, kN]}
  value: Nu / 2 * (B - 0.7 * b) / (B - 2 * e) if e < e_1 else Nu
  examples:
    - {given: {width: 2.5 m, wall_thickness: 20 cm, Nu: 200 kN/m, e: 0.25 m}, expect: 118.0 kN/m}
    - {given: {width: 2.5 m, wall_thickness: 20 cm, Nu: 200 kN/m, e: 0.7 m}, expect: 200.0 kN/m}
    - {at: y, given: {ly: 1.6 m, column_y: 40 cm, Nu: 500 kN}, expect: 206.25 kN}

- id: footings.shallow.sections.bond_depth
  document: ADETS 2005
  clause: ch. 3, 4.3,3 et 4.5,3
  source: "adets-2005, ch. 3, 4.3,3 et 4.5,3"
  basis: reconstructed
  title: {fr: Hauteur utile comptée pour l'adhérence, en: Effective depth counted for bond}
  for: footing_loaded_direction
  within: [footings.shallow.bond_coefficient.high_bond]
  defines: {name: d_b, unit: cm}
  value: min(d, 1.5 * (B / 2 - 0.35 * b))
  examples:
    - {given: {width: 2.5 m, wall_thickness: 20 cm, d: 57 cm, fe: 500 MPa}, expect: 57.0 cm}
    - {given: {width: 0.8 m, wall_thickness: 20 cm, d: 57 cm, fe: 500 MPa}, expect: 49.5 cm}

- id: footings.shallow.sections.shear_s2
  document: ADETS 2005
  clause: ch. 3, 4.3,6 et 4.5,5
  source: "adets-2005, ch. 3, 4.3,6 et 4.5,5"
  basis: reconstructed
  title: {fr: Effort tranchant dans la section S2, en: Shear in section S2}
  for: footing_loaded_direction
  defines: {name: Vu2, unit: [kN/m, kN]}
  let:
    e_2: {value: (B + b + d) / 4, unit: m}
  value: Nu if e >= e_2 else Nu / 2 * max(B - b - d, 0) / (B - 2 * e)
  examples:
    - given: {width: 2.5 m, wall_thickness: 20 cm, d: 57 cm, Nu: 200 kN/m, e: 0.25 m}
      expect: {value: 86.5 kN/m, e_2: 0.8175 m}
    - {given: {width: 2.5 m, wall_thickness: 20 cm, d: 57 cm, Nu: 200 kN/m, e: 0.85 m}, expect: 200.0 kN/m}

# The source reads 1/(β fsu) on a chart drawn for fe = 500 MPa.
- id: footings.shallow.sections.steel_area
  document: ADETS 2005
  clause: ch. 3, 4.3,2 et 4.5,2
  source: "adets-2005, ch. 3, 4.3,2 et 4.5,2"
  basis: reconstructed
  title: {fr: Section d'acier nécessaire dans la section S1, en: Steel area required in section S1}
  for: footing_loaded_direction
  applies: by_moments
  defines: {name: A_s1, unit: [cm2/m, cm2]}
  value: k_fis * s1.A_uls
  examples:
    - given: &s1 {by_moments: true, Ms1: 69.62 kN.m/m, d: 57 cm, fc28: 25 MPa, fe: 500 MPa, cracking: FP}
      expect: 3.114 cm2/m
    - {given: {<<: *s1, Ms1: 500 kN.m/m, d: 40 cm, cracking: FPP}, expect: 32.90 cm2/m}
    - {given: {<<: *s1, Ms1: 850 kN.m/m, d: 40 cm}, expect: out_of_scope}
    - {given: {<<: *s1, Ms1: 121.54 kN.m, ly: 1.6 m, d: 41 cm, cracking: FPP}, expect: 6.930 cm2}

- id: footings.shallow.sections.steel_per_metre
  document: ADETS 2005
  clause: ch. 3, 4.3,2 et 4.5,2
  source: "adets-2005, ch. 3, 4.3,2 et 4.5,2"
  title: {fr: Section d'acier nécessaire par mètre, en: Steel area required per metre}
  for: footing_loaded_direction
  defines: {name: A_required, unit: cm2/m}
  value: A_struts if by_struts else A_s1 / W if by_moments else 0
  examples:
    - {given: {method: general, A_s1: 6.93 cm2, ly: 1.6 m}, expect: 4.331 cm2/m}
    - {given: {method: struts, A_struts: 2 cm2/m, ly: 1.6 m}, expect: 2.00 cm2/m}

# The source gives neither a threshold nor a formula. Any eccentricity leaves part of the base without reaction.
- id: footings.strip.top_steel
  document: ADETS 2005
  clause: ch. 3, 4.3,5 et 4.5,4
  source: "adets-2005, ch. 3, 4.3,5 et 4.5,4"
  title: {fr: Armatures supérieures sous une charge très excentrée, en: Top steel under a very eccentric load}
  subject: bending
  for: shallow_footing
  applies: not all_centred
  manual:
    fr: >-
      Si la résultante est très excentrée, confirmer que des aciers supérieurs portent en console le débord qui ne
      s'appuie plus, avec son remblai.
    en: >-
      If the resultant is very eccentric, confirm that top steel carries, as a cantilever, the overhang that no longer
      bears, with its backfill.
