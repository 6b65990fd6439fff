# Shotcrete on an existing structure.

# The source gives no way to size a layer that carries load, so such a layer is never passed on its mix alone.
- id: shotcrete.repair.design_review.carries_no_load
  clause: via ADETS ch. 7, 4.3
  source: "adets-2005, ch. 7, 4.3"
  title: {fr: Béton projeté sans rôle porteur, en: Shotcrete that carries no load}
  subject: analysis
  for: shotcrete
  scope: purpose == "repair"
  otherwise:
    fr: Justifier à part la résistance du renforcement, du soutènement ou de la coque.
    en: Check the strength of the strengthened member, the support or the shell separately.
  examples:
    - {given: {purpose: repair}, expect: pass}
    - {given: {purpose: strengthening}, expect: out_of_scope}

- id: shotcrete.repair.reinforcement_required
  clause: &general via ADETS ch. 7, 4.3,2,1
  source: &source "adets-2005, ch. 7, 4.3,2,1"
  title: {fr: Armatures au-delà de 50 mm projetés, en: Steel in more than 50 mm of shotcrete}
  subject: minimum_steel
  for: shotcrete
  applies: is_repair and h > 50[mm]
  check: has_steel
  otherwise: {fr: Ajouter un treillis bien ancré., en: Add a well anchored mesh.}
  examples:
    - {given: {purpose: repair, h: 51 mm, reinforcement: ST 10}, expect: pass}
    - {given: {purpose: repair, h: 51 mm, reinforcement: none}, expect: fail}
    - {given: {purpose: repair, h: 50 mm, reinforcement: none}, expect: not_applicable}

- id: shotcrete.repair.wire_diameter
  clause: *general
  source: *source
  force: should
  title: {fr: Diamètre des fils, en: Wire diameter}
  subject: detailing
  for: shotcrete
  applies: is_repair and has_steel
  check: min(reinforcement.main.phi_min, reinforcement.cross.phi_min) >= 5[mm]
  unit: mm
  otherwise: {fr: Prendre un treillis de structure., en: Use a structural mesh.}
  examples:
    - {given: {purpose: repair, reinforcement: HA5 e=15cm}, expect: {status: pass, limit: 5.0 mm}}
    - {given: {purpose: repair, reinforcement: PAF C}, expect: fail}
    - {given: {purpose: repair, reinforcement: ST 30}, expect: {status: pass, value: 6.0 mm}}

- id: shotcrete.repair.first_layer
  clause: *general
  source: *source
  stage: drawings
  title: {fr: Première couche sous le treillis, en: First layer under the mesh}
  subject: detailing
  for: shotcrete
  applies: is_repair and has_steel
  check: e1 >= 20[mm]
  otherwise: {fr: Épaissir la première couche., en: Thicken the first layer.}
  examples:
    - {given: {first_layer: 20 mm}, expect: pass}
    - {given: {first_layer: 19.9 mm}, expect: fail}

