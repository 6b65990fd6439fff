# Which slabs the rules cover, and under which part or class.

# 1990 mixes strict and loose bounds: a 60 kN axle is already heavy. In 2005 the text sends any heavily loaded premises
# to part 1, but its table leaves houses in part 3 whatever their loads: the table is followed.
- id: ground_slabs.scope.class
  clause: via C 2 315, 4.1, tableau 2
  source: "perchat, 4.1, tableau 2"
  title: {fr: Classe du dallage, en: Class of the slab}
  for: ground_slab
  within: [ground_slabs.scope.exclusions.heavy_loads]
  defines: {name: slab_class, category: ground_class}
  value: >-
    "dwelling" if q <= 2.5[kN/m2] and axle <= 15[kN] and premises not in ("sports_hall", "certified_sports")
    else "industrial_light" if q < 8[kN/m2] and axle <= 25[kN]
    else "industrial_ordinary" if q < 20[kN/m2] and axle < 60[kN]
    else "industrial_heavy"
  editions:
    "2005":
      clause: via ADETS ch. 6, tableau 6.1
      source: "adets-2005, ch. 6, tableau 6.1"
      title: {fr: Partie du DTU applicable, en: Part of the DTU that applies}
      within: []
      let:
        heavy: q > 10[kN/m2] or (given(point_load) and point_load > 10[kN]) or (given(wheel_load) and wheel_load > 10[kN])
      value: >-
        "part_3" if premises == "house"
        else "part_1" if premises in ("industrial", "canteen", "certified_sports") or heavy
        or (premises == "commercial" and S > 1000[m2])
        else "part_2"
  examples:
    - {edition: "1990", given: {premises: house, q: 2.5 kN/m2}, expect: dwelling}
    - {edition: "1990", given: {premises: sports_hall, q: 2.5 kN/m2}, expect: industrial_light}
    - {edition: "1990", given: {q: 8 kN/m2}, expect: industrial_ordinary}
    - {edition: "1990", given: {q: 5 kN/m2, wheel_load: 30 kN}, expect: industrial_heavy}
    - {edition: "2005", given: {premises: house}, expect: part_3}
    - {edition: "2005", given: {premises: canteen}, expect: part_1}
    - {edition: "2005", given: {premises: commercial, q: 10 kN/m2, area: 1000 m2}, expect: part_2}
    - {edition: "2005", given: {premises: commercial, q: 5 kN/m2, area: 1001 m2}, expect: part_1}
    - {edition: "2005", given: {premises: other, q: 5 kN/m2, point_load: 11 kN}, expect: part_1}
    - {edition: "1990", given: {premises: house, q: 2.6 kN/m2}, expect: industrial_light}
    - {edition: "1990", given: {premises: house, q: 2.5 kN/m2, wheel_load: 8 kN}, expect: industrial_light}
    - {edition: "1990", given: {q: 5 kN/m2, wheel_load: 13 kN}, expect: industrial_ordinary}
    - {edition: "1990", given: {q: 20 kN/m2}, expect: industrial_heavy}
    - {edition: "2005", given: {premises: other, q: 10.5 kN/m2}, expect: part_1}
    - {edition: "2005", given: {premises: other, q: 5 kN/m2, wheel_load: 10.5 kN}, expect: part_1}

- id: ground_slabs.scope.class.axle
  clause: via C 2 315, 4.1, tableau 2
  source: "perchat, 4.1, tableau 2"
  title: {fr: Charge roulante par essieu, en: Rolling load on an axle}
  for: ground_slab
  defines: {name: axle, unit: kN}
  value: max(axle_load, wheel.Q) if given(axle_load) else 2 * wheel.Q
  editions: {"2005": {removed: true}}
  examples:
    - {given: {wheel_load: 30 kN}, expect: 60 kN}
    - {given: {wheel_load: 30 kN, axle_load: 50 kN}, expect: 50 kN}

- id: ground_slabs.scope.class.other_provisions
  clause: via C 2 315, 4.1
  source: "perchat, 4.1"
  subject: field_of_use
  title: {fr: "Dallage d'habitation, chauffant ou de chambre froide", en: "Slab of a dwelling or a cold room, or heated slab"}
  for: ground_slab
  applies: slab_class == "dwelling" or thermal_use != "ordinary"
  manual:
    fr: >-
      Confirmer dans les Règles professionnelles les dispositions propres à ce dallage. Seules les règles générales sont
      vérifiées.
    en: Confirm in the professional rules the provisions for this kind of slab. Only the general rules are checked.
  editions: {"2005": {removed: true}}
  examples:
    - {given: {slab_class: dwelling}, expect: manual}
    - {given: {slab_class: industrial_light, thermal_use: heated}, expect: manual}

