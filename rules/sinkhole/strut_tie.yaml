# A wall that cantilevers over a sinkhole at its end: masonry or concrete struts, hung from the ties.

- id: sinkhole.actions.combination
  clause: "3.2.1 et 4.7"
  source: "cstb, 3.2.1, 4.7"
  basis: reconstructed
  title: {fr: Charge de la combinaison accidentelle, en: Load of the accidental combination}
  for: corner_wall
  defines: {name: p, unit: kN/m}
  value: G + Q + (psi * Q2 if given(Q2) else 0)
  examples:
    - {given: {G: 30 kN/m, Q: 4 kN/m}, expect: 34.0 kN/m}
    - {given: {G: 30 kN/m, Q: 4 kN/m, Q2: 5 kN/m, psi: 0.2}, expect: 35.0 kN/m}

- id: sinkhole.actions.equilibrium_factors
  clause: "3.2.1"
  source: "cstb, 3.2.1"
  title: {fr: Coefficients partiels pour l'équilibre statique, en: Partial factors for static equilibrium}
  table:
    name: sinkhole_equilibrium
    file: equilibrium_factors.csv
    axes: {zone: key}
    categories: {zone: sinkhole_load_zone}
  examples:
    - {given: {zone: over}, expect: {gamma_G: 1.35, gamma_Q: 1.5}}

# Moments about the rim of the sinkhole, with no help from the cross walls.
- id: sinkhole.actions.equilibrium_factors.overturning
  clause: "3.2.1"
  source: "cstb, 3.2.1"
  basis: reconstructed
  title: {fr: Basculement du mur dans le fontis, en: Overturning of the wall into the sinkhole}
  subject: sinkhole_resistance
  for: corner_wall
  within: &member [sinkhole.scope.simple_structure.member]
  let:
    p_dst:
      value: sinkhole_equilibrium("over").gamma_G * G + sinkhole_equilibrium("over").gamma_Q * (p - G)
      unit: kN/m
    p_stb:
      value: sinkhole_equilibrium("elsewhere").gamma_G * G + sinkhole_equilibrium("elsewhere").gamma_Q * (p - G)
      unit: kN/m
  check: p_dst * D**2 / 2 <= p_stb * max(wall_length - D, 0)**2 / 2
  unit: kN.m
  otherwise: {fr: Allonger le mur., en: Lengthen the wall.}
  examples:
    - given: &tipping {in_guide: true, D: 3 m, G: 20 kN/m, Q: 4 kN/m, wall_length: 6.9 m}
      expect: {status: pass, value: 148.5 kN.m, limit: 152.1 kN.m}
    - {given: {<<: *tipping, wall_length: 6.8 m}, expect: fail}

- id: sinkhole.strut_tie.angle.steepest
  clause: annexe 2.1
  source: "cstb, 3.2.3, annexe 2.1"
  unconfirmed: true
  title: {fr: Plus forte inclinaison admise des bielles, en: Steepest strut allowed}
  for: corner_wall
  defines: {name: theta_max, unit: deg}
  value: 60[deg] if is_masonry else 45[deg]
  examples:
    - {given: {is_masonry: true}, expect: 60.0 deg}
    - {given: {is_masonry: false}, expect: 45.0 deg}

- id: sinkhole.strut_tie.angle.adopted
  clause: annexe 2.1
  source: "cstb, annexe 2.1"
  basis: reconstructed
  title: {fr: Inclinaison des bielles, en: Angle of the struts}
  for: corner_wall
  defines: {name: theta, unit: deg}
  value: strut_angle if given(strut_angle) else min(diagonal_angle, theta_max)
  examples:
    - {given: {is_masonry: true, height: 3 m, tie_spacing: 1.5 m}, expect: 60.0 deg}
    - {given: {is_masonry: false, height: 2.5 m, tie_spacing: 3 m}, expect: 39.81 deg}
    - {given: {strut_angle: 50 deg}, expect: 50.0 deg}

- id: sinkhole.strut_tie.angle
  clause: 3.2.3 et annexe 2.1
  source: "cstb, 3.2.3, annexe 2.1"
  unconfirmed: true
  title: {fr: Inclinaison admise des bielles, en: Allowed angle of the struts}
  subject: sinkhole_resistance
  for: corner_wall
  within: *member
  check: theta <= theta_max
  examples:
    - {given: {in_guide: true, is_masonry: true, strut_angle: 60 deg}, expect: pass}
    - {given: {in_guide: true, is_masonry: false, strut_angle: 46 deg}, expect: fail}

- id: sinkhole.strut_tie.panel_count
  clause: annexe 2.2
  source: "cstb, annexe 2.2"
  basis: reconstructed
  title: {fr: Rang du premier panneau qui atteint le sol, en: Rank of the first panel that reaches firm ground}
  for: corner_wall
  defines: {name: k, unit: "-"}
  value: floor(D / L) + 1
  examples:
    - {given: {D: 3 m, tie_spacing: 1.5 m}, expect: 3}
    - {given: {D: 2.9 m, tie_spacing: 1.5 m}, expect: 2}

- id: sinkhole.strut_tie.panel_count.fits
  clause: annexe 2
  source: "cstb, annexe 2"
  basis: reconstructed
  title: {fr: Le treillis de bielles tient dans le mur, en: The truss fits in the wall}
  subject: analysis
  for: corner_wall
  scope: k * L <= wall_length and theta <= diagonal_angle and wall_length <= longest_wall and H_panel <= storey_height
  otherwise:
    fr: Le mur doit être un de ceux de la maison et atteindre le sol sain ; une bielle doit tenir dans son panneau.
    en: The wall must be one of the house's and reach firm ground; a strut must fit in its panel.
  examples:
    - given: &truss
        in_guide: true
        k: 2
        tie_spacing: 3 m
        wall_length: 6 m
        longest_wall: 6 m
        height: 3 m
        storey_height: 3 m
        theta: 45 deg
      expect: pass
    - {given: {<<: *truss, wall_length: 6.1 m}, expect: out_of_scope}
    - {given: {<<: *truss, height: 3.1 m}, expect: out_of_scope}
    - {given: {<<: *truss, wall_length: 5.9 m}, expect: out_of_scope}
    - {given: {<<: *truss, height: 2.9 m}, expect: out_of_scope}

# A corner lies in an end zone. The distances are maxima, as in `sinkhole.ties.vertical_spacing`.
- id: sinkhole.ties.vertical_spacing.corner
  clause: "4.4.1.3.2 et 4.4.2.2"
  source: "cstb, 4.4.1.3.2, 4.4.2.2"
  basis: reconstructed
  title: {fr: Distance entre les chaînages verticaux d'un angle, en: Distance between the vertical ties at a corner}
  subject: spacing
  for: corner_wall
  within: *member
  check: L <= (1.5[m] if is_masonry else 3[m])
  examples:
    - {given: {in_guide: true, is_masonry: true, tie_spacing: 1.55 m}, expect: {status: fail, limit: 1.50 m}}
    - {given: {in_guide: true, is_masonry: false, tie_spacing: 3 m}, expect: {status: pass, limit: 3.00 m}}

# The ratio of `sinkhole.ties.min_steel_ratio`, in the smallest section allowed.
- id: sinkhole.ties.min_steel_ratio.corner
  clause: "4.4.1.3.1"
  source: "cstb, 4.4.1.3.1"
  title: {fr: Aciers du plus petit chaînage admis, en: Steel of the smallest tie allowed}
  subject: minimum_steel
  for: corner_wall
  within: *member
  check: min(vertical_bars.A, horizontal_bars.A) >= 0.01 * 150[mm]**2
  unit: cm2
  examples:
    - {given: {in_guide: true, vertical_bars: 4HA10, horizontal_bars: 4HA10}, expect: {status: pass, limit: 2.25 cm2}}
    - {given: {in_guide: true, vertical_bars: 4HA8, horizontal_bars: 4HA10}, expect: fail}

# The end tie takes p L / 2 and each of the others p L, so the first j of them bring p L (j - 1/2).
- id: sinkhole.strut_tie.forces.vertical
  clause: annexe 2.1
  source: "cstb, annexe 2.1"
  basis: reconstructed
  title: {fr: Traction du chaînage vertical, en: Tension in the vertical tie}
  for: corner_wall
  defines: {name: Fv, unit: kN}
  value: p * L * (k - 1 / 2)
  examples:
    - {given: {p: 20 kN/m, tie_spacing: 1.5 m, k: 3}, expect: 75.0 kN}

- id: sinkhole.strut_tie.forces.horizontal
  clause: annexe 2.1
  source: "cstb, annexe 2.1"
  basis: reconstructed
  title: {fr: Traction du chaînage horizontal supérieur, en: Tension in the top horizontal tie}
  for: corner_wall
  defines: {name: Fh, unit: kN}
  value: p * L * k**2 / (2 * tan(theta))
  examples:
    - {given: {p: 20 kN/m, tie_spacing: 1.5 m, k: 3, theta: 60 deg}, expect: 77.94 kN}

- id: sinkhole.strut_tie.forces.strut
  clause: annexe 2.1
  source: "cstb, annexe 2.1"
  basis: reconstructed
  title: {fr: Compression de la bielle, en: Compression in the strut}
  for: corner_wall
  defines: {name: Fs, unit: kN}
  value: Fv / sin(theta)
  examples:
    - {given: {Fv: 75 kN, theta: 60 deg}, expect: 86.60 kN}

- id: sinkhole.strut_tie.forces.vertical_steel
  clause: annexe 2.2
  source: "cstb, annexes 1.2 et 2.2"
  title: {fr: Aciers des chaînages verticaux, en: Steel of the vertical ties}
  subject: sinkhole_resistance
  for: corner_wall
  within: &fits [sinkhole.scope.simple_structure.member, sinkhole.strut_tie.panel_count.fits]
  check: vertical_bars.A >= Fv / min(fe, 500[MPa])
  examples:
    - {given: {<<: *truss, fe: 500 MPa, Fv: 157 kN, vertical_bars: 4HA10}, expect: {status: pass, limit: 3.14 cm2}}
    - {given: {<<: *truss, fe: 600 MPa, Fv: 158 kN, vertical_bars: 4HA10}, expect: fail}

- id: sinkhole.strut_tie.forces.horizontal_steel
  clause: annexe 2.2
  source: "cstb, annexes 1.2 et 2.2"
  title: {fr: Aciers du chaînage horizontal supérieur, en: Steel of the top horizontal tie}
  subject: sinkhole_resistance
  for: corner_wall
  within: *fits
  check: horizontal_bars.A >= Fh / min(fe, 500[MPa])
  examples:
    - {given: {<<: *truss, fe: 500 MPa, Fh: 226 kN, horizontal_bars: 4HA12}, expect: {status: pass, limit: 4.52 cm2}}
    - {given: {<<: *truss, fe: 600 MPa, Fh: 227 kN, horizontal_bars: 4HA12}, expect: fail}

# H is the height that the strut rises. Taking the whole storey for a flatter strut would make it wider than its panel.
- id: sinkhole.strut_tie.strut_width
  clause: annexe 2.1
  source: "cstb, annexe 2.1"
  basis: reconstructed
  title: {fr: Largeur de la bielle, en: Width of the strut}
  for: corner_wall
  defines: {name: w, unit: m}
  let:
    H: {value: L * tan(theta), unit: m}
  value: H / (3 * sin(theta) * tan(theta))
  examples:
    - {given: {tie_spacing: 3 m, theta: 45 deg}, expect: 1.414 m}
    - {given: {tie_spacing: 1.5 m, theta: 60 deg}, expect: {value: 0.5774 m, H: 2.598 m}}

- id: sinkhole.strut_tie.strut_stress
  clause: annexe 2.1
  source: "cstb, annexes 1.2 et 2.1"
  title: {fr: Contrainte dans la bielle, en: Stress in the strut}
  subject: sinkhole_resistance
  for: corner_wall
  within: *fits
  check: Fs / (w * t) <= (fk / 2.2 if is_masonry else 0.6 * (1 - fc28 / 250[MPa]) * fc28 / 1.5)
  unit: MPa
  otherwise:
    fr: Épaissir le mur ou choisir un matériau plus résistant.
    en: Thicken the wall or use a stronger material.
  examples:
    - given: &strut {<<: *truss, is_masonry: true, fk: 1.84 MPa, t: 20 cm, w: 1 m, Fs: 167 kN}
      expect: {status: pass, value: 0.835 MPa, limit: 0.8364 MPa}
    - {given: {<<: *strut, Fs: 168 kN}, expect: fail}
    - {given: {<<: *strut, is_masonry: false, fc28: 25 MPa}, expect: {status: pass, limit: 9.00 MPa}}
