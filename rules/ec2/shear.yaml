# Shear of beams, ribs and slabs. The shear is taken at the face of the support.

- id: ec2.shear.vmin.size_factor
  clause: 6.2.2(1)
  source: en
  basis: outside
  title: {fr: Coefficient d'échelle, en: Size factor}
  for: [shear_section, punching_zone]
  let:
    uncapped: 1 + sqrt(200[mm] / d)
  defines: {name: k, unit: "-"}
  value: min(uncapped, 2)
  examples:
    - {given: {d: 800 mm}, expect: 1.50}
    - {given: {d: 175 mm}, expect: {value: 2.00, uncapped: 2.069}}

- id: ec2.shear.vmin
  clause: 6.2.2(1)
  source: en
  basis: outside
  title: {fr: Cisaillement résistant minimal, en: Minimum shear resistance}
  for: shear_section
  defines: {name: v_min, unit: MPa}
  value: 0.035 * k**1.5 * sqrt(fck * 1[MPa])
  examples:
    - {given: {d: 175 mm, fck: 25 MPa}, expect: 0.495 MPa}

# `sigma_n` is the mean axial stress, compression positive: none in these elements.
- id: ec2.shear.vrdc
  clause: 6.2.2(1)
  source: en
  basis: outside
  title: {fr: Effort tranchant résistant sans armatures, en: Shear resistance without links}
  for: shear_section
  let:
    rho_l: min(Asl / (bw * d), 0.02)
    sigma_n: 0[MPa]
    v_steel: 0.18[MPa] / gamma_c * k * (100 * rho_l * fck / 1[MPa]) ** (1/3)
  defines: {name: V_Rdc, unit: [kN/m, kN]}
  value: max(max(v_steel, v_min) + 0.15 * min(sigma_n, 0.2 * fcd), 0) * bw * d
  examples:
    - {given: {d: 200 mm, fck: 27 MPa, Asl: 20 cm2/m, v_min: 0.5 MPa}, expect: 144.0 kN/m}
    - {given: {d: 200 mm, fck: 32 MPa, Asl: 60 cm2/m, v_min: 0.5 MPa}, expect: 192.0 kN/m}
    - {given: {d: 200 mm, fck: 30 MPa, v_min: 0.5 MPa, sigma_n: 5 MPa}, expect: 220.0 kN/m}
    - at: shear_x
      given:
        {span_x.d: 17 cm, support_w.d: 16 cm, support_e.d: 18 cm, support_w.A: 10 cm2/m, support_e.A: 8 cm2/m,
         support_w.Mu: 40 kN.m/m, support_e.Mser: 25 kN.m/m, anchored_steel: 12 cm2/m, fck: 25 MPa, v_min: 0.5 MPa}
      expect: 89.12 kN/m
    - at: shear_y
      given:
        {span_y.d: 16 cm, support_s.d: 18 cm, support_n.d: 17 cm, support_s.A: 7 cm2/m, support_n.A: 9 cm2/m,
         support_s.Mu: 30 kN.m/m, support_n.Mu: 40 kN.m/m, anchored_steel: 12 cm2/m, fck: 25 MPa, v_min: 0.5 MPa}
      expect: 85.24 kN/m
    - at: beam
      given:
        {b: 25 cm, cases: [{Mu: 80 kN.m}, {Mu: -90 kN.m}], bottom_face.d: 45 cm, top_face.d: 44 cm,
         bottom_face.A: 6 cm2, top_face.A: 8 cm2, anchored_steel: 8 cm2, fck: 25 MPa, v_min: 0.4 MPa}
      expect: 52.80 kN

- id: ec2.shear.load_near_support
  clause: 6.2.2(6)
  source: en
  basis: outside
  force: should
  title: {fr: Effort tranchant réduit près d'un appui, en: Shear reduced near a support}
  for: beam_case
  let:
    beta: clamp(near_load_distance / (2 * shear.d), 0.25, 1)
  defines: {name: Vu_reduced, unit: kN}
  value: abs(Vu) - (1 - beta) * min(near_load_shear, abs(Vu)) if given(near_load_shear) else abs(Vu)
  examples:
    - {given: {shear.d: 50 cm, cases: [{Vu: 200 kN, near_load_shear: 100 kN, near_load_distance: 60 cm}]}, expect: 160 kN}
    - {given: {shear.d: 50 cm, cases: [{Vu: -200 kN, near_load_shear: 100 kN, near_load_distance: 10 cm}]}, expect: 125 kN}
    - given: {shear.d: 50 cm, cases: [{Vu: 200 kN, near_load_shear: 100 kN, near_load_distance: 120 cm}]}
      expect: 200 kN

- id: ec2.shear.without_links
  clause: 6.2.1(3) et (4)
  source: en
  basis: outside
  title: {fr: Effort tranchant sans armatures calculées, en: Shear with no calculated links}
  subject: shear
  for: shear_section
  applies: V_Ed > 0 and (not has_links or concrete_suffices)
  defines: {name: concrete_suffices, boolean: true}
  check: V_reduced <= V_Rdc
  otherwise:
    fr: Agrandir la section, prévoir des armatures (links) ou donner les aciers ancrés (anchored_steel).
    en: Enlarge the section, add links or give the anchored steel (anchored_steel).
  examples:
    - {given: {V_Ed: 80 kN/m, V_Rdc: 80 kN/m}, expect: pass}
    - {given: {V_Ed: 81 kN/m, V_Rdc: 80 kN/m}, expect: fail}
    - {given: {V_Ed: 81 kN/m, V_Rdc: 80 kN/m, links: HA8 e=15cm}, expect: not_applicable}
    - at: beam
      given: {cases: [{Vu: 50 kN}, {Vu: -81 kN}], V_Rdc: 80 kN, has_links: false}
      expect: {status: fail, value: 81 kN}

- id: ec2.shear.crushing_without_links.strength_factor
  clause: 6.2.2(6)
  source: en
  basis: outside
  title: {fr: Coefficient de réduction du béton fissuré, en: Strength factor of cracked concrete}
  for: materials
  defines: {name: nu, unit: "-"}
  value: 0.6 * (1 - fck / 250[MPa])
  examples:
    - {given: {fck: 25 MPa}, expect: 0.540}

- id: ec2.shear.crushing_without_links
  clause: 6.2.2(6)
  source: en
  basis: outside
  title: {fr: Écrasement du béton sans armatures, en: Crushing of the concrete without links}
  subject: shear
  for: shear_section
  applies: V_Ed > 0 and not has_links
  check: V_Ed <= 0.5 * bw * d * nu * fcd
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - {given: {V_Ed: 900 kN/m, d: 20 cm, fck: 25 MPa}, expect: {status: pass, limit: 900 kN/m}}
    - {given: {V_Ed: 901 kN/m, d: 20 cm, fck: 25 MPa}, expect: fail}

- id: ec2.shear.links_resistance.lever_arm
  clause: 6.2.3(1)
  source: en
  basis: outside
  title: {fr: Bras de levier, en: Lever arm}
  for: shear_section
  defines: {name: z, unit: cm}
  value: 0.9 * d
  examples:
    - {given: {d: 50 cm}, expect: 45 cm}

# Left to the rules, the flattest strut that does not crush; with torsion, 45°.
- id: ec2.shear.strut_angle.adopted
  clause: 6.2.3(2)
  source: en
  basis: outside
  title: {fr: Cotangente de l'inclinaison des bielles, en: Cotangent of the strut angle}
  for: shear_section
  let:
    reserve: bw * z * nu * fcd / V_Ed
    flattest: 2.5 if V_Ed == 0 else clamp((reserve + sqrt(max(reserve**2 - 4, 0))) / 2, 1, 2.5)
  defines: {name: cot, unit: "-"}
  value: cot_theta if given(cot_theta) else 1 if T_Ed > 0 else flattest
  examples:
    - {given: {V_Ed: 100 kN/m, d: 20 cm, fck: 25 MPa}, expect: 2.50}
    - {given: {V_Ed: 648 kN/m, d: 20 cm, fck: 25 MPa}, expect: 2.00}
    - {given: {cot_theta: 1.2}, expect: 1.20}
    - {given: {V_Ed: 0 kN/m, d: 20 cm, fck: 25 MPa}, expect: 2.50}

- id: ec2.shear.strut_angle
  clause: 6.2.3(2)
  source: en
  basis: outside
  title: {fr: Inclinaison des bielles, en: Angle of the struts}
  subject: shear
  for: sheared
  applies: has_links and given(cot_theta)
  check: 1 <= cot_theta <= 2.5
  otherwise: {fr: "Prendre cot θ entre 1 et 2,5.", en: Take cot θ between 1 and 2.5.}
  examples:
    - {given: {links: HA8 e=15cm, cot_theta: 2.5}, expect: pass}
    - {given: {links: HA8 e=15cm, cot_theta: 2.6}, expect: fail}
    - {given: {links: HA8 e=15cm, cot_theta: 0.9}, expect: fail}
    - {given: {links: HA8 e=15cm, cot_theta: 1}, expect: pass}

- id: ec2.shear.links_resistance.capacity
  clause: 6.2.3(3) et (4)
  source: en
  basis: outside
  title: {fr: Effort tranchant résistant des armatures, en: Shear resistance of the links}
  for: shear_section
  defines: {name: V_Rds, unit: [kN/m, kN]}
  value: Asw / links.spacing * z * fyd * (cot * sin(link_angle) + cos(link_angle))
  examples:
    - {at: beam, given: {links: HA8 e=20cm 2 legs, d: 50 cm, fyk: 500 MPa, cot_theta: 2.5}, expect: 245.9 kN}
    - at: beam
      given: {links: {phi: 8 mm, spacing: 20 cm, legs: 2, angle: 45 deg}, d: 50 cm, fyk: 500 MPa, cot_theta: 1}
      expect: 139.1 kN

- id: ec2.shear.links_resistance
  clause: 6.2.3(3) et (4)
  source: en
  basis: outside
  title: {fr: Résistance des armatures d'effort tranchant, en: Resistance of the links}
  subject: shear
  for: shear_section
  applies: has_links and not concrete_suffices
  check: V_reduced <= V_Rds
  otherwise: {fr: Resserrer les cadres ou augmenter leur section., en: Set the links closer or make them heavier.}
  examples:
    - {at: beam, given: {links: HA8 e=20cm 2 legs, Vu: 200 kN, V_Rdc: 60 kN, V_Rds: 200 kN}, expect: pass}
    - {at: beam, given: {links: HA8 e=20cm 2 legs, Vu: 201 kN, V_Rdc: 60 kN, V_Rds: 200 kN}, expect: fail}

- id: ec2.shear.load_near_support.links
  clause: 6.2.3(8)
  source: en
  basis: outside
  title: {fr: Cadres entre une charge et l'appui proche, en: Links between a load and the support near it}
  subject: shear
  for: beam_case
  applies: has_links and given(near_load_shear) and near_load_distance < 2 * shear.d and not shear.concrete_suffices
  check: Vu_reduced <= floor(0.75 * near_load_distance / links.spacing) * shear.Asw * fyd * sin(shear.link_angle)
  otherwise: {fr: Resserrer les cadres près de l'appui., en: Set the links closer near the support.}
  examples:
    - given:
        {links: HA8 e=10cm 2 legs, shear.d: 50 cm, fyk: 500 MPa,
         cases: [{Vu: 200 kN, near_load_shear: 100 kN, near_load_distance: 60 cm}]}
      expect: {status: pass, limit: 174.8 kN}
    - given:
        {links: HA8 e=20cm 2 legs, shear.d: 50 cm, fyk: 500 MPa,
         cases: [{Vu: 200 kN, near_load_shear: 100 kN, near_load_distance: 60 cm}]}
      expect: fail
    - given:
        {links: HA8 e=10cm 2 legs, shear.d: 50 cm, fyk: 500 MPa, cases: [{Vu: 200 kN, near_load_shear: 100 kN,
         near_load_distance: 90 cm}]}
      expect: {status: pass, limit: 262.3 kN}
    - given:
        {links: HA8 e=10cm 2 legs, shear.d: 50 cm, cases: [{Vu: 200 kN, near_load_shear: 100 kN,
         near_load_distance: 105 cm}]}
      expect: not_applicable

# The option of a higher ν1 for links held to 0.8 fywk is not used.
- id: ec2.shear.strut_crushing.capacity
  clause: 6.2.3(3) et (4)
  source: en
  basis: outside
  title: {fr: Effort tranchant résistant des bielles, en: Shear resistance of the struts}
  for: shear_section
  defines: {name: V_Rdmax, unit: [kN/m, kN]}
  value: bw * z * nu * fcd * (cot + cos(link_angle) / sin(link_angle)) / (1 + cot**2)
  examples:
    - {given: {d: 20 cm, fck: 25 MPa, cot_theta: 2}, expect: 648 kN/m}
    - {given: {d: 20 cm, fck: 25 MPa, cot_theta: 1, link_angle: 45 deg}, expect: 1620 kN/m}

- id: ec2.shear.strut_crushing
  clause: 6.2.3(3) et (4)
  source: en
  basis: outside
  title: {fr: Écrasement des bielles, en: Crushing of the struts}
  subject: shear
  for: shear_section
  applies: has_links and V_Ed > 0
  check: V_Ed <= V_Rdmax
  otherwise: {fr: Élargir l'âme ou augmenter la classe du béton., en: Widen the web or raise the concrete class.}
  examples:
    - {given: {links: HA8 e=15cm, V_Ed: 810 kN/m, d: 20 cm, fck: 25 MPa}, expect: {status: pass, limit: 810 kN/m}}
    - {given: {links: HA8 e=15cm, V_Ed: 811 kN/m, d: 20 cm, fck: 25 MPa}, expect: fail}
    - {at: beam, given: {cases: [{Vu: 50 kN}, {Vu: -401 kN}], links: HA8 e=15cm, V_Rdmax: 400 kN}, expect: fail}

- id: ec2.shear.extra_tension
  clause: 6.2.3(7)
  source: en
  basis: outside
  title: {fr: Traction supplémentaire due à l'effort tranchant, en: Extra tension from shear}
  for: shear_section
  defines: {name: dF_td, unit: [kN/m, kN]}
  value: 0.5 * V_Ed * (cot - cos(link_angle) / sin(link_angle))
  examples:
    - {given: {V_Ed: 100 kN/m, cot_theta: 2.5}, expect: 125 kN/m}

- id: ec2.beam.moment_shift
  clause: 9.2.1.3(2)
  source: en
  basis: outside
  title: {fr: Décalage de la courbe des moments, en: Shift of the moment diagram}
  for: shear_section
  defines: {name: al, unit: cm}
  value: z * (cot - cos(link_angle) / sin(link_angle)) / 2 if has_links else d
  examples:
    - {given: {d: 40 cm, links: HA8 e=15cm, cot_theta: 2.5}, expect: 45.0 cm}
    - {given: {d: 40 cm}, expect: 40.0 cm}

# The shear flow is taken at its peak, from the shear at the support, into the wider overhang.
- id: ec2.shear.web_flange
  clause: "6.2.4"
  source: en
  basis: outside
  title: {fr: Cisaillement entre l'âme et la table, en: Shear between web and flange}
  subject: shear
  for: beam
  at: shear
  applies: has_flange
  let:
    v_Ed: {value: "V_Ed / z * max(beff_left, beff_right) / beff / flange_thickness", unit: MPa}
    flattest: 1.25 if top_face.is_bent else 2
    cot_f: flattest if v_Ed <= nu * fcd / (flattest + 1 / flattest) else 1
  check: >-
    v_Ed <= nu * fcd / (cot_f + 1 / cot_f) and (v_Ed <= 0.4 * fctd or flange_steel >= v_Ed * flange_thickness / (cot_f
    * fyd))
  otherwise:
    fr: Ajouter des armatures de couture ou épaissir la table.
    en: Add steel across the junction or thicken the flange.
  examples:
    - given: {flange_thickness: 10 cm, v_Ed: 0.47 MPa, top_face.is_bent: false, fck: 25 MPa}
      expect: {status: pass, limit: 0.479 MPa}
    - given:
        {flange_thickness: 10 cm, V_Ed: 225 kN, d: 50 cm, beff: 100 cm, beff_left: 40 cm, beff_right: 40 cm,
         top_face.is_bent: false, fck: 25 MPa, fyk: 500 MPa, flange_steel: 2 cm2/m}
      expect: {status: fail, limit: 2.30 cm2/m}
    - given: {flange_thickness: 10 cm, v_Ed: 4.6 MPa, top_face.is_bent: true, fck: 25 MPa}
      expect: {status: fail, limit: 4.50 MPa}
    - given:
        {flange_thickness: 10 cm, V_Ed: 225 kN, d: 50 cm, beff: 100 cm, beff_left: 20 cm, beff_right: 60 cm,
         top_face.is_bent: true, fck: 25 MPa, fyk: 500 MPa, flange_steel: 5 cm2/m}
      expect: {status: fail, limit: 5.52 cm2/m}
    - given:
        {flange_thickness: 10 cm, v_Ed: 3.55 MPa, top_face.is_bent: false, fck: 25 MPa, fyk: 500 MPa,
         flange_steel: 5 cm2/m}
      expect: {status: pass, cot_f: 2}
