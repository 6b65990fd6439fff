# Settlement under all the loads, and its limits.

- id: ground_slabs.settlement.uniform_load
  since: "2005"
  clause: via ADETS ch. 6, 3.2,2, formule 6.1
  source: "adets-2005, ch. 6, 3.2,2, formule 6.1"
  title:
    fr: Majorant du tassement sous la charge répartie, en partie 2
    en: Bound on the settlement under the distributed load, in part 2
  for: ground_slab
  within: [ground_slabs.analysis.method.soil, ground_slabs.cold_room.insulation_modulus.counted]
  defines: {name: w_bound, unit: mm}
  value: 0.8775 * q * long_side / Es
  examples:
    - {given: {q: 5 kN/m2, length: 20 m, width: 30 m, Es: 15 MPa}, expect: 8.775 mm}

# The DTU sums point loads over the loaded area. For a disc, that sum is the influence table itself; and of all shapes of
# one area, a disc settles most at its centre.
- id: ground_slabs.settlement.uniform_load.general
  since: "2005"
  clause: via ADETS ch. 6, 3.2,5
  source: "adets-2005, ch. 6, 3.2,5"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Tassement sous la charge répartie, en: Settlement under the distributed load}
  for: ground_point
  within: [ground_slabs.analysis.method.soil, ground_slabs.cold_room.insulation_modulus.counted]
  defines: {name: w_q, unit: mm}
  assumes:
    fr: La charge q couvre tout le dallage, assimilé au disque de même aire.
    en: The load q covers the whole slab, taken as the disc of equal area.
  let:
    D: {value: scale * sqrt(4 * S / pi), unit: m}
    flexibility: >-
      sum((ground_influence(xi, min(layer.z_top / D, 1600)).I - ground_influence(xi, min(layer.z_base / D, 1600)).I) / layer.Es
      for layer in soil_layers) if layered else ground_influence(xi, 0).I / Es
  value: share * 0.8775 * q * D * flexibility if q > 0 else 0
  examples:
    - {at: centre, given: {q: 20 kN/m2, area: 1152 m2, Es: 20 MPa}, expect: 33.61 mm}
    - {at: far_corner, given: {q: 20 kN/m2, area: 1152 m2, Es: 20 MPa}, expect: 16.80 mm}
    - {at: mid_edge, given: {q: 20 kN/m2, D: 40 m, soil_layers: [{thickness: 8 m, Es: 20 MPa}]}, expect: 2.110 mm}
    - {at: mid_edge, given: {q: 20 kN/m2, area: 1152 m2, Es: 20 MPa}, expect: 21.39 mm}

# The whole of a line load is put at one point, which errs on the safe side.
- id: ground_slabs.settlement.absolute_limit.interior
  since: "2005"
  clause: via ADETS ch. 6, 3.2,5
  source: "adets-2005, ch. 6, 3.2,5"
  title:
    fr: Tassement en partie courante sous les charges concentrées et linéaires
    en: Settlement in the interior under concentrated and line loads
  for: ground_slab
  defines: {name: w_loads, unit: mm}
  let:
    line: {value: line_load * (line_length if given(line_length) else long_side) * long_term.compliance, unit: mm}
  value: fixed.w_group + wheel.w_group + (line if given(line_load) else 0)
  examples:
    - given: {fixed.w_group: 1 mm, wheel.w_group: 0.5 mm, line_load: 5 kN/m, line_length: 10 m, long_term.compliance: 20 mm/MN}
      expect: 2.50 mm

- id: ground_slabs.settlement.absolute_limit.at_joint
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-4 et 3.6,1-4
  source: "adets-2005, ch. 6, 3.5,1-4 et 3.6,1-4"
  title: {fr: Plus grand tassement complémentaire à un joint, en: Largest further settlement at a joint}
  for: ground_load
  defines: {name: w_joint, unit: mm}
  value: max(w_corner, w_corner_flat, w_edge, w_edge_flat) if present else 0
  examples:
    - {given: {point_load: 30 kN, w_corner: -1 mm, w_corner_flat: 2 mm, w_edge: -0.5 mm, w_edge_flat: 1 mm}, expect: 2 mm}

