# The bearing walls of a house, and their openings.

- id: sinkhole.masonry.min_thickness
  clause: "4.4.1.1"
  source: "cstb, 4.4.1.1"
  title: {fr: Épaisseur des murs en maçonnerie, en: Thickness of masonry walls}
  subject: thickness
  for: house
  within: &covered [sinkhole.scope.diameter]
  applies: is_masonry
  check: t >= 150[mm]
  examples:
    - {given: {<<: &masonry {sinkhole_diameter: 3 m, walls: masonry}, wall_thickness: 15 cm}, expect: pass}
    - {given: {<<: *masonry, wall_thickness: 14.5 cm}, expect: fail}

- id: sinkhole.masonry.max_height
  clause: "4.4.1.1"
  source: "cstb, 4.4.1.1"
  title: {fr: Hauteur des murs en maçonnerie, en: Height of masonry walls}
  subject: thickness
  for: house
  within: *covered
  applies: is_masonry and held_at_top
  check: storey_height <= 30 * t
  examples:
    - {given: {<<: *masonry, wall_thickness: 15 cm, storey_height: 4.5 m}, expect: {status: pass, limit: 4.50 m}}
    - {given: {<<: *masonry, wall_thickness: 15 cm, storey_height: 4.6 m}, expect: fail}

- id: sinkhole.walls.bearing_ratio
  clause: "4.4.1.2"
  source: "cstb, 4.4.1.2"
  title: {fr: Pourcentage de porteurs verticaux, en: Ratio of vertical bearing members}
  for: house_facts
  defines: {name: rho, unit: "%"}
  value: (along_x.total_length + along_y.total_length + column_length) * t / S
  examples:
    - given:
        walls_x: 10 m at 0.1 m + 10 m at 7.9 m
        walls_y: 8 m at 0.1 m + 8 m at 9.9 m
        column_length: 2 m
        wall_thickness: 20 cm
        floor_area: 80 m2
      expect: 9.50 %

# Annexes 3 and 4 load each wall with a strip of floor 20 cm / rho wide. Thicker walls are no closer together, so their
# extra thickness must not count. Thinner ones are read at their true ratio, which overstates their load.
- id: sinkhole.scope.table_assumptions.ratio
  clause: annexe 1.3
  source: "cstb, annexe 1.3"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Pourcentage de porteurs pour les annexes 3 et 4, en: Wall ratio by which annexes 3 and 4 are read}
  for: house_facts
  within: [sinkhole.scope.table_assumptions.walls]
  defines: {name: rho_20, unit: "%"}
  value: rho * min(20[cm] / t, 1)
  examples:
    - {at: house, given: {walls: masonry, fk: 2 MPa, rho: 12 %, wall_thickness: 30 cm}, expect: 8.00 %}
    - {at: house, given: {walls: masonry, fk: 2 MPa, rho: 12 %, wall_thickness: 15 cm}, expect: 12.0 %}

- id: sinkhole.walls.min_bearing_ratio.table
  clause: "4.4.1.2, tableau 4.1"
  source: "cstb, 4.4.1.2"
  basis: reconstructed
  title: {fr: Pourcentage minimal de murs en maçonnerie, en: Minimum ratio of masonry walls}
  table:
    name: sinkhole_wall_ratios
    file: wall_ratio.csv
    axes: {storeys: key, D: up}
    categories: {storeys: sinkhole_storeys}
  examples:
    - {given: {storeys: light_3, D: 4.2 m}, expect: 18.2 %}

- id: sinkhole.walls.min_bearing_ratio
  clause: "4.4.1.2, tableau 4.1"
  source: "cstb, 4.4.1.2"
  basis: reconstructed
  misprint:
    fr: >-
      Le texte dit le pourcentage proportionnel à la résistance du mur. Il est pris inversement proportionnel, comme
      dans l'exemple du guide, qui le divise par 20 pour un béton de 25 MPa.
    en: >-
      The text calls the ratio proportional to the strength of the wall. It is taken as inversely proportional, as in
      the guide's own example, which divides it by 20 for a 25 MPa concrete.
  title: {fr: Pourcentage minimal de porteurs verticaux, en: Minimum ratio of vertical bearing members}
  subject: sinkhole_resistance
  for: house
  within: [sinkhole.scope.simple_structure.member]
  applies: not rigid_raft and longest_wall > D + 0.5[m]
  let:
    strength_ratio: fk / 1.84[MPa] if is_masonry else (fc28 / 1.5) / (1.84[MPa] / 2.2)
  check: rho >= sinkhole_wall_ratios(storeys, D).rho / strength_ratio
  unit: "%"
  otherwise:
    fr: Ajouter des murs, les épaissir ou choisir un matériau plus résistant.
    en: Add walls, thicken them or choose a stronger material.
  examples:
    - given: &two {<<: *masonry, in_guide: true, storeys: heavy_2, longest_wall: 3.51 m, fk: 1.84 MPa, rho: 9.4 %}
      expect: {status: pass, limit: 9.40 %}
    - {given: {<<: *two, sinkhole_diameter: 2.1 m, rho: 9.3 %}, expect: fail}
    - {given: {<<: *two, fk: 3.68 MPa}, expect: {status: pass, limit: 4.70 %}}
    - {given: {<<: *two, walls: concrete, fc28: 25 MPa}, expect: {status: pass, limit: 0.4717 %, strength_ratio: 19.93}}
    - {given: {<<: *two, longest_wall: 3.5 m}, expect: not_applicable}
    - given: {<<: *masonry, in_guide: true, storeys: heavy_2, fk: 1.84 MPa, rho: 9.3 %, walls_y: 3 m at 0 m,
        walls_x: 3 m at 0 m + 4 m at 3 m}
      expect: fail

