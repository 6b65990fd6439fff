# The sizes for which advice gives a bound when a check fails.

kinds:
  tunnel_lining:
    adds: true
    advice: {raise: [h, cover]}
