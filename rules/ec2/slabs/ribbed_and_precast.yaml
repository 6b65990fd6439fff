# Ribbed floors, precast floors and planks.

- id: ec2.ribbed.rib_spacing
  clause: 5.3.1(6)
  source: "adets-ec2, ch. 2, 3"
  force: should
  title: {fr: Entraxe des nervures, en: Spacing of the ribs}
  subject: analysis
  for: ribbed_slab
  defines: {name: ribs_close_enough, boolean: true}
  check: rib_spacing <= 1500[mm]
  otherwise:
    fr: "Le plancher ne s'analyse pas comme une dalle pleine : modéliser chaque nervure."
    en: "The floor cannot be analysed as a solid slab: model each rib."
  examples:
    - {given: {rib_spacing: 1.5 m}, expect: pass}
    - {given: {rib_spacing: 1.51 m}, expect: fail}

- id: ec2.ribbed.rib_depth
  clause: 5.3.1(6)
  source: "adets-ec2, ch. 2, 3"
  force: should
  title: {fr: Retombée des nervures, en: Depth of the ribs}
  subject: analysis
  for: ribbed_slab
  check: h - (flange_thickness if has_flange else 0) <= 4 * bw
  otherwise:
    fr: "Le plancher ne s'analyse pas comme une dalle pleine : modéliser chaque nervure."
    en: "The floor cannot be analysed as a solid slab: model each rib."
  examples:
    - {given: {h: 45 cm, flange_thickness: 5 cm, b: 10 cm}, expect: pass}
    - {given: {h: 46 cm, flange_thickness: 5 cm, b: 10 cm}, expect: fail}

- id: ec2.ribbed.flange_thickness
  clause: 5.3.1(6)
  source: "adets-ec2, ch. 2, 3"
  force: should
  title: {fr: Épaisseur de la table, en: Thickness of the flange}
  subject: thickness
  for: ribbed_slab
  applies: has_flange
  defines: {name: flange_thick_enough, boolean: true}
  check: flange_thickness >= max((rib_spacing - bw) / 10, 40[mm] if infill_blocks else 50[mm])
  otherwise: {fr: "Épaissir la table, ou la justifier à part.", en: "Thicken the flange, or check it separately."}
  examples:
    - given: {flange_thickness: 4 cm, rib_spacing: 45 cm, b: 10 cm, infill_blocks: true}
      expect: {status: pass, limit: 4.0 cm}
    - {given: {flange_thickness: 4 cm, rib_spacing: 45 cm, b: 10 cm}, expect: {status: fail, limit: 5.0 cm}}
    - {given: {flange_thickness: 5 cm, rib_spacing: 70 cm, b: 10 cm}, expect: {status: fail, limit: 6.0 cm}}

- id: ec2.ribbed.flange_thickness.between_ribs
  clause: 5.3.1(6)
  source: "adets-ec2, ch. 2, 3"
  title: {fr: Table portant de nervure à nervure, en: Flange spanning from rib to rib}
  subject: analysis
  for: ribbed_slab
  applies: has_flange
  scope: ribs_close_enough and flange_thick_enough
  otherwise:
    fr: La table doit être calculée. Décrire la nervure comme une poutre, et la table comme une dalle.
    en: The flange must be designed. Describe the rib as a beam, and the flange as a slab.
  examples:
    - {given: {flange_thickness: 5 cm, rib_spacing: 60 cm, b: 12 cm}, expect: pass}
    - {given: {flange_thickness: 3 cm, rib_spacing: 250 cm, b: 25 cm}, expect: out_of_scope}

- id: ec2.ribbed.transverse_rib_spacing
  clause: 5.3.1(6)
  source: "adets-ec2, ch. 2, 3"
  force: should
  title: {fr: Espacement des nervures transversales, en: Spacing of the transverse ribs}
  subject: analysis
  for: ribbed_slab
  check: (transverse_rib_spacing if given(transverse_rib_spacing) else clear_span) <= 10 * h
  otherwise:
    fr: "Le plancher ne s'analyse pas comme une dalle pleine : modéliser chaque nervure."
    en: "The floor cannot be analysed as a solid slab: model each rib."
  examples:
    - {given: {transverse_rib_spacing: 2 m, h: 20 cm}, expect: pass}
    - {given: {span: 2.1 m, h: 20 cm}, expect: fail}

