# A metre of wall at the ULS. The steel is checked under the largest tension (or least compression) `Nt_u`, and the
# concrete under the largest compression `Nc_u`, each with the largest moment.

- id: silos.concrete.temperature_factor.range
  clause: &clause via C 2 315, 8.1.7.4
  source: &source "perchat, 8.1.7.4"
  title: {fr: Température du béton, en: Temperature of the concrete}
  subject: materials
  for: silo_wall
  applies: given(Tb)
  scope: Tb <= 200[degC]
  guards: [psi_b]
  otherwise: {fr: Protéger la paroi de la chaleur., en: Shield the wall from the heat.}
  examples:
    - {given: {concrete_temperature: 200 degC}, expect: pass}
    - {given: {concrete_temperature: 201 degC}, expect: out_of_scope}

- id: silos.concrete.temperature_factor
  clause: *clause
  source: *source
  title: {fr: Coefficient de température du béton, en: Temperature factor of the concrete}
  for: silo_wall
  defines: {name: psi_b, unit: "-"}
  value: 1 - (Tb - 100[degC]) / 500[degC] if given(Tb) and Tb > 100[degC] else 1
  examples:
    - {given: {concrete_temperature: 95 degC}, expect: 1.000}
    - {given: {concrete_temperature: 105 degC}, expect: 0.990}
    - {given: {concrete_temperature: 200 degC}, expect: 0.800}

- id: silos.concrete.design_strength
  clause: *clause
  source: *source
  title: {fr: Résistance de calcul du béton de la paroi, en: Design strength of the concrete of the wall}
  for: silo_wall
  defines: {name: fb, unit: MPa}
  value: 0.85 * fcj * psi_b / gamma_b
  examples:
    - {given: {fc28: 25 MPa}, expect: 14.17 MPa}
    - {given: {fc28: 30 MPa, concrete_temperature: 150 degC}, expect: 15.30 MPa}

- id: silos.wall.section.effective_depth
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Hauteur utile, en: Effective depth}
  for: silo_face
  assumes:
    fr: Les aciers horizontaux sont les plus proches des faces ; des lits superposés comptent à la même hauteur utile.
    en: The horizontal steel lies nearest the faces; stacked layers count at one effective depth.
  defines: {name: d, unit: cm}
  value: h - cover - phi_outer - phi / 2
  examples:
    - {at: horizontal_steel.outer_face, given: &mat {h: 20 cm, cover: 3 cm, outer: HA10 e=15cm}, expect: 16.50 cm}
    - {at: vertical_steel.outer_face, given: *mat, expect: 15.50 cm}

# A curved wall stretches as a whole, so its layers share a tension by their areas. A flat one obeys the lever rule.
- id: silos.wall.section.layer_share
  clause: *clause
  source: *source
  basis: reconstructed
  title: {fr: Part de la traction axiale qui revient à la nappe, en: Share of the axial tension that the layer takes}
  for: silo_face
  defines: {name: face_share, unit: "-"}
  value: A / A_total if is_ring and Nt_u > 0 and A_total > 0 else 1 - (d - h / 2) / zs
  examples:
    - {given: {diameter: 8 m, Nt_u: 100 kN/m, A: 6 cm2/m, A_total: 9 cm2/m}, expect: 0.667}
    - {given: {width: 3 m, h: 20 cm, d: 16 cm, zs: 13 cm}, expect: 0.5385}

- id: silos.wall.section.thermal_state.steel_inertia
  clause: via C 2 315, 6.1.3.2
  source: "perchat, 6.1.3.2"
  title: {fr: Inertie des seules armatures, en: Second moment of the steel alone}
  for: silo_face
  defines: {name: I_steel, unit: cm4/m}
  value: A * (A_total - A) / A_total * zs**2 if A_total > 0 else 0
  examples:
    - {given: {A: 6 cm2/m, A_total: 9 cm2/m, zs: 14 cm}, expect: 392.0 cm4/m}

