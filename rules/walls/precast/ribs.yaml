# The ribs of a ribbed panel.

- id: walls.precast.rib_layout.consistent
  document: &dtu DTU 22.1
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Nervures compatibles avec le panneau, en: Ribs that fit the panel}
  subject: thickness
  for: precast_panel
  applies: is_ribbed
  scope: all(web < rib.depth <= h for rib in ribs) and rib_share < 1
  otherwise:
    fr: Une nervure dépasse du voile, et tient dans l'épaisseur totale.
    en: A rib projects from the web, and lies within the overall thickness.
  examples:
    - {given: {h: 20 cm, web: 8 cm, rib_share: 20 %, ribs: [{depth: 20 cm}]}, expect: pass}
    - {given: {h: 20 cm, web: 8 cm, rib_share: 20 %, ribs: [{depth: 21 cm}]}, expect: out_of_scope}
    - {given: {h: 20 cm, web: 8 cm, rib_share: 99 %, ribs: [{depth: 20 cm}]}, expect: pass}
    - {given: {h: 20 cm, web: 8 cm, rib_share: 100 %, ribs: [{depth: 20 cm}]}, expect: out_of_scope}

- id: walls.precast.rib_layout
  document: *dtu
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Entraxe des nervures, en: Spacing of the ribs}
  subject: spacing
  for: precast_panel
  applies: is_ribbed
  check: >-
    vertical_rib_spacing <= (2.50[m] if web >= 8[cm] else 1.50[m]) and (middle_rib or horizontal_rib_distance < 3[m])
  otherwise: &add_ribs {fr: Ajouter des nervures., en: Add ribs.}
  examples:
    - {given: {web: 8 cm, ribs: [{}], vertical_rib_spacing: 2.5 m, horizontal_rib_distance: 2.9 m}, expect: pass}
    - {given: {web: 8 cm, ribs: [{}], vertical_rib_spacing: 2.6 m, middle_rib: true}, expect: fail}
    - given: {web: 7.9 cm, ribs: [{}], vertical_rib_spacing: 1.6 m, middle_rib: true}
      expect: {status: fail, limit: 1.50 m}
    - given: {web: 8 cm, ribs: [{}], vertical_rib_spacing: 2 m, horizontal_rib_distance: 3 m, middle_rib: false}
      expect: fail

# The top and bottom ribs belong to the perimeter, so the height of the panel also tells how far apart they are.
- id: walls.precast.rib_layout.tall_panel
  document: *dtu
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Nervure intermédiaire d'un panneau haut, en: Intermediate rib of a tall panel}
  subject: spacing
  for: precast_panel
  applies: is_ribbed and height - 2 * max(rib.width for rib in ribs) >= 3[m]
  check: middle_rib
  otherwise: *add_ribs
  examples:
    - {given: &tall {web: 8 cm, height: 3.4 m, ribs: [{width: 20 cm}, {width: 8 cm}], middle_rib: true}, expect: pass}
    - {given: {<<: *tall, middle_rib: false}, expect: fail}
    - {given: {<<: *tall, height: 3.39 m}, expect: not_applicable}

- id: walls.precast.rib_layout.roles
  document: *dtu
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Nervures requises, en: Ribs required}
  subject: detailing
  for: precast_panel
  applies: is_ribbed
  check: >-
    any(rib.role == "perimeter" for rib in ribs) and (not has_openings or any(rib.role == "opening" for rib in ribs))
    and (any(rib.role != "perimeter" for rib in ribs) or (length <= (2.50[m] if web >= 8[cm] else 1.50[m])
    + max(rib.width for rib in ribs) and horizontal_rib_distance < 3[m]))
  otherwise:
    fr: Décrire les nervures du pourtour, celles des baies et les nervures intermédiaires.
    en: Describe the ribs of the perimeter, those of the openings and the intermediate ones.
  examples:
    - {given: {web: 8 cm, ribs: [{role: perimeter}, {role: intermediate}]}, expect: pass}
    - given: {web: 8 cm, length: 2.6 m, horizontal_rib_distance: 2 m, ribs: [{role: perimeter, width: 10 cm}]}
      expect: pass
    - given: {web: 7 cm, length: 1.7 m, horizontal_rib_distance: 2 m, ribs: [{role: perimeter, width: 10 cm}]}
      expect: fail
    - {given: {web: 8 cm, ribs: [{role: intermediate}]}, expect: fail}
    - {given: {web: 8 cm, panel_openings: [{}], ribs: [{role: perimeter}, {role: intermediate}]}, expect: fail}
    - given: &framed {web: 8 cm, length: 2.6 m, horizontal_rib_distance: 2.9 m,
        ribs: [{role: perimeter, width: 10 cm}, {role: perimeter, width: 6 cm}]}
      expect: pass
    - {given: {<<: *framed, length: 2.65 m}, expect: fail}
    - {given: {<<: *framed, horizontal_rib_distance: 3 m}, expect: fail}
    - {given: {<<: *framed, web: 7.9 cm}, expect: fail}
    - {given: {<<: *framed, web: 7.9 cm, length: 1.6 m}, expect: pass}

