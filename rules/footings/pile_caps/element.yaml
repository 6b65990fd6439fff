kinds:
  pile_cap:
    title: {fr: Semelle sur pieux, en: Pile cap}
