# The room that bars need, and the detailing of a beam's cage.

# Where the gap suits the largest aggregate that a design may leave out, its size is not asked for.
- id: bael.bars.clear_spacing_horizontal
  clause: A.7.2,5
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Distance libre horizontale entre barres, en: Horizontal clear distance between bars}
  subject: spacing
  for: spaced_bars
  let:
    cg: {value: "aggregate if given(aggregate) or eh < 1.5 * 32[mm] else 32[mm]", unit: mm}
  check: eh >= 0 if is_alone else eh >= phi_w and eh >= 1.5 * cg
  unit: mm
  otherwise:
    fr: Élargir la section, ou répartir les barres sur plusieurs lits.
    en: Widen the section, or spread the bars over more layers.
  examples:
    - given: {b: 20 cm, cover: 3 cm, links: HA6 e=20cm, bottom: 3HA16, aggregate: 25 mm}
      expect: {status: pass, value: 40.0 mm, limit: 37.5 mm}
    - {given: {b: 20 cm, cover: 3 cm, links: HA6 e=20cm, bottom: 3HA16}, expect: missing_data}
    - {given: {b: 21.6 cm, cover: 3 cm, links: HA6 e=20cm, bottom: 3HA16}, expect: {status: pass, limit: 48.0 mm}}
    - given: {b: 20 cm, cover: 3 cm, links: HA6 e=20cm, bottom: 4HA20, aggregate: 10 mm}
      expect: {status: fail, value: 16.0 mm, limit: 20.0 mm}
    - {given: {b: 8 cm, cover: 3 cm, links: HA6 e=20cm, bottom: 1HA10}, expect: fail}
    - given: {b: 25 cm, cover: 3 cm, links: HA6 e=20cm, bottom: 2HA20 + 2HA12, aggregate: 20 mm}
      expect: {status: pass, value: 138.0 mm}
    - at: column.main_bars
      given: {diameter: 30 cm, d1: 5 cm, bars: 6HA16, aggregate: 20 mm}
      expect: {status: pass, value: 84.0 mm}
    - at: column.main_bars
      given: {b: 40 cm, h: 20 cm, d1: 5 cm, bars: 4HA16, aggregate: 20 mm}
      expect: {status: pass, value: 84.0 mm}
    - at: column.main_bars
      given: {b: 20 cm, h: 40 cm, d1: 5 cm, bars: 4HA16, aggregate: 20 mm}
      expect: {status: pass, value: 84.0 mm}
    - at: column.main_bars
      given: {b: 30 cm, h: 30 cm, d1: 5 cm, bars: 6HA16, bars_along_h: 3, aggregate: 20 mm}
      expect: {status: pass, value: 84.0 mm}
    - at: column.main_bars
      given: {b: 20 cm, h: 20 cm, d1: 5 cm, bars: 8HA25, aggregate: 20 mm}
      expect: {status: fail, value: 25.0 mm}
    - at: tension_member.main_bars
      given: {b: 10 cm, h: 15 cm, cover: 3 cm, bars: 1HA16}
      expect: {status: pass, value: 24.0 mm}
    - at: tension_member.main_bars
      given: {b: 8 cm, h: 20 cm, cover: 3 cm, bars: 2HA16, aggregate: 20 mm}
      expect: {status: pass, value: 108.0 mm}
    - at: tension_member.main_bars
      given: {b: 7 cm, h: 20 cm, cover: 3 cm, bars: 2HA16, aggregate: 20 mm}
      expect: fail
    - at: tension_member.main_bars
      given: {b: 20 cm, h: 30 cm, d1: 5 cm, bars: 4HA16, aggregate: 20 mm}
      expect: {status: pass, value: 84.0 mm}
    - at: tension_member.main_bars
      given: {b: 20 cm, h: 20 cm, d1: 5 cm, bars: 8HA25, aggregate: 20 mm}
      expect: {status: fail, value: 25.0 mm}

- id: bael.bars.clear_spacing_vertical.minimum
  clause: A.7.2,5
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Distance libre minimale entre deux lits, en: Least clear distance between two layers}
  for: beam
  defines: {name: ev_min, unit: mm}
  let:
    phi: {value: "max(bottom.phi, top.phi) if given(top) else bottom.phi", unit: mm}
  value: max(bars_abreast * phi, aggregate if given(aggregate) else 32[mm])
  examples:
    - {given: {bottom: 3HA16}, expect: 32.0 mm}
    - {given: {bottom: 3HA16, top: 2HA25, aggregate: 20 mm}, expect: 25.0 mm}

- id: bael.bars.clear_spacing_vertical.adopted
  clause: A.7.2,5
  source: public
  basis: outside
  title: {fr: Distance libre entre deux lits, en: Clear distance between two layers}
  for: beam
  defines: {name: layer_gap, unit: mm}
  value: layer_clearance if given(layer_clearance) else ev_min
  examples:
    - {given: {bottom: 3HA16, aggregate: 20 mm}, expect: 20.0 mm}
    - {given: {layer_clearance: 50 mm}, expect: 50.0 mm}

