# Where a footing is shallow, and what its site asks of it.

- id: footings.shallow.scope
  document: ADETS 2005
  clause: ch. 3, 1
  source: "adets-2005, ch. 3, 1"
  title: {fr: Fondation superficielle au sens du DTU 13.12, en: Shallow foundation as DTU 13.12 defines it}
  subject: footing_site
  for: shallow_footing
  scope: D <= 3[m] or B_min >= D / 6
  otherwise:
    fr: La fondation est profonde et relève du DTU 13.2.
    en: "The foundation is deep, and comes under DTU 13.2."
  examples:
    - {given: {depth: 3 m, width: 0.4 m}, expect: {status: pass, limit: 3.00 m}}
    - {given: {depth: 3.6 m, width: 0.6 m}, expect: {status: pass, limit: 0.600 m}}
    - {given: {depth: 3.6 m, lx: 2 m, ly: 0.59 m}, expect: out_of_scope}

- id: footings.shallow.site_study
  document: ADETS 2005
  clause: ch. 3, 2.1 et 2.2
  source: "adets-2005, ch. 3, 2.1 et 2.2"
  force: should
  title: {fr: Reconnaissance du sol et des abords, en: Investigation of the ground and its surroundings}
  subject: footing_site
  for: shallow_footing
  manual:
    fr: >-
      Confirmer que le site a sa propre étude de sol, et que le projet tient compte des accès, du gel, de l'eau, des
      fondations voisines, de la circulation, des réseaux et des ouvrages enterrés.
    en: >-
      Confirm that the site has its own ground investigation, and that the design allows for access, frost, water,
      nearby foundations, traffic, buried services and underground works.

- id: footings.shallow.joints
  document: ADETS 2005
  clause: ch. 3, 2.3,1 a et b
  source: "adets-2005, ch. 3, 2.3,1 a et b"
  title: {fr: Joints de rupture et de dilatation, en: Separation and expansion joints}
  subject: footing_site
  for: shallow_footing
  manual:
    fr: >-
      Confirmer qu'un joint de rupture sépare les ouvrages dont les charges ou les tassements diffèrent nettement. Un
      joint de dilatation ne s'arrête sur la semelle, alors renforcée sous le joint, que si le sol est homogène et
      consolidé ou si les charges sont voisines.
    en: >-
      Confirm that a full joint separates structures whose loads or settlements differ markedly. An expansion joint
      stops on the footing, with extra steel under it, only if the ground is uniform and consolidated or the loads are
      alike.

- id: footings.shallow.frost_depth
  document: ADETS 2005
  clause: ch. 3, 2.3,1 c
  source: "adets-2005, ch. 3, 2.3,1 c"
  title: {fr: Mise hors gel, en: Depth out of reach of frost}
  subject: footing_site
  for: shallow_footing
  applies: climate != "frost_free"
  assumes:
    fr: Le gel ne descend pas plus bas que les profondeurs usuelles, 0,50 m en pays tempéré et 1 m en montagne.
    en: Frost goes no deeper than is usual, 0.50 m in a temperate area and 1 m in the mountains.
  check: D >= (0.50[m] if climate == "temperate" else 1.00[m])
  otherwise: {fr: Descendre le niveau d'assise., en: Lower the base.}
  examples:
    - {given: {climate: temperate, depth: 0.50 m}, expect: {status: pass, limit: 0.500 m}}
    - {given: {climate: mountain, depth: 0.99 m}, expect: {status: fail, limit: 1.00 m}}
    - {given: {climate: frost_free}, expect: not_applicable}

- id: footings.shallow.stepped_footings
  document: ADETS 2005
  clause: ch. 3, 2.3,1 d
  source: "adets-2005, ch. 3, 2.3,1 d"
  title: {fr: Pente entre semelles fondées à des niveaux différents, en: Slope between footings at different levels}
  subject: footing_stability
  for: shallow_footing
  applies: given(step_height)
  check: step_height <= 2/3 * step_distance
  otherwise:
    fr: Réduire la dénivelée, ou justifier à part un soutènement, un drainage et la tenue des terrains supérieurs.
    en: Reduce the step, or justify separately a retaining structure, drainage and the support of the upper ground.
  examples:
    - {given: {step_height: 1 m, step_distance: 1.5 m}, expect: {status: pass, limit: 1.00 m}}
    - {given: {step_height: 1.01 m, step_distance: 1.5 m}, expect: fail}

- id: footings.shallow.slope_stability
  document: ADETS 2005
  clause: ch. 3, 2.3,1 d et 3.3,1 a
  source: "adets-2005, ch. 3, 2.3,1 d et 3.3,1 a"
  title: {fr: Stabilité d'ensemble sur un terrain en pente, en: Overall stability on sloping ground}
  subject: footing_stability
  for: shallow_footing
  manual:
    fr: >-
      En cas de forte pente ou de dénivelée, confirmer la stabilité de l'ouvrage avec son terrain, et que les efforts
      donnés comprennent la poussée des terres.
    en: >-
      With a marked slope or change of level, confirm the stability of the structure with its ground, and that the
      given forces include the earth pressure.

- id: footings.shallow.special_ground
  document: ADETS 2005
  clause: ch. 3, 2.3,1 e à g
  source: "adets-2005, ch. 3, 2.3,1 e à g"
  title: {fr: "Pieux voisins, argile et sous-pressions", en: "Nearby piles, clay and uplift"}
  subject: footing_site
  for: shallow_footing
  manual:
    fr: >-
      Confirmer, s'il y a lieu, que des pieux voisins ne subissent ni poussée excessive ni frottement négatif, que le
      tassement qui suit le gonflement d'un fond de fouille argileux est compté, et que les pressions d'eau ou de
      gonflement sont reprises (DTU 14.1).
    en: >-
      Confirm, where it arises, that nearby piles get no undue thrust and no negative skin friction, that the settlement
      which follows the heave of a clay excavation is counted, and that water or swelling pressures are resisted
      (DTU 14.1).

- id: footings.shallow.excavation_drainage
  document: ADETS 2005
  clause: ch. 3, 2.3,2
  source: "adets-2005, ch. 3, 2.3,2"
  stage: site
  title: {fr: Fouille hors d'eau, en: Dry excavation}
  subject: footing_site
  for: shallow_footing
  manual:
    fr: Confirmer qu'un épuisement ou un rabattement de nappe empêche l'eau de stagner en fond de fouille.
    en: Confirm that pumping, or lowering of the water table, keeps water from standing in the excavation.

# The source gives 10 cm as the thickness to use; it is read as a minimum.
- id: footings.shallow.blinding
  document: ADETS 2005
  clause: ch. 3, 2.3,2
  source: "adets-2005, ch. 3, 2.3,2"
  stage: drawings
  unconfirmed: true
  title: {fr: Béton de propreté, en: Blinding}
  subject: detailing
  for: shallow_footing
  check: blinding >= 10[cm]
  otherwise:
    fr: Épaissir le béton de propreté, dosé à environ 150 kg/m³.
    en: Thicken the blinding, which holds about 150 kg/m³ of cement.
  examples:
    - {given: {blinding: 10 cm}, expect: pass}
    - {given: {blinding: 9.5 cm}, expect: fail}
