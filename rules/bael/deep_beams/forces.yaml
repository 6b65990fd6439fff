# A deep beam by annex E5: where the method holds, its forces and its thickness.

- id: bael.deep_beam.span.order
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,2"
  title: {fr: Portée entre axes au moins égale à la portée entre nus, en: An axis span of at least the clear span}
  subject: analysis
  for: deep_beam
  scope: lt >= l0
  otherwise: {fr: Corriger span ou axis_span., en: Correct span or axis_span.}
  examples:
    - {given: {span: 5 m, axis_span: 5 m}, expect: pass}
    - {given: {span: 5 m, axis_span: 4.9 m}, expect: out_of_scope}

- id: bael.deep_beam.span
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,2"
  title: {fr: Portée de calcul, en: Design span}
  for: deep_beam
  within: [bael.deep_beam.span.order]
  defines: {name: l, unit: m}
  value: min(lt, 1.15 * l0)
  misprint:
    fr: La formule imprime l1, qui n'est pas défini. C'est lt, comme dans l'exemple.
    en: The formula prints l1, which is not defined. It is lt, as in the example.
  examples:
    - {given: {span: 4.85 m, axis_span: 5 m}, expect: 5.00 m}
    - {given: {span: 4 m, axis_span: 5 m}, expect: 4.60 m}

- id: bael.deep_beam.scope
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,1"
  title: {fr: Domaine de la méthode des parois fléchies, en: Scope of the deep-beam method}
  subject: analysis
  for: deep_beam
  scope: ht >= l / 2 and top_loaded and stiffeners
  otherwise:
    fr: Moins haute, la paroi est une poutre. Sans raidisseurs ou avec d'autres charges, la justifier à part.
    en: Any lower, the wall is a beam. With no stiffeners or with other loads, check it separately.
  examples:
    - {given: {h: 2.5 m, l: 5 m, top_loaded: true, stiffeners: true}, expect: pass}
    - {given: {h: 2.49 m, l: 5 m, top_loaded: true, stiffeners: true}, expect: out_of_scope}
    - {given: {h: 3 m, l: 5 m, top_loaded: false, stiffeners: true}, expect: out_of_scope}
    - {given: {h: 3 m, l: 5 m, top_loaded: true, stiffeners: false}, expect: out_of_scope}

- id: bael.deep_beam.scope.system
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4"
  title:
    fr: Travée entre deux appuis en situation fondamentale
    en: A span between two supports in a fundamental situation
  subject: analysis
  for: deep_beam
  scope: system in ("simply_supported", "end_span", "interior_span") and situation == "fundamental"
  otherwise:
    fr: Les consoles et les combinaisons accidentelles ne sont pas encodées.
    en: Cantilevers and accidental combinations are not encoded.
  examples:
    - {given: {system: end_span}, expect: pass}
    - {given: {system: cantilever}, expect: out_of_scope}

- id: bael.deep_beam.active_height
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,2"
  title: {fr: Hauteur active, en: Active height}
  for: deep_beam
  within: [bael.deep_beam.scope]
  defines: {name: ha, unit: m}
  value: min(ht, l)
  examples:
    - {given: {h: 3 m, l: 5 m, top_loaded: true, stiffeners: true}, expect: 3.00 m}
    - {given: {h: 6 m, l: 5 m, top_loaded: true, stiffeners: true}, expect: 5.00 m}

- id: bael.deep_beam.reference_actions.self_weight
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4"
  title: {fr: Poids propre compris dans la charge permanente, en: Self-weight included in the permanent load}
  subject: loads
  for: deep_beam
  check: g >= unit_weights("reinforced_concrete").high * b0 * ht
  otherwise: {fr: Compter le poids de la paroi dans g., en: Count the weight of the wall in g.}
  examples:
    - {given: {g: 11.25 kN/m, b: 15 cm, h: 3 m}, expect: {status: pass, limit: 11.25 kN/m}}
    - {given: {g: 11 kN/m, b: 15 cm, h: 3 m}, expect: fail}

- id: bael.deep_beam.reference_actions.load
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4"
  title: {fr: Charge ultime, en: Ultimate load}
  for: deep_beam
  defines: {name: pu, unit: kN/m}
  value: load_factors("uls").gamma_g * g + load_factors("uls").gamma_q * q
  examples:
    - {given: {g: 11.25 kN/m, q: 300 kN/m}, expect: 465.2 kN/m}

- id: bael.deep_beam.reference_actions
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,2"
  basis: reconstructed
  title: {fr: Moment ultime de référence, en: Reference ultimate moment}
  for: deep_beam
  defines: {name: M0u, unit: kN.m}
  value: pu * l**2 / 8
  examples:
    - {given: {pu: 465.2 kN/m, l: 5 m}, expect: 1454 kN.m}

- id: bael.deep_beam.reference_actions.shear_stress
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,2"
  basis: reconstructed
  title: {fr: Contrainte tangente conventionnelle, en: Conventional shear stress}
  for: deep_beam
  defines: {name: tau_0u, unit: MPa}
  let:
    V0u: {value: pu * l / 2, unit: kN}
  value: V0u / (b0 * ha)
  misprint:
    fr: Les notations appellent h0 l'épaisseur. C'est b0, comme dans les formules et l'exemple.
    en: The notation calls the thickness h0. It is b0, as in the formulas and the example.
  examples:
    - {given: {pu: 465.2 kN/m, l: 5 m, b: 15 cm, ha: 3 m}, expect: {value: 2.584 MPa, V0u: 1163 kN}}

- id: bael.deep_beam.thickness_shear
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,3"
  basis: reconstructed
  title: {fr: Épaisseur pour l'effort tranchant, en: Thickness for the shear}
  subject: shear
  for: deep_beam
  check: b0 >= 3.75 * pu * l / (fc28 * ha)
  otherwise: &thicken {fr: Épaissir la paroi., en: Thicken the wall.}
  examples:
    - {given: {pu: 465.2 kN/m, l: 5 m, b: 12 cm, ha: 3 m, fc28: 25 MPa}, expect: {status: pass, limit: 11.63 cm}}
    - {given: {pu: 465.2 kN/m, l: 5 m, b: 11.5 cm, ha: 3 m, fc28: 25 MPa}, expect: fail}

- id: bael.deep_beam.thickness_stability
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,3"
  basis: reconstructed
  title: {fr: Épaisseur pour la stabilité de forme, en: Thickness against buckling}
  subject: thickness
  for: deep_beam
  check: b0 >= l * (pu / (300 * fc28 * ht)) ** (1/3)
  otherwise: *thicken
  examples:
    - {given: {pu: 465.2 kN/m, l: 5 m, b: 14 cm, h: 3 m, fc28: 25 MPa}, expect: {status: pass, limit: 13.72 cm}}
    - {given: {pu: 465.2 kN/m, l: 5 m, b: 13.5 cm, h: 3 m, fc28: 25 MPa}, expect: fail}

- id: bael.deep_beam.lever_arm
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2"
  title: {fr: Bras de levier, en: Lever arm}
  for: deep_beam
  within: [bael.deep_beam.scope.system]
  defines: {name: z, unit: m}
  value: 0.2 * (l + 1.5 * ha) if is_continuous else 0.2 * (l + 2 * ha)
  examples:
    - {given: {system: simply_supported, l: 5 m, ha: 3 m}, expect: 2.20 m}
    - {given: {system: end_span, l: 5 m, ha: 3 m}, expect: 1.90 m}
