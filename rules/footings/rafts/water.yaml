# A raft under groundwater, held down by weight alone.

- id: footings.raft.uplift.by_weight
  document: ADETS 2005
  clause: ch. 3, 6.3
  source: "adets-2005, ch. 3, 6.3"
  title: {fr: Radier sans tirants et poids à vide plausible, en: A raft with no anchors and a plausible empty weight}
  subject: footing_stability
  for: raft
  applies: is_submerged
  scope: not anchored and G_min <= Nser + self_weight * S
  otherwise:
    fr: Justifier à part les tirants. Le poids à vide ne peut dépasser la charge de service, dalle comprise.
    en: Check ground anchors separately. The empty weight cannot exceed the service load with the slab.
  examples:
    - {given: {groundwater: true, G_min: 12000 kN, Nser: 10000 kN, S: 200 m2, h: 40 cm}, expect: pass}
    - {given: {groundwater: true, G_min: 12100 kN, Nser: 10000 kN, S: 200 m2, h: 40 cm}, expect: out_of_scope}
    - {given: {groundwater: true, anchored: true}, expect: out_of_scope}

- id: footings.raft.uplift.pressure
  document: ADETS 2005
  clause: ch. 3, 6.3
  source: "adets-2005, ch. 3, 6.3"
  title: {fr: Sous-pression de calcul, en: Design water pressure}
  for: raft
  defines: {name: u_max, unit: kN/m2}
  value: 10[kN/m3] * max(water_height + 0.50[m], 0)
  examples:
    - {given: {water_height: 1.5 m}, expect: 20.0 kN/m2}

- id: footings.raft.uplift
  document: ADETS 2005
  clause: ch. 3, 6.3
  source: "adets-2005, ch. 3, 6.3"
  title: {fr: Soulèvement d'ensemble, en: Overall uplift}
  subject: footing_stability
  for: raft
  applies: is_submerged
  within: [footings.raft.uplift.by_weight]
  check: G_min >= 1.1 * u_max * S
  otherwise: &ballast {fr: Lester ou ancrer le radier., en: Ballast or anchor the raft.}
  examples:
    - given: {water_height: 1.5 m, G_min: 4400 kN, Nser: 9000 kN, S: 200 m2, h: 40 cm}
      expect: {status: pass, limit: 4400 kN}
    - {given: {water_height: 1.5 m, G_min: 4390 kN, Nser: 9000 kN, S: 200 m2, h: 40 cm}, expect: fail}

- id: footings.raft.uplift_per_support
  document: ADETS 2005
  clause: ch. 3, 6.3
  source: "adets-2005, ch. 3, 6.3"
  title: {fr: Soulèvement à chaque point d'appui, en: Uplift at each support}
  subject: footing_stability
  for: raft
  applies: is_submerged and u_max > 0
  within: [footings.raft.uplift.by_weight]
  check: 1 / worst(support.area / support.G_min for support in supports) >= 1.1 * u_max
  unit: kN/m2
  otherwise: *ballast
  examples:
    - given:
        {water_height: 1.5 m, G_min: 4400 kN, Nser: 9000 kN, S: 200 m2, h: 40 cm,
         supports: [{G_min: 440 kN, area: 20 m2}, {G_min: 900 kN, area: 30 m2}]}
      expect: {status: pass, value: 22.0 kN/m2, limit: 22.0 kN/m2}
    - given:
        {water_height: 1.5 m, G_min: 4400 kN, Nser: 9000 kN, S: 200 m2, h: 40 cm,
         supports: [{G_min: 900 kN, area: 30 m2}, {G_min: 435 kN, area: 20 m2}]}
      expect: fail
