# The steel that every wall has whatever its loads: ties, trimmers and starters. Areas are for fe = 500 MPa, but for the
# floor tie.

# The DTU allows the areas to shrink by 400 / fe for a stronger steel. Both handbooks leave them whole, as here.
- id: walls.cast.floor_tie.area
  clause: "4.1.1"
  source: "adets-2005, ch. 4, 5.2,1"
  title: {fr: Section minimale du chaînage, en: Minimum area of the tie}
  for: wall
  defines: {name: CH, unit: cm2}
  let:
    A_0:
      value: 1.5[cm2] if wall_role in ("gable", "facade", "against_earth") else 0.28[cm2/m] * floor_width
      unit: cm2
  value: A_0 * max(1, 400[MPa] / fe)
  examples:
    - {given: {wall_role: inner, floor_width: 4.9 m, fe: 500 MPa}, expect: 1.372 cm2}
    - {given: {wall_role: gable, floor_width: 8 m, fe: 500 MPa}, expect: 1.50 cm2}
    - {given: {wall_role: against_earth, fe: 235 MPa}, expect: 2.55 cm2}

- id: walls.cast.floor_tie
  clause: "4.1.1"
  source: "adets-2005, ch. 4, 5.2,1"
  stage: drawings
  title: {fr: Chaînage horizontal (CH), en: Horizontal tie (CH)}
  subject: minimum_steel
  for: wall
  check: floor_tie.A + floor_tie_mesh >= CH
  unit: cm2
  otherwise:
    fr: Renforcer le chaînage. En B500, le DTU admet 20 % de moins ; cette réduction n'est pas prise ici.
    en: Strengthen the tie. In B500 the DTU accepts 20 % less; that reduction is not taken here.
  examples:
    - {given: {CH: 1.5 cm2, floor_tie: 2HA10}, expect: {status: pass, value: 1.57 cm2}}
    - {given: {CH: 1.5 cm2, floor_tie: 2HA8, floor_tie_mesh: 0.49 cm2}, expect: fail}

# That the band needs a solid slab is in the DTU, and in neither handbook.
- id: walls.cast.floor_tie_position
  clause: "4.1.1"
  source: "adets-2005, ch. 4, 5.2,1"
  stage: drawings
  title: {fr: Position du chaînage, en: Position of the tie}
  subject: detailing
  for: wall
  check: floor_tie_offset <= (4 * floor_thickness if floor_tie_offset > 0 and solid_floor else 0[cm])
  otherwise: {fr: Ne compter que les aciers proches du mur., en: Count only the steel near the wall.}
  examples:
    - {given: {floor_tie_offset: 0 cm}, expect: pass}
    - given: {floor_tie_offset: 81 cm, solid_floor: true, floor_thickness: 20 cm}
      expect: {status: fail, limit: 80 cm}
    - {given: {floor_tie_offset: 10 cm, solid_floor: false}, expect: fail}

- id: walls.cast.floor_tie_position.anchorage
  clause: "4.1.1"
  source: "adets-2005, ch. 4, 5.2,1 à 5.2,3"
  stage: drawings
  title: {fr: Ancrage des chaînages et des renforts, en: Anchorage of the ties and trimmers}
  subject: anchorage
  for: wall
  manual:
    fr: >-
      Confirmer que le chaînage est continu et ancré aux abouts, que les renforts sont ancrés au-delà des baies et que,
      sous une terrasse, les barres d'extrémité montent du plancher bas et se retournent dans la dalle.
    en: >-
      Confirm that the tie is continuous and anchored at the ends, that trimmers are anchored past the openings and
      that, under a flat roof, the end bars rise from the floor below and turn into the slab.

