# The steel that wires, bars and stacked sheets give. The formulas stand in for printed tables that have misprints.

# The table starts at 50 mm. A closer spacing is far more often a slip of unit, which would inflate the area tenfold.
- id: adets.mesh.area_per_metre.spacing
  clause: ch. 1, tableau 1
  source: "adets-2005, ch. 1, tableau 1"
  title: {fr: Espacement des fils ou des barres, en: Spacing of the wires or bars}
  subject: detailing
  for: layer
  applies: not is_mesh
  scope: spacing >= 50[mm]
  guards: [A_bars]
  otherwise: {fr: Vérifier l'unité de l'espacement., en: Check the unit of the spacing.}
  examples:
    - {given: {phi: 10 mm, spacing: 5 cm}, expect: pass}
    - {given: {phi: 10 mm, spacing: 15 mm}, expect: out_of_scope}

- id: adets.mesh.area_per_metre
  clause: ch. 1, tableau 1
  source: "adets-2005, ch. 1, tableau 1"
  title: {fr: Section d'acier par mètre, en: Steel area per metre}
  for: layer
  defines: {name: A_bars, unit: cm2/m}
  value: (2 if twin else 1) * pi * phi**2 / 4 / spacing
  misprint:
    fr: >-
      Le tableau des sections donne 1,88 cm²/m pour 8 mm à 275 mm, et 42,20 pour 16 mm à 50 mm. La règle prend la
      formule, qui donne moins : 1,83 et 40,21.
    en: >-
      The table of areas gives 1.88 cm²/m for 8 mm at 275 mm, and 42.20 for 16 mm at 50 mm. The rule takes the formula,
      which gives less: 1.83 and 40.21.
  examples:
    - {given: {phi: 10 mm, spacing: 15 cm}, expect: 5.236 cm2/m}
    - {given: {phi: 8 mm, spacing: 275 mm}, expect: 1.83 cm2/m}
    - {given: {phi: 7 mm, spacing: 100 mm, twin: true}, expect: 7.70 cm2/m}

- id: adets.mesh.area_per_metre.both_ways
  clause: ch. 1, tableau 1
  source: "adets-2005, ch. 1, tableau 1"
  title: {fr: Section des mêmes barres dans l'autre sens, en: Area of the same bars the other way}
  for: layer
  assumes:
    fr: Des barres données pour une nappe entière sont posées de même dans les deux sens.
    en: Bars given for a whole mat are laid alike both ways.
  defines: {name: A_bars_across, unit: cm2/m}
  value: A_bars / 2 if twin else A_bars
  examples:
    - {given: {phi: 10 mm, spacing: 15 cm}, expect: 5.236 cm2/m}
    - {given: {phi: 7 mm, spacing: 100 mm, twin: true}, expect: 3.85 cm2/m}

- id: adets.mesh.mass_per_area
  clause: ch. 1, tableau 2
  source: "adets-2005, ch. 1, tableau 2"
  basis: reconstructed
  title: {fr: Masse des fils d'une direction, en: Mass of the wires of one direction}
  for: layer
  defines: {name: mass_per_area, unit: kg/m2}
  value: 7850[kg/m3] * A_bars
  misprint:
    fr: >-
      Sept cases du tableau des masses sont fausses, dont 2,08 kg/m² pour 3,08 (5 mm à 50 mm), 2,30 pour 1,30 (6,5 mm à
      200 mm) et 9,90 pour 8,91 (8,5 mm à 50 mm). La règle prend la formule, à 7 850 kg/m³, qui redonne les autres.
    en: >-
      Seven cells of the table of masses are wrong, among them 2.08 kg/m² for 3.08 (5 mm at 50 mm), 2.30 for 1.30 (6.5
      mm at 200 mm) and 9.90 for 8.91 (8.5 mm at 50 mm). The rule takes the formula, at 7850 kg/m³, which gives the
      others.
  examples:
    - {given: {phi: 6 mm, spacing: 150 mm}, expect: 1.48 kg/m2}
    - {given: {phi: 7 mm, spacing: 300 mm}, expect: 1.01 kg/m2}

- id: adets.mesh.combined_area.layer
  clause: ch. 1, 1.3
  source: "adets-2005, ch. 1, 1.3"
  title: {fr: Section d'un lit dans le sens porteur, en: Area of one layer in the main direction}
  for: layer
  at: main
  defines: {name: A, unit: cm2/m}
  value: A_bars if not is_mesh else meshes(mesh).s if crossed else meshes(mesh).S
  examples:
    - {given: {bottom: ST 20}, expect: 1.89 cm2/m}
    - {given: {bottom: ST 20 croisé}, expect: 1.28 cm2/m}

- id: adets.mesh.combined_area.layer_across
  clause: ch. 1, 1.3
  source: "adets-2005, ch. 1, 1.3"
  title: {fr: Section d'un lit dans le sens transversal, en: Area of one layer in the cross direction}
  for: layer
  at: cross
  defines: {name: A, unit: cm2/m}
  value: A_bars_across if not is_mesh else meshes(mesh).S if crossed else meshes(mesh).s
  examples:
    - {given: {bottom: ST 20}, expect: 1.28 cm2/m}
    - {given: {bottom: ST 20 crossed}, expect: 1.89 cm2/m}

- id: adets.mesh.combined_area.known_direction
  clause: ch. 1, 1.3
  source: "adets-2005, ch. 1, 1.3"
  title: {fr: Sens des barres ajoutées à une nappe, en: Direction of bars added to a mat}
  subject: detailing
  for: mat
  applies: is_grid and count(layers) > 1
  scope: all(layer.is_mesh for layer in layers)
  otherwise:
    fr: Décrire chaque sens à part, par exemple avec bottom_x et bottom_y.
    en: Describe each direction on its own, with bottom_x and bottom_y for instance.
  examples:
    - {given: {bottom: ST 25 + ST 25 C}, expect: pass}
    - {given: {bottom: ST 25 + HA10 e=30cm}, expect: out_of_scope}

- id: adets.mesh.combined_area
  clause: ch. 1, 1.3
  source: "adets-2005, ch. 1, 1.3"
  title: {fr: Section d'une nappe dans le sens porteur, en: Area of a mat in the main direction}
  for: mat
  at: main
  within: [adets.mesh.combined_area.known_direction]
  defines: {name: A, unit: cm2/m}
  value: sum(layer.main.A for layer in layers)
  examples:
    - {given: {bottom: ST 25 + ST 25 C}, expect: 5.14 cm2/m}
    - {given: {bottom: ST 30 + ST 25 crossed}, expect: 4.11 cm2/m}
    - {given: {bottom: none}, expect: 0 cm2/m}

- id: adets.mesh.combined_area.across
  clause: ch. 1, 1.3
  source: "adets-2005, ch. 1, 1.3"
  title: {fr: Section d'une nappe dans le sens transversal, en: Area of a mat in the cross direction}
  for: mat
  at: cross
  within: [adets.mesh.combined_area.known_direction]
  defines: {name: A, unit: cm2/m}
  value: sum(layer.cross.A for layer in layers if layer.runs_across)
  examples:
    - {given: {bottom: ST 25 + ST 25 C}, expect: 3.85 cm2/m}
    - {given: {bottom: ST 30 + ST 25 crossed}, expect: 3.85 cm2/m}
