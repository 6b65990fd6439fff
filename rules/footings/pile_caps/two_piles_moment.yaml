# A cap on two piles by the general method. Its face and top steel are those of two_piles.yaml.

- id: footings.two_pile_cap.moment_depth
  document: ADETS 2005
  clause: ch. 3, 3.6 b et 5.2,1
  source: "adets-2005, ch. 3, 3.6 b et 5.2,1"
  title: {fr: Hauteur pour la méthode générale sur deux pieux, en: Depth for the general method on two piles}
  subject: thickness
  for: pile_cap
  applies: on_two and not by_struts
  let:
    d0: {value: (B - b) / 2, unit: cm}
  scope: d0 <= h <= 2 * d0
  otherwise: {fr: Changer la hauteur ou l'entraxe., en: Change the depth or the spacing.}
  misprint:
    fr: Le titre 3.6 b imprime 2 h0 pour la borne supérieure. C'est 2 d0, comme au titre 5.2,1.
    en: Section 3.6 b prints 2 h0 as the upper bound. It is 2 d0, as in section 5.2,1.
  examples:
    - {given: {pile_spacing: 1.5 m, b: 40 cm, h: 55 cm, by_struts: false}, expect: pass}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, h: 110 cm, by_struts: false}, expect: pass}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, h: 54 cm, by_struts: false}, expect: out_of_scope}
    - {given: {pile_spacing: 1.5 m, b: 40 cm, h: 111 cm, by_struts: false}, expect: out_of_scope}

- id: footings.two_pile_cap.moment_s1
  document: ADETS 2005
  clause: ch. 3, 5.2,2
  source: "adets-2005, ch. 3, 5.2,2"
  basis: reconstructed
  title: {fr: Moment dans la section S1, en: Moment at section S1}
  for: pile_cap_case
  applies: on_two
  within: [footings.two_pile_cap.moment_depth]
  defines: {name: Ms1, unit: kN.m}
  value: R1 * (B / 2 - 0.35 * b)
  examples:
    - {given: {piles: 2, by_struts: false, R1: 500 kN, pile_spacing: 1.5 m, b: 40 cm, h: 70 cm}, expect: 305.0 kN.m}

- id: footings.two_pile_cap.moment_steel.required
  document: ADETS 2005
  clause: ch. 3, 5.2,2
  source: "adets-2005, ch. 3, 5.2,2"
  title: {fr: Section inférieure par la méthode générale, en: Bottom area by the general method}
  for: pile_cap_case
  applies: on_two and not by_struts
  defines: {name: A0, unit: cm2}
  value: along.A_required
  examples:
    - given:
        {piles: 2, by_struts: false, Ms1: 305 kN.m, width: 75 cm, d: 65 cm, fc28: 25 MPa, fe: 500 MPa, cracking: FPP}
      expect: 11.19 cm2

