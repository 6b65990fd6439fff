# The sizes for which advice gives a bound when a check fails.

kinds:
  ground_slab:
    adds: true
    advice: {raise: [h, cover]}
