# The strength of a pile. The handbook describes only its cage: these rules keep a verdict from resting on that alone.

- id: footings.pile.bearing.service_load
  document: BAEL 91
  clause: A.3.3
  source: practice
  basis: recalled
  title: {fr: Charge de service en accord avec la charge ultime, en: A service load that agrees with the ultimate one}
  subject: loads
  for: pile
  applies: is_pushed and situation == "fundamental"
  scope: Nser <= Nu_max and 1.5 * Nser >= Nu_max
  otherwise: {fr: Corriger Nu ou Nser., en: Correct Nu or Nser.}
  examples:
    - {given: {Nu: 1500 kN, Nser: 1000 kN}, expect: pass}
    - {given: {Nu: 1500 kN, Nser: 990 kN}, expect: out_of_scope}
    - {given: {Nu: 1500 kN, Nser: 1510 kN}, expect: out_of_scope}
    - {given: {Nu: -1100 kN, Nser: 800 kN}, expect: out_of_scope}
    - {given: {Nu: -1100 kN}, expect: not_applicable}
    - {given: {cases: [{Nu: 1600 kN}, {Nu: 1100 kN}], Nser: 1000 kN}, expect: out_of_scope}

- id: footings.pile.bearing
  clause: charge limite
  source: practice
  basis: recalled
  title: {fr: Portance à l'ELU, en: Capacity at the ULS}
  subject: loads
  for: pile_case
  applies: Nu >= 0
  check: Nu <= Qu_soil
  otherwise: &longer {fr: Allonger ou élargir le pieu., en: Lengthen or widen the pile.}
  examples:
    - {given: {Nu: 1400 kN, capacity_uls: 1400 kN}, expect: pass}
    - {given: {Nu: 1410 kN, capacity_uls: 1400 kN}, expect: fail}

- id: footings.pile.bearing.service
  clause: charge de fluage
  source: practice
  basis: recalled
  title: {fr: Portance à l'ELS, en: Capacity at the SLS}
  subject: loads
  for: pile
  applies: is_pushed
  check: Nser <= Qser_soil
  otherwise: *longer
  examples:
    - {given: {Nser: 950 kN, capacity_sls: 950 kN}, expect: pass}
    - {given: {Nser: 960 kN, capacity_sls: 950 kN}, expect: fail}

- id: footings.pile.bearing.pull_out
  clause: charge limite
  source: practice
  basis: recalled
  title: {fr: Arrachement, en: Pull-out}
  subject: loads
  for: pile_case
  applies: Nu < 0
  check: abs(Nu) <= Qt_soil
  otherwise: *longer
  examples:
    - {given: {Nu: -400 kN, capacity_tension: 400 kN}, expect: pass}
    - {given: {Nu: -410 kN, capacity_tension: 400 kN}, expect: fail}

- id: footings.pile.concrete_stress.reduced_strength
  clause: résistance conventionnelle du béton
  source: practice
  basis: recalled
  title: {fr: Résistance conventionnelle au plus égale à fc28, en: A conventional strength of at most fc28}
  subject: materials
  for: pile
  scope: fc_pile <= fc28
  guards: [fc_pile]
  otherwise: {fr: Corriger fc_pile ou la classe du béton., en: Correct fc_pile or the concrete class.}
  examples:
    - {given: {fc_pile: 25 MPa, fc28: 25 MPa}, expect: pass}
    - {given: {fc_pile: 26 MPa, fc28: 25 MPa}, expect: out_of_scope}

- id: footings.pile.concrete_stress
  clause: compression moyenne du béton
  source: practice
  basis: recalled
  unconfirmed: true
  title: {fr: Compression moyenne du béton en service, en: Mean concrete compression in service}
  subject: stresses
  for: pile
  applies: is_pushed
  check: Nser / Bp <= 0.3 * fc_pile
  unit: MPa
  otherwise: &wider {fr: Élargir le pieu., en: Widen the pile.}
  examples:
    - {given: {Nser: 1080 kN, Bp: 0.2 m2, fc_pile: 18 MPa, fc28: 25 MPa}, expect: {status: pass, limit: 5.40 MPa}}
    - {given: {Nser: 1090 kN, Bp: 0.2 m2, fc_pile: 18 MPa, fc28: 25 MPa}, expect: fail}
    - given: {Nser: 1400 kN, execution: bored_dry, diameter: 60 cm, fc_pile: 18 MPa, fc28: 25 MPa}
      expect: {status: pass, value: 4.951 MPa}

# 0.8 stands for 0.85, as for any section that narrows towards its compressed fibre.
- id: footings.pile.axial_strength.concrete
  document: BAEL 91
  clause: A.4.3,42
  source: practice
  basis: recalled
  title: {fr: Résistance de calcul du béton du pieu, en: Design strength of the concrete of the pile}
  for: pile
  defines: {name: fbu_pile, unit: MPa}
  value: 0.8 * fc_pile / (theta * gamma_b)
  examples:
    - {given: {fc_pile: 18 MPa, fc28: 25 MPa}, expect: 9.60 MPa}

- id: footings.pile.axial_strength
  document: BAEL 91
  clause: A.4.3
  source: practice
  basis: recalled
  title: {fr: Résistance du fût à l'effort normal, en: Axial strength of the shaft}
  subject: stresses
  for: pile_case
  check: abs(Nu) <= (Bp * fbu_pile if Nu >= 0 else A * fsu)
  otherwise:
    fr: "Élargir un pieu comprimé, armer davantage un pieu tendu."
    en: "Widen a compressed pile, or add steel to a pulled one."
  examples:
    - {given: {Nu: 1920 kN, Bp: 0.2 m2, fbu_pile: 9.6 MPa}, expect: {status: pass, limit: 1920 kN}}
    - {given: {Nu: -440 kN, bars: 5HA16, fe: 500 MPa}, expect: {status: fail, limit: 437.1 kN}}

- id: footings.pile.bending.round
  document: BAEL 91
  clause: A.4.3
  source: practice
  basis: recalled
  title: {fr: Pieu fléchi circulaire à barres égales, en: A round pile in bending with equal bars}
  subject: bending
  for: pile
  applies: any_bending
  scope: is_round and bars.phi == bars.phi_min
  otherwise:
    fr: Justifier à part la flexion composée et l'effort tranchant.
    en: Check the bending with axial force, and the shear, separately.
  examples:
    - {given: {Mu: 9 kN.m, execution: bored_dry, bars: 8HA16}, expect: pass}
    - {given: {Mu: 9 kN.m, execution: bored_dry, bars: 4HA16 + 4HA12}, expect: out_of_scope}
    - {given: {Mu: 9 kN.m, execution: barrette, bars: 20HA16}, expect: out_of_scope}

# A stress block on the circle. The ring of bars stands as two equal beds at 0.57 of its radius, under the mean lever
# arm of five bars or more; 0.95 allows for a bar at the compressed fibre. Compressed bars are not counted. In tension,
# the moment falls in a straight line from that of simple bending to nothing, which lies inside the interaction curve.
- id: footings.pile.bending.resisting_moment
  document: BAEL 91
  clause: A.4.3
  source: practice
  basis: recalled
  title: {fr: Moment résistant sous l'effort normal, en: Resisting moment under the axial force}
  for: pile_case
  within: [footings.pile.scope, footings.pile.bending.round]
  defines: {name: Mr, unit: kN.m}
  let:
    R: {value: diameter / 2, unit: cm}
    ys: {value: 0.57 * (R - axis_cover), unit: cm}
    k: {value: 0.0035 * Es, unit: MPa}
    x:
      value: >-
        root(lambda u: fbu_pile * R**2 * (acos(1 - 0.8 * u / R) - sin(2 * acos(1 - 0.8 * u / R)) / 2)
        - A / 2 * (clamp(k * (R + ys - u) / u, 0, fsu) + clamp(k * (R - ys - u) / u, 0, fsu)) - max(Nu, 0),
        R / 10000, 2.499 * R)
      unit: cm
    sigma_1: {value: "clamp(k * (R + ys - x) / x, 0, fsu)", unit: MPa}
    sigma_2: {value: "clamp(k * (R - ys - x) / x, 0, fsu)", unit: MPa}
    k_t: clamp(1 + Nu / (A * fsu), 0, 1)
  value: 0.95 * k_t * (2 / 3 * fbu_pile * R**3 * sin(acos(1 - 0.8 * x / R))**3 + A / 2 * (sigma_1 - sigma_2) * ys)
  examples:
    - given:
        {Nu: 1100 kN, execution: bored_dry, diameter: 60 cm, cover: 7 cm, links: HA8 e=20cm, bars: 8HA16,
         fc_pile: 18 MPa, fc28: 25 MPa, fe: 500 MPa}
      expect: 177.0 kN.m
    - given:
        {Nu: -300 kN, execution: bored_dry, diameter: 60 cm, cover: 7 cm, links: HA8 e=20cm, bars: 8HA16,
         fc_pile: 18 MPa, fc28: 25 MPa, fe: 500 MPa}
      expect: 69.6 kN.m

- id: footings.pile.bending
  document: BAEL 91
  clause: A.4.3
  source: practice
  basis: recalled
  unconfirmed: true
  title: {fr: Flexion composée, en: Bending with axial force}
  subject: bending
  for: pile_case
  applies: is_bent and has_cage
  check: abs(Mu) <= Mr
  otherwise: {fr: Élargir le pieu ou augmenter les barres., en: Widen the pile or add steel.}
  examples:
    - {given: {Mu: 150 kN.m, Mr: 150 kN.m}, expect: pass}
    - {given: {Mu: -151 kN.m, Mr: 150 kN.m}, expect: fail}

- id: footings.pile.shear.stress
  document: BAEL 91
  clause: A.5.1,1
  source: practice
  basis: recalled
  unconfirmed: true
  title: {fr: Contrainte tangente d'une section circulaire, en: Shear stress of a round section}
  for: pile_case
  within: [footings.pile.scope, footings.pile.bending.round]
  defines: {name: tau_u, unit: MPa}
  value: 1.4 * abs(Vu) / (diameter * (diameter - axis_cover))
  examples:
    - given:
        {Vu: -100 kN, Mu: 50 kN.m, execution: bored_dry, diameter: 60 cm, cover: 7 cm, links: HA8 e=20cm, bars: 8HA16}
      expect: 0.454 MPa

- id: footings.pile.shear
  document: BAEL 91
  clause: A.5.1,21
  source: practice
  basis: recalled
  title: {fr: Contrainte tangente, en: Shear stress}
  subject: shear
  for: pile_case
  applies: Vu != 0 and has_cage
  check: tau_u <= min(0.15 * fc_pile / gamma_b, 4[MPa])
  otherwise: *wider
  examples:
    - given: {tau_u: 1.8 MPa, fc_pile: 18 MPa, fc28: 25 MPa, Vu: 400 kN, Mu: 9 kN.m}
      expect: {status: pass, limit: 1.80 MPa}
    - given: {tau_u: 4.1 MPa, fc_pile: 45 MPa, fc28: 60 MPa, Vu: 900 kN, Mu: 9 kN.m}
      expect: {status: fail, limit: 4.00 MPa}

- id: footings.pile.shear.hoops
  document: BAEL 91
  clause: A.5.1,23
  source: practice
  basis: recalled
  title: {fr: Cerces sous l'effort tranchant, en: Hoops for the shear}
  subject: shear
  for: pile_case
  applies: Vu != 0 and has_cage
  let:
    tau_0: {value: "0 if Nu < 0 else 0.3 * min(0.6[MPa] + 0.06 * fc_pile, 3.3[MPa])", unit: MPa}
  check: 2 * links.leg_area / links.spacing >= diameter * max(tau_u - tau_0, 0) / (0.9 * fsu)
  unit: cm2/m
  otherwise: {fr: Resserrer ou grossir les cerces., en: Use closer or thicker hoops.}
  examples:
    - given:
        {tau_u: 0.8 MPa, Nu: 9 kN, Vu: 9 kN, Mu: 9 kN.m, diameter: 60 cm, links: HA8 e=20cm, fc_pile: 18 MPa,
         fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, value: 5.03 cm2/m, limit: 4.54 cm2/m}
    - given: {tau_u: 0.35 MPa, Nu: -9 kN, Vu: 9 kN, Mu: 9 kN.m, diameter: 60 cm, links: HA8 e=20cm, fe: 500 MPa}
      expect: {status: fail, limit: 5.37 cm2/m}
    - given:
        {tau_u: 1.5 MPa, Nu: 9 kN, Vu: 9 kN, Mu: 9 kN.m, diameter: 60 cm, links: HA10 e=20cm, fc_pile: 50 MPa,
         fc28: 60 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 7.82 cm2/m}
