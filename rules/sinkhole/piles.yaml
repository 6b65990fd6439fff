# Piles through ground that a sinkhole drags down.

- id: sinkhole.piles.end_bearing
  clause: "4.5.2.1"
  source: "cstb, 4.5.2.1"
  title: {fr: Pieu ancré dans le substratum, en: Pile that bears on a strong stratum}
  subject: sinkhole_resistance
  for: sinkhole_pile
  force: should
  within: &member [sinkhole.scope.simple_structure.member]
  check: end_bearing
  otherwise: {fr: Éviter les pieux flottants., en: Avoid friction piles.}
  examples:
    - {given: {in_guide: true, end_bearing: true}, expect: pass}
    - {given: {in_guide: true, end_bearing: false}, expect: fail}

- id: sinkhole.piles.reduction_factors
  clause: "4.5.2.1, tableau 4.2"
  source: "cstb, 4.5.2.1"
  title: {fr: Coefficients réducteurs de pointe et de frottement, en: Reduction factors for the tip and the shaft}
  table:
    name: sinkhole_pile_factors
    file: pile_factors.csv
    axes: {section: key, soil: key}
    categories: {section: sinkhole_pile_section, soil: sinkhole_pile_soil}
  examples:
    - {given: {section: sheet, soil: sand}, expect: {rho_p: 0.3, rho_s: 0.5}}

