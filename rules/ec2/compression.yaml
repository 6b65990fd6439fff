# Members in compression: slenderness, imperfections and second-order moments.

- id: ec2.column.effective_length.ideal_ends
  clause: 5.8.3.2(2), figure 5.7
  source: en
  basis: outside
  title: {fr: Longueur efficace selon les liaisons, en: Effective length by end conditions}
  table: {name: end_factors, file: end_factors.csv, axes: {ends: key}, categories: {ends: end_conditions}}
  examples:
    - {given: {ends: fixed_pinned}, expect: 0.7}

- id: ec2.column.effective_length
  clause: 5.8.3.2(2) et (3)
  source: en
  basis: outside
  force: should
  title: {fr: Longueur efficace, en: Effective length}
  for: compressed_member
  let:
    a: max(k1, 0.1)
    c: max(k2, 0.1)
    if_braced: 0.5 * sqrt((1 + a / (0.45 + a)) * (1 + c / (0.45 + c)))
    if_unbraced: max(sqrt(1 + 10 * a * c / (a + c)), (1 + a / (1 + a)) * (1 + c / (1 + c)))
  defines: {name: l0, unit: m}
  value: height * (end_factors(ends).factor if not given(k1) else if_braced if braced else if_unbraced)
  examples:
    - {given: {height: 3 m, ends: cantilever}, expect: 6.00 m}
    - {given: {height: 3 m, k1: 0, k2: 0.45, braced: true}, expect: 1.997 m}
    - {given: {height: 3 m, k1: 1, k2: 1, braced: false}, expect: 7.348 m}
    - {given: {height: 3 m, k1: 1, k2: 0, braced: false}, expect: 4.909 m}

