# A hollow shaft: a beam as a whole, and strips of wall under local actions.

- id: towers.annular.scope
  clause: 6.1 et 6.3
  source: "perchat, 6.1, 6.1.3 et 6.3"
  title: {fr: Fût élancé calculable en poutre, en: A slender shaft that acts as a beam}
  subject: analysis
  for: tower
  scope: purpose not in ("building_core", "cooling")
  guards: [W_tube]
  otherwise:
    fr: Un réfrigérant se décrit par le type cooling_tower ; un noyau d'immeuble demande sa propre étude.
    en: Describe a cooling tower with the type cooling_tower; the core of a building needs a study of its own.
  examples:
    - {given: {purpose: lighthouse}, expect: pass}
    - {given: {purpose: building_core}, expect: out_of_scope}
    - {given: {purpose: cooling}, expect: out_of_scope}

- id: towers.annular.actions.wind
  clause: 6.1.1 à 6.1.3
  source: "perchat, 6.1.1 à 6.1.3"
  title: {fr: Actions du vent sur un fût, en: Wind on a shaft}
  subject: loads
  for: thin_tube
  manual:
    fr: >-
      Confirmer que le vent suit les Règles NV 65 : traînée et dérive (tourbillons à la vitesse critique), chacune avec
      sa majoration dynamique, et ovalisation sous les pressions locales.
    en: >-
      Confirm that the wind follows the NV 65 rules: drag, and lift from vortex shedding at the critical speed, each
      with its dynamic factor, and ovalling under the local pressures.

- id: towers.annular.actions.overall
  clause: 6.1.3.1
  source: "perchat, 6.1.3.1"
  title: {fr: Sollicitations d'ensemble d'un fût, en: Overall forces of a shaft}
  subject: loads
  for: thin_tube
  manual:
    fr: >-
      Confirmer que N, M et V comptent, selon le cas, poids, équipements, exploitation et son excentrement, vent et
      soulèvement, soleil, second ordre, séisme et liaisons entre cellules.
    en: >-
      Confirm that N, M and V count, as they arise, weight, plant, imposed load and its offset, wind and its uplift,
      sun, second-order effects, earthquake and the links between cells.

