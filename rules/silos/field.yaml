# The shape of a cell, and the method that it calls for.

- id: silos.geometry.hydraulic_radius
  clause: via C 2 315, 8.1.2
  source: "perchat, 8.1.2"
  title: {fr: Rayon hydraulique, en: Hydraulic radius}
  for: bulk_store
  defines: {name: rh, unit: m}
  value: R / 2 if is_round else a * b / (a + b)
  examples:
    - {given: {diameter: 8 m}, expect: 2.000 m}
    - {given: {width: 6 m, length: 4 m}, expect: 1.200 m}

- id: silos.geometry.hydraulic_radius.squat
  clause: via C 2 315, 8.1.3 et 8.2.2
  source: "perchat, 8.1.3 et 8.2.2"
  title: {fr: Cellule trop peu élancée pour un silo, en: A cell too squat for a silo}
  for: silo_cell
  defines: {name: is_squat, boolean: true}
  value: H / rh < 3.5
  examples:
    - {given: {diameter: 8 m, hopper_height: 0 m, stored_height: 7 m}, expect: false}
    - {given: {diameter: 8 m, hopper_height: 0 m, stored_height: 6.9 m}, expect: true}

- id: silos.geometry.fill_edge_depth
  clause: via C 2 315, 8.1.2
  source: "perchat, 8.1.2"
  title: {fr: Profondeur de la rive de remplissage, en: Depth at which the heap meets the wall}
  for: bulk_store
  applies: is_round and beta < 90[deg]
  defines: {name: h_prime, unit: m}
  value: 2/3 * rh * tan(beta)
  examples:
    - {given: {diameter: 8 m, heap_slope: 25 deg}, expect: 0.6217 m}
    - {given: {diameter: 8 m, heap_slope: 85 deg}, expect: 15.24 m}
    - {given: {diameter: 8 m, heap_slope: 91 deg}, expect: not_applicable}

- id: silos.geometry.fill_edge_depth.within_wall
  clause: via C 2 315, 8.1.2
  source: "perchat, 8.1.2"
  title: {fr: Paroi assez haute pour le produit, en: A wall high enough for the product}
  subject: thickness
  for: [silo, store_wall]
  applies: not studied
  scope: Hw >= hb - h_prime
  otherwise:
    fr: Corriger la hauteur de paroi ou celle du produit.
    en: Correct the height of the wall or of the product.
  examples:
    - {given: {wall_height: 19.4 m, stored_height: 20 m, edge_depth: 0.6 m}, expect: pass}
    - {given: {wall_height: 19.3 m, stored_height: 20 m, edge_depth: 0.6 m}, expect: out_of_scope}

- id: silos.geometry.fill_edge_depth.band
  clause: via C 2 315, 8.1.2
  source: "perchat, 8.1.2"
  title: {fr: Bande vérifiée située dans la paroi, en: A band that lies in the wall}
  subject: thickness
  for: silo
  applies: given(z_band)
  scope: hb - Hw < z_band <= hb
  guards: [z]
  otherwise:
    fr: Compter la profondeur depuis le niveau moyen du produit.
    en: Measure the depth from the mean level of the product.
  examples:
    - {given: {wall_height: 21 m, stored_height: 20 m, depth: 20 m}, expect: pass}
    - {given: {wall_height: 21 m, stored_height: 20 m, depth: 20.1 m}, expect: out_of_scope}

- id: silos.general.scope
  clause: via C 2 315, 8.1.3
  source: "perchat, 8.1.3"
  title: {fr: Domaine des formules des silos, en: Field of the formulas for silos}
  subject: loads
  for: silo_cell
  applies: not studied and not is_squat
  scope: rh <= 7.5[m] and hb - h_prime >= 0.6 * H
  otherwise: &study
    fr: Faire une étude propre à l'ouvrage ; pour une paroi de silo, en donner les résultats (pressure, friction).
    en: Study the structure itself; for a silo wall, give the results (pressure, friction).
  examples:
    - {given: {diameter: 30 m, stored_height: 30 m, edge_depth: 3 m, hopper_height: 15 m}, expect: pass}
    - {given: {diameter: 30.2 m, stored_height: 30 m, edge_depth: 3 m, hopper_height: 0 m}, expect: out_of_scope}
    - {given: {diameter: 30 m, stored_height: 30 m, edge_depth: 3.1 m, hopper_height: 15 m}, expect: out_of_scope}

# The rings must also be able to carry half the horizontal load. They are checked for all of it.
- id: silos.squat.scope
  clause: via C 2 315, 8.2.2
  source: "perchat, 8.2.2"
  title: {fr: Domaine des silos-réservoirs, en: Field of the method for squat silos}
  subject: loads
  for: silo_cell
  applies: not studied and is_squat
  scope: H / rh >= 1.5 and rh <= 7.5[m] and hb - h_prime >= 0.6 * H and grain != "special" and wall_finish != "painted"
  otherwise:
    fr: Si H ≤ rh, décrire un magasin de stockage (store_wall). Sinon, faire une étude propre à l'ouvrage.
    en: If H ≤ rh, describe a flat store (store_wall). Otherwise, study the structure itself.
  examples:
    - given: &squat
        {product: wheat, wall_finish: B, diameter: 30 m, stored_height: 11.25 m, edge_depth: 4.5 m, hopper_height: 0 m}
      expect: pass
    - {given: {<<: *squat, stored_height: 11.2 m, edge_depth: 0 m}, expect: out_of_scope}
    - {given: {<<: *squat, stored_height: 15 m, diameter: 30.2 m}, expect: out_of_scope}
    - {given: {<<: *squat, edge_depth: 4.6 m}, expect: out_of_scope}
    - {given: {<<: *squat, product: rapeseed}, expect: out_of_scope}
    - {given: {<<: *squat, product: sugar, wall_finish: C}, expect: out_of_scope}

- id: silos.general.normal_discharge
  clause: via C 2 315, 8.1.6
  source: "perchat, 8.1.6"
  title: {fr: Vidange normale, en: Normal discharge}
  subject: loads
  for: silo_cell
  applies: not studied
  defines: {name: normal_discharge, boolean: true}
  scope: >-
    discharge == "gravity"
    and (e_o + d_o / 2 <= 0.4 * R if is_round else e_o + d_o / 2 <= 0.4 * a and e_ob + d_o / 2 <= 0.4 * b)
  otherwise: *study
  examples:
    - {given: {discharge: gravity, diameter: 8 m, outlet: 0.6 m, outlet_offset: 1.3 m}, expect: pass}
    - {given: {discharge: gravity, diameter: 8 m, outlet: 0.6 m, outlet_offset: 1.31 m}, expect: out_of_scope}
    - given: &box {discharge: gravity, width: 4 m, length: 6 m, outlet: 1.6 m, outlet_offset_long: 0.4 m}
      expect: pass
    - {given: {<<: *box, outlet_offset: 0.01 m}, expect: out_of_scope}
    - {given: {<<: *box, outlet_offset_long: 0.41 m}, expect: out_of_scope}
    - {given: {discharge: mechanical}, expect: out_of_scope}
