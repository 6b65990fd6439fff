# Torsion of a solid rectangular section.

- id: ec2.torsion.resistance.wall
  clause: 6.3.2(1)
  source: en
  basis: outside
  title: {fr: Épaisseur de la paroi fictive, en: Effective wall thickness}
  for: beam
  at: shear
  defines: {name: tef, unit: cm}
  value: max(bw * h / (2 * (bw + h)), 2 * (cover + phi_link + bottom.phi / 2))
  examples:
    - {given: {b: 30 cm, h: 60 cm, cover: 3 cm, bottom: 3HA20}, expect: 10.0 cm}
    - {given: {b: 30 cm, h: 60 cm, cover: 5 cm, bottom: 3HA20}, expect: 12.0 cm}

- id: ec2.torsion.resistance.area
  clause: 6.3.2(1)
  source: en
  basis: outside
  title: {fr: Aire intérieure au feuillet moyen, en: Area inside the wall's centre line}
  for: beam
  at: shear
  defines: {name: Ak, unit: cm2}
  value: max(bw - tef, 0) * max(h - tef, 0)
  examples:
    - {given: {b: 30 cm, h: 60 cm, tef: 10 cm}, expect: 1000 cm2}

- id: ec2.torsion.resistance
  clause: 6.3.2(4)
  source: en
  basis: outside
  title: {fr: Bielles sous torsion et effort tranchant, en: Struts under torsion and shear}
  subject: shear
  for: beam
  at: shear
  applies: T_Ed > 0
  let:
    T_Rdmax: {value: 2 * nu * fcd * Ak * tef / (cot + 1 / cot), unit: kN.m}
  check: T_Ed / T_Rdmax + V_Ed / V_Rdmax <= 1
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - given: {T_Ed: 45 kN.m, V_Ed: 300 kN, V_Rdmax: 600 kN, Ak: 1000 cm2, tef: 10 cm, fck: 25 MPa}
      expect: {status: pass, T_Rdmax: 90.0 kN.m}
    - {given: {T_Ed: 46 kN.m, V_Ed: 300 kN, V_Rdmax: 600 kN, Ak: 1000 cm2, tef: 10 cm, fck: 25 MPa}, expect: fail}

# Each outer leg takes the torsion on top of its share of the shear.
- id: ec2.torsion.resistance.steel
  clause: 6.3.2(3) et (5)
  source: en
  basis: outside
  title: {fr: Armatures de torsion, en: Torsion steel}
  subject: shear
  for: beam
  at: shear
  let:
    cracking_ratio: T_Ed / (2 * Ak * tef * fctd) + V_Ed / V_Rdc
    leg_needed: {value: (T_Ed / (2 * Ak) + V_Ed / (z * links.legs)) * links.spacing / (fyd * cot), unit: cm2}
    bars_needed: {value: T_Ed * 2 * (bw + h - 2 * tef) * cot / (2 * Ak * fyd), unit: cm2}
  applies: T_Ed > 0 and cracking_ratio > 1
  check: links.leg_area >= leg_needed and torsion_steel >= bars_needed and links.legs >= 2
  otherwise:
    fr: Renforcer les cadres fermés et les barres longitudinales.
    en: Strengthen the closed links and the longitudinal bars.
  examples:
    - given:
        {T_Ed: 20 kN.m, V_Ed: 90 kN, V_Rdc: 60 kN, b: 30 cm, h: 60 cm, d: 50 cm, tef: 10 cm, fck: 25 MPa, fyk: 500 MPa,
         links: HA10 e=15cm 2 legs, torsion_steel: 4 cm2}
      expect: {status: pass, leg_needed: 0.690 cm2, bars_needed: 3.22 cm2, cracking_ratio: 2.335}
    - given:
        {T_Ed: 20 kN.m, V_Ed: 90 kN, V_Rdc: 60 kN, b: 30 cm, h: 60 cm, d: 50 cm, tef: 10 cm, fck: 25 MPa, fyk: 500 MPa,
         links: HA8 e=15cm 2 legs, torsion_steel: 4 cm2}
      expect: fail
    - given:
        {T_Ed: 13 kN.m, V_Ed: 30 kN, V_Rdc: 60 kN, b: 30 cm, h: 60 cm, d: 50 cm, tef: 10 cm, fck: 25 MPa, fyk: 500 MPa,
         links: HA8 e=15cm 4 legs, torsion_steel: 4 cm2}
      expect: {status: pass, cracking_ratio: 1.043}
