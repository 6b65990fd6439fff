# What a slip form asks of a wall, beside all the rules of cast walls.

- id: walls.slipform.thickness
  document: &recommendations Recommandations Coffrages glissants
  clause: conception
  source: "adets-2005, ch. 4, 4.2"
  title: {fr: Épaisseur d'un mur à coffrage glissant, en: Thickness of a slip-formed wall}
  subject: thickness
  for: wall
  applies: slip_formed
  let:
    no_tension: cracking == "not_detrimental" and all(c.N_lowest >= 0 for c in cases)
  check: h >= (13[cm] if h < 15[cm] and no_tension else 15[cm])
  otherwise: {fr: Épaissir le mur., en: Thicken the wall.}
  examples:
    - {given: {slip_formed: true, h: 13 cm, cracking: FPP, Nu: 100 kN/m}, expect: {status: pass, limit: 13.0 cm}}
    - {given: {slip_formed: true, h: 14 cm, cracking: FP}, expect: {status: fail, limit: 15.0 cm}}
    - given: {slip_formed: true, h: 14 cm, cracking: FPP, length: 3 m, Pu: 100 kN, Mu_plane: 51 kN.m, Vu_plane: 0 kN}
      expect: fail
    - {given: {slip_formed: true, h: 14.9 cm, cracking: FPP, Nu: 100 kN/m}, expect: {status: pass, limit: 13.0 cm}}
    - {given: {slip_formed: true, h: 15 cm, cracking: FPP, Nu: 100 kN/m}, expect: {status: pass, limit: 15.0 cm}}

- id: walls.slipform.thickness.usual
  document: *recommendations
  clause: conception
  source: "adets-2005, ch. 4, 4.2"
  force: should
  title: {fr: Épaisseur courante en coffrage glissant, en: Usual thickness with a slip form}
  subject: thickness
  for: wall
  applies: slip_formed
  check: h >= 15[cm]
  otherwise: {fr: Une épaisseur moindre doit rester exceptionnelle., en: A thinner wall must stay an exception.}
  examples:
    - {given: {slip_formed: true, h: 15 cm}, expect: pass}
    - {given: {slip_formed: true, h: 14.9 cm}, expect: fail}

- id: walls.slipform.mesh_size
  document: *recommendations
  clause: armatures
  source: "adets-2005, ch. 4, 4.3,3"
  title: {fr: Mailles en coffrage glissant, en: Mesh size with a slip form}
  subject: spacing
  for: wall
  applies: slip_formed and (has_mats or has_skin)
  check: max(outer_vertical.bars.spacing, outer_horizontal.bars.spacing) <= 20[cm]
  unit: cm
  otherwise: {fr: "Prendre des mailles plus serrées, de type C.", en: "Use a closer mesh, of type C."}
  examples:
    - {given: {slip_formed: true, reinforced: false, skin: PAF V}, expect: {status: pass, limit: 20.0 cm}}
    - {given: {slip_formed: true, reinforced: true, mesh: ST 25}, expect: fail}

# A maximum. It leaves exactly 3 cm to an exterior wall, and nothing to an unprotected wall by the sea.
- id: walls.slipform.max_cover
  document: *recommendations
  clause: armatures
  source: "adets-2005, ch. 4, 4.3,3"
  title: {fr: Enrobage maximal en coffrage glissant, en: Largest cover with a slip form}
  subject: cover
  for: wall
  applies: slip_formed and (has_mats or has_skin)
  check: cover <= 3[cm]
  otherwise:
    fr: Le coffrage arracherait un enrobage plus épais. Le réduire, ou changer de procédé.
    en: The form would drag a thicker cover. Reduce it, or form the wall another way.
  examples:
    - {given: {slip_formed: true, reinforced: true, cover: 3 cm}, expect: pass}
    - {given: {slip_formed: true, reinforced: true, cover: 3.1 cm}, expect: fail}

- id: walls.slipform.corners.listed
  document: *recommendations
  clause: conception
  source: "adets-2005, ch. 4, 4.2"
  stage: drawings
  title: {fr: Angles du mur décrits, en: Corners of the wall described}
  subject: detailing
  for: wall
  applies: slip_formed
  scope: all(corner.angle < 360[deg] for corner in slip_corners)
  examples:
    - {given: {slip_formed: true, slip_corners: none}, expect: pass}
    - {given: {slip_formed: true}, expect: missing_data}
    - {given: {slip_formed: true, slip_corners: [{angle: 360 deg}]}, expect: out_of_scope}
    - {given: {slip_formed: true, slip_corners: [{angle: 359 deg}]}, expect: pass}

- id: walls.slipform.corners
  document: *recommendations
  clause: conception
  source: "adets-2005, ch. 4, 4.2"
  stage: drawings
  title: {fr: Angle d'un mur à coffrage glissant, en: Corner of a slip-formed wall}
  subject: detailing
  for: wall_corner
  applies: slip_formed
  check: >-
    radius > 2 * aggregate and chamfer >= 4[cm] if given(chamfer) and not 135[deg] <= angle <= 225[deg]
    else 135[deg] <= angle <= 225[deg]
  otherwise: {fr: Chanfreiner ou arrondir davantage., en: Chamfer or round the corner more.}
  examples:
    - {given: {slip_formed: true, angle: 135 deg}, expect: pass}
    - {given: {slip_formed: true, angle: 225 deg}, expect: pass}
    - {given: {slip_formed: true, angle: 134 deg}, expect: fail}
    - {given: {slip_formed: true, angle: 226 deg}, expect: fail}
    - {given: {slip_formed: true, angle: 90 deg, chamfer: 4 cm, radius: 4.1 cm, aggregate: 20 mm}, expect: pass}
    - {given: {slip_formed: true, angle: 90 deg, chamfer: 4 cm, radius: 4 cm, aggregate: 20 mm}, expect: fail}
    - {given: {slip_formed: true, angle: 270 deg, chamfer: 3.9 cm, radius: 5 cm, aggregate: 20 mm}, expect: fail}
    - {given: {slip_formed: true, angle: 134 deg, chamfer: 4 cm, radius: 5 cm, aggregate: 20 mm}, expect: pass}
    - {given: {slip_formed: true, angle: 135 deg, chamfer: 1 cm, radius: 5 cm, aggregate: 20 mm}, expect: pass}
    - {given: {slip_formed: true, angle: 225 deg, chamfer: 1 cm, radius: 5 cm, aggregate: 20 mm}, expect: pass}
    - {given: {slip_formed: true, angle: 226 deg, chamfer: 4 cm, radius: 5 cm, aggregate: 20 mm}, expect: pass}

# The maximum is printed as a range, 20 to 25 cm.
- id: walls.slipform.layer_depth
  document: *recommendations
  clause: béton
  source: "adets-2005, ch. 4, 4.3,1"
  stage: site
  title: {fr: Épaisseur des couches de béton, en: Depth of the layers of concrete}
  subject: wall_works
  for: wall
  applies: slip_formed
  check: pour_layer <= 25[cm]
  otherwise: {fr: Bétonner par couches plus minces., en: Place thinner layers.}
  examples:
    - {given: {slip_formed: true, pour_layer: 25 cm}, expect: pass}
    - {given: {slip_formed: true, pour_layer: 26 cm}, expect: fail}

- id: walls.slipform.platform_loads
  document: *recommendations
  clause: plates-formes
  source: "adets-2005, ch. 4, 4.3,2 b"
  stage: site
  title: {fr: Charges de calcul des plates-formes, en: Design loads on the platforms}
  subject: wall_works
  for: wall
  applies: slip_formed
  check: deck_load >= 2[kN/m2] and walkway_load >= 1.5[kN/m2] and deck_point_load >= 20[kN]
  otherwise: {fr: Recalculer les plates-formes., en: Design the platforms again.}
  examples:
    - {given: {slip_formed: true, deck_load: 2 kN/m2, walkway_load: 1.5 kN/m2, deck_point_load: 20 kN}, expect: pass}
    - {given: {slip_formed: true, deck_load: 1.9 kN/m2, walkway_load: 2 kN/m2, deck_point_load: 20 kN}, expect: fail}
    - {given: {slip_formed: true, deck_load: 2 kN/m2, walkway_load: 1.4 kN/m2, deck_point_load: 20 kN}, expect: fail}
    - {given: {slip_formed: true, deck_load: 2 kN/m2, walkway_load: 2 kN/m2, deck_point_load: 19 kN}, expect: fail}

- id: walls.slipform.practice
  document: *recommendations
  clause: mise en œuvre
  source: "adets-2005, ch. 4, 4.3"
  force: should
  stage: site
  title: {fr: Mise en œuvre en coffrage glissant, en: Practice with a slip form}
  subject: wall_works
  for: wall
  applies: slip_formed
  manual:
    fr: >-
      Confirmer : béton régulier, si possible à granulats roulés et ciment 42,5 ; coffrage et plate-forme contreventés ;
      tiges de vérins non comptées comme armatures, et leurs gaines renforcées si la fissuration est préjudiciable ;
      treillis de préférence sur les deux faces, fils verticaux côté coffrage, fixé à la base, à l'écart des vérins et à
      recouvrements décalés ; barres HA aux jonctions et aux tiges.
    en: >-
      Confirm: uniform concrete, if possible with rounded aggregate and 42.5 cement; form and deck braced; jack rods not
      counted as steel, and their ducts reinforced if cracking is detrimental; mesh preferably on both faces, vertical
      wires outermost, fixed at the base, clear of the jacks and with staggered laps; high-bond bars at junctions and
      rods.
