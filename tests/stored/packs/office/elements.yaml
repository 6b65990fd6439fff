kinds:
  bar:
    adds: true
    inputs:
      batch: {title: {fr: Lot, en: Batch}, unit: "-"}
