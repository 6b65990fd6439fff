# Steel as it is written on a drawing: `ST 25 + ST 25 C`, `HA10 e=15cm`.

kinds:
  # Stacked sheets or bars that run in one known direction.
  mat:
    title: {fr: nappe, en: mat}
    shorthand: layers
    inputs:
      layers:
        title: {fr: Panneaux ou barres superposés, en: Stacked sheets or bars}
        list: layer
        separator: +
    values:
      is_grid: false
      has_mesh: any(layer.is_mesh for layer in layers)
    places:
      main:
        is: wires
        title: {fr: sens porteur, en: main direction}
        values:
          exists: count(layers) > 0
          phi: max(layer.main.phi for layer in layers) if exists else 0[mm]
          phi_min: min(layer.main.phi for layer in layers) if exists else 0[mm]
          spacing: min(layer.main.spacing for layer in layers)
      cross:
        is: wires
        title: {fr: sens transversal, en: cross direction}
        values:
          exists: any(layer.runs_across for layer in layers)
          phi: max(layer.cross.phi for layer in layers if layer.runs_across) if exists else 0[mm]
          phi_min: min(layer.cross.phi for layer in layers if layer.runs_across) if exists else 0[mm]
          spacing: min(layer.cross.spacing for layer in layers if layer.runs_across)

  # A mat that serves both directions.
  grid:
    includes: [mat]
    values:
      is_grid: true

  wires:
    results:
      A: {title: {fr: Section d'acier, en: Steel area}, unit: cm2/m}

  layer:
    title: {fr: lit, en: layer}
    hint:
      fr: Écrivez par exemple « ST 25 C », « ST 25 + ST 20 croisé » ou « HA10 e=15cm ».
      en: Write, say, 'ST 25 C', 'ST 25 + ST 20 crossed' or 'HA10 e=15cm'.
    notation:
      - pattern: "(HA|T){_bars} (x|×) 2"
        ambiguous: &two_mats
          fr: deux lits sur une face, ou un sur chaque face. Donnez chaque face à part, et superposez avec « + ».
          en: two layers on one face, or one on each. Give each face on its own, and stack with '+'.
      - pattern: "(double nappe|2 nappes|2 lits|2 x|2 ×) {_bars}"
        ambiguous: *two_mats
      - pattern: "(HA|T){phi:mm} (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
        sets: {twin: false}
      - pattern: "(1|) (HA|T){phi:mm} (;|,|) (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
        sets: {twin: false}
      - pattern: "{spacing:/m} (HA|T){phi:mm} (/|par|p.) (ml|m|mètre)"
        sets: {twin: false}
      - pattern: "{_count:-} (HA|T){phi:mm} (;|,|) (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
        sets: {twin: false}
        assumes:
          fr: Dans « 53HA10 esp=15cm », le nombre de barres est pris pour un total ; seul l'espacement compte.
          en: In '53HA10 esp=15cm', the number of bars is taken for a total; only the spacing counts.
      - pattern: "TS (HA|Ø|∅|φ){phi:mm} (maille|) {spacing:cm} (x|×) {spacing:cm} cm"
        sets: {twin: false}
        assumes:
          fr: Un treillis décrit par sa maille est vérifié comme des barres à haute adhérence, sans ses soudures.
          en: A mesh described by its grid is checked as high-bond bars, without its welds.
      - pattern: "(Ø|∅|φ|f){_phi:mm} {_spacing}"
        ambiguous:
          fr: Ø peut désigner un rond lisse ou une barre à haute adhérence. Dans le second cas, écrivez HA.
          en: Ø may mean a plain bar or a high-bond one. If it is the latter, write HA.
      - pattern: "{mesh} (crossed|croisé|croise)"
        sets: {crossed: true}
      - pattern: "TS {mesh}"
        sets: {crossed: false}
      - pattern: "{mesh}"
        sets: {crossed: false}
    inputs:
      mesh:
        title: {fr: Treillis soudé, en: Welded mesh}
        category: mesh
        excludes: [phi, spacing, twin]
      crossed:
        title: {fr: Panneau tourné d'un quart de tour, en: Sheet turned a quarter turn}
        boolean: true
        needs: [mesh]
        assume: false
        absent: {fr: Les panneaux superposés sont parallèles., en: Stacked sheets are parallel.}
      phi:
        title: {fr: Diamètre, en: Diameter}
        unit: mm
      spacing:
        title: {fr: Espacement d'axe en axe, en: "Spacing, centre to centre"}
        unit: cm
        unitless: [4 cm, 45 cm]
      twin:
        title: {fr: Fils doubles, en: Twin wires}
        boolean: true
        assume: false
        absent: {fr: Les fils sont simples., en: The wires are single.}
    values:
      is_mesh: not given(phi) and not given(spacing)
      runs_across: is_mesh or is_grid
    places:
      main:
        title: {fr: sens porteur, en: main direction}
        values:
          phi: (meshes(mesh).d if crossed else meshes(mesh).D) if is_mesh else parent.phi
          spacing: parent.spacing if not is_mesh else meshes(mesh).e if crossed else meshes(mesh).E
      cross:
        title: {fr: sens transversal, en: cross direction}
        values:
          phi: (meshes(mesh).D if crossed else meshes(mesh).d) if is_mesh else parent.phi
          spacing: parent.spacing if not is_mesh else meshes(mesh).E if crossed else meshes(mesh).e

  # An element that may hold welded mesh. It defines `uses_mesh`.
  mesh_user: {}
