# The forces on a footing, and where their resultant meets the base.

- id: footings.shallow.uls_combinations.imposed_share
  document: BAEL 91 mod. 99
  clause: D.2.2
  source: "adets-2005, ch. 3, 3.2,1"
  title: {fr: Coefficient d'accompagnement des charges d'exploitation, en: Combination factor of the imposed loads}
  for: footing_actions
  defines: {name: psi_0, unit: "-"}
  value: 0.9 if special_use else 0.77
  examples:
    - {expect: 0.770}
    - {given: {special_use: true}, expect: 0.900}

- id: footings.shallow.uls_combinations
  document: BAEL 91 mod. 99
  clause: B.6.1,22 et D.2.2
  source: "adets-2005, ch. 3, 3.1 et 3.2,1"
  title: {fr: Combinaison ultime, en: Ultimate combination}
  for: footing_actions
  defines: {name: Nu, unit: kN}
  let:
    F_c: 1.2 * W if given(W) else Sn
  value: >-
    1.35 * G + 1.5 * Q if combination == "a"
    else 1.35 * G + 1.5 * Q + F_c if combination == "b"
    else 1.35 * G + 1.5 * F_c + 1.3 * psi_0 * Q if combination == "c"
    else G + 1.5 * F_c if combination == "d"
    else G + FA
  examples:
    - {given: {combination: a, G: 100 kN, Q: 50 kN}, expect: 210.0 kN}
    - {given: {combination: b, G: 100 kN, Q: 50 kN, W: 40 kN}, expect: 258.0 kN}
    - {given: {combination: c, G: 100 kN, Q: 50 kN, Sn: 40 kN}, expect: 245.05 kN}
    - {given: {combination: d, G: 100 kN, W: -40 kN}, expect: 28.00 kN}
    - {given: {combination: e, G: 100 kN, FA: 70 kN}, expect: 170.0 kN}

- id: footings.shallow.sls_combinations
  document: ADETS 2005
  clause: ch. 3, 3.2,2
  source: "adets-2005, ch. 3, 3.2,2"
  title: {fr: Combinaison de service, en: Service combination}
  for: footing_actions
  applies: combination in ("a", "b", "c")
  defines: {name: Nser, unit: kN}
  let:
    F_c: W if given(W) else Sn
  value: G + Q if combination == "a" else G + Q + 0.77 * F_c if combination == "b" else G + F_c + psi_0 * Q
  examples:
    - {given: {combination: a, G: 100 kN, Q: 50 kN}, expect: 150.0 kN}
    - {given: {combination: b, G: 100 kN, Q: 50 kN, W: 40 kN}, expect: 180.8 kN}
    - {given: {combination: c, G: 100 kN, Q: 50 kN, Sn: 40 kN}, expect: 178.5 kN}

- id: footings.shallow.uls_combinations.gravity
  document: BAEL 91 mod. 99
  clause: B.6.1,22
  source: "adets-2005, ch. 3, 3.2,1"
  title: {fr: Charge ultime, en: Ultimate load}
  for: footing_case
  applies: given(G)
  assumes: {fr: Seules G et Q chargent la semelle., en: Only G and Q load the footing.}
  defines: {name: Nu, unit: [kN/m, kN]}
  value: load_factors("uls").gamma_g * G + load_factors("uls").gamma_q * Q
  examples:
    - {given: {G: 100 kN/m, Q: 50 kN/m}, expect: 210.0 kN/m}
    - {given: {G: 400 kN, Q: 100 kN}, expect: 690.0 kN}

- id: footings.shallow.sls_combinations.gravity
  document: ADETS 2005
  clause: ch. 3, 3.2,2
  source: "adets-2005, ch. 3, 3.2,2"
  title: {fr: Charge de service, en: Service load}
  for: shallow_footing
  applies: given(G)
  defines: {name: Nser, unit: [kN/m, kN]}
  value: G + Q
  examples:
    - {given: {G: 100 kN/m, Q: 50 kN/m}, expect: 150.0 kN/m}

