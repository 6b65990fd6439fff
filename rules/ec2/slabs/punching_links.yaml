# Punching reinforcement.

- id: ec2.punching.with_reinforcement
  clause: 6.4.5(1)
  source: "adets-ec2, ch. 2, 2.2,1.1 d) i)"
  basis: reconstructed
  title: {fr: Poinçonnement avec armatures, en: Punching with reinforcement}
  subject: punching
  for: punching_zone
  applies: given(punching_links)
  let:
    Asw: punching_links.legs * punching_links.leg_area
    fywd_ef: min(250[MPa] + 0.25[MPa] * d / 1[mm], fyd)
    d_over_sr: 0.67 if punching_links.bent_down and punching_links.perimeters == 1 else d / punching_links.radial
  check: v_Ed <= max(0.75 * v_Rdc + 1.5 * d_over_sr * Asw * fywd_ef * sin(punching_links.angle) / (u1 * d), v_Rdc)
  otherwise: {fr: Renforcer les armatures de poinçonnement., en: Strengthen the punching reinforcement.}
  examples:
    - at: column
      given:
        {punching_links: {phi: 10 mm, legs: 12, radial: 15 cm, perimeters: 3}, v_Ed: 1 MPa, v_Rdc: 0.6 MPa, u1: 4 m,
         d: 20 cm, fyk: 500 MPa, head_or_opening: false, position: interior}
      expect: {status: pass, limit: 1.157 MPa}
    - at: column
      given:
        {punching_links: {phi: 12 mm, legs: 8, perimeters: 1, bent_down: true, angle: 45 deg}, v_Ed: 1 MPa,
         v_Rdc: 0.6 MPa, u1: 4 m, d: 20 cm, fyk: 500 MPa, head_or_opening: false, position: interior}
      expect: {status: fail, limit: 0.691 MPa}

