# Concrete as it is made and accepted.

- id: bael.concrete.conformity.sample_count
  document: CCTG Fascicule 65A
  clause: "77.2.3"
  source: "adets-2005, ch. 1, 2.1,1 a"
  stage: site
  title: {fr: Nombre de prélèvements d'un lot, en: Number of samples of a batch}
  subject: materials
  for: cast_concrete
  scope: count(samples) == 3
  examples:
    - {given: {samples: [25 MPa, 26 MPa, 27 MPa]}, expect: pass}
    - {given: {samples: [25 MPa, 26 MPa]}, expect: out_of_scope}

- id: bael.concrete.conformity
  document: CCTG Fascicule 65A
  clause: "77.2.3"
  source: "adets-2005, ch. 1, 2.1,1 a"
  stage: site
  title: {fr: Conformité d'un lot de béton, en: Conformity of a batch of concrete}
  subject: materials
  for: cast_concrete
  within: [bael.concrete.conformity.sample_count]
  let:
    fc_mean: sum(sample.fc for sample in samples) / count(samples)
    fc_min: min(sample.fc for sample in samples)
    k1: 2.7[MPa] if fc28 >= 30[MPa] else 1.5[MPa]
    k2: 3.0[MPa] if fc28 >= 30[MPa] else 3.5[MPa]
  check: fc_mean >= fc28 + k1 and fc_min >= fc28 - k2
  otherwise: {fr: Le lot n'est pas acceptable en l'état., en: The batch cannot be accepted as it is.}
  examples:
    - {given: {fc28: 25 MPa, samples: [21.5 MPa, 29 MPa, 29 MPa]}, expect: pass}
    - {given: {fc28: 25 MPa, samples: [21.4 MPa, 30 MPa, 30 MPa]}, expect: {status: fail, limit: 21.5 MPa}}
    - {given: {fc28: 25 MPa, samples: [26 MPa, 26 MPa, 26 MPa]}, expect: {status: fail, limit: 26.5 MPa}}
    - {given: {fc28: 30 MPa, samples: [32 MPa, 32 MPa, 32 MPa]}, expect: {status: fail, limit: 32.7 MPa}}
    - {given: {fc28: 30 MPa, samples: [26.9 MPa, 40 MPa, 40 MPa]}, expect: {status: fail, limit: 27.0 MPa}}

# The amendment of 1999 renamed the cements and kept the figures; the names here are those of 1999.
- id: bael.concrete.cement_content_for_strength
  clause: B.1.1
  source: "adets-2005, ch. 1, 2.1,4"
  title: {fr: Dosage permettant d'admettre une résistance, en: Cement content with which a strength may be assumed}
  table:
    name: cement_contents
    file: cement_content.csv
    axes: {production: key, cement_class: key, fc28: key}
    categories: {production: production, cement_class: cement_class}
  examples:
    - {given: {production: controlled, cement_class: "42.5", fc28: 25 MPa}, expect: 350 kg/m3}
    - {given: {production: ordinary, cement_class: 32.5R, fc28: 30 MPa}, expect: {ruling: not_allowed}}

- id: bael.concrete.cement_content_for_strength.provided
  clause: B.1.1
  source: "adets-2005, ch. 1, 2.1,4"
  stage: site
  force: should
  title: {fr: Dosage en ciment pour la résistance admise, en: Cement content for the strength assumed}
  subject: materials
  for: cast_concrete
  let:
    ruling: cement_contents(production, cement_class, fc28).ruling
  applies: fc28 <= 30[MPa] and ruling != "study"
  check: cement >= cement_contents(production, cement_class, fc28).cement if ruling == "allowed" else false
  otherwise:
    fr: Augmenter le dosage ou la classe du ciment, ou justifier la résistance par une étude.
    en: Raise the cement content or class, or justify the strength by a study.
  examples:
    - {given: {production: ordinary, cement_class: "32.5", fc28: 20 MPa, cement: 350 kg/m3}, expect: pass}
    - {given: {production: ordinary, cement_class: "42.5", fc28: 25 MPa, cement: 350 kg/m3}, expect: {status: fail, limit: 375 kg/m3}}
    - {given: {production: ordinary, cement_class: "32.5", fc28: 30 MPa, cement: 450 kg/m3}, expect: fail}
    - {given: {production: controlled, cement_class: "42.5", fc28: 32 MPa, cement: 400 kg/m3}, expect: not_applicable}

- id: bael.concrete.cement_content_for_strength.study
  clause: B.1.1
  source: "adets-2005, ch. 1, 2.1,4"
  stage: site
  force: should
  title: {fr: Résistance à justifier par une étude, en: Strength to be justified by a study}
  subject: materials
  for: cast_concrete
  applies: fc28 > 30[MPa] or cement_contents(production, cement_class, fc28).ruling == "study"
  manual:
    fr: Confirmer qu'une étude de composition justifie la résistance prise en compte.
    en: Confirm that a mix study justifies the strength used in the design.
  examples:
    - {given: {production: ordinary, cement_class: "32.5", fc28: 25 MPa}, expect: manual}
    - {given: {production: ordinary, cement_class: "42.5", fc28: 25 MPa}, expect: not_applicable}
    - {given: {production: controlled, cement_class: "42.5", fc28: 32 MPa}, expect: manual}
