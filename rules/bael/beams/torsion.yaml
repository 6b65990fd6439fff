# Torsion of a solid rectangle, or of the web of a T. The largest torque is taken with the largest shear for the links.

- id: bael.torsion.equivalent_tube.wall
  clause: A.5.4,2
  source: public
  basis: outside
  title: {fr: Épaisseur de la paroi équivalente, en: Thickness of the equivalent wall}
  for: beam
  defines: {name: e_T, unit: cm}
  value: min(b0, h) / 6
  examples:
    - {given: {b: 30 cm, h: 60 cm}, expect: 5.00 cm}

- id: bael.torsion.equivalent_tube
  clause: A.5.4,2
  source: public
  basis: outside
  title: {fr: Aire du contour moyen, en: Area within the mean contour}
  for: beam
  defines: {name: Omega, unit: cm2}
  value: (b0 - e_T) * (h - e_T)
  examples:
    - {given: {b: 30 cm, h: 60 cm}, expect: 1375 cm2}

- id: bael.torsion.equivalent_tube.perimeter
  clause: A.5.4,2
  source: public
  basis: outside
  title: {fr: Périmètre du contour moyen, en: Perimeter of the mean contour}
  for: beam
  defines: {name: u_T, unit: cm}
  value: 2 * (b0 + h - 2 * e_T)
  examples:
    - {given: {b: 30 cm, h: 60 cm}, expect: 160.0 cm}

- id: bael.torsion.equivalent_tube.stress
  clause: A.5.4,2
  source: public
  basis: outside
  title: {fr: Contrainte tangente de torsion, en: Shear stress from torsion}
  for: bael_beam_case
  defines: {name: tau_T, unit: MPa}
  value: abs(Tu) / (2 * Omega * e_T)
  examples:
    - {given: {b: 30 cm, h: 60 cm, Tu: -27.5 kN.m}, expect: 2.000 MPa}

- id: bael.torsion.concrete_stress
  clause: A.5.4,3
  source: public
  basis: outside
  title: {fr: Cisaillement du béton sous torsion et effort tranchant, en: Concrete stress under torsion and shear}
  subject: shear
  for: beam
  applies: Tu_max > 0
  check: worst(sqrt(case.tau_T**2 + case.tau_u**2) for case in cases) <= tau_lim
  unit: MPa
  otherwise: {fr: Agrandir la section., en: Enlarge the section.}
  examples:
    - given: {b: 30 cm, h: 60 cm, d_web: 50 cm, Tu: 27.5 kN.m, Vu: 225 kN, tau_lim: 2.5 MPa}
      expect: {status: pass, value: 2.500 MPa}
    - {given: {b: 30 cm, h: 60 cm, d_web: 50 cm, Tu: 27.5 kN.m, Vu: 226 kN, tau_lim: 2.5 MPa}, expect: fail}
    - given:
        {b: 30 cm, h: 60 cm, d_web: 50 cm, tau_lim: 2.5 MPa, cases: [{Tu: 0 kN.m, Vu: 250 kN},
         {Tu: 27.5 kN.m, Vu: 226 kN}]}
      expect: {status: fail, value: 2.504 MPa}

- id: bael.torsion.longitudinal_steel
  clause: A.5.4,4
  source: public
  basis: outside
  title: {fr: Armatures longitudinales de torsion, en: Longitudinal steel for torsion}
  subject: shear
  for: beam
  applies: Tu_max > 0
  assumes:
    fr: Les barres de torsion s'ajoutent à celles de flexion, réparties sur le pourtour et présentes dans chaque angle.
    en: The torsion bars are in addition to the bending ones, spread round the section, with one in each corner.
  check: torsion_steel >= Tu_max * u_T / (2 * Omega * fsu)
  otherwise: &more_bars {fr: Ajouter des barres longitudinales., en: Add longitudinal bars.}
  examples:
    - given: {b: 30 cm, h: 60 cm, Tu: 27.5 kN.m, fe: 500 MPa, torsion_steel: 3.7 cm2}
      expect: {status: pass, limit: 3.680 cm2}
    - {given: {b: 30 cm, h: 60 cm, Tu: 27.5 kN.m, fe: 500 MPa, torsion_steel: 3.6 cm2}, expect: fail}

# One outer leg carries the torsion of its wall and its share of the shear. Inner legs do not resist torsion.
- id: bael.torsion.link_steel
  clause: A.5.4,4
  source: public
  basis: outside
  title: {fr: Cadres sous torsion et effort tranchant, en: Links under torsion and shear}
  subject: shear
  for: link_zone
  applies: Tu_max > 0
  assumes: {fr: Les cadres extérieurs sont fermés., en: The outer links are closed.}
  check: >-
    has_links and set.legs >= 2 and set.angle == 90[deg]
    and set.leg_area / set.spacing >= Tu_max * gamma_s / (2 * Omega * fet) + At_required / set.legs
  unit: cm2/m
  otherwise: &more_links
    fr: Prévoir des cadres droits et fermés, plus gros ou plus serrés.
    en: Use closed links square to the axis, thicker or closer.
  examples:
    - given: {b: 30 cm, h: 60 cm, Tu: 27.5 kN.m, fe: 500 MPa, links: HA8 e=10cm 2 brins, At_required: 5.4 cm2/m}
      expect: pass
    - given: {b: 30 cm, h: 60 cm, Tu: 27.5 kN.m, fe: 500 MPa, links: HA8 e=10cm 2 brins, At_required: 5.6 cm2/m}
      expect: {status: fail, limit: 5.100 cm2/m}
    - given: {b: 30 cm, h: 60 cm, Tu: 27.5 kN.m, fe: 500 MPa, links: HA8 e=10cm 4 brins, At_required: 10.8 cm2/m}
      expect: pass

- id: bael.torsion.minimum_steel
  clause: A.5.4,4
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Armatures longitudinales minimales de torsion, en: Minimum longitudinal steel for torsion}
  subject: minimum_steel
  for: beam
  applies: Tu_max > 0
  check: torsion_steel >= 0.4[MPa] * e_T * u_T / fe
  otherwise: *more_bars
  examples:
    - {given: {b: 30 cm, h: 60 cm, Tu: 1 kN.m, fe: 500 MPa, torsion_steel: 0.64 cm2}, expect: pass}
    - {given: {b: 30 cm, h: 60 cm, Tu: 1 kN.m, fe: 500 MPa, torsion_steel: 0.63 cm2}, expect: fail}

- id: bael.torsion.minimum_steel.links
  clause: A.5.4,4
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Cadres minimaux de torsion, en: Minimum links for torsion}
  subject: minimum_steel
  for: link_zone
  applies: Tu_max > 0 and has_links
  check: set.leg_area / set.spacing >= 0.4[MPa] * e_T / fet
  unit: cm2/m
  otherwise: *more_links
  examples:
    - given: {b: 60 cm, h: 60 cm, Tu: 1 kN.m, fe: 500 MPa, links: HA6 e=35cm}
      expect: {status: pass, limit: 0.800 cm2/m}
    - {given: {b: 60 cm, h: 60 cm, Tu: 1 kN.m, fe: 500 MPa, links: HA6 e=36cm}, expect: fail}
