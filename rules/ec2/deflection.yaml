# Deflection. A span-to-depth ratio that is not met is a warning, and the deflection is then due.

- id: ec2.slab.span_depth_table
  clause: 7.4.2(2), tableau 7.4N
  source: "adets-ec2, ch. 2, 2.1,1.1, tableau 2.1"
  force: should
  title: {fr: Élancements de base des dalles, en: Basic span-to-depth ratios of slabs}
  table: {name: span_depths, file: span_depths.csv, axes: {system: key, rho: linear}, categories: {system: system}}
  examples:
    - {given: {system: flat_slab, rho: 1 %}, expect: {ratio: 20.5, K: 1.2}}

- id: ec2.deflection.basic_ratio
  clause: 7.4.2(2), tableau 7.4N
  source: en
  basis: outside
  force: should
  title: {fr: Élancement de base, en: Basic span-to-depth ratio}
  for: checked_span
  let:
    K: span_depths(system, 0.005).K
    rho: midspan.A_required / midspan.effective_area
    rho_c: 0
    root_fck: sqrt(fck / 1[MPa])
    rho0: root_fck / 1000
    light: 11 + 1.5 * root_fck * rho0 / rho + 3.2 * root_fck * max(rho0 / rho - 1, 0) ** 1.5
    heavy: 11 + 1.5 * root_fck * rho0 / (rho - rho_c) + root_fck * sqrt(rho_c / rho0) / 12
  defines: {name: basic_ratio, unit: "-"}
  value: K * (light if rho <= rho0 else heavy)
  examples:
    - {given: {system: simply_supported, fck: 30 MPa, rho: 0.005}, expect: 20.52}
    - {given: {system: end_span, fck: 30 MPa, rho: 0.015}, expect: 18.20}
    - {given: {system: cantilever, fck: 25 MPa, rho: 0.015, rho_c: 0.005}, expect: 6.067}
    - at: beam
      given:
        {system: simply_supported, fck: 30 MPa, b: 20 cm, flange_thickness: 10 cm, bottom_face.b: 100 cm,
         bottom_face.d: 45 cm, bottom_face.A_required: 6 cm2}
      expect: 30.94

- id: ec2.deflection.span_depth.factor
  clause: 7.4.2(2)
  source: en
  basis: outside
  title: {fr: Correction pour table large et grande portée, en: Correction for a wide flange and a long span}
  for: checked_span
  let:
    F2: 0.8 if midspan.b > 3 * midspan.bw else 1
    long_span: 8.5[m] if system == "flat_slab" else 7[m]
    F3: long_span / l if l > long_span and brittle_finishes else 1
  defines: {name: F2_F3, unit: "-"}
  value: F2 * F3
  examples:
    - {given: {l: 8 m, system: end_span}, expect: 0.875}
    - {given: {l: 10 m, system: flat_slab}, expect: 0.850}
    - {given: {l: 8 m, system: end_span, brittle_finishes: false}, expect: 1.00}
    - {at: beam, given: {l: 5 m, system: end_span, bottom_face.b: 70 cm, b: 20 cm}, expect: 0.80}
    - {at: beam, given: {l: 5 m, system: end_span, bottom_face.b: 62 cm, b: 20 cm}, expect: 0.80}

- id: ec2.deflection.span_depth
  clause: 7.4.2(2)
  source: en
  basis: outside
  force: should
  title: {fr: Élancement dispensant du calcul de flèche, en: Span-to-depth ratio that waives the deflection}
  subject: deflection
  for: beam
  at: deflection
  defines: {name: deflection_waived, boolean: true}
  let:
    F1: 500[MPa] * midspan.A / (fyk * midspan.A_required)
  check: l / midspan.d <= basic_ratio * F1 * F2_F3
  otherwise:
    fr: La flèche doit être calculée (ec2.deflection.limits).
    en: The deflection must be calculated (ec2.deflection.limits).
  examples:
    - given:
        {l: 6 m, system: end_span, bottom_face.d: 30 cm, basic_ratio: 18, fyk: 500 MPa, bottom_face.A: 6 cm2,
         bottom_face.A_required: 5 cm2, F2_F3: 1}
      expect: {status: pass, limit: 21.6}
    - {given: {l: 6 m, system: end_span, bottom_face.d: 30 cm, basic_ratio: 18, F1: 1, F2_F3: 1}, expect: fail}

