# How reports print the names of this pack. See docs/elements.md.

symbols:
  # Symbols
  A_end: A_e
  CH: {fr: CH}
  M_seismic: M_A
  M_wind: M_W
  Mu_plane: "M_u_∥"
  N_least: N_min
  N_lowest: N_min
  Ru_width: b_0
  V_seismic: V_A
  V_wind: V_W
  Vu_plane: "V_u_∥"
  fc28_cap: f_c28_lim
  lf0: "l'_f"
  phi_end: phi_e
  r_frame: r_K

  # Words
  Ru_clearance: {fr: distance libre, en: clearance}
  by_actions: {fr: actions données}
  by_joints: {fr: selon les nœuds}
  by_resultants: {fr: efforts du mur entier}
  arches: {fr: effet de voûte}
  cover_inside: {fr: enrobage intérieur}
  end_steel: {fr: barres d'extrémité}
  gives_Nu: {fr: Nu donné}
  gives_Nu_uniform: {fr: charge répartie donnée}
  has_mats: {fr: avec deux nappes, en: with two mats}
  has_openings: {fr: avec baies, en: with openings}
  has_skin: {fr: avec armature de peau, en: with skin steel}
  is_edge_wall: {fr: mur de rive, en: edge wall}
  is_exterior: {fr: mur extérieur, en: exterior wall}
  is_hydrostatic: {fr: poussée hydrostatique, en: hydrostatic}
  is_outside: {fr: en façade, en: outside wall}
  is_standard_panel: {fr: panneau courant, en: standard panel}
  is_stiffened: {fr: raidisseur efficace, en: effective stiffener}
  may_retain: {fr: poussée possible}
  no_tension: {fr: sans traction}
  one_skip: {fr: une seule benne}
  out_of_plumb: {fr: faux aplomb}
  per_metre: {fr: charge au mètre}
  restraint: {fr: liaisons}
  rib_share: {fr: part des nervures}
  rib_steel_in_web: {fr: acier des nervures}
  shear_waived: {fr: dispense}
  stiffener_depth: {fr: largeur du raidisseur}
  stiffener_thickness: {fr: épaisseur du raidisseur}
  stiffeners: {fr: raidisseurs}
  is_loaded_early: {fr: chargé avant 28 jours, en: loaded before 28 days}
  floor_tie_mesh: {fr: fils de treillis, en: mesh wires}
  floor_tie_offset: {fr: distance du chaînage, en: offset of the tie}
  perimeter_tie_mesh: {fr: fils de treillis, en: mesh wires}
  side_bar_length: {fr: longueur du renfort}
  web: {fr: voile}
  bubbles: {fr: bullage}
  least: {fr: type minimal, en: least type}

  # Places
  end_steel.: {fr: extrémité, en: end}
  first_end.: "1"
  floor_tie.: CH
  outer_horizontal.: horiz.
  outer_vertical.: vert.
  perimeter_tie.: {fr: chaînage, en: tie}
  plan.: "-"
  roof_steel.: RH
  second_end.: "2"
  side_bars.: RV
  skin.: {fr: peau, en: skin}
  starters.: AT
  stated.: "-"
