# Crack control. A waiver that is not met is a warning, and the next step is then due: the tables, then the crack width.

- id: ec2.crack.wmax
  clause: 7.3.1(5), tableau 7.1N
  source: en
  basis: outside
  force: should
  title: {fr: Ouverture limite des fissures, en: Crack width limit}
  table: {name: crack_limits, file: crack_limits.csv, axes: {name: key}, categories: {name: exposure_class}}
  examples:
    - {given: {name: XC1}, expect: 0.4 mm}
    - {given: {name: XC3}, expect: 0.3 mm}

- id: ec2.crack.wmax.governing
  clause: 7.3.1(5)
  source: en
  basis: outside
  title: {fr: Ouverture limite retenue, en: Crack width limit that governs}
  for: surroundings
  within: [ec2.cover.exposure_class.accompanying]
  let:
    by_class: min(crack_limits(exposure.name).w_max for exposure in exposure_class if exposure.sets_cover)
  defines: {name: w_max, unit: mm}
  value: min(by_class, crack_width_limit) if given(crack_width_limit) else by_class
  examples:
    - {given: {exposure_class: XC1 + XC4 + XF1}, expect: 0.3 mm}
    - {given: {exposure_class: XC1, crack_width_limit: 0.15 mm}, expect: 0.15 mm}

- id: ec2.slab.crack_calculation_waiver.granted
  clause: 7.3.1(5)
  source: en
  basis: outside
  title: {fr: Dispense nationale du calcul de fissuration, en: National waiver of the crack calculation}
  for: spanning_member
  defines: {name: national_crack_waiver, boolean: true}
  value: false
  examples:
    - {expect: false}

- id: ec2.crack.thin_slab_waiver
  clause: 7.3.3(1)
  source: en
  basis: outside
  force: should
  title: {fr: Dispense des dalles minces, en: Waiver for thin slabs}
  subject: cracking
  for: [panel, flat_slab]
  applies: not given(crack_width_limit) and (thin_slab or not national_crack_waiver)
  defines: {name: thin_slab, boolean: true}
  check: h <= 200[mm]
  otherwise:
    fr: La fissuration doit être justifiée (ec2.crack.without_calculation).
    en: Cracking must be checked (ec2.crack.without_calculation).
  examples:
    - {given: {h: 20 cm}, expect: pass}
    - {given: {h: 21 cm, national_crack_waiver: false}, expect: fail}

- id: ec2.crack.thin_slab_waiver.control_due
  clause: 7.3.1 et 7.3.3(1)
  source: en
  basis: outside
  title: {fr: La fissuration de la dalle doit être justifiée, en: Cracking of the slab must be checked}
  for: strip
  defines: {name: crack_control_due, boolean: true}
  value: (restraint_cracking and has_steel) or (is_bent and (given(crack_width_limit) or not (thin_slab or national_crack_waiver)))
  examples:
    - {given: {is_bent: true, h: 20 cm}, expect: false}
    - {given: {is_bent: true, h: 20 cm, crack_width_limit: 0.2 mm}, expect: true}

- id: ec2.crack.thin_slab_waiver.beam_control_due
  clause: "7.3.1"
  source: en
  basis: outside
  title: {fr: La fissuration de la poutre doit être justifiée, en: Cracking of the beam must be checked}
  for: beam_face
  defines: {name: crack_control_due, boolean: true}
  value: (restraint_cracking and has_steel) or (is_bent and (given(crack_width_limit) or not national_crack_waiver))
  examples:
    - {given: {is_bent: true, national_crack_waiver: false}, expect: true}

- id: ec2.crack.min_steel.size_factor
  clause: 7.3.2(2)
  source: en
  basis: outside
  title: {fr: Coefficient k des contraintes auto-équilibrées, en: Factor k for self-equilibrating stresses}
  for: [strip, beam_face]
  defines: {name: k_size, unit: "-"}
  value: 1 - 0.35 * (clamp(h, 300[mm], 800[mm]) - 300[mm]) / 500[mm]
  examples:
    - {given: {h: 20 cm}, expect: 1.00}
    - {given: {h: 55 cm}, expect: 0.825}
    - {given: {h: 90 cm}, expect: 0.650}

