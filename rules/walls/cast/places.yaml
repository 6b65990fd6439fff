# What DTU 23.1 adds to a wall: the places of its calculation, and the inputs that only this text reads.

categories:
  wall_restraint:
    values:
      fixed_floor_both_sides: {fr: "encastré, plancher des deux côtés", en: "fixed, floor on both sides"}
      fixed_floor_one_side: {fr: "encastré, plancher d'un seul côté", en: "fixed, floor on one side"}
      pinned: {fr: articulé, en: pinned}
  wall_combination:
    values:
      gravity: {fr: charges verticales, en: vertical loads}
      with_wind: {fr: vent d'accompagnement, en: accompanying wind}
      wind_leading: {fr: vent dominant, en: leading wind}
      light: {fr: charges minimales, en: least load}
  wall_facade_type:
    ordered: true
    values:
      I: {fr: I, en: I}
      IIa: {fr: IIa, en: IIa}
      IIb: {fr: IIb, en: IIb}
      III: {fr: III, en: III}
      IV: {fr: IV, en: IV}
  wall_rain_exposure:
    values:
      inland_sheltered: {fr: "situation a, b ou c, abritée", en: "situation a, b or c, sheltered"}
      inland: {fr: "situation a, b ou c, non abritée", en: "situation a, b or c, unsheltered"}
      coast_sheltered: {fr: "situation d, abritée", en: "situation d, sheltered"}
      coast: {fr: "zone littorale, non abritée", en: "coastal zone, unsheltered"}
      seafront: {fr: "front de mer, non abritée", en: "seafront, unsheltered"}
  wall_horizontal_rule:
    values:
      perchat: {fr: selon l'acier vertical en place, en: from the vertical steel provided}
      adets: {fr: selon l'acier vertical minimal, en: from the minimum vertical steel}

kinds:
  wall:
    adds: true
    inputs:
      horizontal_rule:
        title: {fr: Lecture du minimum d'acier horizontal, en: Reading of the minimum horizontal steel}
        category: wall_horizontal_rule
        assume: perchat
        absent:
          fr: Le minimum d'acier horizontal se rapporte à l'acier vertical en place.
          en: The minimum horizontal steel follows the vertical steel provided.
    values:
      is_loaded_early: loading_age == "before_28_days" or (given(loading_day) and loading_day < 28[day])
      age: {value: "min(loading_day, 28[day]) if is_loaded_early else 28[day]", unit: day}
      Av:
        value: As if is_reinforced else 0[cm2/m]
        unit: cm2/m
        title: {fr: Acier vertical compté, en: Vertical steel counted}
      is_edge_wall: not given(wall_role) or wall_role != "inner"
      is_outside: >-
        wall_role in ("facade", "gable") or (wall_role != "at_joint" and environment in ("weather", "marine"))
        if given(wall_role) or environment == "aggressive" else environment in ("weather", "marine")
      has_skin: given(skin) and skin.main.exists
      uses_mesh: >-
        (vertical.has_mesh or horizontal.has_mesh if by_direction else mesh.has_mesh) if has_mats
        else has_skin and skin.has_mesh
      phi_end: end_steel.phi if given(end_steel) else 0[mm]
      A_end:
        value: end_steel.A if given(end_steel) else 0[cm2]
        unit: cm2
        title: {fr: Barres d'une extrémité, en: Bars at one end}
    places:
      # With added protection, the cover of an exterior wall is that of DTU 23.1 alone.
      faces:
        is: exposed_face
        title: {fr: parements, en: faces}
        values:
          has_steel: >-
            (has_mats or has_skin or phi_end > 0)
            and not (environment == "marine" and is_exterior and added_protection)
          c: cover
          phi: >-
            max(phi_end, max(vertical_bars.phi, horizontal_bars.phi) if has_mats
            else max(skin.main.phi, skin.cross.phi) if has_skin else 0[mm])
      outer_vertical:
        title: {fr: "face extérieure, aciers verticaux", en: "outer face, vertical steel"}
        values:
          bars: vertical_bars.bars if has_mats else skin.main
      outer_horizontal:
        title: {fr: "face extérieure, aciers horizontaux", en: "outer face, horizontal steel"}
        values:
          bars: horizontal_bars.bars if has_mats else skin.cross
      # The section in plan. A single stiffener stands at the first end.
      plan:
        title: {fr: section en plan, en: section in plan}
        values:
          t: {value: "stiffener_thickness if stiffeners > 0 and given(stiffener_thickness) else 0[m]", unit: m}
          B_1: {value: "(stiffener_depth - h) * t if t > 0 else 0[m2]", unit: m2}
          B_2: {value: "B_1 if stiffeners == 2 else 0[m2]", unit: m2}

  wall_case:
    adds: true
    values:
      per_metre: given(Nu) or given(Nu_uniform)
      by_actions: not per_metre and given(Pg)
      by_resultants: not per_metre and given(Pu)
      p_u: {value: Nu_uniform if given(Nu_uniform) or given(Ru) else Nu, unit: kN/m}
      gives_Nu: given(Nu)
      gives_Nu_uniform: given(Nu_uniform)
      is_bent: (by_resultants and given(Mu_plane)) or (by_actions and (given(M_wind) or given(M_seismic)))
    places:
      stated:
        is: wall_resultants
        title: {fr: efforts donnés, en: given forces}
        values:
          P: {value: Pu, unit: kN}
          M: {value: "abs(Mu_plane) if given(Mu_plane) else 0[kN.m]", unit: kN.m}
          V: {value: "abs(Vu_plane) if given(Mu_plane) else 0[kN]", unit: kN}
      gravity:
        is: wall_combined
        title: {fr: charges verticales, en: vertical loads}
        values: {combination: '"gravity"'}
      with_wind:
        is: wall_combined
        title: {fr: vent d'accompagnement, en: accompanying wind}
        values: {combination: '"with_wind"'}
      wind_leading:
        is: wall_combined
        title: {fr: vent dominant, en: leading wind}
        values: {combination: '"wind_leading"'}
      light:
        is: wall_combined
        title: {fr: charges minimales, en: least load}
        values: {combination: '"light"'}

  # A force `P`, a moment `M` and a shear `V` on the whole wall. The moment may act either way.
  wall_resultants:
    values:
      N_max: {value: "max(first_end.N_mean, second_end.N_mean)", unit: kN/m}
      N_min: {value: "min(first_end.N_least, second_end.N_least)", unit: kN/m}
      A_max: {value: "max(first_end.A_t, second_end.A_t)", unit: cm2}
    places:
      first_end:
        is: wall_end
        title: {fr: première extrémité, en: first end}
        values:
          v: {value: plan.v, unit: m}
          B_r: {value: plan.B_1, unit: m2}
      second_end:
        is: wall_end
        title: {fr: seconde extrémité, en: second end}
        values:
          v: {value: length - plan.v, unit: m}
          B_r: {value: plan.B_2, unit: m2}

  wall_combined:
    includes: [wall_resultants]

  # One end of the wall, `v` from the centroid, whose stiffener projects by an area `B_r`.
  wall_end: {}
