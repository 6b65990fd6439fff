# The lateral pressure of fresh concrete. The source gives no rule between the nodes of its tables: the worse one
# serves.

- id: walls.formwork.scope
  document: &ciria Méthode CIRIA
  clause: domaine d'application
  source: "adets-2005, ch. 4, 2.3,3"
  force: should
  title: {fr: Béton et mise en place couverts par la méthode, en: Concrete and placing that the method covers}
  subject: wall_works
  for: wall_formwork
  scope: >-
    form_mix != "other" and form_placing != "tremie"
    and (is_hydrostatic or (50[mm] <= slump <= 150[mm] and 5[degC] <= concrete_temperature <= 20[degC]))
  otherwise:
    fr: Déterminer la poussée par une autre méthode. Pour un béton de plus de 20 °C, donner 20 °C va en sécurité.
    en: Find the pressure by another method. For concrete above 20 °C, giving 20 °C is on the safe side.
  examples:
    - {given: {form_mix: CPA, form_placing: benne, slump: 5 cm, concrete_temperature: 5 °C}, expect: pass}
    - {given: {form_mix: CPA, form_placing: benne, slump: 15 cm, concrete_temperature: 20 °C}, expect: pass}
    - {given: {form_mix: CPA, form_placing: benne, slump: 16 cm, concrete_temperature: 10 °C}, expect: out_of_scope}
    - {given: {form_mix: CPA, form_placing: benne, slump: 4.9 cm, concrete_temperature: 10 °C}, expect: out_of_scope}
    - {given: {form_mix: CPA, form_placing: benne, slump: 10 cm, concrete_temperature: 4.9 °C}, expect: out_of_scope}
    - {given: {form_mix: CPA, form_placing: benne, slump: 10 cm, concrete_temperature: 21 °C}, expect: out_of_scope}
    - {given: {form_mix: other}, expect: out_of_scope}
    - {given: {form_mix: fly_ash, form_placing: tremie}, expect: out_of_scope}

- id: walls.formwork.pressure_hydrostatic
  document: *ciria
  clause: p1
  source: "adets-2005, ch. 4, 2.3,3"
  force: should
  title: {fr: Pression hydrostatique, en: Hydrostatic pressure}
  for: wall_formwork
  defines: {name: p1, unit: kN/m2}
  value: min(25[kN/m3] * height, 150[kN/m2])
  examples:
    - {given: {height: 3 m}, expect: 75.0 kN/m2}
    - {given: {height: 7 m}, expect: 150 kN/m2}

- id: walls.formwork.filling_rate
  document: *ciria
  clause: vitesse de remplissage
  source: "adets-2005, ch. 4, 2.3,3"
  basis: reconstructed
  force: should
  title: {fr: Vitesse de montée à la benne, en: Rate of rise with a skip}
  for: wall_formwork
  applies: given(pour_volume)
  defines: {name: R, unit: m/h}
  let:
    n: ceil(pour_volume / skip_volume)
  value: height / ((n - 1) * skip_cycle)
  examples:
    - {given: {height: 3 m, pour_volume: 4.2 m3, skip_volume: 1 m3, skip_cycle: 10 min}, expect: 4.50 m/h}
    - {given: {height: 3 m, pour_volume: 2.1 m3, skip_volume: 0.7 m3, skip_cycle: 10 min}, expect: 9.00 m/h}

