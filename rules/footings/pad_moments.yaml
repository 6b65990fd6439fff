# A pad by the general method. In each direction, B and b run that way, and W and a run across.
# Under a centred load, the direction of the lowest layer stands for the plane of bending.

# Section 3.6 asks for these bounds in each direction; section 4.5,1 and its example use the larger overhang.
- id: footings.pad.moment_depth
  document: ADETS 2005
  clause: ch. 3, 3.6 a et 4.5,1 b
  source: "adets-2005, ch. 3, 3.6 a et 4.5,1 b"
  basis: reconstructed
  title: {fr: Hauteur pour la méthode générale, en: Depth for the general method}
  subject: thickness
  for: pad_footing
  applies: by_moments
  scope: d01 / 2 <= h <= 2 * d01
  unit: cm
  otherwise:
    fr: Changer la hauteur ou les côtés. Plus mince, la semelle est souple et se calcule sur appuis élastiques.
    en: Change the depth or the sides. A thinner footing is flexible, and is analysed on an elastic foundation.
  examples:
    - {given: {method: general, d01: 0.75 m, h: 37.5 cm}, expect: pass}
    - {given: {method: general, d01: 0.75 m, h: 150 cm}, expect: pass}
    - {given: {method: general, d01: 0.75 m, h: 37 cm}, expect: out_of_scope}
    - {given: {method: general, d01: 0.75 m, h: 151 cm}, expect: out_of_scope}

- id: footings.pad.moment_s1
  document: ADETS 2005
  clause: ch. 3, 4.5,2, formules 3.6 et 3.7
  source: "adets-2005, ch. 3, 4.5,2"
  basis: reconstructed
  title: {fr: "Moment dans la section S1, dans le plan de flexion", en: "Moment in section S1, in the plane of bending"}
  for: pad_footing_direction
  applies: in_plane
  within: &rigid [footings.pad.moment_depth, footings.shallow.eccentricity.one_axis]
  defines: {name: Ms1, unit: kN.m}
  value: (B / 2 - 0.35 * b)**2 * Nu / (2 * (B - 2 * e)) if e < e_1 else Nu * (e - 0.35 * b)
  examples:
    - at: x
      given: &pad
        lx: 2 m
        ly: 1.6 m
        column_x: 50 cm
        column_y: 40 cm
        h: 45 cm
        bed_x.d: 41 cm
        bed_y.d: 40 cm
        Nu: 500 kN
        Mu_x: 150 kN.m
        fc28: 25 MPa
        fe: 500 MPa
        cracking: FPP
        cover: 4 cm
        bottom_x: ST 25 + ST 20
        bottom_y: ST 25 crossed + ST 20 crossed
      expect: 121.54 kN.m
    - {at: x, given: {<<: *pad, Mu_x: 300 kN.m}, expect: 212.5 kN.m}

- id: footings.pad.moment_s1_cross
  document: ADETS 2005
  clause: ch. 3, 4.5,2, formule 3.8
  source: "adets-2005, ch. 3, 4.5,2"
  basis: reconstructed
  title: {fr: "Moment dans la section S1, dans l'autre sens", en: "Moment in section S1, the other way"}
  for: pad_footing_direction
  applies: not in_plane
  within: *rigid
  defines: {name: Ms1, unit: kN.m}
  value: (B / 2 - 0.35 * b)**2 * Nu / (2 * B)
  examples:
    - {at: y, given: *pad, expect: 68.06 kN.m}

