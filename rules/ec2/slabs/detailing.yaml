# The bars of a slab, and how slabs and beams end on their supports.

# Every section that bends is a zone of maximum moment. The y bars of a two-way slab count as main bars: the safe reading.
- id: ec2.slab.bar_spacing_main
  clause: 9.3.1.1(3)
  source: "adets-ec2, ch. 2, 2.1,2.1, tableau 2.2"
  title: {fr: Espacement des armatures principales, en: Spacing of the main bars}
  subject: spacing
  for: strip
  applies: has_steel and (is_main or not one_way)
  check: spacing <= (min(2 * h, 250[mm]) if is_bent else min(3 * h, 400[mm]))
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {given: {h: 20 cm, spacing: 25 cm, is_bent: true}, expect: {status: pass, limit: 25 cm}}
    - {given: {h: 10 cm, spacing: 25 cm, is_bent: true}, expect: {status: fail, limit: 20 cm}}
    - {given: {h: 20 cm, spacing: 25 cm, is_bent: false}, expect: {status: pass, limit: 40 cm}}
    - {given: {h: 10 cm, spacing: 25 cm, is_bent: false}, expect: {status: pass, limit: 30 cm}}

- id: ec2.slab.bar_spacing_secondary
  clause: 9.3.1.1(3)
  source: "adets-ec2, ch. 2, 2.1,2.1, tableau 2.2"
  title: {fr: Espacement des armatures secondaires, en: Spacing of the secondary bars}
  subject: spacing
  for: panel
  at: [span_y, support_s, support_n]
  applies: has_steel and one_way
  check: spacing <= (min(3 * h, 400[mm]) if at_peak else min(3.5 * h, 450[mm]))
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {given: {h: 20 cm, spacing: 40 cm}, expect: {status: pass, limit: 40 cm}}
    - {given: {h: 10 cm, spacing: 35 cm}, expect: {status: fail, limit: 30 cm}}
    - {at: support_s, given: {top: ST 25, h: 20 cm, spacing: 40 cm, is_bent: false}, expect: {status: pass, limit: 45 cm}}
    - {at: support_s, given: {top: ST 25, h: 10 cm, spacing: 35 cm, is_bent: false}, expect: {status: pass, limit: 35 cm}}

- id: ec2.slab.secondary_steel
  clause: 9.3.1.1(2)
  source: "adets-ec2, ch. 2, 2.1,3.2 a)"
  title: {fr: Aciers de répartition, en: Distribution steel}
  subject: minimum_steel
  for: panel
  applies: one_way or not span_y.is_bent
  check: Ay >= 0.20 * Ax
  otherwise: {fr: Augmenter les aciers inférieurs parallèles à ly., en: Add bottom steel along ly.}
  examples:
    - {given: {Ax: 5 cm2/m, Ay: 1 cm2/m}, expect: pass}
    - {given: {Ax: 5 cm2/m, Ay: 0.99 cm2/m}, expect: fail}

