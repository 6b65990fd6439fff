# Descriptions that contradict themselves or leave out a force. No verdict can rest on them.

- id: tanks.analysis.method.both_directions
  clause: Perchat 7.5
  source: "perchat, 7.5"
  title:
    fr: Efforts donnés dans chaque sens qui n'est pas calculé
    en: Forces given in each direction that is not computed
  subject: analysis
  for: tank
  applies: x_due
  scope: any(case.is_x for case in cases) and (not y_due or any(not case.is_x for case in cases))
  otherwise:
    fr: >-
      Donner dans « cases » les efforts de chaque sens, même nuls : ceux d'un fond, d'une couverture, d'une paroi
      enterrée à vide, ou les efforts horizontaux d'une paroi en console.
    en: >-
      Give the forces of each direction in 'cases', even if nil: those of a floor, a roof, a buried wall with the tank
      empty, or the horizontal forces of a cantilever wall.
  editions:
    "1998": &adets {clause: "ADETS ch. 7, 3.1,1 b", source: "adets-2005, ch. 7, 3.1,1 b"}
  examples:
    - {given: {part: raft, cases: [{direction: x}, {direction: "y"}]}, expect: pass}
    - {given: {part: raft, direction: x}, expect: out_of_scope}
    - {given: {part: wall, method: cantilever, buried: false, direction: x}, expect: pass}
    - {given: {part: wall, method: cantilever, buried: false, direction: "y"}, expect: out_of_scope}

# A floor that lies on the ground passes the liquid straight down, and may have no force.
- id: tanks.analysis.method.some_force
  clause: Perchat 7.5
  source: "perchat, 7.5"
  title: {fr: Efforts donnés non tous nuls, en: Given forces that are not all nil}
  subject: analysis
  for: tank
  applies: x_due and not is_raft
  scope: any(case.Mser != 0 or case.tension != 0 for case in cases)
  otherwise: {fr: Donner les efforts du calcul., en: Give the forces of the analysis.}
  editions: {"1998": *adets}
  examples:
    - {given: {part: roof, Mser: 0 kN.m/m, tension: 10 kN/m}, expect: pass}
    - {given: {part: roof, Mser: 0 kN.m/m, tension: 0 kN/m}, expect: out_of_scope}

# Water that outweighs the floor of the empty tank bends it upwards.
- id: tanks.analysis.method.lifted_floor
  clause: Perchat 7.2
  source: mechanics
  basis: recalled
  title:
    fr: Section où la sous-pression tend le dessus du radier
    en: A section where uplift stretches the top of the floor
  subject: analysis
  for: tank
  applies: is_raft and given(water_head) and 10[kN/m3] * water_head > 25[kN/m3] * h
  scope: any(case.M_given > 0 for case in cases)
  otherwise:
    fr: Donner aussi les efforts du radier vide sous la pression de l'eau, ou corriger positive_face.
    en: Give the forces of the empty floor under the water pressure too, or correct positive_face.
  editions: {"1998": {clause: "ADETS ch. 7, 3.1,1 a"}}
  examples:
    - {given: {part: raft, h: 20 cm, water_head: 0.51 m, positive_face: inner, Mser: 1 kN.m/m}, expect: pass}
    - {given: {part: raft, h: 20 cm, water_head: 0.51 m, Mser: 0 kN.m/m}, expect: out_of_scope}
    - {given: {part: raft, h: 20 cm, water_head: 0.50 m}, expect: not_applicable}

# The liquid always stretches a wall horizontally. With no such case, the full tank is missing or the sign is wrong.
- id: tanks.analysis.method.horizontal_tension
  clause: Perchat 7.5
  source: "perchat, 7.5"
  title: {fr: Traction horizontale de la cuve pleine, en: Horizontal tension of the full tank}
  subject: analysis
  for: tank
  applies: is_wall and method != "slices"
  scope: any(case.is_x and case.tension > 0 for case in cases)
  otherwise:
    fr: Donner la traction horizontale due au liquide, comptée positive.
    en: Give the horizontal tension from the liquid, as a positive number.
  editions: {"1998": *adets}
  examples:
    - {given: {part: wall, method: given, direction: x, tension: 200 kN/m}, expect: pass}
    - {given: {part: wall, method: given, direction: x, tension: -200 kN/m}, expect: out_of_scope}

- id: tanks.analysis.method.no_case_on_shaft
  clause: Perchat 7.5.4
  document: Recommandations professionnelles Réservoirs 1990
  source: "perchat, 7.5.4"
  title: {fr: Tour décrite par ses charges d'ensemble, en: Shaft described by its overall loads}
  subject: analysis
  for: tank
  applies: is_shaft
  scope: not any(case.is_active for case in cases) and N_full > N_empty
  otherwise:
    fr: Donner N_full, N_empty (plus petit) et M_wind, sans efforts par mètre.
    en: Give N_full, N_empty (the smaller) and M_wind, and no force per metre.
  examples:
    - {given: {part: shaft, N_full: 9000 kN, N_empty: 4000 kN}, expect: pass}
    - {given: {part: shaft, N_full: 3000 kN, N_empty: 4000 kN}, expect: out_of_scope}

- id: tanks.analysis.method.ultimate_forces
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Efforts ultimes au moins égaux aux efforts de service, en: Ultimate forces no less than the service ones}
  subject: analysis
  for: tank_case
  applies: has_uls and situation == "fundamental"
  scope: >-
    (Mu >= Mser if Mser > 0 else Mu <= Mser if Mser < 0 else true) and (tension <= 0 or tension_u >= tension)
  otherwise: {fr: Corriger les efforts ou leur signe., en: Correct the forces or their sign.}
  editions:
    "1998": &combinations {clause: "ADETS ch. 7, 3.1,1 a", source: "adets-2005, ch. 7, 3.1,1 a"}
  examples:
    - {given: {Mser: -10 kN.m/m, Mu: -14 kN.m/m, tension: 0 kN/m, tension_u: 0 kN/m}, expect: pass}
    - {given: {Mser: -10 kN.m/m, Mu: 14 kN.m/m, tension: 0 kN/m, tension_u: 0 kN/m}, expect: out_of_scope}
    - {given: {Mser: 10 kN.m/m, Mu: 14 kN.m/m, tension: 10 kN/m, tension_u: 9 kN/m}, expect: out_of_scope}
    - {given: {Mser: 10 kN.m/m, Mu: 9.9 kN.m/m, tension: 0 kN/m, tension_u: 0 kN/m}, expect: out_of_scope}

