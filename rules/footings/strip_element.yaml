kinds:
  strip_footing:
    title: {fr: Semelle filante, en: Strip footing}
