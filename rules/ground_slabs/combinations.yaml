# The loads together, and what plain concrete may take. Peaks are added as if they fell at one point.

# Shrinkage is a uniform tension, added apart. In 1990 the corner is the worst place for a load, and serves for both faces.
- id: ground_slabs.actions.combinations
  clause: via C 2 315, 4.4.1, tableau 5
  source: "perchat, 4.4.1, tableau 5"
  title:
    fr: Traction de flexion en face inférieure, toutes actions combinées
    en: Bending tension on the underside, all actions combined
  for: ground_state
  within: [ground_slabs.scope.exclusions.heavy_loads, ground_slabs.analysis.method.line_load]
  defines: {name: sigma_bottom, unit: MPa}
  let:
    loads: {value: sigma_q + sigma_points, unit: MPa}
  value: >-
    max(loads + 1.3 * 0.9 * sigma_T, 1.35 * sigma_T + 1.3 * 0.6 * loads / gamma_Q) if ultimate else loads + 0.6 * sigma_T
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1 et 3.1,2
      source: "adets-2005, ch. 6, 3.1,1 et 3.1,2"
      title:
        fr: Traction de flexion en face inférieure, en partie courante
        en: Bending tension on the underside, in the interior
      within: [ground_slabs.scope.exclusions.wheel_pressure]
      let:
        loads: {value: sigma_q + sigma_line + of_fixed.sigma_sagging + of_wheel.sigma_sagging, unit: MPa}
      value: loads + gamma_Q * sigma_gradient
  examples:
    - {edition: "1990", at: sls, given: {q: 5 kN/m2, loads: 1.2 MPa, sigma_T: 1 MPa}, expect: 1.80 MPa}
    - {edition: "1990", at: uls, given: {q: 5 kN/m2, loads: 1.5 MPa, sigma_T: 1 MPa}, expect: 2.67 MPa}
    - {edition: "1990", at: uls, given: {q: 5 kN/m2, loads: 0.15 MPa, sigma_T: 1 MPa}, expect: 1.428 MPa}
    - edition: "2005"
      at: sls
      given: {sigma_q: 0.5 MPa, fixed.sls.sigma_sagging: 0.4 MPa, wheel.sls.sigma_sagging: 0.3 MPa, sigma_gradient: 0.2 MPa}
      expect: 1.40 MPa

- id: ground_slabs.actions.combinations.top
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1 et 3.1,2
  source: "adets-2005, ch. 6, 3.1,1 et 3.1,2"
  title: {fr: "Traction de flexion en face supérieure, en partie courante", en: "Bending tension on top, in the interior"}
  for: ground_state
  within: [ground_slabs.scope.exclusions.wheel_pressure]
  defines: {name: sigma_top, unit: MPa}
  value: sigma_q + of_fixed.sigma_hogging + of_wheel.sigma_hogging + gamma_Q * sigma_gradient
  examples:
    - at: uls
      given: {sigma_q: 0.5 MPa, fixed.uls.sigma_hogging: 0.1 MPa, wheel.uls.sigma_hogging: 0.3 MPa, sigma_gradient: 0.2 MPa}
      expect: 1.20 MPa

- id: ground_slabs.actions.combinations.joints
  clause: via C 2 315, 4.4.1 et 4.4.2.1
  source: "perchat, 4.4.1 et 4.4.2.1"
  title: {fr: Traction en face supérieure près des joints, en: Tension on top near the joints}
  for: ground_state
  defines: {name: sigma_points, unit: MPa}
  value: >-
    of_fixed.sigma_group + of_wheel.sigma_group if fixed.present and wheel.present and load_clearance < short_term.le
    else max(of_fixed.sigma_group, of_wheel.sigma_group)
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,2, 3.5,2 et 3.6,2
      source: "adets-2005, ch. 6, 3.1,2, 3.5,2 et 3.6,2"
      value: max(of_fixed.sigma_corner, of_wheel.sigma_corner, of_fixed.sigma_edge_top, of_wheel.sigma_edge_top)
  examples:
    - edition: "1990"
      at: sls
      given: {point_load: 9 kN, wheel_load: 9 kN, fixed.sls.sigma_group: 1 MPa, wheel.sls.sigma_group: 0.5 MPa, short_term.le: 1 m}
      expect: 1.50 MPa
    - edition: "2005"
      at: sls
      given: {point_load: 0 kN, wheel.sls.sigma_corner: 2.1 MPa, wheel.sls.sigma_edge_top: 1.4 MPa}
      expect: 2.10 MPa
    - edition: "1990"
      at: sls
      given:
        {point_load: 9 kN, wheel_load: 9 kN, fixed.sls.sigma_group: 1 MPa, wheel.sls.sigma_group: 0.5 MPa,
         short_term.le: 1 m, load_clearance: 1.5 m}
      expect: 1.00 MPa

