# A strip footing by the general method.

- id: footings.strip.moment_depth
  document: ADETS 2005
  clause: ch. 3, 3.6 a et 4.3,1
  source: "adets-2005, ch. 3, 3.6 a et 4.3,1"
  basis: reconstructed
  title: {fr: Hauteur pour la méthode générale, en: Depth for the general method}
  subject: thickness
  for: strip_footing
  applies: by_moments
  scope: d0 / 2 <= h <= 2 * d0
  unit: cm
  otherwise:
    fr: Changer la hauteur ou la largeur. Plus mince, la semelle est souple et se calcule sur appuis élastiques.
    en: Change the depth or the width. A thinner footing is flexible, and is analysed on an elastic foundation.
  examples:
    - {given: {by_moments: true, d0: 1.15 m, h: 57.5 cm}, expect: pass}
    - {given: {by_moments: true, d0: 1.15 m, h: 230 cm}, expect: pass}
    - {given: {by_moments: true, d0: 1.15 m, h: 57 cm}, expect: out_of_scope}
    - {given: {by_moments: true, d0: 1.15 m, h: 231 cm}, expect: out_of_scope}

- id: footings.strip.moment_s1
  document: ADETS 2005
  clause: ch. 3, 4.3,2, formules 3.3 et 3.4
  source: "adets-2005, ch. 3, 4.3,2"
  basis: reconstructed
  title: {fr: Moment dans la section S1, en: Moment in section S1}
  for: strip_footing_case
  within: &rigid [footings.strip.moment_depth]
  defines: {name: Ms1, unit: kN.m/m}
  value: (B / 2 - 0.35 * b)**2 * Nu / (2 * (B - 2 * e)) if e < e_1 else Nu * (e - 0.35 * b)
  examples:
    - given: &wall
        width: 2.5 m
        wall_thickness: 20 cm
        h: 60 cm
        d: 57 cm
        Nu: 200 kN/m
        Mu: 50 kN.m/m
        fc28: 25 MPa
        fe: 500 MPa
        cracking: FP
        bottom: ST 35
      expect: 69.62 kN.m/m
    - {given: {<<: *wall, Mu: 160 kN.m/m}, expect: 146.0 kN.m/m}

- id: footings.strip.moment_steel
  document: ADETS 2005
  clause: ch. 3, 4.3,2
  source: "adets-2005, ch. 3, 4.3,2"
  basis: reconstructed
  title: {fr: Armatures transversales par la méthode générale, en: Transverse steel by the general method}
  subject: bending
  for: strip_footing_case
  applies: by_moments
  check: A >= A_s1
  otherwise: {fr: Augmenter la section d'acier ou la hauteur., en: Add steel or depth.}
  examples:
    - {given: *wall, expect: {status: pass, value: 3.85 cm2/m, limit: 3.114 cm2/m}}
    - {given: {<<: *wall, bottom: ST 30}, expect: fail}

# Where the overhang is no longer than h, no straight length is left and only hooks pass.
- id: footings.strip.moment_anchorage
  document: ADETS 2005
  clause: ch. 3, 4.3,3
  source: "adets-2005, ch. 3, 4.3,3"
  title: {fr: Ancrage des armatures transversales, en: Anchorage of the transverse steel}
  subject: anchorage
  for: strip_footing
  at: transverse
  applies: by_moments
  within: *rigid
  assumes:
    fr: Les barres vont d'un bord à l'autre, et leurs crochets éventuels les ancrent totalement.
    en: The bars run from edge to edge, and their hooks, if any, anchor them fully.
  let:
    l_0: {value: "max(d0 - h - c_lat, 0) if bar_ends == \"straight\" else 0[m]", unit: cm}
  check: bar_ends == "hooked" or l_0 >= ls
  otherwise:
    fr: Mener toutes les barres jusqu'aux bords et les munir de crochets.
    en: Run all the bars to the edges and hook them.
  examples:
    - {given: {<<: *wall, bar_ends: straight, cover: 5 cm}, expect: {status: pass, value: 50.0 cm, limit: 30.86 cm}}
    - {given: {<<: *wall, bar_ends: straight, cover: 5 cm, h: 80 cm}, expect: {status: fail, value: 30.0 cm}}
    - {given: {<<: *wall, bar_ends: hooked, h: 120 cm}, expect: pass}
    - {given: {<<: *wall, bar_ends: staggered, cover: 5 cm}, expect: fail}

- id: footings.strip.moment_bond
  document: ADETS 2005
  clause: ch. 3, 4.3,3
  source: "adets-2005, ch. 3, 4.3,3"
  basis: reconstructed
  title: {fr: Adhérence des armatures transversales, en: Bond of the transverse steel}
  subject: anchorage
  for: strip_footing_case
  applies: by_moments and (d0 > h or bed.n_metre < 4)
  within: *rigid
  check: Vu1 <= 0.675 * d_b * ft28 / k_bond
  otherwise: {fr: Prendre des barres plus fines et plus nombreuses., en: "Use thinner bars, and more of them."}
  examples:
    - {given: *wall, expect: {status: pass, value: 118.0 kN/m, limit: 355.4 kN/m}}
    - {given: {<<: *wall, Nu: 610 kN/m, Mu: 152.5 kN.m/m}, expect: {status: fail, value: 359.9 kN/m}}
    - {given: {<<: *wall, h: 115 cm, bottom: HA12 e=25cm}, expect: not_applicable}
    - {given: {<<: *wall, h: 115 cm, bottom: HA12 e=26cm}, expect: {status: pass, limit: 234.3 kN/m}}

- id: footings.strip.shear_s2
  document: ADETS 2005
  clause: ch. 3, 4.3,6
  source: "adets-2005, ch. 3, 4.3,6"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: strip_footing_case
  applies: by_moments
  within: *rigid
  check: Vu2 <= 0.067 * d * fc28
  otherwise:
    fr: Augmenter la hauteur, ou justifier à part des armatures d'effort tranchant.
    en: Deepen the footing, or design shear steel separately.
  examples:
    - {given: *wall, expect: {status: pass, value: 86.5 kN/m, limit: 954.75 kN/m}}
    - {given: {<<: *wall, Nu: 960 kN/m, Mu: 864 kN.m/m}, expect: {status: fail, value: 960.0 kN/m}}
