# The thrust of the fill and of a surcharge on a plane of height L. Depths are from the ground at the top of the plane.

# Under a slope that ends at a platform, the pressure is the lesser of two diagrams, which cross at this depth.
- id: retaining.pressure.finite_slope
  document: SETRA MUR 73
  clause: talus fini
  source: "adets-2005, ch. 5, 2.2,2 et 2.3,3"
  force: should
  title: {fr: Profondeur où le terre-plein relaie le talus, en: Depth at which the platform takes over from the slope}
  for: retaining_plane
  misprint:
    fr: Le guide ADETS nomme ka0 les coefficients des deux diagrammes. Celui du talus est pris pour sa pente β.
    en: The ADETS handbook calls the coefficients of both diagrams ka0. That of the slope is taken for its angle β.
  defines: {name: z_t, unit: m}
  let:
    zC: {value: slope_length * tan(beta) - y_p, unit: m}
  value: min(L, ka0H * zC / (kaH - ka0H)) if on_slope and has_platform and kaH > ka0H else L
  examples:
    - at: back
      given: &finite {H: 5 m, phi_fill: 30 deg, beta: 24 deg, slope_length: 5 m, x_v: 3.8 m}
      expect: {value: 1.7375 m, zC: 0.5343 m}
    - {at: back, given: {<<: *finite, slope_length: 20 m}, expect: 6.692 m}
    - {at: back, given: {H: 5 m, beta: 0 deg, x_v: 2 m}, expect: 5.00 m}

- id: retaining.pressure.unit_pressure
  document: ADETS 2005
  clause: ch. 5, 2.1,3, formule 5.2
  source: "adets-2005, ch. 5, 2.1,3"
  title: {fr: Poussée unitaire horizontale des terres, en: Horizontal earth pressure}
  for: retaining_plane
  defines: {name: p_G, unit: kN/m2}
  value: gamma_fill * (kaH * z_t + ka0H * (L - z_t)) if z_t < L else kaH * gamma_fill * L
  examples:
    - {at: back, given: &level {L: 5 m, phi_fill: 30 deg, gamma_fill: 20 kN/m3, beta: 0 deg}, expect: 33.30 kN/m2}
    - {at: back, given: {<<: *finite, gamma_fill: 20 kN/m3}, expect: 48.13 kN/m2}

- id: retaining.pressure.thrust
  document: ADETS 2005
  clause: ch. 5, 2.1,3, formule 5.4
  source: "adets-2005, ch. 5, 2.1,3 b et 2.2,1"
  basis: reconstructed
  title: {fr: Poussée horizontale des terres, en: Horizontal earth thrust}
  for: retaining_plane
  defines: {name: PG, unit: kN/m}
  value: gamma_fill * (kaH * L**2 - (kaH - ka0H) * (L - z_t)**2) / 2 if z_t < L else kaH * gamma_fill * L**2 / 2
  examples:
    - {at: back, given: *level, expect: 83.25 kN/m}
    - at: back
      given: &broken {L: 5 m, z_t: 2 m, kaH: 0.5, ka0H: 0.3, kaV: 0.2, gamma_fill: 20 kN/m3}
      expect: 107.0 kN/m

- id: retaining.pressure.thrust.moment
  document: ADETS 2005
  clause: ch. 5, 2.1,3, formule 5.4
  source: "adets-2005, ch. 5, 2.1,3 b"
  basis: reconstructed
  title: {fr: Moment de la poussée des terres, en: Moment of the earth thrust}
  for: retaining_plane
  defines: {name: M_PG, unit: kN.m/m}
  value: gamma_fill * (kaH * L**3 - (kaH - ka0H) * (L - z_t)**3) / 6 if z_t < L else kaH * gamma_fill * L**3 / 6
  examples:
    - {at: back, given: *level, expect: 138.75 kN.m/m}
    - {at: back, given: *broken, expect: 190.3 kN.m/m}

- id: retaining.pressure.thrust.vertical
  document: ADETS 2005
  clause: ch. 5, 2.1,3 et 2.3,3
  source: "adets-2005, ch. 5, 2.1,3 b et 2.3,3"
  basis: reconstructed
  title: {fr: Poussée verticale des terres, en: Vertical earth thrust}
  for: retaining_plane
  defines: {name: PG_V, unit: kN/m}
  value: kaV * gamma_fill * z_t**2 / 2
  examples:
    - {at: back, given: *broken, expect: 8.00 kN/m}

