# The steel and the shear of a waist. Its strips also take the section, cover, cracking and spacing rules of any slab.

- id: bael.stair.main_steel
  document: ADETS 2005
  clause: ch. 7, 2.3,2 et 2.3,3
  source: "adets-2005, ch. 7, 2.3,2 et 2.3,3"
  basis: reconstructed
  title: {fr: Aciers principaux de la paillasse à l'ELU, en: Main steel of the waist at the ULS}
  subject: bending
  for: stair
  check: midspan.A >= midspan.A_uls
  otherwise: {fr: Augmenter les aciers inférieurs ou épaissir la paillasse., en: Add bottom steel or thicken the waist.}
  examples:
    - given: {bottom: ST 25, midspan.d: 6 cm, Mu: 5.984 kN.m/m, Mser: 4.2 kN.m/m, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 2.45 cm2/m}
    - given: {bottom: ST 25, midspan.d: 6 cm, Mu: 6.3 kN.m/m, Mser: 4.4 kN.m/m, fc28: 25 MPa, fe: 500 MPa}
      expect: fail

- id: bael.stair.top_steel
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  force: should
  unconfirmed: true
  title: {fr: Chapeaux sur les paliers, en: Top steel at the landings}
  subject: detailing
  for: stair
  applies: ends == "partly_fixed"
  check: (support.A if support.has_steel else 0) >= midspan.A_uls / 2
  unit: cm2/m
  otherwise: &top {fr: Augmenter les chapeaux., en: Add top steel.}
  examples:
    - {given: {ends: partly_fixed, top: ST 10, midspan.A_uls: 2.38 cm2/m}, expect: {status: pass, limit: 1.19 cm2/m}}
    - {given: {ends: partly_fixed, top: ST 10, midspan.A_uls: 2.44 cm2/m}, expect: fail}

- id: bael.stair.top_steel.simple_supports
  clause: A.8.2,43
  source: "adets-2005, ch. 2, 2.1,5,1"
  force: should
  title: {fr: Chapeaux sur un appui de rive, en: Top steel at an end support}
  subject: detailing
  for: stair
  applies: ends == "simple"
  check: (support.Mr if support.has_steel else 0) >= 0.15 * uls.M0
  unit: kN.m/m
  otherwise: *top
  examples:
    - given: {ends: simple, top: ST 10, support.Mr: 3 kN.m/m, uls.M0: 20 kN.m/m}
      expect: {status: pass, limit: 3.00 kN.m/m}
    - {given: {ends: simple, uls.M0: 20 kN.m/m}, expect: fail}

- id: bael.stair.top_steel.details
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  stage: drawings
  title: {fr: Ferraillage des extrémités et des marches, en: Steel at the ends and in the steps}
  subject: detailing
  for: stair
  manual:
    fr: >-
      Confirmer l'ancrage des aciers sur les appuis, leur croisement aux angles rentrants (poussée au vide) et
      l'armature forfaitaire des nez de marche.
    en: >-
      Confirm the anchorage of the steel at the supports, that bars cross at re-entrant corners, and the nominal
      steel of the nosings.

- id: bael.stair.slab_rules.minimum_steel_x
  clause: B.7.4
  source: "adets-2005, ch. 7, 2.3,1 et ch. 2, 2.1,3,3"
  title: {fr: Pourcentage minimal suivant la pente, en: Minimum steel along the slope}
  subject: minimum_steel
  for: stair
  check: midspan.A >= 3 / 2 * slab_minimum_ratios(fe).ratio * b * h
  otherwise: {fr: Augmenter les aciers inférieurs., en: Add bottom steel.}
  examples:
    - {given: {h: 15 cm, fe: 500 MPa, bottom: ST 15 C}, expect: {status: pass, limit: 1.35 cm2/m}}
    - {given: {h: 16 cm, fe: 500 MPa, bottom: ST 15 C}, expect: fail}

- id: bael.stair.slab_rules.minimum_steel_y
  clause: B.7.4
  source: "adets-2005, ch. 7, 2.3,1 et ch. 2, 2.1,3,3"
  title: {fr: Pourcentage minimal en travers, en: Minimum steel across the flight}
  subject: minimum_steel
  for: stair
  check: across.A >= slab_minimum_ratios(fe).ratio * b * h
  otherwise: &across {fr: Augmenter les aciers de répartition., en: Add distribution steel.}
  examples:
    - {given: {h: 21 cm, fe: 500 MPa, bottom: ST 25}, expect: {status: pass, limit: 1.26 cm2/m}}
    - {given: {h: 22 cm, fe: 500 MPa, bottom: ST 25}, expect: fail}

- id: bael.stair.slab_rules.transverse_steel_ratio
  clause: A.8.2,41
  source: "adets-2005, ch. 7, 2.3,1 et ch. 2, 2.1,3,3"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Aciers de répartition, en: Distribution steel}
  subject: minimum_steel
  for: stair
  applies: across.has_steel
  check: across.A >= midspan.A / 4 * midspan.d / across.d
  otherwise: *across
  examples:
    - {given: {bottom: ST 35, midspan.d: 12 cm, across.d: 11 cm}, expect: {status: pass, limit: 1.050 cm2/m}}
    - {given: {bottom: HA12 e=10cm, distribution: HA8 e=17cm, midspan.d: 12 cm, across.d: 11 cm}, expect: fail}

# A landing within the span is level, and takes the whole vertical reaction as shear.
- id: bael.stair.slab_rules.shear_without_links
  clause: A.5.2,2
  source: "adets-2005, ch. 7, 2.3,1 et ch. 2, 2.1,3,3"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: stair
  assumes:
    fr: Un palier compris dans la portée a au moins l'épaisseur de la paillasse, et au plus sa charge.
    en: A landing within the span is at least as thick as the waist, and carries no more load.
  let:
    Vu: {value: uls.p * l / 2 * (1 if l > risers * gm else cos(pitch_angle)), unit: kN/m}
    d: {value: "min(midspan.d, support.d) if support.has_steel else midspan.d", unit: cm}
  check: Vu <= 0.07 * d * fc28 / gamma_b and not construction_joint
  otherwise: {fr: Épaissir la paillasse et la bétonner sans reprise., en: Thicken the waist and cast it with no joint.}
  examples:
    - given: {uls.p: 14 kN/m2, height: 1.62 m, run: 1.84 m, midspan.d: 6 cm, fc28: 25 MPa}
      expect: {status: pass, value: 11.41 kN/m, limit: 70.0 kN/m}
    - given: {uls.p: 36 kN/m2, height: 1.62 m, run: 1.84 m, span: 4 m, midspan.d: 6 cm, fc28: 25 MPa}
      expect: {status: fail, value: 72.0 kN/m}
    - given: {uls.p: 14 kN/m2, height: 1.62 m, run: 1.84 m, midspan.d: 7 cm, top: ST 10, support.d: 6 cm, fc28: 25 MPa}
      expect: {status: pass, limit: 70.0 kN/m}
