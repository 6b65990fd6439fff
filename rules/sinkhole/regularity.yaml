# Regularity on plan and in elevation. The checks run on the house alone. The last rule gathers their limits for its
# elements, which are out of scope when the house is irregular: change both together.

- id: sinkhole.regularity.plan_aspect
  clause: "2.2.1 et 4.3.1"
  source: "cstb, 2.2.1, 4.3.1"
  title: {fr: Compacité en plan, en: Compactness on plan}
  subject: sinkhole_regularity
  for: house
  within: &covered [sinkhole.scope.diameter]
  check: max(length, width) / min(length, width) <= 2
  otherwise: &irregular
    fr: Revoir le plan, ou faire étudier la structure comme complexe.
    en: Revise the layout, or have the structure studied as a complex one.
  examples:
    - {given: {<<: &D {sinkhole_diameter: 3 m}, length: 16 m, width: 8 m}, expect: {status: pass, value: 2.0}}
    - {given: {<<: *D, length: 8 m, width: 16.2 m}, expect: fail}

- id: sinkhole.regularity.plan_aspect.shape
  clause: "4.3.1"
  source: "cstb, 4.3.1"
  title: {fr: Forme en plan, en: Shape on plan}
  subject: sinkhole_regularity
  for: house
  force: should
  within: *covered
  applies: S < length * width
  manual: {fr: "Le plan n'est ni en L, ni en T, ni en X, ni en U.", en: "The plan is not an L, a T, an X or a U."}
  examples:
    - {given: {<<: *D, length: 10 m, width: 8 m, floor_area: 74 m2}, expect: manual}
    - {given: {<<: *D, length: 10 m, width: 8 m, floor_area: 80 m2}, expect: not_applicable}

- id: sinkhole.regularity.outer_walls
  clause: "2.2.1"
  source: "cstb, 2.2.1"
  title: {fr: Écartement des murs extrêmes, en: Distance between the outermost walls}
  subject: sinkhole_regularity
  for: house
  at: [along_x, along_y]
  within: *covered
  check: wall_spread >= 0.75 * size_across
  otherwise: *irregular
  examples:
    - {given: {<<: *D, width: 8 m, walls_x: 9 m at 1 m + 9 m at 7 m}, expect: {status: pass, limit: 6.00 m}}
    - {at: along_y, given: {<<: *D, length: 10 m, walls_y: 8 m at 7.5 m + 8 m at 0.1 m}, expect: fail}

- id: sinkhole.regularity.wall_layout
  clause: "2.2.1"
  source: "cstb, 2.2.1"
  title: {fr: Distance entre murs principaux successifs, en: Distance between successive main walls}
  subject: sinkhole_regularity
  for: house
  at: [along_x, along_y]
  within: *covered
  check: wall_gap <= 5[m]
  otherwise: {fr: Ajouter un mur de refend., en: Add a cross wall.}
  examples:
    - {given: {<<: *D, walls_x: 9 m at 8 m + 9 m at 0 m + 9 m at 5 m}, expect: {status: pass, value: 5.00 m}}
    - {given: {<<: *D, walls_x: 9 m at 0 m + 9 m at 8 m + 9 m at 2.9 m}, expect: {status: fail, value: 5.10 m}}

# The guide does not say how long a main wall is. Half of the house only decides whether a person is asked.
- id: sinkhole.regularity.wall_layout.main_walls
  clause: "2.2.1"
  source: "cstb, 2.2.1"
  basis: reconstructed
  title: {fr: Murs courts comptés comme murs principaux, en: Short walls counted as main walls}
  subject: sinkhole_regularity
  for: house
  at: [along_x, along_y]
  within: *covered
  applies: any(wall.aligned_length < size_along / 2 for wall in lines)
  manual:
    fr: Les murs principaux restent à 5 m au plus les uns des autres, sans compter les simples trumeaux et retours.
    en: The main walls are still at most 5 m apart when mere piers and returns are left out.
  examples:
    - {given: {<<: &ten {<<: *D, length: 10 m, t: 20 cm}, walls_x: 10 m at 0 m + 4.9 m at 4 m}, expect: manual}
    - {given: {<<: *ten, walls_x: 10 m at 0 m + 2 m at 4 m + 3 m at 4 m}, expect: not_applicable}

- id: sinkhole.regularity.wall_layout.parallel
  clause: "2.2.1"
  source: "cstb, 2.2.1"
  title: {fr: Au moins deux murs parallèles, en: At least two parallel walls}
  subject: sinkhole_regularity
  for: house
  at: [along_x, along_y]
  within: *covered
  check: wall_angle <= 15[deg] and wall_spread > 0
  otherwise: *irregular
  examples:
    - {given: {<<: *D, walls_x: [9 m at 0 m, {length: 9 m, offset: 4 m, skew: 15 deg}]}, expect: pass}
    - {given: {<<: *D, walls_x: [9 m at 0 m, {length: 9 m, offset: 4 m, skew: -16 deg}]}, expect: fail}
    - {given: {<<: *D, walls_x: 4 m at 2 m + 4 m at 2 m}, expect: fail}

