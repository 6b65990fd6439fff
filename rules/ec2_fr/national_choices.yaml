# What the French annex changes. Each entry gives only the fields that differ from the recommended rule.

- id: ec2.cover.structural_class.strengths
  replaces: true
  clause: 4.4.1.2(5), tableau 4.3NF
  source: annex
  table: {name: class_strengths, file: class_strengths.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XS2}, expect: {one_class: 40 MPa, two_classes: 60 MPa}}

# Being a slab earns nothing. The class that a CEM I binder earns is left out, which is the safe side.
- id: ec2.cover.structural_class
  replaces: true
  clause: 4.4.1.2(5), tableau 4.3NF
  source: annex
  let:
    for_life: 2 if design_life > 50[year] else -1 if design_life <= 25[year] else 0
    for_strength: >-
      2 if fck >= class_strengths(name).two_classes else 1 if fck >= class_strengths(name).one_class else 0
    for_making: 1 if compact_cover else 0
  examples:
    - {given: {exposure_class: XC3, fck: 25 MPa}, expect: 4}
    - {given: {exposure_class: XC3, fck: 30 MPa, design_life: 100 year}, expect: 5}
    - {given: {exposure_class: XC3, fck: 55 MPa, compact_cover: true}, expect: 1}
    - {given: {exposure_class: XC3, fck: 25 MPa, design_life: 25 year}, expect: 3}
    - {given: {exposure_class: XC3, fck: 55 MPa, design_life: 55 year, compact_cover: true}, expect: 3}
    - {given: {exposure_class: XC3, fck: 25 MPa, design_life: 26 year}, expect: 4}

- id: ec2.cover.indicative_strength.table
  replaces: true
  source: annex
  unconfirmed: true
  table: {name: indicative_strengths, file: indicative_strengths.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XC3}, expect: 25 MPa}
    - {given: {name: XA3}, expect: 40 MPa}

- id: ec2.shear.vmin
  replaces: true
  source: annex
  value: (0.34 if redistributes else 0.053 * k**1.5) / gamma_c * sqrt(fck * 1[MPa])
  examples:
    - {given: {redistributes: true, fck: 25 MPa}, expect: 1.133 MPa}
    - {given: {redistributes: false, d: 175 mm, fck: 25 MPa}, expect: 0.4997 MPa}

- id: ec2.shear.vmin.wall
  clause: 6.2.2(1)
  source: public
  basis: outside
  title: {fr: Cisaillement résistant minimal d'un voile, en: Minimum shear resistance of a wall}
  for: wall
  defines: {name: v_min, unit: MPa}
  value: 0.35 / gamma_c * sqrt(fck * 1[MPa])
  examples:
    - {given: {fck: 25 MPa}, expect: 1.167 MPa}

# The public sources disagree on XD and XS: 0.2 mm is the safe reading.
- id: ec2.crack.wmax
  replaces: true
  clause: 7.3.1(5), tableau 7.1NF
  source: annex
  unconfirmed: true
  table: {name: crack_limits, file: crack_limits.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XC3}, expect: 0.3 mm}
    - {given: {name: XS1}, expect: 0.2 mm}

- id: ec2.crack.spacing
  replaces: true
  source: annex
  unconfirmed: true
  let:
    k3: 3.4 if c <= 25[mm] else 3.4 * (25[mm] / c) ** (2/3)
  value: close if spacing <= 5 * (c + phi / 2) else max(close, wide)
  examples:
    - {given: {c: 25 mm, phi: 10 mm, rho_p_eff: 0.01, spacing: 150 mm}, expect: 255 mm}
    - given: {c: 50 mm, phi: 10 mm, rho_p_eff: 0.01, spacing: 300 mm, h: 20 cm, d: 15 cm, alpha_1: 0.2}
      expect: 277 mm
    - given: {c: 27 mm, phi: 10 mm, rho_p_eff: 0.01, spacing: 170 mm, h: 30 cm, d: 25 cm, alpha_1: 0.2}
      expect: {value: 325 mm, k3: 3.230}

