# The sizes for which advice gives a bound when a check fails.

kinds:
  precast_panel:
    adds: true
    advice: {raise: [h, cover]}
