# The bottom steel of any footing: its place, its cover, its bond, and the area that a moment asks of it.

- id: footings.shallow.strut_method_scope
  document: ADETS 2005
  clause: ch. 3, 3.5 et 3.6
  source: "adets-2005, ch. 3, 3.5 et 3.6"
  title: {fr: Méthode des bielles sous charge centrée, en: Strut method under a centred load}
  subject: analysis
  for: shallow_footing
  applies: by_struts
  scope: all_centred
  otherwise: {fr: Employer la méthode générale., en: Use the general method.}
  examples:
    - {given: {method: struts, Nu: 500 kN}, expect: pass}
    - {given: {method: struts, cases: [{Nu: 500 kN}, {Nu: 400 kN, Mu_x: 5 kN.m}]}, expect: out_of_scope}

- id: footings.shallow.strut_method_scope.overhang
  document: ADETS 2005
  clause: ch. 3, 3.6 a
  source: "adets-2005, ch. 3, 3.6 a"
  title: {fr: Débord, en: Overhang}
  for: footing_bed
  within: [footings.shallow.eccentricity.centred_member, footings.shallow.strut_method_scope.member_fits]
  defines: {name: d0, unit: m}
  value: (B - b) / 2
  examples:
    - {given: {width: 2.5 m, wall_thickness: 20 cm}, expect: 1.150 m}
    - {at: bed_y, given: {ly: 1.6 m, column_y: 25 cm}, expect: 0.675 m}