- id: ec2.slab.top_steel_partial_fixity
  clause: 9.3.1.2(2)
  source: "adets-ec2, ch. 2, 2.1,2.2 et 2.1,4.1 a)"
  title: {fr: Chapeaux d'un encastrement partiel, en: Top steel for partial fixity}
  subject: detailing
  for: panel_support
  applies: is_supported and (is_continuous or monolithic)
  let:
    share: 0.25 if is_continuous else 0.15
    area_share: share * span.A_approx
  check: M_Rd >= share * span.Mu
  otherwise: {fr: Prévoir des chapeaux sur cet appui., en: Provide top steel at this support.}
  examples:
    - {given: {edges: hinged, span_x.Mu: 30 kN.m/m, M_Rd: 4.5 kN.m/m}, expect: {status: pass, limit: 4.50 kN.m/m}}
    - {given: {edges: continuous, span_x.Mu: 30 kN.m/m, M_Rd: 7 kN.m/m}, expect: {status: fail, limit: 7.50 kN.m/m}}

- id: ec2.slab.top_steel_length
  clause: 9.3.1.2(2)
  source: "adets-ec2, ch. 2, 2.1,2.2 et 2.1,4.1 a)"
  stage: drawings
  title: {fr: Longueur des chapeaux, en: Reach of the top steel}
  subject: detailing
  for: panel_support
  applies: is_supported and (is_continuous or monolithic)
  check: l1 >= 0.2 * (lx_eff if is_main else ly_eff)
  otherwise: {fr: Allonger les chapeaux., en: Lengthen the top steel.}
  examples:
    - {given: {l1: 1.2 m, lx_eff: 6 m}, expect: pass}
    - {at: support_s, given: {l1: 1.2 m, ly_eff: 9 m}, expect: {status: fail, limit: 1.80 m}}

- id: ec2.slab.span_steel_to_support
  clause: 9.3.1.2(1)
  source: "adets-ec2, ch. 2, 2.1,2.2 et 2.1,4.1 b)"
  stage: drawings
  title: {fr: Aciers de travée prolongés sur un appui simple, en: Span steel carried to a simple support}
  subject: anchorage
  for: panel_support
  applies: is_supported and is_end_support
  check: A_support >= 0.5 * span.A_required
  otherwise: {fr: Prolonger et ancrer plus d'aciers inférieurs., en: Carry and anchor more bottom steel.}
  examples:
    - {given: {edges: hinged, span_x.A: 4 cm2/m, stopped_share_x: 0.5, span_x.A_required: 4 cm2/m}, expect: pass}
    - {given: {edges: hinged, span_x.A: 4 cm2/m, stopped_share_x: 0.6, span_x.A_required: 4 cm2/m}, expect: fail}

- id: ec2.slab.end_anchorage_force
  clause: 9.2.1.4(2)
  source: "adets-ec2, ch. 2, 2.1,2.3"
  title: {fr: Effort à ancrer sur l'appui, en: Force to anchor at the support}
  for: support_end
  defines: {name: F_E, unit: [kN/m, kN]}
  value: V_support * al / z
  examples:
    - {given: {V_support: 45 kN/m, M_support: 0 kN.m/m, span_x.d: 17 cm}, expect: 50.0 kN/m}

- id: ec2.slab.bottom_steel_at_support
  clause: 9.2.1.4(1) et 9.2.1.5(1)
  source: "adets-ec2, ch. 2, 2.1,2.3 et 2.1,2.4"
  stage: drawings
  title: {fr: Aciers inférieurs sur appui, en: Bottom steel at a support}
  subject: anchorage
  for: support_end
  applies: is_supported
  let:
    beta2: 0.25
  check: A_support >= max(beta2 * A_span, F_E / fyd if is_end_support else 0)
  otherwise: {fr: Prolonger et ancrer plus d'aciers inférieurs., en: Carry and anchor more bottom steel.}
  examples:
    - given: {edges: hinged, A_support: 1.2 cm2/m, A_span: 4 cm2/m, F_E: 50 kN/m, fyk: 500 MPa}
      expect: {status: pass, limit: 1.15 cm2/m}
    - {given: {edges: continuous, A_support: 0.9 cm2/m, A_span: 4 cm2/m}, expect: {status: fail, limit: 1.00 cm2/m}}
    - at: beam
      given: {system: simply_supported, bottom_face.A: 8 cm2, stopped_share: 0.7, F_E: 120 kN, fyk: 500 MPa}
      expect: {status: fail, value: 2.40 cm2, limit: 2.76 cm2}

- id: ec2.slab.intermediate_support_anchorage
  clause: 9.2.1.5(2)
  source: "adets-ec2, ch. 2, 2.1,2.4 et 2.1,4.2 b)"
  stage: drawings
  title:
    fr: Ancrage des aciers inférieurs sur un appui intermédiaire
    en: Anchorage of the bottom steel at an inner support
  subject: anchorage
  for: support_end
  applies: is_supported and has_inner_support
  let:
    hooked: hook_mandrel if phi_bottom >= 16[mm] else 2 * hook_mandrel
  check: embedment >= (hooked if given(hook_mandrel) else 10 * phi_bottom)
  otherwise:
    fr: Prolonger les aciers, ou ajouter une barre de continuité.
    en: Extend the steel, or add a continuity bar.
  examples:
    - {given: {edges: continuous, phi_bottom: 7 mm, embedment: 7 cm}, expect: {status: pass, limit: 7.0 cm}}
    - given: {edges: continuous, phi_bottom: 12 mm, hook_mandrel: 50 mm, embedment: 7 cm}
      expect: {status: fail, limit: 10.0 cm}
    - given: {edges: continuous, phi_bottom: 16 mm, hook_mandrel: 70 mm, embedment: 7 cm}
      expect: {status: pass, limit: 7.0 cm}
    - {at: beam, given: {system: end_span, phi_bottom: 16 mm, embedment: 15 cm}, expect: {status: fail, limit: 16.0 cm}}

- id: ec2.slab.intermediate_support_anchorage.no_tension
  document: ADETS EC2
  clause: ch. 2, 2.1,4.2 b)
  source: "adets-ec2, ch. 2, 2.1,4.2 b)"
  stage: drawings
  title:
    fr: Aciers inférieurs non tendus sur un appui intermédiaire
    en: Bottom steel free of tension at an inner support
  subject: anchorage
  for: panel_support
  applies: is_supported and is_continuous and span.is_mesh
  scope: V_support < M_support / z and not has_point_load
  otherwise:
    fr: Ancrer l'effort F_E comme sur un appui de rive ; le justifier à part.
    en: Anchor the force F_E as at an end support; justify it separately.
  examples:
    - {given: {edges: continuous, bottom: ST 25, V_support: 99 kN/m, M_support: 18 kN.m/m, z: 18 cm}, expect: pass}
    - given: {edges: continuous, bottom: ST 25, V_support: 100 kN/m, M_support: 18 kN.m/m, z: 18 cm}
      expect: out_of_scope

- id: ec2.slab.first_weld_on_support
  document: ADETS EC2
  clause: ch. 2, 2.1,4.2 a)
  source: "adets-ec2, ch. 2, 2.1,4.2 a)"
  stage: drawings
  force: should
  title: {fr: Première soudure sur un appui de rive, en: First weld at an end support}
  subject: anchorage
  for: panel_support
  applies: is_supported and is_end_support and span.is_mesh
  let:
    for_support: 50[mm] if support_material == "masonry" else 15[mm]
    for_anchorage: 5 * phi_bottom
    to_next_wire: for_anchorage + (span_y.spacing if is_main else span_x.spacing)
  check: first_weld >= (for_support if wires_anchor else max(for_support, for_anchorage))
  unit: mm
  otherwise: {fr: Reculer la soudure derrière le nu., en: Set the weld further behind the face.}
  examples:
    - given: {edges: hinged, bottom: ST 25 C, support_material: concrete, first_weld: 35 mm}
      expect: {status: pass, limit: 35 mm, to_next_wire: 185 mm}
    - given: {edges: hinged, bottom: ST 25 C, support_material: concrete, wires_anchor: true, first_weld: 15 mm}
      expect: {status: pass, limit: 15 mm}
    - given: {edges: hinged, bottom: ST 25 C, support_material: masonry, first_weld: 35 mm}
      expect: {status: fail, limit: 50 mm}

- id: ec2.slab.moving_loads_no_curtailment
  document: ADETS EC2
  clause: ch. 2, 2.1,1.2
  source: "adets-ec2, ch. 2, 2.1,1.2"
  stage: drawings
  force: should
  title: {fr: Aciers prolongés sous charge mobile, en: Steel carried through under a moving load}
  subject: detailing
  for: floor
  applies: has_point_load and point_moves
  manual:
    fr: Confirmer si tous les aciers de travée des deux sens doivent aller jusqu'aux appuis.
    en: Confirm whether all the span steel of both directions must reach the supports.

- id: ec2.slab.edge_and_corner_steel
  clause: 9.2.1.5(3), 9.3.1.3 et 9.3.1.4
  source: "adets-ec2, ch. 2, 2.1,2.4 à 2.1,2.6"
  stage: drawings
  force: should
  title: {fr: Armatures de bord et d'angle, en: Edge and corner steel}
  subject: detailing
  for: [floor, flat_slab]
  manual:
    fr: >-
      Confirmer la continuité des aciers inférieurs là où le marché prévoit un moment positif sur appui, les armatures
      des angles empêchés de se soulever et celles des bords libres.
    en: >-
      Confirm continuous bottom steel where the contract foresees sagging at a support, and the steel of corners that
      cannot lift and of free edges.

- id: ec2.slab.mesh_layout
  document: ADETS EC2
  clause: ch. 2, 2.1,4.1 à 2.1,4.3
  source: "adets-ec2, ch. 2, 2.1,4.1 à 2.1,4.3"
  stage: drawings
  force: should
  title: {fr: Calepinage des panneaux, en: Layout of the sheets}
  subject: detailing
  for: panel
  applies: uses_mesh
  manual:
    fr: >-
      Confirmer que les panneaux couvrent l'enveloppe décalée de d et reposent sur leurs appuis, que leurs
      recouvrements sont décalés, que le chaînage passe entre les nappes et que la dalle est cousue aux poutres dont
      elle forme la table.
    en: >-
      Confirm that the sheets cover the envelope shifted by d and bear on their supports, that their laps are
      staggered, that the ring beam runs between the mats and that the slab is tied to the beams whose flange it
      forms.

- id: ec2.floating_slab.min_steel
  document: ADETS EC2
  clause: ch. 2, 4.1
  source: "adets-ec2, ch. 2, 4.1"
  force: should
  title: {fr: Armatures d'une dalle flottante, en: Steel of a floating slab}
  subject: minimum_steel
  for: floating_slab
  at: [main_wires, distribution_wires]
  check: A >= 6[cm2/m] * h / 1[m]
  otherwise: {fr: Prendre un treillis plus lourd., en: Use a heavier mesh.}
  examples:
    - {given: {h: 10 cm, reinforcement: PAF R}, expect: {status: pass, limit: 0.60 cm2/m}}
    - {at: distribution_wires, given: {h: 10 cm, reinforcement: PAF R}, expect: fail}

- id: ec2.steel_deck.topping_steel
  document: NF EN 1994-1-1
  clause: section 9
  source: "adets-ec2, ch. 2, 4.2"
  force: should
  title: {fr: Dalle sur bac acier, en: Slab on a steel deck}
  subject: detailing
  for: topping
  applies: cast_on in ("steel_deck", "composite_deck")
  manual:
    fr: >-
      Cette dalle relève de l'Eurocode 4. Confirmer, au-dessus des ondes et dans les deux sens, les armatures
      minimales et leurs espacements.
    en: >-
      This slab comes under Eurocode 4. Confirm the minimum steel and its spacings, above the ribs and in both
      directions.
  examples:
    - {given: {cast_on: steel_deck}, expect: manual}
