# Sections in simple bending, with tension steel only.

- id: ec2.slab.reduced_moment
  clause: "6.1"
  source: "adets-ec2, ch. 2, A 2.1,1"
  basis: reconstructed
  title: {fr: Moment ultime réduit, en: Reduced ultimate moment}
  for: section
  defines: {name: mu_u, unit: "-"}
  value: Mu / (b * d**2 * fcd)
  examples:
    - {given: {Mu: 31.40 kN.m/m, d: 169 mm, fck: 25 MPa}, expect: 0.06596}

- id: ec2.bending.required_steel.yield_depth
  clause: "6.1"
  source: en
  basis: outside
  title:
    fr: Hauteur comprimée relative à la limite élastique de l'acier
    en: Relative neutral-axis depth at which the steel yields
  for: materials
  defines: {name: x_lim, unit: "-"}
  value: eps_cu / (eps_cu + fyd / Es)
  examples:
    - {given: {fck: 25 MPa, fyk: 500 MPa}, expect: 0.617}

- id: ec2.bending.required_steel.yielding
  clause: "6.1"
  source: en
  basis: outside
  title: {fr: Section sans aciers comprimés, en: Section with no compression steel}
  subject: bending
  for: section
  scope: mu_u / eta <= lam * x_lim * (1 - lam * x_lim / 2)
  otherwise: {fr: Augmenter la hauteur ou la classe du béton., en: Increase the depth or the concrete class.}
  examples:
    - {given: {mu_u: 0.37, fck: 25 MPa, fyk: 500 MPa}, expect: {status: pass, limit: 0.372}}
    - {given: {mu_u: 0.38, fck: 25 MPa, fyk: 500 MPa}, expect: out_of_scope}

