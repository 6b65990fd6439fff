# The service stress of the steel in a wall that touches the liquid.

- id: tanks.wall.steel_stress_limit.lining_tests
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title: {fr: Coefficient α relevé derrière un revêtement, en: Coefficient α raised behind a lining}
  subject: stresses
  for: tank
  applies: holds_liquid and given(alpha_tested)
  scope: is_lined and alpha_tested <= 320 * sqrt(3)
  otherwise:
    fr: Seul un revêtement d'étanchéité intérieur permet de relever α, sans dépasser la plage de l'abaque.
    en: Only an inner lining lets α rise, and not beyond the range of the chart.
  editions:
    "1998": &adets {clause: "ADETS ch. 7, 3.1,2 a", source: "adets-2005, ch. 7, 3.1,2 a"}
  examples:
    - {given: {part: wall, watertightness: C_bonded, alpha_tested: 554}, expect: pass}
    - {given: {part: wall, watertightness: C_bonded, alpha_tested: 555}, expect: out_of_scope}
    - {given: {part: wall, watertightness: A, alpha_tested: 320}, expect: out_of_scope}

- id: tanks.wall.steel_stress_limit.lining_tests.report
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title: {fr: Essais justifiant le coefficient α, en: Tests behind the coefficient α}
  subject: stresses
  for: tank
  applies: holds_liquid and given(alpha_tested)
  manual:
    fr: Confirmer que des essais probants d'un laboratoire agréé justifient cette valeur de α.
    en: Confirm that conclusive tests by an approved laboratory support this value of α.
  editions: {"1998": *adets}

- id: tanks.wall.steel_stress_limit.base
  clause: Perchat 7.4.1, formule 8
  source: "perchat, 7.4.1"
  title: {fr: Contrainte limite selon le diamètre, en: Stress limit for the diameter}
  for: tank_section
  within: [tanks.wall.steel_stress_limit.lining_tests, tanks.general.scope.steel]
  defines: {name: sigma_phi, unit: MPa}
  let:
    alpha: alpha_tested if given(alpha_tested) else 240
  value: alpha * sqrt(eta * ft28 * 1[MPa] * 1[mm] / phi)
  editions:
    "1998": &formula {clause: "ADETS ch. 7, formule 7.24", source: "adets-2005, ch. 7, 3.1,2 a"}
  examples:
    - {given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: 127.0 MPa}
    - given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm, part: wall, watertightness: C_bonded, alpha_tested: 320}
      expect: 169.3 MPa

# The texts write 250 MPa for FeE500. It is BAEL's fe / 2, which also serves a weaker steel.
- id: tanks.wall.steel_stress_limit.cap
  clause: Perchat 7.4.1, formule 8
  source: "perchat, 7.4.1"
  title: {fr: Plafond de la contrainte limite, en: Cap on the stress limit}
  misprint:
    fr: >-
      Le plafond est dit atteint pour φ ≥ (α/90)², soit 7 mm. La formule décroît avec φ : il gouverne en dessous de
      7,1 mm.
    en: >-
      The cap is said to be reached for φ ≥ (α/90)², or 7 mm. The formula falls as φ grows, so it governs below 7.1
      mm.
  for: tank_section
  defines: {name: sigma_cap, unit: MPa}
  value: min(fe / 2, 90 * sqrt(eta * ft28 * 1[MPa]))
  editions: {"1998": *formula}
  examples:
    - {given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6}, expect: 165.0 MPa}
    - {given: {fc28: 50 MPa, fe: 400 MPa, eta: 1.6}, expect: 200.0 MPa}

