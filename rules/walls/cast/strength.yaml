# Resistance to the vertical load: at mid-height (section I), with buckling, and under the floor (section II).

- id: walls.cast.point_load_spread.bearing
  clause: charges localisées
  source: "adets-2005, ch. 4, 5.3,2 b"
  title: {fr: Appui logé dans la longueur du mur, en: Bearing within the length of the wall}
  subject: loads
  for: wall_case
  applies: given(Ru)
  scope: Ru_width + 2 * Ru_clearance <= length
  otherwise:
    fr: Mesurer Ru_clearance jusqu'au bord le plus proche.
    en: Measure Ru_clearance to the nearest edge.
  examples:
    - {given: {Ru: 100 kN, Ru_width: 30 cm, Ru_clearance: 1.35 m, length: 3 m}, expect: pass}
    - {given: {Ru: 100 kN, Ru_width: 30 cm, Ru_clearance: 1.40 m, length: 3 m}, expect: out_of_scope}

# The load spreads as far on both sides, and no further than an edge or the share of the next bearing.
- id: walls.cast.point_load_spread
  clause: charges localisées
  source: "adets-2005, ch. 4, 5.3,2 b"
  title: {fr: Charge à mi-hauteur, en: Load at mid-height}
  for: wall_case
  within: [walls.cast.point_load_spread.bearing]
  defines: {name: Nu_I, unit: kN/m}
  let:
    d_1: {value: "Ru_width + min((2/3 if is_reinforced else 1/3) * height, 2 * Ru_clearance)", unit: m}
  value: N_strip + Ru / d_1 if given(Ru) else N_strip
  examples:
    - {given: {Nu: 400 kN/m}, expect: 400 kN/m}
    - given:
        {Nu_uniform: 400 kN/m, Ru: 260 kN, Ru_width: 30 cm, Ru_clearance: 2 m, length: 5 m, height: 3 m,
         reinforced: false}
      expect: 600 kN/m
    - given:
        {Nu_uniform: 400 kN/m, Ru: 230 kN, Ru_width: 30 cm, Ru_clearance: 2 m, length: 5 m, height: 3 m,
         reinforced: true}
      expect: 500 kN/m
    - given:
        {Nu_uniform: 400 kN/m, Ru: 100 kN, Ru_width: 30 cm, Ru_clearance: 0.1 m, length: 5 m, height: 3 m,
         reinforced: true}
      expect: 600 kN/m

- id: walls.cast.point_load_spread.under_floor
  clause: charges localisées
  source: "adets-2005, ch. 4, 5.3,2 b"
  title: {fr: Charge sous le plancher, en: Load under the floor}
  for: wall_case
  applies: given(Ru)
  assumes:
    fr: La charge localisée porte sur toute l'épaisseur du mur.
    en: The concentrated load bears on the whole thickness of the wall.
  defines: {name: Nu_II, unit: kN/m}
  value: N_strip + Ru / Ru_width
  examples:
    - {given: {Nu_uniform: 400 kN/m, Ru: 240 kN, Ru_width: 30 cm, Ru_clearance: 2 m}, expect: 1200 kN/m}