- id: walls.precast.rib_layout.width
  document: *dtu
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Largeur d'une nervure, en: Width of a rib}
  subject: thickness
  for: precast_rib
  check: width >= 6[cm]
  otherwise: &widen {fr: Élargir la nervure., en: Widen the rib.}
  examples:
    - {given: {web: 8 cm, width: 6 cm}, expect: pass}
    - {given: {web: 8 cm, width: 5.9 cm}, expect: fail}

- id: walls.precast.cover.rib
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage des barres d'une nervure, en: Cover to the bars of a rib}
  subject: cover
  for: precast_rib
  applies: bars.exists
  check: cover_inside >= bars.phi and width >= 2 * cover_inside + bars.phi
  otherwise:
    fr: Prendre des barres plus fines, ou revoir l'enrobage et la largeur de la nervure.
    en: Use thinner bars, or review the cover and the width of the rib.
  examples:
    - {given: &bars {web: 8 cm, width: 6 cm, cover_inside: 2 cm, bars: 2HA20}, expect: pass}
    - {given: {<<: *bars, cover_inside: 1.9 cm}, expect: {status: fail, limit: 2.0 cm}}
    - {given: {<<: *bars, cover_inside: 2.1 cm}, expect: {status: fail, limit: 6.2 cm}}

# The figure that defines the depth of a rib is lost. The whole depth is taken, the web included: it makes fewer panels
# standard, and a panel that is not standard keeps the bars of one that is.
- id: walls.precast.ribbed_is_standard
  document: *dtu
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  unconfirmed: true
  title: {fr: Panneau nervuré courant, en: Standard ribbed panel}
  for: precast_panel
  defines: {name: is_standard_panel, boolean: true}
  value: all(rib.depth < 2.5 * web and rib.depth / rib.width <= 2 for rib in ribs) and rib_share <= 0.25
  examples:
    - {given: {web: 8 cm, rib_share: 25 %, ribs: [{depth: 19 cm, width: 9.5 cm}]}, expect: true}
    - {given: {web: 8 cm, rib_share: 26 %, ribs: [{depth: 19 cm, width: 9.5 cm}]}, expect: false}
    - {given: {web: 8 cm, rib_share: 20 %, ribs: [{depth: 20 cm, width: 12 cm}]}, expect: false}
    - {given: {web: 8 cm, rib_share: 20 %, ribs: [{depth: 19 cm, width: 9 cm}]}, expect: false}

- id: walls.precast.rib_width_other
  document: *dtu
  clause: autres panneaux nervurés
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Largeur des nervures d'un panneau non courant, en: Width of the ribs of a panel that is not standard}
  subject: thickness
  for: precast_rib
  applies: not is_standard_panel
  check: width >= 8[cm]
  otherwise: *widen
  examples:
    - {given: {web: 8 cm, is_standard_panel: false, width: 8 cm}, expect: pass}
    - {given: {web: 8 cm, is_standard_panel: false, width: 7.9 cm}, expect: fail}

# Asked of every rib: the source gives nothing else for the squat ribs of other panels, nor for the openings of a
# standard one, which count here as a perimeter.
- id: walls.precast.rib_steel_standard
  document: *dtu
  clause: plaques nervurées
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Deux barres par nervure, en: Two bars in each rib}
  subject: minimum_steel
  for: precast_rib
  check: bars.number >= 2 and pi * bars.phi_min**2 / 4 >= (0.25[cm2] if role == "intermediate" else 0.50[cm2])
  unit: cm2
  otherwise: &more_bars {fr: Augmenter les barres de la nervure., en: Add to the bars of the rib.}
  examples:
    - {given: {web: 8 cm, role: perimeter, bars: 2HA8}, expect: pass}
    - {given: {web: 8 cm, role: intermediate, bars: 2HA6}, expect: pass}
    - {given: {web: 8 cm, role: intermediate, bars: 2HA5.5}, expect: {status: fail, limit: 0.25 cm2}}
    - {given: {web: 8 cm, role: perimeter, bars: 1HA10 + 1HA7}, expect: {status: fail, limit: 0.50 cm2}}
    - {given: {web: 8 cm, role: perimeter, bars: 1HA14}, expect: fail}

