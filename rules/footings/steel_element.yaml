# The bottom steel of a footing: a mat, whose bars may also be counted (`8HA12`, `5HA10/ml`).

kinds:
  # Its place defines `l_bars`, the width over which counted bars lie, and `countable`, whether that width is known.
  footing_mat:
    includes: [mat]
    inputs:
      layers:
        title: {fr: "Panneaux ou barres, en partant du bas", en: "Sheets or bars, from the bottom up"}
        list: footing_layer
        separator: +
    values:
      all_mesh: all(layer.is_mesh for layer in layers)
      all_counted: all(layer.is_counted for layer in layers)
    places:
      main:
        values:
          girth: sum(pi * layer.main.phi / layer.main.spacing for layer in layers)
          n_metre: sum(1[m] / layer.main.spacing for layer in layers)
          phi_face: min(layer.main.phi for layer in layers if layer.is_first or not all_mesh)
      cross:
        values:
          girth: sum(pi * layer.cross.phi / layer.cross.spacing for layer in layers if layer.runs_across)
          n_metre: sum(1[m] / layer.cross.spacing for layer in layers if layer.runs_across)
          phi_face: min(layer.cross.phi for layer in layers if layer.runs_across and (layer.is_first or not all_mesh))

  footing_grid:
    includes: [footing_mat]
    values:
      is_grid: true

  footing_layer:
    includes: [layer]
    hint:
      fr: Écrivez par exemple « HA12 e=15cm », « 8HA12 », « 5HA10/ml » ou « ST 50 + ST 20 ».
      en: Write, say, 'HA12 e=15cm', '8HA12', '5HA10/m' or 'ST 50 + ST 20'.
    notation:
      - pattern: "{bars_per_metre:-}(HA|T){phi:mm} (/ml|/m)"
        sets: {twin: false}
      - pattern: "{number:-}(HA|T){phi:mm}"
        sets: {twin: false}
    inputs:
      number:
        title: {fr: Nombre de barres, en: Number of bars}
        unit: "-"
        whole: true
        needs: [phi]
        excludes: [mesh, spacing, bars_per_metre]
      bars_per_metre:
        title: {fr: Nombre de barres par mètre, en: Number of bars a metre}
        unit: "-"
        needs: [phi]
        excludes: [mesh, spacing]
    values:
      is_counted: given(number)
      spacing: 1[m] / bars_per_metre if given(bars_per_metre) else l_bars / number

  # The bottom bars of one direction. Its place defines `bars`; `phi_outer`, the steel that lies under them; the side
  # `B` of the footing and the side `b` of the wall or column in that direction; and the width `W` across it.
  footing_bed:
    includes: [bar]
    values:
      has_steel: bars.exists
      A: {value: bars.A, unit: cm2/m, title: {fr: Section d'acier en place, en: Steel area provided}}
      phi: {value: bars.phi, unit: mm, title: {fr: Plus gros diamètre, en: Largest diameter}}
      phi_face:
        value: bars.phi_face
        unit: mm
        title: {fr: Diamètre des armatures les plus proches de la paroi, en: Diameter of the bars nearest the face}
      girth:
        value: bars.girth
        title: {fr: Périmètre des barres par unité de largeur, en: Bar perimeter per unit width}
      n_metre: {value: bars.n_metre, title: {fr: Nombre de barres par mètre, en: Number of bars a metre}}
      c: {value: cover + phi_outer, unit: cm, title: {fr: Enrobage de ce lit, en: Cover of this bed}}