- id: towers.annular.actions.local
  clause: 6.1.3.2
  source: "perchat, 6.1.3.2"
  title: {fr: Sollicitations locales d'un fût, en: Local forces of a shaft}
  subject: loads
  for: thin_tube
  manual:
    fr: >-
      Confirmer les moments verticaux (consoles, encastrements, gradient thermique), la traction des cerces (contenu,
      vent, séisme) et leurs moments (soleil, ovalisation, vidange excentrée, gradient, liaisons, contenu si la paroi
      n'est pas circulaire).
    en: >-
      Confirm the vertical moments (corbels, fixed ends, thermal gradient), the hoop force (contents, wind, earthquake)
      and the hoop moments (sun, ovalling, eccentric discharge, gradient, links, contents if the wall is not circular).

# The source states the assumptions alone: plane sections, in an elastic and uncracked tube.
- id: towers.annular.vertical_line_force.modulus
  clause: 6.1.3.1
  source: "perchat, 6.1.3.1"
  basis: reconstructed
  title: {fr: Module de flexion du tube par unité d'épaisseur, en: Section modulus of the tube per unit thickness}
  for: thin_tube
  applies: is_round
  defines: {name: W_tube, unit: m2}
  value: pi * r**2
  examples:
    - {at: chimney, given: {diameter: 5.75 m, h: 25 cm}, expect: 28.27 m2}

- id: towers.annular.vertical_line_force
  clause: 6.1.3.1
  source: "perchat, 6.1.3.1"
  basis: reconstructed
  title: {fr: Plus grande compression par mètre de pourtour, en: Largest compression per metre of circumference}
  for: tall_shaft
  defines: {name: Nv_max, unit: kN/m}
  value: Nser / (2 * pi * r) + abs(Mser) / W_tube
  examples:
    - {at: chimney, given: &shaft {diameter: 5.75 m, h: 25 cm, Nser: 9000 kN, Mser: 20000 kN.m}, expect: 1184.8 kN/m}

- id: towers.annular.vertical_line_force.windward
  clause: 6.1.3.1
  source: "perchat, 6.1.3.1"
  basis: reconstructed
  title: {fr: Plus petite compression par mètre de pourtour, en: Least compression per metre of circumference}
  for: tall_shaft
  defines: {name: Nv_min, unit: kN/m}
  value: Nser / (2 * pi * r) - abs(Mser) / W_tube
  examples:
    - {at: chimney, given: *shaft, expect: -229.9 kN/m}

- id: towers.annular.vertical_line_force.concrete
  clause: 6.1.3.2 et 6.2.1
  source: "perchat, 6.1.3.2 et 6.2.1"
  basis: reconstructed
  title: {fr: Compression du béton sous les actions d'ensemble, en: Concrete compression under overall actions}
  subject: stresses
  for: tall_shaft
  applies: given(Nser)
  check: Nv_max / h <= sigma_b_adm
  unit: MPa
  otherwise: {fr: Épaissir la paroi ou élargir le fût., en: Thicken the wall or widen the shaft.}
  examples:
    - at: chimney
      given: {<<: *shaft, allowable_concrete_stress: 4.8 MPa}
      expect: {status: pass, value: 4.739 MPa}
    - {at: chimney, given: {<<: *shaft, allowable_concrete_stress: 4.7 MPa}, expect: fail}

- id: towers.annular.vertical_line_force.steel
  clause: 6.1.3.2 et 6.2.1
  source: "perchat, 6.1.3.2 et 6.2.1"
  basis: reconstructed
  title: {fr: Aciers verticaux sous les actions d'ensemble, en: Vertical steel under overall actions}
  subject: bending
  for: tall_shaft
  applies: given(Nser) and Nv_min < 0
  check: 2 * vertical.main.A >= -Nv_min / sigma_s_adm
  unit: cm2/m
  otherwise: {fr: Ajouter des aciers verticaux ou élargir le fût., en: Add vertical steel or widen the shaft.}
  examples:
    - at: chimney
      given: {<<: *shaft, allowable_steel_stress: 160 MPa, vertical: HA12 e=15cm}
      expect: {status: pass, value: 15.08 cm2/m, limit: 14.37 cm2/m}
    - {at: chimney, given: {<<: *shaft, allowable_steel_stress: 160 MPa, vertical: HA12 e=16cm}, expect: fail}

# The stiffnesses are those of the 1986 rules for silos. The source omits their law for the cracked section.
- id: towers.annular.thermal_moment.stiffness
  clause: 6.1.3.2
  source: "perchat, 6.1.3.2"
  title: {fr: Rigidité de la paroi sous gradient thermique, en: Stiffness of the wall under a thermal gradient}
  for: thermal_strip
  defines: {name: EI, unit: kN.m2/m}
  value: >-
    Es * I_steel if stress_state == "stretched" else Evj * I_bent if stress_state == "bent" else Evj * h**3 / 12
  examples:
    - {at: heated_wall, given: {stress_state: compressed, h: 20 cm, fc28: 25 MPa}, expect: 7213 kN.m2/m}
    - {at: heated_wall, given: {stress_state: bent, I_bent: 20000 cm4/m, fc28: 25 MPa}, expect: 2164 kN.m2/m}
    - {at: heated_wall, given: {stress_state: stretched, I_steel: 490 cm4/m}, expect: 980.0 kN.m2/m}

- id: towers.annular.thermal_moment
  clause: 6.1.3.2
  source: "perchat, 6.1.3.2"
  title: {fr: Moment dû au gradient thermique, en: Moment from the thermal gradient}
  for: thermal_strip
  defines: {name: M_T, unit: kN.m/m}
  value: 0.00001 / 1[degC] * dT / h * EI if dT > 0 else 0
  examples:
    - {at: heated_wall, given: {stress_state: compressed, h: 20 cm, fc28: 25 MPa, dt: 20 degC}, expect: 7.213 kN.m/m}

- id: towers.annular.section_check
  clause: 6.1.3.2
  source: "perchat, 6.1.3.2"
  title: {fr: Bandes de paroi en flexion composée, en: Strips of wall in bending with axial force}
  subject: bending
  for: tall_shaft
  manual:
    fr: >-
      Confirmer la vérification de bandes de 1 m sous (Nv, Mv) puis (Nh, Mh), béton tendu négligé, à l'ELU sans second
      ordre local ou à l'ELS, selon les règles de l'ouvrage.
    en: >-
      Confirm that 1 m strips are checked under (Nv, Mv) and (Nh, Mh), with no concrete in tension, at the ULS with no
      local second-order effect or at the SLS, as the rules for the structure ask.

- id: towers.annular.deformation_study
  clause: 6.1.4 et 6.1.5
  source: "perchat, 6.1.4 et 6.1.5"
  force: should
  title: {fr: Déformations d'un fût élancé, en: Deformation of a slender shaft}
  subject: deflection
  for: tall_shaft
  manual:
    fr: >-
      Si la hauteur approche 15 à 20 diamètres de base, confirmer l'étude de la flèche et de la rotation en tête sous
      soleil et vent, rotation de la fondation comprise : faisceaux hertziens et chemisages en briques y sont sensibles.
    en: >-
      If the height nears 15 to 20 base diameters, confirm that sway and top rotation are studied under sun and wind,
      with the rotation of the foundation: radio links and brick linings are sensitive to them.