- id: tanks.wall.steel_stress_limit.always_wet
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title: {fr: Majoration admise pour un parement toujours mouillé, en: Increase allowed for a face that is always wet}
  for: tank_section
  defines: {name: earns_increase, boolean: true}
  let:
    harsh: >-
      near_sea or environment == "marine" or liquid != "water"
      or (in_ground and (ground_water == "aggressive" or environment == "aggressive"))
  value: permanently_wet and not harsh and not is_lined and (is_inner or environment == "liquid")
  editions:
    "1998":
      clause: ADETS ch. 7, formule 7.24
      source: "adets-2005, ch. 7, 3.1,2 a et 3.1,3"
      value: permanently_wet and not harsh
  examples:
    - given:
        permanently_wet: true
        near_sea: false
        environment: weather
        liquid: water
        in_ground: false
        watertightness: A
      expect: true
    - {given: {permanently_wet: true, near_sea: true}, expect: false}
    - {given: {permanently_wet: true, liquid: sea_water}, expect: false}
    - {given: {permanently_wet: true, part: raft, ground_water: aggressive}, expect: false}
    - {edition: "1990", given: {permanently_wet: true, harsh: false, watertightness: C_bonded}, expect: false}
    - {edition: "1998", given: {permanently_wet: true, harsh: false, watertightness: C_bonded}, expect: true}
    - edition: "1990"
      at: outside
      given: {permanently_wet: true, harsh: false, watertightness: A, environment: weather}
      expect: false
    - given:
        {permanently_wet: true, near_sea: false, environment: liquid, liquid: water, part: raft, ground_water: fresh,
         watertightness: A}
      expect: true

- id: tanks.wall.steel_stress_limit.in_doubt
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title:
    fr: Majoration dans un cas que les sources ne tranchent pas
    en: Increase in a case that the sources leave open
  for: tank_section
  defines: {name: increase_in_doubt, boolean: true}
  value: earns_increase and sigma_phi + 30[MPa] * eta > sigma_cap
  editions:
    "1998":
      clause: "ADETS ch. 7, formule 7.24"
      source: "adets-2005, ch. 7, 3.1,2 a"
      value: earns_increase and is_lined
  examples:
    - {edition: "1990", given: {earns_increase: true, sigma_phi: 118 MPa, sigma_cap: 165 MPa, eta: 1.6}, expect: true}
    - {edition: "1990", given: {earns_increase: true, sigma_phi: 116 MPa, sigma_cap: 165 MPa, eta: 1.6}, expect: false}
    - {edition: "1998", given: {earns_increase: true, watertightness: C_bonded}, expect: true}

- id: tanks.wall.steel_stress_limit.increase
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title: {fr: Majoration βη, en: Increase βη}
  for: tank_section
  applies: not increase_in_doubt
  defines: {name: sigma_bonus, unit: MPa}
  value: 30[MPa] * eta if earns_increase else 0[MPa]
  editions: {"1998": *formula}
  examples:
    - {given: {increase_in_doubt: false, earns_increase: true, eta: 1.6}, expect: 48.0 MPa}
    - {given: {earns_increase: false}, expect: 0 MPa}

# In 1990, an increase that takes the limit above the cap; in 1998, an increase behind a lining.
- id: tanks.wall.steel_stress_limit.increase.literal
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  unconfirmed: true
  title: {fr: "Majoration βη, selon la lettre de la source", en: "Increase βη, by the letter of the source"}
  for: tank_section
  applies: increase_in_doubt
  defines: {name: sigma_bonus, unit: MPa}
  value: 30[MPa] * eta
  editions: {"1998": *formula}
  examples:
    - {given: {increase_in_doubt: true, eta: 1.6}, expect: 48.0 MPa}

- id: tanks.wall.steel_stress_limit
  clause: Perchat 7.4.1, formule 8
  source: "perchat, 7.4.1"
  title: {fr: Contrainte limite de l'acier d'une paroi mouillée, en: Steel stress limit in a wetted wall}
  for: tank_section
  defines: {name: sigma_s_lim, unit: MPa}
  value: min(sigma_phi, sigma_cap) + sigma_bonus
  editions:
    "1998":
      clause: ADETS ch. 7, formule 7.24
      source: "adets-2005, ch. 7, 3.1,2 a"
      value: min(sigma_phi + sigma_bonus, sigma_cap)
  examples:
    - {given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: 127.0 MPa}
    - {given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 6 mm}, expect: 165.0 MPa}
    - given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 16 mm, earns_increase: true, is_lined: false}
      expect: 158.0 MPa
    - edition: "1990"
      given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 6 mm, earns_increase: true}
      expect: 213.0 MPa
    - edition: "1998"
      given: {fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm, earns_increase: true, is_lined: false}
      expect: 165.0 MPa

