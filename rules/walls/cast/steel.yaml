# The steel of a reinforced wall: what the load asks, the minima, and the ties across the thickness.

- id: walls.cast.vertical_steel_required
  clause: armatures verticales
  source: "perchat, 3.4.5"
  basis: reconstructed
  title: {fr: "Acier vertical nécessaire, les deux faces", en: "Vertical steel required, both faces"}
  for: wall_case
  applies: is_reinforced
  defines: {name: A_required, unit: cm2/m}
  value: max(0, (Nu_I / alpha - Br * f_c / (0.9 * gamma_b)) / fsu)
  misprint:
    fr: >-
      Perchat écrit 1,3 / fe, ce qui donne 3,9 % d'acier de moins que ne demande sa propre formule de l'effort limite.
      La règle inverse exactement cette formule (γs / 0,85 = 1,353).
    en: >-
      Perchat writes 1.3 / fe, which gives 3.9 % less steel than his own limit load asks. The rule inverts that formula
      exactly (γs / 0.85 = 1.353).
  examples:
    - given: {Nu: 1110 kN/m, h: 15 cm, length: 3 m, lf: 2.63 m, k: 1, fc28: 25 MPa, fe: 500 MPa, reinforced: true}
      expect: 7.42 cm2/m
    - given: {Nu: 1110 kN/m, h: 15 cm, length: 3 m, lf: 2.63 m, k: 1, fc28: 30 MPa, fe: 500 MPa, reinforced: true}
      expect: 0 cm2/m

# The next three are the rounded forms of the handbook, to compare with a note that follows it. No verdict uses them.
- id: walls.cast.beta
  clause: armatures verticales
  source: "adets-2005, ch. 4, 5.3,4"
  basis: reconstructed
  title: {fr: Coefficient β du guide ADETS, en: Factor β of the ADETS handbook}
  for: wall
  within: [walls.cast.scope.slenderness]
  defines: {name: beta, unit: "-"}
  let:
    r: lf / h
  value: k * (1 + 0.002 * r**2 if r <= 14.4 else 0.0068 * r**2)
  examples:
    - {given: {h: 15 cm, lf: 2.63 m, k: 1}, expect: 2.090}
    - {given: {h: 15 cm, lf: 2.10 m, k: 1.1}, expect: 1.531}
    - {given: {h: 15 cm, lf: 2.25 m, k: 1}, expect: 1.530}

- id: walls.cast.vertical_steel_required.rounded
  clause: armatures verticales
  source: "adets-2005, ch. 4, 5.3,4, formule 4.10"
  basis: reconstructed
  title: {fr: Acier vertical selon le guide ADETS, en: Vertical steel by the ADETS handbook}
  for: wall_case
  applies: is_reinforced and fe == 500[MPa] and situation == "fundamental"
  defines: {name: A_approx, unit: cm2/m}
  value: max(0, 27 * beta * Nu_I - 17 * Br * f_c) * 1[cm2/MN]
  examples:
    - given: {Nu: 1110 kN/m, h: 15 cm, length: 3 m, lf: 2.63 m, k: 1, fc28: 25 MPa, fe: 500 MPa, reinforced: true}
      expect: 7.40 cm2/m

- id: walls.cast.vertical_steel_seismic
  clause: armatures verticales
  source: "adets-2005, ch. 4, 5.3,4, note 1"
  unconfirmed: true
  title:
    fr: Acier vertical sous séisme selon le guide ADETS
    en: Vertical steel in an earthquake by the ADETS handbook
  for: wall_case
  applies: is_reinforced and fe == 500[MPa] and situation == "accidental"
  defines: {name: A_approx, unit: cm2/m}
  let:
    A_read: {value: "max(0, 20 * beta * Nu_I - 19.3 * Br * f_c) * 1[cm2/MN]", unit: cm2/m}
  value: max(0, 23.5 * beta * Nu_I - 19.3 * Br * f_c) * 1[cm2/MN]
  misprint:
    fr: >-
      Le guide imprime 20 β Nu, ce qui n'est pas du côté de la sécurité. La règle prend 20 / 0,85 = 23,5, comme
      27 = 23 / 0,85 dans sa formule 4.10. Aucun exemple chiffré ne le confirme.
    en: >-
      The handbook prints 20 β Nu, which is unsafe. The rule takes 20 / 0.85 = 23.5, just as 27 = 23 / 0.85 in its
      formula 4.10. No printed figure confirms it.
  examples:
    - given:
        {Nu: 2 MN/m, Br: 0.13 m2/m, beta: 2, h: 15 cm, length: 3 m, fc28: 25 MPa, fe: 500 MPa, reinforced: true,
         situation: accidental}
      expect: {value: 31.3 cm2/m, A_read: 17.3 cm2/m}

