# The least that any wall must have.

- id: silos.wall.min_thickness
  clause: &clause via C 2 315, 8.1.7.5
  source: &source "perchat, 8.1.7.5"
  force: should
  title: {fr: Épaisseur minimale de la paroi, en: Minimum wall thickness}
  subject: thickness
  for: silo_wall
  check: h >= 15[cm]
  otherwise:
    fr: "Épaissir la paroi, ou prescrire un soin particulier."
    en: "Thicken the wall, or specify special care."
  examples:
    - {given: {h: 15 cm}, expect: pass}
    - {given: {h: 14.9 cm}, expect: fail}

- id: silos.wall.two_layers
  clause: "4.7,31"
  source: *source
  title: {fr: Une nappe près de chaque face en première catégorie, en: A layer near each face in category 1}
  subject: minimum_steel
  for: silo_direction
  applies: crack_category == "1"
  check: outer_face.has_steel and inner_face.has_steel
  otherwise: &second {fr: Répartir les aciers en deux nappes., en: Set the steel in two layers.}
  examples:
    - {given: {crack_category: "1", outer: ST 25 C, inner: ST 25 C}, expect: pass}
    - {given: {crack_category: "1", outer: ST 25 C, inner: none}, expect: fail}

- id: silos.wall.two_layers.advised
  clause: "4.7,31"
  source: *source
  force: should
  title: {fr: Une nappe près de chaque face, en: A layer near each face}
  subject: minimum_steel
  for: silo_direction
  applies: crack_category != "1"
  check: outer_face.has_steel and inner_face.has_steel
  otherwise: *second
  examples:
    - {given: {crack_category: "2", outer: ST 25 C, inner: ST 25 C}, expect: pass}
    - {given: {crack_category: "3", outer: none, inner: ST 25 C}, expect: fail}

- id: silos.circular.inner_layer_share
  clause: *clause
  source: *source
  title: {fr: Part des cerces placée à l'intérieur, en: Share of the hoops in the inner layer}
  subject: detailing
  for: silo_direction
  applies: is_horizontal and is_ring
  check: inner_face.A <= 0.5 * A_total
  otherwise: {fr: Reporter des cerces vers la nappe extérieure., en: Move hoops to the outer layer.}
  examples:
    - {given: {diameter: 8 m, outer: ST 25 C, inner: ST 25 C}, expect: pass}
    - {given: {diameter: 8 m, outer: ST 25 C, inner: ST 30}, expect: {status: fail, limit: 2.70 cm2/m}}

- id: silos.wall.cover
  clause: *clause
  source: *source
  title: {fr: Enrobage minimal de la paroi, en: Minimum cover in the wall}
  subject: cover
  for: silo_wall
  assumes:
    fr: Le produit n'est pas abrasif, ou l'enrobage donné est celui qui reste après usure.
    en: The product is not abrasive, or the cover given is what remains after wear.
  check: cover >= 2[cm]
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {cover: 2 cm}, expect: pass}
    - {given: {cover: 1.9 cm}, expect: fail}

- id: silos.wall.cover.room
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Nappes et enrobages logés dans l'épaisseur, en: Mats and covers within the thickness}
  subject: cover
  for: silo_wall
  let:
    phi_e: {value: horizontal_steel.outer_face.phi + vertical_steel.outer_face.phi, unit: mm}
    phi_int: {value: horizontal_steel.inner_face.phi + vertical_steel.inner_face.phi, unit: mm}
  check: h >= 2 * cover + phi_e + phi_int
  otherwise: {fr: Épaissir la paroi., en: Thicken the wall.}
  examples:
    - {given: {h: 14 cm, cover: 5 cm, outer: HA10 e=15cm, inner: HA10 e=15cm}, expect: {status: pass, limit: 14.0 cm}}
    - {given: {h: 14 cm, cover: 5 cm, outer: HA12 e=15cm, inner: HA10 e=15cm}, expect: fail}

- id: silos.wall.min_steel_ratio.high_bond
  clause: "4.7,33"
  source: *source
  title: {fr: Armatures à haute adhérence, en: High-bond steel}
  subject: minimum_steel
  for: silo_wall
  scope: high_bond
  otherwise:
    fr: Le pourcentage minimal n'est donné que pour la haute adhérence.
    en: The minimum ratio is given for high-bond steel alone.
  examples:
    - {given: {fe: 400 MPa}, expect: pass}
    - {given: {fe: 235 MPa}, expect: out_of_scope}

