# Shear in the web of a beam, and its links.

# A load within h/2 of the face goes straight into the support; up to 1.5 h, a share 2a/3h of it counts. The uniform
# load is eased only where the shear is computed from it: a given shear may belong to a lighter case.
- id: bael.beam.reduced_shear
  document: ADETS 2005
  clause: ch. 7, 2.2,1 d
  source: "adets-2005, ch. 7, 2.2,1 d"
  basis: reconstructed
  misprint:
    fr: La formule générale répète pu dans la parenthèse. Elle est prise sans lui, comme dans l'exemple (0,144 MN).
    en: The general formula repeats pu inside its bracket. It is taken without it, as in the example (0.144 MN).
  title: {fr: Effort tranchant réduit près de l'appui, en: Shear reduced near the support}
  for: bael_beam_case
  within: [bael.beam.reduced_shear.part]
  defines: {name: Vu0, unit: kN}
  let:
    k: 0 if near_load_distance < h / 2 else min(2 * near_load_distance / (3 * h), 1)
    V_point: {value: "(1 - k) * near_load_shear if given(near_load_shear) and direct_support else 0[kN]", unit: kN}
    V_uniform: {value: "5 * pu * h / 6 if shear_from_loads and direct_support else 0[kN]", unit: kN}
  value: max(abs(Vu) - V_point - V_uniform, 0)
  examples:
    - given: {system: simply_supported, span: 4 m, h: 44 cm, g: 24.2 kN/m, q: 37 kN/m, direct_support: true}
      expect: 144.0 kN
    - {given: {system: simply_supported, span: 4 m, h: 44 cm, g: 24.2 kN/m, q: 37 kN/m}, expect: 176.3 kN}
    - given: {h: 60 cm, Vu: -200 kN, near_load_shear: 90 kN, near_load_distance: 29 cm, direct_support: true}
      expect: 110.0 kN
    - given: {h: 60 cm, Vu: 200 kN, near_load_shear: 90 kN, near_load_distance: 30 cm, direct_support: true}
      expect: 140.0 kN
    - given: {h: 60 cm, Vu: 200 kN, near_load_shear: 90 kN, near_load_distance: 95 cm, direct_support: true}
      expect: 200.0 kN
    - {given: {h: 60 cm, Vu: 200 kN, near_load_shear: 90 kN, near_load_distance: 29 cm}, expect: 200.0 kN}

- id: bael.beam.reduced_shear.part
  document: ADETS 2005
  clause: ch. 7, 2.2,1 d
  source: "adets-2005, ch. 7, 2.2,1 d"
  title: {fr: Charge proche comprise dans l'effort tranchant, en: A near load that is part of the shear}
  subject: shear
  for: bael_beam_case
  applies: given(near_load_shear)
  scope: near_load_shear <= abs(Vu)
  examples:
    - {given: {Vu: 90 kN, near_load_shear: 90 kN, near_load_distance: 30 cm}, expect: pass}
    - {given: {Vu: 89 kN, near_load_shear: 90 kN, near_load_distance: 30 cm}, expect: out_of_scope}

- id: bael.beam.shear_stress
  document: ADETS 2005
  clause: ch. 7, 2.2,1 d, formule 7.7
  source: "adets-2005, ch. 7, 2.2,1 d"
  title: {fr: Contrainte tangente conventionnelle, en: Conventional shear stress}
  for: bael_beam_case
  defines: {name: tau_u, unit: MPa}
  value: Vu0 / (b0 * d_web)
  examples:
    - {given: {Vu: 144.01 kN, b: 20 cm, d_web: 40 cm}, expect: 1.800 MPa}

- id: bael.beam.shear_stress_limit.value
  clause: A.5.1,21
  source: "adets-2005, ch. 7, 2.2,1 d 1"
  basis: reconstructed
  misprint:
    fr: >-
      La formule 7.8 est annoncée pour la fissuration préjudiciable. Elle est prise pour la fissuration peu
      préjudiciable, comme dans l'exemple (3,33 MPa).
    en: >-
      Formula 7.8 is announced for detrimental cracking. It is taken for cracking that is not detrimental, as in the
      example (3.33 MPa).
  title: {fr: Contrainte tangente limite, en: Shear stress limit}
  for: [beam, pile_cap]
  defines: {name: tau_lim, unit: MPa}
  value: min(0.20 * fc28 / gamma_b, 5[MPa]) if cracking == "not_detrimental" else min(0.15 * fc28 / gamma_b, 4[MPa])
  examples:
    - {given: {fc28: 25 MPa, cracking: FPP}, expect: 3.333 MPa}
    - {given: {fc28: 50 MPa, cracking: FPP}, expect: 5.00 MPa}
    - {given: {fc28: 25 MPa, cracking: FP}, expect: 2.500 MPa}
    - {given: {fc28: 50 MPa, cracking: FTP}, expect: 4.00 MPa}

- id: bael.beam.shear_stress_limit
  clause: A.5.1,21
  source: "adets-2005, ch. 7, 2.2,1 d 1"
  basis: reconstructed
  title: {fr: Cisaillement du béton de l'âme, en: Shear stress in the concrete of the web}
  subject: shear
  for: beam
  check: worst(case.tau_u for case in cases) <= tau_lim
  otherwise: {fr: Élargir l'âme ou augmenter la hauteur., en: Widen the web or add depth.}
  examples:
    - {given: {Vu: 200 kN, b: 20 cm, d_web: 40 cm, fc28: 25 MPa, cracking: FP}, expect: pass}
    - {given: {Vu: 201 kN, b: 20 cm, d_web: 40 cm, fc28: 25 MPa, cracking: FP}, expect: fail}
    - given:
        {b: 20 cm, h: 45 cm, bottom_face.d: 42 cm, top_face.d: 40 cm, fc28: 25 MPa, cracking: FP,
         cases: [{Mu: 90 kN.m, Mser: 65 kN.m, Vu: 50 kN}, {Mu: -90 kN.m, Mser: -65 kN.m, Vu: 204 kN}]}
      expect: {status: fail, value: 2.550 MPa}

- id: bael.beam.concrete_share_axial
  clause: A.5.1,23
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Coefficient k sous effort normal, en: Factor k under an axial force}
  for: bael_beam_case
  defines: {name: k_N, unit: "-"}
  value: 1 + (3 if N > 0 else 10) * N / (b0 * h * fc28)
  examples:
    - {given: {b: 20 cm, h: 50 cm, fc28: 25 MPa, N: 250 kN}, expect: 1.300}
    - {given: {b: 20 cm, h: 50 cm, fc28: 25 MPa, N: -400 kN}, expect: -0.600}

- id: bael.beam.concrete_share_factor
  clause: A.5.1,23
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  title: {fr: Contrainte tangente reprise par le béton, en: Shear stress that the concrete carries}
  for: bael_beam_case
  defines: {name: tau_0, unit: MPa}
  let:
    k1: k_N if is_combined else 1
    k: min(k1, 0) if cracking == "very_detrimental" or construction_joint else k1
  value: 0.3 * k * min(ft28, 3.3[MPa])
  examples:
    - {given: {fc28: 25 MPa, cracking: FP}, expect: 0.630 MPa}
    - {given: {fc28: 60 MPa, cracking: FP}, expect: 0.990 MPa}
    - {given: {fc28: 25 MPa, cracking: FTP}, expect: 0 MPa}
    - {given: {fc28: 25 MPa, construction_joint: true}, expect: 0 MPa}
    - {given: {fc28: 25 MPa, cracking: FTP, is_combined: true, k_N: -0.5}, expect: -0.315 MPa}

- id: bael.beam.web_steel.strength
  clause: A.5.1,23
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  title: {fr: Limite d'élasticité des cadres, en: Yield strength of the links}
  for: beam
  defines: {name: fet, unit: MPa}
  value: steel_grades(link_steel).fe if given(link_steel) else fe
  examples:
    - {given: {steel: FeE400, link_steel: FeE235}, expect: 235 MPa}

# Links at 45° or more are counted as if they were square to the axis, which is the safe side.
- id: bael.beam.web_steel.square_links
  clause: A.5.1,23
  source: "adets-2005, ch. 7, 2.2,1 d"
  title: {fr: Cadres droits ou inclinés à 45° au moins, en: Links square to the axis or at 45° or more}
  subject: shear
  for: link_zone
  applies: has_links
  scope: not set.bent_up and 45[deg] <= set.angle <= 90[deg]
  otherwise: {fr: Les barres relevées ne sont pas encodées., en: Bent-up bars are not encoded.}
  examples:
    - {given: {links: {angle: 45 deg}}, expect: pass}
    - {given: {links: {angle: 44 deg}}, expect: out_of_scope}
    - {given: {links: {angle: 91 deg}}, expect: out_of_scope}
    - {given: {links: {bent_up: true}}, expect: out_of_scope}

# The handbook writes 450 for 0.9 fe.
- id: bael.beam.web_steel.required
  clause: A.5.1,23
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  basis: reconstructed
  title: {fr: Armatures d'âme nécessaires, en: Web steel required}
  for: link_zone
  defines: {name: At_required, unit: cm2/m}
  value: gamma_s * b0 * max(tau_t, 0) / (0.9 * fet)
  examples:
    - {given: {b: 20 cm, tau_t: 1.17 MPa, fe: 500 MPa}, expect: 5.980 cm2/m}
    - {given: {b: 20 cm, tau_t: -0.1 MPa, fe: 500 MPa}, expect: 0 cm2/m}
    - given: {b: 20 cm, d_web: 40 cm, fc28: 25 MPa, fe: 500 MPa, cracking: FP, cases: [{Vu: 60 kN}, {Vu: 144 kN}]}
      expect: 5.980 cm2/m
    - at: mid_web
      given:
        {b: 20 cm, h: 50 cm, d_web: 40 cm, fc28: 25 MPa, fe: 500 MPa, cracking: FP, links: HA8 e=10cm,
         span_links: HA8 e=20cm, Vu_quarter: 100 kN, cases: [{Vu: 150 kN}, {Vu: 150 kN, Nu: -125 kN, Nser: -90 kN}]}
      expect: 4.779 cm2/m

- id: bael.beam.web_steel
  clause: A.5.1,23
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  basis: reconstructed
  title: {fr: Armatures d'âme, en: Web steel}
  subject: shear
  for: link_zone
  within: [bael.beam.web_steel.square_links]
  check: At_per_metre >= At_required
  otherwise: &more_links {fr: Resserrer les cadres ou ajouter des brins., en: Set the links closer or add legs.}
  examples:
    - {given: {links: HA8 e=16cm 2 brins, At_required: 6.28 cm2/m}, expect: {status: pass, value: 6.283 cm2/m}}
    - {given: {links: HA8 e=16cm 2 brins, At_required: 6.29 cm2/m}, expect: fail}

# The handbook's 0.8 ‰ is this stress over fe = 500 MPa.
- id: bael.beam.minimum_web_steel.required
  document: ADETS 2005
  clause: ch. 7, 2.2,1 d 2, formule 7.12
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  basis: reconstructed
  title: {fr: Minimum d'armatures d'âme, en: Least web steel}
  for: beam
  defines: {name: At_min, unit: cm2/m}
  value: 0.4[MPa] * b0 / fet
  examples:
    - {given: {b: 20 cm, fe: 500 MPa}, expect: 1.600 cm2/m}

- id: bael.beam.minimum_web_steel
  document: ADETS 2005
  clause: ch. 7, 2.2,1 d 2, formule 7.12
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  basis: reconstructed
  title: {fr: Armatures d'âme minimales, en: Minimum web steel}
  subject: minimum_steel
  for: link_zone
  check: At_per_metre >= At_min
  otherwise: *more_links
  examples:
    - {given: {links: HA6 e=35cm 2 brins, b: 20 cm, fe: 500 MPa}, expect: pass}
    - {given: {links: HA6 e=36cm 2 brins, b: 20 cm, fe: 500 MPa}, expect: fail}
    - {given: {b: 20 cm, fe: 500 MPa}, expect: fail}

- id: bael.beam.link_spacing
  document: ADETS 2005
  clause: ch. 7, 2.2,1 d 2, formule 7.11
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  title: {fr: Espacement des cadres, en: Spacing of the links}
  subject: spacing
  for: link_zone
  applies: has_links
  check: set.spacing <= min(0.9 * d_web, 40[cm])
  otherwise: {fr: Resserrer les cadres., en: Set the links closer.}
  examples:
    - {given: {links: HA8 e=36cm, d_web: 40 cm}, expect: {status: pass, limit: 36.0 cm}}
    - {given: {links: HA8 e=41cm, d_web: 60 cm}, expect: {status: fail, limit: 40.0 cm}}
