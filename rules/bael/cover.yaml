# Cover. The source writes "greater than", but its own example takes the minimum itself: equality passes.

- id: bael.cover.exposure.table
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage selon l'environnement, en: Cover by environment}
  table:
    name: covers
    file: cover.csv
    axes: {environment: key}
    categories: {environment: environment}
  examples:
    - {given: {environment: indoor}, expect: 1 cm}
    - {given: {environment: condensation}, expect: 3 cm}
    - {given: {environment: marine}, expect: 5 cm}

- id: bael.cover.exposure.minimum
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage minimal, en: Minimum cover}
  for: surroundings
  defines: {name: c_min, unit: cm}
  let: &tabulated
    tabulated: covers(environment).cover
  value: &least_cover 2[cm] if tabulated == 3[cm] and fc28 > 40[MPa] else tabulated
  examples:
    - {given: {environment: weather, fc28: 40 MPa}, expect: 3 cm}
    - {given: {environment: weather, fc28: 41 MPa}, expect: 2 cm}
    - {given: {environment: marine, fc28: 50 MPa}, expect: 5 cm}

# The same formula, for works that have no cracking class.
- id: bael.cover.exposure.minimum.no_cracking_class
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage minimal, en: Minimum cover}
  for: plain_exposure
  defines: {name: c_min, unit: cm}
  let: *tabulated
  value: *least_cover
  examples:
    - {given: {environment: weather, fc28: 40 MPa}, expect: 3.0 cm}
    - {given: {environment: weather, fc28: 41 MPa}, expect: 2.0 cm}

- id: bael.cover.exposure
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage pour l'environnement, en: Cover for the environment}
  subject: cover
  for: [floor, thin_slab]
  check: cover >= c_min
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {environment: indoor, cover: 10 mm}, expect: pass}
    - {given: {environment: weather, fc28: 25 MPa, cover: 2.5 cm}, expect: fail}

# The same clause for any other element: a place opts in by being an `exposed_face`.
- id: bael.cover.exposure.face
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage pour l'environnement, en: Cover for the environment}
  subject: cover
  for: exposed_face
  check: c >= c_min
  unit: cm
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {at: beam.link_face, given: {environment: weather, fc28: 25 MPa, cover: 3 cm, links: HA8 e=15cm}, expect: pass}
    - at: beam.link_face
      given: {environment: weather, fc28: 25 MPa, cover: 2.9 cm, links: HA8 e=15cm}
      expect: {status: fail, limit: 3.0 cm}

- id: bael.cover.exposure.top
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage des chapeaux pour l'environnement, en: Top cover for the environment}
  subject: cover
  for: floor
  applies: given(cover_top)
  check: cover_top >= c_min
  otherwise: {fr: Augmenter l'enrobage des chapeaux., en: Increase the top cover.}
  examples:
    - {given: {environment: marine, cover_top: 5 cm}, expect: pass}
    - {given: {environment: marine, cover_top: 4 cm}, expect: fail}

- id: bael.cover.bar_diameter
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage au moins égal au diamètre, en: Cover of at least one diameter}
  subject: cover
  for: covered_steel
  check: c >= phi
  unit: mm
  otherwise: {fr: Augmenter l'enrobage ou réduire le diamètre., en: Increase the cover or use thinner bars.}
  examples:
    - {given: {cover: 1 cm, phi: 10 mm}, expect: pass}
    - {given: {cover: 1 cm, bottom: HA12 e=20cm}, expect: fail}

- id: bael.cover.exposure.far_face
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage du côté opposé, en: Cover to the far face}
  subject: cover
  for: strip
  applies: has_steel
  check: h - c - phi >= max(c_min, phi)
  otherwise: {fr: Épaissir la dalle., en: Thicken the slab.}
  examples:
    - {given: {environment: marine, h: 11 cm, cover: 5 cm, phi: 10 mm}, expect: {status: pass, value: 5.0 cm}}
    - {given: {environment: marine, h: 9 cm, cover: 5 cm, phi: 10 mm}, expect: fail}

- id: bael.cover.exposure.within_thin_slab
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Treillis logé dans l'épaisseur, en: Mat within the thickness}
  subject: cover
  for: thin_slab
  check: h >= cover + main_wires.phi + distribution_wires.phi
  otherwise: {fr: Épaissir la dalle., en: Thicken the slab.}
  examples:
    - {given: {h: 4 cm, cover: 2 cm, reinforcement: HA6 e=20cm}, expect: {status: pass, limit: 3.2 cm}}
    - {given: {h: 4 cm, cover: 3 cm, reinforcement: HA6 e=20cm}, expect: fail}
