# The words that reports print for names that have no symbol. In English, the name itself serves unless `en` is given.

symbols:
  accidental: {fr: accidentelle}
  across: {fr: en travers}
  adjacent_corners: {fr: angles voisins}
  age: {fr: âge}
  air_range: {fr: écart de l'air}
  air_temperature: {fr: température de l'air}
  alike: {fr: élancements voisins}
  allowed: {fr: admis}
  alone: {fr: charge seule}
  along: {fr: en long}
  anchored_steel: {fr: aciers ancrés}
  angle: {fr: angle}
  area: {fr: aire}
  area_share: {fr: part de la section}
  aside: {fr: à côté}
  at_peak: {fr: en zone de moment maximal}
  axle: {fr: essieu}
  axle_load: {fr: charge d'essieu}
  band_steel: {fr: aciers de la bande}
  bars_along_b: {fr: barres sur b}
  bars_along_h: {fr: barres sur h}
  bars_needed: {fr: barres requises}
  bars_through_column: {fr: barres traversantes}
  base: {fr: support}
  basic: {fr: élancement de base}
  basic_ratio: {fr: élancement de base}
  below: {fr: dessous}
  beside: {fr: à côté}
  between: {fr: entre deux charges}
  block_length: {fr: longueur du bloc}
  bond: {fr: terme d'adhérence}
  by_class: {fr: selon la classe}
  by_sides: {fr: effet des bords}
  by_width: {fr: selon la largeur}
  camber: {fr: contre-flèche}
  cap: {fr: plafond}
  capacity: {fr: capacité}
  caquot_factor: {fr: minoration de Caquot}
  car_park: {fr: parking}
  carbonation_only: {fr: carbonatation seule}
  cases: {fr: cas}
  cement: {fr: dosage}
  centroid: {fr: centre des aciers}
  centroid_depth: {fr: centre de gravité}
  charts_unused: {fr: tous les moments sont donnés}
  circle: {fr: section circulaire}
  clear: {fr: portée libre relative}
  clear_gap: {fr: distance libre}
  clear_spacing: {fr: distance libre}
  close: {fr: rapproché}
  close_ribs: {fr: nervures rapprochées}
  cohesion: {fr: cohésion}
  cold_room: {fr: chambre froide}
  column: {fr: colonne}
  column_strip: {fr: bande sur poteaux}
  combination: {fr: combinaison}
  compliance: {fr: souplesse}
  compressed: {fr: hauteur comprimée}
  concrete: {fr: béton}
  concrete_limit: {fr: limite du béton}
  corner: {fr: angle}
  corner_bound: {fr: borne en angle}
  corners: {fr: angles}
  cover: {fr: enrobage}
  cover_top: {fr: enrobage supérieur}
  covered_length: {fr: longueur à couvrir}
  crack_width_limit: {fr: ouverture admise}
  cracking: {fr: fissuration}
  cracking_ratio: {fr: taux de fissuration}
  cracking_term: {fr: terme de fissuration}
  cross_bar_length: {fr: longueur transversale}
  cross_ties: {fr: épingles}
  curved: {fr: hauteur parabolique}
  density: {fr: densité de charge}
  depth: {fr: hauteur}
  diameter: {fr: diamètre}
  diameters: {fr: diamètres}
  diaphragm_shear: {fr: cisaillement du joint}
  difference: {fr: écart}
  distance: {fr: distance}
  divisor: {fr: diviseur}
  dry: {fr: milieu sec}
  duration: {fr: durée}
  dynamic: {fr: charges dynamiques}
  edge: {fr: rive}
  edge_2: {fr: seconde rive}
  edge_bound: {fr: borne en rive}
  edge_link_ratio: {fr: armatures de bord}
  edges_transfer: {fr: bords conjugués}
  embedment: {fr: longueur sur appui}
  end: {fr: extrémité}
  end_link_spacing: {fr: espacement aux extrémités}
  ends: {fr: liaisons}
  environment: {fr: environnement}
  even: {fr: espacement régulier}
  exists: {fr: aciers présents}
  expansion_spacing: {fr: distance entre joints de dilatation}
  exposed_ratio: {fr: pourcentage lu}
  exposure: {fr: exposition}
  exposure_class: {fr: classes d'exposition}
  face_bars: {fr: barres par face}
  factor: {fr: coefficient}
  family: {fr: famille}
  far: {fr: face éloignée}
  film: {fr: film}
  film_lap: {fr: recouvrement du film}
  finish_thickness: {fr: revêtement}
  fire_rating: {fr: durée au feu}
  first: {fr: premier}
  first_perimeter: {fr: premier cours}
  first_weld: {fr: première soudure}
  first_weld_min: {fr: distance minimale}
  flange_left: {fr: débord gauche}
  flange_right: {fr: débord droit}
  flange_steel: {fr: aciers de couture}
  flattest: {fr: inclinaison limite}
  flexibility: {fr: souplesse}
  floor_by_steel: {fr: limite de l'acier}
  for_abrasion: {fr: abrasion}
  for_anchorage: {fr: pour l'ancrage}
  for_bar: {fr: pour la barre}
  for_finish: {fr: parement}
  for_life: {fr: durée d'utilisation}
  for_making: {fr: exécution}
  for_strength: {fr: résistance}
  for_support: {fr: pour l'appui}
  forces_given: {fr: efforts donnés}
  frame_width: {fr: largeur du portique}
  free_length: {fr: longueur dispensée}
  free_sides: {fr: bords latéraux libres}
  friction: {fr: frottement}
  from_load: {fr: courbure des charges}
  from_loads: {fr: efforts calculés}
  from_shrinkage: {fr: courbure du retrait}
  fundamental: {fr: fondamentale}
  gap: {fr: écart}
  gap_20cm: {fr: écart sous 20 cm}
  gap_2m: {fr: écart sous 2 m}
  general_method: {fr: méthode générale}
  general_points: {fr: points de niveau}
  geotextile: {fr: géotextile}
  grade: {fr: finition}
  grouped: {fr: regroupé}
  groups: {fr: lits}
  has_cross_wires: {fr: avec fils transversaux, en: with cross wires}
  has_ducts: {fr: avec canalisations, en: with ducts}
  has_flange: {fr: avec table, en: with flange}
  has_inner_support: {fr: avec appui intermédiaire, en: with inner support}
  has_joints: {fr: avec joints, en: with joints}
  has_leg_spacing: {fr: espacement des brins donné, en: with leg spacing}
  has_links: {fr: avec armatures d'âme, en: with links}
  has_planks: {fr: sur prédalles, en: with planks}
  has_point_load: {fr: sous charge concentrée, en: with point load}
  has_steel: {fr: aciers présents, en: with steel}
  heavy: {fr: charge ou ferraillage fort}
  height: {fr: hauteur libre}
  helping_corners: {fr: angles porteurs}
  high: {fr: valeur haute}
  high_bond: {fr: haute adhérence}
  hogging_reach: {fr: étendue du moment négatif}
  hogging_share: {fr: part sur appui}
  hogging_steel: {fr: aciers sur appui}
  hook_mandrel: {fr: mandrin du crochet}
  hooked: {fr: avec crochet}
  if_braced: {fr: si contreventé}
  if_unbraced: {fr: si non contreventé}
  impact_spread: {fr: diffusion}
  in_compression: {fr: barre comprimée}
  insulated: {fr: sur isolant}
  insulation: {fr: isolant}
  insulation_K: {fr: module de l'isolant}
  insulation_Rcs: {fr: résistance de l'isolant}
  insulation_ds: {fr: déformation de l'isolant}
  interfaces: {fr: reprises}
  interior: {fr: intérieur}
  investigation_points: {fr: sondages}
  inwards: {fr: vers l'intérieur}
  is_bent: {fr: fléchi, en: bent}
  is_centred: {fr: compression centrée, en: centred}
  is_continuous: {fr: appui continu, en: continuous}
  is_corner: {fr: en angle, en: corner}
  is_distribution: {fr: aciers de répartition, en: distribution}
  is_end: {fr: appui de rive, en: end}
  is_end_support: {fr: appui de rive, en: end support}
  is_first: {fr: premier, en: first}
  is_free: {fr: bord libre, en: free}
  is_grid: {fr: deux sens, en: grid}
  is_hinged: {fr: appui simple, en: hinged}
  is_inner: {fr: lit intérieur, en: inner}
  is_joint: {fr: avec reprise, en: joint}
  is_last: {fr: dernier, en: last}
  is_loaded: {fr: chargé, en: loaded}
  is_main: {fr: sens porteur, en: main}
  is_mesh: {fr: treillis, en: mesh}
  is_plain: {fr: cas courant, en: plain}
  is_reinforced: {fr: armé, en: reinforced}
  is_restrained: {fr: appui encastré, en: restrained}
  is_ribbed: {fr: nervuré, en: ribbed}
  is_round: {fr: circulaire, en: round}
  is_slab: {fr: dalle, en: slab}
  is_supported: {fr: appuyé, en: supported}
  is_top: {fr: face supérieure, en: top}
  is_west: {fr: côté ouest, en: west side}
  joint_bar_length: {fr: longueur des barres}
  joint_drop: {fr: décalage}
  joint_mesh_spaces: {fr: mailles}
  joint_opening: {fr: ouverture du joint}
  joint_shear: {fr: cisaillement du joint}
  joint_weld_offset: {fr: décalage des soudures}
  joint_width: {fr: largeur du joint}
  ka_given: {fr: moment sur appui adopté}
  kt_given: {fr: moment en travée adopté}
  lap_clearance: {fr: distance entre recouvrements}
  lap_count: {fr: recouvrements}
  lap_gap: {fr: décalage des recouvrements}
  lapped_share: {fr: part recouverte}
  large_side: {fr: grand côté}
  largest: {fr: plus gros diamètre}
  last: {fr: dernier cours}
  layer_count: {fr: lits}
  layer_gap: {fr: distance entre lits}
  layered: {fr: sol multicouche}
  layers: {fr: lits}
  least_class: {fr: classe minimale}
  least_transverse: {fr: armatures transversales minimales}
  leg_1: {fr: branche}
  leg_area: {fr: section d'un brin}
  leg_needed: {fr: brin requis}
  leg_spacing: {fr: espacement des brins}
  legs: {fr: brins}
  length: {fr: longueur}
  levels: {fr: niveaux}
  light: {fr: ferraillage faible}
  limit_ratio: {fr: rapport limite}
  line: {fr: charge linéique}
  line_length: {fr: longueur chargée}
  line_load: {fr: charge linéique}
  link_ratio: {fr: armatures d'âme}
  load: {fr: charge}
  load_clearance: {fr: distance entre charges}
  load_duration: {fr: durée}
  loaded_width: {fr: largeur chargée}
  loads: {fr: charges}
  loads_by_nf_p_06_001: {fr: charges de la NF P 06-001}
  loads_stated: {fr: charges données}
  local_points: {fr: points de planéité}
  long: {fr: grand côté}
  long_side: {fr: grand côté}
  long_span: {fr: grande portée}
  lost: {fr: part perdue}
  main_limit: {fr: limite principale}
  main_pitch: {fr: pas des fils porteurs}
  mark: {fr: marque}
  mass_per_area: {fr: masse surfacique}
  material: {fr: matériau}
  may_be_plain: {fr: peut rester non armé}
  mean: {fr: moyenne}
  measured: {fr: mesure}
  measured_cover: {fr: enrobage mesuré}
  mesh: {fr: treillis}
  mesh_area: {fr: section du treillis}
  middle_long: {fr: grande bande centrale}
  middle_short: {fr: petite bande centrale}
  moment_per_load: {fr: moment unitaire}
  moments_given: {fr: moments donnés}
  moments_stated: {fr: moments donnés}
  name: {fr: classe}
  near: {fr: face proche}
  near_load_shear: {fr: part de la charge proche}
  nearness: {fr: proximité}
  neighbours: {fr: charges voisines}
  next_moment_per_load: {fr: moment unitaire voisin}
  number: {fr: nombre}
  offset: {fr: entraxe}
  on_columns: {fr: sur poteaux}
  one_class: {fr: pour une classe}
  one_way: {fr: un seul sens}
  other_limit: {fr: limite secondaire}
  others: {fr: autres charges}
  outdoors: {fr: à l'extérieur}
  outer: {fr: en rive}
  outer_tangential: {fr: espacement extérieur}
  parabola: {fr: parabole}
  passes_per_day: {fr: passages par jour}
  per_length: {fr: par longueur}
  perimeters: {fr: cours}
  peripheral: {fr: périphérique}
  phased: {fr: coulage phasé}
  pitch: {fr: entraxe}
  pitches: {fr: pas}
  plain: {fr: lisse}
  plate_sinkage: {fr: enfoncement}
  poisson: {fr: effet de Poisson}
  position: {fr: position}
  pour_depth: {fr: hauteur coulée}
  pour_spacing: {fr: distance entre arrêts}
  precamber: {fr: contre-flèche}
  preceding: {fr: précédents}
  present: {fr: charge présente}
  pressure: {fr: pression}
  radial: {fr: espacement radial}
  radius: {fr: rayon}
  ratio: {fr: rapport}
  ratio_max: {fr: rapport maximal}
  ratio_min: {fr: rapport minimal}
  reach: {fr: étendue}
  reinforced: {fr: armé}
  reserve: {fr: réserve des bielles}
  restraint_spacing: {fr: distance entre maintiens}
  rib_spacing: {fr: entraxe}
  rise: {fr: flèche de la parabole}
  rolling: {fr: roulante}
  ruling: {fr: régime}
  runs_across: {fr: dans les deux sens}
  sagging_share: {fr: part en travée}
  samples: {fr: prélèvements}
  saw_cut: {fr: profondeur sciée}
  scale: {fr: échelle}
  scatter: {fr: dispersion}
  screed: {fr: chape}
  second: {fr: second}
  service: {fr: somme à l'ELS}
  set_back_1: {fr: débord 1}
  set_back_2: {fr: débord 2}
  setback: {fr: distance au joint}
  sets_cover: {fr: fixe l'enrobage}
  shaded: {fr: à l'ombre}
  share: {fr: part}
  sheet_length: {fr: longueur du panneau}
  sheet_width: {fr: largeur du panneau}
  sheets: {fr: panneaux}
  sheltered: {fr: sous abri}
  short: {fr: petit côté}
  short_centred: {fr: panneau court}
  side: {fr: côté}
  side_cover: {fr: enrobage latéral}
  side_steel: {fr: aciers de peau}
  sideways: {fr: distance latérale}
  sign: {fr: signe}
  single: {fr: panneau unique}
  single_mat: {fr: nappe unique}
  situation: {fr: situation}
  skew: {fr: biais}
  slab: {fr: dalle}
  sliding: {fr: sur couche de glissement}
  slope: {fr: effet de l'inclinaison}
  sls: {fr: ELS, en: SLS}
  slump: {fr: affaissement}
  small_side: {fr: petit côté}
  softer: {fr: moins raide}
  softness: {fr: souplesse}
  soil_layers: {fr: couches}
  spacing: {fr: espacement}
  span_ratio: {fr: rapport des portées}
  spans: {fr: travées}
  speed: {fr: vitesse}
  spread: {fr: diffusion}
  stagger: {fr: décalage}
  staggered: {fr: panneaux décalés}
  stated: {fr: charge donnée}
  steel: {fr: acier}
  step: {fr: désaffleurement}
  step_increase: {fr: pianotage}
  stop_distance: {fr: distance d'arrêt}
  stopped_share: {fr: part arrêtée}
  strength: {fr: résistance}
  stress_ratio: {fr: rapport des contraintes}
  strip_width: {fr: largeur de bande}
  study: {fr: sur étude}
  subbase: {fr: forme}
  support_welds: {fr: soudures sur appui}
  support_width: {fr: largeur d'appui}
  surface: {fr: surface}
  survey_delay: {fr: délai du relevé}
  system: {fr: système}
  tabulated: {fr: valeur du tableau}
  tail: {fr: retour droit}
  tail_required: {fr: retour requis}
  tangential: {fr: espacement tangentiel}
  temperature_range: {fr: écart de température}
  tension_depth: {fr: hauteur tendue}
  tension_flange: {fr: table tendue}
  thickness: {fr: épaisseur}
  thickness_grid: {fr: maille des mesures}
  thicknesses: {fr: épaisseurs}
  tie: {fr: liaison}
  tied: {fr: lié}
  tight: {fr: ouverture stricte}
  to_next_wire: {fr: jusqu'au fil suivant}
  together: {fr: charges voisines}
  torsion_bar_spacing: {fr: espacement des barres}
  torsion_steel: {fr: aciers de torsion}
  traffic: {fr: trafic}
  transverse_rib_spacing: {fr: distance entre nervures transversales}
  transverse_spacing: {fr: espacement transversal}
  transverse_steel: {fr: aciers transversaux}
  two_classes: {fr: pour deux classes}
  two_way: {fr: portant dans les deux sens}
  two_ways: {fr: deux sens}
  uls: {fr: ELU, en: ULS}
  uls_light: {fr: "ELU, charges permanentes favorables", en: "ULS, permanent loads favourable"}
  ultimate: {fr: à l'ELU}
  uncapped: {fr: avant plafond}
  under_20cm: {fr: sous 20 cm}
  under_2m: {fr: sous 2 m}
  under_one: {fr: sous une charge}
  under_vertical_load: {fr: sous charge verticale}
  unheld_distance: {fr: distance à une barre tenue}
  use: {fr: destination}
  use_category: {fr: catégorie d'usage}
  uses_mesh: {fr: avec treillis soudé}
  welds: {fr: soudures}
  welds_needed: {fr: soudures requises}
  wide: {fr: espacé}
  width: {fr: largeur}
  with_gradient: {fr: avec gradient}
