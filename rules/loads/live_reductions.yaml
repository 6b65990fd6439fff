# Calculators for imposed loads. No audit applies them: a design gives its own q.

# The source's graphs are absent. The points, and which mark takes the increase, are recalled.
- id: loads.live.area_factor.table
  clause: modulation selon la surface
  source: "adets-2005, ch. 1, 3.3,2 a3"
  basis: recalled
  unconfirmed: true
  title: {fr: Points des courbes de modulation, en: Points of the area curves}
  table:
    name: area_factors
    file: area_factor.csv
    axes: {mark: key, S: linear}
    categories: {mark: area_mark}
  examples:
    - {given: {mark: garage, S: 40 m2}, expect: 0.80}

- id: loads.live.area_factor
  clause: modulation selon la surface
  source: "adets-2005, ch. 1, 3.3,2 a3"
  basis: recalled
  force: should
  unconfirmed: true
  title: {fr: Coefficient de modulation selon la surface, en: Factor by loaded area}
  for: loaded_area
  assumes: {fr: Aucune dégression verticale n'est appliquée en plus., en: No reduction by storeys is applied as well.}
  defines: {name: area_factor, unit: "-"}
  value: area_factors(mark, min(S, 60[m2])).factor
  examples:
    - {given: {mark: "**", S: 7.5 m2}, expect: 1.25}
    - {given: {mark: "*", S: 7.5 m2}, expect: 1.00}
    - {given: {mark: "*", S: 32.5 m2}, expect: 0.90}
    - {given: {mark: garage, S: 200 m2}, expect: 0.60}
    - {given: {mark: none, S: 200 m2}, expect: 1.00}

- id: loads.live.storey_reduction.occupancy
  clause: dégression verticale
  source: "adets-2005, ch. 1, 3.3,2 a4"
  title: {fr: Destinations couvertes par la dégression, en: Occupancies that the reduction covers}
  subject: loads
  for: storeys
  scope: all(storey.occupancy != "other" for storey in floors)
  otherwise: {fr: Le marché fixe la dégression., en: The contract sets the reduction.}
  examples:
    - {given: {occupancy: housing, floors: [1.5 kN/m2]}, expect: pass}
    - {given: {occupancy: other, floors: [1.5 kN/m2]}, expect: out_of_scope}

- id: loads.live.storey_reduction.unreduced
  clause: dégression verticale
  source: "adets-2005, ch. 1, 3.3,2 a4"
  title: {fr: Part de la charge d'un étage qui n'est pas réduite, en: Part of a floor's load that is not reduced}
  for: storey
  defines: {name: Qr, unit: kN/m2}
  value: Q if occupancy == "shops" else min(Q, 1[kN/m2]) if occupancy == "offices" else 0
  examples:
    - {given: {occupancy: offices, Q: 2.5 kN/m2}, expect: 1.0 kN/m2}
    - {given: {occupancy: shops, Q: 5 kN/m2}, expect: 5.0 kN/m2}

# The source extends the total of the seventh floor to every lower one, which is unsafe: its formula is used instead.
- id: loads.live.storey_reduction
  clause: dégression verticale
  source: "adets-2005, ch. 1, 3.3,2 a4"
  basis: reconstructed
  force: should
  title: {fr: Charge d'exploitation cumulée sous le dernier étage, en: Imposed load summed under the last floor}
  for: storeys
  within: [loads.live.storey_reduction.occupancy]
  assumes: {fr: Aucune réduction pour grande surface n'est appliquée en plus., en: No reduction for large areas is applied as well.}
  defines: {name: Q_total, unit: kN/m2}
  let:
    i: count(storey for storey in floors if storey.occupancy != "shops")
    c: 1.05 - 0.05 * i if i <= 6 else (3 + i) / (2 * i)
  value: Q0 + c * sum(storey.Q - storey.Qr for storey in floors) + sum(storey.Qr for storey in floors)
  misprint:
    fr: >-
      Pour des étages égaux, le guide étend 5 Q + 2 Qr à tous les étages sous le septième, contre la sécurité. La règle
      suit son coefficient (3 + i) / 2i : chaque étage de plus ajoute 0,5 Q + 0,5 Qr.
    en: >-
      For equal floors the handbook extends 5 Q + 2 Qr to every floor below the seventh, which is unsafe. The rule
      follows its factor (3 + i) / 2i: each further floor adds 0.5 Q + 0.5 Qr.
  examples:
    - {given: {Q0: 1 kN/m2, occupancy: housing, floors: [1.5 kN/m2, 1.5 kN/m2, 1.5 kN/m2]}, expect: 5.05 kN/m2}
    - {given: {Q0: 0 kN/m2, occupancy: offices, floors: [2.5 kN/m2, 2.5 kN/m2, {Q: 5 kN/m2, occupancy: shops}]}, expect: 9.85 kN/m2}
    - {given: {Q0: 0 kN/m2, occupancy: housing, floors: [8 kN/m2], i: 8}, expect: 5.50 kN/m2}

- id: loads.live.partitions.light
  clause: cloisons légères
  source: "adets-2005, ch. 1, 3.3,2 c"
  title: {fr: Cloisons légères d'habitation ou de bureaux, en: Light partitions in housing or offices}
  subject: loads
  for: partitions
  scope: weight < 2.50[kN/m] and occupancy in ("housing", "offices")
  otherwise: {fr: Compter les cloisons telles qu'elles sont dessinées., en: Count the partitions as they are drawn.}
  examples:
    - {given: {weight: 2.4 kN/m, occupancy: offices}, expect: pass}
    - {given: {weight: 2.5 kN/m, occupancy: offices}, expect: out_of_scope}

- id: loads.live.partitions
  clause: cloisons légères
  source: "adets-2005, ch. 1, 3.3,2 c"
  force: should
  title: {fr: Charge répartie équivalente aux cloisons légères, en: Uniform load that stands for light partitions}
  for: partitions
  within: [loads.live.partitions.light]
  defines: {name: partition_load, unit: kN/m2}
  value: 0.5[kN/m2] if occupancy == "housing" and close_cross_walls else 1.0[kN/m2]
  examples:
    - {given: {weight: 2 kN/m, occupancy: housing, close_cross_walls: true}, expect: 0.50 kN/m2}
    - {given: {weight: 2 kN/m, occupancy: offices, close_cross_walls: true}, expect: 1.00 kN/m2}