- id: walls.cast.min_vertical_steel.ratio
  clause: armatures verticales
  source: "perchat, 3.4.5"
  title: {fr: Pourcentage vertical minimal, en: Minimum vertical ratio}
  for: wall_case
  defines: {name: rho_v, unit: "-"}
  let:
    theta: 1.4 if is_edge_wall else 1
  value: max(0.001, 0.0012 * 500[MPa] / fe * theta * (3 * Nu_I / Nu_lim - 1))
  examples:
    - {given: {Nu: 1110 kN/m, Nu_lim: 1241.6 kN/m, fe: 500 MPa, wall_role: inner}, expect: 0.002018}
    - {given: {Nu: 1000 kN/m, Nu_lim: 1000 kN/m, fe: 400 MPa, wall_role: gable}, expect: 0.00420}
    - {given: {Nu: 300 kN/m, Nu_lim: 1000 kN/m, fe: 500 MPa}, expect: 0.00100}

- id: walls.cast.min_vertical_steel
  clause: armatures verticales
  source: "perchat, 3.4.5"
  title: {fr: "Acier vertical minimal, les deux faces", en: "Minimum vertical steel, both faces"}
  subject: minimum_steel
  for: wall_case
  applies: is_reinforced
  check: Av >= rho_v * Ac
  unit: cm2/m
  otherwise: {fr: Augmenter les armatures verticales., en: Add vertical steel.}
  examples:
    - {given: {reinforced: true, h: 15 cm, mesh: ST 20, rho_v: 0.0025}, expect: {status: pass, limit: 3.75 cm2/m}}
    - {given: {reinforced: true, h: 15 cm, mesh: ST 20, rho_v: 0.0026}, expect: fail}

- id: walls.cast.vertical_spacing
  clause: armatures verticales
  source: "adets-2005, ch. 4, 5.3,5"
  title: {fr: Espacement des aciers verticaux, en: Spacing of the vertical steel}
  subject: spacing
  for: wall
  applies: is_reinforced
  check: vertical_bars.spacing <= min(2 * h, 33[cm])
  otherwise: {fr: Resserrer les aciers verticaux., en: Set the vertical bars closer.}
  misprint:
    fr: L'exemple du guide ADETS écrit 60 cm pour 2 a, avec a = 15 cm. Sa limite est 30 cm, et non 33.
    en: The ADETS example writes 60 cm for 2 a, with a = 15 cm. Its limit is 30 cm, not 33.
  examples:
    - {given: {reinforced: true, h: 20 cm, vertical: HA10 e=33cm}, expect: {status: pass, limit: 33.0 cm}}
    - {given: {reinforced: true, h: 15 cm, vertical: HA10 e=31cm}, expect: {status: fail, limit: 30.0 cm}}

# The sources disagree. Perchat, the safer, takes two thirds of the vertical steel provided; ADETS, of its minimum.
- id: walls.cast.min_horizontal_steel
  clause: armatures horizontales
  source: "perchat, 3.4.6"
  title: {fr: "Acier horizontal minimal, les deux faces", en: "Minimum horizontal steel, both faces"}
  subject: minimum_steel
  for: wall
  applies: is_reinforced
  let:
    rho_h: max(0.001, 2/3 * (Av / Ac if horizontal_rule == "perchat" else worst(c.rho_v for c in cases)))
  check: 2 * horizontal_bars.A >= rho_h * Ac
  unit: cm2/m
  otherwise: {fr: Augmenter les armatures horizontales., en: Add horizontal steel.}
  examples:
    - {given: {reinforced: true, h: 15 cm, mesh: ST 20}, expect: {status: pass, limit: 2.52 cm2/m}}
    - {given: {reinforced: true, h: 15 cm, mesh: ST 25}, expect: {status: fail, limit: 3.43 cm2/m}}
    - {given: {reinforced: true, h: 26 cm, mesh: ST 20}, expect: {status: fail, limit: 2.60 cm2/m}}
    - given:
        {reinforced: true, h: 15 cm, mesh: ST 25, horizontal_rule: adets, wall_role: inner, fe: 500 MPa,
         Nu: 1000 kN/m, Nu_lim: 1000 kN/m}
      expect: {status: pass, limit: 2.40 cm2/m}

- id: walls.cast.horizontal_spacing
  clause: armatures horizontales
  source: "adets-2005, ch. 4, 5.3,5"
  title: {fr: Espacement des aciers horizontaux, en: Spacing of the horizontal steel}
  subject: spacing
  for: wall
  applies: is_reinforced
  check: horizontal_bars.spacing <= 33[cm]
  otherwise: {fr: Resserrer les aciers horizontaux., en: Set the horizontal bars closer.}
  examples:
    - {given: {reinforced: true, horizontal: HA8 e=33cm}, expect: pass}
    - {given: {reinforced: true, horizontal: HA8 e=34cm}, expect: fail}

