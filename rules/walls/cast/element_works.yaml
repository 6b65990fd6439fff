# How a wall is formed, and what is measured on it.

categories:
  wall_finish:
    values:
      elementary: {fr: élémentaire, en: elementary}
      ordinary: {fr: ordinaire, en: ordinary}
      standard: {fr: courant, en: standard}
      fine: {fr: soigné, en: fine}

kinds:
  wall:
    adds: true
    inputs:
      slip_formed:
        title: {fr: Coffrage glissant, en: Slip-formed}
        boolean: true
        assume: false
        absent: {fr: Le coffrage n'est pas glissant., en: The form does not slip.}
      slip_corners:
        title:
          fr: "Angles d'un mur à coffrage glissant (ou « aucun »)"
          en: "Corners of a slip-formed wall (or 'none')"
        list: wall_corner
        absent: {fr: Aucun angle n'est décrit., en: No corner is described.}
      pour_layer:
        title: {fr: Épaisseur des couches de béton, en: Depth of the layers of concrete}
        unit: cm
      deck_load:
        title: {fr: Charge de calcul de la plate-forme de travail, en: Design load on the working deck}
        unit: kN/m2
      deck_point_load:
        title: {fr: Charge de calcul sur 2 m² de cette plate-forme, en: Design load on 2 m² of that deck}
        unit: kN
      walkway_load:
        title: {fr: Charge de calcul des passerelles de finition, en: Design load on the finishing walkways}
        unit: kN/m2
      slump:
        title: {fr: Affaissement au cône d'Abrams, en: Slump}
        unit: cm
        sign: non_negative
      wall_finish:
        title: {fr: Qualité de parement, en: Class of finish}
        category: wall_finish
      wall_survey:
        title: {fr: Relevé du mur exécuté, en: Survey of the built wall}
        record: wall_survey

  wall_corner:
    title: {fr: angle, en: corner}
    inputs:
      angle: {title: {fr: Angle mesuré dans le béton, en: Angle measured within the concrete}, unit: deg}
      chamfer:
        title: {fr: Longueur du chanfrein ou de l'arrondi, en: Length of the chamfer or fillet}
        unit: cm
        needs: [radius]
        absent: {fr: L'angle est vif., en: The corner is sharp.}
      radius:
        title:
          fr: Rayon du cercle tangent aux deux faces et au chanfrein
          en: Radius of the circle tangent to both faces and to the chamfer
        unit: cm
        needs: [chamfer]

  wall_survey:
    title: {fr: relevé, en: survey}
    inputs:
      gap_2m: {title: {fr: Écart sous la règle de 2 m, en: Gap under the 2 m rule}, unit: mm, sign: non_negative}
      gap_20cm:
        title: {fr: "Écart sous le réglet de 0,20 m, hors joints", en: "Gap under the 0.20 m rule, away from joints"}
        unit: mm
        sign: non_negative
      bubbles:
        title: {fr: Part de la surface en nuages de bulles, en: Share of the surface in clouds of blowholes}
        unit: "%"
        sign: non_negative
      blowhole_area:
        title: {fr: Surface de la plus grande bulle, en: Area of the largest blowhole}
        unit: cm2
        sign: non_negative
      blowhole_depth:
        title: {fr: Profondeur de la bulle la plus creuse, en: Depth of the deepest blowhole}
        unit: mm
        sign: non_negative
      distance_error:
        title: {fr: Écart sur la distance au mur voisin, en: Error in the distance to the next wall}
        unit: mm
        sign: any
      thickness_error: {title: {fr: Écart sur l'épaisseur, en: Error in the thickness}, unit: mm, sign: any}
      axis_offset:
        title: {fr: Décalage des plans moyens des murs superposés, en: Offset of the mid-planes of stacked walls}
        unit: mm
        sign: any
      stacked_h:
        title: {fr: Épaisseur du mur superposé, en: Thickness of the stacked wall}
        unit: cm
      face_offset:
        title: {fr: Décalage des parements de part et d'autre du plancher, en: Offset of the faces across the floor}
        unit: mm
        sign: any
      drift:
        title:
          fr: Plus grand écart du plan moyen à sa position théorique, sur toute la hauteur
          en: Largest distance of the mid-plane from its drawn position, over the full height
        unit: mm
        sign: any
      out_of_plumb: {title: {fr: Faux aplomb sur un étage, en: Out-of-plumb over one storey}, unit: mm, sign: any}
