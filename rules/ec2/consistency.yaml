# Inputs that contradict each other, or that no rule here can answer. No verdict can rest on them.

# Over the clear span. Fixed edges move moment from one direction to the other, so a two-way panel is taken as a whole,
# each direction weighted by its virtual work. The hinged panel gives the least sum.
- id: ec2.slab.continuity_moments.given_moments
  clause: 5.5(3)
  source: en
  basis: outside
  title: {fr: Moments donnés au moins égaux à ceux des charges, en: Given moments that carry the loads}
  subject: analysis
  for: panel
  applies: moments_stated and loads_stated and situation == "fundamental"
  let:
    clear: (lx / lx_eff) ** 2
    across: alpha**2 if uses_table else 0
    ultimate:
      value: span_x.Mu + (support_w.Mu + support_e.Mu) / 2 + across * (span_y.Mu + (support_s.Mu + support_n.Mu) / 2)
      unit: kN.m/m
    service:
      value: >-
        span_x.Mser + (support_w.Mser + support_e.Mser) / 2 + across * (span_y.Mser + (support_s.Mser + support_n.Mser) / 2)
      unit: kN.m/m
  scope: ultimate >= clear * (uls.Mx + across * uls.My) and service >= clear * (sls.Mx + across * sls.My)
  otherwise:
    fr: Corriger les moments ou les charges.
    en: Correct the moments or the loads.
  examples:
    - given: {lx: 4 m, ly: 12 m, h: 20 cm, edges: hinged, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 22.2 kN.m/m, Mser_x: 16 kN.m/m}
      expect: pass
    - given: {lx: 4 m, ly: 12 m, h: 20 cm, edges: hinged, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 22 kN.m/m, Mser_x: 16 kN.m/m}
      expect: out_of_scope
    - given: {lx: 4 m, ly: 12 m, h: 20 cm, edges: hinged, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 23 kN.m/m, Mser_x: 15 kN.m/m}
      expect: out_of_scope
    - given:
        {lx: 4 m, ly: 5 m, h: 20 cm, edges: continuous, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 9 kN.m/m, Mser_x: 6.5 kN.m/m,
         Mu_y: 5 kN.m/m, Mser_y: 3.5 kN.m/m, Mu_w: 6 kN.m/m, Mser_w: 4.5 kN.m/m, Mu_e: 6 kN.m/m, Mser_e: 4.5 kN.m/m,
         Mu_s: 6 kN.m/m, Mser_s: 4.5 kN.m/m, Mu_n: 6 kN.m/m, Mser_n: 4.5 kN.m/m}
      expect: {status: pass, ultimate: 22.18 kN.m/m, service: 16.22 kN.m/m}

- id: ec2.slab.design_load.beam_given_forces
  clause: 5.5(3)
  source: en
  basis: outside
  title: {fr: Efforts donnés au moins égaux à ceux des charges, en: Given forces that carry the loads}
  subject: analysis
  for: flexural_member
  applies: given(g) and situation == "fundamental" and any(case.forces_given for case in cases)
  let:
    pu: gamma_G * g + gamma_Q * q
    length: clear_span * (2 if system == "cantilever" else 1)
  scope: >-
    bottom_face.Mu + top_face.Mu >= pu * length**2 / 8 and bottom_face.Mser + top_face.Mser >= (g + q) * length**2 / 8
    and shear.V_reduced >= pu * length / 2
  otherwise:
    fr: Corriger les efforts ou les charges.
    en: Correct the forces or the loads.
  examples:
    - given: {system: simply_supported, span: 4 m, b: 25 cm, h: 50 cm, g: 20 kN/m, q: 10 kN/m, Mu: 84 kN.m, Mser: 60 kN.m, Vu: 84 kN}
      expect: pass
    - given: {system: simply_supported, span: 4 m, b: 25 cm, h: 50 cm, g: 20 kN/m, q: 10 kN/m, Mu: 83 kN.m}
      expect: out_of_scope
    - given: {system: simply_supported, span: 4 m, b: 25 cm, h: 50 cm, g: 20 kN/m, q: 10 kN/m, Vu: 83 kN}
      expect: out_of_scope
    - given:
        {system: cantilever, span: 2 m, b: 25 cm, h: 50 cm, g: 20 kN/m, q: 10 kN/m, Mu: -84 kN.m, Mser: -60 kN.m,
         Vu: 84 kN}
      expect: pass
    - given:
        {system: simply_supported, span: 4 m, b: 25 cm, h: 50 cm, g: 20 kN/m, q: 10 kN/m, Mu: 84 kN.m, Mser: 59 kN.m,
         Vu: 84 kN}
      expect: out_of_scope

- id: ec2.slab.continuity_moments.hinged_edge
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Moment adopté sur un appui, en: Moment adopted at a support}
  subject: analysis
  for: panel_support
  applies: ka_given
  document: ADETS EC2
  scope: ka_adopted == 0 or is_continuous or is_restrained
  otherwise:
    fr: Un appui simple ne soulage pas la travée. Retirer ka, ou décrire l'appui tel qu'il est.
    en: A simple support does not relieve the span. Remove ka, or describe the support as it is.
  examples:
    - {given: {edges: restrained, ka_w: 0.3}, expect: pass}
    - {given: {edges: hinged, ka_w: 0.3}, expect: out_of_scope}

