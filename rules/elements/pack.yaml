format: 1
id: elements
title: {fr: Types d'éléments, en: Element types}
editions:
  "1": {name: ferrule}
sources:
  trade: Désignations commerciales usuelles
brings: [adets, loads]
types: [slab, continuous_slab, topping, floating_slab]
calculators: [beam_section, steel_fibre]
# This pack describes elements. Only a code can give them a pass.
covers: []
