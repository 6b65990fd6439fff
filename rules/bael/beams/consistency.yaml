# Inputs that contradict each other, or that no rule here can answer. No verdict can rest on them.

- id: bael.beam.bending_uls.slender_beam
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4"
  title: {fr: "Poutre, et non poutre-cloison", en: "A beam, not a deep beam"}
  subject: analysis
  for: beam
  scope: h < (l if system == "cantilever" else l / 2)
  otherwise:
    fr: Décrire une poutre-cloison (deep_beam). Les consoles courtes ne sont pas encodées.
    en: Describe a deep_beam. Corbels are not encoded.
  examples:
    - {given: {system: end_span, span: 2 m, h: 99 cm}, expect: pass}
    - {given: {system: end_span, span: 2 m, h: 1 m}, expect: out_of_scope}
    - {given: {system: cantilever, span: 50 cm, h: 50 cm}, expect: out_of_scope}

- id: bael.beam.bending_uls.within_section
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Armatures logées dans leur moitié de la section, en: Steel that lies within its half of the section}
  subject: bending
  for: bael_beam_face
  scope: d > h / 2
  guards: [d]
  otherwise: {fr: "Vérifier la hauteur, l'enrobage et les lits.", en: "Check the depth, the cover and the layers."}
  examples:
    - {given: {h: 30 cm, d: 16 cm}, expect: pass}
    - {given: {h: 30 cm, d: 15 cm}, expect: out_of_scope}

- id: bael.beam.effective_flange.thickness
  clause: A.4.1,3
  source: public
  basis: outside
  title: {fr: Table moins épaisse que la poutre, en: A flange thinner than the beam}
  subject: thickness
  for: beam
  applies: has_flange
  scope: flange_thickness < h
  guards: [beff]
  examples:
    - {given: {h: 30 cm, flange_thickness: 29 cm}, expect: pass}
    - {given: {h: 30 cm, flange_thickness: 30 cm}, expect: out_of_scope}

# A continuous beam that is given one moment only would leave one face unchecked.
- id: bael.beam.bending_uls.both_faces
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Moments en travée et sur appui donnés, en: Span and support moments given}
  subject: bending
  for: beam
  scope: >-
    (system == "cantilever" or any(case.Mu > 0 for case in cases) and any(case.Mser > 0 for case in cases)) and
    (system == "simply_supported" or any(case.Mu < 0 for case in cases) and any(case.Mser < 0 for case in cases))
  otherwise:
    fr: >-
      Donner sous « cases », à l'ELU et à l'ELS, un moment positif en travée et un moment négatif sur chaque appui
      continu ou encastré.
    en: >-
      Give, under 'cases' and at both limit states, a positive span moment and a negative one at each continuous or
      fixed support.
  examples:
    - {given: {system: cantilever, Mu: -50 kN.m, Mser: -35 kN.m}, expect: pass}
    - {given: {system: end_span, Mu: 50 kN.m, Mser: 35 kN.m}, expect: out_of_scope}
    - {given: {system: simply_supported, Mu: 50 kN.m, Mser: 0 kN.m}, expect: out_of_scope}
    - {given: {system: end_span, cases: [{Mu: 60 kN.m, Mser: 43 kN.m}, {Mu: -48 kN.m, Mser: -35 kN.m}]}, expect: pass}
    - {given: {system: simply_supported, Mu: 50 kN.m, Mser: 35 kN.m}, expect: pass}

