# What advice may change in a floor, the preferred levers first. Each mat is weighed as if it covered the panel.

kinds:
  floor_build_up:
    adds: true
    advice: {raise: [h]}

  slab:
    adds: true
    advice:
      raise: [cover]
      mass_unit: kg/m2
      volume: h
      volume_unit: m3/m2
      own_weight: &own_weight
        g: 25[kN/m3] * h
        g_before_partitions: 25[kN/m3] * h
      outdates: &deflections [sag, sag_after]
      levers:
        - &bottom
          key: bottom
          mass: bottom.steel_per_area
          outdates: &details [anchored_steel, anchorages, laps, bends, first_weld_*, support_welds_*, wires_anchor_*]
        - &bottom_x {key: bottom_x, mass: bottom_x.steel_per_area, outdates: *details}
        - &bottom_y {key: bottom_y, mass: bottom_y.steel_per_area, outdates: *details}
        - &top {key: top, mass: top.steel_per_area, may_add: true, outdates: *details}
        - &top_x {key: top_x, mass: top_x.steel_per_area, outdates: *details}
        - &top_y {key: top_y, mass: top_y.steel_per_area, outdates: *details}
        - {key: top_w, mass: support_w.own_top.steel_per_area, outdates: *details}
        - {key: top_e, mass: support_e.own_top.steel_per_area, outdates: *details}
        - {key: top_s, mass: support_s.own_top.steel_per_area, outdates: *details}
        - {key: top_n, mass: support_n.own_top.steel_per_area, outdates: *details}
        - &thickness {key: h, step: 1 cm, up_to: 2 * h, outdates: [creep, shrinkage, link_ratio, edge_link_ratio, exposed_ratio, point_moment_*, interfaces, anchorages, laps]}
        - &cover {key: cover, step: 5 mm, up_to: "6[cm]", outdates: &depth [measured_cover, interfaces, anchorages, laps]}
        - &cover_top {key: cover_top, step: 5 mm, up_to: "6[cm]", outdates: *depth}
        - &class {key: concrete, up_to: C50/60, outdates: &mix [samples, creep, shrinkage]}
        - &strength {key: fc28, step: 5 MPa, up_to: "50[MPa]", outdates: *mix}

  # A span that gives its own value keeps it.
  continuous_slab:
    adds: true
    advice:
      raise: [cover]
      mass_unit: kg/m2
      volume: sum(span.h * span.lx for span in spans) / sum(span.lx for span in spans)
      volume_unit: m3/m2
      own_weight: *own_weight
      outdates: *deflections
      levers: [*bottom, *bottom_x, *bottom_y, *top, *top_x, *top_y, *thickness, *cover, *cover_top, *class, *strength]

  flat_slab:
    adds: true
    advice: {raise: [h, cover]}

  topping:
    adds: true
    advice: {raise: [h, cover]}

  floating_slab:
    adds: true
    advice: {raise: [h, cover]}
