# A beam in simple bending: its flange, its strength and its minimum steel.

- id: bael.beam.effective_flange_near_support
  clause: A.4.1,3
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Débord maximal près d'un appui de rive, en: Largest overhang near an end support}
  for: beam
  defines: {name: b1_support, unit: cm}
  value: 2 * peak_distance / 3
  examples:
    - {given: {flange_thickness: 10 cm, peak_distance: 0.60 m}, expect: 40.0 cm}

- id: bael.beam.effective_flange
  clause: A.4.1,3
  source: public
  basis: outside
  title: {fr: Largeur participante de la table, en: Effective width of the flange}
  for: beam
  defines: {name: beff, unit: cm}
  let:
    b1_max: {value: "min(l / 10, b1_support) if given(peak_distance) else l / 10", unit: cm}
  value: b0 + min(flange_left, b1_max) + min(flange_right, b1_max)
  examples:
    - {given: {span: 5 m, b: 25 cm, flange_thickness: 10 cm, flange_left: 2 m, flange_right: 30 cm}, expect: 105.0 cm}
    - given: {span: 5 m, b: 25 cm, flange_thickness: 10 cm, flange_left: 0 m, flange_right: 2 m, peak_distance: 0.6 m}
      expect: 65.0 cm
    - given: {span: 5 m, b: 25 cm, flange_thickness: 10 cm, flange_left: 0 m, flange_right: 2 m, peak_distance: 0.9 m}
      expect: 75.0 cm

- id: bael.beam.compression_bar_ties
  clause: A.4.1,2
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Maintien des barres comprimées, en: Restraint of the compression bars}
  subject: spacing
  for: bael_beam_face
  applies: compression_steel and has_steel and opposite.is_stretched
  assumes:
    fr: Les barres comptées en compression sont présentes dans la section la plus sollicitée.
    en: The bars that count in compression are present at the most stressed section.
  defines: {name: is_tied, boolean: true}
  check: has_links and st_max <= 15 * phi_min
  unit: cm
  otherwise:
    fr: Resserrer les cadres, ou ne pas compter les aciers comprimés.
    en: Set the links closer, or do not count the compression steel.
  examples:
    - {at: top_face, given: {compression_steel: true, top: 2HA16 + 2HA12, links: HA8 e=18cm}, expect: pass}
    - at: top_face
      given: {compression_steel: true, top: 2HA16 + 2HA12, links: HA8 e=18cm, span_links: HA8 e=19cm}
      expect: {status: fail, limit: 18.0 cm}

- id: bael.beam.compression_bar_ties.counted
  clause: A.4.1,2
  source: public
  basis: recalled
  title: {fr: Aciers comprimés comptés, en: Compression steel counted}
  for: bael_beam_face
  defines: {name: A_comp, unit: cm2}
  let:
    A_face: {value: A_support if sign < 0 else opposite.A, unit: cm2}
  value: A_face if compression_steel and opposite.has_steel and opposite.is_tied else 0[cm2]
  examples:
    - {given: {compression_steel: true, top: 2HA12, links: HA8 e=18cm}, expect: 2.262 cm2}
    - {given: {compression_steel: true, top: 2HA12, links: HA8 e=19cm}, expect: 0 cm2}
    - {given: {top: 2HA12, links: HA8 e=18cm}, expect: 0 cm2}
    - at: top_face
      given: {compression_steel: true, bottom: 4HA12, stopped_share: 0.5, links: HA8 e=18cm}
      expect: 2.262 cm2

- id: bael.beam.bending_uls
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Résistance en flexion à l'ELU, en: Bending strength at the ULS}
  subject: bending
  for: bael_beam_face
  applies: MuA > 0
  check: MuA <= MR
  otherwise: {fr: Augmenter les aciers tendus ou la hauteur., en: Add tension steel or depth.}
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, Mu: 216 kN.m}
      expect: {status: pass, limit: 216.9 kN.m}
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, A: 10 cm2, Mu: 217 kN.m}
      expect: fail
    - at: beam.top_face
      given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, d_comp: 5 cm, Mu: -1 kN.m}
      expect: fail
    - at: beam.top_face
      given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, fc28: 25 MPa, fe: 500 MPa, A: 10 cm2, cases: [{Mu: 150 kN.m},
         {Mu: -200 kN.m}]}
      expect: {status: pass, value: 200.0 kN.m}

- id: bael.beam.compression_steel_share
  clause: B.6.6,1
  source: public
  basis: recalled
  unconfirmed: true
  force: should
  title: {fr: Part du moment laissée aux aciers comprimés, en: Share of the moment left to the compression steel}
  subject: bending
  for: bael_beam_face
  applies: MuA > Ml
  check: MuA - Ml <= 0.4 * MuA
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - {given: {Mu: 500 kN.m, Ml: 300 kN.m}, expect: pass}
    - {given: {Mu: 500 kN.m, Ml: 299 kN.m}, expect: fail}

