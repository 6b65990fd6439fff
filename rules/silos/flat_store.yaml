# A store so low that its walls act as retaining walls, each vertical strip on its own.

# As printed, a slenderness between 1 and 1.5 belongs to no method: the first bound may have lost a factor.
- id: silos.store.scope
  clause: via C 2 315, 8.2.1
  source: "perchat, 8.2.1"
  unconfirmed: true
  title: {fr: Domaine des magasins de stockage, en: Field of the method for flat stores}
  subject: loads
  for: store_wall
  scope: H <= rh and h_prime <= 0.4 * H
  otherwise:
    fr: À partir de H = 1,5 rh, décrire un silo. Sinon, faire une étude propre à l'ouvrage.
    en: From H = 1.5 rh, describe a silo. Otherwise, study the structure itself.
  examples:
    - {given: {diameter: 20 m, stored_height: 5 m, edge_depth: 2 m}, expect: pass}
    - {given: {diameter: 20 m, stored_height: 5.1 m, edge_depth: 1 m}, expect: out_of_scope}
    - {given: {diameter: 20 m, stored_height: 5 m, edge_depth: 2.1 m}, expect: out_of_scope}

# The source leaves both coefficients to earth-pressure tables. No table goes below Coulomb's wedge.
# `slope` is the flattest heap that meets the walls all round at the depth given: a cone, or a ridge along the store.
- id: silos.store.horizontal_pressure.coefficients
  document: Coulomb
  clause: poussée active
  source: "perchat, 8.2.1.1"
  basis: recalled
  title: {fr: Coefficients de poussée vraisemblables, en: Plausible pressure coefficients}
  subject: loads
  for: store_wall
  let:
    slope: {value: "min(atan(3 * h_prime / R if is_round else 2 * h_prime / a), phi_i)", unit: deg}
    k: sin(phi_i + delta) / cos(delta)
    K_min: (cos(phi_i) / (1 + sqrt(k * sin(phi_i))))**2
    K_slope_min: (cos(phi_i) / (1 + sqrt(k * sin(phi_i - slope) / cos(slope))))**2
  scope: K_level >= K_min and K_slope >= max(K_slope_min, K_level)
  otherwise: {fr: Relire les tables de poussée., en: Read the earth-pressure tables again.}
  examples:
    - given: &heap {product: wheat, wall_finish: B, diameter: 20 m, edge_depth: 1 m, K_level: 0.33, K_slope: 0.44}
      expect: {status: pass, K_min: 0.3236, K_slope_min: 0.4369}
    - {given: {<<: *heap, K_slope: 0.43}, expect: out_of_scope}
    - {given: {<<: *heap, K_level: 0.32}, expect: out_of_scope}
    - {given: {<<: *heap, K_level: 0.45}, expect: out_of_scope}
    - {given: {<<: *heap, edge_depth: 2 m, K_slope: 0.81}, expect: {status: pass, K_slope_min: 0.8078}}
    - given:
        {product: wheat, wall_finish: B, width: 24 m, length: 60 m, edge_depth: 1.5 m, K_level: 0.33, K_slope: 0.41}
      expect: {status: pass, K_slope_min: 0.4093}

# State 7 always exceeds state 6, so it alone is kept where it applies.
- id: silos.store.horizontal_pressure.slope
  clause: &clause via C 2 315, 8.2.1.1
  source: &source "perchat, 8.2.1.1"
  title: {fr: Coefficient de poussée sous talus, en: Pressure coefficient under the slope}
  for: store_wall
  within: &field [silos.store.scope, silos.store.horizontal_pressure.coefficients]
  defines: {name: K1, unit: "-"}
  value: K_slope + phi_i / 500[deg] if tunnel_discharge else K_slope
  examples:
    - given: &store
        {product: wheat, wall_finish: B, diameter: 20 m, stored_height: 5 m, edge_depth: 1 m, K_slope: 0.5,
         K_level: 0.35, tunnel_discharge: false}
      expect: 0.500
    - {given: {<<: *store, tunnel_discharge: true}, expect: 0.552}

- id: silos.store.horizontal_pressure.level
  clause: *clause
  source: *source
  title: {fr: Coefficient de poussée sans talus, en: Pressure coefficient under level fill}
  for: store_wall
  within: *field
  defines: {name: K2, unit: "-"}
  value: K_level + phi_i / 500[deg] if tunnel_discharge else K_level
  examples:
    - {given: *store, expect: 0.350}
    - {given: {<<: *store, tunnel_discharge: true}, expect: 0.402}

- id: silos.store.horizontal_pressure
  clause: *clause
  source: *source
  title: {fr: Poussée sur le voile, en: Pressure on the wall}
  for: store_wall
  defines: {name: nz, unit: kN/m2}
  value: min(K1 * gamma * max(z - h_prime, 0), K2 * gamma * z)
  examples:
    - {given: *store, expect: 14.61 kN/m2}
    - {given: {<<: *store, z: 2 m}, expect: 4.175 kN/m2}

