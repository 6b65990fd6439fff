# yaml-language-server: $schema=schemas/rule.schema.json

# Une règle ajoutée, à adapter ou à supprimer.
- id: $id.floor.usual_cover
  clause: "1"
  source: office
  title: {fr: Enrobage usuel du bureau (exemple), en: The office's usual cover (example)}
  subject: cover
  force: should
  for: floor
  check: cover >= 2[cm]
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {cover: 2 cm}, expect: pass}
    - {given: {cover: 1.5 cm}, expect: fail}

# Pour remplacer une règle, reprenez son identifiant (voir « ferrule rules ») et ne donnez que ce qui change :
#
# - id: bael.slab.maximum_bar_diameter
#   replaces: true
#   clause: "2"
#   source: office
#   check: phi <= h / 12
#   examples:
#     - {given: {h: 12 cm, phi: 10 mm}, expect: pass}
#     - {given: {h: 12 cm, phi: 12 mm}, expect: fail}
