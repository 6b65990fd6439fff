# The service stresses of a reinforced slab, held to the limits of the BAEL: those of 1991 for the professional rules,
# those of 1999 for the DTU.

- id: ground_slabs.stress.reinforced_limits
  document: BAEL 91
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  subject: cracking
  title: {fr: Diamètre minimal pour la fissuration, en: Minimum diameter for cracking}
  for: ground_face
  applies: reinforced and cracking != "not_detrimental" and bars.exists
  check: bars.phi_min >= (6[mm] if cracking == "detrimental" else 8[mm])
  otherwise: {fr: Prendre des fils plus gros., en: Use thicker wires.}
  examples:
    - {given: {reinforced: true, cracking: FP, bottom: ST 15 C}, expect: {status: pass, limit: 6 mm}}
    - {given: {reinforced: true, cracking: FTP, bottom: ST 40 C}, expect: {status: fail, limit: 8 mm}}

- id: ground_slabs.stress.reinforced_limits.spacing
  document: BAEL 91
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  subject: cracking
  title: {fr: Espacement maximal pour la fissuration, en: Maximum spacing for cracking}
  for: ground_face
  applies: reinforced and cracking != "not_detrimental" and bars.exists and h <= 40[cm]
  check: bars.spacing <= (min(25[cm], 2 * h) if cracking == "detrimental" else min(20[cm], 1.5 * h))
  unit: cm
  otherwise: {fr: Resserrer les fils., en: Set the wires closer.}
  examples:
    - {given: {reinforced: true, cracking: FP, h: 15 cm, bottom: HA10 e=25cm}, expect: {status: pass, limit: 25 cm}}
    - {given: {reinforced: true, cracking: FTP, h: 12 cm, bottom: HA10 e=20cm}, expect: {status: fail, limit: 18 cm}}
    - {given: {reinforced: true, cracking: FP, h: 12 cm, bottom: HA10 e=25cm}, expect: {status: fail, limit: 24 cm}}
    - {given: {reinforced: true, cracking: FTP, h: 40 cm, bottom: HA10 e=20cm}, expect: {status: pass, limit: 20 cm}}
    - {given: {reinforced: true, cracking: FP, h: 41 cm, bottom: HA10 e=30cm}, expect: not_applicable}

- id: ground_slabs.stress.reinforced_limits.cracking_class
  document: BAEL 91
  clause: B.2.4
  source: "adets-2005, ch. 1, 2.2,2"
  subject: cracking
  title: {fr: Fissuration retenue pour cet environnement, en: Cracking class adopted for this environment}
  for: ground_slab
  applies: reinforced
  check: >-
    cracking >= ("very_detrimental" if watertight or environment in ("aggressive", "marine")
    else "not_detrimental" if environment == "indoor" else "detrimental")
  otherwise:
    fr: Refaire le calcul avec la fissuration qu'impose l'environnement.
    en: Design for the cracking class that the environment asks.
  examples:
    - {given: {environment: indoor, cracking: FPP}, expect: pass}
    - {given: {environment: weather, cracking: FPP}, expect: fail}
    - {given: {environment: marine, cracking: FP}, expect: fail}
    - {given: {environment: indoor, watertight: true, cracking: FP}, expect: fail}

