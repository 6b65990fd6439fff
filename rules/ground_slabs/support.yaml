# The ground, the sub-base and what lies between them and the slab.

- id: ground_slabs.support.preparation
  clause: via C 2 315, 4.2 et 4.3.1
  source: "perchat, 4.2 et 4.3.1"
  subject: support
  title: {fr: Étude et préparation du support, en: Study and preparation of the support}
  for: ground_slab
  manual:
    fr: >-
      Confirmer que le sol a été reconnu, qu'il est décapé, nivelé, compacté et drainé au besoin, et que la forme est
      saine, stable et fortement compactée.
    en: >-
      Confirm that the ground has been investigated, that it is stripped, levelled, compacted and drained as needed, and
      that the sub-base is sound, stable and well compacted.
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.2 et 1.6,2
      source: "adets-2005, ch. 6, 1.2 et 1.6,2"
      manual:
        fr: >-
          Confirmer qu'il existe une étude géotechnique (un examen du site suffit pour une seule maison isolée), que le
          sol est décapé, nivelé, compacté et drainé au besoin, que les apports sont compactables et contrôlables, et
          qu'aucun sol sensible à l'eau ou gonflant, matériau de récupération ou sous-produit industriel ne reste sans
          traitement.
        en: >-
          Confirm that there is a geotechnical study (a site appraisal will do for one detached house), that the ground
          is stripped, levelled, compacted and drained as needed, that imported fill can be compacted and tested, and
          that no water-sensitive or swelling soil, recycled fill or industrial by-product is left untreated.

