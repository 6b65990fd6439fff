# Rectangles under an axial force and a moment, at the ULS: beams and columns. Compression is positive.

# The lump-sum second-order term is added to stocky members too. Its 2 is the usual creep ratio.
- id: bael.combined.design_eccentricity.additional
  clause: A.4.3,5
  source: public
  basis: outside
  title: {fr: Excentricité additionnelle, en: Additional eccentricity}
  for: eccentric_section
  defines: {name: ea, unit: cm}
  value: max(2[cm], l / 250)
  examples:
    - {given: {span: 4 m}, expect: 2.00 cm}
    - {given: {span: 6 m}, expect: 2.40 cm}

- id: bael.combined.design_eccentricity
  clause: A.4.3,5
  source: public
  basis: outside
  title: {fr: Moment ultime de calcul au centre de la section, en: Design ultimate moment about the centroid}
  for: eccentric_section
  defines: {name: M_uls, unit: kN.m}
  let:
    e2: {value: 3 * lf**2 * (2 + 2 * permanent_share) / (10000 * h), unit: cm}
  value: M1 + N_uls * (ea + e2) if N_uls > 0 else M1
  examples:
    - {given: {span: 4 m, lf: 4 m, h: 40 cm, M1: 50 kN.m, N_uls: 500 kN}, expect: {value: 84.0 kN.m, e2: 4.80 cm}}
    - {given: {span: 4 m, lf: 4 m, h: 40 cm, M1: 50 kN.m, N_uls: 500 kN, permanent_share: 0.5}, expect: 78.0 kN.m}
    - {given: {M1: 50 kN.m, N_uls: -500 kN}, expect: 50.0 kN.m}

- id: bael.combined.slenderness_scope.ratio
  clause: A.4.3,5
  source: public
  basis: outside
  title: {fr: Élancement lf/h rapporté à sa limite, en: Slenderness lf/h over its limit}
  for: eccentric_section
  defines: {name: r_f, unit: "-"}
  let:
    e1: {value: abs(M1) / N_uls + ea, unit: cm}
  value: lf / h / max(15, 20 * e1 / h) if is_acted_on and N_uls > 0 else 0
  examples:
    - {given: {is_acted_on: true, span: 4 m, lf: 4.8 m, h: 40 cm, M1: 50 kN.m, N_uls: 500 kN}, expect: 0.800}
    - {given: {is_acted_on: true, span: 4 m, lf: 4.8 m, h: 40 cm, M1: 190 kN.m, N_uls: 500 kN}, expect: 0.600}

- id: bael.combined.slenderness_scope
  clause: A.4.3,5
  source: public
  basis: outside
  title:
    fr: "Second ordre forfaitaire : lf/h < max(15 ; 20 e1/h)"
    en: "Lump-sum second order: lf/h < max(15, 20 e1/h)"
  subject: analysis
  for: eccentric_member
  scope: max(max(case.first_way.r_f, case.second_way.r_f) for case in cases) < 1
  otherwise:
    fr: Agrandir la section, ou justifier à part la stabilité de forme (A.4.4).
    en: Enlarge the section, or check its stability separately (A.4.4).
  examples:
    - given: {span: 5.9 m, h: 40 cm, Mu: 10 kN.m, Nu: 500 kN, Nser: 350 kN, lf: 5.9 m, b: 40 cm, fc28: 25 MPa, held_by_slab: true}
      expect: pass
    - given: {span: 6 m, lf: 6 m, h: 40 cm, Mu: 10 kN.m, Nu: 500 kN, Nser: 350 kN, b: 40 cm, fc28: 25 MPa, held_by_slab: true}
      expect: out_of_scope
    - given:
        {span: 6 m, lf: 6 m, b: 40 cm, h: 40 cm, fc28: 25 MPa, held_by_slab: true, Mu: 10 kN.m,
         cases: [{Nu: 500 kN, Nser: 350 kN}, {Nu: -50 kN, Nser: -35 kN}]}
      expect: out_of_scope
    - at: column
      given:
        {braced: true, ends: pinned, height: 4 m, b: 25 cm, h: 40 cm, d1: 5 cm, Nu: 500 kN, Mu_h: 30 kN.m, Mu_b: 5 kN.m}
      expect: out_of_scope

