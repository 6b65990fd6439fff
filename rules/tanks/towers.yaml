# The shaft of a water tower, as a thin ring. Only the 1990 text is known on it, so it serves both editions.

- id: tanks.tower.concrete_compression.uncracked
  document: Résistance des matériaux
  clause: section annulaire
  source: mechanics
  basis: recalled
  title: {fr: Tour entièrement comprimée en service, en: Shaft wholly in compression in service}
  subject: analysis
  for: tank
  applies: is_shaft
  scope: M_wind <= N_empty * r / 2
  unit: kN.m
  otherwise: {fr: Justifier la tour en section annulaire fissurée., en: Check the shaft as a cracked annular section.}
  examples:
    - {given: {part: shaft, M_wind: 6000 kN.m, N_empty: 4000 kN, r: 3 m}, expect: {status: pass, limit: 6000 kN.m}}
    - {given: {part: shaft, M_wind: 6100 kN.m, N_empty: 4000 kN, r: 3 m}, expect: out_of_scope}

- id: tanks.tower.concrete_compression.stress
  document: Résistance des matériaux
  clause: section annulaire
  source: mechanics
  basis: recalled
  title: {fr: Compression de la tour en service, en: Compression of the shaft in service}
  for: tank
  within: [tanks.tower.concrete_compression.uncracked]
  assumes:
    fr: La section de la tour est un anneau sans ouverture ; M_wind comprend les effets du second ordre.
    en: The section of the shaft is a ring with no opening; M_wind includes second-order effects.
  defines: {name: sigma_shaft, unit: MPa}
  value: N_full / (2 * pi * r * h) + M_wind / (pi * r**2 * h) * (1 + h / (2 * r))
  examples:
    - {given: {N_full: 9000 kN, N_empty: 4000 kN, M_wind: 3000 kN.m, r: 3 m, h: 20 cm}, expect: 2.936 MPa}

- id: tanks.tower.concrete_compression
  document: &recommendations Recommandations professionnelles Réservoirs 1990
  clause: Perchat 7.5.4
  source: "perchat, 7.5.4"
  title: {fr: Contrainte de compression de la tour, en: Compressive stress of the shaft}
  subject: stresses
  for: tank
  applies: is_shaft
  let:
    d_t: 2 * r
  check: sigma_shaft <= min((h / 1[m] + 0.55) / 3 * fc28, 400[MPa] * h / d_t)
  otherwise: &thicken {fr: Épaissir la tour., en: Thicken the shaft.}
  examples:
    - {given: {sigma_shaft: 6.2 MPa, h: 20 cm, r: 3 m, fc28: 25 MPa}, expect: {status: pass, limit: 6.25 MPa}}
    - {given: {sigma_shaft: 5.1 MPa, h: 15 cm, r: 6 m, fc28: 25 MPa}, expect: {status: fail, limit: 5.00 MPa}}

