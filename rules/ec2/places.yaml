# The Eurocode's own names and places on the element types.

kinds:
  materials:
    adds: true
    values: {fck: fc28, fyk: fe, is_slab: false}

  thin_slab:
    adds: true
    values: {is_slab: true}

  section:
    adds: true
    values:
      is_bent: Mu > 0 or Mser > 0
      # The concrete above the tension steel, on which span-to-depth ratios are based.
      effective_area: bw * d + (b - bw) * min(hf, d) if b > bw else b * d

  beam_section:
    adds: true
    values: {bw: b, bt: b, hf: h, secondary_member: false, is_distribution: false}

  beam_face:
    adds: true
    values:
      tension_flange: (beff - bw) * flange_thickness if has_flange and sign < 0 else 0[cm2]
      tension_depth: h if has_flange else h / 2
      # The mean width of the zone in tension before cracking, which ends at the centroid.
      centroid_depth: (bw * h**2 + tension_flange * flange_thickness) / (2 * (bw * h + tension_flange))
      bt: bw + (beff - bw) * min(flange_thickness / centroid_depth, 1) if has_flange and sign < 0 else bw
      is_distribution: false

  strip:
    adds: true
    values:
      {bw: b, bt: b, hf: h, tension_flange: "0[cm2/m]", tension_depth: h / 2, is_distribution: not is_main and one_way}

  loaded_strip:
    adds: true
    values: {from_loads: true}

  # Secondary bars cross the zone of maximum moment of the main ones.
  panel_span:
    adds: true
    values: {at_peak: true}

  x_support:
    adds: true
    values: {from_loads: moments_from_loads or is_hinged}

  span_top:
    adds: true
    values: {from_loads: false}

  panel_support:
    adds: true
    includes: [support_end]
    values:
      at_peak: is_bent
      is_end_support: not is_continuous
      has_inner_support: is_continuous
      is_supported: not is_free and span.is_bent
      A_span: span.A
      A_support: (1 - span.stopped_share) * span.A
      phi_bottom: span.phi
      V_support: Vu if is_main else Vu_y
      M_support: Mu
      z: 0.9 * span.d
      al: span.d

  floor:
    adds: true
    values: {is_slab: true, loads_by_nf_p_06_001: false}

  slab:
    adds: true
    values:
      moments_from_loads: uses_table or (support_w.is_hinged and support_e.is_hinged)

  # The Eurocode has no simplified method for continuous spans: their forces are given.
  span:
    adds: true
    values: {moments_from_loads: false}

  panel:
    adds: true
    places:
      span_x:
        values: {from_loads: moments_from_loads}
      shear_x:
        is: slab_shear
        title: {fr: "effort tranchant, sens x", en: "shear, along x"}
        values:
          V_Ed: Vu
          d: min(span_x.d, support_w.d if support_w.is_bent else h, support_e.d if support_e.is_bent else h)
          A_tension: min(support_w.A if support_w.is_bent else span_x.A, support_e.A if support_e.is_bent else span_x.A)
      shear_y:
        is: slab_shear
        title: {fr: "effort tranchant, sens y", en: "shear, along y"}
        values:
          V_Ed: 0 if free_sides and not given(Vu_y) else Vu_y
          d: min(span_y.d, support_s.d if support_s.is_bent else h, support_n.d if support_n.is_bent else h)
          A_tension: min(support_s.A if support_s.is_bent else span_y.A, support_n.A if support_n.is_bent else span_y.A)
      point_load_zone:
        is: punching_zone
        title: {fr: charge concentrée, en: concentrated load}
        values:
          is_loaded: has_point_load
          is_plain: not point_near_edge
          position: '"interior"'
          is_round: false
          diameter: 0[cm]
          c1: a0
          c2: b0
          set_back_1: 0[cm]
          set_back_2: 0[cm]
          x_bars: span_x
          y_bars: span_y
          beta: 1
          beta_min: 1
      plank_interface:
        is: interface
        title: {fr: reprise sur prédalles, en: joint on the planks}
        values:
          is_joint: has_planks
          v_Edi: {value: "max(shear_x.V_Ed / shear_x.z, shear_y.V_Ed / shear_y.z) / b", unit: MPa}
          surface: '"rough" if rough_interface else "very_smooth"'
          sigma_n: 0[MPa]
          rho: 0
          angle: 90[deg]
          dynamic: dynamic_loads
      deflection:
        is: slab_deflection
        values:
          l: lx_eff
          system: >-
            "interior_span" if support_w.is_continuous and support_e.is_continuous
            else "end_span" if support_w.is_continuous or support_e.is_continuous else "simply_supported"

  flat_slab:
    adds: true
    values: {is_slab: true, has_links: false, one_way: false}
    places:
      column:
        is: punching_zone
        title: {fr: poteau, en: column}
        values:
          is_loaded: true
          is_plain: not head_or_opening and (position == "interior" or not is_round)
          is_round: given(diameter)
          x_bars: column_x
          y_bars: column_y
          beta_min: u1 / u1_reduced if given(beta) and position != "interior" else 1
          V_face: Vu
          V_u1: Vu
      deflection:
        is: slab_deflection
        values:
          l: max(lx, ly)
          system: '"flat_slab"'
          midspan: span_x if lx >= ly else span_y
          M_def: midspan.Mqp
          M_early: 0[kN.m/m]

  flexural_member:
    adds: true
    includes: [support_end]
    values:
      is_end_support: system != "interior_span"
      is_supported: system != "cantilever"
      has_inner_support: system != "simply_supported"
      A_span: bottom_face.A
      A_support: (1 - stopped_share) * A_span
      phi_bottom: bottom_face.phi
      V_support: shear.V_Ed
      M_support: 0[kN.m] if is_end_support else top_face.Mu
      z: shear.z
      al: shear.al
    places:
      shear:
        is: beam_shear
        title: {fr: âme, en: web}
        values:
          V_Ed: worst(abs(case.Vu) for case in cases)
          V_reduced: worst(case.Vu_reduced for case in cases)
          T_Ed: worst(abs(case.Tu) for case in cases)
          d: bottom_face.d if not top_face.is_bent else top_face.d if not bottom_face.is_bent else min(bottom_face.d, top_face.d)
          A_tension: bottom_face.A if not top_face.is_bent else top_face.A if not bottom_face.is_bent else min(bottom_face.A, top_face.A)
      deflection:
        is: checked_span
        values:
          l: l_eff
          midspan: top_face if system == "cantilever" else bottom_face
          M_def: midspan.Mqp
          M_early: 0[kN.m]

  ribbed_slab:
    adds: true
    places:
      deflection: {is: slab_deflection}
      topping_joint:
        is: interface
        title: {fr: reprise de la dalle de compression, en: joint under the topping}
        values:
          is_joint: precast and has_flange
          v_Edi: {value: shear.V_Ed / (shear.z * bw), unit: MPa}
          surface: joint_surface
          sigma_n: 0[MPa]
          rho: joint_steel_ratio
          angle: 90[deg]
          dynamic: dynamic_loads

  detailed:
    adds: true
    values: {pour_depth: h}

  compressed_member:
    adds: true
    values: {pour_depth: height}

  described_interface:
    adds: true
    values: {is_joint: true}

  anchorage:
    adds: true
    values: {is_straight: end == "straight"}

  lap:
    adds: true
    values: {is_straight: true}

  wall:
    adds: true
    places:
      other_steel:
        is: exposed_face
        title: {fr: armature de peau et barres d'extrémité, en: skin steel and end bars}
        values:
          has_skin: given(skin) and skin.main.exists
          has_steel: phi > 0
          c: cover
          phi: >-
            max(max(skin.main.phi, skin.cross.phi) if has_skin else 0[mm], end_steel.phi if given(end_steel) else 0[mm])

  wall_case:
    adds: true
    values: {axial_check_waived: false}

  bending_plane:
    adds: true
    values:
      general_method: is_reinforced and not axial_check_waived

  # Where bottom steel ends or runs through.
  support_end: {}

  # A web of width `bw`, effective depth `d` and tension steel `A_tension`, under a shear `V_Ed`.
  shear_section:
    values:
      Asl: min(anchored_steel, A_tension) if anchored_steel > 0 else anchored_steel
      link_angle: links.angle if has_links else 90[deg]

  slab_shear:
    includes: [shear_section]
    values:
      bw: b
      Asw: {value: links.leg_area * b / links.leg_spacing, unit: cm2/m}
      V_reduced: V_Ed
      T_Ed: 0[kN.m]
      redistributes: transverse_redistribution if given(transverse_redistribution) else not one_way

  beam_shear:
    includes: [shear_section]
    values:
      Asw: {value: links.legs * links.leg_area, unit: cm2}
      redistributes: false

  punching_zone:
    checked_when: is_loaded

  # A span of length `l` whose section `midspan` takes the quasi-permanent moment `M_def`.
  checked_span:
    title: {fr: flèche, en: deflection}

  slab_deflection:
    includes: [checked_span]
