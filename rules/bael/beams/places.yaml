# The places at which BAEL checks a beam, and those that columns and ties share with it.

categories:
  section_state:
    values:
      in_tension: {fr: entièrement tendue, en: fully in tension}
      partly_compressed: {fr: partiellement comprimée, en: partly compressed}
      compressed: {fr: entièrement comprimée, en: fully compressed}

kinds:
  # A beam, a column or a tie.
  bael_member: {}

  # Bars side by side, if `has_steel`: `eh` is their clear gap and `phi_w` the width of one bar or bundle.
  spaced_bars:
    checked_when: has_steel

  # Bars near a face that cracks, if `has_steel`. The smallest is `phi_min`.
  crack_controlled_bars:
    checked_when: has_steel

  # Gives `sigma_s_lim` to steel whose stress is not that of simple bending.
  unbent_section:
    includes: [section]
    values: {Mu: "0[kN.m]", Mser: "0[kN.m]", d: h}

  # A rectangle or a T (`b`, `b0`, `hf`, `h`) with steel `A` at the depth `d` and `A_comp` at `d_comp`.
  # It carries `N_uls`, compression positive, and `MuA`, the moment about the steel `A`.
  resisting_section: {}

  # A face of a beam, under the cases that have no axial force. The rules of a `section` give the service stresses of a
  # plain rectangle, through `Mu` and `Mser`; any other section has rules of its own.
  bael_beam_face:
    includes: [resisting_section, spaced_bars, crack_controlled_bars]
    values:
      is_stretched: any(sign * case.Mu > 0 or sign * case.Mser > 0 for case in cases)
      A: {value: "bars.A if has_steel else 0[cm2]", unit: cm2}
      d: {value: h - c - centroid if has_steel else h - c, unit: cm, title: {fr: Hauteur utile, en: Effective depth}}
      d_comp: {value: h - opposite.d, unit: cm}
      N_uls: 0[kN]
      MuA:
        value: worst(0[kN.m] if case.is_combined else max(sign * case.Mu, 0) for case in cases)
        unit: kN.m
        title: {fr: Moment ultime, en: Ultimate moment}
      M_sls:
        value: worst(0[kN.m] if case.is_combined else max(sign * case.Mser, 0) for case in cases)
        unit: kN.m
        title: {fr: Moment de service, en: Service moment}
      is_plain_rectangle: has_steel and b == b0 and A_comp == 0 and MuA <= Ml
      Mu: MuA if is_plain_rectangle else 0[kN.m]
      Mser: M_sls if is_plain_rectangle else 0[kN.m]
      n_bundle: bars_abreast * (count(bars.groups) if is_stacked else 1)
      phi_w: {value: bars_abreast * phi, unit: mm}
      eh:
        value: >-
          min((b0 - 2 * c - group.number * group.phi) / max(ceil(group.number / bars_abreast) - 1, 1)
          for group in bars.groups)
        unit: mm
        title: {fr: Distance libre horizontale, en: Horizontal clear distance}
      is_alone: all(group.number <= bars_abreast for group in bars.groups)

  # A rectangle bent one way under an axial force, if `is_acted_on`. Its place defines `M1` and `M_sls`, which are
  # positive when they stretch the steel `A`, `N_sls`, `A_other`, and the lengths `l` and `lf`.
  eccentric_section:
    includes: [resisting_section]
    values:
      b0: b
      hf: h
      MuA: {value: M_uls + N_uls * (d - h / 2), unit: kN.m}
      at_uls: is_acted_on and M_uls >= 0
      at_sls: is_acted_on and M_sls >= 0 and (M_sls > 0 or N_sls != 0)
      pulled_in_service: N_sls < 0 and M_sls <= -N_sls * (d - h / 2)

  # A load case with two eccentric sections, `first_way` and `second_way`, which count if it `is_combined`.
  eccentric_case:
    values:
      worse_way: first_way if first_way.r_uls >= second_way.r_uls else second_way
      sigma_bc: max(first_way.sigma_bc, second_way.sigma_bc)
      sigma_s: max(first_way.sigma_s, second_way.sigma_s)

  # A member whose `cases` are eccentric cases. It defines `sigma_s_lim`.
  eccentric_member:
    checked_when: any(case.is_combined for case in cases)

  beam_way:
    includes: [eccentric_section]
    values:
      b: face.b
      b0: bw
      hf: face.hf
      d: face.d
      d_comp: face.d_comp
      A: face.A
      A_comp: face.A_comp
      N_uls: N
      N_sls: Nser
      M1: face.sign * Mu
      M_sls: face.sign * Mser

  # A length of web with one `set` of links. `tau_t` is the shear stress that the concrete leaves to them.
  link_zone:
    checked_when: is_described
    values:
      At: {value: "set.legs * set.leg_area if has_links else 0[cm2]", unit: cm2}
      At_per_metre: {value: "At / set.spacing if has_links else 0[cm2/m]", unit: cm2/m}

  beam_deflection:
    values:
      b: midspan.b
      hf: midspan.hf
      Mp:
        value: worst(max(midspan.sign * case.Mser, 0) for case in cases)
        unit: kN.m
        title: {fr: Moment de service, en: Service moment}
    places:
      at_partitions:
        is: load_level
        title: {fr: charges en place à la pose des cloisons, en: loads in place when partitions are built}
        values: {share: k_j}
      permanent:
        is: load_level
        title: {fr: charges permanentes, en: permanent loads}
        values: {share: k_g}
      total:
        is: load_level
        title: {fr: toutes les charges, en: all loads}
        values: {share: 1}
