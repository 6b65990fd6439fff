# A strip footing under a centred load: plain, or reinforced by the strut method.

- id: footings.strip.plain_allowed.adopted
  document: ADETS 2005
  clause: ch. 3, 4.1
  source: "adets-2005, ch. 3, 4.1"
  title: {fr: Semelle vérifiée sans armatures transversales, en: Footing checked without transverse steel}
  for: strip_footing
  defines: {name: plain_footing, boolean: true}
  value: not transverse.has_steel or (not given(method) and is_massive)
  examples:
    - {given: {bottom: none}, expect: true}
    - {given: {bottom: ST 25, width: 0.5 m, wall_thickness: 20 cm, h: 30 cm}, expect: true}
    - {given: {bottom: ST 25, width: 0.5 m, wall_thickness: 20 cm, h: 29 cm}, expect: false}

- id: footings.strip.plain_allowed
  document: ADETS 2005
  clause: ch. 3, 4.1
  source: "adets-2005, ch. 3, 4.1"
  basis: reconstructed
  title: {fr: Semelle non armée transversalement, en: Footing with no transverse steel}
  subject: bending
  for: strip_footing
  applies: plain_footing
  assumes: {fr: La charge est uniforme le long du mur., en: The load is uniform along the wall.}
  defines: {name: is_massive, boolean: true}
  check: h >= 2 * d0 and all_centred
  otherwise:
    fr: Armer la semelle transversalement ou, sous une charge centrée, augmenter sa hauteur.
    en: Add transverse steel or, under a centred load, deepen the footing.
  examples:
    - {given: {bottom: none, width: 0.4 m, wall_thickness: 20 cm, h: 20 cm}, expect: {status: pass, limit: 20.0 cm}}
    - {given: {bottom: none, width: 0.4 m, wall_thickness: 20 cm, h: 19.5 cm}, expect: fail}
    - {given: {bottom: none, width: 0.4 m, wall_thickness: 20 cm, h: 30 cm, Mu: 1 kN.m/m}, expect: fail}

- id: footings.strip.strut_depth.method
  document: ADETS 2005
  clause: ch. 3, 3.5 et 3.6
  source: "adets-2005, ch. 3, 3.5 et 3.6"
  title: {fr: Méthode de calcul, en: Design method}
  for: strip_footing
  defines: {name: method, category: footing_method}
  value: '"struts" if all_centred and strut_depth_met else "general"'
  examples:
    - {given: {width: 1.5 m, wall_thickness: 20 cm, d: 47 cm}, expect: struts}
    - {given: {width: 1.5 m, wall_thickness: 20 cm, d: 32 cm}, expect: general}
    - {given: {Mu: 5 kN.m/m}, expect: general}

- id: footings.strip.strut_depth
  document: ADETS 2005
  clause: ch. 3, 3.5 et 4.2,1
  source: "adets-2005, ch. 3, 3.5 et 4.2,1"
  basis: reconstructed
  title: {fr: Hauteur utile pour la méthode des bielles, en: Effective depth for the strut method}
  subject: thickness
  for: strip_footing
  applies: by_struts
  defines: {name: strut_depth_met, boolean: true}
  scope: (B - b) / 4 <= d <= B - b
  unit: cm
  otherwise:
    fr: Changer la hauteur ou de méthode. Plus mince, la semelle est souple et se calcule sur appuis élastiques.
    en: Change the depth or the method. A thinner footing is flexible, and is analysed on an elastic foundation.
  examples:
    - {given: &sizes {by_struts: true, width: 1.5 m, wall_thickness: 20 cm, d: 32.5 cm}, expect: pass}
    - {given: {<<: *sizes, d: 130 cm}, expect: pass}
    - {given: {<<: *sizes, d: 32 cm}, expect: out_of_scope}
    - {given: {<<: *sizes, d: 131 cm}, expect: out_of_scope}

# The source exempts soils up to 0.75 MPa in one place and checks them from 0.75 MPa in another: the check is made.
- id: footings.strip.rock_shear
  document: ADETS 2005
  clause: ch. 3, 4.2,1
  source: "adets-2005, ch. 3, 4.2,1"
  basis: reconstructed
  title: {fr: Non-cisaillement sur un sol rocheux, en: Shear on rock}
  subject: shear
  for: strip_footing_case
  applies: is_centred and sigma_p_lim >= 0.75[MPa]
  check: h >= Nu * gamma_b / (0.15 * fc28) * max(1 - (b + 2 * h) / B, 0)
  otherwise: {fr: Augmenter la hauteur de la semelle., en: Deepen the footing.}
  examples:
    - given: &rock {sigma_q: 0.75 MPa, Nu: 2000 kN/m, fc28: 25 MPa, width: 2 m, wall_thickness: 20 cm, h: 40 cm}
      expect: {status: pass, limit: 40.0 cm}
    - {given: {<<: *rock, Nu: 2020 kN/m}, expect: fail}
    - {given: {sigma_q: 0.74 MPa}, expect: not_applicable}
    - {given: {<<: *rock, Nu: 2020 kN/m, sigma_q: 0.57 MPa, combination: c}, expect: fail}

