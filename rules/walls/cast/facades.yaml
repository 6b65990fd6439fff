# Outside walls: their type against rain, their thickness and their skin steel.

- id: walls.facade.rain_type
  clause: annexe, choix des murs de façade
  source: "adets-2005, ch. 4, 1.3,2"
  title: {fr: Type de façade, en: Type of facade}
  for: wall
  defines: {name: facade_type, category: wall_facade_type}
  value: >-
    "IV" if rain_barrier == "cladding" else "III" if rain_barrier == "drained_air_gap"
    else "IIb" if rain_barrier == "air_gap" else "IIa" if rain_barrier == "insulation" else "I"
  examples:
    - {expect: I}
    - {given: {rain_barrier: insulation}, expect: IIa}
    - {given: {rain_barrier: air_gap}, expect: IIb}
    - {given: {rain_barrier: drained_air_gap}, expect: III}
    - {given: {rain_barrier: cladding}, expect: IV}

# A height on the border of two bands takes the higher. `or_else` is the second type that some cells offer.
- id: walls.facade.min_type_rendered
  clause: annexe, choix des murs de façade
  source: "adets-2005, ch. 4, 1.3,2,6, tableau 4.1 a"
  force: should
  title: {fr: Type minimal d'une façade enduite, en: Least type of a rendered facade}
  table:
    name: wall_rendered_types
    file: facade_rendered.csv
    axes: {exposure: key, height: down}
    categories: &types {exposure: wall_rain_exposure, least: wall_facade_type, or_else: wall_facade_type}
  examples:
    - {given: {exposure: coast, height: 5.9 m}, expect: {least: I, or_else: IIa}}
    - {given: {exposure: coast, height: 6 m}, expect: IIa}
    - {given: {exposure: inland, height: 28 m}, expect: IIa}
    - {given: {exposure: seafront, height: 80 m}, expect: IV}
    - {given: {exposure: inland_sheltered, height: 30 m}, expect: out_of_scope}

- id: walls.facade.min_type_fair_faced
  clause: annexe, choix des murs de façade
  source: "adets-2005, ch. 4, 1.3,2,6, tableau 4.1 b"
  force: should
  title: {fr: Type minimal d'une façade en béton apparent, en: Least type of a fair-faced facade}
  table:
    name: wall_fair_faced_types
    file: facade_fair_faced.csv
    axes: {exposure: key, height: down}
    categories: *types
  examples:
    - {given: {exposure: inland, height: 17 m}, expect: IIa}
    - {given: {exposure: inland, height: 18 m}, expect: {least: IIb, or_else: III}}
    - {given: {exposure: inland, height: 28 m}, expect: out_of_scope}

- id: walls.facade.rain_type.height
  clause: annexe, choix des murs de façade
  source: "adets-2005, ch. 4, 1.3,2,6"
  force: should
  stage: drawings
  title: {fr: Hauteur de façade couverte par les tableaux, en: Height of facade that the tables cover}
  subject: wall_rain
  for: wall
  applies: is_outside
  scope: facade_height <= 100[m]
  otherwise: {fr: Une étude particulière est nécessaire., en: A special study is needed.}
  examples:
    - {given: {wall_role: facade, facade_height: 100 m}, expect: pass}
    - {given: {wall_role: facade, facade_height: 101 m}, expect: out_of_scope}

- id: walls.facade.rain_type.exposure
  clause: annexe, choix des murs de façade
  source: "adets-2005, ch. 4, 1.3,2,5 et 1.3,2,6"
  force: should
  title: {fr: Exposition à la pluie, en: Exposure to rain}
  for: wall
  defines: {name: rain_exposure, category: wall_rain_exposure}
  let:
    sheltered: facade_sheltered and (facade_height < 18[m] or (facade_height < 28[m] and not balconies))
  value: >-
    ("inland_sheltered" if sheltered else "inland") if facade_site != "d"
    else "coast_sheltered" if sheltered else "seafront" if seafront else "coast"
  examples:
    - {given: {facade_site: b, facade_sheltered: true, facade_height: 17 m}, expect: inland_sheltered}
    - {given: {facade_site: b, facade_sheltered: true, facade_height: 18 m, balconies: true}, expect: inland}
    - {given: {facade_site: d, facade_sheltered: true, facade_height: 27 m, balconies: false}, expect: coast_sheltered}
    - {given: {facade_site: d, facade_sheltered: true, facade_height: 28 m, seafront: false}, expect: coast}
    - {given: {facade_site: d, seafront: true}, expect: seafront}

- id: walls.facade.rain_type.sufficient
  clause: annexe, choix des murs de façade
  source: "adets-2005, ch. 4, 1.3,2,6"
  force: should
  stage: drawings
  title: {fr: Type de façade pour cette exposition, en: Type of facade for this exposure}
  subject: wall_rain
  for: wall
  applies: is_outside
  within: [walls.facade.rain_type.height]
  check: >-
    facade_type >= (wall_fair_faced_types(rain_exposure, facade_height).least if fair_faced
    else wall_rendered_types(rain_exposure, facade_height).least)
  otherwise:
    fr: Prévoir une coupure de capillarité, une lame d'air ou un bardage.
    en: Provide a capillary break, an air gap or cladding.
  examples:
    - {given: {wall_role: facade, facade_site: b, facade_height: 27 m, fair_faced: false}, expect: pass}
    - {given: {wall_role: facade, facade_site: b, facade_height: 28 m, fair_faced: false}, expect: fail}
    - {given: {wall_role: facade, facade_site: b, facade_height: 5 m, fair_faced: true}, expect: fail}

- id: walls.cast.is_exterior
  clause: murs extérieurs
  source: "adets-2005, ch. 4, 5.2,2 et 5.2,3"
  title: {fr: Mur armé comme un mur extérieur, en: Wall reinforced as an exterior wall}
  for: wall
  defines: {name: is_exterior, boolean: true}
  value: bonded_render or (is_outside and facade_type != "IV")
  examples:
    - {given: {environment: indoor}, expect: false}
    - {given: {environment: weather}, expect: true}
    - {given: {environment: indoor, wall_role: gable}, expect: true}
    - {given: {environment: weather, wall_role: at_joint}, expect: false}
    - {given: {wall_role: facade, rain_barrier: cladding}, expect: false}
    - {given: {wall_role: facade, rain_barrier: cladding, bonded_render: true}, expect: true}

- id: walls.cast.exterior_thickness
  clause: murs extérieurs
  source: "adets-2005, ch. 4, 5.2,3"
  title: {fr: Épaisseur d'un mur extérieur, en: Thickness of an outside wall}
  subject: thickness
  for: wall
  applies: is_outside or is_exterior
  check: h >= (12[cm] if facade_type == "IV" else 15[cm])
  otherwise: {fr: Épaissir le mur., en: Thicken the wall.}
  examples:
    - {given: {wall_role: facade, h: 12 cm, rain_barrier: cladding}, expect: {status: pass, limit: 12.0 cm}}
    - {given: {wall_role: facade, h: 14 cm, rain_barrier: air_gap}, expect: {status: fail, limit: 15.0 cm}}

# The handbooks name a product, PAF V. The areas are those of the DTU, for fe = 400 MPa and in proportion for another.
- id: walls.cast.exterior_skin_steel
  clause: murs extérieurs
  source: "adets-2005, ch. 4, 5.2,3"
  basis: outside
  title: {fr: Armature de peau d'un mur extérieur, en: Skin steel of an exterior wall}
  subject: minimum_steel
  for: wall
  applies: is_exterior
  check: >-
    outer_horizontal.bars.A >= 1.2[cm2/m] * 400[MPa] / fe and outer_vertical.bars.A >= 0.6[cm2/m] * 400[MPa] / fe
  unit: cm2/m
  otherwise: {fr: "Prévoir côté extérieur un PAF V, ou davantage.", en: "Provide a PAF V or more near the outer face."}
  examples:
    - given: {wall_role: facade, reinforced: false, fe: 500 MPa, skin: PAF V}
      expect: {status: pass, limit: 0.96 cm2/m}
    - {given: {wall_role: facade, reinforced: false, fe: 500 MPa, skin: PAF C}, expect: fail}
    - given: {wall_role: facade, reinforced: false, fe: 400 MPa, horizontal: HA8 e=30cm, vertical: HA6 e=50cm}
      expect: {status: fail, limit: 0.60 cm2/m}
    - {given: {wall_role: facade, reinforced: false, fe: 500 MPa}, expect: missing_data}

- id: walls.cast.exterior_skin_steel.spacing
  clause: murs extérieurs
  source: "adets-2005, ch. 4, 5.2,3"
  basis: recalled
  unconfirmed: true
  title: {fr: Espacement de l'armature de peau, en: Spacing of the skin steel}
  subject: spacing
  for: wall
  applies: is_exterior
  check: outer_horizontal.bars.spacing <= 33[cm] and outer_vertical.bars.spacing <= 50[cm]
  unit: cm
  otherwise: {fr: Resserrer l'armature de peau., en: Set the skin steel closer.}
  examples:
    - {given: {wall_role: facade, reinforced: false, horizontal: HA8 e=33cm, vertical: HA8 e=50cm}, expect: pass}
    - {given: {wall_role: facade, reinforced: false, skin: HA8 e=34cm}, expect: fail}
    - {given: {wall_role: facade, reinforced: false, horizontal: HA8 e=33cm, vertical: HA8 e=51cm}, expect: fail}

- id: walls.cast.exterior_cover
  clause: murs extérieurs
  source: "adets-2005, ch. 4, 5.2,3"
  title: {fr: Enrobage de la face extérieure, en: Cover to the outer face}
  subject: cover
  for: wall
  applies: is_exterior
  check: cover >= (5[cm] if environment in ("marine", "aggressive") and not added_protection else 3[cm])
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {environment: weather, cover: 3 cm}, expect: {status: pass, limit: 3.0 cm}}
    - {given: {environment: marine, cover: 3 cm, added_protection: true}, expect: pass}
    - {given: {environment: aggressive, wall_role: facade, cover: 4.9 cm}, expect: {status: fail, limit: 5.0 cm}}

# A face against the ground is never in a closed room, whatever the other face looks onto.
- id: walls.cast.earth_face
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage de la face au contact du sol, en: Cover of the face against the ground}
  subject: cover
  for: wall
  applies: given(wall_role) and wall_role == "against_earth" and environment == "indoor" and faces.has_steel
  check: cover >= covers("weather").cover
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: &buried {wall_role: against_earth, environment: indoor, reinforced: true, cover: 3 cm}, expect: pass}
    - {given: {<<: *buried, cover: 2.9 cm}, expect: {status: fail, limit: 3.0 cm}}
    - {given: {<<: *buried, reinforced: false}, expect: not_applicable}
