# The steel of a reinforced slab at the ultimate limit state, by the BAEL. The DTU speaks only of service states, but
# the handbook's example sizes the steel this way.

- id: ground_slabs.steel.bending_area.reduced_moment
  document: BAEL 91
  clause: A.4.3
  source: "adets-2005, ch. 6, 3.7"
  title: {fr: Moment réduit, en: Reduced moment}
  for: ground_face
  within: [ground_slabs.analysis.method]
  assumes:
    fr: Les fils porteurs sont les plus proches de la paroi ; des panneaux superposés comptent à la même hauteur utile.
    en: The main wires lie nearest the face; stacked sheets count at one effective depth.
  defines: {name: mu_bu, unit: "-"}
  value: Mu / (d**2 * 0.85 * fc28 / 1.5)
  examples:
    - {given: {Mu: 17.3 kN.m/m, d: 14.6 cm, fc28: 25 MPa}, expect: 0.0573}
    - {given: {Mu: 8 kN.m/m, h: 15 cm, middle: ST 20, fc28: 25 MPa}, expect: 0.1105}
    - at: cross_wires.lower
      given: {Mu: 17.3 kN.m/m, h: 18 cm, cover: 3 cm, bottom: ST 50 C, fc28: 25 MPa}
      expect: 0.0641

- id: ground_slabs.steel.bending_area.grade
  document: BAEL 91
  clause: A.4.3
  source: "adets-2005, ch. 6, 3.7"
  subject: materials
  title:
    fr: Aciers pour lesquels le moment réduit limite vaut 0,372 ou plus
    en: Steels whose limiting reduced moment is 0.372 or more
  for: ground_slab
  applies: reinforced
  scope: fe <= 500[MPa]
  guards: [fe]
  examples:
    - {given: {steel: B500}, expect: {status: pass, limit: 500 MPa}}
    - {given: {fe: 600 MPa}, expect: out_of_scope}

- id: ground_slabs.steel.bending_area.yielding
  document: BAEL 91
  clause: A.4.3
  source: "adets-2005, ch. 6, 3.7"
  basis: reconstructed
  subject: bending
  title: {fr: Acier qui atteint sa limite d'élasticité, en: Steel that reaches its yield strength}
  for: ground_face
  applies: reinforced
  scope: mu_bu <= 0.372 and d > 0
  otherwise: {fr: Épaissir le dallage., en: Thicken the slab.}
  examples:
    - {given: {mu_bu: 0.372, d: 10 cm}, expect: pass}
    - {given: {mu_bu: 0.38, d: 10 cm}, expect: out_of_scope}

# The example reads k on a chart, twice wrongly: 23.1 for 23.4, and 23.6 for 23.1.
- id: ground_slabs.steel.bending_area
  document: BAEL 91
  clause: A.4.3
  source: "adets-2005, ch. 6, 3.7"
  basis: reconstructed
  title: {fr: Section d'acier nécessaire en flexion, en: Steel area required in bending}
  for: ground_face
  within: [ground_slabs.steel.bending_area.yielding]
  defines: {name: A_bending, unit: cm2/m}
  let:
    beta: 0.5 * (1 + sqrt(1 - 2 * mu_bu))
  value: Mu / (beta * d * fe / 1.15)
  misprint:
    fr: >-
      L'exemple du guide (3.7) imprime k = 23,1 et 23,6. Le diagramme rectangulaire donne 23,4 et 23,1, et redonne ses
      trois autres lectures.
    en: >-
      The handbook's example (3.7) prints k = 23.1 and 23.6. The rectangular block gives 23.4 and 23.1, and matches its
      three other readings.
  examples:
    - {given: {Mu: 17.3 kN.m/m, d: 14.6 cm, fc28: 25 MPa, fe: 500 MPa}, expect: 2.81 cm2/m}

# The BAEL sets no service limit where cracking is not detrimental. The design strength is then taken; in 1990, where
# shrinkage is a permanent action, it is divided by 1.35.
- id: ground_slabs.steel.shrinkage_area
  clause: via C 2 315, 4.4.2.3
  source: "perchat, 4.4.2.3"
  basis: reconstructed
  title: {fr: Section d'acier ajoutée pour le retrait, en: Steel area added for shrinkage}
  for: ground_direction
  defines: {name: Ar, unit: cm2/m}
  let:
    strength: {value: fe / (1.15 * 1.35), unit: MPa}
  value: Nr / (strength if cracking == "not_detrimental" else min(strength, lower.sigma_s_lim, upper.sigma_s_lim))
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.4,1, formule 6.12
      source: "adets-2005, ch. 6, 3.4,1, formule 6.12"
      let:
        strength: {value: fe / 1.15, unit: MPa}
  examples:
    - {edition: "1990", given: {Nr: 100 kN/m, fe: 500 MPa, cracking: FPP}, expect: 3.105 cm2/m}
    - {edition: "2005", given: {Nr: 100 kN/m, fe: 500 MPa, cracking: FPP}, expect: 2.30 cm2/m}
    - {edition: "2005", given: {Nr: 100 kN/m, fe: 500 MPa, fc28: 25 MPa, cracking: FP, middle: ST 50 C}, expect: 4.00 cm2/m}

- id: ground_slabs.steel.provided_area
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  basis: reconstructed
  subject: bending
  title: {fr: Section d'acier en flexion, en: Steel area in bending}
  for: ground_face
  applies: reinforced
  check: A >= A_bending
  otherwise: {fr: Prendre un treillis plus lourd ou épaissir le dallage., en: Use a heavier mesh or thicken the slab.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3 et 3.7
      source: "adets-2005, ch. 6, 1.3,3 et 3.7"
  examples:
    - {given: {bottom: ST 40 C, A_bending: 2.81 cm2/m}, expect: pass}
    - {given: {bottom: ST 25 C, A_bending: 2.81 cm2/m}, expect: fail}

# The sources add the shrinkage steel to the bending steel without sharing it between the mats: this is one reading.
- id: ground_slabs.steel.provided_area.with_shrinkage
  clause: via C 2 315, 4.4.2.3
  source: "perchat, 4.4.2.3"
  basis: reconstructed
  unconfirmed: true
  subject: bending
  title: {fr: Section d'acier en flexion et pour le retrait, en: Steel area for bending and shrinkage}
  for: ground_direction
  applies: reinforced
  check: A_total >= max(lower.A_bending, upper.A_bending) + Ar
  otherwise:
    fr: Ajouter de l'acier, ou réduire la longueur sur laquelle le dallage frotte.
    en: Add steel, or shorten the length over which the slab drags.
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.4,1
      source: "adets-2005, ch. 6, 3.4,1"
  examples:
    - {given: {A_total: 7.7 cm2/m, lower.A_bending: 2.3 cm2/m, upper.A_bending: 2.8 cm2/m, Ar: 4.9 cm2/m}, expect: pass}
    - {given: {A_total: 7.7 cm2/m, lower.A_bending: 2.3 cm2/m, upper.A_bending: 2.8 cm2/m, Ar: 5 cm2/m}, expect: fail}