- id: silos.store.wall_friction
  clause: via C 2 315, 8.2.1.2
  source: "perchat, 8.2.1.2"
  title: {fr: Frottement sur le voile, en: Friction on the wall}
  for: store_wall
  defines: {name: tz, unit: kN/m2}
  value: nz * tan(delta)
  examples:
    - {given: *store, expect: 5.345 kN/m2}

- id: silos.store.floor_pressure
  clause: via C 2 315, 8.2.1.3
  source: "perchat, 8.2.1.3"
  title: {fr: Pression sur le sol du magasin, en: Pressure on the floor of the store}
  for: store_wall
  defines: {name: v, unit: kN/m2}
  value: gamma * z_floor
  examples:
    - {given: {product: wheat, height_above: 8 m}, expect: 66.8 kN/m2}

# The diagram is the triangle of the first line, less a triangle of this height below the point where the lines cross.
- id: silos.store.horizontal_pressure.crossing
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Hauteur sur laquelle règne la seconde droite, en: Height over which the second line governs}
  for: store_wall
  defines: {name: h2, unit: m}
  value: H - K1 * h_prime / (K1 - K2) if K1 * (H - h_prime) > K2 * H else 0
  examples:
    - {given: *store, expect: 1.667 m}
    - {given: {<<: *store, K1: 0.4}, expect: 0 m}

- id: silos.store.horizontal_pressure.thrust
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Résultante de la poussée, en: Resultant of the pressure}
  for: store_wall
  defines: {name: P, unit: kN/m}
  value: gamma * (K1 * (H - h_prime)**2 - (K1 - K2) * h2**2) / 2
  examples:
    - {given: *store, expect: 31.66 kN/m}
    - {given: {<<: *store, K1: 0.4}, expect: 26.72 kN/m}

- id: silos.store.horizontal_pressure.moment
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Moment de la poussée en pied de voile, en: Moment of the pressure at the foot of the wall}
  for: store_wall
  defines: {name: Mv_i, unit: kN.m/m}
  value: gamma * (K1 * (H - h_prime)**3 - (K1 - K2) * h2**3) / 6
  examples:
    - {given: *store, expect: 43.57 kN.m/m}
    - {given: {<<: *store, K1: 0.4}, expect: 35.63 kN.m/m}

- id: silos.store.wall_friction.resultant
  clause: via C 2 315, 8.2.1.2
  source: "perchat, 8.2.1.2"
  title: {fr: Frottement cumulé sur le voile, en: Friction summed down the wall}
  for: store_wall
  defines: {name: Nv_Q, unit: kN/m}
  value: P * tan(delta)
  examples:
    - {given: *store, expect: 11.58 kN/m}

- id: silos.store.stem.self_weight
  clause: via C 2 315, 8.1.7.1
  source: "perchat, 8.1.7.1"
  title: {fr: Poids du voile, en: Weight of the wall}
  for: store_wall
  assumes:
    fr: Le voile est d'épaisseur constante et ne porte que son poids.
    en: The wall is of one thickness and carries only its own weight.
  defines: {name: Nv_G, unit: kN/m}
  value: unit_weights("reinforced_concrete").high * h * Hw
  examples:
    - {given: {h: 20 cm, wall_height: 4 m}, expect: 20.0 kN/m}

- id: silos.store.stem.shear
  document: BAEL 91
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: store_wall
  let:
    Vu: {value: 1.5 * P, unit: kN/m}
    d: {value: vertical_steel.inner_face.d, unit: cm}
  check: Vu <= 0.07 * d * fc28 * psi_b / gamma_b
  otherwise: {fr: Épaissir le voile., en: Thicken the wall.}
  examples:
    - {given: {P: 130 kN/m, d: 17 cm, fc28: 25 MPa}, expect: {status: pass, value: 195.0 kN/m, limit: 198.3 kN/m}}
    - {given: {P: 133 kN/m, d: 17 cm, fc28: 25 MPa}, expect: fail}

- id: silos.store.stability_review
  clause: *clause
  source: *source
  title: {fr: Stabilité des parois du magasin, en: Stability of the walls of the store}
  subject: analysis
  for: store_wall
  manual:
    fr: >-
      Confirmer que chaque paroi est stable seule, sur l'écran qui joint sa tête au bout du talon, avec δ = φ. Si des
      tirants la lient à la paroi opposée, confirmer ces tirants (sol compressible) et le cas d'une paroi à l'état 6,
      l'autre à l'état 7 ou déchargée.
    en: >-
      Confirm that each wall is stable alone, on the plane from its top to the tip of the heel, with δ = φ. If it is
      tied to the opposite wall, confirm the ties (compressible ground) and the case of one wall in state 6, the other
      in state 7 or unloaded.

- id: silos.store.stability_review.heaps
  clause: via C 2 315, 8.2.1.3
  source: "perchat, 8.2.1.3"
  title: {fr: Tas dissymétriques et prise en masse, en: Uneven heaps and caking}
  subject: loads
  for: store_wall
  manual:
    fr: >-
      Confirmer que le tas décrit est le plus défavorable et, si le produit peut prendre en masse, que le talon chargé
      est vérifié sans poussée.
    en: >-
      Confirm that the heap described is the worst and, if the product can cake, that the loaded heel is checked with no
      thrust.
