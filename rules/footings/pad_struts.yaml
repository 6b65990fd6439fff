# A pad under a centred load, by the strut method. Each direction carries the whole load.

- id: footings.pad.strut_depth.method
  document: ADETS 2005
  clause: ch. 3, 3.5 et 3.6
  source: "adets-2005, ch. 3, 3.5 et 3.6"
  title: {fr: Méthode de calcul, en: Design method}
  for: pad_footing
  defines: {name: method, category: footing_method}
  let:
    exact_shape: lx * column_y == ly * column_x or d01 == d02
  value: '"struts" if all_centred and (exact_shape or strut_shape_met) and strut_depth_met else "general"'
  examples:
    - given: &pad
        lx: 2.5 m
        ly: 1.6 m
        column_x: 40 cm
        column_y: 25 cm
        bed_x.d: 61 cm
        bed_y.d: 60 cm
        Nu: 700 kN
        fc28: 25 MPa
        fe: 500 MPa
        cracking: FTP
        bottom: ST 50 + ST 20
      expect: struts
    - {given: {<<: *pad, bed_y.d: 52 cm}, expect: general}
    - {given: {<<: *pad, column_y: 40 cm}, expect: general}
    - {given: {<<: *pad, Mu_x: 5 kN.m}, expect: general}

# The source gives no tolerance; its example accepts 2.3 %. The 10 % is this pack's own choice.
- id: footings.pad.strut_shape
  document: ADETS 2005
  clause: ch. 3, 4.4
  source: "adets-2005, ch. 3, 4.4"
  force: should
  unconfirmed: true
  title:
    fr: Semelle homothétique du poteau ou à débords égaux, à 10 % près
    en: Footing shaped like its column or with equal overhangs, within 10 %
  subject: thickness
  for: pad_footing
  applies: by_struts
  defines: {name: strut_shape_met, boolean: true}
  let:
    k_h: lx / ly / (column_x / column_y)
  scope: max(k_h, 1 / k_h) <= 1.1 or d01 <= 1.1 * d02
  otherwise: {fr: Employer la méthode générale., en: Use the general method.}
  examples:
    - {given: *pad, expect: {status: pass, value: 1.024, limit: 1.10}}
    - given: {method: struts, lx: 2.4 m, ly: 2.4 m, column_x: 20 cm, column_y: 40 cm}
      expect: {status: pass, limit: 1.10 m}
    - {given: {method: struts, lx: 2.4 m, ly: 2.4 m, column_x: 20 cm, column_y: 42 cm}, expect: out_of_scope}

# Section 3.5 bounds the mean depth of the two layers. Formula 3.4 bis bounds each, which is stricter.
- id: footings.pad.strut_depth
  document: ADETS 2005
  clause: ch. 3, 4.4,1 b, formule 3.4 bis
  source: "adets-2005, ch. 3, 4.4,1 b"
  basis: reconstructed
  title: {fr: Hauteurs utiles pour la méthode des bielles, en: Effective depths for the strut method}
  subject: thickness
  for: pad_footing
  applies: by_struts
  defines: {name: strut_depth_met, boolean: true}
  scope: d2 >= d01 / 2 and d1 <= 2 * d02
  unit: cm
  otherwise:
    fr: Changer la hauteur ou de méthode. Plus mince, la semelle est souple et se calcule sur appuis élastiques.
    en: Change the depth or the method. A thinner footing is flexible, and is analysed on an elastic foundation.
  examples:
    - {given: {<<: *pad, method: struts, bed_y.d: 52.5 cm}, expect: {status: pass, limit: 52.5 cm}}
    - {given: {<<: *pad, method: struts, bed_x.d: 135 cm}, expect: {status: pass, limit: 135.0 cm}}
    - {given: {<<: *pad, method: struts, bed_y.d: 52 cm}, expect: out_of_scope}
    - {given: {<<: *pad, method: struts, bed_x.d: 136 cm}, expect: out_of_scope}

# The source asks for it under "very high" pressures, read here as its threshold for rock. The cone of 45° relieves
# the load only where there is footing under it.
- id: footings.pad.punching
  document: ADETS 2005
  clause: ch. 3, 4.4,1 b
  source: "adets-2005, ch. 3, 4.4,1 b"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Non-poinçonnement sur un sol très résistant, en: Punching on very strong ground}
  subject: punching
  for: pad_footing_case
  applies: is_centred and sigma_p_lim >= 0.75[MPa] and d1 < d01
  let:
    S_cone: {value: "min(column_x + 2 * h, lx) * min(column_y + 2 * h, ly)", unit: m2}
  check: (Nu + 1.35 * G0) * (1 - S_cone / area) <= 0.09 * h * (column_x + column_y + 2 * h) * fc28 / gamma_b
  otherwise: {fr: Augmenter la hauteur de la semelle., en: Deepen the footing.}
  examples:
    - given: &rock
        {lx: 2 m, ly: 2 m, column_x: 40 cm, column_y: 40 cm, h: 50 cm, d1: 45 cm, sigma_q: 0.75 MPa, fc28: 25 MPa,
         G0: 100 kN, Nu: 2500 kN}
      expect: {status: pass, value: 1343.9 kN, limit: 1350.0 kN}
    - {given: {<<: *rock, Nu: 2520 kN}, expect: fail}
    - {given: {<<: *rock, sigma_q: 0.74 MPa}, expect: not_applicable}
    - {given: {<<: *rock, d1: 80 cm}, expect: not_applicable}
    - {given: {<<: *rock, Nu: 2520 kN, sigma_q: 0.57 MPa, combination: c}, expect: fail}