# Wind may relieve a section more at the ULS than in service, but some combination must press it as hard.
- id: tanks.analysis.method.ultimate_compression
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title:
    fr: Compression ultime au moins égale à celle de service
    en: An ultimate compression no less than the service one
  subject: analysis
  for: tank_case
  applies: is_active and tension < 0 and situation == "fundamental"
  scope: any(case.Nu <= tension for case in cases if case.is_x == is_x)
  otherwise:
    fr: Donner aussi la combinaison la plus comprimée, avec tension_u négatif.
    en: Give the most compressed combination too, with a negative tension_u.
  editions: {"1998": *combinations}
  examples:
    - {given: {part: roof, direction: x, tension: -100 kN/m, tension_u: -101 kN/m}, expect: pass}
    - {given: {part: roof, direction: x, tension: -100 kN/m, tension_u: -99 kN/m}, expect: out_of_scope}

- id: tanks.analysis.method.situation
  clause: Perchat 7.3
  source: "perchat, 7.3"
  title: {fr: Efforts calculés en combinaison fondamentale, en: Forces computed in the fundamental combination}
  subject: analysis
  for: tank
  applies: from_liquid or is_shaft
  scope: situation == "fundamental"
  otherwise:
    fr: Décrire la situation accidentelle par un autre élément, avec ses efforts.
    en: Describe the accidental situation as another element, with its forces.
  editions: {"1998": *combinations}
  examples:
    - {given: {part: wall}, expect: pass}
    - {given: {part: wall, situation: accidental}, expect: out_of_scope}

- id: tanks.analysis.method.cantilever
  document: &recommendations Recommandations professionnelles Réservoirs 1990
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  title: {fr: Console plane et encastrée, en: A cantilever that is flat and fixed}
  subject: analysis
  for: tank
  applies: by_cantilever
  scope: base == "fixed" and not is_round
  otherwise: {fr: Choisir une autre méthode., en: Choose another method.}
  examples:
    - {given: {part: wall, method: cantilever, shape: rectangular, base: fixed}, expect: pass}
    - {given: {part: wall, method: cantilever, shape: rectangular, base: hinged}, expect: out_of_scope}

- id: tanks.rectangular.liquid_pressure.slice
  document: *recommendations
  clause: Perchat 7.5.1 et 7.5.2
  source: "perchat, 7.5.1 et 7.5.2"
  title: {fr: Tranche d'au plus 1 m située dans le liquide, en: A slice within the liquid and at most 1 m high}
  subject: analysis
  for: tank
  applies: from_liquid
  scope: z <= liquid_depth and (not is_round or slice_height <= 1[m])
  otherwise: {fr: Corriger slice_depth ou slice_height., en: Correct slice_depth or slice_height.}
  examples:
    - {given: {part: wall, shape: circular, liquid_depth: 4 m, slice_height: 1 m}, expect: pass}
    - {given: {part: wall, shape: circular, liquid_depth: 4 m, slice_height: 1.05 m}, expect: out_of_scope}
    - {given: {part: wall, shape: circular, liquid_depth: 4 m, slice_depth: 5 m}, expect: out_of_scope}

- id: tanks.rectangular.liquid_pressure.weight
  document: *recommendations
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  title: {fr: Liquide au moins aussi lourd que l'eau, en: A liquid at least as heavy as water}
  subject: loads
  for: tank
  applies: from_liquid and liquid in ("water", "sea_water", "slurry")
  scope: gamma_liquid >= 9.8[kN/m3]
  otherwise: {fr: Corriger le poids volumique., en: Correct the unit weight.}
  examples:
    - {given: {part: wall, liquid: water, gamma_liquid: 9.81 kN/m3}, expect: pass}
    - {given: {part: wall, liquid: water, gamma_liquid: 9.7 kN/m3}, expect: out_of_scope}
    - {given: {part: wall, liquid: wine}, expect: not_applicable}

- id: tanks.wall.cover.in_ground
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Environnement d'une face au contact des terres, en: Environment of a face against the earth}
  subject: cover
  for: tank
  applies: in_ground
  scope: environment != "indoor"
  otherwise: {fr: Une face enterrée n'est pas à l'intérieur., en: A buried face is not indoors.}
  examples:
    - {given: {part: raft, environment: liquid}, expect: pass}
    - {given: {part: raft, environment: indoor}, expect: out_of_scope}