- id: bael.beam.bending_uls.service_below_ultimate
  clause: A.3.3
  source: public
  basis: recalled
  title:
    fr: Sollicitations de service en accord avec celles de l'ELU
    en: Service forces that agree with the ultimate ones
  subject: analysis
  for: bael_beam_case
  scope: >-
    Mu * Mser >= 0 and (not is_combined or Nu * Nser >= 0)
    and (situation == "accidental" or abs(Mser) <= abs(Mu) and (not is_combined or Nser >= min(Nu, 0)))
  otherwise:
    fr: Un effort de service a le signe de l'effort ultime et ne le dépasse pas. S'il s'inverse, donner deux cas.
    en: A service force has the sign of the ultimate one and does not exceed it. If it reverses, give two cases.
  examples:
    - {given: {Mu: -50 kN.m, Mser: -50 kN.m}, expect: pass}
    - {given: {Mu: -50 kN.m, Mser: 35 kN.m}, expect: out_of_scope}
    - {given: {Mu: 50 kN.m, Mser: 51 kN.m}, expect: out_of_scope}
    - {given: {Mu: 50 kN.m, Mser: 35 kN.m, Nu: -100 kN, Nser: -101 kN}, expect: out_of_scope}
    - {given: {Mu: 50 kN.m, Mser: 35 kN.m, Nu: 100 kN, Nser: -70 kN}, expect: out_of_scope}
    - {given: {Mu: 50 kN.m, Mser: 35 kN.m, Nu: -100 kN, Nser: -70 kN}, expect: pass}

# BAEL has no quasi-permanent combination. A moment that is given for one must not hide a larger service moment.
- id: bael.beam.bending_uls.quasi_permanent_below_service
  clause: A.3.3
  source: public
  basis: recalled
  title: {fr: Moment quasi permanent compris dans le moment de service, en: A quasi-permanent moment within the service one}
  subject: analysis
  for: bael_beam_case
  applies: given(Mqp)
  scope: min(Mser, 0) <= Mqp <= max(Mser, 0)
  otherwise: {fr: Corriger Mqp ou Mser., en: Correct Mqp or Mser.}
  examples:
    - {given: {Mser: -50 kN.m, Mqp: -50 kN.m}, expect: pass}
    - {given: {Mser: 50 kN.m, Mqp: 40 kN.m}, expect: pass}
    - {given: {Mser: 50 kN.m, Mqp: 51 kN.m}, expect: out_of_scope}
    - {given: {Mser: 50 kN.m, Mqp: -1 kN.m}, expect: out_of_scope}

# A moment builds up from the shear over no more than the span, give or take the supports.
- id: bael.beam.shear_stress.carries_the_moment
  clause: A.5.1,1
  source: public
  basis: recalled
  title: {fr: Effort tranchant en accord avec les moments, en: A shear that agrees with the moments}
  subject: analysis
  for: beam
  scope: Vu_max >= max(0[kN.m] if case.is_combined else abs(case.Mu) for case in cases) / (l + h)
  unit: kN
  otherwise: {fr: Donner l'effort tranchant au nu de l'appui., en: Give the shear at the face of the support.}
  examples:
    - {given: {span: 4.5 m, h: 50 cm, Mu: 100 kN.m, Vu: 20 kN}, expect: pass}
    - {given: {span: 4.5 m, h: 50 cm, Mu: 100 kN.m, Vu: 19 kN}, expect: out_of_scope}
    - given: {span: 4.5 m, h: 50 cm, cases: [{Mu: 60 kN.m, Vu: 5 kN}, {Mu: -100 kN.m, Vu: 19 kN}]}
      expect: out_of_scope
    - {given: {span: 4.5 m, h: 50 cm, cases: [{Mu: 60 kN.m, Vu: 5 kN}, {Mu: -100 kN.m, Vu: 20 kN}]}, expect: pass}

