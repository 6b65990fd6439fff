# The buckling length: `lf0` without stiffeners, then `lf` with them.

- id: walls.cast.stiffener_effective
  clause: raidisseurs
  source: "adets-2005, ch. 4, 5.3,1"
  title: {fr: Raidisseur efficace, en: Effective stiffener}
  subject: wall_compression
  for: wall
  applies: held_sides > 0 and given(stiffener_depth)
  defines: {name: is_stiffened, boolean: true}
  check: stiffener_depth >= 3 * h
  otherwise:
    fr: Agrandir le raidisseur, ne pas le compter, ou vérifier l'ensemble comme un poteau.
    en: Enlarge the stiffener, leave it out, or check the whole as a column.
  examples:
    - {given: {held_sides: 1, stiffener_depth: 45 cm, h: 15 cm}, expect: {status: pass, limit: 45.0 cm}}
    - {given: {held_sides: 1, stiffener_depth: 44 cm, h: 15 cm}, expect: fail}

# The sources count a short return and set no bound. A longer one would relieve the wall by a section that nothing
# checks, and one under 10 cm is no wall of the DTU.
- id: walls.cast.stiffener_effective.in_section
  clause: raidisseurs
  source: "adets-2005, ch. 4, 5.1 et 6.5"
  unconfirmed: true
  title: {fr: Raidisseur qui peut compter dans la section, en: Stiffener that may count in the section}
  subject: analysis
  for: wall
  applies: held_sides > 0 and given(stiffener_thickness)
  scope: stiffener_thickness >= 10[cm] and stiffener_depth <= length
  otherwise:
    fr: Décrire un retour plus long que le mur comme un autre voile, et ne pas compter un retour de moins de 10 cm.
    en: Describe a return longer than the wall as another wall, and do not count a return under 10 cm thick.
  examples:
    - {given: &return {held_sides: 1, length: 2 m, stiffener_depth: 2 m, stiffener_thickness: 10 cm}, expect: pass}
    - {given: {<<: *return, stiffener_depth: 2.05 m}, expect: out_of_scope}
    - {given: {<<: *return, stiffener_thickness: 9.9 cm}, expect: out_of_scope}

- id: walls.cast.stiffener_effective.count
  clause: raidisseurs
  source: "adets-2005, ch. 4, 5.3,1"
  title: {fr: Raidisseurs comptés, en: Stiffeners counted}
  for: wall
  within: [walls.cast.scope.stiffeners]
  defines: {name: stiffeners, unit: "-"}
  value: held_sides if held_sides > 0 and given(stiffener_depth) and is_stiffened else 0
  examples:
    - {given: {held_sides: 2, stiffener_depth: 45 cm, h: 15 cm}, expect: 2}
    - {given: {held_sides: 2, stiffener_depth: 44 cm, h: 15 cm}, expect: 0}
    - {given: {held_sides: 2}, expect: 0}

- id: walls.cast.buckling_ratio_simple
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,1 a"
  title: {fr: Longueur de flambement forfaitaire, en: Standard buckling length}
  table:
    name: wall_buckling_ratios
    file: buckling_ratio.csv
    axes: {restraint: key}
    categories: {restraint: wall_restraint}
  examples:
    - {given: {restraint: fixed_floor_both_sides}, expect: {reinforced: 0.80, plain: 0.85}}
    - {given: {restraint: fixed_floor_one_side}, expect: {reinforced: 0.85, plain: 0.90}}
    - {given: {restraint: pinned}, expect: {reinforced: 1.00, plain: 1.00}}

# The table has no row for a wall that is fixed at one end only: it counts as pinned.
- id: walls.cast.buckling_ratio_simple.restraint
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,1 a"
  title: {fr: Liaisons du mur, en: Restraint of the wall}
  for: wall
  defines: {name: restraint, category: wall_restraint}
  value: '"pinned" if ends != "fixed" else "fixed_floor_one_side" if is_edge_wall else "fixed_floor_both_sides"'
  examples:
    - {given: {ends: fixed, wall_role: inner}, expect: fixed_floor_both_sides}
    - {given: {ends: fixed, wall_role: gable}, expect: fixed_floor_one_side}
    - {given: {ends: fixed_pinned}, expect: pinned}