# A single layer lies near the wet face too.
- id: tanks.wall.steel_stress.dry_face
  clause: Perchat 7.4.1
  source: "perchat, 7.4.1"
  title: {fr: Aciers soumis à la seule limite du BAEL, en: Steel held to the BAEL limit alone}
  for: tank_section
  defines: {name: dry_steel, boolean: true}
  value: false
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 a
      source: "adets-2005, ch. 7, 3.1,2 a"
      value: not is_wet and two_layers and not wholly_tensioned and not (is_ring and N > 0)
  examples:
    - {edition: "1990", expect: false}
    - {edition: "1998", given: {is_wet: false, two_layers: true, N: 0 kN/m}, expect: true}
    - {edition: "1998", given: {is_wet: false, two_layers: true, wholly_tensioned: true}, expect: false}
    - edition: "1998"
      given: {is_wet: false, two_layers: true, wholly_tensioned: false, is_ring: true, N: 10 kN/m}
      expect: false

- id: tanks.wall.steel_stress
  clause: Perchat 7.4
  source: "perchat, 7.4"
  title: {fr: Contrainte de l'acier en service, en: Steel stress in service}
  subject: stresses
  for: tank_section
  applies: holds_liquid and is_stretched and not dry_steel
  check: sigma_s <= sigma_s_lim
  otherwise:
    fr: Augmenter la section d'acier, de préférence en barres plus fines et plus serrées, ou l'épaisseur.
    en: Add steel, best as thinner bars set closer, or thickness.
  editions: {"1998": *adets}
  examples:
    - given: {sigma_s: 126 MPa, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}
      expect: {status: pass, limit: 127.0 MPa}
    - {given: {sigma_s: 128 MPa, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: fail}

- id: tanks.circular.hoop_steel
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  title: {fr: Section des cerces, en: Hoop steel}
  subject: stresses
  for: tank_strip
  applies: holds_liquid and is_active and is_ring and N > 0
  let:
    A_total: way.A
    sigma_s_lim: min(inside.sigma_s_lim, outside.sigma_s_lim)
  check: A_total >= N / sigma_s_lim
  unit: cm2/m
  otherwise: {fr: Augmenter la section des cerces., en: Add hoop steel.}
  editions:
    "1998": &forces {clause: "ADETS ch. 7, 3.1,1 b", source: "adets-2005, ch. 7, 3.1,1 b"}
  examples:
    - {given: {A_total: 12.5 cm2/m, N: 200 kN/m, sigma_s_lim: 160 MPa}, expect: {status: pass, limit: 12.50 cm2/m}}
    - {given: {A_total: 12.4 cm2/m, N: 200 kN/m, sigma_s_lim: 160 MPa}, expect: fail}
    - given: {A_total: 12.4 cm2/m, N: 200 kN/m, inside.sigma_s_lim: 200 MPa, outside.sigma_s_lim: 160 MPa}
      expect: fail

# The next two serve to size a wall. The checks use the cracked section itself.
- id: tanks.wall.lever_arm
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  title: {fr: Bras de levier approché, en: Approximate lever arm}
  for: tank_section
  defines: {name: z_approx, unit: cm}
  value: d * (10 * sigma_bc_lim + sigma_s_lim) / (15 * sigma_bc_lim + sigma_s_lim)
  editions: {"1998": *forces}
  examples:
    - {given: {d: 20 cm, fc28: 25 MPa, sigma_s_lim: 150 MPa}, expect: 16.00 cm}

- id: tanks.wall.steel_bending_with_tension
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  title: {fr: Section approchée en flexion avec traction, en: Approximate steel for bending with tension}
  for: tank_section
  defines: {name: A_approx, unit: cm2/m}
  value: abs(M) / (z_approx * sigma_s_lim) + abs(N) / (2 * sigma_s_lim)
  editions: {"1998": *forces}
  examples:
    - {given: {M: 24 kN.m/m, N: 60 kN/m, d: 20 cm, fc28: 25 MPa, sigma_s_lim: 150 MPa}, expect: 12.00 cm2/m}
