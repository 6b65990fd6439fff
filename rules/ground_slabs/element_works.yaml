# What the drawings show of a ground slab, and what is measured on site.

categories:
  ground_cement_class:
    values:
      "32.5": {fr: "32,5", en: "32.5", aliases: ["32.5R", "32,5R"]}
      "42.5": {fr: "42,5", en: "42.5", aliases: ["42.5R", "42,5R"]}
      "52.5": {fr: "52,5", en: "52.5", aliases: ["52.5R", "52,5R"]}
  ground_finish:
    values:
      screeded: {fr: brut de règle, en: screeded}
      floated: {fr: surfacé, en: floated}
      power_floated: {fr: lissé, en: power floated}

kinds:
  ground_works:
    inputs:
      film:
        title: {fr: Épaisseur du film de polyéthylène, en: Thickness of the polyethylene film}
        unit: um
        absent: {fr: Pas de film de polyéthylène., en: No polyethylene film.}
      film_lap:
        title: {fr: Recouvrement des lés, en: Lap of the film}
        unit: cm
        sign: non_negative
        needs: [film]
      geotextile:
        title: {fr: Épaisseur du géotextile, en: Thickness of the geotextile}
        unit: mm
        absent: {fr: Pas de géotextile., en: No geotextile.}
      saw_cut: {title: {fr: Profondeur des joints de retrait, en: Depth of the shrinkage joints}, unit: mm}
      joint_width:
        title: {fr: Largeur des joints de dilatation et d'isolement, en: Width of the expansion and isolation joints}
        unit: mm
      dowels:
        title: {fr: Goujons des arrêts de coulage, en: Dowels of the pour stops}
        record: ground_dowels
        absent: {fr: Les arrêts de coulage ne sont pas goujonnés., en: The pour stops have no dowels.}
      strip_width:
        title: {fr: Largeur des bandes de coulage, en: Width of the strips in which the slab is cast}
        unit: m
        absent: {fr: Le dallage n'est pas coulé en bandes., en: The slab is not cast in strips.}
      armoured_joints:
        title: {fr: Profilés métalliques à tous les joints traversants, en: Steel profiles at every full-depth joint}
        boolean: true
      investigation_points:
        title: {fr: Points de reconnaissance du sol, en: Points of the soil investigation}
        unit: "-"
        whole: true
        sign: non_negative
      cement: {title: {fr: Dosage en ciment ou en liant équivalent, en: Content of cement or equivalent binder}, unit: kg/m3}
      cement_class: {title: {fr: Classe du ciment, en: Cement class}, category: ground_cement_class}
      water_cement: {title: {fr: Rapport E/C, en: Water/cement ratio}, unit: "-"}
      prescribed_mix:
        title: {fr: Béton à composition prescrite, en: Prescribed mix}
        boolean: true
        assume: false
        absent: {fr: Le béton est spécifié par sa résistance., en: The concrete is specified by its strength.}
      wearing_layer: {title: {fr: Couche d'usure, en: Wearing layer}, boolean: true}
      vibrated: {title: {fr: Béton vibré, en: Vibrated concrete}, boolean: true}
      pumped:
        title: {fr: Béton pompé, en: Pumped concrete}
        boolean: true
        assume: false
        absent: {fr: Le béton n'est pas pompé., en: The concrete is not pumped.}
      slump:
        title: {fr: Affaissement au cône d'Abrams, en: Slump}
        unit: cm
        sign: non_negative
      water_added: {title: {fr: Fluidité obtenue par ajout d'eau, en: Water added to make the concrete flow}, boolean: true}
      air_temperature:
        title: {fr: Température de l'air au coulage, en: Air temperature at placing}
        unit: degC
        sign: any
      frozen_support: {title: {fr: Support gelé au coulage, en: Support frozen at placing}, boolean: true}
      finish: {title: {fr: État de surface, en: Surface finish}, category: ground_finish}
      survey_delay:
        title: {fr: Délai entre l'achèvement et le contrôle, en: Time from completion to the survey}
        unit: day
        sign: non_negative
      loaded_before_survey: {title: {fr: Dallage chargé avant le contrôle, en: Slab loaded before the survey}, boolean: true}
      general_points:
        title: {fr: Points de contrôle de la planéité générale, en: Points surveyed for general flatness}
        unit: "-"
        whole: true
        sign: non_negative
      local_points:
        title: {fr: Points de contrôle de la planéité locale, en: Points surveyed for local flatness}
        unit: "-"
        whole: true
        sign: non_negative
      levels:
        title: {fr: Dénivelés mesurés, en: Measured differences of level}
        list: ground_level
        min_items: 1
        example: "[{distance: 8 m, difference: 12 mm}]"
      gap_2m:
        title: {fr: Plus grand écart sous la règle de 2 m, en: Largest gap under the 2 m straightedge}
        unit: mm
        sign: non_negative
      gap_20cm:
        title: {fr: "Plus grand écart sous le réglet de 0,20 m", en: Largest gap under the 0.20 m straightedge}
        unit: mm
        sign: non_negative
      thicknesses:
        title:
          fr: Épaisseurs mesurées sur un panneau, ou sur 50 m² au plus
          en: Thicknesses measured on one panel, or on at most 50 m²
        list: ground_reading
        min_items: 1
      thickness_grid:
        title: {fr: Côté de la maille des mesures d'épaisseur, en: Side of the grid of thickness readings}
        unit: m
      step:
        title: {fr: Désaffleur à l'exécution, en: "Step at a joint, as built"}
        unit: mm
        sign: non_negative
      step_increase:
        title: {fr: Augmentation du désaffleur en service, en: Increase of the step in service}
        unit: mm
        sign: non_negative
        absent: {fr: Le désaffleur n'a pas été mesuré en service., en: The step has not been measured in service.}

  ground_dowels:
    title: {fr: goujons, en: dowels}
    inputs:
      phi: {title: {fr: Diamètre, en: Diameter}, unit: mm}
      spacing: {title: {fr: Espacement, en: Spacing}, unit: cm}
      length: {title: {fr: Longueur, en: Length}, unit: mm}
      skew:
        title: {fr: Déviation par rapport à la normale au joint, en: Misalignment from the normal to the joint}
        unit: "%"
        sign: non_negative

  ground_level:
    title: {fr: dénivelé, en: difference of level}
    inputs:
      distance: {title: {fr: Distance entre les deux points, en: Distance between the two points}, unit: m}
      difference:
        title: {fr: Dénivelé, en: Difference of level}
        unit: mm
        sign: non_negative

  ground_reading:
    title: {fr: mesure, en: reading}
    shorthand: measured
    inputs:
      measured: {title: {fr: Épaisseur mesurée, en: Measured thickness}, unit: mm}
