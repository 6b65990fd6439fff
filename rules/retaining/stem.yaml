# The stem as a cantilever, and the steel of every strip of the wall.

- id: retaining.strength.stem_actions
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 4.2,2 ; 5.4.1
  source: "adets-2005, ch. 5, 4.1, 4.2,2 et 4.3"
  basis: reconstructed
  title: {fr: Moment de service du voile, en: Service moment of the stem}
  for: retaining_stem_section
  within: &valid [retaining.scope.height_and_water, retaining.scope.level_backfill]
  defines: {name: Mser, unit: kN.m/m}
  value: service.f_PG * M_PG + service.f_PQ * M_PQ if is_bent else 0[kN.m/m]
  examples:
    - at: s1
      given: &stem {H: 5 m, b: 2.8 m, b1: 0.65 m, e0: 20 cm, e1: 35 cm, e2: 35 cm, batter: earth, phi_fill: 30 deg,
        gamma_fill: 20 kN/m3, beta: 0 deg, q: 10 kN/m2, drained: true}
      expect: 179.7 kN.m/m
    - {at: s1, given: {<<: *stem, method: adets}, expect: 152.85 kN.m/m}
    - {at: s4, given: {<<: *stem, method: adets}, expect: 50.81 kN.m/m}

- id: retaining.strength.stem_actions.ultimate
  document: ADETS 2005
  clause: ch. 5, 4.2,1
  source: "adets-2005, ch. 5, 4.2,1 et 4.5,1"
  basis: reconstructed
  title: {fr: Moment ultime du voile, en: Ultimate moment of the stem}
  for: retaining_stem_section
  within: *valid
  defines: {name: Mu, unit: kN.m/m}
  value: uls.f_PG * M_PG + uls.f_PQ * M_PQ if is_bent else 0[kN.m/m]
  examples:
    - {at: s1, given: *stem, expect: 211.94 kN.m/m}

- id: retaining.strength.stem_actions.shear
  document: ADETS 2005
  clause: ch. 5, 4.2,1
  source: "adets-2005, ch. 5, 4.5,1"
  basis: reconstructed
  title: {fr: Effort tranchant ultime du voile, en: Ultimate shear of the stem}
  for: retaining_stem_section
  within: *valid
  defines: {name: Vu, unit: kN/m}
  value: uls.f_PG * PG + uls.f_PQ * PQ
  examples:
    - {at: s1, given: *stem, expect: 124.71 kN/m}

# The sections are designed in simple bending: this force, which would relieve the steel, is not counted.
- id: retaining.strength.stem_actions.axial
  document: ADETS 2005
  clause: ch. 5, 4.3
  source: "adets-2005, ch. 5, 4.5,1"
  basis: reconstructed
  title: {fr: Poids du voile au-dessus de la section, en: Weight of the stem above the section}
  for: retaining_stem_section
  defines: {name: N, unit: kN/m}
  value: gamma_wall * L * (e0 + h) / 2
  examples:
    - {at: s4, given: *stem, expect: 19.375 kN/m}

- id: retaining.strength.stem_actions.virtual_back
  document: ADETS 2005
  clause: ch. 5, 4.1
  source: "adets-2005, ch. 5, 4.1"
  basis: reconstructed
  title:
    fr: Moment des terres sur le parement, rapporté à celui de l'écran fictif
    en: Earth moment on the real face, over that from the virtual back
  for: retaining_wall
  applies: 3 * hs > 2 * H
  defines: {name: r_G, unit: "-"}
  let:
    xi: hs / H
    r_Q: xi**2 / (2 * xi - 1)
  value: xi**3 / (3 * xi - 2)
  examples:
    - {given: {H: 6 m, b: 3 m, b1: 1 m, e0: 20 cm, e1: 50 cm, e2: 50 cm}, expect: {value: 1.027, r_Q: 1.0083}}
    - {given: {H: 6 m, b: 3 m, b1: 1 m, e0: 20 cm, e1: 50 cm, e2: 1.8 m}, expect: 3.43}
    - {given: {H: 6 m, b: 3 m, b1: 1 m, e0: 20 cm, e1: 50 cm, e2: 2 m}, expect: not_applicable}

- id: retaining.strength.bending_steel.depth
  document: ADETS 2005
  clause: ch. 5, 4.5,1
  source: "adets-2005, ch. 5, 4.5,1"
  basis: reconstructed
  title: {fr: Hauteur utile, en: Effective depth}
  for: retaining_strip
  assumes:
    fr: Les aciers verticaux du voile et les aciers principaux de la semelle sont en un lit, le plus proche de la paroi.
    en: The vertical steel of the stem and the main steel of the footing lie in one layer, nearest the face.
  defines: {name: d, unit: cm}
  value: h - c - phi / 2
  examples:
    - {at: toe, given: &toe {e2: 35 cm, cover: 3 cm, toe_bottom: HA16 e=15cm, b1: 1 m}, expect: 31.2 cm}
    - {at: toe, given: {<<: *toe, cover_footing: 5 cm}, expect: 29.2 cm}