# The 1990 slab is by definition cast in place, plain or reinforced.
- id: ground_slabs.scope.exclusions
  clause: via C 2 315, 4.1 et 4.3
  source: "perchat, 4.1 et 4.3"
  subject: field_of_use
  title: {fr: Dallages visés, en: Slabs covered}
  for: ground_slab
  scope: special_case not in ("flexible", "precast", "prestressed")
  guards: [h]
  otherwise: {fr: Ce dallage relève d'une étude particulière., en: This slab needs a study of its own.}
  editions:
    "2005":
      clause: via ADETS ch. 6, préambule
      source: "adets-2005, ch. 6, préambule"
      scope: special_case in ("ordinary", "flexible") and not watertight
  examples:
    - {given: {special_case: ordinary}, expect: pass}
    - {given: {special_case: prestressed}, expect: out_of_scope}
    - {edition: "1990", given: {special_case: flexible}, expect: out_of_scope}
    - {edition: "2005", given: {watertight: true}, expect: out_of_scope}

# A load of exactly 120 has no class in the table.
- id: ground_slabs.scope.exclusions.heavy_loads
  clause: via C 2 315, 4.1, tableau 2
  source: "perchat, 4.1, tableau 2"
  subject: field_of_use
  title: {fr: Charges visées, en: Loads covered}
  for: ground_slab
  scope: q < 120[kN/m2] and axle < 120[kN]
  editions: {"2005": {removed: true}}
  examples:
    - {given: {q: 119 kN/m2, wheel_load: 59 kN}, expect: pass}
    - {given: {q: 120 kN/m2}, expect: out_of_scope}
    - {given: {q: 10 kN/m2, wheel_load: 60 kN}, expect: out_of_scope}

- id: ground_slabs.scope.exclusions.wheel_pressure
  since: "2005"
  clause: via ADETS ch. 6, préambule
  source: "adets-2005, ch. 6, préambule"
  subject: field_of_use
  title: {fr: Pression de contact des roues, en: Contact pressure of the wheels}
  for: ground_slab
  applies: wheel.stated and wheel.present
  scope: wheel_pressure <= 7.5[MPa]
  examples:
    - {given: {wheel_load: 30 kN, wheel_pressure: 7.5 MPa}, expect: pass}
    - {given: {wheel_load: 30 kN, wheel_pressure: 8 MPa}, expect: out_of_scope}

# Loads in one row give the smallest polygon. Each run of loads is tried, the single load included.
- id: ground_slabs.scope.exclusions.load_density.group
  since: "2005"
  clause: via ADETS ch. 6, préambule
  source: "adets-2005, ch. 6, préambule"
  title: {fr: Charge moyenne sur le polygone tracé à 4 h des charges, en: Mean load on the polygon drawn 4 h from the loads}
  for: ground_load
  defines: {name: density, unit: kN/m2}
  let:
    per_length: >-
      max((1 + count(m for m in neighbours if m.s <= n.s)) / (n.s + 8 * h) for n in neighbours) if grouped else 0
  value: Q / (8 * h) * max(1 / (8 * h), per_length) if present else 0
  examples:
    - {at: wheel, given: {wheel_load: 30 kN, wheel_spacing: 1.2 m, h: 18 cm}, expect: 15.78 kN/m2}
    - {given: {point_load: 100 kN, point_spacing: none, h: 15 cm}, expect: 69.44 kN/m2}
    - {at: wheel, given: {wheel_load: 30 kN, wheel_spacing: [0.3 m, 1.5 m], h: 18 cm}, expect: 23.95 kN/m2}

- id: ground_slabs.scope.exclusions.load_density
  since: "2005"
  clause: via ADETS ch. 6, préambule
  source: "adets-2005, ch. 6, préambule"
  subject: field_of_use
  title: {fr: Charges concentrées sur un dallage non armé, en: Concentrated loads on a plain slab}
  for: ground_slab
  applies: not reinforced
  let:
    together: fixed.present and wheel.present and load_clearance < 8 * h
  scope: (fixed.density + wheel.density if together else max(fixed.density, wheel.density)) <= 80[kN/m2]
  otherwise: {fr: Armer ou épaissir le dallage., en: Reinforce or thicken the slab.}
  examples:
    - {given: {point_load: 115 kN, point_spacing: none, wheel_load: 0 kN, h: 15 cm}, expect: pass}
    - {given: {point_load: 116 kN, point_spacing: none, wheel_load: 0 kN, h: 15 cm}, expect: out_of_scope}
    - given:
        {point_load: 72 kN, point_spacing: none, wheel_load: 50 kN, wheel_spacing: none, load_clearance: 1.1 m,
         h: 15 cm}
      expect: out_of_scope
    - given:
        {point_load: 72 kN, point_spacing: none, wheel_load: 50 kN, wheel_spacing: none, load_clearance: 1.2 m,
         h: 15 cm}
      expect: pass

- id: ground_slabs.analysis.method
  clause: via C 2 315, 4.4.2.2 et 4.7.3
  source: "perchat, 4.4.2.2 et 4.7.3"
  subject: analysis
  title: {fr: Modèle de sol des moments donnés, en: Soil model behind the given moments}
  for: ground_slab
  applies: moments_given
  scope: soil_model != "plate_springs" or q == 0
  otherwise:
    fr: Sous une charge répartie, caler K sur le tassement réel (environ Kw/10 pour une bande de 3 m).
    en: Under a distributed load, fit K to the true settlement (about Kw/10 for a 3 m strip).
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,2
      source: "adets-2005, ch. 6, 3.1,2"
      scope: soil_model == "elastic"
      otherwise:
        fr: Le DTU n'admet pas les ressorts indépendants de Winkler.
        en: The DTU does not accept Winkler's independent springs.
  examples:
    - {given: {M_top_uls: 10 kN.m/m, soil_model: elastic}, expect: pass}
    - {given: {M_top_uls: 10 kN.m/m, soil_model: Winkler, q: 5 kN/m2}, expect: out_of_scope}
    - {edition: "1990", given: {M_top_uls: 10 kN.m/m, soil_model: springs}, expect: pass}
    - {edition: "2005", given: {M_top_uls: 10 kN.m/m, soil_model: springs}, expect: out_of_scope}

- id: ground_slabs.analysis.method.given_moments
  clause: via C 2 315, 4.5.2
  source: "perchat, 4.5.2"
  subject: analysis
  title: {fr: Moments donnés pour un dallage armé, en: Given moments for a reinforced slab}
  for: ground_slab
  applies: moments_given
  scope: reinforced
  otherwise:
    fr: Un dallage non armé se vérifie à partir de ses charges. Retirer les moments.
    en: A plain slab is checked from its loads. Remove the moments.
  editions:
    "2005": {clause: "via ADETS ch. 6, 3.1 b", source: "adets-2005, ch. 6, 3.1 b"}
  examples:
    - {given: {M_top_sls: 10 kN.m/m, reinforced: true}, expect: pass}
    - {given: {M_top_sls: 10 kN.m/m, reinforced: false}, expect: out_of_scope}

# The first layer may be a sub-base, stiffer than the ground whose modulus is then given.
- id: ground_slabs.analysis.method.soil
  clause: via C 2 315, 4.4.2.2 et 4.6.2
  source: "perchat, 4.4.2.2 et 4.6.2"
  subject: support
  title: {fr: Sol auquel les formules s'appliquent, en: Soil for which the formulas hold}
  for: ground_slab
  applies: q > 0 and not (given(sd) and charts_unused)
  scope: not unstable_soil and not softening_soil and not (layered and any(layer.softer for layer in soil_layers))
  otherwise:
    fr: Le sol gonfle, se rétracte ou est moins raide en profondeur. Faire intégrer ses déformations par un géotechnicien.
    en: The soil swells, shrinks or softens with depth. Have a geotechnical engineer integrate its strains.
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1,3
      source: "adets-2005, ch. 6, 3.1,3"
      applies: true
      scope: not unstable_soil and (layered or not softening_soil)
      otherwise:
        fr: Le modèle de Boussinesq ne vaut pas pour un sol sujet au retrait ou au gonflement. Un sol moins raide en profondeur se décrit par soil_layers.
        en: The Boussinesq model does not hold for a soil that shrinks or swells. Describe one that softens with depth by soil_layers.
  examples:
    - {given: {Es: 20 MPa}, expect: pass}
    - edition: "1990"
      given: {soil_layers: [{thickness: 1 m, Es: 30 MPa}, {thickness: 2 m, Es: 10 MPa}]}
      expect: out_of_scope
    - {given: {unstable_soil: true, q: 5 kN/m2}, expect: out_of_scope}
    - {given: {softening_soil: true, Es: 20 MPa}, expect: out_of_scope}

- id: ground_slabs.analysis.method.line_load
  clause: via C 2 315, 4.7.3
  source: "perchat, 4.7.3"
  subject: analysis
  title: {fr: Charge linéaire, en: Line load}
  for: ground_slab
  applies: given(line_load)
  scope: charts_unused
  otherwise:
    fr: >-
      Calculer le dallage armé sur appui élastique et donner ses quatre moments (M_top_uls, M_bottom_uls, M_top_sls,
      M_bottom_sls).
    en: >-
      Analyse the reinforced slab on an elastic support and give its four moments (M_top_uls, M_bottom_uls, M_top_sls,
      M_bottom_sls).
  editions: {"2005": {removed: true}}
  examples:
    - {given: {line_load: 5 kN/m, charts_unused: true}, expect: pass}
    - {given: {line_load: 5 kN/m, reinforced: true}, expect: out_of_scope}

- id: ground_slabs.slab.defect_review
  since: "2005"
  clause: via ADETS ch. 6, 5
  source: "adets-2005, ch. 6, 5"
  force: should
  stage: drawings
  subject: detailing
  title: {fr: Causes habituelles de désordres, en: Usual causes of damage}
  for: ground_slab
  manual:
    fr: >-
      Confirmer que l'étude a examiné les tassements différentiels, l'eau du sol, les liaisons involontaires aux
      fondations, les cloisons lourdes, les canalisations, le gradient thermique, l'usure, les produits chimiques et, à
      l'extérieur, le gel.
    en: >-
      Confirm that the design has looked at differential settlement, ground water, unintended ties to foundations, heavy
      partitions, pipes, thermal gradient, wear, chemicals and, outdoors, frost.