- id: walls.precast.rib_steel_deep
  document: *dtu
  clause: autres panneaux nervurés
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Acier d'une nervure haute, en: Steel of a deep rib}
  subject: minimum_steel
  for: precast_rib
  applies: depth / width > 2 and role != "opening"
  check: bars.A >= (max(0.004 * B, 1[cm2]) if role == "perimeter" else max(0.002 * B, 0.5[cm2]))
  unit: cm2
  otherwise: *more_bars
  misprint:
    fr: Les minimums sont imprimés en cm²/m. Ce sont des cm², comme le montre l'exemple (1,2 cm² pour 300 cm²).
    en: The floors are printed in cm²/m. They are in cm², as the example shows (1.2 cm² for 300 cm²).
  examples:
    - given: {web: 8 cm, role: perimeter, depth: 30 cm, width: 10 cm, bars: 2HA10}
      expect: {status: pass, limit: 1.20 cm2}
    - given: {web: 8 cm, role: perimeter, depth: 17 cm, width: 8 cm, bars: 2HA7}
      expect: {status: fail, limit: 1.00 cm2}
    - given: {web: 8 cm, role: intermediate, depth: 30 cm, width: 10 cm, bars: 2HA6}
      expect: {status: fail, limit: 0.60 cm2}
    - given: {web: 8 cm, role: intermediate, depth: 17 cm, width: 8 cm, bars: 2HA6}
      expect: {status: pass, limit: 0.50 cm2}
    - {given: {web: 8 cm, role: perimeter, depth: 20 cm, width: 10 cm}, expect: not_applicable}

- id: walls.precast.min_fabric.deep_ribs
  document: *dtu
  clause: autres panneaux nervurés
  source: "adets-2005, ch. 4, 3.3,4 b"
  title: {fr: Treillis d'un panneau à nervures hautes, en: Mesh of a panel with deep ribs}
  subject: minimum_steel
  for: precast_panel
  applies: is_ribbed and any(rib.depth / rib.width > 2 for rib in ribs)
  check: min(mesh.main.A, mesh.cross.A) >= meshes("ST 10").S
  otherwise: {fr: Prendre au moins un ST 10., en: Use an ST 10 or heavier.}
  examples:
    - {given: {web: 8 cm, ribs: [{depth: 21 cm, width: 10 cm}], mesh: ST 10}, expect: {status: pass, limit: 1.19 cm2/m}}
    - {given: {web: 8 cm, ribs: [{depth: 21 cm, width: 10 cm}], mesh: PAF V}, expect: fail}
    - {given: {web: 8 cm, ribs: [{depth: 21 cm, width: 10 cm}], mesh: ST 20}, expect: {status: pass, value: 1.28 cm2/m}}
    - {given: {web: 8 cm, ribs: [{depth: 20 cm, width: 10 cm}]}, expect: not_applicable}

- id: walls.precast.rib_steel_opening
  document: *dtu
  clause: autres panneaux nervurés
  source: "adets-2005, ch. 4, 3.3,4 b"
  unconfirmed: true
  title: {fr: Acier d'un encadrement de baie, en: Steel of a rib around an opening}
  subject: minimum_steel
  for: precast_rib
  applies: role == "opening" and not is_standard_panel
  check: bars.A >= max(0.004 * B, 1[cm2]) and bars.number >= 2 and high_bond
  unit: cm2
  otherwise: *more_bars
  misprint:
    fr: Le guide imprime 40 %, ce qui est irréalisable. La règle prend 0,40 %, comme pour les nervures périphériques.
    en: The handbook prints 40 %, which cannot be built. The rule takes 0.40 %, as for the ribs of the perimeter.
  examples:
    - {given: {web: 8 cm, role: opening, depth: 25 cm, width: 10 cm, bars: 2HA8, fe: 500 MPa}, expect: pass}
    - given: {web: 8 cm, role: opening, depth: 30 cm, width: 10 cm, bars: 2HA8, fe: 500 MPa}
      expect: {status: fail, limit: 1.20 cm2}
    - given: {web: 8 cm, role: opening, depth: 20 cm, width: 8 cm, bars: 2HA7, fe: 500 MPa}
      expect: {status: fail, limit: 1.00 cm2}
    - {given: {web: 8 cm, role: opening, depth: 25 cm, width: 10 cm, bars: 1HA14, fe: 500 MPa}, expect: fail}
