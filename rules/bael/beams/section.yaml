# Rectangular and T sections, with or without compression steel.

- id: bael.section.compression_steel_area.limit_moment
  clause: A.4.3,3
  source: public
  basis: outside
  title: {fr: Moment limite sans aciers comprimés, en: Limit moment with no compression steel}
  for: resisting_section
  defines: {name: Ml, unit: kN.m}
  let:
    z: {value: 0.8 * alpha_l * d, unit: cm}
    t: {value: "min(z, hf)", unit: cm}
  value: b0 * z * fbu * (d - z / 2) + (b - b0) * t * fbu * (d - t / 2)
  examples:
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa}, expect: 477.9 kN.m}
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: 832.1 kN.m

- id: bael.section.compression_steel_area
  clause: A.4.3,3 et A.4.3,42
  source: public
  basis: outside
  title: {fr: Aciers comprimés nécessaires, en: Compression steel required}
  for: resisting_section
  applies: d_comp < alpha_l * d
  defines: {name: A_comp_required, unit: cm2}
  let:
    sigma_sc: {value: "min(fsu, Es * 0.0035 * (1 - d_comp / (alpha_l * d)))", unit: MPa}
  value: max(MuA - Ml, 0) / ((d - d_comp) * sigma_sc)
  examples:
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, Mu: 600 kN.m}, expect: 5.617 cm2}
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 15 cm, Mu: 600 kN.m}
      expect: {value: 7.817 cm2, sigma_sc: 390.5 MPa}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, Mu: 400 kN.m}, expect: 0 cm2}

# A rectangle is a T with no overhang. The test on the flange is on the stress block, not on the neutral axis.
- id: bael.section.tee_steel_area
  clause: A.4.3,42
  source: public
  basis: outside
  title: {fr: Aciers tendus nécessaires en flexion simple, en: Tension steel required in simple bending}
  for: resisting_section
  defines: {name: A_uls_tee, unit: cm2}
  let:
    M: {value: "min(MuA, Ml)", unit: kN.m}
    Mtu: {value: b * hf * fbu * (d - hf / 2), unit: kN.m}
    b2: {value: b if M <= Mtu or hf >= d else b0, unit: cm}
    F1: {value: (b - b2) * hf * fbu, unit: kN}
    M2: {value: M - F1 * (d - hf / 2), unit: kN.m}
    z: {value: d * (1 + sqrt(1 - 2 * M2 / (b2 * d**2 * fbu))) / 2, unit: cm}
  value: (F1 + M2 / z + (MuA - M) / (d - d_comp)) / fsu
  examples:
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         Mu: 400 kN.m}
      expect: {value: 17.84 cm2, Mtu: 566.7 kN.m}
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         Mu: 700 kN.m}
      expect: 33.51 cm2
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, Mu: 600 kN.m}, expect: 32.15 cm2}

# The strain is 10 ‰ in the steel or 3.5 ‰ in the concrete, whichever comes first: the curvature is
# 0.0035 / max(y, 0.35 (d - y)). A tension that the steel cannot carry leaves no compressed zone.
- id: bael.section.resisting_moment.neutral_axis
  clause: A.4.3,2 et A.4.3,3
  source: public
  basis: outside
  title: {fr: Profondeur de l'axe neutre à l'ELU, en: Depth of the neutral axis at the ULS}
  for: resisting_section
  defines: {name: y_u, unit: cm}
  let:
    sigma_0: {value: Es * 0.0035, unit: MPa}
    N_min: {value: "-A * fsu - A_comp * min(Es * 0.010 * d_comp / d, fsu)", unit: kN}
  value: >-
    0[cm] if N_uls <= N_min else root(lambda y: (0.8 * y * b0 + (b - b0) * min(0.8 * y, hf)) * fbu
    + A_comp * clamp(sigma_0 * (y - d_comp) / max(y, 0.35 * (d - y)), -fsu, fsu)
    - A * clamp(sigma_0 * (d - y) / max(y, 0.35 * (d - y)), -fsu, fsu) - N_uls, 0[cm], h)
  examples:
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2}, expect: 12.79 cm}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 50 cm2}, expect: 39.69 cm}
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 8 cm2, A_comp: 8 cm2}
      expect: 7.62 cm
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2}
      expect: 23.92 cm
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, N_uls: -500 kN}
      expect: 0 cm
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, fc28: 25 MPa, fe: 500 MPa, A: 10 cm2, A_comp: 5 cm2,
         N_uls: -300 kN}
      expect: {value: 4.345 cm, N_min: -525.7 kN}
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa,
         A: 10 cm2}
      expect: 4.795 cm

