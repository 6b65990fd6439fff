# The steel of a strip footing against annex 4, and where that annex holds.

- id: sinkhole.footing.practical_limit
  clause: annexe 4
  source: "cstb, annexe 4"
  unconfirmed: true
  title: {fr: Aciers qui tiennent en un lit de 8HA14, en: Steel that fits in one layer of 8HA14}
  subject: sinkhole_resistance
  for: sinkhole_strip
  scope: max(A_top_min, A_bottom_min) <= 12.32[cm2]
  otherwise:
    fr: "Revoir la conception : soubassement en béton armé, murs plus longs ou plus nombreux, radier."
    en: "Revise the design: a concrete basement wall, longer or more walls, a raft."
  examples:
    - {given: {A_top_min: 12.32 cm2, A_bottom_min: 12 cm2}, expect: pass}
    - {given: {A_top_min: 12 cm2, A_bottom_min: 12.39 cm2}, expect: out_of_scope}

# The guide does not state the section behind its tables. Their cantilever cells are those of a rectangular section
# with d = 0.81 m (inverted T) or 0.27 m (footing alone), that is 0.9 h. A shallower beam needs more steel.
- id: sinkhole.footing.min_steel.section
  clause: annexe 4
  source: "cstb, annexe 4"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Hauteur que supposent les tableaux de l'annexe 4, en: Depth that the tables of annex 4 assume}
  subject: sinkhole_field
  for: sinkhole_strip
  scope: h_beam >= (90[cm] if is_inverted_t else 30[cm])
  otherwise: {fr: Augmenter la hauteur de la semelle ou du soubassement., en: Deepen the footing or the basement wall.}
  examples:
    - {given: {basement_wall: concrete, h: 30 cm, basement_height: 60 cm}, expect: pass}
    - {given: {basement_wall: concrete, h: 30 cm, basement_height: 59 cm}, expect: out_of_scope}
    - {given: {basement_wall: masonry, h: 30 cm}, expect: pass}
    - {given: {basement_wall: masonry, h: 29 cm}, expect: out_of_scope}

# The same cells are those of a footing 50 cm wide, and of a web 20 cm thick. A narrower beam has a shorter lever arm
# and less concrete in shear, unless its depth makes up the area.
- id: sinkhole.footing.min_steel.width
  clause: annexe 4
  source: "cstb, annexes 1.3 et 4"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Largeur que supposent les tableaux de l'annexe 4, en: Width that the tables of annex 4 assume}
  subject: sinkhole_field
  for: sinkhole_strip
  scope: >-
    B >= 50[cm] * 90[cm] / h_beam and b >= 20[cm] * 90[cm] / h_beam if is_inverted_t else B >= 50[cm] * 30[cm] / h_beam
  unit: cm
  otherwise: {fr: Élargir la semelle ou épaissir le soubassement., en: Widen the footing or thicken the basement wall.}
  examples:
    - {given: &tee {basement_wall: concrete, h_beam: 90 cm, width: 50 cm, wall_thickness: 20 cm}, expect: pass}
    - {given: {<<: *tee, width: 49 cm}, expect: out_of_scope}
    - {given: {<<: *tee, wall_thickness: 19 cm}, expect: out_of_scope}
    - {given: {basement_wall: masonry, h_beam: 40 cm, width: 40 cm}, expect: {status: pass, limit: 37.5 cm}}
    - {given: {basement_wall: masonry, h_beam: 30 cm, width: 40 cm}, expect: out_of_scope}

# The tables share the building's weight evenly among its walls. This is the line load that their cells follow, with the
# wall ratio of the row that is read. A footing that carries more in the accidental combination is outside them.
- id: sinkhole.footing.min_steel.load
  clause: annexes 1 et 4
  source: "cstb, annexes 1 et 4"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Charge que supposent les tableaux de l'annexe 4, en: Load that the tables of annex 4 assume}
  subject: sinkhole_field
  for: sinkhole_strip
  let:
    g_roof: 2.3[kN/m2] if storeys in ("light_1", "light_2", "light_3") else 6[kN/m2]
    rho_row: {value: "min(floor(100 * rho_20), 12) / 100", unit: "%"}
    p_table:
      value: (1.35 * g_roof + levels * (1.35 * 8.75[kN/m2] + 0.75 * 1.5[kN/m2])) * 20[cm] / rho_row + 7.24[kN/m]
      unit: kN/m
  scope: Nser + 25[kN/m3] * B * h <= p_table
  unit: kN/m
  otherwise:
    fr: Ce mur est plus chargé que ceux des tableaux ; calculer la semelle sur le fontis.
    en: This wall carries more than those of the tables; design the footing over the sinkhole.
  examples:
    - given: &loaded {storeys: heavy_3, levels: 3, rho_20: 14 %, width: 50 cm, h: 30 cm, G: 81.6 kN/m, Q: 0 kN/m}
      expect: {status: pass, value: 85.35 kN/m, limit: 85.43 kN/m}
    - {given: {<<: *loaded, G: 81.7 kN/m}, expect: out_of_scope}
    - {given: {<<: *loaded, storeys: light_1, levels: 1, rho_20: 5.9 %, G: 60 kN/m}, expect: {limit: 71.41 kN/m}}

