# Where the bottom and top steel stop.

- id: bael.slab.moment_envelope_cover
  clause: A.4.1,5
  source: "adets-2005, ch. 2, 2.1,4,1 et 5.3,2"
  stage: drawings
  title: {fr: Épure d'arrêt des armatures, en: Cover of the moment envelope}
  subject: detailing
  for: floor
  manual:
    fr: Confirmer que les longueurs et les positions des panneaux couvrent la courbe enveloppe des moments, décalée de 0,8 h.
    en: Confirm that the lengths and positions of the sheets cover the moment envelope, shifted by 0.8 h.

- id: bael.slab.moving_loads_no_curtailment
  clause: A.8.2,43
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  stage: drawings
  title: {fr: Aciers inférieurs prolongés sous charge mobile, en: Bottom steel carried through under a moving load}
  subject: detailing
  for: panel_span
  applies: has_point_load and point_moves
  check: stopped_share == 0
  otherwise: {fr: Prolonger tous les aciers inférieurs jusqu'aux appuis., en: Carry all the bottom steel to the supports.}
  examples:
    - {given: {point_load: 8 kN, point_moves: true, stopped_share: 0}, expect: pass}
    - {given: {point_load: 8 kN, point_moves: true, stopped_share: 0.5}, expect: fail}

- id: bael.slab.bottom_curtailment
  document: ADETS 2005
  clause: ch. 2, 2.1,4,1
  source: "adets-2005, ch. 2, 2.1,4,1"
  basis: reconstructed
  stage: drawings
  force: should
  title: {fr: Arrêt forfaitaire des aciers inférieurs, en: Simple curtailment of the bottom steel}
  subject: detailing
  for: panel_span
  applies: stopped_share > 0
  check: stopped_share <= 0.5 and stop_distance <= lx / 10 and not has_point_load
  otherwise:
    fr: Sous charges réparties modérées, arrêter au plus la moitié des aciers à lx/10 du nu ; sinon, tracer l'épure.
    en: Under moderate uniform loads, stop at most half of the steel within lx/10 of the face; otherwise draw the envelope.
  examples:
    - {given: {stopped_share: 0.5, stop_distance: 60 cm, lx: 6.20 m, ly: 8.85 m}, expect: pass}
    - {given: {stopped_share: 0.5, stop_distance: 65 cm, lx: 6.20 m, ly: 8.85 m}, expect: {status: fail, limit: 62.0 cm}}
    - {given: {stopped_share: 0.51, stop_distance: 30 cm, lx: 6.20 m, ly: 8.85 m}, expect: fail}

- id: bael.slab.top_steel_length
  document: ADETS 2005
  clause: ch. 2, 2.1,4,1
  source: "adets-2005, ch. 2, 2.1,4,1"
  basis: reconstructed
  stage: drawings
  title: {fr: Longueur des chapeaux, en: Reach of the top steel}
  subject: detailing
  for: panel_support
  applies: Mu > 0
  let:
    Mx: uls.x.M0
    lam: 0.05 + 0.30 * Mu / Mx
  check: l1 >= max(lam * lx, la)
  otherwise: {fr: Allonger les chapeaux de ce côté de l'appui., en: Lengthen the top steel on this side of the support.}
  examples:
    - {given: {l1: 1.40 m, Mu: 13.9356 kN.m/m, Mx: 26.2656 kN.m/m, lx: 6.20 m, ly: 8.85 m, la: 26 cm}, expect: {status: pass, limit: 1.297 m}}
    - {given: {l1: 0.25 m, Mu: 1 kN.m/m, Mx: 30 kN.m/m, lx: 3 m, ly: 4 m, la: 26 cm}, expect: {status: fail, limit: 0.26 m}}

# The usual reach above is for moderate loads. Under Caquot's method the hogging zone may be longer.
- id: bael.slab.moment_envelope_cover.hogging
  clause: A.4.1,5
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  stage: drawings
  title: {fr: Chapeaux couvrant le moment négatif décalé, en: Top steel that covers the shifted hogging moment}
  subject: detailing
  for: line_support
  applies: not is_end and not forces_given and analysis == "caquot" and not span_top.has_steel
  let:
    reach: >-
      max(uls.west.hogging_reach, uls_light.west.hogging_reach) if is_west
      else max(uls.east.hogging_reach, uls_light.east.hogging_reach)
  check: l1 >= reach + 0.8 * h
  otherwise: {fr: Allonger les chapeaux de ce côté de l'appui., en: Lengthen the top steel on this side of the support.}
  examples:
    - at: spans[1].support_e
      given: {method: caquot, spans: [5 m, 5 m], sides: free, ly: 6 m, h: 20 cm, g: 6 kN/m2, q: 6 kN/m2, l1: 1.70 m}
      expect: {status: fail, limit: 2.22 m}
    - at: spans[2].support_w
      given: {method: caquot, spans: [5 m, 5 m], sides: free, ly: 6 m, h: 20 cm, g: 6 kN/m2, q: 6 kN/m2, l1: 2.25 m}
      expect: {status: pass, limit: 2.22 m}

- id: bael.slab.top_steel_short_length
  document: ADETS 2005
  clause: ch. 2, 2.1,4,1
  source: "adets-2005, ch. 2, 2.1,4,1"
  stage: drawings
  title: {fr: Longueur du lit de chapeaux le plus court, en: Reach of the shorter top layer}
  subject: detailing
  for: panel_support
  applies: Mu > 0 and given(l2)
  check: l2 >= max(0.5 * l1, la)
  otherwise: {fr: Allonger le lit le plus court., en: Lengthen the shorter layer.}
  examples:
    - {given: {Mu: 10 kN.m/m, l1: 1.40 m, l2: 0.70 m, la: 26 cm}, expect: {status: pass, limit: 0.70 m}}
    - {given: {Mu: 10 kN.m/m, l1: 0.40 m, l2: 0.25 m, la: 26 cm}, expect: fail}

# The steel that runs on past the short sheet holds at least half of what is required.
- id: bael.slab.top_steel_short_length.area
  document: ADETS 2005
  clause: ch. 2, 2.1,4,1
  source: "adets-2005, ch. 2, 2.1,4,1"
  stage: drawings
  title: {fr: Section du panneau de chapeaux le plus court, en: Area of the shorter top sheet}
  subject: detailing
  for: panel_support
  applies: Mu > 0 and given(l2) and given(short_sheet)
  check: meshes(short_sheet).S <= A_required / 2
  otherwise: {fr: Prendre un panneau court plus léger., en: Use a lighter short sheet.}
  examples:
    - {given: {Mu: 10 kN.m/m, l2: 0.70 m, short_sheet: ST 20, A_required: 3.78 cm2/m}, expect: pass}
    - {given: {Mu: 10 kN.m/m, l2: 0.70 m, short_sheet: ST 20, A_required: 3.70 cm2/m}, expect: fail}

- id: bael.slab.top_sheet_width
  document: ADETS 2005
  clause: ch. 2, 2.1,4,1
  source: "adets-2005, ch. 2, 2.1,4,1"
  title: {fr: Dimension d'un panneau de chapeaux en travers de l'appui, en: Size of a top sheet across the support}
  for: panel_support
  defines: {name: sheet_length, unit: m}
  let:
    single: 2 * l1 + support_width
    staggered: l1 + l2 + support_width
    short_centred: 2 * l2 + support_width
  value: staggered if given(l2) and not given(short_sheet) else single
  examples:
    - {given: {l1: 1.40 m, support_width: 15 cm}, expect: 2.95 m}
    - {given: {l1: 1.40 m, l2: 0.70 m, support_width: 15 cm}, expect: {value: 2.25 m, short_centred: 1.55 m}}

- id: bael.slab.sheet_layout
  document: ADETS 2005
  clause: ch. 2, 2.1,4,3
  source: "adets-2005, ch. 2, 2.1,4,3"
  stage: drawings
  force: should
  title: {fr: Calepinage des panneaux, en: Layout of the sheets}
  subject: detailing
  for: panel
  applies: span_x.is_mesh or span_y.is_mesh
  manual:
    fr: >-
      Confirmer que les recouvrements sont décalés d'un lit à l'autre, dans les deux sens si la dalle porte dans les
      deux sens ; que les panneaux longs reposent sur les deux appuis ; que chaque panneau posé en tiroir repose sur un appui.
    en: >-
      Confirm that laps are staggered from one layer to the next, both ways in a two-way slab; that long sheets bear on
      both supports; and that each sheet slid to one side bears on one support.
