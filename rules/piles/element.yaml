kinds:
  pile:
    title: {fr: Pieu, en: Pile}