# The tables count on walls and ties that a house on a raft is spared.
- id: sinkhole.footing.min_steel.no_raft
  clause: 4.5.3 et annexe 4
  source: "cstb, 4.5.3, annexe 4"
  basis: reconstructed
  title: {fr: Bâtiment fondé sur semelles, en: A building that stands on footings}
  subject: sinkhole_field
  for: [sinkhole_footing, sinkhole_pile]
  scope: not rigid_raft
  otherwise: {fr: Retirer rigid_raft de la maison., en: Remove rigid_raft from the house.}
  examples:
    - {given: {rigid_raft: false}, expect: pass}
    - {given: {rigid_raft: true}, expect: out_of_scope}

- id: sinkhole.footing.min_steel.top
  clause: 4.5.1 et annexe 4
  source: "cstb, 4.5.1, annexe 4"
  unconfirmed: true
  title: {fr: Aciers filants supérieurs, en: Top longitudinal steel}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: &tabulated
    - sinkhole.scope.simple_structure.member
    - sinkhole.footing.practical_limit
    - sinkhole.footing.min_steel.section
    - sinkhole.footing.min_steel.width
    - sinkhole.footing.min_steel.load
    - sinkhole.footing.min_steel.no_raft
  check: top_bars.A >= A_top_min
  examples:
    - given: &beam
        <<: *loaded
        in_guide: true
        rigid_raft: false
        basement_wall: concrete
        h_beam: 90 cm
        wall_thickness: 20 cm
        A_top_min: 4.52 cm2
        A_bottom_min: 4.60 cm2
        A_t_min: 0.27 cm2
        top_bars: 4HA12
      expect: pass
    - {given: {<<: *beam, A_top_min: 4.53 cm2}, expect: fail}
    - {given: {<<: *beam, A_bottom_min: 13 cm2}, expect: out_of_scope}

- id: sinkhole.footing.min_steel.bottom
  clause: 4.5.1 et annexe 4
  source: "cstb, 4.5.1, annexe 4"
  unconfirmed: true
  title: {fr: Aciers filants inférieurs, en: Bottom longitudinal steel}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: *tabulated
  check: A_long >= A_bottom_min
  examples:
    - {given: {<<: *beam, A_long: 4.62 cm2}, expect: pass}
    - {given: {<<: *beam, A_long: 4.52 cm2}, expect: fail}

- id: sinkhole.footing.min_steel.links
  clause: 4.5.1 et annexe 4
  source: "cstb, 4.5.1, annexe 4"
  unconfirmed: true
  title: {fr: Cadres de la poutre de fondation, en: Links of the foundation beam}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: *tabulated
  check: (links.legs * links.leg_area * 10[cm] / links.spacing if given(links) else 0[cm2]) >= A_t_min
  unit: cm2
  examples:
    - {given: {<<: *beam, links: HA6 e=20cm 2 brins}, expect: {status: pass, value: 0.2827 cm2}}
    - {given: {<<: *beam, links: HA6 e=21cm 2 brins}, expect: fail}
    - {given: *beam, expect: fail}

# The table's area may be spread over another spacing only while every shear crack still meets a link.
- id: sinkhole.footing.min_steel.link_spacing
  document: BAEL 91
  clause: A.5.1,22
  source: "cstb, annexe 4"
  basis: recalled
  title: {fr: Espacement des cadres de la poutre de fondation, en: Spacing of the links of the foundation beam}
  subject: spacing
  for: sinkhole_strip
  within: *tabulated
  applies: given(links) and A_t_min > 0
  let:
    d_beam: {value: 0.9 * h_beam, unit: cm}
  check: links.spacing <= min(0.9 * d_beam, 40[cm])
  examples:
    - {given: {<<: *beam, links: HA8 e=40cm}, expect: {status: pass, limit: 40.0 cm}}
    - given: {<<: *beam, basement_wall: masonry, h_beam: 30 cm, links: HA8 e=25cm}
      expect: {status: fail, limit: 24.3 cm}

- id: sinkhole.piles.max_spacing.footing
  clause: "4.5.2.2"
  source: "cstb, 4.5.2.2"
  title: {fr: Semelle portée par des pieux, en: Footing carried by piles}
  subject: sinkhole_resistance
  for: sinkhole_strip
  within: [sinkhole.scope.simple_structure.member]
  applies: given(pile_spacing)
  manual:
    fr: Les pieux sont vérifiés avec cet entraxe (type pile), et il y en a un à chaque angle et à chaque about.
    en: The piles are audited at this spacing (type pile), and there is one at each corner and each end.
