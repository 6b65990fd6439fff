# The making, lifting and fixing of a precast panel.

- id: walls.precast.lifting_loop_steel
  document: ADETS 2005
  clause: ch. 4, 3.3,5,1
  source: "adets-2005, ch. 4, 3.3,5,1"
  title: {fr: Acier d'une boucle de levage, en: Steel of a lifting loop}
  subject: wall_handling
  for: precast_loop
  check: steel_grades(loop_steel).fe == 235[MPa] and phi >= 10[mm]
  otherwise: {fr: Prendre un rond lisse FeE235 d'au moins 10 mm., en: Use a plain FeE235 bar of at least 10 mm.}
  examples:
    - {given: {lifting_loops: [{steel: FeE235, phi: 10 mm}]}, expect: pass}
    - {given: {lifting_loops: [{steel: FeE235, phi: 9.5 mm}]}, expect: fail}
    - {given: {lifting_loops: [{steel: B500, phi: 12 mm}]}, expect: fail}

- id: walls.precast.lifting_loop_anchorage.within_panel
  document: ADETS 2005
  clause: ch. 4, 3.3,5,1
  source: "adets-2005, ch. 4, 3.3,5,1"
  title: {fr: Boucle logée dans le panneau, en: Loop within the panel}
  subject: wall_handling
  for: precast_loop
  scope: anchorage < height
  otherwise: {fr: Un brin ne peut dépasser la hauteur du panneau., en: A leg cannot be longer than the panel is high.}
  examples:
    - {given: {anchorage: 99 cm, height: 1 m}, expect: pass}
    - {given: {anchorage: 1 m, height: 1 m}, expect: out_of_scope}

# `ftj` is that of the day of handling. The 0.6 ls of BAEL would be too short.
- id: walls.precast.lifting_loop_anchorage
  document: ADETS 2005
  clause: ch. 4, 3.3,5,1
  source: "adets-2005, ch. 4, 3.3,5,1"
  basis: reconstructed
  title: {fr: Ancrage d'une boucle de levage, en: Anchorage of a lifting loop}
  subject: wall_handling
  for: precast_loop
  let:
    diameters: 100[MPa] / ftj - 22
  check: anchorage >= diameters * phi
  unit: cm
  otherwise: {fr: Allonger les brins ou lever plus tard., en: Lengthen the legs or lift later.}
  examples:
    - {given: {fc28: 25 MPa, handling_age: 3 day, phi: 10 mm, anchorage: 60 cm}, expect: {status: pass, limit: 59.9 cm}}
    - {given: {ftj: 1.2 MPa, phi: 10 mm, anchorage: 49 cm}, expect: {status: fail, diameters: 61.3}}

# The formula above is meant to ask more than BAEL. Beyond ftj = 1.9 MPa it asks less, and it tends to nothing.
- id: walls.precast.lifting_loop_anchorage.hook
  document: BAEL 91
  clause: A.6.1,253
  source: "adets-2005, ch. 4, 3.3,5,1"
  title: {fr: Ancrage forfaitaire d'un rond lisse à crochet, en: Standard anchorage of a hooked plain bar}
  subject: wall_handling
  for: precast_loop
  let:
    ls: {value: "phi * 235[MPa] / (4 * 0.6 * ftj)", unit: cm}
  check: anchorage >= 0.6 * ls
  unit: cm
  otherwise: {fr: Allonger les brins., en: Lengthen the legs.}
  examples:
    - {given: {ftj: 1.2 MPa, phi: 10 mm, anchorage: 49 cm}, expect: {status: pass, ls: 81.6 cm}}
    - {given: {ftj: 3.6 MPa, phi: 10 mm, anchorage: 16 cm}, expect: {status: fail, limit: 16.3 cm}}

- id: walls.precast.lifting_loop_capacity.table
  document: &fascicule CCTG Fascicule 65A
  clause: "82.2"
  source: "adets-2005, ch. 4, 3.3,5,1, figure 4.26"
  title: {fr: Force portante d'une boucle, en: Capacity of a loop}
  table: {name: precast_loop_capacities, file: lifting_loops.csv, axes: {phi: key}}
  examples:
    - {given: {phi: 12 mm}, expect: 22 kN}
    - {given: {phi: 16 mm}, expect: 40 kN}

- id: walls.precast.lifting_loop_capacity
  document: *fascicule
  clause: "82.2"
  source: "adets-2005, ch. 4, 3.3,5,1, figure 4.26"
  title: {fr: Effort dans une boucle de levage, en: Force on a lifting loop}
  subject: wall_handling
  for: precast_loop
  let:
    tabulated: phi == 10[mm] or phi == 12[mm] or phi == 14[mm] or phi == 16[mm] or phi == 20[mm]
  check: F <= (precast_loop_capacities(phi).F_max if tabulated else 15[kN/cm2] * phi**2)
  otherwise: {fr: Prendre des boucles plus grosses ou plus nombreuses., en: Use thicker loops or more of them.}
  examples:
    - {given: {phi: 14 mm, F: 30 kN}, expect: {status: pass, limit: 30.0 kN}}
    - {given: {phi: 25 mm, F: 94 kN}, expect: {status: fail, limit: 93.75 kN}}
    - {given: {phi: 12 mm, F: 22 kN}, expect: {status: pass, limit: 22.0 kN}}
    - {given: {phi: 16 mm, F: 40.1 kN}, expect: {status: fail, limit: 40.0 kN}}
    - {given: {phi: 11 mm, F: 18 kN}, expect: {status: pass, limit: 18.15 kN}}
    - {given: {phi: 18 mm, F: 48 kN}, expect: {status: pass, limit: 48.6 kN}}
    - {given: {phi: 22 mm, F: 73 kN}, expect: {status: fail, limit: 72.6 kN}}

# The table rounds the formula up at 12, 14 and 16 mm.
- id: walls.precast.lifting_loop_capacity.formula
  document: *fascicule
  clause: "82.2"
  source: "adets-2005, ch. 4, 3.3,5,1, figure 4.26"
  force: should
  title: {fr: Effort dans une boucle selon la formule, en: Force on a loop by the formula}
  subject: wall_handling
  for: precast_loop
  applies: phi == 12[mm] or phi == 14[mm] or phi == 16[mm]
  check: F <= 15[kN/cm2] * phi**2
  otherwise:
    fr: "Le tableau, arrondi, admet un peu plus que la formule."
    en: "The table, being rounded, allows a little more."
  examples:
    - {given: {phi: 16 mm, F: 38.4 kN}, expect: pass}
    - {given: {phi: 16 mm, F: 39 kN}, expect: fail}
    - {given: {phi: 12 mm, F: 22 kN}, expect: {status: fail, limit: 21.6 kN}}
    - {given: {phi: 14 mm, F: 30 kN}, expect: {status: fail, limit: 29.4 kN}}
    - {given: {phi: 20 mm}, expect: not_applicable}

- id: walls.precast.lifting_loop_capacity.weight
  document: *fascicule
  clause: "82.2"
  source: "adets-2005, ch. 4, 3.3,5,1"
  title: {fr: Efforts des boucles au moins égaux au poids, en: Forces on the loops that carry the weight}
  subject: wall_handling
  for: precast_panel
  applies: count(lifting_loops) > 0
  let:
    G: {value: "25[kN/m3] * B_net * e / (1 - rib_share if is_ribbed else 1)", unit: kN}
  check: sum(loop.number * loop.F for loop in lifting_loops) >= G
  otherwise: {fr: Recalculer l'effort de chaque boucle., en: Work out the force on each loop again.}
  examples:
    - {given: {length: 4 m, height: 3 m, h: 16 cm, lifting_loops: [{number: 2, F: 24 kN}]}, expect: pass}
    - given: {length: 4 m, height: 3 m, web: 8 cm, ribs: [{}], rib_share: 20 %, lifting_loops: [{number: 2, F: 14 kN}]}
      expect: {status: fail, limit: 30.0 kN}
    - {given: {length: 4 m, height: 3 m, h: 16 cm, lifting_loops: [{number: 2, F: 23.9 kN}]}, expect: fail}

- id: walls.precast.lifting_loop_capacity.other_devices
  document: &dtu DTU 22.1
  clause: manutention
  source: "adets-2005, ch. 4, 3.3,5"
  title: {fr: Levage sans boucles, en: Lifting without loops}
  subject: wall_handling
  for: precast_panel
  applies: count(lifting_loops) == 0
  manual:
    fr: Confirmer que le dispositif de levage est justifié pour le poids du panneau et l'âge du béton.
    en: Confirm that the lifting device is designed for the weight of the panel and the age of the concrete.

- id: walls.precast.lifting_loop_geometry
  document: *fascicule
  clause: "82.2"
  source: "adets-2005, ch. 4, 3.3,5,1, figures 4.26 et 4.27"
  basis: lost
  unconfirmed: true
  stage: drawings
  title: {fr: Forme des boucles et des crochets, en: Shape of the loops and hooks}
  subject: wall_handling
  for: precast_loop
  manual:
    fr: Confirmer sur les figures 4.26 et 4.27 du guide ADETS que D ≥ 4 Ø et r ≥ 2,5 Ø, et que le plan nomme le crochet.
    en: >-
      Confirm on figures 4.26 and 4.27 of the ADETS handbook that D ≥ 4 Ø and r ≥ 2.5 Ø, and that the drawing names the
      hook.

- id: walls.precast.handling_and_joints
  document: *dtu
  clause: manutention et pose
  source: "adets-2005, ch. 4, 3.2 et 3.3,5"
  stage: site
  title: {fr: "Manutention, pose et joints", en: "Handling, fixing and joints"}
  subject: wall_handling
  for: precast_panel
  manual:
    fr: >-
      Confirmer : boucles aux nervures et hors des linteaux, résistance mesurée le jour du levage, palonnier à élingues
      parallèles et également chargées, étaiement prévu, cales aussi souples que le béton ou retirées, joints calfeutrés
      qui rétablissent la continuité et, s'ils forment chaînage, ont la section de celui d'un mur banché.
    en: >-
      Confirm: loops at ribs and out of lintels, strength tested on the day of lifting, a spreader with parallel and
      equally loaded slings, propping provided, shims as soft as the concrete or removed, sealed joints that restore
      continuity and, where they act as ties, have the area of the tie of a cast wall.

- id: walls.precast.concrete
  document: *dtu
  clause: béton
  source: "adets-2005, ch. 4, 3.3,2"
  stage: site
  title: {fr: Béton d'un panneau, en: Concrete of a panel}
  subject: materials
  for: precast_panel
  check: cement >= 300[kg/m3] and slump <= 12[cm]
  otherwise: {fr: Corriger la composition ou la justifier spécialement., en: Correct the mix or justify it specially.}
  examples:
    - {given: {cement: 300 kg/m3, slump: 12 cm}, expect: pass}
    - {given: {cement: 299 kg/m3, slump: 10 cm}, expect: fail}
    - {given: {cement: 350 kg/m3, slump: 12.5 cm}, expect: fail}

- id: walls.precast.tolerances
  document: *dtu
  clause: tolérances
  source: "adets-2005, ch. 4, 3.3,3 b"
  title: {fr: Tolérances d'un panneau, en: Tolerances of a panel}
  table: {name: precast_tolerances, file: precast_tolerances.csv, axes: {item: key}}
  examples:
    - {given: {item: size}, expect: 10 mm}
    - {given: {item: flatness_20cm}, expect: 2 mm}

- id: walls.precast.tolerances.sizes
  document: *dtu
  clause: tolérances
  source: "adets-2005, ch. 4, 3.3,3 b"
  stage: site
  title: {fr: Dimensions du panneau, en: Sizes of the panel}
  subject: wall_works
  for: precast_survey
  check: >-
    abs(size_error) <= precast_tolerances("size").limit
    and abs(thickness_error) <= precast_tolerances("thickness").limit
    and (not has_openings or abs(opening_error) <= precast_tolerances("opening").limit)
  otherwise: &reject {fr: Reprendre ou refuser le panneau., en: Make good or reject the panel.}
  examples:
    - {given: {size_error: -10 mm, thickness_error: 6 mm, opening_error: 6 mm, has_openings: true}, expect: pass}
    - {given: {size_error: -10.5 mm, thickness_error: 0 mm}, expect: fail}
    - {given: {size_error: 0 mm, thickness_error: -6.5 mm}, expect: fail}
    - {given: {size_error: 0 mm, thickness_error: 0 mm, opening_error: -6.5 mm, has_openings: true}, expect: fail}

- id: walls.precast.tolerances.flatness
  document: *dtu
  clause: tolérances
  source: "adets-2005, ch. 4, 3.3,3 b"
  stage: site
  title: {fr: Rectitude et planéité du panneau, en: Straightness and flatness of the panel}
  subject: wall_works
  for: precast_survey
  check: >-
    edge_bow <= precast_tolerances("straightness").limit and warp <= precast_tolerances("warp").limit
    and gap_2m <= precast_tolerances("flatness_2m").limit
    and (panel_facing in ("exposed_aggregate", "relief") or gap_20cm <= precast_tolerances("flatness_20cm").limit)
  otherwise: *reject
  examples:
    - {given: {edge_bow: 4 mm, warp: 4 mm, gap_2m: 4 mm, gap_20cm: 2 mm}, expect: pass}
    - {given: {edge_bow: 4 mm, warp: 4 mm, gap_2m: 4 mm, gap_20cm: 9 mm, panel_facing: relief}, expect: pass}
    - {given: {edge_bow: 4 mm, warp: 4 mm, gap_2m: 4 mm, gap_20cm: 2.1 mm, panel_facing: smooth}, expect: fail}
    - {given: {edge_bow: 4.2 mm}, expect: fail}
    - {given: {warp: 4.2 mm}, expect: fail}
    - {given: {gap_2m: 4.2 mm}, expect: fail}

# The formula is scrambled in the source, and no printed figure confirms this reading.
- id: walls.precast.tolerance_diagonal
  document: *dtu
  clause: tolérances
  source: "adets-2005, ch. 4, 3.3,3 b"
  basis: recalled
  unconfirmed: true
  stage: site
  title: {fr: Équerrage du panneau, en: Squareness of the panel}
  subject: wall_works
  for: precast_survey
  check: abs(diagonal_error) <= 0.15 / 100 * sqrt(length**2 + height**2)
  otherwise: *reject
  examples:
    - {given: {length: 4 m, height: 3 m, diagonal_error: 7.5 mm}, expect: {status: pass, limit: 7.5 mm}}
    - {given: {length: 4 m, height: 3 m, diagonal_error: -7.6 mm}, expect: fail}
