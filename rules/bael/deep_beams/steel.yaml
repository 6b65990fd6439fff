# The steel of a deep beam. The source writes its formulas for fe = 500 MPa; they are given here in fe.

- id: bael.deep_beam.main_steel
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2"
  basis: reconstructed
  title: {fr: Armatures principales inférieures, en: Main bottom steel}
  subject: bending
  for: deep_beam
  check: lower_tie.A >= lower_tie.Mu / (z * fsu)
  otherwise: &bottom {fr: Ajouter des barres dans la bande inférieure., en: Add bars to the bottom band.}
  misprint:
    fr: L'exemple compte 12 × 0,385 = 4,52 cm² de fils. Le produit vaut 4,62, et il reste 10,58 cm² de barres, non 10,7.
    en: >-
      The example counts 12 × 0.385 = 4.52 cm² of wires. The product is 4.62, which leaves 10.58 cm² of bars, not 10.7.
  examples:
    - given: {bottom: 10HA12 + 12HA7, Mu: 1453.7 kN.m, Mser: 973 kN.m, z: 2.2 m, fe: 500 MPa}
      expect: {status: pass, limit: 15.20 cm2}
    - {given: {bottom: 9HA12 + 12HA7, Mu: 1453.7 kN.m, Mser: 973 kN.m, z: 2.2 m, fe: 500 MPa}, expect: fail}

- id: bael.deep_beam.minimum_main_steel
  document: ADETS 2005
  clause: ch. 7, 2.4,4 2 a
  source: "adets-2005, ch. 7, 2.4,4 2 a"
  force: should
  title: {fr: Armatures principales contre la rupture fragile, en: Main steel against brittle failure}
  subject: minimum_steel
  for: deep_beam
  check: lower_tie.A >= 0.003 * b0 * ha
  otherwise: *bottom
  examples:
    - {given: {bottom: 12HA12, b: 15 cm, ha: 3 m}, expect: {status: pass, limit: 13.50 cm2}}
    - {given: {bottom: 11HA12, b: 15 cm, ha: 3 m}, expect: fail}

- id: bael.deep_beam.support_steel.required
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2 b"
  title: {fr: Section nécessaire sur appui, en: Steel required over a support}
  for: deep_beam
  defines: {name: A_a, unit: cm2}
  value: upper_tie.Mu / (z * fsu)
  examples:
    - {given: {Mu_a: 760 kN.m, Mser_a: 550 kN.m, z: 1.9 m, fe: 500 MPa}, expect: 9.20 cm2}

- id: bael.deep_beam.support_steel
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2 b"
  title: {fr: Armatures sur appuis, en: Steel over the supports}
  subject: bending
  for: deep_beam
  applies: is_continuous
  check: upper_tie.A >= A_a
  otherwise: {fr: "Ajouter des barres entre les niveaux 0,9 ha et ha.", en: Add bars between the levels 0.9 ha and ha.}
  examples:
    - {given: {system: end_span, top: 6HA14, A_a: 9.2 cm2}, expect: pass}
    - {given: {system: end_span, top: 8HA12, A_a: 9.2 cm2}, expect: fail}

- id: bael.deep_beam.steel_above_active_height
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2 b"
  title: {fr: Armatures sur appuis au-dessus de la hauteur active, en: Support steel above the active height}
  subject: bending
  for: deep_beam
  applies: is_continuous and ht > l
  check: 2 * web_above.A * (min(ht, 1.5 * l) - l) >= A_a / 4
  unit: cm2
  otherwise: &above {fr: Renforcer les aciers au-dessus du niveau l., en: Add steel above the level l.}
  examples:
    - given: {system: end_span, h: 7 m, l: 4 m, horizontal: ST 15 C, A_a: 22 cm2}
      expect: {status: pass, value: 5.68 cm2, limit: 5.50 cm2}
    - given: {system: end_span, h: 5 m, l: 4 m, horizontal: ST 15 C, A_a: 12 cm2}
      expect: {status: fail, value: 2.84 cm2}

- id: bael.deep_beam.vertical_steel.required
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 a"
  basis: reconstructed
  title: {fr: Aciers verticaux nécessaires par face, en: Vertical steel required on each face}
  for: deep_beam
  defines: {name: A_v, unit: cm2/m}
  value: b0 * max(8, 8.6 * tau_0u / 1[MPa]) * 1[cm2/m] / 1[m] * 500[MPa] / fe
  examples:
    - {given: {b: 15 cm, tau_0u: 2.5844 MPa, fe: 500 MPa}, expect: 3.334 cm2/m}
    - {given: {b: 20 cm, tau_0u: 0.5 MPa, fe: 400 MPa}, expect: 2.000 cm2/m}

- id: bael.deep_beam.vertical_steel
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 a"
  basis: reconstructed
  title: {fr: Armatures réparties verticales, en: Distributed vertical steel}
  subject: shear
  for: deep_beam
  check: uprights.A >= A_v
  otherwise: {fr: Renforcer les aciers verticaux des deux faces., en: Add vertical steel to both faces.}
  examples:
    - {given: {vertical: HA8 e=15cm, A_v: 3.334 cm2/m}, expect: pass}
    - {given: {vertical: HA7 e=12cm, A_v: 3.334 cm2/m}, expect: fail}