# The ratio is that of the steel provided, which gives the lower limit. The recommended table is too generous below
# C30/37 or above 1.5 %, where the formula takes over.
- id: ec2.slab.span_depth
  clause: 7.4.2(2)
  source: "adets-ec2, ch. 2, 2.1,1.1 et 2.1,3.1"
  force: should
  title: {fr: Élancement dispensant du calcul de flèche, en: Span-to-depth ratio that waives the deflection}
  subject: deflection
  for: slab_deflection
  defines: {name: slender_enough, boolean: true}
  let:
    rho: midspan.A / midspan.effective_area
    tabulated: span_depths(system, clamp(rho, 0.005, 0.015)).ratio
    basic: basic_ratio if fck < 30[MPa] or rho > 0.015 else tabulated
  check: l / midspan.d <= F2_F3 * basic
  otherwise:
    fr: La flèche doit être calculée (ec2.deflection.limits).
    en: The deflection must be calculated (ec2.deflection.limits).
  misprint:
    fr: >-
      L'exemple du guide accepte l/d = 35,5 pour une limite de 35. La règle n'arrondit pas : la flèche est alors à
      calculer.
    en: >-
      The handbook's example accepts l/d = 35.5 against a limit of 35. The rule does not round: the deflection is then
      due.
  examples:
    - given: {l: 4 m, span_x.d: 169 mm, span_x.A: 4.46 cm2/m, system: end_span, fck: 30 MPa}
      expect: {status: pass, limit: 26.0}
    - given: {l: 6 m, span_x.d: 169 mm, span_x.A: 4.46 cm2/m, system: end_span, fck: 25 MPa, basic_ratio: 30}
      expect: {status: fail, limit: 30.0}
    - given: {l: 3.5 m, span_x.d: 20 cm, span_x.A: 32 cm2/m, system: end_span, fck: 30 MPa, basic_ratio: 17.9}
      expect: {status: pass, limit: 17.9, tabulated: 18.0}
    - at: flat_slab
      given: {lx: 5 m, ly: 6 m, span_y.d: 20 cm, span_y.A: 20 cm2/m, fck: 30 MPa}
      expect: {status: fail, value: 30.0, limit: 20.5}

