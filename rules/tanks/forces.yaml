# The forces that a liquid gives in a wall: rings, frames or a cantilever.

- id: tanks.rectangular.liquid_pressure.water
  document: &recommendations Recommandations professionnelles Réservoirs 1990
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  title: {fr: Poids volumique de l'eau, en: Unit weight of water}
  for: tank
  applies: liquid == "water"
  defines: {name: gamma_liquid, unit: kN/m3}
  value: 10[kN/m3]
  examples:
    - {given: {liquid: water}, expect: 10.0 kN/m3}

- id: tanks.rectangular.liquid_pressure
  document: *recommendations
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1 et 7.5.2"
  title: {fr: Pression du liquide à la base de la tranche, en: Pressure of the liquid at the foot of the slice}
  misprint:
    fr: La pression est imprimée 10³ z en kN/m². On prend 10 z, comme le donne le poids de l'eau en 7.5.2.
    en: The pressure is printed as 10³ z in kN/m². 10 z is taken, from the weight of water in 7.5.2.
  for: tank
  defines: {name: p, unit: kN/m2}
  value: gamma_liquid * z
  examples:
    - {given: {liquid: water, liquid_depth: 4 m}, expect: 40.0 kN/m2}
    - {given: {gamma_liquid: 12 kN/m3, liquid_depth: 4 m, slice_depth: 3 m}, expect: 36.0 kN/m2}

- id: tanks.rectangular.span_moment_increase
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Majoration du moment en travée d'un panneau encastré, en: Increase of the span moment of a fixed panel}
  for: tank_case
  defines: {name: k_span, unit: "-"}
  value: 1.25 if fixed_span else 1
  editions:
    "1998": {clause: "ADETS ch. 7, 3.1,1 b", source: "adets-2005, ch. 7, 3.1,1 b"}
  examples:
    - {given: {fixed_span: true}, expect: 1.25}
    - {given: {fixed_span: false}, expect: 1.00}

# Side b is the wall checked and side a its returns; the formula does not depend on which is the longer.
- id: tanks.rectangular.frame_corner_moment
  document: *recommendations
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  title: {fr: Moment d'angle d'un cadre horizontal, en: Corner moment of a horizontal frame}
  for: tank
  assumes:
    fr: La cuve n'a qu'un compartiment, et ses parois opposées sont identiques.
    en: The tank has one compartment, and its opposite walls are alike.
  defines: {name: M_corner, unit: kN.m/m}
  let:
    qa: p
    qb: p
    ka: {value: (h_return if given(h_return) else h)**3 / (12 * width), unit: cm2}
    kb: {value: h**3 / (12 * length), unit: cm2}
  value: -(qa * width**2 * kb + qb * length**2 * ka) / (12 * (ka + kb))
  examples:
    - {given: {p: 30 kN/m2, width: 3 m, length: 4 m, h: 20 cm}, expect: -32.5 kN.m/m}
    - {given: {qa: 10 kN/m2, qb: 30 kN/m2, width: 2 m, length: 4 m, h: 20 cm, h_return: 10 cm}, expect: -10.67 kN.m/m}

- id: tanks.rectangular.frame_corner_moment.mid_side
  document: *recommendations
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  title: {fr: Moment au milieu du côté d'un cadre, en: Moment at the middle of a side of a frame}
  for: tank
  defines: {name: M_mid, unit: kN.m/m}
  value: p * length**2 / 8 + M_corner
  examples:
    - {given: {p: 30 kN/m2, width: 3 m, length: 4 m, h: 20 cm}, expect: 27.5 kN.m/m}

- id: tanks.rectangular.frame_tension
  document: *recommendations
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  basis: reconstructed
  title: {fr: Traction dans le côté d'un cadre, en: Tension in a side of a frame}
  misprint:
    fr: La traction est imprimée qa/2, sans longueur. L'équilibre du côté en retour donne qa × a/2.
    en: The tension is printed as qa/2, with no length. The equilibrium of the return side gives qa × a/2.
  for: tank
  defines: {name: N_frame, unit: kN/m}
  value: p * width / 2
  examples:
    - {given: {p: 30 kN/m2, width: 3 m}, expect: 45.0 kN/m}

# Frames leave out the moment that a fixed foot draws. It exceeds neither that of a free cantilever, nor that at the
# fixed end of a long plate on simple side supports.
- id: tanks.rectangular.foot_moment
  document: Résistance des matériaux
  clause: console et plaque encastrée
  source: mechanics
  basis: recalled
  title: {fr: Moment d'encastrement d'une paroi plane, en: Moment at the fixed foot of a flat wall}
  for: tank
  defines: {name: M_foot, unit: kN.m/m}
  value: p * z**2 / 6 if by_cantilever else min(p * z**2 / 6, p * length**2 / 8)
  examples:
    - {given: {part: wall, method: cantilever, liquid: water, liquid_depth: 3 m}, expect: 45.0 kN.m/m}
    - {given: {part: wall, liquid: water, liquid_depth: 3 m, length: 6 m}, expect: 45.0 kN.m/m}
    - {given: {part: wall, liquid: water, liquid_depth: 3 m, length: 2 m}, expect: 15.0 kN.m/m}

- id: tanks.rectangular.foot_moment.shear
  document: Résistance des matériaux
  clause: console et plaque encastrée
  source: mechanics
  basis: recalled
  title: {fr: Effort tranchant au pied d'une paroi plane, en: Shear at the foot of a flat wall}
  for: tank
  defines: {name: V_foot, unit: kN/m}
  value: p * z / 2
  examples:
    - {given: {liquid: water, liquid_depth: 3 m}, expect: 45.0 kN/m}

- id: tanks.circular.hoop_force
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  title: {fr: Traction d'un anneau, en: Tension in a ring}
  for: tank
  defines: {name: N_hoop, unit: kN/m}
  value: gamma_liquid * (z - min(slice_height, z) / 2) * r
  editions:
    "1998": {clause: "ADETS ch. 7, 3.1,1 b", source: "adets-2005, ch. 7, 3.1,1 b", value: p * r}
  examples:
    - {edition: "1990", given: {liquid: water, liquid_depth: 4 m, radius: 4.9 m, h: 20 cm}, expect: 187.5 kN/m}
    - {edition: "1990", given: {liquid: water, liquid_depth: 4 m, r: 5 m, slice_height: 1 m}, expect: 175.0 kN/m}
    - {edition: "1998", given: {liquid: water, liquid_depth: 4 m, radius: 4.9 m, h: 20 cm}, expect: 200.0 kN/m}
    - {edition: "1990", given: {liquid: water, liquid_depth: 0.4 m, r: 5 m}, expect: 10.0 kN/m}

- id: tanks.circular.base_moment.wave_length
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  title: {fr: Longueur élastique de la paroi, en: Elastic length of the wall}
  for: tank
  defines: {name: l_e, unit: m}
  value: sqrt(r * h) / 1.3165
  editions:
    "1998":
      clause: ADETS ch. 7, formule 7.23
      source: "adets-2005, ch. 7, 3.1,1 b"
      value: sqrt(r * h) / 1.32
  examples:
    - {edition: "1990", given: {r: 5 m, h: 20 cm}, expect: 0.7596 m}
    - {edition: "1998", given: {r: 5 m, h: 20 cm}, expect: 0.7576 m}

# The formula is that of a tall cylinder. Against the exact solution it is safe from two elastic lengths up; at 1.2
# it gives half of the true moment. The sources set no limit.
- id: tanks.circular.base_moment.tall_wall
  document: Résistance des matériaux
  clause: cylindre long
  source: mechanics
  basis: recalled
  title: {fr: Paroi assez haute pour la formule d'encastrement, en: Wall tall enough for the formula of the base moment}
  subject: analysis
  for: tank
  applies: by_rings and base == "fixed"
  scope: liquid_depth >= 2 * l_e
  otherwise:
    fr: Donner les efforts d'un calcul de coque (method = given).
    en: Give the forces of a shell analysis (method = given).
  examples:
    - {given: {liquid_depth: 2 m, l_e: 1 m}, expect: {status: pass, limit: 2.0 m}}
    - {given: {part: wall, shape: circular, base: fixed, liquid_depth: 1.95 m, l_e: 1 m}, expect: out_of_scope}

- id: tanks.circular.base_moment
  clause: Perchat 7.5.2
  source: "perchat, 7.5.2"
  force: should
  title: {fr: Moment d'encastrement d'une paroi cylindrique, en: Moment at the fixed base of a cylindrical wall}
  for: tank
  applies: base == "fixed"
  within: [tanks.circular.base_moment.tall_wall]
  assumes: {fr: Le radier est indéformable., en: The floor is rigid.}
  defines: {name: M_base, unit: kN.m/m}
  let:
    M_bound: {value: gamma_liquid * liquid_depth * h * r / sqrt(12), unit: kN.m/m}
  value: M_bound * (1 - l_e / liquid_depth)
  editions:
    "1998": {clause: "ADETS ch. 7, formule 7.23", source: "adets-2005, ch. 7, 3.1,1 b"}
  examples:
    - edition: "1990"
      given: &tall {base: fixed, liquid: water, liquid_depth: 4 m, r: 5 m, h: 20 cm}
      expect: {value: 9.354 kN.m/m, M_bound: 11.55 kN.m/m}
    - {edition: "1998", given: *tall, expect: 9.360 kN.m/m}
    - {given: {base: sliding}, expect: not_applicable}

- id: tanks.circular.base_moment.at_slice
  document: Résistance des matériaux
  clause: cylindre long
  source: mechanics
  basis: recalled
  title: {fr: Moment d'encastrement amorti au niveau de l'anneau, en: Base moment as damped at the level of the ring}
  for: tank
  defines: {name: M_slice, unit: kN.m/m}
  value: M_base * exp((z - liquid_depth) / l_e)
  examples:
    - {given: {M_base: 10 kN.m/m, liquid_depth: 4 m, slice_depth: 3 m, l_e: 1 m}, expect: 3.679 kN.m/m}

# The same tall cylinder, higher up: the moment changes sign and stretches the outer face. k = 0 is a hinge.
- id: tanks.circular.base_moment.span
  document: Résistance des matériaux
  clause: cylindre long
  source: mechanics
  basis: recalled
  title:
    fr: Moment vertical maximal tendant la face extérieure
    en: Largest vertical moment that stretches the outer face
  for: tank
  defines: {name: M_span, unit: kN.m/m}
  let:
    k: max(1 - l_e / liquid_depth, 0) if base == "fixed" else 0
    x: atan((1 + k) / (1 - k)) / 1[rad]
  value: gamma_liquid * liquid_depth * h * r / sqrt(12) * sqrt((1 + k**2) / 2) * exp(-x)
  examples:
    - {given: {base: hinged, liquid: water, liquid_depth: 4 m, r: 5 m, h: 20 cm}, expect: 3.72 kN.m/m}
    - {given: {base: fixed, liquid: water, liquid_depth: 4 m, r: 5 m, h: 20 cm, l_e: 1 m}, expect: 2.45 kN.m/m}

- id: tanks.circular.base_moment.shear
  document: Résistance des matériaux
  clause: cylindre long
  source: mechanics
  basis: recalled
  title: {fr: Effort tranchant au pied d'une paroi cylindrique, en: Shear at the base of a cylindrical wall}
  for: tank
  within: [tanks.circular.base_moment.tall_wall]
  defines: {name: V_ring, unit: kN/m}
  value: gamma_liquid * l_e / 2 * (2 * liquid_depth - l_e if base == "fixed" else liquid_depth)
  examples:
    - {given: {base: fixed, liquid: water, liquid_depth: 4 m, l_e: 1 m}, expect: 35.0 kN/m}
    - {given: {base: hinged, liquid: water, liquid_depth: 4 m, l_e: 1 m}, expect: 20.0 kN/m}
