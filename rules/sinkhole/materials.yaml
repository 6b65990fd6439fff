# Concrete, steel, masonry units and mortar.

- id: sinkhole.materials.concrete
  clause: "4.2.1.3 et 4.2.1.4"
  source: "cstb, 4.2.1.3, 4.2.1.4"
  title: {fr: Qualité minimale du béton, en: Minimum quality of the concrete}
  subject: materials
  for: [house, sinkhole_member]
  within: &member [sinkhole.scope.simple_structure.member]
  check: cement >= 350[kg/m3] if site_mixed else fc28 >= 25[MPa]
  examples:
    - {given: {in_guide: true, site_mixed: false, fc28: 25 MPa}, expect: pass}
    - {given: {in_guide: true, site_mixed: false, fc28: 24 MPa}, expect: fail}
    - {given: {in_guide: true, site_mixed: true, cement: 350 kg/m3}, expect: pass}
    - {given: {in_guide: true, site_mixed: true, cement: 340 kg/m3}, expect: fail}

- id: sinkhole.scope.table_assumptions.concrete
  clause: annexe 1.2
  source: "cstb, annexe 1.2"
  unconfirmed: true
  title: {fr: Résistance d'un béton de chantier, en: Strength of a concrete mixed on site}
  subject: sinkhole_field
  for: [house, sinkhole_member]
  applies: site_mixed
  scope: fc28 >= 25[MPa]
  otherwise: {fr: Les tableaux du guide supposent 25 MPa., en: The tables of the guide assume 25 MPa.}
  examples:
    - {given: {in_guide: true, site_mixed: true, fc28: 25 MPa}, expect: pass}
    - {given: {in_guide: true, site_mixed: true, fc28: 24 MPa}, expect: out_of_scope}

- id: sinkhole.materials.rebar
  clause: "4.2.1.5"
  source: "cstb, 4.2.1.5"
  title: {fr: Nuance minimale des armatures, en: Minimum grade of the reinforcement}
  subject: materials
  for: [house, sinkhole_member]
  within: *member
  check: fe >= 500[MPa]
  examples:
    - {given: {in_guide: true, steel: B500}, expect: pass}
    - {given: {in_guide: true, fe: 490 MPa}, expect: fail}

# Standard sheets are often of class A whatever the bars beside them, so their elongation must be stated.
- id: sinkhole.materials.rebar.class_elongation
  document: NF EN 1992-1-1
  clause: annexe C
  source: "cstb, 4.2.1.5"
  basis: recalled
  title: {fr: Allongement garanti par la classe de ductilité, en: Elongation that the ductility class guarantees}
  for: sinkhole_ductile
  applies: not of_mesh and given(steel) and steel in ("B500A", "B500B", "B500C")
  defines: {name: Agt, unit: "%"}
  value: 0.025 if steel == "B500A" else 0.05 if steel == "B500B" else 0.075
  examples:
    - {given: {steel: B500A}, expect: 2.5 %}
    - {given: {steel: B500B}, expect: 5.0 %}
    - {given: {steel: B500C}, expect: 7.5 %}

- id: sinkhole.materials.rebar.elongation
  clause: "4.2.1.5"
  source: "cstb, 4.2.1.5"
  title: {fr: Ductilité des armatures, en: Ductility of the reinforcement}
  subject: materials
  for: sinkhole_ductile
  within: *member
  check: Agt >= 0.05 and not (given(steel) and steel == "B500A")
  unit: "%"
  otherwise: {fr: Employer un acier de classe B ou C., en: Use a steel of class B or C.}
  examples:
    - {given: {in_guide: true, steel: B500B}, expect: pass}
    - {given: {in_guide: true, steel: B500A}, expect: fail}
    - {given: {in_guide: true, steel: B500, Agt: 4.9 %}, expect: fail}
    - {given: {in_guide: true, steel: B500A, Agt: 5 %}, expect: fail}
    - {given: {in_guide: true, steel: B500}, expect: missing_data}

- id: sinkhole.materials.rebar.links
  clause: "4.2.1.5"
  source: "cstb, 4.2.1.5"
  title: {fr: Nuance et ductilité des cadres, en: Grade and ductility of the links}
  subject: materials
  for: sinkhole_beam
  within: *member
  applies: given(link_steel)
  check: link_steel in ("B500B", "B500C")
  otherwise: {fr: Employer un acier B500B ou B500C., en: Use B500B or B500C steel.}
  examples:
    - {given: {in_guide: true, link_steel: B500B}, expect: pass}
    - {given: {in_guide: true, link_steel: FeE235}, expect: fail}
    - {given: {in_guide: true, link_steel: B500A}, expect: fail}

- id: sinkhole.materials.structural_steel
  clause: "4.2.2"
  source: "cstb, 4.2.2"
  title: {fr: Nuance de la charpente métallique, en: Grade of the steelwork}
  subject: materials
  for: house
  within: &covered [sinkhole.scope.diameter]
  applies: given(steelwork_fy)
  check: steelwork_fy >= 235[MPa]
  examples:
    - {given: {sinkhole_diameter: 3 m, steelwork_fy: 235 MPa}, expect: pass}
    - {given: {sinkhole_diameter: 3 m, steelwork_fy: 230 MPa}, expect: fail}

# A perforated unit counts as solid above 12 MPa, and the guide names units of exactly 12 MPa as suitable.
- id: sinkhole.materials.masonry_thickness.is_solid
  clause: "4.2.3"
  source: "cstb, 4.2.3"
  title: {fr: Blocs pleins ou assimilés, en: Units that count as solid}
  for: house
  defines: {name: solid_blocks, boolean: true}
  value: >-
    block_strength >= 12[MPa] if blocks in ("perforated_concrete", "perforated_clay")
    else not blocks in ("hollow_concrete", "hollow_clay")
  examples:
    - {given: {blocks: perforated_clay, block_strength: 12 MPa}, expect: true}
    - {given: {blocks: perforated_concrete, block_strength: 11.5 MPa}, expect: false}
    - {given: {blocks: stone}, expect: true}
    - {given: {blocks: hollow_clay}, expect: false}

- id: sinkhole.materials.masonry_thickness
  clause: "4.2.3"
  source: "cstb, 4.2.3"
  title: {fr: Épaisseur des blocs pleins, en: Thickness of solid units}
  subject: thickness
  for: house
  within: *covered
  applies: is_masonry and solid_blocks
  check: t >= 15[cm]
  examples:
    - given: {<<: &masonry {sinkhole_diameter: 3 m, walls: masonry}, blocks: stone, wall_thickness: 15 cm}
      expect: pass
    - {given: {<<: *masonry, blocks: solid_clay, wall_thickness: 14.5 cm}, expect: fail}

- id: sinkhole.materials.masonry_thickness.hollow
  clause: "4.2.3"
  source: "cstb, 4.2.3"
  title: {fr: Épaisseur des blocs creux, en: Thickness of hollow units}
  subject: thickness
  for: house
  force: should
  within: *covered
  applies: is_masonry and not solid_blocks
  check: t >= 20[cm]
  examples:
    - {given: {<<: *masonry, blocks: hollow_concrete, wall_thickness: 20 cm}, expect: pass}
    - {given: {<<: *masonry, blocks: hollow_concrete, wall_thickness: 19 cm}, expect: fail}

- id: sinkhole.materials.masonry_thickness.inner_web
  clause: "4.2.3"
  source: "cstb, 4.2.3"
  title: {fr: Cloison intermédiaire des blocs creux, en: Inner web of hollow units}
  subject: materials
  for: house
  force: should
  stage: site
  within: *covered
  applies: is_masonry and not solid_blocks
  check: inner_web
  examples:
    - {given: {<<: *masonry, blocks: hollow_clay, inner_web: true}, expect: pass}
    - {given: {<<: *masonry, blocks: hollow_clay, inner_web: false}, expect: fail}

- id: sinkhole.materials.masonry_strength.table
  clause: "4.2.3"
  source: "cstb, 4.2.3"
  unconfirmed: true
  title: {fr: Résistance minimale des éléments de maçonnerie, en: Minimum strength of masonry units}
  table:
    name: sinkhole_blocks
    file: block_strength.csv
    axes: {blocks: key, t: down}
    categories: {blocks: sinkhole_blocks}

# A unit thinner than any that the guide lists fails. Stone and aerated concrete have no figure.
- id: sinkhole.materials.masonry_strength
  clause: "4.2.3"
  source: "cstb, 4.2.3"
  unconfirmed: true
  title: {fr: Résistance des éléments de maçonnerie, en: Strength of the masonry units}
  subject: materials
  for: house
  force: should
  within: *covered
  applies: is_masonry and not blocks in ("stone", "aerated")
  let:
    thinnest_listed: 20[cm] if blocks in ("hollow_concrete", "hollow_clay", "solid_clay") else 15[cm]
  check: block_strength >= sinkhole_blocks(blocks, t).f_b if t >= thinnest_listed else t >= thinnest_listed
  examples:
    - {given: &b60 {<<: *masonry, blocks: hollow_concrete, wall_thickness: 20 cm, block_strength: 6 MPa}, expect: pass}
    - {given: {<<: *b60, block_strength: 4 MPa}, expect: {status: fail, limit: 6.0 MPa}}
    - {given: {<<: *b60, wall_thickness: 19 cm}, expect: fail}
    - {given: {<<: *b60, blocks: perforated_clay}, expect: pass}
    - {given: {<<: *b60, blocks: perforated_clay, wall_thickness: 15 cm}, expect: {status: fail, limit: 12.0 MPa}}
    - {given: {<<: *b60, blocks: aerated}, expect: not_applicable}

# Masonry is weaker than its units. Their strength, written as `fk`, would overrate the walls and the struts.
- id: sinkhole.materials.masonry_strength.consistent
  clause: 4.2.3 et annexe 1.2
  source: "cstb, 4.2.3, annexe 1.2"
  basis: reconstructed
  title: {fr: Maçonnerie moins résistante que ses éléments, en: Masonry that is weaker than its units}
  subject: sinkhole_field
  for: house
  applies: is_masonry and not rigid_raft
  scope: fk < block_strength
  otherwise:
    fr: Donner pour fk la résistance du mur (Eurocode 6), et non celle des blocs.
    en: Give as fk the strength of the wall (Eurocode 6), not that of the units.
  examples:
    - {given: {walls: masonry, fk: 2.6 MPa, block_strength: 6 MPa}, expect: pass}
    - {given: {walls: masonry, fk: 6 MPa, block_strength: 6 MPa}, expect: out_of_scope}

- id: sinkhole.materials.mortar
  clause: "4.2.4"
  source: "cstb, 4.2.4"
  title: {fr: Mortier et joints, en: Mortar and joints}
  subject: materials
  for: house
  stage: site
  within: *covered
  applies: is_masonry
  check: mortar_sand <= 5[mm] and mortar_joint >= 15[mm]
  examples:
    - {given: {<<: *masonry, mortar_sand: 5 mm, mortar_joint: 15 mm}, expect: pass}
    - {given: {<<: *masonry, mortar_sand: 5.3 mm, mortar_joint: 15 mm}, expect: fail}
    - {given: {<<: *masonry, mortar_sand: 4 mm, mortar_joint: 14 mm}, expect: fail}

- id: sinkhole.materials.good_practice
  clause: "4.2"
  source: "cstb, 4.2"
  title: {fr: Choix et mise en œuvre des matériaux, en: Choice and use of the materials}
  subject: materials
  for: house
  force: should
  stage: site
  within: *covered
  manual:
    fr: >-
      Les produits relèvent d'une norme ou d'un avis technique. Le sable est de rivière et lavé, la pouzzolane
      humidifiée, le gravillon de 5/15. Les pièces minces sont en béton très plastique, sans ajout d'eau. Les blocs
      fissurés ou épaufrés sont écartés, le mortier est souple et riche en chaux, les joints verticaux sont remplis.
    en: >-
      Products have a standard or a technical approval. Sand is washed river sand, pozzolana is wetted, gravel is 5/15.
      Thin members use very plastic concrete, with no added water. Cracked or chipped units are rejected, the mortar is
      soft and rich in lime, and vertical joints are filled.
