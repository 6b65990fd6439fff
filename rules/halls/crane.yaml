# What a crane does to its runway. Each estimate serves only where the maker gives no value.

- id: halls.crane.dynamic_factor.scope
  clause: 1.2.1 a
  source: "perchat, 1.2.1 a"
  title: {fr: Pont dont le coefficient dynamique peut s'estimer, en: A crane whose dynamic factor may be estimated}
  subject: loads
  for: crane_runway
  applies: not given(k_dyn)
  scope: duty == "workshop" and k_bridge >= 1
  otherwise:
    fr: Donner le coefficient du constructeur, ou corriger un coefficient inférieur à 1.
    en: Give the maker's factor, or correct a factor below 1.
  examples:
    - {given: {duty: workshop, bridge_factor: 1}, expect: pass}
    - {given: {duty: workshop, bridge_factor: 0.99}, expect: out_of_scope}
    - {given: {duty: heavy}, expect: out_of_scope}

- id: halls.crane.dynamic_factor
  clause: 1.2.1 a
  source: "perchat, 1.2.1 a"
  force: should
  title: {fr: Coefficient de majoration dynamique, en: Dynamic factor}
  for: crane_runway
  within: [halls.crane.dynamic_factor.scope]
  defines: {name: k_dyn, unit: "-"}
  value: 1 + (k_bridge - 1) / 2
  examples:
    - {given: {duty: workshop, bridge_factor: 1.3}, expect: 1.150}
    - {given: {duty: heavy, bridge_factor: 1.3}, expect: out_of_scope}

- id: halls.crane.dynamic_factor.adopted
  clause: 1.2.1 a
  source: "perchat, 1.2.1 a"
  force: should
  title: {fr: Coefficient dynamique retenu, en: Dynamic factor adopted}
  subject: loads
  for: crane_runway
  check: k_adopted >= k_dyn
  otherwise: {fr: Majorer davantage les charges des galets., en: Raise the factor on the wheel loads.}
  examples:
    - {given: {duty: workshop, bridge_factor: 1.3, dynamic_factor: 1.15}, expect: pass}
    - {given: {duty: heavy, maker_factor: 1.4, dynamic_factor: 1.39}, expect: {status: fail, limit: 1.40}}

# The source does not say whether the dynamic factor enters the braking forces: the wheel loads are static.
- id: halls.crane.longitudinal_braking
  clause: 1.2.1 b
  source: "perchat, 1.2.1 b"
  force: should
  title: {fr: Effort de freinage longitudinal, en: Braking force along the runway}
  for: crane_runway
  defines: {name: H_long, unit: kN}
  value: R_braked / 7
  examples:
    - {given: {braked_wheels_load: 140 kN}, expect: 20.0 kN}

- id: halls.crane.longitudinal_braking.adopted
  clause: 1.2.1 b
  source: "perchat, 1.2.1 b"
  force: should
  title: {fr: Freinage longitudinal retenu, en: Braking force adopted along the runway}
  subject: loads
  for: crane_runway
  check: H_long_adopted >= H_long
  otherwise: &raise {fr: Reprendre le calcul avec cet effort., en: Design for that force.}
  examples:
    - {given: {braked_wheels_load: 140 kN, braking_along: 20 kN}, expect: pass}
    - {given: {braked_wheels_load: 140 kN, braking_along: 19.9 kN}, expect: fail}

- id: halls.crane.transverse_braking
  clause: 1.2.1 b
  source: "perchat, 1.2.1 b"
  force: should
  title: {fr: Effort de freinage transversal, en: Braking force across the runway}
  for: crane_runway
  defines: {name: H_trans, unit: kN}
  value: R_wheels / 10
  examples:
    - {given: {wheels_load: 220 kN}, expect: 22.0 kN}

- id: halls.crane.transverse_braking.adopted
  clause: 1.2.1 b
  source: "perchat, 1.2.1 b"
  force: should
  title: {fr: Freinage transversal retenu, en: Braking force adopted across the runway}
  subject: loads
  for: crane_runway
  check: H_trans_adopted >= H_trans
  otherwise: *raise
  examples:
    - {given: {wheels_load: 220 kN, braking_across: 22 kN}, expect: pass}
    - {given: {wheels_load: 220 kN, braking_across: 21.9 kN}, expect: fail}

- id: halls.crane.design_review.actions
  clause: 1.2.1 c et d
  source: "perchat, 1.2.1"
  force: should
  title: {fr: Autres actions sur le chemin de roulement, en: Other actions on the runway}
  subject: loads
  for: crane_runway
  manual:
    fr: Confirmer que le calcul compte la température, le retrait et, dans les deux sens, le vent sur pont et poutres.
    en: Confirm that the design counts temperature, shrinkage and, both ways, the wind on the crane and its beams.

- id: halls.crane.design_review.beams
  clause: 1.2.2
  source: "perchat, 1.2.2"
  force: should
  title: {fr: Conception des poutres de roulement, en: Design of the runway beams}
  subject: analysis
  for: crane_runway
  manual:
    fr: >-
      Confirmer que l'âme est centrée sous le rail, qu'une poutre horizontale (la table, que deux chemins voisins de
      même niveau peuvent partager) mène les efforts transversaux aux poteaux, et que les charges mobiles sont traitées
      par lignes d'influence sur une poutre continue.
    en: >-
      Confirm that the web is centred under the rail, that a horizontal girder (the flange, which twin runways at one
      level may share) takes transverse forces to the columns, and that moving loads are treated by influence lines on a
      continuous beam.

- id: halls.crane.design_review.columns
  clause: 1.2.2
  source: "perchat, 1.2.2"
  force: should
  title: {fr: Poteaux du chemin de roulement, en: Columns of the runway}
  subject: analysis
  for: crane_runway
  manual:
    fr: >-
      Confirmer le calcul en portique à plusieurs travées sous les efforts longitudinaux, l'encastrement des poteaux en
      pied, et leur vérification en flexion déviée sous charges verticales, deux freinages et vent cumulés.
    en: >-
      Confirm that longitudinal forces are taken on a multi-bay frame, that the columns are fixed at the base, and that
      they are checked in biaxial bending under vertical load, both braking forces and wind at once.

# The source gives the actions of the crane and nothing on strength, so a runway never passes.
- id: halls.crane.design_review.strength
  clause: 1.2.2
  source: "perchat, 1.2.2"
  title: {fr: Résistance calculable par ces règles, en: Strength that these rules can calculate}
  subject: analysis
  for: crane_runway
  scope: strength_is_computed
  otherwise:
    fr: Justifier à part les poutres de roulement et leurs poteaux.
    en: Check the runway beams and their columns separately.
  examples:
    - {expect: out_of_scope}
    - {given: {strength_is_computed: true}, expect: pass}