- id: retaining.pressure.surcharge.unit_pressure
  document: SETRA MUR 73
  clause: charge uniforme
  source: "adets-2005, ch. 5, 2.2,3, formule 5.6"
  basis: reconstructed
  title: {fr: Poussée unitaire de la charge d'exploitation, en: Pressure from the surcharge}
  for: retaining_face
  defines: {name: p_q, unit: kN/m2}
  let:
    h_q: {value: q / gamma_fill, unit: m}
  value: kaH * q
  examples:
    - {at: back, given: {q: 20 kN/m2, gamma_fill: 20 kN/m3, kaH: 0.333}, expect: {value: 6.66 kN/m2, h_q: 1.00 m}}

- id: retaining.pressure.surcharge.start
  document: SETRA MUR 73
  clause: charge uniforme
  source: "adets-2005, ch. 5, 2.2,3"
  basis: reconstructed
  title: {fr: Profondeur où la charge commence à pousser, en: Depth at which the surcharge starts to push}
  for: retaining_plane
  defines: {name: z_1, unit: m}
  value: clamp((q_distance - x_f) * tan(phi_fill) - (y_q - y_p), 0, L) if q_distance > x_f else 0[m]
  examples:
    - {at: back, given: &set_back {L: 5 m, phi_fill: 30 deg, beta: 0 deg, x_v: 2 m, q_distance: 5 m}, expect: 1.732 m}
    - {at: back, given: {<<: *set_back, beta: 20 deg}, expect: 0.640 m}
    - {at: back, given: {<<: *set_back, q_distance: 1 m}, expect: 0 m}

- id: retaining.pressure.strip_load
  document: SETRA MUR 73
  clause: charge uniforme finie
  source: "adets-2005, ch. 5, 2.2,4"
  force: should
  basis: reconstructed
  title: {fr: Profondeur où la charge cesse de pousser, en: Depth at which the surcharge stops pushing}
  for: retaining_plane
  defines: {name: z_2, unit: m}
  value: >-
    clamp((q_distance + q_width - x_p) * tan(45[deg] + phi_fill / 2) - max(0, y_q - y_p), z_1, L)
    if is_strip_load else L
  examples:
    - {at: back, given: {<<: *set_back, q_distance: 3 m, q_width: 1 m}, expect: 3.464 m}
    - {at: back, given: {<<: *set_back, q_distance: 0 m, q_width: 1 m}, expect: 0 m}
    - {at: back, given: *set_back, expect: 5.00 m}
    - {at: back, given: {<<: *set_back, beta: 20 deg, q_distance: 3 m, q_width: 1 m}, expect: 3.100 m}

- id: retaining.pressure.surcharge.change
  document: SETRA MUR 73
  clause: charge uniforme
  source: "adets-2005, ch. 5, 2.2,3 et 2.3,4"
  basis: reconstructed
  title: {fr: Profondeur où la charge change de coefficient, en: Depth at which the surcharge changes coefficient}
  for: retaining_plane
  defines: {name: z_m, unit: m}
  value: clamp(z_t, z_1, z_2)
  examples:
    - {at: back, given: {z_t: 5 m, z_1: 1 m, z_2: 4 m}, expect: 4 m}

- id: retaining.pressure.surcharge
  document: SETRA MUR 73
  clause: charge uniforme
  source: "adets-2005, ch. 5, 2.2,3 et 2.3,2"
  basis: reconstructed
  title: {fr: Poussée horizontale des charges d'exploitation, en: Horizontal thrust of the imposed loads}
  for: retaining_plane
  defines: {name: PQ, unit: kN/m}
  let:
    P_q: {value: "p_q * (z_m - z_1) + (ka0H * q * (z_2 - z_m) if z_m < z_2 else 0)", unit: kN/m}
  value: P_q + P_local if has_point_load else P_q
  examples:
    - {at: back, given: &loaded {<<: *level, q: 10 kN/m2, x_v: 2 m}, expect: 16.65 kN/m}
    - {at: back, given: &band {<<: *broken, q: 10 kN/m2, z_1: 1 m, z_2: 4 m}, expect: 11.00 kN/m}
    - {at: back, given: &local {<<: *band, point_load: 50 kN, point_distance: 3 m, P_local: 4 kN/m}, expect: 15.00 kN/m}

- id: retaining.pressure.surcharge.moment
  document: SETRA MUR 73
  clause: charge uniforme
  source: "adets-2005, ch. 5, 2.2,3 et 2.3,2"
  basis: reconstructed
  title: {fr: Moment de la poussée des charges d'exploitation, en: Moment of the thrust of the imposed loads}
  for: retaining_plane
  defines: {name: M_PQ, unit: kN.m/m}
  let:
    M_q:
      value: >-
        p_q * (z_m - z_1) * (L - (z_1 + z_m) / 2) + (ka0H * q * (z_2 - z_m) * (L - (z_m + z_2) / 2) if z_m < z_2 else 0)
      unit: kN.m/m
  value: M_q + M_local if has_point_load else M_q
  examples:
    - {at: back, given: *loaded, expect: 41.625 kN.m/m}
    - {at: back, given: *band, expect: 29.50 kN.m/m}
    - {at: back, given: {<<: *local, M_local: 8 kN.m/m}, expect: 37.50 kN.m/m}

- id: retaining.pressure.surcharge.vertical
  document: SETRA MUR 73
  clause: charge uniforme
  source: "adets-2005, ch. 5, 2.3,2"
  basis: reconstructed
  title: {fr: Poussée verticale de la charge d'exploitation, en: Vertical thrust of the surcharge}
  for: retaining_plane
  defines: {name: PQ_V, unit: kN/m}
  value: kaV * q * (z_m - z_1)
  examples:
    - {at: back, given: *band, expect: 2.00 kN/m}

# A wall with water behind it is out of scope: this pressure serves `ferrule eval`. The source gives no value for γw.
- id: retaining.pressure.water
  document: SETRA MUR 73
  clause: nappe aquifère
  source: "adets-2005, ch. 5, 2.2,6, formule 5.9"
  title: {fr: Poussée unitaire horizontale sous une nappe, en: Horizontal pressure under a water table}
  for: retaining_plane
  applies: given(water_depth)
  defines: {name: p_w, unit: kN/m2}
  let:
    gamma_w: 10[kN/m3]
    h_w: {value: "max(0, L - y_p - water_depth)", unit: m}
  value: kaH * (gamma_fill * (L - h_w) + gamma_sub * h_w) + gamma_w * h_w
  examples:
    - {at: back, given: &wet {<<: *level, x_v: 2 m, water_depth: 3 m, gamma_sub: 11 kN/m3}, expect: 47.31 kN/m2}
    - {at: back, given: {<<: *wet, water_depth: 6 m}, expect: 33.30 kN/m2}