# A cracked section cannot be less stiff than its steel.
- id: silos.wall.section.thermal_state.cracked_inertia
  clause: via C 2 315, 6.1.3.2
  source: "perchat, 6.1.3.2"
  basis: reconstructed
  title: {fr: Inertie d'une section partiellement tendue, en: Second moment of a section that is partly in tension}
  for: silo_face
  defines: {name: I_bent, unit: cm4/m}
  value: max(I_cracked if given(I_cracked) else h**3 / 12, Es * I_steel / Evj)
  examples:
    - {given: {h: 20 cm, fc28: 25 MPa, I_steel: 400 cm4/m}, expect: 66667 cm4/m}
    - {given: {cracked_inertia: 20000 cm4/m, fc28: 25 MPa, I_steel: 400 cm4/m}, expect: 20000 cm4/m}
    - {given: {cracked_inertia: 20 cm4/m, fc28: 25 MPa, I_steel: 400 cm4/m}, expect: 7394 cm4/m}

# Fully in tension if it is never compressed and the far layer stays stretched, thermal moment included. Otherwise the
# vertical direction is taken as compressed, which is the stiffest state.
- id: silos.wall.section.thermal_state
  clause: via C 2 315, 6.1.3.2
  source: "perchat, 6.1.3.2"
  basis: reconstructed
  title: {fr: État de la section sous le gradient thermique, en: State of the section under the thermal gradient}
  for: silo_face
  defines: {name: stress_state, category: wall_stress_state}
  let:
    M: {value: "M_Q + M_W + 0.00001 / 1[degC] * dT / h * Es * I_steel", unit: kN.m/m}
  value: >-
    "stretched" if Nt_ser > 0 and Nc_ser == 0 and M <= Nt_ser * (1 - face_share) * zs
    else "bent" if is_horizontal else "compressed"
  examples:
    - given: &warm
        {h: 20 cm, dt: 20 degC, I_steel: 400 cm4/m, M_Q: 5 kN.m/m, M_W: 1 kN.m/m, Nt_ser: 100 kN/m, face_share: 0.5,
         zs: 14 cm}
      expect: {value: stretched, M: 6.800 kN.m/m}
    - {given: {<<: *warm, Nt_ser: 95 kN/m}, expect: bent}
    - {at: vertical_steel.outer_face, given: {Nt_ser: 50 kN/m, Nc_ser: 400 kN/m}, expect: compressed}

# The source's formula is lost at a page break; its figure, 23 × 0.108 = 2.48 cm²/m, confirms this one.
- id: silos.circular.hoop_steel
  clause: via ADETS ch. 7, 3.2,3 c
  source: "adets-2005, ch. 7, 3.2,3 c"
  basis: reconstructed
  title: {fr: Section des cerces à l'ELU, en: Hoop steel at the ULS}
  subject: bending
  for: silo_direction
  applies: is_horizontal and is_ring
  check: A_total >= Nt_u / fsu
  otherwise: {fr: Augmenter la section des cerces., en: Add hoop steel.}
  examples:
    - given: &farm {pressure: 35 kN/m2, discharge: from_top, diameter: 4 m, h: 12 cm, fe: 500 MPa, A_total: 2.49 cm2/m}
      expect: {status: pass, limit: 2.487 cm2/m}
    - {given: {<<: *farm, A_total: 2.48 cm2/m}, expect: fail}

- id: silos.wall.section.steel.moment
  document: BAEL 91
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Moment ultime rapporté à la nappe, en: Ultimate moment about the layer}
  for: silo_face
  defines: {name: Mu_A, unit: kN.m/m}
  value: Mu - Nt_u * (1 - face_share) * zs
  examples:
    - given: &flat {width: 3 m, h: 20 cm, d: 17 cm, zs: 14 cm, fc28: 25 MPa, fe: 500 MPa, Mu: 45 kN.m/m, Nt_u: 150 kN/m}
      expect: 34.50 kN.m/m

# Steel in compression is never counted.
- id: silos.wall.section.steel.required
  document: BAEL 91
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Section d'acier de la nappe à l'ELU, en: Steel area of the layer at the ULS}
  for: silo_face
  defines: {name: A_uls, unit: cm2/m}
  let:
    plain_suffices: Nt_u <= 0 and Mu <= -Nt_u * (h + Nt_u / fb) / 2
    mu: Mu_A / (d**2 * fb)
    Fs:
      value: Nt_u * face_share + Mu / zs if Mu_A <= 0 else Nt_u + Mu_A / (d * (1 + sqrt(1 - 2 * mu)) / 2)
      unit: kN/m
  value: 0 if plain_suffices else max(Fs, 0) / fsu
  examples:
    - {given: *flat, expect: {value: 8.333 cm2/m, mu: 0.0843}}
    - {given: {<<: *flat, Mu: 7 kN.m/m}, expect: 2.875 cm2/m}
    - {given: {<<: *flat, Mu: 30 kN.m/m, Nt_u: -100 kN/m}, expect: 2.955 cm2/m}
    - {given: {<<: *flat, Mu: 9 kN.m/m, Nt_u: -100 kN/m}, expect: 0 cm2/m}
    - {given: {<<: *flat, Mu: 9.6 kN.m/m, Nt_u: -100 kN/m}, expect: {value: 0 cm2/m, plain_suffices: true}}

