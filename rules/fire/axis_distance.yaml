# The distance from the axis of the bars to the heated face.

# A duration between two columns takes the longer one. An empty cell has no simple rule: a calculation is needed.
- id: fire.axis_distance.table
  clause: ch. 7, règles simples
  source: "adets-2005, ch. 1, 2.3,1 b"
  basis: reconstructed
  title: {fr: Distance d'axe minimale selon la durée, en: Minimum axis distance by duration}
  table: {name: axis_distances, file: axis_distance.csv, axes: {member: key, duration: up}}
  examples:
    - {given: {member: tie, duration: 1.5 h}, expect: 5.5 cm}
    - {given: {member: deep_beam, duration: 130 min}, expect: 3.75 cm}
    - {given: {member: bearing_wall, duration: 4 h}, expect: 7 cm}
    - {given: {member: tie, duration: 4 h}, expect: out_of_scope}

- id: fire.axis_distance.slab_one_hour
  clause: ch. 7, règles simples
  source: "adets-2005, ch. 1, 2.3,1 b"
  basis: reconstructed
  title: {fr: Distance d'axe minimale d'une dalle pour une heure, en: Minimum axis distance of a slab for one hour}
  for: panel
  defines: {name: u_one_hour, unit: cm}
  let:
    Mw: support_w.Mu
    Me: support_e.Mu
    M0: span_x.M0
    r: (Mw + Me) / (2 * M0)
  value: 2[cm] - min(r, 0.5) * 1[cm]
  examples:
    - {given: {r: 0}, expect: 2.00 cm}
    - {given: {Mw: 3 kN.m/m, Me: 5 kN.m/m, M0: 10 kN.m/m}, expect: 1.60 cm}
    - {given: {r: 0.8}, expect: 1.50 cm}

# That the distance is measured to the axis is recalled: the source's figure is absent.
- id: fire.axis_distance.minimum
  clause: ch. 7, règles simples
  source: "adets-2005, ch. 1, 2.3,1 b"
  unconfirmed: true
  title: {fr: Distance d'axe pour la stabilité au feu, en: Axis distance for fire resistance}
  subject: fire
  for: panel
  applies: given(fire_rating)
  let:
    u: {value: span_x.c + span_x.phi_min / 2, unit: cm}
    u_min: u_one_hour if 0.5[h] < fire_rating <= 1[h] else axis_distances("slab", fire_rating).u
  check: u >= u_min
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {fire_rating: 30 min, cover: 1 cm, bottom: ST 25 C}, expect: {status: pass, value: 1.35 cm, limit: 1 cm}}
    - {given: {fire_rating: 31 min, cover: 1.5 cm, bottom: ST 25 C, u_one_hour: 2 cm}, expect: fail}
    - {given: {fire_rating: 1 h, cover: 2 cm, bottom: ST 25 C, u_one_hour: 2 cm}, expect: pass}
    - {given: {fire_rating: 61 min, cover: 5 cm, bottom: ST 25 C}, expect: out_of_scope}

- id: fire.axis_distance.thin_slab
  clause: ch. 7, règles simples
  source: "adets-2005, ch. 1, 2.3,1 b"
  title: {fr: Dalle mince sans exigence au feu, en: A thin slab with no fire requirement}
  subject: fire
  for: thin_slab
  scope: not given(fire_rating)
  otherwise: {fr: Justifier à part la tenue au feu du plancher entier., en: Check the fire resistance of the whole floor separately.}
  examples:
    - {expect: pass}
    - {given: {fire_rating: 1 h}, expect: out_of_scope}
