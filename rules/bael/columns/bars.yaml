# The bars and the links of a column.

- id: bael.column.bar_count
  clause: A.8.1,22
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Nombre de barres, en: Number of bars}
  subject: detailing
  for: column
  check: bars.number >= (6 if is_round else n_placed)
  otherwise:
    fr: Placer une barre dans chaque angle et autant que les faces en déclarent, ou six dans un poteau circulaire.
    en: Put a bar in each corner and as many as the faces declare, or six in a circular column.
  examples:
    - {given: {bars: 4HA12}, expect: pass}
    - {given: {bars: 3HA20}, expect: fail}
    - {given: {bars: 3HA12, bars_along_b: 1}, expect: fail}
    - {given: {bars: 6HA12, bars_along_b: 3, bars_along_h: 3}, expect: {status: fail, limit: 8}}
    - {given: {bars: 5HA12, diameter: 30 cm}, expect: {status: fail, limit: 6}}

- id: bael.column.bar_spacing.widest
  clause: A.8.1,22
  source: public
  basis: outside
  title: {fr: Plus grand entraxe des barres, en: Widest spacing of the bars}
  for: column
  defines: {name: e_max, unit: cm}
  value: max((b - 2 * d1) / max(bars_along_b - 1, 1), (h - 2 * d1) / max(bars_along_h - 1, 1))
  examples:
    - {given: {b: 25 cm, h: 65 cm, d1: 4 cm, bars_along_h: 4}, expect: 19.0 cm}
    - {given: {b: 65 cm, h: 25 cm, d1: 4 cm, bars_along_b: 4}, expect: 19.0 cm}
    - {given: {b: 40 cm, h: 25 cm, d1: 4 cm}, expect: 32.0 cm}

- id: bael.column.bar_spacing.limit
  clause: A.8.1,22 et A.8.1,3
  source: "adets-2005, ch. 7, 2.1,1,5 b"
  title: {fr: Plus grand espacement admis pour les barres et les cadres, en: Largest spacing allowed for bars and links}
  for: column
  defines: {name: e_lim, unit: cm}
  value: min(small_side + 10[cm], 40[cm])
  examples:
    - {given: {b: 25 cm, h: 65 cm}, expect: 35.0 cm}
    - {given: {b: 35 cm, h: 65 cm}, expect: 40.0 cm}

# Bars whose place is not stated may be those that close the gap.
- id: bael.column.bar_spacing.layout
  clause: A.8.1,22
  source: public
  basis: outside
  title: {fr: Répartition des barres sur les faces, en: Layout of the bars on the faces}
  subject: spacing
  for: column
  applies: not is_round and bars.number > n_placed
  scope: e_max <= e_lim
  otherwise:
    fr: Indiquer le nombre de barres de chaque face (bars_along_b, bars_along_h).
    en: State the number of bars on each face (bars_along_b, bars_along_h).
  examples:
    - {given: {b: 25 cm, h: 43 cm, d1: 4 cm, bars: 6HA12}, expect: pass}
    - {given: {b: 25 cm, h: 44 cm, d1: 4 cm, bars: 6HA12}, expect: out_of_scope}

- id: bael.column.bar_spacing
  clause: A.8.1,22
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Espacement des barres longitudinales, en: Spacing of the longitudinal bars}
  subject: spacing
  for: column
  applies: not is_round
  within: [bael.column.bar_spacing.layout]
  check: e_max <= e_lim
  otherwise: {fr: Ajouter des barres sur les faces., en: Add bars along the faces.}
  examples:
    - {given: {b: 25 cm, h: 43 cm, d1: 4 cm, bars: 4HA12}, expect: pass}
    - {given: {b: 25 cm, h: 44 cm, d1: 4 cm, bars: 4HA12}, expect: fail}

# The nearest standard size, not the next one up: wires go by 0.5 mm from 4.5 mm, and bars by 2 mm from 6 mm.
- id: bael.column.tie_diameter
  document: ADETS 2005
  clause: ch. 7, 2.1,1,5 b
  source: "adets-2005, ch. 7, 2.1,1,5 b"
  title: {fr: Diamètre des cadres, en: Diameter of the links}
  subject: detailing
  for: column
  let:
    dphi: {value: "0.5[mm] if links.welded_mesh else 2[mm]", unit: mm}
    phi_t: {value: "max(dphi * floor(bars.phi / 3 / dphi + 0.5), 4.5[mm] if links.welded_mesh else 6[mm])", unit: mm}
  check: has_links and links.phi >= phi_t
  otherwise: {fr: Prévoir des cadres plus gros., en: Provide thicker links.}
  examples:
    - {given: {bars: 4HA20, links: HA6 e=20cm}, expect: {status: pass, limit: 6.0 mm}}
    - {given: {bars: 4HA25, links: HA6 e=20cm}, expect: {status: fail, limit: 8.0 mm}}
    - {given: {bars: 4HA12, links: HA5 e=15cm}, expect: {status: fail, limit: 6.0 mm}}
    - {given: {bars: 4HA20, links: {phi: 6 mm, welded_mesh: true}}, expect: {status: fail, limit: 6.5 mm}}
    - {given: {bars: 4HA10, links: {phi: 5 mm, welded_mesh: true}}, expect: {status: pass, limit: 4.5 mm}}
    - {given: {bars: 4HA12}, expect: fail}

