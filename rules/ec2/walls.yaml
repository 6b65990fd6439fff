# Walls under vertical load, reinforced or plain. The steel is the same on both faces.

- id: ec2.wall.definition
  clause: "9.6.1"
  source: en
  basis: outside
  title: {fr: "Voile, et non poteau", en: "A wall, not a column"}
  subject: analysis
  for: wall
  scope: length >= 4 * h
  otherwise: {fr: Décrire l'élément comme un poteau., en: Describe the element as a column.}
  examples:
    - {given: {length: 80 cm, h: 20 cm}, expect: pass}
    - {given: {length: 79 cm, h: 20 cm}, expect: out_of_scope}

# The standard sets no bound. This one holds while the thrust stays within the thickness.
- id: ec2.wall.definition.mainly_compressed
  clause: "9.6.1"
  source: en
  basis: outside
  title: {fr: Voile surtout comprimé, en: A wall mainly in compression}
  subject: analysis
  for: wall_case
  applies: is_reinforced and M02 > 0
  unconfirmed: true
  scope: M02 <= Nu * h / 2
  otherwise:
    fr: Un voile surtout fléchi suit les règles des dalles. Le décrire comme une dalle, avec ses moments.
    en: A wall that is mainly bent follows the slab rules. Describe it as a slab, with its moments.
  examples:
    - {given: {reinforced: true, h: 20 cm, Nu: 200 kN/m, Mu: 20 kN.m/m}, expect: pass}
    - {given: {reinforced: true, h: 20 cm, Nu: 15 kN/m, Mu: 24 kN.m/m}, expect: out_of_scope}
    - {given: {reinforced: true, h: 20 cm, Nu: 200 kN/m, Mu: 20.1 kN.m/m}, expect: out_of_scope}

# A description may hold loads that only DTU 23.1 reads. They must not be passed over.
- id: ec2.wall.definition.loads
  clause: "9.6.1"
  source: en
  basis: outside
  title: {fr: Charges d'un voile données par Nu et Mu, en: Loads of a wall given as Nu and Mu}
  subject: loads
  for: wall
  let:
    is_buried: given(wall_role) and wall_role == "against_earth"
    is_pushed: lateral_pressure if given(lateral_pressure) or is_buried else false
    is_young: loading_age == "before_28_days" or (given(loading_day) and loading_day < 28[day])
  scope: not (has_plane_forces or any(c.has_plane_forces for c in cases) or is_pushed or is_young)
  otherwise:
    fr: >-
      Donner seulement Nu et Mu, sur la bande la plus chargée. Les efforts dans le plan, une poussée et un chargement
      avant 28 jours se justifient à part.
    en: >-
      Give only Nu and Mu, on the worst strip. Forces in the plane, a lateral pressure and loading before 28 days are
      checked separately.
  examples:
    - {given: {Nu: 500 kN/m}, expect: pass}
    - {given: {Nu_uniform: 500 kN/m, cases: [{Nu: 100 kN/m}]}, expect: out_of_scope}
    - {given: {Nu: 500 kN/m, cases: [{}, {Pu: 100 kN}]}, expect: out_of_scope}
    - {given: {Nu: 500 kN/m, lateral_pressure: true}, expect: out_of_scope}
    - {given: {Nu: 500 kN/m, wall_role: against_earth}, expect: missing_data}
    - {given: {Nu: 500 kN/m, loading_day: 27 day}, expect: out_of_scope}
    - {given: {Nu: 500 kN/m, loading_day: 28 day}, expect: pass}

- id: ec2.wall.vertical_steel
  clause: 9.6.2(1) et (2)
  source: en
  basis: outside
  title: {fr: Armatures verticales, en: Vertical steel}
  subject: minimum_steel
  for: wall
  applies: is_reinforced
  check: 0.002 * Ac <= As <= 0.04 * Ac
  unit: cm2/m
  otherwise: {fr: Ajuster les armatures verticales., en: Adjust the vertical steel.}
  examples:
    - {given: {reinforced: true, h: 20 cm, mesh: ST 25}, expect: {status: pass, limit: 4.00 cm2/m}}
    - {given: {reinforced: true, h: 20 cm, mesh: ST 20}, expect: fail}
    - {given: {reinforced: true, h: 20 cm, As: 81 cm2/m}, expect: {status: fail, limit: 80.0 cm2/m}}

- id: ec2.wall.vertical_spacing
  clause: 9.6.2(3)
  source: en
  basis: outside
  title: {fr: Espacement des barres verticales, en: Spacing of the vertical bars}
  subject: spacing
  for: wall
  applies: is_reinforced
  check: vertical_bars.spacing <= min(3 * h, 400[mm])
  otherwise: {fr: Resserrer les barres verticales., en: Set the vertical bars closer.}
  examples:
    - {given: {reinforced: true, h: 20 cm, vertical: HA12 e=40cm}, expect: {status: pass, limit: 40 cm}}
    - {given: {reinforced: true, h: 12 cm, vertical: HA12 e=40cm}, expect: {status: fail, limit: 36 cm}}

# The text does not say whether the area is for each face or for both: both is assumed.
- id: ec2.wall.horizontal_steel
  clause: "9.6.3"
  source: en
  basis: outside
  unconfirmed: true
  title: {fr: Armatures horizontales, en: Horizontal steel}
  subject: minimum_steel
  for: wall
  applies: is_reinforced
  check: 2 * horizontal_bars.A >= max(0.25 * As, 0.001 * Ac) and horizontal_bars.spacing <= 400[mm]
  unit: [cm2/m]
  otherwise: {fr: Augmenter ou resserrer les armatures horizontales., en: "Add horizontal steel, or set it closer."}
  examples:
    - {given: {reinforced: true, h: 20 cm, mesh: ST 25}, expect: {status: pass, limit: 2.00 cm2/m}}
    - given: {reinforced: true, h: 20 cm, vertical: HA12 e=20cm, horizontal: HA6 e=25cm}
      expect: {status: fail, limit: 2.83 cm2/m}
    - {given: {reinforced: true, h: 20 cm, vertical: HA10 e=20cm, horizontal: HA10 e=41cm}, expect: fail}
    - {given: {reinforced: true, h: 26 cm, mesh: ST 25}, expect: {status: fail, value: 2.56 cm2/m, limit: 2.60 cm2/m}}

- id: ec2.wall.links
  clause: 9.6.4(1)
  source: en
  basis: outside
  title: {fr: Cadres d'un voile fortement armé, en: Links of a heavily reinforced wall}
  subject: detailing
  for: wall
  applies: is_reinforced and As > 0.02 * Ac
  check: >-
    links.phi >= max(6[mm], vertical_bars.phi / 4) and links.spacing <= min(20 * vertical_bars.phi_min, h, 400[mm])
  otherwise: {fr: Prévoir des cadres comme dans un poteau., en: Provide links as in a column.}
  examples:
    - given: {reinforced: true, h: 20 cm, vertical: HA20 e=15cm, links: HA8 e=20cm}
      expect: {status: pass, limit: 20 cm}
    - {given: {reinforced: true, h: 20 cm, vertical: HA20 e=15cm, links: HA8 e=21cm}, expect: fail}
    - {given: {reinforced: true, h: 20 cm, vertical: HA20 e=16cm}, expect: not_applicable}
    - given: {reinforced: true, h: 20 cm, vertical: HA20 e=15cm, links: HA5.5 e=10cm}
      expect: {status: fail, limit: 6.0 mm}
    - given: {reinforced: true, h: 20 cm, vertical: HA32 e=15cm, links: HA7 e=10cm}
      expect: {status: fail, limit: 8.0 mm}
    - given: {reinforced: true, h: 30 cm, vertical: HA14 e=5cm, links: HA8 e=29cm}
      expect: {status: fail, limit: 28.0 cm}
    - given: {reinforced: true, h: 50 cm, vertical: HA25 e=9cm, links: HA8 e=41cm}
      expect: {status: fail, limit: 40.0 cm}

- id: ec2.wall.links.cross_ties
  clause: 9.6.4(2)
  source: en
  basis: outside
  stage: drawings
  title: {fr: Épingles d'un voile, en: Cross ties of a wall}
  subject: detailing
  for: wall
  applies: is_reinforced and not (vertical_bars.phi <= 16[mm] and cover > 2 * vertical_bars.phi) and vertical_outside
  check: cross_ties >= 4 / 1[m2]
  otherwise: {fr: Prévoir quatre épingles par mètre carré., en: Provide four cross ties in each square metre.}
  examples:
    - {given: {reinforced: true, vertical: HA20 e=20cm, vertical_outside: true, cross_ties: 4 1/m2}, expect: pass}
    - given: {reinforced: true, vertical: HA16 e=20cm, cover: 3.2 cm, vertical_outside: true, cross_ties: 3 1/m2}
      expect: fail
    - given: {reinforced: true, vertical: HA17 e=20cm, cover: 4 cm, vertical_outside: true, cross_ties: 3.9 1/m2}
      expect: fail
    - {given: {reinforced: true, vertical: HA16 e=20cm, cover: 3.3 cm, vertical_outside: true}, expect: not_applicable}

- id: ec2.wall.plain_limits.effective_length
  clause: 12.6.5.1, tableau 12.1
  source: en
  basis: outside
  title: {fr: Longueur efficace d'un voile non armé, en: Effective length of a plain wall}
  for: wall
  let:
    ratio: height / length
    by_sides: >-
      1 if held_sides == 0 else 1 / (1 + (ratio / 3) ** 2) if held_sides == 1 else 1 / (1 + ratio**2) if ratio <= 1
      else 1 / (2 * ratio)
  defines: {name: l0_plain, unit: m}
  value: >-
    max(l0, 0.85 * height * by_sides) if not given(ends) else l0 if ends == "cantilever"
    else height * by_sides * (0.85 if ends == "fixed" else 1)
  examples:
    - {given: {height: 3 m, length: 3 m, ends: fixed}, expect: 2.55 m}
    - {given: {height: 3 m, length: 3 m, ends: pinned, held_sides: 1}, expect: 2.70 m}
    - {given: {height: 3 m, length: 6 m, ends: pinned, held_sides: 2}, expect: 2.40 m}
    - {given: {height: 3 m, length: 2 m, ends: pinned, held_sides: 2}, expect: 1.00 m}
    - {given: {height: 3 m, length: 3 m, braced: true, l0: 1.8 m}, expect: 2.55 m}
    - {given: {height: 2.85 m, length: 3 m, ends: pinned, held_sides: 2}, expect: 1.498 m}
    - {given: {height: 3.24 m, length: 3 m, ends: pinned, held_sides: 2}, expect: 1.500 m}

- id: ec2.wall.plain_limits.openings
  clause: 12.6.5.1, tableau 12.1
  source: en
  basis: outside
  title: {fr: Baie d'un voile aux bords tenus, en: Opening in a wall whose sides are held}
  subject: analysis
  for: wall_opening
  applies: not is_reinforced and held_sides > 0
  scope: opening_height <= height / 3 and opening_width * opening_height <= length * height / 10
  otherwise:
    fr: Ne pas compter les bords tenus, ou décrire chaque trumeau comme un voile.
    en: Do not count the held sides, or describe each pier as a wall.
  examples:
    - given: {<<: &held {held_sides: 1, height: 3 m, length: 4 m}, wall_openings: [{width: 1.2 m, height: 1 m}]}
      expect: pass
    - {given: {<<: *held, wall_openings: [{width: 1.21 m, height: 1 m}]}, expect: out_of_scope}
    - {given: {<<: *held, wall_openings: [{width: 0.5 m, height: 1.01 m}]}, expect: out_of_scope}
    - {given: {<<: *held, held_sides: 0}, expect: not_applicable}

- id: ec2.wall.plain_limits.stiffeners
  clause: 12.6.5.1(4)
  source: en
  basis: recalled
  unconfirmed: true
  title: {fr: Retour qui tient le bord d'un voile, en: Return that holds the side of a wall}
  subject: analysis
  for: wall
  applies: not is_reinforced and held_sides > 0 and given(stiffener_depth)
  scope: stiffener_depth >= height / 5 and (not given(stiffener_thickness) or stiffener_thickness >= h / 2)
  otherwise: {fr: Agrandir le retour ou ne pas le compter., en: Enlarge the return or leave it out.}
  examples:
    - {given: &return {<<: *held, h: 20 cm, stiffener_depth: 60 cm, stiffener_thickness: 10 cm}, expect: pass}
    - {given: {<<: *return, stiffener_depth: 59 cm}, expect: out_of_scope}
    - {given: {<<: *return, stiffener_thickness: 9.9 cm}, expect: out_of_scope}

- id: ec2.wall.plain_limits
  clause: 12.6.5.1(5) et 12.9.1(1)
  source: en
  basis: outside
  title: {fr: Épaisseur et élancement d'un voile non armé, en: Thickness and slenderness of a plain wall}
  subject: thickness
  for: wall
  applies: not is_reinforced
  check: h >= 120[mm] and l0_plain / h <= 25
  otherwise: {fr: Épaissir le voile ou l'armer., en: Thicken the wall or reinforce it.}
  examples:
    - {given: {reinforced: false, h: 12 cm, l0_plain: 3 m}, expect: pass}
    - {given: {reinforced: false, h: 11.9 cm, l0_plain: 2 m}, expect: fail}
    - {given: {reinforced: false, h: 12 cm, l0_plain: 3.1 m}, expect: fail}

- id: ec2.wall.plain_resistance.braced
  clause: "12.6.5.2"
  source: en
  basis: outside
  title: {fr: Voile non armé contreventé, en: Plain wall that is braced}
  subject: analysis
  for: wall
  applies: not is_reinforced
  scope: braced
  examples:
    - {given: {reinforced: false, braced: true}, expect: pass}
    - {given: {reinforced: false, braced: false}, expect: out_of_scope}

# Amendment A1:2014 is recalled to add a creep eccentricity, and the French annex to have its own, lower factor.
- id: ec2.wall.plain_resistance
  clause: 12.3.1 et 12.6.5.2
  source: en
  basis: outside
  unconfirmed: true
  title: {fr: Résistance d'un voile non armé, en: Resistance of a plain wall}
  subject: bending
  for: wall_case
  applies: not is_reinforced
  within: [ec2.wall.plain_resistance.braced]
  let:
    e_tot: {value: "M02 / Nu + max(ei, l0_plain / 400)", unit: mm}
    Phi: max(min(1.14 * (1 - 2 * e_tot / h) - 0.02 * l0_plain / h, 1 - 2 * e_tot / h), 0)
  check: Nu <= b * h * 0.8 * fck / gamma_c * Phi
  otherwise: {fr: Épaissir le voile ou l'armer., en: Thicken the wall or reinforce it.}
  examples:
    - given: {reinforced: false, braced: true, Nu: 1000 kN/m, h: 20 cm, ei: 20 mm, l0_plain: 3 m, fck: 25 MPa}
      expect: {status: pass, limit: 1632 kN/m}
    - given:
        {reinforced: false, braced: true, Nu: 1000 kN/m, Mu: 40 kN.m/m, h: 20 cm, ei: 20 mm, l0_plain: 3 m,
         fck: 25 MPa}
      expect: {status: fail, limit: 416 kN/m}
    - given: {reinforced: false, braced: true, Nu: 1670 kN/m, h: 20 cm, ei: 5 mm, l0_plain: 4 m, fck: 25 MPa}
      expect: {status: fail, limit: 1669 kN/m}
    - given: {reinforced: false, braced: true, Nu: 2133 kN/m, h: 20 cm, ei: 20 mm, l0_plain: 1 m, fck: 25 MPa}
      expect: {status: pass, limit: 2133 kN/m}
