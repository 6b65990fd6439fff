# Along the wall: the longitudinal steel of a strip footing, and the starter bars.

# The first term stands for chart 3.24, which the source's text lacks. It is inferred from two readings of that chart,
# at widths of 0.40 m and 1.50 m, for fe = 500 MPa; a weaker steel must give the same force.
- id: footings.strip.longitudinal_steel
  document: ADETS 2005
  clause: ch. 3, 4.1, 4.2,4 et 4.3,4
  source: "adets-2005, ch. 3, 4.1, 4.2,4 et 4.3,4"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Aciers filants, en: Longitudinal steel}
  subject: minimum_steel
  for: strip_footing_ties
  let:
    A_min: {value: "1.6[cm2] * 500[MPa] / fe / min(B, 1[m])", unit: cm2/m}
    A_across: {value: "0[cm2/m] if plain_footing else worst(case.A_required for case in cases)", unit: cm2/m}
  check: A >= max(A_min, A_across / 5)
  otherwise: {fr: Ajouter des aciers filants., en: Add longitudinal steel.}
  examples:
    - given: &plain {width: 0.4 m, fe: 500 MPa, bottom: none, longitudinal: HA8 e=125mm}
      expect: {status: pass, value: 4.02 cm2/m, limit: 4.00 cm2/m}
    - {given: {<<: *plain, longitudinal: HA10 e=200mm}, expect: fail}
    - given: {<<: *plain, longitudinal: 3HA8, fe: 400 MPa}
      expect: {status: fail, value: 3.77 cm2/m, limit: 5.00 cm2/m}
    - {given: {width: 1.5 m, fe: 500 MPa, bottom: ST 20, A_across: 1.75 cm2/m}, expect: {status: fail, limit: 1.60 cm2/m}}
    - {given: {width: 1.5 m, fe: 500 MPa, bottom: ST 60, A_across: 12 cm2/m}, expect: {status: pass, limit: 2.40 cm2/m}}
    - {given: {width: 1.5 m, fe: 500 MPa, bottom: HA10 e=20cm, A_across: 2 cm2/m}, expect: missing_data}

- id: footings.strip.spanning_weak_zones
  document: ADETS 2005
  clause: ch. 3, 4.2,4
  source: "adets-2005, ch. 3, 4.2,4"
  title: {fr: Sol hétérogène ou ouverture en pied de mur, en: Uneven ground or an opening at the foot of the wall}
  subject: bending
  for: strip_footing
  manual:
    fr: >-
      S'il y a une zone de mauvais sol ou une ouverture en pied de mur, confirmer que la semelle la franchit en poutre
      encastrée, calculée dans le sens longitudinal.
    en: >-
      Where there is a weak zone or an opening at the foot of the wall, confirm that the footing is designed lengthwise
      to span it as a fixed-ended beam.

- id: footings.strip.starter_bars
  document: ADETS 2005
  clause: ch. 3, figures 3.29 et 3.38
  source: "adets-2005, ch. 3, 4.2,5 et 4.3,7"
  stage: drawings
  force: should
  title: {fr: Ancrage des attentes du mur, en: Anchorage of the wall's starter bars}
  subject: anchorage
  for: strip_footing
  applies: given(starter_shape)
  check: >-
    starter_shape == "hairpin" or (starter_length >= 20 * starter_phi if all_centred
    else starter_shape == "bent" and starter_length >= 35 * starter_phi)
  otherwise:
    fr: Ancrer les attentes sur 20 φ ; sous un moment, leur donner un retour d'équerre de 35 φ ou une forme d'épingle.
    en: Embed the starter bars by 20 φ; under a moment, give them a leg of 35 φ or the shape of a hairpin.
  examples:
    - {given: {starter_shape: straight, starter_phi: 10 mm, starter_length: 20 cm}, expect: pass}
    - {given: {starter_shape: straight, starter_phi: 10 mm, starter_length: 19.5 cm}, expect: fail}
    - {given: {starter_shape: straight, starter_phi: 10 mm, starter_length: 40 cm, Mu: 5 kN.m/m}, expect: fail}
    - {given: {starter_shape: bent, starter_phi: 10 mm, starter_length: 35 cm, Mu: 5 kN.m/m}, expect: pass}
    - {given: {starter_shape: bent, starter_phi: 10 mm, starter_length: 34 cm, Mu: 5 kN.m/m}, expect: fail}
    - {given: {starter_shape: hairpin, Mu: 5 kN.m/m}, expect: pass}