- id: walls.cast.loading_age_factor
  clause: effort normal limite
  source: "adets-2005, ch. 4, 5.3,3 et 5.3,4"
  title: {fr: Coefficient de l'âge au chargement, en: Factor for the age at loading}
  for: wall
  defines: {name: k, unit: "-"}
  value: >-
    1.2 if is_loaded_early
    else 1 if loading_age == "after_90_days" and not (given(loading_day) and loading_day < 90[day]) else 1.1
  examples:
    - {given: {loading_age: after_90_days}, expect: 1.00}
    - {given: {loading_age: after_90_days, loading_day: 27 day}, expect: 1.20}
    - {given: {loading_age: after_90_days, loading_day: 89 day}, expect: 1.10}
    - {expect: 1.10}
    - {given: {loading_age: before_28_days}, expect: 1.20}
    - {given: {loading_age: after_90_days, loading_day: 90 day}, expect: 1.00}

- id: walls.cast.loading_age_factor.strength
  clause: effort normal limite
  source: "adets-2005, ch. 4, 5.3,3 et 5.3,4"
  title: {fr: Résistance du béton au chargement, en: Strength of the concrete at loading}
  for: wall
  defines: {name: f_c, unit: MPa}
  value: fc28_cap * fcj / fc28 if is_loaded_early else fc28_cap
  examples:
    - {given: {fc28: 50 MPa}, expect: 40.0 MPa}
    - {given: {fc28: 25 MPa, loading_age: before_28_days, loading_day: 7 day}, expect: 16.56 MPa}
    - {given: {fc28: 25 MPa, loading_age: before_28_days}, expect: missing_data}
    - {given: {fc28: 25 MPa, loading_age: before_28_days, loading_day: 200 day}, expect: 25.0 MPa}

- id: walls.cast.axial_capacity.reduced_area
  clause: effort normal limite
  source: "perchat, 3.4.3"
  title: {fr: Section réduite, en: Reduced section}
  for: wall
  within: [walls.cast.scope]
  defines: {name: Br, unit: m2/m}
  value: b * (h - 2[cm])
  examples:
    - {given: {h: 15 cm, length: 3 m}, expect: 0.130 m2/m}

- id: walls.cast.alpha
  clause: effort normal limite
  source: "perchat, 3.4.3"
  title: {fr: Coefficient de flambement, en: Buckling factor}
  for: wall
  within: [walls.cast.scope.slenderness]
  defines: {name: alpha, unit: "-"}
  let:
    lam: lf * sqrt(12) / h
    alpha_plain: 0.65 / (1 + 0.2 * (lam / 30)**2)
    alpha_steel: 0.85 / (1 + 0.2 * (lam / 35)**2) if lam <= 50 else 0.6 * (50 / lam)**2
  value: (alpha_steel if is_reinforced else alpha_plain) / k
  examples:
    - {given: {h: 15 cm, lf: 2.89 m, reinforced: false, k: 1}, expect: 0.3267}
    - {given: {h: 15 cm, lf: 2.10 m, reinforced: true, k: 1}, expect: 0.6142}
    - {given: {h: 15 cm, lf: 2.25 m, reinforced: true, k: 1}, expect: 0.5556}
    - {given: {h: 15 cm, lf: 2.63 m, reinforced: true, k: 1.1}, expect: 0.3696}

- id: walls.cast.axial_capacity.section
  clause: effort normal limite
  source: "perchat, 3.4.3"
  title: {fr: Effort normal limite sans flambement, en: Limit load without buckling}
  for: wall
  defines: {name: N_0, unit: kN/m}
  value: Br * f_c / (0.9 * gamma_b) + (Av * fsu if is_reinforced else 0)
  examples:
    - {given: {h: 15 cm, length: 3 m, fc28: 30 MPa, reinforced: false, mesh: ST 20}, expect: 2889 kN/m}
    - {given: {h: 15 cm, length: 3 m, fc28: 30 MPa, fe: 500 MPa, reinforced: true, mesh: ST 20}, expect: 3053 kN/m}

- id: walls.cast.axial_capacity
  clause: effort normal limite
  source: "perchat, 3.4.3"
  title: {fr: Effort normal limite, en: Limit load}
  for: wall
  defines: {name: Nu_lim, unit: kN/m}
  value: alpha * N_0
  examples:
    - given: {h: 15 cm, length: 3 m, lf: 2.63 m, k: 1, fc28: 30 MPa, fe: 500 MPa, reinforced: true, mesh: ST 20}
      expect: 1241 kN/m

- id: walls.cast.axial_mid_height
  clause: section I
  source: "perchat, 3.4.3"
  title: {fr: Effort normal à mi-hauteur, en: Axial load at mid-height}
  subject: wall_compression
  for: wall_case
  within: [walls.cast.scope.eccentricity]
  check: Nu_I <= Nu_lim
  otherwise: &strengthen
    fr: Épaissir le mur, l'armer davantage ou prendre un béton plus résistant.
    en: Thicken the wall, add steel or use stronger concrete.
  examples:
    - given: {Nu: 943 kN/m, h: 15 cm, length: 3 m, lf: 2.89 m, k: 1, fc28: 30 MPa, reinforced: false}
      expect: {status: pass, limit: 943.7 kN/m}
    - {given: {Nu: 945 kN/m, h: 15 cm, length: 3 m, lf: 2.89 m, k: 1, fc28: 30 MPa, reinforced: false}, expect: fail}

# Without a concentrated load, this section carries the same load as the other, and resists more.
- id: walls.cast.axial_under_floor
  clause: section II
  source: "perchat, 3.4.3"
  title: {fr: Effort normal sous le plancher, en: Axial load under the floor}
  subject: wall_compression
  for: wall_case
  applies: given(Ru)
  check: Nu_II <= N_0
  otherwise: {fr: Élargir l'appui ou épaissir le mur., en: Widen the bearing or thicken the wall.}
  examples:
    - given: {Nu_uniform: 400 kN/m, Ru: 480 kN, Ru_width: 30 cm, Ru_clearance: 1 m, N_0: 2000 kN/m}
      expect: {status: pass, value: 2000 kN/m}
    - {given: {Nu_uniform: 400 kN/m, Ru: 481 kN, Ru_width: 30 cm, Ru_clearance: 1 m, N_0: 2000 kN/m}, expect: fail}

- id: walls.cast.plain_capacity_ratio
  clause: mur non armé
  source: "adets-2005, ch. 4, 5.3,3"
  basis: reconstructed
  title: {fr: Effort normal réduit limite d'un mur non armé, en: Limit reduced load of a plain wall}
  for: wall
  within: [walls.cast.scope.slenderness]
  defines: {name: nu_u0, unit: "-"}
  value: 0.65 / (1.35 + 0.0036 * (lf / h)**2)
  misprint:
    fr: Perchat imprime 65 / (135 + 3,6 r²). La règle prend 0,36, comme sa propre remarque et l'exemple du guide ADETS.
    en: Perchat prints 65 / (135 + 3.6 r²). The rule takes 0.36, as his own remark and the ADETS example do.
  examples:
    - {given: {h: 15 cm, lf: 2.89 m}, expect: 0.2420}

# The constants hold γb = 1.5. In an accidental situation the check at mid-height serves alone.
- id: walls.cast.plain_wall_sufficient
  clause: mur non armé
  source: "adets-2005, ch. 4, 5.3,3"
  title: {fr: Le mur peut rester non armé, en: The wall may stay plain}
  subject: wall_compression
  for: wall_case
  applies: not is_reinforced and situation == "fundamental"
  within: [walls.cast.scope.eccentricity]
  let:
    nu_u: k * Nu_I / (Br * f_c)
  check: nu_u <= nu_u0
  otherwise: *strengthen
  examples:
    - given: {Nu: 857 kN/m, h: 15 cm, length: 3 m, lf: 2.89 m, fc28: 30 MPa, reinforced: false}
      expect: {status: pass, value: 0.2417}
    - given: {Nu: 1110 kN/m, h: 15 cm, length: 3 m, lf: 2.89 m, k: 1, fc28: 30 MPa, reinforced: false}
      expect: {status: fail, value: 0.2846}
