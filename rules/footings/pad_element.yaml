kinds:
  pad_footing:
    title: {fr: Semelle isolée, en: Pad footing}