# `sigma_n` is the mean axial stress, compression positive: none in these elements.
- id: ec2.crack.min_steel.distribution_factor
  clause: 7.3.2(2)
  source: en
  basis: outside
  title: {fr: Coefficient kc de répartition des contraintes, en: Factor kc for the distribution of stresses}
  for: [strip, beam_face]
  let:
    sigma_n: 0[MPa]
    h_star: min(h, 1[m])
    k1: 1.5 if sigma_n >= 0 else 2 * h_star / (3 * h)
  defines: {name: kc, unit: "-"}
  value: clamp(0.4 * (1 - sigma_n / (k1 * h / h_star * fctm)), 0, 1)
  examples:
    - {given: {h: 50 cm, fctm: 3 MPa}, expect: 0.40}
    - {given: {h: 200 cm, fctm: 3 MPa, sigma_n: 4.5 MPa}, expect: 0.20}
    - {given: {h: 50 cm, fctm: 3 MPa, sigma_n: -1 MPa}, expect: 0.60}
    - {given: {h: 50 cm, fctm: 3 MPa, sigma_n: -4 MPa}, expect: 1.00}

# A flange in tension takes kc = 0.9, its largest value.
- id: ec2.crack.min_steel
  clause: 7.3.2(2)
  source: en
  basis: outside
  title: {fr: Armatures minimales de fissuration, en: Minimum steel for crack control}
  subject: minimum_steel
  for: [strip, beam_face]
  applies: crack_control_due
  check: A >= k_size * fctm * (kc * bw * tension_depth + 0.9 * tension_flange) / fyk
  otherwise: {fr: Augmenter la section d'acier tendu., en: Add tension steel.}
  examples:
    - {given: {A: 3.7 cm2/m, h: 30 cm, fctm: 3 MPa, fyk: 500 MPa}, expect: {status: pass, limit: 3.60 cm2/m}}
    - given: {A: 3.7 cm2/m, h: 30 cm, fctm: 3 MPa, fyk: 500 MPa, tension_flange: 100 cm2/m}
      expect: {status: fail, limit: 4.14 cm2/m}

- id: ec2.crack.max_bar_diameter
  clause: 7.3.3(2), tableau 7.2N
  source: en
  basis: outside
  force: should
  title: {fr: Diamètre maximal selon la contrainte, en: Maximum diameter by stress}
  table: {name: crack_diameters, file: crack_diameters.csv, axes: {w_max: down, sigma_s: linear}}
  examples:
    - {given: {w_max: 0.3 mm, sigma_s: 220 MPa}, expect: 20.5 mm}
    - {given: {w_max: 0.2 mm, sigma_s: 420 MPa}, expect: out_of_scope}

- id: ec2.crack.max_bar_spacing
  clause: 7.3.3(2), tableau 7.3N
  source: en
  basis: outside
  force: should
  title: {fr: Espacement maximal selon la contrainte, en: Maximum spacing by stress}
  table: {name: crack_spacings, file: crack_spacings.csv, axes: {w_max: down, sigma_s: linear}}
  examples:
    - {given: {w_max: 0.4 mm, sigma_s: 260 MPa}, expect: 225 mm}

# Under restraint, the stress just after cracking. The restraint is taken as axial, which is the worst case.
- id: ec2.crack.width.steel_stress
  clause: 7.3.3(2) et 7.3.4(2)
  source: en
  basis: outside
  title: {fr: "Traction de l'acier, combinaison quasi permanente", en: "Steel tension, quasi-permanent combination"}
  for: [strip, beam_face]
  defines: {name: sigma_qp, unit: MPa}
  value: max(Mqp / Ws, k_size * fctm * bw * h / (2 * A)) if restraint_cracking else Mqp / Ws
  examples:
    - {given: {Mqp: 22 kN.m/m, A: 3.8 cm2/m, d: 165 mm}, expect: 380.1 MPa}
    - {given: {restraint_cracking: true, Mqp: 0 kN.m/m, A: 10 cm2/m, d: 165 mm, h: 20 cm, fctm: 2.6 MPa}, expect: 260.0 MPa}

# Beyond the last stress of its table, a route allows nothing.
- id: ec2.crack.without_calculation
  clause: 7.3.3(2)
  source: en
  basis: outside
  force: should
  title: {fr: Maîtrise de la fissuration sans calcul direct, en: Crack control with no direct calculation}
  subject: cracking
  for: [strip, beam_face]
  applies: crack_control_due
  defines: {name: within_crack_tables, boolean: true}
  let:
    stress: max(sigma_qp, 160[MPa])
    tight: w_max < 0.3[mm]
    phi_table: 0[mm] if stress > (400[MPa] if tight else 450[MPa]) else crack_diameters(w_max, stress).phi
    phi_max: phi_table * fctm / 2.9[MPa] * kc * (h / 2) / (2 * (h - d))
    spacing_max: 0[mm] if stress > (280[MPa] if tight else 360[MPa]) else crack_spacings(w_max, stress).spacing
  check: w_max >= 0.2[mm] and (phi <= phi_max or (not restraint_cracking and spacing <= spacing_max))
  otherwise:
    fr: L'ouverture des fissures doit être calculée (ec2.crack.width).
    en: The crack width must be calculated (ec2.crack.width).
  examples:
    - given: {sigma_qp: 240 MPa, w_max: 0.3 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 16 mm}
      expect: {status: pass, phi_max: 16.0 mm, spacing_max: 200 mm}
    - given: {sigma_qp: 240 MPa, w_max: 0.3 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 20 mm, spacing: 20 cm}
      expect: pass
    - given:
        {sigma_qp: 240 MPa, w_max: 0.3 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 20 mm, spacing: 20 cm,
         restraint_cracking: true}
      expect: fail
    - given: {sigma_qp: 410 MPa, w_max: 0.2 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 6 mm, spacing: 5 cm}
      expect: fail
    - given: {sigma_qp: 150 MPa, w_max: 0.2 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 25 mm}
      expect: {status: pass, phi_max: 25.0 mm}
    - given: {sigma_qp: 300 MPa, w_max: 0.2 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 8 mm, spacing: 5 cm}
      expect: {status: fail, phi_max: 7.00 mm, spacing_max: 0 mm}
    - given: {sigma_qp: 320 MPa, w_max: 0.3 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 12 mm, spacing: 10 cm}
      expect: pass
    - given: {sigma_qp: 370 MPa, w_max: 0.3 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 8 mm, spacing: 5 cm}
      expect: fail
    - given: {sigma_qp: 460 MPa, w_max: 0.4 mm, fctm: 2.9 MPa, h: 30 cm, d: 27 cm, phi: 6 mm, spacing: 5 cm}
      expect: fail

- id: ec2.crack.spacing.effective_ratio
  clause: 7.3.2(3) et 7.3.4(2)
  source: en
  basis: outside
  title: {fr: Pourcentage d'acier de la zone tendue effective, en: Steel ratio of the effective tension area}
  for: [strip, beam_face]
  let:
    hc_ef: {value: "min(2.5 * (h - d), (h - alpha_1 * d) / 3, h / 2)", unit: mm}
  defines: {name: rho_p_eff, unit: "-"}
  value: A / (bw * hc_ef)
  examples:
    - {given: {A: 10 cm2/m, h: 50 cm, d: 46 cm, alpha_1: 0.25}, expect: 0.0100}
    - {given: {A: 10 cm2/m, h: 20 cm, d: 16 cm, alpha_1: 0.3125}, expect: 0.0200}

# Ribbed bars in bending: k1 = 0.8 and k2 = 0.5. The largest diameter stands for mixed sizes, which is the safe side.
- id: ec2.crack.spacing
  clause: 7.3.4(3)
  source: en
  basis: outside
  title: {fr: Espacement maximal des fissures, en: Maximum crack spacing}
  for: [strip, beam_face]
  let:
    k3: 3.4
    close: k3 * c + 0.8 * 0.5 * 0.425 * phi / rho_p_eff
    wide: 1.3 * (h - alpha_1 * d)
  defines: {name: sr_max, unit: mm}
  value: close if spacing <= 5 * (c + phi / 2) else wide
  examples:
    - {given: {c: 25 mm, phi: 10 mm, rho_p_eff: 0.01, spacing: 150 mm}, expect: 255 mm}
    - given: {c: 25 mm, phi: 10 mm, rho_p_eff: 0.01, spacing: 151 mm, h: 30 cm, d: 25 cm, alpha_1: 0.2}
      expect: 325 mm

- id: ec2.crack.width
  clause: 7.3.4(1) et (2)
  source: en
  basis: outside
  title: {fr: Ouverture des fissures, en: Crack width}
  subject: cracking
  for: [strip, beam_face]
  applies: crack_control_due and not within_crack_tables
  within: [ec2.crack.width.from_loads]
  let:
    kt: 0.4
    strain: max(sigma_qp - kt * fctm / rho_p_eff * (1 + Es / Ecm * rho_p_eff), 0.6 * sigma_qp) / Es
  check: sr_max * strain <= w_max
  otherwise:
    fr: Augmenter la section d'acier, avec des barres plus fines et plus serrées.
    en: Add steel, in thinner and closer bars.
  examples:
    - given:
        {within_crack_tables: false, sr_max: 250 mm, sigma_qp: 200 MPa, fctm: 3 MPa, Ecm: 32 GPa, rho_p_eff: 0.01,
         w_max: 0.3 mm}
      expect: {status: pass, value: 0.150 mm}
    - given:
        {within_crack_tables: false, sr_max: 250 mm, sigma_qp: 400 MPa, fctm: 3 MPa, Ecm: 32 GPa, rho_p_eff: 0.01,
         w_max: 0.3 mm}
      expect: {status: fail, value: 0.341 mm}

- id: ec2.crack.width.from_loads
  clause: "7.3.4"
  source: en
  basis: outside
  title: {fr: Fissuration due aux charges, en: Cracking from loads}
  subject: cracking
  for: [strip, beam_face]
  applies: crack_control_due and not within_crack_tables
  scope: not restraint_cracking
  otherwise:
    fr: L'ouverture sous déformations gênées n'est pas calculée. Respecter le diamètre du tableau 7.2N.
    en: The width under restraint is not calculated. Keep to the diameter of table 7.2N.
  examples:
    - {given: {crack_control_due: true, within_crack_tables: false}, expect: pass}
    - {given: {crack_control_due: true, within_crack_tables: false, restraint_cracking: true}, expect: out_of_scope}

- id: ec2.crack.skin_steel
  clause: 7.3.3(3)
  source: en
  basis: outside
  title: {fr: Armatures de peau, en: Skin steel}
  subject: cracking
  for: beam
  applies: h >= 1000[mm]
  check: side_steel >= 0.4 * 0.5 * fctm * bw * bottom_face.tension_depth / fyk
  otherwise: {fr: Ajouter des armatures de peau., en: Add skin steel.}
  examples:
    - given: {h: 1 m, b: 40 cm, side_steel: 2.4 cm2, fctm: 3 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 2.40 cm2}
    - {given: {h: 1 m, b: 40 cm, side_steel: 2.3 cm2, fctm: 3 MPa, fyk: 500 MPa}, expect: fail}
    - {given: {h: 95 cm}, expect: not_applicable}
