# The least imposed loads. Loggias take the load of the adjoining room; inner corridors, that of the rooms served,
# or 5 kN/m² if they are public.

- id: loads.live.by_room
  clause: charges par type de local
  source: "adets-2005, ch. 1, 3.3,2 a1"
  title: {fr: Charge d'exploitation selon le local, en: Imposed load by room}
  table:
    name: loads_by_room
    file: by_room.csv
    axes: {room: key}
    categories: {room: room, mark: area_mark}
  examples:
    - {given: {room: offices}, expect: {q: 2.5 kN/m2, mark: two_stars}}
    - {given: {room: public_balconies}, expect: 6 kN/m2}

# Where `q` and `q_high` differ, the project chooses between them. The two tables disagree on collective kitchens and
# lecture halls: this one holds for the buildings that it lists.
- id: loads.live.by_building
  clause: charges par type de bâtiment
  source: "adets-2005, ch. 1, 3.3,2 a2"
  title: {fr: Charge d'exploitation selon le bâtiment et le local, en: Imposed load by building and room}
  table:
    name: loads_by_building
    file: by_building.csv
    axes: {use: key}
    categories: {use: building_use, mark: area_mark}
  examples:
    - {given: {use: housing_dwellings}, expect: 1.5 kN/m2}
    - {given: {use: hospital_stores}, expect: {q: 3.5 kN/m2, q_high: 6 kN/m2}}

- id: loads.live.minimum_uniform
  clause: valeurs minimales
  source: "adets-2005, ch. 1, 3.3,2 a"
  title: {fr: Charge d'exploitation minimale, en: Minimum imposed load}
  subject: loads
  for: panel
  applies: loads_by_nf_p_06_001 and (given(use) or given(room))
  check: q >= (loads_by_building(use).q if given(use) else loads_by_room(room).q)
  otherwise: {fr: Refaire le calcul avec au moins la charge normalisée., en: Design for at least the standard's load.}
  examples:
    - {given: {use: housing_dwellings, q: 1.5 kN/m2}, expect: pass}
    - {given: {use: school_kitchens, q: 2.5 kN/m2}, expect: fail}
    - {given: {room: shops, q: 4 kN/m2}, expect: fail}

- id: loads.live.other_cases
  clause: autres cas
  source: "adets-2005, ch. 1, 3.3,2, note"
  title: {fr: Charge d'exploitation d'un local non précisé, en: Imposed load of a room that is not named}
  subject: loads
  for: floor
  applies: loads_by_nf_p_06_001 and not given(use) and not given(room)
  manual:
    fr: >-
      Donner « use » ou « room », ou confirmer la charge dans la norme elle-même (toitures, terrasses, jardins, escaliers,
      passerelles, locaux spéciaux).
    en: >-
      Give 'use' or 'room', or confirm the load in the standard itself (roofs, terraces, gardens, stairs, footbridges,
      special rooms).

- id: loads.live.concentrated
  clause: charges concentrées
  source: "adets-2005, ch. 1, 3.3,2 b"
  title: {fr: Charges concentrées minimales, en: Minimum concentrated loads}
  table: {name: concentrated_loads, file: concentrated.csv, axes: {case: key}}
  examples:
    - {given: {case: any_room}, expect: {load: 2 kN, size: 25 mm, contact: disc}}
    - {given: {case: car_park}, expect: {load: 8 kN, size: 10 cm, contact: square}}

- id: loads.live.concentrated.car_park
  clause: charges concentrées
  source: "adets-2005, ch. 1, 3.3,2 b"
  title: {fr: Charge de roue d'un parc de stationnement, en: Wheel load of a car park}
  subject: loads
  for: floor
  applies: loads_by_nf_p_06_001 and given(room) and room == "car_parks"
  check: point_load >= concentrated_loads("car_park").load
  otherwise: {fr: Refaire le calcul avec la charge de roue normalisée., en: Design for the standard's wheel load.}
  examples:
    - {given: {room: car_parks, point_load: 8 kN}, expect: pass}
    - {given: {room: car_parks, point_load: 2 kN}, expect: fail}

- id: loads.live.area_factor.small_areas
  clause: majoration pour faibles surfaces
  source: "adets-2005, ch. 1, 3.3,2 a3"
  basis: recalled
  force: should
  unconfirmed: true
  title: {fr: Majoration de la charge d'une petite surface, en: Increase of the load on a small area}
  subject: loads
  for: panel
  let:
    mark: loads_by_building(use).mark if given(use) else loads_by_room(room).mark
  applies: loads_by_nf_p_06_001 and (given(use) or given(room)) and mark in ("one_star", "two_stars") and lx * ly < 15[m2]
  manual:
    fr: Le panneau fait moins de 15 m² ; confirmer dans la norme si sa charge d'exploitation doit être majorée.
    en: The panel is under 15 m²; confirm in the standard whether its imposed load must be increased.
  examples:
    - {given: {room: offices, lx: 3 m, ly: 4.9 m}, expect: manual}
    - {given: {room: offices, lx: 3 m, ly: 5 m}, expect: not_applicable}
