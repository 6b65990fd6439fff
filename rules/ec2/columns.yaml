# The size, the bars and the links of a column.

- id: ec2.column.definition
  clause: 5.3.1(7) et 9.5.1
  source: en
  basis: outside
  title: {fr: "Poteau, et non voile", en: "A column, not a wall"}
  subject: analysis
  for: column
  scope: large_side <= 4 * small_side and height >= 3 * large_side
  otherwise: {fr: Décrire l'élément comme un voile., en: Describe the element as a wall.}
  examples:
    - {given: {b: 20 cm, h: 80 cm, height: 2.4 m}, expect: pass}
    - {given: {b: 20 cm, h: 81 cm, height: 3 m}, expect: out_of_scope}
    - {given: {b: 30 cm, h: 80 cm, height: 2.3 m}, expect: out_of_scope}

- id: ec2.column.bar_diameter
  clause: 9.5.2(1)
  source: en
  basis: outside
  title: {fr: Diamètre minimal des barres, en: Minimum bar diameter}
  subject: detailing
  for: column
  check: bars.phi_min >= 8[mm]
  otherwise: {fr: Prendre des barres plus grosses., en: Use thicker bars.}
  examples:
    - {given: {bars: 4HA8}, expect: pass}
    - {given: {bars: 4HA12 + 2HA6}, expect: fail}

- id: ec2.column.min_steel
  clause: 9.5.2(2)
  source: en
  basis: outside
  title: {fr: Armatures minimales, en: Minimum steel}
  subject: minimum_steel
  for: column
  check: As >= max(0.10 * worst(case.Nu for case in cases) / fyd, 0.002 * Ac)
  otherwise: {fr: Augmenter les armatures longitudinales., en: Add longitudinal steel.}
  examples:
    - {given: {bars: 4HA8, b: 30 cm, h: 30 cm, Nu: 500 kN, fyk: 500 MPa}, expect: {status: pass, limit: 1.80 cm2}}
    - {given: {bars: 4HA8, b: 30 cm, h: 30 cm, Nu: 1000 kN, fyk: 500 MPa}, expect: {status: fail, limit: 2.30 cm2}}
    - {given: {bars: 4HA8, b: 30 cm, h: 30 cm, cases: [{Nu: 500 kN}, {Nu: 1000 kN}], fyk: 500 MPa}, expect: fail}

# The limit of 0.08 Ac at laps then holds as well, even when all the bars are lapped together.
- id: ec2.column.max_steel
  clause: 9.5.2(3)
  source: en
  basis: outside
  title: {fr: Armatures maximales, en: Maximum steel}
  subject: detailing
  for: column
  check: As <= 0.04 * Ac
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - {given: {As: 36 cm2, b: 30 cm, h: 30 cm}, expect: pass}
    - {given: {As: 37 cm2, b: 30 cm, h: 30 cm}, expect: fail}

- id: ec2.column.bar_count
  clause: 9.5.2(4)
  source: en
  basis: outside
  title: {fr: Nombre de barres, en: Number of bars}
  subject: detailing
  for: column
  check: bars.number >= (4 if is_round else max(2 * (bars_along_b + bars_along_h) - 4, 4))
  otherwise:
    fr: Placer une barre dans chaque angle, et autant que les faces en déclarent.
    en: Put a bar in each corner, and as many as the faces declare.
  examples:
    - {given: {bars: 4HA12, diameter: 30 cm}, expect: pass}
    - {given: {bars: 3HA20}, expect: fail}
    - {given: {bars: 6HA12, bars_along_b: 3, bars_along_h: 3}, expect: {status: fail, limit: 8}}
    - {given: {bars: 4HA12, b: 30 cm, h: 30 cm}, expect: {status: pass, limit: 4}}

- id: ec2.column.link_diameter
  clause: 9.5.3(1)
  source: en
  basis: outside
  title: {fr: Diamètre des cadres, en: Diameter of the links}
  subject: detailing
  for: column
  check: links.phi >= (5[mm] if links.welded_mesh else max(6[mm], bars.phi / 4))
  otherwise: {fr: Prendre des cadres plus gros., en: Use thicker links.}
  examples:
    - {given: {links: HA6 e=20cm, bars: 4HA20}, expect: {status: pass, limit: 6 mm}}
    - {given: {links: HA6 e=20cm, bars: 4HA25}, expect: {status: fail, limit: 6.25 mm}}
    - {given: {links: {phi: 5 mm, welded_mesh: true}, bars: 4HA12}, expect: {status: pass, limit: 5 mm}}

- id: ec2.column.link_spacing.limit
  clause: 9.5.3(3)
  source: en
  basis: outside
  title: {fr: Espacement maximal des cadres, en: Largest spacing of the links}
  for: column
  defines: {name: link_spacing_max, unit: cm}
  value: min(20 * bars.phi_min, small_side, 400[mm])
  examples:
    - {given: {bars: 4HA16 + 2HA12, b: 30 cm, h: 40 cm}, expect: 24 cm}
    - {given: {bars: 4HA20, b: 30 cm, h: 40 cm}, expect: 30 cm}
    - {given: {bars: 4HA25, b: 50 cm, h: 50 cm}, expect: 40 cm}

- id: ec2.column.link_spacing
  clause: 9.5.3(3)
  source: en
  basis: outside
  title: {fr: Espacement des cadres, en: Spacing of the links}
  subject: spacing
  for: column
  check: links.spacing <= link_spacing_max
  otherwise: {fr: Resserrer les cadres., en: Set the links closer.}
  examples:
    - {given: {links: HA8 e=24cm, link_spacing_max: 24 cm}, expect: pass}
    - {given: {links: HA8 e=25cm, link_spacing_max: 24 cm}, expect: fail}

- id: ec2.column.link_spacing_reduced
  clause: 9.5.3(4)
  source: en
  basis: outside
  stage: drawings
  title:
    fr: Espacement des cadres près des planchers et dans les recouvrements
    en: Spacing of the links near floors and along laps
  subject: spacing
  for: column
  check: end_link_spacing <= 0.6 * link_spacing_max
  otherwise:
    fr: Resserrer les cadres sur une hauteur égale au grand côté ; en placer au moins trois par recouvrement.
    en: Set the links closer over a height of the larger side; put at least three in each lap.
  examples:
    - {given: {end_link_spacing: 18 cm, link_spacing_max: 30 cm}, expect: pass}
    - {given: {end_link_spacing: 19 cm, link_spacing_max: 30 cm}, expect: fail}

- id: ec2.column.bar_restraint
  clause: 9.5.3(5) et (6)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Maintien des barres, en: Restraint of the bars}
  subject: spacing
  for: column
  applies: not is_round and bars.number > 4
  check: unheld_distance <= 150[mm]
  otherwise: {fr: Ajouter des épingles ou des étriers., en: Add cross ties.}
  examples:
    - {given: {bars: 6HA12, unheld_distance: 15 cm}, expect: pass}
    - {given: {bars: 6HA12, unheld_distance: 16 cm}, expect: fail}