- id: ground_slabs.settlement.absolute_limit.local
  since: "2005"
  clause: via ADETS ch. 6, 3.1,3
  source: "adets-2005, ch. 6, 3.1,3"
  title: {fr: Tassement local à un joint chargé, en: Local settlement at a loaded joint}
  for: ground_slab
  defines: {name: w_local, unit: mm}
  value: w_loads + max(fixed.w_joint, wheel.w_joint)
  examples:
    - {given: {w_loads: 1.3 mm, fixed.w_joint: 0 mm, wheel.w_joint: 1.9 mm}, expect: 3.2 mm}

- id: ground_slabs.settlement.absolute_limit
  since: "2005"
  clause: via ADETS ch. 6, 3.1 a
  source: "adets-2005, ch. 6, 3.1 a"
  subject: settlement
  title: {fr: Déformation verticale absolue, en: Absolute vertical movement}
  for: ground_slab
  let:
    w_spread: {value: 'min(w_bound, centre.w_q) if slab_class == "part_2" and not layered else centre.w_q', unit: mm}
  check: max(w_spread + w_local, wsa) <= short_side / 2000 + 20[mm]
  unit: mm
  otherwise:
    fr: Améliorer le sol, ou décrire ses couches jusqu'au substratum (soil_layers).
    en: Improve the ground, or describe its layers down to firm ground (soil_layers).
  examples:
    - {given: {length: 48 m, width: 24 m, w_spread: 29 mm, w_local: 3 mm, wsa: 4 mm}, expect: {status: pass, limit: 32 mm}}
    - {given: {length: 24 m, width: 48 m, w_spread: 30 mm, w_local: 3 mm, wsa: 4 mm}, expect: fail}
    - given: {slab_class: part_2, length: 20 m, width: 20 m, q: 5 kN/m2, Es: 15 MPa, w_local: 3 mm, wsa: 4 mm}
      expect: {status: pass, value: 8.85 mm, w_spread: 5.85 mm}

