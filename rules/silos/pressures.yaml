# What the product does to a cell, in its two states. The first governs the floor and the second the wall.

- id: silos.pressure.lambda
  clause: &clause via C 2 315, 8.1.4
  source: &source "perchat, 8.1.4"
  title: {fr: Rapport de la pression horizontale à la pression verticale, en: Ratio of horizontal to vertical pressure}
  misprint:
    fr: Le radical de m est imprimé avec un p, que rien ne définit. C'est ρ = tan δ / tan φ qui est pris.
    en: The root in m is printed with a p, which nothing defines. It is taken as ρ = tan δ / tan φ.
  for: silo_state
  defines: {name: lam, unit: "-"}
  let:
    m: sqrt(1 - rho**2)
  value: (1 - m * sin(phi_i)) / (1 + m * sin(phi_i)) * cos(delta)**2 if is_state_1 else cos(delta)**2
  examples:
    - {at: state_1, given: {product: wheat, wall_finish: B}, expect: 0.4855}
    - {at: state_2, given: {product: wheat, wall_finish: B}, expect: 0.8820}

- id: silos.pressure.reference_height
  clause: *clause
  source: *source
  title: {fr: Hauteur de référence, en: Reference height}
  for: silo_state
  defines: {name: z0, unit: m}
  value: rh / (lam * tan(delta))
  examples:
    - at: state_1
      given: &cell
        {product: wheat, wall_finish: B, diameter: 8 m, stored_height: 20 m, edge_depth: 0.6 m, discharge: gravity,
         outlet: 0.6 m, hopper_height: 0 m}
      expect: 11.262 m
    - {at: state_2, given: *cell, expect: 6.199 m}

- id: silos.pressure.offset_depth
  clause: *clause
  source: *source
  title: {fr: Profondeur de la rive du stock-modèle, en: Depth of the edge of the model stock}
  for: silo_cell
  defines: {name: h_second, unit: m}
  value: rh * tan(delta) / 2 if is_round else a / 8 * (3 - a / b) * tan(delta)
  examples:
    - {given: *cell, expect: 0.3658 m}
    - {given: {product: wheat, wall_finish: B, width: 4 m, length: 8 m}, expect: 0.2286 m}

- id: silos.pressure.horizontal
  clause: *clause
  source: *source
  title: {fr: Poussée nominale sur la paroi, en: Nominal pressure on the wall}
  for: silo_state
  within: &field [silos.general.scope, silos.squat.scope, silos.general.normal_discharge]
  defines: {name: nz, unit: kN/m2}
  value: gamma * lam * z0 * (1 - exp(-max(z - h_second, 0) / z0))
  examples:
    - {at: silo.state_1, given: *cell, expect: 37.67 kN/m2}
    - {at: silo.state_2, given: *cell, expect: 43.73 kN/m2}
    - {at: silo.state_2, given: {<<: *cell, z: 0.3 m}, expect: 0 kN/m2}
    - {at: silo.state_2, given: {<<: *cell, discharge: side_outlet}, expect: out_of_scope}

- id: silos.pressure.horizontal.friction
  clause: *clause
  source: *source
  title: {fr: Frottement sur la paroi, en: Friction on the wall}
  for: silo_state
  defines: {name: tz, unit: kN/m2}
  value: nz * tan(delta)
  examples:
    - {at: silo.state_2, given: *cell, expect: 16.00 kN/m2}

- id: silos.pressure.vertical
  clause: *clause
  source: *source
  title: {fr: Pression verticale moyenne nominale, en: Nominal mean vertical pressure}
  for: silo_state
  within: *field
  defines: {name: v, unit: kN/m2}
  let:
    nb: {value: "gamma * lam * z0 * (1 - exp(-max(zb - h_second, 0) / z0))", unit: kN/m2}
  value: nb / lam + gamma * min(h_second, zb)
  examples:
    - {at: silo.state_1, given: *cell, expect: 80.64 kN/m2}
    - {at: silo.state_2, given: *cell, expect: 52.64 kN/m2}

- id: silos.pressure.wall_friction_force
  clause: via C 2 315, 8.1.4 et 8.1.5
  source: "perchat, 8.1.4 et 8.1.5"
  title: {fr: Frottement cumulé sur la paroi, en: Friction summed down the wall}
  for: silo
  applies: not studied
  defines: {name: Tf, unit: kN/m}
  value: rh * (gamma * z - min(state_1.v, state_2.v))
  examples:
    - {given: *cell, expect: 228.7 kN/m}

- id: silos.squat.design_horizontal
  clause: via C 2 315, 8.2.2
  source: "perchat, 8.2.2"
  title: {fr: Correction de la poussée d'un silo-réservoir, en: Correction of the pressure in a squat silo}
  for: silo_state
  applies: is_squat
  defines: {name: kn, unit: "-"}
  let:
    k1: 1 + 0.075 * (H / rh - 1.5)
  value: k1 if is_state_1 else k1 * (0.85 + 0.075 * (H / rh - 1.5))
  examples:
    - {at: silo.state_1, given: {diameter: 8 m, hopper_height: 0 m, stored_height: 5 m}, expect: 1.0750}
    - {at: silo.state_2, given: {diameter: 8 m, hopper_height: 0 m, stored_height: 5 m}, expect: 0.9944}
    - {at: silo.state_2, given: {diameter: 8 m, hopper_height: 0 m, stored_height: 3 m}, expect: 0.8500}
    - {at: silo_hopper.state_1, given: {diameter: 8 m, stored_height: 4 m, slope: 45 deg, outlet: 3 m}, expect: 1.13125}

- id: silos.pressure.design_horizontal.factor
  clause: &corrected via C 2 315, 8.1.5
  source: &corrected_source "perchat, 8.1.5"
  title: {fr: Correction de la poussée d'un silo, en: Correction of the pressure in a silo}
  for: silo_state
  applies: not is_squat
  defines: {name: kn, unit: "-"}
  value: 1.15
  examples:
    - {at: silo.state_1, given: {diameter: 8 m, hopper_height: 0 m, stored_height: 7 m}, expect: 1.150}

- id: silos.pressure.design_horizontal
  clause: *corrected
  source: *corrected_source
  title: {fr: Poussée corrigée, en: Corrected wall pressure}
  for: silo
  defines: {name: nc, unit: kN/m2}
  value: max(state_1.kn * state_1.nz, state_2.kn * state_2.nz)
  examples:
    - {given: *cell, expect: 50.29 kN/m2}
    - {given: {<<: *cell, stored_height: 5 m}, expect: 23.90 kN/m2}

# This 1.35 is no load factor: the combinations come after it.
- id: silos.pressure.design_vertical.state
  clause: *corrected
  source: *corrected_source
  title: {fr: Pression verticale corrigée dans un état, en: Corrected vertical pressure in one state}
  for: silo_state
  defines: {name: vc, unit: kN/m2}
  value: 1.35 * v
  examples:
    - {at: silo.state_2, given: *cell, expect: 71.06 kN/m2}

- id: silos.pressure.design_vertical
  clause: via C 2 315, 8.1.5 et 8.1.6
  source: "perchat, 8.1.5 et 8.1.6"
  title: {fr: Pression corrigée sur un fond plat, en: Corrected pressure on a flat floor}
  for: silo_cell
  defines: {name: vc_max, unit: kN/m2}
  value: max(state_1.vc, state_2.vc)
  examples:
    - {given: *cell, expect: 108.87 kN/m2}
