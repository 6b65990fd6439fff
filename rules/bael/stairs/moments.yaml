# The forces in a waist. `x` runs on plan from the foot, and compression is positive.

- id: bael.stair.flight_forces
  document: ADETS 2005
  clause: ch. 7, 2.3,2, formules 7.13
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Moment à l'abscisse x, en: Moment at x}
  for: stair_state
  applies: x <= l
  defines: {name: M_x, unit: kN.m/m}
  value: p * x * (l - x) / 2
  examples:
    - {given: {p: 10 kN/m2, l: 3 m, x: 1 m}, expect: 10.0 kN.m/m}

- id: bael.stair.flight_forces.shear
  document: ADETS 2005
  clause: ch. 7, 2.3,2, formules 7.13
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Effort tranchant à l'abscisse x, en: Shear at x}
  for: stair_state
  applies: x <= l
  defines: {name: V_x, unit: kN/m}
  value: p * (l / 2 - x) * cos(pitch_angle)
  examples:
    - {given: {p: 10 kN/m2, l: 3 m, x: 0.5 m, pitch_angle: 30 deg}, expect: 8.66 kN/m}

- id: bael.stair.flight_forces.axial
  document: ADETS 2005
  clause: ch. 7, 2.3,2, formules 7.13
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Effort normal à l'abscisse x, en: Axial force at x}
  for: stair_state
  applies: x <= l and ends != "leaning"
  defines: {name: N_x, unit: kN/m}
  value: p * (l / 2 - x) * sin(pitch_angle)
  examples:
    - {given: {p: 10 kN/m2, l: 3 m, x: 3 m, pitch_angle: 30 deg, ends: simple}, expect: -7.50 kN/m}
    - {given: {p: 10 kN/m2, l: 3 m, x: 0.5 m, pitch_angle: 30 deg, ends: simple}, expect: 5.00 kN/m}

- id: bael.stair.leaning_flight_forces
  document: ADETS 2005
  clause: ch. 7, 2.3,2, formule 7.14
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Effort normal d'une volée adossée à l'abscisse x, en: Axial force of a leaning flight at x}
  for: stair_state
  applies: x <= l and ends == "leaning"
  defines: {name: N_x, unit: kN/m}
  value: p * (l / 2 - x) * sin(pitch_angle) + p * l / (2 * sin(pitch_angle))
  misprint:
    fr: >-
      Le dernier terme est imprimé sous deux formes, H cos θ et p l / (2 sin θ). La seconde est retenue : elle seule
      équilibre la réaction verticale p l du pied.
    en: >-
      The last term is printed in two forms, H cos θ and p l / (2 sin θ). The second is taken: it alone balances the
      vertical reaction p l at the foot.
  examples:
    - {given: {p: 10 kN/m2, l: 3 m, x: 0 m, pitch_angle: 30 deg, ends: leaning}, expect: 37.50 kN/m}

- id: bael.stair.leaning_flight_forces.thrust
  document: ADETS 2005
  clause: ch. 7, 2.3,2, formule 7.14
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Poussée d'une volée adossée sur chaque appui, en: Thrust of a leaning flight on each support}
  for: stair_state
  applies: ends == "leaning"
  defines: {name: H, unit: kN/m}
  let:
    R: {value: p * l, unit: kN/m}
  value: R / (2 * tan(pitch_angle))
  examples:
    - {given: {p: 10 kN/m2, l: 3 m, pitch_angle: 30 deg, ends: leaning}, expect: {value: 25.98 kN/m, R: 30.0 kN/m}}

# The thrust has a lever arm about the kink, which these formulas leave out.
- id: bael.stair.leaning_flight_forces.no_landing
  document: ADETS 2005
  clause: ch. 7, 2.3,2, formule 7.14
  source: "adets-2005, ch. 7, 2.3,2"
  title: {fr: Volée adossée sans palier dans sa portée, en: A leaning flight with no landing in its span}
  subject: analysis
  for: stair
  applies: ends == "leaning"
  scope: l <= risers * gm
  otherwise: {fr: Calculer à part la volée et son palier., en: Analyse the flight and its landing separately.}
  examples:
    - {given: {ends: leaning, going: 30 cm, risers: 9}, expect: pass}
    - {given: {ends: leaning, going: 30 cm, risers: 9, span: 2.8 m}, expect: out_of_scope}

