# How reports print the names of beams, columns and ties.

symbols:
  A_comp: {fr: A′, en: A′}
  A_comp_required: {fr: A′ nécessaire, en: A′ required}
  A_corners: {fr: aciers d'angle, en: corner steel}
  A_mesh: A_ts
  A_other: {fr: aciers de l'autre face, en: steel of the other face}
  A_thin: {fr: section de la plus petite barre, en: area of the smallest bar}
  A_uls_tee: A_uls
  At_per_metre: {fr: At/st, en: At/st}
  At_required: {fr: At/st nécessaire, en: At/st required}
  At_min: {fr: At/st minimal, en: least At/st}
  Omega: Ω
  Vu_quarter: V_u_l/4
  a_strut: a
  bow: e_c
  d_comp: {fr: d′, en: d′}
  dphi: {fr: pas des diamètres, en: step of the diameters}
  n_bundle: {fr: barres par paquet, en: bars in a bundle}
  n_long: {fr: barres d'une grande face, en: bars of a long face}
  n_placed: {fr: barres des faces, en: bars on the faces}
  phi_corner: {fr: Ø d'angle, en: corner Ø}

  at_sls: {fr: sollicité à l'ELS, en: stressed at the SLS}
  at_uls: {fr: sollicité à l'ELU, en: stressed at the ULS}
  bars_counted: {fr: barres comptées}
  has_moment: {fr: avec moment, en: with a moment}
  has_service_forces: {fr: efforts de service donnés, en: service forces given}
  is_acted_on: {fr: sens vérifié, en: way checked}
  is_alone: {fr: barre seule, en: single bar}
  is_biaxial: {fr: flexion déviée, en: biaxial bending}
  is_combined: {fr: flexion composée, en: axial force and bending}
  is_described: {fr: zone décrite, en: zone described}
  is_nominally_centred: {fr: compression centrée, en: centred compression}
  is_plain_rectangle: {fr: rectangle sans aciers comprimés, en: rectangle with no compression steel}
  is_stacked: {fr: lits en paquets, en: layers in bundles}
  is_stretched: {fr: face tendue, en: face in tension}
  is_tied: {fr: barres tenues, en: bars held}
  moment_given: {fr: moment donné}
  pulled_in_service: {fr: entièrement tendue en service, en: fully in tension in service}
  shear_from_loads: {fr: effort tranchant calculé, en: shear computed}

  first_way.: "1"
  second_way.: "2"
  worse_way.: "-"
  bent.: "-"
  skewed.: {fr: dévié, en: skewed}
  face.: "-"
  set.: {fr: cadres, en: links}
  span_links.: {fr: cadres en travée, en: span links}
  opposite.: {fr: opposée, en: opposite}
  sideways.: {fr: latéral, en: sideways}
  main_bars.: "-"
