format: 1
id: retaining
title: {fr: Murs de soutènement, en: Retaining walls}
editions:
  "2005": {name: Murs de soutènement (ADETS 2005 et Perchat), year: 2005}
standing:
  fr: >-
    Méthode traditionnelle, d'après un projet de Règles de calcul des soutènements jamais publié, les dossiers du SETRA
    et le BAEL. Ce n'est pas une norme, et ce n'est pas une justification selon l'Eurocode 7.
  en: >-
    The traditional method, after draft rules for retaining structures that were never issued, the SETRA guides and
    BAEL. It is not a standard, and not a design to Eurocode 7.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
  perchat: "J. Perchat, Béton armé : Règles BAEL. Ouvrages particuliers (C 2 315)"
  public: Cours et programmes publics sur les murs de soutènement
brings: [bael]
types: [retaining_wall]
calculators: [retaining_contact]
subjects:
  earth_pressure: {fr: Poussée des terres, en: Earth pressure}
  wall_bearing: {fr: Portance du sol d'assise, en: Bearing of the ground}
  wall_sliding: {fr: Glissement, en: Sliding}
  wall_overturning: {fr: Renversement, en: Overturning}
  backfill: {fr: Remblai et drainage, en: Backfill and drainage}
  wall_joints: {fr: Joints du mur, en: Joints of the wall}
not_checked:
  - for: retaining_wall
    text:
      fr: >-
        Grand glissement, tassements, gel, affouillement, terrain en pente ou noyé devant et sous la semelle, poussée
        de compactage, poussée au repos d'un mur bloqué en tête.
      en: >-
        Global slip, settlement, frost, scour, sloping or submerged ground in front of and under the footing, pressure
        from compaction, at-rest pressure on a wall that is held at its top.
  - for: retaining_wall
    text:
      fr: >-
        Efforts en tête (garde-corps, écran, choc, vent), déplacement du voile, résistance de la bêche, acier entre les
        sections S1, S4, S5 et S6 lorsque des barres s'y arrêtent.
      en: >-
        Forces at the top (railing, screen, impact, wind), deflection of the stem, the strength of a key, the steel
        between sections S1, S4, S5 and S6 where bars stop there.
