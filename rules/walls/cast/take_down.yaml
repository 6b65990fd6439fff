# Calculators for the actions that a wall takes as inputs. No audit reads them.

- id: walls.take_down.permanent
  document: ADETS 2005
  clause: ch. 4, 6.2
  source: "adets-2005, ch. 4, 6.2"
  title: {fr: Charge permanente en un niveau du mur, en: Permanent load at a level of the wall}
  for: wall_take_down
  defines: {name: Pg, unit: kN}
  let:
    P_floors: {value: S * (g_roof + floors_above * g_floor), unit: kN}
    P_wall: {value: 'unit_weights("reinforced_concrete").high * h * developed_length * height_above', unit: kN}
  value: P_floors + P_wall
  examples:
    - given:
        {S: 33.32 m2, g_roof: 6.5 kN/m2, g_floor: 5.5 kN/m2, floors_above: 7, h: 15 cm, developed_length: 4 m, height_above: 23 m}
      expect: {value: 1844.4 kN, P_wall: 345 kN}

- id: walls.take_down.imposed
  document: ADETS 2005
  clause: ch. 4, 6.3 a
  source: "adets-2005, ch. 4, 6.3 a"
  title: {fr: Charge d'exploitation en un niveau du mur, en: Imposed load at a level of the wall}
  for: wall_take_down
  defines: {name: Pq, unit: kN}
  value: S * q_sum
  examples:
    - {given: {S: 33.32 m2, q_sum: 8.5 kN/m2}, expect: 283.22 kN}

- id: walls.take_down.wind_pressure.range
  document: NV 65
  clause: pression dynamique, d'après ADETS 2005, ch. 4, 6.3 b
  source: "adets-2005, ch. 4, 6.3 b"
  basis: recalled
  unconfirmed: true
  title: {fr: Hauteur couverte par la loi du vent, en: Height that the law of the wind covers}
  for: wall_wind
  scope: H <= 500[m]
  examples:
    - {given: {H: 25 m}, expect: {status: pass, limit: 500 m}}
    - {given: {H: 510 m}, expect: out_of_scope}

- id: walls.take_down.wind_pressure
  document: NV 65
  clause: pression dynamique, d'après ADETS 2005, ch. 4, 6.3 b
  source: "adets-2005, ch. 4, 6.3 b"
  title: {fr: Action du vent normal à une hauteur, en: Action of the normal wind at a height}
  for: wall_wind
  within: [walls.take_down.wind_pressure.range]
  defines: {name: p_w, unit: kN/m2}
  let:
    q_H: {value: "q10 * max(1, 2.5 * (H + 18[m]) / (H + 60[m]))", unit: kN/m2}
  value: q_H * k_s * beta * delta * c_t
  examples:
    - given: {q10: 0.70 kN/m2, H: 25 m, k_s: 1, beta: 1, delta: 0.78, c_t: 1.3}
      expect: {value: 0.898 kN/m2, q_H: 0.885 kN/m2}
    - {given: {q10: 0.70 kN/m2, H: 6 m, k_s: 1, beta: 1, delta: 0.78, c_t: 1.3}, expect: 0.710 kN/m2}

- id: walls.take_down.wind_load
  document: BAEL 91
  clause: annexe D
  source: "adets-2005, ch. 4, 6.3 b"
  title: {fr: Charge caractéristique de vent sur le mur à l'ELU, en: Characteristic wind load on the wall at the ULS}
  for: wall_wind
  defines: {name: w, unit: kN/m}
  value: 1.2 * p_w * exposed_width
  examples:
    - {given: {p_w: 0.80 kN/m2, exposed_width: 5.05 m}, expect: 4.848 kN/m}

- id: walls.take_down.wind_moment
  document: ADETS 2005
  clause: ch. 4, 6
  source: "adets-2005, ch. 4, 6"
  title: {fr: Moment dû au vent en un niveau du mur, en: Moment from the wind at a level of the wall}
  for: wall_wind
  defines: {name: M_wind, unit: kN.m}
  value: sum(force.F * force.z for force in wind_forces)
  examples:
    - {given: {wind_forces: [{F: 7.5 kN, z: 5 m}, {F: 15 kN, z: 2 m}]}, expect: 67.5 kN.m}
