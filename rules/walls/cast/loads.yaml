# From the actions on a whole wall to the load on its worst strip.

# The last row is the least permanent load with the wind, which the sources leave out and which governs tension.
- id: walls.cast.load_combinations.factors
  clause: combinaisons d'actions
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Coefficients des combinaisons, en: Factors of the combinations}
  table:
    name: wall_load_factors
    file: load_factors.csv
    axes: {combination: key}
    categories: {combination: wall_combination}
  examples:
    - {given: {combination: gravity}, expect: {gamma_g: 1.35, gamma_q: 1.5, gamma_w: 0}}
    - {given: {combination: with_wind}, expect: {gamma_g: 1.35, gamma_q: 1.5, gamma_w: 1}}
    - {given: {combination: wind_leading}, expect: {gamma_g: 1.35, gamma_q: 1, gamma_w: 1.5}}
    - {given: {combination: light}, expect: {gamma_g: 1, gamma_q: 0, gamma_w: 1.5}}

- id: walls.cast.load_combinations.situation
  clause: combinaisons d'actions
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Situation de calcul conforme aux actions, en: Design situation that suits the actions}
  subject: loads
  for: wall_case
  applies: by_actions
  scope: situation == "accidental" if given(M_seismic) else situation == "fundamental"
  otherwise:
    fr: Le séisme, et lui seul, va avec la situation accidentelle. Décrire un élément par situation.
    en: An earthquake, and it alone, goes with the accidental situation. Describe one element for each situation.
  examples:
    - {given: {Pg: 1 MN, Pq: 0 MN}, expect: pass}
    - {given: {Pg: 1 MN, Pq: 0 MN, situation: accidental}, expect: out_of_scope}
    - {given: {Pg: 1 MN, Pq: 0 MN, M_seismic: 1 MN.m, V_seismic: 0.1 MN, gamma_A: 0.2}, expect: out_of_scope}

# The increase is due on the floor reactions. It is put on the whole load, the wall's own weight included.
- id: walls.cast.continuity_increase
  clause: sollicitations
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Majoration pour la continuité des planchers, en: Increase for the continuity of the floors}
  for: wall_case
  defines: {name: k_c, unit: "-"}
  value: >-
    1 if not given(floor_continuity) else 1.15 if floor_continuity == "middle_of_two"
    else 1.10 if floor_continuity == "next_to_edge" else 1
  examples:
    - {given: {Pg: 1 MN, Pq: 0 MN, floor_continuity: middle_of_two}, expect: 1.15}
    - {given: {Pg: 1 MN, Pq: 0 MN, floor_continuity: next_to_edge}, expect: 1.10}
    - {given: {Pg: 1 MN, Pq: 0 MN, floor_continuity: other}, expect: 1.00}
    - {given: {Pg: 1 MN, Pq: 0 MN}, expect: 1.00}

- id: walls.cast.load_combinations
  clause: combinaisons d'actions
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Effort normal ultime du mur, en: Ultimate axial force on the wall}
  for: wall_combined
  within: [walls.cast.load_combinations.situation]
  defines: {name: P, unit: kN}
  let:
    gamma_g: 1 if given(M_seismic) else wall_load_factors(combination).gamma_g
    gamma_q: gamma_A if given(M_seismic) else wall_load_factors(combination).gamma_q
  value: Pg if combination == "light" else k_c * (gamma_g * Pg + gamma_q * Pq)
  examples:
    - {at: gravity, given: {Pg: 1845 kN, Pq: 285 kN}, expect: 2918 kN}
    - {at: wind_leading, given: {Pg: 1845 kN, Pq: 285 kN}, expect: 2776 kN}
    - {at: gravity, given: {Pg: 1000 kN, Pq: 100 kN, floor_continuity: next_to_edge}, expect: 1650 kN}
    - {at: light, given: {Pg: 1845 kN, Pq: 285 kN, floor_continuity: next_to_edge}, expect: 1845 kN}
    - at: gravity
      given: {Pg: 1000 kN, Pq: 500 kN, M_seismic: 1 MN.m, V_seismic: 0.1 MN, gamma_A: 0.2, situation: accidental}
      expect: 1100 kN

- id: walls.cast.load_combinations.moment
  clause: combinaisons d'actions
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Moment ultime dans le plan, en: Ultimate moment in the plane}
  for: wall_combined
  defines: {name: M, unit: kN.m}
  value: >-
    abs(M_seismic) if given(M_seismic) else wall_load_factors(combination).gamma_w * abs(M_wind) if given(M_wind)
    else 0[kN.m]
  examples:
    - {at: wind_leading, given: {Pg: 1 MN, Pq: 0 MN, M_wind: -1332.5 kN.m, V_wind: 115 kN}, expect: 1999 kN.m}
    - {at: light, given: {Pg: 1 MN, Pq: 0 MN, M_seismic: 800 kN.m, V_seismic: 90 kN, gamma_A: 0.2}, expect: 800 kN.m}

- id: walls.cast.load_combinations.shear
  clause: combinaisons d'actions
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Effort tranchant ultime dans le plan, en: Ultimate shear in the plane}
  for: wall_combined
  defines: {name: V, unit: kN}
  value: >-
    abs(V_seismic) if given(M_seismic) else wall_load_factors(combination).gamma_w * abs(V_wind) if given(M_wind)
    else 0[kN]
  examples:
    - {at: wind_leading, given: {Pg: 1 MN, Pq: 0 MN, M_wind: 1332.5 kN.m, V_wind: -115 kN}, expect: 172.5 kN}
    - {at: light, given: {Pg: 1 MN, Pq: 0 MN, M_seismic: 800 kN.m, V_seismic: 90 kN, gamma_A: 0.2}, expect: 90.0 kN}

