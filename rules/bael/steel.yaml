# Reinforcing steel: its strength and its bond.

- id: bael.steel.design_strength.range
  clause: A.2.2,1
  source: "adets-2005, ch. 1, 2.2,1"
  title: {fr: Nuances d'acier couvertes, en: Steel grades covered}
  subject: materials
  for: materials
  scope: fe <= 500[MPa]
  guards: [fe]
  otherwise:
    fr: Les treillis de surface, vendus à 600 MPa, se calculent eux aussi avec fe = 500 MPa.
    en: Surface meshes, sold at 600 MPa, are designed with fe = 500 MPa too.
  examples:
    - {given: {steel: B500}, expect: pass}
    - {given: {fe: 600 MPa}, expect: out_of_scope}
    - {given: {fe: 510 MPa}, expect: out_of_scope}

- id: bael.steel.design_strength.partial_factor
  clause: A.4.3,2
  source: "adets-2005, ch. 1, 2.2,1"
  title: {fr: Coefficient de sécurité de l'acier, en: Partial factor for steel}
  for: materials
  defines: {name: gamma_s, unit: "-"}
  value: 1.15 if situation == "fundamental" else 1
  examples:
    - {expect: 1.15}
    - {given: {situation: accidental}, expect: 1.00}

- id: bael.steel.design_strength
  clause: A.4.3,2
  source: "adets-2005, ch. 1, 2.2,1"
  title: {fr: Résistance de calcul de l'acier, en: Design strength of steel}
  for: materials
  defines: {name: fsu, unit: MPa}
  value: fe / gamma_s
  examples:
    - {given: {steel: B500}, expect: 434.8 MPa}
    - {given: {fe: 400 MPa, situation: accidental}, expect: 400 MPa}

- id: bael.steel.design_strength.modulus
  clause: A.2.2,1
  source: "adets-2005, ch. 1, 2.2,1"
  title: {fr: Module d'élasticité de l'acier, en: Elastic modulus of steel}
  for: materials
  defines: {name: Es, unit: MPa}
  value: 200000[MPa]
  examples:
    - {expect: 200 GPa}

- id: bael.steel.design_strength.stress
  clause: A.2.2,2
  source: "adets-2005, ch. 1, 2.2,1"
  title: {fr: Contrainte de calcul de l'acier, en: Design stress of steel}
  for: steel_fibre
  defines: {name: sigma_s, unit: MPa}
  value: min(Es * strain, fsu)
  examples:
    - {given: {fe: 500 MPa, strain: 0.001}, expect: 200 MPa}
    - {given: {fe: 500 MPa, strain: 0.01}, expect: 434.8 MPa}

# The source gives high-bond wire only. The values for plain bars are second-hand.
- id: bael.steel.bond_coefficients
  clause: A.4.5,33 et A.6.1,21
  source: "adets-2005, ch. 1, fiche générale"
  title: {fr: Coefficients de fissuration η et de scellement ψs, en: Cracking coefficient η and anchorage coefficient ψs}
  table: {name: bond_coefficients, file: bond_coefficients.csv, axes: {surface: key, phi: down}}
  examples:
    - {given: {surface: high_bond, phi: 5.5 mm}, expect: {eta: 1.3, psi_s: 1.5}}
    - {given: {surface: high_bond, phi: 6 mm}, expect: {eta: 1.6, psi_s: 1.5}}
    - {given: {surface: plain, phi: 10 mm}, expect: {eta: 1.0, psi_s: 1.0}}

# Plain bars are FeE215 and FeE235. Any strength under that of FeE400 is taken as plain, which is the safe side.
- id: bael.steel.bond_coefficients.high_bond
  clause: A.2.2,1
  source: "adets-2005, ch. 1, fiche générale"
  title: {fr: Acier à haute adhérence, en: High-bond steel}
  for: materials
  defines: {name: high_bond, boolean: true}
  value: fe >= 400[MPa]
  examples:
    - {given: {steel: FeE400}, expect: true}
    - {given: {fe: 390 MPa}, expect: false}

- id: bael.steel.bond_coefficients.cracking
  clause: A.4.5,33
  source: "adets-2005, ch. 1, fiche générale"
  title: {fr: Coefficient de fissuration, en: Cracking coefficient}
  for: section
  defines: {name: eta, unit: "-"}
  value: bond_coefficients("high_bond" if high_bond else "plain", phi_min).eta
  examples:
    - {given: {steel: B500, bottom: ST 10 + ST 25}, expect: 1.3}
    - {given: {steel: B500, bottom: ST 20}, expect: 1.6}
    - {given: {steel: FeE235, phi_min: 10 mm}, expect: 1.0}

# ψs does not depend on the diameter: the first row of the surface gives it.
- id: bael.steel.bond_coefficients.anchorage
  clause: A.6.1,21
  source: "adets-2005, ch. 1, fiche générale"
  title: {fr: Coefficient de scellement, en: Anchorage coefficient}
  for: materials
  defines: {name: psi_s, unit: "-"}
  value: bond_coefficients("high_bond" if high_bond else "plain", 0[mm]).psi_s
  examples:
    - {given: {steel: B500}, expect: 1.5}
    - {given: {steel: FeE235}, expect: 1.0}
