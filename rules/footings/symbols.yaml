# How reports print the names of the footing rules.

symbols:
  A_s1: A_S1
  H_along: H_u
  S_cone: S_45°
  b_over_l: {fr: b/l, en: b/l}
  k_bond: k'
  l_over_b: {fr: l/b, en: l/b}
  n_metre: m
  qd_divisor: k_d
  sigma_added: sigma_f
  sigma_pc: sigma_p
  dV: {fr: ΔV, en: ΔV}
  plan_ratio: {fr: b/l, en: b/l}
  relative_e: {fr: e/B, en: e/B}

  all_counted: {fr: barres toutes comptées}
  all_mesh: {fr: treillis seuls}
  backfill_weight: {fr: poids du remblai}
  backfilled_area: {fr: aire remblayée}
  bed_ends: {fr: extrémités, en: ends}
  by_direction: {fr: armatures données par sens}
  countable: {fr: largeur connue, en: width known}
  end_cover: {fr: enrobage en bout}
  exact_shape: {fr: homothétie ou débords égaux, en: same shape or equal overhangs}
  has_own: {fr: armatures propres, en: own steel}
  is_banded: {fr: bande doublée, en: doubled band}
  is_biaxial: {fr: flexion déviée, en: bending about both axes}
  is_counted: {fr: barres comptées, en: counted bars}
  is_lowest: {fr: lit le plus bas, en: lowest layer}
  member_offset: {fr: décalage, en: offset}
  bars_per_metre: {fr: barres par mètre}
  plain_footing: {fr: non armée transversalement, en: no transverse steel}
  settlement_limit: {fr: tassement admissible}
  settlement_stress: {fr: limite due aux tassements}
  soil_stress: {fr: contrainte du sol}
  starter_length: {fr: longueur des attentes}
  step_distance: {fr: distance entre semelles}
  step_height: {fr: dénivelée}
  x_lowest: {fr: lit x le plus bas}

  _struts: {fr: bielles}

  bed.: "-"
  bed_x.: x
  bed_y.: y
  lengthwise.: long.
  longitudinal.: long.
  own.: "-"
  transverse.: transv.
  sheet_wires.: {fr: treillis, en: mesh}