- id: footings.pad.moment_steel
  document: ADETS 2005
  clause: ch. 3, 4.5,2
  source: "adets-2005, ch. 3, 4.5,2"
  basis: reconstructed
  title: {fr: Armatures dans le plan de flexion, en: Steel in the plane of bending}
  subject: bending
  for: pad_footing_direction
  applies: by_moments and in_plane
  misprint:
    fr: >-
      L'exemple 4.5,7 accepte 6,16 cm² en tout face à 4,32, qui est une section par mètre. La règle compare des
      sections totales : il faut 6,93 cm², et l'exemple n'est pas conforme.
    en: >-
      Example 4.5,7 accepts a total of 6.16 cm² against 4.32, which is an area per metre. The rule compares totals:
      6.93 cm² is needed, and the example fails.
  check: As >= A_s1
  otherwise: &more {fr: Augmenter la section d'acier ou la hauteur., en: Add steel or depth.}
  examples:
    - {at: x, given: *pad, expect: {status: pass, value: 7.136 cm2, limit: 6.930 cm2}}
    - {at: x, given: {<<: *pad, bottom_x: 11HA7 + 5HA7}, expect: {status: fail, value: 6.158 cm2}}

- id: footings.pad.moment_steel_cross
  document: ADETS 2005
  clause: ch. 3, 4.5,2
  source: "adets-2005, ch. 3, 4.5,2"
  basis: reconstructed
  title: {fr: Armatures perpendiculaires au plan de flexion, en: Steel across the plane of bending}
  subject: bending
  for: pad_footing_direction
  applies: by_moments and not in_plane
  within: *rigid
  let:
    A_min: {value: "min(A_s1, A_struts * W) if d0 / 2 <= d <= 2 * d0 else A_s1", unit: cm2}
  check: As >= A_min
  otherwise: *more
  examples:
    - {at: y, given: *pad, expect: {status: pass, value: 5.12 cm2, limit: 3.943 cm2}}
    - {at: y, given: {<<: *pad, bottom_y: 10HA7}, expect: {status: fail, value: 3.848 cm2}}
    - {at: y, given: {<<: *pad, A_s1: 6 cm2}, expect: {status: pass, limit: 4.313 cm2}}
    - {at: y, given: {<<: *pad, A_s1: 6 cm2, bed_y.d: 29 cm}, expect: {status: fail, limit: 6.00 cm2}}
    - {at: y, given: {<<: *pad, A_s1: 6 cm2, bed_y.d: 121 cm}, expect: {status: fail, limit: 6.00 cm2}}
    - {at: y, given: {<<: *pad, A_s1: 6 cm2, bed_y.d: 30 cm}, expect: {status: fail, limit: 5.75 cm2}}
    - {at: y, given: {<<: *pad, A_s1: 6 cm2, bed_y.d: 120 cm}, expect: {status: pass, limit: 1.4375 cm2}}

- id: footings.pad.cross_steel_ratio
  document: ADETS 2005
  clause: ch. 3, 4.5,2
  source: "adets-2005, ch. 3, 4.5,2"
  title: {fr: Cinquième des armatures du plan de flexion, en: A fifth of the steel in the plane of bending}
  subject: minimum_steel
  for: pad_footing_direction
  applies: by_moments and not in_plane and not is_centred
  check: A >= bed.other.A / 5
  otherwise: {fr: Ajouter des armatures dans ce sens., en: Add steel in this direction.}
  examples:
    - {at: y, given: {<<: *pad, bottom_x: ST 60, bottom_y: ST 20 crossed}, expect: {status: pass, limit: 1.272 cm2/m}}
    - {at: y, given: {<<: *pad, bottom_x: ST 60, bottom_y: ST 10}, expect: fail}

# Where the overhang is no longer than h, no straight length is left and only hooks pass.
- id: footings.pad.moment_anchorage
  document: ADETS 2005
  clause: ch. 3, 4.5,3
  source: "adets-2005, ch. 3, 4.5,3 et 4.5,6 d"
  title: {fr: Ancrage des armatures, en: Anchorage of the bars}
  subject: anchorage
  for: pad_footing_bed
  applies: by_moments
  within: [footings.pad.moment_depth]
  assumes:
    fr: Les barres vont d'un bord à l'autre, et leurs crochets éventuels les ancrent totalement.
    en: The bars run from edge to edge, and their hooks, if any, anchor them fully.
  let:
    l_0: {value: "max(d0 - h - c_lat, 0) if bed_ends == \"straight\" else 0[m]", unit: cm}
  check: bed_ends == "hooked" or l_0 >= ls
  otherwise:
    fr: Mener toutes les barres jusqu'aux bords et les munir de crochets.
    en: Run all the bars to the edges and hook them.
  examples:
    - {at: bed_x, given: {<<: *pad, bar_ends: hooked}, expect: pass}
    - at: bed_x
      given: {<<: *pad, bar_ends: straight, bottom_x: ST 20}
      expect: {status: fail, value: 26.0 cm, limit: 26.46 cm}
    - at: bed_x
      given: {<<: *pad, bar_ends: straight, bottom_x: ST 20, end_cover: 3 cm}
      expect: {status: pass, value: 27.0 cm}
    - {at: bed_x, given: {<<: *pad, bar_ends: staggered, bottom_x: ST 10}, expect: fail}

- id: footings.pad.moment_bond
  document: ADETS 2005
  clause: ch. 3, 4.5,3 a, formule 3.9
  source: "adets-2005, ch. 3, 4.5,3 a"
  basis: reconstructed
  title: {fr: Adhérence dans le plan de flexion, en: Bond in the plane of bending}
  subject: anchorage
  for: pad_footing_direction
  applies: by_moments and in_plane and d0 > h and not has_band
  within: *rigid
  check: Vu1 <= 0.54 * W * d_b * ft28 / k_bond
  otherwise: &thinner {fr: Prendre des barres plus fines et plus nombreuses., en: "Use thinner bars, and more of them."}
  examples:
    - {at: x, given: *pad, expect: {status: pass, value: 294.6 kN, limit: 405.1 kN}}
    - {at: x, given: {<<: *pad, bottom_x: 7HA14}, expect: {status: fail, limit: 286.3 kN}}

- id: footings.pad.moment_bond_cross
  document: ADETS 2005
  clause: ch. 3, 4.5,3 b, formule 3.10
  source: "adets-2005, ch. 3, 4.5,3 b"
  basis: reconstructed
  title: {fr: Adhérence perpendiculairement au plan de flexion, en: Bond across the plane of bending}
  subject: anchorage
  for: pad_footing_direction
  applies: by_moments and not in_plane and d0 > h and not has_band
  within: *rigid
  check: Vu1 <= 0.54 * W * d_b * ft28 / k_bond
  otherwise: *thinner
  examples:
    - {at: y, given: *pad, expect: {status: pass, value: 206.25 kN, limit: 266.0 kN}}
    - {at: y, given: {<<: *pad, bottom_y: 7HA10}, expect: {status: fail, limit: 199.5 kN}}

# The source checks the plane of bending; the other direction, which may govern, is checked alike.
- id: footings.pad.shear_s2
  document: ADETS 2005
  clause: ch. 3, 4.5,5
  source: "adets-2005, ch. 3, 4.5,5"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: pad_footing_direction
  applies: by_moments
  within: *rigid
  check: Vu2 <= 0.067 * min(a + d, W) * d * fc28
  otherwise: {fr: Augmenter la hauteur de la semelle., en: Deepen the footing.}
  examples:
    - {at: x, given: *pad, expect: {status: pass, value: 194.6 kN, limit: 556.3 kN}}
    - {at: x, given: {<<: *pad, Nu: 560 kN, Mu_x: 420 kN.m}, expect: {status: fail, value: 560.0 kN}}
    - {at: x, given: {<<: *pad, ly: 0.7 m}, expect: {status: pass, limit: 480.7 kN}}