- id: walls.cast.top_storey_end_steel
  clause: étage sous terrasse
  source: "adets-2005, ch. 4, 5.2,2 et 5.2,3 a"
  stage: drawings
  title: {fr: Renfort vertical d'extrémité (CV), en: Vertical bars at the ends (CV)}
  subject: minimum_steel
  for: wall
  applies: top_storey
  check: end_steel.A >= 1.2[cm2] * 500[MPa] / fe
  unit: cm2
  otherwise: &more {fr: Augmenter la section de ce renfort., en: Add to these bars.}
  examples:
    - {given: {top_storey: true, end_steel: 3HA8, fe: 500 MPa}, expect: {status: pass, limit: 1.20 cm2}}
    - {given: {top_storey: true, end_steel: 1HA12, fe: 400 MPa}, expect: {status: fail, limit: 1.50 cm2}}

- id: walls.cast.top_storey_horizontal_steel.area
  clause: étage sous terrasse
  source: "adets-2005, ch. 4, 5.2,2 et 5.2,3 a"
  title: {fr: Section minimale du renfort sous terrasse, en: Minimum area of the bars under the roof}
  for: wall
  defines: {name: RH, unit: cm2}
  value: (2[cm2] if is_exterior else 1.2[cm2]) * 500[MPa] / fe
  examples:
    - {given: {is_exterior: true, fe: 400 MPa}, expect: 2.50 cm2}
    - {given: {is_exterior: false, fe: 500 MPa}, expect: 1.20 cm2}

# RH1 is always less than CH + RH, so the exterior wall's max(CH + RH, RH1) is the same sum.
- id: walls.cast.top_storey_horizontal_steel
  clause: étage sous terrasse
  source: "adets-2005, ch. 4, 5.2,2 et 5.2,3 a"
  stage: drawings
  title: {fr: Renfort horizontal sous terrasse (RH), en: Horizontal bars under the roof (RH)}
  subject: minimum_steel
  for: wall
  applies: top_storey
  check: >-
    roof_steel.A >= RH if all(opening.downstand for opening in wall_openings)
    else floor_tie.A + floor_tie_mesh >= CH + RH
  unit: cm2
  otherwise:
    fr: Augmenter ce renfort. Sans retombée au-dessus d'une baie, l'ajouter au chaînage de la terrasse.
    en: Add to these bars. With no downstand over an opening, add them to the tie of the roof slab.
  misprint:
    fr: Pour un mur extérieur, le guide met la retombée au-dessous des baies. Elle est au-dessus, comme pour un refend.
    en: For an exterior wall the handbook puts the downstand below the openings. It is above, as for an inner wall.
  examples:
    - {given: {top_storey: true, RH: 2 cm2, roof_steel: 4HA8, wall_openings: none}, expect: pass}
    - {given: {top_storey: true, RH: 2 cm2, roof_steel: 2HA10, wall_openings: [{downstand: true}]}, expect: fail}
    - given: {top_storey: true, RH: 2 cm2, CH: 1.5 cm2, floor_tie: 3HA12, wall_openings: [{downstand: false}]}
      expect: {status: fail, limit: 3.50 cm2}

# The run of 0.40 m is printed for interior walls; it is asked of all.
- id: walls.cast.opening_vertical_steel
  clause: renforts des baies
  source: "adets-2005, ch. 4, 5.2,2 et 5.2,3"
  stage: drawings
  title: {fr: Renfort vertical d'une baie (RV), en: Vertical trimmers of an opening (RV)}
  subject: minimum_steel
  for: wall_opening
  check: side_bars.A >= 0.7[cm2] * 500[MPa] / fe and side_bar_length >= 0.40[m]
  unit: cm2
  otherwise: {fr: Augmenter ou allonger ce renfort., en: "Add to these bars, or lengthen them."}
  examples:
    - {given: {side_bars: 3HA6, side_bar_length: 40 cm, fe: 500 MPa}, expect: pass}
    - {given: {side_bars: 3HA6, side_bar_length: 60 cm, fe: 400 MPa}, expect: {status: fail, limit: 0.875 cm2}}
    - {given: {side_bars: 3HA6, side_bar_length: 39 cm, fe: 500 MPa}, expect: fail}

- id: walls.cast.exterior_opening_steel
  clause: renforts des baies
  source: "adets-2005, ch. 4, 5.2,3 a et b"
  stage: drawings
  title: {fr: Renfort horizontal d'une baie (RH1), en: Horizontal trimmers of an opening (RH1)}
  subject: minimum_steel
  for: wall_opening
  applies: is_exterior
  check: edge_bars.A >= 0.8[cm2] * 500[MPa] / fe
  unit: cm2
  otherwise: *more
  examples:
    - {given: {is_exterior: true, edge_bars: 3HA6, fe: 500 MPa}, expect: {status: pass, limit: 0.80 cm2}}
    - {given: {is_exterior: true, edge_bars: 3HA6, fe: 400 MPa}, expect: fail}

# Two opposite edges share the steel that the opening cuts.
- id: walls.cast.exterior_opening_steel.cut
  clause: renforts des baies
  source: "adets-2005, ch. 4, 5.2,3 b"
  stage: drawings
  title: {fr: Remplacement des aciers coupés par la baie, en: Replacement of the steel that the opening cuts}
  subject: minimum_steel
  for: wall_opening
  applies: is_exterior and not top_storey
  let:
    n: 2 if has_mats else 1
  check: >-
    2 * side_bars.A >= n * outer_vertical.bars.A * opening_width
    and 2 * edge_bars.A >= n * outer_horizontal.bars.A * opening_height
  unit: cm2
  otherwise: *more
  examples:
    - given:
        {wall_role: facade, top_storey: false, reinforced: false, skin: PAF V,
         wall_openings: [{width: 2.1 m, height: 2 m, side_bars: 3HA6, edge_bars: 2HA8}]}
      expect: pass
    - given:
        {wall_role: facade, top_storey: false, reinforced: false, skin: PAF V,
         wall_openings: [{width: 1 m, height: 2.1 m, side_bars: 3HA6, edge_bars: 2HA8}]}
      expect: {status: fail, limit: 2.08 cm2}
    - given:
        {wall_role: facade, top_storey: false, reinforced: true, mesh: ST 25 C,
         wall_openings: [{width: 1 m, height: 1 m, side_bars: 3HA10, edge_bars: 3HA12}]}
      expect: {status: fail, limit: 5.14 cm2}

# The area is Perchat's: ADETS gives the length alone.
- id: walls.cast.exterior_starters
  clause: murs extérieurs
  source: "perchat, 3.3.2.3"
  force: should
  stage: drawings
  title: {fr: Attentes d'un mur extérieur (AT), en: Starters of an exterior wall (AT)}
  subject: detailing
  for: wall
  applies: is_exterior and not top_storey and not skin_lapped
  check: starters.main.A >= 0.4[cm2/m] * 500[MPa] / fe and starter_length >= floor_thickness + 0.80[m]
  otherwise: {fr: Ajouter des attentes ou les allonger., en: "Add starters, or lengthen them."}
  examples:
    - {given: {starters: HA6 e=70cm, starter_length: 1 m, floor_thickness: 20 cm, fe: 500 MPa}, expect: pass}
    - {given: {starters: HA6 e=60cm, starter_length: 1 m, floor_thickness: 20 cm, fe: 400 MPa}, expect: fail}
    - {given: {starters: HA6 e=30cm, starter_length: 99 cm, floor_thickness: 20 cm, fe: 500 MPa}, expect: fail}

- id: walls.cast.exterior_top_storey_starters
  clause: étage sous terrasse
  source: "adets-2005, ch. 4, 5.2,3 a"
  stage: drawings
  title: {fr: Acier traversant le plancher bas du dernier étage, en: Steel through the floor of the top storey}
  subject: minimum_steel
  for: wall
  applies: is_exterior and top_storey
  check: (outer_vertical.bars.A if skin_lapped else starters.main.A) >= 0.8[cm2/m] * 500[MPa] / fe
  unit: cm2/m
  otherwise: {fr: "Ajouter des attentes, ancrées des deux côtés.", en: "Add starters, anchored on both sides."}
  misprint:
    fr: Perchat écrit 0,8 cm². La section est par mètre de mur, comme dans le guide ADETS.
    en: Perchat writes 0.8 cm². The area is for each metre of wall, as in the ADETS handbook.
  examples:
    - given: {skin_lapped: true, reinforced: false, skin: PAF V, fe: 500 MPa}
      expect: {status: pass, limit: 0.80 cm2/m}
    - {given: {skin_lapped: false, starters: HA6 e=30cm, fe: 400 MPa}, expect: {status: fail, limit: 1.00 cm2/m}}

- id: walls.cast.continuity_steel
  clause: murs superposés
  source: "adets-2005, ch. 4, 5.2,2 et 5.2,4"
  stage: drawings
  title: {fr: Liaison des murs superposés, en: Connection of stacked walls}
  subject: anchorage
  for: wall
  manual:
    fr: >-
      Confirmer les aciers verticaux aux planchers : ceux d'un mur armé sont ancrés depuis la sous-face sous un mur non
      armé, et recouverts (ou relayés par des attentes de même section) sous un mur armé. Sont conseillés : des attentes
      dans les refends, un U aux abouts qui portent une façade, un treillis dans le premier mur coulé d'un joint.
    en: >-
      Confirm the vertical steel at floors: that of a reinforced wall is anchored from the soffit under a plain wall,
      and lapped (or joined by starters of equal area) under a reinforced one. Advised: starters in inner walls, a U at
      ends that carry a facade, mesh in the first wall cast at a joint.
