# The sizes for which advice gives a bound when a check fails.

kinds:
  tanking:
    adds: true
    advice: {raise: [h, cover]}
