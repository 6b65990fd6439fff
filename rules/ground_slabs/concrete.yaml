# The thickness of the slab and its concrete.

- id: ground_slabs.slab.min_thickness
  since: "2005"
  clause: via ADETS ch. 6, 1.3,1
  source: "adets-2005, ch. 6, 1.3,1"
  subject: thickness
  title: {fr: Épaisseur minimale, en: Minimum thickness}
  for: ground_slab
  check: h >= (15[cm] if slab_class == "part_1" else 13[cm] if slab_class == "part_2" else 12[cm])
  otherwise: {fr: Épaissir le dallage., en: Thicken the slab.}
  examples:
    - {given: {premises: house, h: 12 cm}, expect: pass}
    - {given: {slab_class: part_2, h: 12 cm}, expect: {status: fail, limit: 13 cm}}
    - {given: {premises: industrial, h: 14 cm}, expect: {status: fail, limit: 15 cm}}

- id: ground_slabs.concrete.min_strength
  since: "2005"
  clause: via ADETS ch. 6, 1.3,2
  source: "adets-2005, ch. 6, 1.3,2"
  subject: materials
  title: {fr: Résistance minimale du béton, en: Minimum strength of the concrete}
  for: ground_slab
  check: fc28 >= 25[MPa] if slab_class != "part_3" else fc28 >= 20[MPa] or (prescribed_mix and cement >= 400[kg/m3])
  otherwise: {fr: Prendre un béton plus résistant., en: Use a stronger concrete.}
  examples:
    - {given: {premises: house, concrete: C20/25}, expect: pass}
    - {given: {premises: house, concrete: C16/20, prescribed_mix: true, cement: 400 kg/m3}, expect: pass}
    - {given: {premises: industrial, concrete: C20/25}, expect: fail}
    - {given: {premises: industrial, concrete: C25/30}, expect: pass}
    - {given: {premises: house, concrete: C16/20, prescribed_mix: true, cement: 390 kg/m3}, expect: fail}