# The source's coefficients, 2.87, 3.16 and 4.31, are this formula rounded down, for fe = 500 MPa.
- id: footings.strip.strut_steel.required
  document: ADETS 2005
  clause: ch. 3, 4.2,2, formule 3.1
  source: "adets-2005, ch. 3, 4.2,2"
  basis: reconstructed
  title: {fr: Section d'acier nécessaire par les bielles, en: Steel area required by the struts}
  for: strip_footing_case
  within: &struts [footings.shallow.strut_method_scope, footings.strip.strut_depth]
  misprint:
    fr: La formule 3.1 divise par 2. La règle divise par d, comme l'exemple 4.2,5 et comme le veut l'équilibre.
    en: Formula 3.1 divides by 2. The rule divides by d, as example 4.2,5 does and as equilibrium requires.
  defines: {name: A_struts, unit: cm2/m}
  value: k_fis * Nu * (B - b) / (8 * d * fsu)
  examples:
    - given: &wall {width: 1.5 m, wall_thickness: 20 cm, transverse.d: 47 cm, Nu: 220 kN/m, fe: 500 MPa, cracking: FPP}
      expect: 1.749 cm2/m
    - {given: {<<: *wall, fe: 400 MPa, cracking: FTP}, expect: 3.280 cm2/m}

- id: footings.strip.strut_steel
  document: ADETS 2005
  clause: ch. 3, 4.2,2, formule 3.1
  source: "adets-2005, ch. 3, 4.2,2"
  basis: reconstructed
  title: {fr: Armatures transversales par la méthode des bielles, en: Transverse steel by the strut method}
  subject: bending
  for: strip_footing_case
  applies: by_struts
  check: A >= A_struts
  otherwise: {fr: Augmenter la section d'acier ou la hauteur., en: Add steel or depth.}
  examples:
    - {given: {<<: *wall, h: 50 cm, bottom: ST 20}, expect: {status: pass, value: 1.89 cm2/m, limit: 1.749 cm2/m}}
    - {given: {<<: *wall, h: 50 cm, bottom: ST 20, cracking: FP}, expect: {status: fail, limit: 1.924 cm2/m}}

- id: footings.strip.strut_bond_stress
  document: ADETS 2005
  clause: ch. 3, 4.2,3, formule 3.2
  source: "adets-2005, ch. 3, 4.2,3"
  basis: reconstructed
  title: {fr: Contrainte d'adhérence maximale, en: Largest bond stress}
  for: strip_footing_case
  within: *struts
  defines: {name: tau_s, unit: MPa}
  value: k_bond * Nu * (B - b) / (B * d)
  examples:
    - {given: {<<: *wall, bottom: ST 10 + ST 10}, expect: 1.174 MPa}

# For high-bond steel, BAEL's bond stress is the source's 1.35 ft28.
- id: footings.strip.strut_wire_ends.required
  document: ADETS 2005
  clause: ch. 3, 4.2,3
  source: "adets-2005, ch. 3, 4.2,3"
  title: {fr: Extrémités nécessaires, en: Ends required}
  for: strip_footing_case
  within: [footings.shallow.bond_coefficient.high_bond]
  defines: {name: least_ends, category: footing_ends}
  value: '"hooked" if tau_s > tau_su else "straight" if tau_s > 0.5 * tau_su else "staggered"'
  examples:
    - {given: {tau_s: 1.41 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: staggered}
    - {given: {tau_s: 1.42 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: straight}
    - {given: {tau_s: 2.83 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: straight}
    - {given: {tau_s: 2.84 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: hooked}

- id: footings.strip.strut_wire_ends
  document: ADETS 2005
  clause: ch. 3, 4.2,3
  source: "adets-2005, ch. 3, 4.2,3"
  title: {fr: Arrêt des armatures transversales, en: Ends of the transverse steel}
  subject: anchorage
  for: strip_footing_case
  applies: by_struts
  assumes:
    fr: >-
      Les barres vont d'un bord à l'autre ; en portefeuille, elles mesurent B et 0,75 B, ou toutes 0,85 B en quinconce.
    en: The bars run from edge to edge; if staggered, they measure B and 0.75 B, or all 0.85 B from alternate edges.
  check: bar_ends >= least_ends
  otherwise:
    fr: Mener les barres jusqu'aux bords, les munir de crochets ou en prendre de plus fines.
    en: Run the bars to the edges, hook them or use thinner ones.
  examples:
    - {given: {bar_ends: hooked, tau_s: 2 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: pass}
    - {given: {bar_ends: straight, tau_s: 2 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: pass}
    - {given: {bar_ends: staggered, tau_s: 2 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: fail}
