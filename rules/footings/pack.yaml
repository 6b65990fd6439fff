format: 1
id: footings
title: {fr: "Fondations superficielles", en: "Shallow foundations"}
editions:
  "1": {name: DTU 13.12}
standing:
  fr: >-
    Le DTU 13.12 est pris ici tel que le présente le guide ADETS de 2005, avec le BAEL 91 modifié 99. Le NF DTU 13.1 l'a
    remplacé en septembre 2019 et n'est pas codé. Le marché fixe le texte applicable.
  en: >-
    DTU 13.12 is taken here as the ADETS handbook of 2005 presents it, with BAEL 91 mod. 99. NF DTU 13.1 replaced it in
    September 2019 and is not encoded. The contract says which text applies.
# The handbook gives the DTU without its article numbers: a clause cites the handbook's own section.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
brings: [bael]
types: [strip_footing, pad_footing, pile_cap, raft]
calculators: [footing_actions, footing_ground, footing_pressuremeter_test, footing_oedometer_test, footing_point_load]
subjects:
  soil_bearing: {fr: Portance du sol, en: Bearing on the soil}
  footing_stability: {fr: Stabilité, en: Stability}
  footing_settlement: {fr: Tassements, en: Settlement}
  footing_site: {fr: Site et assise, en: Site and founding level}
not_checked:
  - for: [strip_footing, pad_footing]
    text:
      fr: >-
        Sous-pressions, bêches, longrines, semelles à glacis, portance en bord de talus, interaction entre semelles,
        pression localisée sous l'élément porté, combinaisons autres que celles données, exactitude des données de sol.
      en: >-
        Uplift by water, shear keys, ground beams, sloped tops, bearing near a slope, interaction between footings,
        local pressure under the supported member, combinations other than those given, whether the soil data are right.
  - for: strip_footing
    text:
      fr: La flexion longitudinale sous des charges concentrées, des ouvertures ou sur un sol hétérogène.
      en: Lengthwise bending under concentrated loads or openings, or on uneven ground.
  - for: pad_footing
    text:
      fr: Les attentes du poteau, et la torsion autour de son axe.
      en: The starter bars of the column, and torsion about its axis.
  - for: pile_cap
    text:
      fr: >-
        Les pieux et leur portance, leurs écarts d'implantation, les efforts horizontaux, le moment dans l'autre sens,
        les longrines, les attentes du poteau et, par la méthode générale, la pression sous le poteau et sur les pieux.
      en: >-
        The piles and their capacity, their setting-out errors, horizontal forces, a moment the other way,
        ground beams, the starter bars of the column and, by the general method, the pressure at the column and piles.
  - for: raft
    text:
      fr: >-
        Les nervures, la flexion d'ensemble, les tassements, le glissement, le gel, le retrait, l'étanchéité, les
        ancrages et recouvrements, et l'exactitude des données de sol.
      en: >-
        The ribs, bending of the raft as a whole, settlement, sliding, frost, shrinkage, watertightness,
        anchorages and laps, and whether the soil data are right.
