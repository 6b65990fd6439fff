format: 1
id: loads
title: {fr: Charges permanentes et d'exploitation des bâtiments, en: Permanent and imposed loads on buildings}
editions:
  "1986": {name: NF P 06-001}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [elements]
calculators: [loaded_area, storeys, partitions]
