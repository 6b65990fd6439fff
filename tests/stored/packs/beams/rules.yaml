- id: beams.beam.gap
  clause: "1"
  source: office
  title: {fr: Hauteur minimale, en: Least depth}
  for: beam
  defines: {name: ev_min, unit: cm}
  value: 2 * bw
  examples:
    - {given: {b: 25 cm}, expect: 50.0 cm}

- id: beams.beam.deep
  clause: "1"
  source: office
  title: {fr: Hauteur, en: Depth}
  for: beam
  check: h >= ev_min
  examples:
    - {given: {b: 25 cm, h: 50 cm}, expect: pass}
    - {given: {b: 25 cm, h: 49 cm}, expect: fail}
