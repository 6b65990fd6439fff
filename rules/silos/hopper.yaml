# A hopper that hangs from the walls. Each state is taken on its own, and the worse governs.

- id: silos.hopper.forces.cone
  clause: &clause via C 2 315, 8.1.7.3
  source: &source "perchat, 8.1.7.3"
  title: {fr: Trémie conique droite, en: A right conical hopper}
  subject: analysis
  for: silo_hopper
  scope: is_round and e_o == 0 and alpha < 90[deg]
  guards: [Nh_G, Nh_Q, Nv_G, Nv_Q]
  otherwise:
    fr: Calculer à part les cadres d'une trémie pyramidale, ou la flexion d'un cône oblique.
    en: Analyse the frames of a pyramidal hopper, or the bending of an oblique cone, separately.
  examples:
    - {given: {diameter: 8 m, slope: 89 deg}, expect: pass}
    - {given: {diameter: 8 m, slope: 90 deg}, expect: out_of_scope}
    - {given: {diameter: 8 m, slope: 55 deg, outlet_offset: 0.5 m}, expect: out_of_scope}
    - {given: {width: 4 m}, expect: out_of_scope}

- id: silos.hopper.pressures.self_weight
  clause: &loads via C 2 315, 8.1.6
  source: &loads_source "perchat, 8.1.6"
  title: {fr: Poids propre compris dans le poids de la trémie, en: Self-weight included in the weight of the hopper}
  subject: loads
  for: silo_hopper
  check: g >= unit_weights("reinforced_concrete").high * h
  otherwise: {fr: Compter le poids propre dans g., en: Count the self-weight in g.}
  examples:
    - {given: {h: 20 cm, g: 5 kN/m2}, expect: pass}
    - {given: {h: 20 cm, g: 4.9 kN/m2}, expect: fail}

- id: silos.hopper.pressures
  clause: *loads
  source: *loads_source
  title: {fr: Pression verticale dans la trémie, en: Vertical pressure in the hopper}
  for: hopper_state
  defines: {name: vt, unit: kN/m2}
  value: vc + 1.35 * gamma * (z - hb)
  examples:
    - {given: {product: wheat, stored_height: 20 m, vc: 100 kN/m2, z: 22 m}, expect: 122.5 kN/m2}

- id: silos.hopper.pressures.horizontal_load
  clause: *loads
  source: *loads_source
  title: {fr: Charge horizontale par m² de paroi inclinée, en: Horizontal load per m² of sloping wall}
  for: hopper_state
  defines: {name: qh, unit: kN/m2}
  value: kn * nz * sin(alpha)
  examples:
    - given: &cell
        {product: wheat, wall_finish: B, diameter: 8 m, stored_height: 20 m, edge_depth: 0.6 m, discharge: gravity,
         outlet: 0.6 m, h: 20 cm, g: 5 kN/m2, slope: 30 deg}
      expect: 21.66 kN/m2

- id: silos.hopper.pressures.vertical_load
  clause: *loads
  source: *loads_source
  title: {fr: Charge verticale par m² de paroi inclinée, en: Vertical load per m² of sloping wall}
  for: hopper_state
  defines: {name: qv, unit: kN/m2}
  value: vt * cos(alpha) + g
  examples:
    - {given: {vt: 100 kN/m2, slope: 60 deg, g: 5 kN/m2}, expect: 55.0 kN/m2}

- id: silos.hopper.forces
  clause: *clause
  source: *source
  title: {fr: Poussée horizontale sur une cerce ou un cadre, en: Horizontal load on a ring or a frame}
  for: hopper_state
  defines: {name: p, unit: kN/m2}
  value: qh + qv / tan(alpha)
  examples:
    - {given: {qh: 30 kN/m2, qv: 55 kN/m2, slope: 60 deg}, expect: 61.75 kN/m2}

