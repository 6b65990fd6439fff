"""The workload of `strip/` on plain floats, in m, MN and MPa. A check that does not apply holds."""

from math import pi, sqrt
from typing import Any

COVERS = {"interior": 0.01, "exposed": 0.03, "marine": 0.05}


def verdicts(slab: dict[str, Any]) -> tuple[bool, ...]:
    lx, ly, h, c, anchor, phi_x, phi_y, sx, sy, fc28, fe, g, q, exposure, harmful, point_load = slab.values()
    alpha = lx / ly
    d = h - c - phi_x / 2
    ft28 = 0.6 + 0.06 * fc28
    fbu = 0.85 * fc28 / 1.5
    pu = 1.35 * (g + 0.025 * h) + 1.5 * q
    ps = g + 0.025 * h + q
    mu_x = 1 / 8 if alpha < 0.4 else 1 / (8 * (1 + 2.4 * alpha**3))
    m_u = mu_x * pu * lx**2
    mu = m_u / (d**2 * fbu)
    z = d * (0.5 + 0.5 * sqrt(max(0, 1 - 2 * mu)))
    ax = pi * phi_x**2 / 4 / sx
    ay = pi * phi_y**2 / 4 / sy
    y = 15 * ax * (sqrt(1 + 2 * d / (15 * ax)) - 1)
    sigma_s = mu_x * ps * lx**2 / (ax * (d - y / 3))
    rho0 = 0.0006 if fe >= 500 else 0.0008
    return (
        c >= COVERS[exposure],
        c >= phi_x,
        phi_x <= h / 10,
        h >= (lx / 30 if alpha < 0.4 else lx / 40),
        sx <= (min(2 * h, 0.25) if point_load else min(3 * h, 0.33)),
        sy <= (min(3 * h, 0.33) if point_load else min(4 * h, 0.45)),
        ay >= rho0 * h,
        ax >= rho0 * h * (3 - alpha) / 2,
        ay >= (ax / 3 if point_load else ax / 4),
        mu <= 0.372,
        ax >= m_u / (z * fe / 1.15),
        ax >= 0.23 * d * ft28 / fe,
        pu * lx / (2 + alpha) / d <= 0.07 * fc28 / 1.5,
        sigma_s * y / (15 * (d - y)) <= 0.6 * fc28,
        not harmful or sigma_s <= min(2 * fe / 3, max(fe / 2, 110 * sqrt(1.6 * ft28))),
        not harmful or phi_x >= 0.006,
        not harmful or sx <= min(2 * h, 0.25),
        ax / d <= 2 / fe,
        20 <= fc28 <= 60,
        anchor >= phi_x * fe / (5.4 * ft28),
    )
