# What advice may change in a beam, a column, a tie or a wall, the preferred levers first.
# Their loads include their own weight, which a larger section adds to, and their moments follow their stiffness.

kinds:
  flexural_member:
    adds: true
    advice: {raise: [h, bw, cover]}

  beam:
    adds: true
    advice:
      mass_unit: kg/m
      volume: bw * h
      volume_unit: m3/m
      own_weight:
        g: 25[kN/m3] * bw * h
        g_before_partitions: 25[kN/m3] * bw * h
      outdates: [sag, sag_after]
      levers:
        - key: bottom
          mass: bottom.steel_per_length
          outdates: &bars [anchored_steel, bars_abreast, torsion_bar_spacing, interfaces, anchorages, laps, bends]
        - {key: top, mass: top.steel_per_length, may_add: true, outdates: *bars}
        - key: links
          may_add: true
          when: not given(links) or (links.is_plain and links.legs <= 2)
          mass: &links links.steel_per_wire * (2 * (bw - 2 * cover) + links.legs * (h - 2 * cover))
          choices:
            - write: "HA{phi} e={spacing}cm 2 brins"
              with: {phi: [6, 8, 10, 12], spacing: [40, 35, 30, 25, 20, 18, 15, 12, 10]}
        # Inner legs, where there are some already or the web is wide.
        - key: links
          may_add: true
          when: (links.is_plain and (links.legs > 2 or bw >= 35[cm])) if given(links) else bw >= 35[cm]
          mass: *links
          choices:
            - write: "HA{phi} e={spacing}cm {legs} brins"
              with: {legs: [3, 4], phi: [6, 8, 10, 12], spacing: [40, 35, 30, 25, 20, 18, 15, 12, 10]}
        - key: h
          step: 5 cm
          up_to: 2 * h
          outdates: [Tu, permanent_share, creep, shrinkage, torsion_bar_spacing, interfaces, anchorages, laps]
        - key: b
          step: 5 cm
          up_to: 2 * bw
          outdates: [Tu, permanent_share, creep, shrinkage, torsion_bar_spacing, interfaces, "*.leg_spacing", flange_left, flange_right]
        - &cover {key: cover, step: 5 mm, up_to: "6[cm]", outdates: [measured_cover, strut_length, interfaces, anchorages, laps]}
        - &class {key: concrete, up_to: C50/60, outdates: &mix [samples, creep, shrinkage, k1, k2]}
        - &strength {key: fc28, step: 5 MPa, up_to: "50[MPa]", outdates: *mix}

  # A short form would drop what it cannot say.
  links:
    adds: true
    values:
      is_plain: not (given(leg_spacing) or given(angle) or given(bent_up) or given(welded_mesh))

  column:
    adds: true
    advice:
      raise: [b, h, diameter, cover]
      mass_unit: kg/m
      volume: Ac
      volume_unit: m3/m
      own_weight:
        Nser: 25[kN/m3] * Ac * height
        Nu: 1.35 * 25[kN/m3] * Ac * height
      levers:
        - key: bars
          when: not is_round
          mass: bars.steel_per_length
          outdates: &details [unheld_distance, anchorages, laps, bends]
          choices:
            - write: {bars: "4HA{phi}", bars_along_b: 2, bars_along_h: 2}
              with: &diameters {phi: [10, 12, 14, 16, 20, 25, 32]}
            - {write: {bars: "6HA{phi}", bars_along_b: 2, bars_along_h: 3}, with: *diameters}
            - {write: {bars: "6HA{phi}", bars_along_b: 3, bars_along_h: 2}, with: *diameters}
            - {write: {bars: "8HA{phi}", bars_along_b: 3, bars_along_h: 3}, with: *diameters}
            - {write: {bars: "8HA{phi}", bars_along_b: 2, bars_along_h: 4}, with: *diameters}
            - {write: {bars: "8HA{phi}", bars_along_b: 4, bars_along_h: 2}, with: *diameters}
            - {write: {bars: "10HA{phi}", bars_along_b: 3, bars_along_h: 4}, with: *diameters}
            - {write: {bars: "10HA{phi}", bars_along_b: 4, bars_along_h: 3}, with: *diameters}
            - {write: {bars: "12HA{phi}", bars_along_b: 4, bars_along_h: 4}, with: *diameters}
        - key: bars
          when: is_round
          mass: bars.steel_per_length
          outdates: *details
          choices:
            - write: "{number}HA{phi}"
              with: {number: [6, 8, 10, 12, 16], phi: [10, 12, 14, 16, 20, 25, 32]}
        - key: links
          may_add: true
          when: not given(links) or links.is_plain
          mass: links.steel_per_wire * (pi * (diameter - 2 * cover) if is_round else 2 * (b + h - 4 * cover))
        - {key: b, step: 5 cm, up_to: 2 * b, outdates: &loads [Mu_*, Mser_*, l0, k1, k2, phi_ef, permanent_share, unheld_distance, nested_cage, "*.leg_spacing"]}
        - {key: h, step: 5 cm, up_to: 2 * h, outdates: *loads}
        - {key: [b, h], step: 5 cm, up_to: 2 * h, outdates: *loads}
        - {key: diameter, step: 5 cm, up_to: 2 * diameter, outdates: *loads}
        - *cover
        - *class
        - *strength

  tension_member:
    adds: true
    advice: {raise: [b, h, cover]}

  wall:
    adds: true
    advice:
      raise: [h, cover]
      mass_unit: kg/m2
      volume: h
      volume_unit: m3/m2
      own_weight:
        Nu: 1.35 * 25[kN/m3] * h * height
        Nu_uniform: 1.35 * 25[kN/m3] * h * height
        Pu: 1.35 * 25[kN/m3] * h * height * length
        Pg: 25[kN/m3] * h * height * length
      levers:
        - {key: mesh, when: is_reinforced, mass: 2 * mesh.steel_per_area, outdates: &laps [anchorages, laps, bends]}
        - {key: vertical, mass: 2 * vertical.steel_per_area, outdates: *laps}
        - {key: horizontal, mass: 2 * horizontal.steel_per_area, outdates: *laps}
        # A plain wall may become a reinforced one.
        - key: mesh
          may_add: true
          when: not is_reinforced
          mass: 2 * mesh.steel_per_area
          outdates: *laps
          choices:
            - write: {mesh: "{mesh}", reinforced: "true"}
              with: {mesh: [ST 10, ST 15 C, ST 20, ST 25, ST 30, ST 25 C, ST 35, ST 50, ST 40 C, ST 60, ST 50 C, ST 65 C]}
        - key: end_steel
          mass: 2 * end_steel.steel_per_length / length
          outdates: *laps
          choices:
            - write: "{number}HA{phi}"
              with: {number: [4, 6, 8], phi: [8, 10, 12, 14, 16, 20, 25]}
        - {key: h, step: 1 cm, up_to: 2 * h, outdates: [Mu, "*_plane", "*_wind", "*_seismic", l0, k1, k2, phi_ef]}
        - *cover
        - *class
        - *strength
