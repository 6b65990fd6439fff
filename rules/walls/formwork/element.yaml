# A form for a wall or a column, against the pressure of the fresh concrete.

categories:
  formwork_mix:
    values:
      portland: {fr: Portland sans adjuvant, en: Portland with no admixture, aliases: [CPA, CEM I]}
      melamine: {fr: résine mélamine, en: melamine resin}
      fly_ash: {fr: cendres volantes, en: fly ash}
      other: {fr: autre, en: other, aliases: [retardateur, autoplaçant, BAP]}
  formwork_placing:
    values:
      from_above: {fr: par le haut, en: from above, aliases: [benne, pompe, skip, pump]}
      tremie: {fr: tube plongeur immergé, en: submerged tremie}
      from_base: {fr: sous pression par la base, en: under pressure from the base}

kinds:
  wall_formwork:
    title: {fr: Coffrage de voile, en: Wall formwork}
    aliases: [coffrage, banche, banches]
    inputs:
      rated_pressure:
        title: {fr: Pression admissible du coffrage, en: Pressure that the form may take}
        unit: kN/m2
        example: 80 kN/m2
        essential: true
        usual: [20 kN/m2, 200 kN/m2]
        aliases: [pression admissible]
      height:
        title: {fr: Hauteur de la levée, en: Height of the lift}
        unit: m
        example: 2.80 m
        essential: true
        usual: [0.5 m, 15 m]
        aliases: [levée]
      h:
        title: {fr: Épaisseur du voile, en: Thickness of the wall}
        unit: cm
        example: 18 cm
        essential: true
        usual: [10 cm, 200 cm]
        aliases: [ép, épaisseur]
      form_mix:
        title: {fr: Ciment et adjuvants, en: Cement and admixtures}
        category: formwork_mix
        example: portland
        essential: true
      form_placing:
        title: {fr: Mise en place du béton, en: Placing of the concrete}
        category: formwork_placing
        example: from_above
        essential: true
      slump:
        title: {fr: Affaissement au cône d'Abrams, en: Slump}
        unit: cm
        sign: non_negative
        example: 10 cm
        essential: true
      concrete_temperature:
        title: {fr: Température du béton, en: Temperature of the concrete}
        unit: degC
        sign: any
        example: 15 °C
        essential: true
      R:
        key: filling_rate
        title: {fr: Vitesse de montée du béton, en: Rate of rise of the concrete}
        unit: m/h
        excludes: [pour_volume, skip_volume, skip_cycle]
        example: 2 m/h
        essential: true
        usual: [0.3 m/h, 60 m/h]
      pour_volume:
        title: {fr: Volume de la levée, en: Volume of the lift}
        unit: m3
        needs: [skip_volume, skip_cycle]
      skip_volume: {title: {fr: Volume de la benne, en: Volume of the skip}, unit: m3, needs: [pour_volume]}
      skip_cycle: {title: {fr: Durée d'un cycle de benne, en: Cycle time of the skip}, unit: min, needs: [pour_volume]}
      form_vibration:
        title: {fr: Vibration externe, en: External vibration}
        boolean: true
        assume: true
        absent: {fr: L'effet de voûte ne soulage pas le coffrage., en: Arching does not relieve the form.}
    values:
      one_skip: given(pour_volume) and pour_volume <= skip_volume
      is_hydrostatic: form_placing == "from_base" or form_mix in ("melamine", "fly_ash") or one_skip
