# Construction joints, partially loaded areas and ties.

# For a very smooth joint, c is the low end of its range.
- id: ec2.shear.interface.surfaces
  clause: 6.2.5(2)
  source: en
  basis: outside
  title: {fr: Coefficients des surfaces de reprise, en: Factors of the joint surfaces}
  table: {name: joint_surfaces, file: joint_surfaces.csv, axes: {surface: key}, categories: {surface: joint_surface}}
  examples:
    - {given: {surface: rough}, expect: {c: 0.40, mu: 0.7}}

- id: ec2.shear.interface.range
  clause: 6.2.5(1)
  source: en
  basis: outside
  title: {fr: Domaine de la formule des reprises, en: Range of the formula for joints}
  subject: shear
  for: described_interface
  scope: 45[deg] <= angle <= 90[deg] and sigma_n < 0.6 * fcd
  guards: [v_Edi]
  examples:
    - {given: {angle: 45 deg, sigma_n: 9 MPa, fck: 25 MPa}, expect: pass}
    - {given: {angle: 40 deg, fck: 25 MPa}, expect: out_of_scope}
    - {given: {sigma_n: 10 MPa, fck: 25 MPa}, expect: out_of_scope}
    - {given: {angle: 95 deg, fck: 25 MPa}, expect: out_of_scope}

- id: ec2.shear.interface
  clause: "6.2.5"
  source: en
  basis: outside
  title: {fr: Cisaillement d'une reprise de bétonnage, en: Shear at a construction joint}
  subject: shear
  for: interface
  applies: is_joint
  defines: {name: joint_holds, boolean: true}
  let:
    mu: joint_surfaces(surface).mu
    cohesion: 0 if sigma_n < 0 else joint_surfaces(surface).c * fctd * (0.5 if dynamic else 1)
  check: v_Edi <= min(cohesion + mu * sigma_n + rho * fyd * (mu * sin(angle) + cos(angle)), 0.5 * nu * fcd)
  otherwise:
    fr: Rendre la reprise plus rugueuse ou ajouter des armatures de couture.
    en: Roughen the joint or add steel across it.
  examples:
    - at: interfaces
      given: {v_Edi: 0.4 MPa, surface: rough, dynamic: false, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 0.479 MPa}
    - at: interfaces
      given: {v_Edi: 0.4 MPa, surface: rough, dynamic: true, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: fail, limit: 0.239 MPa}
    - at: interfaces
      given: {v_Edi: 0.4 MPa, surface: smooth, sigma_n: -0.1 MPa, rho: 0.002, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 0.462 MPa}
    - at: interfaces
      given: {v_Edi: 5 MPa, surface: indented, dynamic: false, rho: 0.02, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: fail, limit: 4.50 MPa}
    - at: plank_interface
      given:
        {plank_thickness: 6 cm, rough_interface: true, dynamic: false, shear_x.V_Ed: 45 kN/m, shear_x.d: 20 cm,
         shear_y.V_Ed: 30 kN/m, shear_y.d: 19 cm, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, value: 0.250 MPa}
    - at: topping_joint
      given:
        {precast: true, flange_thickness: 5 cm, v_Edi: 0.6 MPa, joint_surface: rough, joint_steel_ratio: 0.001,
         dynamic: false, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 0.783 MPa}

- id: ec2.shear.interface.described
  clause: "6.2.5"
  source: en
  basis: outside
  title: {fr: Reprise de bétonnage décrite, en: Construction joint described}
  subject: shear
  for: floor
  applies: construction_joint
  scope: given(interfaces) and count(interfaces) > 0
  otherwise: {fr: Décrire la reprise sous « interfaces »., en: Describe the joint under 'interfaces'.}
  examples:
    - {given: {construction_joint: true, interfaces: [{surface: rough}]}, expect: pass}
    - {given: {construction_joint: true}, expect: out_of_scope}

# The distribution area keeps the shape of the loaded one, and spreads by no more than the depth.
- id: ec2.bearing.partial_area
  clause: 6.7(2) et (3)
  source: en
  basis: outside
  title: {fr: Pression localisée, en: Partially loaded area}
  subject: stresses
  for: loaded_patch
  let:
    spread: min(b2 / b1, d2 / d1, 1 + depth / max(b1, d1), 3)
  check: Fu <= b1 * d1 * fcd * spread
  otherwise: {fr: Agrandir l'aire chargée., en: Enlarge the loaded area.}
  examples:
    - given: {Fu: 1000 kN, b1: 20 cm, d1: 15 cm, b2: 40 cm, d2: 90 cm, depth: 1 m, fck: 25 MPa}
      expect: {status: pass, limit: 1000 kN}
    - given: {Fu: 1000 kN, b1: 20 cm, d1: 15 cm, b2: 90 cm, d2: 90 cm, depth: 10 cm, fck: 25 MPa}
      expect: {status: fail, limit: 750 kN}
    - given: {Fu: 1000 kN, b1: 20 cm, d1: 15 cm, b2: 90 cm, d2: 90 cm, depth: 1 m, fck: 25 MPa}
      expect: {status: pass, limit: 1500 kN}

- id: ec2.bearing.partial_area.splitting
  clause: 6.7(4)
  source: en
  basis: outside
  title: {fr: Armatures d'éclatement, en: Steel against splitting}
  subject: detailing
  for: loaded_patch
  manual:
    fr: >-
      Confirmer que des armatures reprennent l'effort d'éclatement, et que les aires de diffusion ne se chevauchent
      pas.
    en: Confirm that steel takes the splitting force, and that distribution areas do not overlap.

# The first printing gives 70 kN as a cap. It is taken as a floor, as the corrigendum is recalled to have it.
- id: ec2.ties.resistance
  clause: 9.10.1(4) et 9.10.2
  source: en
  basis: outside
  stage: drawings
  unconfirmed: true
  title: {fr: Résistance d'un chaînage, en: Resistance of a tie}
  subject: detailing
  for: tie
  let:
    q1: 10[kN/m]
    peripheral: max(q1 * l1, 70[kN])
    grouped: max(20[kN/m] * (l1 + l2) / 2, 70[kN])
    by_width: min(20[kN/m] * width, 150[kN]) if role == "edge_column" else 20[kN/m] * width
  check: area * fyk >= (peripheral if role == "peripheral" else grouped if role == "grouped" else by_width)
  unit: kN
  otherwise: {fr: Augmenter la section du chaînage., en: Make the tie heavier.}
  examples:
    - {given: {role: peripheral, l1: 4 m, area: 1.5 cm2, fyk: 500 MPa}, expect: {status: pass, limit: 70 kN}}
    - {given: {role: grouped, l1: 4 m, l2: 6 m, area: 1.5 cm2, fyk: 500 MPa}, expect: {status: fail, limit: 100 kN}}
    - {given: {role: edge_column, width: 9 m, area: 3 cm2, fyk: 500 MPa}, expect: {status: pass, limit: 150 kN}}
    - {given: {role: internal, width: 9 m, area: 3 cm2, fyk: 500 MPa}, expect: {status: fail, limit: 180 kN}}
    - {given: {role: peripheral, l1: 8 m, area: 1.5 cm2, fyk: 500 MPa}, expect: {status: fail, limit: 80 kN}}
    - {given: {role: grouped, l1: 3 m, l2: 3 m, area: 1.5 cm2, fyk: 500 MPa}, expect: {status: pass, limit: 70 kN}}
    - {given: {role: edge_column, width: 5 m, area: 3 cm2, fyk: 500 MPa}, expect: {status: pass, limit: 100 kN}}