# The situation sets the partial factors of the whole element, so it must hold for each of its cases.
- id: footings.shallow.uls_combinations.situation
  document: BAEL 91 mod. 99
  clause: A.4.3,2 et A.4.3,41
  source: "adets-2005, ch. 3, 3.2,1"
  title: {fr: Situation accidentelle réservée à la combinaison e, en: Accidental situation for combination e alone}
  subject: loads
  for: footing_case
  applies: situation == "accidental"
  scope: combination == "e"
  otherwise:
    fr: Donner combination = e à un cas accidentel ; vérifier les autres dans un élément en situation fondamentale.
    en: Give an accidental case combination = e, and check the other cases in an element in the fundamental situation.
  examples:
    - {given: {situation: accidental, combination: e}, expect: pass}
    - {given: {situation: accidental}, expect: out_of_scope}

- id: footings.shallow.eccentricity.compression
  document: ADETS 2005
  clause: ch. 3, 3.5 et 3.6
  source: "adets-2005, ch. 3, 3.5 et 3.6"
  title: {fr: Semelle comprimée, en: Footing in compression}
  subject: loads
  for: footing_case
  scope: Nu > 0
  guards: [Nu]
  otherwise:
    fr: Une compression se donne positive. Une semelle soulevée se justifie à part.
    en: Compression is given as positive. A footing in uplift needs its own justification.
  examples:
    - {given: {Nu: 1 kN/m}, expect: pass}
    - {given: {Nu: -50 kN}, expect: out_of_scope}

