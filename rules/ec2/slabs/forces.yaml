# The loads and forces of a slab. The Eurocode leaves the analysis free: these are the ADETS handbook's ways.

- id: ec2.slab.definition
  clause: 5.3.1(4)
  source: "adets-ec2, ch. 2, 2"
  title: {fr: Dalle au sens de l'Eurocode, en: A slab as the Eurocode defines it}
  subject: analysis
  for: [panel, flat_slab]
  scope: min(lx, ly) >= 5 * h
  examples:
    - {given: {lx: 1 m, ly: 4 m, h: 20 cm}, expect: pass}
    - {given: {lx: 0.99 m, ly: 4 m, h: 20 cm}, expect: out_of_scope}

- id: ec2.slab.definition.supports
  document: ADETS EC2
  clause: ch. 2, A 2.2,1
  source: "adets-ec2, ch. 2, A 2.2,1"
  title: {fr: Dalle sur quatre côtés ou sur deux côtés opposés, en: Slab on four sides or on two opposite sides}
  subject: analysis
  for: slab
  let:
    on_columns: support_w.on_columns or support_e.on_columns or support_s.on_columns or support_n.on_columns
  scope: not on_columns and not support_w.is_free and not support_e.is_free and support_s.is_free == support_n.is_free
  guards: [uses_table]
  otherwise:
    fr: >-
      Une dalle sur poteaux se décrit comme flat_slab. Les consoles et les dalles sur trois côtés ne sont pas
      encodées.
    en: Describe a slab on columns as a flat_slab. Cantilevers and slabs on three sides are not encoded.
  examples:
    - {given: {edges: hinged}, expect: pass}
    - {given: {edges: columns}, expect: out_of_scope}
    - {given: {edges: hinged, edge_n: free}, expect: out_of_scope}

- id: ec2.slab.analysis_method
  clause: 5.4 à 5.6
  source: "adets-ec2, ch. 2, 2.1,1"
  title: {fr: Méthode d'analyse, en: Method of analysis}
  subject: analysis
  for: [floor, ribbed_slab]
  manual:
    fr: >-
      Confirmer que les sollicitations viennent des combinaisons les plus défavorables, par une analyse admise, et que
      l'épaisseur convient au feu et à l'acoustique.
    en: >-
      Confirm that the forces come from the worst combinations, by an accepted analysis, and that the thickness suits
      fire and sound.

- id: ec2.slab.one_way
  clause: 5.3.1(5)
  source: "adets-ec2, ch. 2, 2"
  force: should
  title: {fr: La dalle porte dans un seul sens, en: The slab spans one way}
  for: panel
  defines: {name: one_way, boolean: true}
  value: free_sides or ly / lx > 2
  examples:
    - {given: {lx: 3 m, ly: 6 m}, expect: false}
    - {given: {lx: 3 m, ly: 6.1 m}, expect: true}

- id: ec2.slab.effective_span.at_support
  clause: 5.3.2.2(1), figure 5.4
  source: en
  basis: outside
  title: {fr: Part de l'appui comptée dans la portée, en: Part of the support counted in the span}
  for: bearing
  defines: {name: a_support, unit: cm}
  value: min(h, support_width) / 2 if given(support_width) else h / 2
  examples:
    - {given: {h: 20 cm, support_width: 15 cm}, expect: 7.5 cm}
    - {given: {h: 20 cm}, expect: 10.0 cm}

- id: ec2.slab.effective_span
  clause: 5.3.2.2(1)
  source: en
  basis: outside
  title: {fr: Portée utile suivant x, en: Effective span along x}
  for: panel
  defines: {name: lx_eff, unit: m}
  value: lx + support_w.a_support + support_e.a_support
  examples:
    - {given: {lx: 5.825 m, ly: 8.85 m, h: 20 cm, support_width_w: 20 cm, support_width_e: 15 cm}, expect: 6.000 m}

- id: ec2.slab.effective_span.y
  clause: 5.3.2.2(1)
  source: en
  basis: outside
  title: {fr: Portée utile suivant y, en: Effective span along y}
  for: panel
  defines: {name: ly_eff, unit: m}
  value: ly + support_s.a_support + support_n.a_support
  examples:
    - {given: {lx: 5.825 m, ly: 8.85 m, h: 20 cm}, expect: 9.050 m}

- id: ec2.slab.design_load.permanent_factor
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.2"
  title:
    fr: Coefficient des charges permanentes, en situation fondamentale
    en: Factor on permanent loads, in a fundamental situation
  for: spanning_member
  applies: situation == "fundamental"
  defines: {name: gamma_G, unit: "-"}
  value: 1.35
  examples:
    - {expect: 1.35}

- id: ec2.slab.design_load.imposed_factor
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.2"
  title: {fr: Coefficient des charges d'exploitation, en: Factor on imposed loads}
  for: spanning_member
  defines: {name: gamma_Q, unit: "-"}
  value: 1.5
  examples:
    - {expect: 1.50}

- id: ec2.slab.design_load
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.2 et 2.1,5.7"
  title: {fr: Charge répartie de calcul, en: Design uniform load}
  for: load_state
  defines: {name: p, unit: kN/m2}
  value: g + q if combination == "sls" else gamma_G * g + gamma_Q * q
  examples:
    - {at: uls, given: {g: 5.8 kN/m2, q: 4 kN/m2}, expect: 13.83 kN/m2}
    - {at: sls, given: {g: 5.8 kN/m2, q: 4 kN/m2}, expect: 9.80 kN/m2}

- id: ec2.slab.design_load.quasi_permanent
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.7"
  title: {fr: Charge quasi permanente, en: Quasi-permanent load}
  for: [panel, flexural_member]
  defines: {name: p_qp, unit: [kN/m2, kN/m]}
  value: g + psi2 * q
  examples:
    - {given: {g: 5.8 kN/m2, q: 4 kN/m2, psi2: 0.3}, expect: 7.00 kN/m2}

- id: ec2.slab.moment_table_scope.ratio
  document: ADETS EC2
  clause: ch. 2, A 2.2,1
  source: "adets-ec2, ch. 2, A 2.2,1"
  title: {fr: Rapport des portées utiles, en: Ratio of the effective spans}
  for: panel
  defines: {name: alpha, unit: "-"}
  value: min(lx_eff, ly_eff) / max(lx_eff, ly_eff)
  examples:
    - {given: {lx_eff: 6 m, ly_eff: 9.05 m}, expect: 0.663}

# Below the table's range, the slab is a one-way strip.
- id: ec2.slab.moment_table_scope
  document: ADETS EC2
  clause: ch. 2, A 2.2,1
  source: "adets-ec2, ch. 2, A 2.2,1"
  title: {fr: Le tableau des moments s'applique, en: The table of moments applies}
  for: panel
  defines: {name: uses_table, boolean: true}
  value: not free_sides and alpha >= 0.40
  examples:
    - {given: {edges: hinged, alpha: 0.40}, expect: true}
    - {given: {edges: hinged, alpha: 0.39}, expect: false}

- id: ec2.slab.moment_coefficients
  document: ADETS EC2
  clause: ch. 2, A 2.2,1, tableau A2.2,1
  source: "adets-ec2, ch. 2, A 2.2,1, tableau A2.2,1"
  title: {fr: Coefficients de moment d'un panneau articulé, en: Moment coefficients of a hinged panel}
  table: {name: plate_moments, file: moment_coefficients.csv, axes: {alpha: linear}}
  misprint:
    fr: >-
      Pour la flèche, à lx/ly = 0,45, le guide imprime µx = 0,1051. La règle prend 0,1063, que donne µx (1 + 0,2 µy) ;
      la série de Navier donne 0,1062.
    en: >-
      For deflection at lx/ly = 0.45, the handbook prints µx = 0.1051. The rule takes 0.1063, which µx (1 + 0.2 µy)
      gives; the Navier plate series gives 0.1062.
  examples:
    - {given: {alpha: 0.66298}, expect: {mu_x: 0.07336, mu_y: 0.3797, mu_x_def: 0.07889, mu_y_def: 0.5386}}

- id: ec2.slab.moment_x
  document: ADETS EC2
  clause: ch. 2, A 2.2,1
  source: "adets-ec2, ch. 2, A 2.2,1"
  title: {fr: Moment isostatique suivant la petite portée, en: Simply supported moment along the short span}
  for: load_state
  defines: {name: Mx, unit: kN.m/m}
  value: (plate_moments(alpha).mu_x if uses_table else 1/8) * p * lx_eff**2
  examples:
    - {given: {edges: hinged, lx_eff: 6 m, ly_eff: 9.05 m, p: 13.83 kN/m2}, expect: 36.52 kN.m/m}
    - {given: {edges: hinged, lx_eff: 2 m, ly_eff: 9 m, p: 10 kN/m2}, expect: 5.00 kN.m/m}

- id: ec2.slab.moment_y
  document: ADETS EC2
  clause: ch. 2, A 2.2,1
  source: "adets-ec2, ch. 2, A 2.2,1"
  title: {fr: Moment isostatique suivant la grande portée, en: Simply supported moment along the long span}
  for: load_state
  defines: {name: My, unit: kN.m/m}
  value: plate_moments(alpha).mu_y * Mx if uses_table else 0
  examples:
    - {given: {edges: hinged, lx_eff: 6 m, ly_eff: 9.05 m, p: 13.83 kN/m2}, expect: 13.87 kN.m/m}

- id: ec2.slab.moment_x.total
  document: ADETS EC2
  clause: ch. 2, A 2.2,2
  source: "adets-ec2, ch. 2, A 2.2,2"
  title:
    fr: Moment isostatique, charge concentrée comprise
    en: Simply supported moment, concentrated load included
  for: span_forces
  defines: {name: M0, unit: kN.m/m}
  value: M_uniform + (1 if combination == "sls" else gamma_Q) * M_point if has_point_load else M_uniform
  examples:
    - {given: {Mx: 20 kN.m/m, point_load: 10 kN, point_moment_x: 2 kN.m/m}, expect: 23.0 kN.m/m}
    - {at: sls, given: {Mx: 20 kN.m/m, point_load: 10 kN, point_moment_x: 2 kN.m/m}, expect: 22.0 kN.m/m}

# Deflection takes the simply supported moment for a Poisson's ratio of 0.2.
- id: ec2.slab.moment_x.deflection
  document: ADETS EC2
  clause: ch. 2, 2.1,5.7 d)
  source: "adets-ec2, ch. 2, 2.1,5.7 d)"
  title: {fr: Moment quasi permanent pour la flèche, en: Quasi-permanent moment for the deflection}
  for: panel
  at: deflection
  let:
    poisson: plate_moments(alpha).mu_x_def / plate_moments(alpha).mu_x if uses_table else 1
    My_def: {value: plate_moments(alpha).mu_y_def * poisson * sls.Mx * p_qp / sls.p, unit: kN.m/m}
  defines: {name: M_def, unit: kN.m/m}
  value: poisson * (span_x.Mqp if span_x.forces_given else sls.x.M0 * p_qp / sls.p)
  examples:
    - given: {edges: hinged, lx_eff: 6 m, ly_eff: 9.05 m, g: 5.8 kN/m2, q: 4 kN/m2, psi2: 0.3}
      expect: {value: 19.88 kN.m/m, My_def: 10.71 kN.m/m}
    - {given: {edges: hinged, lx_eff: 4 m, ly_eff: 12 m, g: 6 kN/m2, q: 2 kN/m2, psi2: 0.3}, expect: 13.20 kN.m/m}

- id: ec2.slab.moment_x.before_partitions
  clause: 7.4.1(5)
  source: en
  basis: outside
  title: {fr: Moment en place à la pose des cloisons, en: Moment in place when partitions are built}
  for: panel
  at: deflection
  defines: {name: M_early, unit: kN.m/m}
  value: span_x.Mser * min(g_before_partitions, g) / (g + q) if given(g_before_partitions) else 0
  examples:
    - {given: {span_x.Mser: 20 kN.m/m, g: 6 kN/m2, q: 4 kN/m2, g_before_partitions: 5 kN/m2}, expect: 10.0 kN.m/m}

- id: ec2.slab.shear_uniform_load
  document: ADETS EC2
  clause: ch. 2, A 2.2,3 1)
  source: "adets-ec2, ch. 2, A 2.2,3 1)"
  basis: reconstructed
  title: {fr: "Effort tranchant ultime, sens x", en: "Ultimate shear, along x"}
  for: slab
  applies: moments_from_loads
  let:
    Vx: uls.p * lx_eff / (2 + (alpha if uses_table else 0))
  defines: {name: Vu, unit: kN/m}
  value: Vx + Va if has_point_load else Vx
  examples:
    - {given: {edges: hinged, lx_eff: 4 m, ly_eff: 5 m, uls.p: 10 kN/m2}, expect: 14.29 kN/m}
    - given: {edges: hinged, lx_eff: 3 m, ly_eff: 9 m, uls.p: 10 kN/m2, point_load: 5 kN, Va: 20 kN/m}
      expect: 35.00 kN/m

- id: ec2.slab.shear_uniform_load.y
  document: ADETS EC2
  clause: ch. 2, A 2.2,3 1)
  source: "adets-ec2, ch. 2, A 2.2,3 1)"
  basis: reconstructed
  title: {fr: "Effort tranchant ultime, sens y", en: "Ultimate shear, along y"}
  for: panel
  let:
    Vy: uls.p * lx_eff / 3
  defines: {name: Vu_y, unit: kN/m}
  value: Vy + Vb if has_point_load else Vy
  examples:
    - {given: {lx_eff: 4 m, uls.p: 10 kN/m2, point_load: 5 kN, Vb: 20 kN/m}, expect: 33.33 kN/m}

# The source sets alpha = a/b for a > b, which underestimates Vb; symmetry asks for b/a. The load is not spread.
- id: ec2.slab.shear_patch_load
  document: ADETS EC2
  clause: ch. 2, A 2.2,3 2)
  source: "adets-ec2, ch. 2, A 2.2,3 2)"
  basis: reconstructed
  title: {fr: "Effort tranchant dû à la charge concentrée, sens x", en: "Shear from the concentrated load, along x"}
  for: panel
  defines: {name: Va, unit: kN/m}
  value: gamma_Q * point_load / (2 * b0 + a0 if a0 <= b0 else 3 * a0)
  examples:
    - {given: {point_load: 20 kN, a0: 40 cm, b0: 50 cm}, expect: 21.43 kN/m}
    - {given: {point_load: 20 kN, a0: 50 cm, b0: 40 cm}, expect: 20.00 kN/m}

- id: ec2.slab.shear_patch_load.y
  document: ADETS EC2
  clause: ch. 2, A 2.2,3 2)
  source: "adets-ec2, ch. 2, A 2.2,3 2)"
  basis: reconstructed
  title: {fr: "Effort tranchant dû à la charge concentrée, sens y", en: "Shear from the concentrated load, along y"}
  for: panel
  defines: {name: Vb, unit: kN/m}
  value: gamma_Q * point_load / (3 * b0 if a0 <= b0 else 2 * a0 + b0)
  misprint:
    fr: >-
      Pour a > b, le guide pose α = a/b, ce qui sous-estime Vb. La règle prend b/a, par symétrie et comme son édition
      BAEL.
    en: >-
      For a > b the handbook sets α = a/b, which underestimates Vb. The rule takes b/a, by symmetry and as its BAEL
      edition does.
  examples:
    - {given: {point_load: 20 kN, a0: 40 cm, b0: 50 cm}, expect: 20.00 kN/m}
    - {given: {point_load: 20 kN, a0: 50 cm, b0: 40 cm}, expect: 21.43 kN/m}