# Later than the rest of this edition. It is applied because it is the safe side.
- id: ec2.punching.reinforced_cap
  document: EN 1992-1-1/A1 (2014)
  clause: 6.4.5(1)
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Plafond de la résistance avec armatures, en: Cap on the resistance with reinforcement}
  subject: punching
  for: punching_zone
  applies: given(punching_links)
  check: v_Ed <= 1.5 * v_Rdc
  otherwise: {fr: Épaissir la dalle ou agrandir l'appui., en: Thicken the slab or enlarge the support.}
  examples:
    - {at: column, given: {punching_links: {phi: 10 mm}, v_Ed: 0.9 MPa, v_Rdc: 0.6 MPa}, expect: pass}
    - {at: column, given: {punching_links: {phi: 10 mm}, v_Ed: 0.91 MPa, v_Rdc: 0.6 MPa}, expect: fail}

# A perimeter grows by its angle (2π inside, π at an edge, π/2 at a corner) for each unit of distance from the face.
- id: ec2.punching.outer_perimeter
  clause: 6.4.5(4)
  source: "adets-ec2, ch. 2, 2.2,1.1 d) ii)"
  title: {fr: Distance au-delà de laquelle le béton suffit, en: Distance beyond which the concrete is enough}
  for: punching_zone
  let:
    u_out: u1 * v_Ed / v_Rdc
    angle: 2 * pi if position == "interior" else pi if position == "edge" else pi / 2
  defines: {name: a_out, unit: cm}
  value: 2 * d + (u_out - u1) / angle
  examples:
    - at: column
      given: {position: interior, c1: 40 cm, c2: 30 cm, d: 20 cm, v_Ed: 0.9 MPa, v_Rdc: 0.6 MPa, head_or_opening: false}
      expect: {value: 71.1 cm, u_out: 5.87 m}
    - at: column
      given: {position: edge, c1: 40 cm, c2: 30 cm, d: 20 cm, v_Ed: 0.9 MPa, v_Rdc: 0.6 MPa, head_or_opening: false}
      expect: 77.5 cm
    - at: column
      given: {position: corner, c1: 40 cm, c2: 30 cm, d: 20 cm, v_Ed: 0.9 MPa, v_Rdc: 0.6 MPa, head_or_opening: false}
      expect: 82.3 cm

- id: ec2.punching.reinforcement_extent
  clause: 6.4.5(4) et 9.4.3(1)
  source: "adets-ec2, ch. 2, 2.2,1.2 c)"
  title: {fr: Étendue des armatures de poinçonnement, en: Extent of the punching reinforcement}
  subject: punching
  for: punching_zone
  applies: given(punching_links)
  check: >-
    punching_links.last >= a_out - 1.5 * d and punching_links.perimeters >= (1 if punching_links.bent_down else 2)
  otherwise: {fr: Ajouter des cours., en: Add perimeters.}
  examples:
    - at: column
      given:
        {punching_links: {first: 10 cm, radial: 15 cm, perimeters: 4}, a_out: 80 cm, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: {status: pass, value: 55 cm, limit: 50 cm}
    - at: column
      given:
        {punching_links: {first: 10 cm, perimeters: 1}, a_out: 35 cm, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: fail
    - at: column
      given:
        {punching_links: {first: 10 cm, radial: 15 cm, perimeters: 2}, a_out: 50 cm, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: pass
    - at: column
      given:
        {punching_links: {first: 10 cm, perimeters: 1, bent_down: true}, a_out: 35 cm, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: pass

- id: ec2.punching.radial_spacing
  clause: 9.4.3(1)
  source: "adets-ec2, ch. 2, 2.2,1.2 c)"
  title: {fr: Espacement radial des cours, en: Radial spacing of the perimeters}
  subject: spacing
  for: punching_zone
  applies: given(punching_links) and punching_links.perimeters > 1
  check: punching_links.radial <= 0.75 * d
  otherwise: {fr: Resserrer les cours., en: Set the perimeters closer.}
  examples:
    - at: column
      given: {punching_links: {radial: 15 cm, perimeters: 2}, d: 20 cm, head_or_opening: false, position: interior}
      expect: pass
    - at: column
      given: {punching_links: {radial: 16 cm, perimeters: 2}, d: 20 cm, head_or_opening: false, position: interior}
      expect: fail

- id: ec2.punching.tangential_spacing
  clause: 9.4.3(1)
  source: "adets-ec2, ch. 2, 2.2,1.2 c)"
  title: {fr: Espacement des brins d'un cours, en: Spacing of the legs of a perimeter}
  subject: spacing
  for: punching_zone
  applies: given(punching_links)
  check: >-
    punching_links.tangential <= 1.5 * d and (punching_links.last <= 2 * d or punching_links.outer_tangential <= 2 *
    d)
  otherwise: {fr: Ajouter des brins., en: Add legs.}
  examples:
    - at: column
      given:
        {punching_links: {tangential: 30 cm, first: 10 cm, radial: 15 cm, perimeters: 3}, d: 20 cm,
         head_or_opening: false, position: interior}
      expect: pass
    - at: column
      given:
        {punching_links: {tangential: 31 cm, first: 10 cm, perimeters: 1}, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: fail
    - at: column
      given:
        {punching_links: {tangential: 30 cm, outer_tangential: 41 cm, first: 10 cm, radial: 15 cm, perimeters: 4},
         d: 20 cm, head_or_opening: false, position: interior}
      expect: fail
    - at: column
      given:
        {punching_links: {tangential: 30 cm, outer_tangential: 41 cm, first: 10 cm, radial: 11 cm, perimeters: 4},
         d: 20 cm, head_or_opening: false, position: interior}
      expect: fail

- id: ec2.punching.tangential_spacing.legs
  clause: 9.4.3(1)
  source: "adets-ec2, ch. 2, 2.2,1.2 c)"
  title: {fr: Brins assez nombreux pour cet espacement, en: Enough legs for that spacing}
  subject: spacing
  for: punching_zone
  applies: given(punching_links)
  let:
    angle: 2 * pi if position == "interior" else pi if position == "edge" else pi / 2
    first_perimeter: {value: u1 - angle * (2 * d - punching_links.first), unit: m}
  scope: punching_links.legs * punching_links.tangential >= first_perimeter
  otherwise:
    fr: Corriger le nombre de brins ou leur espacement.
    en: Correct the number of legs or their spacing.
  examples:
    - at: column
      given:
        {punching_links: {legs: 9, tangential: 25 cm, first: 10 cm}, c1: 40 cm, c2: 40 cm, d: 20 cm,
         head_or_opening: false, position: interior}
      expect: pass
    - at: column
      given:
        {punching_links: {legs: 8, tangential: 25 cm, first: 10 cm}, c1: 40 cm, c2: 40 cm, d: 20 cm,
         head_or_opening: false, position: interior}
      expect: out_of_scope
    - at: column
      given:
        {punching_links: {legs: 10, tangential: 25 cm, first: 10 cm}, c1: 40 cm, c2: 40 cm, d: 20 cm,
         head_or_opening: false, position: interior}
      expect: {status: pass, first_perimeter: 2.228 m}
    - at: column
      given:
        {punching_links: {legs: 7, tangential: 25 cm, first: 10 cm}, c1: 40 cm, c2: 40 cm, d: 20 cm,
         head_or_opening: false, position: edge}
      expect: {status: pass, first_perimeter: 1.514 m}
    - at: column
      given:
        {punching_links: {legs: 3, tangential: 25 cm, first: 10 cm}, c1: 40 cm, c2: 40 cm, d: 20 cm,
         head_or_opening: false, position: corner}
      expect: {status: out_of_scope, first_perimeter: 0.9571 m}

- id: ec2.punching.first_perimeter
  clause: 9.4.3(3) et (4)
  source: "adets-ec2, ch. 2, 2.2,1.2 c)"
  title: {fr: Position du premier cours, en: Position of the first perimeter}
  subject: spacing
  for: punching_zone
  applies: given(punching_links)
  assumes:
    fr: Les barres relevées de poinçonnement passent à moins de 0,25 d de l'aire chargée.
    en: Bent-down punching bars pass within 0.25 d of the loaded area.
  let:
    flattest: 30[deg] if punching_links.bent_down and punching_links.perimeters == 1 else 45[deg]
  check: punching_links.first <= d / 2 and flattest <= punching_links.angle <= 90[deg]
  otherwise: {fr: Rapprocher le premier cours du nu., en: Bring the first perimeter nearer the face.}
  examples:
    - at: column
      given:
        {punching_links: {first: 10 cm, bent_down: true, perimeters: 1, angle: 30 deg}, d: 20 cm,
         head_or_opening: false, position: interior}
      expect: pass
    - at: column
      given: {punching_links: {first: 11 cm}, d: 20 cm, head_or_opening: false, position: interior}
      expect: fail
    - at: column
      given: {punching_links: {first: 10 cm, angle: 44 deg}, d: 20 cm, head_or_opening: false, position: interior}
      expect: fail
    - at: column
      given:
        {punching_links: {first: 10 cm, perimeters: 2, angle: 45 deg}, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: pass
    - at: column
      given:
        {punching_links: {first: 10 cm, perimeters: 2, angle: 95 deg}, d: 20 cm, head_or_opening: false,
         position: interior}
      expect: fail

- id: ec2.punching.min_link_area
  clause: 9.4.3(2)
  source: "adets-ec2, ch. 2, 2.2,1.2 c)"
  basis: reconstructed
  title: {fr: Section minimale d'un brin, en: Minimum area of one leg}
  subject: minimum_steel
  for: punching_zone
  applies: given(punching_links) and not punching_links.bent_down
  let:
    slope: 1.5 * sin(punching_links.angle) + cos(punching_links.angle)
    st: >-
      punching_links.tangential if punching_links.last <= 2 * d else max(punching_links.tangential,
      punching_links.outer_tangential)
  check: punching_links.leg_area >= rho_w_min * punching_links.radial * st / slope
  otherwise: {fr: Prendre des brins plus gros., en: Use thicker legs.}
  examples:
    - at: column
      given: {punching_links: {phi: 6 mm, radial: 15 cm}, st: 30 cm, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 0.240 cm2}
    - at: column
      given: {punching_links: {phi: 6 mm, radial: 15 cm}, st: 40 cm, fck: 25 MPa, fyk: 500 MPa}
      expect: fail
    - at: column
      given:
        {punching_links: {phi: 6 mm, tangential: 30 cm, outer_tangential: 40 cm, first: 10 cm, radial: 11 cm,
         perimeters: 4}, d: 20 cm, head_or_opening: false, position: interior, fck: 25 MPa, fyk: 500 MPa}
      expect: {status: pass, limit: 0.235 cm2}
