# What is measured on the finished slab. The source does not give the tolerances of 1990.

- id: ground_slabs.tolerance.control_points
  since: "2005"
  clause: via ADETS ch. 6, 2.4
  source: "adets-2005, ch. 6, 2.4"
  stage: site
  subject: tolerances
  title: {fr: Nombre de points de contrôle, en: Number of survey points}
  for: ground_slab
  applies: slab_class != "part_3"
  check: general_points >= max(5, S / 100[m2]) and local_points >= max(10, S / 100[m2])
  otherwise: {fr: Compléter le relevé., en: Survey more points.}
  examples:
    - {given: {area: 300 m2, general_points: 5, local_points: 10}, expect: pass}
    - {given: {area: 1152 m2, general_points: 11, local_points: 12}, expect: {status: fail, limit: 11.52}}
    - given: {slab_class: part_1, area: 1152 m2, general_points: 12, local_points: 11}
      expect: {status: fail, limit: 11.52}

- id: ground_slabs.tolerance.control_points.timing
  since: "2005"
  clause: via ADETS ch. 6, 2.4
  source: "adets-2005, ch. 6, 2.4"
  stage: site
  subject: tolerances
  title: {fr: Date du contrôle, en: Date of the survey}
  for: ground_slab
  applies: slab_class != "part_3"
  check: survey_delay <= 14[day] and not loaded_before_survey
  otherwise:
    fr: Le contrôle se fait sous deux semaines, avant tout chargement.
    en: The survey is due within two weeks, before any loading.
  examples:
    - {given: {survey_delay: 14 day, loaded_before_survey: false}, expect: pass}
    - {given: {slab_class: part_2, survey_delay: 15 day}, expect: fail}

- id: ground_slabs.tolerance.general_flatness.limit
  since: "2005"
  clause: via ADETS ch. 6, 2.4-1
  source: "adets-2005, ch. 6, 2.4-1"
  title: {fr: Dénivelé admis entre deux points, en: Difference of level allowed between two points}
  for: ground_level
  defines: {name: allowed, unit: mm}
  value: 10[mm] * (distance / 1[m]) ** (1/3)
  examples:
    - {given: {distance: 8 m}, expect: 20.0 mm}

- id: ground_slabs.tolerance.general_flatness
  since: "2005"
  clause: via ADETS ch. 6, 2.4-1
  source: "adets-2005, ch. 6, 2.4-1"
  stage: site
  subject: tolerances
  title: {fr: "Planéité générale, rapportée à la tolérance", en: "General flatness, as a share of the tolerance"}
  for: ground_slab
  applies: slab_class != "part_3" and any(pair.distance >= 2[m] for pair in levels)
  check: worst(pair.difference / pair.allowed for pair in levels if pair.distance >= 2[m]) <= 1
  otherwise: {fr: Reprendre la surface., en: Make good the surface.}
  examples:
    - {given: {levels: [{distance: 8 m, difference: 20 mm}, {distance: 1 m, difference: 30 mm}]}, expect: pass}
    - {given: {levels: [{distance: 8 m, difference: 21 mm}]}, expect: {status: fail, value: 1.05}}
    - given: {slab_class: part_1, levels: [{distance: 2 m, difference: 13 mm}, {distance: 8 m, difference: 10 mm}]}
      expect: {status: fail, value: 1.032}
    - {given: {levels: [{distance: 2 m, difference: 12 mm}]}, expect: pass}

- id: ground_slabs.tolerance.local_flatness.table
  since: "2005"
  clause: via ADETS ch. 6, 2.4-2, tableau 6.3
  source: "adets-2005, ch. 6, 2.4-2, tableau 6.3"
  title: {fr: Tolérances de planéité locale, en: Tolerances of local flatness}
  table:
    name: ground_flatness
    file: local_flatness.csv
    axes: {finish: key}
    categories: {finish: ground_finish}
  examples:
    - {given: {finish: floated}, expect: {under_2m: 10 mm, under_20cm: 3 mm}}

- id: ground_slabs.tolerance.local_flatness
  since: "2005"
  clause: via ADETS ch. 6, 2.4-2, tableau 6.3
  source: "adets-2005, ch. 6, 2.4-2, tableau 6.3"
  stage: site
  subject: tolerances
  title: {fr: Planéité locale, en: Local flatness}
  for: ground_slab
  applies: slab_class != "part_3"
  let:
    grade: {value: '"power_floated" if covering in ("glued", "unbonded") else finish', category: ground_finish}
  check: gap_2m <= ground_flatness(grade).under_2m and (grade == "screeded" or gap_20cm <= ground_flatness(grade).under_20cm)
  otherwise: {fr: Reprendre la surface., en: Make good the surface.}
  examples:
    - {given: {covering: bare, finish: screeded, gap_2m: 15 mm}, expect: pass}
    - {given: {covering: bare, finish: floated, gap_2m: 8 mm, gap_20cm: 4 mm}, expect: {status: fail, limit: 3 mm}}
    - {given: {covering: glued, finish: floated, gap_2m: 8 mm, gap_20cm: 1 mm}, expect: {status: fail, limit: 7 mm}}
    - {given: {premises: house}, expect: not_applicable}