# This stress runs along the joint, where the gradient acts as it does in the interior.
- id: ground_slabs.actions.combinations.under_edge
  since: "2005"
  clause: via ADETS ch. 6, 3.1,2 et 3.6,2
  source: "adets-2005, ch. 6, 3.1,2 et 3.6,2"
  title: {fr: "Traction de flexion en face inférieure, le long d'un joint", en: "Bending tension on the underside, along a joint"}
  for: ground_state
  defines: {name: sigma_under_edge, unit: MPa}
  value: max(of_fixed.sigma_edge_bottom, of_wheel.sigma_edge_bottom) + gamma_Q * sigma_gradient
  examples:
    - {at: sls, given: {point_load: 0 kN, wheel.sls.sigma_edge_bottom: 1.4 MPa, sigma_gradient: 0.2 MPa}, expect: 1.60 MPa}

- id: ground_slabs.actions.combinations.top_moment
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  title: {fr: Plus grand moment tendant la face supérieure, en: Largest moment that stretches the top}
  for: ground_state
  defines: {name: M_top, unit: kN.m/m}
  value: sigma_bottom * h**2 / 6
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.7
      source: "adets-2005, ch. 6, 3.7"
      value: max(sigma_points, sigma_top) * h**2 / 6
  examples:
    - {edition: "1990", given: {sigma_bottom: 3 MPa, h: 20 cm}, expect: 20.0 kN.m/m}
    - {edition: "2005", given: {sigma_points: 3 MPa, sigma_top: 1 MPa, h: 20 cm}, expect: 20.0 kN.m/m}

- id: ground_slabs.actions.combinations.bottom_moment
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  title: {fr: Plus grand moment tendant la face inférieure, en: Largest moment that stretches the underside}
  for: ground_state
  defines: {name: M_bottom, unit: kN.m/m}
  value: sigma_bottom * h**2 / 6
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.7
      source: "adets-2005, ch. 6, 3.7"
      value: max(sigma_bottom, sigma_under_edge) * h**2 / 6
  examples:
    - {edition: "1990", given: {sigma_bottom: 3 MPa, h: 20 cm}, expect: 20.0 kN.m/m}
    - {edition: "2005", given: {sigma_bottom: 1 MPa, sigma_under_edge: 1.5 MPa, h: 20 cm}, expect: 10.0 kN.m/m}

- id: ground_slabs.stress.plain_limit.value
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  basis: reconstructed
  title: {fr: Traction admise en service dans le béton non armé, en: Tension allowed in service in plain concrete}
  for: ground_slab
  defines: {name: sigma_lim, unit: MPa}
  value: ground_strengths(fc28).sigma_N
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1 b
      source: "adets-2005, ch. 6, 3.1 b"
      value: 0.21[MPa] * (fc28 / 1[MPa]) ** (2/3)
  misprint:
    fr: Le guide (3.1 b) élève fc28 à la puissance 3/2. La règle prend 2/3, qui redonne ses 1,8 MPa pour un C25.
    en: The handbook (3.1 b) raises fc28 to the power 3/2. The rule takes 2/3, which gives its own 1.8 MPa for a C25.
  examples:
    - {edition: "1990", given: {fc28: 25 MPa}, expect: 2.2 MPa}
    - {edition: "2005", given: {fc28: 25 MPa}, expect: 1.795 MPa}

