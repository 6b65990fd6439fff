# The cage of a pile. Most of its rules bind only where the pile may be bent or pulled.

- id: footings.pile.scope
  clause: domaine d'application
  source: "adets-2005, ch. 7, 2.5,1 à 2.5,3"
  title: {fr: Cage logée dans le pieu, en: A cage that fits in the pile}
  subject: detailing
  for: pile
  applies: has_cage
  scope: cage_size >= 2 * (links.phi + bars.phi) and (is_round or width >= thickness)
  otherwise: {fr: Vérifier les dimensions du pieu et l'enrobage., en: Check the sizes of the pile and the cover.}
  examples:
    - {given: {execution: bored_dry, diameter: 20 cm, bars: 5HA20, links: HA10 e=20cm, cover: 7 cm}, expect: pass}
    - given: {execution: bored_dry, diameter: 20 cm, bars: 5HA20, links: HA10 e=20cm, cover: 7.1 cm}
      expect: out_of_scope
    - given: &barrette {execution: barrette, thickness: 60 cm, width: 2 m, bars: 20HA20, links: HA10 e=20cm, cover: 7 cm}
      expect: pass
    - {given: {<<: *barrette, width: 0.59 m}, expect: out_of_scope}

# As for a mat, a spacing under 50 mm is far more often a slip of unit.
- id: footings.pile.scope.hoops
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 et 2.5,3 2, et ch. 1, tableau 1"
  title: {fr: Cerces droites à un espacement plausible, en: Square hoops at a plausible spacing}
  subject: detailing
  for: pile
  applies: has_cage and steel_due
  scope: links.angle == 90[deg] and not links.bent_up and links.spacing >= 50[mm]
  otherwise:
    fr: Vérifier l'unité de l'espacement. Donner une spire comme des cerces à son pas.
    en: Check the unit of the spacing. Give a helix as hoops at its pitch.
  examples:
    - {given: {links: HA8 e=5cm}, expect: pass}
    - {given: {links: HA8 e=49mm}, expect: out_of_scope}
    - {given: {links: {angle: 45 deg}}, expect: out_of_scope}
    - {given: {links: {bent_up: true}}, expect: out_of_scope}

- id: footings.pile.nominal_steel.steel_due
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 et 2.5,3 2"
  title: {fr: Le pieu doit être armé, en: The pile must be reinforced}
  for: pile
  defines: {name: steel_due, boolean: true}
  value: may_bend or any_bending or is_pulled
  examples:
    - {given: {Nu: 900 kN}, expect: false}
    - {given: {Nu: -1 kN}, expect: true}
    - {given: {Nu: 900 kN, Mu: -5 kN.m}, expect: true}
    - {given: {Nu: 900 kN, may_bend: true}, expect: true}

- id: footings.pile.nominal_steel
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 a et 2.5,3 2"
  force: should
  title: {fr: Armature de principe, en: Nominal cage}
  subject: minimum_steel
  for: pile
  applies: not steel_due
  check: A >= 0.002 * Bp
  otherwise: {fr: Prévoir une cage de principe., en: Provide a nominal cage.}
  examples:
    - {given: {Bp: 0.3 m2, A: 6 cm2}, expect: {status: pass, limit: 6.00 cm2}}
    - {given: {Bp: 0.3 m2, A: 5.9 cm2}, expect: fail}

# The source asks it of driven piles. A bored pile that is pulled cannot hang by plain concrete either.
- id: footings.pile.full_length_cage
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 b"
  title: {fr: Pieu armé sur toute sa longueur, en: Pile reinforced over its whole length}
  subject: detailing
  for: pile
  applies: steel_due and (is_driven or is_pulled)
  check: cage_length >= length
  otherwise: {fr: Descendre la cage jusqu'à la pointe., en: Take the cage down to the toe.}
  examples:
    - {given: {execution: driven_cast, may_bend: true, length: 12 m, cage_length: 12 m}, expect: pass}
    - {given: {execution: bored_dry, Nu: -50 kN, length: 12 m, cage_length: 11.9 m}, expect: fail}

- id: footings.pile.full_length_cage.bored
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,3 2"
  title: {fr: Longueur armée d'un pieu foré fléchi, en: Reinforced length of a bored pile in bending}
  subject: detailing
  for: pile
  applies: steel_due and not is_driven and not is_pulled and cage_length < length
  manual:
    fr: Confirmer que la cage descend au-delà de la zone fléchie, ancrage compris.
    en: Confirm that the cage reaches below the bent length, anchorage included.
  examples:
    - {given: {execution: bored_dry, Nu: 900 kN, Mu: 50 kN.m, length: 12 m, cage_length: 6 m}, expect: manual}

- id: footings.pile.bar_count
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 b et 2.5,3 2 a"
  title: {fr: Nombre de barres longitudinales, en: Number of longitudinal bars}
  subject: detailing
  for: pile
  applies: steel_due
  check: bars.number >= 5
  otherwise: {fr: Ajouter des barres., en: Add bars.}
  examples:
    - {given: {bars: 5HA12}, expect: {status: pass, limit: 5}}
    - {given: {bars: 4HA25}, expect: fail}

- id: footings.pile.bar_diameter
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 b et 2.5,3 2 a"
  title: {fr: Diamètre des barres longitudinales, en: Diameter of the longitudinal bars}
  subject: detailing
  for: pile
  applies: steel_due
  check: bars.phi_min >= 12[mm]
  unit: mm
  otherwise: {fr: Prendre des barres plus grosses., en: Use thicker bars.}
  examples:
    - {given: {bars: 5HA12}, expect: {status: pass, limit: 12 mm}}
    - {given: {bars: 4HA16 + 4HA10}, expect: fail}

- id: footings.pile.bar_spacing.pitch
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 b et 2.5,3 2 a"
  title: {fr: Entraxe des barres longitudinales, en: Pitch of the longitudinal bars}
  for: pile
  within: [footings.pile.scope]
  assumes:
    fr: Les barres sont régulièrement réparties sur le pourtour de la cage.
    en: The bars are evenly spread round the cage.
  defines: {name: E, unit: mm}
  value: >-
    (diameter - 2 * axis_cover) * sin(pi / bars.number) if is_round
    else 2 * (thickness + width - 4 * axis_cover) / bars.number
  examples:
    - {given: {execution: bored_dry, diameter: 60 cm, cover: 7 cm, links: HA8 e=20cm, bars: 8HA16}, expect: 163.8 mm}
    - given: {execution: barrette, thickness: 60 cm, width: 2 m, cover: 7 cm, links: HA10 e=20cm, bars: 20HA20}
      expect: 224.0 mm

- id: footings.pile.bar_spacing
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 b et 2.5,3 2 a"
  unconfirmed: true
  title: {fr: Écartement minimal des barres longitudinales, en: Minimum spacing of the longitudinal bars}
  subject: spacing
  for: pile
  applies: steel_due and bars.number > 1
  check: E >= 100[mm]
  otherwise: &fewer_bars {fr: "Prendre moins de barres, plus grosses.", en: "Use fewer, thicker bars."}
  examples:
    - {given: {E: 100 mm}, expect: {status: pass, limit: 100 mm}}
    - {given: {E: 99 mm}, expect: fail}
    - {given: {E: 99 mm, bars: 8HA16, may_bend: true}, expect: fail}
    - {given: {bars: 1HA16}, expect: not_applicable}

- id: footings.pile.bar_spacing.clear
  clause: armatures
  source: practice
  basis: recalled
  force: should
  unconfirmed: true
  title: {fr: Distance libre entre barres longitudinales, en: Clear distance between the longitudinal bars}
  subject: spacing
  for: pile
  applies: steel_due and bars.number > 1
  check: E - bars.phi >= 100[mm]
  unit: mm
  otherwise: *fewer_bars
  examples:
    - {given: {E: 116 mm, bars: 8HA16}, expect: {status: pass, limit: 100 mm}}
    - {given: {E: 115 mm, bars: 8HA16}, expect: fail}
    - {given: {bars: 1HA16}, expect: not_applicable}

- id: footings.pile.driven_minimum_steel
  clause: pieux battus moulés
  source: "adets-2005, ch. 7, 2.5,2 2 b"
  title: {fr: Section minimale d'un pieu battu moulé, en: Minimum steel of a driven cast-in-place pile}
  subject: minimum_steel
  for: pile
  applies: steel_due and is_driven
  check: A >= 0.005 * Bp
  otherwise: &more_steel {fr: Augmenter les barres longitudinales., en: Add longitudinal steel.}
  examples:
    - {given: {Bp: 0.6 m2, A: 30 cm2}, expect: {status: pass, limit: 30.0 cm2}}
    - {given: {Bp: 0.6 m2, A: 29 cm2}, expect: fail}

- id: footings.pile.driven_hoop_spacing
  clause: pieux battus moulés
  source: "adets-2005, ch. 7, 2.5,2 2 b"
  title: {fr: Espacement des cerces d'un pieu battu moulé, en: Hoop spacing of a driven cast-in-place pile}
  subject: spacing
  for: pile
  applies: steel_due and is_driven
  check: links.spacing <= 200[mm]
  otherwise: &closer {fr: Resserrer les cerces., en: Set the hoops closer.}
  examples:
    - {given: {links: HA8 e=20cm}, expect: {status: pass, limit: 20.0 cm}}
    - {given: {links: HA8 e=21cm}, expect: fail}

- id: footings.pile.driven_cage_size
  clause: pieux battus moulés
  source: "adets-2005, ch. 7, 2.5,2 2 b"
  title: {fr: Diamètre de la cage dans le tube, en: Diameter of the cage within the tube}
  subject: cover
  for: pile
  applies: has_cage and is_driven
  check: cage_size <= diameter - 8[cm]
  otherwise: &more_cover {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {execution: driven_cast, diameter: 50 cm, cover: 4 cm}, expect: {status: pass, limit: 42.0 cm}}
    - {given: {execution: driven_cast, diameter: 50 cm, cover: 3.9 cm}, expect: fail}

- id: footings.pile.bored_minimum_steel
  clause: pieux forés
  source: "adets-2005, ch. 7, 2.5,3 2 a"
  basis: reconstructed
  title: {fr: Section minimale d'un pieu foré ou d'une barrette, en: Minimum steel of a bored pile or a barrette}
  subject: minimum_steel
  for: pile
  applies: steel_due and not is_driven
  check: A >= (0.005 * Bp if Bp <= 0.5[m2] else 25[cm2] if Bp <= 1[m2] else 0.0025 * Bp)
  otherwise: *more_steel
  examples:
    - {given: {Bp: 0.48 m2, A: 24 cm2}, expect: {status: pass, limit: 24.0 cm2}}
    - {given: {Bp: 0.52 m2, A: 24 cm2}, expect: {status: fail, limit: 25.0 cm2}}
    - {given: {Bp: 0.96 m2, A: 25 cm2}, expect: {status: pass, limit: 25.0 cm2}}
    - {given: {Bp: 1.04 m2, A: 25 cm2}, expect: {status: fail, limit: 26.0 cm2}}

- id: footings.pile.bored_hoop_spacing
  clause: pieux forés
  source: "adets-2005, ch. 7, 2.5,3 2 b"
  title: {fr: Espacement des cerces d'un pieu foré, en: Hoop spacing of a bored pile}
  subject: spacing
  for: pile
  applies: steel_due and not is_driven
  check: links.spacing <= 350[mm]
  otherwise: *closer
  examples:
    - {given: {links: HA8 e=35cm}, expect: {status: pass, limit: 35.0 cm}}
    - {given: {links: HA8 e=36cm}, expect: fail}

- id: footings.pile.bored_cover
  clause: pieux forés
  source: "adets-2005, ch. 7, 2.5,3 2 b"
  title: {fr: Enrobage d'un pieu foré, en: Cover of a bored pile}
  subject: cover
  for: pile
  applies: has_cage and not is_driven
  check: cover >= (4[cm] if execution == "bored_cased" else 7[cm])
  otherwise: *more_cover
  examples:
    - {given: {execution: bored_cased, cover: 4 cm}, expect: {status: pass, limit: 4.0 cm}}
    - {given: {execution: bored_slurry, cover: 6.9 cm}, expect: {status: fail, limit: 7.0 cm}}

- id: footings.pile.bored_cage_size
  clause: pieux forés
  source: "adets-2005, ch. 7, 2.5,3 2 b"
  stage: drawings
  title: {fr: Passage de la colonne de bétonnage, en: Room for the tremie}
  subject: detailing
  for: pile
  applies: has_cage and not is_driven and (given(tremie) or execution in ("bored_slurry", "barrette"))
  check: cage_size > 1.25 * tremie
  otherwise: {fr: Élargir la cage ou prendre une colonne plus fine., en: Widen the cage or use a thinner tremie.}
  examples:
    - {given: {execution: bored_slurry, cage_size: 26 cm, tremie: 20 cm}, expect: {status: pass, limit: 25.0 cm}}
    - {given: {execution: bored_slurry, cage_size: 25 cm, tremie: 20 cm}, expect: fail}
    - {given: {execution: bored_dry}, expect: not_applicable}

- id: footings.pile.cage_details
  clause: armatures
  source: "adets-2005, ch. 7, 2.5,2 2 et 2.5,3"
  stage: drawings
  title: {fr: Constitution de la cage, en: Make-up of the cage}
  subject: detailing
  for: pile
  applies: has_cage
  manual:
    fr: >-
      Confirmer les recouvrements droits des barres et les crochets des cerces ; le panier en pied d'un pieu battu ;
      les écarteurs ou chaînages qui raidissent la cage d'une barrette.
    en: >-
      Confirm the straight laps of the bars and the hooks of the hoops; the basket at the foot of a driven pile;
      the spacers or ties that stiffen the cage of a barrette.

- id: footings.pile.cage_details.dry_boring
  clause: pieux forés
  source: "adets-2005, ch. 7, 2.5,3 1"
  title: {fr: Terrain d'un pieu foré simple, en: Ground of a pile bored dry}
  subject: detailing
  for: pile
  applies: execution == "bored_dry"
  manual:
    fr: Confirmer que le terrain est cohérent et que le forage reste au-dessus de la nappe.
    en: Confirm that the ground is cohesive and that the bore stays above the water table.
  examples:
    - {given: {execution: bored_dry}, expect: manual}
