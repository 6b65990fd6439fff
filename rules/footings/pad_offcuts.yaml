# A pad whose second layer covers only a central band: an offcut, or two half sheets that overlap.

- id: footings.pad.partial_layer_width.counted
  document: ADETS 2005
  clause: ch. 3, 4.5,7
  source: "adets-2005, ch. 3, 4.5,7"
  title: {fr: Fils comptés un à un sous un lit partiel, en: Wires counted one by one under a partial layer}
  subject: detailing
  for: pad_footing_bed
  applies: has_band
  scope: bars.parent.all_counted and (not is_banded or band <= B)
  guards: [A]
  otherwise:
    fr: Donner le nombre de fils de chaque sens, comme « 11HA7 + 5HA7 », et une bande qui tient dans la semelle.
    en: Give the number of wires each way, as in '11HA7 + 5HA7', and a band that fits in the footing.
  examples:
    - {at: bed_y, given: {ly: 1.6 m, band_y: 80 cm, bottom_y: 7HA7 + 7HA7}, expect: pass}
    - {at: bed_y, given: {ly: 1.6 m, band_y: 170 cm, bottom_y: 7HA7 + 7HA7}, expect: out_of_scope}
    - {at: bed_x, given: {band_y: 80 cm, bottom_x: ST 25 + ST 25}, expect: out_of_scope}

- id: footings.pad.partial_layer_width
  document: ADETS 2005
  clause: ch. 3, 4.5,7, formule 3.11
  source: "adets-2005, ch. 3, 4.5,7"
  basis: reconstructed
  title: {fr: Largeur de la bande centrale doublée, en: Width of the doubled central band}
  subject: anchorage
  for: pad_footing_direction
  applies: bed.is_banded
  misprint:
    fr: >-
      L'exemple 4.5,7 trouve 50,5 cm en divisant une section par mètre par une section totale. La règle prend deux
      sections de même nature, et trouve 73 cm.
    en: >-
      Example 4.5,7 finds 50.5 cm by dividing an area per metre by a total area. The rule takes two areas of one kind,
      and finds 73 cm.
  let:
    c_a: {value: 2 * la + 0.7 * b, unit: cm}
  check: bed.band >= max(B / 2, c_a)
  unit: cm
  otherwise:
    fr: Élargir la bande, ou étudier à part les sections et les recouvrements.
    en: Widen the band, or study the areas and the laps separately.
  examples:
    - at: y
      given: &offcut
        lx: 2 m
        ly: 1.6 m
        column_x: 50 cm
        column_y: 40 cm
        h: 45 cm
        bed_x.d: 41 cm
        bed_y.d: 40 cm
        Nu: 500 kN
        Mu_x: 150 kN.m
        fc28: 25 MPa
        fe: 500 MPa
        cracking: FPP
        bottom_x: 11HA7 + 5HA7
        bottom_y: 7HA7 + 7HA7
        band_y: 80 cm
      expect: {status: pass, limit: 80.0 cm, c_a: 73.2 cm}
    - {at: y, given: {<<: *offcut, band_y: 79 cm}, expect: fail}
    - {at: y, given: {<<: *offcut, bottom_y: 6HA7 + 6HA7}, expect: {status: fail, limit: 80.7 cm}}

# The source writes 3.4/1000, with the diameters in millimetres.
- id: footings.pad.counted_wires_bond
  document: ADETS 2005
  clause: ch. 3, 4.5,7, formules 3.12 et 3.13
  source: "adets-2005, ch. 3, 4.5,7"
  basis: reconstructed
  title: {fr: Adhérence des fils comptés un à un, en: Bond of wires counted one by one}
  subject: anchorage
  for: pad_footing_direction
  applies: by_moments and has_band
  within: [footings.pad.moment_depth]
  let:
    phi_sum: {value: bed.girth * W / pi, unit: mm}
  check: Vu1 <= 3.4 * d_b * ft28 * phi_sum
  otherwise: {fr: "Ajouter des fils, ou augmenter la hauteur.", en: Add wires or depth.}
  examples:
    - {at: x, given: *offcut, expect: {status: pass, limit: 327.9 kN, phi_sum: 112.0 mm}}
    - {at: y, given: *offcut, expect: {status: pass, limit: 279.9 kN}}
    - {at: x, given: {<<: *offcut, bottom_x: 11HA6 + 5HA6}, expect: {status: fail, value: 294.6 kN, limit: 281.0 kN}}
