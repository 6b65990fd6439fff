# Laps of bars and of welded mesh.

- id: ec2.lap.alpha6
  clause: 8.7.3(1), tableau 8.3
  source: en
  basis: outside
  title: {fr: Coefficient α6 de la part en recouvrement, en: Factor α6 for the share lapped}
  for: lap
  defines: {name: alpha6, unit: "-"}
  value: clamp(sqrt(lapped_share / 0.25), 1, 1.5)
  examples:
    - {given: {lapped_share: 0.2}, expect: 1.00}
    - {given: {lapped_share: 0.33}, expect: 1.149}
    - {given: {lapped_share: 1}, expect: 1.50}

- id: ec2.lap.length.value
  clause: 8.7.3(1)
  source: en
  basis: outside
  title: {fr: Longueur de recouvrement de calcul, en: Design lap length}
  for: lap
  let:
    l0_min: max(0.3 * alpha6 * lb_rqd, 15 * phi, 200[mm])
  defines: {name: l0, unit: mm}
  value: max(alpha235 * alpha6 * lb_rqd, l0_min)
  misprint:
    fr: >-
      Le guide multiplie aussi par α4 = 0,7 pour les soudures, et trouve 214 mm pour un fil de 7 mm en C25/30. La norme
      n'a pas ce facteur dans un recouvrement : la règle la suit, et donne 306 mm.
    en: >-
      The handbook also multiplies by α4 = 0.7 for the welds, and finds 214 mm for a 7 mm wire in C25/30. The standard
      has no such factor in a lap: the rule follows it, and gives 306 mm.
  examples:
    - {given: {phi: 7 mm, alpha235: 0.72143, lb_rqd: 282.52 mm}, expect: 305.7 mm}
    - {given: {phi: 7 mm, alpha235: 1, lb_rqd: 100 mm}, expect: 200 mm}
    - {given: {phi: 20 mm, alpha235: 1, lb_rqd: 100 mm}, expect: 300 mm}
    - {given: {phi: 20 mm, alpha235: 1, lb_rqd: 800 mm}, expect: {value: 1200 mm, l0_min: 360 mm}}

- id: ec2.lap.length
  clause: 8.7.2(3) et 8.7.3(1)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Longueur de recouvrement, en: Lap length}
  subject: anchorage
  for: lap
  applies: role != "distribution_wire"
  let:
    gap: offset - phi
  check: length >= l0 + (gap if gap > min(4 * phi, 50[mm]) else 0)
  unit: mm
  otherwise: {fr: Allonger le recouvrement., en: Lengthen the lap.}
  examples:
    - {given: {role: bar, phi: 10 mm, offset: 50 mm, l0: 500 mm, length: 500 mm}, expect: pass}
    - {given: {role: bar, phi: 10 mm, offset: 51 mm, l0: 500 mm, length: 500 mm}, expect: {status: fail, limit: 541 mm}}
    - {given: {role: bar, phi: 16 mm, offset: 68 mm, l0: 800 mm, length: 800 mm}, expect: {status: fail, limit: 852 mm}}

- id: ec2.lap.arrangement
  clause: 8.7.2(3) et (4)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Disposition des recouvrements, en: Arrangement of the laps}
  subject: anchorage
  for: lap
  applies: role == "bar" and not in_compression
  check: >-
    lap_clearance >= max(2 * phi, 20[mm]) and (lapped_share >= 1 or lap_gap >= 0.3 * l0) and lapped_share <= (1 if
    layer_count == 1 else 0.5)
  otherwise:
    fr: Écarter ou décaler les recouvrements, hors des zones de moment maximal.
    en: Space or stagger the laps, away from peak moments.
  examples:
    - {given: {role: bar, phi: 12 mm, lap_clearance: 24 mm, layer_count: 1}, expect: {status: pass, limit: 24 mm}}
    - {given: {role: bar, phi: 12 mm, lap_clearance: 30 mm, layer_count: 2}, expect: {status: fail, limit: 0.5}}
    - given: {role: bar, phi: 12 mm, lap_clearance: 30 mm, layer_count: 2, lapped_share: 0.5, lap_gap: 14 cm, l0: 50 cm}
      expect: {status: fail, limit: 15 cm}
    - {given: {role: bar, phi: 8 mm, lap_clearance: 20 mm, layer_count: 1}, expect: pass}
    - given: {role: bar, phi: 12 mm, lap_clearance: 10 cm, layer_count: 1, lapped_share: 0.9, lap_gap: 30 cm, l0: 50 cm}
      expect: {status: pass, limit: 1}

