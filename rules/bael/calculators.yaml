# Kinds that serve `ferrule eval` alone.

kinds:
  exposed_length:
    title: {fr: Élément exposé, en: Exposed element}
    inputs:
      L: {title: {fr: Longueur entre joints, en: Length between joints}, unit: m}
      dry_region:
        title: {fr: Région sèche à forts écarts de température, en: Dry region with wide temperature swings}
        boolean: true
