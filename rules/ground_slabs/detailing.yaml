# The size, spacing and cover of the steel, and what else is cast in.

- id: ground_slabs.steel.max_diameter
  clause: via C 2 315, 4.3.2 b
  source: "perchat, 4.3.2 b"
  subject: detailing
  title: {fr: Diamètre maximal des fils, en: Maximum diameter of the wires}
  for: ground_direction
  applies: reinforced
  check: max(below.phi, above.phi) <= h / 10
  unit: mm
  otherwise: {fr: Prendre des fils plus fins et plus serrés., en: "Use thinner wires, closer together."}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
      check: max(below.phi, above.phi) <= h / 15
  examples:
    - {given: {h: 12 cm, middle: ST 50 C}, expect: pass}
    - {edition: "1990", given: {h: 12 cm, middle: HA14 e=20cm}, expect: {status: fail, limit: 12 mm}}
    - {edition: "2005", given: {h: 12 cm, middle: ST 65 C}, expect: {status: fail, limit: 8 mm}}
    - {given: {h: 13 cm, bottom: HA14 e=20cm, top: ST 25 C}, expect: {status: fail, value: 14 mm}}

- id: ground_slabs.steel.max_spacing
  clause: via C 2 315, 4.3.2 b
  source: "perchat, 4.3.2 b"
  subject: spacing
  title: {fr: Espacement maximal des fils, en: Maximum spacing of the wires}
  for: ground_face
  applies: reinforced and bars.exists
  check: bars.spacing <= (2 if fixed.present or wheel.present or given(line_load) else 3.5) * h
  unit: cm
  otherwise: {fr: Resserrer les armatures., en: Set the wires closer.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
      check: bars.spacing <= 2 * h
  examples:
    - {given: {h: 15 cm, bottom: HA10 e=30cm}, expect: pass}
    - {given: {h: 12 cm, bottom: HA10 e=30cm, point_load: 5 kN}, expect: {status: fail, limit: 24 cm}}
    - {edition: "1990", given: {h: 12 cm, bottom: HA10 e=30cm}, expect: {status: pass, limit: 42 cm}}

- id: ground_slabs.steel.cover.exposure
  document: BAEL 91
  clause: A.7.1
  source: "adets-2005, ch. 1, 2.3,1 a"
  title: {fr: Enrobage minimal selon l'environnement, en: Minimum cover for the environment}
  for: ground_slab
  defines: {name: c_min, unit: cm}
  value: 1[cm] if environment == "indoor" else 5[cm] if environment == "marine" else 2[cm] if fc28 > 40[MPa] else 3[cm]
  examples:
    - {given: {environment: indoor}, expect: 1 cm}
    - {given: {environment: weather, fc28: 40 MPa}, expect: 3 cm}
    - {given: {environment: marine}, expect: 5 cm}
    - {given: {environment: weather, fc28: 42 MPa}, expect: 2 cm}

- id: ground_slabs.steel.cover
  clause: via C 2 315, 4.3.2 b
  source: "perchat, 4.3.2 b"
  subject: cover
  title: {fr: Enrobage, en: Cover}
  for: ground_face
  applies: not is_inner and (reinforced or not is_top) and bars.exists
  check: c >= max(c_min, phi, 20[mm])
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
      check: c >= max(c_min, phi)
  examples:
    - {given: {environment: indoor, cover: 2 cm, bottom: ST 25 C}, expect: pass}
    - {given: {environment: weather, fc28: 25 MPa, cover: 2 cm, bottom: ST 25 C}, expect: fail}
    - {edition: "1990", given: {environment: indoor, cover: 1.5 cm, bottom: ST 25 C}, expect: fail}
    - {edition: "2005", given: {environment: indoor, cover: 1.5 cm, bottom: ST 25 C}, expect: pass}
    - {given: {environment: indoor, h: 15 cm, middle: ST 25 C}, expect: {status: pass, value: 6.8 cm}}

# A cover so deep that the mat leaves its half of the slab would also bare it on the other face.
- id: ground_slabs.steel.cover.fit
  clause: via C 2 315, 4.3.2 b
  source: "perchat, 4.3.2 b"
  subject: cover
  title: {fr: Nappe dans sa moitié de l'épaisseur, en: Mat within its half of the depth}
  for: ground_face
  applies: not is_inner and not single_mat and (reinforced or not is_top) and bars.exists
  check: c + phi <= h / 2
  unit: cm
  otherwise:
    fr: Réduire l'enrobage, ou décrire une nappe à mi-épaisseur par middle.
    en: Reduce the cover, or describe a mat at mid-depth with middle.
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
  examples:
    - {given: {h: 15 cm, cover: 3 cm, bottom: ST 25 C}, expect: {status: pass, limit: 7.5 cm}}
    - {given: {h: 15 cm, cover: 30 cm, bottom: ST 25 C}, expect: fail}

- id: ground_slabs.steel.embedded_ducts
  since: "2005"
  clause: via ADETS ch. 6, 1.3,3
  source: "adets-2005, ch. 6, 1.3,3"
  stage: drawings
  subject: detailing
  title: {fr: Canalisations et câbles incorporés, en: Embedded pipes and cables}
  for: ground_duct
  check: diameter <= h / 5 and depth >= max(2 * diameter, 50[mm])
  unit: mm
  otherwise:
    fr: Réduire le diamètre, enfoncer la canalisation ou la passer sous le dallage.
    en: Use a smaller duct, set it deeper or run it below the slab.
  examples:
    - {given: {h: 15 cm, diameter: 30 mm, depth: 60 mm}, expect: pass}
    - {given: {h: 15 cm, diameter: 32 mm, depth: 70 mm}, expect: fail}
    - {given: {h: 15 cm, diameter: 20 mm, depth: 45 mm}, expect: fail}
    - {given: {h: 15 cm, diameter: 20 mm, depth: 50 mm}, expect: pass}

- id: ground_slabs.steel.detailing
  clause: via C 2 315, 4.3.2 b
  source: "perchat, 4.3.2 b"
  stage: drawings
  subject: detailing
  title: {fr: Recouvrements et calage du treillis, en: Laps and spacers of the mesh}
  for: ground_slab
  manual:
    fr: >-
      Confirmer que les recouvrements assurent l'ancrage total dans les deux sens, que les cales tiennent le treillis
      au-dessus de la forme et que, dans un dallage non armé, il traverse les joints dans la moitié inférieure.
    en: >-
      Confirm that laps give full anchorage both ways, that spacers keep the mesh off the sub-base and that, in a plain
      slab, it runs through the joints in the lower half.
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3
      source: "adets-2005, ch. 6, 1.3,3"
      manual:
        fr: >-
          Confirmer que tout le panneau est armé, que les recouvrements assurent l'ancrage total dans les deux sens, que
          cales et distanciers tiennent les nappes, que les renforts de rive sont ancrés, et qu'un dallage non armé est
          désolidarisé des tirants, poteaux et murs, sauf justification.
        en: >-
          Confirm that the steel covers the whole panel, that laps give full anchorage both ways, that spacers and
          chairs hold the mats, that edge steel is anchored, and that a plain slab is free of ties, columns and walls
          unless justified.

# The 1990 friction formula knows no fixed edge.
- id: ground_slabs.steel.detailing.restraint
  clause: via C 2 315, 4.3.4 et 4.4.2.3
  source: "perchat, 4.3.4 et 4.4.2.3"
  subject: joints
  title: {fr: Dallage libre de se raccourcir, en: Slab free to shorten}
  for: ground_slab
  scope: tie == "free"
  otherwise:
    fr: Désolidariser le dallage, ou justifier à part le retrait gêné.
    en: Free the slab, or design it separately for restrained shrinkage.
  editions:
    "2005":
      clause: via ADETS ch. 6, 1.3,3 et tableau 6.2
      source: "adets-2005, ch. 6, 1.3,3 et tableau 6.2"
      applies: not reinforced
      scope: tie != "perimeter"
  examples:
    - {edition: "1990", given: {tie: free}, expect: pass}
    - {edition: "2005", given: {tie: one_side}, expect: pass}
    - {given: {tie: perimeter}, expect: out_of_scope}