- id: walls.cast.horizontal_spacing.returns
  clause: armatures horizontales
  source: "perchat, 3.4.6"
  stage: drawings
  title: {fr: Retours des aciers horizontaux, en: Returns of the horizontal steel}
  subject: detailing
  for: wall
  applies: is_reinforced
  manual:
    fr: Confirmer que les aciers horizontaux se retournent dans l'épaisseur à chaque about et à chaque bord de baie.
    en: Confirm that the horizontal steel turns across the thickness at each end and at each edge of an opening.

- id: walls.cast.fabric_arrangement
  document: ADETS 2005
  clause: ch. 4, 5.3,5
  source: "adets-2005, ch. 4, 5.3,5"
  stage: drawings
  title: {fr: Disposition des treillis, en: Arrangement of the mesh}
  subject: detailing
  for: wall
  applies: is_reinforced and uses_mesh
  manual:
    fr: >-
      Confirmer que les deux faces ont le même panneau, fils verticaux côté coffrage, et que ses recouvrements et ses
      arrêts sont ceux d'un fil porteur.
    en: >-
      Confirm that both faces have the same sheet, vertical wires outermost, and that it is lapped and stopped as main
      wires are.

# Perchat includes bars of 12 mm here. ADETS stops just under them, and gives them no other rule.
- id: walls.cast.cross_ties
  clause: épingles
  source: "perchat, 3.4.7"
  stage: drawings
  title: {fr: Épingles entre les deux nappes, en: Cross ties between the two mats}
  subject: detailing
  for: wall
  applies: is_reinforced and vertical_bars.phi <= 12[mm]
  check: cross_ties >= 4 / 1[m2] and cross_tie_spacing <= 50[cm]
  otherwise: {fr: Ajouter des épingles., en: Add cross ties.}
  examples:
    - {given: {reinforced: true, vertical: HA12 e=20cm, cross_ties: 4 1/m2, cross_tie_spacing: 50 cm}, expect: pass}
    - {given: {reinforced: true, mesh: ST 20, cross_ties: 3.9 1/m2, cross_tie_spacing: 50 cm}, expect: fail}
    - {given: {reinforced: true, mesh: ST 20, cross_ties: 5 1/m2, cross_tie_spacing: 51 cm}, expect: fail}
    - {given: {reinforced: true, vertical: HA13 e=20cm}, expect: not_applicable}

- id: walls.cast.cross_ties_large_bars
  clause: épingles
  source: "adets-2005, ch. 4, 5.3,5"
  basis: recalled
  unconfirmed: true
  stage: drawings
  title: {fr: Épingles des barres de plus de 12 mm, en: Cross ties of bars over 12 mm}
  subject: detailing
  for: wall
  applies: is_reinforced and vertical_bars.phi > 12[mm]
  check: >-
    every_bar_tied and cross_tie_spacing <= 15 * vertical_bars.phi_min
    and cross_tie_phi >= (6[mm] if vertical_bars.phi <= 20[mm] else 8[mm])
  otherwise:
    fr: "Tenir chaque barre, par des épingles plus serrées ou plus grosses."
    en: "Tie every bar, more closely or with thicker ties."
  examples:
    - given:
        {reinforced: true, vertical: HA20 e=20cm, every_bar_tied: true, cross_tie_spacing: 30 cm, cross_tie_phi: 6 mm}
      expect: pass
    - given:
        {reinforced: true, vertical: HA14 e=20cm, every_bar_tied: true, cross_tie_spacing: 22 cm, cross_tie_phi: 6 mm}
      expect: {status: fail, limit: 21.0 cm}
    - given:
        {reinforced: true, vertical: HA25 e=20cm, every_bar_tied: true, cross_tie_spacing: 20 cm, cross_tie_phi: 6 mm}
      expect: {status: fail, limit: 8.0 mm}
    - {given: {reinforced: true, vertical: HA14 e=20cm, every_bar_tied: false}, expect: fail}
    - given: {<<: &tied {reinforced: true, every_bar_tied: true, cross_tie_spacing: 15 cm}, vertical: HA12 e=20cm}
      expect: not_applicable
    - {given: {<<: *tied, vertical: HA13 e=20cm, cross_tie_phi: 5.5 mm}, expect: {status: fail, limit: 6.0 mm}}
    - {given: {<<: *tied, vertical: HA21 e=20cm, cross_tie_phi: 7 mm}, expect: {status: fail, limit: 8.0 mm}}
    - {given: {reinforced: true, vertical: HA13 e=20cm, every_bar_tied: false}, expect: fail}
