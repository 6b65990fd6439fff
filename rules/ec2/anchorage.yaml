# Anchorages. A welded cross wire counts by the factor α4 or by its capacity, never both.

- id: ec2.anchorage.bond_condition
  clause: 8.4.2(2), figure 8.2
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Coefficient des conditions d'adhérence, en: Factor for the bond conditions}
  for: bar_detail
  let:
    low_enough: given(level) and (level <= 250[mm] if pour_depth <= 600[mm] else level <= pour_depth - 300[mm])
  defines: {name: eta1, unit: "-"}
  value: 1 if not slip_formed and (inclined or pour_depth <= 250[mm] or low_enough) else 0.7
  examples:
    - {given: {h: 25 cm}, expect: 1.0}
    - {given: {h: 26 cm}, expect: 0.7}
    - {given: {h: 50 cm, level: 25 cm}, expect: 1.0}
    - {given: {h: 80 cm, level: 50 cm}, expect: 1.0}
    - {given: {h: 80 cm, level: 51 cm}, expect: 0.7}
    - {given: {inclined: true, slip_formed: true}, expect: 0.7}
    - {at: 'wall.anchorages[1]', given: {h: 20 cm, height: 3 m, level: 290 cm}, expect: 0.7}
    - {given: {h: 50 cm, level: 26 cm}, expect: 0.7}
    - {given: {h: 62 cm, level: 30 cm}, expect: 1.0}

