# What the guide asks of a house as a whole, and that only a person can confirm.

- id: sinkhole.design.large_diameter
  clause: "1.1"
  source: "cstb, 1.1"
  title: {fr: Fontis de plus de 3 m, en: Sinkhole over 3 m}
  subject: sinkhole_resistance
  for: house
  force: should
  within: &covered [sinkhole.scope.diameter]
  applies: D > 3[m]
  manual:
    fr: >-
      Les murs sont en béton, sur un réseau serré de semelles. La descente de charges est nette, et la stabilité
      d'ensemble a été vérifiée en détail.
    en: >-
      The walls are of concrete, on a close grid of footings. The load path is clear, and overall stability has been
      checked in detail.
  examples:
    - {given: {sinkhole_diameter: 3.1 m}, expect: manual}
    - {given: {sinkhole_diameter: 3 m}, expect: not_applicable}

- id: sinkhole.design.strategy
  clause: "2.3 et 3.1"
  source: "cstb, 2.3, 3.1"
  title: {fr: Parti constructif et reconnaissance du sol, en: Structural strategy and ground investigation}
  subject: sinkhole_resistance
  for: house
  within: *covered
  manual:
    fr: >-
      Le niveau bas forme un socle rigide, ou bien des chaînages ancrés selon la NF EN 1991-1-7 règnent dans les deux
      sens à chaque plancher et en toiture, et des fondations au toit. L'étude de sol traite de la stabilité du fontis,
      de l'eau, de la raideur et de la résistance du terrain voisin.
    en: >-
      The lowest level is a rigid base, or else ties anchored to NF EN 1991-1-7 run both ways at each floor and at the
      roof, and from the foundations to the roof. The soil report deals with the stability of the hole, with water, and
      with the stiffness and strength of the ground around it.

- id: sinkhole.design.complex_foundations
  clause: "3.2.2"
  source: "cstb, 3.2.2"
  title: {fr: Fondations d'une structure complexe, en: Foundations of a complex structure}
  subject: sinkhole_resistance
  for: house
  within: *covered
  applies: not is_simple
  manual:
    fr: >-
      Selon les Eurocodes 7 et 2, la semelle est calculée en poutre sur sol élastique, sans réaction sur le fontis, pour
      toutes ses positions. Le calcul couvre le sol affaibli alentour, la torsion des charges excentrées et la traction.
      Des barres relevées à 45° ou des suspentes reprennent les charges ponctuelles.
    en: >-
      Under Eurocodes 7 and 2, the footing is a beam on elastic ground with no reaction over the hole, in every
      position. The design covers weakened soil nearby, torsion from eccentric loads, and tension. Bars bent up at 45°,
      or hangers, carry the point loads.

- id: sinkhole.design.complex_superstructure
  clause: 3.2.3 à 3.2.5
  source: "cstb, 3.2.3 à 3.2.5"
  title: {fr: Superstructure d'une structure complexe, en: Superstructure of a complex structure}
  subject: sinkhole_resistance
  for: house
  force: should
  within: *covered
  applies: not is_simple
  manual:
    fr: >-
      Les murs sont justifiés par bielles et tirants, et renforcés aux abouts ; les grandes baies en sont éloignées, ou
      encadrées. Les chaînages forment un réseau fermé et régulier. Les planchers sont ancrés en rive et supportent les
      dénivellations ; un plancher-dalle est revérifié au poinçonnement. Les éléments non structuraux ne peuvent ni
      tomber ni se mettre en charge, et les cloisons n'ont pas de bord libre.
    en: >-
      Walls are designed by strut and tie, and strengthened at their ends; large openings are away from the ends, or
      framed. The ties form a closed, regular network. Floors are anchored round their edges and bear differential
      movement; a flat slab is checked again for punching. Non-structural parts can neither fall nor pick up load, and
      partitions have no free edge.

- id: sinkhole.footing.layout
  clause: "4.5.1"
  source: "cstb, 4.5.1"
  title: {fr: Plan des fondations, en: Layout of the foundations}
  subject: sinkhole_resistance
  for: house
  within: *covered
  applies: not rigid_raft
  manual:
    fr: >-
      Chaque porteur repose sur une semelle. Les semelles sont filantes et homogènes, et des longrines relient les
      semelles isolées. Elles chargent le sol uniformément, sans surlargeur, et reprennent la charge de l'appui perdu.
    en: >-
      Every vertical member stands on a footing. The footings are continuous and alike, and ground beams tie in any
      pads. They load the soil evenly, are no wider than needed, and carry the load of the lost support.

- id: sinkhole.raft.superstructure
  clause: "4.5.3"
  source: "cstb, 4.5.3"
  title: {fr: Dispense de renforts sur un radier rigide, en: No sinkhole measures above a rigid raft}
  subject: sinkhole_resistance
  for: [house, house_tie]
  within: [sinkhole.scope.simple_structure.member]
  applies: rigid_raft
  manual:
    fr: >-
      Tout le bâtiment repose sur un radier conforme au § 4.5.3, vérifié comme élément de type raft. Le pourcentage de
      murs et les aciers de l'annexe 3 ne sont alors pas exigés ; les chaînages ordinaires le restent.
    en: >-
      The whole building stands on a raft that meets § 4.5.3, audited as an element of type raft. The wall ratio and the
      steel of annex 3 are then not required; ordinary ties still are.

- id: sinkhole.secondary.stairs
  clause: "4.6.2"
  source: "cstb, 4.6.2"
  title: {fr: Escaliers, en: Stairs}
  subject: detailing
  for: house
  stage: drawings
  within: *covered
  manual:
    fr: >-
      Aucun escalier n'est sur voûte, à crémaillère, en colimaçon ou à marches en console dans la maçonnerie. Les volées
      en béton sont liées aux planchers à leurs deux bouts, et aux semelles en bas.
    en: >-
      No stair is vaulted, cut-string or spiral, or has treads cantilevered from masonry. Concrete flights are tied to
      the floors at both ends, and to the footings at the bottom.

- id: sinkhole.secondary.chimneys
  clause: "4.6.3"
  source: "cstb, 4.6.3"
  title: {fr: Souches de cheminée, en: Chimney stacks}
  subject: detailing
  for: house
  stage: drawings
  within: *covered
  manual:
    fr: >-
      Chaque angle d'une souche a un raidisseur en acier, et sa hauteur suit la figure 4.17 du guide. De préférence, la
      souche est ceinturée et proche du faîtage, et le conduit adossé à un mur intérieur sans l'entailler, fixé à chaque
      plancher et à la charpente.
    en: >-
      Each corner of a stack has a steel stiffener, and its height follows figure 4.17 of the guide. Preferably, the
      stack is strapped and near the ridge, and the flue stands against an inner wall without cutting into it, fixed to
      each floor and to the roof frame.

- id: sinkhole.secondary.partitions
  clause: "4.6.4"
  source: "cstb, 4.6.4"
  title: {fr: Cloisons, en: Partitions}
  subject: detailing
  for: house
  stage: drawings
  within: *covered
  manual:
    fr: >-
      Les cloisons sont fixées à la structure, avec un potelet à chaque bord libre. Les portes lourdes ou fragiles sont
      fixées à des cadres ou aux chaînages.
    en: >-
      Partitions are fixed to the structure, with a post at each free edge. Heavy or fragile doors are fixed to frames
      or to the ties.