- id: retaining.strength.bending_steel.within_thickness
  document: ADETS 2005
  clause: ch. 5, 4.5,1
  source: "adets-2005, ch. 5, 4.5,1"
  title: {fr: Armatures logées du côté tendu, en: Steel that lies on the tension side}
  subject: bending
  for: retaining_strip
  scope: 2 * c + phi <= h
  guards: [d]
  unit: cm
  otherwise: {fr: Vérifier l'épaisseur et l'enrobage., en: Check the thickness and the cover.}
  examples:
    - {at: toe, given: {<<: *toe, cover: 16.7 cm}, expect: pass}
    - {at: toe, given: {<<: *toe, cover: 16.8 cm}, expect: out_of_scope}

- id: retaining.strength.bending_steel.required
  document: BAEL 91
  clause: A.4.3 et A.4.5
  source: "adets-2005, ch. 5, 4.2,1 et 4.5"
  basis: reconstructed
  title: {fr: Section d'acier nécessaire, en: Steel area required}
  for: [retaining_strip, retaining_rib]
  defines: {name: A_required, unit: [cm2/m, cm2]}
  value: A_uls if cracking == "not_detrimental" else max(A_uls, A_sls)
  examples:
    - {at: s1, given: {cracking: FPP, A_uls: 16 cm2/m}, expect: 16 cm2/m}
    - {at: s1, given: {cracking: FP, A_uls: 16 cm2/m, A_sls: 21 cm2/m}, expect: 21 cm2/m}
    - {at: s1, given: {cracking: FP, A_uls: 16 cm2/m, A_sls: 15 cm2/m}, expect: 16 cm2/m}

- id: retaining.strength.bending_steel
  document: BAEL 91
  clause: A.4.3 et A.4.5
  source: "adets-2005, ch. 5, 4.5,1 et 4.5,2"
  basis: reconstructed
  title: {fr: Armatures de flexion, en: Flexural steel}
  subject: bending
  for: retaining_strip
  check: A >= A_required
  otherwise: {fr: Augmenter la section d'acier ou l'épaisseur., en: Add steel or thickness.}
  examples:
    - at: s1
      given: &base {<<: *stem, method: adets, cover: 3 cm, d: 32 cm, stem_back: HA20 e=14cm, concrete: C25/30,
        steel: B500, cracking: FP, sigma_s_lim: 250 MPa}
      expect: {status: pass, limit: 21.72 cm2/m}
    - {at: s1, given: {<<: *base, stem_back: HA20 e=14.5cm}, expect: fail}
    - {at: s1, given: {<<: *base, cracking: FPP}, expect: {status: pass, limit: 16.55 cm2/m}}

# The next two quantities serve `ferrule eval`. The checks are `bael.section.non_brittleness` and
# `bael.section.concrete_service_stress`, which run at each section.
- id: retaining.strength.minimum_steel
  document: BAEL 91
  clause: A.4.2,1
  source: "adets-2005, ch. 5, 4.2"
  basis: recalled
  unconfirmed: true
  title: {fr: "Section à prévoir, non-fragilité comprise", en: "Steel area to provide, non-brittleness included"}
  for: retaining_strip
  defines: {name: A_adopted, unit: cm2/m}
  value: max(A_required, 0.23 * b * d * ft28 / fe)
  examples:
    - {at: s6, given: {<<: *base, d: 22 cm}, expect: 2.125 cm2/m}
    - {at: s1, given: *base, expect: 21.72 cm2/m}

- id: retaining.strength.concrete_stress
  document: BAEL 91
  clause: A.4.5,2
  source: "adets-2005, ch. 5, 4.5,1"
  basis: reconstructed
  title: {fr: Plus forte compression du béton du voile en service, en: Largest concrete stress of the stem in service}
  for: retaining_wall
  applies: not has_counterforts
  defines: {name: sigma_bc_max, unit: MPa}
  value: max(stem.s1.sigma_bc, stem.s4.sigma_bc, stem.s5.sigma_bc, stem.s6.sigma_bc)
  examples:
    - {given: {<<: *stem, method: adets, cover: 2.2 cm, stem_back: HA14 e=15cm + HA16 e=15cm}, expect: 9.14 MPa}

- id: retaining.strength.stem_shear
  document: BAEL 91
  clause: A.5.2,2
  source: "adets-2005, ch. 5, 4.5,1"
  basis: reconstructed
  title: {fr: Effort tranchant du voile sans armatures d'âme, en: Shear of the stem without links}
  subject: shear
  for: [retaining_stem_section, retaining_band_section]
  applies: is_bent
  assumes:
    fr: La reprise de bétonnage au pied du voile est cousue par les attentes, et n'abaisse pas la limite.
    en: The construction joint at the foot of the stem is stitched by the starter bars, and does not lower the limit.
  check: Vu <= 0.07 * d * fc28 / gamma_b
  otherwise: {fr: Épaissir le voile., en: Thicken the stem.}
  examples:
    - {at: s1, given: {<<: *base, Vu: 373 kN/m}, expect: {status: pass, limit: 373.3 kN/m}}
    - {at: s1, given: {<<: *base, Vu: 374 kN/m}, expect: fail}
