# The stock products. Main wires: area S, diameter D, spacing E, count N. Cross wires: s, d, e, n.

# Areas are as printed: ST 20 (1.885), ST 15 C (1.414) and the cross wires of ST 60 (2.513) are rounded up.
# Another printing gives ST 60 cross wires of 9 mm; this one, with 8 mm, has the smaller area.
- id: adets.mesh.catalogue
  document: NF A 35-024, NF A 35-016-2, NF A 35-019-2
  clause: gamme ADETS
  source: "adets-2005, ch. 1, 1.3"
  basis: reconstructed
  title: {fr: Treillis soudés sur stock, en: Stock welded mesh}
  table:
    name: meshes
    file: catalogue.csv
    axes: {mesh: key}
    categories: {mesh: mesh}
  examples:
    - {given: {mesh: ST25}, expect: {S: 2.57 cm2/m, s: 1.28 cm2/m, D: 7 mm, e: 300 mm, mass: 43.49 kg}}
    - {given: {mesh: st 25 c}, expect: {S: 2.57 cm2/m, s: 2.57 cm2/m, e: 150 mm}}
    - given: {mesh: ST 60}
      expect:
        {front: 100 mm, rear: 100 mm, side: 50 mm, N: 24, n: 30, length: 6.00 m, width: 2.40 m, area: 14.40 m2,
         mass_per_area: 6.965 kg/m2}

- id: adets.mesh.steel_properties
  document: NF A 35-024, NF A 35-016-2, NF A 35-019-2
  clause: caractéristiques mécaniques
  source: "adets-2005, ch. 1, fiche générale"
  title: {fr: Caractéristiques garanties des fils, en: Guaranteed properties of the wires}
  table: {name: mesh_properties, file: steel_properties.csv, axes: {family: key}}
  examples:
    - {given: {family: structural}, expect: {Re: 500 MPa, Rm_over_Re: 1.05, Agt: 2.5 %}}
    - {given: {family: surface}, expect: 600 MPa}

- id: adets.mesh.steel_properties.ribs
  document: NF A 35-016-2, NF A 35-019-2
  clause: aire relative des verrous ou des empreintes
  source: "adets-2005, ch. 1, fiche générale"
  title: {fr: Aire relative minimale des verrous, en: Minimum relative rib area}
  table: {name: rib_areas, file: rib_area.csv, axes: {phi: up}}
  examples:
    - {given: {phi: 6 mm}, expect: 0.035}
    - {given: {phi: 6.5 mm}, expect: 0.040}

- id: adets.mesh.typical_uses
  clause: ch. 1, 1.3
  source: "adets-2005, ch. 1, 1.3"
  force: should
  title: {fr: "Produits suggérés, qui ne remplacent pas un calcul", en: "Suggested products, which do not replace a design"}
  table:
    name: mesh_uses
    file: typical_uses.csv
    axes: {use: key}
    categories: {use: mesh_use}
  examples:
    - {given: {use: tank}, expect: ST 65 C; ST 60}

- id: adets.mesh.certification
  document: NF A 35-024, NF A 35-016-2, NF A 35-019-2
  clause: marquage
  source: "adets-2005, ch. 1, 0.1 et 1.1"
  stage: site
  title: {fr: Certification des treillis, en: Certification of the mesh}
  subject: materials
  for: mesh_user
  applies: uses_mesh
  manual:
    fr: Confirmer que les treillis répondent à leur norme, portent la marque NF (AFCAB) et une étiquette avec l'usine et la désignation.
    en: Confirm that the mesh meets its standard, and bears the NF mark (AFCAB) and a label with its factory and designation.
