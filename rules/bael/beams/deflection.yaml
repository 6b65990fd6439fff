# The deflection of a beam that carries partitions or brittle finishes. An unmet waiver is a warning, and the
# calculation is then due. The fictitious second moments are those of ../deflection.yaml.

# With no loads to give M0, the span is taken as simply supported, which is the safe side.
- id: bael.beam.deflection_waiver.moment_ratio
  clause: B.6.5,1
  source: public
  basis: outside
  title: {fr: Moment en travée rapporté au moment isostatique, en: Span moment over the simply supported one}
  for: beam_deflection
  defines: {name: kt, unit: "-"}
  value: min(Mp / (p_ser * l**2 / 8), 1) if is_continuous and given(g) else 1
  examples:
    - {given: {system: end_span, span: 4 m, g: 20 kN/m, q: 10 kN/m, Mser: 45 kN.m}, expect: 0.750}
    - {given: {system: end_span, Mser: 45 kN.m}, expect: 1.000}
    - given: {system: end_span, span: 4 m, g: 20 kN/m, q: 10 kN/m, cases: [{Mser: 70 kN.m}, {Mser: -30 kN.m}]}
      expect: 1.000

- id: bael.beam.deflection_waiver
  clause: B.6.5,1
  source: public
  basis: outside
  force: should
  title: {fr: Dispense du calcul de flèche d'une poutre, en: Waiver of the deflection of a beam}
  subject: deflection
  for: beam_deflection
  applies: brittle_finishes and system != "cantilever" and not infill_blocks
  defines: {name: beam_waiver, boolean: true}
  check: h >= l / 16 and h >= kt * l / 10 and midspan.A <= 4.2[MPa] / fe * b0 * midspan.d
  otherwise: &deflection_due
    fr: La flèche doit être calculée (bael.deflection.limit.beam).
    en: The deflection must be calculated (bael.deflection.limit.beam).
  examples:
    - given:
        {system: end_span, span: 5 m, b: 20 cm, bottom_face.d: 30 cm, fe: 500 MPa, h: 50 cm, kt: 1,
         bottom_face.A: 5 cm2}
      expect: {status: pass, limit: 50.0 cm}
    - given:
        {system: end_span, span: 5 m, b: 20 cm, bottom_face.d: 30 cm, fe: 500 MPa, h: 31 cm, kt: 0.5,
         bottom_face.A: 4 cm2}
      expect: {status: fail, limit: 31.25 cm}
    - given:
        {system: end_span, span: 5 m, b: 20 cm, bottom_face.d: 30 cm, fe: 500 MPa, h: 50 cm, kt: 1,
         bottom_face.A: 5.1 cm2}
      expect: {status: fail, limit: 5.04 cm2}

- id: bael.joist.deflection_waiver
  clause: B.6.8,424
  source: public
  basis: outside
  force: should
  title: {fr: Dispense du calcul de flèche d'une poutrelle, en: Waiver of the deflection of a joist}
  subject: deflection
  for: beam_deflection
  applies: brittle_finishes and system != "cantilever" and infill_blocks
  defines: {name: joist_waiver, boolean: true}
  check: h >= l / 22.5 and h >= kt * l / 15 and midspan.A <= 3.6[MPa] / fe * b0 * midspan.d
  otherwise: *deflection_due
  examples:
    - given:
        {system: end_span, span: 5 m, b: 20 cm, bottom_face.d: 30 cm, fe: 500 MPa, infill_blocks: true, h: 34 cm, kt: 1,
         bottom_face.A: 4 cm2}
      expect: {status: pass, limit: 33.33 cm}
    - given:
        {system: end_span, span: 5 m, b: 20 cm, bottom_face.d: 30 cm, fe: 500 MPa, infill_blocks: true, h: 22 cm,
         kt: 0.5, bottom_face.A: 4 cm2}
      expect: {status: fail, limit: 22.22 cm}
    - given:
        {system: end_span, span: 5 m, b: 20 cm, bottom_face.d: 30 cm, fe: 500 MPa, infill_blocks: true, h: 34 cm, kt: 1,
         bottom_face.A: 4.4 cm2}
      expect: {status: fail, limit: 4.32 cm2}

- id: bael.deflection.fictitious_inertia.uncracked_beam
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Inertie de la section homogène, en: Second moment of the uncracked section}
  for: beam_deflection
  defines: {name: I0, unit: cm4}
  let:
    A: {value: midspan.A, unit: cm2}
    d: {value: midspan.d, unit: cm}
    A_comp: {value: midspan.A_comp, unit: cm2}
    d_comp: {value: midspan.d_comp, unit: cm}
    B0: {value: b0 * h + (b - b0) * hf + n * (A + A_comp), unit: cm2}
    y: {value: ((b0 * h**2 + (b - b0) * hf**2) / 2 + n * (A * d + A_comp * d_comp)) / B0, unit: cm}
  value: (b0 * h**3 + (b - b0) * hf**3) / 3 + n * (A * d**2 + A_comp * d_comp**2) - B0 * y**2
  examples:
    - given:
        {system: end_span, b: 30 cm, h: 60 cm, flange_thickness: 10 cm, beff: 80 cm, A: 20 cm2, d: 55 cm, A_comp: 4 cm2,
         d_comp: 5 cm}
      expect: {value: 1065783 cm4, y: 27.56 cm}

# The deflection grows with the permanent share, so what a given moment holds beyond the loads is taken as permanent.
- id: bael.deflection.harmful_part.permanent_share
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Part permanente du moment de service, en: Permanent share of the service moment}
  for: beam_deflection
  defines: {name: k_g, unit: "-"}
  value: max(k_c * g / p_ser, 1 - (p_ser - k_c * g) * lf**2 / (8 * Mp)) if given(g) else min(permanent_share, 1)
  examples:
    - {given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m}, expect: 0.6667}
    - {given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, Mser: 100 kN.m}, expect: 0.800}
    - {given: {system: simply_supported, Mser: 100 kN.m}, expect: 1.000}
    - {given: {system: simply_supported, Mser: 100 kN.m, permanent_share: 0.6}, expect: 0.600}
    - {given: {system: simply_supported, Mser: 100 kN.m, permanent_share: 1.2}, expect: 1.000}