- id: bael.bars.clear_spacing_vertical
  clause: A.7.2,5
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Distance libre verticale entre lits, en: Vertical clear distance between layers}
  subject: spacing
  for: bael_beam_face
  applies: has_steel and count(bars.groups) > 1 and given(layer_clearance) and not is_stacked
  check: layer_gap >= phi_w and layer_gap >= (aggregate if given(aggregate) or layer_gap < 32[mm] else 32[mm])
  otherwise:
    fr: "Écarter les lits, ou les superposer en paquets."
    en: "Move the layers apart, or stack them in bundles."
  examples:
    - {given: {bottom: 3HA16 + 3HA16, layer_clearance: 32 mm}, expect: {status: pass, limit: 32.0 mm}}
    - {given: {bottom: 3HA16 + 3HA16, layer_clearance: 24 mm, aggregate: 25 mm}, expect: fail}
    - {given: {bottom: 3HA25 + 3HA16, layer_clearance: 24 mm, aggregate: 16 mm}, expect: fail}
    - {given: {bottom: 3HA16 + 3HA16, layer_clearance: 30 mm}, expect: missing_data}

- id: bael.bars.bundle_shape
  clause: A.7.2,3
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Forme des paquets de barres, en: Shape of the bundles}
  subject: detailing
  for: bael_beam_face
  applies: has_steel and n_bundle > 1
  check: n_bundle <= 3 and (sum(group.phi for group in bars.groups) if is_stacked else phi) <= 2 * phi_w
  otherwise: {fr: Séparer les barres., en: Separate the bars.}
  examples:
    - {given: {bottom: 3HA16 + 3HA16, layer_clearance: 0 mm}, expect: pass}
    - {given: {bottom: 3HA20 + 3HA12 + 3HA10, layer_clearance: 0 mm}, expect: fail}
    - {given: {bottom: 6HA16, bars_abreast: 3}, expect: pass}
    - {given: {bottom: 4HA16 + 4HA16, layer_clearance: 0 mm, bars_abreast: 2}, expect: fail}

- id: bael.bars.bundle_cover
  clause: A.7.2,4
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Enrobage d'un paquet de barres, en: Cover of a bundle}
  subject: cover
  for: bael_beam_face
  applies: has_steel and bars_abreast > 1
  check: c >= phi_w
  unit: mm
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {bottom: 4HA16, bars_abreast: 2, cover: 24 mm, links: HA8 e=20cm}, expect: pass}
    - {given: {bottom: 4HA16, bars_abreast: 2, cover: 23 mm, links: HA8 e=20cm}, expect: fail}
    - given: {bottom: 4HA16, bars_abreast: 2, cover: 23 mm, links: HA10 e=10cm, span_links: HA8 e=20cm}
      expect: {status: pass, value: 33.0 mm}

- id: bael.cracking.minimum_diameter.member
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Diamètre minimal pour la fissuration, en: Minimum diameter for cracking}
  subject: cracking
  for: crack_controlled_bars
  applies: cracking != "not_detrimental"
  check: phi_min >= (6[mm] if cracking == "detrimental" else 8[mm])
  otherwise: {fr: Prendre des fils ou des barres plus gros., en: Use thicker wires or bars.}
  examples:
    - {at: link_face, given: {cracking: FP, links: HA6 e=20cm}, expect: {status: pass, limit: 6.0 mm}}
    - {at: link_face, given: {cracking: FTP, links: HA6 e=20cm}, expect: {status: fail, limit: 8.0 mm}}
    - {at: link_face, given: {cracking: FTP, links: HA8 e=10cm, span_links: HA6 e=20cm}, expect: fail}

- id: bael.beam.large_bar_spacing
  clause: A.4.5,33 et A.4.5,34
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Entraxe des grosses barres tendues, en: Spacing of large tension bars}
  subject: cracking
  for: bael_beam_face
  applies: cracking != "not_detrimental" and has_steel and phi > 20[mm] and is_stretched and not is_alone
  let:
    e:
      value: >-
        max((b0 - 2 * c - phi_w) / max(ceil(group.number / bars_abreast) - 1, 1) for group in bars.groups
        if group.is_first)
      unit: cm
  assumes:
    fr: L'entraxe des grosses barres se mesure sur le lit extérieur seul.
    en: The spacing of large bars is measured on the outer layer alone.
  check: e <= (4 if cracking == "detrimental" else 3) * phi
  otherwise: {fr: Prendre des barres plus fines et plus nombreuses., en: "Use more, thinner bars."}
  examples:
    - given: {cracking: FP, b: 30 cm, c: 3.75 cm, bottom: 3HA25}
      expect: {status: pass, value: 10.0 cm, limit: 10.0 cm}
    - {given: {cracking: FTP, b: 30 cm, c: 3.75 cm, bottom: 3HA25}, expect: {status: fail, limit: 7.5 cm}}
    - {given: {cracking: FTP, bottom: 3HA20}, expect: not_applicable}
    - {given: {cracking: FP, b: 25 cm, c: 4 cm, bottom: 2HA22, Mu: 90 kN.m}, expect: {status: fail, value: 14.8 cm}}

