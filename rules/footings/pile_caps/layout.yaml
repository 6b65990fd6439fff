# What every pile cap must meet, and the choice of its method.

- id: footings.two_pile_cap.pile_spacing.layout
  document: ADETS 2005
  clause: ch. 3, 5
  source: "adets-2005, ch. 3, 5"
  title:
    fr: Semelle couvrant deux ou quatre pieux et son poteau
    en: A cap that covers two or four piles and its column
  subject: thickness
  for: pile_cap
  scope: >-
    length >= B + phi_p and b < B and a <= b0
    and (b0 >= phi_p if on_two else on_four and b0 >= B_across + phi_p and a < B_across)
  otherwise:
    fr: >-
      Vérifier le nombre de pieux et les dimensions. Les semelles sur un, trois ou plus de quatre pieux ne sont pas
      encodées.
    en: Check the number of piles and the sizes. Caps on one, three or more than four piles are not encoded.
  examples:
    - given: {piles: 2, pile_spacing: 1.5 m, pile_diameter: 40 cm, length: 1.9 m, width: 40 cm, a: 40 cm, b: 40 cm}
      expect: pass
    - {given: {pile_spacing: 1.5 m, pile_diameter: 40 cm, length: 1.85 m}, expect: out_of_scope}
    - {given: {width: 40 cm, a: 45 cm}, expect: out_of_scope}
    - {given: {piles: 3}, expect: out_of_scope}
    - given: &four
        {piles: 4, pile_spacing: 1.5 m, pile_spacing_across: 1.2 m, pile_diameter: 40 cm, length: 2 m, width: 1.7 m,
         a: 40 cm, b: 40 cm}
      expect: pass
    - {given: {<<: *four, width: 1.59 m}, expect: out_of_scope}
    - {given: {<<: *four, a: 120 cm}, expect: out_of_scope}
    - {given: {piles: 2, pile_diameter: 40 cm, width: 39 cm}, expect: out_of_scope}

# Printed as 2.5 to 3 diameters, for two piles. Four piles take it both ways.
- id: footings.two_pile_cap.pile_spacing
  document: ADETS 2005
  clause: ch. 3, 5.1,1 et 5.2,1
  source: "adets-2005, ch. 3, 5.1,1 et 5.2,1"
  title: {fr: Entraxe des pieux, en: Spacing of the piles}
  subject: thickness
  for: pile_cap
  check: (min(B, B_across) if on_four else B) >= 2.5 * phi_p
  unit: m
  otherwise:
    fr: "Écarter les pieux, de préférence à trois diamètres."
    en: "Move the piles apart, preferably to three diameters."
  examples:
    - {given: {piles: 2, pile_spacing: 1 m, pile_diameter: 40 cm}, expect: {status: pass, limit: 1.00 m}}
    - {given: {piles: 4, pile_spacing: 1.5 m, pile_spacing_across: 0.99 m, pile_diameter: 40 cm}, expect: fail}

- id: footings.two_pile_cap.strut_depth.method
  document: ADETS 2005
  clause: ch. 3, 3.5 et 3.6
  source: "adets-2005, ch. 3, 3.5 et 3.6"
  title: {fr: La semelle se calcule par les bielles, en: The cap is designed by struts}
  for: pile_cap
  within: [footings.two_pile_cap.pile_spacing.layout, footings.two_pile_cap.strut_depth.centred]
  defines: {name: by_struts, boolean: true}
  value: method == "struts" if given(method) else is_centred and is_symmetric
  examples:
    - given: {piles: 2, pile_spacing: 1.5 m, pile_diameter: 40 cm, length: 2.25 m, width: 75 cm, a: 40 cm, b: 40 cm}
      expect: true
    - given:
        {piles: 2, pile_spacing: 1.5 m, pile_diameter: 40 cm, length: 2.25 m, width: 75 cm, a: 40 cm, b: 40 cm,
         Mu: -1 kN.m}
      expect: false
    - {given: {<<: *four, method: general}, expect: false}

- id: footings.two_pile_cap.strut_depth.centred
  document: ADETS 2005
  clause: ch. 3, 3.5
  source: "adets-2005, ch. 3, 3.5"
  title: {fr: Bielles sous charge centrée et semelle symétrique, en: Struts under a centred load on a symmetric cap}
  subject: analysis
  for: pile_cap
  applies: given(method) and method == "struts"
  scope: is_centred and is_symmetric
  otherwise: {fr: Prendre la méthode générale., en: Use the general method.}
  examples:
    - {given: {method: struts, piles: 2}, expect: pass}
    - {given: {method: struts, piles: 2, Mu: 10 kN.m}, expect: out_of_scope}

