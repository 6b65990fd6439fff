kinds:
  stair:
    title: {fr: Escalier, en: Stair}
