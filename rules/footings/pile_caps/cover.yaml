# What pile caps and rafts share with any footing: the least cover, and the factor that stands for a service check.

- id: footings.shallow.cover.caps_and_rafts
  document: ADETS 2005
  clause: ch. 3, 4.2,1
  source: "adets-2005, ch. 3, 4.2,1"
  unconfirmed: true
  title: {fr: Enrobage d'une fondation, en: Cover in a foundation}
  subject: cover
  for: [pile_cap, raft]
  check: cover >= 3[cm]
  otherwise: {fr: Augmenter l'enrobage., en: Increase the cover.}
  examples:
    - {given: {cover: 3 cm}, expect: {status: pass, limit: 3.0 cm}}
    - {given: {cover: 2.9 cm}, expect: fail}

- id: footings.shallow.cracking_factor.pile_cap
  document: ADETS 2005
  clause: ch. 3, 3.3,2 a
  source: "adets-2005, ch. 3, 3.3,2 a"
  title: {fr: Majoration qui tient lieu de vérification en service, en: Increase that stands for a service check}
  for: pile_cap
  defines: {name: k_crack, unit: "-"}
  value: footing_cracking(cracking).factor
  examples:
    - {given: {cracking: FP}, expect: 1.10}

- id: footings.shallow.minimum_diameter.pile_cap
  document: BAEL 91
  clause: A.4.5,33 et A.4.5,34
  source: "adets-2005, ch. 3, 4.4,4 b et ch. 1, 2.2,2"
  title: {fr: Diamètre minimal pour la fissuration, en: Minimum diameter for cracking}
  subject: cracking
  for: pile_cap
  applies: cracking != "not_detrimental"
  check: >-
    min(bottom.phi_min, links.phi if on_two else bottom_across.phi_min)
    >= (6[mm] if cracking == "detrimental" else 8[mm])
  unit: mm
  otherwise: {fr: Prendre des fils ou des barres plus gros., en: Use thicker wires or bars.}
  examples:
    - {given: {piles: 2, cracking: FP, bottom: 5HA16, links: HA6 e=15cm}, expect: {status: pass, limit: 6 mm}}
    - {given: {piles: 2, cracking: FTP, bottom: 4HA16 + 4HA7, links: HA8 e=15cm}, expect: {status: fail, limit: 8 mm}}
