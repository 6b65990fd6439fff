# Centred compression with buckling. Every case must pass it, bent or not: it covers the plane that has no moment.

# A circle counts as the square that has the same radius of gyration.
- id: bael.column.slenderness_scope.side
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5"
  title: {fr: Petit côté, en: Smaller side}
  for: centred_strut
  defines: {name: a, unit: cm}
  value: diameter * sqrt(12) / 4 if is_round else small_side
  examples:
    - {at: column, given: {b: 65 cm, h: 25 cm}, expect: 25.0 cm}
    - {at: column, given: {diameter: 40 cm}, expect: 34.64 cm}

- id: bael.column.slenderness_scope
  document: ADETS 2005
  clause: ch. 7, 2.1,1,5
  source: "adets-2005, ch. 7, 2.1,1,5"
  title: {fr: Élancement du poteau, en: Slenderness of the column}
  subject: analysis
  for: column
  scope: lf / a <= 20
  otherwise:
    fr: Agrandir la section, ou justifier à part la stabilité de forme (A.4.4).
    en: Enlarge the section, or check its stability separately (A.4.4).
  examples:
    - {given: {lf: 5 m, b: 25 cm, h: 65 cm}, expect: pass}
    - {given: {lf: 5.05 m, b: 25 cm, h: 65 cm}, expect: out_of_scope}

- id: bael.column.reduced_area
  document: ADETS 2005
  clause: ch. 7, 2.1,1,5, formule 7.2
  source: "adets-2005, ch. 7, 2.1,1,5"
  title: {fr: Section réduite, en: Reduced area}
  for: centred_strut
  defines: {name: Br, unit: cm2}
  value: pi * max(diameter - 2[cm], 0) ** 2 / 4 if is_round else max(small_side - 2[cm], 0) * (large_side - 2[cm])
  examples:
    - {at: column, given: {b: 25 cm, h: 65 cm}, expect: 1449 cm2}
    - {at: column, given: {diameter: 40 cm}, expect: 1134 cm2}