# 1990 joins its two conditions with "and/or", but asks for steel when either fails. In 2005, friction vanishes across a
# joint, not along it.
- id: ground_slabs.stress.plain_limit
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  basis: reconstructed
  subject: stresses
  title: {fr: Traction dans un dallage non armé, en: Tension in a plain slab}
  for: ground_slab
  applies: not reinforced and not steel_fibres
  defines: {name: plain_stress_ok, boolean: true}
  check: sls.sigma_bottom + sigma_r <= sigma_lim and uls.sigma_bottom + 1.35 * sigma_r <= 0.75 * ground_strengths(fc28).sigma_R
  otherwise: {fr: Épaissir ou armer le dallage., en: Thicken or reinforce the slab.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1 b
      source: "adets-2005, ch. 6, 3.1 b"
      applies: not reinforced
      within: [ground_slabs.scope.exclusions.load_density, ground_slabs.steel.detailing.restraint]
      check: >-
        sls.sigma_points <= sigma_lim and sls.sigma_under_edge + sigma_r <= sigma_lim
        and sls.sigma_bottom + sigma_r <= sigma_lim and sls.sigma_top + sigma_r <= sigma_lim
  examples:
    - {edition: "1990", given: {fc28: 25 MPa, sls.sigma_bottom: 1.6 MPa, uls.sigma_bottom: 2 MPa, sigma_r: 0.5 MPa}, expect: pass}
    - edition: "1990"
      given: {fc28: 25 MPa, sls.sigma_bottom: 1.2 MPa, uls.sigma_bottom: 1.5 MPa, sigma_r: 1 MPa}
      expect: {status: fail, value: 2.85 MPa, limit: 2.775 MPa}
    - edition: "2005"
      given: {fc28: 25 MPa, point_load: 0 kN, wheel.density: 16 kN/m2, sls.sigma_points: 2.13 MPa}
      expect: {status: fail, value: 2.13 MPa}
    - edition: "2005"
      given:
        {fc28: 25 MPa, point_load: 0 kN, wheel.density: 16 kN/m2, sls.sigma_points: 1.7 MPa, sls.sigma_under_edge: 1 MPa,
         sls.sigma_bottom: 1.6 MPa, sls.sigma_top: 0.5 MPa, sigma_r: 0.15 MPa}
      expect: {status: pass, value: 1.75 MPa}

# The factor 1.5 is the source's addition, after BAEL 91: the 1990 rules themselves have none. A wheel takes the circle,
# whose perimeter is the shorter. Loads whose perimeters overlap are put on one.
- id: ground_slabs.punching.resistance
  clause: via C 2 315, 4.6.1
  source: "perchat, 4.6.1"
  subject: punching
  title: {fr: Poinçonnement, en: Punching}
  for: ground_load
  applies: present
  assumes: {fr: "Le poinçonnement est vérifié avec γb = 1,5.", en: Punching is checked with γb = 1.5.}
  let:
    uc: {value: pi * (2 * r + h) if rolling else 2 * (a + b) + 4 * h, unit: m}
    reach: {value: "max(a, b) + h", unit: cm}
    close: count(n for n in neighbours if n.s < reach) if grouped else 0
    Qu: {value: (1 + close) * uls.Qd + (other.uls.Qd if other.present and load_clearance < reach else 0), unit: kN}
  check: Qu <= 0.04 * fc28 * uc * h / 1.5
  otherwise: {fr: Épaissir le dallage ou élargir l'impact., en: Thicken the slab or widen the contact area.}
  editions: {"2005": {removed: true}}
  examples:
    - given: {point_load: 100 kN, point_size_x: 10 cm, point_size_y: 10 cm, point_spacing: none, h: 20 cm, fc28: 25 MPa}
      expect: {status: pass, value: 150 kN, limit: 160.0 kN}
    - given: {point_load: 60 kN, point_size_x: 10 cm, point_size_y: 10 cm, point_spacing: 20 cm, h: 20 cm, fc28: 25 MPa}
      expect: {status: fail, value: 180 kN}
    - at: wheel
      given: {wheel_load: 30 kN, Qc: 50 kN, r: 5 cm, side: 9 cm, wheel_spacing: 1.2 m, h: 20 cm, fc28: 25 MPa}
      expect: {status: pass, limit: 125.7 kN}
    - given:
        {point_load: 40 kN, point_size_x: 10 cm, point_size_y: 20 cm, point_spacing: 35 cm, wheel_load: 10 kN,
         wheel.Qc: 20 kN, h: 20 cm, fc28: 25 MPa}
      expect: {status: pass, value: 150 kN, limit: 186.7 kN}
