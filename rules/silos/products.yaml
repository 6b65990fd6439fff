# The conventional properties of what is stored. The pressure formulas hold with these values and with no others.

- id: silos.general.product_scope
  clause: via C 2 315, 8.1
  source: "perchat, 8.1 et 8.1.4"
  title:
    fr: "Produit sec, sans cohésion, que les Règles décrivent"
    en: "A dry, cohesionless product that the rules describe"
  subject: loads
  for: bulk_store
  applies: not studied
  scope: product != "other"
  guards: [gamma, phi_i, grain]
  otherwise:
    fr: Faire une étude propre au produit ; pour une paroi de silo, en donner les résultats (pressure, friction).
    en: Study the product itself; for a silo wall, give the results (pressure, friction).
  examples:
    - {given: {product: wheat}, expect: pass}
    - {given: {product: other}, expect: out_of_scope}

# Clinker is given from 14.7 to 15.7 kN/m³: the table holds the greater.
- id: silos.product.properties
  clause: via C 2 315, 8.1.1, tableau 8
  source: "perchat, 8.1.1, tableau 8"
  title:
    fr: Poids volumiques et angles de frottement conventionnels
    en: Conventional unit weights and friction angles
  table:
    name: silo_products
    file: products.csv
    axes: {product: key}
    categories: {product: silo_product, grain: silo_grain}
  examples:
    - {given: {product: wheat}, expect: {gamma: 8.35 kN/m3, phi: 26 deg}}
    - {given: {product: clinker}, expect: {gamma: 15.7 kN/m3, phi: 33 deg}}

- id: silos.product.properties.friction_angle
  clause: via C 2 315, 8.1.1, tableau 8
  source: "perchat, 8.1.1, tableau 8"
  title: {fr: Angle de frottement interne, en: Angle of internal friction}
  for: bulk_store
  defines: {name: phi_i, unit: deg}
  value: silo_products(product).phi
  examples:
    - {given: {product: cement}, expect: 28.0 deg}

- id: silos.product.properties.grain
  clause: via C 2 315, 8.1.1, tableau 9
  source: "perchat, 8.1.1, tableau 9"
  title: {fr: Granularité du produit, en: Grain class of the product}
  for: bulk_store
  defines: {name: grain, category: silo_grain}
  value: silo_products(product).grain
  examples:
    - {given: {product: rapeseed}, expect: special}

# The products that the table marks as compacting are its powders.
- id: silos.product.unit_weight
  clause: via C 2 315, 8.1.1, tableau 8
  source: "perchat, 8.1.1, tableau 8"
  title: {fr: Poids volumique du produit, en: Unit weight of the product}
  for: bulk_store
  defines: {name: gamma, unit: kN/m3}
  let:
    k: 1 + (hb - 10[m]) / 500[m] if grain == "powder" and hb > 10[m] else 1
  value: k * silo_products(product).gamma
  examples:
    - {given: {product: cement, stored_height: 35 m}, expect: {value: 15.435 kN/m3, k: 1.0500}}
    - {given: {product: cement, stored_height: 10.5 m}, expect: {k: 1.0010}}
    - {given: {product: cement, stored_height: 9.5 m}, expect: 14.700 kN/m3}
    - {given: {product: wheat, stored_height: 35 m}, expect: 8.35 kN/m3}

- id: silos.product.wall_friction
  clause: via C 2 315, 8.1.1, tableau 9
  source: "perchat, 8.1.1, tableau 9"
  title: {fr: Rapport conventionnel ρ = tan δ / tan φ, en: Conventional ratio ρ = tan δ / tan φ}
  table:
    name: silo_wall_frictions
    file: wall_friction.csv
    axes: {grain: key, wall_finish: key}
    categories: {grain: silo_grain, wall_finish: silo_wall_finish}
  examples:
    - {given: {grain: powder, wall_finish: bare}, expect: 0.80}
    - {given: {grain: special, wall_finish: fluted}, expect: 0.75}

- id: silos.product.wall_friction.painted
  clause: via C 2 315, 8.1.1, tableau 9
  source: "perchat, 8.1.1, tableau 9"
  title: {fr: Produit essayé sur paroi peinte, en: A product tested on a painted wall}
  subject: loads
  for: bulk_store
  applies: not studied and wall_finish == "painted"
  scope: product == "granulated_sugar"
  guards: [rho]
  otherwise:
    fr: Les Règles ne donnent le frottement sur peinture que pour le sucre.
    en: The rules give the friction on paint for sugar alone.
  examples:
    - {given: {product: sugar, wall_finish: C}, expect: pass}
    - {given: {product: wheat, wall_finish: C}, expect: out_of_scope}

- id: silos.product.wall_friction.ratio
  clause: via C 2 315, 8.1.1, tableau 9
  source: "perchat, 8.1.1, tableau 9"
  title: {fr: Rapport des frottements, en: Friction ratio}
  for: bulk_store
  defines: {name: rho, unit: "-"}
  value: 0.50 if wall_finish == "painted" else silo_wall_frictions(grain, wall_finish).rho
  examples:
    - {given: {product: sugar, wall_finish: C}, expect: 0.500}
    - {given: {product: clinker, wall_finish: B}, expect: 0.700}

- id: silos.product.wall_friction.angle
  clause: via C 2 315, 8.1.1
  source: "perchat, 8.1.1"
  title: {fr: Angle de frottement sur la paroi, en: Angle of friction on the wall}
  for: bulk_store
  defines: {name: delta, unit: deg}
  value: atan(rho * tan(phi_i))
  examples:
    - {given: {product: wheat, wall_finish: B}, expect: 20.09 deg}
