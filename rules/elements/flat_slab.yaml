# A slab on columns, around one column. Its moments come from an analysis, per metre of the most loaded strip.

categories:
  column_position:
    values:
      interior: {fr: intérieur, en: interior}
      edge: {fr: de rive, en: edge}
      corner: {fr: d'angle, en: corner}

kinds:
  flat_slab:
    title: {fr: Plancher-dalle, en: Flat slab}
    includes: [floor_build_up, cast_concrete, surroundings, spanning_member, sagging, punched, mesh_user, detailed]
    inputs:
      lx:
        title: {fr: "Entraxe des poteaux, sens x", en: Column spacing along x}
        unit: m
        essential: true
      ly:
        title: {fr: "Entraxe des poteaux, sens y", en: Column spacing along y}
        unit: m
        essential: true
      position:
        title: {fr: Position du poteau, en: Position of the column}
        category: column_position
        essential: true
      c1:
        title:
          fr: Côté du poteau, perpendiculaire au bord s'il y en a un
          en: Side of the column, at right angles to the edge if there is one
        unit: cm
        essential: true
      c2:
        title: {fr: Autre côté du poteau, en: Other side of the column}
        unit: cm
        essential: true
      diameter:
        title: {fr: Diamètre d'un poteau circulaire, en: Diameter of a circular column}
        unit: cm
        excludes: [c1, c2]
      Vu:
        title: {fr: Réaction ultime du poteau, en: Ultimate reaction of the column}
        unit: kN
        essential: true
      Mu_1:
        title:
          fr: Moment transmis au poteau, excentrant suivant c1, positif vers l'intérieur
          en: Moment passed to the column, eccentric along c1, positive inwards
        unit: kN.m
        sign: any
        needs: [Mu_2]
        absent:
          fr: L'excentricité est couverte par les valeurs approchées de β.
          en: The approximate values of β cover the eccentricity.
      Mu_2:
        title:
          fr: Moment transmis au poteau, excentrant suivant c2, positif vers l'intérieur
          en: Moment passed to the column, eccentric along c2, positive inwards
        unit: kN.m
        sign: any
        needs: [Mu_1]
      beta:
        title: {fr: Coefficient d'excentricité du poinçonnement, en: Eccentricity factor for punching}
        unit: "-"
        computed: true
      braced:
        title:
          fr: La stabilité latérale ne dépend pas des portiques dalle-poteaux
          en: Lateral stability does not rely on slab-column frames
        boolean: true
        essential: true
      span_ratio:
        title: {fr: Plus grand rapport entre deux portées voisines, en: Largest ratio of two adjacent spans}
        unit: "-"
        essential: true
      set_back_1:
        title: {fr: Débord de la dalle suivant c1, en: Overhang of the slab along c1}
        unit: cm
        sign: non_negative
        assume: 0 cm
        absent:
          fr: Un poteau de rive ou d'angle affleure le bord.
          en: An edge or corner column is flush with the edge.
      set_back_2:
        title: {fr: Débord de la dalle suivant c2, en: Overhang of the slab along c2}
        unit: cm
        sign: non_negative
        assume: 0 cm
        absent:
          fr: Un poteau de rive ou d'angle affleure le bord.
          en: An edge or corner column is flush with the edge.
      head_or_opening:
        title:
          fr: Chapiteau, épaisseur variable ou trémie à moins de 6 d
          en: Column head, varying depth or opening within 6 d
        boolean: true
        essential: true
      edge_beam:
        title: {fr: Poutre de rive dimensionnée en torsion, en: Perimeter beam designed for torsion}
        boolean: true
        assume: false
        absent: {fr: Pas de poutre de rive., en: No perimeter beam.}
      hogging_share:
        title: {fr: Part du moment négatif sur la bande sur appuis, en: Share of the hogging moment on the column strip}
        unit: "-"
        absent:
          fr: Les moments ne viennent pas de portiques équivalents.
          en: The moments do not come from equivalent frames.
      sagging_share:
        title: {fr: Part du moment positif sur la bande sur appuis, en: Share of the sagging moment on the column strip}
        unit: "-"
        needs: [hogging_share]
      band_steel:
        title:
          fr: Chapeaux à moins d'un huitième de panneau de part et d'autre du poteau
          en: Top steel within an eighth of a panel on each side of the column
        unit: cm2
        sign: non_negative
      hogging_steel:
        title:
          fr: Acier nécessaire au moment négatif des deux demi-panneaux
          en: Steel needed for the hogging moment of the two half panels
        unit: cm2
      bars_through_column:
        title:
          fr: Barres inférieures traversant le poteau, dans le sens le moins armé
          en: Bottom bars through the column, in the direction that has fewer
        unit: "-"
        whole: true
        sign: non_negative
    values:
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      is_ribbed: false
      has_point_load: false
      bottom_by_direction: given(bottom_x) or given(bottom_y)
      top_by_direction: given(top_x) or given(top_y)
      uses_mesh: span_x.is_mesh or span_y.is_mesh or column_x.is_mesh or column_y.is_mesh
    places:
      span_x:
        is: flat_strip
        suffix: _x
        title: {fr: travée x, en: span x}
        values: {bars: bottom_x.main if bottom_by_direction else bottom.main, phi_outer: "0[mm]"}
      span_y:
        is: flat_strip
        suffix: _y
        title: {fr: travée y, en: span y}
        values: {bars: bottom_y.main if bottom_by_direction else bottom.cross, phi_outer: span_x.phi}
      column_x:
        is: flat_strip
        suffix: _column_x
        title: {fr: "sur poteau, sens x", en: "over the column, along x"}
        values: {bars: top_x.main if top_by_direction else top.main, phi_outer: "0[mm]"}
      column_y:
        is: flat_strip
        suffix: _column_y
        title: {fr: "sur poteau, sens y", en: "over the column, along y"}
        values: {bars: top_y.main if top_by_direction else top.cross, phi_outer: column_x.phi}
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: span_y.has_steel
        y: span_y.c + span_y.phi / 2
        width: 0.98[m]
        diameter: span_y.phi
        label:
          fr: "Inférieurs y : {span_y.A}, Ø max. {span_y.phi}"
          en: "Bottom y: {span_y.A}, max. Ø {span_y.phi}"
      - draw: bars
        when: span_x.has_steel
        y: span_x.c + span_x.phi / 2
        width: 1[m]
        diameter: span_x.phi
        spacing: span_x.spacing
        label:
          fr: "Inférieurs x : {span_x.A}, Ø max. {span_x.phi}"
          en: "Bottom x: {span_x.A}, max. Ø {span_x.phi}"
      - draw: link
        when: column_y.has_steel
        y: h - column_y.c - column_y.phi / 2
        width: 0.98[m]
        diameter: column_y.phi
        label:
          fr: "Supérieurs y : {column_y.A}, Ø max. {column_y.phi}"
          en: "Top y: {column_y.A}, max. Ø {column_y.phi}"
      - draw: bars
        when: column_x.has_steel
        y: h - column_x.c - column_x.phi / 2
        width: 1[m]
        diameter: column_x.phi
        spacing: column_x.spacing
        label:
          fr: "Supérieurs x : {column_x.A}, Ø max. {column_x.phi}"
          en: "Top x: {column_x.A}, max. Ø {column_x.phi}"
      - draw: dimension
        x: 0.4[m]
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  flat_strip:
    includes: [strip]
    inputs:
      Mu:
        title: {fr: "Moment ultime, en valeur absolue", en: "Ultimate moment, as a magnitude"}
        unit: kN.m/m
        sign: non_negative
        computed: true
        needs: [Mser]
        essential: true
      Mser:
        title: {fr: "Moment de service, en valeur absolue", en: "Service moment, as a magnitude"}
        unit: kN.m/m
        sign: non_negative
        computed: true
        needs: [Mu]
        essential: true
    values:
      face_cover: cover
      has_steel: bars.exists
      is_main: true
      is_mesh: bars.parent.has_mesh
