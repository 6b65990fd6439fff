# The coefficients of active pressure. The fill has no cohesion, and passive resistance is never counted.

- id: retaining.pressure.wall_friction
  document: ADETS 2005
  clause: ch. 5, 2.2,1 et 4.1
  source: "adets-2005, ch. 5, 2.2,1 et 4.1"
  force: should
  title: {fr: Inclinaison de la poussée sur la normale à l'écran, en: Inclination of the pressure to the normal}
  for: retaining_face
  defines: {name: delta, unit: deg}
  value: min(beta_p, phi_fill) if is_virtual else 0[deg]
  examples:
    - {at: back, given: {beta: 24 deg, phi_fill: 30 deg}, expect: 24.0 deg}
    - {at: back, given: {beta: 24 deg, phi_fill: 30 deg, slope_length: 2 m, x_v: 3 m}, expect: 0 deg}
    - {at: stem, given: {beta: 24 deg, phi_fill: 30 deg}, expect: 0 deg}

- id: retaining.pressure.wall_friction.real_face
  document: ADETS 2005
  clause: ch. 5, 2.1,3
  source: "adets-2005, ch. 5, 2.1,3"
  force: should
  title: {fr: Frottement du remblai sur un parement, en: Friction of the fill on a face}
  for: retaining_contact
  defines: {name: delta, unit: deg}
  value: phi_fill if rough_face and not wall_settles else 2 * phi_fill / 3
  examples:
    - {given: {phi_fill: 30 deg, rough_face: true, wall_settles: false}, expect: 30.0 deg}
    - {given: {phi_fill: 30 deg, rough_face: true, wall_settles: true}, expect: 20.0 deg}
    - {given: {phi_fill: 30 deg, rough_face: false}, expect: 20.0 deg}

# The cell for φ = 30°, δ = φ, λ = 10° and β = 0.6 φ reads 0.534, where the other tables suggest 0.523. It is kept,
# being on the safe side.
- id: retaining.pressure.ka.table
  document: Tables de Caquot-Kérisel
  clause: poussée active
  source: "adets-2005, ch. 5, 7, tableaux 5.1 à 5.4"
  basis: reconstructed
  title: {fr: Coefficients de poussée de Caquot-Kérisel, en: Active pressure coefficients of Caquot and Kérisel}
  table:
    name: caquot_kerisel
    file: ka.csv
    axes: {phi: linear, delta_over_phi: linear, lam: linear, beta_over_phi: linear}
  examples:
    - {given: {phi: 30 deg, delta_over_phi: 0, lam: 0 deg, beta_over_phi: 0}, expect: 0.333}
    - {given: {phi: 40 deg, delta_over_phi: 1, lam: 10 deg, beta_over_phi: 0.8}, expect: 0.533}
    - {given: {phi: 30 deg, delta_over_phi: 0, lam: 5 deg, beta_over_phi: 0.9}, expect: out_of_scope}
    - {given: {phi: 24 deg, delta_over_phi: 0, lam: 0 deg, beta_over_phi: 0}, expect: out_of_scope}

- id: retaining.pressure.ka
  document: Tables de Caquot-Kérisel
  clause: poussée active
  source: "adets-2005, ch. 5, 7"
  basis: reconstructed
  title: {fr: Coefficient de poussée, en: Coefficient of active pressure}
  for: retaining_face
  assumes:
    fr: Le mur se déplace assez pour mobiliser la poussée active ; cohésion du remblai et butée sont négligées.
    en: The wall moves enough to reach active pressure; cohesion of the fill and passive resistance are ignored.
  defines: {name: ka, unit: "-"}
  value: caquot_kerisel(phi_fill, delta / phi_fill, lam, beta_p / phi_fill).ka
  examples:
    - {at: back, given: {phi_fill: 30 deg, beta: 24 deg}, expect: 0.4766}
    - {at: stem, given: {phi_fill: 30 deg, beta: 0 deg, lam: 5 deg}, expect: 0.3655}
    - {at: back, given: {phi_fill: 30 deg, beta: 31 deg}, expect: out_of_scope}

- id: retaining.pressure.unit_pressure.horizontal
  document: ADETS 2005
  clause: ch. 5, 2.1,3, formule 5.3
  source: "adets-2005, ch. 5, 2.1,3"
  title: {fr: Coefficient de poussée horizontale, en: Coefficient of horizontal pressure}
  for: retaining_face
  defines: {name: kaH, unit: "-"}
  value: ka * cos(lam + delta)
  examples:
    - {at: back, given: {phi_fill: 30 deg, beta: 24 deg}, expect: 0.4354}
    - {at: stem, given: {phi_fill: 30 deg, beta: 0 deg, lam: 10 deg}, expect: 0.3920}

- id: retaining.pressure.unit_pressure.vertical
  document: ADETS 2005
  clause: ch. 5, 2.1,3, formule 5.3
  source: "adets-2005, ch. 5, 2.1,3"
  title: {fr: Coefficient de poussée verticale, en: Coefficient of vertical pressure}
  for: retaining_face
  defines: {name: kaV, unit: "-"}
  value: ka * sin(lam + delta)
  examples:
    - {at: back, given: {phi_fill: 30 deg, beta: 24 deg}, expect: 0.1939}

- id: retaining.pressure.finite_slope.level_coefficient
  document: SETRA MUR 73
  clause: talus fini
  source: "adets-2005, ch. 5, 2.2,2"
  force: should
  title: {fr: Coefficient de poussée horizontale du terre-plein, en: Coefficient of horizontal pressure of the platform}
  for: retaining_face
  defines: {name: ka0H, unit: "-"}
  value: caquot_kerisel(phi_fill, 0, lam, 0).ka * cos(lam)
  examples:
    - {at: back, given: {phi_fill: 35 deg}, expect: 0.271}
    - {at: stem, given: {phi_fill: 30 deg, lam: 10 deg}, expect: 0.3920}

- id: retaining.pressure.slip_plane_angle
  document: ADETS 2005
  clause: ch. 5, 2.2,1, formule 5.5
  source: "adets-2005, ch. 5, 2.2,1"
  force: should
  basis: reconstructed
  title: {fr: Pente du plan de glissement issu du talon, en: Slope of the slip plane that rises from the heel}
  for: retaining_wall
  defines: {name: theta_slip, unit: deg}
  let:
    i: {value: asin(sin(beta) / sin(phi_fill)), unit: deg}
  value: 45[deg] + phi_fill / 2 + (i - beta) / 2
  examples:
    - {given: {phi_fill: 30 deg, beta: 0 deg}, expect: 60.0 deg}
    - {given: {phi_fill: 30 deg, beta: 24 deg}, expect: 75.2 deg}

# The source is cut off in its columns for submerged soil.
- id: retaining.soil.typical_values
  document: ADETS 2005
  clause: ch. 5, 8, tableau 5.5
  source: "adets-2005, ch. 5, 8"
  force: should
  title: {fr: Ordres de grandeur des caractéristiques des sols, en: Typical properties of soils}
  table:
    name: typical_fills
    file: typical_soils.csv
    axes: {fill: key, state: key}
    categories: {fill: retaining_fill, state: retaining_fill_state}
  examples:
    - {given: {fill: sand_and_gravel, state: moist}, expect: {phi_min: 35 deg, phi_max: 40 deg, gamma: 18 kN/m3}}
    - {given: {fill: clay, state: submerged}, expect: out_of_scope}

- id: retaining.soil.typical_values.stated
  document: ADETS 2005
  clause: ch. 5, 8, tableau 5.5
  source: "adets-2005, ch. 5, 8"
  force: should
  title: {fr: Caractéristiques usuelles pour ce remblai, en: Properties that are usual for this fill}
  subject: backfill
  for: retaining_wall
  applies: fill != "other"
  check: >-
    phi_fill <= max(typical_fills(fill, "dry").phi_max, typical_fills(fill, "moist").phi_max)
    and gamma_fill >= typical_fills(fill, "dry").gamma
  otherwise: {fr: Justifier ces valeurs par des essais., en: Support these values with tests.}
  examples:
    - {given: {fill: sand_and_gravel, phi_fill: 40 deg, gamma_fill: 16 kN/m3}, expect: pass}
    - {given: {fill: dune_sand, phi_fill: 31 deg, gamma_fill: 18 kN/m3}, expect: fail}
    - {given: {fill: dune_sand, phi_fill: 30 deg, gamma_fill: 15.9 kN/m3}, expect: fail}
