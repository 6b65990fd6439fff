format: 1
id: silos
title: {fr: Silos et magasins de stockage, en: Silos and flat stores}
editions:
  "1986": {name: Règles Silos 1986, year: 1986}
standing:
  fr: >-
    Règles professionnelles du SNBATI, révisées en 1986, qui complètent le BAEL. En France, les Eurocodes (EN 1991-4 et
    EN 1992-3) leur ont succédé ; ils ne sont pas codés.
  en: >-
    The professional rules of SNBATI, revised in 1986, which supplement BAEL. In France the Eurocodes (EN 1991-4 and EN
    1992-3) have succeeded them; they are not encoded.
# The sources summarise the text, mostly without its article numbers: a clause cites the source's own section.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
  public: Cours et programmes publics sur le BAEL
brings: [bael, towers]
types: [silo, silo_hopper, store_wall]
not_checked:
  - for: silo
    text:
      fr: >-
        Le fond, la trémie (type silo_hopper), la couverture, les fondations, la base des parois portées par des
        poteaux, les ouvertures, le voilement, et les bandes de paroi ferraillées autrement que celle décrite.
      en: >-
        The floor, the hopper (type silo_hopper), the roof, the foundations, the foot of walls that stand on columns,
        openings, buckling, and bands of wall whose steel differs from the one described.
  - for: silo
    text:
      fr: >-
        Le calcul du vent, du séisme, des écarts de température et des efforts entre cellules, qui sont des données ;
        l'effort tranchant d'une paroi circulaire.
      en: >-
        The calculation of wind, earthquake, temperature differences and forces between cells, which are inputs; shear
        in a circular wall.
  - for: silo_hopper
    text:
      fr: La ceinture et les flexions à sa jonction, les suspentes, les bords de l'orifice, le séisme.
      en: The ring beam and the bending where it joins, the hangers, the edge of the outlet, earthquake.
  - for: store_wall
    text:
      fr: >-
        La stabilité d'ensemble (renversement, glissement, portance), la semelle, les tirants, la couverture, les
        angles, les chocs d'engins, le séisme. Seul le voile est vérifié, en console, à son encastrement.
      en: >-
        Overall stability (overturning, sliding, bearing), the base, ties, the roof, corners, impact from loaders,
        earthquake. Only the stem is checked, as a cantilever, at its foot.
  - for: [silo, silo_hopper, store_wall]
    text:
      fr: Le retrait, l'abrasion, les explosions de poussières, la précontrainte.
      en: Shrinkage, abrasion, dust explosions, prestressing.