- id: bael.deflection.harmful_part.early_load
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Charge en place à la pose des cloisons, en: Load in place when partitions are built}
  subject: deflection
  for: beam_deflection
  applies: given(g_before_partitions)
  scope: g_before_partitions <= g
  examples:
    - {given: {span: 4 m, g: 20 kN/m, q: 10 kN/m, g_before_partitions: 20 kN/m}, expect: pass}
    - {given: {span: 4 m, g: 20 kN/m, q: 10 kN/m, g_before_partitions: 21 kN/m}, expect: out_of_scope}

- id: bael.deflection.harmful_part.early_share
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Part du moment présente à la pose des cloisons, en: Share of the moment present when partitions are built}
  for: beam_deflection
  within: [bael.deflection.harmful_part.early_load]
  defines: {name: k_j, unit: "-"}
  value: g_before_partitions * min(1 / p_ser, lf**2 / (8 * Mp)) if given(g_before_partitions) else 0
  examples:
    - given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, g_before_partitions: 15 kN/m}
      expect: 0.500
    - given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m, g_before_partitions: 15 kN/m, Mser: 100 kN.m}
      expect: 0.300
    - given: {system: end_span, span: 4 m, g: 20 kN/m, q: 10 kN/m, g_before_partitions: 15 kN/m, Mser: 45 kN.m}
      expect: 0.500