- id: footings.shallow.strut_method_scope.member_fits
  document: ADETS 2005
  clause: ch. 3, 3.6 a
  source: "adets-2005, ch. 3, 3.6 a"
  title: {fr: Semelle au moins aussi large que l'élément porté, en: Footing at least as wide as what it supports}
  subject: thickness
  for: footing_bed
  scope: B >= b
  otherwise: {fr: Vérifier les dimensions et leurs unités., en: Check the sizes and their units.}
  examples:
    - {given: {width: 0.4 m, wall_thickness: 40 cm}, expect: pass}
    - {given: {lx: 0.4 m, column_x: 41 cm}, expect: out_of_scope}

- id: footings.shallow.cover
  document: ADETS 2005
  clause: ch. 3, 4.2,1
  source: "adets-2005, ch. 3, 4.2,1"
  unconfirmed: true
  title: {fr: Enrobage d'une semelle, en: Cover in a footing}
  subject: cover
  for: shallow_footing
  check: min(cover, c_lat) >= 3[cm]
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {cover: 3 cm}, expect: pass}
    - {given: {cover: 2.9 cm, end_cover: 5 cm}, expect: fail}
    - {given: {cover: 5 cm, end_cover: 2.9 cm}, expect: fail}

- id: footings.shallow.cover.effective_depth
  document: ADETS 2005
  clause: ch. 3, 4.2,1
  source: "adets-2005, ch. 3, 4.2,1"
  title: {fr: Hauteur utile, en: Effective depth}
  for: footing_bed
  assumes:
    fr: >-
      Les panneaux ou barres d'un même sens comptent à une seule hauteur utile. Sous un mur, les armatures transversales
      sont les plus basses.
    en: The sheets or bars of one direction count at one effective depth. Under a wall, the transverse steel is lowest.
  defines: {name: d, unit: cm}
  value: h - c - phi / 2
  examples:
    - {given: {h: 50 cm, cover: 4 cm, bottom: HA12 e=20cm}, expect: 45.40 cm}
    - at: bed_y
      given: {h: 50 cm, cover: 4 cm, lowest_layer: x, bottom_x: 8HA14, bottom_y: 8HA12}
      expect: 44.00 cm

- id: footings.shallow.cover.within_depth
  document: ADETS 2005
  clause: ch. 3, 4.2,1
  source: "adets-2005, ch. 3, 4.2,1"
  title: {fr: Armatures logées dans la semelle, en: Steel that lies within the footing}
  subject: cover
  for: [footing_bed, strip_footing_ties]
  scope: h >= c + phi + cover and B > 2 * c_lat
  otherwise: {fr: Vérifier les dimensions et l'enrobage., en: Check the sizes and the cover.}
  examples:
    - {given: {h: 11 cm, width: 1 m, cover: 5 cm, bottom: HA10 e=20cm}, expect: {status: pass, limit: 11.0 cm}}
    - {given: {h: 10.9 cm, width: 1 m, cover: 5 cm, bottom: HA10 e=20cm}, expect: out_of_scope}
    - {given: {h: 40 cm, width: 1 m, cover: 5 cm, end_cover: 50 cm, bottom: HA10 e=20cm}, expect: out_of_scope}
    - {given: {h: 40 cm, width: 1 m, cover: 5 cm, end_cover: 49 cm, bottom: HA10 e=20cm}, expect: pass}

- id: footings.shallow.minimum_diameter
  document: BAEL 91 mod. 99
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 3, 4.4,4 b et ch. 1, 2.2,2"
  title: {fr: Diamètre minimal pour la fissuration, en: Minimum diameter for cracking}
  subject: cracking
  for: [footing_bed, strip_footing_ties]
  applies: has_steel and cracking != "not_detrimental"
  assumes: {fr: Le premier panneau cité est le plus bas., en: The first sheet named is the lowest.}
  check: phi_face >= (6[mm] if cracking == "detrimental" else 8[mm])
  otherwise: {fr: Placer en bas des fils ou des barres plus gros., en: Put thicker wires or bars at the bottom.}
  examples:
    - {given: {cracking: FP, bottom: ST 20}, expect: {status: pass, limit: 6.0 mm}}
    - {given: {cracking: FTP, bottom: ST 50 + ST 20}, expect: {status: pass, limit: 8.0 mm}}
    - {given: {cracking: FTP, bottom: ST 20 + ST 50}, expect: fail}
    - {given: {cracking: FTP, bottom: HA10 e=30cm + HA6 e=30cm}, expect: fail}

- id: footings.shallow.cracking_factor
  document: ADETS 2005
  clause: ch. 3, 3.3,2 a
  source: "adets-2005, ch. 3, 3.3,2 a"
  title: {fr: Majoration des aciers pour la fissuration, en: Increase of the steel for cracking}
  table:
    name: footing_cracking
    file: cracking_factor.csv
    axes: {cracking: key}
    categories: {cracking: cracking}
  examples:
    - {given: {cracking: FPP}, expect: 1.00}
    - {given: {cracking: FP}, expect: 1.10}
    - {given: {cracking: FTP}, expect: 1.50}

- id: footings.shallow.cracking_factor.value
  document: ADETS 2005
  clause: ch. 3, 3.3,2 a
  source: "adets-2005, ch. 3, 3.3,2 a"
  title: {fr: Majoration qui tient lieu de vérification en service, en: Increase that stands for a service check}
  for: shallow_footing
  defines: {name: k_fis, unit: "-"}
  value: footing_cracking(cracking).factor
  examples:
    - {given: {cracking: FP}, expect: 1.10}

- id: footings.shallow.bond_coefficient
  document: ADETS 2005
  clause: ch. 3, 4.2,3, tableau III
  source: "adets-2005, ch. 3, 4.2,3"
  basis: reconstructed
  title: {fr: Coefficient d'adhérence, en: Bond coefficient}
  for: footing_bed
  misprint:
    fr: >-
      Le tableau III-1 imprime 2,65 pour ST 15 C + ST 10, 1,85 pour ST 20 + ST 25, et des m⁻¹ pour unité. La règle prend
      la formule du tableau, sans dimension, qui donne 2,77 et 1,84 comme les cases symétriques.
    en: >-
      Table III-1 prints 2.65 for ST 15 C + ST 10, 1.85 for ST 20 + ST 25, and 1/m as the unit. The rule takes the
      table's formula, a pure number, which gives 2.77 and 1.84 as the matching cells do.
  defines: {name: k_bond, unit: "-"}
  value: 1 / (2 * girth)
  examples:
    - {given: {bottom: ST 10}, expect: 5.79}
    - {given: {bottom: ST 15 C + ST 10}, expect: 2.77}
    - {at: bed_y, given: {lowest_layer: x, bottom: ST 50 + ST 20}, expect: 3.18}
    - {given: {bottom: 5HA10/ml}, expect: 3.183}
    - {at: bed_x, given: {ly: 2 m, bottom_x: 10HA10}, expect: 3.183}

- id: footings.shallow.bond_coefficient.high_bond
  document: ADETS 2005
  clause: ch. 3, 4.2,3
  source: "adets-2005, ch. 3, 4.2,3"
  title: {fr: Armatures à haute adhérence, en: High-bond steel}
  subject: materials
  for: shallow_footing
  applies: not plain_footing
  scope: high_bond
  otherwise:
    fr: Justifier à part l'adhérence et l'ancrage des ronds lisses.
    en: Justify the bond and the anchorage of plain bars separately.
  examples:
    - {given: {plain_footing: false, steel: FeE400}, expect: pass}
    - {given: {plain_footing: false, steel: FeE235}, expect: out_of_scope}

- id: footings.shallow.bond_coefficient.counted_bars
  document: ADETS 2005
  clause: ch. 3, 4.2,3
  source: "adets-2005, ch. 3, 4.2,3"
  title: {fr: Barres comptées sur une largeur connue, en: Bars counted over a known width}
  subject: detailing
  for: footing_layer
  applies: is_counted
  scope: countable
  guards: [spacing]
  otherwise:
    fr: >-
      Sous un mur, écrire « 5HA10/ml » ou un espacement. Pour une semelle isolée qui n'est pas carrée, donner bottom_x
      et bottom_y.
    en: Under a wall, write '5HA10/m' or a spacing. For a pad that is not square, give bottom_x and bottom_y.
  examples:
    - {given: {lx: 2 m, ly: 2 m, bottom: 9HA12}, expect: pass}
    - {given: {lx: 2 m, ly: 1.5 m, bottom: 9HA12}, expect: out_of_scope}

# Both methods take the steel as a sheet. The source sets no limit, so that of a slab's main bars stands in.
- id: footings.shallow.bond_coefficient.spacing
  document: BAEL 91 mod. 99
  clause: A.8.2,42
  source: "adets-2005, ch. 2, 2.1,1,2 c"
  force: should
  unconfirmed: true
  title:
    fr: "Espacement moyen des barres, par analogie avec les dalles"
    en: "Mean spacing of the bars, as for a slab"
  subject: spacing
  for: footing_bed
  applies: has_steel and not plain_footing
  check: 1[m] / n_metre <= 33[cm]
  unit: cm
  otherwise: {fr: Mettre des barres plus fines et plus serrées., en: "Use thinner bars, set closer."}
  examples:
    - {given: {plain_footing: false, bottom: HA12 e=33cm}, expect: {status: pass, value: 33.0 cm}}
    - {given: {plain_footing: false, bottom: HA12 e=34cm}, expect: fail}
