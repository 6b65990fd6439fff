# Settlement from oedometer tests, slice by slice on the axis of the footing.

- id: footings.settlement.boussinesq_stress
  document: ADETS 2005
  clause: annexe, A.3
  source: "adets-2005, annexe, A.3"
  basis: reconstructed
  force: should
  title: {fr: Contrainte verticale sous une charge concentrée, en: Vertical stress under a point load}
  for: footing_point_load
  applies: theta < 90[deg]
  defines: {name: sigma_z, unit: kPa}
  value: 3 * P * cos(theta)**5 / (2 * pi * z**2)
  examples:
    - {given: {P: 100 kN, z: 2 m, theta: 30 deg}, expect: 5.815 kPa}
    - {given: {P: 100 MN, z: 1 m, theta: 82 deg}, expect: 2.493 kPa}
    - {given: {P: 100 kN, z: 2 m, theta: 90 deg}, expect: not_applicable}

# The same formula, integrated over a rectangle or an endless strip. R and L are half its sides.
- id: footings.settlement.boussinesq_stress.on_axis
  document: ADETS 2005
  clause: annexe, A.3
  source: "adets-2005, annexe, A.3"
  basis: reconstructed
  title: {fr: Contrainte ajoutée dans l'axe de la semelle, en: Stress added on the axis of the footing}
  for: footing_slice
  defines: {name: sigma_added, unit: kPa}
  let:
    R: B_min / 2
    L: R / plan_ratio
    r: sqrt(R**2 + L**2 + z**2)
    I: >-
      2 / pi * (atan(R / z) + R * z / (R**2 + z**2)) if plan_ratio == 0
      else 2 / pi * (atan(R * L / (z * r)) + R * L * z / r * (1 / (R**2 + z**2) + 1 / (L**2 + z**2)))
  value: I * p_net
  examples:
    - {given: {settlement_limit: 20 mm, lx: 2 m, ly: 2 m, z: 1 m, p_net: 100 kPa}, expect: 70.09 kPa}
    - {given: {settlement_limit: 20 mm, lx: 2 m, ly: 4 m, z: 1 m, p_net: 100 kPa}, expect: 79.98 kPa}
    - {given: {settlement_limit: 20 mm, width: 2 m, z: 1 m, p_net: 100 kPa}, expect: 81.83 kPa}
    - {given: {settlement_limit: 20 mm, lx: 3 m, ly: 5 m, z: 2 m, p_net: 100 kPa}, expect: 65.83 kPa}
    - {given: {settlement_limit: 20 mm, width: 3 m, z: 2 m, p_net: 100 kPa}, expect: 71.52 kPa}

- id: footings.settlement.oedometer_modulus
  document: ADETS 2005
  clause: annexe, A.3,1
  source: "adets-2005, annexe, A.3,1"
  basis: reconstructed
  force: should
  title:
    fr: Module œdométrique sous un faible accroissement de charge
    en: Oedometer modulus under a small rise in load
  for: footing_oedometer_test
  defines: {name: E_oed, unit: MPa}
  value: 2.3 * sigma * (1 + e0) / Cc
  examples:
    - {given: {sigma: 100 kPa, e0: 0.8, Cc: 0.2}, expect: 2.070 MPa}

- id: footings.settlement.oedometer.slice_thickness
  document: ADETS 2005
  clause: annexe, A.3,1
  source: "adets-2005, annexe, A.3,1"
  title: {fr: Épaisseur d'une tranche de sol, en: Thickness of a slice of ground}
  subject: footing_settlement
  for: footing_slice
  scope: dz <= B_min / 2
  otherwise: {fr: Découper cette couche en tranches plus minces., en: Cut this layer into thinner slices.}
  examples:
    - {given: {settlement_limit: 20 mm, width: 2 m, dz: 1 m}, expect: {status: pass, limit: 1.00 m}}
    - {given: {settlement_limit: 20 mm, width: 2 m, dz: 1.01 m}, expect: out_of_scope}

# Below the preconsolidation pressure the source's formula would give a heave: the slice counts for nothing.
- id: footings.settlement.oedometer.slice
  document: ADETS 2005
  clause: annexe, A.3,1
  source: "adets-2005, annexe, A.3,1"
  basis: reconstructed
  title: {fr: Tassement d'une tranche, en: Settlement of one slice}
  for: footing_slice
  within: [footings.settlement.oedometer.slice_thickness]
  defines: {name: s_i, unit: mm}
  let:
    sigma_z: {value: sigma_added + gamma_soil * (D + z), unit: kPa}
  value: dz * Cc / (1 + e0) * log10(max(sigma_z / sigma_pc, 1))
  examples:
    - given: &slice
        {settlement_limit: 20 mm, width: 2 m, dz: 0.5 m, Cc: 0.2, e0: 0.8, sigma_pc: 100 kPa, sigma_z: 200 kPa}
      expect: 16.72 mm
    - {given: {<<: *slice, sigma_z: 90 kPa}, expect: 0.00 mm}

- id: footings.settlement.oedometer
  document: ADETS 2005
  clause: annexe, A.3,1
  source: "adets-2005, annexe, A.3,1"
  basis: reconstructed
  title: {fr: Tassement d'après l'œdomètre, en: Settlement from the oedometer}
  for: shallow_footing
  applies: given(slices)
  assumes:
    fr: >-
      Les tranches couvrent tout le sol compressible, d'un seul poids volumique ; aucune ne tasse sous sa pression de
      préconsolidation.
    en: >-
      The slices cover all the compressible ground, which has one unit weight; none settles below its preconsolidation
      pressure.
  defines: {name: s_total, unit: mm}
  value: sum(slice.s_i for slice in slices)
  examples:
    - given:
        settlement_limit: 20 mm
        lx: 2 m
        ly: 2 m
        depth: 1 m
        soil_weight: 18 kN/m3
        p_net: 100 kPa
        slices: [&clay {thickness: 1 m, Cc: 0.2, e0: 0.8, preconsolidation: 60 kPa}, *clay]
      expect: 54.81 mm
