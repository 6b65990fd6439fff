# Joints, drainage and backfill. Spacings are printed as ranges: closer joints do no harm.

- id: retaining.joints.level_footing
  document: ADETS 2005
  clause: ch. 5, 6.1
  source: "adets-2005, ch. 5, 6.1"
  stage: drawings
  force: should
  title: {fr: Joints d'un mur sur semelle horizontale, en: Joints of a wall on a level footing}
  subject: wall_joints
  for: retaining_wall
  applies: not uneven_base
  check: >-
    (joint_spacing <= 8[m] or dry_joint_spacing <= 8[m]) and joint_spacing <= 30[m]
    and 1[cm] <= joint_width <= 2[cm]
  otherwise: &joints
    fr: Rapprocher les joints ou corriger leur largeur.
    en: Set the joints closer or correct their width.
  examples:
    - {given: &level {uneven_base: false, dry_joint_spacing: 8 m, joint_spacing: 30 m, joint_width: 2 cm}, expect: pass}
    - {given: {uneven_base: false, joint_spacing: 8 m, joint_width: 1 cm}, expect: pass}
    - {given: {<<: *level, dry_joint_spacing: 8.1 m, joint_spacing: 8.1 m}, expect: fail}
    - {given: {<<: *level, joint_spacing: 31 m}, expect: fail}
    - {given: {<<: *level, joint_width: 2.1 cm}, expect: fail}
    - {given: {<<: *level, joint_width: 0.95 cm}, expect: fail}

- id: retaining.joints.sloping_or_settling
  document: ADETS 2005
  clause: ch. 5, 6.1
  source: "adets-2005, ch. 5, 6.1"
  stage: drawings
  force: should
  title: {fr: Joints d'un mur en pente ou sujet à tasser, en: Joints of a wall that slopes or may settle}
  subject: wall_joints
  for: retaining_wall
  applies: uneven_base
  check: joint_spacing <= 10[m] and 1[cm] <= joint_width <= 4[cm]
  otherwise: *joints
  examples:
    - {given: &uneven {uneven_base: true, joint_spacing: 10 m, joint_width: 4 cm}, expect: pass}
    - {given: {<<: *uneven, joint_width: 1 cm}, expect: pass}
    - {given: {<<: *uneven, joint_spacing: 10.1 m}, expect: fail}
    - {given: {<<: *uneven, joint_width: 4.1 cm}, expect: fail}
    - {given: {<<: *uneven, joint_width: 0.95 cm}, expect: fail}

- id: retaining.drainage.provided
  document: ADETS 2005
  clause: ch. 5, 6.2
  source: "adets-2005, ch. 5, 6.2"
  title: {fr: Drainage derrière le mur, en: Drainage behind the wall}
  subject: backfill
  for: retaining_wall
  manual:
    fr: >-
      Confirmer le drainage derrière le voile et son exutoire, et la collecte d'un fort ruissellement sur le
      terre-plein. Des barbacanes seules doivent être nombreuses et entretenues.
    en: >-
      Confirm the drainage behind the stem and its outlet, and that heavy run-off is collected on the platform. Weep
      holes on their own must be numerous and maintained.

- id: retaining.backfill.no_clay
  document: ADETS 2005
  clause: ch. 5, 6.2
  source: "adets-2005, ch. 5, 6.2"
  title: {fr: Remblai non argileux, en: No clay fill}
  subject: backfill
  for: retaining_wall
  check: fill != "clay"
  otherwise: {fr: Remblayer avec un matériau drainant., en: Fill with a free-draining material.}
  examples:
    - {given: {fill: sand_and_gravel}, expect: pass}
    - {given: {fill: argile}, expect: fail}

- id: retaining.backfill.placing
  document: ADETS 2005
  clause: ch. 5, 6.3
  source: "adets-2005, ch. 5, 6.3"
  stage: site
  title: {fr: Mise en place du remblai, en: Placing of the fill}
  subject: backfill
  for: retaining_wall
  check: fill_layer <= 50[cm] and light_compaction
  otherwise: {fr: "Remblayer par couches minces, avec un engin léger.", en: "Fill in thin layers, with light plant."}
  examples:
    - {given: {fill_layer: 50 cm, light_compaction: true}, expect: pass}
    - {given: {fill_layer: 51 cm, light_compaction: true}, expect: fail}
    - {given: {fill_layer: 30 cm, light_compaction: false}, expect: fail}

- id: retaining.backfill.conformity
  document: ADETS 2005
  clause: ch. 5, 6.3
  source: "adets-2005, ch. 5, 6.3"
  stage: site
  title: {fr: Conformité du remblai, en: Conformity of the fill}
  subject: backfill
  for: retaining_wall
  manual:
    fr: Avant de remblayer, confirmer que le matériau a l'angle de frottement et la perméabilité pris dans le calcul.
    en: Before filling, confirm that the material has the friction angle and the permeability of the design.