# The source's 5.75 is 1/(4 fsu) for fe = 500 MPa.
- id: footings.pad.strut_steel.required
  document: ADETS 2005
  clause: ch. 3, 4.4,2, formules 3.5
  source: "adets-2005, ch. 3, 4.4,2"
  basis: reconstructed
  title: {fr: Section d'acier nécessaire par les bielles, en: Steel area required by the struts}
  for: pad_footing_direction
  within: &struts [footings.shallow.strut_method_scope, footings.pad.strut_depth]
  misprint:
    fr: >-
      La formule 3.5 de A2 divise la charge par le petit côté. La règle la divise par le côté sur lequel les barres sont
      réparties, comme l'exemple 4.4,4 et comme le veut l'équilibre.
    en: >-
      Formula 3.5 for A2 divides the load by the short side. The rule divides it by the side over which the bars are
      spread, as example 4.4,4 does and as equilibrium requires.
  defines: {name: A_struts, unit: cm2/m}
  value: k_fis * Nu / W * d0 / (4 * d * fsu)
  examples:
    - {at: x, given: *pad, expect: 6.495 cm2/m}
    - {at: y, given: {<<: *pad, cracking: FPP}, expect: 1.811 cm2/m}

- id: footings.pad.strut_steel
  document: ADETS 2005
  clause: ch. 3, 4.4,2, formules 3.5
  source: "adets-2005, ch. 3, 4.4,2"
  basis: reconstructed
  title: {fr: Armatures par la méthode des bielles, en: Steel by the strut method}
  subject: bending
  for: pad_footing_direction
  applies: by_struts
  check: A >= A_struts
  otherwise: {fr: Augmenter la section d'acier ou la hauteur., en: Add steel or depth.}
  examples:
    - {at: x, given: *pad, expect: {status: pass, value: 6.92 cm2/m, limit: 6.495 cm2/m}}
    - {at: y, given: *pad, expect: {status: pass, value: 2.96 cm2/m, limit: 2.717 cm2/m}}
    - {at: x, given: {<<: *pad, bottom: ST 60}, expect: fail}

- id: footings.pad.strut_steel.lowest_layer
  document: ADETS 2005
  clause: ch. 3, 4.4,2
  source: "adets-2005, ch. 3, 4.4,2"
  title: {fr: Lit inférieur dans le sens du grand débord, en: Lowest layer along the larger overhang}
  subject: detailing
  for: pad_footing
  applies: given(lowest_layer) and by_struts
  check: (bed_x.d0 if x_lowest else bed_y.d0) >= d01
  otherwise: {fr: Intervertir les deux lits., en: Exchange the two layers.}
  examples:
    - {given: {<<: *pad, lowest_layer: x}, expect: pass}
    - {given: {<<: *pad, lowest_layer: y}, expect: fail}

- id: footings.pad.strut_bond_stress
  document: ADETS 2005
  clause: ch. 3, 4.4,3, formule 3.2
  source: "adets-2005, ch. 3, 4.4,3"
  basis: reconstructed
  title: {fr: Contrainte d'adhérence maximale, en: Largest bond stress}
  for: pad_footing_direction
  within: *struts
  misprint:
    fr: >-
      L'exemple 4.4,4 trouve 0,64 et 1,57 MPa par une expression qui n'est pas homogène. La règle prend la formule 3.2,
      à laquelle il renvoie, et trouve 0,80 et 1,25 MPa.
    en: >-
      Example 4.4,4 finds 0.64 and 1.57 MPa by an expression whose dimensions are wrong. The rule takes formula 3.2, to
      which it refers, and finds 0.80 and 1.25 MPa.
  defines: {name: tau_s, unit: MPa}
  value: k_bond * Nu / W * (B - b) / (B * d)
  examples:
    - {at: x, given: *pad, expect: 0.799 MPa}
    - {at: y, given: *pad, expect: 1.253 MPa}

- id: footings.pad.strut_wire_ends.required
  document: ADETS 2005
  clause: ch. 3, 4.4,3
  source: "adets-2005, ch. 3, 4.4,3"
  title: {fr: Extrémités nécessaires, en: Ends required}
  for: pad_footing_direction
  within: [footings.shallow.bond_coefficient.high_bond]
  defines: {name: least_ends, category: footing_ends}
  let:
    tau_lim: 1.1 * ft28
  value: '"hooked" if tau_s > tau_lim else "straight" if tau_s > 0.5 * tau_lim else "staggered"'
  examples:
    - {given: {tau_s: 1.15 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: staggered}
    - {given: {tau_s: 1.16 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: straight}
    - {given: {tau_s: 2.31 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: straight}
    - {given: {tau_s: 2.32 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: hooked}

- id: footings.pad.strut_wire_ends
  document: ADETS 2005
  clause: ch. 3, 4.4,3
  source: "adets-2005, ch. 3, 4.4,3"
  title: {fr: Arrêt des armatures, en: Ends of the bars}
  subject: anchorage
  for: pad_footing_direction
  applies: by_struts
  assumes:
    fr: >-
      Les barres vont d'un bord à l'autre ; en portefeuille, elles mesurent B et 0,75 B, ou toutes 0,85 B en quinconce.
    en: The bars run from edge to edge; if staggered, they measure B and 0.75 B, or all 0.85 B from alternate edges.
  check: bed.bed_ends >= least_ends
  otherwise:
    fr: Mener les barres jusqu'aux bords, les munir de crochets ou en prendre de plus fines.
    en: Run the bars to the edges, hook them or use thinner ones.
  examples:
    - {at: x, given: {<<: *pad, bar_ends: staggered}, expect: pass}
    - {at: y, given: {<<: *pad, bar_ends: staggered}, expect: fail}
    - {at: y, given: {<<: *pad, bar_ends: staggered, bar_ends_y: straight}, expect: pass}
