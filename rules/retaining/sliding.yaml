# Sliding on the underside of the footing, or on the plane that runs from the edge of the toe to the bottom of a key.

- id: retaining.stability.sliding.cohesion
  document: ADETS 2005
  clause: ch. 5, 3.3, formule 5.14
  source: "adets-2005, ch. 5, 3.3"
  title: {fr: Cohésion retenue (méthode ADETS seulement), en: Cohesion counted (ADETS method only)}
  for: retaining_wall
  defines: {name: C_f, unit: kPa}
  value: c_soil if given(c_soil) and method == "adets" else 0[kPa]
  examples:
    - {given: {c_soil: 10 kPa, method: adets}, expect: 10.0 kPa}
    - {given: {c_soil: 10 kPa}, expect: 0 kPa}

# Both sources round the limit to RH / RV = 0.4 at 30°. The formula gives 0.385.
- id: retaining.stability.sliding
  document: ADETS 2005
  clause: ch. 5, 3.3, formules 5.14 et 5.15
  source: "adets-2005, ch. 5, 3.3"
  basis: reconstructed
  title: {fr: Non-glissement sur le sol d'assise, en: Sliding on the ground}
  subject: wall_sliding
  for: retaining_stability
  applies: not slides_below
  assumes:
    fr: La semelle est coulée en place sur le sol, dont elle mobilise tout le frottement.
    en: The footing is cast in place on the ground, and develops all of its friction.
  check: RH <= (C_f * b_c + RV * tan(phi_soil)) / 1.5
  unit: kN/m
  otherwise: {fr: Allonger le talon ou prévoir une bêche., en: Lengthen the heel or add a key.}
  examples:
    - given: &base {RH: 38 kN/m, RV: 100 kN/m, b_c: 3 m, phi_soil: 30 deg, H: 5 m, Df: 1 m}
      expect: {status: pass, limit: 38.49 kN/m}
    - {given: {<<: *base, RH: 39 kN/m}, expect: fail}
    - {given: {<<: *base, c_soil: 5 kPa, method: adets}, expect: {status: pass, limit: 48.49 kN/m}}
    - {given: {<<: *base, RH: 39 kN/m, key_depth: 1 m, key_position: toe}, expect: fail}

# Below the footing the plane crosses the natural ground. Where that is weaker than the fill, the added thrust grows in
# the ratio of Rankine's coefficients.
- id: retaining.stability.sliding_with_key.horizontal
  document: ADETS 2005
  clause: ch. 5, 3.3, remarque 2
  source: "adets-2005, ch. 5, 3.3"
  basis: reconstructed
  title: {fr: Poussée jusqu'au plan de glissement, en: Thrust down to the sliding plane}
  for: retaining_stability
  defines: {name: RH_k, unit: kN/m}
  let:
    k_soil: max(1, (tan(45[deg] - phi_soil / 2) / tan(45[deg] - phi_fill / 2))**2)
    P_k: {value: f_PG * back.deep.PG + f_PQ * back.deep.PQ, unit: kN/m}
  value: RH + k_soil * (P_k - RH)
  examples:
    - at: c1
      given: &keyed {H: 5 m, Df: 1 m, x_v: 2 m, beta: 0 deg, phi_fill: 30 deg, gamma_fill: 20 kN/m3, q: 10 kN/m2,
        drained: true, phi_soil: 35 deg, key_depth: 1 m, key_position: heel}
      expect: 139.86 kN/m
    - {at: c1, given: {<<: *keyed, phi_soil: 20 deg}, expect: {value: 158.7 kN/m, k_soil: 1.471}}

# The sources set no bound, and their check would pass any wall with a key deep enough. On a plane steeper than that of
# passive failure, the ground in front gives way first.
- id: retaining.stability.sliding_with_key.plane
  document: ADETS 2005
  clause: ch. 5, 3.3, remarque 2
  source: "adets-2005, ch. 5, 3.3"
  unconfirmed: true
  title: {fr: Pente du plan de glissement, en: Slope of the sliding plane}
  subject: wall_sliding
  for: retaining_wall
  applies: slides_below
  scope: atan(h_k / b) <= 45[deg] - phi_soil / 2
  unit: deg
  otherwise:
    fr: Élargir la semelle et réduire la bêche, ou étudier à part les autres surfaces de glissement.
    en: Widen the footing and shorten the key, or study the other slip surfaces separately.
  examples:
    - given: &deep {H: 5 m, Df: 1 m, b: 2 m, phi_soil: 30 deg, key_depth: 1.15 m, key_position: heel}
      expect: {status: pass, limit: 30.0 deg}
    - {given: {<<: *deep, key_depth: 1.16 m}, expect: out_of_scope}

- id: retaining.stability.sliding_with_key
  document: ADETS 2005
  clause: ch. 5, 3.3, remarques 1 et 2
  source: "adets-2005, ch. 5, 3.3"
  title: {fr: Non-glissement avec une bêche ou une semelle inclinée, en: Sliding with a key or a sloping underside}
  subject: wall_sliding
  for: retaining_stability
  misprint:
    fr: >-
      Pour une semelle inclinée, le guide ADETS remplace RH par la composante normale et RV par la composante
      tangentielle. L'inverse est retenu, comme dans sa formule pour la bêche.
    en: >-
      For a sloping underside, the ADETS handbook puts the normal component for RH and the tangential one for RV. The
      reverse is taken, as in its formula for a key.
  applies: slides_below
  assumes:
    fr: >-
      Le plan de glissement va de l'arête aval à l'écran fictif, qu'il atteint au niveau le plus bas de la bêche ou de
      la semelle, coulées à pleine fouille.
    en: >-
      The sliding plane runs from the edge of the toe to the virtual back, which it meets at the lowest level of the key
      or of the footing, both cast against the soil.
  let:
    omega: {value: atan(h_k / b), unit: deg}
    RV_k: {value: RV + gamma_soil * b * h_k / 2, unit: kN/m}
    R_t: {value: RH_k * cos(omega) - RV_k * sin(omega), unit: kN/m}
    R_n: {value: RV_k * cos(omega) + RH_k * sin(omega), unit: kN/m}
  check: R_t <= (R_n * tan(phi_soil) + C_f * b_c / cos(omega)) / 1.5
  otherwise: {fr: Approfondir la bêche ou allonger le talon., en: Deepen the key or lengthen the heel.}
  examples:
    - given: &block {H: 5 m, Df: 1 m, b: 2.4 m, b_c: 2.4 m, key_depth: 0.7 m, key_position: heel, phi_soil: 30 deg,
        gamma_soil: 20 kN/m3, RV: 183.2 kN/m, RH_k: 150 kN/m}
      expect: {status: pass, value: 88.0 kN/m, limit: 90.07 kN/m}
    - {given: {<<: *block, RH_k: 153 kN/m}, expect: fail}
    - {given: {<<: *block, c_soil: 6 kPa, method: adets}, expect: {status: pass, limit: 100.07 kN/m}}

- id: retaining.stability.sliding_with_key.strength
  document: ADETS 2005
  clause: ch. 5, 3.3, remarque 2
  source: "adets-2005, ch. 5, 1.2,1 et 3.3"
  title: {fr: Résistance de la bêche, en: Strength of the key}
  subject: wall_sliding
  for: retaining_wall
  applies: has_key
  manual:
    fr: Confirmer que la bêche est coulée à pleine fouille, et qu'elle et son encastrement résistent à l'effort repris.
    en: Confirm that the key is cast against the soil, and that it and its root resist the force that it takes.

- id: retaining.stability.key_position
  document: Perchat, C 2 315
  clause: 5.3.4
  source: "perchat, 5.3.4"
  force: should
  title: {fr: Position de la bêche, en: Position of the key}
  subject: wall_sliding
  for: retaining_wall
  applies: has_key
  check: not key_is_in_front
  otherwise:
    fr: "Reculer la bêche vers le talon : à l'avant, une tranchée peut la dégarnir, et elle ne compte pas."
    en: "Move the key towards the heel: at the front a trench may expose it, and it does not count."
  examples:
    - {given: {key_depth: 0.5 m, key_position: stem, b1: 0.5 m}, expect: pass}
    - {given: {key_depth: 0.5 m, key_position: stem, b1: 0 m}, expect: fail}
    - {given: {key_depth: 0.5 m, key_position: toe}, expect: fail}
