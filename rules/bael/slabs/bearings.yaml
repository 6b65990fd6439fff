# How the bottom mesh bears on the supports.

- id: bael.slab.end_support_weld.distance
  clause: B.7.2,1
  source: "adets-2005, ch. 2, 2.1,4,2"
  title: {fr: Recul minimal de la première soudure, en: Least set-back of the first weld}
  for: panel_support
  defines: {name: first_weld_min, unit: cm}
  value: 5[cm] if support_material == "masonry" else 1.5[cm]
  examples:
    - {given: {support_material: masonry}, expect: 5 cm}
    - {given: {support_material: concrete}, expect: 1.5 cm}

- id: bael.slab.end_support_weld
  clause: B.7.2,1
  source: "adets-2005, ch. 2, 2.1,4,2"
  stage: drawings
  title: {fr: Première soudure sur un appui de rive, en: First weld at an end support}
  subject: anchorage
  for: panel_support
  applies: not is_continuous and not is_free and span.is_mesh and not wires_anchor
  check: first_weld >= first_weld_min
  otherwise: &set_back
    fr: Reculer la soudure, ou ajouter des barres qui recouvrent le treillis sur trois soudures.
    en: Set the weld further back, or add bars that lap the mesh over three welds.
  examples:
    - {given: {edges: hinged, bottom: ST 25, support_material: masonry, first_weld: 5 cm}, expect: pass}
    - {given: {edges: hinged, bottom: ST 25, support_material: masonry, first_weld: 2 cm}, expect: fail}

- id: bael.slab.end_support_weld.recommended
  clause: B.7.2,1
  source: "adets-2005, ch. 2, 2.1,4,2"
  stage: drawings
  force: should
  title: {fr: Première soudure quand les fils suffisent à l'ancrage, en: First weld when the wires alone anchor the tension}
  subject: anchorage
  for: panel_support
  applies: not is_continuous and not is_free and span.is_mesh and wires_anchor
  check: first_weld >= first_weld_min
  otherwise: *set_back
  examples:
    - {given: {edges: hinged, bottom: ST 25, wires_anchor: true, support_material: concrete, first_weld: 2 cm}, expect: pass}
    - {given: {edges: hinged, bottom: ST 25, wires_anchor: true, support_material: concrete, first_weld: -1 cm}, expect: fail}

- id: bael.slab.inner_support_weld.no_tension
  document: ADETS 2005
  clause: ch. 2, 2.1,4,2
  source: "adets-2005, ch. 2, 2.1,4,2"
  basis: reconstructed
  stage: drawings
  title: {fr: Aciers inférieurs non tendus sur un appui intermédiaire, en: Bottom steel free of tension at an inner support}
  subject: anchorage
  for: panel_support
  applies: is_continuous and span.is_mesh
  let:
    V: Vu if is_main else Vu_y
  scope: V < Mu / (0.9 * d) and not has_point_load
  otherwise:
    fr: Les aciers inférieurs doivent ancrer l'effort Vu - Mu / 0,9 d ; le justifier à part.
    en: The bottom steel must anchor the force Vu - Mu / 0.9 d; justify it separately.
  examples:
    - {given: {edges: continuous, bottom: ST 25, V: 99 kN/m, Mu: 18 kN.m/m, d: 20 cm}, expect: pass}
    - {given: {edges: continuous, bottom: ST 25, V: 100 kN/m, Mu: 18 kN.m/m, d: 20 cm}, expect: out_of_scope}

- id: bael.slab.inner_support_weld
  document: ADETS 2005
  clause: ch. 2, 2.1,4,2
  source: "adets-2005, ch. 2, 2.1,4,2"
  basis: reconstructed
  stage: drawings
  title: {fr: Soudure sur un appui intermédiaire, en: Weld over an inner support}
  subject: anchorage
  for: panel_support
  applies: is_continuous and span.is_mesh
  within: [bael.slab.inner_support_weld.no_tension]
  check: support_welds >= 1
  otherwise: {fr: Prolonger le treillis inférieur jusqu'à avoir une soudure sur l'appui., en: Extend the bottom mesh until a weld lies over the support.}
  examples:
    - {given: {edges: continuous, bottom: ST 25, Vu: 30 kN/m, Mu: 18 kN.m/m, d: 20 cm, support_welds: 1}, expect: pass}
    - {given: {edges: continuous, bottom: ST 25, Vu: 30 kN/m, Mu: 18 kN.m/m, d: 20 cm, support_welds: 0}, expect: fail}

- id: bael.slab.support_details
  clause: B.6.8,411 et B.7.2,1
  source: "adets-2005, ch. 2, 2.1,4,2"
  stage: drawings
  title: {fr: Dispositions sur appuis, en: Details at the supports}
  subject: anchorage
  for: floor
  manual:
    fr: >-
      Confirmer que le chaînage passe entre les nappes ; qu'une dalle servant de table est cousue à sa poutre ; que les
      fils qui gênent les cadres sont coupés ou restent juste à l'extérieur ; qu'un fil transversal au moins repose sur
      chaque voile.
    en: >-
      Confirm that the ring beam runs between the mats; that a slab used as a flange is tied to its beam; that wires
      which clash with links are cut or stay just outside them; and that at least one cross wire lies over each wall.
