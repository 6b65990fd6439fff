# Anchorages and laps. The source rounds ls/φ to the nearest whole number; these rules do not.

- id: bael.anchorage.bond_stress
  clause: A.6.1,21
  source: "adets-2005, ch. 1, 2.3,3 a"
  basis: reconstructed
  title: {fr: Contrainte limite d'adhérence, en: Ultimate bond stress}
  for: materials
  defines: {name: tau_su, unit: MPa}
  value: 0.6 * psi_s**2 * ftj
  examples:
    - {given: {fc28: 30 MPa, steel: B500}, expect: 3.24 MPa}
    - {given: {fc28: 25 MPa, steel: FeE235}, expect: 1.26 MPa}

- id: bael.anchorage.straight_length
  clause: A.6.2,1
  source: "adets-2005, ch. 1, 2.3,3 a"
  basis: reconstructed
  title: {fr: Longueur de scellement droit, en: Straight anchorage length}
  for: bar
  defines: {name: ls, unit: cm}
  let:
    k: fe / (4 * tau_su)
  value: k * phi
  examples:
    - {given: {fc28: 25 MPa, fe: 500 MPa, phi: 7 mm}, expect: {value: 30.86 cm, k: 44.09}}

- id: bael.anchorage.reduced_length
  clause: A.6.2,1
  source: "adets-2005, ch. 1, 2.3,3 a"
  basis: reconstructed
  title: {fr: Longueur d'ancrage, en: Anchorage length}
  for: anchored_bar
  defines: {name: la, unit: cm}
  value: max(ls * A_required / A, 10 * phi) if areas_known and A > A_required else ls
  examples:
    - {at: anchorages, given: {ls: 40 cm, phi: 9 mm, A_required: 3 cm2/m, A: 4 cm2/m}, expect: 30 cm}
    - {at: anchorages, given: {ls: 40 cm, phi: 9 mm, A_required: 0.4 cm2/m, A: 4 cm2/m}, expect: 9 cm}
    - {at: anchorages, given: {ls: 40 cm, phi: 9 mm, A_required: 5 cm2/m, A: 4 cm2/m}, expect: 40 cm}
    - {at: anchorages, given: {ls: 40 cm, phi: 9 mm}, expect: 40 cm}

# The welds must fit in the length, at the closest spacing that a mesh has.
- id: bael.anchorage.mesh_straight
  clause: A.6.2,1
  source: "adets-2005, ch. 1, 2.3,3"
  stage: drawings
  title: {fr: Ancrage droit, en: Straight anchorage}
  subject: anchorage
  for: anchorage
  applies: end == "straight"
  let:
    welds_needed: 3 if role == "main_wire" else 2
  check: length >= la or (high_bond and role != "bar" and welds >= welds_needed and length >= (welds_needed - 1) * 50[mm])
  otherwise: {fr: "Allonger l'ancrage, y loger plus de soudures ou prévoir un crochet.", en: "Lengthen the anchorage, hold more welds in it or add a hook."}
  examples:
    - {given: {end: straight, role: main_wire, length: 27 cm, phi: 6 mm, fc28: 25 MPa, fe: 500 MPa}, expect: pass}
    - {given: {end: straight, role: main_wire, length: 26 cm, phi: 6 mm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: fail, limit: 26.46 cm}}
    - {given: {end: straight, role: main_wire, length: 20 cm, la: 30 cm, fe: 500 MPa, welds: 3}, expect: pass}
    - {given: {end: straight, role: main_wire, length: 20 cm, la: 30 cm, fe: 500 MPa, welds: 2}, expect: fail}
    - {given: {end: straight, role: distribution_wire, length: 20 cm, la: 30 cm, fe: 500 MPa, welds: 2}, expect: pass}
    - {given: {end: straight, role: bar, length: 20 cm, la: 30 cm, fe: 500 MPa, welds: 3}, expect: fail}
    - {given: {end: straight, role: main_wire, length: 2 cm, la: 30 cm, fe: 500 MPa, welds: 3}, expect: fail}
    - {given: {end: straight, role: main_wire, length: 10 cm, la: 30 cm, fe: 500 MPa, welds: 3}, expect: pass}
    - {given: {end: straight, role: main_wire, length: 9.8 cm, la: 30 cm, fe: 500 MPa, welds: 3}, expect: fail}

- id: bael.anchorage.standard_hook_length.high_bond
  clause: A.6.1,253
  source: "adets-2005, ch. 1, 2.3,3 b"
  stage: drawings
  title: {fr: Crochets d'acier à haute adhérence, en: Hooks of high-bond steel}
  subject: anchorage
  for: anchorage
  applies: end != "straight"
  scope: high_bond
  otherwise: {fr: Les crochets de ronds lisses ne sont pas encodés., en: Hooks of plain bars are not encoded.}
  examples:
    - {given: {end: hook, steel: B500}, expect: pass}
    - {given: {end: hook, steel: FeE235}, expect: out_of_scope}

# The text gives only 0.4 ls; the floor of 10 φ comes from the printed value for fc28 = 60 MPa.
- id: bael.anchorage.standard_hook_length
  clause: A.6.1,253
  source: "adets-2005, ch. 1, 2.3,3 b"
  title: {fr: Longueur d'ancrage avec crochet normal, en: Anchorage length with a standard hook}
  for: anchorage
  defines: {name: la_hook, unit: cm}
  value: max(0.4 * ls, 10 * phi)
  examples:
    - {given: {fc28: 25 MPa, fe: 500 MPa, phi: 10 mm}, expect: 17.64 cm}
    - {given: {fc28: 60 MPa, fe: 500 MPa, phi: 10 mm}, expect: 10.00 cm}

- id: bael.anchorage.standard_hook_length.provided
  clause: A.6.1,253
  source: "adets-2005, ch. 1, 2.3,3 b"
  stage: drawings
  title: {fr: Ancrage par crochet normal, en: Anchorage by a standard hook}
  subject: anchorage
  for: anchorage
  applies: end == "standard_hook"
  within: [bael.anchorage.standard_hook_length.high_bond]
  check: length >= la_hook
  otherwise: {fr: Allonger l'ancrage ou le retour du crochet., en: Lengthen the anchorage or the tail of the hook.}
  examples:
    - {given: {end: standard_hook, fc28: 25 MPa, fe: 500 MPa, phi: 10 mm, length: 18 cm}, expect: pass}
    - {given: {end: standard_hook, fc28: 25 MPa, fe: 500 MPa, phi: 10 mm, length: 17 cm}, expect: fail}

- id: bael.anchorage.hook_coefficients
  document: ADETS 2005
  clause: ch. 1, 2.3,3 b
  source: "adets-2005, ch. 1, 2.3,3 b"
  title: {fr: Coefficients des ancrages courbes, en: Coefficients of hooked anchorages}
  table: {name: hook_coefficients, file: hook_coefficients.csv, axes: {angle: key, phi: key}}
  misprint:
    fr: >-
      Pour 90° et 5,5 mm, le guide imprime b = 9,0, ce qui raccourcirait le retour de 1,8 φ. La règle prend 5,6 : dans
      chaque ligne, b est linéaire en r/φ.
    en: >-
      For 90° and 5.5 mm the handbook prints b = 9.0, which would shorten the tail by 1.8 φ. The rule takes 5.6: in each
      row, b is linear in r/φ.
  examples:
    - {given: {angle: 90 deg, phi: 5.5 mm}, expect: {a: 0.53, b: 5.6}}
    - {given: {angle: 180 deg, phi: 7 mm}, expect: {a: 0.28, b: 29.1}}
    - {given: {angle: 100 deg, phi: 7 mm}, expect: out_of_scope}

# 60.5 does not vary with the concrete.
- id: bael.anchorage.hook_tail_length
  document: ADETS 2005
  clause: ch. 1, 2.3,3 b
  source: "adets-2005, ch. 1, 2.3,3 b"
  basis: reconstructed
  title: {fr: Retour droit nécessaire après la courbe, en: Straight tail needed after the curve}
  for: anchorage
  applies: length < ls
  assumes:
    fr: Les fils sont pliés sur le mandrin minimal d'ancrage, et les barres sur un mandrin de 10 φ.
    en: Wires are bent on the minimum anchorage mandrel, and bars on a mandrel of 10 φ.
  defines: {name: tail_required, unit: mm}
  let:
    column: 7[mm] if role == "bar" else phi
    lam: hook_coefficients(angle, column).a * (60.5 * (1 - length / ls) - hook_coefficients(angle, column).b)
  value: max(lam, 5) * phi
  examples:
    - {given: {role: main_wire, phi: 7 mm, angle: 90 deg, length: 26 cm, fc28: 25 MPa, fe: 500 MPa}, expect: {value: 35 mm, lam: 1.82}}
    - {given: {role: main_wire, phi: 7 mm, angle: 90 deg, length: 11 cm, fc28: 25 MPa, fe: 500 MPa}, expect: 121.8 mm}
    - {given: {role: bar, phi: 12 mm, angle: 180 deg, length: 20 cm, ls: 50 cm}, expect: {lam: 2.02}}
    - {given: {length: 50 cm, ls: 50 cm}, expect: not_applicable}

- id: bael.anchorage.hook_tail_length.provided
  document: ADETS 2005
  clause: ch. 1, 2.3,3 b
  source: "adets-2005, ch. 1, 2.3,3 b"
  stage: drawings
  title: {fr: Retour droit d'un crochet, en: Straight tail of a hook}
  subject: anchorage
  for: anchorage
  applies: end == "hook" and length < ls
  within: [bael.anchorage.standard_hook_length.high_bond]
  check: tail >= tail_required
  otherwise: {fr: Allonger le retour droit., en: Lengthen the tail.}
  examples:
    - {given: {end: hook, role: main_wire, phi: 7 mm, angle: 90 deg, length: 11 cm, tail: 130 mm, fc28: 25 MPa, fe: 500 MPa}, expect: pass}
    - {given: {end: hook, role: main_wire, phi: 7 mm, angle: 90 deg, length: 11 cm, tail: 120 mm, fc28: 25 MPa, fe: 500 MPa}, expect: fail}

- id: bael.anchorage.link_tail.table
  clause: A.6.1,255
  source: "adets-2005, ch. 1, 2.3,3 c"
  title: {fr: "Retour droit d'un cadre, en diamètres", en: "Tail of a link, in diameters"}
  table: {name: link_tails, file: link_tail.csv, axes: {angle: key}}
  examples:
    - {given: {angle: 90 deg}, expect: 15}
    - {given: {angle: 180 deg}, expect: 5}

- id: bael.anchorage.link_tail
  clause: A.6.1,255
  source: "adets-2005, ch. 1, 2.3,3 c"
  stage: drawings
  title: {fr: "Ancrage d'un cadre, d'un étrier ou d'une épingle", en: Anchorage of a link}
  subject: anchorage
  for: bend
  applies: purpose == "link"
  assumes:
    fr: Chaque pliage d'un cadre entoure une barre ; l'écrasement du béton n'y est pas vérifié.
    en: Each bend of a link wraps a bar; crushing of the concrete is not checked there.
  check: tail >= link_tails(angle).diameters * phi
  otherwise: {fr: Allonger le retour droit., en: Lengthen the tail.}
  examples:
    - {given: {purpose: link, angle: 135 deg, phi: 6 mm, tail: 60 mm}, expect: pass}
    - {given: {purpose: link, angle: 135 deg, phi: 6 mm, tail: 59 mm}, expect: fail}
    - {given: {purpose: link, angle: 120 deg, phi: 6 mm, tail: 200 mm}, expect: out_of_scope}

- id: bael.anchorage.lap_length
  clause: A.6.1,223 et A.6.2,2
  source: "adets-2005, ch. 1, 2.3,3 c"
  basis: reconstructed
  stage: drawings
  title: {fr: Longueur de recouvrement, en: Lap length}
  subject: anchorage
  for: lap
  let:
    lr: la if offset <= 5 * phi else la + offset
  check: length >= lr
  otherwise: {fr: Allonger le recouvrement ou rapprocher les fils., en: Lengthen the lap or bring the wires closer.}
  examples:
    - {given: {phi: 7 mm, offset: 35 mm, length: 31 cm, fc28: 25 MPa, fe: 500 MPa}, expect: pass}
    - {given: {phi: 7 mm, offset: 36 mm, length: 31 cm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: fail, limit: 34.46 cm}}
