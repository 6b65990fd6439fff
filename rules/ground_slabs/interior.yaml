# Bending away from the joints.

# Figure 6.14 is not held: its readings are inputs, as a mean over the loads of the group.
- id: ground_slabs.stress.interior_point_load
  since: "2005"
  clause: via ADETS ch. 6, 3.4,3, formules 6.14 et 6.15
  source: "adets-2005, ch. 6, 3.4,3, formules 6.14 et 6.15"
  title: {fr: Traction en face inférieure sous les charges concentrées, en: Tension on the underside below concentrated loads}
  for: ground_load_state
  within: [ground_slabs.settlement.concentrated_load_scope]
  defines: {name: sigma_sagging, unit: MPa}
  let:
    M: {value: n_loads * lambda_r * Qd / 8, unit: kN.m/m}
  value: 6 * M / h**2 if present else 0
  examples:
    - at: wheel.uls
      given: &axle
        {wheel_load: 30 kN, wheel_pressure: 6 MPa, wheel_spacing: 1.2 m, traffic: heavy, h: 18 cm, short_term.Deq: 4.16 m,
         wheel_lambda_r: 0.79, wheel_lambda_t: -0.165}
      expect: {value: 2.65 MPa, M: 14.3 kN.m/m}
    - at: wheel.sls
      given:
        {wheel_load: 25 kN, Qd: 40 kN, side: 7 cm, wheel_spacing: none, wheel_lambda_r: 0.8, h: 20 cm,
         short_term.Deq: 4 m}
      expect: 0.600 MPa

- id: ground_slabs.stress.interior_point_load.top
  since: "2005"
  clause: via ADETS ch. 6, 3.4,3, formules 6.14 et 6.15
  source: "adets-2005, ch. 6, 3.4,3, formules 6.14 et 6.15"
  title: {fr: Traction en face supérieure autour des charges concentrées, en: Tension on top around concentrated loads}
  for: ground_load_state
  within: [ground_slabs.settlement.concentrated_load_scope]
  defines: {name: sigma_hogging, unit: MPa}
  let:
    M: {value: n_loads * abs(lambda_t) * Qd / 8, unit: kN.m/m}
  value: 6 * M / h**2 if present else 0
  examples:
    - {at: wheel.uls, given: *axle, expect: {value: 0.553 MPa, M: 2.99 kN.m/m}}

# The source names a moment by its vector, so the indices cross: lambda_t gives the radial stress. Turning the
# reference line of formulas 6.16 and 6.17 gives these two extremes; a positive stress stretches the underside.
- id: ground_slabs.stress.multiple_point_loads
  since: "2005"
  clause: via ADETS ch. 6, 3.4,3 et 3.4,4, formules 6.15 à 6.17
  source: "adets-2005, ch. 6, 3.4,3 et 3.4,4, formules 6.15 à 6.17"
  basis: reconstructed
  title: {fr: Plus grande contrainte sous plusieurs charges concentrées, en: Largest stress under several concentrated loads}
  for: ground_load_group
  defines: {name: sigma_max, unit: MPa}
  let:
    mean: {value: 6 / h**2 * sum(one.Q / 8 * (one.lambda_t + one.lambda_r) / 2 for one in loads), unit: MPa}
    along: {value: 6 / h**2 * sum(one.Q / 8 * (one.lambda_t - one.lambda_r) / 2 * cos(2 * one.psi) for one in loads), unit: MPa}
    skew: {value: 6 / h**2 * sum(one.Q / 8 * (one.lambda_t - one.lambda_r) / 2 * sin(2 * one.psi) for one in loads), unit: MPa}
    sigma_min: {value: mean - sqrt(along**2 + skew**2), unit: MPa}
  value: mean + sqrt(along**2 + skew**2)
  examples:
    - given:
        h: 20 cm
        loads: [{Q: 80 kN, lambda_r: 0.8, lambda_t: 0.2, psi: 0 deg}, {Q: 80 kN, lambda_r: 0.8, lambda_t: 0.2, psi: 180 deg}]
      expect: {value: 2.40 MPa, sigma_min: 0.60 MPa}
    - given:
        h: 20 cm
        loads: [{Q: 80 kN, lambda_r: 0.8, lambda_t: 0.2, psi: 30 deg}, {Q: 80 kN, lambda_r: 0.8, lambda_t: 0.2, psi: 120 deg}]
      expect: {value: 1.50 MPa, sigma_min: 1.50 MPa}
    - given: {h: 20 cm, loads: [{Q: 80 kN, lambda_r: 0.8, lambda_t: 0.2, psi: 45 deg}]}
      expect: {value: 1.200 MPa, sigma_min: 0.300 MPa}

# On uniform soil the general form is 1.4 % higher than formula 6.19, which is kept as printed.
- id: ground_slabs.stress.distributed_load
  clause: via C 2 315, 4.4.2.2
  source: "perchat, 4.4.2.2"
  title:
    fr: Traction de flexion sous la charge répartie, sur chaque face
    en: Bending tension under the distributed load, on either face
  for: ground_state
  within: [ground_slabs.analysis.method.soil, ground_slabs.stress.distributed_load.chart_reading]
  defines: {name: sigma_q, unit: MPa}
  value: kr / 1[m] * gamma_Q * q * h if q > 0 else 0
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.4,5, formules 6.18 et 6.19
      source: "adets-2005, ch. 6, 3.4,5, formules 6.18 et 6.19"
      within: [ground_slabs.analysis.method.soil, ground_slabs.cold_room.insulation_modulus.counted]
      value: gamma_Q * q * (6 * 0.035 * long_term.Deq**2 / h**2 if layered else 0.804 * (long_term.Eb / Es) ** (2/3))
  examples:
    - {edition: "1990", at: sls, given: {q: 10 kN/m2, h: 18 cm, panel: 6 m x 6 m, kr: 250, eta_r: 0.03}, expect: 0.540 MPa}
    - {edition: "2005", at: sls, given: {q: 20 kN/m2, long_term.Eb: 10800 MPa, Es: 50 MPa}, expect: 0.5789 MPa}
    - edition: "2005"
      at: uls
      given: {q: 20 kN/m2, h: 20 cm, long_term.Deq: 3 m, soil_layers: [{thickness: 5 m, Es: 20 MPa}]}
      expect: 1.4175 MPa

# 6 x 0.24 is 1.44, but formula 6.21 is kept as printed.
- id: ground_slabs.stress.line_load
  since: "2005"
  clause: via ADETS ch. 6, 3.4,6, formules 6.20 et 6.21
  source: "adets-2005, ch. 6, 3.4,6, formules 6.20 et 6.21"
  title: {fr: Traction en face inférieure sous la charge linéaire, en: Tension on the underside below the line load}
  for: ground_state
  defines: {name: sigma_line, unit: MPa}
  value: >-
    0 if not given(line_load)
    else gamma_Q * line_load * (6 * 0.122 * long_term.Deq / h**2 if layered else 1.43 * (long_term.Eb / Es) ** (1/3) / h)
  examples:
    - {at: sls, given: {line_load: 10 kN/m, h: 20 cm, long_term.Eb: 10800 MPa, Es: 50 MPa}, expect: 0.429 MPa}
    - at: sls
      given: {line_load: 10 kN/m, h: 20 cm, long_term.Deq: 3 m, soil_layers: [{thickness: 5 m, Es: 20 MPa}]}
      expect: 0.549 MPa
