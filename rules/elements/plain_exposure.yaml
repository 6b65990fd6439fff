# An environment and a cover with no cracking class, for works whose own rules deal with cracking.

kinds:
  plain_exposure:
    inputs:
      environment:
        title: {fr: Environnement, en: Environment}
        category: environment
        essential: true
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        aliases: [enrobage]
        unit: cm
        sign: non_negative
        example: 3 cm
        usual: [1 cm, 8 cm]
        essential: true
