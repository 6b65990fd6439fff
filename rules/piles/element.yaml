# A pile cast in the ground, a barrette or a panel of diaphragm wall. Compression is positive.

categories:
  pile_method:
    values:
      driven_cast: {fr: battu moulé, en: driven cast-in-place}
      bored_dry: {fr: foré simple, en: bored dry}
      bored_cased: {fr: foré tubé, en: bored with a casing}
      bored_slurry: {fr: foré boue, en: bored under slurry, aliases: [foré à la boue]}
      barrette: {fr: barrette ou paroi moulée, en: barrette or diaphragm wall, aliases: [paroi moulée, diaphragm wall]}

kinds:
  pile_forces:
    inputs:
      Nu:
        title: {fr: "Effort normal ultime, négatif en traction", en: "Ultimate axial force, negative in tension"}
        unit: kN
        sign: any
        aliases: [Pu, N ELU]
        usual: [-5000 kN, 30000 kN]
        example: 1100 kN
        essential: true
      Mu:
        title: {fr: Plus grand moment ultime le long du pieu, en: Greatest ultimate moment along the pile}
        unit: kN.m
        sign: any
        assume: 0 kN.m
        example: 60 kN.m
        absent: {fr: L'effort normal est centré., en: The axial force is centred.}
      Vu:
        title: {fr: Plus grand effort tranchant ultime, en: Greatest ultimate shear}
        unit: kN
        sign: any
        assume: 0 kN
        needs: [Mu]
        example: 40 kN
        absent: {fr: Le pieu ne reçoit pas d'effort horizontal., en: The pile takes no horizontal force.}

  pile_case:
    title: {fr: cas, en: case}
    includes: [pile_forces]
    values:
      is_bent: Mu != 0 or Vu != 0

  pile:
    title: {fr: Pieu, en: Pile}
    aliases: [pieu, pieux, barrette]
    includes: [materials, pile_forces]
    inputs:
      execution:
        title: {fr: Mode d'exécution, en: Way of construction}
        category: pile_method
        aliases: [type de pieu, procédé]
        example: bored_cased
        essential: true
      diameter:
        title:
          fr: "Diamètre du pieu, ou diamètre extérieur du tube"
          en: "Diameter of the pile, or of the tube outside"
        unit: cm
        excludes: [thickness, width]
        aliases: [diamètre]
        usual: [25 cm, 250 cm]
        example: 60 cm
        essential: true
      thickness:
        title: {fr: Épaisseur d'une barrette, en: Thickness of a barrette}
        unit: cm
        usual: [40 cm, 200 cm]
        example: 60 cm
      width:
        title: {fr: Longueur en plan d'une barrette, en: Plan length of a barrette}
        unit: m
        usual: [1 m, 10 m]
        example: 2.80 m
      length:
        title: {fr: Longueur du pieu, en: Length of the pile}
        unit: m
        aliases: [longueur, profondeur]
        usual: [2 m, 80 m]
        example: 12 m
        essential: true
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: pile_case
        min_items: 1
        inherits: true
        one_by_default: true
      Nser:
        title: {fr: Plus grande compression de service, en: Greatest service compression}
        unit: kN
        aliases: [Ns, Pser, N ELS]
        usual: [20 kN, 20000 kN]
        example: 800 kN
        essential: true
        absent:
          fr: Un pieu tendu dans tous les cas n'est pas comprimé en service.
          en: A pile that is pulled in every case is not compressed in service.
      Qu_soil:
        key: capacity_uls
        title:
          fr: "Portance de calcul à l'ELU, d'après l'étude de sol"
          en: "Design ULS capacity, from the soil report"
        unit: kN
        usual: [50 kN, 40000 kN]
        example: 1400 kN
        essential: true
      Qser_soil:
        key: capacity_sls
        title:
          fr: "Portance de calcul à l'ELS, d'après l'étude de sol"
          en: "Design SLS capacity, from the soil report"
        unit: kN
        usual: [30 kN, 30000 kN]
        example: 950 kN
        essential: true
      Qt_soil:
        key: capacity_tension
        title:
          fr: Résistance de calcul à l'arrachement à l'ELU, d'après l'étude de sol
          en: Design ULS pull-out capacity, from the soil report
        unit: kN
        example: 400 kN
      fc_pile:
        title:
          fr: Résistance conventionnelle fc* du béton, réduite pour le mode d'exécution (DTU 13.2)
          en: Conventional strength fc* of the concrete, reduced for the way of construction (DTU 13.2)
        unit: MPa
        usual: [8 MPa, 30 MPa]
        example: 18 MPa
        essential: true
      may_bend:
        title:
          fr: Le pieu peut être fléchi ou tendu hors des cas donnés
          en: The pile may be bent or pulled outside the given cases
        boolean: true
        assume: false
        absent:
          fr: Le pieu n'est fléchi ou tendu que si un cas de charge le dit.
          en: The pile is bent or pulled only if a load case says so.
      bars:
        title: {fr: "Barres longitudinales (ou « aucun »)", en: "Longitudinal bars (or 'none')"}
        record: bars
        aliases: [armatures, aciers longitudinaux]
        example: 8HA16
        essential: true
      links:
        title: {fr: Cerces, en: Hoops}
        record: links
        aliases: [spires, cadres]
        example: HA8 e=20cm
        essential: true
      cover:
        title: {fr: "Enrobage, au nu des cerces", en: Clear cover to the hoops}
        unit: cm
        sign: non_negative
        aliases: [enrobage]
        usual: [3 cm, 15 cm]
        example: 7 cm
        essential: true
      cage_length:
        title: {fr: Longueur armée, en: Reinforced length}
        unit: m
        example: 12 m
      tremie:
        title: {fr: Diamètre extérieur de la colonne de bétonnage, en: Outer diameter of the tremie}
        unit: cm
        example: 25 cm
        absent:
          fr: Seuls les pieux forés à la boue et les barrettes sont bétonnés à la colonne.
          en: Only piles bored under slurry and barrettes are cast through a tremie.
    values:
      is_driven: execution == "driven_cast"
      is_round: execution != "barrette"
      Bp:
        value: pi * diameter**2 / 4 if is_round else thickness * width
        unit: m2
        title: {fr: Section nominale, en: Nominal section}
      A: {value: bars.A, unit: cm2, title: {fr: Section d'acier en place, en: Steel area provided}}
      has_cage: bars.exists
      cage_size:
        value: (diameter if is_round else thickness) - 2 * cover
        unit: cm
        title: {fr: Diamètre extérieur ou épaisseur de la cage, en: Outer diameter or thickness of the cage}
      axis_cover:
        value: cover + links.phi + bars.phi / 2
        unit: cm
        title: {fr: Distance de l'axe des barres à la paroi, en: Distance from the axis of the bars to the face}
      Nu_max:
        value: max(load_case.Nu for load_case in cases)
        unit: kN
        title: {fr: Plus grand effort normal ultime, en: Greatest ultimate axial force}
      is_pushed: Nu_max >= 0 or given(Nser)
      is_pulled: any(load_case.Nu < 0 for load_case in cases)
      any_bending: any(load_case.is_bent for load_case in cases)
    sketch:
      - {draw: solid, when: is_round, round: true, width: diameter, height: diameter}
      - draw: link
        when: is_round and has_cage
        round: true
        width: cage_size - links.phi
        height: cage_size - links.phi
        diameter: links.phi
        label: {fr: "Cerces Ø {links.phi}, e = {links.spacing}", en: "Hoops Ø {links.phi} at {links.spacing}"}
      - draw: bars
        when: is_round and has_cage
        round: true
        width: diameter - 2 * axis_cover
        height: diameter - 2 * axis_cover
        count: bars.number
        diameter: bars.phi
        label: {fr: "{bars.number} barres, {A}", en: "{bars.number} bars, {A}"}

symbols:
  fbu_pile: "f_bu*"
  fc_pile: "f_c*"
  Qu_soil: Q_ELU
  Qser_soil: Q_ELS
  Qt_soil: Q_t
  has_cage: {fr: pieu armé, en: has a cage}
  is_driven: {fr: pieu battu, en: driven pile}
  is_pushed: {fr: pieu comprimé, en: compressed pile}
  is_pulled: {fr: pieu tendu, en: pulled pile}
  steel_due: {fr: armatures obligatoires, en: steel required}