- id: walls.cast.buckling_ratio_simple.value
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,1 a"
  title: {fr: Rapport forfaitaire de flambement, en: Standard buckling ratio}
  for: wall
  assumes:
    fr: Un refend a un plancher de chaque côté ; tout autre mur n'en a qu'un.
    en: An inner wall has a floor on each side; any other wall has one only.
  defines: {name: r_table, unit: "-"}
  value: wall_buckling_ratios(restraint).reinforced if is_reinforced else wall_buckling_ratios(restraint).plain
  examples:
    - {given: {ends: fixed, wall_role: inner, reinforced: true}, expect: 0.80}
    - {given: {ends: fixed, wall_role: gable, reinforced: true}, expect: 0.85}
    - {given: {ends: fixed, reinforced: false}, expect: 0.90}
    - {given: {ends: fixed_pinned, reinforced: false}, expect: 1.00}

- id: walls.cast.end_restraint.floor
  document: ADETS 2005
  clause: ch. 4, 5.3,1,1 b
  source: "adets-2005, ch. 4, 5.3,1,1 b"
  basis: reconstructed
  force: should
  title: {fr: Raideur d'un plancher, en: Stiffness of a floor}
  for: wall_joint_floor
  defines: {name: k_p, unit: cm2}
  let:
    alpha_p: 1 if far_end == "fixed" else 0.5 if far_end == "hinged" else 0
  value: alpha_p * h**3 / (12 * span)
  examples:
    - {given: {joint_bottom: {}, h: 20 cm, span: 4 m, far_end: fixed}, expect: 1.667 cm2}
    - {given: {joint_bottom: {}, h: 20 cm, span: 4 m, far_end: hinged}, expect: 0.833 cm2}
    - {given: {joint_bottom: {}, h: 20 cm, span: 4 m, far_end: free}, expect: 0 cm2}

- id: walls.cast.end_restraint
  document: ADETS 2005
  clause: ch. 4, 5.3,1,1 b
  source: "adets-2005, ch. 4, 5.3,1,1 b"
  basis: reconstructed
  force: should
  title: {fr: Souplesse relative d'un nœud, en: Relative flexibility of a joint}
  for: wall_joint
  defines: {name: K, unit: "-"}
  let:
    k_m: {value: "h**3 / (12 * height) + (wall_h**3 / (12 * wall_height) if given(wall_h) else 0)", unit: cm2}
    factor: 1 if is_reinforced and (not given(wall_h) or wall_reinforced) else 1.5
  value: factor * k_m / sum(slab.k_p for slab in floors)
  examples:
    - given:
        h: 15 cm
        height: 3.80 m
        reinforced: true
        wall_h: 15 cm
        wall_height: 2.80 m
        wall_reinforced: true
        floors: &floors [{h: 20 cm, span: 4.30 m, far_end: fixed}, {h: 20 cm, span: 5.50 m, far_end: fixed}]
        joint_bottom: {}
      expect: 0.6315
    - given: {h: 15 cm, height: 3.80 m, reinforced: false, floors: *floors, joint_bottom: {}}
      expect: 0.4019

# The chart is lost. This is the equation that it plots (AISC 2016 Commentary, C-A-7-1); it gives both printed readings.
# The flexibilities k1 and k2 of Eurocode 2, at least 0.1, are half of K: the chart takes 2 EI / l for a floor.
- id: walls.cast.buckling_ratio_frame
  document: Abaque de Jackson et Moreland
  clause: nœuds fixes
  source: "adets-2005, ch. 4, 5.3,1,1 b"
  basis: outside
  force: should
  title: {fr: Rapport de flambement selon les nœuds, en: Buckling ratio from the joints}
  for: wall
  defines: {name: r_frame, unit: "-"}
  let:
    factor: 2 if is_reinforced else 3
    K_N: factor * max(k1, 0.1) if given(k1) else joint_top.K
    K_S: factor * max(k2, 0.1) if given(k1) else joint_bottom.K
    u: >-
      root(lambda u: K_N * K_S / 4 * u**2 + (K_N + K_S) / 2 * (1 - u / tan(u)) + 2 * tan(u / 2) / u - 1,
      1.0000001 * pi, 1.9999999 * pi)
  value: max(0.7, pi / u)
  examples:
    - {given: {K_N: 0.63153, K_S: 1.3172}, expect: 0.760}
    - {given: {K_N: 0.94729, K_S: 1.9757}, expect: 0.809}
    - {given: {K_N: 0.1, K_S: 0.1}, expect: 0.700}
    - {given: {k1: 0.5, k2: 0.5, reinforced: true}, expect: {value: 0.774, K_N: 1.00}}
    - {given: {k1: 0, k2: 1, reinforced: false}, expect: {K_N: 0.300, K_S: 3.00}}
    - {given: {k1: 1, k2: 0, reinforced: false}, expect: {K_N: 3.00, K_S: 0.300}}
    - {given: {K_N: 10, K_S: 10}, expect: 0.9625}

# Stated ends that are not both fixed prevail over the joints.
- id: walls.cast.buckling_length.unstiffened
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,1"
  title: {fr: Longueur de flambement du mur non raidi, en: Buckling length of the unstiffened wall}
  for: wall
  within: [walls.cast.scope.held_ends]
  defines: {name: lf0, unit: m}
  let:
    by_joints: given(k1) or ((not given(ends) or ends == "fixed") and given(joint_top))
  value: max(l0, 0.7 * height) if given(l0) else height * (r_frame if by_joints else r_table)
  examples:
    - {given: {braced: true, height: 3 m, ends: fixed, reinforced: false}, expect: 2.70 m}
    - {given: {braced: true, height: 3 m, k1: 0.5, k2: 0.5, reinforced: true}, expect: 2.32 m}
    - {given: {braced: true, height: 3 m, l0: 2.5 m}, expect: 2.50 m}
    - {given: {braced: true, height: 3 m, l0: 1 m}, expect: 2.10 m}
    - given: {<<: &framed {braced: true, height: 3 m, joint_top: {}, joint_bottom: {}, r_frame: 0.75}, ends: fixed}
      expect: 2.25 m
    - {given: {<<: *framed, ends: pinned, reinforced: true}, expect: 3.00 m}

# A buckling length that is given may already count the stiffeners, so they do not shorten it again.
- id: walls.cast.buckling_length
  clause: longueur de flambement
  source: "adets-2005, ch. 4, 5.3,1,2"
  basis: reconstructed
  title: {fr: Longueur de flambement, en: Buckling length}
  for: wall
  defines: {name: lf, unit: m}
  let:
    c: {value: length - stiffeners * plan.t, unit: m}
    b: {value: c if stiffeners == 2 else 2.5 * c, unit: m}
    lf_steel: {value: lf0 / (1 + (lf0 / b)**2) if lf0 <= b else b / 2, unit: m}
    lf_plain: {value: lf0 / (1 + 0.5 * (lf0 / b)**2) if lf0 <= b else b / 1.5, unit: m}
  value: lf0 if stiffeners == 0 or given(l0) else lf_steel if is_reinforced else lf_plain
  misprint:
    fr: >-
      Perchat prend le plus grand des deux termes, si bien qu'un raidisseur allongerait le mur (5,83 m pour 3,08 m dans
      l'exemple). La règle choisit selon que lf0 dépasse b ou non, comme le guide ADETS.
    en: >-
      Perchat takes the larger of the two terms, so that a stiffener would lengthen the wall (5.83 m for 3.08 m in the
      example). The rule chooses by whether lf0 exceeds b, as the ADETS handbook does.
  examples:
    - {given: {lf0: 2.8882 m, length: 3.5 m, stiffeners: 1, reinforced: true}, expect: {value: 2.604 m, b: 8.75 m}}
    - {given: {lf0: 3.0741 m, length: 3.5 m, stiffeners: 1, reinforced: false}, expect: 2.895 m}
    - {given: {lf0: 3 m, length: 2.4 m, stiffeners: 2, reinforced: true}, expect: 1.20 m}
    - {given: {lf0: 3 m, length: 2.4 m, stiffeners: 2, reinforced: false}, expect: 1.60 m}
    - {given: {lf0: 3 m, l0: 3 m, length: 2.4 m, stiffeners: 2}, expect: 3.00 m}
    - {given: {lf0: 3 m}, expect: 3.00 m}
