# A local load behind the heel, by Krey's method. Its depths are counted from the ground that it stands on.

- id: retaining.pressure.local_load.thrust
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 a, formule 5.7"
  force: should
  basis: reconstructed
  title: {fr: Poussée totale de la charge locale, en: Total thrust of the local load}
  for: retaining_wall
  defines: {name: P_K, unit: kN}
  value: point_load * tan(45[deg] - phi_fill / 2)
  examples:
    - {given: {point_load: 60 kN, point_distance: 3 m, phi_fill: 30 deg}, expect: 34.64 kN}

- id: retaining.pressure.local_load.top
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 a"
  force: should
  basis: reconstructed
  title: {fr: Haut de la zone d'impact, en: Top of the loaded zone}
  for: retaining_face
  within: [retaining.scope.local_load]
  defines: {name: z_K1, unit: m}
  value: (point_distance - x_f) * tan(phi_fill)
  examples:
    - at: back
      given: &point {point_load: 60 kN, point_distance: 4 m, x_v: 2 m, phi_fill: 30 deg, panel_length: 8 m}
      expect: 1.155 m

- id: retaining.pressure.local_load.height
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 a"
  force: should
  basis: reconstructed
  title: {fr: Hauteur de la zone d'impact, en: Height of the loaded zone}
  for: retaining_face
  defines: {name: h_K, unit: m}
  value: (point_distance - x_f + (point_size_x if has_impact_area else 0)) * tan(45[deg] + phi_fill / 2) - z_K1
  examples:
    - {at: back, given: *point, expect: 2.309 m}
    - {at: back, given: &area {<<: *point, point_size_x: 0.5 m, point_size_y: 1 m}, expect: 3.175 m}

# The pressure is full along the load and nil at a / 2 on each side of it: this is the width of equal area.
- id: retaining.pressure.local_load.width
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 a"
  force: should
  basis: reconstructed
  title: {fr: Largeur moyenne de la zone d'impact, en: Mean width of the loaded zone}
  for: retaining_face
  defines: {name: l_K, unit: m}
  let:
    a: {value: "point_distance - x_f + (point_size_x if has_impact_area and point_is_close else 0)", unit: m}
  value: (point_size_y if has_impact_area else 0) + a / 2
  examples:
    - {at: back, given: *point, expect: 1.00 m}
    - {at: back, given: *area, expect: 2.00 m}
    - {at: back, given: {<<: *area, point_is_close: true}, expect: 2.25 m}

- id: retaining.pressure.local_load
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 a, formule 5.7"
  force: should
  basis: reconstructed
  title: {fr: Poussée unitaire maximale d'une charge locale, en: Peak pressure of a local load}
  for: retaining_face
  applies: has_impact_area
  defines: {name: q_max, unit: kN/m2}
  value: 2 * P_K / (l_K * h_K)
  examples:
    - {at: back, given: *area, expect: 10.91 kN/m2}

- id: retaining.pressure.point_load
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 b, formule 5.8"
  force: should
  basis: reconstructed
  title: {fr: Poussée unitaire maximale d'une charge ponctuelle, en: Peak pressure of a point load}
  for: retaining_face
  applies: not has_impact_area
  within: [retaining.scope.local_load]
  defines: {name: q_max, unit: kN/m2}
  value: 4 * P_K / ((point_distance - x_f)**2 * (tan(45[deg] + phi_fill / 2) - tan(phi_fill)))
  examples:
    - {at: back, given: *point, expect: 30.00 kN/m2}

- id: retaining.pressure.local_load.reach
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5 a"
  force: should
  basis: reconstructed
  title:
    fr: Profondeur de la section sous le haut de la zone d'impact
    en: Depth of the section below the top of the zone
  for: retaining_plane
  defines: {name: z_K, unit: m}
  value: max(0, L + y_Q - y_p - z_K1)
  examples:
    - {at: back, given: {<<: *point, L: 5 m, beta: 0 deg}, expect: 3.845 m}
    - {at: back, given: {<<: *point, L: 5 m, beta: 20 deg}, expect: 4.573 m}
    - {at: back, given: {<<: *point, L: 1 m, beta: 0 deg}, expect: 0 m}

- id: retaining.strength.local_load_spread
  document: ADETS 2005
  clause: ch. 5, 4.2,2
  source: "adets-2005, ch. 5, 4.2,2"
  force: should
  title: {fr: Longueur de mur qui reprend la charge locale, en: Length of wall that carries the local load}
  for: retaining_plane
  defines: {name: l_r, unit: m}
  let:
    l_half: {value: "l_K / 2 + max(0, z_K - h_K)", unit: m}
  value: min(l_half, point_joint_distance) + min(l_half, panel_length - point_joint_distance)
  examples:
    - {at: back, given: &spread {l_K: 2 m, h_K: 2 m, z_K: 3.5 m, panel_length: 8 m}, expect: 2.50 m}
    - {at: back, given: {<<: *spread, point_joint_distance: 4 m}, expect: 5.00 m}
    - {at: back, given: {<<: *spread, point_joint_distance: 4 m, z_K: 1 m}, expect: 2.00 m}
    - {at: back, given: {<<: *spread, point_joint_distance: 1 m, panel_length: 2.4 m}, expect: 2.40 m}

- id: retaining.strength.local_load_spread.thrust
  document: ADETS 2005
  clause: ch. 5, 4.2,2
  source: "adets-2005, ch. 5, 2.2,5 et 4.2,2"
  force: should
  basis: reconstructed
  title: {fr: Poussée de la charge locale par mètre de mur, en: Thrust of the local load on a metre of wall}
  for: retaining_plane
  assumes: &peak
    fr: La poussée de la charge locale est triangulaire et maximale en haut de sa zone, ce qui est défavorable.
    en: The pressure of the local load is triangular and peaks at the top of its zone, which is the worst case.
  defines: {name: P_local, unit: kN/m}
  let:
    u: min(1, z_K / h_K)
  value: P_K * u * (2 - u) / l_r
  examples:
    - {at: back, given: &share {P_K: 40 kN, h_K: 2 m, z_K: 3 m, l_r: 2 m}, expect: 20.00 kN/m}
    - {at: back, given: {<<: *share, z_K: 1 m}, expect: 15.00 kN/m}

- id: retaining.strength.local_load_spread.moment
  document: ADETS 2005
  clause: ch. 5, 4.2,2
  source: "adets-2005, ch. 5, 2.2,5 et 4.2,2"
  force: should
  basis: reconstructed
  title: {fr: Moment de la charge locale par mètre de mur, en: Moment of the local load on a metre of wall}
  for: retaining_plane
  assumes: *peak
  defines: {name: M_local, unit: kN.m/m}
  let:
    u: min(1, z_K / h_K)
  value: P_local * z_K - P_K * h_K * u**2 * (1 - 2 * u / 3) / l_r
  examples:
    - {at: back, given: *share, expect: 46.67 kN.m/m}
    - {at: back, given: {<<: *share, z_K: 1 m}, expect: 8.333 kN.m/m}
