# First sizes. The estimates serve `ferrule eval`, and no check depends on them.

- id: retaining.sizing.top_thickness
  document: SETRA MUR 73
  clause: prédimensionnement
  source: "adets-2005, ch. 5, 5.2"
  force: should
  title: {fr: Épaisseur usuelle en tête du voile, en: Usual thickness at the top of the stem}
  subject: thickness
  for: retaining_wall
  check: e0 >= (20[cm] if H <= 6[m] else 30[cm])
  otherwise: {fr: Épaissir la tête du voile., en: Thicken the top of the stem.}
  examples:
    - {given: {H: 6 m, e0: 20 cm}, expect: {status: pass, limit: 20.0 cm}}
    - {given: {H: 6.1 m, e0: 29 cm}, expect: {status: fail, limit: 30.0 cm}}

- id: retaining.sizing.front_batter
  document: Perchat, C 2 315
  clause: "5.2"
  source: "perchat, 5.2"
  force: should
  title: {fr: Fruit de la face vue, en: Batter of the exposed face}
  subject: thickness
  for: retaining_wall
  let:
    f: {value: t_front / hs, unit: "%"}
  check: f > 0 and (method == "adets" or f >= 0.02)
  otherwise:
    fr: Incliner la face vue vers le remblai, pour que le mur ne paraisse pas en surplomb.
    en: Lean the exposed face towards the fill, so that the wall does not seem to overhang.
  examples:
    - {given: &stem {H: 5.4 m, b: 3 m, b1: 1 m, e0: 20 cm, e1: 30 cm, e2: 40 cm, batter: exposed}, expect: pass}
    - {given: {<<: *stem, e1: 29.5 cm}, expect: fail}
    - {given: {<<: *stem, e1: 21 cm, method: adets}, expect: pass}
    - {given: {<<: *stem, batter: earth, method: adets}, expect: fail}

# The figure is absent from both sources, which print only the 15 %. At H = 5 m the formula agrees with the SETRA chart.
- id: retaining.sizing.footing_width
  document: Guide pour l'étude et la réalisation des soutènements (1981)
  clause: murs cantilever courants
  source: public
  force: should
  basis: outside
  title: {fr: Première estimation de la largeur de semelle, en: First estimate of the width of the footing}
  for: retaining_wall
  defines: {name: b_guide, unit: m}
  value: 1.15 * (0.20[m] + 0.45 * H)
  examples:
    - {given: {H: 5 m}, expect: 2.8175 m}

- id: retaining.sizing.proportions
  document: Guide pour l'étude et la réalisation des soutènements (1981)
  clause: murs cantilever courants
  source: "adets-2005, ch. 5, 5.1"
  force: should
  basis: recalled
  unconfirmed: true
  title:
    fr: Première estimation des épaisseurs à la base et du patin
    en: First estimate of the thicknesses at the base and of the toe
  for: retaining_wall
  defines: {name: e1_guide, unit: cm}
  let:
    e0_guide: {value: "max(H / 24, 15[cm])", unit: cm}
    b1_min: {value: H / 8, unit: m}
    b1_max: {value: H / 5, unit: m}
  value: H / 12
  examples:
    - {given: {H: 6 m}, expect: {value: 50.0 cm, e0_guide: 25.0 cm, b1_min: 0.750 m, b1_max: 1.20 m}}
    - {given: {H: 3 m}, expect: {e0_guide: 15.0 cm}}

# The charts are absent from the source. These are the readings of its example.
- id: retaining.sizing.setra_charts.readings
  document: SETRA MUR 73
  clause: abaques de prédimensionnement
  source: "adets-2005, ch. 5, 5.2 et 5.3"
  force: should
  basis: lost
  title: {fr: Lectures des abaques du SETRA, en: Readings of the SETRA charts}
  table: {name: setra_readings, file: setra_readings.csv, axes: {H: linear}}
  examples:
    - {given: {H: 5 m}, expect: {e1: 0.300 m, b1: 0.650 m, b: 2.45 m}}
    - {given: {H: 6.1 m}, expect: out_of_scope}

- id: retaining.sizing.setra_charts
  document: SETRA MUR 73
  clause: abaques de prédimensionnement
  source: "adets-2005, ch. 5, 5.2 et 5.3"
  force: should
  basis: lost
  title: {fr: Largeur de semelle d'après les abaques du SETRA, en: Width of the footing from the SETRA charts}
  for: retaining_wall
  applies: phi_fill == 30[deg] and gamma_fill == 20[kN/m3] and beta == 0 and q == 0 and q_ser == 0.2[MPa]
  assumes:
    fr: Ni eau ni butée, frottement de 0,4 sous la semelle, béton à 12 MPa en service.
    en: No water and no passive resistance, a friction of 0.4 under the footing, concrete at 12 MPa in service.
  defines: {name: b_setra, unit: m}
  value: 1.15 * setra_readings(H).b
  examples:
    - given: &chart {H: 5 m, phi_fill: 30 deg, gamma_fill: 20 kN/m3, beta: 0 deg, q: 0 kPa, q_ser: 0.2 MPa}
      expect: 2.8175 m
    - {given: {<<: *chart, q: 10 kPa}, expect: not_applicable}