# A layer left out would hide its drag, and one that is too thick would add friction below the tip. A friction pile has
# no stratum that the sinkhole is sure to spare.
- id: sinkhole.piles.ultimate_load.layers
  clause: "4.5.2.1"
  source: "cstb, 4.5.2.1"
  basis: reconstructed
  title: {fr: Couches décrites jusqu'à une pointe ancrée, en: Layers described down to a tip that bears}
  subject: sinkhole_field
  for: sinkhole_pile
  let:
    layer_depth:
      value: sum(layer.l for layer in dragging_layers) + sum(layer.l for layer in bearing_layers)
      unit: m
  scope: abs(layer_depth - head_depth - length) <= 1[cm] and end_bearing
  otherwise:
    fr: Les épaisseurs doivent totaliser la profondeur de la pointe. Un pieu flottant demande une étude particulière.
    en: The thicknesses must add up to the depth of the tip. A friction pile needs a specific study.
  examples:
    - given: &driven
        length: 5.5 m
        end_bearing: true
        dragging_layers: [{thickness: 5 m, unit_weight: 20 kN/m3, K_tan_delta: 0.3}]
        bearing_layers: [{thickness: 0.5 m, qs: 0.12 MPa}]
      expect: {status: pass, limit: 1.00 cm}
    - {given: {<<: *driven, length: 5 m, head_depth: 0.5 m}, expect: pass}
    - {given: {<<: *driven, length: 5.4 m}, expect: out_of_scope}
    - {given: {<<: *driven, length: 5.6 m}, expect: out_of_scope}
    - {given: {<<: *driven, end_bearing: false}, expect: out_of_scope}

- id: sinkhole.piles.ultimate_load
  clause: "4.5.2.1"
  source: "cstb, 4.5.2.1"
  basis: reconstructed
  title: {fr: Charge limite du pieu sous frottement négatif, en: Ultimate load of the pile under downdrag}
  for: sinkhole_pile
  within: [sinkhole.piles.ultimate_load.layers]
  defines: {name: Qu, unit: kN}
  let:
    Qpu: {value: "sinkhole_pile_factors(pile_section, tip_soil).rho_p * Bp * qpu", unit: kN}
    Qs: {value: perimeter * sum(layer.qs * layer.l for layer in bearing_layers), unit: kN}
    Fn: {value: perimeter * sum(layer.sigma_v * layer.K_tan_delta * layer.l for layer in dragging_layers), unit: kN}
  value: Qpu + sinkhole_pile_factors(pile_section, tip_soil).rho_s * (Qs - Fn)
  examples:
    - given: &square {<<: *driven, tip_soil: sand, kp: 1.2, pl: 2.5 MPa, Bp: 0.04 m2, perimeter: 0.8 m}
      expect: {value: 108.0 kN, Qpu: 120.0 kN, Qs: 48.0 kN, Fn: 60.0 kN}
    - {given: {<<: *square, pile_section: sheet}, expect: 30.0 kN}
    # A perimeter of 6 m: 6 x 120 x 0.5, and 6 x 50 x 0.3 x 5.
    - given: {<<: *driven, execution: barrette, thickness: 0.6 m, width: 2.4 m, tip_soil: sand, qpu: 3 MPa}
      expect: {Qpu: 4320 kN, Qs: 360.0 kN, Fn: 450.0 kN}
    - given:
        <<: *square
        dragging_layers:
          - {thickness: 2 m, unit_weight: 18 kN/m3, K_tan_delta: 0.2}
          - {thickness: 3 m, unit_weight: 20 kN/m3, K_tan_delta: 0.3}
      expect: {Fn: 53.28 kN}

- id: sinkhole.piles.allowable_load
  clause: "4.5.2.1"
  source: "cstb, 4.5.2.1"
  title: {fr: Charge admissible en situation accidentelle, en: Allowable load in the accidental situation}
  for: sinkhole_pile
  defines: {name: Qad, unit: kN}
  value: Qu / 1.2
  examples:
    - {given: {Qu: 108 kN}, expect: 90.0 kN}

# The accidental combination of 3.2.1 does not exceed the characteristic service load.
- id: sinkhole.piles.allowable_load.bearing
  clause: "3.2.1 et 4.5.2.1"
  source: "cstb, 3.2.1, 4.5.2.1"
  title: {fr: Portance du pieu sous frottement négatif, en: Capacity of the pile under downdrag}
  subject: sinkhole_resistance
  for: sinkhole_pile
  within: *member
  check: Nser <= Qad
  otherwise: {fr: Allonger l'ancrage ou ajouter des pieux., en: Deepen the socket or add piles.}
  examples:
    - {given: {in_guide: true, Nser: 90 kN, Qad: 90 kN}, expect: pass}
    - {given: {in_guide: true, Nser: 91 kN, Qad: 90 kN}, expect: fail}

# The guide states no safety factor here, so the ultimate load is the one compared.
- id: sinkhole.piles.buckling
  clause: "4.5.2.1"
  source: "cstb, 4.5.2.1"
  basis: reconstructed
  title: {fr: Flambement du pieu, en: Buckling of the pile}
  subject: sinkhole_resistance
  for: sinkhole_pile
  within: *member
  applies: inactive_soil
  check: Nu_max <= (2 if pinned_ends else 1) * sqrt(k_soil * B * EI)
  unit: kN
  examples:
    - given: &slender {in_guide: true, inactive_soil: true, k_soil: 0.5 MN/m3, B: 0.2 m, EI: 1.6 MN.m2, Nu_max: 401 kN}
      expect: {status: fail, limit: 400.0 kN}
    - {given: {<<: *slender, pinned_ends: true}, expect: {status: pass, limit: 800.0 kN}}
    - given: {in_guide: true, inactive_soil: true, k_soil: 0.5 MN/m3, EI: 30 MN.m2, Nu_max: 3 MN, execution: barrette,
        thickness: 0.6 m, width: 2.4 m}
      expect: {status: pass, limit: 3000 kN}

# These loads are those of a house with 12 % of walls, and are too low for any other. The check on `Nser` covers that.
- id: sinkhole.piles.line_load
  clause: "4.5.2.2, tableau 4.3"
  source: "cstb, 4.5.2.2"
  title: {fr: Charge linéique de calcul sur les fondations, en: Design line load on the foundations}
  table:
    name: sinkhole_line_loads
    file: line_load.csv
    axes: {storeys: key}
    categories: {storeys: sinkhole_storeys}
  examples:
    - {given: {storeys: light_2}, expect: 55.54 kN/m}

- id: sinkhole.piles.max_spacing
  clause: "4.5.2.2"
  source: "cstb, 4.5.2.2"
  basis: reconstructed
  title: {fr: Entraxe des pieux sous un mur, en: Spacing of the piles under a wall}
  subject: sinkhole_resistance
  for: sinkhole_pile
  within: *member
  applies: given(pile_spacing)
  check: pile_spacing <= Qad / sinkhole_line_loads(storeys).p
  examples:
    - given: &row {in_guide: true, storeys: heavy_3, Qad: 90 kN, pile_spacing: 1 m}
      expect: {status: pass, limit: 1.053 m}
    - {given: {<<: *row, pile_spacing: 1.06 m}, expect: fail}