- id: bael.deep_beam.lower_horizontal_steel.required
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 b1"
  basis: reconstructed
  title: {fr: Réseau inférieur nécessaire par face, en: Lower horizontal steel required on each face}
  for: deep_beam
  defines: {name: A_h, unit: cm2/m}
  value: b0 * max(8, 8.6 * tau_0u / 1[MPa] * (0.4 + 10 * tau_0u / fc28)) * 1[cm2/m] / 1[m] * 500[MPa] / fe
  examples:
    - {given: {b: 15 cm, tau_0u: 2.5844 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: 4.780 cm2/m}
    - {given: {b: 20 cm, tau_0u: 1 MPa, fc28: 25 MPa, fe: 400 MPa}, expect: 2.000 cm2/m}

- id: bael.deep_beam.lower_horizontal_steel
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 b1"
  basis: reconstructed
  title: {fr: Réseau horizontal inférieur, en: Lower horizontal steel}
  subject: shear
  for: deep_beam
  check: lower_web.A >= A_h
  otherwise: &horizontal {fr: Renforcer les aciers horizontaux des deux faces., en: Add horizontal steel to both faces.}
  examples:
    - {given: {horizontal: HA7 e=8cm, A_h: 4.78 cm2/m}, expect: pass}
    - {given: {horizontal: HA7 e=8.1cm, A_h: 4.78 cm2/m}, expect: fail}

# The value allowed is that of the vertical steel, whose floor is kept: the source does not waive it.
- id: bael.deep_beam.lower_horizontal_relief
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 b1"
  title: {fr: Réseau inférieur nécessaire en zone centrale, en: Lower steel required in the middle zone}
  for: deep_beam
  defines: {name: A_h_c, unit: cm2/m}
  value: min(A_h, A_v)
  examples:
    - {given: {A_h: 4.78 cm2/m, A_v: 3.33 cm2/m}, expect: 3.33 cm2/m}
    - {given: {A_h: 1.6 cm2/m, A_v: 1.72 cm2/m}, expect: 1.60 cm2/m}

- id: bael.deep_beam.lower_horizontal_relief.provided
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 b1"
  title: {fr: Réseau inférieur en zone centrale, en: Lower steel in the middle zone}
  subject: shear
  for: deep_beam
  applies: given(horizontal_centre)
  check: centre_web.A >= (A_h_c if centre_length <= 0.4 * l0 else A_h)
  otherwise:
    fr: Renforcer la zone centrale, ou la limiter à 0,4 fois la portée entre nus.
    en: Add steel to the middle zone, or keep it within 0.4 times the clear span.
  examples:
    - given: {horizontal_centre: ST 35, centre_length: 2 m, span: 5 m, A_h: 4.78 cm2/m, A_h_c: 3.33 cm2/m}
      expect: pass
    - given: {horizontal_centre: ST 35, centre_length: 2.1 m, span: 5 m, A_h: 4.78 cm2/m, A_h_c: 3.33 cm2/m}
      expect: fail

- id: bael.deep_beam.upper_horizontal_steel.required
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 b2"
  basis: reconstructed
  title: {fr: Réseau supérieur nécessaire par face, en: Upper horizontal steel required on each face}
  for: deep_beam
  defines: {name: A_h_sup, unit: cm2/m}
  value: b0 * max(8, 5.2 * tau_0u / 1[MPa] * (0.4 + 10 * tau_0u / fc28)) * 1[cm2/m] / 1[m] * 500[MPa] / fe
  examples:
    - {given: {b: 15 cm, tau_0u: 2.5844 MPa, fc28: 25 MPa, fe: 500 MPa}, expect: 2.890 cm2/m}
    - {given: {b: 20 cm, tau_0u: 1 MPa, fc28: 25 MPa, fe: 400 MPa}, expect: 2.000 cm2/m}

- id: bael.deep_beam.upper_horizontal_steel
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 b2"
  basis: reconstructed
  title: {fr: Réseau horizontal supérieur, en: Upper horizontal steel}
  subject: shear
  for: deep_beam
  check: upper_web.A >= A_h_sup
  otherwise: *horizontal
  examples:
    - {given: {horizontal_upper: HA7 e=12.5cm, A_h_sup: 2.89 cm2/m}, expect: pass}
    - {given: {horizontal: HA7 e=13.5cm, A_h_sup: 2.89 cm2/m}, expect: fail}

- id: bael.deep_beam.tall_wall_mesh
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3 a et b2"
  title: {fr: "Armatures réparties entre les niveaux l et 1,5 l", en: Distributed steel between the levels l and 1.5 l}
  subject: minimum_steel
  for: deep_beam
  applies: ht > l
  check: uprights_above.A >= A_v / 2 and web_above.A >= A_h_sup / 2
  otherwise: *above
  examples:
    - given: {h: 6 m, l: 4 m, vertical_above: ST 15 C, horizontal_above: ST 15 C, A_v: 2.84 cm2/m, A_h_sup: 2.84 cm2/m}
      expect: {status: pass, limit: 1.42 cm2/m}
    - given: {h: 6 m, l: 4 m, vertical_above: ST 15 C, horizontal_above: ST 15 C, A_v: 2.9 cm2/m, A_h_sup: 2 cm2/m}
      expect: fail
    - given: {h: 6 m, l: 4 m, vertical_above: ST 15 C, horizontal_above: ST 15 C, A_v: 2 cm2/m, A_h_sup: 2.9 cm2/m}
      expect: fail

# The vertical steel forms links, whose spacing is limited as in any beam. The horizontal steel takes the same limit.
- id: bael.deep_beam.detailing.spacing
  clause: A.5.1,22
  source: "adets-2005, ch. 7, 2.2,1 d 2"
  unconfirmed: true
  title: {fr: Espacement des armatures réparties, en: Spacing of the distributed steel}
  subject: spacing
  for: deep_beam_web
  check: spacing <= 40[cm]
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {at: uprights, given: {vertical: HA12 e=40cm}, expect: {status: pass, limit: 40 cm}}
    - {at: uprights, given: {vertical: HA12 e=41cm}, expect: fail}

- id: bael.deep_beam.detailing.room
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,3"
  title: {fr: Armatures logées dans l'épaisseur, en: Steel that fits in the thickness}
  subject: cover
  for: deep_beam
  check: b0 >= 2 * (cover + uprights.phi + lower_web.phi) + lower_tie.phi
  otherwise: {fr: Épaissir la paroi., en: Thicken the wall.}
  examples:
    - given: {b: 15 cm, cover: 5 cm, vertical: ST 25, horizontal: ST 25, bottom: 4HA20}
      expect: {status: pass, limit: 14.8 cm}
    - {given: {b: 15 cm, cover: 5 cm, vertical: ST 25, horizontal: ST 25, bottom: 4HA25}, expect: fail}

# Bars lie a diameter apart at least.
- id: bael.deep_beam.detailing.band
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2"
  title: {fr: Barres du tirant logées dans leur bande, en: Tie bars that fit in their band}
  subject: detailing
  for: deep_beam_tie
  applies: has_steel
  scope: >-
    sum(4 * group.number * group.phi**2 for group in bars.groups)
    <= (b0 - 2 * c + phi) * (0.1 if is_upper else 0.15) * ha
  unit: cm2
  otherwise:
    fr: Ne compter que les barres de la bande, haute de 0,15 ha en travée et de 0,1 ha sur appui.
    en: Count only the bars of the band, which is 0.15 ha high in the span and 0.1 ha over a support.
  examples:
    - at: lower_tie
      given: &band {system: end_span, b: 16 cm, c: 3 cm, ha: 2 m, bottom: 22HA20, top: 16HA20}
      expect: {status: pass, value: 352.0 cm2, limit: 360.0 cm2}
    - {at: upper_tie, given: *band, expect: {status: out_of_scope}}
    - {at: upper_tie, given: {<<: *band, top: 15HA20}, expect: {status: pass, limit: 240.0 cm2}}

# One sheet named for both directions would count its main wires twice.
- id: bael.deep_beam.detailing.one_sheet
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 3"
  title: {fr: Fils porteurs d'un treillis comptés dans un seul sens, en: Main wires of a mesh counted one way only}
  subject: detailing
  for: deep_beam
  applies: vertical.has_mesh and horizontal.has_mesh
  scope: vertical.main.A != horizontal.main.A or vertical.main.A <= vertical.cross.A
  otherwise:
    fr: >-
      Écrire « croisé » après le treillis dans le sens de ses fils de répartition. Pour deux panneaux croisés, donner
      les fils d'un sens comme des barres : « HA7 e=10cm ».
    en: >-
      Write 'crossed' after the mesh for the direction of its cross wires. For two sheets laid crosswise, give the wires
      of one direction as bars: 'HA7 e=10cm'.
  examples:
    - {given: {vertical: ST 35, horizontal: ST 35 crossed}, expect: pass}
    - {given: {vertical: ST 25 C, horizontal: ST 25 C}, expect: pass}
    - {given: {vertical: ST 35, horizontal: ST 35}, expect: out_of_scope}

- id: bael.deep_beam.detailing
  document: ADETS 2005
  clause: ch. 7, 2.4,3 et 2.4,4
  source: "adets-2005, ch. 7, 2.4,3 et 2.4,4"
  stage: drawings
  title: {fr: Dispositions d'une paroi fléchie, en: Detailing of a deep beam}
  subject: detailing
  for: deep_beam
  manual:
    fr: >-
      Confirmer que l'épaisseur convient au feu et à la pose des aciers, que les barres principales sont filantes et
      ancrées à plat dans les raidisseurs, que les aciers verticaux les entourent en cadres, et que des U ferment
      chaque lit horizontal.
    en: >-
      Confirm that the thickness suits fire and steel fixing, that the main bars run through and are anchored flat in
      the stiffeners, that the vertical steel closes round them as links, and that U bars close each horizontal layer.
