# What advice may change in a retaining wall, the preferred levers first. Each mat is weighed over the face or the part
# of the footing that it serves. The volume leaves out a key and counterforts.

kinds:
  retaining_wall:
    adds: true
    values:
      # The height over which each mat of the earth face runs, up to the next one that is described.
      h_s6: hs / 3 if stem.s6.has_own_sheet else 0[m]
      h_s5: hs / 2 - h_s6 if stem.s5.has_own_sheet else 0[m]
      h_s4: 2 * hs / 3 - h_s5 - h_s6 if stem.s4.has_own_sheet else 0[m]
    advice:
      raise: [b, b1, e0, e1, e2, heel_thickness, key_depth, cover]
      mass_unit: kg/m
      volume: (e0 + e1) / 2 * hs + b1 * e2 + (b - b1) * e3
      volume_unit: m3/m
      levers:
        - {key: stem_back, mass: stem_back.steel_per_area * (hs - h_s4 - h_s5 - h_s6), outdates: &details [anchorages, laps, bends]}
        - {key: stem_back_s4, mass: stem.s4.own_sheet.steel_per_area * h_s4, outdates: *details}
        - {key: stem_back_s5, mass: stem.s5.own_sheet.steel_per_area * h_s5, outdates: *details}
        - {key: stem_back_s6, mass: stem.s6.own_sheet.steel_per_area * h_s6, outdates: *details}
        - {key: toe_bottom, may_add: true, mass: toe_bottom.steel_per_area * (b1 + e1), outdates: *details}
        - {key: heel_top, may_add: true, mass: heel_top.steel_per_area * (b3 + e1), outdates: *details}
        - {key: heel_bottom, may_add: true, mass: heel_bottom.steel_per_area * (b3 + e1), outdates: *details}
        - key: stem_back_horizontal
          may_add: true
          mass: stem_back_horizontal.steel_per_area * hs
          outdates: *details
          choices: &across
            - write: "HA{phi} e={spacing}cm"
              with: {phi: [6, 8, 10, 12, 14, 16], spacing: [30, 25, 20, 18, 15, 12, 10]}
        - {key: footing_distribution, may_add: true, mass: footing_distribution.steel_per_area * b, outdates: *details, choices: *across}
        - {key: stem_front, may_add: true, mass: stem_front.steel_per_area * hs, outdates: *details}
        - {key: stem_front_horizontal, may_add: true, mass: stem_front_horizontal.steel_per_area * hs, outdates: *details, choices: *across}
        - {key: b, step: 10 cm, up_to: "max(2 * b, 1.5 * H)", outdates: &readings [kp]}
        - {key: [b1, b], step: 10 cm, up_to: H / 2, outdates: *readings}
        - {key: e1, step: 5 cm, up_to: 2.5 * e1}
        - {key: e2, step: 5 cm, up_to: 2.5 * e2}
        - {key: e3, step: 5 cm, up_to: 2.5 * e3}
        - {key: e0, step: 5 cm, up_to: e1}
        - {key: key_depth, step: 10 cm, up_to: H / 3}
        - {key: cover, step: 5 mm, up_to: "6[cm]"}
        - {key: cover_footing, step: 5 mm, up_to: "7[cm]"}
        - {key: concrete, up_to: C50/60, outdates: [samples]}
        - {key: fc28, step: 5 MPa, up_to: "50[MPa]", outdates: [samples]}

  retaining_upper_section:
    adds: true
    values:
      has_own_sheet: given(own_sheet)
