# The sizes for which advice gives a bound when a check fails.

kinds:
  tank:
    adds: true
    advice: {raise: [h, cover]}
