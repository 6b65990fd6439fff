# Slabs on insulation, and cold rooms. The limits that the source gives for cold rooms serve for any insulation.

- id: ground_slabs.support.modulus_on_insulation
  clause: via C 2 315, 4.7.2
  source: "perchat, 4.7.2"
  title: {fr: Module de réaction sous le dallage, en: Modulus of reaction below the slab}
  for: ground_slab
  defines: {name: K, unit: MPa/m}
  value: Kw if not insulated else insulation_K if on_rock else insulation_K * Kw / (insulation_K + Kw)
  editions: {"2005": {removed: true}}
  examples:
    - {given: {Kw: 60 MPa/m}, expect: 60 MPa/m}
    - {given: {Kw: 60 MPa/m, insulation: 10 cm, insulation_K: 30 MPa/m}, expect: 20 MPa/m}
    - {given: {insulation: 10 cm, insulation_K: 30 MPa/m, on_rock: true}, expect: 30 MPa/m}

- id: ground_slabs.cold_room.insulation_modulus.value
  since: "2005"
  clause: via ADETS ch. 6, 4-1
  source: "adets-2005, ch. 6, 4-1"
  title: {fr: Module d'élasticité de l'isolant, en: Modulus of the insulation}
  for: ground_slab
  defines: {name: Es_insulation, unit: MPa}
  value: 0.6 * insulation_Rcs / insulation_ds
  examples:
    - {given: {insulation: 4 cm, insulation_Rcs: 0.07 MPa, insulation_ds: 2 %}, expect: 2.10 MPa}

- id: ground_slabs.cold_room.insulation_modulus
  since: "2005"
  clause: via ADETS ch. 6, 4-1
  source: "adets-2005, ch. 6, 4-1"
  subject: support
  title: {fr: Raideur de l'isolant, en: Stiffness of the insulation}
  for: ground_slab
  applies: insulated
  check: Es_insulation >= 2.1[MPa] and insulation_ds <= 0.02
  otherwise: {fr: Prendre un isolant plus raide., en: Use a stiffer insulation.}
  examples:
    - {given: {insulation: 4 cm, insulation_Rcs: 0.07 MPa, insulation_ds: 2 %}, expect: pass}
    - {given: {insulation: 4 cm, insulation_Rcs: 0.06 MPa, insulation_ds: 2 %}, expect: fail}
    - {given: {insulation: 4 cm, insulation_Rcs: 0.3 MPa, insulation_ds: 2.1 %}, expect: fail}

- id: ground_slabs.cold_room.insulation_thickness
  since: "2005"
  clause: via ADETS ch. 6, 4-1
  source: "adets-2005, ch. 6, 4-1"
  subject: support
  title: {fr: Épaisseur de l'isolant, en: Thickness of the insulation}
  for: ground_slab
  applies: insulated
  check: insulation <= Es_insulation / 50[MPa/m]
  otherwise: {fr: Prendre un isolant plus raide ou plus mince., en: Use a stiffer or thinner insulation.}
  examples:
    - {given: {insulation: 10 cm, Es_insulation: 5 MPa}, expect: {status: pass, limit: 10 cm}}
    - {given: {insulation: 12 cm, Es_insulation: 5 MPa}, expect: fail}

- id: ground_slabs.cold_room.insulation_modulus.counted
  since: "2005"
  clause: via ADETS ch. 6, 4-1
  source: "adets-2005, ch. 6, 4-1"
  subject: support
  title: {fr: Déformabilité de l'isolant prise en compte, en: Insulation counted in the support}
  for: ground_slab
  applies: insulated
  scope: layered and any(layer.thickness >= insulation and layer.Es <= Es_insulation for layer in soil_layers if layer.is_first)
  otherwise:
    fr: Décrire l'isolant comme première couche de soil_layers, avec Es = 0,6 Rcs / ds au plus.
    en: Describe the insulation as the first of soil_layers, with Es no more than 0.6 Rcs / ds.
  examples:
    - {given: {insulation: 10 cm, Es_insulation: 5 MPa, soil_layers: [{thickness: 10 cm, Es: 5 MPa}]}, expect: pass}
    - {given: {insulation: 10 cm, Es: 30 MPa}, expect: out_of_scope}
    - given: {insulation: 10 cm, Es_insulation: 5 MPa, soil_layers: [{thickness: 5 cm, Es: 5 MPa}]}
      expect: out_of_scope
    - given: {insulation: 10 cm, Es_insulation: 5 MPa, soil_layers: [{thickness: 10 cm, Es: 30 MPa}]}
      expect: out_of_scope

- id: ground_slabs.cold_room.detailing
  clause: via C 2 315, 4.7.1
  source: "perchat, 4.7.1"
  stage: drawings
  subject: detailing
  title: {fr: Dispositions d'une chambre froide, en: Detailing of a cold room}
  for: ground_slab
  applies: cold_room
  manual:
    fr: >-
      Confirmer que le dallage flotte sur un isolant, au-dessus d'un dallage réchauffé ou d'un vide sanitaire ventilé,
      et que joints et relevés d'isolant le séparent de tout point dur.
    en: >-
      Confirm that the slab floats on insulation, over a heated base slab or a ventilated void, and that joints and
      turned-up insulation part it from every hard point.
  editions:
    "2005":
      clause: via ADETS ch. 6, 4
      source: "adets-2005, ch. 6, 4"
      manual:
        fr: >-
          Confirmer que le dallage flotte sur un film et un isolant qui ne se limite pas à la périphérie, au-dessus d'un
          dallage réchauffé ou d'un vide sanitaire ventilé ; que des relevés d'isolant et un joint périphérique à
          garniture souple le séparent de tout point dur ; que les joints de retrait évitent les angles rentrants ; et
          que les règles d'hygiène du DTU 45.1 sont suivies.
        en: >-
          Confirm that the slab floats on a film and on insulation that is not confined to the perimeter, over a heated
          base slab or a ventilated void; that turned-up insulation and a perimeter joint with a flexible seal part it
          from every hard point; that shrinkage joints avoid re-entrant corners; and that the hygiene rules of DTU 45.1
          are met.
