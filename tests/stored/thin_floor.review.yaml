# The first release wrote these fingerprints. Never renew them.
ferrule_review: 1
answers:
  - {element: D1, rule: loads.live.other_cases, fingerprint: r7ccf86986b-v6ea1823803,
     answer: confirmed, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.slab.thickness_other_needs, fingerprint: r737800310c-v6ea1823803,
     answer: confirmed, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.cover.exposure, fingerprint: rb43ef5b013-vaa1843dd62,
     answer: waived, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.slab.flexural_steel, at: span_x, fingerprint: r03bde22866-v5fc3ee5593,
     answer: waived, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.cracking.steel_stress, at: span_x, fingerprint: r2ca1e6107d-vf89297d46f,
     answer: waived, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.deflection.limit, at: deflection, fingerprint: r6bc2c2ef8b-vc42eba21f5,
     answer: waived, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.slab.deflection_waiver, fingerprint: r6bc62007d4-v459b01595d,
     answer: waived, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.slab.support_details, fingerprint: r8325f28c93-v6ea1823803,
     answer: confirmed, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.slab.moment_envelope_cover, fingerprint: r8a50bad0ea-v6ea1823803,
     answer: confirmed, name: Bureau, remark: Essai}
  - {element: D1, rule: bael.slab.sheet_layout, fingerprint: r25ba11453a-v6ea1823803,
     answer: confirmed, name: Bureau, remark: Essai}
  - {element: D1, rule: adets.mesh.certification, fingerprint: r36c966998d-v6ea1823803,
     answer: confirmed, name: Bureau, remark: Essai}
