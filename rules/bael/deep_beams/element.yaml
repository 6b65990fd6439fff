kinds:
  deep_beam:
    title: {fr: Paroi fléchie, en: Deep beam}