- id: silos.wall.section.steel
  document: BAEL 91
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Aciers en flexion composée, en: Steel in bending with axial force}
  subject: bending
  for: silo_face
  applies: Mu > 0 or (Nt_u > 0 and not (is_horizontal and is_ring))
  check: A >= A_uls
  otherwise: {fr: Renforcer cette nappe ou épaissir la paroi., en: Add steel to this layer or thicken the wall.}
  examples:
    - {given: {<<: *flat, A: 8.34 cm2/m}, expect: pass}
    - {given: {<<: *flat, A: 8.32 cm2/m}, expect: fail}
    - {given: {<<: *flat, Mu: 0 kN.m/m, A: 1.7 cm2/m}, expect: {status: fail, limit: 1.725 cm2/m}}
    - {given: {<<: *flat, Mu: 30 kN.m/m, Nt_u: 0 kN/m, A: 4.2 cm2/m}, expect: {status: fail, limit: 4.220 cm2/m}}

# The moment that the concrete can take while the steel still yields; under more compression, that of plain concrete.
- id: silos.wall.section.concrete
  document: BAEL 91
  clause: A.4.3,3
  source: public
  basis: outside
  title: {fr: Béton comprimé en flexion composée, en: Concrete in bending with axial force}
  subject: bending
  for: silo_face
  applies: Mu > 0
  let:
    Nl: {value: 0.8 * alpha_l * d * fb, unit: kN/m}
  check: Mu <= (Nl * d * (1 - 0.4 * alpha_l) - Nc_u * (d - h / 2) if Nc_u <= Nl else Nc_u * (h - Nc_u / fb) / 2)
  unit: kN.m/m
  otherwise: &thicken
    fr: Épaissir la paroi ou prendre un béton plus résistant.
    en: Thicken the wall or use stronger concrete.
  examples:
    - {given: {<<: *flat, Nc_u: 500 kN/m, Mu: 117 kN.m/m}, expect: {status: pass, limit: 117.2 kN.m/m}}
    - {given: {<<: *flat, Nc_u: 2000 kN/m, Mu: 59 kN.m/m}, expect: {status: fail, limit: 58.82 kN.m/m}}

# With the least additional eccentricity, 2 cm. The source asks for no local second-order effect.
- id: silos.wall.section.compression
  document: BAEL 91
  clause: A.4.3,5
  source: public
  basis: outside
  title: {fr: Compression verticale de la paroi, en: Vertical compression of the wall}
  subject: bending
  for: silo_direction
  applies: Nc_u > 0
  check: Nc_u <= fb * (h - 2 * 2[cm])
  otherwise: *thicken
  examples:
    - {given: {h: 20 cm, fc28: 25 MPa, Nc_u: 2260 kN/m}, expect: {status: pass, limit: 2267 kN/m}}
    - {given: {h: 20 cm, fc28: 25 MPa, Nc_u: 2270 kN/m}, expect: fail}
