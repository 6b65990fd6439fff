# Floors cast on precast planks (prédalles). The rules of solid slabs apply to the finished floor as well.

- id: bael.slab.plank_topping_ratio
  clause: B.7.6,0
  source: "adets-2005, ch. 2, 4.3,2,1"
  title: {fr: Béton coulé en place au moins aussi épais que les prédalles, en: Cast-in-place concrete at least as thick as the planks}
  subject: thickness
  for: panel
  applies: has_planks
  scope: h - plank_thickness >= plank_thickness
  otherwise: {fr: Un tel plancher n'est pas interdit ; voir le CPT Planchers., en: Such a floor is not forbidden; see the CPT Planchers.}
  examples:
    - {given: {h: 12 cm, plank_thickness: 6 cm}, expect: pass}
    - {given: {h: 11 cm, plank_thickness: 6 cm}, expect: out_of_scope}

- id: bael.slab.plank_thickness
  clause: B.7.6,0
  source: "adets-2005, ch. 2, 4.3,2,1"
  force: should
  title: {fr: Épaisseur des prédalles, en: Thickness of the planks}
  subject: thickness
  for: planks
  applies: has_planks
  check: plank_thickness >= 5[cm]
  otherwise: {fr: Épaissir les prédalles., en: Use thicker planks.}
  examples:
    - {given: {plank_thickness: 5 cm}, expect: pass}
    - {given: {plank_thickness: 4.9 cm}, expect: fail}

- id: bael.slab.plank_thickness.holds_steel
  clause: B.7.6,0
  source: "adets-2005, ch. 2, 4.3"
  title: {fr: Aciers inférieurs logés dans la prédalle, en: Bottom steel within the plank}
  subject: cover
  for: panel
  applies: has_planks
  check: plank_thickness >= span_y.c + span_y.phi
  otherwise: {fr: Épaissir la prédalle., en: Thicken the plank.}
  examples:
    - {given: {plank_thickness: 5 cm, cover: 2 cm, bottom: ST 25 C}, expect: {status: pass, limit: 3.4 cm}}
    - {given: {plank_thickness: 5 cm, cover: 5 cm, bottom: ST 25 C}, expect: fail}

- id: bael.slab.plank_stages
  clause: B.7.6,0
  source: "adets-2005, ch. 2, 4.3,2,1"
  title: {fr: Phase de construction des prédalles, en: Construction stage of the planks}
  subject: detailing
  for: planks
  applies: has_planks
  manual:
    fr: Confirmer que la phase de construction est justifiée avec la seule épaisseur des prédalles, et le respect du CPT Planchers, titre II.
    en: Confirm that the construction stage is checked with the planks alone, and that the CPT Planchers, title II, is met.

- id: bael.slab.plank_interface_shear
  clause: B.7.6
  source: "adets-2005, ch. 2, 4.3,2,2"
  basis: reconstructed
  title: {fr: Reprise sur prédalles sans armatures de couture, en: Joint on planks with no steel across it}
  subject: shear
  for: panel
  applies: has_planks
  within: [bael.slab.plank_topping_ratio]
  let:
    tau_u: {value: "Vu / dx if free_sides else max(Vu / dx, Vu_y / dy)", unit: MPa}
  check: tau_u <= 0.35[MPa] and rough_interface and not dynamic_loads and not has_point_load
  otherwise:
    fr: >-
      Hors charges réparties sans effet dynamique, sur une face rugueuse et sous 0,35 MPa, il faut des armatures de
      couture dans les tiers extrêmes des prédalles ; les justifier à part.
    en: >-
      Unless loads are uniform and static, the face is rough and the stress is under 0.35 MPa, the outer thirds of the
      planks need steel across the joint; design it separately.
  examples:
    - given: {h: 20 cm, plank_thickness: 5 cm, rough_interface: true, dynamic_loads: false, edge_s: free, edge_n: free, Vu: 63 kN/m, dx: 18 cm}
      expect: pass
    - given: {h: 20 cm, plank_thickness: 5 cm, rough_interface: true, dynamic_loads: false, edge_s: free, edge_n: free, Vu: 64 kN/m, dx: 18 cm}
      expect: fail
    - {given: {h: 20 cm, plank_thickness: 5 cm, rough_interface: false, tau_u: 0.1 MPa}, expect: fail}
    - given:
        {h: 20 cm, plank_thickness: 5 cm, rough_interface: true, dynamic_loads: false, edges: hinged, Vu: 60 kN/m,
         dx: 18 cm, Vu_y: 58 kN/m, dy: 16 cm}
      expect: {status: fail, tau_u: 0.3625 MPa}

- id: bael.slab.plank_punching
  clause: B.7.6
  source: "adets-2005, ch. 2, 4.3,2,2"
  basis: reconstructed
  title: {fr: Poinçonnement d'un plancher à prédalles, en: Punching of a floor on planks}
  subject: punching
  for: panel
  applies: has_point_load and has_planks
  within: [bael.slab.plank_topping_ratio, bael.slab.punching.away_from_edges]
  check: Qu <= 0.030 * uc * h * fc28 / gamma_b
  otherwise: {fr: Épaissir le plancher ou élargir l'impact., en: Thicken the floor or widen the contact area.}
  misprint:
    fr: Le guide imprime « = ». La règle prend « ≤ », comme pour la dalle pleine.
    en: The handbook prints "=". The rule takes "≤", as for a solid slab.
  examples:
    - given: {plank_thickness: 5 cm, point_load: 80 kN, point_near_edge: false, a0: 10 cm, b0: 10 cm, lx: 4 m, ly: 5 m, h: 20 cm, fc28: 25 MPa}
      expect: {status: pass, limit: 120.0 kN}
    - given: {plank_thickness: 5 cm, point_load: 81 kN, point_near_edge: false, a0: 10 cm, b0: 10 cm, lx: 4 m, ly: 5 m, h: 20 cm, fc28: 25 MPa}
      expect: fail

- id: bael.slab.plank_joint_mesh
  document: ADETS 2005
  clause: ch. 2, 4.3,2,3
  source: "adets-2005, ch. 2, 4.3,2,3"
  stage: drawings
  title: {fr: Treillis sur un joint entre prédalles, en: Mesh over a joint between planks}
  subject: detailing
  for: panel
  at: plank_joint
  applies: has_planks and not two_way
  check: joint_mesh_spaces >= 5 and joint_weld_offset >= joint_drop
  otherwise: {fr: Élargir la bande ou décaler ses soudures., en: Widen the strip or offset its welds.}
  examples:
    - {given: {plank_thickness: 5 cm, joint_mesh_spaces: 5, joint_weld_offset: 4 cm, joint_drop: 4 cm}, expect: pass}
    - {given: {plank_thickness: 5 cm, joint_mesh_spaces: 4, joint_weld_offset: 4 cm, joint_drop: 4 cm}, expect: fail}
    - {given: {plank_thickness: 5 cm, joint_mesh_spaces: 6, joint_weld_offset: 3 cm, joint_drop: 4 cm}, expect: fail}

- id: bael.slab.plank_joint_bars
  document: ADETS 2005
  clause: ch. 2, 4.3,2,3
  source: "adets-2005, ch. 2, 4.3,2,3"
  basis: reconstructed
  title: {fr: Section des barres en travers d'un joint, en: Area of the bars across a joint}
  subject: bending
  for: panel
  at: plank_joint
  applies: has_planks and two_way
  let:
    Ai: joint_bars.main.A
    dp: span_y.d
    di: min(dp - joint_drop, h - plank_thickness - phi / 2)
  check: Ai >= Ay * dp / di and di > 0
  otherwise: {fr: Augmenter les barres de joint., en: Add joint bars.}
  examples:
    - {given: {h: 20 cm, plank_thickness: 5 cm, joint_bars: HA8 e=15cm, Ay: 2.57 cm2/m, dp: 17 cm, joint_drop: 3.5 cm}, expect: {status: pass, limit: 3.236 cm2/m}}
    - {given: {h: 20 cm, plank_thickness: 5 cm, joint_bars: HA8 e=16cm, Ay: 2.57 cm2/m, dp: 17 cm, joint_drop: 3.5 cm}, expect: fail}
    - {given: {h: 20 cm, plank_thickness: 5 cm, joint_bars: HA8 e=15cm, Ay: 2.57 cm2/m, dp: 17 cm, joint_drop: 35 cm}, expect: fail}
    - {given: {h: 20 cm, plank_thickness: 8 cm, joint_bars: HA8 e=15cm, Ay: 2.57 cm2/m, dp: 17 cm, joint_drop: 1 cm}, expect: {status: fail, di: 11.60 cm}}

- id: bael.slab.plank_joint_bars.length
  document: ADETS 2005
  clause: ch. 2, 4.3,2,3
  source: "adets-2005, ch. 2, 4.3,2,3"
  basis: reconstructed
  stage: drawings
  title: {fr: Longueur des barres en travers d'un joint, en: Length of the bars across a joint}
  subject: detailing
  for: panel
  at: plank_joint
  applies: has_planks and two_way
  check: joint_bar_length >= 2 * ls + 2 * joint_drop
  otherwise: {fr: Allonger les barres de joint., en: Lengthen the joint bars.}
  examples:
    - given: {plank_thickness: 5 cm, joint_bars: HA8 e=15cm, joint_drop: 3.5 cm, joint_bar_length: 80 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 77.5 cm}
    - given: {plank_thickness: 5 cm, joint_bars: HA8 e=15cm, joint_drop: 3.5 cm, joint_bar_length: 75 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: fail

- id: bael.slab.plank_bearing_details
  document: ADETS 2005
  clause: ch. 2, 4.3,2,3
  source: "adets-2005, ch. 2, 4.3,2,3"
  stage: site
  force: should
  title: {fr: Repos des prédalles, en: Bearing of the planks}
  subject: detailing
  for: planks
  applies: has_planks
  manual:
    fr: >-
      Confirmer que des barres B500, correctement enrobées, complètent l'ancrage quand une soudure ne suffit pas ; que les
      aciers en attente ne sont pas pliés ; qu'une lisse bien fixée longe les appuis pendant la pose.
    en: >-
      Confirm that B500 bars, with enough cover, complete the anchorage where one weld is not enough; that projecting
      steel is not bent; and that a secured ledger runs along the supports during erection.
