# The unfactored forces in the wall of a cell.

- id: silos.circular.hoop_force
  clause: via ADETS ch. 7, 3.2,3 c
  source: "adets-2005, ch. 7, 3.2,3 c"
  title: {fr: Traction des cerces due au produit, en: Hoop force from the product}
  for: silo
  applies: is_round
  defines: {name: Nh, unit: kN/m}
  value: nc * r
  examples:
    - {given: {pressure: 35 kN/m2, diameter: 4 m, h: 12 cm}, expect: 72.10 kN/m}

# A closed frame of one thickness. The long sides pull on the short ones, whose tension is taken for all four.
- id: silos.analysis.frame.tension
  clause: &clause via C 2 315, 8.1.7.3
  source: &source "perchat, 8.1.7.3"
  basis: reconstructed
  title: {fr: Traction du cadre due au produit, en: Tension in the frame from the product}
  for: silo
  applies: not is_round
  defines: {name: Nh, unit: kN/m}
  value: nc * lb / 2
  examples:
    - {given: &frame {pressure: 30 kN/m2, width: 2.8 m, length: 3.8 m, h: 20 cm}, expect: 60.00 kN/m}

- id: silos.analysis.frame.corner_moment
  clause: via C 2 315, 8.1.7.3 et 7.5.1
  source: "perchat, 8.1.7.3 et 7.5.1"
  title: {fr: Moment aux angles du cadre, en: Moment at the corners of the frame}
  for: silo
  applies: not is_round
  defines: {name: M_corner, unit: kN.m/m}
  value: nc * (la**3 + lb**3) / (12 * (la + lb))
  examples:
    - {given: *frame, expect: 32.50 kN.m/m}

