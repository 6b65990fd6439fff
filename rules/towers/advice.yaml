# The sizes for which advice gives a bound when a check fails.

kinds:
  tower:
    adds: true
    advice: {raise: [h]}
  chimney:
    adds: true
    advice: {raise: [h]}
