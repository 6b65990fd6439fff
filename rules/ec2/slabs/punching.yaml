# Punching, at a column of a flat slab or under a concentrated load. c1 is at right angles to a free edge.

- id: ec2.punching.scope
  clause: 6.4.1 et 6.4.2
  source: "adets-ec2, ch. 2, 2.2,1"
  title: {fr: Domaine des formules de poinçonnement, en: Range of the punching formulas}
  subject: punching
  for: punching_zone
  scope: is_plain
  guards: [d]
  otherwise:
    fr: >-
      Les chapiteaux, les trémies proches, les poteaux circulaires de rive et les charges près d'un bord ne sont pas
      encodés.
    en: Column heads, nearby openings, circular edge columns and loads near an edge are not encoded.
  examples:
    - {at: column, given: {head_or_opening: false, position: interior}, expect: pass}
    - {at: column, given: {head_or_opening: true}, expect: out_of_scope}

- id: ec2.punching.effective_depth
  clause: 6.4.2(1)
  source: "adets-ec2, ch. 2, 2.2,1"
  title: {fr: Hauteur utile moyenne, en: Mean effective depth}
  for: punching_zone
  defines: {name: d, unit: mm}
  value: (x_bars.d + y_bars.d) / 2
  examples:
    - {given: {span_x.d: 177 mm, span_y.d: 170 mm}, expect: 173.5 mm}