- id: bael.beam.non_fragility
  clause: A.4.2,1
  source: public
  basis: outside
  title: {fr: Condition de non-fragilité, en: Non-brittleness}
  subject: minimum_steel
  for: bael_beam_face
  applies: not has_flange and (MuA > 0 or M_sls > 0)
  check: A >= 0.23 * b * d * ft28 / fe
  otherwise: &add_steel {fr: Augmenter la section d'acier tendu., en: Add tension steel.}
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, A: 1.6 cm2}
      expect: {status: pass, limit: 1.594 cm2}
    - {given: {b: 30 cm, h: 60 cm, d: 55 cm, fc28: 25 MPa, fe: 500 MPa, A: 1.59 cm2}, expect: fail}
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, fc28: 25 MPa, fe: 500 MPa, A: 1.5 cm2, Mu: 20 kN.m, Mser: 0 kN.m}
      expect: fail
    - given:
        {b: 30 cm, h: 60 cm, d: 55 cm, d_comp: 5 cm, fc28: 25 MPa, fe: 500 MPa, A: 1.5 cm2, Mu: 0 kN.m, Mser: 15 kN.m}
      expect: fail

# Over a support the flange is in tension, and the minimum is well above that of the web alone.
- id: bael.beam.non_fragility_tee
  clause: A.4.2,1
  source: public
  basis: outside
  title: {fr: Condition de non-fragilité d'une section en T, en: Non-brittleness of a T section}
  subject: minimum_steel
  for: bael_beam_face
  applies: has_flange and (MuA > 0 or M_sls > 0)
  let:
    Bf: {value: (beff - b0) * flange_thickness, unit: cm2}
    B: {value: b0 * h + Bf, unit: cm2}
    vt: {value: (b0 * h**2 + Bf * flange_thickness) / (2 * B), unit: cm}
    I: {value: (b0 * h**3 + Bf * flange_thickness**2) / 3 - B * vt**2, unit: cm4}
    v: {value: h - vt if sign > 0 else vt, unit: cm}
  check: A >= I * ft28 / (0.81 * h * v * fe)
  otherwise: *add_steel
  examples:
    - given: {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, A: 2 cm2}
      expect: {status: pass, limit: 1.924 cm2}
    - at: top_face
      given: {b: 30 cm, h: 60 cm, d: 55 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, A: 2.7 cm2}
      expect: {status: fail, limit: 2.775 cm2}
    - given:
        {b: 30 cm, h: 60 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, A: 1.9 cm2, Mu: 20 kN.m,
         Mser: 0 kN.m}
      expect: fail
    - given:
        {b: 30 cm, h: 60 cm, flange_thickness: 10 cm, beff: 80 cm, fc28: 25 MPa, fe: 500 MPa, A: 1.9 cm2, Mu: 0 kN.m,
         Mser: 15 kN.m}
      expect: fail

- id: bael.beam.minimum_steel_ratio
  clause: B.6.4
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Pourcentage minimal d'acier tendu, en: Minimum ratio of tension steel}
  subject: minimum_steel
  for: bael_beam_face
  applies: is_stretched
  check: A >= 0.001 * b0 * h
  otherwise: *add_steel
  examples:
    - {given: {b: 30 cm, h: 60 cm, A: 1.8 cm2}, expect: pass}
    - {given: {b: 30 cm, h: 60 cm, A: 1.79 cm2}, expect: fail}

# The threshold of 1 m is the handbook's suggestion.
- id: bael.beam.skin_steel
  clause: A.8.3
  source: "adets-2005, ch. 7, 2.2"
  title: {fr: Armatures de peau, en: Skin steel}
  subject: minimum_steel
  for: beam
  applies: h > 1[m]
  check: skin_steel >= (5[cm2/m] if cracking == "very_detrimental" else 3[cm2/m])
  otherwise:
    fr: Ajouter des armatures de peau. Dans un bâtiment courant, B.6.6,2 (non encodé) peut justifier une dérogation.
    en: Add skin steel. In an ordinary building, B.6.6,2 (not encoded) may justify a waiver.
  examples:
    - {given: {h: 1.01 m, cracking: FP, skin_steel: 3 cm2/m}, expect: {status: pass, limit: 3.00 cm2/m}}
    - {given: {h: 1.01 m, cracking: FTP, skin_steel: 4.9 cm2/m}, expect: {status: fail, limit: 5.00 cm2/m}}
    - {given: {h: 1 m}, expect: not_applicable}