- id: bael.stair.design_moment.simple_span
  document: ADETS 2005
  clause: ch. 7, 2.3,2
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Moment isostatique, en: Simply supported moment}
  for: stair_state
  defines: {name: M0, unit: kN.m/m}
  value: p * l**2 / 8
  examples:
    - {given: {p: 10 kN/m2, l: 3 m}, expect: 11.25 kN.m/m}

- id: bael.stair.design_moment
  document: ADETS 2005
  clause: ch. 7, 2.3,2 et 2.3,3
  source: "adets-2005, ch. 7, 2.3,2 et 2.3,3"
  basis: reconstructed
  title: {fr: Moment en travée, en: Span moment}
  for: stair_state
  defines: {name: Mt, unit: kN.m/m}
  value: p * l**2 / 10 if ends == "partly_fixed" else M0
  examples:
    - {given: {p: 13.966 kN/m2, l: 2.07 m, ends: partly_fixed}, expect: 5.98 kN.m/m}
    - {given: {p: 10 kN/m2, l: 3 m, ends: simple}, expect: 11.25 kN.m/m}

# The source relieves the span and states no support moment. The supports take what the forfaitaire sum leaves them.
- id: bael.stair.design_moment.supports
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: "Moment sur appuis, en valeur absolue", en: "Support moment, as a magnitude"}
  for: stair_state
  defines: {name: Ma, unit: kN.m/m}
  value: max(1 + 0.3 * q / (g + q), 1.05) * M0 - Mt if ends == "partly_fixed" else 0
  examples:
    - {given: {g: 5 kN/m2, q: 5 kN/m2, M0: 10 kN.m/m, Mt: 8 kN.m/m, ends: partly_fixed}, expect: 3.50 kN.m/m}
    - {given: {g: 9 kN/m2, q: 1 kN/m2, M0: 10 kN.m/m, Mt: 8 kN.m/m, ends: partly_fixed}, expect: 2.50 kN.m/m}
    - {given: {ends: simple}, expect: 0 kN.m/m}

# Fully fixed ends would still leave a third of the moment in the span.
- id: bael.stair.design_moment.given_moments
  document: ADETS 2005
  clause: ch. 7, 2.3,2
  source: "adets-2005, ch. 7, 2.3,2"
  title: {fr: Moments donnés au moins égaux à ceux des charges, en: Given moments that carry the loads}
  subject: analysis
  for: stair
  applies: midspan.forces_given or support.forces_given
  let:
    k: 1 if ends == "partly_fixed" else 0
  scope: >-
    midspan.Mu + k * support.Mu >= uls.M0 and midspan.Mser + k * support.Mser >= sls.M0
    and midspan.Mu >= uls.M0 / 3 and midspan.Mser >= sls.M0 / 3
  otherwise: {fr: Corriger les moments ou les charges., en: Correct the moments or the loads.}
  examples:
    - {given: {ends: simple, Mu: 14 kN.m/m, Mser: 10 kN.m/m, uls.M0: 14 kN.m/m, sls.M0: 10 kN.m/m}, expect: pass}
    - given: {ends: simple, Mu: 13.9 kN.m/m, Mser: 10 kN.m/m, uls.M0: 14 kN.m/m, sls.M0: 10 kN.m/m}
      expect: out_of_scope
    - given: {ends: simple, Mu: 14 kN.m/m, Mser: 9.9 kN.m/m, uls.M0: 14 kN.m/m, sls.M0: 10 kN.m/m}
      expect: out_of_scope
    - given: &fixed
        {ends: partly_fixed, Mu: 5 kN.m/m, Mser: 3 kN.m/m, Mu_a: 10 kN.m/m, Mser_a: 6 kN.m/m, uls.M0: 15 kN.m/m,
         sls.M0: 9 kN.m/m}
      expect: pass
    - {given: {<<: *fixed, Mu_a: 9.9 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *fixed, Mu: 4.9 kN.m/m, Mu_a: 12 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *fixed, Mser: 2.9 kN.m/m, Mser_a: 8 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *fixed, Mu: 6 kN.m/m, Mser: 4 kN.m/m}, expect: pass}

- id: bael.stair.combined_bending
  document: ADETS 2005
  clause: ch. 7, 2.3,2
  source: "adets-2005, ch. 7, 2.3,2"
  title: {fr: Flexion composée de la paillasse, en: Bending with axial force in the waist}
  subject: bending
  for: stair
  manual:
    fr: Confirmer les sections sous M(x) et N(x) réunis, et la poussée sur les appuis d'une volée adossée.
    en: Confirm the sections under M(x) and N(x) together, and the thrust on the supports of a leaning flight.