- id: silos.analysis.frame.span_moment
  clause: via C 2 315, 8.1.7.3 et 7.5.1
  source: "perchat, 8.1.7.3 et 7.5.1"
  title: {fr: Moment au milieu d'un grand côté, en: Moment at the middle of a long side}
  for: silo
  applies: not is_round
  defines: {name: M_span, unit: kN.m/m}
  value: nc * lb**2 / 8 - M_corner
  examples:
    - {given: *frame, expect: 27.50 kN.m/m}

- id: silos.analysis.frame.shear
  document: BAEL 91
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: silo
  applies: not is_round
  let:
    Vu: {value: 1.5 * nc * b, unit: kN/m}
    d: {value: horizontal_steel.inner_face.d, unit: cm}
  check: Vu <= 0.07 * d * fc28 * psi_b / gamma_b
  otherwise: {fr: Épaissir la paroi., en: Thicken the wall.}
  examples:
    - given: &sheared {pressure: 65 kN/m2, width: 3 m, length: 4 m, d: 17 cm, fc28: 25 MPa}
      expect: {status: pass, value: 195.0 kN/m, limit: 198.3 kN/m}
    - {given: {<<: *sheared, pressure: 67 kN/m2}, expect: fail}

# The source gives no formula for the forces below. Where they arise, they are due as inputs.
- id: silos.analysis.links.force
  clause: *clause
  source: *source
  title: {fr: Aucune traction ajoutée dans une cellule isolée, en: No added hoop force in a cell that stands alone}
  for: silo
  applies: not grouped
  defines: {name: Nh_extra, unit: kN/m}
  value: 0[kN/m]
  examples:
    - {given: {grouped: false}, expect: 0 kN/m}
    - {given: {grouped: true}, expect: not_applicable}

- id: silos.analysis.links.moment
  clause: via C 2 315, 8.1.7.3 et 6.1.3.2
  source: "perchat, 8.1.7.3 et 6.1.3.2"
  title:
    fr: Aucun moment ajouté dans une cellule isolée à vidange symétrique
    en: No added moment in a lone cell that empties evenly
  for: silo
  applies: not grouped and (not studied or discharge == "from_top" or normal_discharge)
  defines: {name: Mh_extra, unit: kN.m/m}
  value: 0[kN.m/m]
  examples:
    - {given: {pressure: 35 kN/m2, discharge: from_top}, expect: 0 kN.m/m}
    - {given: {pressure: 35 kN/m2, discharge: side_outlet}, expect: not_applicable}
    - {given: {grouped: true}, expect: not_applicable}

- id: silos.analysis.sheltered
  clause: via C 2 315, 6.1.3.2
  source: "perchat, 6.1.3.2"
  title: {fr: Aucune ovalisation à l'abri du vent, en: No ovalling out of the wind}
  for: silo
  applies: M_wind == 0
  defines: {name: Mh_W, unit: kN.m/m}
  value: 0[kN.m/m]
  examples:
    - {given: {wind_moment: 0 kN.m}, expect: 0 kN.m/m}
    - {given: {wind_moment: 10 kN.m}, expect: not_applicable}

- id: silos.analysis.self_weight
  clause: via C 2 315, 8.1.7.1
  source: "perchat, 8.1.7.1"
  title: {fr: Compression verticale permanente, en: Permanent vertical compression}
  for: silo
  defines: {name: Nv_G, unit: kN/m}
  let:
    h_w: {value: Hw - (hb - z) if given(z_band) else Hw, unit: m}
  value: unit_weights("reinforced_concrete").high * h * h_w + g_roof
  examples:
    - {given: {h: 20 cm, wall_height: 21 m, roof_g: 10 kN/m}, expect: 115.0 kN/m}
    - {given: {h: 20 cm, wall_height: 21 m, stored_height: 20 m, depth: 9 m, roof_g: 10 kN/m}, expect: 60.0 kN/m}

# At a corner, under a moment whose axis has the worst direction.
- id: silos.analysis.frame.modulus
  clause: via C 2 315, 6.1.3.1
  source: "perchat, 6.1.3.1"
  basis: reconstructed
  title: {fr: Module de flexion du caisson par unité d'épaisseur, en: Section modulus of the box per unit thickness}
  for: silo
  applies: not is_round
  defines: {name: W_tube, unit: m2}
  let:
    Wa: {value: la * lb + la**2 / 3, unit: m2}
    Wb: {value: la * lb + lb**2 / 3, unit: m2}
  value: Wa * Wb / sqrt(Wa**2 + Wb**2)
  examples:
    - {given: *frame, expect: {value: 11.34 m2, Wa: 15.00 m2, Wb: 17.33 m2}}

- id: silos.analysis.design_review.grouped
  clause: *clause
  source: *source
  title: {fr: Efforts entre cellules d'une batterie, en: Forces between the cells of a group}
  subject: analysis
  for: silo
  applies: grouped
  manual:
    fr: >-
      Confirmer que les efforts ajoutés couvrent les liaisons, les cellules pleines voisines de cellules vides et les as
      de carreau remplis.
    en: >-
      Confirm that the added forces cover the links, full cells beside empty ones, and filled interstitial cells.

- id: silos.analysis.design_review.hopper
  clause: *clause
  source: *source
  title: {fr: Base des parois au-dessus d'une trémie, en: Foot of the walls above a hopper}
  subject: analysis
  for: silo
  applies: Hh > 0
  manual:
    fr: Confirmer que la base des parois, qui suspend la trémie, est calculée et armée en poutre-cloison.
    en: Confirm that the foot of the walls, from which the hopper hangs, is designed and reinforced as a deep beam.
  examples:
    - {given: {hopper_height: 3 m}, expect: manual}

- id: silos.analysis.design_review.study
  clause: via C 2 315, 8.1 et 8.1.6
  source: "perchat, 8.1 et 8.1.6"
  title: {fr: Étude des pressions données, en: Study behind the given pressures}
  subject: loads
  for: silo
  applies: studied
  manual:
    fr: Confirmer que la poussée et le frottement donnés couvrent le remplissage, la vidange et toute prise en masse.
    en: Confirm that the given pressure and friction cover filling, discharge and any caking of the product.