- id: ec2.precast.design_basis
  clause: 10.2 et 10.5.1
  source: "adets-ec2, ch. 2, 3.1,1 et 3.1,2"
  title: {fr: Bases du calcul des éléments préfabriqués, en: Basis of design of precast units}
  subject: analysis
  for: ribbed_slab
  applies: precast
  manual:
    fr: >-
      Confirmer que le calcul couvre les phases transitoires, les appuis provisoires et définitifs, les joints, le
      comportement composite à chaque phase, les tolérances et les fixations.
    en: >-
      Confirm that the design covers transient stages, temporary and permanent bearings, joints, composite action at
      each stage, tolerances and fixings.

- id: ec2.precast.friction_restraint
  clause: 10.5.1(2)
  source: "adets-ec2, ch. 2, 3.1,2"
  title: {fr: Frottement compté sur appuis, en: Friction counted at the bearings}
  subject: analysis
  for: ribbed_slab
  applies: given(friction)
  check: not (friction.seismic or friction.sole_restraint or friction.slip_accumulates or friction.heavy_impact)
  otherwise: {fr: Ne pas compter le frottement., en: Do not count friction.}
  examples:
    - given: {friction: {seismic: false, sole_restraint: false, slip_accumulates: false, heavy_impact: false}}
      expect: pass
    - {given: {friction: {seismic: true}}, expect: fail}

