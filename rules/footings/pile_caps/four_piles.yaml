# A cap on four piles: square and centred by the strut method, otherwise by the general one.

# The bounds are tested, not the angle: the lower one is 44.7°.
- id: footings.four_pile_cap.strut_depth
  document: ADETS 2005
  clause: ch. 3, 3.5 et 5.3,1
  source: "adets-2005, ch. 3, 3.5 et 5.3,1"
  basis: reconstructed
  title: {fr: Hauteur utile pour les bielles sur quatre pieux, en: Effective depth for struts on four piles}
  subject: thickness
  for: pile_cap
  applies: on_four and by_struts
  scope: 0.7 * (B - b / 2) <= d <= B - b / 2
  otherwise:
    fr: "Changer la hauteur, ou prendre la méthode générale (method: general)."
    en: "Change the depth, or use the general method (method: general)."
  examples:
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 91 cm}, expect: pass}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 130 cm}, expect: pass}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 90 cm}, expect: out_of_scope}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 131 cm}, expect: out_of_scope}

- id: footings.four_pile_cap.strut_angle
  document: ADETS 2005
  clause: ch. 3, 5.3,2
  source: "adets-2005, ch. 3, 3.5 et 5.3,2"
  basis: reconstructed
  title: {fr: Inclinaison des quatre bielles, en: Angle of the four struts}
  for: pile_cap
  applies: on_four
  within: [footings.four_pile_cap.strut_depth]
  defines: {name: theta_b, unit: deg}
  value: atan(sqrt(2) * d / (B - b / 2))
  examples:
    - {given: {piles: 4, by_struts: true, pile_spacing: 1.5 m, b: 40 cm, d: 130 cm}, expect: 54.74 deg}

- id: footings.four_pile_cap.strut_stress_pile
  document: ADETS 2005
  clause: ch. 3, 5.3,2
  source: "adets-2005, ch. 3, 5.3,2"
  basis: reconstructed
  title: {fr: Compression des bielles en tête de pieu, en: Strut compression at a pile head}
  subject: stresses
  for: pile_cap_case
  applies: on_four and by_struts
  check: (Nu + 1.35 * G0) / (pi * phi_p**2 * sin(theta_b)**2) <= 1.35 * fc28
  unit: MPa
  otherwise: {fr: Prendre des pieux plus gros ou une semelle plus haute., en: Use larger piles or a deeper cap.}
  examples:
    - given: {Nu: 8000 kN, G0: 300 kN, pile_diameter: 40 cm, theta_b: 45 deg, fc28: 25 MPa}
      expect: {status: pass, value: 33.44 MPa, limit: 33.75 MPa}
    - {given: {Nu: 8100 kN, G0: 300 kN, pile_diameter: 40 cm, theta_b: 45 deg, fc28: 25 MPa}, expect: fail}

# 1.25 may be a slip for the 1.35 of the piles. It is the safer.
- id: footings.four_pile_cap.strut_stress_column
  document: ADETS 2005
  clause: ch. 3, 5.3,2
  source: "adets-2005, ch. 3, 5.3,2"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Compression des bielles en pied de poteau, en: Strut compression under the column}
  subject: stresses
  for: pile_cap_case
  applies: on_four and by_struts
  check: Nu / (b**2 * sin(theta_b)**2) <= 1.25 * fc28
  unit: MPa
  otherwise: {fr: Prendre un poteau plus gros ou une semelle plus haute., en: Use a larger column or a deeper cap.}
  examples:
    - given: {Nu: 2500 kN, b: 40 cm, theta_b: 45 deg, fc28: 25 MPa}
      expect: {status: pass, value: 31.25 MPa, limit: 31.25 MPa}
    - {given: {Nu: 2510 kN, b: 40 cm, theta_b: 45 deg, fc28: 25 MPa}, expect: fail}

