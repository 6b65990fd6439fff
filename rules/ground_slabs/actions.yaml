# The loads that the calculation takes, and their factors.

- id: ground_slabs.actions.contract_data
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1-1
  source: "adets-2005, ch. 6, 3.1,1-1"
  subject: loads
  title: {fr: Charges fixées par le marché, en: Loads set by the contract}
  for: ground_slab
  manual:
    fr: >-
      Confirmer que les charges, leurs impacts et le trafic sont ceux du marché pour cette zone, avec en partie 1 les
      rayonnages et toute limite de déformation particulière. À défaut, q vaut 20 kN/m² en partie 1, et la charge
      normalisée sinon.
    en: >-
      Confirm that the loads, their contact areas and the traffic are those of the contract for this zone, with in part
      1 the racking and any special limit on movement. Failing that, q is 20 kN/m² in part 1, and the standard's load
      otherwise.

- id: ground_slabs.actions.default_loads
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1-1
  source: "adets-2005, ch. 6, 3.1,1-1"
  title: {fr: Charge concentrée à défaut d'indication du marché, en: Concentrated load when the contract is silent}
  for: ground_load
  defines: {name: Q_default, unit: kN}
  assumes:
    fr: >-
      Charges par défaut du DTU, sous 5 MPa. En partie 1, 20 kN fixes et 20 kN par roue ; sinon, une charge fixe égale à
      q sur 1 m².
    en: >-
      Default loads of the DTU, at 5 MPa. In part 1, 20 kN fixed and 20 kN on a wheel; otherwise, a fixed load equal to
      q on 1 m².
  value: 20[kN] if slab_class == "part_1" else 0[kN] if rolling else q * 1[m2]
  examples:
    - {at: wheel, given: {premises: industrial}, expect: 20 kN}
    - {at: fixed, given: {premises: house, q: 1.5 kN/m2}, expect: 1.5 kN}
    - {at: wheel, given: {premises: house}, expect: 0 kN}

# A calculator only: a design always states q.
- id: ground_slabs.actions.default_loads.distributed
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1-1
  source: "adets-2005, ch. 6, 3.1,1-1"
  title: {fr: Charge répartie à défaut d'indication du marché, en: Distributed load when the contract is silent}
  for: ground_slab
  defines: {name: q_default, unit: kN/m2}
  value: 20[kN/m2] if slab_class == "part_1" else loads_by_building(use).q
  examples:
    - {given: {premises: industrial}, expect: 20 kN/m2}
    - {given: {premises: house, use: housing_dwellings}, expect: 1.5 kN/m2}

- id: ground_slabs.actions.default_loads.minimum
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1-1
  source: "adets-2005, ch. 6, 3.1,1-1"
  subject: loads
  title: {fr: Charge d'exploitation normalisée, en: Imposed load of the standard}
  for: ground_slab
  applies: given(use)
  check: q >= loads_by_building(use).q
  otherwise: {fr: Refaire le calcul avec au moins la charge normalisée., en: Design for at least the standard's load.}
  examples:
    - {given: {use: housing_dwellings, q: 1.5 kN/m2}, expect: pass}
    - {given: {use: offices_rooms, q: 1.5 kN/m2}, expect: fail}

- id: ground_slabs.actions.default_loads.adopted
  clause: via C 2 315, 4.4.1
  source: "perchat, 4.4.1"
  title: {fr: Charge concentrée nominale, en: Nominal concentrated load}
  for: ground_load
  defines: {name: Q, unit: kN}
  value: Q_stated if stated else 0[kN]
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-1
      source: "adets-2005, ch. 6, 3.1,1-1"
      value: Q_stated if stated else Q_default
  examples:
    - {given: {point_load: 35 kN}, expect: 35 kN}
    - {edition: "1990", given: {premises: industrial}, expect: 0 kN}
    - {edition: "2005", given: {premises: industrial}, expect: 20 kN}

- id: ground_slabs.actions.default_loads.contact
  clause: via C 2 315, 4.4.2.1
  source: "perchat, 4.4.2.1"
  title: {fr: Côté du carré d'impact, en: Side of the square of contact}
  for: ground_load
  defines: {name: side, unit: cm}
  value: sqrt(Q / wheel_pressure)
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-1 et 3.7
      source: "adets-2005, ch. 6, 3.1,1-1 et 3.7"
      value: sqrt(Q / (wheel_pressure if stated else 5[MPa]))
  examples:
    - {at: wheel, given: {wheel_load: 30 kN, wheel_pressure: 6 MPa}, expect: 7.07 cm}
    - {edition: "2005", at: fixed, given: {premises: industrial}, expect: 6.325 cm}

- id: ground_slabs.actions.traffic_factor.table
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1-2, tableau 6.4
  source: "adets-2005, ch. 6, 3.1,1-2, tableau 6.4"
  title: {fr: Coefficient ct selon le trafic, en: Factor ct by traffic}
  table:
    name: ground_traffic_factors
    file: traffic.csv
    axes: {traffic: key}
    categories: {traffic: ground_traffic}
  examples:
    - {given: {traffic: occasional}, expect: 1.00}

- id: ground_slabs.actions.traffic_factor
  clause: via C 2 315, 4.4.1
  source: "perchat, 4.4.1"
  title: {fr: Coefficient de trafic, en: Traffic factor}
  for: ground_slab
  defines: {name: ct, unit: "-"}
  value: log10(10 + passes_per_day / 16)
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-2 et 3.7
      source: "adets-2005, ch. 6, 3.1,1-2 et 3.7"
      value: >-
        ground_traffic_factors("heavy" if given(passes_per_day) and passes_per_day > 100
        else traffic if given(traffic) else "ordinary").ct
  examples:
    - {edition: "1990", given: {passes_per_day: 1440}, expect: 2.00}
    - {edition: "2005", given: {traffic: heavy}, expect: 1.40}
    - {edition: "2005", given: {passes_per_day: 101, traffic: occasional}, expect: 1.40}
    - {edition: "2005", expect: 1.20}

- id: ground_slabs.actions.dynamic_factor
  clause: via C 2 315, 4.4.1
  source: "perchat, 4.4.1"
  title: {fr: Coefficient de majoration dynamique, en: Dynamic factor}
  for: ground_slab
  defines: {name: delta, unit: "-"}
  value: 1 + 0.3 * (speed / 1[km/h]) ** 2 / ((speed / 1[km/h]) ** 2 + 200)
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-3
      source: "adets-2005, ch. 6, 3.1,1-3"
      value: 1.15
  examples:
    - {edition: "1990", given: {speed: 10 km/h}, expect: 1.100}
    - {edition: "2005", expect: 1.15}

- id: ground_slabs.actions.rolling_load
  clause: via C 2 315, 4.4.1
  source: "perchat, 4.4.1"
  title: {fr: "Charge concentrée, majorée si elle roule", en: "Concentrated load, increased if it rolls"}
  for: ground_load
  defines: {name: Qc, unit: kN}
  value: ct * delta * Q if rolling and present else Q
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-3
      source: "adets-2005, ch. 6, 3.1,1-3"
  examples:
    - {at: fixed, given: {point_load: 30 kN}, expect: 30 kN}
    - {edition: "1990", at: wheel, given: {wheel_load: 30 kN, passes_per_day: 1440, speed: 10 km/h}, expect: 66.0 kN}
    - {edition: "2005", at: wheel, given: {wheel_load: 30 kN, traffic: heavy}, expect: 48.3 kN}

- id: ground_slabs.actions.rolling_load.axle
  clause: via C 2 315, 4.4.1
  source: "perchat, 4.4.1"
  subject: loads
  title: {fr: Roues qui portent tout l'essieu, en: Wheels that carry the whole axle}
  for: ground_slab
  applies: given(axle_load)
  scope: axle_load <= wheel_load * max(wheel.n_loads, 2)
  otherwise: {fr: Corriger wheel_load ou décrire toutes les roues (wheel_spacing)., en: Correct wheel_load or describe every wheel (wheel_spacing).}
  editions:
    "2005": {clause: "via ADETS ch. 6, 3.1,1-3", source: "adets-2005, ch. 6, 3.1,1-3"}
  examples:
    - {given: {axle_load: 60 kN, wheel_load: 30 kN, wheel_spacing: 1.2 m}, expect: pass}
    - {given: {axle_load: 100 kN, wheel_load: 5 kN, wheel_spacing: 1.2 m}, expect: out_of_scope}
    - {given: {axle_load: 61 kN, wheel_load: 30 kN, wheel_spacing: 1.2 m}, expect: out_of_scope}
    - {given: {axle_load: 100 kN, wheel_load: 25 kN, wheel_spacing: [0.3 m, 1.5 m, 1.8 m]}, expect: pass}

# Every load on the slab takes the factor of an imposed load, which is the larger.
- id: ground_slabs.actions.combinations.factor
  clause: via C 2 315, 4.4.1, tableau 5
  source: "perchat, 4.4.1, tableau 5"
  title: {fr: Coefficient des charges d'exploitation, en: Factor on imposed loads}
  for: ground_limit_state
  defines: {name: gamma_Q, unit: "-"}
  value: 1.5 if ultimate else 1.2
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-3
      source: "adets-2005, ch. 6, 3.1,1-3"
      value: 1.5 if ultimate else 1
  examples:
    - {at: uls, expect: 1.5}
    - {edition: "1990", at: sls, expect: 1.2}
    - {edition: "2005", at: sls, expect: 1.0}

- id: ground_slabs.actions.rolling_load.factored
  clause: via C 2 315, 4.4.1, tableau 5
  source: "perchat, 4.4.1, tableau 5"
  title: {fr: Charge concentrée de calcul, en: Design concentrated load}
  for: ground_load_state
  defines: {name: Qd, unit: kN}
  value: gamma_Q * Qc
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,1-3
      source: "adets-2005, ch. 6, 3.1,1-3"
  examples:
    - {at: wheel.uls, given: {Qc: 48.3 kN}, expect: 72.45 kN}

- id: ground_slabs.actions.combinations.unit_weight
  document: ADETS 2005
  clause: ch. 6, 3.7
  source: "adets-2005, ch. 6, 3.7"
  title: {fr: Poids volumique du béton, en: Unit weight of the concrete}
  for: ground_slab
  defines: {name: gamma, unit: kN/m3}
  assumes:
    fr: Le béton pèse 25 kN/m³ s'il est armé, 24 kN/m³ sinon.
    en: Concrete weighs 25 kN/m³ if reinforced, 24 kN/m³ if plain.
  value: 25[kN/m3] if reinforced else 24[kN/m3]
  examples:
    - {given: {reinforced: false}, expect: 24 kN/m3}
