# The cracking class, and what it asks of the steel.

- id: bael.cracking.class
  clause: B.2.4
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Fissuration selon l'environnement, en: Cracking class by environment}
  table:
    name: cracking_classes
    file: cracking_class.csv
    axes: {environment: key}
    categories: {environment: environment, cracking: cracking}
  examples:
    - {given: {environment: indoor}, expect: FPP}
    - {given: {environment: weather}, expect: FP}
    - {given: {environment: marine}, expect: FTP}

- id: bael.cracking.class.adopted
  clause: B.2.4
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Fissuration retenue pour cet environnement, en: Cracking class adopted for this environment}
  subject: cracking
  for: surroundings
  let:
    least_class: '"very_detrimental" if watertight else cracking_classes(environment).cracking'
  check: cracking >= least_class
  otherwise: {fr: Refaire le calcul avec la fissuration qu'impose l'environnement., en: Design for the cracking class that the environment asks.}
  examples:
    - {given: {environment: indoor, cracking: FP}, expect: pass}
    - {given: {environment: weather, cracking: FPP}, expect: fail}
    - {given: {environment: indoor, watertight: true, cracking: FP}, expect: fail}

# The source prints only the 1999 values, with the two diameter columns swapped in one printing. Both formulas are
# second-hand; the 1999 one gives every printed value. For very detrimental cracking, 1999 can be the stricter.
- id: bael.cracking.steel_stress_limit
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  basis: outside
  title: {fr: Contrainte limite de l'acier en service, en: Steel stress limit in service}
  for: section
  applies: cracking != "not_detrimental"
  defines: {name: sigma_s_lim, unit: MPa}
  let:
    bond: sqrt(eta * ft28 * 1[MPa])
  editions:
    "1991":
      value: min(2/3 * fe, 110 * bond) if cracking == "detrimental" else min(fe / 2, 90 * bond)
    "1999":
      let: {xi: "min(2/3 * fe, max(fe / 2, 110 * bond))"}
      value: xi if cracking == "detrimental" else 0.8 * xi
  misprint:
    fr: >-
      Un tirage du guide intervertit les deux colonnes de diamètres, ce qui fausse les lignes fc28 = 45 à 60 MPa, contre
      la sécurité pour les fils fins. La règle prend la formule, qui redonne les 36 cases de l'autre tirage.
    en: >-
      One printing of the handbook swaps the two diameter columns, so the rows for fc28 = 45 to 60 MPa are wrong, and
      unsafe for thin wire. The rule takes the formula, which gives all 36 cells of the other printing.
  examples:
    - {edition: "1991", given: {fe: 500 MPa, fc28: 25 MPa, eta: 1.6, cracking: FP}, expect: 201.6 MPa}
    - {edition: "1991", given: {fe: 500 MPa, fc28: 25 MPa, eta: 1.6, cracking: FTP}, expect: 165.0 MPa}
    - {edition: "1991", given: {fe: 500 MPa, fc28: 50 MPa, eta: 1.6, cracking: FTP}, expect: 216.0 MPa}
    - {edition: "1991", given: {fe: 235 MPa, fc28: 25 MPa, eta: 1.0, cracking: FTP}, expect: 117.5 MPa}
    - {edition: "1999", given: {fe: 500 MPa, fc28: 25 MPa, eta: 1.6, cracking: FP}, expect: 250 MPa}
    - {edition: "1999", given: {fe: 500 MPa, fc28: 60 MPa, eta: 1.3, cracking: FP}, expect: 257 MPa}
    - {edition: "1999", given: {fe: 500 MPa, fc28: 50 MPa, eta: 1.6, cracking: FTP}, expect: 211.2 MPa}
    - {given: {fe: 235 MPa, fc28: 25 MPa, eta: 1.0, cracking: FP}, expect: 156.7 MPa}
    - {given: {cracking: FPP}, expect: not_applicable}

- id: bael.cracking.steel_stress
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Contrainte de l'acier en service, en: Steel stress in service}
  subject: stresses
  for: section
  applies: cracking != "not_detrimental"
  check: sigma_s <= sigma_s_lim
  otherwise: {fr: Augmenter la section d'acier ou l'épaisseur., en: Add steel or depth.}
  examples:
    - given: {concrete: C25/30, steel: B500, cracking: FP, eta: 1.6, A: 5.14 cm2/m, d: 18.5 cm, Mser: 21.879 kN.m/m}
      expect: {status: fail, value: 251.0 MPa}
    - {given: {concrete: C25/30, steel: B500, cracking: FP, eta: 1.6, sigma_s: 200 MPa}, expect: pass}
    - {edition: "1991", given: {concrete: C25/30, steel: B500, cracking: FP, eta: 1.6, sigma_s: 240 MPa}, expect: fail}
    - {edition: "1999", given: {concrete: C25/30, steel: B500, cracking: FP, eta: 1.6, sigma_s: 240 MPa}, expect: pass}

- id: bael.cracking.minimum_diameter.limit
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Plus petit diamètre admis, en: Smallest diameter allowed}
  for: steel_bed
  applies: cracking != "not_detrimental"
  defines: {name: phi_lim, unit: mm}
  value: 6[mm] if cracking == "detrimental" else 8[mm]
  examples:
    - {given: {cracking: FP}, expect: 6 mm}
    - {given: {cracking: FTP}, expect: 8 mm}