# As printed, for fe = 500 MPa. Within the depth bounds the second term is at most 0.18, so a coefficient is probably
# wrong; the statics of the struts asks for 8.2 at most where this asks for 11.5.
- id: footings.four_pile_cap.bottom_steel.required
  document: ADETS 2005
  clause: ch. 3, 5.3,3
  source: "adets-2005, ch. 3, 5.3,3"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Section inférieure par les bielles dans chaque sens, en: Bottom area each way by struts}
  for: pile_cap_case
  applies: on_four and by_struts
  within: [footings.four_pile_cap.strut_depth, footings.two_pile_cap.reactions.no_tension]
  defines: {name: A0, unit: cm2}
  value: k_crack * 11.5[cm2] * Nu / 1000[kN] * max(1, B / (8 * d) * (1 - b / (2 * B))) * 500[MPa] / fe
  examples:
    - given: {piles: 4, by_struts: true, Nu: 2000 kN, pile_spacing: 1.5 m, b: 40 cm, d: 1 m, cracking: FP, fe: 400 MPa}
      expect: 31.625 cm2

- id: footings.four_pile_cap.bottom_steel
  document: ADETS 2005
  clause: ch. 3, 5.3,3
  source: "adets-2005, ch. 3, 5.3,3"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Nappe inférieure dans chaque sens, en: Bottom mat each way}
  subject: bending
  for: pile_cap_case
  applies: on_four and by_struts
  check: min(bottom.A, bottom_across.A) >= A0
  unit: cm2
  otherwise: &bottom {fr: Augmenter les aciers inférieurs., en: Add bottom steel.}
  examples:
    - {given: {bottom: 12HA16, bottom_across: 12HA16, A0: 23 cm2}, expect: pass}
    - {given: {bottom: 12HA16, bottom_across: 11HA16, A0: 23 cm2}, expect: fail}

- id: footings.four_pile_cap.intermediate_steel
  document: ADETS 2005
  clause: ch. 3, 5.3,4
  source: "adets-2005, ch. 3, 5.3,4"
  force: should
  title: {fr: Nappe horizontale intermédiaire, en: Intermediate horizontal mat}
  subject: minimum_steel
  for: pile_cap_case
  applies: on_four and by_struts and deep
  check: (intermediate.A if given(intermediate) else 0) >= A0 / 10
  unit: cm2
  otherwise: {fr: Prévoir une nappe à mi-hauteur., en: Provide a mat at mid-depth.}
  examples:
    - {given: {intermediate: 3HA10, A0: 23 cm2}, expect: {status: pass, limit: 2.30 cm2}}
    - {given: {intermediate: 2HA12, A0: 23 cm2}, expect: fail}

- id: footings.four_pile_cap.moment_depth
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title:
    fr: Forme et hauteur pour la méthode générale sur quatre pieux
    en: Shape and depth for the general method on four piles
  subject: thickness
  for: pile_cap
  applies: on_four and not by_struts
  scope: (B - b) / 2 <= h <= B - b and B >= B_across and a / b == B_across / B
  otherwise:
    fr: >-
      Changer la hauteur, ou prendre le grand entraxe pour pile_spacing. Si le poteau n'a pas les proportions des
      entraxes, donner le plus grand rectangle inscrit qui les a.
    en: >-
      Change the depth, or take the longer spacing as pile_spacing. If the column is not in the proportions of the
      spacings, give the largest rectangle within it that is.
  examples:
    - given: {pile_spacing: 2 m, pile_spacing_across: 1.5 m, a: 30 cm, b: 40 cm, h: 80 cm, by_struts: false}
      expect: pass
    - given: {pile_spacing: 2 m, pile_spacing_across: 1.5 m, a: 30 cm, b: 40 cm, h: 160 cm, by_struts: false}
      expect: pass
    - {given: {pile_spacing: 2 m, b: 40 cm, h: 79 cm, by_struts: false}, expect: out_of_scope}
    - {given: {pile_spacing: 2 m, b: 40 cm, h: 161 cm, by_struts: false}, expect: out_of_scope}
    - given: {pile_spacing: 2 m, pile_spacing_across: 1.5 m, a: 40 cm, b: 40 cm, by_struts: false}
      expect: out_of_scope

