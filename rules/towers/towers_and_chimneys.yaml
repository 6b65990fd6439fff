# What is particular to radio towers, chimneys and cooling towers.

# Strict, since the beam misses the next dish at that very angle.
- id: towers.radio.top_rotation
  clause: 6.1.4
  source: "perchat, 6.1.4"
  force: should
  title: {fr: Rotation à l'antenne d'une tour hertzienne, en: Rotation at the dish of a microwave tower}
  subject: deflection
  for: tower
  applies: purpose == "radio"
  check: abs(theta_top) < 0.004[rad]
  unit: rad
  otherwise: {fr: Raidir le fût ou sa fondation., en: Stiffen the shaft or its foundation.}
  examples:
    - {given: {purpose: radio, rotation: 0.0039 rad}, expect: pass}
    - {given: {purpose: radio, rotation: -0.004 rad}, expect: fail}
    - {given: {purpose: lighthouse}, expect: not_applicable}

- id: towers.chimney.category
  document: Règles Cheminées 1971
  clause: via C 2 315, 6.2.1
  source: "perchat, 6.2.1"
  title: {fr: Catégorie de la cheminée, en: Category of the chimney}
  for: chimney
  defines: {name: due_category, category: chimney_category}
  value: '"category_a" if H > 120[m] or slenderness > 20 or owner_asks_a else "category_b"'
  examples:
    - {given: {height: 120 m, slenderness: 20}, expect: B}
    - {given: {height: 121 m, slenderness: 15}, expect: A}
    - {given: {height: 80 m, slenderness: 20.1}, expect: A}
    - {given: {height: 80 m, slenderness: 13, owner_asks_a: true}, expect: A}

- id: towers.chimney.category.adopted
  document: Règles Cheminées 1971
  clause: via C 2 315, 6.2.1
  source: "perchat, 6.2.1"
  title: {fr: Catégorie retenue pour la cheminée, en: Category adopted for the chimney}
  subject: analysis
  for: chimney
  check: adopted_category >= due_category
  otherwise: {fr: Justifier la cheminée en catégorie A., en: Design the chimney in category A.}
  examples:
    - {given: {height: 120 m, slenderness: 20, chimney_category: B}, expect: pass}
    - {given: {height: 121 m, chimney_category: B}, expect: fail}

- id: towers.chimney.safety_checks
  document: Règles Cheminées et Règles Tours 1971
  clause: via C 2 315, 6.2.1
  source: "perchat, 6.2 et 6.2.1"
  title: {fr: Vérifications du premier et du second genre, en: Checks of the first and second kinds}
  subject: stresses
  for: tall_shaft
  manual:
    fr: >-
      Confirmer quatre vérifications aux contraintes admissibles (CCBA 68) : premier genre (service) et second genre
      (état ultime nominal), chacun sans puis avec les actions locales. Le code modèle CICIND de 1984 n'en tient pas
      lieu.
    en: >-
      Confirm four checks in allowable stresses (CCBA 68): the first kind (service) and the second (a nominal ultimate
      state), each without and with the local actions. The CICIND model code of 1984 does not stand in for them.

- id: towers.shaft.min_thickness
  clause: 6.2.2
  source: "perchat, 6.2.2"
  title: {fr: Épaisseur en coffrage glissant ou grimpant, en: Thickness in slip or climbing forms}
  subject: thickness
  for: tall_shaft
  applies: formwork != "other"
  check: h >= 12[cm]
  otherwise: {fr: Épaissir la paroi., en: Thicken the wall.}
  examples:
    - {given: {formwork: slip, h: 12 cm}, expect: pass}
    - {given: {formwork: climbing, h: 11.9 cm}, expect: fail}
    - {given: {formwork: other}, expect: not_applicable}

- id: towers.cooling.design_review.analysis
  clause: "6.3"
  source: "perchat, 6.3"
  title: {fr: Calcul de la coque d'un réfrigérant, en: Analysis of a cooling-tower shell}
  subject: analysis
  for: cooling_tower
  manual:
    fr: >-
      Confirmer un calcul en membrane ou en coque, jamais en poutre, le voilement sous poids propre et sous vent, et
      l'équilibre à chaque phase de construction.
    en: >-
      Confirm a membrane or shell analysis, never a beam's, buckling under self-weight and under wind, and equilibrium
      at each stage of building.

- id: towers.cooling.design_review.actions
  clause: "6.3"
  source: "perchat, 6.3"
  title: {fr: Actions sur un réfrigérant, en: Actions on a cooling tower}
  subject: loads
  for: cooling_tower
  manual:
    fr: >-
      Confirmer pesanteur, vent, séisme, soleil et températures intérieure et extérieure, en marche et à l'arrêt, été
      comme hiver, et une traction du béton assez faible pour que le vent extrême ne fissure pas toute la coque.
    en: >-
      Confirm gravity, wind, earthquake, sun and the temperatures inside and out, running and stopped, in summer and
      winter, and a concrete tension low enough that extreme wind does not crack the whole shell.

- id: towers.cooling.design_review.cracking
  clause: "6.3"
  source: "perchat, 6.3"
  title: {fr: Fissuration retenue pour un réfrigérant, en: Cracking class adopted for a cooling tower}
  subject: cracking
  for: cooling_tower
  check: cracking >= "detrimental"
  otherwise: {fr: Refaire le calcul en fissuration préjudiciable., en: Design for detrimental cracking.}
  examples:
    - {given: {cracking: FP}, expect: pass}
    - {given: {cracking: FPP}, expect: fail}

- id: towers.cooling.design_review.works
  clause: "6.3"
  source: "perchat, 6.3"
  title: {fr: Exécution et fondations d'un réfrigérant, en: Building and founding a cooling tower}
  subject: detailing
  for: cooling_tower
  manual:
    fr: Confirmer l'étude des fondations, et les moyens d'obtenir un béton compact et une méridienne fidèle au projet.
    en: Confirm the foundation study, and the means of getting dense concrete and a meridian true to the design.

# The source has no load factor, wind coefficient or allowable stress: these works can fail, but never pass.
- id: towers.chimney.safety_checks.strength
  clause: 6.2.1 et 6.3
  source: "perchat, 6.2.1 et 6.3"
  title: {fr: Résistance calculable par ces règles, en: Strength that these rules can calculate}
  subject: analysis
  for: [tall_shaft, cooling_tower]
  scope: strength_is_computed
  otherwise:
    fr: Justifier l'ouvrage à part ; la source ne donne ni pondérations ni contraintes limites.
    en: Check the structure separately; the source gives no load factors or stress limits.
  examples:
    - {expect: out_of_scope}
    - {given: {strength_is_computed: true}, expect: pass}
