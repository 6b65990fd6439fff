# The sizes for which advice gives a bound when a check fails.

kinds:
  house_tie:
    adds: true
    advice: {raise: [b, h, cover]}
