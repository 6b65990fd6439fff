# When a slab must be reinforced, and the least steel that it then has.

# Steel fibres stand in for bars in 1990. In 2005 a fibre slab is a plain one.
- id: ground_slabs.steel.reinforcement_required
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  subject: minimum_steel
  title: {fr: Dallage armé lorsqu'il doit l'être, en: Slab reinforced where it has to be}
  for: ground_slab
  check: reinforced or steel_fibres or (cracking == "not_detrimental" and plain_stress_ok)
  otherwise:
    fr: Armer le dallage, car sa fissuration est préjudiciable ou sa contrainte trop forte.
    en: Reinforce the slab, as cracking is harmful or the stress too high.
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
      let:
        may_be_plain: >-
          slab_class != "part_3" and cracking == "not_detrimental" and covering not in ("bonded", "glued")
          and not seismic_ties and not has_ducts and panel_ok and plain_stress_ok
      check: reinforced or may_be_plain
      otherwise:
        fr: >-
          Armer le dallage. Il le faut pour une maison, une fissuration à limiter, un revêtement adhérent, des tirants
          ou des canalisations incorporés, des joints trop espacés ou une contrainte trop forte.
        en: >-
          Reinforce the slab. It must be for a house, a limit on cracking, a bonded covering, embedded ties or pipes,
          joints too far apart or too high a stress.
  examples:
    - {given: {reinforced: true}, expect: pass}
    - {given: {reinforced: false, cracking: FP}, expect: fail}
    - {edition: "1990", given: {reinforced: false, cracking: FP, steel_fibres: true}, expect: pass}
    - {edition: "2005", given: {reinforced: false, cracking: FP, steel_fibres: true}, expect: fail}
    - {edition: "2005", given: {reinforced: false, premises: house}, expect: fail}
    - edition: "2005"
      given: {reinforced: false, slab_class: part_1, cracking: FPP, covering: paint, panel_ok: true, plain_stress_ok: true}
      expect: pass
    - edition: "2005"
      given:
        {reinforced: false, slab_class: part_1, cracking: FPP, covering: paint, panel_ok: true, plain_stress_ok: true,
         ducts: [{diameter: 20 mm, depth: 50 mm}]}
      expect: fail

- id: ground_slabs.steel.reinforcement_required.fibres
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  subject: stresses
  title: {fr: Dallage fibré qui tient sans ses fibres, en: Fibre slab that holds without its fibres}
  for: ground_slab
  applies: not reinforced and steel_fibres
  scope: cracking == "not_detrimental" and plain_stress_ok
  otherwise: {fr: Justifier à part le béton de fibres., en: Design the fibre concrete separately.}
  editions: {"2005": {removed: true}}
  examples:
    - {given: {steel_fibres: true, cracking: FPP, plain_stress_ok: true}, expect: pass}
    - {given: {steel_fibres: true, cracking: FPP, plain_stress_ok: false}, expect: out_of_scope}

