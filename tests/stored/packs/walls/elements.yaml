categories:
  stair_ends:
    values:
      open: {fr: libre, en: open}
      closed: {fr: fermé, en: closed}
kinds:
  stair:
    title: {fr: Échelle, en: Ladder}
    includes: [raft]
    inputs:
      ends: {title: {fr: Bouts, en: Ends}, category: stair_ends}
  raft:
    inputs:
      rise: {title: {fr: Hauteur de marche, en: Rise}, unit: cm}