- id: footings.four_pile_cap.moment_s1
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title: {fr: Moment dans la section S1, en: Moment at section S1}
  for: pile_cap_case
  applies: on_four
  within: [footings.four_pile_cap.moment_depth]
  defines: {name: Ms1, unit: kN.m}
  value: 2 * R1 * (B / 2 - 0.35 * b)
  examples:
    - given:
        {piles: 4, by_struts: false, R1: 600 kN, pile_spacing: 2 m, pile_spacing_across: 1.5 m, a: 30 cm, b: 40 cm,
         h: 1 m}
      expect: 1032 kN.m

- id: footings.four_pile_cap.moment_s1.across
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title: {fr: Moment dans la section S1 de l'autre sens, en: Moment at section S1 the other way}
  for: pile_cap_case
  within: [footings.four_pile_cap.moment_depth, footings.two_pile_cap.reactions.no_tension]
  defines: {name: Ms1_a, unit: kN.m}
  value: Nu / 2 * (B_across / 2 - 0.35 * a)
  examples:
    - given:
        {piles: 4, by_struts: false, Nu: 2000 kN, pile_spacing: 2 m, pile_spacing_across: 1.5 m, a: 30 cm, b: 40 cm,
         h: 1 m}
      expect: 645.0 kN.m

- id: footings.four_pile_cap.moment_steel
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title: {fr: Aciers inférieurs sous le moment en S1, en: Bottom steel for the moment at S1}
  subject: bending
  for: pile_cap_section
  applies: on_four and not by_struts
  check: A >= A_required
  otherwise: *bottom
  examples:
    - at: along
      given:
        {piles: 4, by_struts: false, Ms1: 1032 kN.m, pile_spacing_across: 1.5 m, d: 90 cm, bottom: 9HA20, cracking: FPP,
         fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 27.22 cm2}
    - at: across
      given:
        {piles: 4, by_struts: false, Ms1_a: 645 kN.m, pile_spacing: 2 m, d: 90 cm, bottom: 9HA20, bottom_across: 5HA20,
         cracking: FPP, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, limit: 17.11 cm2}

- id: footings.four_pile_cap.shear_s2
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title: {fr: Effort tranchant à d/2 du poteau, en: Shear at d/2 from the column}
  subject: shear
  for: pile_cap_case
  applies: on_four and not by_struts
  check: 2 * R1 <= min(a + d, b0) * d * fc28 / 9
  unit: kN
  otherwise: &deepen {fr: Épaissir la semelle., en: Deepen the cap.}
  misprint:
    fr: >-
      Le texte donne a + b pour largeur de la section. C'est a + d, comme dans la formule et pour les semelles sur sol.
    en: The text gives a + b as the width of the section. It is a + d, as in the formula and for footings on soil.
  examples:
    - {given: {R1: 1500 kN, a: 30 cm, d: 90 cm, width: 2.2 m, fc28: 25 MPa}, expect: {status: pass, limit: 3000 kN}}
    - {given: {R1: 1510 kN, a: 30 cm, d: 90 cm, width: 2.2 m, fc28: 25 MPa}, expect: fail}

- id: footings.four_pile_cap.shear_s3
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title: {fr: Effort tranchant à h/2 d'un pieu, en: Shear at h/2 from a pile}
  subject: shear
  for: pile_cap_case
  applies: on_four and not by_struts
  check: R1 <= (phi_p + h) * h * fc28 / 18
  otherwise: *deepen
  examples:
    - {given: {R1: 1940 kN, pile_diameter: 40 cm, h: 1 m, fc28: 25 MPa}, expect: {status: pass, limit: 1944 kN}}
    - {given: {R1: 1950 kN, pile_diameter: 40 cm, h: 1 m, fc28: 25 MPa}, expect: fail}
