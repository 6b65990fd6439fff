# A metre of wall, reinforced both ways near each face, in bending with axial force.

categories:
  silo_crack_category:
    values:
      "1": {fr: "1", en: "1", aliases: [première, I]}
      "2": {fr: "2", en: "2", aliases: [deuxième, seconde, II]}
      "3": {fr: "3", en: "3", aliases: [troisième, III]}

kinds:
  # Its element defines the unfactored forces, by action: G permanent, Q product, W wind, E earthquake.
  # `Nh` is a horizontal tension, `Nv` a vertical compression; `Mh` and `Mv` stretch the outer (e) or inner (i) face.
  silo_wall:
    includes: [cast_concrete, plain_exposure, detailed, mesh_user]
    inputs:
      h:
        title: {fr: Épaisseur de la paroi, en: Wall thickness}
        aliases: [épaisseur, ép]
        unit: cm
        example: 18 cm
        usual: [10 cm, 80 cm]
        essential: true
      crack_category:
        title:
          fr: Catégorie de fissuration de la paroi, de 1 (la plus sévère) à 3
          en: Cracking category of the wall, from 1 (the strictest) to 3
        aliases: [catégorie]
        category: silo_crack_category
        example: "2"
        essential: true
      outer:
        title: {fr: "Nappe extérieure, fils porteurs horizontaux", en: "Outer mat, main wires horizontal"}
        aliases: [nappe extérieure]
        record: grid
        excludes: [outer_horizontal, outer_vertical]
        example: HA10 e=12cm
        essential: true
      inner:
        title:
          fr: "Nappe intérieure, fils porteurs horizontaux (ou « aucun »)"
          en: "Inner mat, main wires horizontal (or 'none')"
        aliases: [nappe intérieure]
        record: grid
        excludes: [inner_horizontal, inner_vertical]
        example: HA10 e=15cm
        essential: true
      outer_horizontal:
        title: {fr: Aciers horizontaux extérieurs, en: Outer horizontal steel}
        record: mat
        example: HA12 e=15cm
      outer_vertical:
        title: {fr: Aciers verticaux extérieurs, en: Outer vertical steel}
        record: mat
        example: HA8 e=20cm
      inner_horizontal:
        title: {fr: Aciers horizontaux intérieurs, en: Inner horizontal steel}
        record: mat
        example: HA10 e=15cm
      inner_vertical:
        title: {fr: Aciers verticaux intérieurs, en: Inner vertical steel}
        record: mat
        example: HA8 e=20cm
      dT_e:
        key: dt
        title:
          fr: Écart de température entre les faces, intérieur plus chaud
          en: Temperature difference between the faces, inside warmer
        unit: degC
        sign: non_negative
        example: 10 degC
        usual: [0 degC, 80 degC]
        essential: true
      dT_i:
        key: dt_reverse
        title: {fr: "Le même, extérieur plus chaud", en: "The same, outside warmer"}
        unit: degC
        sign: non_negative
        assume: 0 degC
        absent:
          fr: Aucun gradient thermique ne tend la face intérieure.
          en: No thermal gradient stretches the inner face.
      I_cracked:
        key: cracked_inertia
        title:
          fr: Inertie fissurée sous le gradient thermique, sens horizontal (Règles de 1986)
          en: Cracked second moment under the thermal gradient, horizontally (1986 rules)
        unit: cm4/m
        absent:
          fr: Une section partiellement tendue garde son inertie brute sous le gradient, ce qui est défavorable.
          en: A section that is partly in tension keeps its gross inertia under the gradient, which is the worst case.
      Tb:
        key: concrete_temperature
        title: {fr: Plus haute température du béton, en: Highest temperature of the concrete}
        unit: degC
        absent: {fr: Le béton ne dépasse pas 100 °C., en: The concrete stays at or below 100 °C.}
    values:
      outer_by_direction: given(outer_horizontal) or given(outer_vertical)
      inner_by_direction: given(inner_horizontal) or given(inner_vertical)
      uses_mesh: >-
        (outer_horizontal.has_mesh or outer_vertical.has_mesh if outer_by_direction else outer.has_mesh)
        or (inner_horizontal.has_mesh or inner_vertical.has_mesh if inner_by_direction else inner.has_mesh)
      is_ring: is_round
    places:
      horizontal_steel:
        is: silo_direction
        suffix: _horizontal
        title: {fr: sens horizontal, en: horizontally}
        values: {is_horizontal: true, M_W: Mh_W}
        places:
          pull: {values: {G: Nh_G, Q: Nh_Q, W: "0[kN/m]", E: Nh_E}}
          push: {values: {G: "0[kN/m]", Q: "0[kN/m]", W: "0[kN/m]", E: "0[kN/m]"}}
          outer_face:
            values:
              bars: outer_horizontal.main if outer_by_direction else outer.main
              phi_outer: 0[mm]
              M_Q: Mh_e
          inner_face:
            values:
              bars: inner_horizontal.main if inner_by_direction else inner.main
              phi_outer: 0[mm]
              M_Q: Mh_i
      vertical_steel:
        is: silo_direction
        suffix: _vertical
        title: {fr: sens vertical, en: vertically}
        values: {is_horizontal: false, M_W: Mv_W}
        places:
          # The product is absent wherever it would help.
          pull: {values: {G: -Nv_G, Q: "max(-Nv_Q, 0)", W: Nv_W, E: Nv_E}}
          push: {values: {G: "max(Nv_G, 0)", Q: "max(Nv_Q, 0)", W: Nv_W, E: Nv_E}}
          outer_face:
            values:
              bars: outer_vertical.main if outer_by_direction else outer.cross
              phi_outer: horizontal_steel.outer_face.phi
              M_Q: Mv_e
          inner_face:
            values:
              bars: inner_vertical.main if inner_by_direction else inner.cross
              phi_outer: horizontal_steel.inner_face.phi
              M_Q: Mv_i
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: horizontal_steel.outer_face.has_steel
        y: horizontal_steel.outer_face.d
        width: 0.98[m]
        diameter: horizontal_steel.outer_face.phi
        label:
          fr: "Horizontaux extérieurs : {horizontal_steel.outer_face.A}"
          en: "Outer horizontal: {horizontal_steel.outer_face.A}"
      - draw: bars
        when: vertical_steel.outer_face.has_steel
        y: vertical_steel.outer_face.d
        width: 1[m]
        diameter: vertical_steel.outer_face.phi
        spacing: vertical_steel.outer_face.spacing
        label:
          fr: "Verticaux extérieurs : {vertical_steel.outer_face.A}"
          en: "Outer vertical: {vertical_steel.outer_face.A}"
      - draw: bars
        when: vertical_steel.inner_face.has_steel
        y: h - vertical_steel.inner_face.d
        width: 1[m]
        diameter: vertical_steel.inner_face.phi
        spacing: vertical_steel.inner_face.spacing
        label:
          fr: "Verticaux intérieurs : {vertical_steel.inner_face.A}"
          en: "Inner vertical: {vertical_steel.inner_face.A}"
      - draw: link
        when: horizontal_steel.inner_face.has_steel
        y: h - horizontal_steel.inner_face.d
        width: 0.98[m]
        diameter: horizontal_steel.inner_face.phi
        label:
          fr: "Horizontaux intérieurs : {horizontal_steel.inner_face.A}"
          en: "Inner horizontal: {horizontal_steel.inner_face.A}"
      - draw: dimension
        x: 0.4[m]
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  silo_direction:
    inputs:
      lapped_share:
        title: {fr: Part des barres en recouvrement dans une section, en: Share of the bars lapped in one section}
        unit: "-"
        sign: non_negative
        example: "0.33"
      e_lap:
        key: lap_eccentricity
        title: {fr: Excentricité M/N au droit des recouvrements, en: Eccentricity M/N at the laps}
        unit: cm
        sign: non_negative
        assume: 0 cm
        absent:
          fr: Les recouvrements d'une paroi tendue sont en traction peu excentrée, ce qui est défavorable.
          en: Laps in a wall in tension are where it is nearly axial, which is the worst case.
    values:
      A_total:
        value: outer_face.A + inner_face.A
        unit: cm2/m
        title: {fr: Section d'acier des deux faces, en: Steel area of both faces}
      zs:
        value: outer_face.d + inner_face.d - h
        unit: cm
        title: {fr: Distance entre les deux nappes, en: Distance between the two layers}
      Nt_u: {value: pull.Su, unit: kN/m, title: {fr: Plus grande traction ultime, en: Largest ultimate tension}}
      Nt_ser: {value: pull.Sser, unit: kN/m, title: {fr: Plus grande traction en service, en: Largest service tension}}
      Nc_u: {value: push.Su, unit: kN/m, title: {fr: Plus grande compression ultime, en: Largest ultimate compression}}
      Nc_ser:
        value: push.Sser
        unit: kN/m
        title: {fr: Plus grande compression en service, en: Largest service compression}
    places:
      pull: {is: silo_effect, title: {fr: traction, en: tension}, values: {T: "0[kN/m]"}}
      push: {is: silo_effect, title: {fr: compression, en: compression}, values: {T: "0[kN/m]"}}
      outer_face: {is: silo_face, title: {fr: face extérieure, en: outer face}, values: {dT: dT_e}}
      inner_face: {is: silo_face, title: {fr: face intérieure, en: inner face}, values: {dT: dT_i}}

  silo_face:
    includes: [exposed_face, thermal_strip]
    values:
      has_steel: bars.exists
      A: {value: bars.A, title: {fr: Section d'acier en place, en: Steel area provided}}
      phi: {value: bars.phi, title: {fr: Plus gros diamètre, en: Largest diameter}}
      phi_min: {value: bars.phi_min, title: {fr: Plus petit diamètre, en: Smallest diameter}}
      spacing: {value: bars.spacing, unit: cm, title: {fr: Espacement, en: Spacing}}
      # Either direction may be the nearer to the face, for cover.
      c: {value: cover, unit: cm, title: {fr: Enrobage, en: Cover}}
      Mu: {value: face_moment.Su, unit: kN.m/m, title: {fr: Moment ultime, en: Ultimate moment}}
      Mser: {value: face_moment.Sser, unit: kN.m/m, title: {fr: Moment de service, en: Service moment}}
    places:
      face_moment:
        is: silo_effect
        title: {fr: moment, en: moment}
        values: {G: "0[kN.m/m]", Q: M_Q, W: M_W, T: M_T, E: "0[kN.m/m]"}

  # One force, from each action: `G`, `Q`, `W` (the normal wind of NV 65), `T` and `E`.
  silo_effect: {}

symbols:
  dT_e: {fr: Δθe, en: Δθe}
  dT_i: {fr: Δθi, en: Δθi}
  face_share: {fr: part de la nappe, en: share of the layer}
  inner_by_direction: {fr: aciers intérieurs par sens, en: inner steel by direction}
  is_horizontal: {fr: sens horizontal, en: horizontal}
  is_ring: {fr: paroi en anneau, en: ring}
  outer_by_direction: {fr: aciers extérieurs par sens, en: outer steel by direction}
  plain_suffices: {fr: le béton seul suffit, en: concrete alone suffices}
  _cracked: {fr: fissurée}
  _lap: {fr: recouvr.}
  face_moment.: M
  horizontal_steel.: horiz.
  inner_face.: {fr: int., en: inner}
  outer_face.: {fr: ext., en: outer}
  pull.: t
  push.: c
  vertical_steel.: vert.
