# Cover, spacing and minimum steel.

- id: tanking.general.types.detailed_face
  clause: Perchat 7.6.2
  source: "perchat, 7.6.2"
  title: {fr: Face soumise aux dispositions constructives du DTU, en: Face under the detailing rules of the DTU}
  for: tanking_face
  defines: {name: is_detailed, boolean: true}
  value: true
  editions:
    "2000":
      clause: ADETS ch. 7, 3.1,4 d
      source: "adets-2005, ch. 7, 3.1,4 d"
      value: is_coated or (is_inner and not follows_bael)
  examples:
    - {edition: "1987", given: {system: lined}, expect: true}
    - {edition: "2000", given: {system: lined}, expect: false}
    - {edition: "2000", at: inner_face, given: {system: relatively_watertight}, expect: true}
    - {edition: "2000", at: outer_face, given: {system: relatively_watertight}, expect: false}

- id: tanking.wall.bar_diameter
  clause: Perchat 7.6.2
  source: "perchat, 7.6.2"
  title: {fr: Diamètre minimal des armatures, en: Minimum bar diameter}
  subject: detailing
  for: tanking_bed
  applies: is_detailed and has_steel
  check: phi_min >= 6[mm]
  otherwise: {fr: Prendre des fils ou des barres plus gros., en: Use thicker wires or bars.}
  editions:
    "2000": &adets {clause: "ADETS ch. 7, 3.1,4 d", source: "adets-2005, ch. 7, 3.1,4 d"}
  examples:
    - {given: {inner: ST 15 C}, expect: pass}
    - {given: {inner: ST 10}, expect: fail}