# 1990 counts the steel of each face in tension, 2005 the sum of both mats.
- id: ground_slabs.steel.min_area
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  subject: minimum_steel
  title: {fr: Section minimale d'un dallage armé, en: Minimum steel of a reinforced slab}
  for: ground_direction
  applies: reinforced
  check: min(below.A, above.A) >= 0.0015 * h
  unit: cm2/m
  otherwise: {fr: Prendre un treillis plus lourd., en: Use a heavier mesh.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
      let:
        phased: >-
          given(phasing) and max(phasing.pour_area, panel.long * panel.short) <= 50[m2] and phasing.month_apart
          and phasing.plan_handed and h >= 15[cm]
      check: >-
        A_total >= (0.004 * h if slab_class == "part_1" else 0.002 * h if slab_class == "part_3"
        else 3[cm2/m] if phased else 5[cm2/m])
  misprint:
    fr: >-
      L'exemple du guide écrit 0,4 × 0,18 = 7,2 cm²/m. Son résultat montre que h y est en centimètres : 0,4 × 18.
    en: >-
      The handbook's example writes 0.4 × 0.18 = 7.2 cm²/m. Its result shows that h is in centimetres: 0.4 × 18.
  examples:
    - {edition: "1990", given: {h: 15 cm, middle: ST 25 C}, expect: {status: pass, limit: 2.25 cm2/m}}
    - {edition: "1990", given: {h: 18 cm, bottom: ST 40 C, top: ST 25 C}, expect: fail}
    - {edition: "2005", given: {premises: industrial, h: 18 cm, bottom: ST 40 C, top: ST 40 C}, expect: {status: pass, limit: 7.2 cm2/m}}
    - {edition: "2005", given: {premises: house, h: 13 cm, middle: ST 25 C}, expect: {status: fail, limit: 2.6 cm2/m}}
    - {edition: "2005", given: {slab_class: part_2, h: 15 cm, middle: ST 40 C}, expect: {status: fail, limit: 5 cm2/m}}
    - edition: "2005"
      given:
        {slab_class: part_2, h: 15 cm, middle: ST 40 C, panel: 7 m x 7 m,
         phasing: {pour_area: 50 m2, month_apart: true, plan_handed: true}}
      expect: {status: pass, limit: 3 cm2/m}
    - edition: "2005"
      given:
        {slab_class: part_2, h: 15 cm, middle: ST 40 C, panel: 24 m x 15 m,
         phasing: {pour_area: 50 m2, month_apart: true, plan_handed: true}}
      expect: {status: fail, limit: 5 cm2/m}
    - edition: "2005"
      given:
        {slab_class: part_2, h: 15 cm, middle: ST 40 C, panel: 7 m x 7 m,
         phasing: {pour_area: 52 m2, month_apart: true, plan_handed: true}}
      expect: {status: fail, limit: 5 cm2/m}
    - edition: "2005"
      given:
        {slab_class: part_2, h: 14 cm, middle: ST 40 C, panel: 7 m x 7 m,
         phasing: {pour_area: 50 m2, month_apart: true, plan_handed: true}}
      expect: {status: fail, limit: 5 cm2/m}

- id: ground_slabs.steel.layers
  since: "2005"
  clause: via ADETS ch. 6, 1.3,3
  source: "adets-2005, ch. 6, 1.3,3"
  subject: detailing
  title: {fr: Nombre de nappes, en: Number of mats}
  for: ground_slab
  applies: reinforced and slab_class != "part_3"
  check: h <= (15[cm] if slab_class == "part_1" else 16[cm]) if single_mat else bottom.main.exists and top.main.exists
  otherwise:
    fr: Répartir l'acier en deux nappes. Une nappe unique (middle) n'est admise qu'à mi-épaisseur d'un dallage mince.
    en: Split the steel into two mats. A single mat (middle) is allowed only at mid-depth of a thin slab.
  examples:
    - {given: {slab_class: part_2, h: 16 cm, middle: ST 50 C}, expect: pass}
    - {given: {slab_class: part_1, h: 16 cm, middle: ST 65 C}, expect: fail}
    - {given: {slab_class: part_1, bottom: ST 65 C, top: none}, expect: fail}
    - {given: {slab_class: part_2, h: 17 cm, middle: ST 50 C}, expect: fail}

# The 1990 text does not define L again here; 0.56 is the friction formula with cf = 1.5, 25 kN/m3 and 333 MPa, so L
# runs between the joints that cut the mesh.
- id: ground_slabs.steel.plain_mesh
  clause: via C 2 315, 4.5.1
  source: "perchat, 4.5.1"
  unconfirmed: true
  subject: minimum_steel
  title: {fr: Treillis d'un dallage non armé, en: Mesh of a plain slab}
  for: ground_direction
  applies: not reinforced
  check: below.A >= 0.56[cm2/m] * block_length * h / 1[m2]
  otherwise: {fr: Prendre un treillis plus lourd., en: Use a heavier mesh.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 2.3,6
      source: "adets-2005, ch. 6, 2.3,6"
      unconfirmed: false
      applies: mesh_ties_joints
      check: below.A >= 6[cm2/m] * h / 1[m]
  misprint:
    fr: Le guide (2.3,6) admet le ST 15 C jusqu'à 24 cm. Sa section ne suffit que jusqu'à 23,7 cm.
    en: The handbook (2.3,6) takes ST 15 C up to 24 cm. Its area is enough only up to 23.7 cm.
  examples:
    - {edition: "1990", given: {h: 15 cm, expansion_spacing: 24 m, bottom: ST 25 C}, expect: {status: pass, limit: 2.016 cm2/m}}
    - {edition: "1990", given: {h: 15 cm, length: 48 m, width: 24 m, bottom: ST 25 C}, expect: fail}
    - {edition: "2005", given: {h: 15 cm, bottom: ST 15 C}, expect: pass}
    - {edition: "2005", given: {h: 24 cm, bottom: ST 15 C}, expect: {status: fail, limit: 1.44 cm2/m}}

- id: ground_slabs.steel.plain_mesh.needed
  since: "2005"
  clause: via ADETS ch. 6, 2.3,6
  source: "adets-2005, ch. 6, 2.3,6"
  title: {fr: Joints sciés conjugués par le treillis, en: Sawn joints tied by the mesh}
  for: ground_slab
  defines: {name: mesh_ties_joints, boolean: true}
  value: not reinforced and slab_class == "part_1" and has_joints and sawn_joints and load_transfer == "all"
  examples:
    - {given: {reinforced: false, premises: industrial, has_joints: true, load_transfer: all}, expect: true}
    - {given: {slab_class: part_2}, expect: false}

- id: ground_slabs.steel.plain_mesh.wires
  since: "2005"
  clause: via ADETS ch. 6, 2.3,6
  source: "adets-2005, ch. 6, 2.3,6"
  subject: spacing
  title: {fr: Fils du treillis qui conjugue les joints sciés, en: Wires of the mesh that ties the sawn joints}
  for: ground_direction
  applies: mesh_ties_joints
  check: below.phi_min >= 6[mm] and below.spacing <= 20[cm]
  otherwise:
    fr: Prendre des fils de 6 mm au moins, espacés de 20 cm au plus.
    en: Use wires of 6 mm or more, at most 20 cm apart.
  examples:
    - {given: {bottom: ST 15 C}, expect: pass}
    - {given: {bottom: ST 10}, expect: fail}
    - {at: cross_wires, given: {bottom: ST 25}, expect: fail}
    - {given: {bottom: HA8 e=21cm}, expect: fail}

- id: ground_slabs.steel.plain_mesh.position
  since: "2005"
  clause: via ADETS ch. 6, 2.3,6
  source: "adets-2005, ch. 6, 2.3,6"
  subject: detailing
  title: {fr: Treillis dans le tiers inférieur, en: Mesh in the lower third}
  for: ground_slab
  applies: mesh_ties_joints
  check: not single_mat and cover + bottom.main.phi + bottom.cross.phi / 2 <= h / 3
  unit: cm
  otherwise: {fr: Abaisser le treillis., en: Lower the mesh.}
  examples:
    - {given: {h: 15 cm, cover: 3 cm, bottom: ST 15 C}, expect: {status: pass, value: 3.9 cm, limit: 5.0 cm}}
    - {given: {h: 15 cm, cover: 5 cm, bottom: ST 15 C}, expect: fail}

- id: ground_slabs.steel.transition_slab
  since: "2005"
  clause: via ADETS ch. 6, 1.3,3
  source: "adets-2005, ch. 6, 1.3,3"
  subject: minimum_steel
  title: {fr: Dalle de transition liée à un seuil ou à un quai, en: Transition slab tied to a threshold or dock}
  for: ground_direction
  applies: not reinforced and tie == "threshold"
  check: not single_mat and below.A >= 0.002 * h
  unit: cm2/m
  otherwise:
    fr: Placer 0,2 % d'acier en nappe inférieure sur tout le panneau.
    en: Lay 0.2 % of steel as a bottom mat over the whole panel.
  examples:
    - {given: {tie: threshold, h: 18 cm, bottom: ST 40 C}, expect: {status: pass, limit: 3.6 cm2/m}}
    - {given: {tie: threshold, h: 18 cm, bottom: ST 25 C}, expect: fail}

- id: ground_slabs.steel.transition_slab.design
  since: "2005"
  clause: via ADETS ch. 6, 1.3,3
  source: "adets-2005, ch. 6, 1.3,3"
  subject: bending
  title: {fr: Calcul en dalle de transition, en: Design as a transition slab}
  for: ground_slab
  applies: not reinforced and tie == "threshold"
  manual:
    fr: Confirmer que le panneau lié est calculé en dalle de transition.
    en: Confirm that the tied panel is designed as a transition slab.
  examples:
    - {given: {reinforced: false, tie: threshold}, expect: manual}

- id: ground_slabs.steel.edge_top_steel
  since: "2005"
  clause: via ADETS ch. 6, 1.3,3
  source: "adets-2005, ch. 6, 1.3,3"
  subject: minimum_steel
  title: {fr: Chapeaux de rive d'un dallage solidarisé, en: Top steel at the edges of a tied slab}
  for: ground_slab
  applies: slab_class == "part_3" and tie != "free"
  check: edge_top.main.A >= 2.5[cm2/m]
  otherwise:
    fr: Prévoir des U en HA8 tous les 20 cm, de 1,50 m développés, ou des chapeaux en ST 25 C.
    en: Provide HA8 U-bars at 20 cm, 1.50 m long overall, or top sheets of ST 25 C.
  examples:
    - {given: {premises: house, tie: perimeter, edge_top: HA8 e=20cm}, expect: {status: pass, value: 2.51 cm2/m}}
    - {given: {premises: house, tie: perimeter, edge_top: ST 15 C}, expect: fail}
