# The loads of a ground slab. The rules set each group of concentrated loads at a corner, at an edge and in the interior.

categories:
  ground_traffic:
    values:
      occasional: {fr: occasionnel, en: occasional, aliases: [commercial]}
      ordinary: {fr: courant, en: ordinary}
      heavy: {fr: intense, en: heavy, aliases: [logistique]}
  ground_model:
    values:
      elastic: {fr: massif élastique de Boussinesq, en: Boussinesq elastic solid, aliases: [Boussinesq]}
      springs: {fr: ressorts calés sur le tassement réel, en: springs fitted to the true settlement}
      plate_springs: {fr: ressorts de module Kw, en: springs of modulus Kw, aliases: [Winkler, Westergaard]}

kinds:
  ground_loading:
    includes: [ground_charts]
    inputs:
      q:
        title:
          fr: Charge répartie sur le dallage, hors poids propre
          en: Distributed load on the slab, without its own weight
        unit: kN/m2
        sign: non_negative
        example: 20 kN/m2
        essential: true
      use:
        title: {fr: "Usage, pour la charge normalisée", en: "Use, for the standard's load"}
        category: building_use
        absent: {fr: La charge q est celle du marché ou de la norme., en: The load q is that of the contract or of the standard.}
      psi2:
        title: {fr: Part quasi permanente de q, en: Quasi-permanent share of q}
        unit: "-"
        sign: non_negative
        absent:
          fr: La moitié de q est quasi permanente sous le DTU 13.3, et la totalité sous les Règles de 1990.
          en: Half of q is quasi-permanent under DTU 13.3, and all of it under the 1990 rules.
      loaded_width:
        title: {fr: Largeur de la bande chargée, en: Width of the loaded strip}
        unit: m
        absent: {fr: La charge répartie couvre tout un panneau., en: The distributed load covers a whole panel.}
      line_load:
        title: {fr: "Charge linéaire, loin des bords", en: "Line load, away from the edges"}
        unit: kN/m
        absent: {fr: Pas de charge linéaire., en: No line load.}
      line_length:
        title: {fr: Longueur de la charge linéaire, en: Length of the line load}
        unit: m
        needs: [line_load]
        absent: {fr: La charge linéaire règne sur toute la longueur., en: The line load runs the whole length.}
      point_load:
        title: {fr: Charge concentrée fixe (0 kN s'il n'y en a pas), en: Fixed concentrated load (0 kN if there is none)}
        unit: kN
        sign: non_negative
        absent:
          fr: Pas d'autre charge concentrée fixe que celle qu'impose le règlement par défaut.
          en: No fixed concentrated load but any that the code sets by default.
      point_size_x:
        title: {fr: Un côté de la platine, en: One side of the base plate}
        unit: cm
        needs: [point_load]
      point_size_y:
        title: {fr: L'autre côté de la platine, en: The other side of the base plate}
        unit: cm
        needs: [point_load]
      point_spacing:
        title:
          fr: Distances de la charge fixe à ses voisines (ou « aucune »)
          en: Distances from the fixed load to its neighbours (or 'none')
        list: ground_fixed_neighbour
        needs: [point_load]
        example: "[0.30 m, 1.10 m]"
      wheel_load:
        title: {fr: Charge par roue (0 kN s'il n'y en a pas), en: Load on one wheel (0 kN if there is none)}
        unit: kN
        sign: non_negative
        absent:
          fr: Pas d'autre charge roulante que celle qu'impose le règlement par défaut.
          en: No rolling load but any that the code sets by default.
      wheel_pressure:
        title: {fr: Pression de contact de la roue, en: Contact pressure of the wheel}
        unit: MPa
        needs: [wheel_load]
      wheel_spacing:
        title: {fr: Distances d'une roue aux autres (ou « aucune »), en: Distances from one wheel to the others (or 'none')}
        list: ground_wheel_neighbour
        example: 1.20 m
      axle_load:
        title: {fr: Charge par essieu, en: Load on one axle}
        unit: kN
        needs: [wheel_load]
        absent: {fr: Un essieu porte deux roues., en: An axle has two wheels.}
      load_clearance:
        title:
          fr: Plus petite distance d'axe en axe entre une roue et une charge fixe
          en: Least distance between the centres of a wheel and of a fixed load
        unit: m
        sign: non_negative
        assume: 0 m
        absent: {fr: Une roue peut venir contre une charge fixe., en: A wheel may come right up to a fixed load.}
      traffic:
        title: {fr: Trafic, en: Traffic}
        category: ground_traffic
        absent:
          fr: Trafic courant, ou intense si plus de 100 passages par jour sont déclarés.
          en: Ordinary traffic, or heavy if more than 100 passes a day are stated.
      passes_per_day:
        title: {fr: Passages par jour sur 4 m de largeur, en: Passes a day over a width of 4 m}
        unit: "-"
        sign: non_negative
        absent: {fr: Le nombre de passages n'est pas connu., en: The number of passes is not known.}
      speed:
        title: {fr: Vitesse de la charge roulante, en: Speed of the rolling load}
        unit: km/h
        sign: non_negative
      eps_r:
        title: {fr: Retrait final du béton, en: Final shrinkage of the concrete}
        unit: "-"
        assume: 0.0004
        absent: {fr: "Retrait final de 0,4 mm/m.", en: A final shrinkage of 0.4 mm/m.}
      dt:
        title: {fr: Écart de température entre les deux faces, en: Temperature difference between the faces}
        unit: degC
        sign: non_negative
        computed: true
      heat_above:
        title: {fr: La face supérieure est toujours la plus chaude, en: The top face is always the warmer}
        boolean: true
        assume: false
        absent:
          fr: Le gradient thermique s'ajoute au retrait différentiel.
          en: The thermal gradient adds to differential shrinkage.
      air_range: {title: {fr: Écart de température de l'air ambiant, en: Temperature range of the air}, unit: degC}
      sigma_T:
        title: {fr: Contrainte de flexion due à la température (Règles de 1990), en: Bending stress from temperature (1990 rules)}
        unit: MPa
        sign: non_negative
        computed: true
      sd:
        title:
          fr: Tassement différentiel de la bande chargée (Règles de 1990)
          en: Differential settlement of the loaded strip (1990 rules)
        unit: mm
        sign: non_negative
        computed: true
      soil_model:
        title: {fr: Modèle de sol dont viennent les moments donnés, en: Soil model behind the given moments}
        category: ground_model
    values:
      moments_given: sls.is_supplied or uls.is_supplied
      charts_unused: sls.all_supplied and uls.all_supplied and reinforced
    places:
      fixed:
        is: ground_load
        title: {fr: charge fixe, en: fixed load}
        values:
          rolling: false
          stated: given(point_load)
          Q_stated: point_load
          a: {value: point_size_x if stated else side, unit: cm}
          b: {value: point_size_y if stated else side, unit: cm}
          grouped: stated and count(point_spacing) > 0
          neighbours: point_spacing
          other: wheel
          response: long_term
          lambda_r: point_lambda_r
          lambda_t: point_lambda_t
          kc: point_kc
          eta_read: point_eta_c
      wheel:
        is: ground_load
        title: {fr: roue, en: wheel}
        values:
          rolling: true
          stated: given(wheel_load)
          Q_stated: wheel_load
          a: {value: side, unit: cm}
          b: {value: side, unit: cm}
          grouped: count(wheel_spacing) > 0
          neighbours: wheel_spacing
          other: fixed
          response: short_term
          lambda_r: wheel_lambda_r
          lambda_t: wheel_lambda_t
          kc: wheel_kc
          eta_read: wheel_eta_c
      sls:
        is: ground_state
        suffix: _sls
        title: {fr: ELS, en: SLS}
        values: {ultimate: false, of_fixed: fixed.sls, of_wheel: wheel.sls}
      uls:
        is: ground_state
        suffix: _uls
        title: {fr: ELU, en: ULS}
        values: {ultimate: true, of_fixed: fixed.uls, of_wheel: wheel.uls}

  ground_limit_state: {}

  ground_state:
    includes: [ground_limit_state]
    inputs:
      M_top:
        title: {fr: Moment tendant la face supérieure d'un dallage armé, en: Moment that stretches the top of a reinforced slab}
        unit: kN.m/m
        sign: non_negative
        computed: true
      M_bottom:
        title:
          fr: Moment tendant la face inférieure d'un dallage armé
          en: Moment that stretches the underside of a reinforced slab
        unit: kN.m/m
        sign: non_negative
        computed: true
    values:
      is_supplied: given(M_top) or given(M_bottom)
      all_supplied: given(M_top) and given(M_bottom)

  # One concentrated load and its equal neighbours.
  ground_load:
    results:
      Q: {title: {fr: Charge nominale, en: Nominal load}, unit: kN}
      side: {title: {fr: Côté de l'impact, en: Side of the contact area}, unit: cm}
    values:
      present: Q > 0
      n_loads: 1 + count(neighbours) if grouped else 1
      setback: {value: "min(a, b) / 2", unit: cm, title: {fr: Distance au joint, en: Distance to the joint}}
      r: {value: sqrt(a * b / pi), unit: cm, title: {fr: Rayon du cercle de même aire, en: Radius of the circle of equal area}}
    places:
      sls: {is: ground_load_state, title: {fr: ELS, en: SLS}, values: {ultimate: false, of_other: other.sls}}
      uls: {is: ground_load_state, title: {fr: ELU, en: ULS}, values: {ultimate: true, of_other: other.uls}}

  ground_load_state:
    includes: [ground_limit_state]

  ground_neighbour:
    title: {fr: charge voisine, en: neighbouring load}
    shorthand: s
    inputs:
      s: {title: {fr: Distance d'axe en axe, en: "Distance, centre to centre"}, unit: m}
    places:
      whole_way: {is: ground_offset, title: {fr: à la distance entière, en: at the whole distance}, values: {x: s}}
      half_way: {is: ground_offset, title: {fr: à mi-distance, en: at half the distance}, values: {x: s / 2}}

  ground_fixed_neighbour:
    includes: [ground_neighbour]
    values: {response: long_term}

  ground_wheel_neighbour:
    includes: [ground_neighbour]
    values: {response: short_term}

  ground_offset: {}