# The 2005 text limits the movement between any two points, and names none. This rule takes a joint and the end of its
# lifted length; the next one takes the whole slab.
- id: ground_slabs.settlement.differential_limit
  clause: via C 2 315, 4.6.2
  source: "perchat, 4.6.2"
  subject: settlement
  title: {fr: Tassement différentiel, en: Differential settlement}
  for: ground_slab
  applies: q > 0
  check: >-
    sd < (1 if brittle_finishes else 1.2) * min(L_strip / 5[m], 0.85 * (L_strip / 1[m]) ** 2 / (h / 1[cm])) * 1[cm]
  unit: mm
  otherwise:
    fr: Améliorer le sol, ou donner le tassement différentiel sd de l'étude géotechnique.
    en: Improve the ground, or give the differential settlement sd from the geotechnical study.
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.1 a
      source: "adets-2005, ch. 6, 3.1 a"
      title: {fr: Déformation différentielle près d'un joint, en: Differential movement near a joint}
      unconfirmed: true
      applies: true
      check: max(wsa, w_local) <= Ls / 2000 + 10[mm]
      otherwise:
        fr: Améliorer le sol, conjuguer les joints ou réduire le retrait.
        en: Improve the ground, tie the joints or reduce the shrinkage.
  examples:
    - {edition: "1990", given: {sd: 11 mm, L_strip: 6 m, h: 18 cm}, expect: {status: pass, limit: 12 mm}}
    - {edition: "1990", given: {q: 10 kN/m2, sd: 12 mm, L_strip: 6 m, h: 18 cm}, expect: fail}
    - {edition: "1990", given: {sd: 6 mm, L_strip: 3 m, h: 18 cm, brittle_finishes: false}, expect: {status: fail, limit: 5.1 mm}}
    - {edition: "2005", given: {wsa: 4 mm, w_local: 3 mm, Ls: 1.1 m}, expect: {status: pass, limit: 10.55 mm}}
    - {edition: "2005", given: {wsa: 11 mm, w_local: 3 mm, Ls: 1.1 m}, expect: fail}

# A loaded joint sinks near the centre while the unloaded rim curls up.
- id: ground_slabs.settlement.differential_limit.overall
  unconfirmed: true
  since: "2005"
  clause: via ADETS ch. 6, 3.1 a et 3.1,3
  source: "adets-2005, ch. 6, 3.1 a et 3.1,3"
  subject: settlement
  title: {fr: Déformation différentielle d'ensemble, en: Overall differential movement}
  for: ground_rim
  check: centre.w_q - w_q + w_local + (wsa if is_corner else wsb) <= L2 / 2000 + 10[mm]
  unit: mm
  otherwise:
    fr: Améliorer le sol, ou décrire ses couches jusqu'au substratum (soil_layers).
    en: Improve the ground, or describe its layers down to firm ground (soil_layers).
  examples:
    - at: mid_edge
      given: {length: 48 m, width: 24 m, centre.w_q: 20 mm, w_q: 13 mm, w_local: 3 mm, wsb: 2 mm}
      expect: {status: pass, value: 12 mm, limit: 16 mm}
    - at: far_corner
      given: {length: 32 m, width: 24 m, centre.w_q: 28 mm, w_q: 14 mm, w_local: 3 mm, wsb: 2 mm}
      expect: {status: fail, value: 21 mm, limit: 20 mm}

- id: ground_slabs.settlement.strip_load
  clause: via C 2 315, 4.6.2
  source: "perchat, 4.6.2"
  basis: recalled
  unconfirmed: true
  title:
    fr: Tassement différentiel entre le bord et le centre de la bande chargée
    en: Differential settlement from the edge to the centre of the loaded strip
  for: ground_slab
  within: [ground_slabs.analysis.method.soil]
  defines: {name: sd, unit: mm}
  value: 12.8[1/m] * q * L_strip / (43.6 * long_term.Eb * h**3 / L_strip**4 + K_strip)
  editions: {"2005": {removed: true}}
  misprint:
    fr: >-
      Les barres de fraction sont déplacées dans l'exemplaire consulté. La règle prend le seul arrangement qui donne une
      longueur. Aucun chiffre imprimé ne le confirme, et il rend une bande de 3 m environ quatre fois plus souple que le
      Kw/10 de la même source.
    en: >-
      The fraction bars are misplaced in the copy consulted. The rule takes the only arrangement that gives a length. No
      printed figure confirms it, and it makes a 3 m strip some four times softer than the Kw/10 that the same source
      quotes.
  examples:
    - given: {q: 10 kN/m2, L_strip: 5 m, h: 20 cm, long_term.Eb: 10000 MPa, Kw: 100 MPa/m}
      expect: 6.062 mm

- id: ground_slabs.settlement.strip_load.total
  clause: via C 2 315, 4.6.2
  source: "perchat, 4.6.2"
  basis: recalled
  unconfirmed: true
  title: {fr: Tassement total au centre de la bande chargée, en: Total settlement at the centre of the loaded strip}
  for: ground_slab
  defines: {name: s_total, unit: mm}
  let:
    sb: {value: "2.5[1/m] * q * L_strip / K_strip", unit: mm}
  value: sd + sb
  editions: {"2005": {removed: true}}
  examples:
    - {given: {q: 10 kN/m2, L_strip: 5 m, sd: 6 mm, Kw: 100 MPa/m}, expect: {value: 7.25 mm, sb: 1.25 mm}}

- id: ground_slabs.settlement.strip_load.modulus
  clause: via C 2 315, 4.4.2.2
  source: "perchat, 4.4.2.2"
  title: {fr: Module de réaction sous une bande chargée, en: Modulus of reaction below a loaded strip}
  for: ground_slab
  defines: {name: K_strip, unit: MPa/m}
  value: min(K, Kw_natural) if given(Kw_natural) else K
  editions: {"2005": {removed: true}}
  examples:
    - {given: {Kw: 80 MPa/m, Kw_natural: 35 MPa/m}, expect: 35 MPa/m}
