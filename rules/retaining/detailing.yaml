# Cover, spacing and secondary steel. The least diameter of the main steel is `bael.cracking.minimum_diameter`.

# A face against the ground is never in a closed room, whatever the other face looks onto.
- id: retaining.detailing.earth_face
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage des faces au contact du sol, en: Cover of the faces against the ground}
  subject: cover
  for: retaining_wall
  applies: environment == "indoor"
  check: min(cover, toe.face_cover) >= covers("weather").cover
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {environment: indoor, cover: 3 cm}, expect: pass}
    - {given: {environment: indoor, cover: 3 cm, cover_footing: 2.9 cm}, expect: {status: fail, limit: 3.0 cm}}

- id: retaining.detailing.earth_face.cracking
  document: ADETS 2005
  clause: ch. 5, 4.2,1
  source: "adets-2005, ch. 5, 4.2,1"
  force: should
  title: {fr: Fissuration usuelle d'un mur de soutènement, en: Usual cracking class of a retaining wall}
  subject: cracking
  for: retaining_wall
  check: cracking >= "detrimental"
  otherwise: {fr: Vérifier que le marché admet cette fissuration., en: Check that the contract allows this class.}
  examples:
    - {given: {cracking: FP}, expect: pass}
    - {given: {cracking: FPP}, expect: fail}

- id: retaining.detailing.top_of_stem
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Aciers et enrobages logés en tête du voile, en: Steel and cover that fit at the top of the stem}
  subject: cover
  for: retaining_wall
  check: e0 >= 2 * cover + stem.s6.phi + (front.phi if front.has_steel else 0)
  otherwise: {fr: Épaissir la tête du voile., en: Thicken the top of the stem.}
  examples:
    - {given: &top {e0: 12 cm, cover: 5 cm, stem_back: HA12 e=20cm}, expect: {status: pass, limit: 11.2 cm}}
    - {given: {<<: *top, stem_front: HA10 e=20cm}, expect: fail}

# The ADETS handbook gives no limit for cracking above a thickness of 40 cm. Perchat has only the 30 cm.
- id: retaining.detailing.spacing
  document: ADETS 2005
  clause: ch. 5, 4.4,2
  source: "adets-2005, ch. 5, 4.4,2 et 4.5,1"
  title: {fr: Espacement des armatures dans les deux sens, en: Spacing of the bars in both directions}
  subject: spacing
  for: retaining_mat
  applies: has_steel
  let:
    s_lim:
      value: >-
        30[cm] if cracking == "not_detrimental" or h_min > 40[cm] or method == "perchat"
        else min(25[cm], 2 * h_min) if cracking == "detrimental" else min(20[cm], 1.5 * h_min)
      unit: cm
  check: max(sheet.main.spacing, s_across) <= s_lim
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {at: s1, given: &bars {cracking: FP, e0: 20 cm, stem_back: HA16 e=25cm}, expect: {status: pass, limit: 25.0 cm}}
    - {at: s1, given: {<<: *bars, stem_back_horizontal: HA10 e=26cm}, expect: fail}
    - {at: s1, given: {<<: *bars, stem_back: ST 50, e0: 40 cm}, expect: fail}
    - {at: s1, given: {<<: *bars, stem_back: ST 50, e0: 41 cm}, expect: {status: pass, limit: 30.0 cm}}
    - {at: s1, given: {<<: *bars, cracking: FPP}, expect: {status: pass, limit: 30.0 cm}}
    - {at: s1, given: {<<: *bars, e0: 12 cm}, expect: {status: fail, limit: 24.0 cm}}
    - {at: s1, given: {<<: *bars, cracking: FTP}, expect: {status: fail, limit: 20.0 cm}}
    - {at: s1, given: {<<: *bars, cracking: FTP, e0: 12 cm}, expect: {status: fail, limit: 18.0 cm}}

