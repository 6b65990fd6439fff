# The actions of an overhead crane on its runway.

categories:
  crane_duty:
    values:
      workshop: {fr: pont courant d'atelier, en: ordinary workshop crane, aliases: [atelier]}
      heavy: {fr: pont rapide à pleine charge, en: fast crane at full load, aliases: [aciérie, steelworks]}

kinds:
  crane_runway:
    title: {fr: Chemin de roulement, en: Crane runway}
    aliases: [pont roulant, poutre de roulement]
    inputs:
      duty:
        title: {fr: Service du pont, en: Duty of the crane}
        category: crane_duty
        essential: true
      k_bridge:
        key: bridge_factor
        title:
          fr: Coefficient dynamique que donnerait le règlement des ponts
          en: Dynamic factor that the rules for bridges would give
        unit: "-"
        example: "1.30"
        usual: [1, 1.8]
        essential: true
      R_braked:
        key: braked_wheels_load
        title: {fr: Charge statique de tous les galets freinés, en: Static load of all the braked wheels}
        unit: kN
        example: 140 kN
        usual: [5 kN, 5000 kN]
        essential: true
      R_wheels:
        key: wheels_load
        title:
          fr: Charge statique des galets, chariot au plus défavorable
          en: Static load of the wheels, with the trolley at its worst
        unit: kN
        example: 220 kN
        usual: [5 kN, 10000 kN]
        essential: true
      k_dyn:
        key: maker_factor
        title: {fr: Coefficient dynamique du constructeur, en: Maker's dynamic factor}
        unit: "-"
        computed: true
      H_long:
        key: maker_braking_along
        title: {fr: Freinage longitudinal selon le constructeur, en: Maker's braking force along the runway}
        unit: kN
        computed: true
      H_trans:
        key: maker_braking_across
        title: {fr: Freinage transversal selon le constructeur, en: Maker's braking force across the runway}
        unit: kN
        computed: true
      k_adopted:
        key: dynamic_factor
        title: {fr: Coefficient dynamique de la note de calcul, en: Dynamic factor of the design}
        unit: "-"
        example: "1.15"
        essential: true
      H_long_adopted:
        key: braking_along
        title: {fr: Freinage longitudinal de la note de calcul, en: Braking force of the design along the runway}
        unit: kN
        sign: non_negative
        example: 20 kN
        essential: true
      H_trans_adopted:
        key: braking_across
        title: {fr: Freinage transversal de la note de calcul, en: Braking force of the design across the runway}
        unit: kN
        sign: non_negative
        example: 22 kN
        essential: true
    values:
      strength_is_computed: false

symbols:
  strength_is_computed: {fr: résistance calculée, en: strength computed}
  _braked: {fr: freinés}
  _bridge: {fr: ponts}
  _wheels: {fr: galets}
