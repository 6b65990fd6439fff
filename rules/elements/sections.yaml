# The places of an element at which steel and bending are checked.

kinds:
  # A bar or a wire of diameter `phi`.
  bar: {}

  # Bars of diameter `phi` under a cover `c`, if `has_steel`.
  covered_steel:
    checked_when: has_steel

  # Steel whose cover `c` must also suit the environment. To opt in, add this kind to a place that has `has_steel`, `c`
  # and `phi`, as in `is: [strip, exposed_face]`, in an element that includes `surroundings` and `materials`.
  # Under BAEL it brings `bael.cover.exposure.face`.
  exposed_face:
    includes: [covered_steel]
    checked_when: has_steel

  # One bed of steel near a face. Its place defines `has_steel`, `bars`, `face_cover` and `phi_outer`,
  # the thickness of the steel that lies between it and that face.
  steel_bed:
    includes: [covered_steel]
    checked_when: has_steel
    values:
      A: {value: bars.A, title: {fr: Section d'acier en place, en: Steel area provided}}
      phi: {value: bars.phi, title: {fr: Plus gros diamètre, en: Largest diameter}}
      phi_min: {value: bars.phi_min, title: {fr: Plus petit diamètre, en: Smallest diameter}}
      spacing: {value: bars.spacing, unit: cm, title: {fr: Espacement, en: Spacing}}
      c: {value: face_cover + phi_outer, unit: cm, title: {fr: Enrobage de ce lit, en: Cover of this bed}}
      # The cross wires of a sheet, where no other bed counts them.
      has_cross_wires: false
      cross_wires: bars.parent.cross

  # A rectangular section in simple bending, with tension steel only: `b`, `d`, `A`, `Mu` and `Mser`.
  section:
    checked_when: Mu > 0 or Mser > 0

  # The same at the ULS alone, for a foundation, whose code has no service check: `b`, `d` and `Mu`.
  ultimate_section:
    checked_when: Mu > 0

  # A section whose steel must carry the moment that cracks it. To opt in, add this kind to a place that is a `section`,
  # as in `is: [strip, non_brittle_section]`. Under BAEL it brings `bael.section.non_brittleness`.
  non_brittle_section:
    includes: [section]
    checked_when: Mu > 0 or Mser > 0

  # A metre of slab.
  strip:
    includes: [steel_bed, section, anchored_bar]
    inputs:
      Mu:
        title: {fr: "Moment ultime, en valeur absolue", en: "Ultimate moment, as a magnitude"}
        unit: kN.m/m
        sign: non_negative
        computed: true
        needs: [Mser]
      Mser:
        title: {fr: "Moment de service, en valeur absolue", en: "Service moment, as a magnitude"}
        unit: kN.m/m
        sign: non_negative
        computed: true
        needs: [Mu]
      Mqp:
        title: {fr: "Moment quasi permanent, en valeur absolue", en: "Quasi-permanent moment, as a magnitude"}
        unit: kN.m/m
        sign: non_negative
        computed: true
        needs: [Mser]
    values:
      forces_given: given(Mu)
      areas_known: true

  # A metre of slab whose place defines the moments that the loads give, `M_uls` and `M_sls`.
  loaded_strip:
    includes: [strip]

  beam_section:
    title: {fr: Section de poutre, en: Beam section}
    includes: [materials, surroundings, non_brittle_section]
    inputs:
      b: {title: {fr: Largeur, en: Width}, unit: cm}
      h: {title: {fr: Hauteur, en: Depth}, unit: cm}
      d: {title: {fr: Hauteur utile, en: Effective depth}, unit: cm}
      A: {title: {fr: Section d'acier tendu, en: Tension steel}, unit: cm2, sign: non_negative}
      phi_min: {title: {fr: Plus petit diamètre, en: Smallest diameter}, unit: mm}
      Mu: {title: {fr: Moment ultime, en: Ultimate moment}, unit: kN.m, sign: non_negative}
      Mser: {title: {fr: Moment de service, en: Service moment}, unit: kN.m, sign: non_negative}
      Mqp: {title: {fr: Moment quasi permanent, en: Quasi-permanent moment}, unit: kN.m, sign: non_negative}

  # The deflection of a span under three levels of load. Its place defines `l`, `b0` and `midspan`, the section.
  deflected_span:
    title: {fr: flèche, en: deflection}
    places:
      at_partitions:
        is: load_level
        title: {fr: charges en place à la pose des cloisons, en: loads in place when partitions are built}
        values: {share: g_before_partitions / (g + q)}
      permanent:
        is: load_level
        title: {fr: charges permanentes, en: permanent loads}
        values: {share: g / (g + q)}
      total:
        is: load_level
        title: {fr: toutes les charges, en: all loads}
        values: {share: 1}

  load_level: {}
