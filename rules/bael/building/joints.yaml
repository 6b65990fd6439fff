# The length under which shrinkage and outdoor temperature may be left out of the analysis. It is second-hand.

- id: bael.building.joint_spacing_table
  clause: B.5.1
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Longueur entre joints selon la région, en: Length between joints by region}
  table:
    name: expansion_joint_spacings
    file: joint_spacing.csv
    axes: {region: key}
    categories: {region: joint_region}
  examples:
    - {given: {region: mediterranean}, expect: {low: 25 m, high: 25 m}}
    - {given: {region: east}, expect: {low: 30 m, high: 35 m}}
    - {given: {region: paris_north}, expect: {low: 40 m, high: 40 m}}
    - {given: {region: west}, expect: {low: 50 m, high: 50 m}}

- id: bael.building.joint_spacing.ordinary
  clause: B.5.1
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Construction courante en France métropolitaine, en: An ordinary building in mainland France}
  subject: analysis
  for: building
  scope: ordinary_concrete and region != "elsewhere"
  otherwise:
    fr: Justifier à part la distance entre joints. La maçonnerie porteuse a des limites plus courtes (DTU 20.1).
    en: Justify the joint spacing separately. Load-bearing masonry has shorter limits (DTU 20.1).
  examples:
    - {given: {ordinary_concrete: true, region: west}, expect: pass}
    - {given: {ordinary_concrete: false, region: west}, expect: out_of_scope}
    - {given: {ordinary_concrete: true, region: elsewhere}, expect: out_of_scope}

- id: bael.building.joint_spacing.limit
  clause: B.5.1
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Longueur admise entre joints, en: Length allowed between joints}
  for: building
  within: [bael.building.joint_spacing.ordinary]
  defines: {name: L_lim, unit: m}
  value: >-
    min(project_length, expansion_joint_spacings(region).high) if given(project_length)
    else expansion_joint_spacings(region).low
  examples:
    - {given: {ordinary_concrete: true, region: east}, expect: 30 m}
    - {given: {ordinary_concrete: true, region: east, project_length: 33 m}, expect: 33 m}
    - {given: {ordinary_concrete: true, region: east, project_length: 60 m}, expect: 35 m}

- id: bael.building.joint_spacing
  clause: B.5.1
  source: public
  basis: outside
  force: should
  unconfirmed: true
  title: {fr: Distance entre joints de dilatation, en: Spacing of the expansion joints}
  subject: analysis
  for: building
  check: length <= L_lim
  otherwise: &calculate
    fr: Ajouter un joint, ou calculer à part les effets du retrait et de la température.
    en: Add a joint, or calculate the effects of shrinkage and temperature separately.
  examples:
    - {given: {length: 25 m, ordinary_concrete: true, region: mediterranean}, expect: {status: pass, limit: 25 m}}
    - {given: {length: 25.1 m, ordinary_concrete: true, region: mediterranean}, expect: fail}

# A longer block is not forbidden: its calculation is due, and no rule here makes it. It fails only if that is left out.
- id: bael.building.joint_spacing.no_calculation
  clause: B.5.1
  source: public
  basis: outside
  unconfirmed: true
  title:
    fr: Bloc sans calcul du retrait ni de la température
    en: A block with no calculation of shrinkage or temperature
  subject: analysis
  for: building
  applies: length > L_lim
  scope: given(effects_ignored) and effects_ignored
  otherwise: *calculate
  examples:
    - {given: {length: 41 m, L_lim: 40 m, effects_ignored: true}, expect: pass}
    - {given: {length: 41 m, L_lim: 40 m}, expect: out_of_scope}

- id: bael.building.joint_spacing.effects
  clause: B.5.1
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Droit de négliger le retrait et la température, en: Leave to ignore shrinkage and temperature}
  subject: analysis
  for: building
  within: [bael.building.joint_spacing.no_calculation]
  check: length <= L_lim
  otherwise: *calculate
  examples:
    - {given: {length: 40 m, L_lim: 40 m}, expect: pass}
    - {given: {length: 41 m, L_lim: 40 m, effects_ignored: true}, expect: fail}