- id: shotcrete.repair.first_layer.room
  clause: *general
  source: *source
  basis: reconstructed
  title:
    fr: "Place pour la première couche, la nappe et son enrobage"
    en: "Room for the first layer, the mat and its cover"
  subject: cover
  for: shotcrete
  applies: is_repair and has_steel
  check: h >= 20[mm] + phi_mat + cover
  unit: mm
  otherwise: &thicken {fr: Augmenter l'épaisseur projetée., en: Spray a thicker layer.}
  examples:
    - {given: {h: 64 mm, cover: 3 cm, reinforcement: ST 25 C}, expect: {status: pass, limit: 64.0 mm}}
    - {given: {h: 63 mm, cover: 3 cm, reinforcement: ST 25 C}, expect: fail}

- id: shotcrete.repair.first_layer.as_drawn
  clause: *general
  source: *source
  basis: reconstructed
  stage: drawings
  title: {fr: Enrobage que laisse la position de la nappe, en: Cover left by the position of the mat}
  subject: cover
  for: shotcrete
  applies: is_repair and has_steel
  check: h - max(e1, e_mat) - phi_mat >= cover
  unit: mm
  otherwise: *thicken
  examples:
    - given: &drawn {h: 70 mm, cover: 3 cm, reinforcement: ST 25 C, first_layer: 26 mm, standoff: 20 mm}
      expect: {status: pass, value: 30.0 mm}
    - {given: {<<: *drawn, standoff: 27 mm}, expect: fail}

- id: shotcrete.repair.first_layer.fixings
  clause: *general
  source: *source
  stage: drawings
  title: {fr: Fixation du treillis, en: Fixing of the mesh}
  subject: anchorage
  for: shotcrete
  applies: is_repair and has_steel
  manual:
    fr: Confirmer plusieurs fixations par mètre carré, les scellements, les coutures et l'ancrage du treillis.
    en: Confirm several fixings per square metre, the dowels, the stitching bars and the anchorage of the mesh.

- id: shotcrete.repair.mesh_standoff
  clause: *general
  source: *source
  stage: drawings
  title: {fr: Distance de la nappe au support, en: Distance from the mat to the substrate}
  subject: detailing
  for: shotcrete
  applies: is_repair and has_steel
  check: 10[mm] <= e_mat <= 30[mm]
  otherwise: {fr: Viser 20 mm., en: Aim at 20 mm.}
  examples:
    - {given: {standoff: 10 mm}, expect: pass}
    - {given: {standoff: 30 mm}, expect: pass}
    - {given: {standoff: 9.9 mm}, expect: fail}
    - {given: {standoff: 30.1 mm}, expect: fail}

- id: shotcrete.repair.finish_layer
  clause: &uses via ADETS ch. 7, 4.3,2,2
  source: &uses_source "adets-2005, ch. 7, 4.3,2,2"
  stage: drawings
  title: {fr: Couche de finition d'un parement taloché, en: Finishing layer of a trowelled face}
  subject: detailing
  for: shotcrete
  applies: trowelled
  check: 10[mm] <= ef <= 20[mm]
  otherwise: {fr: Ne talocher qu'une couche projetée à part., en: Trowel only a layer that is sprayed on its own.}
  examples:
    - {given: {trowelled: true, finish_layer: 10 mm}, expect: pass}
    - {given: {trowelled: true, finish_layer: 20 mm}, expect: pass}
    - {given: {trowelled: true, finish_layer: 9.9 mm}, expect: fail}
    - {given: {trowelled: true, finish_layer: 20.1 mm}, expect: fail}

- id: shotcrete.repair.finish_layer.delay
  clause: *uses
  source: *uses_source
  stage: site
  title: {fr: Délai avant la couche de finition, en: Wait before the finishing layer}
  subject: detailing
  for: shotcrete
  applies: trowelled
  manual:
    fr: Confirmer que le béton projeté a assez durci pour que la finition ne le dérange pas.
    en: Confirm that the shotcrete is hard enough not to be disturbed by the finish.

# The source speaks of quality at large. Strength is the part that can be compared.
- id: shotcrete.repair.material_quality
  clause: *general
  source: *source
  title: {fr: Béton au moins égal à l'existant, en: Concrete as good as the existing one}
  subject: materials
  for: shotcrete
  applies: is_repair
  check: fc28 >= fc28_old
  otherwise: {fr: Prescrire un béton plus résistant., en: Specify stronger concrete.}
  examples:
    - {given: {fc28: 30 MPa, existing_fc28: 30 MPa}, expect: pass}
    - {given: {fc28: 30 MPa, existing_fc28: 31 MPa}, expect: fail}

- id: shotcrete.repair.material_quality.steel
  clause: *general
  source: *source
  title: {fr: Acier au moins égal à l'existant, en: Steel as good as the existing one}
  subject: materials
  for: shotcrete
  applies: is_repair and has_steel
  check: fe >= fe_old
  otherwise: {fr: Prescrire une nuance supérieure., en: Specify a higher grade.}
  examples:
    - {given: {fe: 500 MPa, existing_fe: 500 MPa}, expect: pass}
    - {given: {fe: 400 MPa, existing_fe: 420 MPa}, expect: fail}

- id: shotcrete.repair.design_review
  clause: via ADETS ch. 7, 4.3,2
  source: "adets-2005, ch. 7, 4.3,2,1 et 4.3,2,2"
  title: {fr: Diagnostic et préparation du support, en: Survey and preparation of the substrate}
  subject: analysis
  for: shotcrete
  applies: is_repair
  manual:
    fr: >-
      Confirmer le diagnostic préalable (structure, désordres, matériaux), le monolithisme de l'ancien et du neuf, et la
      préparation prescrite : purge jusqu'au béton sain, repiquage, sablage, nettoyage, humidification.
    en: >-
      Confirm the prior survey (structure, damage, materials), that old and new act as one, and the preparation
      specified: cutting back to sound concrete, roughening, grit-blasting, cleaning, wetting.

- id: shotcrete.repair.design_review.retaining_wall
  clause: *uses
  source: *uses_source
  title: {fr: Épaississement d'un mur de soutènement, en: Thickening a retaining wall}
  subject: analysis
  for: shotcrete
  applies: is_repair and on_retaining_wall
  manual:
    fr: >-
      Confirmer le calcul en deux phases (BAEL A.3.2,3), le captage de l'eau jusqu'au durcissement, le drainage et les
      barbacanes.
    en: >-
      Confirm the design in two stages (BAEL A.3.2,3), that water is kept off until the layer hardens, the drainage and
      the weep holes.
