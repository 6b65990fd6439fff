- id: timing.strip.covers
  clause: "0"
  source: workload
  title: {fr: Enrobages, en: Covers}
  table: {name: timed_covers, file: covers.csv, axes: {exposure: key}, categories: {exposure: timed_exposure}}

- id: timing.strip.alpha
  clause: "0"
  source: workload
  title: {fr: alpha, en: alpha}
  for: timed_strip
  defines: {name: alpha, unit: "-"}
  value: lx / ly

- id: timing.strip.d
  clause: "0"
  source: workload
  title: {fr: d, en: d}
  for: timed_strip
  defines: {name: d, unit: m}
  value: h - c - phi_x / 2

- id: timing.strip.ft28
  clause: "0"
  source: workload
  title: {fr: ft28, en: ft28}
  for: timed_strip
  defines: {name: ft28, unit: MPa}
  value: 0.6[MPa] + 0.06 * fc28

- id: timing.strip.fbu
  clause: "0"
  source: workload
  title: {fr: fbu, en: fbu}
  for: timed_strip
  defines: {name: fbu, unit: MPa}
  value: 0.85 * fc28 / 1.5

- id: timing.strip.pu
  clause: "0"
  source: workload
  title: {fr: pu, en: pu}
  for: timed_strip
  defines: {name: pu, unit: MPa}
  value: 1.35 * (g + 0.025[MN/m3] * h) + 1.5 * q

- id: timing.strip.ps
  clause: "0"
  source: workload
  title: {fr: ps, en: ps}
  for: timed_strip
  defines: {name: ps, unit: MPa}
  value: g + 0.025[MN/m3] * h + q

- id: timing.strip.mu_x
  clause: "0"
  source: workload
  title: {fr: mu_x, en: mu_x}
  for: timed_strip
  defines: {name: mu_x, unit: "-"}
  value: 1 / 8 if alpha < 0.4 else 1 / (8 * (1 + 2.4 * alpha**3))

- id: timing.strip.m_u
  clause: "0"
  source: workload
  title: {fr: m_u, en: m_u}
  for: timed_strip
  defines: {name: m_u, unit: kN.m/m}
  value: mu_x * pu * lx**2

- id: timing.strip.mu
  clause: "0"
  source: workload
  title: {fr: mu, en: mu}
  for: timed_strip
  defines: {name: mu, unit: "-"}
  value: m_u / (d**2 * fbu)

- id: timing.strip.z
  clause: "0"
  source: workload
  title: {fr: z, en: z}
  for: timed_strip
  defines: {name: z, unit: m}
  value: d * (0.5 + 0.5 * sqrt(max(0, 1 - 2 * mu)))

- id: timing.strip.ax
  clause: "0"
  source: workload
  title: {fr: ax, en: ax}
  for: timed_strip
  defines: {name: ax, unit: cm2/m}
  value: pi * phi_x**2 / 4 / sx

- id: timing.strip.ay
  clause: "0"
  source: workload
  title: {fr: ay, en: ay}
  for: timed_strip
  defines: {name: ay, unit: cm2/m}
  value: pi * phi_y**2 / 4 / sy

- id: timing.strip.y
  clause: "0"
  source: workload
  title: {fr: y, en: y}
  for: timed_strip
  defines: {name: y, unit: m}
  value: 15 * ax * (sqrt(1 + 2 * d / (15 * ax)) - 1)

- id: timing.strip.sigma_s
  clause: "0"
  source: workload
  title: {fr: sigma_s, en: sigma_s}
  for: timed_strip
  defines: {name: sigma_s, unit: MPa}
  value: mu_x * ps * lx**2 / (ax * (d - y / 3))

- id: timing.strip.rho0
  clause: "0"
  source: workload
  title: {fr: rho0, en: rho0}
  for: timed_strip
  defines: {name: rho0, unit: "-"}
  value: 0.0006 if fe >= 500[MPa] else 0.0008

- id: timing.strip.c_min
  clause: "0"
  source: workload
  title: {fr: c_min, en: c_min}
  for: timed_strip
  defines: {name: c_min, unit: m}
  value: timed_covers(exposure).c_min
