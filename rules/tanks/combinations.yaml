# The combinations, as a calculator. Effects are in any one unit, positive in the sense that is checked; a variable
# action counts only where it is adverse, which covers the empty tank.

- id: tanks.combinations.uls_fundamental
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Combinaisons fondamentales à l'ELU, en: Fundamental combinations at the ULS}
  for: tank_actions
  defines: {name: S_uls, unit: "-"}
  let:
    Wu: 1.2 * max(W, 0)
    C1: 1.35 * G + 1.5 * max(Q, 0) + max(Wu, Sn) + max(T, 0)
    C2: 1.35 * G + 1.5 * Wu + 1.3 * max(Q, 0) + 0.8 * max(T, 0)
    C3: G + 1.5 * Wu + 0.8 * max(T, 0)
  value: max(C1, C2, C3)
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,1 a
      source: "adets-2005, ch. 7, 3.1,1 a"
      let:
        C1: 1.35 * G + 1.5 * (max(Q, 0) + 0.6 * max(T, 0)) + Wu + max(Sn, 0)
        C2: 1.35 * G + 1.5 * Wu + 1.3 * (max(Q, 0) + 0.6 * max(T, 0))
        C3: G + 1.5 * Wu + 0.78 * max(T, 0)
  examples:
    - {edition: "1990", given: {G: 10, Q: 20, W: 5, Sn: 4, T: 10}, expect: {value: 59.5, C2: 56.5, C3: 27.0}}
    - {edition: "1998", given: {G: 10, Q: 20, W: 5, Sn: 4, T: 10}, expect: {value: 62.5, C2: 56.3, C3: 26.8}}
    - {given: {G: -10, Q: -20, W: 10, Sn: 0, T: 0}, expect: 8.0}

- id: tanks.combinations.uls_accidental
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Combinaison accidentelle, en: Accidental combination}
  for: tank_actions
  defines: {name: C4, unit: "-"}
  value: G + max(Q, 0) + FA + 0.6 * max(T, 0)
  editions:
    "1998": &adets {clause: "ADETS ch. 7, 3.1,1 a", source: "adets-2005, ch. 7, 3.1,1 a"}
  examples:
    - {given: {G: 10, Q: 20, FA: 7, T: 10}, expect: 43.0}

- id: tanks.combinations.sls
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Combinaisons à l'ELS, en: Combinations at the SLS}
  for: tank_actions
  defines: {name: S_sls, unit: "-"}
  let:
    C5: G + max(Q, 0) + max(T, 0)
    C6: G + max(Q, 0) + max(W, 0) + 0.6 * max(T, 0)
  value: max(C5, C6)
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,1 a
      source: "adets-2005, ch. 7, 3.1,1 a"
      assumes:
        fr: Telles qu'imprimées, les combinaisons de service de 1998 ne cumulent pas le vent et la cuve pleine.
        en: As printed, no service combination of 1998 has wind on a full tank.
      let:
        C6: G + max(W, 0) + max(Sn, 0) + 0.6 * max(T, 0)
  examples:
    - {edition: "1990", given: {G: 10, Q: 20, W: 5, T: 10}, expect: {value: 41.0, C5: 40.0}}
    - {edition: "1998", given: {G: 10, Q: 20, W: 5, Sn: 4, T: 10}, expect: {value: 40.0, C6: 25.0}}

# The same combinations in a wall that carries only its liquid and the effect of temperature.
- id: tanks.combinations.sls.inner_face
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Moment de service tendant la face intérieure, en: Service moment that stretches the inner face}
  for: tank_full
  defines: {name: M_inner, unit: kN.m/m}
  assumes:
    fr: >-
      La paroi, d'épaisseur constante, est libre en tête et ne porte que le liquide et l'effet de la température. Les
      autres actions se donnent dans « cases ».
    en: >-
      The wall is of constant thickness, free at the top, and carries only the liquid and the effect of temperature.
      Other actions are given in 'cases'.
  value: M_liquid_inner + M_thermal
  editions: {"1998": *adets}
  examples:
    - {given: {M_liquid_inner: 12 kN.m/m, M_thermal: 5 kN.m/m}, expect: 17 kN.m/m}
    - at: full_y
      given: {part: wall, method: cantilever, base: fixed, liquid: water, liquid_depth: 3 m, M_thermal: 2 kN.m/m}
      expect: 47.0 kN.m/m

- id: tanks.combinations.sls.outer_face
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Moment de service tendant la face extérieure, en: Service moment that stretches the outer face}
  for: tank_full
  defines: {name: M_outer, unit: kN.m/m}
  value: max(M_liquid_outer, 0) + M_thermal
  editions: {"1998": *adets}
  examples:
    - {given: {M_liquid_outer: 12 kN.m/m, M_thermal: 5 kN.m/m}, expect: 17 kN.m/m}
    - {given: {M_liquid_outer: -12 kN.m/m, M_thermal: 5 kN.m/m}, expect: 5 kN.m/m}
    - at: full_y
      given: {part: wall, shape: circular, base: hinged, M_span: 4 kN.m/m, M_thermal: 2 kN.m/m}
      expect: 6.0 kN.m/m

- id: tanks.combinations.uls_fundamental.shear
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Effort tranchant ultime dû au liquide, en: Ultimate shear from the liquid}
  for: tank_full
  defines: {name: Vu, unit: kN/m}
  value: 1.5 * V_liquid
  editions: {"1998": *adets}
  examples:
    - {given: {V_liquid: 40 kN/m}, expect: 60.0 kN/m}
    - at: full_y
      given: {part: wall, method: cantilever, base: fixed, liquid: water, liquid_depth: 3 m}
      expect: 67.5 kN/m

- id: tanks.combinations.uls_fundamental.tension
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Traction ultime, en: Ultimate tension}
  for: tank_strip
  defines: {name: Nu, unit: kN/m}
  value: tension_u if has_uls else 1.5 * N
  editions: {"1998": *adets}
  examples:
    - {given: {N: 40 kN/m, has_uls: false}, expect: 60.0 kN/m}
    - {at: cases, given: {part: raft, tension: -100 kN/m}, expect: missing_data}
