# How notes print the names of this pack.

symbols:
  A_least: A_min
  s_widest: s_max
  h_beam: h_p
  d_beam: d_p
  b_web: b_0
  rho_row: rho_table
  g_roof: g_t
  K_tan_delta: {fr: K tan δ, en: K tan δ}
  _walls: {fr: murs, en: walls}
  _panel: {fr: panneau, en: panel}
  _skin: {fr: peau, en: skin}
  aligned_length: {fr: longueur de la file}
  axis_position: {fr: position de l'axe}
  base_size: {fr: dimension à la base}
  core_b: {fr: largeur dans les cadres, en: width inside the links}
  core_h: {fr: hauteur dans les cadres, en: depth inside the links}
  diagonal_angle: {fr: pente de la diagonale}
  everywhere: {fr: à tous les niveaux}
  guide_treats_type: {fr: type traité par le guide, en: type treated by the guide}
  in_central_zone: {fr: en zone centrale, en: in the central zone}
  is_inverted_t: {fr: T renversé, en: inverted T}
  is_masonry: {fr: maçonnerie, en: masonry}
  is_symmetrical: {fr: symétrique, en: symmetrical}
  is_vertical: {fr: vertical, en: vertical}
  large_shop: {fr: grand commerce}
  largest_recess: {fr: plus grand retrait}
  layer_depth: {fr: épaisseur des couches}
  level_area: {fr: aire des retraits du niveau}
  level_count: {fr: retraits du niveau}
  longest: {fr: plus long mur}
  longest_wall: {fr: plus long mur}
  of_mesh: {fr: en treillis soudé}
  on_blocks: {fr: sur entrevous}
  on_strong_blocks: {fr: sur entrevous résistants}
  perimeter: {fr: périmètre}
  recess_count: {fr: nombre de retraits}
  regular_elevation: {fr: élévation régulière}
  regular_plan: {fr: plan régulier}
  regular_walls: {fr: murs réguliers}
  runs_level: {fr: aciers horizontaux, en: horizontal steel}
  plan_area: {fr: aire du plan}
  setbacks_fit: {fr: retraits compatibles}
  side_depth: {fr: retraits cumulés du côté, en: setbacks of the side}
  size_across: {fr: dimension transversale}
  size_along: {fr: dimension longitudinale}
  skin_bars: {fr: aciers de peau}
  strength_ratio: {fr: rapport des résistances}
  thinnest_listed: {fr: plus faible épaisseur citée}
  to_next: {fr: distance au mur suivant}
  to_previous: {fr: distance au mur précédent}
  too_near: {fr: trop proche}
  total_length: {fr: longueur totale}
  wall_angle: {fr: angle entre murs}
  walls_fit: {fr: murs compatibles}
  consequences: {fr: classe de conséquences, en: consequence class}
  in_guide: {fr: dans le domaine du guide, en: within the guide}
  rigid_raft: {fr: sur radier rigide, en: on a rigid raft}
  site_mixed: {fr: béton de chantier, en: mixed on site}
  storey_height: {fr: hauteur d'étage}
  storeys: {fr: niveaux et toiture, en: levels and roof}
