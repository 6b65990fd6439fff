format: 1
id: walls
title:
  fr: "Murs en béton banché, préfabriqués ou à coffrage glissant"
  en: "Cast, precast and slip-formed concrete walls"
editions:
  "1": {name: DTU 23.1}
standing:
  fr: >-
    Les DTU 23.1 (murs banchés) et 22.1 (panneaux préfabriqués) sont pris tels que deux ouvrages les résument. Leurs
    règles de calcul accompagnent le BAEL ; avec l'Eurocode 2, un voile se calcule selon celui-ci.
  en: >-
    DTU 23.1 (cast walls) and DTU 22.1 (precast panels) are taken as two handbooks summarise them. Their design rules
    go with BAEL; with Eurocode 2, a wall is designed to that code.
# The sources give few article numbers. Where they give none, a clause names its topic.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
  public: Cours et programmes publics sur le BAEL
brings: [bael]
types: [precast_panel, wall_formwork]
calculators: [wall_take_down, wall_wind]
covers: [wall, precast_panel, wall_formwork]
subjects:
  wall_compression: {fr: Compression et flambement, en: Compression and buckling}
  wall_rain: {fr: Étanchéité à la pluie, en: Resistance to rain}
  wall_handling: {fr: Manutention, en: Handling}
  wall_works: {fr: Coffrages et exécution, en: Formwork and execution}
not_checked:
  - for: wall
    text:
      fr: >-
        La descente de charges et la répartition du vent entre les voiles, la flexion hors plan, les linteaux, les
        raidisseurs eux-mêmes, le glissement aux reprises, les contraintes en service, les dispositions parasismiques.
        Les baies ne sont pas déduites : donner la charge du trumeau le plus chargé, ou décrire chacun comme un voile.
      en: >-
        The load take-down and the sharing of wind between walls, bending out of plane, lintels, the stiffeners
        themselves, sliding at construction joints, service stresses, seismic detailing. Openings are not deducted: give
        the load on the worst pier, or describe each pier as a wall.
  - for: wall
    text:
      fr: "Au feu, seule la distance d'axe d'un voile armé est vérifiée : ni l'épaisseur, ni l'isolation."
      en: "For fire, only the axis distance of a reinforced wall is checked: not the thickness or insulation."
  - for: precast_panel
    text:
      fr: >-
        La résistance du panneau au vent, au démoulage et au levage, ses fixations, ses joints et leur étanchéité. Les
        effets dynamiques et l'inclinaison des élingues sont à compter dans l'effort donné pour une boucle.
      en: >-
        The strength of the panel under wind, demoulding and lifting, its fixings, its joints and their tightness.
        Dynamic effects and the slope of the slings belong in the force given for a loop.
  - for: wall_formwork
    text:
      fr: >-
        La résistance, la déformation et la stabilité au vent du coffrage ; les bétons autoplaçants ; la poussée sur un
        coffrage glissant.
      en: >-
        The strength, deflection and wind stability of the form; self-compacting concrete; the pressure on a slip form.
