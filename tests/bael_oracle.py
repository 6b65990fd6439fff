"""Sections under BAEL, summed layer by layer from the stress laws. Metres, MN and MPa; compression is positive."""

import math

LAYERS = 2000


def area(number, diameter_mm):
    return number * math.pi * (diameter_mm / 1000) ** 2 / 4


def bisect(function, low, high):
    """The zero of a rising function."""
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return middle


def _forces(concrete, steel, b, h, bars, web, flange, reach):
    """The axial force, and the moment about mid-depth. `bars` holds (area, depth); concrete acts down to `reach`."""
    parts = [(size * steel(depth), depth) for size, depth in bars]
    for width, top, bottom in ((b, 0, min(flange or h, reach)), (web or b, min(flange or h, reach), reach)):
        step = (bottom - top) / LAYERS
        parts += [(width * step * concrete(z), z) for z in (top + (i + 0.5) * step for i in range(LAYERS))]
    return sum(force for force, _ in parts), sum(force * (h / 2 - z) for force, z in parts)


def ultimate(b, h, bars, axial=0, fc28=25, fe=500, web=None, flange=None):
    """The depth of the neutral axis, and the resisting moment about mid-depth."""
    fbu, fsu, d = 0.85 * fc28 / 1.5, fe / 1.15, max(depth for _, depth in bars)

    def forces(y):
        curvature = 0.002 / (y - 3 * h / 7) if y > h else 0.010 / (d - y) if y < 7 * d / 27 else 0.0035 / y

        def concrete(z):
            return fbu if y <= h else fbu * (1 - (1 - min(curvature * (y - z) / 0.002, 1)) ** 2)

        def steel(z):
            return max(-fsu, min(fsu, 200000 * curvature * (y - z)))

        return _forces(concrete, steel, b, h, bars, web, flange, 0.8 * y if y <= h else h)

    y = bisect(lambda y: forces(y)[0] - axial, 0, 100 * h)
    return y, forces(y)[1]


def service(b, h, bars, moment, axial=0, web=None, flange=None):
    """The depth of the neutral axis, the concrete's stress, and the tension of the deepest bars."""

    def forces(y):
        return _forces(lambda z: y - z, lambda z: 15 * (y - z), b, h, bars, web, flange, min(y, h))

    def turned(y):
        return math.atan2(*forces(y)) - math.atan2(axial, moment)

    y = bisect(turned, 1e-6, 100 * h)
    slope = moment / forces(y)[1]
    return y, slope * y, 15 * slope * (max(depth for _, depth in bars) - y)