# The source does not say how to round. Comparing with the unrounded number is the safe reading.
- id: ground_slabs.support.investigation_points
  clause: via C 2 315, 4.2
  source: "perchat, 4.2"
  force: should
  stage: site
  unconfirmed: true
  subject: support
  title: {fr: Nombre de points de reconnaissance, en: Number of investigation points}
  for: ground_slab
  check: investigation_points >= (S / 2500[m2] if S > 20000[m2] else 3)
  otherwise: {fr: Compléter la reconnaissance du sol., en: Extend the soil investigation.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.6,2-1
      source: "adets-2005, ch. 6, 1.6,2-1"
      force: shall
      check: investigation_points >= (2 + S / 500[m2] if slab_class == "part_3" else 3 + S / 2000[m2])
  examples:
    - {edition: "1990", given: {investigation_points: 3, area: 1152 m2}, expect: pass}
    - {edition: "1990", given: {investigation_points: 11, area: 30000 m2}, expect: {status: fail, limit: 12}}
    - {edition: "2005", given: {investigation_points: 3, area: 100 m2, premises: house}, expect: {status: pass, limit: 2.2}}
    - {edition: "2005", given: {investigation_points: 3, area: 1152 m2, premises: industrial}, expect: {status: fail, limit: 3.576}}
    - {edition: "1990", given: {investigation_points: 8, area: 21000 m2}, expect: {status: fail, limit: 8.4}}

- id: ground_slabs.support.westergaard_modulus
  document: ADETS 2005
  clause: ch. 6, 1.6,2-2
  source: "adets-2005, ch. 6, 1.6,2-2"
  basis: reconstructed
  title: {fr: Module de Westergaard tiré d'un essai à la plaque, en: Westergaard modulus from a plate test}
  for: ground_slab
  applies: given(plate_sinkage)
  defines: {name: Kw, unit: MPa/m}
  value: 0.07[MPa] / plate_sinkage * (60 / 75 if plate == "lcpc" else 1)
  examples:
    - {given: {plate: westergaard, plate_sinkage: 1.4 mm}, expect: 50.0 MPa/m}
    - {given: {plate: lcpc, plate_sinkage: 1.1 mm}, expect: 50.9 MPa/m}

- id: ground_slabs.support.min_modulus.limit
  since: "2005"
  clause: via ADETS ch. 6, 1.6,2-2
  source: "adets-2005, ch. 6, 1.6,2-2"
  title: {fr: Module de réaction exigé, en: Modulus of reaction required}
  for: ground_slab
  defines: {name: Kw_min, unit: MPa/m}
  value: 30[MPa/m] if slab_class == "part_3" else 50[MPa/m]
  examples:
    - {given: {premises: house}, expect: 30 MPa/m}

- id: ground_slabs.support.min_modulus
  since: "2005"
  clause: via ADETS ch. 6, 1.6,2-2
  source: "adets-2005, ch. 6, 1.6,2-2"
  subject: support
  title: {fr: Module de réaction minimal du support, en: Minimum modulus of the support}
  for: ground_slab
  check: Kw >= Kw_min
  otherwise: {fr: Améliorer le sol ou renforcer la forme., en: Improve the ground or strengthen the sub-base.}
  misprint:
    fr: >-
      Le guide (1.6,2-2) compte 30 MPa/m pour 1,9 mm sous la plaque LCPC. Cet enfoncement est arrondi : il donne 29,5
      MPa/m, ce qui ne suffit pas. C'est le module qui décide.
    en: >-
      The handbook (1.6,2-2) counts 1.9 mm under the LCPC plate as 30 MPa/m. That sinkage is rounded: it gives 29.5
      MPa/m, which fails. The modulus decides.
  examples:
    - {given: {premises: industrial, Kw: 50 MPa/m}, expect: pass}
    - {given: {premises: house, plate: lcpc, plate_sinkage: 1.9 mm}, expect: {status: fail, value: 29.47 MPa/m}}

- id: ground_slabs.support.subbase_thickness
  since: "2005"
  clause: via ADETS ch. 6, 1.6,2
  source: "adets-2005, ch. 6, 1.6,2"
  subject: support
  title: {fr: Épaisseur de la forme sur un terrain faible, en: Thickness of the sub-base on weak ground}
  for: ground_slab
  applies: given(Kw_natural) and Kw_natural < Kw_min
  check: subbase >= 20[cm]
  otherwise: {fr: Épaissir la forme., en: Thicken the sub-base.}
  examples:
    - {given: {premises: industrial, Kw_natural: 40 MPa/m, subbase: 20 cm}, expect: pass}
    - {given: {premises: industrial, Kw_natural: 40 MPa/m, subbase: 15 cm}, expect: fail}
    - {given: {premises: house, Kw_natural: 40 MPa/m}, expect: not_applicable}

- id: ground_slabs.support.interface
  since: "2005"
  clause: via ADETS ch. 6, 1.1
  source: "adets-2005, ch. 6, 1.1"
  stage: drawings
  subject: support
  title: {fr: Film de polyéthylène, en: Polyethylene film}
  for: ground_slab
  applies: given(film) or cold_room
  check: film >= 150[um] and film_lap >= 20[cm]
  otherwise: {fr: "Prendre un film de 150 µm, à lés recouverts de 20 cm.", en: "Use a 150 µm film, lapped by 20 cm."}
  examples:
    - {given: {film: 150 um, film_lap: 20 cm}, expect: pass}
    - {given: {film: 100 um, film_lap: 20 cm}, expect: fail}
    - {given: {film: 150 um, film_lap: 19 cm}, expect: fail}

- id: ground_slabs.support.interface.geotextile
  since: "2005"
  clause: via ADETS ch. 6, 1.1
  source: "adets-2005, ch. 6, 1.1"
  stage: drawings
  subject: support
  title: {fr: Épaisseur du géotextile, en: Thickness of the geotextile}
  for: ground_slab
  applies: given(geotextile)
  check: geotextile <= 3[mm]
  otherwise: {fr: Prendre un géotextile plus mince., en: Use a thinner geotextile.}
  examples:
    - {given: {geotextile: 3 mm}, expect: pass}
    - {given: {geotextile: 3.2 mm}, expect: fail}

# It says nothing of deeper or long-term behaviour, so it never stands in for the Es of a slab.
- id: ground_slabs.support.plate_deformation_modulus
  since: "2005"
  clause: via ADETS ch. 6, 1.6,2-2a
  source: "adets-2005, ch. 6, 1.6,2-2a"
  title: {fr: "Module de déformation de la couche superficielle, d'épaisseur D", en: "Modulus of the top layer, of thickness D"}
  for: ground_test
  defines: {name: Es_top, unit: MPa}
  value: 0.54 * D * Kw
  examples:
    - {given: {D: 0.75 m, Kw: 50 MPa/m}, expect: 20.25 MPa}

- id: ground_slabs.support.cbr_index
  document: ADETS 2005
  clause: ch. 6, 1.6,2-2c
  source: "adets-2005, ch. 6, 1.6,2-2c"
  basis: reconstructed
  title: {fr: Indice portant CBR, en: California bearing ratio}
  for: ground_test
  defines: {name: CBR, unit: "-"}
  value: max(p25 / 0.07[MPa], p5 / 0.105[MPa])
  examples:
    - {given: {p25: 0.7 MPa, p5: 1.26 MPa}, expect: 12.0}
    - {given: {p25: 0.98 MPa, p5: 1.26 MPa}, expect: 14.0}
