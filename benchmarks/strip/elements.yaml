categories:
  timed_exposure:
    values:
      interior: {fr: intérieur, en: interior}
      exposed: {fr: exposé, en: exposed}
      marine: {fr: marin, en: marine}
kinds:
  timed_strip:
    title: {fr: Bande de dalle, en: Strip of slab}
    inputs:
      lx: {title: {fr: Petite portée, en: Short span}, unit: m}
      ly: {title: {fr: Grande portée, en: Long span}, unit: m}
      h: {title: {fr: Épaisseur, en: Thickness}, unit: m}
      c: {title: {fr: Enrobage, en: Cover}, unit: m}
      anchor: {title: {fr: Ancrage, en: Anchorage}, unit: m}
      phi_x: {title: {fr: Diamètre selon x, en: Diameter along x}, unit: m}
      phi_y: {title: {fr: Diamètre selon y, en: Diameter along y}, unit: m}
      sx: {title: {fr: Espacement selon x, en: Spacing along x}, unit: m}
      sy: {title: {fr: Espacement selon y, en: Spacing along y}, unit: m}
      fc28: {title: {fr: Béton, en: Concrete}, unit: MPa}
      fe: {title: {fr: Acier, en: Steel}, unit: MPa}
      g: {title: {fr: Charge permanente, en: Permanent load}, unit: MPa}
      q: {title: {fr: Charge variable, en: Imposed load}, unit: MPa}
      exposure: {title: {fr: Exposition, en: Exposure}, category: timed_exposure}
      harmful: {title: {fr: Fissuration préjudiciable, en: Harmful cracking}, boolean: true}
      point_load: {title: {fr: Charge concentrée, en: Point load}, boolean: true}
