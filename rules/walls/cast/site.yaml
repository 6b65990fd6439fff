# The concrete, the finish and the tolerances of a cast wall.

- id: walls.cast.cement_content
  clause: béton
  source: "adets-2005, ch. 4, 2.3,2"
  stage: site
  title: {fr: Dosage en ciment d'un mur, en: Cement content of a wall}
  subject: materials
  for: wall
  check: cement >= (350[kg/m3] if environment == "marine" else 300[kg/m3])
  otherwise: {fr: Augmenter le dosage., en: Raise the cement content.}
  examples:
    - {given: {environment: weather, cement: 300 kg/m3}, expect: {status: pass, limit: 300 kg/m3}}
    - {given: {environment: marine, cement: 349 kg/m3}, expect: {status: fail, limit: 350 kg/m3}}

- id: walls.cast.slump
  clause: béton
  source: "adets-2005, ch. 4, 2.3,2"
  stage: site
  title: {fr: Affaissement du béton, en: Slump of the concrete}
  subject: materials
  for: wall
  check: 8[cm] <= slump <= 16[cm]
  otherwise: {fr: Corriger la consistance., en: Correct the consistency.}
  examples:
    - {given: {slump: 8 cm}, expect: pass}
    - {given: {slump: 16 cm}, expect: pass}
    - {given: {slump: 7.9 cm}, expect: fail}
    - {given: {slump: 16.1 cm}, expect: fail}

# The cell on appearance is read as spanning the ordinary and the standard rows.
- id: walls.cast.surface_finish
  clause: parements
  source: "adets-2005, ch. 4, 2.3,3, tableau 4.2"
  title: {fr: Défauts admis selon le parement, en: Defects allowed by class of finish}
  table: {name: wall_finishes, file: surface_finish.csv, axes: {finish: key}, categories: {finish: wall_finish}}
  examples:
    - {given: {finish: ordinary}, expect: {under_2m: 15 mm, under_20cm: 6 mm, bubbles: 25 %}}
    - {given: {finish: standard}, expect: {under_2m: 7 mm, under_20cm: 2 mm, bubbles: 25 %}}
    - {given: {finish: fine}, expect: {under_2m: 5 mm, under_20cm: 2 mm, bubbles: 10 %}}

- id: walls.cast.surface_finish.flatness
  clause: parements
  source: "adets-2005, ch. 4, 2.3,3, tableau 4.2"
  stage: site
  title: {fr: Planéité du parement, en: Flatness of the face}
  subject: wall_works
  for: wall_survey
  applies: wall_finish != "elementary"
  check: gap_2m <= wall_finishes(wall_finish).under_2m and gap_20cm <= wall_finishes(wall_finish).under_20cm
  otherwise: &make_good {fr: Reprendre le parement., en: Make good the face.}
  examples:
    - {given: {wall_finish: standard, gap_2m: 7 mm, gap_20cm: 2 mm}, expect: pass}
    - {given: {wall_finish: fine, gap_2m: 5.1 mm, gap_20cm: 2 mm}, expect: fail}
    - {given: {wall_finish: ordinary, gap_2m: 7 mm, gap_20cm: 6.1 mm}, expect: fail}

- id: walls.cast.surface_finish.blowholes
  clause: parements
  source: "adets-2005, ch. 4, 2.3,3, tableau 4.2"
  stage: site
  title: {fr: Bullage du parement, en: Blowholes in the face}
  subject: wall_works
  for: wall_survey
  applies: wall_finish != "elementary"
  check: bubbles <= wall_finishes(wall_finish).bubbles and blowhole_area < 3[cm2] and blowhole_depth < 5[mm]
  otherwise: *make_good
  examples:
    - {given: {wall_finish: fine, bubbles: 10 %, blowhole_area: 2.9 cm2, blowhole_depth: 4.9 mm}, expect: pass}
    - {given: {wall_finish: fine, bubbles: 11 %, blowhole_area: 1 cm2, blowhole_depth: 1 mm}, expect: fail}
    - {given: {wall_finish: fine, bubbles: 5 %, blowhole_area: 3 cm2, blowhole_depth: 1 mm}, expect: fail}
    - {given: {wall_finish: fine, bubbles: 5 %, blowhole_area: 1 cm2, blowhole_depth: 5 mm}, expect: fail}

- id: walls.cast.surface_finish.appearance
  clause: parements
  source: "adets-2005, ch. 4, 2.3,3, tableau 4.2"
  stage: site
  title: {fr: Aspect du parement, en: Appearance of the face}
  subject: wall_works
  for: wall
  applies: wall_finish != "elementary"
  manual:
    fr: "Confirmer que le parement est régulier : ni nid de cailloux, ni balèvre, ni arête ébréchée."
    en: "Confirm that the face is even: no honeycombing, fins or broken edges."

- id: walls.cast.tolerance_dimensions
  clause: tolérances
  source: "adets-2005, ch. 4, 2.3,3"
  stage: site
  title: {fr: Tolérances d'implantation et d'épaisseur, en: Tolerances on position and thickness}
  subject: wall_works
  for: wall_survey
  check: abs(distance_error) <= 2[cm] and abs(thickness_error) <= 1[cm]
  otherwise: &as_built
    fr: Reprendre le mur, ou le justifier avec ses cotes réelles.
    en: Rebuild the wall, or check it with its real dimensions.
  examples:
    - {given: {distance_error: -20 mm, thickness_error: 10 mm}, expect: pass}
    - {given: {distance_error: -21 mm, thickness_error: 0 mm}, expect: fail}
    - {given: {distance_error: 0 mm, thickness_error: -10.5 mm}, expect: fail}

- id: walls.cast.tolerance_axis_offset
  clause: "3.3"
  source: "adets-2005, ch. 4, 2.3,3"
  stage: site
  title: {fr: Décalage des axes de murs superposés, en: Offset of the axes of stacked walls}
  subject: wall_works
  for: wall_survey
  check: abs(axis_offset) <= min(min(h, stacked_h) / 15, 3[cm])
  otherwise: *as_built
  examples:
    - {given: {axis_offset: 10 mm, h: 20 cm, stacked_h: 15 cm}, expect: {status: pass, limit: 10.0 mm}}
    - {given: {axis_offset: -31 mm, h: 50 cm, stacked_h: 60 cm}, expect: {status: fail, limit: 30.0 mm}}

- id: walls.cast.tolerance_face_offset
  clause: tolérances
  source: "adets-2005, ch. 4, 2.3,3"
  stage: site
  title: {fr: Décalage des parements à un plancher, en: Offset of the faces at a floor}
  subject: wall_works
  for: wall_survey
  check: abs(face_offset) <= 2[cm]
  otherwise: *as_built
  examples:
    - {given: {face_offset: 20 mm}, expect: pass}
    - {given: {face_offset: -21 mm}, expect: fail}

- id: walls.cast.tolerance_cumulative
  clause: "3.3"
  source: "adets-2005, ch. 4, 2.3,3"
  stage: site
  title: {fr: Écart cumulé sur la hauteur, en: Cumulative error over the height}
  subject: wall_works
  for: wall_survey
  check: abs(drift) <= 6[cm]
  otherwise: *as_built
  examples:
    - {given: {drift: 60 mm}, expect: pass}
    - {given: {drift: -61 mm}, expect: fail}

- id: walls.cast.tolerance_plumb
  clause: tolérances
  source: "adets-2005, ch. 4, 2.3,3"
  stage: site
  title: {fr: Verticalité sur un étage, en: Plumb over one storey}
  subject: wall_works
  for: wall_survey
  check: abs(out_of_plumb) <= 2[cm]
  otherwise: *as_built
  examples:
    - {given: {out_of_plumb: 20 mm}, expect: pass}
    - {given: {out_of_plumb: -21 mm}, expect: fail}

- id: walls.cast.site_practice
  document: DTU 23.1, CCTG Fascicule 65A
  clause: coffrages et armatures
  source: "adets-2005, ch. 4, 2.3,3 et 2.3,4"
  stage: site
  title: {fr: Coffrage et maintien des armatures, en: Formwork and fixing of the steel}
  subject: wall_works
  for: wall
  manual:
    fr: >-
      Confirmer : banches et étais assez rigides pour le coulage et le serrage, joints qui retiennent la laitance,
      postes de travail protégés, armatures raidies et calées, attentes rendues inoffensives.
    en: >-
      Confirm: forms and props stiff enough for placing and compaction, joints that hold the grout, safe working
      platforms, steel stiffened and held by spacers, starter bars made harmless.
