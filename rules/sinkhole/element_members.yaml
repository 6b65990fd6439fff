# What the guide adds to walls, beams, columns and floors. Its clauses and inputs stand in a place of their own.

kinds:
  beam:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_beam}}
  sinkhole_beam:
    includes: [sinkhole_ductile_member]
  column:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_ductile_member}}

  stair:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_ductile_member, values: {of_mesh: uses_mesh}}}
  floating_slab:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_member}}

  wall:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_concrete_wall}}
  sinkhole_concrete_wall:
    includes: [sinkhole_ductile_member]
    values:
      of_mesh: uses_mesh or (given(skin) and skin.has_mesh)
      is_exterior: >-
        (wall_role in ("facade", "gable") if given(wall_role) else not environment in ("indoor", "condensation"))
        and rain_barrier != "cladding"
    places:
      horizontal_skin:
        is: sinkhole_skin
        title: {fr: aciers horizontaux, en: horizontal steel}
        values: {runs_level: true, skin_bars: skin.cross if given(skin) else horizontal_bars.bars}
      vertical_skin:
        is: sinkhole_skin
        title: {fr: aciers verticaux, en: vertical steel}
        values: {runs_level: false, skin_bars: skin.main if given(skin) else vertical_bars.bars}
  sinkhole_skin:
    values:
      A_skin: {value: skin_bars.A, unit: cm2/m, title: {fr: Aciers de la face extérieure, en: Outer steel}}
      s_skin: {value: skin_bars.spacing, unit: cm, title: {fr: Espacement, en: Spacing}}

  # A floor. Its place defines `A_least` and `s_widest`, over both directions.
  sinkhole_floor:
    includes: [sinkhole_member]
    values:
      on_blocks: false
      on_strong_blocks: false
  sinkhole_suspended_floor:
    includes: [sinkhole_floor]
    inputs:
      lowest_floor:
        title: {fr: Plancher bas ou sur vide sanitaire, en: Lowest floor or floor over a crawl space}
        boolean: true
        assume: true
        absent: {fr: Le plancher est traité comme un plancher bas., en: The floor is taken as the lowest one.}

  lap:
    adds: true
    inputs:
      welds:
        title: {fr: Soudures dans la longueur de recouvrement, en: Welds within the lap}
        unit: "-"
        whole: true
        sign: non_negative
        assume: 0
        absent: {fr: Aucune soudure n'est comptée., en: No weld is counted.}

  slab:
    adds: true
    includes: [sinkhole_element]
    places:
      sinkhole:
        is: sinkhole_suspended_floor
        values:
          A_least: {value: "min(span_x.A, span_y.A)", unit: cm2/m}
          s_widest: {value: "max(span_x.spacing, span_y.spacing)", unit: cm}
  continuous_slab:
    adds: true
    includes: [sinkhole_element]
    places:
      sinkhole:
        is: sinkhole_suspended_floor
        values:
          A_least: {value: "min(min(s.span_x.A, s.span_y.A) for s in spans)", unit: cm2/m}
          s_widest: {value: "max(max(s.span_x.spacing, s.span_y.spacing) for s in spans)", unit: cm}

  topping:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_topping}}
  sinkhole_topping:
    includes: [sinkhole_suspended_floor]
    inputs:
      structural_blocks:
        title: {fr: Entrevous résistants, en: Structural blocks}
        boolean: true
        assume: false
        absent: {fr: Les entrevous ne sont pas résistants., en: The blocks are not structural.}
    values:
      on_blocks: cast_on in ("blocks", "light_blocks")
      on_strong_blocks: cast_on == "blocks" and structural_blocks
      A_least: {value: "min(main_wires.A, distribution_wires.A)", unit: cm2/m}
      s_widest: {value: "max(main_wires.spacing, distribution_wires.spacing)", unit: cm}

  ground_slab:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_ground_slab}}
  sinkhole_ground_slab:
    includes: [sinkhole_floor]
    inputs:
      anchorages:
        title: {fr: Ancrages dans les chaînages, en: Anchorages in the ties}
        list: sinkhole_bar_end
      laps:
        title: {fr: "Recouvrements (ou « aucun »)", en: "Laps (or 'none')"}
        list: sinkhole_bar_end
    values:
      lowest_floor: true
      A_least: {value: "min(lower_mat.main.A, lower_mat.cross.A)", unit: cm2/m}
      s_widest: {value: "max(lower_mat.main.spacing, lower_mat.cross.spacing)", unit: cm}
  sinkhole_bar_end:
    title: {fr: about, en: bar end}
    inputs:
      phi: {title: {fr: Diamètre, en: Diameter}, unit: mm}
      role: {title: {fr: Nature de l'armature, en: Kind of bar}, category: bar_role}
      length: {title: {fr: Longueur disponible, en: Length provided}, unit: cm, sign: non_negative}
      welds:
        title: {fr: Soudures dans cette longueur, en: Welds within that length}
        unit: "-"
        whole: true
        sign: non_negative
        assume: 0
        absent: {fr: Aucune soudure n'est comptée., en: No weld is counted.}