- id: bael.column.buckling_factor.by_age
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  title: {fr: Majoration selon l'âge au chargement, en: Increase by age at loading}
  table:
    name: loading_age_factors
    file: loading_age.csv
    axes: {loading_age: key}
    categories: {loading_age: column_loading_age}
  examples:
    - {given: {loading_age: after_90_days}, expect: 1.00}
    - {given: {loading_age: 28_to_90_days}, expect: 1.10}
    - {given: {loading_age: before_28_days}, expect: 1.20}

- id: bael.column.buckling_factor.age
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  title: {fr: Âge au chargement en accord avec sa classe, en: An age at loading that agrees with its class}
  subject: loads
  for: column
  applies: given(loading_day)
  scope: >-
    loading_day >= (90[day] if loading_age == "after_90_days" else 28[day] if loading_age == "28_to_90_days" else 0)
  otherwise: {fr: Corriger loading_age., en: Correct loading_age.}
  examples:
    - {given: {loading_age: 28_to_90_days, loading_day: 28 day}, expect: pass}
    - {given: {loading_age: 28_to_90_days, loading_day: 27 day}, expect: out_of_scope}
    - {given: {loading_age: after_90_days, loading_day: 89 day}, expect: out_of_scope}
    - {given: {loading_age: after_90_days, loading_day: 90 day}, expect: pass}

# β stands for 0.85 / α.
- id: bael.column.buckling_factor
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  basis: reconstructed
  title: {fr: Coefficient de flambement, en: Buckling factor}
  for: centred_strut
  defines: {name: beta, unit: "-"}
  let:
    s: lf / a
  value: (1 + 0.002 * s**2 if s <= 14.4 else 0.0068 * s**2) * loading_age_factors(loading_age).factor
  examples:
    - {at: column, given: {lf: 2.45 m, a: 25 cm, loading_age: after_90_days}, expect: 1.192}
    - {at: column, given: {lf: 3.60 m, a: 25 cm, loading_age: after_90_days}, expect: 1.415}
    - {at: column, given: {lf: 3.75 m, a: 25 cm, loading_age: 28_to_90_days}, expect: 1.683}

# Formula 7.3, A >= 27 β Nu - 17 Br fc28 in cm², MN, m² and MPa, is written here in two steps. Its rounded coefficients
# are kept, since the result is a small difference of large terms. They are for fe = 500 MPa, and scale with 1 / fe.
- id: bael.column.longitudinal_steel.concrete
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  title: {fr: Effort ultime que porte le béton seul, en: Ultimate force that the concrete alone carries}
  for: centred_strut
  defines: {name: Nb, unit: kN}
  value: 17 * Br * fcj / (27 * beta)
  examples:
    - {at: column, given: {Br: 1449 cm2, fcj: 30 MPa, beta: 1.19208}, expect: 2296 kN}
    - at: column
      given: {Br: 1449 cm2, fc28: 30 MPa, beta: 1.2, loading_age: before_28_days, loading_day: 7 day}
      expect: 1510 kN

- id: bael.column.longitudinal_steel.required
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  title: {fr: Armatures longitudinales nécessaires, en: Longitudinal steel required}
  for: column
  within: [bael.column.slenderness_scope]
  defines: {name: A_required, unit: cm2}
  let:
    N: {value: worst(case.Nu for case in cases), unit: kN}
  value: 27[cm2/MN] * beta * max(N - Nb, 0) * 500[MPa] / fe
  examples:
    - given: {b: 25 cm, h: 65 cm, lf: 2.45 m, Nu: 2715 kN, fc28: 30 MPa, fe: 500 MPa, loading_age: after_90_days}
      expect: 13.49 cm2
    - given: {b: 25 cm, h: 65 cm, lf: 2.45 m, Nu: 2715 kN, fc28: 30 MPa, fe: 400 MPa, loading_age: after_90_days}
      expect: 16.86 cm2
    - given:
        {b: 25 cm, h: 65 cm, lf: 2.45 m, fc28: 30 MPa, fe: 500 MPa, loading_age: after_90_days, cases: [{Nu: 1200 kN},
         {Nu: 2715 kN}]}
      expect: 13.49 cm2

# Beyond a slenderness of 35, only the bars that best stiffen the plane of buckling count: those of the corners in a
# section that is nearly square, and otherwise those of the long faces. The handbook leaves this out.
- id: bael.column.longitudinal_steel.effective_bars
  clause: B.8.4,1
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Barres efficaces d'un poteau élancé, en: Effective bars of a slender column}
  for: column
  assumes:
    fr: Le premier groupe de barres occupe les angles, s'il en compte au moins quatre.
    en: The first group of bars is in the corners, if it has at least four.
  defines: {name: A_ef, unit: cm2}
  let:
    n_long: bars_along_b if b > h else bars_along_h
  value: min(A_corners + (0 if small_side > 0.9 * large_side else 2 * max(n_long - 2, 0) * A_thin), As)
  examples:
    - {given: {b: 30 cm, h: 33 cm, bars: 4HA20 + 4HA12, bars_along_b: 3, bars_along_h: 3}, expect: 12.57 cm2}
    - {given: {b: 30 cm, h: 34 cm, bars: 4HA20 + 4HA12, bars_along_b: 3, bars_along_h: 3}, expect: 14.83 cm2}
    - {given: {b: 30 cm, h: 30 cm, bars: 4HA12 + 4HA20, bars_along_b: 3, bars_along_h: 3}, expect: 4.524 cm2}
    - {given: {b: 50 cm, h: 30 cm, bars: 2HA20 + 6HA12, bars_along_b: 4}, expect: 9.048 cm2}

- id: bael.column.longitudinal_steel
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  title: {fr: Résistance en compression centrée, en: Strength in centred compression}
  subject: bending
  for: column
  let:
    lam: sqrt(12) * lf / a
  check: (As if is_round or lam <= 35 or bars.number <= 4 else A_ef) >= A_required
  unit: cm2
  otherwise:
    fr: >-
      Agrandir la section ou augmenter les armatures. Si le poteau est élancé, indiquer les barres de ses grandes faces
      (bars_along_b, bars_along_h).
    en: >-
      Enlarge the section or add steel. If the column is slender, state the bars of its long faces (bars_along_b,
      bars_along_h).
  examples:
    - given: {b: 30 cm, h: 30 cm, lf: 3.03 m, bars: 8HA16, A_required: 16 cm2}
      expect: {status: pass, value: 16.08 cm2}
    - given: {b: 30 cm, h: 30 cm, lf: 3.04 m, bars: 8HA16, A_required: 16 cm2}
      expect: {status: fail, value: 8.04 cm2}

# This governs only with much steel in weak concrete. No ultimate combination of gravity loads is under 1.35 times the
# service one, which bounds a service force that is left out.
- id: bael.column.longitudinal_steel.service_stress
  clause: A.4.5,2
  source: "adets-2005, ch. 1, 2.1,2"
  title:
    fr: Contrainte du béton en service (compression centrée)
    en: Concrete stress in service (centred compression)
  subject: stresses
  for: column
  let:
    gamma_g: load_factors("uls").gamma_g
    N_ser:
      value: worst(case.N_stated if case.N_stated > 0 else case.Nu / gamma_g for case in cases)
      unit: kN
  check: N_ser / (Ac + n * As) <= sigma_bc_lim
  unit: MPa
  otherwise:
    fr: Agrandir la section, ou donner l'effort de service Nser, pris sinon égal à Nu / 1,35.
    en: Enlarge the section, or give the service force Nser, which is otherwise taken as Nu / 1.35.
  examples:
    - {given: {b: 30 cm, h: 30 cm, As: 40 cm2, fcj: 20 MPa, Nu: 2430 kN}, expect: {status: pass, value: 12.00 MPa}}
    - {given: {b: 30 cm, h: 30 cm, As: 40 cm2, fcj: 20 MPa, Nu: 2430 kN, Nser: 1810 kN}, expect: fail}
    - given: {b: 30 cm, h: 30 cm, As: 40 cm2, fcj: 20 MPa, cases: [{Nu: 1200 kN}, {Nu: 2450 kN}]}
      expect: {status: fail, value: 12.10 MPa}

- id: bael.column.minimum_steel.required
  clause: A.8.1,2
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  basis: reconstructed
  title: {fr: Minimum d'armatures longitudinales, en: Least longitudinal steel}
  for: column
  defines: {name: A_min, unit: cm2}
  let:
    u: {value: pi * diameter if is_round else 2 * (b + h), unit: m}
    A_u: {value: "4[cm2/m] * u", unit: cm2}
    A_B: {value: 0.002 * Ac, unit: cm2}
  value: max(A_u, A_B)
  examples:
    - {given: {b: 25 cm, h: 65 cm}, expect: {value: 7.20 cm2, A_B: 3.25 cm2}}
    - {given: {diameter: 100 cm}, expect: {value: 15.71 cm2, A_u: 12.57 cm2}}

- id: bael.column.minimum_steel
  clause: A.8.1,2
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  basis: reconstructed
  title: {fr: Armatures minimales, en: Minimum steel}
  subject: minimum_steel
  for: column
  check: As >= A_min
  otherwise: {fr: Augmenter les armatures longitudinales., en: Add longitudinal steel.}
  examples:
    - {given: {b: 25 cm, h: 30 cm, bars: 4HA12}, expect: pass}
    - {given: {b: 30 cm, h: 30 cm, bars: 4HA12}, expect: {status: fail, limit: 4.80 cm2}}

- id: bael.column.maximum_steel
  clause: A.8.1,2
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  title: {fr: Armatures maximales, en: Maximum steel}
  subject: detailing
  for: column
  check: As <= 0.05 * Ac
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - {given: {b: 30 cm, h: 30 cm, As: 45 cm2}, expect: pass}
    - {given: {b: 30 cm, h: 30 cm, As: 45.5 cm2}, expect: fail}

# The handbook prints the smaller of the two bounds. The code itself may take the larger: this is the stricter reading.
- id: bael.column.straightness
  clause: B.8.4,1
  source: "adets-2005, ch. 7, 2.1,1,1"
  unconfirmed: true
  stage: site
  title: {fr: Défaut de rectitude, en: Out-of-straightness}
  subject: detailing
  for: column
  check: bow <= min(1[cm], l / 500)
  otherwise: {fr: Justifier le poteau en flexion composée., en: Check the column under axial force and bending.}
  examples:
    - {given: {height: 3 m, bow: 6 mm}, expect: {status: pass, limit: 6.0 mm}}
    - {given: {height: 6 m, bow: 11 mm}, expect: {status: fail, limit: 10.0 mm}}
