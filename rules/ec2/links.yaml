# The least links of beams and slabs, and their spacing.

- id: ec2.beam.min_links.ratio
  clause: 9.2.2(5)
  source: en
  basis: outside
  title: {fr: Taux minimal d'armatures d'effort tranchant, en: Minimum ratio of shear reinforcement}
  for: materials
  defines: {name: rho_w_min, unit: "-"}
  value: 0.08 * sqrt(fck * 1[MPa]) / fyk
  examples:
    - {given: {fck: 25 MPa, fyk: 500 MPa}, expect: 0.000800}

- id: ec2.beam.min_links.provided
  clause: 9.2.2(5)
  source: en
  basis: outside
  title: {fr: Taux d'armatures d'effort tranchant, en: Ratio of shear reinforcement}
  for: shear_section
  defines: {name: rho_w, unit: "-"}
  value: Asw / (links.spacing * bw * sin(link_angle))
  examples:
    - {at: beam, given: {links: HA8 e=20cm 2 legs, b: 25 cm}, expect: 0.002011}

- id: ec2.beam.min_links
  clause: 9.2.2(5)
  source: en
  basis: outside
  title: {fr: Armatures d'effort tranchant minimales, en: Minimum links}
  subject: minimum_steel
  for: beam
  at: shear
  applies: not (lintel and clear_span <= 2[m])
  check: rho_w >= rho_w_min
  otherwise: {fr: Resserrer les cadres ou augmenter leur section., en: Set the links closer or make them heavier.}
  examples:
    - {given: {links: HA6 e=25cm 2 legs, b: 25 cm, fck: 25 MPa, fyk: 500 MPa}, expect: pass}
    - {given: {links: HA6 e=30cm 2 legs, b: 25 cm, fck: 25 MPa, fyk: 500 MPa}, expect: fail}
    - {given: {lintel: true, span: 2 m}, expect: not_applicable}
    - {given: {lintel: true, span: 2.1 m, links: HA6 e=30cm 2 legs, b: 25 cm, fck: 25 MPa, fyk: 500 MPa}, expect: fail}

- id: ec2.slab.min_links
  clause: 9.3.2(2) et 9.2.2(5)
  source: en
  basis: outside
  title: {fr: Armatures d'effort tranchant minimales d'une dalle, en: Minimum links of a slab}
  subject: minimum_steel
  for: slab_shear
  applies: >-
    (has_links and not concrete_suffices) or (given(transverse_redistribution) and not transverse_redistribution)
  check: rho_w >= rho_w_min
  otherwise: {fr: Resserrer les armatures d'effort tranchant., en: Set the links closer.}
  examples:
    - given:
        {transverse_redistribution: false, links: {phi: 8 mm, spacing: 20 cm, leg_spacing: 30 cm}, fck: 25 MPa,
         fyk: 500 MPa}
      expect: {status: pass, value: 0.000838}
    - given:
        {transverse_redistribution: false, links: {phi: 6 mm, spacing: 20 cm, leg_spacing: 30 cm}, fck: 25 MPa,
         fyk: 500 MPa}
      expect: fail

- id: ec2.slab.min_links.ribs
  clause: 6.2.1(4) et 9.2.2(5)
  source: en
  basis: outside
  title: {fr: Armatures d'effort tranchant minimales d'une nervure, en: Minimum links of a rib}
  subject: minimum_steel
  for: ribbed_slab
  at: shear
  applies: (has_links and not concrete_suffices) or not transverse_redistribution
  check: rho_w >= rho_w_min
  otherwise: {fr: Prévoir des armatures d'effort tranchant dans les nervures., en: Provide links in the ribs.}
  examples:
    - {given: {transverse_redistribution: false, rho_w: 0.0008, fck: 25 MPa, fyk: 500 MPa}, expect: pass}
    - {given: {transverse_redistribution: false, rho_w: 0.0007, fck: 25 MPa, fyk: 500 MPa}, expect: fail}

- id: ec2.beam.link_angle
  clause: 9.2.2(1)
  source: en
  basis: outside
  title: {fr: Inclinaison des armatures d'effort tranchant, en: Angle of the links}
  subject: detailing
  for: sheared
  applies: has_links
  check: 45[deg] <= links.angle <= 90[deg]
  otherwise: {fr: Incliner les armatures de 45° à 90°., en: Set the links at 45° to 90°.}
  examples:
    - {given: {links: {angle: 45 deg}}, expect: pass}
    - {given: {links: {angle: 44 deg}}, expect: fail}
    - {given: {links: {angle: 91 deg}}, expect: fail}

# One kind of shear steel is described: its share is all or nothing.
- id: ec2.beam.links_share
  clause: 9.2.2(4)
  source: en
  basis: outside
  title: {fr: Part des cadres dans les armatures d'effort tranchant, en: Share of links in the shear steel}
  subject: detailing
  for: beam_shear
  applies: has_links
  let:
    share: 0 if links.bent_up else 1
  check: share >= 0.5
  otherwise:
    fr: Reprendre au moins la moitié de l'effort par des cadres.
    en: Carry at least half of the shear with links.
  examples:
    - {given: {links: HA8 e=20cm 2 legs}, expect: pass}
    - {given: {links: {bent_up: true}}, expect: fail}
    - {given: {links: HA6 e=15cm 4 legs}, expect: {status: pass, value: 1, limit: 0.5}}

- id: ec2.beam.link_spacing_longitudinal
  clause: 9.2.2(6) et (7)
  source: en
  basis: outside
  title: {fr: Espacement longitudinal des cadres, en: Longitudinal spacing of the links}
  subject: spacing
  for: beam_shear
  applies: has_links
  check: links.spacing <= (0.6 if links.bent_up else 0.75) * d * (1 + cos(link_angle) / sin(link_angle))
  otherwise: {fr: Resserrer les cadres., en: Set the links closer.}
  examples:
    - {given: {links: HA8 e=30cm 2 legs, d: 40 cm}, expect: {status: pass, limit: 30.0 cm}}
    - {given: {links: {spacing: 50 cm, angle: 45 deg, bent_up: true}, d: 40 cm}, expect: {status: fail, limit: 48.0 cm}}

- id: ec2.beam.link_spacing_transverse
  clause: 9.2.2(8)
  source: en
  basis: outside
  title: {fr: Espacement transversal des brins, en: Transverse spacing of the legs}
  subject: spacing
  for: beam_shear
  applies: has_links
  let:
    even: (bw - 2 * cover - links.phi) / max(links.legs - 1, 1)
  check: (links.leg_spacing if links.has_leg_spacing else even) <= min(0.75 * d, 600[mm])
  unit: cm
  otherwise: {fr: Ajouter des brins., en: Add legs.}
  examples:
    - given: {links: HA8 e=20cm 2 legs, b: 30 cm, cover: 3 cm, d: 40 cm}
      expect: {status: pass, value: 23.2 cm, limit: 30.0 cm}
    - {given: {links: {leg_spacing: 65 cm}, d: 100 cm}, expect: {status: fail, limit: 60.0 cm}}
    - {given: {links: HA8 e=20cm 4 legs, b: 70 cm, cover: 3 cm, d: 40 cm}, expect: {status: pass, value: 21.07 cm}}

- id: ec2.beam.compression_bar_restraint
  clause: 9.2.1.2(3)
  source: en
  basis: outside
  title: {fr: Maintien des barres comprimées, en: Restraint of the compression bars}
  subject: spacing
  for: beam
  applies: compression_steel
  check: links.spacing <= 15 * min(top.phi_min, bottom.phi_min)
  otherwise: {fr: Resserrer les cadres., en: Set the links closer.}
  examples:
    - given: {compression_steel: true, links: HA8 e=18cm, top: 3HA12, bottom: 3HA20}
      expect: {status: pass, limit: 18 cm}
    - {given: {compression_steel: true, links: HA8 e=20cm, top: 3HA12, bottom: 3HA20}, expect: fail}

- id: ec2.beam.torsion_detailing
  clause: "9.2.3"
  source: en
  basis: outside
  title: {fr: Dispositions des armatures de torsion, en: Detailing of the torsion steel}
  subject: spacing
  for: beam
  at: shear
  applies: T_Ed > 0
  check: >-
    links.spacing <= min(2 * (bw + h) / 8, 0.75 * d, bw, h) and torsion_bar_spacing <= 350[mm] and link_angle ==
    90[deg]
  otherwise:
    fr: Resserrer les cadres fermés ou les barres longitudinales.
    en: Set the closed links or the longitudinal bars closer.
  examples:
    - given: {T_Ed: 10 kN.m, links: HA8 e=20cm, b: 30 cm, h: 60 cm, d: 55 cm, torsion_bar_spacing: 25 cm}
      expect: {status: pass, limit: 22.5 cm}
    - given: {T_Ed: 10 kN.m, links: HA8 e=20cm, b: 30 cm, h: 60 cm, d: 55 cm, torsion_bar_spacing: 36 cm}
      expect: fail
    - given: {T_Ed: 10 kN.m, links: HA8 e=20cm, b: 60 cm, h: 30 cm, d: 25 cm, torsion_bar_spacing: 25 cm}
      expect: {status: fail, limit: 18.75 cm}
    - {given: {cases: [{Tu: 0 kN.m}, {Tu: -10 kN.m}], links: HA8 e=25cm, b: 30 cm, h: 60 cm, d: 55 cm}, expect: fail}

- id: ec2.slab.links_min_depth
  clause: 9.3.2(1)
  source: en
  basis: outside
  title: {fr: Épaisseur d'une dalle armée à l'effort tranchant, en: Thickness of a slab with shear reinforcement}
  subject: thickness
  for: [panel, flat_slab]
  applies: has_links or given(punching_links)
  check: h >= 200[mm]
  otherwise: {fr: Épaissir la dalle., en: Thicken the slab.}
  misprint:
    fr: >-
      Le guide fait de h < 200 mm une raison de se passer d'armatures d'âme. Selon 9.3.2(1), c'est l'inverse : une telle
      dalle ne peut pas compter sur elles.
    en: >-
      The handbook gives h < 200 mm as a reason to need no links. By 9.3.2(1) it is the reverse: such a slab may not
      rely on them.
  examples:
    - {given: {links: HA8 e=10cm, h: 20 cm}, expect: pass}
    - {given: {links: HA8 e=10cm, h: 19 cm}, expect: fail}

- id: ec2.slab.bent_up_bars_alone
  clause: 9.3.2(3)
  source: "adets-ec2, ch. 2, 2.1,1.4"
  title: {fr: Barres relevées seules, en: Bent-up bars alone}
  subject: shear
  for: slab_shear
  applies: has_links and links.bent_up
  check: V_Ed <= V_Rdmax / 3
  otherwise:
    fr: Reprendre au moins la moitié de l'effort par des cadres.
    en: Carry at least half of the shear with links.
  examples:
    - {given: {links: {bent_up: true}, V_Ed: 200 kN/m, V_Rdmax: 600 kN/m}, expect: pass}
    - {given: {links: {bent_up: true}, V_Ed: 201 kN/m, V_Rdmax: 600 kN/m}, expect: fail}

- id: ec2.slab.link_spacing_longitudinal
  clause: 9.3.2(4)
  source: "adets-ec2, ch. 2, 2.1,1.4"
  title: {fr: Espacement longitudinal des armatures d'une dalle, en: Longitudinal spacing of a slab's links}
  subject: spacing
  for: slab_shear
  applies: has_links
  check: links.spacing <= (d if links.bent_up else 0.75 * d * (1 + cos(link_angle) / sin(link_angle)))
  otherwise: {fr: Resserrer les armatures d'effort tranchant., en: Set the links closer.}
  examples:
    - {given: {links: HA8 e=15cm, d: 20 cm}, expect: {status: pass, limit: 15.0 cm}}
    - {given: {links: {spacing: 21 cm, bent_up: true, angle: 45 deg}, d: 20 cm}, expect: {status: fail, limit: 20.0 cm}}

- id: ec2.slab.link_spacing_transverse
  clause: 9.3.2(5)
  source: "adets-ec2, ch. 2, 2.1,1.4"
  title: {fr: Espacement transversal des armatures d'une dalle, en: Transverse spacing of a slab's links}
  subject: spacing
  for: slab_shear
  applies: has_links
  check: links.leg_spacing <= 1.5 * d
  otherwise: {fr: Resserrer les brins., en: Set the legs closer.}
  examples:
    - {given: {links: {leg_spacing: 30 cm}, d: 20 cm}, expect: pass}
    - {given: {links: {leg_spacing: 31 cm}, d: 20 cm}, expect: fail}
