# The panels and the joints between them.

- id: ground_slabs.joints.panel_size.table
  since: "2005"
  clause: via ADETS ch. 6, 2.3,6, tableau 6.2
  source: "adets-2005, ch. 6, 2.3,6, tableau 6.2"
  title: {fr: Grand côté nominal d'un panneau non armé, en: Nominal long side of a plain panel}
  table: {name: ground_panels, file: panel_size.csv, axes: {exposure: key, base: key}}
  examples:
    - {given: {exposure: sheltered, base: sliding}, expect: 8.10 m}

# 1990 limits the diagonal of any slab, 2005 the long side of a plain one. Of its ± 10 %, only the upper side is a limit.
- id: ground_slabs.joints.panel_size
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  subject: joints
  title: {fr: Dimension des panneaux, en: Size of the panels}
  for: ground_slab
  defines: {name: panel_ok, boolean: true}
  check: sqrt(panel.long**2 + panel.short**2) <= (8.5[m] if cast_under_cover else 7[m])
  unit: m
  otherwise: {fr: Rapprocher les joints., en: Set the joints closer.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3,6, tableau 6.2
      source: "adets-2005, ch. 6, 2.3,6, tableau 6.2"
      applies: not reinforced
      check: >-
        panel.long <= 1.10 * ground_panels("sheltered" if sheltered else "outdoors",
        "tied" if tie != "free" else "sliding" if sliding_layer else "plain").side
      otherwise: {fr: Rapprocher les joints ou armer le dallage., en: Set the joints closer or reinforce the slab.}
  examples:
    - edition: "1990"
      given: {panel: 6 m x 6 m, cast_under_cover: true}
      expect: {status: pass, value: 8.485 m, limit: 8.5 m}
    - {edition: "1990", given: {panel: 5 m x 5 m}, expect: fail}
    - {edition: "2005", given: {panel: 6.6 m x 6 m, environment: indoor}, expect: {status: pass, limit: 6.6 m}}
    - {edition: "2005", given: {panel: 6 m x 7.5 m, environment: weather, sliding_layer: true}, expect: {status: fail, limit: 7.425 m}}
    - {edition: "2005", given: {panel: 4 m x 4 m, environment: indoor, tie: one_side}, expect: {status: fail, limit: 3.3 m}}

# Too short a distance would cut the shrinkage force unnoticed.
- id: ground_slabs.joints.panel_size.consistent
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  subject: joints
  title: {fr: Joints traversants au moins aussi espacés que les côtés d'un panneau, en: Full-depth joints at least a panel apart}
  for: ground_slab
  scope: min(pour_length, block_length) >= panel.long
  otherwise:
    fr: Vérifier panel, pour_spacing, expansion_spacing et les dimensions du dallage.
    en: Check panel, pour_spacing, expansion_spacing and the size of the slab.
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3
      source: "adets-2005, ch. 6, 2.3"
  examples:
    - {given: {length: 48 m, width: 24 m, panel: 24 m x 24 m, pour_spacing: 24 m}, expect: pass}
    - {given: {length: 48 m, width: 24 m, panel: 24 m x 24 m, pour_spacing: 6 m}, expect: out_of_scope}

- id: ground_slabs.joints.panel_aspect
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  subject: joints
  title: {fr: Rapport des côtés d'un panneau, en: Ratio of the sides of a panel}
  for: ground_slab
  check: panel.long / panel.short <= 1.5
  otherwise: {fr: Rapprocher les panneaux du carré., en: Make the panels squarer.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3,6
      source: "adets-2005, ch. 6, 2.3,6"
      applies: not reinforced and has_joints and not perimeter_panel
  examples:
    - {given: {panel: 4 m x 6 m}, expect: pass}
    - {given: {panel: 6 m x 3.9 m}, expect: fail}
    - {edition: "2005", given: {panel: 6 m x 3 m, perimeter_panel: true}, expect: not_applicable}

- id: ground_slabs.joints.expansion_spacing
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  subject: joints
  title: {fr: Distance entre joints de dilatation, en: Distance between expansion joints}
  for: ground_slab
  applies: not shaded
  check: block_length <= 25[m]
  otherwise: {fr: Ajouter des joints de dilatation., en: Add expansion joints.}
  editions: {"2005": {removed: true}}
  examples:
    - {given: {environment: weather, expansion_spacing: 25 m}, expect: {status: pass, limit: 25 m}}
    - {given: {environment: indoor, sunlit: true, length: 48 m, width: 24 m}, expect: fail}
    - {given: {environment: indoor}, expect: not_applicable}

- id: ground_slabs.joints.expansion_spacing.outdoors
  since: "2005"
  clause: via ADETS ch. 6, 2.3,2
  source: "adets-2005, ch. 6, 2.3,2"
  stage: drawings
  subject: joints
  title: {fr: Joints de dilatation d'un dallage non couvert, en: Expansion joints of an uncovered slab}
  for: ground_slab
  applies: not sheltered
  manual:
    fr: Confirmer que le dallage a des joints de dilatation. Aucune distance n'est fixée.
    en: Confirm that the slab has expansion joints. No distance is laid down.

- id: ground_slabs.joints.load_transfer
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  subject: joints
  title: {fr: Conjugaison des joints, en: Load transfer at the joints}
  for: ground_slab
  applies: has_joints
  check: load_transfer >= "pour_stops"
  otherwise: {fr: "Conjuguer les joints par clavetage, goujons ou armatures.", en: "Tie the joints with keys, dowels or steel."}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3,4 et 2.3,6
      source: "adets-2005, ch. 6, 2.3,4 et 2.3,6"
      check: >-
        load_transfer >= ("pour_stops" if reinforced or (joints_clear_of_traffic and covering in ("bare", "paint")) else "all")
  examples:
    - {given: {reinforced: true, load_transfer: pour_stops}, expect: pass}
    - {given: {reinforced: true, load_transfer: none}, expect: fail}
    - {edition: "2005", given: {reinforced: false, load_transfer: pour_stops}, expect: fail}
    - {edition: "2005", given: {load_transfer: pour_stops, joints_clear_of_traffic: true, covering: paint}, expect: pass}

- id: ground_slabs.joints.saw_cut_depth
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  stage: drawings
  subject: joints
  title: {fr: Profondeur des joints de retrait, en: Depth of the shrinkage joints}
  for: ground_slab
  applies: has_joints and sawn_joints
  check: saw_cut >= h / 4
  unit: mm
  otherwise: {fr: Corriger la profondeur du sciage., en: Correct the depth of the cut.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3,1
      source: "adets-2005, ch. 6, 2.3,1"
      applies: has_joints and sawn_joints and not reinforced
      check: h / 3 - 10[mm] <= saw_cut <= h / 3 + 10[mm]
  examples:
    - {given: {h: 18 cm, saw_cut: 50 mm}, expect: pass}
    - {given: {h: 18 cm, saw_cut: 44 mm}, expect: fail}
    - {edition: "2005", given: {h: 18 cm, saw_cut: 71 mm}, expect: {status: fail, limit: 70 mm}}
    - {edition: "2005", given: {h: 18 cm, saw_cut: 49 mm}, expect: {status: fail, limit: 50 mm}}

- id: ground_slabs.joints.width
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  force: should
  stage: drawings
  subject: joints
  title: {fr: Largeur des joints de dilatation et d'isolement, en: Width of the expansion and isolation joints}
  for: ground_slab
  applies: tie != "perimeter" or given(expansion_spacing)
  check: 10[mm] <= joint_width <= 20[mm]
  otherwise: {fr: Donner de 10 à 20 mm aux joints traversants., en: Make full-depth joints 10 to 20 mm wide.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3,2 et 2.3,3
      source: "adets-2005, ch. 6, 2.3,2 et 2.3,3"
  examples:
    - {given: {joint_width: 10 mm}, expect: pass}
    - {given: {joint_width: 21 mm}, expect: fail}
    - {given: {joint_width: 9 mm}, expect: fail}

- id: ground_slabs.joints.width.expansion
  since: "2005"
  clause: via ADETS ch. 6, 2.3,2 et 3.3,1
  source: "adets-2005, ch. 6, 2.3,2 et 3.3,1"
  stage: drawings
  subject: joints
  title: {fr: Joint assez large pour la dilatation, en: Joint wide enough for the expansion}
  for: ground_slab
  applies: not sheltered
  check: joint_width >= 1e-5 * temperature_range / 1[degC] * block_length
  unit: mm
  otherwise: {fr: Élargir ou rapprocher les joints de dilatation., en: Widen the expansion joints or set them closer.}
  examples:
    - {given: {joint_width: 15 mm, temperature_range: 50 degC, expansion_spacing: 25 m}, expect: {status: pass, limit: 12.5 mm}}
    - {given: {joint_width: 10 mm, temperature_range: 50 degC, expansion_spacing: 25 m}, expect: fail}

# Three to the metre and 500 mm are printed as plain values, and read as minima.
- id: ground_slabs.joints.dowels
  since: "2005"
  clause: via ADETS ch. 6, 2.3,4
  source: "adets-2005, ch. 6, 2.3,4"
  stage: drawings
  subject: joints
  title: {fr: Goujons, en: Dowels}
  for: ground_dowels
  check: phi >= 0.1 * h and spacing <= 1[m] / 3 and length >= 500[mm] and skew <= 0.05
  otherwise:
    fr: Prévoir trois goujons par mètre, de diamètre h/10, longs de 500 mm et déviés de 5 % au plus.
    en: Provide three dowels a metre, h/10 in diameter, 500 mm long and at most 5 % askew.
  examples:
    - {given: {h: 18 cm, dowels: {phi: 18 mm, spacing: 33 cm, length: 500 mm, skew: 5 %}}, expect: pass}
    - {given: {h: 18 cm, dowels: {phi: 16 mm, spacing: 33 cm, length: 500 mm, skew: 2 %}}, expect: fail}
    - {given: {h: 18 cm, dowels: {phi: 20 mm, spacing: 35 cm, length: 500 mm, skew: 2 %}}, expect: fail}
    - {given: {h: 18 cm, dowels: {phi: 20 mm, spacing: 33 cm, length: 480 mm, skew: 2 %}}, expect: fail}
    - {given: {h: 18 cm, dowels: {phi: 20 mm, spacing: 33 cm, length: 500 mm, skew: 5.2 %}}, expect: fail}

- id: ground_slabs.joints.dowels.placing
  since: "2005"
  clause: via ADETS ch. 6, 2.3,4
  source: "adets-2005, ch. 6, 2.3,4"
  stage: drawings
  subject: joints
  title: {fr: Pose des goujons, en: Placing of the dowels}
  for: ground_dowels
  manual:
    fr: Confirmer que les goujons sont vers la mi-épaisseur et glissent dans l'un au moins des deux panneaux.
    en: Confirm that the dowels lie near mid-depth and slide in at least one of the two panels.

- id: ground_slabs.joints.edge_armouring
  since: "2005"
  clause: via ADETS ch. 6, 2.3,5
  source: "adets-2005, ch. 6, 2.3,5"
  stage: drawings
  subject: joints
  title: {fr: Protection des joints traversants, en: Armouring of the full-depth joints}
  for: ground_slab
  applies: >-
    slab_class == "part_1" and has_joints and not joints_clear_of_traffic
    and not (sheltered and given(strip_width) and strip_width <= 6[m])
  check: armoured_joints
  otherwise: {fr: Munir les joints traversants de profilés métalliques., en: Fit steel profiles to the full-depth joints.}
  examples:
    - {given: {armoured_joints: true}, expect: pass}
    - {given: {armoured_joints: false}, expect: fail}
    - {given: {environment: indoor, strip_width: 6 m}, expect: not_applicable}
    - {given: {premises: industrial, environment: indoor, strip_width: 6.5 m, armoured_joints: false}, expect: fail}

- id: ground_slabs.joints.layout
  clause: via C 2 315, 4.3.4
  source: "perchat, 4.3.4"
  stage: drawings
  subject: joints
  title: {fr: Calepinage des joints, en: Layout of the joints}
  for: ground_slab
  manual:
    fr: >-
      Confirmer que les joints sont en vis-à-vis et que des joints francs isolent poteaux, longrines et murs. Le
      treillis est coupé aux joints de dilatation, pas aux joints de retrait ; aux joints de construction, seule la
      nappe supérieure l'est.
    en: >-
      Confirm that the joints line up and that full-depth joints isolate columns, ground beams and walls. The mesh is
      cut at expansion joints, not at shrinkage joints; at construction joints, only the top mat is.
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3
      source: "adets-2005, ch. 6, 2.3"
      manual:
        fr: >-
          Confirmer que les joints sont calepinés, sans quinconce, remplis et non bridés par les rayonnages ; que des
          joints francs isolent poteaux, longrines, murs et massifs ; que le treillis est coupé aux joints de dilatation
          ; et que les angles rentrants ont un joint ou un renfort.
        en: >-
          Confirm that the joints have a layout, are not staggered, are filled and are not locked by racking; that
          full-depth joints isolate columns, ground beams, walls and bases; that the mesh is cut at expansion joints;
          and that re-entrant corners have a joint or extra steel.
