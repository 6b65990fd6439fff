format: 1
id: ec2
title: {fr: "Eurocode 2, partie 1-1", en: "Eurocode 2, part 1-1"}
# The CEN's recommended values. The pack ec2_fr adds the French annex as the newest edition.
editions:
  recommended: {name: EN 1992-1-1, year: 2004}
sources:
  en: EN 1992-1-1:2004 et ses corrigenda de 2008 et 2010, d'après une copie publique
  adets-ec2: ADETS, Le treillis soudé, édition Eurocode 2
  public: Programmes et notes publics sur l'Eurocode 2
brings: [elements, adets, loads, ground_slabs]
covers: [slab, continuous_slab, floating_slab, flat_slab, ribbed_slab, beam, column, wall]
proposed_for: [beam, column, wall]
not_checked:
  - text:
      fr: Séisme, feu, fatigue, vibrations, précontrainte, béton léger, et les valeurs des charges (Eurocode 1).
      en: Earthquake, fire, fatigue, vibration, prestress, lightweight concrete, and the values of the loads (Eurocode 1).
  - for: [slab, continuous_slab, flat_slab, ribbed_slab]
    text:
      fr: Trémies, charges linéiques, efforts dans le plan, résistance des appuis, flèche nuisible au sens des recommandations professionnelles.
      en: Openings, line loads, in-plane forces, the strength of the supports, harmful deflection as French professional rules define it.
  - for: [beam, ribbed_slab]
    text:
      fr: L'effort normal, l'apport des aciers comprimés et les bielles d'about.
      en: Axial force, the help of compression steel and the struts at the supports.
  - for: ribbed_slab
    text:
      fr: Les aciers de la table, et sa résistance aux charges concentrées.
      en: The steel of the flange, and its strength under concentrated loads.
  - for: [column, wall]
    text:
      fr: L'effort tranchant, la traction, l'ELS, la flexion d'un voile dans son plan et le second ordre global.
      en: Shear, tension, the SLS, bending of a wall in its plane and global second-order effects.
  - for: floating_slab
    text:
      fr: L'épaisseur de la dalle, ses contraintes et sa sous-couche.
      en: The thickness of the slab, its stresses and the layer below it.
