# The limits of the 1990 charts. Thickness and load act on the stress through kc and kr, so a reading made for another
# slab would hide them: each one comes with the ratio at which it was read, which must be the slab's or just below.

- id: ground_slabs.corner.stress.contact_radius
  clause: via C 2 315, 4.4.2.1
  source: "perchat, 4.4.2.1"
  subject: loads
  title: {fr: Rayon d'impact couvert par l'abaque, en: Contact radius that the chart covers}
  for: ground_load
  applies: present
  scope: r <= 0.20[m]
  editions: {"2005": {removed: true}}
  examples:
    - {given: {point_load: 50 kN, point_size_x: 35 cm, point_size_y: 35 cm}, expect: pass}
    - {given: {point_load: 50 kN, point_size_x: 36 cm, point_size_y: 36 cm}, expect: out_of_scope}

- id: ground_slabs.corner.stress.chart_reading
  clause: via C 2 315, 4.4.2.1, fig. 20
  source: "perchat, 4.4.2.1, fig. 20"
  basis: lost
  subject: analysis
  title: {fr: kc lu pour le rapport h/r de ce dallage, en: kc read at the ratio h/r of this slab}
  for: ground_load
  applies: present and not charts_unused
  scope: 0.95 * h / r <= eta_read <= h / r
  otherwise: {fr: "Relire kc sur l'abaque, pour h/r et E/(Kw r).", en: "Read kc again on the chart, at h/r and E/(Kw r)."}
  editions: {"2005": {removed: true}}
  examples:
    - {given: {point_load: 50 kN, r: 5 cm, h: 20 cm, point_eta_c: 3.9}, expect: pass}
    - {given: {point_load: 50 kN, r: 5 cm, h: 15 cm, point_eta_c: 3.9}, expect: out_of_scope}

- id: ground_slabs.stress.distributed_load.strip_width
  clause: via C 2 315, 4.4.2.2
  source: "perchat, 4.4.2.2"
  title: {fr: Largeur de la bande chargée, en: Width of the loaded strip}
  for: ground_slab
  defines: {name: L_strip, unit: m}
  value: min(loaded_width, panel.long) if given(loaded_width) else panel.long
  editions: {"2005": {removed: true}}
  examples:
    - {given: {panel: 5 m x 6 m}, expect: 6 m}
    - {given: {panel: 5 m x 6 m, loaded_width: 3 m}, expect: 3 m}

- id: ground_slabs.stress.distributed_load.chart_reading
  clause: via C 2 315, 4.4.2.2, fig. 21
  source: "perchat, 4.4.2.2, fig. 21"
  basis: lost
  subject: analysis
  title: {fr: kr lu pour le rapport h/L de ce dallage, en: kr read at the ratio h/L of this slab}
  for: ground_slab
  applies: q > 0 and not charts_unused
  scope: 0.95 * h / L_strip <= eta_r <= h / L_strip
  otherwise:
    fr: Relire kr sur l'abaque, pour h/L et Kw L/E, avec le plus faible Kw de la forme et du sous-sol.
    en: Read kr again on the chart, at h/L and Kw L/E, with the lower Kw of the sub-base and the subsoil.
  editions: {"2005": {removed: true}}
  examples:
    - {given: {q: 5 kN/m2, h: 18 cm, panel: 6 m x 6 m, eta_r: 0.03}, expect: pass}
    - {given: {q: 5 kN/m2, h: 12 cm, panel: 6 m x 6 m, eta_r: 0.03}, expect: out_of_scope}

# The chart is for one load. Those within an elastic length of it are put on the corner with it, which errs on the safe side.
- id: ground_slabs.corner.stress.group
  clause: via C 2 315, 4.4.1 et 4.4.2.1
  source: "perchat, 4.4.1 et 4.4.2.1"
  unconfirmed: true
  title: {fr: Traction à l'angle sous un groupe de charges, en: Tension at the corner under a group of loads}
  for: ground_load_state
  defines: {name: sigma_group, unit: MPa}
  value: sigma_corner * (1 + count(n for n in neighbours if n.s < short_term.le)) if present and grouped else sigma_corner
  editions: {"2005": {removed: true}}
  examples:
    - {given: {point_load: 30 kN, sigma_corner: 1 MPa, point_spacing: [0.3 m, 2.7 m], short_term.le: 1 m}, expect: 2.00 MPa}
    - {given: {point_load: 30 kN, sigma_corner: 1 MPa, point_spacing: 2.7 m, short_term.le: 1 m}, expect: 1.00 MPa}
