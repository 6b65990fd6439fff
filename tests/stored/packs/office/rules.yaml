- id: office.strip.slenderness
  clause: "1"
  source: office
  title: {fr: Élancement, en: Slenderness}
  for: strip
  defines: {name: office_ratio, unit: "-"}
  value: lx / h
  examples:
    - {given: {lx: 4 m, h: 20 cm}, expect: "20.0"}

- id: office.strip.stocky
  clause: "1"
  source: office
  title: {fr: Élancement maximal, en: Greatest slenderness}
  for: strip
  check: office_ratio <= 23
  examples:
    - {given: {office_ratio: "23"}, expect: pass}
    - {given: {office_ratio: "24"}, expect: fail}

- id: office.strip.thick
  clause: "2"
  source: office
  title: {fr: Épaisseur minimale, en: Least thickness}
  for: strip
  check: h >= 16[cm]
  examples:
    - {given: {h: 16 cm}, expect: pass}
    - {given: {h: 15 cm}, expect: fail}
