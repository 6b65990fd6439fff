# The ULS of a metre of wall. The texts on liquids leave it to BAEL.

- id: tanks.strength.moment_about_steel
  document: &bael BAEL 91
  clause: A.4.3
  source: mechanics
  basis: recalled
  title: {fr: Moment ultime rapporté aux aciers tendus, en: Ultimate moment about the tension steel}
  for: liquid_ultimate
  defines: {name: Mu_A, unit: kN.m/m}
  value: Mu - Nu * (a_pull if Nu > 0 else a)
  examples:
    - {given: {Mu_face: 30 kN.m/m, Nu: 100 kN/m, a: 8 cm, is_ring: false}, expect: 22.0 kN.m/m}
    - {given: {Mu_face: 30 kN.m/m, Nu: 100 kN/m, a: 8 cm, a_pull: 5 cm}, expect: 25.0 kN.m/m}
    - at: tank.cases.inside
      given: {Mu: 30 kN.m/m, positive_face: inner, M_thermal: 4 kN.m/m, Nu: 100 kN/m, a: 8 cm, is_ring: false}
      expect: 26.0 kN.m/m

- id: tanks.strength.steel_for_bending
  document: *bael
  clause: A.4.3
  source: mechanics
  basis: recalled
  title: {fr: Aciers que l'effort normal laisse à la flexion, en: Steel that the axial force leaves for bending}
  for: liquid_ultimate
  defines: {name: A_bending, unit: cm2/m}
  value: max(A - Nu / fsu, 0)
  examples:
    - {given: {A: 10 cm2/m, Nu: 100 kN/m, fe: 500 MPa}, expect: 7.70 cm2/m}
    - {given: {A: 10 cm2/m, Nu: -100 kN/m, fe: 500 MPa}, expect: 12.30 cm2/m}

- id: tanks.strength.moderate_compression
  document: *bael
  clause: A.4.3,3
  source: mechanics
  basis: recalled
  title: {fr: Compression laissant l'acier atteindre sa limite d'élasticité, en: Compression that lets the steel yield}
  subject: bending
  for: liquid_ultimate
  applies: Nu < 0 and Mu >= 0
  scope: abs(Nu) <= 0.8 * alpha_l * b * d * fbu
  unit: kN/m
  otherwise: {fr: Justifier la paroi comme une pièce comprimée., en: Check the wall as a member in compression.}
  examples:
    - {given: {Nu: -1390 kN/m, d: 20 cm, fc28: 25 MPa, fe: 500 MPa}, expect: {status: pass, limit: 1398 kN/m}}
    - {given: {Mu: 1 kN.m/m, Nu: -1410 kN/m, d: 20 cm, fc28: 25 MPa, fe: 500 MPa}, expect: out_of_scope}
    - {given: {Mu_face: -1 kN.m/m, Nu: -1410 kN/m}, expect: not_applicable}
    - at: inside.uls_pressed
      given: &raft
        {part: raft, system: coated, water: water_table, underside: 0 m, EB: 0 m, EH: 1 m, highest_water: 2 m,
         analysed_level: 2 m, h: 30 cm, cover: 3 cm, fc28: 25 MPa, fe: 500 MPa, inner: HA10 e=15cm, outer: HA20 e=15cm,
         direction: x, positive_face: inner, M_w: 40 kN.m/m, M_G: 5 kN.m/m, V_w: 40 kN/m, V_G: 10 kN/m,
         tension_G: -300 kN/m, tension_Q: -100 kN/m}
      expect: {status: pass, value: 555.0 kN/m}
    - {at: inside.flood_pressed, given: *raft, expect: {status: pass, value: 377.0 kN/m}}

- id: tanks.strength.bending
  document: *bael
  clause: A.4.3
  source: "adets-2005, ch. 2, 5.1,1"
  basis: recalled
  title: {fr: Résistance en flexion composée, en: Strength in bending with axial force}
  subject: bending
  for: liquid_ultimate
  applies: Mu_A > 0 and (Mu >= 0 or Nu > 0)
  check: Mu_A <= bending.Mr
  otherwise: &more_steel {fr: Augmenter la section d'acier ou l'épaisseur., en: Add steel or thickness.}
  examples:
    - given: {Mu_A: 43 kN.m/m, Nu: 100 kN/m, A: 8.08626 cm2/m, d: 18 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 43.05 kN.m/m}
    - {given: {Mu_A: 43.1 kN.m/m, Nu: 100 kN/m, A: 8.08626 cm2/m, d: 18 cm, fc28: 25 MPa, fe: 500 MPa}, expect: fail}
    - {given: {Mu_face: -1 kN.m/m, Nu: -100 kN/m}, expect: not_applicable}

- id: tanks.strength.tension
  document: *bael
  clause: A.4.3
  source: mechanics
  basis: recalled
  title: {fr: Résistance d'une section entièrement tendue, en: Strength of a section wholly in tension}
  subject: bending
  for: liquid_ultimate
  applies: Nu > 0 and Mu_A <= 0
  check: A >= (Nu + Mu_A / (a + a_far) if two_layers else Nu) / fsu
  unit: cm2/m
  otherwise: *more_steel
  examples:
    - given: {A: 3.5 cm2/m, Nu: 200 kN/m, Mu_A: -8 kN.m/m, a: 8 cm, a_far: 8 cm, two_layers: true, fe: 500 MPa}
      expect: {status: pass, limit: 3.45 cm2/m}
    - {given: {A: 4.5 cm2/m, Nu: 200 kN/m, two_layers: false, fe: 500 MPa}, expect: {status: fail, limit: 4.60 cm2/m}}

- id: tanks.strength.shear
  document: *bael
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: liquid_shear
  check: Vu <= 0.07 * b * d * fc28 / gamma_b
  otherwise:
    fr: Épaissir la paroi, ou justifier à part des armatures d'âme.
    en: Thicken the wall, or design links separately.
  examples:
    - {given: {Vu: 210 kN/m, d: 18 cm, fc28: 25 MPa}, expect: {status: pass, limit: 210.0 kN/m}}
    - {given: {Vu: 211 kN/m, d: 18 cm, fc28: 25 MPa}, expect: fail}
    - {at: shear_uls, given: *raft, expect: {status: pass, value: 43.5 kN/m, limit: 309.2 kN/m}}
    - {at: shear_flood, given: *raft, expect: {status: pass, value: 50.0 kN/m, limit: 403.3 kN/m}}
    - at: tank.cases
      given:
        {h: 30 cm, cover: 3 cm, fc28: 25 MPa, direction: x, Vu: 50 kN/m, inner: HA10 e=15cm, outer: HA20 e=15cm,
         positive_face: inner, Mser: 10 kN.m/m}
      expect: {status: pass, limit: 309.2 kN/m}
    - at: tank.cases
      given:
        {h: 30 cm, cover: 3 cm, fc28: 25 MPa, direction: x, Vu: 50 kN/m, inner: HA10 e=15cm, outer: HA20 e=15cm,
         Mser: 0 kN.m/m}
      expect: {status: pass, limit: 303.3 kN/m}
    - at: tank.cases
      given:
        {h: 30 cm, cover: 3 cm, fc28: 25 MPa, direction: x, Vu: 50 kN/m, inner: HA20 e=15cm, outer: HA10 e=15cm,
         positive_face: inner, Mser: -10 kN.m/m}
      expect: {status: pass, limit: 309.2 kN/m}
    - at: full_x
      given: {part: wall, shape: rectangular, p: 30 kN/m2, length: 4 m, d: 18 cm, fc28: 25 MPa}
      expect: {status: pass, value: 90.0 kN/m}

- id: tanks.strength.shear.joint
  document: *bael
  clause: A.5.3,12
  source: mechanics
  basis: recalled
  title: {fr: Couture d'une reprise de bétonnage, en: Steel across a construction joint}
  subject: shear
  for: liquid_shear
  assumes:
    fr: La section peut être une reprise de bétonnage rugueuse, que les aciers des deux faces traversent, ancrés.
    en: The section may be a rough construction joint, which the steel of both faces crosses, anchored.
  let:
    A_total: way.A
  check: A_total >= (Vu + max(Nu, 0)) / fsu
  unit: cm2/m
  otherwise: {fr: Ajouter des aciers en travers de la reprise., en: Add steel across the joint.}
  examples:
    - {given: {A_total: 5 cm2/m, Vu: 150 kN/m, Nu: 50 kN/m, fe: 500 MPa}, expect: {status: pass, limit: 4.60 cm2/m}}
    - {given: {A_total: 3.4 cm2/m, Vu: 150 kN/m, Nu: -50 kN/m, fe: 500 MPa}, expect: {status: fail, limit: 3.45 cm2/m}}

- id: tanks.strength.bael_spacing
  document: *bael
  clause: A.8.2,42
  source: "adets-2005, ch. 2, 2.1,1,2 c"
  basis: recalled
  unconfirmed: true
  title: {fr: Espacement des armatures d'une dalle, en: Spacing of the bars of a slab}
  subject: spacing
  for: liquid_bed
  applies: has_bael_spacing and has_steel
  check: spacing <= (min(3 * h, 33[cm]) if is_main else min(4 * h, 45[cm]))
  unit: cm
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {given: {spacing: 30 cm, h: 10 cm, is_main: true}, expect: {status: pass, limit: 30.0 cm}}
    - {given: {spacing: 34 cm, h: 20 cm, is_main: true}, expect: {status: fail, limit: 33.0 cm}}
    - {given: {spacing: 41 cm, h: 10 cm, is_main: false}, expect: {status: fail, limit: 40.0 cm}}
    - {given: {spacing: 45 cm, h: 20 cm, is_main: false}, expect: {status: pass, limit: 45.0 cm}}

- id: tanks.strength.bael_diameter
  document: *bael
  clause: A.7.2,1
  source: mechanics
  basis: recalled
  title: {fr: Diamètre maximal des armatures d'une dalle, en: Maximum bar diameter in a slab}
  subject: detailing
  for: liquid_bed
  applies: has_bael_bars and has_steel
  check: phi <= h / 10
  unit: mm
  otherwise: {fr: Prendre des barres plus fines., en: Use thinner bars.}
  examples:
    - {given: {phi: 16 mm, h: 16 cm}, expect: {status: pass, limit: 16.0 mm}}
    - {given: {phi: 16 mm, h: 15.5 cm}, expect: fail}