# With the steel provided: `N_h` is the force that brings the neutral axis down to the far face.
- id: bael.combined.section_state
  clause: A.4.3,3
  source: public
  basis: outside
  title: {fr: État de la section à l'ELU, en: State of the section at the ULS}
  for: eccentric_section
  defines: {name: state, category: section_state}
  let:
    N_h:
      value: >-
        0.8 * b * h * fbu + A_comp * min(Es * 0.0035 * (1 - d_comp / h), fsu) + A * min(Es * 0.0035 * (1 - d / h), fsu)
      unit: kN
  value: '"in_tension" if N_uls < 0 and MuA <= 0 else "partly_compressed" if N_uls < N_h else "compressed"'
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, N_uls: -100 kN, M_uls: 25 kN.m}
      expect: in_tension
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, N_uls: -100 kN,
         M_uls: 26 kN.m}
      expect: partly_compressed
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, A_comp: 5 cm2,
         N_uls: 2316 kN}
      expect: {value: compressed, N_h: 2315.7 kN}
    - given:
        {b: 20 cm, h: 20 cm, d: 14 cm, d_comp: 6 cm, A: 4 cm2, A_comp: 4 cm2, fbu: 18.5 MPa, fsu: 500 MPa,
         N_uls: 871 kN}
      expect: {value: partly_compressed, N_h: 872.0 kN}

- id: bael.combined.steel_area
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Aciers tendus nécessaires en flexion composée, en: Tension steel required under axial force and bending}
  for: eccentric_section
  applies: state == "partly_compressed"
  defines: {name: A_required, unit: cm2}
  value: max(A_uls_tee - N_uls / fsu, 0)
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, N_uls: 500 kN, M_uls: 175 kN.m}
      expect: 3.00 cm2
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, N_uls: -200 kN, M_uls: 350 kN.m}
      expect: 19.10 cm2
    - {given: {state: compressed}, expect: not_applicable}

- id: bael.combined.bending_uls.partly_compressed
  clause: A.4.3
  source: public
  basis: outside
  title: &resistance {fr: Moment résistant au centre de la section, en: Resisting moment about the centroid}
  for: eccentric_section
  applies: state == "partly_compressed"
  defines: {name: MR_G, unit: kN.m}
  value: MR - N_uls * (d - h / 2)
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, N_uls: 500 kN}
      expect: 286.3 kN.m
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, N_uls: -200 kN,
         M_uls: 100 kN.m}
      expect: 172.6 kN.m

# The strain is 2 ‰ at 3h/7 (pivot C), and the concrete follows the parabola and the rectangle. With u = 4h / (7y - 3h),
# from 1 down to 0, the diagram lacks a share 4 u²/21 of b h fbu, whose centre is 5h/14 below the centroid.
- id: bael.combined.bending_uls.fully_compressed
  clause: A.4.3,3 et A.4.3,41
  source: public
  basis: recalled
  unconfirmed: true
  title: *resistance
  for: eccentric_section
  applies: state == "compressed"
  defines: {name: MR_G, unit: kN.m}
  let:
    Nb: {value: b * h * fbu, unit: kN}
    sigma_2: {value: Es * 0.002, unit: MPa}
    k1: (3 - 7 * d_comp / h) / 4
    k2: (3 - 7 * d / h) / 4
    N_max: {value: "Nb + (A + A_comp) * min(sigma_2, fsu)", unit: kN}
    N_1: {value: "Nb * 17 / 21 + A_comp * min(sigma_2 * (1 + k1), fsu) + A * min(sigma_2 * (1 + k2), fsu)", unit: kN}
    u: >-
      1 if N_uls <= N_1 else root(lambda u: Nb * (1 - 4 * u**2 / 21) + A_comp * min(sigma_2 * (1 + k1 * u), fsu)
      + A * min(sigma_2 * (1 + k2 * u), fsu) - N_uls, 0, 1)
  value: >-
    0[kN.m] if N_uls >= N_max else Nb * 4 * u**2 / 21 * 5 * h / 14
    + A_comp * min(sigma_2 * (1 + k1 * u), fsu) * (h / 2 - d_comp) - A * min(sigma_2 * (1 + k2 * u), fsu) * (d - h / 2)
  examples:
    - given:
        {b: 30 cm, h: 40 cm, d: 35 cm, d_comp: 5 cm, A: 8 cm2, A_comp: 8 cm2, N_uls: 2100 kN, fc28: 25 MPa,
         fe: 500 MPa}
      expect: {value: 43.51 kN.m, N_max: 2340 kN}
    - given:
        {b: 30 cm, h: 40 cm, d: 35 cm, d_comp: 5 cm, A: 8 cm2, A_comp: 8 cm2, N_uls: 2341 kN, fc28: 25 MPa,
         fe: 500 MPa}
      expect: 0 kN.m
    - given:
        {b: 20 cm, h: 20 cm, d: 14 cm, d_comp: 6 cm, A: 4 cm2, A_comp: 4 cm2, fbu: 18.5 MPa, fsu: 500 MPa,
         N_uls: 875 kN}
      expect: {value: 14.55 kN.m, N_1: 879.0 kN, u: 1.000}
    - given:
        {b: 20 cm, h: 20 cm, d: 14 cm, d_comp: 6 cm, A: 4 cm2, A_comp: 4 cm2, fbu: 18.5 MPa, fsu: 500 MPa,
         N_uls: 950 kN}
      expect: {value: 9.079 kN.m, u: 0.7528}

