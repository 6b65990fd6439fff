# Cover. With several exposure classes, the largest cover holds.

- id: ec2.cover.exposure_class
  clause: 4.2, tableau 4.1
  source: en
  basis: outside
  title: {fr: Classes d'exposition, en: Exposure classes}
  subject: cover
  for: surroundings
  manual:
    fr: Confirmer que les classes d'exposition données couvrent chaque face.
    en: Confirm that the exposure classes given cover every face.

- id: ec2.cover.exposure_class.families
  clause: 4.2, tableau 4.1
  source: en
  basis: outside
  title: {fr: Famille de chaque classe d'exposition, en: Family of each exposure class}
  table: {name: exposure_families, file: exposure_families.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XF2}, expect: XF}

- id: ec2.cover.exposure_class.corrosion
  clause: 4.4.1.2(5)
  source: en
  basis: outside
  title: {fr: La classe fixe un enrobage, en: The class sets a cover}
  for: exposure
  defines: {name: sets_cover, boolean: true}
  value: exposure_families(name).family not in ("XF", "XA")
  examples:
    - {given: {exposure_class: XS2}, expect: true}
    - {given: {exposure_class: XA1}, expect: false}

- id: ec2.cover.exposure_class.accompanying
  clause: 4.4.1.2(5)
  source: en
  basis: outside
  title: {fr: Classe de corrosion accompagnant XF ou XA, en: Corrosion class that goes with XF or XA}
  subject: cover
  for: surroundings
  scope: any(exposure.sets_cover for exposure in exposure_class)
  otherwise:
    fr: Ajouter la classe XC, XD ou XS, par exemple « XC4 + XF1 ».
    en: Add the XC, XD or XS class, as in 'XC4 + XF1'.
  examples:
    - {given: {exposure_class: XC4 + XF1}, expect: pass}
    - {given: {exposure_class: XF1}, expect: out_of_scope}

- id: ec2.cover.structural_class.strengths
  clause: 4.4.1.2(5), tableau 4.3N
  source: en
  basis: outside
  title: {fr: Résistances qui abaissent la classe structurale, en: Strengths that lower the structural class}
  table: {name: class_strengths, file: class_strengths.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XS2}, expect: 45 MPa}

- id: ec2.cover.structural_class
  clause: 4.4.1.2(5), tableau 4.3N
  source: en
  basis: outside
  title: {fr: Classe structurale, en: Structural class}
  for: exposure
  let:
    for_life: 2 if design_life > 50[year] else 0
    for_strength: 1 if fck >= class_strengths(name).one_class else 0
    for_making: (1 if is_slab else 0) + (1 if quality_control else 0)
  defines: {name: S, unit: "-"}
  value: clamp(4 + for_life - for_strength - for_making, 1, 6)
  examples:
    - {given: {exposure_class: XC3, fck: 30 MPa}, expect: 3}
    - {given: {exposure_class: XC3, fck: 35 MPa, quality_control: true}, expect: 1}
    - {at: beam, given: {exposure_class: XC1, fck: 25 MPa, design_life: 100 year}, expect: 6}
    - {given: {exposure_class: XC3, fck: 35 MPa, design_life: 55 year, quality_control: true}, expect: 3}

- id: ec2.cover.min_durability
  clause: 4.4.1.2(5), tableau 4.4N
  source: en
  basis: outside
  title: {fr: Enrobage minimal pour la durabilité, en: Minimum cover for durability}
  table: {name: durability_covers, file: durability_covers.csv, axes: {name: key, S: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XC1, S: 4}, expect: 15 mm}
    - {given: {name: XS2, S: 6}, expect: 50 mm}

- id: ec2.cover.min_durability.governing
  clause: 4.4.1.2(5)
  source: en
  basis: outside
  title: {fr: Enrobage de durabilité de la classe la plus sévère, en: Cover for durability in the most severe class}
  for: surroundings
  within: [ec2.cover.exposure_class.accompanying]
  defines: {name: c_min_dur, unit: mm}
  value: max(durability_covers(exposure.name, exposure.S).cover for exposure in exposure_class if exposure.sets_cover)
  examples:
    - {at: beam, given: {exposure_class: XC4 + XF1 + XD1, fck: 25 MPa}, expect: 35 mm}

