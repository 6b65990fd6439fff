# How reports print the names of this pack.

symbols:
  RH: R_H
  RH_k: R_H_k
  RV: R_V
  RV_k: R_V_k
  PG: P_G
  PG_V: P_G_V
  PQ: P_Q
  PQ_V: P_Q_V
  MA: M_A
  eA: e_A
  eG: e_G
  zC: z_C
  delta_over_phi: δ/φ
  beta_over_phi: β/φ
  fill: {fr: remblai}
  key_position: {fr: bêche, en: key}
  kaH: k_aH
  kaV: k_aV
  ka0H: k_a0H
  phi_fill: phi_r
  gamma_fill: gamma_r
  gamma_sub: gamma'
  gamma_wall: gamma_ba
  q_distance: a_q
  q_width: b_q
  slope_length: l_t
  water_depth: z_w
  heel_thickness: e_3
  key_depth: h_k
  base_slope: omega
  M_down: "M_↓"
  M_up: "M_↑"
  on_slope: {fr: sous le talus}
  has_platform: {fr: talus fini, en: finite slope}
  has_impact_area: {fr: charge étendue, en: load on an area}
  has_key: {fr: avec bêche, en: with key}
  key_is_in_front: {fr: bêche à l'avant, en: key at the front}
  has_counterforts: {fr: avec contreforts, en: with counterforts}
  has_across: {fr: répartition décrite, en: distribution described}
  has_bars_across: {fr: avec barres de répartition, en: with distribution bars}
  is_strip_load: {fr: bande chargée, en: strip load}
  is_virtual: {fr: écran fictif, en: virtual back}
  is_due: {fr: combinaison due, en: combination due}
  is_cantilever: {fr: en console, en: cantilever}
  slides_below: {fr: glissement sous la semelle, en: slides below the footing}
  _back: {fr: arr.}
  _front: {fr: av.}
  _dry: {fr: sec}
  _footing: {fr: semelle}
  _half: "1/2"
  _hangers: {fr: susp.}
  _slip: {fr: gliss.}
  _soil: {fr: sol}
  _stem: {fr: voile}
  _web: {fr: âme}
  back.: {fr: écran, en: back}
  deep.: {fr: prof., en: deep}
  c1.: C1
  c4.: C4
  service.: ser
  stem.: "-"
  s1.: S1
  s4.: S4
  s5.: S5
  s6.: S6
  front.: {fr: av., en: front}
  toe.: {fr: patin, en: toe}
  heel.: {fr: talon, en: heel}
  across.: {fr: rép., en: distr.}
  edge_bars.: "-"
  stem_front.: {fr: av., en: front}
  back_sheet.: {fr: arr., en: back}
