# The source describes shells and gives no design formula.

- id: shells.general.design_review
  clause: "2.1"
  source: "perchat, 2.1"
  force: should
  title: {fr: Théorie adaptée à la coque, en: A theory that suits the shell}
  subject: analysis
  for: shell
  manual:
    fr: >-
      Confirmer que l'épaisseur est faible devant les portées et les rayons de courbure, et que le calcul compte flexion
      et torsion partout où les contraintes varient dans l'épaisseur : un calcul en membrane ne vaut qu'ailleurs.
    en: >-
      Confirm that the thickness is small against the spans and the radii, and that the analysis counts bending and
      twisting wherever stresses vary through the thickness: membrane theory holds only elsewhere.

- id: shells.general.design_review.folded_plate
  clause: "2.2"
  source: "perchat, 2.2"
  force: should
  title: {fr: Ferraillage d'un voile plissé, en: Steel of a folded plate}
  subject: detailing
  for: shell
  applies: form == "folded_plate"
  manual:
    fr: Confirmer que chaque pan est ferraillé comme une poutre-cloison.
    en: Confirm that each plate is detailed as a deep beam.
  examples:
    - {given: {form: folded_plate}, expect: manual}

- id: shells.general.design_review.barrel_vault
  clause: "2.4"
  source: "perchat, 2.4"
  force: should
  title: {fr: Tympans d'une voûte autoportante, en: Diaphragms of a barrel vault}
  subject: analysis
  for: shell
  applies: form == "barrel_vault"
  manual:
    fr: Confirmer que des tympans rigides logent les tirants, et que la voûte est calculée en poutre suivant son axe.
    en: Confirm that rigid diaphragms hold the ties, and that the vault is designed as a beam along its axis.
  examples:
    - {given: {form: barrel_vault}, expect: manual}

# A checklist can give no pass.
- id: shells.general.design_review.strength
  clause: "2.1"
  source: "perchat, 2.1"
  title: {fr: Résistance calculable par ces règles, en: Strength that these rules can calculate}
  subject: analysis
  for: shell
  scope: strength_is_computed
  otherwise:
    fr: Justifier la coque à part ; la source ne donne aucune formule.
    en: Check the shell separately; the source gives no formula.
  examples:
    - {expect: out_of_scope}
    - {given: {strength_is_computed: true}, expect: pass}
