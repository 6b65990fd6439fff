# The sizes for which advice gives a bound when a check fails.

kinds:
  silo:
    adds: true
    advice: {raise: [h, cover]}
  silo_hopper:
    adds: true
    advice: {raise: [h, cover]}
  store_wall:
    adds: true
    advice: {raise: [h, cover]}