- id: footings.two_pile_cap.strut_angle.greatest_depth
  document: ADETS 2005
  clause: ch. 3, 5
  source: "adets-2005, ch. 3, 5"
  title: {fr: Hauteur utile d'un lit unique, en: Effective depth of a single layer}
  for: pile_cap
  defines: {name: d_max, unit: cm}
  value: h - tie.c - bottom.phi / 2
  examples:
    - {given: {piles: 2, h: 70 cm, cover: 3 cm, links: HA8 e=15cm, bottom: 5HA16}, expect: 65.4 cm}

- id: footings.two_pile_cap.strut_angle.effective_depth
  document: ADETS 2005
  clause: ch. 3, 5
  source: "adets-2005, ch. 3, 5"
  title: {fr: Hauteur utile, en: Effective depth}
  for: pile_cap
  defines: {name: d, unit: cm}
  value: d_max
  examples:
    - {given: {d_max: 65 cm}, expect: 65 cm}

# Bars lie a diameter apart at least. In several layers, they fill a band centred on the depth d.
- id: footings.two_pile_cap.strut_angle.within_cap
  document: ADETS 2005
  clause: ch. 3, 5
  source: "adets-2005, ch. 3, 5"
  title: {fr: Aciers inférieurs logés dans la semelle, en: Bottom steel that lies within the cap}
  subject: bending
  for: pile_cap
  let:
    b_free: {value: b0 - 2 * tie.c + bottom.phi, unit: cm}
  scope: >-
    0 < d <= d_max and (sum(4 * g.number * g.phi**2 for g in bottom.groups) <= b_free * 2 * (d_max - d + bottom.phi)
    if given(d) else sum(2 * g.number * g.phi for g in bottom.groups) <= b_free)
  otherwise:
    fr: Vérifier h et l'enrobage. Si les barres ne tiennent pas sur un lit, donner la hauteur utile d de leur centre.
    en: Check h and the cover. If the bars do not fit in one layer, give the effective depth d of their centroid.
  examples:
    - {given: &tie {piles: 2, h: 70 cm, width: 42 cm, cover: 3 cm, links: HA10 e=15cm, bottom: 9HA20}, expect: pass}
    - {given: {<<: *tie, width: 41.9 cm}, expect: out_of_scope}
    - {given: {<<: *tie, bottom: 18HA20, d: 63 cm}, expect: pass}
    - {given: {<<: *tie, bottom: 18HA20, d: 63.1 cm}, expect: out_of_scope}
    - {given: {d: 66 cm, d_max: 65 cm}, expect: out_of_scope}

- id: footings.four_pile_cap.bottom_steel.within_cap
  document: ADETS 2005
  clause: ch. 3, 5.3,3 et 5.4
  source: "adets-2005, ch. 3, 5.3,3 et 5.4"
  title: {fr: Aciers de l'autre sens logés sur un lit, en: Steel the other way that fits in one layer}
  subject: bending
  for: pile_cap
  applies: on_four and not given(d)
  scope: sum(2 * g.number * g.phi for g in bottom_across.groups) <= length - 2 * cover + bottom_across.phi
  otherwise:
    fr: Vérifier le nombre de barres, ou donner la hauteur utile d de plusieurs lits.
    en: Check the number of bars, or give the effective depth d of several layers.
  examples:
    - {given: {piles: 4, length: 2.08 m, cover: 5 cm, bottom_across: 50HA20}, expect: pass}
    - {given: {piles: 4, length: 2.075 m, cover: 5 cm, bottom_across: 50HA20}, expect: out_of_scope}

- id: footings.two_pile_cap.strut_stress_pile.self_weight
  document: ADETS 2005
  clause: ch. 3, 3.4
  source: "adets-2005, ch. 3, 3.4"
  title: {fr: Poids de la semelle et de son remblai, en: Weight of the cap and its fill}
  for: pile_cap
  defines: {name: G0, unit: kN}
  value: unit_weights("reinforced_concrete").high * length * b0 * h + backfill
  examples:
    - {given: {length: 2.25 m, width: 75 cm, h: 70 cm, backfill: 10 kN}, expect: 39.53 kN}

- id: footings.two_pile_cap.reactions
  document: ADETS 2005
  clause: ch. 3, 5.2
  source: "adets-2005, ch. 3, 5.2"
  basis: reconstructed
  title: {fr: Réaction du pieu le plus chargé, en: Reaction of the more loaded pile}
  for: pile_cap_case
  applies: on_two
  within: [footings.two_pile_cap.reactions.no_tension]
  defines: {name: R1, unit: kN}
  let:
    R2: {value: Nu / 2 - abs(Mu) / B, unit: kN}
  value: Nu / 2 + abs(Mu) / B
  examples:
    - {given: {piles: 2, Nu: 800 kN, Mu: -150 kN.m, pile_spacing: 1.5 m}, expect: {value: 500 kN, R2: 300 kN}}

- id: footings.four_pile_cap.reactions
  document: ADETS 2005
  clause: ch. 3, 5.4
  source: "adets-2005, ch. 3, 5.4"
  basis: reconstructed
  title: {fr: Réaction d'un des deux pieux les plus chargés, en: Reaction of one of the two more loaded piles}
  for: pile_cap_case
  applies: on_four
  within: [footings.two_pile_cap.reactions.no_tension]
  defines: {name: R1, unit: kN}
  let:
    R2: {value: Nu / 4 - abs(Mu) / (2 * B), unit: kN}
  value: Nu / 4 + abs(Mu) / (2 * B)
  examples:
    - {given: {piles: 4, Nu: 2000 kN, Mu: 300 kN.m, pile_spacing: 1.5 m}, expect: {value: 600 kN, R2: 400 kN}}

# R2 is at least zero, on two piles as on four.
- id: footings.two_pile_cap.reactions.no_tension
  document: ADETS 2005
  clause: ch. 3, 5.2 et 5.4
  source: "adets-2005, ch. 3, 5.2 et 5.4"
  title: {fr: Aucun pieu tendu, en: No pile in tension}
  subject: analysis
  for: pile_cap_case
  scope: Nu > 0 and abs(Mu) <= Nu * B / 2
  otherwise:
    fr: Justifier à part les aciers supérieurs et l'ancrage des pieux tendus.
    en: Design the top steel and the anchorage of the pulled piles separately.
  examples:
    - {given: {Nu: 800 kN, Mu: 600 kN.m, pile_spacing: 1.5 m}, expect: pass}
    - {given: {Nu: 800 kN, Mu: -601 kN.m, pile_spacing: 1.5 m}, expect: out_of_scope}
    - {given: {Nu: -10 kN}, expect: out_of_scope}

- id: footings.two_pile_cap.moment_anchorage.length
  document: BAEL 91
  clause: A.6.1,253
  source: "adets-2005, ch. 1, 2.3,3"
  title: {fr: Longueur d'ancrage des aciers inférieurs, en: Anchorage length of the bottom steel}
  for: pile_cap
  applies: high_bond or not hooked
  defines: {name: la, unit: cm}
  value: max(0.4 * tie.ls, 10 * tie.phi) if hooked else tie.ls
  examples:
    - {given: {bottom: 5HA16, fc28: 25 MPa, fe: 500 MPa}, expect: 70.5 cm}
    - {given: {bottom: 5HA16, fc28: 25 MPa, fe: 500 MPa, hooked: true}, expect: 28.2 cm}
    - {given: {bottom: 5HA16, fc28: 60 MPa, fe: 500 MPa, hooked: true}, expect: 16.0 cm}

# A reach that would leave the cap counts only as far as the cover. Four piles take the rules printed for two.
- id: footings.two_pile_cap.moment_anchorage
  document: ADETS 2005
  clause: ch. 3, 5.1,3 et 5.2,2
  source: "adets-2005, ch. 3, 5.1,3 et 5.2,2"
  stage: drawings
  title:
    fr: Ancrage des aciers inférieurs au-delà de l'axe des pieux
    en: Anchorage of the bottom steel past the axes of the piles
  subject: anchorage
  for: pile_cap
  assumes:
    fr: Les aciers inférieurs gardent toute leur section d'un pieu à l'autre.
    en: The bottom steel keeps its whole area from pile to pile.
  check: min(extension, (length - B) / 2 - cover) >= (la - phi_p / 2 if by_struts else 0.8 * la)
  unit: cm
  otherwise:
    fr: Allonger la semelle et les barres ou prévoir des crochets.
    en: "Lengthen the cap and the bars, or add hooks."
  examples:
    - given: {by_struts: false, la: 40 cm, extension: 32 cm, length: 2.25 m, pile_spacing: 1.5 m, cover: 5 cm}
      expect: {status: pass, limit: 32.0 cm}
    - given:
        {by_struts: true, la: 53 cm, pile_diameter: 40 cm, extension: 50 cm, length: 2.25 m, pile_spacing: 1.5 m,
         cover: 5 cm}
      expect: {status: fail, value: 32.5 cm, limit: 33.0 cm}

- id: footings.four_pile_cap.bottom_steel.layout
  document: ADETS 2005
  clause: ch. 3, 5.3,3 et 5.4
  source: "adets-2005, ch. 3, 5.3,3 et 5.4"
  stage: drawings
  title: {fr: Disposition de la nappe inférieure, en: Layout of the bottom mat}
  subject: anchorage
  for: pile_cap
  applies: on_four
  manual:
    fr: Confirmer que la nappe passe sur les pieux et qu'elle est aussi ancrée dans l'autre sens.
    en: Confirm that the mat runs over the piles, and that it is anchored the other way too.
