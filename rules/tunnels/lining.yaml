# The source gives each minimum as a range: 0.2 to 0.4 % round the tunnel, 0.05 to 0.1 % along it. The low ends serve.

# The ST 30 that the source proposes for 15 cm gives 0.189 %.
- id: tunnels.lining.min_steel_ratio.transverse
  clause: ch. 7, 3.3,1 a
  source: "adets-2005, ch. 7, 3.3,1 a"
  force: should
  title: {fr: Pourcentage minimal d'aciers transversaux, en: Minimum steel round the tunnel}
  subject: minimum_steel
  for: tunnel_lining
  check: round_bars.A / h >= 0.002
  unit: "%"
  otherwise: &more {fr: Augmenter la section d'acier., en: Add steel.}
  examples:
    - {given: {h: 14 cm, reinforcement: ST 30}, expect: pass}
    - {given: {h: 15 cm, reinforcement: ST 30}, expect: {status: fail, value: 0.189 %, limit: 0.200 %}}

- id: tunnels.lining.min_steel_ratio.longitudinal
  clause: ch. 7, 3.3,1 a
  source: "adets-2005, ch. 7, 3.3,1 a"
  force: should
  title: {fr: Pourcentage minimal d'aciers longitudinaux, en: Minimum steel along the tunnel}
  subject: minimum_steel
  for: tunnel_lining
  check: long_bars.A / h >= 0.0005
  unit: "%"
  otherwise: *more
  examples:
    - {given: {h: 25 cm, reinforcement: ST 30}, expect: {status: pass, value: 0.0512 %, limit: 0.0500 %}}
    - {given: {h: 26 cm, reinforcement: ST 30}, expect: fail}

- id: tunnels.vault.design_review
  clause: ch. 7, 3.3,1
  source: "adets-2005, ch. 7, 3.3,1"
  title: {fr: Calcul d'une voûte porteuse, en: Design of a load-bearing vault}
  subject: bending
  for: tunnel_lining
  applies: load_bearing
  manual:
    fr: Confirmer qu'un calcul aux états-limites justifie les armatures ; les pourcentages minimaux ne suffisent pas.
    en: Confirm that a limit-state calculation justifies the steel; the minimum ratios are not enough.

# The source gives minimum steel, and nothing on what the ground asks of a lining, so a lining never passes.
- id: tunnels.vault.design_review.strength
  clause: ch. 7, 3.3,1
  source: "adets-2005, ch. 7, 3.3,1"
  title: {fr: Résistance calculable par ces règles, en: Strength that these rules can calculate}
  subject: analysis
  for: tunnel_lining
  scope: strength_is_computed
  otherwise:
    fr: Justifier à part le revêtement sous le terrain et l'eau.
    en: Check the lining under the ground and the water separately.
  examples:
    - {expect: out_of_scope}
    - {given: {strength_is_computed: true}, expect: pass}