- id: silos.hopper.forces.along_slope
  clause: *clause
  source: *source
  title: {fr: Traction qu'une bande ajoute suivant la pente, en: Tension that one strip adds along the slope}
  for: hopper_state
  defines: {name: f, unit: kN/m2}
  value: qv / sin(alpha)
  examples:
    - {given: {qv: 55 kN/m2, slope: 60 deg}, expect: 63.51 kN/m2}

# Down the cone the load grows and the radius shrinks. Their product is greatest at the top, or where its slope is nil:
# `x` below the top, the load is `p0 + k x + nd (1 - exp(-x/z0))`.
- id: silos.hopper.forces.governing_depth
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Profondeur de la cerce la plus tendue, en: Depth of the ring in the greatest tension}
  for: hopper_state
  defines: {name: z, unit: m}
  let:
    n_max: {value: kn * gamma * lam * z0 * sin(alpha), unit: kN/m2}
    nd: {value: n_max * exp(-(hb - h_second) / z0), unit: kN/m2}
    p0: {value: n_max - nd + (vc * cos(alpha) + g) / tan(alpha), unit: kN/m2}
    k: {value: 1.35 * gamma * cos(alpha) / tan(alpha), unit: kN/m3}
    ha: {value: r * tan(alpha), unit: m}
  value: >-
    hb if (k + nd / z0) * ha <= p0 else hb
    + root(lambda x: (k + nd / z0 * exp(-x / z0)) * (ha - x) - p0 - k * x - nd * (1 - exp(-x / z0)), 0[m], ha)
  examples:
    - {given: &hopper {<<: *cell, slope: 55 deg, r: 4.1 m}, expect: 20.00 m}
    - {given: &shallow {<<: *hopper, stored_height: 5 m, edge_depth: 0 m, H: 8 m}, expect: 5.291 m}
    - {at: state_2, given: *shallow, expect: 5.171 m}

- id: silos.hopper.forces.hoop
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Traction d'une cerce due au produit, en: Hoop force from the product in one state}
  for: hopper_state
  defines: {name: Nh, unit: kN/m}
  value: (p - g / tan(alpha)) * (r - (z - hb) / tan(alpha))
  examples:
    - {given: *hopper, expect: 324.8 kN/m}
    - {at: state_2, given: *shallow, expect: 160.8 kN/m}

- id: silos.hopper.forces.hoop.product
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Traction des cerces due au produit, en: Hoop force from the product}
  for: silo_hopper
  defines: {name: Nh_Q, unit: kN/m}
  value: max(state_1.Nh, state_2.Nh)
  examples:
    - {given: *hopper, expect: 324.8 kN/m}
    - {given: *shallow, expect: 160.8 kN/m}

- id: silos.hopper.forces.hoop.weight
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Traction des cerces due au poids de la trémie, en: Hoop force from the weight of the hopper}
  for: silo_hopper
  defines: {name: Nh_G, unit: kN/m}
  value: g / tan(alpha) * r
  examples:
    - {given: *hopper, expect: 14.35 kN/m}
    - {given: {diameter: 8 m, h: 20 cm, slope: 30 deg, g: 5 kN/m2}, expect: 36.37 kN/m}

# The source gives what one strip adds. These are the sums from the apex to the top; a tension is negative here.
- id: silos.hopper.forces.hanger.product
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Effort de suspension dû au produit, en: Hanging force from the product}
  for: silo_hopper
  defines: {name: Nv_Q, unit: kN/m}
  value: -(vc_max + 1.35 * gamma * R * tan(alpha) / 3) * R / (2 * sin(alpha))
  examples:
    - {given: *hopper, expect: -318.2 kN/m}

- id: silos.hopper.forces.hanger.weight
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Effort de suspension dû au poids de la trémie, en: Hanging force from the weight of the hopper}
  for: silo_hopper
  defines: {name: Nv_G, unit: kN/m}
  value: -g * r / (2 * sin(alpha) * cos(alpha))
  examples:
    - {given: *hopper, expect: -21.82 kN/m}

- id: silos.analysis.design_review.hanging
  clause: *clause
  source: *source
  title: {fr: Suspension de la trémie, en: Hanging of the hopper}
  subject: anchorage
  for: silo_hopper
  manual:
    fr: >-
      Confirmer que les aciers de pente sont largement ancrés dans les parois, qu'une ceinture borde un cône, et que des
      suspentes suivent les arêtes d'une pyramide jusqu'aux poteaux.
    en: >-
      Confirm that the steel down the slope is amply anchored in the walls, that a ring beam edges a cone, and that
      hangers follow the valleys of a pyramid to the columns.
