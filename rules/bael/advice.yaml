# The sizes for which advice gives a bound when a check fails, and a load that only this pack reads.

kinds:
  column:
    adds: true
    advice:
      own_weight:
        G: 25[kN/m3] * Ac * height
  stair:
    adds: true
    advice: {raise: [h, cover]}
  deep_beam:
    adds: true
    advice: {raise: [b0, cover]}
