# A rear counterfort at its base, as a cantilever that carries the thrust on one spacing.

- id: retaining.counterfort.main_steel.service_moment
  document: Perchat, C 2 315
  clause: 5.5 b
  source: "perchat, 5.5 b"
  title: {fr: Moment de service d'un contrefort, en: Service moment of a counterfort}
  for: retaining_rib
  within: &valid [retaining.scope.height_and_water, retaining.scope.level_backfill, retaining.counterfort.geometry]
  defines: {name: Mser, unit: kN.m}
  value: l_c * (service.f_PG * M_PG + service.f_PQ * M_PQ)
  examples:
    - given: &wall {H: 6.5 m, b: 4 m, b1: 1 m, e0: 30 cm, e1: 30 cm, e2: 50 cm, phi_fill: 30 deg, gamma_fill: 20 kN/m3,
        beta: 0 deg, q: 10 kN/m2, drained: true, concrete: C25/30, steel: B500, cracking: FP, cover: 3 cm,
        counterforts: &rib {spacing: 3 m, thickness: 30 cm, depth: 2.5 m, bars: 3HA25, links: HA12 e=15cm 2 brins}}
      expect: 1060.9 kN.m

- id: retaining.counterfort.main_steel.ultimate_moment
  document: Perchat, C 2 315
  clause: 5.5 b
  source: "perchat, 5.5 b"
  title: {fr: Moment ultime d'un contrefort, en: Ultimate moment of a counterfort}
  for: retaining_rib
  within: *valid
  defines: {name: Mu, unit: kN.m}
  value: l_c * (uls.f_PG * M_PG + uls.f_PQ * M_PQ)
  examples:
    - {given: *wall, expect: 1240.8 kN.m}

- id: retaining.counterfort.main_steel
  document: Perchat, C 2 315
  clause: 5.5 b
  source: "perchat, 5.5 b"
  title: {fr: Armatures du parement incliné d'un contrefort, en: Steel along the sloping edge of a counterfort}
  subject: bending
  for: retaining_rib
  check: edge_bars.A >= A_required / cos(theta_c)
  unit: cm2
  otherwise: {fr: Ajouter des barres ou rapprocher les contreforts., en: Add bars or set the counterforts closer.}
  examples:
    - {given: {<<: *wall, A_required: 13.5 cm2}, expect: {status: pass, value: 14.73 cm2, limit: 14.625 cm2}}
    - {given: {<<: *wall, A_required: 13.7 cm2}, expect: fail}

- id: retaining.detailing.main_bar_diameter
  document: BAEL 91
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 5, 4.4,1"
  title: {fr: Diamètre minimal des barres d'un contrefort, en: Minimum diameter of the bars of a counterfort}
  subject: cracking
  for: retaining_rib
  applies: cracking != "not_detrimental"
  check: phi_min >= (6[mm] if cracking == "detrimental" else 8[mm])
  otherwise: {fr: Prendre des barres plus grosses., en: Use thicker bars.}
  examples:
    - {given: {cracking: FP, phi_min: 6 mm}, expect: {status: pass, limit: 6.0 mm}}
    - {given: {cracking: FTP, phi_min: 7 mm}, expect: {status: fail, limit: 8.0 mm}}

- id: retaining.counterfort.shear
  document: Perchat, C 2 315
  clause: 5.5 b
  source: "perchat, 5.5 b"
  title: {fr: Effort tranchant corrigé d'un contrefort, en: Corrected shear of a counterfort}
  for: retaining_rib
  defines: {name: Vu, unit: kN}
  let:
    V: {value: l_c * (uls.f_PG * PG + uls.f_PQ * PQ), unit: kN}
    z: {value: Mu / (A_uls * fsu), unit: m}
  value: abs(V - Mu / z * tan(theta_c))
  examples:
    - {given: {<<: *wall, z: 2.5 m}, expect: {value: 368.6 kN, V: 575.4 kN}}

- id: retaining.counterfort.shear.web
  document: BAEL 91
  clause: A.5.1,21
  source: "adets-2005, ch. 7, 2.2,1 d"
  basis: reconstructed
  title: {fr: Cisaillement du béton d'un contrefort, en: Shear stress in the concrete of a counterfort}
  subject: shear
  for: retaining_rib
  let:
    tau_lim:
      value: min(0.20 * fc28 / gamma_b, 5[MPa]) if cracking == "not_detrimental" else min(0.15 * fc28 / gamma_b, 4[MPa])
      unit: MPa
  check: Vu / (b * d) <= tau_lim
  unit: MPa
  otherwise: {fr: Épaissir le contrefort., en: Thicken the counterfort.}
  examples:
    - {given: &web {<<: *wall, d: 2 m, Vu: 1500 kN}, expect: {status: pass, limit: 2.50 MPa}}
    - {given: {<<: *web, Vu: 1510 kN}, expect: fail}
    - {given: {<<: *web, cracking: FPP}, expect: {status: pass, limit: 3.33 MPa}}
    - {given: {<<: *web, concrete: C50/60}, expect: {status: pass, limit: 4.00 MPa}}
    - {given: {<<: *web, concrete: C50/60, cracking: FPP}, expect: {status: pass, limit: 5.00 MPa}}

# The base is a construction joint, so the concrete takes no shear. The hangers carry the pressure on one spacing.
- id: retaining.counterfort.shear.links
  document: BAEL 91 ; Perchat, C 2 315
  clause: A.5.1,23 ; 5.5 b
  source: "perchat, 5.5 b"
  basis: reconstructed
  title: {fr: Cadres et suspentes d'un contrefort, en: Links and hangers of a counterfort}
  subject: shear
  for: retaining_rib
  let:
    A_web: {value: "max(Vu / (0.9 * d * fsu), 0.4[MPa] * b / fe)", unit: cm2/m}
    A_hangers: {value: p_u * l_c / fsu, unit: cm2/m}
  check: links.legs * links.leg_area / links.spacing >= A_web + A_hangers and links.spacing <= min(0.9 * d, 40[cm])
  unit: cm2/m
  otherwise: {fr: Resserrer les cadres ou les grossir., en: Use closer or thicker links.}
  examples:
    - {given: {<<: *web, Vu: 850 kN}, expect: {status: pass, A_web: 10.86 cm2/m, A_hangers: 4.07 cm2/m}}
    - {given: {<<: *web, Vu: 870 kN}, expect: fail}
    - {given: {<<: *web, Vu: 100 kN}, expect: {status: pass, A_web: 2.40 cm2/m}}
    - {given: {<<: *web, Vu: 100 kN, counterforts: {<<: *rib, links: HA20 e=41cm 2 brins}}, expect: fail}
    - {given: {<<: *web, Vu: 100 kN, counterforts: {<<: *rib, links: HA20 e=40cm 2 brins}}, expect: pass}
    - given: {<<: *web, Vu: 10 kN, d: 40 cm, counterforts: {<<: *rib, links: HA20 e=37cm 2 brins}}
      expect: {status: fail, limit: 36.0 cm}