- id: ec2.slab.span_depth_steel_stress
  clause: 7.4.2(2)
  source: "adets-ec2, ch. 2, 2.1,5.7 d)"
  force: should
  title: {fr: Contrainte de l'acier supposée par les élancements, en: Steel stress that the span-to-depth ratios assume}
  subject: deflection
  for: slab_deflection
  defines: {name: lightly_stressed, boolean: true}
  check: M_def / midspan.Ws <= 310[MPa]
  unit: MPa
  otherwise:
    fr: La flèche doit être calculée (ec2.deflection.limits).
    en: The deflection must be calculated (ec2.deflection.limits).
  examples:
    - {given: {M_def: 19.88 kN.m/m, span_x.d: 169 mm, span_x.A: 4.46 cm2/m}, expect: {status: pass, value: 287.2 MPa}}
    - {given: {M_def: 23.29 kN.m/m, span_x.d: 169 mm, span_x.A: 4.46 cm2/m}, expect: {status: fail, value: 336 MPa}}

- id: ec2.slab.span_depth.waiver
  clause: 7.4.2(2)
  source: "adets-ec2, ch. 2, 2.1,1.1"
  title: {fr: Le calcul de flèche de la dalle est dispensé, en: The deflection of the slab is waived}
  for: slab_deflection
  defines: {name: deflection_waived, boolean: true}
  value: slender_enough and lightly_stressed
  examples:
    - {given: {slender_enough: true, lightly_stressed: false}, expect: false}

# The web alone is counted. The span moment is taken as that of a uniform load on a simple span, which overstates the
# sag of a continuous one; a cantilever's support does not rotate.
- id: ec2.deflection.calculated
  clause: 7.4.3(3) à (7)
  source: en
  basis: outside
  force: should
  title: {fr: Flèche quasi permanente, en: Quasi-permanent deflection}
  for: checked_span
  let:
    width: midspan.bw
    d: midspan.d
    A: midspan.A
    E: Ecm / (1 + creep)
    ae: Es / E
    y1: (width * h**2 / 2 + ae * A * d) / (width * h + ae * A)
    I1: width * h**3 / 12 + width * h * (y1 - h / 2) ** 2 + ae * A * (d - y1) ** 2
    y2: ae * A / width * (sqrt(1 + 2 * width * d / (ae * A)) - 1)
    I2: width * y2**3 / 3 + ae * A * (d - y2) ** 2
    Mcr: fctm * I1 / (h - y1)
    M_peak: max(M_def, midspan.Mser)
    zeta: 0 if M_peak <= Mcr else 1 - 0.5 * (Mcr / M_peak) ** 2
    from_load: M_def / E * (zeta / I2 + (1 - zeta) / I1)
    from_shrinkage: shrinkage * ae * A * (zeta * (d - y2) / I2 + (1 - zeta) * (d - y1) / I1)
  defines: {name: f, unit: mm}
  value: >-
    l**2 * (from_load / 4 + from_shrinkage / 2 if system == "cantilever" else 5/48 * from_load + from_shrinkage / 8)
  examples:
    - given:
        {l: 5 m, system: simply_supported, h: 20 cm, d: 17 cm, A: 5 cm2/m, Ecm: 30 GPa, fctm: 2.5 MPa, creep: 2,
         shrinkage: 0.0004, M_def: 10 kN.m/m, M_peak: 10 kN.m/m}
      expect: {value: 4.82 mm, zeta: 0}
    - given:
        {l: 2 m, system: cantilever, h: 20 cm, d: 17 cm, A: 5 cm2/m, Ecm: 30 GPa, fctm: 2.5 MPa, creep: 2,
         shrinkage: 0.0004, M_def: 25 kN.m/m, M_peak: 25 kN.m/m}
      expect: {value: 14.75 mm, zeta: 0.728}
    - given:
        {l: 5 m, system: simply_supported, h: 20 cm, d: 17 cm, A: 5 cm2/m, Ecm: 30 GPa, fctm: 2.5 MPa, creep: 2,
         shrinkage: 0.0004, M_def: 15 kN.m/m, span_x.Mser: 25 kN.m/m}
      expect: 23.045 mm

- id: ec2.deflection.limits
  clause: 7.4.1(4)
  source: en
  basis: outside
  title: {fr: Flèche totale, en: Total deflection}
  subject: deflection
  for: checked_span
  applies: given(sag) or given(precamber) or not deflection_waived
  let:
    camber: precamber if given(precamber) else 0[mm]
  check: (sag if given(sag) else f) - camber <= l / 250 and camber <= l / 250
  unit: mm
  otherwise: {fr: Augmenter la hauteur ou la section d'acier., en: Add depth or steel.}
  examples:
    - {given: {l: 5 m, sag: 20 mm}, expect: {status: pass, limit: 20 mm}}
    - {given: {l: 5 m, deflection_waived: false, f: 21 mm}, expect: fail}
    - {given: {l: 5 m, sag: 30 mm, precamber: 21 mm}, expect: fail}
    - {given: {l: 5 m, sag: 30 mm, precamber: 20 mm}, expect: pass}

# What has occurred before partitions are built is taken at its least: uncracked, with no creep.
- id: ec2.deflection.limits.after_construction
  clause: 7.4.1(5)
  source: en
  basis: outside
  title: {fr: Flèche postérieure à la construction, en: Deflection after construction}
  subject: deflection
  for: checked_span
  applies: brittle_finishes and (given(sag) or given(sag_after) or not deflection_waived)
  let:
    f_early: {value: "M_early * l**2 / (16 * Ecm * midspan.bw * h**3 / 12) if M_early > 0 else 0[mm]", unit: mm}
  check: (sag_after if given(sag_after) else (sag if given(sag) else f) - f_early) <= l / 500
  unit: mm
  otherwise:
    fr: Augmenter la hauteur ou la section d'acier, ou donner sag_after.
    en: Add depth or steel, or give sag_after.
  examples:
    - {given: {l: 5 m, sag_after: 10 mm}, expect: {status: pass, limit: 10 mm}}
    - {given: {l: 4 m, sag: 9 mm, M_early: 10 kN.m/m, Ecm: 30 GPa, h: 20 cm}, expect: {status: fail, value: 8.50 mm}}