- id: ec2.cover.min_bond
  clause: 4.4.1.2(3), tableau 4.2
  source: en
  basis: outside
  title: {fr: Enrobage minimal pour l'adhérence, en: Minimum cover for bond}
  for: covered_steel
  let:
    nb: 1
  defines: {name: c_min_b, unit: mm}
  value: phi * sqrt(nb) + (5[mm] if given(aggregate) and aggregate > 32[mm] else 0)
  examples:
    - {given: {phi: 16 mm}, expect: 16 mm}
    - {given: {phi: 16 mm, nb: 4, aggregate: 40 mm}, expect: 37 mm}
    - {given: {phi: 16 mm, aggregate: 35 mm}, expect: 21 mm}
    - {at: other_steel, given: {skin: ST 20}, expect: 7 mm}

# The adjustments for safety, stainless steel and extra protection are all 0.
- id: ec2.cover.minimum
  clause: 4.4.1.2(2), (6) à (8), (11) et (13)
  source: en
  basis: outside
  title: {fr: Enrobage minimal, en: Minimum cover}
  for: covered_steel
  let:
    for_finish: 5[mm] if uneven_finish else 0[mm]
    for_abrasion: >-
      0[mm] if not given(abrasion) else 5[mm] if abrasion == "XM1" else 10[mm] if abrasion == "XM2" else 15[mm]
  defines: {name: c_min, unit: mm}
  value: max(c_min_b, c_min_dur, 10[mm]) + for_finish + for_abrasion
  examples:
    - {given: {phi: 7 mm, c_min_dur: 5 mm}, expect: 10 mm}
    - {given: {phi: 20 mm, c_min_dur: 15 mm, abrasion: XM1}, expect: 25 mm}
    - {given: {phi: 7 mm, c_min_dur: 25 mm, uneven_finish: true, abrasion: XM2}, expect: 40 mm}
    - {given: {phi: 7 mm, c_min_dur: 25 mm, abrasion: XM3}, expect: 40 mm}

- id: ec2.cover.nominal.deviation
  clause: 4.4.1.3
  source: en
  basis: outside
  title: {fr: Marge pour les tolérances d'exécution, en: Allowance for deviation}
  for: surroundings
  defines: {name: dc_dev, unit: mm}
  value: 10[mm] if cover_control == "ordinary" else 5[mm] if cover_control == "measured" else 0[mm]
  examples:
    - {expect: 10 mm}
    - {given: {cover_control: measured}, expect: 5 mm}

- id: ec2.cover.nominal
  clause: 4.4.1.1(2) et 4.4.1.3
  source: en
  basis: outside
  title: {fr: Enrobage nominal, en: Nominal cover}
  subject: cover
  for: covered_steel
  check: c >= c_min + dc_dev
  unit: mm
  otherwise: {fr: Augmenter l'enrobage ou la classe du béton., en: Increase the cover or the concrete class.}
  examples:
    - {given: {exposure_class: X0, fck: 25 MPa, phi: 7 mm, cover: 20 mm}, expect: {status: pass, limit: 20 mm}}
    - at: beam.bottom_face
      given: {exposure_class: XC1, fck: 25 MPa, phi: 12 mm, c: 24 mm}
      expect: {status: fail, limit: 25 mm}
    - {given: {c_min: 15 mm, cover: 20 mm, cover_control: measured}, expect: {status: pass, limit: 20 mm}}
    - at: other_steel
      given: {exposure_class: XC1, fck: 25 MPa, cover: 25 mm, skin: PAF V, end_steel: 2HA16}
      expect: {status: fail, limit: 26 mm}

- id: ec2.cover.nominal.far_face
  clause: 4.4.1.1(2) et 4.4.1.3
  source: en
  basis: outside
  title: {fr: Enrobage du côté opposé, en: Cover to the far face}
  subject: cover
  for: steel_bed
  check: h - c - phi >= c_min + dc_dev
  unit: mm
  otherwise: {fr: Épaissir l'élément., en: Thicken the element.}
  examples:
    - {given: {c_min: 40 mm, h: 11 cm, cover: 50 mm, phi: 10 mm}, expect: {status: pass, value: 50 mm}}
    - {given: {c_min: 40 mm, h: 10 cm, cover: 50 mm, phi: 10 mm}, expect: fail}

- id: ec2.cover.nominal.measured
  clause: "4.4.1.3"
  source: en
  basis: outside
  stage: site
  title: {fr: Enrobage mesuré sur l'ouvrage, en: Cover measured on the built member}
  subject: cover
  for: covered_steel
  applies: given(measured_cover)
  check: measured_cover + c - cover >= c_min
  unit: mm
  otherwise: {fr: L'enrobage réalisé est insuffisant., en: The cover as built is too small.}
  examples:
    - {given: {cover: 25 mm, measured_cover: 15 mm, c_min: 15 mm}, expect: pass}
    - {given: {cover: 25 mm, measured_cover: 14 mm, c_min: 15 mm}, expect: fail}

- id: ec2.cover.against_ground
  clause: 4.4.1.3(4)
  source: en
  basis: outside
  title: {fr: Enrobage d'un béton coulé au contact du sol, en: Cover of concrete cast against the ground}
  subject: cover
  for: surroundings
  applies: cast_against != "formwork"
  check: cover >= (40[mm] if cast_against == "blinding" else 75[mm])
  unit: mm
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {cast_against: blinding, cover: 40 mm}, expect: {status: pass, limit: 40 mm}}
    - {given: {cast_against: soil, cover: 70 mm}, expect: {status: fail, limit: 75 mm}}

# 0 stands for a class that sets no minimum.
- id: ec2.cover.indicative_strength.table
  clause: annexe E, tableau E.1N
  source: en
  basis: outside
  title: {fr: Résistances indicatives selon l'exposition, en: Indicative strengths by exposure}
  table: {name: indicative_strengths, file: indicative_strengths.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XC3}, expect: 30 MPa}

- id: ec2.cover.indicative_strength
  clause: annexe E, tableau E.1N
  source: en
  basis: outside
  force: should
  title: {fr: Résistance indicative du béton, en: Indicative strength of the concrete}
  subject: materials
  for: surroundings
  check: fck >= max(indicative_strengths(exposure.name).fck for exposure in exposure_class)
  otherwise: {fr: Prendre une classe de béton plus élevée., en: Use a higher concrete class.}
  examples:
    - {given: {exposure_class: XC1, fck: 20 MPa}, expect: pass}
    - {given: {exposure_class: XC1 + XD3, fck: 30 MPa}, expect: {status: fail, limit: 35 MPa}}