- id: ec2.lap.transverse_steel
  clause: "8.7.4"
  source: en
  basis: outside
  stage: drawings
  title: {fr: Armatures transversales d'un recouvrement, en: Transverse steel of a lap}
  subject: anchorage
  for: lap
  applies: phi >= 20[mm] and lapped_share >= 0.25
  check: >-
    transverse_steel >= pi * phi**2 / 4 and transverse_spacing <= 150[mm] and (lapped_share <= 0.5 or lap_clearance >
    10 * phi or transverse_position == "corner")
  otherwise:
    fr: Placer dans les tiers extrêmes des cadres ou des U de section totale égale à celle d'une barre.
    en: Put links or U-bars in the outer thirds, with the area of one bar in all.
  examples:
    - {given: {phi: 20 mm, lapped_share: 0.5, transverse_steel: 3.2 cm2, transverse_spacing: 15 cm}, expect: pass}
    - given: {phi: 20 mm, lapped_share: 0.5, transverse_steel: 3 cm2, transverse_spacing: 15 cm}
      expect: {status: fail, limit: 3.14 cm2}
    - {given: {phi: 20 mm, transverse_steel: 3.2 cm2, transverse_spacing: 15 cm, lap_clearance: 20 cm}, expect: fail}
    - {given: {phi: 16 mm, lapped_share: 1}, expect: not_applicable}
    - {given: {phi: 20 mm, lapped_share: 0.25, transverse_steel: 3.2 cm2, transverse_spacing: 16 cm}, expect: fail}
    - given:
        {phi: 20 mm, lapped_share: 0.54, transverse_steel: 3.2 cm2, transverse_spacing: 15 cm, lap_clearance: 20 cm}
      expect: fail
    - {given: {phi: 20 mm, transverse_steel: 3.2 cm2, transverse_spacing: 15 cm, lap_clearance: 21 cm}, expect: pass}

- id: ec2.lap.mesh_main
  clause: "8.7.5.1"
  source: en
  basis: outside
  stage: drawings
  title: {fr: Recouvrement des fils porteurs, en: Lap of the main wires}
  subject: anchorage
  for: lap
  applies: role == "main_wire"
  assumes:
    fr: Les recouvrements de treillis sont là où la contrainte ultime ne dépasse pas 0,8 fyd.
    en: Laps of mesh lie where the ultimate stress is at most 0.8 fyd.
  check: lapped_share <= (1 if mesh_area <= 12[cm2/m] else 0.6) and (layer_count == 1 or stagger >= 1.3 * l0)
  otherwise: {fr: Décaler les recouvrements., en: Stagger the laps.}
  examples:
    - {given: {role: main_wire, mesh_area: 12 cm2/m, layer_count: 1}, expect: pass}
    - {given: {role: main_wire, mesh_area: 12.7 cm2/m, layer_count: 1}, expect: {status: fail, limit: 0.6}}
    - given: {role: main_wire, mesh_area: 5 cm2/m, layer_count: 2, stagger: 25 cm, l0: 214 mm}
      expect: {status: fail, limit: 27.8 cm}
    - {given: {role: main_wire, mesh_area: 5 cm2/m, layer_count: 1}, expect: {status: pass, limit: 1}}

- id: ec2.lap.mesh_secondary.table
  clause: 8.7.5.2, tableau 8.4
  source: en
  basis: outside
  title: {fr: Recouvrements des fils de répartition, en: Laps of distribution wires}
  table: {name: wire_laps, file: wire_laps.csv, axes: {phi: up}}
  examples:
    - {given: {phi: 7 mm}, expect: {length: 250 mm, pitches: 2}}
    - {given: {phi: 9 mm}, expect: {length: 350 mm, pitches: 2}}

- id: ec2.lap.mesh_secondary
  clause: "8.7.5.2"
  source: en
  basis: outside
  stage: drawings
  title: {fr: Recouvrement des fils de répartition, en: Lap of the distribution wires}
  subject: anchorage
  for: lap
  applies: role == "distribution_wire"
  check: length >= max(wire_laps(phi).length, wire_laps(phi).pitches * main_pitch)
  otherwise: {fr: Allonger le recouvrement., en: Lengthen the lap.}
  examples:
    - given: {role: distribution_wire, phi: 6 mm, main_pitch: 10 cm, length: 15 cm}
      expect: {status: pass, limit: 15 cm}
    - given: {role: distribution_wire, phi: 7 mm, main_pitch: 15 cm, length: 25 cm}
      expect: {status: fail, limit: 30 cm}

- id: ec2.mesh.available_lap
  document: ADETS EC2
  clause: ch. 2, 2.1,5.6
  source: "adets-ec2, ch. 2, 2.1,5.6"
  basis: reconstructed
  stage: drawings
  title: {fr: Recouvrement que laissent les panneaux, en: Lap that the sheets leave}
  subject: anchorage
  for: lap
  applies: given(sheets)
  let:
    reach: sheets * sheet_width - lap_count * l0
  check: (sheets * sheet_width - covered_length) / lap_count >= l0
  otherwise: {fr: Ajouter un panneau., en: Add a sheet.}
  examples:
    - given: {sheets: 4.5, sheet_width: 2.4 m, covered_length: 9.2 m, lap_count: 4, l0: 306 mm}
      expect: {status: pass, value: 0.400 m}
    - given: {sheets: 4, sheet_width: 2.4 m, covered_length: 9.2 m, lap_count: 3, l0: 214 mm}
      expect: {status: fail, reach: 8.958 m}
