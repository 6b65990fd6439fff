# The sizes for which advice gives a bound when a check fails.

kinds:
  stair:
    adds: true
    advice: {raise: [h, cover]}
  deep_beam:
    adds: true
    advice: {raise: [b0, cover]}
