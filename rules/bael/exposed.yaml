# Elements exposed to the weather on more than one face: narrow balconies, loggias, parapets.

- id: bael.exposed.joints
  clause: B.5.3
  source: "adets-2005, ch. 1, 3.1"
  stage: drawings
  title: {fr: Joints diapason d'un élément exposé, en: Partial joints of an exposed element}
  subject: detailing
  for: outdoor_part
  applies: exposed
  manual: {fr: Confirmer que des joints diapason sont prévus., en: Confirm that partial joints are provided.}

# A reading cannot be below the least of the chart's values.
- id: bael.exposed.required_ratio
  clause: B.5.3
  source: "adets-2005, ch. 1, 3.1"
  basis: lost
  unconfirmed: true
  title: {fr: Pourcentage minimal d'un élément exposé, en: Minimum steel ratio of an exposed element}
  for: outdoor_part
  defines: {name: rho_exposed, unit: "-"}
  value: max(exposed_ratio, 0.002)
  examples:
    - {given: {exposed: true, exposed_ratio: 0.0025}, expect: 0.0025}
    - {given: {exposed: true}, expect: missing_data}
    - {given: {exposed: true, exposed_ratio: 0.0002}, expect: 0.0020}

- id: bael.exposed.environment
  clause: B.5.3
  source: "adets-2005, ch. 1, 3.1"
  title: {fr: Environnement d'un élément exposé, en: Environment of an exposed element}
  subject: cover
  for: outdoor_part
  applies: exposed
  scope: environment != "indoor"
  otherwise: {fr: Un élément exposé n'est pas à l'intérieur., en: An exposed element is not indoors.}
  examples:
    - {given: {exposed: true, environment: weather}, expect: pass}
    - {given: {exposed: true, environment: indoor}, expect: out_of_scope}

- id: bael.exposed.minimum_steel
  clause: B.5.3
  source: "adets-2005, ch. 1, 3.1"
  title: {fr: Armatures longitudinales d'un élément exposé, en: Longitudinal steel of an exposed element}
  subject: minimum_steel
  for: panel
  applies: exposed
  check: exposed_steel.main.A >= rho_exposed * b * h
  otherwise: {fr: Ajouter des armatures longitudinales., en: Add longitudinal steel.}
  examples:
    - {given: {exposed: true, exposed_ratio: 0.003, h: 8 cm, exposed_steel: ST 25}, expect: {status: pass, limit: 2.40 cm2/m}}
    - {given: {exposed: true, exposed_ratio: 0.003, h: 8 cm, exposed_steel: ST 10 + ST 10}, expect: fail}

- id: bael.exposed.maximum_spacing
  clause: B.5.3
  source: "adets-2005, ch. 1, 3.1"
  title: {fr: Espacement des armatures d'un élément exposé, en: Spacing of the steel of an exposed element}
  subject: spacing
  for: panel
  applies: exposed
  check: exposed_steel.main.spacing <= min(25[cm], 2.5 * h)
  unit: cm
  otherwise: {fr: Resserrer les armatures longitudinales., en: Set the longitudinal bars closer.}
  examples:
    - {given: {exposed: true, h: 8 cm, exposed_steel: ST 10}, expect: {status: pass, limit: 20 cm}}
    - {given: {exposed: true, h: 20 cm, exposed_steel: HA10 e=26cm}, expect: {status: fail, limit: 25 cm}}

# Advice for `ferrule eval`, where the handbook's charts are not at hand. Only its lower bound is in the handbook, and
# an audit never takes it for a reading.
- id: bael.exposed.ratio_by_length
  clause: B.5.3
  source: public
  basis: recalled
  unconfirmed: true
  force: should
  title: {fr: Pourcentage conseillé selon la longueur exposée, en: Ratio advised for the exposed length}
  for: exposed_length
  defines: {name: rho_min, unit: "-"}
  let:
    L0: {value: "6[m] if dry_region else 12[m]", unit: m}
  value: 0.0020 + 0.0030 * clamp(L / L0 - 1, 0, 1)
  examples:
    - {given: {L: 5 m, dry_region: true}, expect: 0.00200}
    - {given: {L: 9 m, dry_region: true}, expect: 0.00350}
    - {given: {L: 15 m, dry_region: false}, expect: 0.00275}
    - {given: {L: 30 m, dry_region: false}, expect: 0.00500}