# Whatever the continuity, the span moment and the mean support moment add up to that of the simple span. An end span
# that is given one hogging moment has none at its other end.
- id: bael.beam.load_combinations.given_forces
  clause: B.6.2
  source: public
  basis: recalled
  title: {fr: Efforts donnés au moins égaux à ceux des charges, en: Given forces that carry the loads}
  subject: analysis
  for: beam
  applies: given(g) and situation == "fundamental" and any(case.forces_given for case in cases)
  let:
    kt: 0 if system == "cantilever" else 1
    ka: 0 if system == "simply_supported" else 1
    Ma_uls: {value: "max(max(-case.Mu, 0) for case in cases)", unit: kN.m}
    Ma_sls: {value: "max(max(-case.Mser, 0) for case in cases)", unit: kN.m}
    M_uls:
      value: >-
        kt * max(max(case.Mu, 0) for case in cases)
        + ka * (min(sum(max(-case.Mu, 0) for case in cases) / 2, Ma_uls) if system == "end_span" else Ma_uls)
      unit: kN.m
    M_sls:
      value: >-
        kt * max(max(case.Mser, 0) for case in cases)
        + ka * (min(sum(max(-case.Mser, 0) for case in cases) / 2, Ma_sls) if system == "end_span" else Ma_sls)
      unit: kN.m
  scope: M_uls >= pu * lf**2 / 8 and M_sls >= p_ser * lf**2 / 8 and Vu_max >= pu * lf / 2
  otherwise:
    fr: Corriger les efforts ou les charges. Pour une travée de rive encastrée, donner le moment de chaque appui.
    en: Correct the forces or the loads. For an end span that is fixed, give the moment at each support.
  examples:
    - given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, Mu: 84 kN.m, Mser: 60 kN.m, Vu: 84 kN}
      expect: pass
    - given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, Mu: 83 kN.m, Mser: 60 kN.m, Vu: 84 kN}
      expect: out_of_scope
    - given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, Mu: 84 kN.m, Mser: 59 kN.m, Vu: 84 kN}
      expect: out_of_scope
    - given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, Mu: 84 kN.m, Mser: 60 kN.m, Vu: 83 kN}
      expect: out_of_scope
    - given: {system: cantilever, span: 2 m, g: 20 kN/m, q: 10 kN/m, Mu: -84 kN.m, Mser: -60 kN.m, Vu: 84 kN}
      expect: {status: pass, M_uls: 84.0 kN.m, M_sls: 60.0 kN.m}
    - given:
        {system: end_span, span: 4 m, g: 20 kN/m, q: 10 kN/m, Vu: 99 kN, cases: [{Mu: 60 kN.m, Mser: 43 kN.m},
         {Mu: -48 kN.m, Mser: -35 kN.m}]}
      expect: {status: pass, M_uls: 84.0 kN.m, M_sls: 60.5 kN.m}

- id: bael.beam.shear_envelope.given_shear
  document: ADETS 2005
  clause: ch. 7, 2.2,2 b
  source: "adets-2005, ch. 7, 2.2,2 b"
  title: {fr: Effort tranchant donné au quart de la portée, en: Given shear at the quarter of the span}
  subject: analysis
  for: beam
  applies: given(Vu_quarter) and given(g) and situation == "fundamental"
  scope: Vu_quarter >= pu * l * (0.75 if system == "cantilever" else 0.25)
  otherwise: {fr: Corriger les efforts ou les charges., en: Correct the forces or the loads.}
  examples:
    - given:
        {system: end_span, span: 4 m, g: 20 kN/m, q: 10 kN/m, links: HA8 e=9cm, span_links: HA8 e=20cm,
         Vu_quarter: 42 kN}
      expect: pass
    - given:
        {system: cantilever, span: 4 m, g: 20 kN/m, q: 10 kN/m, links: HA8 e=9cm, span_links: HA8 e=20cm,
         Vu_quarter: 125 kN}
      expect: out_of_scope
    - given:
        {system: cantilever, span: 4 m, g: 20 kN/m, q: 10 kN/m, links: HA8 e=9cm, span_links: HA8 e=20cm,
         Vu_quarter: 126 kN}
      expect: pass

