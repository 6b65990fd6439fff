# Mandrels, and the hooks of links.

- id: ec2.anchorage.links
  clause: 8.5, figure 8.5
  source: en
  basis: outside
  stage: drawings
  title: {fr: Ancrage d'un cadre, en: Anchorage of a link}
  subject: anchorage
  for: bend
  applies: purpose == "link"
  assumes: {fr: Une barre se trouve dans chaque crochet d'un cadre., en: A bar sits inside each hook of a link.}
  check: angle >= 90[deg] and tail >= (max(5 * phi, 50[mm]) if angle >= 135[deg] else max(10 * phi, 70[mm]))
  otherwise: {fr: Allonger le retour droit., en: Lengthen the tail.}
  examples:
    - {given: {purpose: link, angle: 135 deg, phi: 8 mm, tail: 50 mm}, expect: {status: pass, limit: 50 mm}}
    - {given: {purpose: link, angle: 135 deg, phi: 12 mm, tail: 50 mm}, expect: {status: fail, limit: 60 mm}}
    - {given: {purpose: link, angle: 90 deg, phi: 6 mm, tail: 60 mm}, expect: {status: fail, limit: 70 mm}}
    - {given: {purpose: link, angle: 90 deg, phi: 8 mm, tail: 60 mm}, expect: {status: fail, limit: 80 mm}}
    - {given: {purpose: link, angle: 90 deg, phi: 8 mm, tail: 80 mm}, expect: pass}

- id: ec2.bars.mandrel
  clause: 8.3(2), tableau 8.1N
  source: en
  basis: outside
  stage: drawings
  unconfirmed: true
  title: {fr: Diamètre du mandrin, en: Mandrel diameter}
  subject: anchorage
  for: bend
  defines: {name: mandrel_holds, boolean: true}
  let:
    for_bar: (4 if phi <= 16[mm] else 7) * phi
  check: D >= (for_bar if cross_wires == "none" else max(for_bar, (5 if weld_clear else 20) * phi))
  otherwise: {fr: Plier sur un mandrin plus gros., en: Bend on a larger mandrel.}
  examples:
    - {given: {cross_wires: none, phi: 16 mm, D: 64 mm}, expect: {status: pass, limit: 64 mm}}
    - {given: {cross_wires: none, phi: 20 mm, D: 100 mm}, expect: {status: fail, limit: 140 mm}}
    - {given: {cross_wires: inside, weld_clear: true, phi: 7 mm, D: 70 mm}, expect: {status: pass, limit: 35 mm}}
    - {given: {cross_wires: inside, phi: 7 mm, D: 70 mm}, expect: {status: fail, limit: 140 mm}}
    - {given: {cross_wires: none, phi: 17 mm, D: 100 mm}, expect: {status: fail, limit: 119 mm}}

- id: ec2.bars.mandrel_concrete
  clause: 8.3(3)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Non-écrasement du béton dans un pliage, en: Crushing of the concrete inside a bend}
  subject: anchorage
  for: bend
  applies: not (mandrel_holds and (purpose == "link" or short_anchorage or cross_bar))
  let:
    Fbt: {value: (sigma_s if given(sigma_s) else fyd) * pi * phi**2 / 4, unit: kN}
  check: D >= Fbt * (1 / ab + 1 / (2 * phi)) / min(fcd, 55[MPa] / gamma_c)
  otherwise: {fr: Plier sur un mandrin plus gros., en: Bend on a larger mandrel.}
  examples:
    - given: {purpose: bend, phi: 10 mm, ab: 50 mm, D: 150 mm, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 143.4 mm}
    - given: {purpose: bend, phi: 10 mm, ab: 50 mm, D: 60 mm, fck: 90 MPa, fyk: 500 MPa}
      expect: {status: fail, limit: 65.2 mm}
    - given: {purpose: link, cross_wires: none, phi: 8 mm, D: 32 mm, short_anchorage: false, cross_bar: false}
      expect: not_applicable
