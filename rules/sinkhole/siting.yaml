# What may slide or fall onto the building when the ground gives way.

- id: sinkhole.siting.slope
  clause: "4.1"
  source: "cstb, 4.1"
  title: {fr: Distance à un talus raide, en: Distance from a steep bank}
  subject: sinkhole_siting
  for: house_bank
  force: should
  within: &covered [sinkhole.scope.diameter]
  applies: gradient > 0.5
  check: distance >= (2 * H if side == "above" else H)
  otherwise: &move {fr: Éloigner le bâtiment., en: Move the building further away.}
  examples:
    - given: &bank {sinkhole_diameter: 3 m, gradient: 51 %, H: 4 m, side: above, distance: 8 m}
      expect: {status: pass, limit: 8.00 m}
    - {given: {<<: *bank, side: below, distance: 3.9 m}, expect: {status: fail, limit: 4.00 m}}
    - {given: {<<: *bank, gradient: 50 %}, expect: not_applicable}

- id: sinkhole.siting.neighbour
  clause: "4.1"
  source: "cstb, 4.1"
  title: {fr: Distance à une construction indépendante, en: Distance from a separate building}
  subject: sinkhole_siting
  for: house_neighbour
  force: should
  within: *covered
  applies: not tied
  check: distance >= max(H, overall_height)
  otherwise:
    fr: "Éloigner le bâtiment, ou lier les deux structures."
    en: "Move the building, or tie the two together."
  examples:
    - {given: &next {sinkhole_diameter: 3 m, overall_height: 6 m, H: 7 m, distance: 7 m}, expect: pass}
    - {given: {<<: *next, H: 4 m, distance: 5.9 m}, expect: {status: fail, limit: 6.00 m}}
    - {given: {<<: *next, distance: 0 m, tied: true}, expect: not_applicable}

- id: sinkhole.siting.slender_object
  clause: "4.1"
  source: "cstb, 4.1"
  title: {fr: Distance à un arbre ou à un mât, en: Distance from a tree or a mast}
  subject: sinkhole_siting
  for: house_slender_object
  force: should
  within: *covered
  check: distance >= H
  otherwise: *move
  examples:
    - {given: {sinkhole_diameter: 3 m, H: 9 m, distance: 9 m}, expect: pass}
    - {given: {sinkhole_diameter: 3 m, H: 9 m, distance: 8.9 m}, expect: fail}
