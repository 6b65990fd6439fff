# The sizes, cover and least steel of a precast panel.

- id: walls.precast.scope
  document: &dtu DTU 22.1
  clause: mémento, 1.2
  source: "adets-2005, ch. 4, 3.1"
  title: {fr: Surface d'un grand panneau, en: Area of a large panel}
  subject: thickness
  for: precast_panel
  scope: >-
    length * height < 30[m2] and B_net > 0
    and (not has_openings or all(o.width < length and o.height < height for o in panel_openings))
  otherwise:
    fr: Le DTU 22.1 vise des panneaux d'un étage, de moins de 30 m², et plus grands que leurs baies.
    en: DTU 22.1 is for panels of one storey, under 30 m², and larger than their openings.
  examples:
    - {given: {length: 8 m, height: 3.7 m}, expect: pass}
    - {given: {length: 7.5 m, height: 4 m}, expect: out_of_scope}
    - {given: {length: 2 m, height: 3 m, panel_openings: [{width: 2 m, height: 3 m}]}, expect: out_of_scope}
    - {given: {length: 2 m, height: 3 m, panel_openings: [{width: 1.9 m, height: 2.9 m}]}, expect: pass}
    - {given: {length: 2 m, height: 3 m, panel_openings: [{width: 2.1 m, height: 1 m}]}, expect: out_of_scope}
    - {given: {length: 2 m, height: 3 m, panel_openings: [{width: 1 m, height: 3.1 m}]}, expect: out_of_scope}

- id: walls.precast.scope.length
  document: *dtu
  clause: mémento, 1.2
  source: "adets-2005, ch. 4, 3.1"
  force: should
  title: {fr: Dimension usuelle d'un panneau, en: Usual size of a panel}
  subject: thickness
  for: precast_panel
  check: max(length, height) <= 8[m]
  otherwise: {fr: Justifier ce panneau plus grand que l'usage., en: Justify a panel that is larger than usual.}
  examples:
    - {given: {length: 8 m, height: 3 m}, expect: pass}
    - {given: {length: 8.1 m, height: 3 m}, expect: fail}

- id: walls.precast.scope.strength
  document: *dtu
  clause: conception
  source: "adets-2005, ch. 4, 3.2"
  title: {fr: "Panneau non porteur, sans exigence au feu", en: "Panel that bears no load, with no fire requirement"}
  subject: analysis
  for: precast_panel
  scope: not load_bearing and not given(fire_rating)
  otherwise:
    fr: Les sources ne donnent ni la résistance des joints porteurs ni la tenue au feu. Les justifier à part.
    en: The sources give neither the strength of load-bearing joints nor fire resistance. Check them separately.
  examples:
    - {given: {load_bearing: false}, expect: pass}
    - {given: {load_bearing: true}, expect: out_of_scope}
    - {given: {load_bearing: false, fire_rating: 1 h}, expect: out_of_scope}

- id: walls.precast.thickness_solid
  document: *dtu
  clause: mémento, 1.2
  source: "adets-2005, ch. 4, 3.1"
  title: {fr: Épaisseur d'un panneau plein, en: Thickness of a solid panel}
  subject: thickness
  for: precast_panel
  applies: not is_ribbed
  check: h >= (12[cm] if h < 15[cm] and joints_suit_thin_panel else 15[cm])
  otherwise: &thicken {fr: Épaissir le panneau., en: Thicken the panel.}
  examples:
    - {given: {h: 12 cm, joints_suit_thin_panel: true}, expect: {status: pass, limit: 12.0 cm}}
    - {given: {h: 14.9 cm}, expect: {status: fail, limit: 15.0 cm}}
    - {given: {h: 14.9 cm, joints_suit_thin_panel: true}, expect: {status: pass, limit: 12.0 cm}}
    - {given: {h: 15 cm, joints_suit_thin_panel: true}, expect: {status: pass, limit: 15.0 cm}}

# The web is measured from the hollows between the stones. A thin bonded facing counts within the 8 cm.
- id: walls.precast.thickness_ribbed
  document: *dtu
  clause: épaisseurs
  source: "adets-2005, ch. 4, 3.1"
  title: {fr: Épaisseurs d'un panneau nervuré, en: Thicknesses of a ribbed panel}
  subject: thickness
  for: precast_panel
  applies: is_ribbed
  check: >-
    web >= (6[cm] if web < 8[cm] and panel_facing == "smooth" else 8[cm]) and min(rib.depth for rib in ribs) >= 15[cm]
  otherwise: *thicken
  examples:
    - {given: {web: 6 cm, panel_facing: smooth, ribs: [{depth: 15 cm}]}, expect: pass}
    - {given: {web: 5.9 cm, panel_facing: smooth, ribs: [{depth: 15 cm}]}, expect: fail}
    - {given: {web: 7.9 cm, panel_facing: bonded, ribs: [{depth: 15 cm}]}, expect: {status: fail, limit: 8.0 cm}}
    - {given: {web: 8 cm, ribs: [{depth: 20 cm}, {depth: 14.9 cm}]}, expect: fail}
    - {given: {web: 7.9 cm, panel_facing: smooth, ribs: [{depth: 15 cm}]}, expect: pass}
    - {given: {web: 8 cm, panel_facing: smooth, ribs: [{depth: 25 cm}]}, expect: {status: pass, limit: 8.0 cm}}

- id: walls.precast.cover
  document: *dtu
  clause: armatures
  source: "adets-2005, ch. 4, 3.3,4"
  title: {fr: Enrobages d'un panneau, en: Covers of a panel}
  subject: cover
  for: precast_panel
  check: cover >= 3[cm] and cover_inside >= 1.5[cm]
  otherwise: &more_cover {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {cover: 3 cm, cover_inside: 1.5 cm}, expect: pass}
    - {given: {cover: 2.9 cm, cover_inside: 2 cm}, expect: fail}
    - {given: {cover: 3 cm, cover_inside: 1.4 cm}, expect: fail}

- id: walls.precast.cover.environment
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage pour l'environnement et le diamètre, en: Cover for the environment and the diameter}
  subject: cover
  for: precast_panel
  check: cover >= covers(environment).cover and min(cover, cover_inside) >= max(mesh.main.phi, mesh.cross.phi)
  otherwise: *more_cover
  examples:
    - {given: {environment: marine, cover: 5 cm, cover_inside: 16 mm, mesh: HA16 e=20cm}, expect: pass}
    - {given: {environment: marine, cover: 5 cm, cover_inside: 15 mm, mesh: HA16 e=20cm}, expect: fail}
    - {given: {environment: marine, cover: 4.9 cm}, expect: fail}
    - given: {environment: weather, cover: 3 cm, cover_inside: 6.5 mm, mesh: ST 20}
      expect: {status: fail, limit: 7.0 mm}

- id: walls.precast.cover.within_thickness
  document: *dtu
  clause: armatures
  source: "adets-2005, ch. 4, 3.3,4"
  title: {fr: Treillis logé dans l'épaisseur, en: Mesh within the thickness}
  subject: cover
  for: precast_panel
  check: e >= cover + mesh.main.phi + mesh.cross.phi + cover_inside
  otherwise: *thicken
  examples:
    - {given: {e: 6 cm, cover: 3 cm, cover_inside: 1.9 cm, mesh: ST 10}, expect: pass}
    - {given: {e: 6 cm, cover: 3 cm, cover_inside: 2 cm, mesh: ST 10}, expect: {status: fail, limit: 6.1 cm}}

# The steel that frames openings does not count in the mass (mémento, 2.2.1).
- id: walls.precast.min_fabric
  document: *dtu
  clause: mémento, 2.2.1 et 2.3.2
  source: "adets-2005, ch. 4, 3.3,4 a et b"
  title: {fr: Treillis minimal d'un panneau, en: Minimum mesh of a panel}
  subject: minimum_steel
  for: precast_panel
  let:
    mass_per_area:
      value: 7850[kg/m3] * (mesh.main.A + mesh.cross.A) + (rib_steel_in_web if is_ribbed else 0)
      unit: kg/m2
  check: >-
    mass_per_area >= 1[kg/m2] and min(mesh.main.phi_min, mesh.cross.phi_min) >= 3[mm]
    and max(mesh.main.spacing, mesh.cross.spacing) <= 25[cm]
  otherwise: {fr: "Prendre un ST 10, un PAF C ou un PAF V.", en: "Use an ST 10, a PAF C or a PAF V."}
  examples:
    - {given: {mesh: PAF C}, expect: {status: pass, mass_per_area: 1.256 kg/m2}}
    - {given: {mesh: HA3 e=11cm}, expect: pass}
    - {given: {mesh: HA4 e=20cm}, expect: {status: fail, value: 0.986 kg/m2}}
    - {given: {mesh: HA4 e=20cm, web: 8 cm, ribs: [{}], rib_steel_in_web: 0.1 kg/m2}, expect: pass}
    - {given: {mesh: HA2.8 e=5cm}, expect: fail}
    - {given: {mesh: HA6 e=25cm}, expect: pass}
    - {given: {mesh: HA6 e=26cm}, expect: fail}
    - {given: {mesh: none}, expect: fail}
    - {given: {mesh: ST 25}, expect: {status: fail, value: 30 cm}}

- id: walls.precast.min_fabric.position
  document: *dtu
  clause: mémento, 2.2.1
  source: "adets-2005, ch. 4, 3.3,4 a"
  title: {fr: Treillis dans la demi-épaisseur extérieure, en: Mesh in the outer half of the thickness}
  subject: cover
  for: precast_panel
  applies: not is_ribbed and environment != "indoor"
  check: cover + mesh.main.phi + mesh.cross.phi <= h / 2
  otherwise: {fr: Rapprocher le treillis de la face extérieure., en: Move the mesh towards the outer face.}
  examples:
    - {given: {environment: weather, h: 15 cm, cover: 6.4 cm, mesh: ST 10}, expect: pass}
    - {given: {environment: weather, h: 15 cm, cover: 6.5 cm, mesh: ST 10}, expect: fail}

- id: walls.precast.perimeter_tie
  document: *dtu
  clause: mémento, 2.2.1
  source: "adets-2005, ch. 4, 3.3,4 a"
  stage: drawings
  title: {fr: Chaînage périphérique, en: Perimeter tie}
  subject: minimum_steel
  for: precast_panel
  applies: not is_ribbed
  check: perimeter_tie.A + perimeter_tie_mesh >= 0.50[cm2]
  unit: cm2
  otherwise: &more_bars {fr: Ajouter des barres., en: Add bars.}
  examples:
    - {given: {perimeter_tie: 1HA8}, expect: pass}
    - {given: {perimeter_tie: 1HA6, perimeter_tie_mesh: 0.21 cm2}, expect: fail}

- id: walls.precast.opening_tie
  document: *dtu
  clause: mémento, 2.2.2
  source: "adets-2005, ch. 4, 3.3,4 a"
  stage: drawings
  title: {fr: Chaînage d'une baie, en: Tie around an opening}
  subject: minimum_steel
  for: precast_opening
  applies: not is_ribbed
  check: bars.A >= 1[cm2] and bars.number >= 2 and high_bond
  otherwise:
    fr: "Prévoir au moins deux barres HA, de 1 cm² en tout."
    en: "Provide two or more high-bond bars, 1 cm² in all."
  examples:
    - {given: {bars: 2HA8, steel: B500}, expect: pass}
    - {given: {bars: 1HA12, steel: B500}, expect: fail}
    - {given: {bars: 2HA6 + 1HA7, steel: B500}, expect: fail}
    - {given: {bars: 2HA8, steel: FeE235}, expect: fail}

- id: walls.precast.opening_tie.links
  document: *dtu
  clause: mémento, 2.2.2
  source: "adets-2005, ch. 4, 3.3,4 a et b"
  stage: drawings
  title: {fr: Liaison des barres des baies et des nervures, en: Connection of the bars of openings and ribs}
  subject: anchorage
  for: precast_panel
  applies: is_ribbed or has_openings
  manual:
    fr: >-
      Confirmer que ces barres sont reliées par des étriers, ancrés dans le voile s'il est nervuré, et ancrées au-delà
      des angles ou dans les nervures qu'elles croisent. Dans une nervure, l'une est au niveau du treillis, l'autre en
      rive.
    en: >-
      Confirm that these bars are joined by links, anchored in the web if the panel is ribbed, and anchored past the
      corners or in the ribs that they cross. In a rib, one lies with the mesh and the other near the edge.