# Any other wall or raft has BAEL's own check.
- id: tanking.wall.cover
  clause: Perchat 7.6.2
  source: "perchat, 7.6.2"
  title: {fr: Enrobage d'une paroi moulée, en: Cover of a diaphragm wall}
  subject: cover
  for: tanking_face
  applies: has_steel and part == "diaphragm_wall"
  check: c >= c_min + 3[cm]
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  editions: {"2000": *adets}
  examples:
    - {given: {c: 4 cm, environment_inner: indoor}, expect: {status: pass, limit: 4.0 cm}}
    - {at: outer_face, given: {c: 5.9 cm, environment: liquid, fc28: 30 MPa}, expect: {status: fail, limit: 6.0 cm}}
    - {given: {part: wall}, expect: not_applicable}

- id: tanking.wall.coated_face_cover
  since: "2000"
  clause: ADETS ch. 7, 3.1,4 d
  source: "adets-2005, ch. 7, 3.1,4 d"
  title: {fr: Enrobage de la face intérieure, en: Cover of the inner face}
  subject: cover
  for: tanking_face
  applies: is_inner and is_detailed and has_steel
  check: 3[cm] <= c <= 5[cm]
  otherwise: {fr: Placer la nappe entre 3 et 5 cm du parement., en: Set the mat between 3 and 5 cm from the face.}
  examples:
    - {given: {c: 3 cm}, expect: pass}
    - {given: {c: 5 cm}, expect: pass}
    - {given: {c: 2.9 cm}, expect: fail}
    - {given: {c: 5.1 cm}, expect: fail}

- id: tanking.wall.bar_spacing
  clause: Perchat 7.6.2
  source: "perchat, 7.6.2"
  title: {fr: Distance libre entre les armatures, en: Clear distance between the bars}
  subject: spacing
  for: tanking_bed
  applies: is_detailed and has_steel
  check: spacing - phi_min <= min(33[cm] if is_main else 45[cm], 1.5 * h)
  unit: cm
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  editions: {"2000": *adets}
  examples:
    - {given: {inner: HA10 e=34cm, h: 40 cm, is_main: true}, expect: {status: pass, limit: 33.0 cm}}
    - {given: {inner: HA10 e=47cm, h: 40 cm, is_main: false}, expect: {status: fail, limit: 45.0 cm}}
    - {given: {inner: HA10 e=32cm, h: 20 cm, is_main: false}, expect: {status: fail, limit: 30.0 cm}}

# "5 h0 ≤ 2 cm²/m" caps what is asked, not what is provided.
- id: tanking.wall.min_steel.per_face
  clause: Perchat 7.6.2
  source: "perchat, 7.6.2"
  title: {fr: Armatures minimales par face, en: Minimum steel on each face}
  subject: minimum_steel
  for: tanking_bed
  applies: is_inner or is_stretched
  check: A >= (min(0.0005 * b * h, 2[cm2/m]) if shrinkage_precautions else min(0.001 * b * h, 4[cm2/m]))
  unit: cm2/m
  otherwise: &add_steel {fr: Augmenter la section d'acier., en: Add steel.}
  editions: {"2000": {removed: true}}
  examples:
    - {given: {A: 3 cm2/m, h: 30 cm}, expect: {status: pass, limit: 3.00 cm2/m}}
    - {given: {A: 3.9 cm2/m, h: 60 cm}, expect: {status: fail, limit: 4.00 cm2/m}}
    - {given: {A: 1.5 cm2/m, h: 30 cm, shrinkage_precautions: true}, expect: {status: pass, limit: 1.50 cm2/m}}
    - {given: {A: 1.9 cm2/m, h: 60 cm, shrinkage_precautions: true}, expect: {status: fail, limit: 2.00 cm2/m}}
    - at: outer_face.x
      given:
        {part: raft, system: coated, water: water_table, underside: 0 m, EB: 0 m, EH: 1 m, highest_water: 2 m,
         analysed_level: 2 m, h: 30 cm, cover: 3 cm, fc28: 25 MPa, fe: 500 MPa, inner: HA10 e=15cm, outer: HA20 e=15cm,
         direction: x, positive_face: inner, M_w: 40 kN.m/m, M_G: 5 kN.m/m, tension_G: -10 kN/m}
      expect: not_applicable

# Read as both faces together: the source goes on to single out one face, and its first case is twice that of 1987.
- id: tanking.wall.min_steel
  since: "2000"
  clause: ADETS ch. 7, 3.1,4 d
  source: "adets-2005, ch. 7, 3.1,4 d"
  unconfirmed: true
  title: {fr: Armatures minimales des deux faces, en: Minimum steel of both faces}
  subject: minimum_steel
  for: tanking_direction
  applies: not follows_bael
  check: A >= (min(0.001 * b * h, 4[cm2/m]) if shrinkage_precautions else 0.0025 * b * h)
  unit: cm2/m
  otherwise: *add_steel
  examples:
    - {given: {A: 14.9 cm2/m, h: 60 cm}, expect: {status: fail, limit: 15.0 cm2/m}}
    - {given: {A: 3 cm2/m, h: 30 cm, shrinkage_precautions: true}, expect: {status: pass, limit: 3.00 cm2/m}}
    - {given: {A: 4 cm2/m, h: 60 cm, shrinkage_precautions: true}, expect: {status: pass, limit: 4.00 cm2/m}}

# The source states it where precautions are taken. Without them it is asked all the more.
- id: tanking.wall.min_steel.inner_face
  since: "2000"
  clause: ADETS ch. 7, 3.1,4 d
  source: "adets-2005, ch. 7, 3.1,4 d"
  title: {fr: Armatures minimales de la face intérieure, en: Minimum steel of the inner face}
  subject: minimum_steel
  for: tanking_face
  applies: is_inner and is_detailed
  check: (min(x.A, y.A) if is_raft else max(x.A, y.A)) >= 1[cm2/m]
  unit: cm2/m
  otherwise: *add_steel
  examples:
    - {given: {part: wall, inner_x: HA6 e=28cm, inner_y: none}, expect: pass}
    - {given: {part: raft, inner_x: HA6 e=28cm, inner_y: HA6 e=29cm}, expect: fail}
