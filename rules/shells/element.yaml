# A thin roof.

categories:
  shell_form:
    values:
      barrel_vault: {fr: voûte autoportante, en: barrel vault, aliases: [voûte]}
      folded_plate: {fr: voile plissé, en: folded plate}
      conoid: {fr: shed conoïde, en: conoid, aliases: [conoïde]}
      hyperbolic_paraboloid: {fr: paraboloïde hyperbolique, en: hyperbolic paraboloid, aliases: [PH]}
      dome: {fr: coupole, en: dome}
      other: {fr: autre, en: other}

kinds:
  shell:
    title: {fr: Coque, en: Shell}
    aliases: [voile mince]
    inputs:
      form:
        title: {fr: Forme de la coque, en: Form of the shell}
        category: shell_form
        essential: true
    values:
      strength_is_computed: false

symbols:
  strength_is_computed: {fr: résistance calculée, en: strength computed}
