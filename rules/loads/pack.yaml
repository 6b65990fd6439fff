format: 1
id: loads
title: {fr: Charges permanentes et d'exploitation des bâtiments, en: Permanent and imposed loads on buildings}
editions:
  "1986": {name: NF P 06-001, year: 1986}
standing:
  fr: Normes associées au BAEL. Avec l'Eurocode 2, les charges d'exploitation relèvent de l'Eurocode 1, qui n'est pas encodé.
  en: Standards that go with BAEL. With Eurocode 2, imposed loads come under Eurocode 1, which is not encoded.
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [elements]
calculators: [loaded_area, storeys, partitions]
