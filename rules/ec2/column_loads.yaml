# What a column may say of its loads for the sake of BAEL. No rule here uses it, so it must not make the column weaker.

- id: ec2.column.design_moment.service_forces
  document: NF EN 1990
  clause: combinaisons
  source: en
  basis: recalled
  title:
    fr: Sollicitations de service en accord avec celles de l'ELU
    en: Service forces that agree with the ultimate ones
  subject: analysis
  for: column
  applies: situation == "fundamental" and any(case.has_service_forces for case in cases)
  scope: >-
    max(case.N_stated for case in cases) <= max(case.Nu for case in cases)
    and all(case.Mh_stated <= case.plane_h.M02 and case.Mb_stated <= case.plane_b.M02 for case in cases)
  otherwise:
    fr: Un effort de service ne dépasse pas l'effort ultime. Corriger l'un ou l'autre.
    en: A service force does not exceed the ultimate one. Correct one or the other.
  examples:
    - given: {Nser: 700 kN, Mu_h: 50 kN.m, Mser_h: -40 kN.m, cases: [{Nu: 700 kN}, {Nu: 500 kN}]}
      expect: pass
    - {given: {Nu: 700 kN, cases: [{Nser: 701 kN}, {Nser: 500 kN}]}, expect: out_of_scope}
    - {given: {Nu: 700 kN, Mser_b: 5 kN.m}, expect: out_of_scope}

- id: ec2.material.scope.loading_age
  clause: 3.1.2(5)
  source: en
  basis: recalled
  title: {fr: Poteau chargé à 28 jours ou plus, en: A column loaded at 28 days or later}
  subject: materials
  for: column
  applies: given(loading_age) or given(loading_day)
  scope: loading_day >= 28[day] if given(loading_day) else loading_age != "before_28_days"
  otherwise:
    fr: La résistance du béton avant 28 jours n'est pas encodée pour un poteau.
    en: The strength of concrete before 28 days is not encoded for a column.
  examples:
    - {given: {loading_age: 28_to_90_days}, expect: pass}
    - {given: {loading_age: before_28_days}, expect: out_of_scope}
    - {given: {loading_day: 28 day}, expect: pass}
    - {given: {loading_day: 27 day}, expect: out_of_scope}
