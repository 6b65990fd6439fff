# The field of the rules, the actions, and what the ground asks.

- id: tanks.general.scope
  clause: Perchat 7
  source: "perchat, 7"
  title: {fr: Ouvrages et liquides couverts, en: Structures and liquids covered}
  subject: tank_field
  for: tank
  scope: structure != "canal" and liquid in ("water", "sea_water", "slurry")
  otherwise:
    fr: Cet ouvrage ou ce liquide a des règles propres, qui ne sont pas codées.
    en: This structure or this liquid has rules of its own, which are not encoded.
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,0
      source: "adets-2005, ch. 7, 3.1,0"
      scope: structure != "canal" and liquid in ("water", "sea_water")
  examples:
    - {given: {structure: pool, liquid: sea_water}, expect: pass}
    - {given: {structure: canal, liquid: water}, expect: out_of_scope}
    - {given: {structure: tank, liquid: chemical}, expect: out_of_scope}
    - {given: {structure: tank, liquid: wine}, expect: out_of_scope}
    - {edition: "1990", given: {structure: tank, liquid: slurry}, expect: pass}
    - {edition: "1998", given: {structure: tank, liquid: slurry}, expect: out_of_scope}

- id: tanks.general.watertightness_class
  since: "1998"
  clause: ADETS ch. 7, 3.1,0 et 3.1,2
  source: "adets-2005, ch. 7, 3.1,0 et 3.1,2"
  title: {fr: Classes d'étanchéité soumises aux règles des parois (1), en: Classes under the wall rules (1)}
  table:
    name: tank_classes
    file: watertightness_class.csv
    axes: {watertightness: key}
    categories: {watertightness: tank_class}
  examples:
    - {given: {watertightness: C_bonded}, expect: 1}
    - {given: {watertightness: D}, expect: 0}

- id: tanks.general.scope.class
  since: "1998"
  clause: ADETS ch. 7, 3.1,2
  source: "adets-2005, ch. 7, 3.1,2"
  title: {fr: Classe d'étanchéité couverte, en: Watertightness class covered}
  subject: tank_field
  for: tank
  applies: not is_roof and not is_shaft
  let:
    covered: tank_classes(watertightness).wall_rules == 1
  scope: covered
  guards: [holds_liquid]
  otherwise:
    fr: Les règles des revêtements indépendants et des ouvrages préfabriqués ne sont pas codées.
    en: The rules for loose linings and precast structures are not encoded.
  examples:
    - {given: {part: wall, watertightness: B}, expect: pass}
    - {given: {part: wall, watertightness: C_loose}, expect: out_of_scope}

- id: tanks.general.scope.steel
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title: {fr: Aciers à haute adhérence, en: High-bond steel}
  subject: materials
  for: tank
  applies: holds_liquid
  scope: high_bond
  otherwise:
    fr: Les contraintes limites ne sont données que pour les aciers à haute adhérence.
    en: The stress limits are given for high-bond steel only.
  examples:
    - {given: {part: wall, steel: FeE400}, expect: pass}
    - {given: {part: wall, steel: FeE235}, expect: out_of_scope}

- id: tanks.actions.inventory
  clause: Perchat 7.2
  source: "perchat, 7.2"
  title: {fr: Actions prises en compte, en: Actions considered}
  subject: loads
  for: tank
  manual:
    fr: >-
      Confirmer que le calcul couvre, ouvrage plein et vide : poids, équipements, terres, eau extérieure, retrait,
      tassements ; vent, neige, exploitation, charges sur le terrain, température, dépressions et surpressions ; actions
      accidentelles du marché. L'équilibre et la résistance se vérifient aussi en cours de construction.
    en: >-
      Confirm that the design covers, full and empty: weight, plant, earth, outside water, shrinkage, settlement; wind,
      snow, operation, loads on the ground, temperature, suction and overpressure; the accidental actions of the
      contract. Equilibrium and strength are also due during construction.
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,1 a
      source: "adets-2005, ch. 7, 3.1,1 a"
      manual:
        fr: >-
          Confirmer que le calcul couvre, ouvrage plein et vide : poids, équipements, terres, eau extérieure, retrait,
          tassements ; vent, neige, exploitation, charges sur le terrain, température et ensoleillement ; actions
          accidentelles du marché.
        en: >-
          Confirm that the design covers, full and empty: weight, plant, earth, outside water, shrinkage, settlement;
          wind, snow, operation, loads on the ground, temperature and sunshine; the accidental actions of the contract.

- id: tanks.analysis.method
  clause: Perchat 7.5
  source: "perchat, 7.5"
  title: {fr: Calcul élastique avec les liaisons réelles, en: Elastic analysis with the true restraints}
  subject: analysis
  for: tank
  applies: not is_shaft
  manual:
    fr: >-
      Confirmer que les efforts viennent d'un calcul élastique fidèle aux liaisons entre parois, fond et couverture :
      traction due aux parois en retour, moments aux ceintures et au fond, traction radiale du radier. Confirmer que
      les sections décrites sont les plus sollicitées, et le traitement des reprises de bétonnage.
    en: >-
      Confirm that the forces come from an elastic analysis true to the joints between walls, floor and roof: tension
      from the return walls, moments at ring beams and at the floor, radial tension in the floor. Confirm that the
      sections described are the worst, and how construction joints are treated.
  editions:
    "1998": {clause: "ADETS ch. 7, 3.1,0 et 3.1,1 b", source: "adets-2005, ch. 7, 3.1,0 et 3.1,1 b"}

- id: tanks.buried.no_passive_pressure
  document: &recommendations Recommandations professionnelles Réservoirs 1990
  clause: Perchat 7.2.2
  source: "perchat, 7.2.2"
  title: {fr: Butée des terres négligée, en: No passive earth pressure counted}
  subject: analysis
  for: tank
  applies: is_wall and buried
  check: not counts_passive_pressure
  otherwise:
    fr: Calculer la cuve pleine sans l'appui des terres.
    en: Design the full tank with no help from the earth.
  examples:
    - {given: {part: wall, buried: true, counts_passive_pressure: false}, expect: pass}
    - {given: {part: wall, buried: true, counts_passive_pressure: true}, expect: fail}

- id: tanks.buried.floodable_ground
  document: *recommendations
  clause: Perchat 7.2.2
  source: "perchat, 7.2.2"
  force: should
  title: {fr: Ouvrage en terrain inondable, en: Tank in ground that can flood}
  subject: flotation
  for: tank
  applies: in_ground and floodable
  manual:
    fr: >-
      Envisager de vérifier aussi l'ouvrage comme un cuvelage (type tanking), et la nécessité d'une étanchéité
      extérieure ou d'une imperméabilisation intérieure.
    en: >-
      Consider checking the tank as a tanked basement too (type tanking), and whether it needs an outer lining or an
      inner coat.

- id: tanks.stability.uplift
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Soulèvement de l'ouvrage vide, en: Flotation of the empty tank}
  subject: flotation
  for: tank
  applies: (given(water_head) or in_ground_water or (in_ground and floodable)) and not dewatered
  let:
    U: {value: "10[kN/m3] * water_head * plan_area", unit: kN}
  check: G_empty >= 1.05 * U
  otherwise: {fr: Lester l'ouvrage ou rabattre la nappe avant vidange., en: Add ballast or dewater before emptying.}
  editions:
    "1998": {clause: "ADETS ch. 7, 3.1,1 a", source: "adets-2005, ch. 7, 3.1,1 a"}
  examples:
    - {given: {G_empty: 2100 kN, water_head: 2 m, plan_area: 100 m2}, expect: {status: pass, limit: 2100 kN}}
    - {given: {G_empty: 2090 kN, water_head: 2 m, plan_area: 100 m2}, expect: fail}
    - {given: {part: raft, ground_water: fresh, dewatered: true}, expect: not_applicable}
    - {given: {part: wall, buried: false, G_empty: 2090 kN, water_head: 2 m, plan_area: 100 m2}, expect: fail}
    - {given: {part: raft, ground_water: dry}, expect: not_applicable}