- id: walls.cast.strip_load.area
  clause: sollicitations
  source: "adets-2005, ch. 4, 6.5"
  title: {fr: Aire de la section en plan, en: Area of the section in plan}
  for: wall
  at: plan
  assumes:
    fr: L'effort normal s'applique au centre de gravité, et comprend la charge des raidisseurs comptés dans la section.
    en: The axial force acts at the centroid, and includes the load on any stiffeners that count in the section.
  defines: {name: B, unit: m2}
  value: h * length + B_1 + B_2
  examples:
    - given: &one_return {h: 15 cm, length: 3.65 m, held_sides: 1, stiffener_depth: 50 cm, stiffener_thickness: 15 cm}
      expect: 0.600 m2

- id: walls.cast.strip_load.centroid
  clause: sollicitations
  source: "adets-2005, ch. 4, 6.5"
  title: {fr: Distance du centre de gravité à la première extrémité, en: Distance from the centroid to the first end}
  for: wall
  at: plan
  defines: {name: v, unit: m}
  value: (h * length**2 / 2 + B_1 * t / 2 + B_2 * (length - t / 2)) / B
  examples:
    - {given: *one_return, expect: 1.672 m}
    - given: &two_returns {h: 20 cm, length: 4 m, held_sides: 2, stiffener_depth: 120 cm, stiffener_thickness: 20 cm}
      expect: 2.000 m

- id: walls.cast.strip_load.inertia
  clause: sollicitations
  source: "adets-2005, ch. 4, 6.5"
  title: {fr: Inertie de la section en plan, en: Inertia of the section in plan}
  for: wall
  at: plan
  defines: {name: I, unit: m4}
  value: h * length**3 / 3 + B_1 * t**2 / 3 + B_2 * (t**2 / 12 + (length - t / 2)**2) - B * v**2
  misprint:
    fr: L'exemple du guide ADETS intervertit deux chiffres (2,4134 pour 2,4314) et trouve 0,737 m⁴ au lieu de 0,755.
    en: The ADETS example transposes two digits (2.4134 for 2.4314) and finds 0.737 m⁴ in place of 0.755.
  examples:
    - {given: *one_return, expect: 0.7547 m4}
    - {given: *two_returns, expect: 2.512 m4}
    - {given: {<<: *two_returns, length: 2 m, stiffener_thickness: 80 cm}, expect: 0.7947 m4}

- id: walls.cast.strip_width
  clause: bandes de mur
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Largeur de la bande d'extrémité, en: Width of the end strip}
  for: wall_end
  defines: {name: d, unit: m}
  let:
    l_c: {value: "min(length, v + P * plan.I / (plan.B * M)) if M > 0 else length", unit: m}
  value: min(height / 2, 2 * l_c / 3)
  examples:
    - {given: {h: 20 cm, length: 4 m, height: 3 m, Pu: 1000 kN}, expect: 1.50 m}
    - given: &bent {h: 20 cm, length: 3 m, height: 4 m, Pu: 1200 kN, Mu_plane: 1800 kN.m, Vu_plane: 100 kN}
      expect: {value: 1.333 m, l_c: 2.00 m}

- id: walls.cast.strip_load
  clause: bandes de mur
  source: "adets-2005, ch. 4, 5.3,2 a et 6.5"
  basis: reconstructed
  title: {fr: Charge moyenne de la bande d'extrémité, en: Mean load on the end strip}
  for: wall_end
  defines: {name: N_mean, unit: kN/m}
  value: h * (P / plan.B + M * (v - d / 2) / plan.I)
  examples:
    - {given: *bent, expect: 1067 kN/m}

- id: walls.cast.strip_load.least
  clause: bandes de mur
  source: "adets-2005, ch. 4, 6.5"
  basis: reconstructed
  title: {fr: Plus petite charge à l'extrémité, en: Least load at the end}
  for: wall_end
  defines: {name: N_least, unit: kN/m}
  value: h * (P / plan.B - M * v / plan.I)
  examples:
    - {given: *bent, expect: -800 kN/m}

- id: walls.cast.strip_load.design
  clause: bandes de mur
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Charge de la bande la plus chargée, en: Load on the most loaded strip}
  for: wall_case
  defines: {name: N_strip, unit: kN/m}
  value: >-
    stated.N_max if by_resultants else p_u if not by_actions else gravity.N_max if not is_bent
    else max(gravity.N_max, with_wind.N_max, wind_leading.N_max, light.N_max)
  examples:
    - {given: {Nu: 400 kN/m}, expect: 400 kN/m}
    - {given: *bent, expect: 1067 kN/m}
    - {given: {h: 20 cm, length: 4 m, height: 3 m, Pg: 1000 kN, Pq: 100 kN}, expect: 375 kN/m}
    - given: &windy {h: 20 cm, length: 4 m, height: 3 m, Pg: 1000 kN, Pq: 100 kN, M_wind: 400 kN.m, V_wind: 50 kN}
      expect: 503.1 kN/m

- id: walls.cast.strip_load.lowest
  clause: bandes de mur
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Plus petite charge le long du mur, en: Least load along the wall}
  for: wall_case
  defines: {name: N_lowest, unit: kN/m}
  value: stated.N_min if by_resultants else light.N_min if by_actions else p_u
  examples:
    - {given: {Nu: 400 kN/m}, expect: 400 kN/m}
    - {given: *bent, expect: -800 kN/m}
    - {given: *windy, expect: 25.0 kN/m}
