- id: timing.strip.check_1
  clause: "1"
  source: workload
  title: {fr: Vérification 1, en: Check 1}
  for: timed_strip
  check: c >= c_min

- id: timing.strip.check_2
  clause: "2"
  source: workload
  title: {fr: Vérification 2, en: Check 2}
  for: timed_strip
  check: c >= phi_x

- id: timing.strip.check_3
  clause: "3"
  source: workload
  title: {fr: Vérification 3, en: Check 3}
  for: timed_strip
  check: phi_x <= h / 10

- id: timing.strip.check_4
  clause: "4"
  source: workload
  title: {fr: Vérification 4, en: Check 4}
  for: timed_strip
  check: h >= (lx / 30 if alpha < 0.4 else lx / 40)

- id: timing.strip.check_5
  clause: "5"
  source: workload
  title: {fr: Vérification 5, en: Check 5}
  for: timed_strip
  check: sx <= (min(2 * h, 0.25[m]) if point_load else min(3 * h, 0.33[m]))

- id: timing.strip.check_6
  clause: "6"
  source: workload
  title: {fr: Vérification 6, en: Check 6}
  for: timed_strip
  check: sy <= (min(3 * h, 0.33[m]) if point_load else min(4 * h, 0.45[m]))

- id: timing.strip.check_7
  clause: "7"
  source: workload
  title: {fr: Vérification 7, en: Check 7}
  for: timed_strip
  check: ay >= rho0 * h

- id: timing.strip.check_8
  clause: "8"
  source: workload
  title: {fr: Vérification 8, en: Check 8}
  for: timed_strip
  check: ax >= rho0 * h * (3 - alpha) / 2

- id: timing.strip.check_9
  clause: "9"
  source: workload
  title: {fr: Vérification 9, en: Check 9}
  for: timed_strip
  check: ay >= (ax / 3 if point_load else ax / 4)

- id: timing.strip.check_10
  clause: "10"
  source: workload
  title: {fr: Vérification 10, en: Check 10}
  for: timed_strip
  check: mu <= 0.372

- id: timing.strip.check_11
  clause: "11"
  source: workload
  title: {fr: Vérification 11, en: Check 11}
  for: timed_strip
  check: ax >= m_u / (z * fe / 1.15)

- id: timing.strip.check_12
  clause: "12"
  source: workload
  title: {fr: Vérification 12, en: Check 12}
  for: timed_strip
  check: ax >= 0.23 * d * ft28 / fe

- id: timing.strip.check_13
  clause: "13"
  source: workload
  title: {fr: Vérification 13, en: Check 13}
  for: timed_strip
  check: pu * lx / (2 + alpha) / d <= 0.07 * fc28 / 1.5

- id: timing.strip.check_14
  clause: "14"
  source: workload
  title: {fr: Vérification 14, en: Check 14}
  for: timed_strip
  check: sigma_s * y / (15 * (d - y)) <= 0.6 * fc28

- id: timing.strip.check_15
  clause: "15"
  source: workload
  title: {fr: Vérification 15, en: Check 15}
  for: timed_strip
  applies: harmful
  check: sigma_s <= min(2 * fe / 3, max(fe / 2, 110[MPa] * sqrt(1.6 * ft28 / 1[MPa])))

- id: timing.strip.check_16
  clause: "16"
  source: workload
  title: {fr: Vérification 16, en: Check 16}
  for: timed_strip
  applies: harmful
  check: phi_x >= 0.006[m]

- id: timing.strip.check_17
  clause: "17"
  source: workload
  title: {fr: Vérification 17, en: Check 17}
  for: timed_strip
  applies: harmful
  check: sx <= min(2 * h, 0.25[m])

- id: timing.strip.check_18
  clause: "18"
  source: workload
  title: {fr: Vérification 18, en: Check 18}
  for: timed_strip
  check: ax / d <= 2[MPa] / fe

- id: timing.strip.check_19
  clause: "19"
  source: workload
  title: {fr: Vérification 19, en: Check 19}
  for: timed_strip
  check: 20[MPa] <= fc28 <= 60[MPa]

- id: timing.strip.check_20
  clause: "20"
  source: workload
  title: {fr: Vérification 20, en: Check 20}
  for: timed_strip
  check: anchor >= phi_x * fe / (5.4 * ft28)