- id: footings.shallow.eccentricity.centred_member
  document: ADETS 2005
  clause: ch. 3, 4
  source: "adets-2005, ch. 3, 4"
  title: {fr: Élément porté dans l'axe de la semelle, en: Supported member centred on the footing}
  subject: analysis
  for: shallow_footing
  applies: given(member_offset)
  scope: member_offset == 0
  otherwise:
    fr: Justifier à part une semelle excentrée et sa longrine de redressement.
    en: Justify an offset footing and its strap beam separately.
  examples:
    - {given: {offset: 0 cm}, expect: pass}
    - {given: {offset: 10 cm}, expect: out_of_scope}

- id: footings.shallow.eccentricity.one_axis
  document: ADETS 2005
  clause: ch. 3, 4.5
  source: "adets-2005, ch. 3, 4.5"
  title: {fr: Flexion dans un seul plan, en: Bending in one plane}
  subject: analysis
  for: footing_case
  applies: not is_centred and plan_ratio > 0
  scope: not is_biaxial
  otherwise:
    fr: Justifier à part un cas de charge qui excentre la résultante dans les deux sens.
    en: Justify separately a load case that shifts the resultant both ways.
  examples:
    - {given: {lx: 2 m, ly: 2 m, Mu_x: 50 kN.m, Hu_x: 10 kN}, expect: pass}
    - {given: {lx: 2 m, ly: 2 m, Mu_x: 50 kN.m, Hu_y: 10 kN}, expect: out_of_scope}

# As in the source's examples, the weight of the footing does not reduce the eccentricity.
- id: footings.shallow.eccentricity
  document: ADETS 2005
  clause: ch. 3, 3.6 et 4.3,1
  source: "adets-2005, ch. 3, 3.6 et 4.3,1"
  title: {fr: Excentricité de la charge, en: Eccentricity of the load}
  for: footing_loaded_direction
  applies: H_along == 0
  within: &symmetric [footings.shallow.eccentricity.centred_member, footings.shallow.eccentricity.one_axis]
  defines: {name: e, unit: m}
  value: M / Nu
  examples:
    - {given: {Nu: 200 kN/m, Mu: -50 kN.m/m}, expect: 0.250 m}
    - {at: y, given: {Nu: 500 kN, Mu_y: 150 kN.m}, expect: 0.300 m}

- id: footings.shallow.eccentricity.with_horizontal_force
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  basis: reconstructed
  title: {fr: Excentricité de la charge au niveau d'assise, en: Eccentricity of the load at the base}
  for: footing_loaded_direction
  applies: H_along > 0
  within: *symmetric
  assumes:
    fr: L'effort horizontal agit en tête de semelle, et son moment s'ajoute au moment donné quel que soit leur signe.
    en: The horizontal force acts on top of the footing, and its moment adds to the given one whatever their signs.
  defines: {name: e, unit: m}
  value: (M + H_along * h) / Nu
  examples:
    - {given: {Nu: 200 kN/m, Mu: 50 kN.m/m, Hu: -20 kN/m, h: 60 cm}, expect: 0.310 m}

- id: footings.shallow.self_weight
  document: ADETS 2005
  clause: ch. 3, 3.4
  source: "adets-2005, ch. 3, 3.4 et 4.2,5"
  title: {fr: Poids de la semelle et des terres qui la surmontent, en: Weight of the footing and of the soil on it}
  for: shallow_footing
  assumes:
    fr: La semelle est de hauteur constante et hors d'eau ; le remblai monte jusqu'au sol fini.
    en: The footing is of constant depth and above the water table; the backfill reaches finished ground.
  misprint:
    fr: >-
      L'exemple 4.3,7 imprime un poids volumique de 0,25 MN/m³. La règle prend 0,025, qui donne son résultat de
      37,5 kN/m.
    en: Example 4.3,7 prints a unit weight of 0.25 MN/m³. The rule takes 0.025, which gives its result of 37.5 kN/m.
  defines: {name: G0, unit: [kN/m, kN]}
  value: 25[kN/m3] * area * h + (backfill_weight * backfilled_area * (D - h) if D > h else 0)
  examples:
    - given: {width: 1.5 m, wall_thickness: 20 cm, h: 50 cm, depth: 1 m, backfill_weight: 18 kN/m3}
      expect: 30.45 kN/m
    - {given: {lx: 2.5 m, ly: 1.6 m, h: 65 cm, depth: 0.6 m}, expect: 65.00 kN}
    - given: {lx: 2 m, ly: 2 m, column_x: 50 cm, column_y: 40 cm, h: 50 cm, depth: 1.5 m, backfill_weight: 20 kN/m3}
      expect: 126.0 kN

# The weight holds the footing in place, so it is not factored here.
- id: footings.shallow.sliding
  document: ADETS 2005
  clause: ch. 3, 3.3,1 a
  source: "adets-2005, ch. 3, 3.3,1 a"
  basis: reconstructed
  title: {fr: Non-glissement sur le sol, en: Sliding on the soil}
  subject: footing_stability
  for: footing_case
  applies: H > 0
  check: H / (Nu + G0) <= 0.5
  otherwise:
    fr: "Alourdir la semelle, ou justifier à part une bêche."
    en: "Add weight, or justify a shear key separately."
  examples:
    - {given: {Nu: 170 kN/m, Hu: 100 kN/m, G0: 30 kN/m}, expect: {status: pass, value: 0.500}}
    - {given: {Nu: 69 kN, Hu_y: -50 kN, G0: 30 kN}, expect: {status: fail, value: 0.505}}

- id: footings.shallow.sliding.inclination
  document: ADETS 2005
  clause: annexe, A.1
  source: "adets-2005, annexe, A.1"
  title: {fr: Inclinaison de la résultante sur la verticale, en: Inclination of the resultant to the vertical}
  for: footing_case
  defines: {name: delta, unit: deg}
  value: atan(H / (Nu + G0)) if H > 0 else 0
  examples:
    - {given: {Nu: 170 kN/m, Hu: 100 kN/m, G0: 30 kN/m}, expect: 26.57 deg}
