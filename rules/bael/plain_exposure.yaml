# The least cover of `bael.cover.exposure.minimum`, for works that have no cracking class.

- id: bael.cover.exposure.minimum.no_cracking_class
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage minimal, en: Minimum cover}
  for: plain_exposure
  defines: {name: c_min, unit: cm}
  let:
    tabulated: covers(environment).cover
  value: 2[cm] if tabulated == 3[cm] and fc28 > 40[MPa] else tabulated
  examples:
    - {given: {environment: weather, fc28: 40 MPa}, expect: 3.0 cm}
    - {given: {environment: weather, fc28: 41 MPa}, expect: 2.0 cm}
    - {given: {environment: marine, fc28: 50 MPa}, expect: 5.0 cm}