- id: retaining.detailing.stem_back_horizontal
  document: ADETS 2005
  clause: ch. 5, 4.4,2, formule 5.18
  source: "adets-2005, ch. 5, 4.4,2"
  force: should
  title: {fr: Aciers horizontaux côté terre, en: Horizontal steel of the earth face}
  subject: minimum_steel
  for: retaining_wall
  check: min(stem.s1.A_across, stem.s4.A_across, stem.s5.A_across, stem.s6.A_across) >= 0.10[cm2/m] * e1 / 1[cm]
  unit: cm2/m
  otherwise: {fr: Ajouter des aciers horizontaux sur toute la hauteur., en: Add horizontal steel over the full height.}
  examples:
    - {given: {e1: 35 cm, stem_back: ST 40 C}, expect: {status: pass, limit: 3.50 cm2/m}}
    - {given: {e1: 35 cm, stem_back: ST 40 C, stem_back_s6: ST 25 C}, expect: fail}
    - {given: {e1: 35 cm, stem_back: HA16 e=10cm, stem_back_horizontal: HA8 e=15cm}, expect: fail}

- id: retaining.detailing.stem_front_skin
  document: ADETS 2005
  clause: ch. 5, 4.4,2
  source: "adets-2005, ch. 5, 4.4,2"
  force: should
  title: {fr: Armatures de peau verticales de la face vue, en: Vertical skin steel of the exposed face}
  subject: minimum_steel
  for: retaining_wall
  applies: H > 4[m]
  check: (stem_front.main.A if front.has_steel else 0[cm2/m]) >= 0.10[cm2/m] * e1 / 1[cm]
  unit: cm2/m
  otherwise: &skin {fr: Armer la face vue., en: Reinforce the exposed face.}
  examples:
    - {given: {H: 4.1 m, e1: 35 cm, stem_front: ST 35}, expect: {status: pass, limit: 3.50 cm2/m}}
    - {given: {H: 4.1 m, e1: 35 cm}, expect: fail}
    - {given: {H: 4 m}, expect: not_applicable}

- id: retaining.detailing.stem_front_skin.horizontal
  document: ADETS 2005
  clause: ch. 5, 4.4,2
  source: "adets-2005, ch. 5, 4.4,2"
  force: should
  title: {fr: Armatures de peau horizontales de la face vue, en: Horizontal skin steel of the exposed face}
  subject: minimum_steel
  for: retaining_wall
  applies: H > 4[m]
  check: front.A_across >= 0.075[cm2/m] * e1 / 1[cm]
  otherwise: *skin
  examples:
    - {given: {H: 4.1 m, e1: 34 cm, stem_front: ST 25 C}, expect: pass}
    - {given: {H: 4.1 m, e1: 35 cm, stem_front: ST 25 C}, expect: {status: fail, limit: 2.625 cm2/m}}
    - {given: {H: 4 m}, expect: not_applicable}

- id: retaining.detailing.footing_distribution
  document: ADETS 2005
  clause: ch. 5, 4.4,2
  source: "adets-2005, ch. 5, 4.4,2"
  force: should
  title: {fr: Aciers de répartition de la semelle, en: Distribution steel of the footing}
  subject: minimum_steel
  for: retaining_footing_section
  check: A_across >= 0.10[cm2/m] * h / 1[cm]
  otherwise: {fr: Ajouter des aciers filants., en: Add longitudinal steel.}
  examples:
    - {at: toe, given: {b1: 1 m, e2: 38 cm, toe_bottom: ST 40 C}, expect: {status: pass, limit: 3.80 cm2/m}}
    - {at: toe, given: {b1: 1 m, e2: 39 cm, toe_bottom: ST 40 C}, expect: fail}

