# What every solid floor has, whatever its supports.

kinds:
  # What may differ from one span to the next.
  floor_build_up:
    inputs:
      h:
        title: {fr: Épaisseur, en: Thickness}
        unit: cm
        example: 18 cm
        essential: true
        aliases: [ép, épaisseur de la dalle, h0, ht, depth]
        usual: [8 cm, 60 cm]
      g:
        title: {fr: "Charge permanente, poids propre compris", en: "Permanent load, self-weight included"}
        unit: kN/m2
        excludes: [finishes]
        example: 5.5 kN/m2
        essential: true
        usual: [1.5 kN/m2, 30 kN/m2]
      finishes:
        title: {fr: Charge permanente hors poids propre, en: Permanent load other than self-weight}
        unit: kN/m2
        sign: non_negative
        aliases: [G', charges permanentes additionnelles]
        usual: [0.1 kN/m2, 20 kN/m2]
      q:
        title: {fr: Charge d'exploitation, en: Imposed load}
        unit: kN/m2
        sign: non_negative
        example: 2.5 kN/m2
        essential: true
        aliases: [charges d'exploitation, surcharge, live load]
        usual: [0.5 kN/m2, 30 kN/m2]
      bottom:
        title: {fr: "Nappe inférieure, dans les deux sens", en: "Bottom steel, both ways"}
        record: grid
        excludes: [bottom_x, bottom_y]
        example: ST 25 + ST 25 C
        essential: true
        aliases: [nappe inférieure, nappe inf, lit inférieur, aciers inférieurs, bottom steel]
      bottom_x:
        title: {fr: Aciers inférieurs parallèles à lx, en: Bottom steel along lx}
        record: mat
        example: HA10 e=15cm
        aliases: [nappe inférieure x, nappe inf x, aciers inférieurs x]
      bottom_y:
        title: {fr: Aciers inférieurs parallèles à ly, en: Bottom steel along ly}
        record: mat
        example: HA8 e=20cm
        aliases: [nappe inférieure y, nappe inf y, aciers inférieurs y]
      top:
        title: {fr: "Chapeaux, dans les deux sens", en: "Top steel, both ways"}
        record: grid
        excludes: [top_x, top_y]
        example: ST 25 C
        essential: true
        absent: &top_steel
          fr: Un appui qui n'a pas ses propres chapeaux reçoit ceux de sa direction, ou sinon ceux de la dalle.
          en: A support with no top steel of its own takes that of its direction, or else that of the slab.
        aliases: [nappe supérieure, nappe sup, lit supérieur, aciers supérieurs, chapeaux, top steel]
      top_x:
        title: {fr: Chapeaux parallèles à lx, en: Top steel along lx}
        record: mat
        example: HA8 e=20cm
        absent: *top_steel
        aliases: [nappe supérieure x, nappe sup x, chapeaux x]
      top_y:
        title: {fr: Chapeaux parallèles à ly, en: Top steel along ly}
        record: mat
        example: HA8 e=20cm
        absent: *top_steel
        aliases: [nappe supérieure y, nappe sup y, chapeaux y]

  # The top steel of one support.
  own_top_steel:
    inputs:
      own_top:
        key: top
        title: {fr: "Chapeaux, fils porteurs en travers de l'appui", en: "Top steel, main wires across the support"}
        record: mat
        example: ST 20 + ST 20
        absent: *top_steel

  # What bears on the service behaviour of anything that spans.
  spanning_member:
    inputs:
      brittle_finishes:
        title: {fr: Cloisons ou revêtements que la flèche fissurerait, en: Partitions or finishes that deflection would crack}
        boolean: true
        essential: true
        assume: true
        absent: {fr: Le plancher porte des cloisons ou des revêtements fragiles., en: The floor carries brittle partitions or finishes.}
        aliases: [revêtements fragiles, revêtement fragile, cloisons fragiles]
      psi2:
        title: {fr: Part quasi permanente de la charge d'exploitation, en: Quasi-permanent share of the imposed load}
        unit: "-"
        sign: non_negative
        assume: 1
        absent:
          fr: Toute la charge d'exploitation est quasi permanente, ce qui est défavorable.
          en: All of the imposed load is quasi-permanent, which is the worst case.
      monolithic:
        title: {fr: Les appuis simples sont coulés avec l'élément, en: Simple supports are cast with the element}
        boolean: true
        assume: true
        absent: {fr: Les appuis simples offrent un encastrement partiel., en: Simple supports give some fixity.}
      secondary_member:
        title: {fr: "Élément secondaire, sans risque de rupture fragile", en: "Secondary member, with no risk of brittle failure"}
        boolean: true
        assume: false
        absent: {fr: L'élément n'est pas secondaire., en: The member is not a secondary one.}
      redistribution:
        title: {fr: Moment redistribué rapporté au moment élastique, en: Redistributed moment over the elastic one}
        unit: "-"
        absent: {fr: Les moments ne résultent pas d'une redistribution limitée., en: The moments come from no limited redistribution.}
      span_ratio:
        title: {fr: Plus grand rapport entre deux portées voisines, en: Largest ratio of two adjacent spans}
        unit: "-"
      creep: {title: {fr: Coefficient de fluage final, en: Final creep coefficient}, unit: "-", sign: non_negative}
      shrinkage: {title: {fr: Retrait final, en: Final shrinkage strain}, unit: "-", sign: non_negative, example: "0.0004"}
      precamber:
        title: {fr: Contre-flèche, en: Precamber}
        unit: mm
        absent: {fr: Pas de contre-flèche., en: No precamber.}

  # A span whose deflection a design may give.
  sagging:
    inputs:
      sag: {title: {fr: Flèche quasi permanente, en: Quasi-permanent deflection}, unit: mm, sign: non_negative, computed: true}
      sag_after:
        title: {fr: Flèche postérieure à la construction, en: Deflection after construction}
        unit: mm
        sign: non_negative
        computed: true

  floor:
    includes: [cast_concrete, surroundings, spanning_member, outdoor_part, point_loaded, planks, sheared, punched, detailed]
    inputs:
      transverse_redistribution:
        title: {fr: La dalle redistribue les charges transversalement, en: The slab redistributes loads transversely}
        boolean: true
        absent:
          fr: Une dalle pleine se passe d'armatures d'âme minimales ; sa redistribution ne compte dans vmin que si elle porte dans les deux sens.
          en: A solid slab needs no minimum links; its redistribution counts in vmin only if it spans both ways.
      anchored_steel:
        title: {fr: Aciers tendus prolongés de lbd + d au-delà des appuis, en: Tension steel that runs lbd + d past the supports}
        unit: cm2/m
        sign: non_negative
        assume: 0 cm2/m
        absent: {fr: Aucun acier longitudinal ne compte dans la résistance à l'effort tranchant., en: No longitudinal steel counts in the shear resistance.}
      g_before_partitions:
        title: {fr: Charge permanente en place à la pose des cloisons, en: Permanent load in place when partitions are built}
        unit: kN/m2
        sign: non_negative
        assume: 0 kN/m2
        absent:
          fr: Aucune flèche n'est acquise avant la pose des cloisons, ce qui est défavorable.
          en: No deflection has occurred before partitions are built, which is the worst case.
      cover_top:
        title: {fr: Enrobage des chapeaux, en: Cover of the top steel}
        unit: cm
        sign: non_negative
        absent: {fr: L'enrobage est le même sur les deux faces., en: The cover is the same on both faces.}
      construction_joint:
        title: {fr: Reprise de bétonnage dans l'épaisseur, en: Construction joint through the depth}
        boolean: true
        assume: false
        absent: {fr: La dalle est bétonnée sans reprise dans son épaisseur., en: The slab is cast with no joint through its depth.}
      use:
        title: {fr: Bâtiment et local, en: Building and room}
        category: building_use
        excludes: [room]
        example: housing_dwellings
        absent: &no_use
          fr: La charge d'exploitation n'est pas comparée au minimum normalisé du local.
          en: The imposed load is not compared with the standard's minimum for the room.
      room:
        title: {fr: "Local, pour un autre type de bâtiment", en: "Room, for another kind of building"}
        category: room
        example: shops
        absent: *no_use
      link_ratio:
        title: {fr: Volume relatif d'armatures d'effort tranchant, en: Volume of shear steel over volume of concrete}
        unit: "-"
        sign: non_negative
      edge_link_ratio:
        title: {fr: Le même le long des bords libres, en: The same along the free edges}
        unit: "-"
        sign: non_negative
    values:
      top_cover: (cover_top if given(cover_top) else cover) + phi_link
      loads_by_nf_p_06_001: true

  point_loaded:
    inputs:
      point_load:
        title: {fr: "Charge concentrée, non pondérée", en: "Concentrated load, unfactored"}
        unit: kN
        absent: {fr: Aucune charge concentrée., en: No concentrated load.}
      a0:
        key: point_size_x
        title: {fr: Côté de l'impact parallèle à lx, en: Side of the contact area along lx}
        unit: cm
        needs: [point_load]
      b0:
        key: point_size_y
        title: {fr: Côté de l'impact parallèle à ly, en: Side of the contact area along ly}
        unit: cm
        needs: [point_load]
      point_near_edge:
        title: {fr: La charge concentrée est près d'un bord, en: The concentrated load is near an edge}
        boolean: true
        needs: [point_load]
      point_moves:
        title: {fr: La charge concentrée est mobile, en: The concentrated load moves}
        boolean: true
        needs: [point_load]
      finish_thickness:
        title: {fr: Épaisseur du revêtement sous la charge concentrée, en: Thickness of the finish under the concentrated load}
        unit: cm
        sign: non_negative
        assume: 0 cm
        absent: {fr: Aucun revêtement ne diffuse la charge concentrée., en: No finish spreads the concentrated load.}
      strong_finish:
        title: {fr: Ce revêtement est aussi résistant que le béton, en: That finish is as strong as the concrete}
        boolean: true
        assume: false
        absent: {fr: Le revêtement est moins résistant que le béton., en: The finish is weaker than the concrete.}
      point_moment_y:
        title:
          fr: Moment au centre dû à la charge concentrée non pondérée, sens ly (abaques de Pigeaud)
          en: Centre moment from the unfactored concentrated load, along ly (Pigeaud charts)
        unit: kN.m/m
        needs: [point_load]
    values:
      has_point_load: given(point_load)

  planks:
    inputs:
      plank_thickness:
        title: {fr: Épaisseur des prédalles, en: Thickness of the precast planks}
        unit: cm
        absent: {fr: "La dalle est coulée en place, sans prédalles.", en: "The slab is cast in place, with no planks."}
      rough_interface:
        title: {fr: La face de reprise des prédalles est franchement rugueuse, en: The top of the planks is markedly rough}
        boolean: true
        needs: [plank_thickness]
      dynamic_loads:
        title: {fr: Les charges ont un effet dynamique ou de choc, en: The loads have a dynamic or impact effect}
        boolean: true
        needs: [plank_thickness]
      joint_drop:
        title: {fr: Écart de niveau entre les aciers de joint et ceux des prédalles, en: Difference in level between joint steel and plank steel}
        unit: cm
        needs: [plank_thickness]
      joint_bars:
        title: {fr: Barres en travers des joints (dalle portant dans les deux sens), en: Bars across the joints (two-way floor)}
        record: mat
        needs: [plank_thickness]
        example: HA10 e=15cm
      joint_bar_length:
        title: {fr: Longueur de ces barres, en: Length of those bars}
        unit: cm
        needs: [plank_thickness]
      joint_mesh_spaces:
        title: {fr: Mailles de la bande de treillis sur joint (dalle portant dans un sens), en: Spaces of the mesh strip over a joint (one-way floor)}
        unit: "-"
        whole: true
        sign: non_negative
        needs: [plank_thickness]
      joint_weld_offset:
        title: {fr: Décalage entre ses soudures et celles des prédalles, en: Offset between its welds and those of the planks}
        unit: cm
        sign: non_negative
        needs: [plank_thickness]
    values:
      has_planks: given(plank_thickness)