- id: ec2.bending.required_steel
  clause: 6.1 et 3.1.7(3)
  source: en
  basis: outside
  title: {fr: Section d'acier nécessaire, en: Steel area required}
  for: section
  within: [ec2.bending.required_steel.yielding]
  let:
    z: {value: d * (1 + sqrt(1 - 2 * mu_u / eta)) / 2, unit: cm}
  defines: {name: A_required, unit: [cm2/m, cm2]}
  value: Mu / (z * fyd)
  examples:
    - {given: {Mu: 28.96 kN.m/m, d: 165 mm, fck: 25 MPa, fyk: 500 MPa}, expect: 4.175 cm2/m}
    - {given: {Mu: 42 kN.m/m, d: 100 mm, fck: 70 MPa, fyk: 500 MPa}, expect: 10.20 cm2/m}

- id: ec2.slab.required_steel_approx
  document: ADETS EC2
  clause: ch. 2, fig. A2.1,1
  source: "adets-ec2, ch. 2, fig. A2.1,1"
  basis: reconstructed
  force: should
  title: {fr: "Section d'acier approchée, par excès", en: "Approximate steel area, on the safe side"}
  for: strip
  applies: mu_u <= 0.17 and fck <= 50[MPa] and fyk == 500[MPa]
  let:
    k: 23 / (1 - 0.6 * mu_u)
  defines: {name: A_approx, unit: cm2/m}
  value: k * Mu / d / 10000[MPa]
  examples:
    - {given: {Mu: 31.40 kN.m/m, d: 169 mm, fck: 25 MPa, fyk: 500 MPa}, expect: {value: 4.45 cm2/m, k: 23.95}}
    - {given: {Mu: 90 kN.m/m, d: 169 mm, fck: 25 MPa, fyk: 500 MPa}, expect: not_applicable}
    - {given: {Mu: 85 kN.m/m, d: 169 mm, fck: 25 MPa, fyk: 500 MPa}, expect: not_applicable}
    - {given: {Mu: 31.40 kN.m/m, d: 169 mm, fck: 55 MPa, fyk: 500 MPa}, expect: not_applicable}

- id: ec2.slab.bending_steel
  clause: 6.1 et 9.3.1.1(1)
  source: "adets-ec2, ch. 2, 2.1,1.2"
  title: {fr: Armatures de flexion, en: Flexural steel}
  subject: bending
  for: strip
  applies: is_bent
  check: A >= A_required
  otherwise: {fr: Augmenter la section d'acier ou épaissir la dalle., en: Add steel or thicken the slab.}
  examples:
    - given: {A: 4.46 cm2/m, Mu: 31.40 kN.m/m, d: 169 mm, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 4.42 cm2/m}
    - {given: {A: 4.40 cm2/m, Mu: 31.40 kN.m/m, d: 169 mm, fck: 25 MPa, fyk: 500 MPa}, expect: fail}

# `y` is the depth of the stress block, which may run from a flange into the web. Steel that could not yield is not counted.
- id: ec2.bending.resistance.moment
  clause: 6.1 et 3.1.7(3)
  source: en
  basis: outside
  title: {fr: Moment résistant, en: Resisting moment}
  for: section
  let:
    area: {value: A * fyd / (eta * fcd), unit: [cm2/m, cm2]}
    y: {value: "min(area / b if area <= b * hf else (area - (b - bw) * hf) / bw, lam * x_lim * d)", unit: cm}
    yf: {value: "min(y, hf)", unit: cm}
  defines: {name: M_Rd, unit: [kN.m/m, kN.m]}
  value: eta * fcd * (bw * y * (d - y / 2) + (b - bw) * yf * (d - yf / 2))
  examples:
    - {given: {A: 4.1746 cm2/m, d: 165 mm, h: 20 cm, fck: 25 MPa, fyk: 500 MPa}, expect: 28.96 kN.m/m}
    - {given: {A: 60 cm2/m, d: 100 mm, h: 13 cm, fck: 25 MPa, fyk: 500 MPa}, expect: 61.95 kN.m/m}
    - at: beam.bottom_face
      given: {A: 23 cm2, d: 50 cm, bw: 20 cm, bottom_face.b: 60 cm, hf: 8 cm, fck: 25 MPa, fyk: 500 MPa}
      expect: 446.0 kN.m

- id: ec2.bending.resistance
  clause: 6.1 et 3.1.7(3)
  source: en
  basis: outside
  title: {fr: Résistance en flexion, en: Bending resistance}
  subject: bending
  for: [beam_face, beam_section]
  applies: is_bent
  check: Mu <= M_Rd
  otherwise:
    fr: Augmenter la section d'acier ou la hauteur. Les aciers comprimés ne sont pas comptés.
    en: Add steel or depth. Compression steel is not counted.
  examples:
    - at: beam.bottom_face
      given:
        {Mu: 105 kN.m, bottom: 3HA16, b: 25 cm, h: 50 cm, cover: 3 cm, links: HA8 e=20cm, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 110.8 kN.m}
    - at: beam.top_face
      given: {Mu: -105 kN.m, top: 2HA16, b: 25 cm, h: 50 cm, cover: 3 cm, links: HA8 e=20cm, fck: 25 MPa, fyk: 500 MPa}
      expect: fail

- id: ec2.beam.min_steel.area
  clause: 9.2.1.1(1)
  source: en
  basis: outside
  title: {fr: Section minimale d'acier tendu, en: Minimum area of tension steel}
  for: section
  defines: {name: A_min, unit: [cm2/m, cm2]}
  value: max(0.26 * fctm / fyk, 0.0013) * bt * d
  examples:
    - {given: {d: 169 mm, fck: 25 MPa, fyk: 500 MPa}, expect: 2.254 cm2/m}
    - {given: {d: 200 mm, fck: 20 MPa, fyk: 500 MPa}, expect: 2.600 cm2/m}
    - at: beam.top_face
      given: {b: 20 cm, h: 50 cm, flange_thickness: 10 cm, beff: 120 cm, d: 45 cm, fck: 20 MPa, fyk: 500 MPa}
      expect: 5.070 cm2
    - at: beam.top_face
      given: {b: 20 cm, h: 40 cm, flange_thickness: 20 cm, beff: 120 cm, d: 35 cm, fck: 20 MPa, fyk: 500 MPa}
      expect: 5.460 cm2

- id: ec2.beam.min_steel
  clause: 9.2.1.1(1) et 9.3.1.1(1)
  source: en
  basis: outside
  title: {fr: Armatures minimales, en: Minimum steel}
  subject: minimum_steel
  for: section
  applies: not is_distribution
  check: A >= A_min or (secondary_member and A >= 1.2 * A_required)
  otherwise: {fr: Augmenter la section d'acier tendu., en: Add tension steel.}
  examples:
    - {given: {A: 2.57 cm2/m, A_min: 2.254 cm2/m}, expect: pass}
    - {given: {A: 1.89 cm2/m, A_min: 2.254 cm2/m}, expect: fail}
    - given: {A: 1.89 cm2/m, A_min: 2.254 cm2/m, secondary_member: true, A_required: 1.5 cm2/m}
      expect: {status: pass, limit: 1.80 cm2/m}

- id: ec2.beam.max_steel
  clause: 9.2.1.1(3)
  source: en
  basis: outside
  title: {fr: Armatures maximales, en: Maximum steel}
  subject: bending
  for: [strip, beam_face]
  applies: has_steel
  check: A <= 0.04 * bw * h
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - {given: {A: 80 cm2/m, h: 20 cm}, expect: pass}
    - {given: {A: 81 cm2/m, h: 20 cm}, expect: fail}

- id: ec2.analysis.redistribution.spans
  clause: 5.5(4)
  source: en
  basis: outside
  title: {fr: Portées admettant une redistribution, en: Spans that allow redistribution}
  subject: analysis
  for: spanning_member
  applies: given(redistribution)
  scope: 0.5 <= span_ratio <= 2 and redistribution <= 1
  examples:
    - {given: {redistribution: 0.9, span_ratio: 2}, expect: pass}
    - {given: {redistribution: 0.9, span_ratio: 2.1}, expect: out_of_scope}
    - {given: {redistribution: 40, span_ratio: 1}, expect: out_of_scope}
    - {given: {redistribution: 0.9, span_ratio: 0.5}, expect: pass}
    - {given: {redistribution: 1.05, span_ratio: 1}, expect: out_of_scope}

- id: ec2.analysis.redistribution
  clause: 5.5(4)
  source: en
  basis: outside
  title: {fr: Redistribution limitée des moments, en: Limited redistribution of moments}
  subject: analysis
  for: [strip, beam_face]
  applies: given(redistribution) and is_bent
  within: [ec2.analysis.redistribution.spans]
  let:
    xu_over_d: A_required * fyd / (lam * b * eta * fcd * d)
    floor_by_steel: 0.7 if given(steel) and steel in ("B500B", "B500C") else 0.8
  check: >-
    redistribution >= max((0.44 if fck <= 50[MPa] else 0.54) + 1.25 * (0.6 + 0.0014 / eps_cu) * xu_over_d,
    floor_by_steel)
  otherwise:
    fr: Redistribuer moins. Sans nuance B500B ou B500C, l'acier compte en classe A.
    en: Redistribute less. Unless it is B500B or B500C, the steel counts as class A.
  examples:
    - given: {redistribution: 0.75, span_ratio: 1, xu_over_d: 0.2, fck: 25 MPa, steel: B500B}
      expect: {status: pass, limit: 0.70}
    - given: {redistribution: 0.75, span_ratio: 1, xu_over_d: 0.2, fck: 25 MPa, steel: B500}
      expect: {status: fail, limit: 0.80}
    - given: {redistribution: 0.90, span_ratio: 1, xu_over_d: 0.4, fck: 25 MPa, steel: B500B}
      expect: {status: fail, limit: 0.94}
    - given: {redistribution: 0.75, span_ratio: 1, xu_over_d: 0.2, fck: 55 MPa, steel: B500B}
      expect: {status: fail, limit: 0.802}
