# How notes print the names of tanks and tanked basements.

symbols:
  Mu_A: M_u_A
  Mu_face: M_u
  alpha_tested: alpha
  gamma_liquid: gamma
  liquid_depth: H
  slice_depth: z
  slice_height: {fr: Δz, en: Δz}
  theta_t: theta
  closure_spacing: l_c
  _far: {fr: opp., en: far}
  _pull: {fr: traction}
  _liquid: {fr: liquide}
  _thermal: T
  _hoop: {fr: cerce}
  _frame: {fr: cadre}
  _foot: {fr: pied}
  _slice: {fr: tranche}
  _ring: {fr: anneau}
  _junction: {fr: jonction}
  _empty: {fr: vide}
  _full: {fr: plein}
  _given: {fr: donné}
  _least: min
  _pressed: {fr: compression, en: compression}
  _bonus: {fr: majoration}
  inner_bed.: {fr: int., en: inner}
  outer_bed.: {fr: ext., en: outer}
  inside.: {fr: int., en: inner}
  outside.: {fr: ext., en: outer}
  opposite.: {fr: opp., en: far}
  far.: {fr: opp., en: far}
  steel_x.: x
  steel_y.: "y"
  full_x.: x
  full_y.: "y"
  way.: "-"
  as_section.: BAEL
  top_tie.: {fr: chaînage, en: tie}
  sigma_cap: sigma_max
  sigma_shaft: sigma_bc
  soffit_limit: sigma_s_lim
  h_return: e_a
  M_inner: M_int
  Mu_inner: M_u_int
  M_liquid_inner: M_Q_int
  M_liquid_outer: M_Q_ext
  k_theta: k
  S_rise: {fr: ΔS, en: ΔS}
  by_cantilever: {fr: en console}
  by_frames: {fr: par cadres}
  by_rings: {fr: par anneaux}
  covered: {fr: classe couverte}
  follows_bael: {fr: sous les règles BAEL}
  from_liquid: {fr: efforts calculés}
  harsh: {fr: milieu sévère}
  has_bael_bars: {fr: barres selon le BAEL, en: bars to BAEL}
  has_bael_spacing: {fr: espacements du BAEL, en: spacings of BAEL}
  has_mat: {fr: face armée}
  has_uls: {fr: avec efforts ultimes}
  holds_liquid: {fr: au contact du liquide}
  humid_class: {fr: fissuration en sous-face}
  in_ground: {fr: enterré}
  in_ground_water: {fr: dans la nappe}
  is_coated: {fr: avec imperméabilisation}
  is_lined: {fr: avec revêtement d'étanchéité}
  is_pool: {fr: piscine}
  is_raft: {fr: radier}
  is_roof: {fr: couverture}
  is_shaft: {fr: tour}
  is_stretched: {fr: face tendue}
  is_wall: {fr: paroi}
  is_wet: {fr: face mouillée}
  mat_depth: {fr: profondeur de la nappe}
  near_axial: {fr: faible excentricité}
  set_by_minimum: {fr: au pourcentage minimal}
  small_eccentricity: {fr: faible excentricité}
  two_layers: {fr: deux nappes}
  two_mats: {fr: deux nappes}
  x_due: {fr: efforts dus suivant x}
  y_due: {fr: efforts dus suivant y}
  rank: {fr: rang du niveau}
  EB_stated: {fr: effet à EB donné}
  EH_stated: {fr: effet à EH donné}
  up_to_E: {fr: niveau au plus E}
