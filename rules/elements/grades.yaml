# What the name of a concrete or of a steel stands for.

- id: elements.concrete.classes
  document: NF EN 206-1
  clause: classes de résistance
  source: trade
  title: {fr: Résistance sur cylindre d'une classe de béton, en: Cylinder strength of a concrete class}
  table:
    name: concrete_classes
    file: concrete_classes.csv
    axes: {concrete: key}
    categories: {concrete: concrete_class}
  examples:
    - {given: {concrete: B25}, expect: 25 MPa}

- id: elements.steel.grades
  document: NF A 35-015, NF A 35-016
  clause: nuances
  source: trade
  title: {fr: Limite d'élasticité d'une nuance d'acier, en: Yield strength of a steel grade}
  table:
    name: steel_grades
    file: steel_grades.csv
    axes: {steel: key}
    categories: {steel: steel_grade}
  examples:
    - {given: {steel: Fe E 400}, expect: 400 MPa}
