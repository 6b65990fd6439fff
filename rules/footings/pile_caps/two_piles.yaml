# A cap on two piles by the strut method, and the steel that either method asks of it.

- id: footings.two_pile_cap.strut_depth
  document: ADETS 2005
  clause: ch. 3, 3.5 et 5.1,1
  source: "adets-2005, ch. 3, 3.5 et 5.1,1"
  basis: reconstructed
  title: {fr: Hauteur utile pour les bielles sur deux pieux, en: Effective depth for struts on two piles}
  subject: thickness
  for: pile_cap
  applies: on_two and by_struts
  scope: 0.5 * (B - b / 2) <= d <= 0.7 * (B - b / 2)
  otherwise:
    fr: "Changer la hauteur, ou prendre la méthode générale (method: general)."
    en: "Change the depth, or use the general method (method: general)."
  examples:
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 65 cm}, expect: pass}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 91 cm}, expect: pass}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 64 cm}, expect: out_of_scope}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, d: 92 cm}, expect: out_of_scope}

- id: footings.two_pile_cap.strut_angle
  document: ADETS 2005
  clause: ch. 3, 5.1,2
  source: "adets-2005, ch. 3, 3.5 et 5.1,2"
  basis: reconstructed
  title: {fr: Inclinaison des deux bielles, en: Angle of the two struts}
  for: pile_cap
  applies: on_two
  within: [footings.two_pile_cap.strut_depth]
  defines: {name: theta_b, unit: deg}
  value: atan(2 * d / (B - b / 2))
  examples:
    - {given: {piles: 2, by_struts: true, pile_spacing: 1.5 m, b: 40 cm, d: 65 cm}, expect: 45.0 deg}

- id: footings.two_pile_cap.width
  document: ADETS 2005
  clause: ch. 3, 5.1,1
  source: "adets-2005, ch. 3, 5.1,1"
  basis: reconstructed
  title: {fr: Largeur de la semelle, en: Width of the cap}
  subject: shear
  for: pile_cap_case
  applies: on_two and by_struts
  check: b0 >= Nu / (3 * d * ft28)
  otherwise: {fr: Élargir ou épaissir la semelle., en: Widen or deepen the cap.}
  examples:
    - given: {Nu: 750 kN, d: 65 cm, fc28: 25 MPa, width: 75 cm, by_struts: true}
      expect: {status: pass, limit: 0.183 m}
    - {given: {Nu: 3100 kN, d: 65 cm, fc28: 25 MPa, width: 75 cm, by_struts: true}, expect: fail}

- id: footings.two_pile_cap.strut_stress_pile
  document: ADETS 2005
  clause: ch. 3, 5.1,2 a
  source: "adets-2005, ch. 3, 5.1,2 a"
  basis: reconstructed
  title: {fr: Compression des bielles en tête de pieu, en: Strut compression at a pile head}
  subject: stresses
  for: pile_cap_case
  applies: on_two and by_struts
  let:
    Bp: {value: pi * phi_p**2 / 4, unit: m2}
  check: (Nu + 1.35 * G0) / (2 * Bp * sin(theta_b)**2) <= 0.9 * fc28
  unit: MPa
  otherwise: {fr: Prendre des pieux plus gros ou une semelle plus haute., en: Use larger piles or a deeper cap.}
  examples:
    - given: {Nu: 750 kN, G0: 29 kN, pile_diameter: 40 cm, theta_b: 45 deg, fc28: 25 MPa}
      expect: {status: pass, value: 6.28 MPa, limit: 22.5 MPa}
    - given: {Nu: 2800 kN, G0: 29 kN, pile_diameter: 40 cm, theta_b: 45 deg, fc28: 25 MPa}
      expect: {status: fail, value: 22.59 MPa}

- id: footings.two_pile_cap.strut_stress_column
  document: ADETS 2005
  clause: ch. 3, 5.1,2 b
  source: "adets-2005, ch. 3, 5.1,2 b"
  basis: reconstructed
  title: {fr: Compression des bielles en pied de poteau, en: Strut compression under the column}
  subject: stresses
  for: pile_cap_case
  applies: on_two and by_struts
  check: Nu / (a * b * sin(theta_b)**2) <= 0.9 * fc28
  unit: MPa
  otherwise: {fr: Prendre un poteau plus gros ou une semelle plus haute., en: Use a larger column or a deeper cap.}
  examples:
    - given: {Nu: 750 kN, a: 40 cm, b: 40 cm, theta_b: 45 deg, fc28: 25 MPa}
      expect: {status: pass, value: 9.375 MPa, limit: 22.5 MPa}
    - {given: {Nu: 1810 kN, a: 40 cm, b: 40 cm, theta_b: 45 deg, fc28: 25 MPa}, expect: fail}