- id: silos.wall.min_steel_ratio
  clause: "4.7,33"
  source: "adets-2005, ch. 7, 3.2,3 c"
  title: {fr: Section minimale des deux faces, en: Minimum steel of both faces}
  subject: minimum_steel
  for: silo_direction
  check: A_total >= 0.002 * h
  otherwise: &more {fr: Augmenter la section d'acier dans ce sens., en: Add steel in this direction.}
  examples:
    - {given: {h: 12 cm, A_total: 2.4 cm2/m}, expect: {status: pass, limit: 2.40 cm2/m}}
    - {given: {h: 12 cm, A_total: 2.39 cm2/m}, expect: fail}

- id: silos.wall.distribution_steel
  clause: *clause
  source: *source
  title: {fr: Armatures secondaires, en: Secondary steel}
  subject: minimum_steel
  for: silo_wall
  let:
    Ah: {value: horizontal_steel.A_total, unit: cm2/m}
    Av: {value: vertical_steel.A_total, unit: cm2/m}
  check: min(Ah, Av) >= max(Ah, Av) / 4
  unit: cm2/m
  otherwise: {fr: Renforcer le sens le moins armé., en: Add steel in the lighter direction.}
  examples:
    - {given: {Ah: 20 cm2/m, Av: 5 cm2/m}, expect: pass}
    - {given: {Ah: 20 cm2/m, Av: 4.9 cm2/m}, expect: fail}
    - {given: {Ah: 4.9 cm2/m, Av: 20 cm2/m}, expect: fail}

# The greater of the two, as printed.
- id: silos.wall.vertical_bar_spacing
  clause: *clause
  source: *source
  title: {fr: Espacement des aciers verticaux, en: Spacing of the vertical bars}
  subject: spacing
  for: silo_face
  applies: has_steel and not is_horizontal
  check: spacing <= max(h, 20[cm])
  otherwise: &closer {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {at: &upright vertical_steel.outer_face, given: {h: 12 cm, outer: ST 10}, expect: {status: pass, limit: 20.0 cm}}
    - {at: *upright, given: {h: 30 cm, outer: ST 20}, expect: pass}
    - {at: *upright, given: {h: 29 cm, outer: ST 20}, expect: fail}

# The rules for silos set no limit here. That of the main bars of a slab keeps an area per metre meaningful.
- id: silos.wall.horizontal_bar_spacing
  document: BAEL 91
  clause: A.8.2,42
  source: "adets-2005, ch. 2, 2.1,1,2 c"
  basis: recalled
  unconfirmed: true
  title: {fr: Espacement des aciers horizontaux, en: Spacing of the horizontal bars}
  subject: spacing
  for: silo_face
  applies: has_steel and is_horizontal
  check: spacing <= min(3 * h, 33[cm])
  otherwise: *closer
  examples:
    - {given: {h: 20 cm, outer: HA12 e=33cm}, expect: pass}
    - {given: {h: 20 cm, outer: HA12 e=34cm}, expect: fail}
    - {given: {h: 10 cm, outer: HA12 e=31cm}, expect: {status: fail, limit: 30.0 cm}}

- id: silos.wall.lap_stagger
  clause: *clause
  source: *source
  stage: drawings
  title: {fr: Part des barres en recouvrement, en: Share of the bars that are lapped}
  subject: anchorage
  for: silo_direction
  check: lapped_share <= (1/3 if Nt_u > 0 and e_lap <= 0.5 * h else 1/2)
  otherwise: {fr: Décaler davantage les recouvrements., en: Stagger the laps further.}
  examples:
    - {given: &lapped {h: 20 cm, Nt_u: 100 kN/m, lapped_share_horizontal: 0.33}, expect: {status: pass, limit: 0.333}}
    - {given: {<<: *lapped, lapped_share_horizontal: 0.34, lap_eccentricity_horizontal: 10 cm}, expect: fail}
    - {given: {<<: *lapped, lapped_share_horizontal: 0.5, lap_eccentricity_horizontal: 10.1 cm}, expect: pass}
    - {given: {<<: *lapped, lapped_share_horizontal: 0.51, Nt_u: -10 kN/m}, expect: {status: fail, limit: 0.500}}
