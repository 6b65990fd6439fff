# A wall that is bent and sheared in its plane.

# The sources check the compressed strips only. The tension of the same linear diagram must go to steel: the vertical
# steel that lies in the zone, then bars at the end.
- id: walls.cast.in_plane_tension.steel
  document: BAEL 91
  clause: A.4.3,2
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Barres d'extrémité nécessaires, en: End bars required}
  for: wall_end
  defines: {name: A_t, unit: cm2}
  let:
    l_t: {value: v - P * plan.I / (plan.B * M), unit: m}
    T: {value: -N_least * (l_t / 2 + B_r / h), unit: kN}
  value: max(0, T / fsu - Av * l_t) if N_least < 0 else 0[cm2]
  examples:
    - given: {h: 20 cm, length: 3 m, Pu: 1200 kN, Mu_plane: 1800 kN.m, Vu_plane: 0 kN, fe: 500 MPa, reinforced: false}
      expect: {value: 9.20 cm2, T: 400 kN, l_t: 1.00 m}
    - given: {h: 20 cm, length: 3 m, Pu: 1200 kN, Mu_plane: 1800 kN.m, Vu_plane: 0 kN, fe: 500 MPa, Av: 5 cm2/m}
      expect: 4.20 cm2
    - {given: {N_least: -100 kN/m, l_t: 1 m, B_r: 0.1 m2, h: 20 cm, fe: 500 MPa, reinforced: false}, expect: 2.30 cm2}
    - {given: {h: 20 cm, length: 3 m, Pu: 1200 kN, Mu_plane: 600 kN.m, Vu_plane: 0 kN}, expect: 0 cm2}

- id: walls.cast.in_plane_tension
  document: BAEL 91
  clause: A.4.3,2
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Traction à l'extrémité du mur, en: Tension at the end of the wall}
  subject: bending
  for: wall_case
  applies: is_bent and N_lowest < 0
  check: A_end >= (stated.A_max if by_resultants else max(light.A_max, wind_leading.A_max))
  unit: cm2
  otherwise:
    fr: Ajouter des barres verticales aux extrémités (end_steel), continues et ancrées dans la fondation.
    en: Add vertical bars at the ends (end_steel), continuous and anchored in the foundation.
  examples:
    - given:
        {h: 20 cm, length: 3 m, Pu: 1200 kN, Mu_plane: -1800 kN.m, Vu_plane: 0 kN, fe: 500 MPa, reinforced: false,
         end_steel: 6HA14}
      expect: {status: pass, limit: 9.20 cm2}
    - given:
        {h: 20 cm, length: 3 m, Pg: 1200 kN, Pq: 500 kN, M_wind: 1200 kN.m, V_wind: 0 kN, fe: 500 MPa,
         reinforced: false, end_steel: 8HA12}
      expect: {status: fail, limit: 9.20 cm2}

- id: walls.cast.in_plane_tension.continuity
  document: BAEL 91
  clause: A.6.1
  source: public
  basis: recalled
  stage: drawings
  title: {fr: Continuité des aciers tendus, en: Continuity of the steel in tension}
  subject: anchorage
  for: wall_case
  applies: is_bent and N_lowest < 0
  manual:
    fr: Confirmer que les aciers de la zone tendue se recouvrent en traction et que la fondation reprend le soulèvement.
    en: Confirm that the steel of the tension zone is lapped for tension and that the foundation resists the uplift.

- id: walls.cast.in_plane_shear.stress
  clause: "4.2.3"
  source: "adets-2005, ch. 4, 5.3,7"
  title: {fr: Contrainte tangente dans le plan, en: Shear stress in the plane}
  for: wall_case
  assumes:
    fr: La hauteur utile du mur dans son plan vaut 0,9 fois sa longueur.
    en: The effective depth of the wall in its plane is 0.9 times its length.
  defines: {name: tau_u, unit: MPa}
  value: (stated.V if by_resultants else wind_leading.V) / (h * 0.9 * length)
  examples:
    - {given: {h: 20 cm, length: 4 m, Pu: 1 MN, Mu_plane: 0 kN.m, Vu_plane: -720 kN}, expect: 1.00 MPa}
    - {given: {h: 20 cm, length: 4 m, Pg: 1 MN, Pq: 0 MN, M_wind: 0 kN.m, V_wind: 720 kN}, expect: 1.50 MPa}