- id: sinkhole.walls.length_class
  clause: "4.4.1.3.2 et 4.5.1"
  source: "cstb, 4.4.1.3.2, 4.5.1"
  title: {fr: Mur long, en: Long wall}
  for: sinkhole_zoned
  defines: {name: is_long_wall, boolean: true}
  value: min(wall_length, longest_wall) > 2 * D + 1.5[m]
  examples:
    - {given: {D: 2.5 m, longest_wall: 10 m, wall_length: 6.55 m}, expect: true}
    - {given: {D: 2.5 m, longest_wall: 10 m, wall_length: 6.5 m}, expect: false}
    - {given: {D: 2.5 m, longest_wall: 6 m, wall_length: 10 m}, expect: false}

- id: sinkhole.masonry.bracing_openings
  clause: "4.4.1.1"
  source: "cstb, 4.4.1.1"
  title: {fr: Ouverture dans un mur de contreventement, en: Opening in a bracing wall}
  subject: detailing
  for: house_opening
  force: should
  stage: drawings
  within: *covered
  applies: is_masonry and in_bracing_wall
  check: area <= 0.04[m2] and edge_distance >= 1[m]
  examples:
    - {given: &vent {<<: *masonry, in_bracing_wall: true, area: 0.04 m2, edge_distance: 1 m}, expect: pass}
    - {given: {<<: *vent, area: 0.042 m2}, expect: fail}
    - {given: {<<: *vent, edge_distance: 0.95 m}, expect: fail}

- id: sinkhole.openings.frame_steel
  clause: "4.6.1"
  source: "cstb, 4.6.1"
  title: {fr: Encadrement des baies, en: Steel round an opening}
  subject: minimum_steel
  for: house_opening
  stage: drawings
  within: *covered
  applies: area > 1[m2]
  check: min(jamb_bars.A, edge_bars.A) >= 2 * pi * 8[mm]**2 / 4
  unit: cm2
  otherwise: {fr: Prévoir 2HA8 sur tout le pourtour., en: Provide 2HA8 all round.}
  examples:
    - given: &window {<<: *masonry, area: 1.05 m2, jamb_bars: 2HA8, edge_bars: 2HA8}
      expect: {status: pass, limit: 1.005 cm2}
    - {given: {<<: *window, edge_bars: 1HA10}, expect: fail}
    - {given: {<<: *window, area: 1 m2}, expect: not_applicable}

- id: sinkhole.concrete_wall.min_steel.openings
  clause: "4.4.2.1"
  source: "cstb, 4.4.2.1"
  title: {fr: Aciers bordant une ouverture dans un voile, en: Steel beside an opening in a concrete wall}
  subject: minimum_steel
  for: house_opening
  stage: drawings
  within: *covered
  applies: not is_masonry and t <= 25[cm]
  check: jamb_bars.A >= 0.68[cm2] and edge_bars.A >= 0.8[cm2] and (exterior or jamb_length >= 40[cm])
  examples:
    - given: &door {<<: *masonry, walls: concrete, wall_thickness: 25 cm, jamb_bars: 1HA10, edge_bars: 2HA8,
        exterior: false, jamb_length: 40 cm}
      expect: pass
    - {given: {<<: *door, jamb_bars: 2HA6}, expect: {status: fail, limit: 0.680 cm2}}
    - {given: {<<: *door, edge_bars: 1HA10}, expect: {status: fail, limit: 0.800 cm2}}
    - {given: {<<: *door, jamb_length: 39 cm}, expect: fail}
    - {given: {<<: *door, wall_thickness: 26 cm}, expect: not_applicable}
