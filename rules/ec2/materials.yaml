# Concrete and steel. The formulas are used, not the rounded cells of Table 3.1.

- id: ec2.material.scope.concrete
  clause: 3.1.2(2)
  source: en
  basis: outside
  title: {fr: Résistances de béton couvertes, en: Concrete strengths covered}
  subject: materials
  for: materials
  scope: 12[MPa] <= fck <= 90[MPa]
  guards: [fck]
  examples:
    - {given: {concrete: C90/105}, expect: pass}
    - {given: {fck: 91 MPa}, expect: out_of_scope}
    - {given: {fck: 11 MPa}, expect: out_of_scope}
    - {given: {concrete: C12/15}, expect: pass}

- id: ec2.material.scope.steel
  clause: 3.2.2(3)
  source: en
  basis: outside
  title: {fr: Nuances d'acier couvertes, en: Steel grades covered}
  subject: materials
  for: materials
  scope: fyk >= 400[MPa]
  guards: [fyk]
  examples:
    - {given: {steel: B500}, expect: pass}
    - {given: {steel: FeE235}, expect: out_of_scope}
    - {given: {fyk: 400 MPa}, expect: pass}

# The upper bound is a national choice. It is in doubt only above 500 MPa, so it is kept apart.
- id: ec2.material.scope
  clause: 3.2.2(3)
  source: en
  basis: outside
  title: {fr: Aciers de plus de 500 MPa, en: Steels above 500 MPa}
  subject: materials
  for: materials
  applies: fyk > 500[MPa]
  scope: fyk <= 600[MPa]
  guards: [fyk]
  examples:
    - {given: {fyk: 600 MPa}, expect: pass}
    - {given: {fyk: 601 MPa}, expect: out_of_scope}
    - {given: {fyk: 550 MPa}, expect: pass}

- id: ec2.material.partial_factors
  clause: 2.4.2.4, tableau 2.1N
  source: en
  basis: outside
  title: {fr: Coefficients partiels des matériaux, en: Partial factors for materials}
  table: {name: material_factors, file: partial_factors.csv, axes: {situation: key}}
  examples:
    - {given: {situation: fundamental}, expect: {gamma_c: 1.5, gamma_s: 1.15}}
    - {given: {situation: accidental}, expect: {gamma_c: 1.2, gamma_s: 1.0}}

- id: ec2.material.partial_factors.concrete
  clause: "2.4.2.4"
  source: en
  basis: outside
  title: {fr: Coefficient partiel du béton, en: Partial factor for concrete}
  for: materials
  defines: {name: gamma_c, unit: "-"}
  value: material_factors("fundamental" if situation == "fundamental" else "accidental").gamma_c
  examples:
    - {given: {situation: accidental}, expect: 1.2}

- id: ec2.material.partial_factors.steel
  clause: "2.4.2.4"
  source: en
  basis: outside
  title: {fr: Coefficient partiel de l'acier, en: Partial factor for steel}
  for: materials
  defines: {name: gamma_s, unit: "-"}
  value: material_factors("fundamental" if situation == "fundamental" else "accidental").gamma_s
  examples:
    - {expect: 1.15}

- id: ec2.concrete.classes
  clause: 3.1.2, tableau 3.1
  source: en
  basis: outside
  title: {fr: Valeurs arrondies des classes de béton, en: Rounded values of the concrete classes}
  table: {name: strength_classes, file: concrete_classes.csv, axes: {concrete: key}, categories: {concrete: concrete_class}}
  examples:
    - {given: {concrete: C25/30}, expect: {fck: 25 MPa, fctm: 2.6 MPa, Ecm: 31 GPa}}
    - {given: {concrete: C30/37}, expect: {fck_cube: 37 MPa, fcm: 38 MPa, fctk_005: 2.0 MPa, fctk_095: 3.8 MPa}}

- id: ec2.concrete.fctm.mean_strength
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: Résistance moyenne à la compression, en: Mean compressive strength}
  for: materials
  defines: {name: fcm, unit: MPa}
  value: fck + 8[MPa]
  examples:
    - {given: {fck: 25 MPa}, expect: 33 MPa}

- id: ec2.concrete.fctm
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: Résistance moyenne à la traction, en: Mean tensile strength}
  for: materials
  defines: {name: fctm, unit: MPa}
  value: 0.30[MPa] * (fck / 1[MPa]) ** (2/3) if fck <= 50[MPa] else 2.12[MPa] * ln(1 + fcm / 10[MPa])
  examples:
    - {given: {fck: 50 MPa}, expect: 4.072 MPa}
    - {given: {fck: 60 MPa}, expect: 4.355 MPa}
    - {given: {fck: 55 MPa}, expect: 4.214 MPa}

- id: ec2.concrete.fctm.lower_fractile
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: "Résistance à la traction, fractile 5 %", en: "Tensile strength, 5 % fractile"}
  for: materials
  defines: {name: fctk_005, unit: MPa}
  value: 0.7 * fctm
  examples:
    - {given: {fck: 50 MPa}, expect: 2.850 MPa}

- id: ec2.concrete.fctm.upper_fractile
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: "Résistance à la traction, fractile 95 %", en: "Tensile strength, 95 % fractile"}
  for: materials
  defines: {name: fctk_095, unit: MPa}
  value: 1.3 * fctm
  examples:
    - {given: {fck: 50 MPa}, expect: 5.293 MPa}

