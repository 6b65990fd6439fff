# Permanent loads (NF P 06-004, May 1977), for use when the contract gives none.

- id: loads.dead.unit_weight
  document: NF P 06-004
  clause: poids volumiques
  source: "adets-2005, ch. 1, 3.2"
  basis: reconstructed
  force: should
  title: {fr: "Poids volumiques (maçonneries sans enduit)", en: "Unit weights (masonry without render)"}
  table:
    name: unit_weights
    file: unit_weight.csv
    axes: {material: key}
    categories: {material: material}
  examples:
    - {given: {material: béton armé}, expect: 25 kN/m3}
    - {given: {material: sand}, expect: {low: 17 kN/m3, high: 19 kN/m3}}

- id: loads.dead.floor_weight
  document: NF P 06-004
  clause: planchers
  source: "adets-2005, ch. 1, 3.2"
  basis: reconstructed
  force: should
  title: {fr: "Poids propre des planchers (entraxe de 60 cm)", en: "Self-weight of floors (ribs at 60 cm)"}
  table:
    name: floor_weights
    file: floor_weight.csv
    axes: {floor: key, depth: key}
    categories: {floor: floor_type}
  examples:
    - {given: {floor: concrete_blocks, depth: 16+4}, expect: {low: 2.75 kN/m2, high: 2.85 kN/m2}}

- id: loads.dead.floor_weight.solid_slab
  document: NF P 06-004
  clause: planchers
  source: "adets-2005, ch. 1, 3.2"
  title: {fr: Poids propre d'une dalle pleine, en: Self-weight of a solid slab}
  for: panel
  defines: {name: self_weight, unit: kN/m2}
  value: unit_weights("reinforced_concrete").high * h
  misprint:
    fr: >-
      Le guide imprime 25 kN/m² par centimètre de dalle pleine. La règle prend 0,25, comme son exemple (5,00 kN/m² pour
      20 cm).
    en: >-
      The handbook prints 25 kN/m² for each cm of solid slab. The rule takes 0.25, as its example does (5.00 kN/m² for
      20 cm).
  examples:
    - {given: {h: 20 cm}, expect: 5.00 kN/m2}

- id: loads.dead.floor_weight.total
  document: NF P 06-004
  clause: planchers
  source: "adets-2005, ch. 1, 3.2"
  title: {fr: Charge permanente, en: Permanent load}
  for: panel
  applies: given(finishes)
  defines: {name: g, unit: kN/m2}
  value: self_weight + finishes
  examples:
    - {given: {h: 20 cm, finishes: 0.8 kN/m2}, expect: 5.80 kN/m2}

# A permanent load that leaves out the slab's own weight would let every other check pass wrongly.
- id: loads.dead.floor_weight.included
  document: NF P 06-004
  clause: planchers
  source: "adets-2005, ch. 1, 3.2"
  title: {fr: Poids propre compris dans la charge permanente, en: Self-weight included in the permanent load}
  subject: loads
  for: panel
  applies: given(g)
  check: g >= self_weight
  otherwise:
    fr: Compter le poids propre dans g, ou donner « finishes » pour qu'il soit ajouté.
    en: Count the self-weight in g, or give 'finishes' to have it added.
  examples:
    - {given: {h: 20 cm, g: 5 kN/m2}, expect: pass}
    - {given: {h: 20 cm, g: 1.5 kN/m2}, expect: fail}

- id: loads.dead.floor_finish
  document: NF P 06-004
  clause: revêtements de planchers
  source: "adets-2005, ch. 1, 3.2"
  basis: reconstructed
  force: should
  title: {fr: "Poids des revêtements (carrelages scellés avec 2 cm de mortier)", en: "Weight of floor finishes (bedded tiles with 2 cm of mortar)"}
  table:
    name: floor_finishes
    file: floor_finish.csv
    axes: {finish: key}
    categories: {finish: floor_finish}
  examples:
    - {given: {finish: cement_screed}, expect: {per_thickness: 20 kN/m3}}
    - {given: {finish: bedded_ceramic}, expect: {low: 0.70 kN/m2, high: 1.00 kN/m2}}

- id: loads.dead.roofing
  document: NF P 06-004
  clause: toitures
  source: "adets-2005, ch. 1, 3.2"
  basis: reconstructed
  force: should
  title: {fr: Poids des toitures, en: Weight of roofing}
  table:
    name: roofings
    file: roofing.csv
    axes: {item: key}
    categories: {item: roofing}
  misprint:
    fr: Le guide donne 6 cm d'épaisseur à la plaque plane. Son poids montre qu'il s'agit de 6 mm.
    en: The handbook prints the flat sheet as 6 cm thick. Its weight shows that 6 mm is meant.
  examples:
    - {given: {item: plain_tiles}, expect: {low: 0.55 kN/m2, high: 0.75 kN/m2}}
    - {given: {item: plasterboard}, expect: {per_thickness: 9 kN/m3}}

- id: loads.dead.unit_weight.beam
  document: NF P 06-004
  clause: poids volumiques
  source: "adets-2005, ch. 1, 3.2"
  title: {fr: Poids propre compris dans la charge de la poutre, en: Self-weight included in the load on the beam}
  subject: loads
  for: flexural_member
  applies: given(g)
  check: g >= unit_weights("reinforced_concrete").high * bw * h
  otherwise: {fr: Compter le poids propre dans g., en: Count the self-weight in g.}
  examples:
    - {given: {b: 20 cm, h: 40 cm, g: 2 kN/m, q: 0 kN/m}, expect: pass}
    - {given: {b: 20 cm, h: 40 cm, g: 1.9 kN/m, q: 0 kN/m}, expect: fail}
