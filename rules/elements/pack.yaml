format: 1
id: elements
title: {fr: Types d'éléments, en: Element types}
editions:
  "1": {name: ferrule}
sources:
  trade: Désignations commerciales usuelles
brings: [adets, loads]
types: [slab, continuous_slab, topping, floating_slab, flat_slab, ribbed_slab, beam, column, wall, tension_member]
calculators: [beam_section, steel_fibre]
# This pack describes elements. Only a code can give them a pass.
covers: []
subjects:
  materials: {fr: Matériaux, en: Materials}
  loads: {fr: Charges, en: Loads}
  analysis: {fr: Sollicitations, en: Analysis}
  thickness: {fr: Dimensions, en: Sizes}
  cover: {fr: Enrobage, en: Cover}
  bending: {fr: Flexion, en: Bending}
  shear: {fr: Effort tranchant, en: Shear}
  punching: {fr: Poinçonnement, en: Punching}
  minimum_steel: {fr: Armatures minimales, en: Minimum steel}
  spacing: {fr: Espacement, en: Spacing}
  stresses: {fr: Contraintes en service, en: Service stresses}
  cracking: {fr: Fissuration, en: Cracking}
  deflection: {fr: Flèche, en: Deflection}
  anchorage: {fr: Ancrages et recouvrements, en: Anchorages and laps}
  detailing: {fr: Dispositions constructives, en: Detailing}
  fire: {fr: Feu, en: Fire}
