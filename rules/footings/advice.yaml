# What advice may change in a footing, the preferred levers first. The rules count a footing's own weight, so its loads
# hold for any size. What was read from a chart or averaged for the present width does not.

kinds:
  footing_mat:
    adds: true
    advice:
      choices:
        - write: "HA{phi} e={spacing}cm"
          with: {phi: [8, 10, 12, 14, 16, 20, 25], spacing: [30, 25, 20, 18, 15, 12, 10]}
        - write: "{mesh}"
          with: {mesh: [ST 10, ST 15 C, ST 20, ST 25, ST 30, ST 25 C, ST 35, ST 50, ST 40 C, ST 60, ST 50 C, ST 65 C]}
          stacked: " + "

  shallow_footing:
    adds: true
    advice: {raise: [h, cover]}

  strip_footing:
    adds: true
    advice:
      raise: [B]
      mass_unit: kg/m
      volume: B * h
      volume_unit: m3/m
      levers:
        - {key: bottom, mass: transverse.bottom.steel_per_area * B, outdates: &details [anchorages, laps, bends]}
        - key: longitudinal
          may_add: true
          mass: lengthwise.longitudinal.steel_per_area * B
          outdates: *details
          choices:
            - write: "{number}HA{phi}"
              with: {number: [3, 4, 5, 6, 8, 10, 12, 16], phi: [8, 10, 12, 14, 16]}
        - &ends {key: bar_ends, up_to: hooked}
        - &depth {key: h, step: 5 cm, up_to: "min(max(2 * h, 80[cm]), D)"}
        - key: width
          step: 10 cm
          up_to: 3 * B
          outdates: &readings [Kp0, Kp1, kc, i_delta, ple, qce, band_*, slices, differential_settlement, settlement_stress]
        - &cover {key: cover, step: 5 mm, up_to: "7[cm]"}
        - &class {key: concrete, up_to: C50/60}
        - &strength {key: fc28, step: 5 MPa, up_to: "50[MPa]"}

  pad_footing:
    adds: true
    advice:
      raise: [lx, ly]
      mass_unit: kg
      volume: lx * ly * h
      volume_unit: m3
      levers:
        - key: bottom
          mass: bottom.steel_per_area * lx * ly
          outdates: *details
          choices: &counted_or_spaced
            - write: "{number}HA{phi}"
              with: {number: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14], phi: [8, 10, 12, 14, 16, 20]}
            - write: "{number}HA{phi}"
              with: {number: [16, 18, 20, 24], phi: [12, 14, 16, 20, 25]}
            - write: "HA{phi} e={spacing}cm"
              with: {phi: [8, 10, 12, 14, 16, 20, 25], spacing: [30, 25, 20, 18, 15, 12, 10]}
            - write: "{mesh}"
              with: {mesh: [ST 15 C, ST 25 C, ST 40 C, ST 50 C, ST 65 C]}
              stacked: " + "
        - {key: bottom_x, mass: bed_x.own.steel_per_area * lx * ly, outdates: *details, choices: *counted_or_spaced}
        - {key: bottom_y, mass: bed_y.own.steel_per_area * lx * ly, outdates: *details, choices: *counted_or_spaced}
        - *ends
        - {key: bar_ends_x, up_to: hooked}
        - {key: bar_ends_y, up_to: hooked}
        - *depth
        - {key: [lx, ly], step: 10 cm, up_to: 3 * ly, outdates: *readings}
        - {key: lx, step: 10 cm, up_to: 3 * lx, outdates: *readings}
        - {key: ly, step: 10 cm, up_to: 3 * ly, outdates: *readings}
        - *cover
        - *class
        - *strength

  pile_cap:
    adds: true
    advice: {raise: [h, b0, cover]}

  raft:
    adds: true
    advice: {raise: [h, cover]}