- id: ground_slabs.tolerance.thickness.sampling
  since: "2005"
  clause: via ADETS ch. 6, 2.4-3
  source: "adets-2005, ch. 6, 2.4-3"
  stage: site
  subject: tolerances
  title: {fr: Nombre et maille des mesures d'épaisseur, en: Number and grid of the thickness readings}
  for: ground_slab
  applies: slab_class != "part_3"
  scope: count(thicknesses) >= 6 and thickness_grid >= 10 * h
  examples:
    - {given: {h: 15 cm, thickness_grid: 1.5 m, thicknesses: [15 cm, 15 cm, 15 cm, 15 cm, 15 cm, 15 cm]}, expect: pass}
    - {given: {h: 15 cm, thickness_grid: 1.5 m, thicknesses: [15 cm, 15 cm]}, expect: out_of_scope}
    - {given: {premises: house}, expect: not_applicable}

# Each reading is capped at the nominal thickness: extra depth makes up for nothing. The root is lost in the source,
# and restored because the bound is a length.
- id: ground_slabs.tolerance.thickness
  since: "2005"
  clause: via ADETS ch. 6, 2.4-3
  source: "adets-2005, ch. 6, 2.4-3"
  basis: reconstructed
  stage: site
  subject: tolerances
  title: {fr: Épaisseur exécutée, en: Thickness as built}
  for: ground_slab
  applies: slab_class != "part_3"
  within: [ground_slabs.tolerance.thickness.sampling]
  let:
    mean: {value: "sum(min(one.measured, h) for one in thicknesses) / count(thicknesses)", unit: mm}
    scatter: {value: "sqrt(sum((min(one.measured, h) - h) ** 2 for one in thicknesses) / count(thicknesses))", unit: mm}
  check: mean >= 0.9 * h and scatter <= 15[mm]
  otherwise:
    fr: Justifier le dallage avec son épaisseur réelle, ou le refaire.
    en: Justify the slab at its true thickness, or recast it.
  misprint:
    fr: >-
      Dans l'exemplaire consulté, la dispersion des épaisseurs n'a pas de radical. La règle prend la racine carrée, car
      la limite est en millimètres.
    en: >-
      In the copy consulted, the scatter of thicknesses has no root sign. The rule takes its square root, as the limit
      is in millimetres.
  examples:
    - given: {h: 15 cm, thickness_grid: 2 m, thicknesses: [14 cm, 14 cm, 14 cm, 15 cm, 16 cm, 18 cm]}
      expect: {status: pass, mean: 145 mm, scatter: 7.07 mm}
    - given: {h: 15 cm, thickness_grid: 2 m, thicknesses: [11 cm, 15 cm, 15 cm, 15 cm, 19 cm, 19 cm]}
      expect: {status: fail, scatter: 16.33 mm}
    - {given: {premises: house}, expect: not_applicable}

# The totals, 3 mm and 15 mm, follow from this rule and the next. Where only some joints transfer load, the step is
# held to their tighter limit.
- id: ground_slabs.tolerance.step_at_joint
  since: "2005"
  clause: via ADETS ch. 6, 2.5
  source: "adets-2005, ch. 6, 2.5"
  stage: site
  subject: tolerances
  title: {fr: Désaffleur à l'exécution, en: "Step at a joint, as built"}
  for: ground_slab
  applies: has_joints
  check: step <= (5[mm] if load_transfer == "none" else 2[mm])
  otherwise: {fr: Poncer le joint., en: Grind the joint.}
  examples:
    - {given: {load_transfer: none, step: 5 mm}, expect: pass}
    - {given: {load_transfer: all, step: 3 mm}, expect: fail}
    - given: {length: 48 m, width: 6 m, panel: 6 m x 6 m, load_transfer: none, step: 6 mm}
      expect: {status: fail, limit: 5 mm}
    - given: {length: 24 m, width: 12 m, panel: 24 m x 6 m, load_transfer: all, step: 2 mm}
      expect: {status: pass, limit: 2 mm}

- id: ground_slabs.tolerance.step_at_joint.in_service
  since: "2005"
  clause: via ADETS ch. 6, 2.5
  source: "adets-2005, ch. 6, 2.5"
  stage: site
  subject: tolerances
  title: {fr: Augmentation du désaffleur en service, en: Increase of the step in service}
  for: ground_slab
  applies: has_joints and given(step_increase)
  check: step_increase <= (10[mm] if load_transfer == "none" else 1[mm])
  otherwise: {fr: Réparer le joint., en: Repair the joint.}
  examples:
    - {given: {load_transfer: none, step_increase: 10 mm}, expect: {status: pass, limit: 10 mm}}
    - {given: {load_transfer: all, step_increase: 2 mm}, expect: {status: fail, limit: 1 mm}}
