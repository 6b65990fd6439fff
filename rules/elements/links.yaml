# Shear and punching reinforcement, and bars counted by number: `HA8 e=15cm 2 brins`, `3HA14 + 2HA12`.

kinds:
  linked:
    inputs:
      links:
        title: {fr: Armatures transversales, en: Links}
        record: links
        example: HA8 e=15cm 2 brins
        absent: {fr: Pas d'armatures transversales., en: No links.}
    values:
      has_links: given(links)
      phi_link: links.phi if has_links else 0[mm]

  sheared:
    includes: [linked]
    inputs:
      cot_theta:
        title: {fr: Cotangente de l'inclinaison des bielles, en: Cotangent of the strut angle}
        unit: "-"
        absent:
          fr: Les bielles ont l'inclinaison admise qui demande le moins d'armatures.
          en: The struts take the allowed angle that needs the fewest links.

  links:
    title: {fr: armatures transversales, en: links}
    hint:
      fr: Écrivez par exemple « HA8 e=15cm 2 brins ».
      en: Write, say, 'HA8 e=15cm 2 legs'.
    notation:
      - pattern: "{legs:-} (brins|brin|legs|leg) (HA|T){phi:mm} (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
      - pattern: "(|cadres|cadre)(HA|T){phi:mm} (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing} (,|;|) {legs:-} (brins|brin|legs|leg)"
      - pattern: "(|cadres|cadre)(HA|T){phi:mm} (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
      - pattern: "(étriers|étrier|etriers|etrier|étr.|étr) (HA|T){phi:mm} (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
        sets: {legs: "2"}
      - pattern: "(épingles|épingle|epingles|epingle) (HA|T){phi:mm} (e=|e =|esp=|esp =|esp.|esp|st=|st =|/|tous les|espacés de|espacées de|espaces de|@){spacing}"
        sets: {legs: "1"}
      - pattern: "(cadres|cadre|) (Ø|∅|φ|f){_phi:mm} {_spacing}"
        ambiguous:
          fr: Ø peut désigner un rond lisse ou une barre à haute adhérence. Dans le second cas, écrivez HA.
          en: Ø may mean a plain bar or a high-bond one. If it is the latter, write HA.
    inputs:
      phi:
        title: {fr: Diamètre, en: Diameter}
        unit: mm
      spacing:
        title: {fr: Espacement des cours, en: Spacing of the sets}
        unit: cm
        usual: [5 cm, 60 cm]
        unitless: [4 cm, 45 cm]
      legs:
        title: {fr: Nombre de brins d'un cours, en: Legs in one set}
        unit: "-"
        whole: true
      leg_spacing:
        title: {fr: Espacement transversal des brins, en: Transverse spacing of the legs}
        unit: cm
        absent: {fr: Les brins d'une poutre sont régulièrement espacés., en: The legs of a beam are evenly spaced.}
      angle:
        title: {fr: Inclinaison, en: Angle}
        unit: deg
        assume: 90 deg
        absent: {fr: Les armatures transversales sont des cadres droits., en: The shear steel is vertical links.}
      bent_up:
        title: {fr: Barres relevées seules, en: Bent-up bars alone}
        boolean: true
        assume: false
        absent: {fr: Les armatures transversales sont des cadres droits., en: The shear steel is vertical links.}
      welded_mesh:
        title: {fr: Cadres en treillis soudé, en: Links of welded mesh}
        boolean: true
        assume: false
        absent: {fr: Les cadres sont en barres., en: The links are made of bars.}
    values:
      leg_area: {value: pi * phi**2 / 4, unit: cm2}
      has_leg_spacing: given(leg_spacing)

  punched:
    inputs:
      punching_links:
        title: {fr: Armatures de poinçonnement, en: Punching reinforcement}
        record: punching_links
        absent: {fr: Pas d'armatures de poinçonnement., en: No punching reinforcement.}

  punching_links:
    title: {fr: armatures de poinçonnement, en: punching reinforcement}
    inputs:
      phi:
        title: {fr: Diamètre, en: Diameter}
        unit: mm
      legs:
        title: {fr: Brins d'un cours, en: Legs in one perimeter}
        unit: "-"
        whole: true
      perimeters:
        title: {fr: Nombre de cours, en: Number of perimeters}
        unit: "-"
        whole: true
      first:
        title: {fr: Distance du premier cours au nu, en: Distance from the face to the first perimeter}
        unit: cm
      radial:
        title: {fr: Espacement radial, en: Radial spacing}
        unit: cm
      tangential:
        title: {fr: "Espacement des brins, à moins de 2 d du nu", en: Spacing of the legs within 2 d of the face}
        unit: cm
      outer_tangential:
        title: {fr: "Espacement des brins, au-delà", en: Spacing of the legs further out}
        unit: cm
      angle:
        title: {fr: Inclinaison, en: Angle}
        unit: deg
        assume: 90 deg
        absent:
          fr: Les armatures de poinçonnement sont des cadres droits.
          en: The punching reinforcement is vertical links.
      bent_down:
        title: {fr: Barres relevées, en: Bent-down bars}
        boolean: true
        assume: false
        absent:
          fr: Les armatures de poinçonnement sont des cadres droits.
          en: The punching reinforcement is vertical links.
    values:
      leg_area: {value: pi * phi**2 / 4, unit: cm2}
      last: first + (perimeters - 1) * radial if perimeters > 1 else first

  bars:
    title: {fr: barres, en: bars}
    shorthand: groups
    inputs:
      groups:
        title: {fr: Groupes de barres, en: Groups of bars}
        list: bar_group
        separator: +
    values:
      exists: count(groups) > 0
      A: {value: sum(group.A for group in groups), unit: cm2}
      number: sum(group.number for group in groups)
      phi: max(group.phi for group in groups) if exists else 0[mm]
      phi_min: min(group.phi for group in groups) if exists else 0[mm]

  bar_group:
    title: {fr: lit, en: layer}
    hint:
      fr: Écrivez par exemple « 5HA12 » ou « 3HA14 + 2HA12 ».
      en: Write, say, '5HA12' or '3HA14 + 2HA12'.
    notation:
      - pattern: "{number:-}(HA|T){phi:mm}"
      - pattern: "{_layers:-} (x|×) {_number:-}(HA|T){_phi:mm}"
        ambiguous:
          fr: plusieurs lits, ou plusieurs faces. Donnez chaque face à part, et ses lits comme « 3HA16 + 3HA16 ».
          en: several layers, or several faces. Give each face on its own, and its layers as '3HA16 + 3HA16'.
      - pattern: "{_number:-}(Ø|∅|φ|f){_phi:mm}"
        ambiguous:
          fr: Ø peut désigner un rond lisse ou une barre à haute adhérence. Dans le second cas, écrivez HA.
          en: Ø may mean a plain bar or a high-bond one. If it is the latter, write HA.
    inputs:
      number:
        title: {fr: Nombre de barres, en: Number of bars}
        unit: "-"
        whole: true
      phi:
        title: {fr: Diamètre, en: Diameter}
        unit: mm
    values:
      A: {value: number * pi * phi**2 / 4, unit: cm2}