# A cantilever's 4 is exact for a uniform load. A load at its tip gives 3, which is taken when the forces are given.
- id: bael.deflection.harmful_part.beam
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Flèche nuisible, en: Harmful deflection}
  for: beam_deflection
  defines: {name: delta_f, unit: mm}
  let:
    k: 10 if system != "cantilever" else 3 if any(case.moment_given for case in cases) else 4
    fji: {value: at_partitions.M * l**2 / (k * Eij * at_partitions.Ifi), unit: mm}
    fgi: {value: permanent.M * l**2 / (k * Eij * permanent.Ifi), unit: mm}
    fgv: {value: permanent.M * l**2 / (k * Evj * permanent.Ifv), unit: mm}
    fpi: {value: total.M * l**2 / (k * Eij * total.Ifi), unit: mm}
  value: fgv - fji + fpi - fgi
  examples:
    - given:
        {system: end_span, span: 5 m, Eij: 30 GPa, Evj: 10 GPa, at_partitions.M: 6 kN.m, permanent.M: 12 kN.m,
         total.M: 18 kN.m, at_partitions.Ifi: 50000 cm4, permanent.Ifi: 40000 cm4, permanent.Ifv: 50000 cm4,
         total.Ifi: 30000 cm4}
      expect: {value: 7.50 mm, fji: 1.00 mm, fgi: 2.50 mm, fgv: 6.00 mm, fpi: 5.00 mm}
    - given:
        {system: cantilever, span: 2 m, Eij: 30 GPa, Evj: 10 GPa, at_partitions.M: 6 kN.m, permanent.M: 12 kN.m,
         total.M: 18 kN.m, at_partitions.Ifi: 50000 cm4, permanent.Ifi: 40000 cm4, permanent.Ifv: 50000 cm4,
         total.Ifi: 30000 cm4}
      expect: 3.00 mm
    - {given: {system: cantilever, Mser: -18 kN.m, fji: 1 mm, fgi: 2 mm, fgv: 6 mm, fpi: 5 mm}, expect: {k: 3}}

- id: bael.deflection.limit.beam
  clause: B.6.5,3
  source: public
  basis: outside
  title: {fr: Flèche admissible, en: Deflection limit}
  subject: deflection
  for: beam_deflection
  applies: brittle_finishes and system != "cantilever" and not (joist_waiver if infill_blocks else beam_waiver)
  check: delta_f <= (l / 500 if l <= 5[m] else 0.5[cm] + l / 1000)
  otherwise: &stiffen
    fr: >-
      Augmenter la hauteur ou les aciers, ou donner les charges (g, q) et celle qui est en place à la pose des cloisons
      (g_before_partitions).
    en: >-
      Add depth or steel, or give the loads (g, q) and the one in place when partitions are built
      (g_before_partitions).
  examples:
    - {given: {span: 4 m, delta_f: 8 mm}, expect: {status: pass, limit: 8.00 mm}}
    - {given: {span: 6 m, delta_f: 11.1 mm}, expect: {status: fail, limit: 11.00 mm}}
    - given: {system: end_span, span: 5.4 m, beam_waiver: false, delta_f: 10.5 mm}
      expect: {status: fail, limit: 10.40 mm}

- id: bael.deflection.cantilever.length
  clause: B.6.5,3
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Console de 2 m au plus, en: A cantilever of 2 m at most}
  subject: deflection
  for: beam_deflection
  applies: brittle_finishes and system == "cantilever"
  scope: l <= 2[m]
  otherwise:
    fr: Au-delà, le règlement ne fixe pas de flèche admissible ; elle relève du marché.
    en: Beyond that the code sets no deflection limit; the contract does.
  examples:
    - {given: {system: cantilever, span: 2 m}, expect: pass}
    - {given: {system: cantilever, span: 2.05 m}, expect: out_of_scope}

- id: bael.deflection.cantilever
  clause: B.6.5,2 et B.6.5,3
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Flèche admissible d'une console, en: Deflection limit of a cantilever}
  subject: deflection
  for: beam_deflection
  applies: brittle_finishes and system == "cantilever"
  within: [bael.deflection.cantilever.length]
  assumes: {fr: L'encastrement de la console ne tourne pas., en: The root of the cantilever does not rotate.}
  check: delta_f <= l / 250
  otherwise: *stiffen
  examples:
    - {given: {system: cantilever, span: 2 m, delta_f: 8 mm}, expect: pass}
    - {given: {system: cantilever, span: 2 m, delta_f: 8.1 mm}, expect: fail}