- id: sinkhole.regularity.plan_recesses.area
  clause: "2.2.1"
  source: "cstb, 2.2.1"
  title: {fr: Plus grande aire de retraits d'un niveau, en: Largest recessed area of one level}
  for: house_facts
  defines: {name: recessed_area, unit: m2}
  value: max(recess.level_area for recess in recesses) if count(recesses) > 0 else 0[m2]
  examples:
    - {given: {recesses: [3 m2, {area: 4 m2, level: 1}, {area: 5 m2, level: 2}]}, expect: 8.00 m2}
    - {given: {recesses: [{area: 4 m2, level: 1}, {area: 2 m2, level: 1}, {area: 5 m2, level: 2}]}, expect: 6.00 m2}
    - {given: {recesses: [{area: 4 m2, level: 1}]}, expect: 4.00 m2}
    - {given: {recesses: none}, expect: 0 m2}

# The smallest floor stands for every level. Three recesses of 10 % cannot exceed the printed total of 30 %.
- id: sinkhole.regularity.plan_recesses
  clause: "2.2.1"
  source: "cstb, 2.2.1"
  title: {fr: Retraits en plan, en: Recesses on plan}
  subject: sinkhole_regularity
  for: house
  within: *covered
  applies: count(recesses) > 0
  let:
    largest_recess: {value: max(recess.area for recess in recesses), unit: m2}
    recess_count: max(recess.level_count for recess in recesses)
  check: largest_recess <= 0.1 * S_min and recess_count <= 3 and recessed_area <= 0.3 * S_min
  otherwise: *irregular
  examples:
    - {given: {<<: *D, smallest_floor_area: 80 m2, recesses: [8 m2, 8 m2, 8 m2]}, expect: pass}
    - {given: {<<: *D, smallest_floor_area: 80 m2, recesses: [8.1 m2]}, expect: {status: fail, limit: 8.00 m2}}
    - {given: {<<: *D, smallest_floor_area: 80 m2, recesses: [1 m2, 1 m2, 1 m2, 1 m2]}, expect: fail}
    - given: {<<: *D, smallest_floor_area: 80 m2, recesses: [1 m2, 2 m2, {area: 3 m2, level: 1}]}
      expect: {status: pass, largest_recess: 3.00 m2, recess_count: 3}
    - {given: {<<: *D, smallest_floor_area: 80 m2, recesses: [1 m2], recessed_area: 24.1 m2}, expect: fail}

- id: sinkhole.regularity.vertical_continuity
  clause: "2.2.2 et 4.3.2"
  source: "cstb, 2.2.2, 4.3.2"
  title: {fr: Continuité des porteurs verticaux, en: Continuity of the vertical members}
  subject: sinkhole_regularity
  for: house
  within: *covered
  check: continuous_supports
  otherwise: *irregular
  examples:
    - {given: {<<: *D, continuous_supports: true}, expect: pass}
    - {given: {<<: *D, continuous_supports: false}, expect: fail}

# The sketches are missing from the source. As in Eurocode 8, a symmetrical setback is the total of both sides.
- id: sinkhole.regularity.setbacks.share
  clause: "2.2.2"
  source: "cstb, 2.2.2"
  unconfirmed: true
  title: {fr: Retrait rapporté au retrait admis, en: Setback over the setback allowed}
  for: house_setback
  defines: {name: setback_share, unit: "-"}
  value: >-
    step_depth / (0.2 * size_below) if is_symmetrical
    else max(step_depth / (0.1 * size_below), side_depth / (0.3 * base_size))
  examples:
    - {at: house, given: {setbacks: [{side: symmetrical, depth: 1.5 m, size_below: 10 m}]}, expect: 0.750}
    - {at: house, given: {length: 10 m, setbacks: [{side: west, depth: 0.8 m, size_below: 10 m}]}, expect: 0.800}
    - at: house
      given: {width: 10 m, side: north, step_depth: 0.5 m, size_below: 8 m, side_depth: 3.3 m}
      expect: 1.100
    - {at: house, given: {length: 10 m, setbacks: [{side: west, depth: 3.3 m, size_below: 40 m}]}, expect: 1.100}

- id: sinkhole.regularity.setbacks
  clause: "2.2.2"
  source: "cstb, 2.2.2"
  unconfirmed: true
  title: {fr: Retraits en élévation, en: Setbacks in elevation}
  subject: sinkhole_regularity
  for: house
  within: *covered
  applies: count(setbacks) > 0
  check: worst(step.setback_share for step in setbacks) <= 1
  otherwise: *irregular
  examples:
    - {given: {<<: *D, setbacks: [{side: symmetrical, depth: 2 m, size_below: 10 m}]}, expect: pass}
    - {given: {<<: *D, length: 10 m, setbacks: [{side: east, depth: 1.05 m, size_below: 10 m}]}, expect: fail}
    # Each step is within 10 %, but the four add up to 3.1 m of the 3 m allowed.
    - given:
        <<: *D
        length: 10 m
        setbacks:
          - {side: west, depth: 0.2 m, size_below: 10 m}
          - {side: east, depth: 0.9 m, size_below: 10 m}
          - {side: east, depth: 0.8 m, size_below: 9 m}
          - {side: east, depth: 0.7 m, size_below: 8 m}
          - {side: east, depth: 0.7 m, size_below: 7.4 m}
      expect: {status: fail, value: 1.033}

- id: sinkhole.regularity.floor_areas.alike
  clause: "2.2.2"
  source: "cstb, 2.2.2"
  title: {fr: Surface du plus petit plancher, en: Area of the smallest floor}
  for: house_facts
  applies: count(setbacks) == 0
  assumes:
    fr: Sans retrait en élévation, tous les planchers ont la même surface.
    en: With no setback, all the floors have the same area.
  defines: {name: S_min, unit: m2}
  value: S
  examples:
    - {given: {floor_area: 80 m2, setbacks: none}, expect: 80 m2}

# The guide does not say which floor is the reference: the largest is taken.
- id: sinkhole.regularity.floor_areas
  clause: "2.2.2"
  source: "cstb, 2.2.2"
  unconfirmed: true
  title: {fr: Écart entre les surfaces des planchers, en: Difference between the floor areas}
  subject: sinkhole_regularity
  for: house
  within: *covered
  check: S - S_min <= 0.2 * S
  otherwise: *irregular
  examples:
    - {given: {<<: *D, floor_area: 100 m2, smallest_floor_area: 80 m2}, expect: {status: pass, limit: 20.0 m2}}
    - {given: {<<: *D, floor_area: 100 m2, smallest_floor_area: 79 m2}, expect: fail}

- id: sinkhole.scope.simple_structure.regular
  clause: "2.2"
  source: "cstb, 2.2"
  title: {fr: Bâtiment régulier, en: Regular building}
  for: house_facts
  defines: {name: is_regular, boolean: true}
  let:
    regular_walls: >-
      along_x.wall_spread >= 0.75 * width and along_y.wall_spread >= 0.75 * length
      and max(along_x.wall_gap, along_y.wall_gap) <= 5[m] and max(along_x.wall_angle, along_y.wall_angle) <= 15[deg]
    regular_plan: >-
      max(length, width) <= 2 * min(length, width)
      and all(recess.area <= 0.1 * S_min and recess.level_count <= 3 for recess in recesses)
    regular_elevation: >-
      continuous_supports and all(step.setback_share <= 1 for step in setbacks) and S - S_min <= 0.2 * S
  value: regular_walls and regular_plan and regular_elevation
  examples:
    - given: &limits
        length: 16 m
        width: 8 m
        floor_area: 100 m2
        smallest_floor_area: 80 m2
        walls_x: [9 m at 1 m, {length: 9 m, offset: 6 m, skew: 15 deg}, 9 m at 7 m]
        walls_y: 8 m at 2 m + 8 m at 6 m + 8 m at 10 m + 8 m at 14 m
        recesses: [8 m2, 8 m2, 8 m2]
        setbacks: [{side: symmetrical, depth: 2 m, size_below: 10 m}]
        continuous_supports: true
      expect: true
    - {given: {<<: *limits, width: 7.9 m}, expect: false}
    - {given: {<<: *limits, walls_x: 9 m at 1 m + 9 m at 4 m + 9 m at 6.9 m}, expect: false}
    - {given: {<<: *limits, walls_y: 8 m at 2 m + 8 m at 6 m + 8 m at 10 m + 8 m at 13.9 m}, expect: false}
    - {given: {<<: *limits, walls_x: 9 m at 1 m + 9 m at 6.1 m + 9 m at 7 m}, expect: false}
    - {given: {<<: *limits, recesses: [8.1 m2]}, expect: false}
    - {given: {<<: *limits, floor_area: 101 m2}, expect: false}
    - {given: {<<: *limits, recesses: [1 m2, 1 m2, 1 m2, 1 m2]}, expect: false}
    - {given: {<<: *limits, setbacks: [{side: symmetrical, depth: 2.1 m, size_below: 10 m}]}, expect: false}
    - given: {<<: *limits, walls_x: [9 m at 1 m, {length: 9 m, offset: 6 m, skew: 16 deg}, 9 m at 7 m]}
      expect: false