- id: bael.section.resisting_moment
  clause: A.4.3,2, A.4.3,3 et A.4.3,42
  source: public
  basis: outside
  title: {fr: Moment résistant par rapport aux aciers tendus, en: Resisting moment about the tension steel}
  for: resisting_section
  defines: {name: MR, unit: kN.m}
  let:
    t: {value: "min(0.8 * y_u, hf)", unit: cm}
    Fw: {value: 0.8 * y_u * b0 * fbu, unit: kN}
    Ff: {value: (b - b0) * t * fbu, unit: kN}
    sigma_sc: {value: "clamp(Es * 0.0035 * (y_u - d_comp) / max(y_u, 0.35 * (d - y_u)), -fsu, fsu)", unit: MPa}
  value: max(Fw * (d - 0.4 * y_u) + Ff * (d - t / 2) + A_comp * sigma_sc * (d - d_comp), 0)
  examples:
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2}, expect: 216.9 kN.m}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 50 cm2}, expect: 528.0 kN.m}
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 35 cm2, A_comp: 8 cm2}
      expect: 653.1 kN.m
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 8 cm2, A_comp: 8 cm2}
      expect: 179.0 kN.m
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2}
      expect: 723.7 kN.m
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa,
         A: 10 cm2}
      expect: 230.8 kN.m

# The flange may hold the stress block of the ULS and still not hold this axis.
- id: bael.section.cracked_stresses.neutral_axis
  clause: A.4.5,1
  source: public
  basis: outside
  title: {fr: Profondeur de l'axe neutre en service, en: Depth of the neutral axis in service}
  for: bael_beam_face
  defines: {name: y_ser, unit: cm}
  value: >-
    root(lambda y: b * y**2 / 2 - (b - b0) * max(y - hf, 0) ** 2 / 2 + n * A_comp * (y - d_comp) - n * A * (d - y),
    0[cm], d)
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 20 cm2, A_comp: 8 cm2}
      expect: 22.55 cm
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2}
      expect: 22.92 cm
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 5 cm2}
      expect: 9.26 cm

- id: bael.section.cracked_stresses
  clause: A.4.5,1
  source: public
  basis: outside
  title: {fr: Inertie de la section fissurée, en: Second moment of the cracked section}
  for: bael_beam_face
  defines: {name: I_ser, unit: cm4}
  value: >-
    b * y_ser**3 / 3 - (b - b0) * max(y_ser - hf, 0) ** 3 / 3 + n * A_comp * (y_ser - d_comp) ** 2
    + n * A * (d - y_ser) ** 2
  examples:
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2, y_ser: 20 cm}
      expect: 839792 cm4

- id: bael.section.cracked_stresses.concrete
  clause: A.4.5,2
  source: public
  basis: outside
  title:
    fr: Contrainte du béton en service (section en T ou fortement armée)
    en: Concrete stress in service (T or heavily reinforced section)
  subject: stresses
  for: bael_beam_face
  applies: has_steel and M_sls > 0 and not is_plain_rectangle
  check: M_sls * y_ser / I_ser <= sigma_bc_lim
  unit: MPa
  otherwise:
    fr: Agrandir la section, compter des aciers comprimés ou prendre un béton plus résistant.
    en: Enlarge the section, count compression steel or use stronger concrete.
  examples:
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2, Mser: 540 kN.m}
      expect: {status: pass, value: 15.00 MPa}
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 20 cm2, A_comp: 8 cm2,
         Mser: 320 kN.m}
      expect: {status: fail, value: 15.44 MPa}
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, fc28: 25 MPa, fe: 500 MPa, bottom: 3HA20, Mu: 140 kN.m,
         Mser: 100 kN.m}
      expect: not_applicable
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa,
         A: 35 cm2, cases: [{Mser: 540 kN.m}, {Mser: -200 kN.m}]}
      expect: {status: pass, value: 15.00 MPa}

- id: bael.section.cracked_stresses.steel
  clause: A.4.5,33 et A.4.5,34
  source: public
  basis: outside
  title:
    fr: Contrainte de l'acier en service (section en T ou fortement armée)
    en: Steel stress in service (T or heavily reinforced section)
  subject: stresses
  for: bael_beam_face
  applies: cracking != "not_detrimental" and has_steel and M_sls > 0 and not is_plain_rectangle
  check: n * M_sls * (d - y_ser) / I_ser <= sigma_s_lim
  unit: MPa
  otherwise: {fr: Augmenter la section d'acier ou la hauteur., en: Add steel or depth.}
  examples:
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2, Mser: 400 kN.m, cracking: FP, sigma_s_lim: 234 MPa}
      expect: {status: pass, value: 233.2 MPa}
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm,
         A: 35 cm2, Mser: 400 kN.m, cracking: FP, sigma_s_lim: 233 MPa}
      expect: fail