- id: ec2.column.effective_length.sway
  clause: 5.8.3.2(2)
  source: en
  basis: outside
  title: {fr: Longueur efficace d'un élément non contreventé, en: Effective length of an unbraced member}
  subject: analysis
  for: compressed_member
  applies: not braced
  scope: l0 >= height and not (given(ends) and ends == "pinned")
  guards: [l0]
  otherwise: {fr: Ces liaisons supposent un élément contreventé., en: These end conditions assume a braced member.}
  examples:
    - {given: {braced: false, height: 3 m, ends: fixed_sway}, expect: pass}
    - {given: {braced: false, height: 3 m, ends: fixed}, expect: out_of_scope}

- id: ec2.column.effective_length.braced
  clause: 5.8.3.2(2)
  source: en
  basis: outside
  title: {fr: Longueur efficace d'un élément contreventé, en: Effective length of a braced member}
  subject: analysis
  for: compressed_member
  applies: braced
  scope: l0 >= height / 2 and not (given(ends) and ends in ("cantilever", "fixed_sway"))
  guards: [l0]
  otherwise:
    fr: Un élément dont la tête peut se déplacer n'est pas contreventé. S'il est tenu entre ses extrémités, le décrire par tronçons.
    en: A member whose top can sway is not braced. If it is held between its ends, describe each length of it.
  examples:
    - {given: {braced: true, height: 3 m, ends: fixed}, expect: pass}
    - {given: {braced: true, height: 3 m, ends: cantilever}, expect: out_of_scope}
    - {given: {braced: true, height: 8 m, l0: 1 m}, expect: out_of_scope}
    - {given: {braced: true, height: 3 m, l0: 1.45 m}, expect: out_of_scope}

- id: ec2.column.min_eccentricity
  clause: 6.1(4)
  source: en
  basis: outside
  title: {fr: Excentricité minimale, en: Minimum eccentricity}
  for: bending_plane
  defines: {name: e0, unit: mm}
  value: max(depth / 30, 20[mm])
  examples:
    - {given: {h: 30 cm}, expect: 20 mm}
    - {given: {h: 90 cm}, expect: 30 mm}

- id: ec2.column.imperfection
  clause: 5.2(5) et (7)
  source: en
  basis: outside
  title: {fr: Excentricité d'imperfection, en: Eccentricity from imperfections}
  for: compressed_member
  let:
    theta_i: clamp(2 / sqrt(height / 1[m]), 2/3, 1) / 200
  defines: {name: ei, unit: mm}
  value: theta_i * l0 / 2
  examples:
    - {given: {height: 3 m, l0: 3 m, braced: true}, expect: 7.50 mm}
    - {given: {height: 6.25 m, l0: 12.5 m, braced: true}, expect: 25.0 mm}
    - {given: {height: 16 m, l0: 18 m, braced: true}, expect: 30.0 mm}

- id: ec2.column.slenderness_limit.slenderness
  clause: 5.8.3.2(1)
  source: en
  basis: outside
  title: {fr: Élancement, en: Slenderness}
  for: bending_plane
  defines: {name: slenderness, unit: "-"}
  value: l0 * (4 if is_round else sqrt(12)) / depth
  examples:
    - {given: {height: 3 m, l0: 3 m, h: 30 cm, braced: true}, expect: 34.64}
    - {given: {height: 3 m, l0: 3 m, diameter: 30 cm, braced: true}, expect: 40.00}

- id: ec2.column.slenderness_limit.axial_ratio
  clause: 5.8.3.1(1)
  source: en
  basis: outside
  title: {fr: Effort normal relatif, en: Relative axial force}
  for: bending_plane
  defines: {name: n_rel, unit: "-"}
  value: Nu / (Ac * fcd)
  examples:
    - {given: {Nu: 750 kN, b: 30 cm, h: 30 cm, fck: 25 MPa}, expect: 0.500}

- id: ec2.column.slenderness_limit.steel_ratio
  clause: 5.8.3.1(1)
  source: en
  basis: outside
  title: {fr: Ratio mécanique d'armatures, en: Mechanical steel ratio}
  for: compressed_member
  defines: {name: omega, unit: "-"}
  value: As * fyd / (Ac * fcd)
  examples:
    - {given: {As: 6.9 cm2, b: 30 cm, h: 30 cm, fck: 25 MPa, fyk: 500 MPa}, expect: 0.200}

- id: ec2.column.design_moment.larger_end
  clause: 5.8.8.2(2)
  source: en
  basis: outside
  title: {fr: "Plus grand moment d'extrémité, imperfection comprise", en: "Larger end moment, imperfection included"}
  for: bending_plane
  defines: {name: M02i, unit: [kN.m, kN.m/m]}
  value: M02 + Nu * ei
  examples:
    - {given: {Mu_h: -30 kN.m, Nu: 1000 kN, ei: 20 mm}, expect: 50.0 kN.m}

- id: ec2.column.design_moment.smaller_end
  clause: 5.8.8.2(2)
  source: en
  basis: outside
  title: {fr: "Autre moment d'extrémité, imperfection comprise", en: "Other end moment, imperfection included"}
  for: bending_plane
  defines: {name: M01i, unit: [kN.m, kN.m/m]}
  value: clamp(rm, -1, 1) * M02 + Nu * ei
  examples:
    - {given: {Mu_h: 30 kN.m, rm_h: -0.5, Nu: 1000 kN, ei: 20 mm}, expect: 5.00 kN.m}
    - {given: {Mu_h: 30 kN.m, rm_h: 1.5, Nu: 1000 kN, ei: 20 mm}, expect: 50.0 kN.m}
    - {given: {Mu_h: 30 kN.m, rm_h: -1.5, Nu: 1000 kN, ei: 20 mm}, expect: -10.0 kN.m}

- id: ec2.column.slenderness_limit
  clause: 5.8.3.1(1)
  source: en
  basis: outside
  force: should
  title: {fr: Élancement dispensant du second ordre, en: Slenderness that waives second-order effects}
  subject: analysis
  for: bending_plane
  applies: general_method
  defines: {name: first_order_only, boolean: true}
  let:
    A: 1 / (1 + 0.2 * phi_ef) if given(phi_ef) else 0.7
    B: sqrt(1 + 2 * omega)
    C: 1.7 - M01i / M02i if braced and M02 > Nu * ei else 0.7
  check: slenderness < 20 * A * B * C / sqrt(n_rel)
  otherwise:
    fr: Le moment du second ordre est compté (ec2.column.design_moment).
    en: The second-order moment is counted (ec2.column.design_moment).
  examples:
    - {given: {slenderness: 20, omega: 0.22, n_rel: 0.25, braced: false}, expect: {status: pass, limit: 23.52}}
    - given:
        {slenderness: 60, omega: 0.22, n_rel: 1, braced: true, phi_ef: 1.25, M01i: -10 kN.m, M02i: 20 kN.m,
         Mu_h: 15 kN.m, Nu: 250 kN, ei: 20 mm}
      expect: {status: fail, limit: 42.24}

# Nominal curvature. The effective depth is that of all the steel: h/2 plus its radius of gyration.
- id: ec2.column.design_moment.second_order
  clause: 5.8.8.2 et 5.8.8.3
  source: en
  basis: outside
  title: {fr: Moment du second ordre, en: Second-order moment}
  for: bending_plane
  let:
    d: depth / 2 + (depth / 2 - d1) * sqrt(2 * As_face / As)
    Kr: clamp((1 + omega - n_rel) / (0.6 + omega), 0, 1)
    Kphi: max(1 + (0.35 + fck / 200[MPa] - slenderness / 150) * phi_ef, 1)
    c: 8 if rm >= 1 and M02 > 0 else 10
  defines: {name: M2, unit: [kN.m, kN.m/m]}
  value: 0 if first_order_only else Nu * Kr * Kphi * fyd / (Es * 0.45 * d) * l0**2 / c
  examples:
    - given:
        {first_order_only: false, Nu: 1000 kN, height: 5 m, l0: 5 m, braced: true, d: 25 cm, omega: 0.2, n_rel: 0.8,
         slenderness: 45, phi_ef: 2, fck: 30 MPa, fyk: 500 MPa}
      expect: {value: 33.82 kN.m, Kr: 0.500, Kphi: 1.40}
    - given:
        {first_order_only: false, Nu: 1000 kN, Mu_h: 10 kN.m, height: 5 m, l0: 5 m, braced: true, d: 25 cm, Kr: 1, Kphi: 1,
         fyk: 500 MPa}
      expect: 60.39 kN.m
    - {given: {h: 30 cm, d1: 5 cm, bars: 8HA16, first_order_only: true}, expect: {d: 22.07 cm}}
    - given:
        {first_order_only: false, Nu: 450 kN, Mu_h: 10 kN.m, rm_h: 0.5, height: 7 m, l0: 7 m, braced: true, d: 25 cm,
         omega: 0.2, n_rel: 0.3, slenderness: 81, phi_ef: 2, fck: 25 MPa, fyk: 500 MPa}
      expect: 42.61 kN.m

- id: ec2.column.design_moment.with_imperfection
  clause: "5.8.8.2"
  source: en
  basis: outside
  title: {fr: "Moment total, avant l'excentricité minimale", en: "Total moment, before the minimum eccentricity"}
  for: bending_plane
  let:
    M0: max(0.6 * M02i + 0.4 * M01i, 0.4 * M02i) if braced else M02i
  defines: {name: M_total, unit: [kN.m, kN.m/m]}
  value: max(M0 + M2, M02i)
  examples:
    - {given: {braced: true, M02i: 50 kN.m, M01i: 25 kN.m, M2: 30 kN.m}, expect: 70.0 kN.m}
    - {given: {braced: true, M02i: 50 kN.m, M01i: -40 kN.m, M2: 40 kN.m}, expect: 60.0 kN.m}
    - {given: {braced: false, M02i: 50 kN.m, M2: 30 kN.m}, expect: 80.0 kN.m}

- id: ec2.column.design_moment
  clause: 5.8.8 et 6.1(4)
  source: en
  basis: outside
  title: {fr: Moment de calcul, en: Design moment}
  for: bending_plane
  defines: {name: M_Ed, unit: [kN.m, kN.m/m]}
  value: max(M_total, Nu * e0)
  examples:
    - {given: {M_total: 10 kN.m, Nu: 1000 kN, h: 30 cm}, expect: 20.0 kN.m}
