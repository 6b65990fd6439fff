- id: walls.stair.rises
  clause: "1"
  source: office
  title: {fr: Hauteurs, en: Rises}
  table: {name: continuity_factors, file: rises.csv, axes: {ends: key}, categories: {ends: stair_ends}}

- id: walls.cast.in_plane_shear
  clause: "2"
  source: office
  title: {fr: Hauteur de marche, en: Rise}
  for: stair
  check: rise <= continuity_factors(ends).most
  examples:
    - {given: {rise: 18 cm, ends: closed}, expect: pass}
    - {given: {rise: 18 cm, ends: open}, expect: fail}
