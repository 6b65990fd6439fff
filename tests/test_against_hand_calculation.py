"""Seeded slabs against a plain calculation that shares nothing with the rules: brute force stands in for their algebra.

Units are MN, m and MPa.
"""

import itertools
import math
import random

import pytest

from designs import CONTINUOUS, SLAB, audit, result

FLEXURE = "bael.slab.flexural_steel"


def bisect(excess, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if excess(middle) > 0 else (middle, high)
    return low


def ultimate_area(moment, d, fc28):
    force_per_depth = 0.8 * 0.85 * fc28 / 1.5
    y = bisect(lambda y: force_per_depth * y * (d - 0.4 * y) - moment, 0, d)
    return force_per_depth * y / (500 / 1.15)


def service_stresses(moment, area, d):
    """In the concrete and in the steel."""
    y = bisect(lambda y: y**2 / 2 - 15 * area * (d - y), 0, d)
    inertia = y**3 / 3 + 15 * area * (d - y) ** 2
    return moment * y / inertia, 15 * moment * (d - y) / inertia


def harmful_deflection(span, h, d, area, fc28, before, permanent, total):
    ft28, rho = 0.6 + 0.06 * fc28, area / d
    centroid = (h * h / 2 + 15 * area * d) / (h + 15 * area)
    uncracked = (centroid**3 + (h - centroid) ** 3) / 3 + 15 * area * (d - centroid) ** 2

    def sag(load, modulus, coefficient):
        moment = load * span**2 / 8
        mu = max(0, 1 - 1.75 * ft28 / (4 * rho * service_stresses(moment, area, d)[1] + ft28))
        inertia = 1.1 * uncracked / (1 + coefficient * ft28 / (5 * rho) * mu)
        return moment * span**2 / (10 * modulus * fc28 ** (1 / 3) * inertia)

    return sag(permanent, 3700, 0.02) - sag(before, 11000, 0.05) + sag(total, 11000, 0.05) - sag(permanent, 11000, 0.05)


@pytest.mark.parametrize("seed", range(25))
def test_a_one_way_slab(seed):
    pick = random.Random(seed)
    span, h, fc28 = pick.uniform(3, 5), pick.uniform(0.16, 0.25), pick.choice([20, 25, 30, 40])
    g, q = 0.025 * h + pick.uniform(0, 0.002), pick.uniform(0.001, 0.006)
    phi, spacing = pick.choice([8, 10, 12]), pick.uniform(0.1, 0.25)
    area, d = math.pi * (phi / 1000) ** 2 / 4 / spacing, h - 0.02 - phi / 2000
    ultimate, service = (1.35 * g + 1.5 * q) * span**2 / 8, (g + q) * span**2 / 8
    limit = min(1000 / 3, 110 * math.sqrt(1.6 * (0.6 + 0.06 * fc28)))
    service_area = bisect(lambda trial: limit - service_stresses(service, trial, d)[1], 1e-7, 0.1)

    sizes = {"lx": f"{span} m", "ly": "15 m", "h": f"{h} m", "bottom": f"HA{phi} e={spacing} m"}
    loads = {"g": f"{g} MPa", "q": f"{q} MPa", "g_before_partitions": f"{0.025 * h} MPa", "brittle_finishes": True}
    element = audit(SLAB | sizes | loads, "bael@1991", concrete=f"C{fc28}", cracking="FP")

    found = [
        result(element, FLEXURE, "span_x").limit.m_as("m"),
        result(element, "bael.section.concrete_service_stress", "span_x").value.m_as("MPa"),
        result(element, "bael.cracking.steel_stress", "span_x").value.m_as("MPa"),
        result(element, "bael.slab.shear_without_links").utilisation,
        result(element, "bael.deflection.limit", "deflection").value.m_as("m"),
    ]
    expected = [
        max(ultimate_area(ultimate, d, fc28), service_area),
        *service_stresses(service, area, d),
        4 * ultimate / span / (0.07 * d * fc28 / 1.5),
        harmful_deflection(span, h, d, area, fc28, 0.025 * h, g, g + q),
    ]
    assert found == pytest.approx(expected, rel=1e-6)


def caquot_envelope(spans, g, q):
    """For each span: the largest sagging, the hogging at its east end and at its middle, and the largest shear."""
    reduced = [span if index in (0, len(spans) - 1) else 0.8 * span for index, span in enumerate(spans)]
    envelope = [[0, 0, 0, 0] for _ in spans]
    for factor, pattern in itertools.product((1, 1.35), itertools.product((0, 1.5), repeat=len(spans))):
        loads = [factor * g + loaded * q for loaded in pattern]
        pairs = itertools.pairwise(zip(loads, reduced, strict=True))
        hogging = [0, *((pw * lw**3 + pe * le**3) / (8.5 * (lw + le)) for (pw, lw), (pe, le) in pairs), 0]
        for index, (span, p) in enumerate(zip(spans, loads, strict=True)):
            west, east = hogging[index : index + 2]
            moments = [p * span**2 * t * (1 - t) / 2 - west * (1 - t) - east * t for t in (n / 400 for n in range(401))]
            forces = (max(moments), east, -moments[200], p * span / 2 + abs(west - east) / span)
            envelope[index] = list(map(max, envelope[index], forces))
    return envelope


@pytest.mark.parametrize("seed", range(25))
def test_caquot_against_every_pattern_of_loads(seed):
    pick = random.Random(seed)
    spans = [pick.uniform(1.5, 5.5) for _ in range(pick.randint(2, 4))]
    g, q = pick.uniform(0.005, 0.008), pick.uniform(0.001, 0.01)
    written = [{"lx": f"{span} m", "top_span": "ST 25 C"} for span in spans]
    element = audit(CONTINUOUS, method="caquot", spans=written, g=f"{g} MPa", q=f"{q} MPa")
    for number, (*moments, shear) in enumerate(caquot_envelope(spans, g, q), 1):
        for place, moment in zip(("span_x", "support_e", "span_top"), moments, strict=True):
            required = result(element, FLEXURE, f"spans[{number}].{place}").limit
            found = 0 if required is None else required.m_as("m")
            assert found == pytest.approx(ultimate_area(moment, 0.1565, 25), rel=1e-4, abs=1e-8), place
        found = result(element, "bael.slab.shear_without_links", f"spans[{number}]").value.m_as("MN/m")
        assert found == pytest.approx(shear)
