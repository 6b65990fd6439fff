# The deflection of a waist is that of a one-way slab as long as its slope. bael.deflection.limit checks it.

- id: bael.stair.slab_rules.length
  document: ADETS 2005
  clause: ch. 7, 2.3,1
  source: "adets-2005, ch. 7, 2.3,1"
  basis: reconstructed
  title: {fr: "Longueur suivant la pente, paliers compris", en: "Length along the slope, landings included"}
  for: stair
  defines: {name: l_slope, unit: m}
  value: l + risers * (gm / cos(pitch_angle) - gm)
  examples:
    - {given: {height: 1.8 m, going: 24 cm, risers: 10}, expect: 3.000 m}
    - {given: {height: 1.8 m, going: 24 cm, risers: 10, span: 3.6 m}, expect: 4.200 m}

- id: bael.stair.slab_rules.thickness
  document: ADETS 2005
  clause: ch. 2, 2.1,3,3
  source: "adets-2005, ch. 7, 2.3,1 et ch. 2, 2.1,3,3"
  basis: reconstructed
  force: should
  title: {fr: Épaisseur usuelle d'une poutre-dalle, en: Usual thickness of a one-way slab}
  subject: deflection
  for: stair
  applies: not brittle_finishes
  defines: {name: usual_one_way_thickness, boolean: true}
  check: h >= l_slope / (35 if ends == "partly_fixed" else 20)
  otherwise:
    fr: La flèche doit être calculée (bael.deflection.limit).
    en: The deflection must be calculated (bael.deflection.limit).
  examples:
    - {given: &bare {brittle_finishes: false, l_slope: 3.5 m, ends: partly_fixed, h: 10 cm}, expect: pass}
    - {given: {<<: *bare, h: 9.9 cm}, expect: fail}
    - {given: {<<: *bare, h: 17.4 cm, ends: simple}, expect: {status: fail, limit: 17.5 cm}}

- id: bael.stair.slab_rules.deflection_due
  clause: B.6.5
  source: "adets-2005, ch. 7, 2.3,1 et ch. 2, 2.1,3,3"
  title: {fr: La flèche doit être calculée, en: The deflection must be calculated}
  for: stair
  defines: {name: deflection_due, boolean: true}
  value: brittle_finishes or not usual_one_way_thickness
  examples:
    - {given: *bare, expect: false}
    - {given: {<<: *bare, h: 9.9 cm}, expect: true}
    - {given: {<<: *bare, brittle_finishes: true}, expect: true}