- id: bael.cracking.minimum_diameter
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Diamètre minimal pour la fissuration, en: Minimum diameter for cracking}
  subject: cracking
  for: steel_bed
  applies: cracking != "not_detrimental"
  check: phi_min >= phi_lim
  otherwise: {fr: Prendre des fils ou des barres plus gros., en: Use thicker wires or bars.}
  examples:
    - {given: {cracking: FP, bottom: ST 20}, expect: pass}
    - {given: {cracking: FP, bottom: ST 10}, expect: fail}
    - {given: {cracking: FTP, bottom: ST 40 C}, expect: fail}

- id: bael.cracking.minimum_diameter.cross_wires
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2 et ch. 2, 2.1,1,2 b"
  title: {fr: Diamètre minimal des fils de répartition, en: Minimum diameter of the cross wires}
  subject: cracking
  for: steel_bed
  applies: cracking != "not_detrimental" and has_cross_wires
  check: cross_wires.phi_min >= phi_lim
  otherwise: {fr: Prendre un treillis à fils plus gros., en: Use a mesh with thicker wires.}
  examples:
    - {at: support_w, given: {cracking: FP, edges: hinged, top_w: ST 25}, expect: pass}
    - {at: support_w, given: {cracking: FTP, edges: hinged, top_w: ST 25}, expect: fail}
    - {at: support_w, given: {cracking: FTP, edges: hinged, top_w: ST 50 + ST 25}, expect: fail}

- id: bael.cracking.maximum_spacing.limit
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Plus grand espacement admis pour la fissuration, en: Largest spacing allowed for cracking}
  for: steel_bed
  applies: cracking != "not_detrimental"
  defines: {name: spacing_lim, unit: cm}
  value: min(25[cm], 2 * h) if cracking == "detrimental" else min(20[cm], 1.5 * h)
  examples:
    - {given: {cracking: FP, h: 20 cm}, expect: 25 cm}
    - {given: {cracking: FP, h: 10 cm}, expect: 20 cm}
    - {given: {cracking: FTP, h: 20 cm}, expect: 20 cm}
    - {given: {cracking: FTP, h: 10 cm}, expect: 15 cm}

- id: bael.cracking.maximum_spacing
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Espacement maximal pour la fissuration, en: Maximum spacing for cracking}
  subject: spacing
  for: steel_bed
  applies: cracking != "not_detrimental" and h <= 40[cm]
  check: spacing <= spacing_lim
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  examples:
    - {given: {cracking: FP, h: 20 cm, bottom: HA10 e=25cm}, expect: pass}
    - {at: span_y, given: {cracking: FP, h: 40 cm, bottom: ST 25}, expect: fail}
    - {at: span_y, given: {cracking: FP, h: 41 cm, bottom: ST 25}, expect: not_applicable}
    - {given: {cracking: FP, h: 20 cm, bottom: ST 35 + ST 20}, expect: {status: pass, value: 10.0 cm}}
    - at: "spans[1].span_top"
      given: {cracking: FP, h: 20 cm, top_span: HA8 e=30cm, Mu: 3 kN.m/m, Mser: 0 kN.m/m}
      expect: fail
    - at: "spans[1].span_top"
      given: {cracking: FP, h: 20 cm, top_span: HA8 e=30cm, Mu: 0 kN.m/m, Mser: 2 kN.m/m}
      expect: fail

# The clause limits both spacings of a sheet. ST 20, 25, 30, 35 and 50, with cross wires at 30 cm, fail it.
- id: bael.cracking.maximum_spacing.cross_wires
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 1, 2.2,2"
  title: {fr: Espacement maximal des fils de répartition, en: Maximum spacing of the cross wires}
  subject: spacing
  for: steel_bed
  applies: cracking != "not_detrimental" and h <= 40[cm] and has_cross_wires
  check: cross_wires.spacing <= spacing_lim
  unit: cm
  otherwise: {fr: "Prendre un treillis à mailles plus serrées, de type C.", en: "Use a mesh with closer wires, of type C."}
  examples:
    - {at: support_w, given: {cracking: FP, h: 20 cm, edges: hinged, top_w: ST 25 C}, expect: pass}
    - {at: support_w, given: {cracking: FP, h: 40 cm, edges: hinged, top_w: ST 20}, expect: fail}
    - {at: support_w, given: {cracking: FP, h: 41 cm, edges: hinged, top_w: ST 20}, expect: not_applicable}
    - at: support_w
      given: {cracking: FP, h: 20 cm, edges: hinged, top_w: ST 25 + ST 25 C}
      expect: {status: pass, value: 15.0 cm}