- id: ec2.concrete.ecm
  clause: 3.1.3(2), tableau 3.1
  source: en
  basis: outside
  title: {fr: Module sécant du béton, en: Secant modulus of concrete}
  for: materials
  let:
    k: >-
      0.9 if aggregate_type == "limestone" else 0.7 if aggregate_type == "sandstone" else 1.2 if aggregate_type ==
      "basalt" else 1
  defines: {name: Ecm, unit: MPa}
  value: k * 22000[MPa] * (fcm / 10[MPa]) ** 0.3
  examples:
    - {given: {fck: 25 MPa}, expect: 31.48 GPa}
    - {given: {fck: 25 MPa, aggregate_type: limestone}, expect: 28.33 GPa}
    - {given: {fck: 25 MPa, aggregate_type: sandstone}, expect: 22.03 GPa}
    - {given: {fck: 25 MPa, aggregate_type: basalt}, expect: 37.77 GPa}

- id: ec2.concrete.strain_limits
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: Raccourcissement ultime du béton, en: Ultimate strain of concrete}
  for: materials
  defines: {name: eps_cu, unit: "-"}
  value: (3.5 if fck <= 50[MPa] else 2.6 + 35 * ((90[MPa] - fck) / 100[MPa]) ** 4) / 1000
  examples:
    - {given: {fck: 50 MPa}, expect: 0.0035}
    - {given: {fck: 70 MPa}, expect: 0.002656}
    - {given: {fck: 55 MPa}, expect: 0.003125}

- id: ec2.concrete.strain_limits.peak
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: Raccourcissement au sommet de la parabole, en: Strain at the top of the parabola}
  for: materials
  defines: {name: eps_c2, unit: "-"}
  value: (2.0 if fck <= 50[MPa] else 2.0 + 0.085 * (fck / 1[MPa] - 50) ** 0.53) / 1000
  examples:
    - {given: {fck: 50 MPa}, expect: 0.0020}
    - {given: {fck: 70 MPa}, expect: 0.002416}
    - {given: {fck: 55 MPa}, expect: 0.002199}

- id: ec2.concrete.strain_limits.exponent
  clause: tableau 3.1
  source: en
  basis: outside
  title: {fr: Exposant de la parabole, en: Exponent of the parabola}
  for: materials
  defines: {name: n_parabola, unit: "-"}
  value: 2 if fck <= 50[MPa] else 1.4 + 23.4 * ((90[MPa] - fck) / 100[MPa]) ** 4
  examples:
    - {given: {fck: 50 MPa}, expect: 2.00}
    - {given: {fck: 70 MPa}, expect: 1.437}
    - {given: {fck: 55 MPa}, expect: 1.751}

- id: ec2.concrete.fcd
  clause: 3.1.6(1)
  source: en
  basis: outside
  title: {fr: Résistance de calcul à la compression, en: Design compressive strength}
  for: materials
  let:
    alpha_cc: 1.0
  defines: {name: fcd, unit: MPa}
  value: alpha_cc * fck / gamma_c
  examples:
    - {given: {fck: 25 MPa}, expect: 16.67 MPa}

- id: ec2.concrete.fctd
  clause: 3.1.6(2)
  source: en
  basis: outside
  title: {fr: Résistance de calcul à la traction, en: Design tensile strength}
  for: materials
  let:
    alpha_ct: 1.0
  defines: {name: fctd, unit: MPa}
  value: alpha_ct * fctk_005 / gamma_c
  examples:
    - {given: {fck: 25 MPa}, expect: 1.197 MPa}

- id: ec2.concrete.stress_block
  clause: 3.1.7(3)
  source: en
  basis: outside
  title: {fr: Hauteur relative du diagramme rectangulaire, en: Relative depth of the stress block}
  for: materials
  defines: {name: lam, unit: "-"}
  value: 0.8 if fck <= 50[MPa] else 0.8 - (fck - 50[MPa]) / 400[MPa]
  examples:
    - {given: {fck: 50 MPa}, expect: 0.80}
    - {given: {fck: 70 MPa}, expect: 0.75}
    - {given: {fck: 55 MPa}, expect: 0.7875}

- id: ec2.concrete.stress_block.strength
  clause: 3.1.7(3)
  source: en
  basis: outside
  title: {fr: Contrainte relative du diagramme rectangulaire, en: Relative stress of the stress block}
  for: materials
  defines: {name: eta, unit: "-"}
  value: 1 if fck <= 50[MPa] else 1 - (fck - 50[MPa]) / 200[MPa]
  examples:
    - {given: {fck: 50 MPa}, expect: 1.00}
    - {given: {fck: 70 MPa}, expect: 0.90}
    - {given: {fck: 55 MPa}, expect: 0.975}

- id: ec2.steel.fyd
  clause: "3.2.7"
  source: en
  basis: outside
  title: {fr: Résistance de calcul de l'acier, en: Design strength of steel}
  for: materials
  defines: {name: fyd, unit: MPa}
  value: fyk / gamma_s
  examples:
    - {given: {steel: B500}, expect: 434.8 MPa}

- id: ec2.steel.fyd.modulus
  clause: 3.2.7(4)
  source: en
  basis: outside
  title: {fr: Module d'élasticité de l'acier, en: Elastic modulus of steel}
  for: materials
  defines: {name: Es, unit: MPa}
  value: 200000[MPa]
  examples:
    - {expect: 200 GPa}

- id: ec2.fire.resistance
  document: EN 1992-1-2
  clause: section 5
  source: public
  basis: recalled
  title: {fr: Résistance au feu, en: Fire resistance}
  subject: fire
  for: surroundings
  applies: given(fire_rating)
  manual:
    fr: Confirmer les dimensions et les distances d'axe selon l'EN 1992-1-2, qui n'est pas encodée.
    en: Confirm the sizes and the axis distances to EN 1992-1-2, which is not encoded.