# An upper bound, unlike that of a column. A 6 mm link in a joist 20 cm deep misses it.
- id: bael.beam.link_diameter
  clause: A.7.2,2
  source: public
  basis: outside
  title: {fr: Diamètre maximal des cadres, en: Largest diameter of the links}
  subject: detailing
  for: link_zone
  applies: has_links
  let:
    phi_l:
      value: >-
        min(bottom_face.phi_min if bottom_face.has_steel and bottom_face.is_stretched else h,
        top_face.phi_min if top_face.has_steel and top_face.is_stretched else h)
      unit: mm
  check: set.phi <= min(h / 35, b0 / 10, phi_l)
  otherwise: {fr: Prendre des cadres plus fins et plus serrés., en: Use thinner links at a closer spacing.}
  examples:
    - {given: {links: HA8 e=20cm, h: 28 cm, b: 20 cm, phi_l: 12 mm}, expect: {status: pass, limit: 8.00 mm}}
    - {given: {links: HA8 e=20cm, h: 40 cm, b: 7 cm, phi_l: 12 mm}, expect: {status: fail, limit: 7.00 mm}}
    - given: {links: HA10 e=20cm, h: 40 cm, b: 20 cm, bottom: 2HA12 + 2HA8, top: 2HA6, Mu: 9 kN.m, Mser: 6 kN.m}
      expect: {status: fail, limit: 8.00 mm}

- id: bael.beam.first_link
  document: ADETS 2005
  clause: ch. 7, 2.2,2 b
  source: "adets-2005, ch. 7, 2.2,2 b"
  stage: drawings
  force: should
  title: {fr: Position du premier cadre, en: Position of the first link}
  subject: spacing
  for: beam
  applies: has_links
  check: first_link <= links.spacing / 2
  otherwise:
    fr: Rapprocher le premier cadre du nu de l'appui.
    en: Move the first link towards the face of the support.
  examples:
    - {given: {links: HA8 e=20cm, first_link: 10 cm}, expect: pass}
    - {given: {links: HA8 e=20cm, first_link: 10.5 cm}, expect: fail}

- id: bael.beam.link_developed_length
  document: ADETS 2005
  clause: ch. 7, 2.2,2 b
  source: "adets-2005, ch. 7, 2.2,2 b"
  force: should
  title: {fr: Longueur développée d'un cadre, en: Cut length of a link}
  for: link_zone
  defines: {name: l_link, unit: cm}
  value: 2 * (b0 + h - 4 * cover) + 19 * set.phi
  examples:
    - {given: {b: 20 cm, h: 44 cm, cover: 3 cm, links: HA7 e=10cm}, expect: 117.3 cm}

- id: bael.beam.mesh_link_area
  document: ADETS 2005
  clause: ch. 7, 2.2,2 b
  source: "adets-2005, ch. 7, 2.2,2 b"
  basis: reconstructed
  title: {fr: Section du treillis plié en cadres à deux brins, en: Area of a mesh folded into links of two legs}
  for: link_zone
  defines: {name: A_mesh, unit: cm2/m}
  value: max(At_required, At_min) / 2
  examples:
    - {given: {b: 20 cm, tau_t: 1.17 MPa, fe: 500 MPa}, expect: 2.990 cm2/m}
    - {given: {b: 20 cm, tau_t: 0.1 MPa, fe: 500 MPa}, expect: 0.800 cm2/m}

- id: bael.beam.mesh_cage
  document: ADETS 2005
  clause: ch. 7, 2.2,2 a
  source: "adets-2005, ch. 7, 2.2,2 a"
  stage: drawings
  force: should
  title: {fr: Cage en treillis soudé, en: Cage of welded mesh}
  subject: detailing
  for: beam
  applies: has_links and links.welded_mesh
  manual:
    fr: >-
      Confirmer que le panneau est plié en cadres fermés. La variante des sections en T demande une table comprimée ;
      deux U emboîtés ne conviennent qu'aux poutres peu chargées et aux chaînages.
    en: >-
      Confirm that the sheet is folded into closed links. The variant for T sections needs a flange in compression; two
      nested U shapes suit only lightly loaded beams and ring beams.

- id: bael.beam.detailing
  clause: A.4.1,5, A.5.1,3, A.5.3 et A.7.2
  source: public
  basis: recalled
  unconfirmed: true
  stage: drawings
  title: {fr: Dispositions du ferraillage de la poutre, en: Detailing of the beam}
  subject: detailing
  for: beam
  manual:
    fr: >-
      Confirmer que les barres couvrent l'enveloppe des moments décalée de 0,8 h ; que les barres comptées sur un appui
      y sont ancrées ; qu'une poutre portée par une autre a ses suspentes ; que des aciers cousent la table à l'âme si
      elle est comptée ; que le béton et l'aiguille passent.
    en: >-
      Confirm that the bars cover the moment envelope shifted by 0.8 h; that the bars counted at a support are anchored
      there; that a beam carried by another has its hangers; that steel ties the flange to the web if it is counted;
      and that the concrete and the vibrator can pass.
