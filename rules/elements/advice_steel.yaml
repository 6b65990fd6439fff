# The steel that advice may offer, and what it weighs. These are usual values of the trade, not requirements.
# Masses are nominal: no laps, hooks or offcuts.

kinds:
  mat:
    adds: true
    values:
      steel_per_area: {value: sum(layer.laid_mass for layer in layers), unit: kg/m2}
    advice:
      choices:
        # The structural sheets of the ADETS catalogue. ST 25 CS is a short ST 25 C.
        - write: "{mesh}"
          with: {mesh: [ST 10, ST 15 C, ST 20, ST 25, ST 30, ST 25 C, ST 35, ST 50, ST 40 C, ST 60, ST 50 C, ST 65 C]}
          stacked: " + "
        - write: "HA{phi} e={spacing}cm"
          with: {phi: [6, 8, 10, 12, 14, 16, 20, 25], spacing: [30, 25, 20, 18, 15, 12, 10]}

  layer:
    adds: true
    values:
      laid_mass:
        value: meshes(mesh).mass_per_area if is_mesh else 7850[kg/m3] * (main.A + (cross.A if runs_across else 0))
        unit: kg/m2

  wires:
    adds: true
    advice: {raise: [A]}

  bars:
    adds: true
    values:
      steel_per_length: {value: "7850[kg/m3] * A", unit: kg/m}
    advice:
      choices:
        - write: "{number}HA{phi}"
          with: {number: [2, 3, 4, 5, 6], phi: [8, 10, 12, 14, 16, 20, 25, 32]}
        - write: "{number}HA{phi} + {number}HA{phi}"
          with: {number: [2, 3, 4, 5], phi: [12, 14, 16, 20, 25]}

  bar_group:
    adds: true
    advice: {raise: [A, phi]}

  links:
    adds: true
    values:
      # Times the length of wire in one set, the mass of a metre of member.
      steel_per_wire: {value: "7850[kg/m3] * leg_area / spacing", unit: kg/m2}
    advice:
      raise: [phi]
      lower: [spacing]
      choices:
        - write: "HA{phi} e={spacing}cm"
          with: {phi: [6, 8, 10, 12], spacing: [40, 35, 30, 25, 20, 18, 15, 12, 10]}

  steel_bed:
    adds: true
    advice: {lower: [spacing]}

  grades:
    adds: true
    advice: {raise: [fc28]}