# A waiver: beyond it, the two checks below are due.
- id: walls.cast.in_plane_shear
  clause: "4.2.3"
  source: "adets-2005, ch. 4, 5.3,7"
  force: should
  title: {fr: Dispense de justification à l'effort tranchant, en: Waiver of the shear design}
  subject: shear
  for: wall_case
  applies: is_bent
  defines: {name: shear_waived, boolean: true}
  check: tau_u <= 0.05 * fc28_cap
  otherwise: {fr: L'effort tranchant est alors justifié selon le BAEL., en: Shear is then designed to BAEL.}
  examples:
    - {given: {is_bent: true, tau_u: 1.25 MPa, fc28: 25 MPa}, expect: {status: pass, limit: 1.25 MPa}}
    - {given: {is_bent: true, tau_u: 2.1 MPa, fc28: 50 MPa}, expect: {status: fail, limit: 2.00 MPa}}

- id: walls.cast.in_plane_shear.concrete
  document: BAEL 91
  clause: A.5.1,21
  source: "adets-2005, ch. 7, 2.2,1 d"
  basis: reconstructed
  title: {fr: Contrainte tangente limite, en: Limit shear stress}
  subject: shear
  for: wall_case
  applies: is_bent and not shear_waived
  check: >-
    tau_u <= (min(0.20 * fc28_cap / gamma_b, 5[MPa]) if cracking == "not_detrimental"
    else min(0.15 * fc28_cap / gamma_b, 4[MPa]))
  otherwise: {fr: Épaissir ou allonger le mur., en: Thicken or lengthen the wall.}
  examples:
    - {given: {is_bent: true, tau_u: 3.3 MPa, fc28: 25 MPa, cracking: FPP}, expect: {status: pass, limit: 3.33 MPa}}
    - {given: {is_bent: true, tau_u: 2.6 MPa, fc28: 25 MPa, cracking: FP}, expect: {status: fail, limit: 2.50 MPa}}
    - {given: {is_bent: true, tau_u: 5.1 MPa, fc28: 40 MPa, cracking: FPP}, expect: {status: fail, limit: 5.00 MPa}}
    - given: {is_bent: true, tau_u: 4.1 MPa, fc28: 40 MPa, cracking: FP, situation: accidental}
      expect: {status: fail, limit: 4.00 MPa}

# A wall has a construction joint at each floor, so the concrete takes no share.
- id: walls.cast.in_plane_shear.steel
  document: BAEL 91
  clause: A.5.1,23
  source: "adets-2005, ch. 7, 2.2,1 d"
  basis: reconstructed
  title: {fr: Acier horizontal d'effort tranchant, en: Horizontal steel for shear}
  subject: shear
  for: wall_case
  applies: is_bent and not shear_waived
  let:
    A_h: {value: "2 * horizontal_bars.A if has_mats else 0[cm2/m]", unit: cm2/m}
  check: A_h >= tau_u * Ac / (0.9 * fsu)
  unit: cm2/m
  otherwise: {fr: Augmenter les armatures horizontales., en: Add horizontal steel.}
  examples:
    - given: {is_bent: true, tau_u: 1.5 MPa, h: 20 cm, fc28: 25 MPa, fe: 500 MPa, reinforced: true, mesh: ST 40 C}
      expect: {status: pass, limit: 7.67 cm2/m}
    - {given: {is_bent: true, tau_u: 1.5 MPa, h: 20 cm, fc28: 25 MPa, fe: 500 MPa, reinforced: false}, expect: fail}
    - given: {is_bent: true, tau_u: 1.52 MPa, h: 20 cm, fc28: 25 MPa, fe: 500 MPa, reinforced: true, mesh: ST 40 C}
      expect: {status: fail, value: 7.70 cm2/m, limit: 7.77 cm2/m}
