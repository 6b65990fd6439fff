format: 1
id: bael
title: {fr: Règles BAEL 91, en: BAEL 91 rules}
editions:
  "1991": {name: BAEL 91, year: 1991}
  "1999": {name: BAEL 91 mod. 99, year: 1999}
standing:
  fr: Retiré en France au profit de l'Eurocode 2 ; encore employé pour l'existant, et en Afrique du Nord et de l'Ouest.
  en: Withdrawn in France in favour of Eurocode 2; still used for existing structures, and in North and West Africa.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
  public: Cours et programmes publics sur le BAEL
brings: [elements, adets, loads, fire, ground_slabs, footings, piles, walls, retaining, tanks, tanking, silos, halls,
  towers, shells, tunnels, shotcrete]
types: [stair, deep_beam, building]
calculators: [exposed_length]
covers: [slab, continuous_slab, topping, floating_slab, beam, column, tension_member, stair, deep_beam, building]
not_checked:
  - text:
      fr: Séisme, fatigue, vibrations, acoustique.
      en: Earthquake, fatigue, vibration, sound.
  - for: [slab, continuous_slab, topping, floating_slab]
    text:
      fr: Retrait et température, efforts dans le plan de la dalle.
      en: Shrinkage and temperature, forces in the plane of the slab.
  - for: [slab, continuous_slab]
    text:
      fr: Trémies, consoles, charges linéiques, armatures d'effort tranchant, résistance et soulèvement des appuis.
      en: Openings, cantilevers, line loads, shear reinforcement, the strength of the supports and uplift at them.
  - for: beam
    text:
      fr: >-
        Le calcul des efforts d'une poutre continue, le déversement, la flexion déviée, la flexion de la table et sa
        couture, les sections creuses, les trémies, le retrait et la température.
      en: >-
        The analysis of a continuous beam, lateral buckling, biaxial bending, the bending of the flange and its junction,
        hollow sections, openings, shrinkage and temperature.
  - for: column
    text:
      fr: L'effort tranchant, la traction, les nœuds et le second ordre de la structure entière.
      en: Shear, tension, the joints and the second-order effects of the whole structure.
  - for: tension_member
    text:
      fr: La flexion sous le poids propre, l'allongement, et la couture des recouvrements.
      en: Bending under self-weight, elongation, and the transverse steel of the laps.
  - for: topping
    text:
      fr: Les nervures, les contraintes dans la dalle, les charges concentrées et les exigences du CPT Planchers.
      en: The ribs, the stresses in the topping, concentrated loads and the requirements of the CPT Planchers.
  - for: floating_slab
    text:
      fr: L'épaisseur de la dalle, ses contraintes et sa sous-couche.
      en: The thickness of the slab, its stresses and the layer below it.
  - for: stair
    text:
      fr: >-
        Les paliers hors de la portée, les appuis, les garde-corps, les charges concentrées, le feu,
        et la manutention d'une volée préfabriquée.
      en: >-
        Landings outside the span, the supports, balustrades, concentrated loads, fire,
        and the handling of a precast flight.
  - for: deep_beam
    text:
      fr: Les raidisseurs et la pression sur appuis, les ouvertures, les charges suspendues et les tassements d'appui.
      en: The stiffeners and the bearing pressure, openings, hung loads and the settlement of supports.
  - for: building
    text:
      fr: Tout sauf la distance entre joints de dilatation ; ni la stabilité d'ensemble, ni les éléments du bloc.
      en: All but the spacing of the expansion joints; neither the overall stability nor the members of the block.
