# The size and spacing of a slab's bars.

# The figure is absent from the source. The row for concentrated loads is recalled; some textbooks give 22 cm for 25.
- id: bael.slab.maximum_spacing
  clause: A.8.2,42
  source: "adets-2005, ch. 2, 2.1,1,2 c"
  basis: recalled
  unconfirmed: true
  title: {fr: Espacement maximal des armatures, en: Maximum spacing of the bars}
  subject: spacing
  for: strip
  applies: has_steel
  let:
    main_limit: min(2 * h, 25[cm]) if has_point_load else min(3 * h, 33[cm])
    other_limit: min(3 * h, 33[cm]) if has_point_load else min(4 * h, 45[cm])
  check: spacing <= (main_limit if is_main else other_limit)
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {at: span_x, given: {h: 20 cm, spacing: 33 cm}, expect: {status: pass, main_limit: 33 cm, other_limit: 45 cm}}
    - {at: span_x, given: {h: 10 cm, spacing: 33 cm}, expect: {status: fail, main_limit: 30 cm, other_limit: 40 cm}}
    - {at: span_y, given: {h: 20 cm, spacing: 33 cm, point_load: 5 kN}, expect: {status: pass, main_limit: 25 cm, other_limit: 33 cm}}
    - {at: span_y, given: {h: 10 cm, spacing: 33 cm, point_load: 5 kN}, expect: {status: fail, main_limit: 20 cm, other_limit: 30 cm}}

- id: bael.slab.maximum_bar_diameter
  clause: A.7.2,1
  source: public
  basis: outside
  title: {fr: Diamètre maximal des armatures, en: Maximum bar diameter}
  subject: detailing
  for: strip
  applies: has_steel
  check: phi <= h / 10
  otherwise: {fr: Prendre des barres plus fines et plus serrées., en: Use thinner bars at a closer spacing.}
  examples:
    - {given: {h: 12 cm, bottom: HA12 e=20cm}, expect: pass}
    - {given: {h: 12 cm, bottom: HA14 e=20cm}, expect: {status: fail, limit: 12 mm}}
