# Column headings that mean several things in the trade. A type whose input has exactly that key still reads it.

ambiguous_headings:
  e:
    fr: épaisseur, enrobage, espacement ou excentricité
    en: thickness, cover, spacing or eccentricity
  As:
    fr: section d'acier requise ou en place ; donnez les barres elles-mêmes
    en: the steel area required or provided; give the bars themselves
  Pu:
    fr: charge pondérée ou non, répartie ou concentrée
    en: a factored or an unfactored load, spread or concentrated
  l0:
    fr: longueur libre (BAEL) ou longueur de flambement (Eurocode 2)
    en: the free length (BAEL) or the buckling length (Eurocode 2)
  qsol:
    fr: contrainte du sol en service ou à l'état limite ultime
    en: the soil pressure in service or at the ultimate limit state