# Out of the plane of bending, the concrete alone must carry the compression as a centred column would.
- id: bael.combined.section_state.beam
  clause: A.4.3,3 et B.8.4,1
  source: public
  basis: outside
  title: {fr: Effort normal modéré sur une poutre rectangulaire, en: A moderate axial force on a rectangular beam}
  subject: analysis
  for: beam
  applies: any(case.is_combined for case in cases)
  let:
    N: {value: max(case.N for case in cases), unit: kN}
  scope: >-
    not has_flange
    and (N <= 0 or N <= 0.8 * b0 * h * fbu and (held_by_slab
    or lf <= 20 * sideways.a and loading_age != "before_28_days" and N <= sideways.Nb))
  otherwise:
    fr: Décrire la seule âme, en section rectangulaire, ou un poteau (column) si la compression est forte ou précoce.
    en: Describe the web alone, as a rectangle, or a column if the compression is large or comes early.
  examples:
    - {given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, held_by_slab: true, Nu: 2040 kN, Nser: 1 kN}, expect: pass}
    - {given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, held_by_slab: true, Nu: 2050 kN, Nser: 1 kN}, expect: out_of_scope}
    - {given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, lf: 6 m, loading_age: 28_to_90_days, Nu: 850 kN, Nser: 1 kN}, expect: pass}
    - given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, lf: 6 m, loading_age: 28_to_90_days, Nu: 860 kN, Nser: 1 kN}
      expect: out_of_scope
    - given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, lf: 6 m, loading_age: before_28_days, Nu: 10 kN, Nser: 1 kN}
      expect: out_of_scope
    - {given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, lf: 6.1 m, Nu: 10 kN, Nser: 1 kN}, expect: out_of_scope}
    - {given: {flange_thickness: 10 cm, Nu: -10 kN, Nser: -7 kN}, expect: out_of_scope}
    - given:
        {b: 30 cm, h: 60 cm, fc28: 25 MPa, held_by_slab: true, cases: [{Nu: 100 kN, Nser: 70 kN},
         {Nu: 2050 kN, Nser: 1500 kN}]}
      expect: out_of_scope

- id: bael.combined.section_state.beam_case
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Cas de flexion composée, en: A case of axial force and bending}
  for: beam_way
  within: [bael.combined.section_state.beam]
  defines: {name: is_acted_on, boolean: true}
  value: is_combined
  examples:
    - {given: {b: 30 cm, h: 60 cm, fc28: 25 MPa, Nu: -10 kN, Nser: -7 kN}, expect: true}
    - {given: {Nu: 0 kN, Nser: 0 kN}, expect: false}

# Only Eurocode 2 has rules for the forces that these lists hold.
- id: bael.section.resisting_moment.no_local_force
  clause: A.5.3 et A.8.4
  source: public
  basis: recalled
  title: {fr: Ni pression localisée ni reprise cisaillée décrite, en: No partially loaded area or joint in shear is described}
  subject: analysis
  for: bael_member
  scope: (not given(loaded_areas) or count(loaded_areas) == 0) and (not given(interfaces) or count(interfaces) == 0)
  otherwise:
    fr: Les justifier à part. Une reprise dans l'âme d'une poutre se décrit par construction_joint.
    en: Check them separately. A joint in the web of a beam is described by construction_joint.
  examples:
    - {given: {loaded_areas: none, interfaces: none}, expect: pass}
    - {given: {loaded_areas: [{Fu: 500 kN}]}, expect: out_of_scope}
    - {given: {interfaces: [{Vu: 100 kN}]}, expect: out_of_scope}

- id: bael.cover.exposure.fire
  document: Règles FB
  clause: ch. 7
  source: "adets-2005, ch. 1, 2.3,1 b"
  title: {fr: Élément sans exigence au feu, en: A member with no fire requirement}
  subject: fire
  for: bael_member
  scope: not given(fire_rating)
  otherwise: {fr: Justifier à part la tenue au feu., en: Check the fire resistance separately.}
  examples:
    - {expect: pass}
    - {given: {fire_rating: 1 h}, expect: out_of_scope}
