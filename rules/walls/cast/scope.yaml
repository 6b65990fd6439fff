# Where the strength method of DTU 23.1 holds, and inputs that contradict each other.

- id: walls.cast.scope_in_plane_loads
  clause: domaine d'application
  source: "adets-2005, ch. 4, 1.1 et 1.3,1"
  title: {fr: Mur chargé dans son plan, en: Wall loaded in its plane}
  subject: analysis
  for: wall
  let:
    may_retain: environment == "liquid" or watertight or (given(wall_role) and wall_role == "against_earth")
  scope: not lateral_pressure if given(lateral_pressure) or may_retain else true
  otherwise:
    fr: Un mur qui résiste à une poussée se vérifie en flexion, comme un mur de soutènement ou une dalle.
    en: A wall that resists a pressure is checked in bending, as a retaining wall or a slab.
  examples:
    - {given: {environment: indoor}, expect: pass}
    - {given: {environment: indoor, lateral_pressure: true}, expect: out_of_scope}
    - {given: {environment: indoor, wall_role: against_earth}, expect: missing_data}
    - {given: {environment: liquid}, expect: missing_data}
    - {given: {wall_role: against_earth, lateral_pressure: false}, expect: pass}

- id: walls.cast.scope
  clause: domaine d'application
  source: "adets-2005, ch. 4, 5.1 et 5.3,6"
  title: {fr: Épaisseur et longueur d'un mur, en: Thickness and length of a wall}
  subject: thickness
  for: wall
  scope: h >= 10[cm] and length >= 5 * h
  otherwise: &as_column
    fr: Hors du DTU 23.1, le mur se justifie comme un poteau (BAEL, A.4.4).
    en: Outside DTU 23.1, the wall is designed as a column (BAEL, A.4.4).
  examples:
    - {given: {h: 10 cm, length: 50 cm}, expect: pass}
    - {given: {h: 9.9 cm, length: 3 m}, expect: out_of_scope}
    - {given: {h: 20 cm, length: 99 cm}, expect: out_of_scope}

- id: walls.cast.scope.slenderness
  clause: domaine d'application
  source: "adets-2005, ch. 4, 5.1 et 5.3,6"
  title: {fr: Élancement du mur, en: Slenderness of the wall}
  subject: wall_compression
  for: wall
  scope: lf / h <= 23
  otherwise: *as_column
  examples:
    - {given: {h: 15 cm, lf: 3.45 m}, expect: pass}
    - {given: {h: 15 cm, lf: 3.46 m}, expect: out_of_scope}

# The moment is set against the least load on the wall. Where part of the wall is in tension, none is allowed.
- id: walls.cast.scope.eccentricity
  clause: domaine d'application
  source: "adets-2005, ch. 4, 5.1 et 5.3,6"
  title: {fr: Excentricité initiale, en: Initial eccentricity}
  subject: analysis
  for: wall_case
  applies: M02 > 0
  let:
    e: {value: "M02 / max(N_lowest, 0)", unit: cm}
  scope: e <= max(2[cm], lf / 300)
  otherwise: *as_column
  misprint:
    fr: L'exemple du guide ADETS écrit 1 cm. La règle prend 2 cm, comme le texte des deux sources.
    en: The ADETS example writes 1 cm. The rule takes 2 cm, as the text of both sources does.
  examples:
    - {given: {Nu: 500 kN/m, Mu: -10 kN.m/m, lf: 3 m}, expect: {status: pass, limit: 2.00 cm}}
    - {given: {Nu: 500 kN/m, Mu: 10.1 kN.m/m, lf: 3 m}, expect: out_of_scope}
    - {given: {Nu: 500 kN/m, Mu: 12 kN.m/m, lf: 7.5 m}, expect: {status: pass, limit: 2.50 cm}}
    - {given: {N_lowest: -50 kN/m, Mu: 1 kN.m/m, lf: 3 m}, expect: out_of_scope}

# The sources send "heavily reinforced" walls to the column rules and give no figure. This is the most a column may
# have.
- id: walls.cast.scope.heavy_steel
  clause: domaine d'application
  source: "adets-2005, ch. 4, 5.3,6"
  unconfirmed: true
  title: {fr: Mur qui n'est pas fortement armé, en: Wall that is not heavily reinforced}
  subject: analysis
  for: wall
  applies: is_reinforced
  scope: Av <= 0.05 * Ac
  unit: cm2/m
  otherwise: *as_column
  examples:
    - {given: {reinforced: true, h: 20 cm, Av: 100 cm2/m}, expect: pass}
    - {given: {reinforced: true, h: 20 cm, Av: 101 cm2/m}, expect: out_of_scope}

- id: walls.cast.scope.held_ends
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,1"
  title: {fr: Mur tenu en tête et en pied, en: Wall held at the top and at the bottom}
  subject: analysis
  for: wall
  scope: braced and not (given(ends) and ends in ("cantilever", "fixed_sway"))
  otherwise: *as_column
  examples:
    - {given: {braced: true, ends: fixed}, expect: pass}
    - {given: {braced: false, ends: fixed}, expect: out_of_scope}
    - {given: {braced: true, ends: cantilever}, expect: out_of_scope}

- id: walls.cast.fc28_cap
  clause: domaine d'application
  source: "adets-2005, ch. 4, 5.1"
  title: {fr: "Résistance prise en compte, plafonnée à 40 MPa", en: "Strength taken into account, capped at 40 MPa"}
  for: wall
  defines: {name: fc28_cap, unit: MPa}
  value: min(fc28, 40[MPa])
  examples:
    - {given: {fc28: 35 MPa}, expect: 35.0 MPa}
    - {given: {fc28: 50 MPa}, expect: 40.0 MPa}

- id: walls.cast.scope.stiffeners
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,2"
  title: {fr: Raidisseurs logés dans la longueur du mur, en: Stiffeners within the length of the wall}
  subject: analysis
  for: wall
  applies: held_sides > 0
  scope: held_sides <= 2 and (not given(stiffener_thickness) or held_sides * stiffener_thickness < length)
  otherwise:
    fr: Un mur a deux bords verticaux, et sa longueur comprend l'épaisseur de ses raidisseurs.
    en: A wall has two vertical edges, and its length includes the thickness of its stiffeners.
  examples:
    - {given: {held_sides: 2}, expect: pass}
    - {given: {held_sides: 3}, expect: out_of_scope}
    - {given: {held_sides: 2, length: 1 m, stiffener_depth: 1 m, stiffener_thickness: 50 cm}, expect: out_of_scope}
    - {given: {held_sides: 2, length: 1 m, stiffener_depth: 1 m, stiffener_thickness: 49 cm}, expect: pass}

- id: walls.cast.scope.steel_within_thickness
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Nappes logées dans l'épaisseur, en: Mats within the thickness}
  subject: cover
  for: wall
  applies: has_mats or has_skin
  check: >-
    h >= 2 * (cover + vertical_bars.phi + horizontal_bars.phi) if has_mats
    else h >= 2 * (cover + skin.main.phi + skin.cross.phi)
  otherwise:
    fr: Chaque nappe doit rester dans sa demi-épaisseur. Revoir l'enrobage ou épaissir le mur.
    en: Each mat must stay in its own half of the thickness. Review the cover or thicken the wall.
  examples:
    - {given: {reinforced: true, h: 13 cm, cover: 5 cm, mesh: ST 25 C}, expect: {status: pass, limit: 12.8 cm}}
    - {given: {reinforced: true, h: 12 cm, cover: 5 cm, mesh: ST 25 C}, expect: fail}
    - {given: {reinforced: false, h: 15 cm, cover: 7 cm, skin: PAF V}, expect: {status: fail, limit: 15.8 cm}}

- id: walls.cast.scope.other_loads
  clause: charges localisées
  source: "adets-2005, ch. 4, 5.3,2 b"
  title: {fr: Charges décrites comme le DTU 23.1 les lit, en: Loads described as DTU 23.1 reads them}
  subject: loads
  for: wall
  scope: >-
    not (given(loaded_areas) and count(loaded_areas) > 0) and not (given(interfaces) and count(interfaces) > 0)
  otherwise:
    fr: Donner une charge localisée par Ru. Le cisaillement d'une reprise se justifie à part.
    en: Give a concentrated load as Ru. Shear along a construction joint is checked separately.
  examples:
    - {expect: pass}
    - {given: {loaded_areas: [{Fu: 100 kN}]}, expect: out_of_scope}
    - {given: {interfaces: [{}]}, expect: out_of_scope}

- id: walls.cast.scope.unused_load
  clause: sollicitations
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Charge du mur reprise par un cas, en: Load of the wall taken up by a case}
  subject: loads
  for: wall
  scope: >-
    (not given(Nu) or any(c.gives_Nu for c in cases))
    and (not given(Nu_uniform) or any(c.gives_Nu_uniform for c in cases))
    and (not given(Pu) or any(c.by_resultants for c in cases))
    and (not given(Pg) or any(c.by_actions for c in cases))
  otherwise:
    fr: Les cas donnent leur charge sous une forme qui écarte celle du mur. Retirer celle-ci, ou en faire un cas.
    en: The cases give their load in a form that sets aside that of the wall. Remove the latter, or make it a case.
  examples:
    - {given: {Nu: 500 kN/m}, expect: pass}
    - {given: {Nu: 500 kN/m, cases: [{Pu: 100 kN}]}, expect: out_of_scope}

- id: walls.cast.scope.openings
  clause: bandes de mur
  source: "adets-2005, ch. 4, 5.3,2 a"
  title: {fr: Mur percé décrit par sa charge au mètre, en: Pierced wall described by its load per metre}
  subject: analysis
  for: wall_opening
  scope: all(c.per_metre for c in cases) and stiffeners == 0
  otherwise:
    fr: Une section entière et des raidisseurs supposent un mur sans baie. Décrire chaque trumeau comme un voile.
    en: A whole section and stiffeners assume a wall with no opening. Describe each pier as a wall.
  examples:
    - {given: {Nu: 500 kN/m}, expect: pass}
    - {given: {Pu: 500 kN}, expect: out_of_scope}
    - {given: {Nu: 500 kN/m, stiffeners: 1}, expect: out_of_scope}

- id: walls.cast.fire
  document: Règles FB
  clause: ch. 7, règles simples
  source: "adets-2005, ch. 1, 2.3,1 b"
  unconfirmed: true
  title: {fr: Distance d'axe pour la stabilité au feu, en: Axis distance for fire resistance}
  subject: fire
  for: wall
  applies: given(fire_rating)
  within: [walls.cast.fire.reinforced]
  let:
    u: {value: cover + vertical_bars.phi_min / 2, unit: cm}
  check: u >= axis_distances("bearing_wall", fire_rating).u
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {reinforced: true, fire_rating: 1 h, cover: 1.65 cm, mesh: ST 25}, expect: {status: pass, limit: 2 cm}}
    - {given: {reinforced: true, fire_rating: 2 h, cover: 3.6 cm, mesh: ST 25}, expect: {status: fail, value: 3.95 cm}}

- id: walls.cast.fire.reinforced
  document: Règles FB
  clause: ch. 7, règles simples
  source: "adets-2005, ch. 1, 2.3,1 b"
  title: {fr: Exigence au feu d'un mur armé, en: Fire requirement on a reinforced wall}
  subject: fire
  for: wall
  applies: given(fire_rating)
  scope: is_reinforced
  otherwise:
    fr: Justifier à part la tenue au feu d'un mur non armé, qui dépend de son épaisseur.
    en: Check the fire resistance of a plain wall separately; it depends on its thickness.
  examples:
    - {given: {reinforced: true, fire_rating: 1 h}, expect: pass}
    - {given: {reinforced: false, fire_rating: 1 h}, expect: out_of_scope}
