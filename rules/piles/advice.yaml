# The sizes for which advice gives a bound when a check fails.

kinds:
  pile:
    adds: true
    advice: {raise: [diameter, cover]}