# The source writes the formula for fe = 500 MPa. Within the depth bounds, 9 never governs.
- id: footings.two_pile_cap.tie_steel.required
  document: ADETS 2005
  clause: ch. 3, 5.1,3
  source: "adets-2005, ch. 3, 5.1,3"
  basis: reconstructed
  title: {fr: Section du tirant par les bielles, en: Tie area by struts}
  for: pile_cap_case
  applies: on_two and by_struts
  within: [footings.two_pile_cap.strut_depth, footings.two_pile_cap.reactions.no_tension]
  defines: {name: A0, unit: cm2}
  value: k_crack * Nu * max(6.33 * (B - b / 2) / d, 9) * 1[cm2] / 1000[kN] * 500[MPa] / fe
  misprint:
    fr: La formule générale divise par 2. Il faut diviser par d, comme le fait l'exemple et comme le veut la statique.
    en: The general formula divides by 2. It must divide by d, as the example does and as statics asks.
  examples:
    - given:
        {piles: 2, by_struts: true, Nu: 750 kN, pile_spacing: 1.5 m, b: 40 cm, d: 65 cm, cracking: FPP, fe: 500 MPa}
      expect: 9.495 cm2
    - given: {piles: 2, by_struts: true, Nu: 750 kN, pile_spacing: 1.5 m, b: 40 cm, d: 65 cm, cracking: FP, fe: 400 MPa}
      expect: 13.06 cm2

- id: footings.two_pile_cap.tie_steel
  document: ADETS 2005
  clause: ch. 3, 5.1,3
  source: "adets-2005, ch. 3, 5.1,3"
  basis: reconstructed
  title: {fr: Tirant inférieur, en: Bottom tie}
  subject: bending
  for: pile_cap_case
  applies: on_two and by_struts
  check: bottom.A >= A0
  otherwise: {fr: Augmenter les aciers inférieurs., en: Add bottom steel.}
  examples:
    - {given: {bottom: 4HA16 + 4HA7, A0: 9.495 cm2}, expect: {status: pass, value: 9.58 cm2}}
    - {given: {bottom: 4HA16 + 3HA7, A0: 9.495 cm2}, expect: fail}

- id: footings.two_pile_cap.horizontal_face_steel
  document: ADETS 2005
  clause: ch. 3, 5.1,3
  source: "adets-2005, ch. 3, 5.1,3"
  basis: reconstructed
  title: {fr: Aciers horizontaux de chaque face, en: Horizontal steel of each face}
  subject: minimum_steel
  for: pile_cap_case
  applies: on_two
  let:
    r: Nu / (16 * b0 * d * ft28)
  check: face_steel.main.A >= max(0.05, r - 0.05) * A0 / d
  otherwise: {fr: Augmenter les aciers horizontaux des faces., en: Add horizontal steel to the faces.}
  examples:
    - given: {face_steel: HA7 e=30cm, A0: 9.495 cm2, Nu: 750 kN, width: 75 cm, d: 65 cm, fc28: 25 MPa}
      expect: {status: pass, limit: 0.730 cm2/m}
    - given: {face_steel: HA8 e=19cm, A0: 20 cm2, Nu: 2268 kN, width: 75 cm, d: 60 cm, fc28: 25 MPa}
      expect: {status: fail, r: 0.150, limit: 3.33 cm2/m}

- id: footings.two_pile_cap.vertical_face_steel
  document: ADETS 2005
  clause: ch. 3, 5.1,3
  source: "adets-2005, ch. 3, 5.1,3"
  basis: reconstructed
  title: {fr: "Cadres fermés, section par face", en: "Closed links, area on each face"}
  subject: minimum_steel
  for: pile_cap_case
  applies: on_two
  check: >-
    (links.leg_area / links.spacing if links.legs >= 2 else 0) >= max(0.1 * A0 / d, Nu * A0 / (16 * b0 * d**2 * ft28))
  unit: cm2/m
  otherwise: {fr: Resserrer ou grossir les cadres., en: Use closer or thicker links.}
  misprint:
    fr: La formule générale omet le carré de d. L'exemple le porte, et les dimensions l'exigent.
    en: The general formula leaves out the square of d. The example has it, and the dimensions need it.
  examples:
    - given: {links: HA6 e=19cm 2 legs, A0: 9.495 cm2, Nu: 750 kN, width: 75 cm, d: 65 cm, fc28: 25 MPa}
      expect: {status: pass}
    - given: {links: HA6 e=20cm 2 legs, A0: 9.495 cm2, Nu: 750 kN, width: 75 cm, d: 65 cm, fc28: 25 MPa}
      expect: {status: fail, limit: 1.461 cm2/m}
    - given: {links: HA10 e=16cm 2 legs, A0: 20 cm2, Nu: 2268 kN, width: 75 cm, d: 60 cm, fc28: 25 MPa}
      expect: {status: fail, limit: 5.00 cm2/m}
    - given: {links: HA6 e=19cm 4 legs, A0: 9.495 cm2, Nu: 750 kN, width: 75 cm, d: 65 cm, fc28: 25 MPa}
      expect: {status: pass, value: 1.488 cm2/m}
    - {given: {links: HA12 e=10cm 1 leg, A0: 9.495 cm2, Nu: 750 kN, width: 75 cm, d: 65 cm, fc28: 25 MPa}, expect: fail}

- id: footings.two_pile_cap.top_steel
  document: ADETS 2005
  clause: ch. 3, 5.1,3
  source: "adets-2005, ch. 3, 5.1,3"
  basis: reconstructed
  title: {fr: Aciers supérieurs, en: Top steel}
  subject: minimum_steel
  for: pile_cap_case
  applies: on_two
  check: top.A >= A0 / 10
  otherwise: {fr: Augmenter les aciers supérieurs., en: Add top steel.}
  examples:
    - {given: {top: 3HA7, A0: 9.495 cm2}, expect: {status: pass, limit: 0.950 cm2}}
    - {given: {top: 3HA6, A0: 9.495 cm2}, expect: fail}
