# The bending of wires and bars. The source writes these formulas for fe = 500 MPa; they are given here in fe.

- id: bael.bending.mandrel_diameter.table
  document: CCTG Fascicule 65A
  clause: "62.3"
  source: "adets-2005, ch. 1, 2.3,2 a"
  basis: reconstructed
  title: {fr: Diamètres minimaux des mandrins, en: Minimum mandrel diameters}
  table:
    name: mandrels
    file: mandrel.csv
    axes: {purpose: key, phi: up}
    categories: {purpose: bend_use}
  examples:
    - {given: {purpose: anchorage, phi: 6 mm}, expect: 70 mm}
    - {given: {purpose: link, phi: 11 mm}, expect: 60 mm}
    - {given: {purpose: bend, phi: 8 mm}, expect: out_of_scope}

- id: bael.bending.mandrel_diameter
  document: CCTG Fascicule 65A
  clause: "62.3"
  source: "adets-2005, ch. 1, 2.3,2 a"
  stage: drawings
  title: {fr: Diamètre du mandrin, en: Mandrel diameter}
  subject: anchorage
  for: bend
  check: D >= mandrels(purpose, phi).D
  otherwise: {fr: Plier sur un mandrin plus gros., en: Bend on a larger mandrel.}
  examples:
    - {given: {purpose: bend, phi: 12 mm, D: 200 mm}, expect: pass}
    - {given: {purpose: anchorage, phi: 9 mm, D: 70 mm}, expect: fail}