# Combination C3, tank empty, under 1.2 times the normal wind. The steel takes the whole elastic tension.
- id: tanks.tower.wind_tension
  document: *recommendations
  clause: Perchat 7.3
  source: mechanics
  basis: recalled
  title: {fr: Aciers verticaux de la tour à l'ELU, en: Vertical steel of the shaft at the ULS}
  subject: bending
  for: tank
  applies: is_shaft
  let:
    A_total: steel_y.A
    Nu: {value: 1.5 * 1.2 * M_wind / (pi * r**2) - N_empty / (2 * pi * r), unit: kN/m}
  check: A_total > max(Nu, 0) / fsu
  unit: cm2/m
  otherwise: {fr: Augmenter les aciers verticaux., en: Add vertical steel.}
  examples:
    - given: {A_total: 4 cm2/m, M_wind: 6000 kN.m, N_empty: 4000 kN, r: 3 m, fe: 500 MPa}
      expect: {status: pass, limit: 3.905 cm2/m}
    - {given: {A_total: 3.8 cm2/m, M_wind: 6000 kN.m, N_empty: 4000 kN, r: 3 m, fe: 500 MPa}, expect: fail}

- id: tanks.tower.min_thickness
  document: *recommendations
  clause: Perchat 7.5.4
  source: "perchat, 7.5.4"
  title: {fr: Épaisseur minimale en coffrage glissant, en: Minimum thickness when slip-formed}
  subject: thickness
  for: tank
  applies: is_shaft and slip_formed
  check: h >= 12[cm]
  otherwise: *thicken
  examples:
    - {given: {h: 12 cm}, expect: pass}
    - {given: {h: 11.5 cm}, expect: fail}

- id: tanks.tower.min_steel
  document: *recommendations
  clause: Perchat 7.5.4
  source: "perchat, 7.5.4"
  unconfirmed: true
  title: {fr: Armatures minimales d'une tour importante, en: Minimum steel of a large shaft}
  misprint:
    fr: >-
      Le volume relatif minimal est imprimé 0,25, sans unité. On prend 0,25 % pour les deux faces, comme les 0,125 %
      par face des parois.
    en: >-
      The minimum ratio is printed as 0.25, with no unit. 0.25 % is taken for both faces, like the 0.125 % a face of
      walls.
  subject: minimum_steel
  for: tank_direction
  applies: is_shaft and not small_tower
  check: A >= 0.0025 * b * h and two_layers
  unit: cm2/m
  otherwise: {fr: Armer chaque face et augmenter la section d'acier., en: Reinforce each face and add steel.}
  examples:
    - {given: {A: 5 cm2/m, h: 20 cm, two_layers: true}, expect: pass}
    - {given: {A: 4.9 cm2/m, h: 20 cm, two_layers: true}, expect: fail}
    - {given: {A: 6 cm2/m, h: 20 cm, two_layers: false}, expect: fail}

- id: tanks.tower.min_steel.small
  document: *recommendations
  clause: Perchat 7.5.4
  source: "perchat, 7.5.4"
  force: should
  title: {fr: Nappe unique partagée par moitié, en: Single mat shared equally}
  subject: minimum_steel
  for: tank
  applies: is_shaft and small_tower and not two_mats
  check: steel_x.A == steel_y.A
  otherwise: {fr: Prévoir autant de cerces que de barres verticales., en: Provide as much hoop steel as vertical steel.}
  examples:
    - {given: {inner: ST 50 C, outer: none, small_tower: true}, expect: pass}
    - {given: {inner: ST 50, outer: none, small_tower: true}, expect: fail}

# The text gives a small shaft no figure. It takes the least ratio that BAEL asks of a member in compression.
- id: tanks.tower.min_steel.compressed
  document: BAEL 91
  clause: A.8.1,2
  source: "adets-2005, ch. 7, 2.1,1,5 a"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Aciers verticaux minimaux d'une petite tour, en: Minimum vertical steel of a small shaft}
  subject: minimum_steel
  for: tank
  applies: is_shaft and small_tower
  check: steel_y.A >= 0.002 * b * h
  unit: cm2/m
  otherwise: {fr: Augmenter les aciers verticaux., en: Add vertical steel.}
  examples:
    - {given: {inner: HA8 e=16cm, outer: none, h: 15 cm, small_tower: true}, expect: {status: pass, limit: 3.00 cm2/m}}
    - {given: {inner: HA8 e=17cm, outer: none, h: 15 cm, small_tower: true}, expect: fail}

- id: tanks.tower.design_review
  document: *recommendations
  clause: Perchat 7.5.4
  source: "perchat, 7.5.4"
  title: {fr: Conception d'un château d'eau, en: Design of a water tower}
  subject: analysis
  for: tank
  applies: is_shaft
  manual:
    fr: >-
      Confirmer le calcul de la cuve en coque mince et celui de la tour en ouvrage annulaire (ovalisation, température,
      ouvertures, déformations). Une tour importante a une épaisseur variable, ou 6 à 8 nervures et des ceintures. Un
      pylône se vérifie au vent dans deux directions, et ses poteaux au flambement.
    en: >-
      Confirm that the tank is analysed as a thin shell and the shaft as an annular structure (ovalling, temperature,
      openings, deformation). A large shaft has a varying thickness, or 6 to 8 ribs with ring beams. A frame of columns
      is checked for wind in two directions, and its columns for buckling.
