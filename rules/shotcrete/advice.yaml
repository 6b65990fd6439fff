# The sizes for which advice gives a bound when a check fails.

kinds:
  shotcrete:
    adds: true
    advice: {raise: [h, cover]}
