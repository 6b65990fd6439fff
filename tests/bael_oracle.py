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


def corner_stresses(b, h, bar, axis_distance, axial, moment_h, moment_b):
    """The service stresses of concrete and steel under two moments, with a bar in each corner."""
    grid = [(i + 0.5) / 30 - 0.5 for i in range(30)]
    fibres = [(b * h / 900, (1, b * x, h * y)) for x in grid for y in grid]
    corners = [(1, x * (b / 2 - axis_distance), y * (h / 2 - axis_distance)) for x in (-1, 1) for y in (-1, 1)]
    forces, plane = (axial, moment_b, moment_h), [1, 0, 0]

    def stress(point):
        return sum(term * coordinate for term, coordinate in zip(plane, point, strict=True))

    for _ in range(10):
        acting = [one for one in fibres if stress(one[1]) > 0] + [(15 * bar, point) for point in corners]
        stiffness = [[sum(size * at[i] * at[j] for size, at in acting) for j in range(3)] for i in range(3)]
        for i in (0, 1, 2) * 100:
            plane[i] += (forces[i] - stress(stiffness[i])) / stiffness[i][i]
    return stress((1, b / 2, h / 2)), -15 * min(map(stress, corners))