# The tensile strength is capped at that of C60/75.
- id: ec2.anchorage.bond_stress
  clause: 8.4.2(2)
  source: en
  basis: outside
  title: {fr: Contrainte ultime d'adhérence, en: Ultimate bond stress}
  for: bar_detail
  let:
    eta2: 1 if phi <= 32[mm] else (132[mm] - phi) / 100[mm]
    cap: 0.7 * 2.12[MPa] * ln(1 + 68 / 10) / gamma_c
  defines: {name: fbd, unit: MPa}
  value: 2.25 * eta1 * eta2 * min(fctd, cap)
  examples:
    - {given: {eta1: 1, phi: 7 mm, fck: 25 MPa}, expect: 2.693 MPa}
    - {given: {eta1: 0.7, phi: 40 mm, fck: 90 MPa}, expect: 2.945 MPa}
    - {given: {eta1: 1, phi: 34 mm, fck: 25 MPa}, expect: 2.639 MPa}

- id: ec2.mesh.weld_strength
  document: NF A 35-080-2
  clause: résistance des soudures
  source: "adets-ec2, ch. 2, 2.1,5.3"
  basis: reconstructed
  title: {fr: Résistance de calcul d'une soudure, en: Design strength of one weld}
  for: anchorage
  defines: {name: Fwd, unit: kN}
  value: 0.25 * pi * max(phi, phi_t) ** 2 / 4 * fyd
  examples:
    - {given: {phi: 6 mm, phi_t: 7 mm, fyk: 500 MPa}, expect: 4.183 kN}

- id: ec2.anchorage.welded_bar_capacity
  clause: 8.6(2) et (5)
  source: en
  basis: outside
  title: {fr: Effort ancré par les soudures, en: Force that the welds anchor}
  for: anchorage
  applies: (phi <= 12[mm] and phi_t <= 12[mm]) or 14[mm] <= phi_t <= 32[mm]
  let:
    concrete_limit: {value: 16 * pi * phi**2 / 4 * fcd * phi_t / phi, unit: kN}
    y: 0.015 + 0.14 * exp(-0.18 * (2 * cover / phi_t + 1))
    sigma_td: min((fctd + pressure) / y, 3 * fcd)
    ltd: min(1.16 * phi_t * sqrt(fyd / sigma_td), cross_bar_length)
  defines: {name: Fbtd, unit: kN}
  value: >-
    min(Fwd, concrete_limit) * (1.41 if welds >= 2 else 1) if phi_t <= 12[mm] else min(ltd * phi_t * sigma_td, Fwd)
  examples:
    - given: {phi: 7 mm, phi_t: 7 mm, welds: 1, fck: 25 MPa, fyk: 500 MPa}
      expect: {value: 4.183 kN, concrete_limit: 10.26 kN}
    - {given: {phi: 7 mm, phi_t: 7 mm, welds: 2, fck: 25 MPa, fyk: 500 MPa}, expect: 5.898 kN}
    - given: {phi: 32 mm, phi_t: 20 mm, cover: 30 mm, cross_bar_length: 20 cm, fck: 25 MPa, fyk: 500 MPa}
      expect: 36.7 kN
    - {given: {phi: 13 mm, phi_t: 12 mm}, expect: not_applicable}
    - {given: {phi: 12 mm, phi_t: 13 mm}, expect: not_applicable}
    - {given: {phi: 32 mm, phi_t: 34 mm}, expect: not_applicable}
    - given:
        {phi: 32 mm, phi_t: 14 mm, cover: 50 mm, cross_bar_length: 20 cm, pressure: 2 MPa, fck: 25 MPa, fyk: 500 MPa}
      expect: 33.52 kN

- id: ec2.anchorage.basic_length.bar_stress
  clause: 8.4.3(2)
  source: en
  basis: outside
  title: {fr: Contrainte de calcul de la barre, en: Design stress of the bar}
  for: bar_detail
  defines: {name: sigma_bar, unit: MPa}
  value: fyd * min(A_required / A, 1) if areas_known else fyd
  examples:
    - {given: {fyk: 500 MPa, A_required: 2 cm2/m, A: 4 cm2/m}, expect: 217.4 MPa}
    - {given: {fyk: 500 MPa, A_required: 5 cm2/m, A: 4 cm2/m}, expect: 434.8 MPa}

- id: ec2.anchorage.welded_bar_capacity.stress
  clause: 8.6(6)
  source: en
  basis: outside
  title: {fr: Contrainte à ancrer par adhérence, en: Stress left to anchor by bond}
  for: anchorage
  defines: {name: sigma_sd, unit: MPa}
  value: max(sigma_bar - Fbtd / (pi * phi**2 / 4), 0) if weld_force and welds >= 1 else sigma_bar
  examples:
    - {given: {weld_force: true, welds: 1, phi: 7 mm, phi_t: 7 mm, fck: 25 MPa, fyk: 500 MPa}, expect: 326.1 MPa}
    - {given: {weld_force: true, welds: 2, phi: 7 mm, phi_t: 7 mm, fck: 25 MPa, fyk: 500 MPa}, expect: 281.5 MPa}

- id: ec2.lap.length.stress
  clause: 8.7.3(1)
  source: en
  basis: outside
  title: {fr: Contrainte à transmettre par le recouvrement, en: Stress that the lap transfers}
  for: lap
  defines: {name: sigma_sd, unit: MPa}
  value: sigma_bar
  examples:
    - {given: {fyk: 500 MPa}, expect: 434.8 MPa}

- id: ec2.anchorage.basic_length
  clause: "8.4.3"
  source: en
  basis: outside
  title: {fr: Longueur d'ancrage de référence, en: Basic anchorage length}
  for: bar_detail
  defines: {name: lb_rqd, unit: mm}
  value: (phi * sqrt(2) if twin else phi) / 4 * sigma_sd / fbd
  examples:
    - {given: {phi: 7 mm, sigma_sd: 326.09 MPa, fbd: 2.6932 MPa}, expect: 211.9 mm}
    - {given: {phi: 7 mm, twin: true, sigma_sd: 326.09 MPa, fbd: 2.6932 MPa}, expect: 299.7 mm}

- id: ec2.anchorage.alpha_factors.distance
  clause: 8.4.4(1), figure 8.3
  source: en
  basis: outside
  title: {fr: Distance cd, en: Distance cd}
  for: bar_detail
  let:
    sideways: min(clear_spacing / 2, side_cover)
  defines: {name: cd, unit: mm}
  value: 0 if not given(clear_spacing) else min(sideways, cover) if is_straight else sideways
  examples:
    - {given: {end: straight, clear_spacing: 143 mm, side_cover: 75 mm, cover: 20 mm}, expect: 20 mm}
    - {given: {end: hook, clear_spacing: 100 mm, side_cover: 75 mm, cover: 20 mm}, expect: 50 mm}

- id: ec2.anchorage.alpha_factors.shape
  clause: 8.4.4(1), tableau 8.2
  source: en
  basis: outside
  title: {fr: Coefficient α1 de forme, en: Factor α1 for the shape}
  for: bar_detail
  defines: {name: alpha1, unit: "-"}
  value: 0.7 if not in_compression and not is_straight and cd > 3 * phi else 1
  examples:
    - {given: {end: hook, cd: 31 mm, phi: 10 mm}, expect: 0.7}
    - {given: {end: hook, cd: 30 mm, phi: 10 mm}, expect: 1.0}

- id: ec2.anchorage.alpha_factors
  clause: 8.4.4(1), tableau 8.2
  source: en
  basis: outside
  title: {fr: Produit α2 α3 α5 de confinement, en: Product α2 α3 α5 for confinement}
  for: bar_detail
  let:
    As: pi * phi**2 / 4
    K: 0.1 if transverse_position == "corner" else 0.05 if transverse_position == "outside" else 0
    alpha2: clamp(1 - 0.15 * (cd - (1 if is_straight else 3) * phi) / phi, 0.7, 1)
    alpha3: 1 if K == 0 else clamp(1 - K * (transverse_steel / As - least_transverse), 0.7, 1)
    alpha5: clamp(1 - 0.04 * pressure / 1[MPa], 0.7, 1)
  defines: {name: alpha235, unit: "-"}
  value: 1 if in_compression else max(alpha2 * alpha3 * alpha5, 0.7)
  examples:
    - {given: {end: straight, cd: 20 mm, phi: 7 mm}, expect: 0.7214}
    - {given: {end: hook, cd: 40 mm, phi: 10 mm, pressure: 2 MPa}, expect: {value: 0.782, alpha2: 0.85, alpha5: 0.92}}
    - given: {end: straight, cd: 10 mm, phi: 10 mm, transverse_position: corner, transverse_steel: 1.5708 cm2}
      expect: 0.800
    - {given: {end: straight, cd: 90 mm, phi: 10 mm, pressure: 5 MPa}, expect: 0.700}
    - given: {end: hook, cd: 20 mm, phi: 10 mm, transverse_position: outside, transverse_steel: 1.5708 cm2}
      expect: 0.900
    - given:
        {end: straight, cd: 10 mm, phi: 10 mm, transverse_position: corner, transverse_steel: 4 cm2, pressure: 10 MPa}
      expect: {value: 0.700, alpha3: 0.700, alpha5: 0.700}
    - at: beam
      given: {end: straight, cd: 10 mm, phi: 10 mm, transverse_position: corner, transverse_steel: 0.1 cm2}
      expect: 1.000
    - {given: {end: straight, cd: 20 mm, phi: 7 mm, in_compression: true}, expect: 1.000}

- id: ec2.anchorage.alpha_factors.least_transverse
  clause: tableau 8.2
  source: en
  basis: outside
  title:
    fr: Armatures transversales minimales d'un ancrage, rapportées à la barre
    en: Least transverse steel of an anchorage, over the bar
  for: anchorage
  defines: {name: least_transverse, unit: "-"}
  value: 0 if is_slab else 0.25
  examples:
    - {at: beam, expect: 0.25}

- id: ec2.lap.length.least_transverse
  clause: 8.7.3(1)
  source: en
  basis: outside
  title:
    fr: Armatures transversales minimales d'un recouvrement, rapportées à la barre
    en: Least transverse steel of a lap, over the bar
  for: lap
  defines: {name: least_transverse, unit: "-"}
  value: sigma_sd / fyd
  examples:
    - {given: {fyk: 500 MPa}, expect: 1.00}

- id: ec2.anchorage.minimum_length
  clause: 8.4.4(1)
  source: en
  basis: outside
  title: {fr: Longueur d'ancrage minimale, en: Minimum anchorage length}
  for: anchorage
  defines: {name: lb_min, unit: mm}
  value: max((0.6 if in_compression else 0.3) * lb_rqd, 10 * phi, 100[mm])
  examples:
    - {given: {lb_rqd: 212 mm, phi: 7 mm}, expect: 100 mm}
    - {given: {lb_rqd: 300 mm, phi: 12 mm}, expect: 120 mm}
    - {given: {lb_rqd: 800 mm, phi: 12 mm}, expect: 240 mm}
    - {given: {lb_rqd: 800 mm, phi: 12 mm, in_compression: true}, expect: 480 mm}

- id: ec2.anchorage.design_length.value
  clause: 8.4.4(1)
  source: en
  basis: outside
  title: {fr: Longueur d'ancrage de calcul, en: Design anchorage length}
  for: anchorage
  let:
    alpha4: 0.7 if welds >= 1 and not weld_force and phi_t >= 0.6 * phi else 1
  defines: {name: lbd, unit: mm}
  value: max(alpha1 * alpha4 * alpha235 * lb_rqd, lb_min)
  examples:
    - {given: {end: straight, phi: 7 mm, phi_t: 7 mm, welds: 1, alpha235: 0.72143, lb_rqd: 282.52 mm}, expect: 142.7 mm}
    - {given: {end: straight, phi: 10 mm, phi_t: 5.5 mm, welds: 1, alpha235: 1, lb_rqd: 400 mm}, expect: 400 mm}
    - {given: {end: straight, phi: 10 mm, phi_t: 6 mm, welds: 2, alpha235: 1, lb_rqd: 400 mm}, expect: 280 mm}

- id: ec2.anchorage.design_length
  clause: 8.4.4(1)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Longueur d'ancrage, en: Anchorage length}
  subject: anchorage
  for: anchorage
  check: length >= lbd
  otherwise:
    fr: Allonger l'ancrage, mesuré le long de la barre.
    en: Lengthen the anchorage, measured along the bar.
  examples:
    - {given: {length: 153 mm, lbd: 152.9 mm}, expect: pass}
    - {given: {length: 152 mm, lbd: 152.9 mm}, expect: fail}

- id: ec2.beam.bent_up_anchorage
  clause: 9.2.1.3(4)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Ancrage d'une barre relevée, en: Anchorage of a bent-up bar}
  subject: anchorage
  for: anchorage
  applies: given(bent_up)
  check: length >= (1.3 if bent_up == "tension" else 0.7) * lbd
  otherwise: {fr: Allonger l'ancrage., en: Lengthen the anchorage.}
  examples:
    - {given: {bent_up: compression, length: 35 cm, lbd: 50 cm}, expect: {status: pass, limit: 35 cm}}
    - {given: {bent_up: tension, length: 60 cm, lbd: 50 cm}, expect: {status: fail, limit: 65 cm}}

- id: ec2.bars.large_and_bundled
  clause: 8.8 et 8.9
  source: en
  basis: outside
  stage: drawings
  force: should
  title: {fr: Grosses barres et paquets, en: Large bars and bundles}
  subject: anchorage
  for: [beam, column]
  manual:
    fr: >-
      S'il y a des barres de plus de 32 mm ou des paquets, confirmer leurs ancrages, recouvrements et armatures de
      peau.
    en: If there are bars over 32 mm or bundles, confirm their anchorages, laps and surface steel.
