# A tie or a hanger in centred tension.

kinds:
  tension_member:
    title: {fr: Tirant, en: Tension member}
    aliases: [tirant, suspente]
    includes: [cast_concrete, surroundings, linked, detailed]
    inputs:
      b:
        title: {fr: Un côté, en: One side}
        unit: cm
        example: 20 cm
        essential: true
        usual: [10 cm, 150 cm]
      h:
        title: {fr: L'autre côté, en: The other side}
        unit: cm
        example: 20 cm
        essential: true
        usual: [10 cm, 150 cm]
      bars:
        title: {fr: Barres longitudinales, en: Longitudinal bars}
        record: bars
        example: 4HA16
        essential: true
        aliases: [barres, armatures]
      links:
        title: {fr: Cadres, en: Links}
        record: links
        example: HA8 e=20cm
        essential: true
        absent: {fr: Pas d'armatures transversales., en: No links.}
      Nu:
        title: {fr: Effort ultime de traction centrée, en: Ultimate centred tension}
        unit: kN
        example: 200 kN
        essential: true
        usual: [5 kN, 10000 kN]
      Nser:
        title: {fr: Effort de traction en service, en: Tension in service}
        unit: kN
        example: 145 kN
        essential: true
        aliases: [Ns]
    values:
      d1:
        value: cover + phi_link + bars.phi / 2
        unit: cm
        title: {fr: Distance d'axe des barres, en: Axis distance of the bars}
    sketch:
      - {draw: solid, y: h / 2, width: b, height: h}
      - draw: link
        when: has_links
        y: h / 2
        width: b - 2 * cover - links.phi
        height: h - 2 * cover - links.phi
        diameter: links.phi
        label: {fr: "Cadres : Ø {links.phi}, e = {links.spacing}", en: "Links: Ø {links.phi} at {links.spacing}"}
      - {draw: bars, y: d1, width: b - 2 * d1, count: ceil(bars.number / 2), diameter: bars.phi}
      - draw: bars
        when: bars.number > 1
        y: h - d1
        width: b - 2 * d1
        count: floor(bars.number / 2)
        diameter: bars.phi
        label: {fr: "En tout : {bars.number} barres, {bars.A}", en: "In all: {bars.number} bars, {bars.A}"}
