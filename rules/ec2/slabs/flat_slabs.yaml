# Flat slabs: their strips, and the steel at their columns.

- id: ec2.flat_slab.analysis
  clause: annexe I, I.1.1 et I.1.3
  source: "adets-ec2, ch. 2, 2.2,1.3, 2.2,2 et 2.2,2.2"
  force: should
  title: {fr: Analyse du plancher-dalle, en: Analysis of the flat slab}
  subject: analysis
  for: flat_slab
  manual:
    fr: >-
      Confirmer une méthode éprouvée (grillage, éléments finis, lignes de rupture, portiques équivalents), avec les
      travées critiques chargées seules si la trame est irrégulière.
    en: >-
      Confirm a proven method (grillage, finite elements, yield lines, equivalent frames), with the critical bays
      loaded alone if the grid is irregular.

- id: ec2.flat_slab.strip_widths
  clause: annexe I, I.1.2(3)
  source: "adets-ec2, ch. 2, 2.2,2.1"
  force: should
  title: {fr: Largeur des bandes sur appuis, en: Width of the column strips}
  for: flat_slab
  let:
    middle_short: min(lx, ly) / 2
    middle_long: max(lx, ly) - min(lx, ly) / 2
  defines: {name: column_strip, unit: m}
  value: min(lx, ly) / 2
  examples:
    - {given: {lx: 6 m, ly: 8 m}, expect: {value: 3.00 m, middle_short: 3.00 m, middle_long: 5.00 m}}

- id: ec2.flat_slab.frame_stiffness_width
  clause: annexe I, I.1.2(1)
  source: "adets-ec2, ch. 2, 2.2,2.1"
  force: should
  title:
    fr: Largeur de dalle d'un portique suivant x, sous charges horizontales
    en: Width of slab in a frame along x, under horizontal load
  for: flat_slab
  let:
    under_vertical_load: ly
  defines: {name: frame_width, unit: m}
  value: 0.40 * ly
  examples:
    - {given: {ly: 8 m}, expect: {value: 3.20 m, under_vertical_load: 8.00 m}}

- id: ec2.flat_slab.moment_distribution
  clause: annexe I, tableau I.1
  source: en
  basis: outside
  force: should
  title: {fr: Répartition des moments entre les bandes, en: Sharing of the moments between the strips}
  subject: analysis
  for: flat_slab
  applies: given(hogging_share)
  check: 0.60 <= hogging_share <= 0.80 and 0.50 <= sagging_share <= 0.70
  otherwise:
    fr: Mettre sur la bande sur appuis 60 à 80 % du moment négatif et 50 à 70 % du moment positif.
    en: Put 60 to 80 % of the hogging moment and 50 to 70 % of the sagging one on the column strip.
  examples:
    - {given: {hogging_share: 0.6, sagging_share: 0.7}, expect: pass}
    - {given: {hogging_share: 0.8, sagging_share: 0.5}, expect: pass}
    - {given: {hogging_share: 0.81, sagging_share: 0.6}, expect: fail}
    - {given: {hogging_share: 0.7, sagging_share: 0.49}, expect: fail}
    - {given: {hogging_share: 0.7, sagging_share: 0.71}, expect: fail}

- id: ec2.flat_slab.edge_effective_width
  clause: 9.4.2(1), figure 9.9
  source: "adets-ec2, ch. 2, 2.2,1.2 b)"
  force: should
  title: {fr: Largeur participante à un poteau de rive ou d'angle, en: Effective width at an edge or corner column}
  for: flat_slab
  let:
    y: c1 + set_back_1
  defines: {name: be, unit: cm}
  value: c2 + y if position == "edge" else c2 + set_back_2 + y / 2
  examples:
    - {given: {position: edge, c1: 40 cm, c2: 30 cm, set_back_1: 10 cm}, expect: 80 cm}
    - {given: {position: corner, c1: 40 cm, c2: 30 cm}, expect: 50 cm}

- id: ec2.flat_slab.edge_moment_transfer
  clause: annexe I, I.1.2(5)
  source: "adets-ec2, ch. 2, 2.2,2.1"
  title: {fr: Moment transmis à un poteau de rive ou d'angle, en: Moment passed to an edge or corner column}
  subject: bending
  for: flat_slab
  applies: position != "interior" and not edge_beam
  let:
    capacity: 0.17 * column.d**2 * fck
    be_2: c1 + set_back_1 + (c2 + set_back_2) / 2
  check: abs(Mu_1) <= capacity * be and (position == "edge" or abs(Mu_2) <= capacity * be_2)
  unit: kN.m
  otherwise:
    fr: Limiter ce moment et majorer d'autant celui de la travée de rive.
    en: Limit this moment and raise that of the end span to match.
  examples:
    - given:
        {position: edge, be: 80 cm, column.d: 20 cm, fck: 25 MPa, Mu_1: 136 kN.m, Mu_2: 0 kN.m, head_or_opening: false,
         c1: 40 cm}
      expect: {status: pass, limit: 136 kN.m}
    - given:
        {position: corner, c1: 40 cm, c2: 30 cm, column.d: 20 cm, fck: 25 MPa, Mu_1: 50 kN.m, Mu_2: 95 kN.m,
         head_or_opening: false}
      expect: {status: fail, limit: 93.5 kN.m}

- id: ec2.flat_slab.top_steel_over_column
  clause: 9.4.1(2)
  source: "adets-ec2, ch. 2, 2.2,1.2 a)"
  stage: drawings
  title: {fr: Chapeaux concentrés sur un poteau intérieur, en: Top steel gathered over an interior column}
  subject: detailing
  for: flat_slab
  applies: position == "interior"
  check: band_steel >= 0.5 * hogging_steel
  otherwise: {fr: Concentrer les chapeaux sur le poteau., en: Gather the top steel over the column.}
  examples:
    - {given: {position: interior, band_steel: 15 cm2, hogging_steel: 30 cm2}, expect: pass}
    - {given: {position: interior, band_steel: 14 cm2, hogging_steel: 30 cm2}, expect: fail}

- id: ec2.flat_slab.bottom_bars_through_column
  clause: 9.4.1(3)
  source: "adets-ec2, ch. 2, 2.2,1.2 a)"
  stage: drawings
  title: {fr: Barres inférieures traversant le poteau, en: Bottom bars through the column}
  subject: detailing
  for: flat_slab
  applies: position == "interior"
  check: bars_through_column >= 2
  otherwise:
    fr: Faire passer deux barres inférieures dans chaque sens.
    en: Run two bottom bars through in each direction.
  examples:
    - {given: {position: interior, bars_through_column: 2}, expect: pass}
    - {given: {position: interior, bars_through_column: 1}, expect: fail}