- id: ec2.precast.floor_detailing
  clause: 10.9.2 et 10.9.3
  source: "adets-ec2, ch. 2, 3.1,3"
  stage: drawings
  title: {fr: Dispositions d'un plancher préfabriqué, en: Detailing of a precast floor}
  subject: detailing
  for: ribbed_slab
  applies: precast
  manual:
    fr: >-
      Confirmer les chapeaux et les encastrements parasites, les joints qui répartissent les charges, les chaînages
      d'un diaphragme et les armatures transversales du modèle.
    en: >-
      Confirm the hogging steel and unintended restraint, the joints that share loads, the ties of a diaphragm and the
      transverse steel of the model.

- id: ec2.precast.joint_shear
  clause: 10.9.3(5)
  source: "adets-ec2, ch. 2, 3.1,3"
  basis: reconstructed
  force: should
  title: {fr: Effort tranchant d'un joint longitudinal, en: Shear along a joint}
  for: ribbed_slab
  let:
    q_Ed: {value: gamma_Q * q / rib_spacing, unit: kN/m2}
  defines: {name: joint_shear, unit: kN/m}
  value: q_Ed * rib_spacing / 3
  examples:
    - {given: {q_Ed: 6 kN/m2, rib_spacing: 1.2 m}, expect: 2.40 kN/m}

- id: ec2.precast.composite_topping
  clause: 10.9.3(8)
  source: "adets-ec2, ch. 2, 3.1,3"
  force: should
  title: {fr: Dalle de compression participante, en: Topping that acts with the units}
  subject: thickness
  for: ribbed_slab
  applies: precast and has_flange
  defines: {name: composite, boolean: true}
  check: flange_thickness >= 40[mm] and topping_joint.joint_holds
  otherwise: {fr: Calculer les éléments sans leur dalle de compression., en: Design the units without their topping.}
  examples:
    - {given: {precast: true, flange_thickness: 4 cm, topping_joint.joint_holds: true}, expect: pass}
    - {given: {precast: true, flange_thickness: 3.9 cm, topping_joint.joint_holds: true}, expect: fail}

- id: ec2.precast.composite_topping.counted
  clause: 10.9.3(8)
  source: "adets-ec2, ch. 2, 3.1,3"
  title: {fr: Table comptée dans la résistance, en: Flange counted in the resistance}
  subject: thickness
  for: ribbed_slab
  applies: precast and has_flange
  scope: composite
  guards: [beff]
  otherwise: {fr: Décrire le plancher sans cette dalle., en: Describe the floor without this topping.}
  examples:
    - {given: {precast: true, flange_thickness: 4 cm, composite: true}, expect: pass}
    - {given: {precast: true, flange_thickness: 3 cm, composite: false}, expect: out_of_scope}

- id: ec2.precast.transverse_rib_spacing
  clause: 10.9.3(11), tableau 10.1
  source: en
  basis: outside
  force: should
  title: {fr: Nervures transversales sans dalle de compression, en: Transverse ribs with no topping}
  subject: spacing
  for: ribbed_slab
  let:
    close_ribs: rib_spacing <= clear_span / 8
    limit_ratio: (12 if use_category == "A" else 10 if close_ribs else 8)
  applies: precast and not has_flange and not (use_category == "A" and close_ribs)
  check: (transverse_rib_spacing if given(transverse_rib_spacing) else clear_span) <= limit_ratio * h
  otherwise: {fr: Rapprocher les nervures transversales., en: Set the transverse ribs closer.}
  examples:
    - given: {precast: true, span: 5 m, rib_spacing: 60 cm, h: 20 cm, transverse_rib_spacing: 2 m}
      expect: {status: pass, limit: 2.00 m}
    - given: {precast: true, span: 4 m, rib_spacing: 60 cm, h: 20 cm, transverse_rib_spacing: 2 m}
      expect: {status: fail, limit: 1.60 m}
    - given: {precast: true, span: 4 m, rib_spacing: 60 cm, h: 20 cm, use_category: A}
      expect: {status: fail, limit: 2.40 m}
    - {given: {precast: true, span: 5 m, rib_spacing: 60 cm, use_category: A}, expect: not_applicable}

# No value is given for indented faces: that of rough ones is used.
- id: ec2.precast.diaphragm_joint_shear
  clause: 10.9.3(12)
  source: "adets-ec2, ch. 2, 3.1,3"
  title: {fr: Cisaillement des joints d'un diaphragme, en: Shear in the joints of a diaphragm}
  subject: shear
  for: ribbed_slab
  applies: given(diaphragm_shear)
  check: diaphragm_shear <= (0.10[MPa] if joint_surface == "very_smooth" else 0.15[MPa])
  otherwise: {fr: Ajouter une dalle de compression armée ou des liaisons., en: Add a reinforced topping or connections.}
  examples:
    - {given: {diaphragm_shear: 0.15 MPa, joint_surface: smooth}, expect: {status: pass, limit: 0.15 MPa}}
    - {given: {diaphragm_shear: 0.15 MPa, joint_surface: very_smooth}, expect: {status: fail, limit: 0.10 MPa}}

# Known only from the label of a figure that is absent.
- id: ec2.precast_plank.depth_ratio
  document: ADETS EC2
  clause: ch. 2, 4.3, fig. 2.51
  source: "adets-ec2, ch. 2, 4.3, fig. 2.51"
  force: should
  unconfirmed: true
  title: {fr: Épaisseur d'un plancher à prédalles, en: Depth of a floor on planks}
  subject: thickness
  for: panel
  applies: has_planks
  check: h >= 2 * plank_thickness
  otherwise: {fr: Épaissir le béton coulé en place., en: Thicken the cast-in-place concrete.}
  examples:
    - {given: {h: 12 cm, plank_thickness: 6 cm}, expect: pass}
    - {given: {h: 11 cm, plank_thickness: 6 cm}, expect: fail}

- id: ec2.precast_plank.standards
  document: NF EN 13747, NF DTU 23.4
  clause: prédalles
  source: "adets-ec2, ch. 2, 4.3"
  title: {fr: Normes des prédalles, en: Standards for planks}
  subject: detailing
  for: planks
  applies: has_planks
  manual:
    fr: >-
      Confirmer que les prédalles répondent à la NF EN 13747, et que leur calcul, leurs joints et leur pose suivent le
      NF DTU 23.4.
    en: Confirm that the planks meet NF EN 13747, and that their design, joints and erection follow NF DTU 23.4.