- id: ground_slabs.concrete.min_strength.range
  document: BAEL 91
  clause: A.2.1,12
  source: "adets-2005, ch. 1, 2.1,1 b"
  subject: materials
  title: {fr: Bétons auxquels les formules du BAEL s'appliquent, en: Concretes for which the BAEL formulas hold}
  for: ground_slab
  scope: fc28 <= 60[MPa]
  guards: [fc28]
  examples:
    - {given: {fc28: 60 MPa}, expect: {status: pass, limit: 60 MPa}}
    - {given: {concrete: C70/85}, expect: out_of_scope}

- id: ground_slabs.concrete.min_cement.table
  since: "2005"
  clause: via ADETS ch. 6, 1.3,2
  source: "adets-2005, ch. 6, 1.3,2"
  title: {fr: Dosage et rapport E/C selon la classe du ciment, en: Content and water/cement ratio by cement class}
  table:
    name: ground_mixes
    file: mix.csv
    axes: {cement_class: key}
    categories: {cement_class: ground_cement_class}
  examples:
    - {given: {cement_class: "42.5"}, expect: {cement: 320 kg/m3, water_cement: 0.54}}

# The 1990 text recommends 300 kg/m3, although its table marks 275 kg/m3 as the minimum.
- id: ground_slabs.concrete.min_cement
  clause: via C 2 315, 4.3.2 a
  source: "perchat, 4.3.2 a"
  force: should
  stage: site
  subject: materials
  title: {fr: Dosage minimal en ciment, en: Minimum cement content}
  for: ground_slab
  check: cement >= 300[kg/m3]
  otherwise: {fr: Augmenter le dosage., en: Add cement.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,2
      source: "adets-2005, ch. 6, 1.3,2"
      force: shall
      applies: slab_class != "part_3" or prescribed_mix
      check: >-
        cement >= (400[kg/m3] if slab_class == "part_3"
        else ground_mixes(cement_class).cement if slab_class == "part_1" or wearing_layer else 280[kg/m3])
  examples:
    - {edition: "1990", given: {cement: 300 kg/m3}, expect: pass}
    - {edition: "1990", given: {cement: 280 kg/m3}, expect: fail}
    - {edition: "2005", given: {slab_class: part_2, wearing_layer: false, cement: 280 kg/m3}, expect: pass}
    - {edition: "2005", given: {slab_class: part_1, cement_class: "32.5", cement: 340 kg/m3}, expect: {status: fail, limit: 350 kg/m3}}
    - {edition: "2005", given: {slab_class: part_3, prescribed_mix: true, cement: 350 kg/m3}, expect: fail}
    - {edition: "2005", given: {slab_class: part_3, prescribed_mix: true, cement: 400 kg/m3}, expect: pass}

- id: ground_slabs.concrete.max_water_cement
  since: "2005"
  clause: via ADETS ch. 6, 1.3,2
  source: "adets-2005, ch. 6, 1.3,2"
  stage: site
  subject: materials
  title: {fr: Rapport E/C maximal, en: Maximum water/cement ratio}
  for: ground_slab
  applies: slab_class != "part_3"
  check: water_cement <= (ground_mixes(cement_class).water_cement if slab_class == "part_1" or wearing_layer else 0.60)
  otherwise: {fr: Réduire l'eau de gâchage., en: Use less water.}
  examples:
    - {given: {slab_class: part_2, wearing_layer: false, water_cement: 0.60}, expect: {status: pass, limit: 0.60}}
    - {given: {slab_class: part_2, wearing_layer: true, cement_class: "42.5", water_cement: 0.55}, expect: fail}

- id: ground_slabs.concrete.slump
  clause: via C 2 315, 4.3.2 a
  source: "perchat, 4.3.2 a"
  force: should
  stage: site
  subject: materials
  title: {fr: Consistance du béton, en: Consistence of the concrete}
  for: ground_slab
  check: slump >= 9[cm] and (slump <= 12[cm] or pumped)
  otherwise: {fr: Corriger la consistance., en: Correct the consistence.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.1
      source: "adets-2005, ch. 6, 2.1"
      force: shall
      applies: not vibrated
      check: slump >= 16[cm] and not water_added
      otherwise:
        fr: Vibrer le béton, ou le fluidifier par un plastifiant, jamais par de l'eau.
        en: Vibrate the concrete, or make it flow with a plasticiser, never with water.
  examples:
    - {edition: "1990", given: {slump: 9 cm}, expect: pass}
    - {edition: "1990", given: {slump: 13 cm}, expect: fail}
    - {edition: "1990", given: {slump: 8 cm}, expect: fail}
    - {edition: "2005", given: {vibrated: false, slump: 16 cm, water_added: false}, expect: pass}
    - {edition: "2005", given: {vibrated: false, slump: 10 cm}, expect: fail}

- id: ground_slabs.concrete.placing_temperature
  since: "2005"
  clause: via ADETS ch. 6, 2.1
  source: "adets-2005, ch. 6, 2.1"
  stage: site
  subject: materials
  title: {fr: Température au coulage, en: Temperature at placing}
  for: ground_slab
  check: air_temperature >= 3[degC] and not frozen_support
  otherwise: {fr: Reporter le coulage., en: Put off the pour.}
  examples:
    - {given: {air_temperature: 3 degC, frozen_support: false}, expect: pass}
    - {given: {air_temperature: -2 degC}, expect: fail}
    - {given: {air_temperature: 8 degC, frozen_support: true}, expect: fail}

# No interpolation is given: a strength between two rows takes the lower one.
- id: ground_slabs.concrete.tensile_strengths
  clause: via C 2 315, 4.3.2 a, tableau 4
  source: "perchat, 4.3.2 a, tableau 4"
  title: {fr: Résistances du béton à la traction, en: Tensile strengths of the concrete}
  table: {name: ground_strengths, file: tensile_strength.csv, axes: {fc28: down}}
  editions: {"2005": {removed: true}}
  examples:
    - {given: {fc28: 25 MPa}, expect: {sigma_R: 3.7 MPa, sigma_N: 2.2 MPa}}
    - {given: {fc28: 16 MPa}, expect: out_of_scope}
    - given: {fc28: 22 MPa}
      expect: {sigma_split: 2.75 MPa, sigma_CAR: 1.9 MPa, sigma_N_comp: 25 MPa, cement: 325 kg/m3}

- id: ground_slabs.slab.finish
  clause: via C 2 315, 4.3.3
  source: "perchat, 4.3.3"
  stage: site
  subject: detailing
  title: {fr: Cure et finition, en: Curing and finish}
  for: ground_slab
  manual:
    fr: >-
      Confirmer que le béton est vibré, taloché et soigneusement curé, et que la finition convient à l'usage
      (couramment, saupoudrage à 60 % de granulats durs, ou micromortier de 5 à 10 mm).
    en: >-
      Confirm that the concrete is vibrated, floated and carefully cured, and that the finish suits the use (usually a
      dry shake of 60 % hard aggregate, or 5 to 10 mm of micro-mortar).
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.4, 2.1 et 2.2
      source: "adets-2005, ch. 6, 1.4, 2.1 et 2.2"
      manual:
        fr: >-
          Confirmer la cure, le serrage du béton le long des joints de construction, et un état de surface adapté au
          revêtement (brut de règle sous un scellé adhérent ou une chape, lissé sous une couche d'usure, un collé ou un
          isolant). Une couche d'usure est posée à l'abri, en granulats aussi durs que ceux du béton (couramment 3 à 8
          kg/m² à sec, 10 à 60 kg/m² en coulis).
        en: >-
          Confirm the curing, the compaction along construction joints, and a finish that suits the covering (screeded
          under a bonded bed or a screed, power-floated under a wearing layer, a glued covering or insulation). A
          wearing layer is laid under cover, with aggregate as hard as that of the concrete (usually 3 to 8 kg/m² dry,
          10 to 60 kg/m² as slurry).
