# Punching under a concentrated load.

- id: bael.slab.impact_rectangle.spread
  clause: A.3.2,5
  source: "adets-2005, ch. 2, 5.2,2"
  title: {fr: Diffusion de la charge jusqu'au feuillet moyen, en: Spread of the load down to mid-depth}
  for: panel
  defines: {name: impact_spread, unit: cm}
  value: h + (2 if strong_finish else 1.5) * finish_thickness
  examples:
    - {given: {h: 20 cm, finish_thickness: 4 cm}, expect: 26 cm}
    - {given: {h: 20 cm, finish_thickness: 4 cm, strong_finish: true}, expect: 28 cm}

- id: bael.slab.impact_rectangle.x
  clause: A.3.2,5
  source: "adets-2005, ch. 2, 5.2,2"
  title: {fr: Côté du rectangle d'impact parallèle à lx, en: Side of the impact rectangle along lx}
  for: panel
  defines: {name: impact_a, unit: cm}
  value: a0 + impact_spread
  examples:
    - {given: {a0: 10 cm, h: 20 cm}, expect: 30 cm}

- id: bael.slab.impact_rectangle.y
  clause: A.3.2,5
  source: "adets-2005, ch. 2, 5.2,2"
  title: {fr: Côté du rectangle d'impact parallèle à ly, en: Side of the impact rectangle along ly}
  for: panel
  defines: {name: impact_b, unit: cm}
  value: b0 + impact_spread
  examples:
    - {given: {b0: 15 cm, h: 20 cm}, expect: 35 cm}

- id: bael.slab.impact_rectangle
  clause: A.3.2,5
  source: "adets-2005, ch. 2, 5.2,2"
  title: {fr: Périmètre du rectangle d'impact, en: Perimeter of the impact rectangle}
  for: panel
  defines: {name: uc, unit: m}
  value: 2 * (impact_a + impact_b)
  examples:
    - {given: {a0: 10 cm, b0: 15 cm, h: 20 cm, finish_thickness: 4 cm}, expect: 1.54 m}

- id: bael.slab.punching.away_from_edges
  clause: A.5.2,42
  source: "adets-2005, ch. 2, 2.1,1,2"
  title: {fr: Charge concentrée éloignée des bords, en: Concentrated load far from the edges}
  subject: punching
  for: panel
  applies: has_point_load
  scope: not point_near_edge and impact_a <= lx and impact_b <= ly
  examples:
    - {given: {point_load: 20 kN, point_near_edge: false, impact_a: 30 cm, impact_b: 30 cm, lx: 4 m, ly: 5 m}, expect: pass}
    - {given: {point_load: 20 kN, point_near_edge: true}, expect: out_of_scope}

# The source does not define d here: it is taken as the mean of the two directions.
- id: bael.slab.punching
  clause: A.5.2,42
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Poinçonnement, en: Punching}
  subject: punching
  for: panel
  applies: has_point_load and not has_planks
  within: [bael.slab.punching.away_from_edges]
  let:
    d: (span_x.d + span_y.d) / 2
    rho_l: min(sqrt(Ax / (b * span_x.d) * Ay / (b * span_y.d)), 0.015)
  check: Qu <= 0.045 * uc * h * fc28 / gamma_b or Qu <= (0.05 + 1.5 * rho_l) * d * uc * fc28 / gamma_b
  otherwise:
    fr: Épaissir la dalle, élargir l'impact ou justifier à part des armatures de poinçonnement (A.5.2,43).
    en: Thicken the slab, widen the contact area or design punching reinforcement separately (A.5.2,43).
  misprint:
    fr: Le guide renvoie à l'article A.4.5.2,43 pour les armatures de poinçonnement. C'est A.5.2,43, qui suit celui-ci.
    en: The handbook cites A.4.5.2,43 for punching reinforcement. It is A.5.2,43, the article after this one.
  examples:
    - given: {point_load: 100 kN, point_near_edge: false, a0: 10 cm, b0: 10 cm, lx: 4 m, ly: 5 m, h: 20 cm, fc28: 25 MPa}
      expect: {status: pass, limit: 180.0 kN}
    - given:
        {point_load: 150 kN, point_near_edge: false, a0: 10 cm, b0: 10 cm, lx: 4 m, ly: 5 m, h: 20 cm, fc28: 25 MPa,
         span_x.d: 18 cm, span_y.d: 16 cm, Ax: 40 cm2/m, Ay: 40 cm2/m}
      expect: {status: pass, limit: 246.5 kN}
    - given:
        {point_load: 150 kN, point_near_edge: false, a0: 10 cm, b0: 10 cm, lx: 4 m, ly: 5 m, h: 20 cm, fc28: 25 MPa,
         span_x.d: 18 cm, span_y.d: 16 cm, Ax: 16.2 cm2/m, Ay: 6.4 cm2/m}
      expect: {status: fail, limit: 200.6 kN}
