format: 1
id: timing
title: {fr: Charge de travail pour la mesure de vitesse, en: Workload for timing}
editions: {"1": {name: Timing}}
standing: {fr: "Ces formules ne servent qu'à la mesure : ce n'est pas un règlement.", en: "These formulas serve for timing alone: they are no regulation."}
sources: {workload: Formulas in the manner of BAEL}
types: [timed_strip]
