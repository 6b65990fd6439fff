# The thickness of a slab, and the span ratios that waive the calculation of its deflection.
# An unmet ratio is a warning: bael.deflection.limit is then due.

# The handbook's rule of thumb, lx/50 to lx/30. A thicker slab is no defect, and a pass here does not prove B.7.5.
- id: bael.slab.thickness_two_way
  document: ADETS 2005
  clause: ch. 2, 2.1,1,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  force: should
  unconfirmed: true
  title: {fr: Épaisseur usuelle d'une dalle portant dans les deux sens, en: Usual thickness of a two-way slab}
  subject: deflection
  for: panel
  applies: two_way
  defines: {name: usual_two_way_thickness, boolean: true}
  check: h >= lx / 50
  otherwise: &deflection_due
    fr: La flèche doit être calculée (bael.deflection.limit).
    en: The deflection must be calculated (bael.deflection.limit).
  examples:
    - {given: {h: 14 cm, lx: 7 m, ly: 8 m}, expect: pass}
    - {given: {h: 13.9 cm, lx: 7 m, ly: 8 m}, expect: fail}

- id: bael.slab.thickness_one_way
  document: ADETS 2005
  clause: ch. 2, 2.1,3,3
  source: "adets-2005, ch. 2, 2.1,3,3"
  basis: reconstructed
  force: should
  title: {fr: Épaisseur usuelle d'une poutre-dalle, en: Usual thickness of a one-way slab}
  subject: deflection
  for: panel
  applies: not two_way
  defines: {name: usual_one_way_thickness, boolean: true}
  check: h >= lx / (35 if support_w.is_continuous or support_e.is_continuous else 20)
  otherwise: *deflection_due
  examples:
    - {given: {h: 15 cm, lx: 3 m, ly: 9 m, edges: hinged}, expect: {status: pass, limit: 15.0 cm}}
    - {given: {h: 14 cm, lx: 3 m, ly: 9 m, edges: hinged}, expect: fail}
    - {given: {h: 14 cm, spans: [4.2 m, 4 m], sides: free}, expect: {status: pass, limit: 12.0 cm}}

- id: bael.slab.deflection_waiver
  clause: B.7.5
  source: public
  basis: outside
  force: should
  title: {fr: Dispense du calcul de flèche d'une dalle sur quatre côtés, en: Waiver of the deflection of a slab on four sides}
  subject: deflection
  for: panel
  applies: brittle_finishes and two_way
  defines: {name: two_way_waiver, boolean: true}
  let:
    kt: span_x.Mu / span_x.M0
    d: span_x.d
  check: h >= max(kt, 0.75) * lx / 20 and Ax <= 2[MPa] / fe * b * d
  otherwise: *deflection_due
  examples:
    - {given: {h: 15 cm, lx: 4 m, ly: 5 m, kt: 0.7, Ax: 2 cm2/m, d: 12 cm, fe: 500 MPa}, expect: {status: pass, limit: 15.0 cm}}
    - {given: {h: 16 cm, lx: 4 m, ly: 5 m, kt: 0.85, Ax: 2 cm2/m, d: 12 cm, fe: 500 MPa}, expect: {status: fail, limit: 17.0 cm}}
    - {given: {h: 20 cm, lx: 4 m, ly: 5 m, kt: 0.85, Ax: 7 cm2/m, d: 17 cm, fe: 500 MPa}, expect: {status: fail, limit: 6.80 cm2/m}}

# A one-way slab is taken as a beam, whose conditions are the stricter on depth.
- id: bael.slab.deflection_waiver.one_way
  clause: B.6.5,1
  source: public
  basis: outside
  force: should
  title: {fr: Dispense du calcul de flèche d'une poutre-dalle, en: Waiver of the deflection of a one-way slab}
  subject: deflection
  for: panel
  applies: brittle_finishes and not two_way
  defines: {name: one_way_waiver, boolean: true}
  let:
    kt: span_x.Mu / span_x.M0
    d: span_x.d
  check: h >= lx / 16 and h >= kt * lx / 10 and Ax <= 4.2[MPa] / fe * b * d
  otherwise: *deflection_due
  examples:
    - {given: {h: 20 cm, lx: 3.2 m, ly: 9 m, kt: 0.6, Ax: 2 cm2/m, d: 17 cm, fe: 500 MPa}, expect: {status: pass, limit: 20.0 cm}}
    - {given: {h: 20 cm, lx: 3.2 m, ly: 9 m, kt: 1, Ax: 2 cm2/m, d: 17 cm, fe: 500 MPa}, expect: {status: fail, limit: 32.0 cm}}
    - {given: {h: 20 cm, lx: 2 m, ly: 9 m, kt: 1, Ax: 15 cm2/m, d: 17 cm, fe: 500 MPa}, expect: {status: fail, limit: 14.28 cm2/m}}

- id: bael.slab.deflection_waiver.calculation_due
  clause: B.6.5 et B.7.5
  source: "adets-2005, ch. 2, 2.1,1,2 et 2.1,3,3"
  title: {fr: La flèche doit être calculée, en: The deflection must be calculated}
  for: panel
  defines: {name: deflection_due, boolean: true}
  let:
    usual_thickness: usual_two_way_thickness if two_way else usual_one_way_thickness
    waived: two_way_waiver if two_way else one_way_waiver
  value: not usual_thickness or (brittle_finishes and not waived)
  examples:
    - {given: {usual_thickness: true, waived: false, brittle_finishes: false}, expect: false}
    - {given: {usual_thickness: true, waived: false}, expect: true}
    - {given: {usual_thickness: true, waived: true}, expect: false}
    - {given: {usual_thickness: false, brittle_finishes: false}, expect: true}

# Deflection uses the moments for a Poisson's ratio of 0.2.
- id: bael.slab.moment_coefficients.deflection
  clause: annexe E3
  source: "adets-2005, ch. 2, 5.2,1"
  title: {fr: Moment de service pour le calcul de la flèche, en: Service moment for the deflection}
  for: panel
  at: deflection
  defines: {name: Mp, unit: kN.m/m}
  value: span_x.Mser * (moment_coefficients(alpha).mu_x_def / moment_coefficients(alpha).mu_x if two_way else 1)
  examples:
    - {given: {span_x.Mser: 6.84 kN.m/m, lx: 7 m, ly: 10 m, edges: hinged}, expect: 7.43 kN.m/m}
    - {given: {span_x.Mser: 6.84 kN.m/m, lx: 3 m, ly: 10 m, edges: hinged}, expect: 6.84 kN.m/m}

- id: bael.slab.thickness_other_needs
  clause: A.4.6, A.5.2 et B.6.5
  source: "adets-2005, ch. 2, 2.1,1,2 et 2.1,3,3"
  title: {fr: Autres exigences sur l'épaisseur, en: Other needs on the thickness}
  subject: thickness
  for: floor
  manual:
    fr: Confirmer que l'épaisseur convient aussi à la résistance au feu et à l'isolation acoustique.
    en: Confirm that the thickness also suits fire resistance and sound insulation.