- id: retaining.detailing.top_tie
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 4.4,2 ; 5.4.3
  source: "perchat, 5.4.3"
  stage: drawings
  force: should
  title: {fr: Chaînage en tête du voile, en: Tie at the top of the stem}
  subject: detailing
  for: retaining_wall
  misprint:
    fr: >-
      Le guide ADETS donne 3,85 cm²/m pour section d'un chaînage fait de 0,80 m de ST 40 C. Cette bande contient 0,80 ×
      3,85 = 3,08 cm², valeur retenue pour sa méthode.
    en: >-
      The ADETS handbook gives 3.85 cm²/m as the area of a tie made of 0.80 m of ST 40 C. That strip holds 0.80 × 3.85 =
      3.08 cm², which is taken for its method.
  applies: method != "perchat" or not top_rib
  check: top_tie >= (3.08[cm2] if method == "adets" or top_rib else 4[cm2])
  otherwise: {fr: Renforcer le chaînage., en: Add steel to the tie.}
  examples:
    - {given: {top_tie: 4 cm2}, expect: {status: pass, limit: 4.00 cm2}}
    - {given: {top_tie: 3.9 cm2}, expect: fail}
    - {given: {top_tie: 3.1 cm2, method: adets}, expect: {status: pass, limit: 3.08 cm2}}
    - {given: {top_rib: true, method: perchat}, expect: not_applicable}

- id: retaining.detailing.wire_ratio
  document: NF A 35-016
  clause: 6.2.5.4
  source: "adets-2005, ch. 5, 4.5,1"
  stage: drawings
  title: {fr: Fils compatibles d'un panneau sur devis, en: Matching wires of a made-to-order sheet}
  subject: detailing
  for: retaining_mat
  applies: made_to_order and has_steel and has_bars_across
  check: min(sheet.main.phi_min, across.main.phi_min) >= 0.6 * max(sheet.main.phi, across.main.phi)
  otherwise: {fr: Grossir les fils les plus fins., en: Thicken the thinner wires.}
  examples:
    - at: s1
      given: &sheet {made_to_order: true, stem_back: HA16 e=15cm, stem_back_horizontal: HA10 e=20cm}
      expect: {status: pass, limit: 9.6 mm}
    - {at: s1, given: {<<: *sheet, stem_back_horizontal: HA9 e=15cm}, expect: fail}

- id: retaining.detailing.curtailment
  document: ADETS 2005
  clause: ch. 5, 4.4,3 et 4.5,1
  source: "adets-2005, ch. 5, 4.4,3 et 4.5,1"
  stage: drawings
  title: {fr: "Arrêts de barres, attentes et chaises", en: "Curtailment, starter bars and chairs"}
  subject: anchorage
  for: retaining_wall
  manual:
    fr: >-
      Confirmer que les aciers en place, mis en charge sur leur longueur d'ancrage, enveloppent la courbe des sections
      nécessaires décalée vers le haut de 0,8 fois l'épaisseur ; que les attentes sont ancrées dans la semelle et
      protégées ; que des chaises portent la nappe supérieure de la semelle.
    en: >-
      Confirm that the steel provided, built up over its anchorage length, envelops the curve of required areas shifted
      upwards by 0.8 times the thickness; that the starter bars are anchored in the footing and capped; and that chairs
      carry the top steel of the footing.

# Where the base steel does not run to the top, the four sections do not show that it stops high enough.
- id: retaining.detailing.curtailment.stopped_bars
  document: ADETS 2005
  clause: ch. 5, 4.5,1
  source: "adets-2005, ch. 5, 4.5,1"
  title: {fr: Hauteur des arrêts de barres du voile, en: Height at which the bars of the stem stop}
  subject: anchorage
  for: retaining_upper_section
  applies: given(own_sheet)
  manual:
    fr: >-
      Confirmer que les aciers de la section du dessous montent jusqu'où ceux-ci suffisent, plus 0,8 fois l'épaisseur
      et leur longueur d'ancrage.
    en: >-
      Confirm that the steel of the section below runs up to where this steel is enough, plus 0.8 times the thickness
      and its anchorage length.