# That the second case belongs to XC2 to XC4 is recalled.
- id: ec2.slab.crack_calculation_waiver
  clause: 7.3.1(5), notes 2 et 3 du tableau 7.1NF
  source: "adets-ec2, ch. 2, 2.1,5.7 c)"
  force: should
  unconfirmed: true
  title: {fr: Dispense du calcul d'ouverture des fissures, en: Waiver of the crack width calculation}
  subject: cracking
  for: spanning_member
  let:
    dry: all(exposure.name in ("X0", "XC1") for exposure in exposure_class)
    carbonation_only: all(exposure_families(exposure.name).family in ("X0", "XC") for exposure in exposure_class)
  applies: not given(crack_width_limit) and (annex_waives_cracks or not is_slab)
  defines: {name: annex_waives_cracks, boolean: true}
  check: dry or (carbonation_only and use_category != "other")
  otherwise:
    fr: La fissuration doit être justifiée (ec2.crack.without_calculation).
    en: Cracking must be checked (ec2.crack.without_calculation).
  examples:
    - {at: beam, given: {exposure_class: XC1}, expect: pass}
    - {at: beam, given: {exposure_class: XC3, use_category: B}, expect: pass}
    - {at: beam, given: {exposure_class: XC3}, expect: fail}
    - {at: beam, given: {exposure_class: XD1, use_category: B}, expect: fail}

- id: ec2.slab.crack_calculation_waiver.granted
  replaces: true
  source: annex
  value: annex_waives_cracks
  examples:
    - {given: {exposure_class: X0}, expect: true}

# The simply supported row names one-way slabs; a two-way slab is stiffer, and takes it too.
- id: ec2.slab.span_depth_table
  replaces: true
  clause: 7.4.2(2), tableau 7.4NF
  table: {name: span_depths, file: span_depths.csv, axes: {system: key, rho: linear}, categories: {system: system}}
  examples:
    - {given: {system: end_span, rho: 0.5 %}, expect: 35}
    - {given: {system: simply_supported, rho: 1 %}, expect: 27.5}

- id: ec2.slab.span_depth
  replaces: true
  let:
    basic: tabulated
  examples:
    - {given: {l: 5.9 m, span_x.d: 169 mm, span_x.A: 4.46 cm2/m, system: end_span}, expect: pass}
    - given: {l: 6 m, span_x.d: 169 mm, span_x.A: 4.46 cm2/m, system: end_span}
      expect: {status: fail, value: 35.5, limit: 35.0}

# The concomitant moment hogs, and so relieves the bottom steel.
- id: ec2.slab.end_anchorage_force
  replaces: true
  value: V_support * al / z - M_support / z
  examples:
    - {given: {V_support: 45 kN/m, M_support: 3.06 kN.m/m, span_x.d: 17 cm}, expect: 30.0 kN/m}

- id: ec2.slab.bottom_steel_at_support
  replaces: true
  let:
    beta2: 0
  check: A_support >= max(beta2 * A_span, F_E / fyd)
  examples:
    - given: {A_support: 1.2 cm2/m, A_span: 8 cm2/m, F_E: 50 kN/m, fyk: 500 MPa}
      expect: {status: pass, limit: 1.15 cm2/m}
    - {given: {A_support: 1.1 cm2/m, A_span: 8 cm2/m, F_E: 50 kN/m, fyk: 500 MPa}, expect: fail}

# The floor of 20 mm is recalled. It is the safe side.
- id: ec2.column.imperfection
  replaces: true
  basis: recalled
  unconfirmed: true
  value: max(theta_i * l0 / 2, 20[mm])
  examples:
    - {given: {height: 3 m, l0: 3 m, braced: true}, expect: 20.0 mm}
    - {given: {height: 6.25 m, l0: 12.5 m, braced: true}, expect: 25.0 mm}

# The annex is recalled to take 15 kN/m throughout. That is applied only where it is stricter than the recommended value.
- id: ec2.ties.resistance
  replaces: true
  basis: recalled
  let:
    q1: 15[kN/m]
  examples:
    - {given: {role: peripheral, l1: 4 m, area: 1.5 cm2, fyk: 500 MPa}, expect: {status: pass, limit: 70 kN}}
    - {given: {role: peripheral, l1: 6 m, area: 1.5 cm2, fyk: 500 MPa}, expect: {status: fail, limit: 90 kN}}