- id: ground_slabs.stress.reinforced_limits.steel_limit
  document: BAEL 91
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  basis: outside
  title: {fr: Contrainte limite de l'acier en service, en: Steel stress limit in service}
  for: ground_face
  applies: cracking != "not_detrimental"
  defines: {name: sigma_s_lim, unit: MPa}
  let:
    eta: 1.0 if fe < 400[MPa] else 1.6 if bars.phi_min >= 6[mm] else 1.3
    bond: sqrt(eta * (0.6[MPa] + 0.06 * fc28) * 1[MPa])
  value: min(2/3 * fe, 110 * bond) if cracking == "detrimental" else min(fe / 2, 90 * bond)
  editions:
    "2005":
      document: BAEL 91 mod. 99
      value: (1 if cracking == "detrimental" else 0.8) * min(2/3 * fe, max(fe / 2, 110 * bond))
  examples:
    - {edition: "1990", given: {fe: 500 MPa, fc28: 25 MPa, bottom: ST 25 C, cracking: FP}, expect: 201.6 MPa}
    - {edition: "1990", given: {fe: 500 MPa, fc28: 25 MPa, bottom: ST 25 C, cracking: FTP}, expect: 165.0 MPa}
    - {edition: "2005", given: {fe: 500 MPa, fc28: 25 MPa, bottom: ST 25 C, cracking: FP}, expect: 250 MPa}
    - {edition: "2005", given: {fe: 500 MPa, fc28: 25 MPa, bottom: ST 25 C, cracking: FTP}, expect: 200 MPa}
    - {given: {fe: 400 MPa, fc28: 25 MPa, bottom: HA6 e=15cm, cracking: FP}, expect: 201.6 MPa}
    - {given: {fe: 235 MPa, fc28: 25 MPa, cracking: FP}, expect: {value: 156.7 MPa, eta: 1.0}}
    - {edition: "1990", given: {fe: 235 MPa, fc28: 25 MPa, cracking: FTP}, expect: 117.5 MPa}
    - {edition: "1990", given: {fe: 500 MPa, fc28: 25 MPa, bottom: ST 10, cracking: FP}, expect: 181.7 MPa}

- id: ground_slabs.stress.reinforced_limits.neutral_axis
  document: BAEL 91
  clause: A.4.5,1
  source: "adets-2005, ch. 2, 5.1,2"
  title: {fr: Hauteur relative de l'axe neutre en service, en: Relative depth of the neutral axis in service}
  for: ground_face
  within: [ground_slabs.analysis.method]
  defines: {name: alpha_1, unit: "-"}
  let:
    n_rho: 15 * A / d
  value: n_rho * (sqrt(1 + 2 / n_rho) - 1)
  examples:
    - {given: {A: 6.36 cm2/m, d: 18 cm}, expect: 0.2769}

# The shrinkage force is spread over both mats: the sources do not say how to share it.
- id: ground_slabs.stress.reinforced_limits.steel
  clause: via C 2 315, 4.4.2.3 et 4.5.2
  source: "perchat, 4.4.2.3 et 4.5.2"
  unconfirmed: true
  subject: cracking
  title: {fr: Contrainte de l'acier en service, en: Steel stress in service}
  for: ground_face
  applies: reinforced and cracking != "not_detrimental" and bars.exists
  check: Mser / (A * d * (1 - alpha_1 / 3)) + Nr / A_total <= sigma_s_lim
  unit: MPa
  otherwise: {fr: Augmenter la section d'acier ou l'épaisseur., en: Add steel or depth.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1 c et 3.4,1
      source: "adets-2005, ch. 6, 3.1 c et 3.4,1"
  examples:
    - given: {Mser: 10 kN.m/m, A: 5 cm2/m, A_total: 10 cm2/m, d: 15 cm, alpha_1: 0.3, Nr: 50 kN/m, sigma_s_lim: 200 MPa}
      expect: {status: pass, value: 198.1 MPa}
    - given: {Mser: 10 kN.m/m, A: 5 cm2/m, A_total: 10 cm2/m, d: 15 cm, alpha_1: 0.3, Nr: 60 kN/m, sigma_s_lim: 200 MPa}
      expect: fail
    - {given: {reinforced: true, cracking: FPP}, expect: not_applicable}

- id: ground_slabs.stress.reinforced_limits.concrete
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  subject: stresses
  title: {fr: Compression du béton en service, en: Concrete compression in service}
  for: ground_face
  applies: reinforced and bars.exists
  check: 2 * Mser / (alpha_1 * (1 - alpha_1 / 3) * d**2) <= 0.6 * fc28
  unit: MPa
  otherwise: {fr: Épaissir le dallage., en: Thicken the slab.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1 c
      source: "adets-2005, ch. 6, 3.1 c"
  examples:
    - {given: {Mser: 30 kN.m/m, A: 6.36 cm2/m, d: 18 cm, fc28: 25 MPa}, expect: {status: pass, value: 7.37 MPa}}
    - {given: {Mser: 62 kN.m/m, A: 6.36 cm2/m, d: 18 cm, fc28: 25 MPa}, expect: fail}