- id: ec2.slab.continuity_moments.next_panel.continuous
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Continuité avec le panneau voisin, en: Continuity with the next panel}
  subject: analysis
  for: slab_edge
  applies: given(neighbour)
  document: ADETS EC2
  scope: is_continuous
  otherwise:
    fr: Décrire cet appui comme continu, ou retirer le panneau voisin.
    en: Describe this edge as continuous, or remove the next panel.
  examples:
    - {given: {edges: continuous, neighbour_w: 4 m x 5 m}, expect: pass}
    - {given: {edges: hinged, neighbour_w: 4 m x 5 m}, expect: out_of_scope}

- id: ec2.slab.one_way.short_span
  clause: 5.3.1(5)
  source: en
  basis: outside
  title: {fr: Travée portant dans sa petite dimension, en: A span along its short side}
  subject: analysis
  for: span
  applies: not free_sides
  scope: lx <= ly
  otherwise:
    fr: Décrire chaque panneau comme une dalle (slab).
    en: Describe each panel as a slab.
  examples:
    - {given: {spans: [4 m, 4 m], sides: hinged, ly: 5 m}, expect: pass}
    - {given: {spans: [4 m, 4 m], sides: hinged, ly: 2 m}, expect: out_of_scope}

- id: ec2.flat_slab.analysis.four_strips
  clause: annexe I, I.1.1
  source: en
  basis: outside
  title: {fr: "Moments en travée et sur le poteau, dans les deux sens", en: "Span and column moments, both ways"}
  subject: analysis
  for: flat_slab
  scope: >-
    span_x.Mu > 0 and span_y.Mu > 0 and column_x.Mu > 0 and column_y.Mu > 0
    and min(span_x.Mser, span_y.Mser, column_x.Mser, column_y.Mser) > 0
  otherwise:
    fr: Un plancher-dalle est fléchi dans ces quatre bandes. Donner leurs moments.
    en: A flat slab bends in all four strips. Give their moments.
  examples:
    - given:
        {Mu_x: 28 kN.m/m, Mser_x: 20 kN.m/m, Mu_y: 28 kN.m/m, Mser_y: 20 kN.m/m,
         Mu_column_x: 70 kN.m/m, Mser_column_x: 50 kN.m/m, Mu_column_y: 70 kN.m/m, Mser_column_y: 50 kN.m/m}
      expect: pass
    - {given: {Mu_column_x: 0 kN.m/m, Mser_column_x: 0 kN.m/m}, expect: out_of_scope}
    - given:
        {Mu_x: 28 kN.m/m, Mser_x: 20 kN.m/m, Mu_y: 28 kN.m/m, Mser_y: 20 kN.m/m, Mu_column_x: 70 kN.m/m,
         Mser_column_x: 50 kN.m/m, Mu_column_y: 70 kN.m/m, Mser_column_y: 0 kN.m/m}
      expect: out_of_scope

- id: ec2.torsion.resistance.ribs
  clause: "6.3.1"
  source: en
  basis: outside
  title: {fr: Nervure sans torsion, en: A rib with no torsion}
  subject: shear
  for: ribbed_slab
  scope: shear.T_Ed == 0
  otherwise:
    fr: Décrire la nervure comme une poutre.
    en: Describe the rib as a beam.
  examples:
    - {given: {Tu: 0 kN.m}, expect: pass}
    - {given: {Tu: 5 kN.m}, expect: out_of_scope}

- id: ec2.material.scope.mesh
  clause: 3.2.2(3)
  source: en
  basis: outside
  title: {fr: Limite d'élasticité d'un treillis du catalogue, en: Yield strength of a catalogue mesh}
  subject: materials
  for: mesh_user
  applies: fe > 500[MPa]
  scope: not uses_mesh
  otherwise:
    fr: Les treillis du catalogue sont à 500 MPa.
    en: The meshes of the catalogue are of 500 MPa.
  examples:
    - {given: {fe: 600 MPa, uses_mesh: false}, expect: pass}
    - {given: {fe: 600 MPa, uses_mesh: true}, expect: out_of_scope}
    - {given: {fe: 550 MPa, uses_mesh: true}, expect: out_of_scope}

- id: ec2.material.scope.watertight
  clause: "1.1.2"
  source: en
  basis: recalled
  title: {fr: Élément sans rôle d'étanchéité, en: An element that need not be watertight}
  subject: cracking
  for: surroundings
  scope: not watertight
  otherwise:
    fr: L'étanchéité relève de l'EN 1992-3, qui n'est pas encodée.
    en: Watertightness comes under EN 1992-3, which is not encoded.
  examples:
    - {given: {watertight: false}, expect: pass}
    - {given: {watertight: true}, expect: out_of_scope}