- id: bael.column.tie_diameter_range
  document: ADETS 2005
  clause: ch. 7, 2.1,1,5 b
  source: "adets-2005, ch. 7, 2.1,1,5 b"
  force: should
  title: {fr: Diamètre usuel des cadres, en: Usual diameter of the links}
  subject: detailing
  for: column
  applies: has_links
  check: 5[mm] <= links.phi <= 12[mm]
  examples:
    - {given: {links: HA5 e=20cm}, expect: pass}
    - {given: {links: HA12 e=20cm}, expect: pass}
    - {given: {links: {phi: 4.6 mm}}, expect: fail}
    - {given: {links: {phi: 13 mm}}, expect: fail}

# The formula is printed with a strict sign, but the handbook's table allows 15 φ itself. The 15 φ is dropped only for a
# centred column that needs no more than the minimum steel.
- id: bael.column.tie_spacing
  document: ADETS 2005
  clause: ch. 7, 2.1,1,5 b, formule 7.6
  source: "adets-2005, ch. 7, 2.1,1,5 b"
  unconfirmed: true
  title: {fr: Espacement des cadres, en: Spacing of the links}
  subject: spacing
  for: column
  applies: has_links
  let:
    bars_counted: any(case.is_combined for case in cases) or A_required > A_min
  check: links.spacing <= (min(15 * bars.phi_min, e_lim) if bars_counted else e_lim)
  otherwise: {fr: Resserrer les cadres., en: Set the links closer.}
  examples:
    - given: {b: 25 cm, h: 25 cm, bars: 4HA16 + 2HA12, braced: true, Nu: 900 kN, links: HA8 e=18cm, A_required: 5 cm2}
      expect: {status: pass, limit: 18.0 cm}
    - given: {b: 25 cm, h: 25 cm, bars: 4HA16 + 2HA12, braced: true, Nu: 900 kN, links: HA8 e=19cm, A_required: 5 cm2}
      expect: fail
    - given: {b: 25 cm, h: 25 cm, bars: 4HA16 + 2HA12, braced: true, Nu: 900 kN, links: HA8 e=35cm, A_required: 4 cm2}
      expect: {status: pass, limit: 35.0 cm}
    - given:
        {b: 25 cm, h: 25 cm, bars: 4HA16 + 2HA12, braced: true, Nu: 900 kN, links: HA8 e=19cm, A_required: 4 cm2,
         Mu_h: 50 kN.m}
      expect: fail

- id: bael.column.ties_at_laps
  document: ADETS 2005
  clause: ch. 7, 2.1,1,5 b
  source: "adets-2005, ch. 7, 2.1,1,5 b"
  stage: drawings
  title: {fr: Cadres dans un recouvrement, en: Links within a lap}
  subject: anchorage
  for: column
  check: links_in_lap >= 3
  otherwise: {fr: Resserrer les cadres le long des recouvrements., en: Set the links closer along the laps.}
  examples:
    - {given: {links_in_lap: 3}, expect: pass}
    - {given: {links_in_lap: 2}, expect: fail}

- id: bael.column.mesh_cage
  document: ADETS 2005
  clause: ch. 7, 2.1,2
  source: "adets-2005, ch. 7, 2.1,2"
  stage: drawings
  force: should
  title: {fr: Cage en treillis soudé, en: Cage of welded mesh}
  subject: detailing
  for: column
  applies: has_links and links.welded_mesh
  manual:
    fr: >-
      Confirmer que la cage est un panneau plié en cadres, ou deux U emboîtés et ligaturés. Si les fils porteurs forment
      les cadres, les fils longitudinaux ne doivent pas figurer dans les barres.
    en: >-
      Confirm that the cage is one sheet folded into links, or two nested U shapes tied together. If the main wires form
      the links, the lengthwise wires must not be among the bars.

- id: bael.column.nested_cage_lap
  document: ADETS 2005
  clause: ch. 7, 2.1,2
  source: "adets-2005, ch. 7, 2.1,2"
  stage: drawings
  title: {fr: Recouvrement de deux U emboîtés, en: Lap of two nested U shapes}
  subject: anchorage
  for: nested_cage
  check: a1 == small_side - 2 * cover and b1 <= large_side - 2 * cover and 2 * (b1 + cover) - large_side >= ls
  unit: cm
  otherwise:
    fr: Ajuster les U à la section, enrobage déduit, et allonger leurs branches.
    en: Fit the U shapes to the section less its cover, and lengthen their legs.
  examples:
    - {given: {b: 25 cm, h: 65 cm, cover: 3 cm, a1: 19 cm, b1: 45 cm, ls: 31 cm}, expect: pass}
    - given: {b: 25 cm, h: 65 cm, cover: 3 cm, a1: 19 cm, b1: 44 cm, ls: 31 cm}
      expect: {status: fail, value: 29.0 cm}
    - {given: {b: 25 cm, h: 65 cm, cover: 3 cm, a1: 20 cm, b1: 45 cm, ls: 31 cm}, expect: fail}
    - {given: {b: 25 cm, h: 65 cm, cover: 3 cm, a1: 19 cm, b1: 60 cm, ls: 31 cm}, expect: fail}
    - {given: {b: 25 cm, h: 65 cm, cover: 3 cm, a1: 19 cm, b1: 59 cm, ls: 31 cm}, expect: pass}
