# The support zones of a beam. The root of a cantilever is one side of an inner support.
# Each check takes the full shear, and the largest of all the cases unless it says otherwise.

- id: bael.beam.strut_length
  clause: A.5.1,313
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Longueur d'appui de la bielle, en: Bearing length of the strut}
  for: beam
  defines: {name: a_strut, unit: cm}
  let:
    a_max: {value: "min(support_width - cover - 2[cm], 0.9 * d_web)", unit: cm}
  value: max(min(strut_length, a_max) if given(strut_length) else a_max, 0)
  examples:
    - {given: {support_width: 25 cm, cover: 3 cm, d_web: 40 cm}, expect: 20.0 cm}
    - {given: {support_width: 50 cm, cover: 3 cm, d_web: 40 cm}, expect: 36.0 cm}
    - {given: {support_width: 25 cm, cover: 3 cm, d_web: 40 cm, strut_length: 12 cm}, expect: 12.0 cm}

- id: bael.beam.support_strut
  clause: A.5.1,313 et A.5.1,32
  source: public
  basis: outside
  title: {fr: Compression de la bielle d'appui, en: Compression of the support strut}
  subject: shear
  for: beam
  check: Vu_max <= 0.8 * fc28 / gamma_b * b0 * a_strut / 2
  otherwise: {fr: Élargir l'appui ou l'âme., en: Widen the support or the web.}
  examples:
    - given: {system: end_span, support_width: 25 cm, a_strut: 20 cm, b: 20 cm, fc28: 25 MPa, Vu: 266 kN}
      expect: {status: pass, limit: 266.7 kN}
    - given: {system: end_span, support_width: 25 cm, a_strut: 20 cm, b: 20 cm, fc28: 25 MPa, Vu: 267 kN}
      expect: fail

- id: bael.beam.end_support_steel.provided
  clause: A.5.1,312
  source: public
  basis: outside
  title: {fr: Aciers inférieurs ancrés sur l'appui, en: Bottom steel anchored on the support}
  for: beam
  defines: {name: A_support, unit: cm2}
  value: max(1 - stopped_share, 0) * bottom_face.A
  examples:
    - {given: {bottom: 4HA16, stopped_share: 0.5}, expect: 4.021 cm2}
    - {given: {bottom: 4HA16}, expect: missing_data}

# An axial tension is anchored there too.
- id: bael.beam.end_support_steel
  clause: A.5.1,312
  source: public
  basis: outside
  title: {fr: Aciers inférieurs sur un appui de rive, en: Bottom steel at an end support}
  subject: anchorage
  for: beam
  applies: system in ("simply_supported", "end_span")
  check: A_support >= (Vu_max + Nt_max) / fsu
  otherwise: &run_on
    fr: Prolonger et ancrer davantage de barres inférieures sur l'appui.
    en: Carry more bottom bars onto the support, and anchor them.
  examples:
    - given: {system: end_span, bottom: 2HA16, stopped_share: 0, fe: 500 MPa, Vu: 174 kN}
      expect: {status: pass, limit: 4.002 cm2}
    - {given: {system: end_span, bottom: 2HA16, stopped_share: 0, fe: 500 MPa, Vu: 174 kN, Nt_max: 1 kN}, expect: fail}
    - given:
        {system: end_span, bottom: 2HA16, stopped_share: 0, fe: 500 MPa, Vu: 150 kN, cases: [{Nu: 40 kN, Nser: 30 kN},
         {Nu: -50 kN, Nser: -35 kN}]}
      expect: {status: fail, limit: 4.600 cm2}

# Each hogging moment goes with the shear of its own case. The shear of any other case goes with the least of them.
- id: bael.beam.inner_support_steel
  clause: A.5.1,321
  source: public
  basis: outside
  title: {fr: Aciers inférieurs sur un appui intermédiaire, en: Bottom steel at an inner support}
  subject: anchorage
  for: beam
  let:
    Ma: {value: min(-case.Mu for case in cases if case.Mu < 0), unit: kN.m}
    F:
      value: >-
        worst(abs(case.Vu) + max(-case.N, 0) - max(-case.Mu, Ma) / (0.9 * top_face.d) for case in cases)
      unit: kN
  applies: system != "simply_supported" and any(case.Mu < 0 for case in cases) and F > 0
  check: A_support >= F / fsu
  otherwise: *run_on
  examples:
    - given:
        {system: end_span, h: 55 cm, top_face.d: 50 cm, bottom: 2HA10, stopped_share: 0, fe: 500 MPa, Vu: 268 kN,
         Mu: -90 kN.m}
      expect: {status: pass, limit: 1.564 cm2}
    - given:
        {system: end_span, h: 55 cm, top_face.d: 50 cm, bottom: 2HA10, stopped_share: 0, fe: 500 MPa, Vu: 269 kN,
         Mu: -90 kN.m}
      expect: fail
    - given:
        {system: end_span, h: 55 cm, top_face.d: 50 cm, bottom: 2HA10, stopped_share: 0, fe: 500 MPa, Vu: 200 kN,
         Mu: -90 kN.m}
      expect: not_applicable
    - given:
        {system: interior_span, h: 55 cm, top_face.d: 50 cm, bottom: 2HA10, stopped_share: 0, fe: 500 MPa,
         cases: [{Mu: 80 kN.m, Vu: 250 kN, Nu: -20 kN, Nser: -15 kN}, {Mu: -90 kN.m, Vu: 0 kN},
         {Mu: -135 kN.m, Vu: 360 kN}]}
      expect: {status: fail, F: 70.0 kN}

- id: bael.beam.inner_support_bearing.reaction
  clause: A.5.1,322
  source: public
  basis: outside
  title: {fr: Réaction ultime d'un appui intermédiaire, en: Ultimate reaction of an inner support}
  for: beam
  assumes:
    fr: La travée voisine n'apporte pas à l'appui plus d'effort tranchant que celle-ci.
    en: The next span brings no more shear to the support than this one.
  defines: {name: Ru, unit: kN}
  value: 2 * Vu_max
  examples:
    - {given: {Vu: -150 kN}, expect: 300 kN}

- id: bael.beam.inner_support_bearing
  clause: A.5.1,322
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Pression sur un appui intermédiaire, en: Bearing stress on an inner support}
  subject: shear
  for: beam
  applies: is_continuous or given(Ru)
  check: Ru / (b0 * support_width) <= 1.3 * fc28 / gamma_b
  unit: MPa
  otherwise: {fr: Élargir l'appui ou l'âme., en: Widen the support or the web.}
  examples:
    - given: {system: end_span, support_width: 25 cm, b: 20 cm, fc28: 25 MPa, Ru: 1083 kN}
      expect: {status: pass, limit: 21.67 MPa}
    - {given: {system: end_span, support_width: 25 cm, b: 20 cm, fc28: 25 MPa, Ru: 1084 kN}, expect: fail}

# The bottom bars at an end support, and the top bars at a continuous or fixed one. The largest bar governs.
- id: bael.beam.bond_stress
  clause: A.6.1,3
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Entraînement des barres tendues, en: Bond of the tension bars under shear}
  subject: anchorage
  for: bael_beam_face
  applies: >-
    has_steel and is_stretched and (sign < 0 or system not in ("interior_span", "flat_slab") and A_support > 0)
  let:
    u: {value: "(pi if n_bundle == 1 else pi + min(n_bundle, 3)) * phi", unit: cm}
    Ai: {value: n_bundle * pi * phi**2 / 4, unit: cm2}
  check: Vu_max / (0.9 * d * u) * Ai / (A if sign < 0 else A_support) <= psi_s * ft28
  unit: MPa
  otherwise: {fr: Prendre des barres plus fines et plus nombreuses., en: "Use more, thinner bars."}
  examples:
    - given:
        {system: end_span, h: 55 cm, d: 50 cm, bottom: 4HA16, stopped_share: 0.5, Vu: 142 kN, fc28: 25 MPa,
         fe: 500 MPa}
      expect: {status: pass, value: 3.139 MPa, limit: 3.150 MPa}
    - at: top_face
      given: {system: end_span, h: 55 cm, d: 50 cm, top: 4HA16, bars_abreast: 2, Vu: 234 kN, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, value: 3.160 MPa}
    - at: top_face
      given:
        {system: interior_span, h: 55 cm, d: 50 cm, top: 6HA16, bars_abreast: 3, Mu: -150 kN.m, Vu: 150 kN,
         fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, value: 1.696 MPa}
