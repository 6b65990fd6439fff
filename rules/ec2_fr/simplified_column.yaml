# The simplified method of French practice for a braced column in centred compression. It is outside the standard.
# Where it holds, it waives the general method; where it does not, that method is due.

- id: ec2.column.axial_resistance_simplified.range
  document: Recommandations professionnelles (FFB)
  clause: poteaux, méthode simplifiée
  source: public
  basis: recalled
  force: should
  unconfirmed: true
  title: {fr: Domaine de la méthode simplifiée, en: Range of the simplified method}
  subject: analysis
  for: column_plane
  applies: is_centred and braced
  defines: {name: simplified_in_range, boolean: true}
  scope: slenderness <= 120 and 20[MPa] <= fck <= 50[MPa] and depth >= 15[cm] and d1 <= min(0.3 * depth, 100[mm])
  examples:
    - {given: {braced: true, slenderness: 120, fck: 50 MPa, h: 15 cm, d1: 4.5 cm}, expect: pass}
    - {given: {braced: true, slenderness: 121, fck: 25 MPa, h: 30 cm, d1: 4 cm}, expect: out_of_scope}
    - {given: {braced: true, slenderness: 40, fck: 55 MPa, h: 30 cm, d1: 4 cm}, expect: out_of_scope}
    - {given: {braced: true, slenderness: 40, fck: 25 MPa, h: 14 cm, d1: 4 cm}, expect: out_of_scope}
    - {given: {braced: true, slenderness: 40, fck: 20 MPa, h: 40 cm, d1: 10 cm}, expect: pass}
    - {given: {braced: true, slenderness: 40, fck: 25 MPa, h: 40 cm, d1: 10.5 cm}, expect: out_of_scope}
    - {given: {braced: true, slenderness: 40, fck: 25 MPa, h: 15 cm, d1: 4.7 cm}, expect: out_of_scope}

- id: ec2.column.axial_resistance_simplified
  document: Recommandations professionnelles (FFB)
  clause: poteaux, méthode simplifiée
  source: public
  basis: outside
  force: should
  unconfirmed: true
  title: {fr: "Compression centrée, méthode simplifiée", en: "Centred compression, simplified method"}
  subject: bending
  for: column_plane
  applies: is_centred and braced and simplified_in_range
  assumes:
    fr: Les armatures sont symétriques, et le poteau n'est pas chargé avant 28 jours.
    en: The steel is symmetric, and the column is not loaded before 28 days.
  defines: {name: simplified_holds, boolean: true}
  let:
    rho_delta: As / Ac * d1 / depth
    alpha_rectangle: 0.86 / (1 + (slenderness / 62) ** 2) if slenderness <= 60 else (32 / slenderness) ** 1.3
    alpha_circle: 0.84 / (1 + (slenderness / 52) ** 2) if slenderness <= 60 else (27 / slenderness) ** 1.24
    kh_rectangle: (0.75 + depth / 2[m]) * (1 - 6 * rho_delta) if depth < 0.5[m] else 1
    kh_circle: (0.7 + depth / 2[m]) * (1 - 8 * rho_delta) if depth < 0.6[m] else 1
    ks: >-
      1.6 - (0.65 if is_round else 0.6) * fyk / 500[MPa] if fyk > 500[MPa] and slenderness > (30 if is_round else 40)
      else 1
  check: Nu <= ks * (kh_circle * alpha_circle if is_round else kh_rectangle * alpha_rectangle) * (Ac * fcd + As * fyd)
  otherwise:
    fr: La méthode générale s'applique (ec2.section.axial_bending_resistance).
    en: The general method applies (ec2.section.axial_bending_resistance).
  examples:
    - given:
        {braced: true, slenderness: 31, b: 30 cm, h: 30 cm, As: 9 cm2, d1: 5 cm, fck: 30 MPa, fyk: 500 MPa,
         Nu: 1300 kN}
      expect: {status: pass, limit: 1343 kN}
    - given:
        {braced: true, slenderness: 64, b: 50 cm, h: 50 cm, As: 23 cm2, d1: 5 cm, fck: 30 MPa, fyk: 600 MPa,
         Nu: 2300 kN}
      expect: {status: fail, limit: 2216 kN}
    - given:
        {braced: true, slenderness: 26, diameter: 40 cm, As: 12.566 cm2, d1: 5 cm, fck: 30 MPa, fyk: 500 MPa,
         Nu: 1800 kN}
      expect: {status: pass, limit: 1832 kN}
    - given:
        {braced: true, slenderness: 81, diameter: 60 cm, As: 23 cm2, d1: 5 cm, fck: 30 MPa, fyk: 500 MPa, Nu: 1800 kN}
      expect: {status: fail, limit: 1704 kN}
    - given:
        {braced: true, slenderness: 32, diameter: 40 cm, As: 12 cm2, d1: 5 cm, fck: 30 MPa, fyk: 550 MPa, Nu: 1500 kN}
      expect: {status: fail, limit: 1484 kN}
    - given:
        {braced: true, slenderness: 62, diameter: 40 cm, As: 12 cm2, d1: 5 cm, fck: 30 MPa, fyk: 500 MPa, Nu: 1000 kN}
      expect: {status: fail, limit: 965.1 kN}
    - given:
        {braced: true, slenderness: 42, b: 30 cm, h: 30 cm, As: 9 cm2, d1: 5 cm, fck: 30 MPa, fyk: 550 MPa, Nu: 1100 kN}
      expect: {status: pass, limit: 1101 kN}

- id: ec2.column.axial_resistance_simplified.waiver
  replaces: true
  source: annex
  value: >-
    is_centred and braced and plane_h.simplified_in_range and plane_b.simplified_in_range and plane_h.simplified_holds
    and plane_b.simplified_holds
  examples:
    - {given: {braced: false}, expect: false}
