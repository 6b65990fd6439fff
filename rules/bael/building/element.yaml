kinds:
  building:
    title: {fr: Bâtiment, en: Building}