- id: ec2.punching.u1
  clause: 6.4.2, figures 6.13 et 6.15
  source: "adets-ec2, ch. 2, 2.2,1"
  basis: reconstructed
  title: {fr: Périmètre de contrôle de référence, en: Basic control perimeter}
  for: punching_zone
  let:
    interior: pi * (diameter + 4 * d) if is_round else 2 * (c1 + c2) + 4 * pi * d
    edge: 2 * (c1 + set_back_1) + c2 + 2 * pi * d
    corner: c1 + set_back_1 + c2 + set_back_2 + pi * d
    edge_2: 2 * (c2 + set_back_2) + c1 + 2 * pi * d
  defines: {name: u1, unit: m}
  value: >-
    interior if position == "interior" else min(edge, interior) if position == "edge" else min(corner, edge, edge_2,
    interior)
  examples:
    - {given: {c1: 50 mm, c2: 50 mm, d: 175 mm}, expect: 2.399 m}
    - {at: column, given: {position: interior, diameter: 40 cm, d: 20 cm, head_or_opening: false}, expect: 3.770 m}
    - {at: column, given: {position: edge, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 2.357 m}
    - at: column
      given: {position: corner, c1: 40 cm, c2: 30 cm, set_back_1: 10 cm, d: 20 cm, head_or_opening: false}
      expect: 1.428 m
    - at: column
      given: {position: corner, c1: 40 cm, c2: 30 cm, set_back_1: 150 cm, d: 20 cm, head_or_opening: false}
      expect: 2.257 m

- id: ec2.punching.u1_reduced
  clause: 6.4.3(4) et (5), figure 6.20
  source: en
  basis: outside
  title: {fr: Périmètre de contrôle réduit, en: Reduced control perimeter}
  for: flat_slab
  at: column
  let:
    leg_1: min(0.5 * c1, 1.5 * d)
  defines: {name: u1_reduced, unit: m}
  value: 2 * leg_1 + c2 + 2 * pi * d if position == "edge" else leg_1 + min(0.5 * c2, 1.5 * d) + pi * d
  examples:
    - {given: {position: edge, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 1.957 m}
    - {given: {position: corner, c1: 80 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 1.078 m}
    - {given: {position: corner, c1: 30 cm, c2: 80 cm, d: 20 cm, head_or_opening: false}, expect: 1.078 m}

- id: ec2.punching.u0.face
  clause: 6.4.5(3)
  source: "adets-ec2, ch. 2, 2.2,1.1 d) ii)"
  title: {fr: Périmètre de l'aire chargée, en: Perimeter of the loaded area}
  for: punching_zone
  defines: {name: u_face, unit: m}
  value: pi * diameter if is_round else 2 * (c1 + c2)
  examples:
    - {given: {c1: 40 cm, c2: 30 cm}, expect: 1.40 m}

- id: ec2.punching.u0
  clause: 6.4.5(3)
  source: "adets-ec2, ch. 2, 2.2,1.1 d) ii)"
  title: {fr: Périmètre de contrôle au nu, en: Control perimeter at the face}
  for: punching_zone
  defines: {name: u0, unit: m}
  value: >-
    u_face if position == "interior" else min(c2 + 3 * d, c2 + 2 * c1) if position == "edge" else min(3 * d, c1 + c2)
  examples:
    - {at: column, given: {position: edge, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 0.90 m}
    - {at: column, given: {position: edge, c1: 20 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 0.70 m}
    - {at: column, given: {position: corner, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 0.60 m}

- id: ec2.punching.k_table
  clause: tableau 6.1
  source: "adets-ec2, ch. 2, 2.2,1.1 b), tableau 2.3"
  title: {fr: Part du moment transmise par cisaillement, en: Share of the moment passed by shear}
  table: {name: moment_shares, file: punching_k.csv, axes: {ratio: linear}}
  examples:
    - {given: {ratio: 1.5}, expect: 0.65}

- id: ec2.punching.w1
  clause: (6.41) et (6.45)
  source: en
  basis: outside
  title: {fr: Module du périmètre de contrôle, en: Modulus of the control perimeter}
  for: flat_slab
  at: column
  let:
    along: c1 if Mu_2 == 0 else c2
    across: c2 if Mu_2 == 0 else c1
    interior: along**2 / 2 + along * across + 4 * across * d + 16 * d**2 + 2 * pi * d * along
  defines: {name: W1, unit: m2}
  value: interior if position == "interior" else c2**2 / 4 + c1 * c2 + 4 * c1 * d + 8 * d**2 + pi * d * c2
  misprint:
    fr: >-
      Pour un poteau intérieur, le guide imprime presque la formule du poteau de rive, trop faible d'un tiers. La règle
      prend l'expression (6.41) de la norme, que confirme une intégration le long du contour.
    en: >-
      For an interior column the handbook prints nearly the edge formula, a third too small. The rule takes the
      standard's expression (6.41), which an integration round the perimeter confirms.
  examples:
    - given: {position: interior, c1: 40 cm, c2: 30 cm, d: 20 cm, Mu_1: 50 kN.m, Mu_2: 0 kN.m, head_or_opening: false}
      expect: 1.583 m2
    - {given: {position: edge, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false}, expect: 0.971 m2}

- id: ec2.punching.beta_approx
  clause: 6.4.3(6), figure 6.21N
  source: en
  basis: outside
  force: should
  title: {fr: Valeurs approchées de β, en: Approximate values of β}
  table: {name: punching_betas, file: punching_beta.csv, axes: {position: key}, categories: {position: column_position}}
  examples:
    - {given: {position: edge}, expect: 1.4}

- id: ec2.punching.beta.known
  clause: 6.4.3(3) à (6)
  source: "adets-ec2, ch. 2, 2.2,1.1 b)"
  title: {fr: Coefficient β calculable, en: A factor β that can be found}
  subject: punching
  for: flat_slab
  applies: not given(beta)
  let:
    inwards: position == "interior" or (Mu_1 >= 0 and (position == "edge" or Mu_2 >= 0))
  scope: inwards if given(Mu_1) else braced and max(span_ratio, 1 / span_ratio) <= 1.25
  otherwise:
    fr: Donner les moments transmis (Mu_1, Mu_2), ou beta si l'excentricité est vers l'extérieur.
    en: Give the moments passed (Mu_1, Mu_2), or beta if the eccentricity is outwards.
  examples:
    - {given: {braced: true, span_ratio: 1.25}, expect: pass}
    - {given: {braced: true, span_ratio: 1.26}, expect: out_of_scope}
    - {given: {position: edge, Mu_1: -10 kN.m, Mu_2: 0 kN.m}, expect: out_of_scope}
    - {given: {position: corner, Mu_1: 10 kN.m, Mu_2: -10 kN.m}, expect: out_of_scope}
    - {given: {braced: true, span_ratio: 0.8}, expect: pass}

- id: ec2.punching.beta
  clause: 6.4.3(3) à (6)
  source: "adets-ec2, ch. 2, 2.2,1.1 b)"
  basis: reconstructed
  title: {fr: Coefficient d'excentricité, en: Eccentricity factor}
  for: flat_slab
  within: [ec2.punching.beta.known]
  let:
    d: column.d
    e1: abs(Mu_1) / Vu
    e2: abs(Mu_2) / Vu
    k: moment_shares(clamp(c1 / (2 * c2) if position == "edge" else c1 / c2 if e2 == 0 else c2 / c1, 0.5, 3)).k
    circle: 1 + 0.6 * pi * sqrt(e1**2 + e2**2) / (diameter + 4 * d)
    one_way: 1 + k * (e1 + e2) * column.u1 / column.W1
    two_ways: 1 + 1.8 * sqrt((e1 / (c2 + 4 * d)) ** 2 + (e2 / (c1 + 4 * d)) ** 2)
    interior: circle if given(diameter) else two_ways if e1 > 0 and e2 > 0 else one_way
    outer: column.u1 / column.u1_reduced + (k * e2 * column.u1 / column.W1 if position == "edge" else 0)
  defines: {name: beta, unit: "-"}
  value: punching_betas(position).beta if not given(Mu_1) else interior if position == "interior" else outer
  examples:
    - {given: {position: corner, braced: true, span_ratio: 1}, expect: 1.50}
    - given:
        {position: interior, c1: 40 cm, c2: 30 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 50 kN.m,
         Mu_2: 0 kN.m}
      expect: 1.157
    - given:
        {position: interior, c1: 40 cm, c2: 30 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 55 kN.m,
         Mu_2: 60 kN.m}
      expect: 1.255
    - given:
        {position: interior, diameter: 40 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 50 kN.m,
         Mu_2: 0 kN.m}
      expect: 1.157
    - given:
        {position: edge, c1: 40 cm, c2: 30 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 80 kN.m,
         Mu_2: 50 kN.m}
      expect: 1.326
    - given:
        {position: interior, c1: 80 cm, c2: 20 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 50 kN.m,
         Mu_2: 0 kN.m}
      expect: 1.158
    - given:
        {position: interior, c1: 80 cm, c2: 20 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 0 kN.m,
         Mu_2: 50 kN.m}
      expect: 1.119
    - given:
        {position: interior, diameter: 40 cm, column.d: 20 cm, head_or_opening: false, Vu: 500 kN, Mu_1: 30 kN.m,
         Mu_2: 40 kN.m}
      expect: 1.157

# The permanent load inside each perimeter is added, as the handbook does.
- id: ec2.punching.stress.force_at_face
  clause: "6.4.3"
  source: "adets-ec2, ch. 2, 2.2,1.1 e)"
  title: {fr: Effort de poinçonnement au nu, en: Punching force at the face}
  for: panel
  at: point_load_zone
  defines: {name: V_face, unit: kN}
  value: gamma_Q * point_load + gamma_G * g * c1 * c2
  examples:
    - {given: {point_load: 4 kN, a0: 50 mm, b0: 50 mm, g: 5.8 kN/m2}, expect: 6.020 kN}

- id: ec2.punching.stress.force
  clause: "6.4.3"
  source: "adets-ec2, ch. 2, 2.2,1.1 e)"
  title: {fr: Effort de poinçonnement sur u1, en: Punching force on u1}
  for: panel
  at: point_load_zone
  let:
    area: c1 * c2 + 4 * d * (c1 + c2) + 4 * pi * d**2
  defines: {name: V_u1, unit: kN}
  value: gamma_Q * point_load + gamma_G * g * area
  examples:
    - given: {point_load: 4 kN, point_near_edge: false, a0: 50 mm, b0: 50 mm, d: 175 mm, g: 5.8 kN/m2}
      expect: {value: 9.581 kN, area: 0.457 m2}

- id: ec2.punching.stress
  clause: 6.4.3(3)
  source: "adets-ec2, ch. 2, 2.2,1.1 b)"
  basis: reconstructed
  title: {fr: Cisaillement de poinçonnement sur u1, en: Punching stress on u1}
  for: punching_zone
  defines: {name: v_Ed, unit: MPa}
  value: max(beta, beta_min) * V_u1 / (u1 * d)
  examples:
    - {given: {V_u1: 9.581 kN, u1: 2.3991 m, d: 175 mm}, expect: 0.02282 MPa}
    - at: column
      given: {position: edge, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false, Vu: 300 kN, beta: 1}
      expect: 0.7666 MPa

# The slab value of vmin in the French annex does not hold for punching. No axial stress is counted.
- id: ec2.punching.vrdc
  clause: 6.4.4(1)
  source: "adets-ec2, ch. 2, 2.2,1.1 c)"
  basis: reconstructed
  title: {fr: Résistance au poinçonnement sans armatures, en: Punching resistance without reinforcement}
  for: punching_zone
  let:
    rho_l: min(sqrt(x_bars.A / (b * x_bars.d) * y_bars.A / (b * y_bars.d)), 0.02)
    sigma_cp: 0[MPa]
    v_steel: 0.18[MPa] / gamma_c * k * (100 * rho_l * fck / 1[MPa]) ** (1/3)
  defines: {name: v_Rdc, unit: MPa}
  value: max(v_steel, 0.035 * k**1.5 * sqrt(fck * 1[MPa])) + 0.1 * sigma_cp
  misprint:
    fr: >-
      Le guide n'ajoute k1 σcp qu'à vmin. La règle l'ajoute aux deux termes, comme la norme ; c'est sans effet ici, où
      σcp est nul.
    en: >-
      The handbook adds k1 σcp to vmin alone. The rule adds it to both terms, as the standard does; this has no effect
      here, where σcp is zero.
  examples:
    - given: {d: 175 mm, span_x.d: 177 mm, span_y.d: 170 mm, span_x.A: 2.57 cm2/m, span_y.A: 1.28 cm2/m, fck: 25 MPa}
      expect: {value: 0.495 MPa, v_steel: 0.3306 MPa}
    - given:
        {d: 175 mm, span_x.d: 177 mm, span_y.d: 170 mm, span_x.A: 60 cm2/m, span_y.A: 60 cm2/m, fck: 32 MPa,
         sigma_cp: 1 MPa}
      expect: 1.060 MPa

- id: ec2.punching.without_reinforcement
  clause: 6.4.3(2)
  source: "adets-ec2, ch. 2, 2.2,1.1 a) et c)"
  title: {fr: Poinçonnement sans armatures, en: Punching without reinforcement}
  subject: punching
  for: punching_zone
  applies: not given(punching_links)
  check: v_Ed <= v_Rdc
  otherwise:
    fr: Épaissir la dalle, agrandir l'appui, renforcer les aciers tendus ou prévoir des armatures de poinçonnement.
    en: Thicken the slab, enlarge the support, add tension steel or provide punching reinforcement.
  examples:
    - {at: column, given: {v_Ed: 0.5 MPa, v_Rdc: 0.5 MPa}, expect: pass}
    - {at: column, given: {v_Ed: 0.51 MPa, v_Rdc: 0.5 MPa}, expect: fail}

# 0.4 is the corrected value; the first printing of the standard had 0.5.
- id: ec2.punching.crushing
  clause: 6.4.5(3)
  source: "adets-ec2, ch. 2, 2.2,1.1 d) ii)"
  basis: reconstructed
  title: {fr: Écrasement du béton au nu, en: Crushing of the concrete at the face}
  subject: punching
  for: punching_zone
  check: max(beta, beta_min) * V_face / (u0 * d) <= 0.4 * nu * fcd
  unit: MPa
  otherwise: {fr: Épaissir la dalle ou agrandir l'appui., en: Thicken the slab or enlarge the support.}
  examples:
    - given: {point_load: 4 kN, point_near_edge: false, a0: 50 mm, b0: 50 mm, d: 175 mm, g: 5.8 kN/m2, fck: 25 MPa}
      expect: {status: pass, value: 0.172 MPa, limit: 3.60 MPa}
    - given: {point_load: 90 kN, point_near_edge: false, a0: 50 mm, b0: 50 mm, d: 175 mm, g: 5.8 kN/m2, fck: 25 MPa}
      expect: fail
    - at: column
      given:
        {position: interior, c1: 40 cm, c2: 30 cm, d: 20 cm, head_or_opening: false, Vu: 700 kN, beta: 1.05,
         fck: 25 MPa}
      expect: {status: pass, value: 2.625 MPa}
