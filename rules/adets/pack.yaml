format: 1
id: adets
title: {fr: Treillis soudés ADETS, en: ADETS welded mesh}
editions:
  "2005": {name: ADETS 2005}
sources:
  adets-2005: ADETS, Le treillis soudé (2005)
brings: [elements]