- id: walls.formwork.pressure_arching
  document: *ciria
  clause: p2
  source: "adets-2005, ch. 4, 2.3,3"
  force: should
  title: {fr: Pression limitée par l'effet de voûte, en: Pressure limited by arching}
  table: {name: formwork_arching, file: formwork_arching.csv, axes: {d: up, R: up}}
  examples:
    - {given: {d: 15 cm, R: 1 m/h}, expect: 35 kN/m2}
    - {given: {d: 18 cm, R: 7 m/h}, expect: 60 kN/m2}
    - {given: {d: 40 cm, R: 30 m/h}, expect: 145 kN/m2}
    - {given: {d: 15 cm, R: 50 m/h}, expect: 150 kN/m2}
    - {given: {d: 21 cm, R: 2.1 m/h}, expect: 55 kN/m2}

# The last block stands for slumps of 100 to 150 mm.
- id: walls.formwork.pressure_stiffening
  document: *ciria
  clause: p3
  source: "adets-2005, ch. 4, 2.3,3"
  force: should
  title: {fr: Pression limitée par le durcissement, en: Pressure limited by stiffening}
  table: {name: formwork_stiffening, file: formwork_stiffening.csv, axes: {slump: up, temperature: down, R: up}}
  examples:
    - {given: {slump: 50 mm, temperature: 20 °C, R: 7 m/h}, expect: 125 kN/m2}
    - {given: {slump: 60 mm, temperature: 14 °C, R: 1.6 m/h}, expect: 85 kN/m2}
    - {given: {slump: 80 mm, temperature: 15 °C, R: 2 m/h}, expect: 75 kN/m2}

# The increase for filling from the base is printed for columns. It is taken for any form, and without the cap.
- id: walls.formwork.pressure
  document: *ciria
  clause: pression latérale
  source: "adets-2005, ch. 4, 2.3,3"
  force: should
  title: {fr: Pression du béton frais, en: Pressure of the fresh concrete}
  for: wall_formwork
  within: [walls.formwork.scope]
  defines: {name: p, unit: kN/m2}
  let:
    arches: not form_vibration and h <= 50[cm] and slump <= 80[mm]
    p2: {value: "formwork_arching(h, R).p2", unit: kN/m2}
    p3: {value: "formwork_stiffening(slump, concrete_temperature, R).p3", unit: kN/m2}
  value: >-
    1.5 * 25[kN/m3] * height if form_placing == "from_base" else p1 if is_hydrostatic
    else min(p1, p2, p3) if arches else min(p1, p3)
  examples:
    - given:
        {form_mix: CPA, form_placing: benne, height: 4 m, h: 50 cm, slump: 8 cm, concrete_temperature: 10 °C,
         filling_rate: 2 m/h, form_vibration: false}
      expect: 70 kN/m2
    - given:
        {form_mix: CPA, form_placing: benne, height: 5 m, h: 20 cm, slump: 8.5 cm, concrete_temperature: 10 °C,
         filling_rate: 2 m/h, form_vibration: false}
      expect: 100 kN/m2
    - given:
        {form_mix: CPA, form_placing: benne, height: 3 m, h: 51 cm, slump: 8 cm, concrete_temperature: 10 °C,
         filling_rate: 2 m/h, form_vibration: false}
      expect: 75 kN/m2
    - {given: {form_mix: fly_ash, form_placing: benne, height: 5 m}, expect: 125 kN/m2}
    - given: {form_mix: CPA, form_placing: benne, height: 2 m, pour_volume: 1 m3, skip_volume: 1 m3, skip_cycle: 9 min}
      expect: 50 kN/m2
    - {given: {form_mix: CPA, form_placing: from_base, height: 6 m}, expect: 225 kN/m2}

- id: walls.formwork.pressure.rated
  document: *ciria
  clause: pression latérale
  source: "adets-2005, ch. 4, 2.3,3"
  title: {fr: Coffrage apte à reprendre la poussée, en: Form able to take the pressure}
  subject: wall_works
  for: wall_formwork
  check: rated_pressure >= p
  otherwise:
    fr: Ralentir le bétonnage, réduire la levée ou prendre un coffrage plus résistant.
    en: Pour more slowly, shorten the lift or use a stronger form.
  examples:
    - {given: {rated_pressure: 75 kN/m2, form_mix: fly_ash, form_placing: benne, height: 3 m}, expect: pass}
    - {given: {rated_pressure: 74 kN/m2, form_mix: fly_ash, form_placing: benne, height: 3 m}, expect: fail}

- id: walls.formwork.scope.fresh_concrete
  document: *ciria
  clause: domaine d'application
  source: "adets-2005, ch. 4, 2.3,3"
  force: should
  stage: site
  title: {fr: Conditions réelles du bétonnage, en: Real conditions of the pour}
  subject: wall_works
  for: wall_formwork
  manual:
    fr: >-
      Confirmer que la vitesse de montée, surtout à la pompe, ne dépasse pas celle du calcul. Un béton coulé aussitôt
      après sa fabrication pousse davantage.
    en: >-
      Confirm that the rate of rise, above all with a pump, stays within that of the design. Concrete that is placed
      straight after mixing presses harder.