# The floor of 1 N.m keeps the ratio finite where nothing resists.
- id: bael.combined.bending_uls.ratio
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Moment de calcul rapporté au moment résistant, en: Design moment over resisting moment}
  for: eccentric_section
  defines: {name: r_uls, unit: "-"}
  value: M_uls / max(MR_G, 0.001[kN.m]) if at_uls and state != "in_tension" else 0
  examples:
    - {given: {at_uls: true, state: compressed, M_uls: 80 kN.m, MR_G: 100 kN.m}, expect: 0.800}
    - {given: {at_uls: false}, expect: 0}

# Moments about the centroid: the same condition as MuA <= MR, with a ratio that the axial force does not flatter.
- id: bael.combined.bending_uls
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Résistance en flexion composée à l'ELU, en: Strength under axial force and bending at the ULS}
  subject: bending
  for: eccentric_member
  applies: any(case.worse_way.r_uls > 0 for case in cases)
  within: [bael.combined.slenderness_scope]
  let:
    r: worst(case.worse_way.r_uls for case in cases)
    M: {value: max(case.worse_way.M_uls for case in cases if case.worse_way.r_uls == r), unit: kN.m}
    MR: {value: max(case.worse_way.MR_G for case in cases if case.worse_way.r_uls == r), unit: kN.m}
  check: M <= MR
  otherwise: {fr: Agrandir la section ou augmenter les armatures., en: Enlarge the section or add steel.}
  examples:
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Mu: 172 kN.m, Nu: -200 kN,
         Nser: -150 kN, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 172.6 kN.m}
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, Mu: 173 kN.m, Nu: -200 kN,
         Nser: -150 kN, fc28: 25 MPa, fe: 500 MPa}
      expect: fail
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 10 cm2, fc28: 25 MPa, fe: 500 MPa,
         cases: [{Mu: 175 kN.m, Nu: -100 kN, Nser: -70 kN}, {Mu: 173 kN.m, Nu: -200 kN, Nser: -150 kN}]}
      expect: {status: fail, value: 173.0 kN.m, limit: 172.6 kN.m}

# The floor of 0.01 mm² keeps the stress finite where a face has no steel.
- id: bael.combined.full_tension.stress
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Traction ultime du lit le plus sollicité, en: Ultimate tension of the more stressed layer}
  for: eccentric_section
  defines: {name: sigma_su, unit: MPa}
  let:
    F1: {value: (M_uls - N_uls * (h / 2 - d_comp)) / (d - d_comp), unit: kN}
    F2: {value: -N_uls - F1, unit: kN}
  value: max(F1 / max(A, 0.01[mm2]), F2 / max(A_other, 0.01[mm2])) if at_uls and state == "in_tension" else 0[MPa]
  examples:
    - given: {at_uls: true, h: 60 cm, d: 55 cm, d_comp: 5 cm, N_uls: -200 kN, M_uls: 20 kN.m, A: 4 cm2, A_other: 2 cm2}
      expect: {value: 350.0 MPa, F1: 140.0 kN, F2: 60.0 kN}
    - given: {at_uls: true, h: 60 cm, d: 55 cm, d_comp: 5 cm, N_uls: -200 kN, M_uls: 20 kN.m, A: 4 cm2, A_other: 1 cm2}
      expect: 600.0 MPa

# Each layer must pass: enough steel in all is not enough.
- id: bael.combined.full_tension
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Section entièrement tendue à l'ELU, en: Section fully in tension at the ULS}
  subject: bending
  for: beam
  let:
    sigma_su: {value: "worst(max(case.first_way.sigma_su, case.second_way.sigma_su) for case in cases)", unit: MPa}
  applies: sigma_su > 0
  assumes:
    fr: Les barres des deux faces filent sur toute la longueur tendue.
    en: The bars of both faces run the whole length that is in tension.
  check: sigma_su <= fsu
  otherwise: {fr: Augmenter les aciers des deux faces., en: Add steel on both faces.}
  examples:
    - {given: {sigma_su: 434 MPa, fe: 500 MPa}, expect: pass}
    - {given: {sigma_su: 435 MPa, fe: 500 MPa}, expect: fail}
    - given:
        {b: 30 cm, h: 60 cm, bottom_face.d: 55 cm, top_face.d: 55 cm, bottom_face.A: 4 cm2, top_face.A: 2 cm2,
         stopped_share: 0, fc28: 25 MPa, fe: 500 MPa, Mu: 20 kN.m, cases: [{Nu: -200 kN, Nser: -150 kN},
         {Nu: -260 kN, Nser: -190 kN}]}
      expect: {status: fail, value: 450.0 MPa}