- id: footings.two_pile_cap.moment_steel.area
  document: ADETS 2005
  clause: ch. 3, 3.3,2 et 5.2,2
  source: "adets-2005, ch. 3, 3.3,2 et 5.2,2"
  title: {fr: Section d'acier nécessaire en S1, en: Steel area required at S1}
  for: pile_cap_section
  defines: {name: A_required, unit: cm2}
  value: k_crack * A_uls
  examples:
    - at: along
      given:
        {piles: 2, by_struts: false, Ms1: 305 kN.m, width: 75 cm, d: 65 cm, fc28: 25 MPa, fe: 500 MPa, cracking: FTP}
      expect: 16.78 cm2

- id: footings.two_pile_cap.moment_steel
  document: ADETS 2005
  clause: ch. 3, 5.2,2
  source: "adets-2005, ch. 3, 5.2,2"
  title: {fr: Aciers inférieurs sous le moment en S1, en: Bottom steel for the moment at S1}
  subject: bending
  for: pile_cap_case
  applies: on_two and not by_struts
  check: bottom.A >= A0
  otherwise: {fr: Augmenter les aciers inférieurs., en: Add bottom steel.}
  examples:
    - {given: {bottom: 10HA12, A0: 11.19 cm2, by_struts: false}, expect: pass}
    - {given: {bottom: 7HA14, A0: 11.19 cm2, by_struts: false}, expect: fail}

- id: footings.two_pile_cap.shear.stress
  document: ADETS 2005
  clause: ch. 3, 5.2,3
  source: "adets-2005, ch. 3, 5.2,3"
  basis: reconstructed
  title: {fr: Contrainte tangente en S2, en: Shear stress at S2}
  for: pile_cap_case
  defines: {name: tau_u, unit: MPa}
  value: R1 / (b0 * d)
  examples:
    - {given: {R1: 500 kN, width: 75 cm, d: 65 cm}, expect: 1.026 MPa}

- id: footings.two_pile_cap.shear
  document: BAEL 91
  clause: A.5.1,21
  source: "adets-2005, ch. 3, 5.2,3 et ch. 7, 2.2,1 d"
  basis: reconstructed
  title: {fr: Contrainte tangente, en: Shear stress}
  subject: shear
  for: pile_cap_case
  applies: on_two and not by_struts
  check: tau_u <= tau_lim
  otherwise: {fr: Épaissir ou élargir la semelle., en: Deepen or widen the cap.}
  examples:
    - {given: {tau_u: 3.3 MPa, fc28: 25 MPa, cracking: FPP}, expect: {status: pass, limit: 3.33 MPa}}
    - {given: {tau_u: 2.6 MPa, fc28: 25 MPa, cracking: FP}, expect: {status: fail, limit: 2.50 MPa}}

- id: footings.two_pile_cap.shear.links
  document: BAEL 91
  clause: A.5.1,22 et A.5.1,23
  source: "adets-2005, ch. 3, 5.2,3 et ch. 7, 2.2,1 d"
  basis: reconstructed
  title: {fr: Armatures d'âme, en: Shear links}
  subject: shear
  for: pile_cap_case
  applies: on_two and not by_struts
  assumes:
    fr: La semelle est bétonnée sans reprise.
    en: The cap is cast with no joint.
  let:
    k: 0 if cracking == "very_detrimental" else 1
  check: >-
    links.legs * links.leg_area / links.spacing
    >= b0 * max((tau_u - 0.3 * k * min(ft28, 3.3[MPa])) / (0.9 * fsu), 0.4[MPa] / fe)
  unit: cm2/m
  otherwise: &links {fr: Resserrer les cadres ou ajouter des brins., en: Set the links closer or add legs.}
  examples:
    - given: {tau_u: 1.026 MPa, width: 75 cm, links: HA10 e=20cm 2 legs, fc28: 25 MPa, fe: 500 MPa, cracking: FP}
      expect: {status: pass, limit: 7.59 cm2/m}
    - given: {tau_u: 1.026 MPa, width: 75 cm, links: HA10 e=20cm 2 legs, fc28: 25 MPa, fe: 500 MPa, cracking: FTP}
      expect: {status: fail, limit: 19.66 cm2/m}
    - given: {tau_u: 0.5 MPa, width: 75 cm, links: HA8 e=17cm 2 legs, fc28: 25 MPa, fe: 500 MPa, cracking: FP}
      expect: {status: fail, limit: 6.00 cm2/m}
    - given: {tau_u: 2 MPa, width: 75 cm, links: HA10 e=16cm 4 legs, fc28: 60 MPa, fe: 500 MPa, cracking: FP}
      expect: {status: pass, limit: 19.36 cm2/m}

- id: footings.two_pile_cap.shear.link_spacing
  document: BAEL 91
  clause: A.5.1,22
  source: "adets-2005, ch. 3, 5.2,3 et ch. 7, 2.2,1 d"
  title: {fr: Espacement des cadres, en: Spacing of the links}
  subject: spacing
  for: pile_cap
  applies: on_two
  check: links.spacing <= min(0.9 * d, 40[cm])
  otherwise: *links
  examples:
    - {given: {links: HA10 e=40cm, d: 65 cm}, expect: {status: pass, limit: 40.0 cm}}
    - {given: {links: HA10 e=37cm, d: 40 cm}, expect: {status: fail, limit: 36.0 cm}}

# As for a mat, a spacing under 50 mm is far more often a slip of unit.
- id: footings.two_pile_cap.shear.square_links
  document: ADETS 2005
  clause: ch. 3, 5.1,3 et 5.2,3
  source: "adets-2005, ch. 3, 5.1,3 et 5.2,3, et ch. 1, tableau 1"
  title: {fr: Cadres droits à un espacement plausible, en: Vertical links at a plausible spacing}
  subject: shear
  for: pile_cap
  applies: on_two
  scope: links.angle == 90[deg] and not links.bent_up and links.spacing >= 50[mm]
  otherwise:
    fr: Vérifier l'unité de l'espacement. Les cadres inclinés et les barres relevées ne sont pas encodés.
    en: Check the unit of the spacing. Inclined links and bent-up bars are not encoded.
  examples:
    - {given: {piles: 2, links: HA8 e=5cm}, expect: pass}
    - {given: {piles: 2, links: HA8 e=49mm}, expect: out_of_scope}
    - {given: {piles: 2, links: {angle: 45 deg}}, expect: out_of_scope}
    - {given: {piles: 2, links: {bent_up: true}}, expect: out_of_scope}
