# Stresses in service, in the cracked section, with a modular ratio of 15.

# A flange counts only while it holds the whole compressed zone.
- id: ec2.slab.service_concrete_stress.width
  clause: "7.2"
  source: "adets-ec2, ch. 2, A 2.1,2"
  basis: reconstructed
  title: {fr: Largeur comprimée en service, en: Compressed width in service}
  for: section
  defines: {name: b_service, unit: [m/m, cm]}
  value: b if b == bw or b * hf**2 / 2 >= 15 * A * (d - hf) else bw
  examples:
    - {at: beam.bottom_face, given: {A: 6 cm2, d: 50 cm, bw: 20 cm, bottom_face.b: 100 cm, hf: 10 cm}, expect: 100 cm}
    - {at: beam.bottom_face, given: {A: 9 cm2, d: 50 cm, bw: 20 cm, bottom_face.b: 100 cm, hf: 10 cm}, expect: 20 cm}
    - {at: beam.bottom_face, given: {A: 8.3 cm2, d: 50 cm, bw: 20 cm, bottom_face.b: 100 cm, hf: 10 cm}, expect: 100 cm}

- id: ec2.slab.service_concrete_stress.neutral_axis
  clause: "7.2"
  source: "adets-ec2, ch. 2, A 2.1,2"
  basis: reconstructed
  title: {fr: Hauteur comprimée relative en service, en: Relative neutral-axis depth in service}
  for: section
  let:
    n: 15
    rho: A / (b_service * d)
  defines: {name: alpha_1, unit: "-"}
  value: sqrt((n * rho) ** 2 + 2 * n * rho) - n * rho
  examples:
    - {given: {rho: 0.0111111}, expect: 0.4343}

- id: ec2.slab.service_concrete_stress
  clause: "7.2"
  source: "adets-ec2, ch. 2, A 2.1,2"
  basis: reconstructed
  title:
    fr: Compression du béton, combinaison caractéristique
    en: Concrete compression, characteristic combination
  for: section
  let:
    kb: 2 / (alpha_1 * (1 - alpha_1 / 3))
  defines: {name: sigma_c, unit: MPa}
  value: kb * Mser / (b_service * d**2)
  examples:
    - {given: {Mser: 22 kN.m/m, A: 3.8 cm2/m, d: 165 mm}, expect: {value: 7.593 MPa, kb: 9.40}}

- id: ec2.slab.service_steel_stress.section_modulus
  clause: "7.2"
  source: "adets-ec2, ch. 2, A 2.1,2.3"
  basis: reconstructed
  title: {fr: Section d'acier multipliée par le bras de levier, en: Steel area times lever arm}
  for: section
  defines: {name: Ws, unit: [cm3/m, cm3]}
  value: A * d * (1 - alpha_1 / 3)
  examples:
    - {given: {A: 4 cm2/m, d: 20 cm, alpha_1: 0.3}, expect: 72.0 cm3/m}

- id: ec2.slab.service_steel_stress
  clause: "7.2"
  source: "adets-ec2, ch. 2, A 2.1,2.3"
  basis: reconstructed
  title: {fr: "Traction de l'acier, combinaison caractéristique", en: "Steel tension, characteristic combination"}
  for: section
  let:
    ks: b * d**2 / Ws
  defines: {name: sigma_s, unit: MPa}
  value: Mser / Ws
  examples:
    - {given: {Mser: 22 kN.m/m, A: 3.8 cm2/m, d: 165 mm}, expect: {value: 380.1 MPa, ks: 470.4}}

- id: ec2.stress.concrete_characteristic
  clause: 7.2(2)
  source: en
  basis: outside
  title: {fr: "Contrainte du béton, combinaison caractéristique", en: "Concrete stress, characteristic combination"}
  subject: stresses
  for: section
  applies: any(exposure_families(exposure.name).family in ("XD", "XF", "XS") for exposure in exposure_class)
  check: sigma_c <= 0.6 * fck
  otherwise: {fr: Augmenter la hauteur ou la classe du béton., en: Increase the depth or the concrete class.}
  examples:
    - {given: {exposure_class: XD1, sigma_c: 15 MPa, fck: 25 MPa}, expect: pass}
    - {given: {exposure_class: XC4 + XF1, sigma_c: 15.1 MPa, fck: 25 MPa}, expect: fail}
    - {given: {exposure_class: XC4, sigma_c: 20 MPa, fck: 25 MPa}, expect: not_applicable}

- id: ec2.stress.concrete_quasi_permanent
  clause: 7.2(3)
  source: en
  basis: outside
  force: should
  title: {fr: "Contrainte du béton, combinaison quasi permanente", en: "Concrete stress, quasi-permanent combination"}
  subject: stresses
  for: section
  check: 2 * Mqp / (alpha_1 * (1 - alpha_1 / 3) * b_service * d**2) <= 0.45 * fck
  unit: MPa
  otherwise:
    fr: "Le fluage n'est plus linéaire : en tenir compte, ou augmenter la hauteur."
    en: "Creep is no longer linear: allow for it, or increase the depth."
  examples:
    - given: {Mqp: 17 kN.m/m, A: 3.8 cm2/m, d: 165 mm, fck: 25 MPa}
      expect: {status: pass, value: 5.867 MPa, limit: 11.25 MPa}
    - {given: {Mqp: 33 kN.m/m, A: 3.8 cm2/m, d: 165 mm, fck: 25 MPa}, expect: fail}

# Imposed deformations, which may reach fyk, are not computed.
- id: ec2.stress.steel
  clause: 7.2(5)
  source: en
  basis: outside
  title: {fr: "Contrainte de l'acier, combinaison caractéristique", en: "Steel stress, characteristic combination"}
  subject: stresses
  for: section
  check: sigma_s <= 0.8 * fyk
  otherwise: {fr: Augmenter la section d'acier., en: Add steel.}
  examples:
    - {given: {sigma_s: 400 MPa, fyk: 500 MPa}, expect: pass}
    - {given: {sigma_s: 401 MPa, fyk: 500 MPa}, expect: fail}