- id: bael.bending.cross_wire_inside
  document: CCTG Fascicule 65A
  clause: "62.4"
  source: "adets-2005, ch. 1, 2.3,2 b 1"
  stage: drawings
  unconfirmed: true
  title: {fr: Pliage avec les fils transversaux à l'intérieur, en: Bend with the cross wires inside}
  subject: anchorage
  for: bend
  applies: cross_wires == "inside"
  check: notched_mandrel or E >= 0.65 * D + 2 * phi_t
  otherwise: {fr: Éloigner les fils transversaux ou plier sur un mandrin à encoche., en: Move the cross wires away or use a notched mandrel.}
  examples:
    - {given: {cross_wires: inside, E: 79 mm, D: 100 mm, phi_t: 7 mm}, expect: {status: pass, limit: 79 mm}}
    - {given: {cross_wires: inside, E: 78 mm, D: 100 mm, phi_t: 7 mm}, expect: fail}
    - {given: {cross_wires: inside, notched_mandrel: true}, expect: pass}

- id: bael.bending.cross_wire_outside
  document: CCTG Fascicule 65A
  clause: "62.4"
  source: "adets-2005, ch. 1, 2.3,2 b 2"
  stage: drawings
  unconfirmed: true
  title: {fr: Pliage avec les fils transversaux à l'extérieur, en: Bend with the cross wires outside}
  subject: anchorage
  for: bend
  applies: cross_wires == "outside"
  check: E >= 0.50 * D + 2 * phi or D >= 20 * phi
  otherwise: {fr: Éloigner les fils transversaux ou plier sur un mandrin plus gros., en: Move the cross wires away or use a larger mandrel.}
  examples:
    - {given: {cross_wires: outside, E: 64 mm, D: 100 mm, phi: 7 mm}, expect: {status: pass, limit: 64 mm}}
    - {given: {cross_wires: outside, E: 10 mm, D: 140 mm, phi: 7 mm}, expect: {status: pass, limit: 140 mm}}
    - {given: {cross_wires: outside, E: 63 mm, D: 100 mm, phi: 7 mm}, expect: fail}

- id: bael.bending.concrete_crushing.radius
  clause: A.6.1,252
  source: "adets-2005, ch. 1, 2.3,2 c"
  title: {fr: Rayon de l'axe du fil plié, en: Radius of the axis of the bent wire}
  for: bend
  defines: {name: r, unit: mm}
  value: (D + phi) / 2
  examples:
    - {given: {D: 70 mm, phi: 6 mm}, expect: 38 mm}

- id: bael.bending.stress_at_hook
  clause: A.6.1,252
  source: "adets-2005, ch. 1, 2.3,2 c"
  basis: reconstructed
  title: {fr: Contrainte à l'origine d'un crochet normal, en: Stress where a standard hook starts}
  for: bend
  defines: {name: sigma_hook, unit: MPa}
  value: fe - tau_su * (1.6 * ls / phi - 4 * r / phi - 2)
  examples:
    - {given: {phi: 6 mm, D: 70 mm, fc28: 25 MPa, fe: 500 MPa}, expect: 377.5 MPa}

- id: bael.bending.stress_at_hook.adopted
  clause: A.6.1,252
  source: "adets-2005, ch. 1, 2.3,2 c"
  title: {fr: Contrainte à l'origine de la courbe, en: Stress where the curve starts}
  for: bend
  defines: {name: sigma_s, unit: MPa}
  value: min(sigma_hook, fe) if standard_hook and high_bond else fe
  examples:
    - {given: {standard_hook: true, sigma_hook: 380 MPa, fe: 500 MPa}, expect: 380 MPa}
    - {given: {fe: 500 MPa}, expect: 500 MPa}

- id: bael.bending.concrete_crushing
  clause: A.6.1,252
  source: "adets-2005, ch. 1, 2.3,2 c"
  basis: reconstructed
  stage: drawings
  title: {fr: Non-écrasement du béton dans un pliage, en: Crushing of the concrete inside a bend}
  subject: anchorage
  for: bend
  applies: purpose != "link"
  let:
    stress_ratio: sigma_s / fcj
  check: r / phi >= 0.20 * (1 + phi / er) * (1 + 2 * n_sheets) / 3 * stress_ratio
  otherwise: {fr: Plier sur un mandrin plus gros ou s'éloigner de la paroi., en: Bend on a larger mandrel or further from the face.}
  misprint:
    fr: L'exemple du guide pose er = 10 + 50 + φ/2, puis prend 66 mm. Cette somme fait 63 mm.
    en: The handbook's example sets er = 10 + 50 + φ/2, then takes 66 mm. That sum is 63 mm.
  examples:
    - given: {purpose: anchorage, standard_hook: true, phi: 6 mm, D: 70 mm, n_sheets: 2, er: 66 mm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, value: 6.33, limit: 5.49}
    - given: {purpose: anchorage, phi: 6 mm, D: 70 mm, n_sheets: 2, er: 66 mm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, limit: 7.27}

- id: bael.bending.minimum_hook_radius
  clause: A.6.1,252
  source: "adets-2005, ch. 1, 2.3,2 c"
  basis: reconstructed
  title: {fr: Rayon minimal d'un crochet normal, en: Smallest radius of a standard hook}
  for: bend
  let:
    lam: 0.8 * (1 + phi / er) * (1 + 2 * n_sheets) / 3
    ratio: (fe / 4 - tau_su * (0.4 * ls / phi - 0.5)) / (fcj / lam - tau_su)
    D_min: {value: (2 * ratio - 1) * phi, unit: mm}
  applies: fcj / lam > tau_su
  defines: {name: r_min, unit: mm}
  value: ratio * phi
  examples:
    - given: {phi: 6 mm, n_sheets: 2, er: 66 mm, fc28: 25 MPa, fe: 500 MPa}
      expect: {value: 31.95 mm, lam: 1.455, D_min: 57.9 mm}

# The source writes the number of wires in both brackets. The second is read as the number of sheets.
- id: bael.bending.loop_radius
  clause: A.6.1,252
  source: "adets-2005, ch. 1, 2.3,2 c"
  basis: reconstructed
  stage: drawings
  unconfirmed: true
  title: {fr: Rayon d'une boucle ou d'une nappe courbée, en: Radius of a loop or of a curved sheet}
  subject: anchorage
  for: bend
  applies: given(n_wires)
  check: r / phi >= 0.35 * (1 + 2 * n_wires * phi / width) * (1 + 2 * n_sheets) / 3 * (sigma_s if given(sigma_s) else fe) / fcj
  otherwise: {fr: Augmenter le rayon., en: Increase the radius.}
  misprint:
    fr: >-
      Le guide met le nombre de fils n dans les deux parenthèses. La règle prend le nombre de nappes dans la seconde,
      comme pour un fil seul et comme ses deux abaques (une nappe, deux nappes). Aucun exemple chiffré ne le confirme.
    en: >-
      The handbook puts the number of wires n in both brackets. The rule takes the number of sheets in the second, as
      for a single wire and as its two charts (one sheet, two sheets) imply. No printed number confirms it.
  examples:
    - {given: {n_wires: 10, width: 1 m, n_sheets: 1, phi: 10 mm, D: 200 mm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: pass, limit: 8.40}}
    - {given: {n_wires: 10, width: 1 m, n_sheets: 2, phi: 10 mm, D: 200 mm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: fail, limit: 14.0}}
