# Toppings of beam-and-block floors, and floating slabs.

- id: bael.slab.topping_other_types
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.1, 3.2,2, 3.2,3 et 4.2"
  title: {fr: Dalle de compression sur entrevous résistants, en: Topping on load-bearing blocks}
  subject: analysis
  for: topping
  scope: cast_on in ("blocks", "steel_deck")
  otherwise: {fr: Calculer la dalle comme une poutre-dalle continue., en: Design the topping as a continuous one-way slab.}
  examples:
    - {given: {cast_on: blocks}, expect: pass}
    - {given: {cast_on: light_blocks}, expect: out_of_scope}

- id: bael.slab.topping_thickness
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.2,1"
  title: {fr: Épaisseur de la dalle de compression, en: Thickness of the topping}
  subject: thickness
  for: topping
  within: [bael.slab.topping_other_types]
  check: h >= 4[cm]
  otherwise: {fr: Épaissir la dalle., en: Thicken the topping.}
  examples:
    - {given: {cast_on: blocks, h: 4 cm}, expect: pass}
    - {given: {cast_on: blocks, h: 3.9 cm}, expect: fail}

- id: bael.slab.topping_spacing
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.2,1"
  title: {fr: Mailles du treillis de la dalle de compression, en: Wire spacings of the topping}
  subject: spacing
  for: topping
  within: [bael.slab.topping_other_types]
  check: main_wires.spacing <= 20[cm] and distribution_wires.spacing <= 33[cm]
  otherwise:
    fr: Au plus 20 cm entre les fils perpendiculaires aux nervures, et 33 cm entre les autres.
    en: At most 20 cm between the wires across the ribs, and 33 cm between the others.
  examples:
    - {given: {cast_on: blocks, reinforcement: PAF R}, expect: {status: pass, limit: 20 cm}}
    - {given: {cast_on: blocks, reinforcement: PAF R crossed}, expect: fail}
    - {given: {cast_on: blocks, main_wires.spacing: 15 cm, distribution_wires.spacing: 34 cm}, expect: {status: fail, limit: 33 cm}}

- id: bael.slab.topping_steel_across.rib_spacing
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.2,1"
  title: {fr: Entraxe des nervures, en: Spacing of the ribs}
  subject: analysis
  for: topping
  scope: rib_spacing <= 80[cm]
  guards: [rib_spacing]
  otherwise: {fr: Calculer la dalle comme une poutre-dalle continue., en: Design the topping as a continuous one-way slab.}
  examples:
    - {given: {rib_spacing: 80 cm}, expect: pass}
    - {given: {rib_spacing: 81 cm}, expect: out_of_scope}

# The source gives 0.40 and l/125 for fe = 500 MPa. The forms in fe, 200/fe and 4 l/fe, are recalled and agree with it.
- id: bael.slab.topping_steel_across.area
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.2,1"
  basis: reconstructed
  title: {fr: Section nécessaire en travers des nervures, en: Area required across the ribs}
  for: topping
  defines: {name: A_across, unit: cm2/m}
  value: (200 if rib_spacing <= 50[cm] else 4 * rib_spacing / 1[cm]) * 1[MPa] / fe * 1[cm2/m]
  examples:
    - {given: {rib_spacing: 45 cm, fe: 500 MPa}, expect: 0.40 cm2/m}
    - {given: {rib_spacing: 52 cm, fe: 500 MPa}, expect: 0.416 cm2/m}
    - {given: {rib_spacing: 80 cm, fe: 500 MPa}, expect: 0.64 cm2/m}

- id: bael.slab.topping_steel_across
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.2,1"
  basis: reconstructed
  title: {fr: Fils perpendiculaires aux nervures, en: Wires across the ribs}
  subject: minimum_steel
  for: topping
  within: [bael.slab.topping_other_types]
  check: main_wires.A >= A_across
  otherwise: &heavier {fr: Prendre un treillis plus lourd., en: Use a heavier mesh.}
  examples:
    - {given: {cast_on: blocks, rib_spacing: 80 cm, fe: 500 MPa, reinforcement: PAF R}, expect: pass}
    - {given: {cast_on: blocks, rib_spacing: 80 cm, fe: 500 MPa, reinforcement: PAF R crossed}, expect: fail}

# The source uses one symbol for the areas required and provided. Required is the laxer reading.
- id: bael.slab.topping_steel_along
  clause: B.6.8,42
  source: "adets-2005, ch. 2, 3.2,1"
  unconfirmed: true
  title: {fr: Fils parallèles aux nervures, en: Wires along the ribs}
  subject: minimum_steel
  for: topping
  within: [bael.slab.topping_other_types]
  check: distribution_wires.A >= A_across / 2
  otherwise: *heavier
  examples:
    - {given: {cast_on: blocks, rib_spacing: 80 cm, fe: 500 MPa, reinforcement: PAF R}, expect: {status: pass, limit: 0.32 cm2/m}}
    - {given: {cast_on: blocks, rib_spacing: 80 cm, fe: 500 MPa, distribution_wires.A: 0.3 cm2/m}, expect: fail}

- id: bael.slab.steel_deck
  document: ADETS 2005
  clause: ch. 2, 4.2
  source: "adets-2005, ch. 2, 4.2"
  title: {fr: Dalle sur bac acier, en: Slab on a steel deck}
  subject: detailing
  for: topping
  applies: cast_on in ("steel_deck", "composite_deck")
  manual:
    fr: Confirmer que le bac porte seul les charges ou, s'il collabore par le treillis, que celui-ci lui est soudé par points.
    en: Confirm that the deck alone carries the loads or, if the mesh makes it composite, that the mesh is spot-welded to it.
  examples:
    - {given: {cast_on: steel_deck}, expect: manual}
    - {given: {cast_on: blocks}, expect: not_applicable}

- id: bael.slab.floating_minimum_steel
  document: ADETS 2005
  clause: ch. 2, 4.1
  source: "adets-2005, ch. 2, 4.1"
  force: should
  title: {fr: Armatures d'une dalle flottante, en: Steel of a floating slab}
  subject: minimum_steel
  for: floating_slab
  at: [main_wires, distribution_wires]
  check: A >= 6[cm2/m] * h / 1[m]
  otherwise: *heavier
  examples:
    - {given: {h: 10 cm, reinforcement: PAF R}, expect: {status: pass, limit: 0.60 cm2/m}}
    - {at: distribution_wires, given: {h: 10 cm, reinforcement: PAF R}, expect: fail}
