# The moments of a panel hinged on its edges.

- id: bael.slab.moment_coefficients
  clause: annexe E3
  source: "adets-2005, ch. 2, 5.2,1"
  title: {fr: Coefficients de moment d'un panneau articulé, en: Moment coefficients of a hinged panel}
  table: {name: moment_coefficients, file: moment_coefficients.csv, axes: {alpha: linear}}
  misprint:
    fr: >-
      Pour la flèche, à lx/ly = 0,45, le guide imprime µx = 0,1051. La règle prend 0,1063, que donne µx (1 + 0,2 µy) ;
      la série de Navier donne 0,1062.
    en: >-
      For deflection at lx/ly = 0.45, the handbook prints µx = 0.1051. The rule takes 0.1063, which µx (1 + 0.2 µy)
      gives; the Navier plate series gives 0.1062.
  examples:
    - {given: {alpha: 0.70}, expect: {mu_x: 0.0684, mu_y: 0.4320, mu_x_def: 0.0743, mu_y_def: 0.5817}}
    - {given: {alpha: 0.779661}, expect: {mu_x: 0.05854, mu_y: 0.5612}}
    - {given: {alpha: 0.39}, expect: out_of_scope}

- id: bael.slab.moment_x
  clause: annexe E3
  source: "adets-2005, ch. 2, 5.2,1"
  title: {fr: Moment au centre suivant la petite portée, en: Centre moment along the short span}
  for: load_state
  applies: two_way
  defines: {name: Mx, unit: kN.m/m}
  value: moment_coefficients(alpha).mu_x * p * lx**2
  examples:
    - {given: {lx: 6.20 m, ly: 8.85 m, p: 10 kN/m2}, expect: 26.27 kN.m/m}

- id: bael.slab.moment_y
  clause: annexe E3
  source: "adets-2005, ch. 2, 5.2,1"
  title: {fr: Moment au centre suivant la grande portée, en: Centre moment along the long span}
  for: load_state
  defines: {name: My, unit: kN.m/m}
  value: moment_coefficients(alpha).mu_y * Mx if two_way else 0
  examples:
    - {given: {lx: 6.20 m, ly: 8.85 m, edges: hinged, p: 10 kN/m2}, expect: 11.37 kN.m/m}
    - {given: {lx: 3 m, ly: 9 m, edges: hinged, p: 10 kN/m2}, expect: 0 kN.m/m}

- id: bael.slab.one_way.moment
  clause: A.5.2,1
  source: "adets-2005, ch. 2, 2.1,3"
  title: {fr: Moment isostatique d'une poutre-dalle, en: Simply supported moment of a one-way slab}
  for: load_state
  applies: not two_way
  defines: {name: Mx, unit: kN.m/m}
  value: p * lx**2 / 8
  examples:
    - {given: {lx: 4 m, p: 30 kN/m2}, expect: 60.0 kN.m/m}

- id: bael.slab.concentrated_load_moments.total
  document: ADETS 2005
  clause: ch. 2, 5.2,2
  source: "adets-2005, ch. 2, 5.2,2"
  basis: lost
  title: {fr: "Moment isostatique, charge concentrée comprise", en: "Simply supported moment, concentrated load included"}
  for: span_forces
  defines: {name: M0, unit: kN.m/m}
  value: M_uniform + gamma_q * M_point if has_point_load else M_uniform
  examples:
    - {given: {Mx: 20 kN.m/m, point_load: 10 kN, point_moment_x: 2 kN.m/m}, expect: 23.0 kN.m/m}
    - {given: {Mx: 20 kN.m/m, point_load: 10 kN}, expect: missing_data}

- id: bael.slab.concentrated_load_moments
  document: ADETS 2005
  clause: ch. 2, 5.2,2
  source: "adets-2005, ch. 2, 5.2,2"
  basis: lost
  title: {fr: Moments dus à la charge concentrée, en: Moments from the concentrated load}
  subject: analysis
  for: floor
  applies: has_point_load
  manual:
    fr: Confirmer la lecture des abaques de Pigeaud, et la décomposition en rectangles centrés si la charge est excentrée.
    en: Confirm the readings of the Pigeaud charts, and the centred rectangles that stand for an off-centre load.
