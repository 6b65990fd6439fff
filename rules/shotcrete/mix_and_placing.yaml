# The mix, and how it is sprayed.

# The wet process needs more cement than the dry one. The source does not say how much.
- id: shotcrete.mix.cement_content
  clause: via ADETS ch. 7, 4.2,3,1 et 4.2,3,2
  source: "adets-2005, ch. 7, 4.2,3,1 et 4.2,3,2"
  force: should
  title: {fr: Dosage en ciment du béton projeté, en: Cement content of shotcrete}
  subject: materials
  for: shotcrete
  check: cement >= 280[kg/m3] if process == "dry" else cement > 280[kg/m3]
  otherwise: {fr: Augmenter le dosage., en: Add cement.}
  examples:
    - {given: {process: dry, cement: 280 kg/m3}, expect: pass}
    - {given: {process: dry, cement: 279 kg/m3}, expect: fail}
    - {given: {process: wet, cement: 280 kg/m3}, expect: fail}
    - {given: {process: wet, cement: 281 kg/m3}, expect: pass}

- id: shotcrete.mix.cement_content.wet
  clause: via ADETS ch. 7, 4.2,3,2
  source: "adets-2005, ch. 7, 4.2,3,2"
  force: should
  title: {fr: Surdosage en voie mouillée, en: Extra cement for the wet process}
  subject: materials
  for: shotcrete
  applies: process == "wet"
  manual:
    fr: Confirmer que le dosage donne les performances d'une voie sèche à 280 kg/m³ de ciment de classe 32,5.
    en: Confirm that the mix performs as well as a dry one with 280 kg/m³ of class 32.5 cement.
  examples:
    - {given: {process: wet}, expect: manual}

- id: shotcrete.mix.strength
  clause: via ADETS ch. 7, 4.2,3,1
  source: "adets-2005, ch. 7, 4.2,3,1"
  title: {fr: Résistance du béton projeté, en: Strength of shotcrete}
  subject: materials
  for: shotcrete
  check: fc28 >= 25[MPa]
  otherwise: {fr: Prescrire un béton plus résistant., en: Specify stronger concrete.}
  examples:
    - {given: {fc28: 25 MPa}, expect: pass}
    - {given: {fc28: 24.9 MPa}, expect: fail}

- id: shotcrete.mix.slump
  clause: via ADETS ch. 7, 4.2,3,2
  source: "adets-2005, ch. 7, 4.2,3,2"
  force: should
  stage: site
  title: {fr: Consistance en voie mouillée, en: Consistency in the wet process}
  subject: materials
  for: shotcrete
  applies: process == "wet"
  manual:
    fr: En flux dense, confirmer un affaissement voisin de 12 cm, obtenu par adjuvants avec le moins d'eau possible.
    en: For a pumped mix, confirm a slump near 12 cm, obtained with admixtures and as little water as possible.
  examples:
    - {given: {process: wet}, expect: manual}

- id: shotcrete.placing.nozzle_distance
  clause: via ADETS ch. 7, 4.2,3
  source: "adets-2005, ch. 7, 4.2,3"
  force: should
  stage: site
  title: {fr: Distance de projection, en: Spraying distance}
  subject: detailing
  for: shotcrete
  check: 0.50[m] <= dl <= 1.50[m]
  otherwise: {fr: Tenir la lance dans cette plage., en: Hold the nozzle within that range.}
  examples:
    - {given: {nozzle_distance: 0.50 m}, expect: pass}
    - {given: {nozzle_distance: 1.50 m}, expect: pass}
    - {given: {nozzle_distance: 0.49 m}, expect: fail}
    - {given: {nozzle_distance: 1.51 m}, expect: fail}

- id: shotcrete.placing.site_review
  clause: via ADETS ch. 7, 4.1, 4.2,3 et 4.3,2,2
  source: "adets-2005, ch. 7, 4.1, 4.2,3 et 4.3,2,2"
  force: should
  stage: site
  title: {fr: Conduite de la projection, en: Conduct of the spraying}
  subject: detailing
  for: shotcrete
  manual:
    fr: >-
      Confirmer : hygiène et sécurité assurées ; piges d'épaisseur posées d'abord ; lance d'équerre, jamais vers le
      bas ; travail en montant, en peu de passes ; poutres par tronçons d'environ 2 m, treillis sur les joues ;
      talochage évité.
    en: >-
      Confirm: health and safety provided for; thickness gauges set first; nozzle square to the face, never downwards;
      work upwards, in few passes; beams in lengths of about 2 m, with mesh on their sides; trowelling avoided.

- id: shotcrete.placing.site_review.permanent_support
  clause: via ADETS ch. 7, 4.3,1
  source: "adets-2005, ch. 7, 4.3,1"
  force: should
  title: {fr: Treillis d'un soutènement définitif, en: Mesh in a permanent support}
  subject: minimum_steel
  for: shotcrete
  applies: purpose == "permanent_support"
  check: has_steel
  otherwise:
    fr: "Prévoir un treillis, avec ou sans boulons et cintres."
    en: "Add mesh, with or without bolts and ribs."
  examples:
    - {given: {purpose: permanent_support, reinforcement: ST 25 C}, expect: pass}
    - {given: {purpose: permanent_support, reinforcement: none}, expect: fail}
    - {given: {purpose: temporary_support}, expect: not_applicable}

- id: shotcrete.placing.site_review.shell
  clause: via ADETS ch. 7, 4.3,1
  source: "adets-2005, ch. 7, 4.3,1"
  force: should
  stage: site
  title: {fr: Projection d'une coque de forme libre, en: Spraying a free-form shell}
  subject: detailing
  for: shotcrete
  applies: purpose == "shell"
  manual:
    fr: Confirmer qu'une première passe sert de coffrage à l'épaisseur projetée ensuite, de 10 à 15 cm en général.
    en: Confirm that a first pass acts as the form for what is sprayed next, usually 10 to 15 cm.
  examples:
    - {given: {purpose: shell}, expect: manual}
