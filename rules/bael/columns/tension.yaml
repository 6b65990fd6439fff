# A member in centred tension. Its concrete carries nothing.

- id: bael.tie.uls_steel
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Armatures du tirant à l'ELU, en: Steel of the tension member at the ULS}
  subject: bending
  for: tension_member
  check: bars.A >= Nu / fsu
  otherwise: &add_steel {fr: Augmenter les armatures longitudinales., en: Add longitudinal steel.}
  examples:
    - {given: {bars: 4HA12, Nu: 196 kN, fe: 500 MPa}, expect: {status: pass, limit: 4.508 cm2}}
    - {given: {bars: 4HA12, Nu: 197 kN, fe: 500 MPa}, expect: fail}

- id: bael.tie.sls_steel.below_ultimate
  clause: A.3.3
  source: public
  basis: recalled
  title: {fr: Effort de service au plus égal à l'effort ultime, en: A service force no larger than the ultimate one}
  subject: analysis
  for: tension_member
  applies: situation == "fundamental"
  scope: Nser <= Nu
  examples:
    - {given: {Nu: 100 kN, Nser: 100 kN}, expect: pass}
    - {given: {Nu: 100 kN, Nser: 101 kN}, expect: out_of_scope}

- id: bael.tie.sls_steel
  clause: A.4.5,33 et A.4.5,34
  source: public
  basis: outside
  title:
    fr: Armatures du tirant à l'ELS
    en: Steel of the tension member at the SLS
  subject: stresses
  for: tension_member
  applies: cracking != "not_detrimental"
  check: bars.A >= Nser / main_bars.sigma_s_lim
  otherwise: *add_steel
  examples:
    - edition: "1999"
      given: {bars: 4HA12, cracking: FP, fc28: 25 MPa, fe: 500 MPa, Nser: 113 kN}
      expect: {status: pass, limit: 4.520 cm2}
    - {edition: "1999", given: {bars: 4HA12, cracking: FP, fc28: 25 MPa, fe: 500 MPa, Nser: 114 kN}, expect: fail}
    - edition: "1991"
      given: {bars: 4HA12, cracking: FP, fc28: 25 MPa, fe: 500 MPa, Nser: 91 kN}
      expect: {status: pass, limit: 4.513 cm2}
    - {edition: "1991", given: {bars: 4HA12, cracking: FP, fc28: 25 MPa, fe: 500 MPa, Nser: 92 kN}, expect: fail}

# A larger concrete section needs more steel.
- id: bael.tie.non_fragility
  clause: A.4.2,1
  source: public
  basis: outside
  title: {fr: Non-fragilité du tirant, en: Non-brittleness of the tension member}
  subject: minimum_steel
  for: tension_member
  check: bars.A >= b * h * ft28 / fe
  otherwise: {fr: Augmenter les aciers ou réduire la section de béton., en: Add steel or reduce the concrete section.}
  examples:
    - {given: {bars: 4HA12, b: 30 cm, h: 35 cm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: pass, limit: 4.410 cm2}}
    - {given: {bars: 4HA12, b: 30 cm, h: 36 cm, fc28: 25 MPa, fe: 500 MPa}, expect: fail}

# The limit is that of a beam's bars: 4 φ under detrimental cracking and 3 φ under very detrimental cracking.
- id: bael.beam.large_bar_spacing.tension_member
  clause: A.4.5,33 et A.4.5,34
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Entraxe des grosses barres tendues, en: Spacing of large tension bars}
  subject: cracking
  for: tension_member
  applies: cracking != "not_detrimental" and bars.phi > 20[mm] and bars.number > 1
  let:
    e_mean: {value: 2 * (b + h - 4 * d1) / bars.number, unit: cm}
    e_long: {value: "(max(b, h) - 2 * d1) / max(floor(bars.number / 2) - 1, 1)", unit: cm}
  assumes:
    fr: Les barres sont réparties au mieux sur le pourtour, une dans chaque angle.
    en: The bars are spread round the section as evenly as they can be, with one in each corner.
  check: max(e_mean, e_long) <= (4 if cracking == "detrimental" else 3) * bars.phi
  unit: cm
  otherwise: {fr: Prendre des barres plus fines et plus nombreuses., en: "Use more, thinner bars."}
  examples:
    - {given: {cracking: FP, b: 20 cm, h: 20 cm, d1: 5 cm, bars: 4HA25}, expect: {status: pass, limit: 10.0 cm}}
    - given: {cracking: FTP, b: 20 cm, h: 20 cm, d1: 5 cm, bars: 4HA25}
      expect: {status: fail, value: 10.0 cm, limit: 7.5 cm}
    - {given: {cracking: FP, b: 15 cm, h: 22 cm, d1: 5 cm, bars: 4HA25}, expect: {status: fail, value: 12.0 cm}}
    - given: {cracking: FP, b: 30 cm, h: 30 cm, d1: 5 cm, bars: 8HA22}
      expect: {status: fail, value: 10.0 cm, e_long: 6.67 cm}
    - {given: {cracking: FP, b: 10 cm, h: 20 cm, d1: 5 cm, bars: 2HA25}, expect: {status: pass, e_long: 10.0 cm}}
    - {given: {cracking: FTP, bars: 4HA20}, expect: not_applicable}
