# How reports print the names of formulas, where a name is not its own symbol. See docs/elements.md.

symbols:
  # Symbols
  A_across: "A_⊥"
  Deq: D_eq
  Deq_layers: D_eq_layers
  F2_F3: F_23
  Fbtd: F_btd
  KDeq: K_Deq
  Kphi: K_phi
  T_Rdmax: T_Rd_max
  V_Rdc: V_Rd_c
  V_Rdmax: V_Rd_max
  V_Rds: V_Rd_s
  ae: alpha_e
  aggregate: d_g
  beff: b_eff
  beff_left: b_eff_left
  beff_right: b_eff_right
  clear_span: l_n
  cot: cotθ
  cot_f: cotθf
  cot_theta: cotθ
  creep: "phi_∞"
  dF_td: {fr: ΔFtd, en: ΔFtd}
  d_over_sr: "d/sr"
  dc_dev: {fr: Δcdev, en: Δcdev}
  delta_f: {fr: Δft, en: Δft}
  dt: {fr: Δt, en: Δt}
  effective_area: A_c_d
  face_cover: c_0
  fctd: f_ctd
  fctk_005: f_ctk_0.05
  fctk_095: f_ctk_0.95
  fctm: f_ctm
  finishes: g'
  flange_thickness: h_f
  fywd_ef: f_ywd_ef
  h_star: "h*"
  impact_a: a
  impact_b: b
  l_zero: l_0
  lam: lambda
  lb_rqd: l_b_rqd
  link_angle: alpha
  link_spacing_max: s_cl_tmax
  n_rho: nρ
  near_load_distance: a_v
  plank_thickness: h_p
  point_load: Q
  point_size_x: a_0
  point_size_y: b_0
  pour_length: L_c
  redistribution: delta
  root_fck: "√fck"
  sag: f
  sag_after: f_2
  self_weight: g_0
  short_side: L_1
  shrinkage: eps_cs
  slenderness: lambda
  spacing_lim: e_lim
  spacing_max: e_max
  strain: eps
  stress: sigma
  top_cover: c_top
  u_one_hour: u_1h
  v_Rdc: v_Rd_c
  water_cement: "E/C"
  wheel_load: Q_r
  wheel_pressure: p_c
  xu_over_d: "xu/d"

  # Subscripts
  _across: {fr: transv.}
  _adopted: {fr: adopté}
  _approx: {fr: approx.}
  _bar: {fr: barre}
  _bare: {fr: seul}
  _bars: {fr: barres}
  _before: {fr: avant}
  _bending: {fr: flexion}
  _beside: {fr: voisine}
  _beyond: {fr: voisine}
  _bottom: {fr: inf., en: bot.}
  _bound: {fr: borne}
  _circle: {fr: cercle}
  _corner: {fr: angle}
  _def: {fr: déf., en: def.}
  _default: {fr: défaut}
  _early: {fr: initial}
  _edge: {fr: bord}
  _exposed: {fr: exposé}
  _flat: {fr: à plat}
  _forfaitaire: forf.
  _group: {fr: groupe}
  _here: {fr: ici}
  _hogging: {fr: nég., en: hog.}
  _hook: {fr: crochet}
  _insulation: {fr: isolant}
  _layers: {fr: couches}
  _left: {fr: g., en: l.}
  _line: {fr: ligne}
  _link: {fr: cadre}
  _loaded: {fr: chargée}
  _loads: {fr: charges}
  _mean: {fr: moy., en: mean}
  _mid: {fr: mi-portée}
  _natural: {fr: sol}
  _next: {fr: voisine}
  _one: "1"
  _outer: {fr: ext.}
  _parabola: parab.
  _partitions: {fr: cloisons}
  _peak: max
  _plain: {fr: non armé}
  _point: {fr: ponct.}
  _points: {fr: ponct.}
  _read: {fr: lu}
  _rectangle: rect.
  _reduced: {fr: réd., en: red.}
  _required: {fr: req, en: req.}
  _right: {fr: d., en: r.}
  _sagging: {fr: pos., en: sag.}
  _service: ser
  _sheets: {fr: nappes}
  _size: {fr: taille}
  _sls: {fr: ELS, en: SLS}
  _span: {fr: travée}
  _spread: {fr: répartie}
  _stated: {fr: donnée}
  _steel: {fr: acier}
  _strip: {fr: bande}
  _sum: {fr: somme}
  _support: {fr: appui}
  _table: {fr: tableau}
  _tension: {fr: tendu}
  _this: {fr: travée}
  _top: {fr: sup., en: top}
  _total: tot.
  _two: "2"
  _uls: {fr: ELU, en: ULS}
  _under: {fr: sous}
  _uniform: unif.
  _unloaded: {fr: déchargée}
  _way: {fr: sens, en: way}
  _wires: {fr: fils}

  # Places, as in `span_x.d`
  above.: {fr: sup., en: top}
  at_partitions.: j
  at_span.: "-"
  at_support.: "-"
  bars.: "-"
  below.: {fr: inf., en: bottom}
  beyond.: {fr: voisine, en: next}
  bottom.: {fr: inf., en: bottom}
  bottom_face.: {fr: inf., en: bottom}
  column.: "-"
  cross.: {fr: transv., en: cross}
  cross_wires.: {fr: transv., en: cross}
  distribution_wires.: {fr: répartition, en: cross}
  east.: {fr: est, en: east}
  far_end.: {fr: opposé, en: far}
  fixed.: {fr: fixe, en: fixed}
  forces.: "-"
  half_way.: s/2
  whole_way.: s
  exposed_steel.: {fr: exposé, en: exposed}
  joint_bars.: joint
  edge_top.: {fr: rive, en: edge}
  phasing.: "-"
  friction.: "-"
  neighbour.: {fr: voisin, en: next}
  horizontal_bars.: horiz.
  left.: {fr: gauche, en: left}
  links.: {fr: cadres, en: links}
  long_term.: {fr: différé, en: long}
  lower.: {fr: inf., en: bottom}
  main.: "-"
  main_wires.: {fr: porteurs, en: main}
  midspan.: "-"
  of_fixed.: {fr: fixe, en: fixed}
  of_other.: {fr: autre, en: other}
  of_wheel.: {fr: roue, en: wheel}
  other.: {fr: autre, en: other}
  other_side.: {fr: voisine, en: next}
  panel.: "-"
  parent.: "-"
  permanent.: g
  plane_b.: b
  plane_h.: h
  previous.: {fr: précédente, en: previous}
  punching_links.: "-"
  response.: "-"
  right.: {fr: droite, en: right}
  shear.: "-"
  shear_x.: x
  shear_y.: y
  sheet.: "-"
  short_term.: {fr: instantané, en: short}
  sls.: {fr: ELS, en: SLS}
  span.: {fr: travée, en: span}
  span_x.: x
  span_y.: y
  support_e.: {fr: est, en: east}
  support_n.: {fr: nord, en: north}
  support_s.: {fr: sud, en: south}
  support_w.: {fr: ouest, en: west}
  top.: {fr: sup., en: top}
  top_face.: {fr: sup., en: top}
  top_x.: {fr: sup. x, en: top x}
  total.: p
  uls.: {fr: ELU, en: ULS}
  uls_light.: {fr: ELU min, en: ULS min}
  upper.: {fr: sup., en: top}
  vertical_bars.: vert.
  west.: {fr: ouest, en: west}
  wheel.: {fr: roue, en: wheel}
  x.: x
  x_bars.: x
  y.: y
  y_bars.: y
