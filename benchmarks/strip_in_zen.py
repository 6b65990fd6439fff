"""The workload of `strip/` as one expression node of a zen-engine decision, built once."""

import json
import math
import re
from collections.abc import Callable
from typing import Any

import zen

QUANTITIES = {
    "alpha": "lx / ly",
    "d": "h - c - phi_x / 2",
    "ft28": "0.6 + 0.06 * fc28",
    "fbu": "0.85 * fc28 / 1.5",
    "pu": "1.35 * (g + 0.025 * h) + 1.5 * q",
    "ps": "g + 0.025 * h + q",
    "mu_x": "alpha < 0.4 ? 1 / 8 : 1 / (8 * (1 + 2.4 * alpha ^ 3))",
    "m_u": "mu_x * pu * lx ^ 2",
    "mu": "m_u / (d ^ 2 * fbu)",
    "z": "d * (0.5 + 0.5 * max([0, 1 - 2 * mu]) ^ 0.5)",
    "ax": f"{math.pi} * phi_x ^ 2 / 4 / sx",
    "ay": f"{math.pi} * phi_y ^ 2 / 4 / sy",
    "y": "15 * ax * ((1 + 2 * d / (15 * ax)) ^ 0.5 - 1)",
    "sigma_s": "mu_x * ps * lx ^ 2 / (ax * (d - y / 3))",
    "rho0": "fe >= 500 ? 0.0006 : 0.0008",
    "c_min": "exposure == 'interior' ? 0.01 : exposure == 'exposed' ? 0.03 : 0.05",
}
CHECKS = [
    "c >= c_min",
    "c >= phi_x",
    "phi_x <= h / 10",
    "h >= (alpha < 0.4 ? lx / 30 : lx / 40)",
    "sx <= (point_load ? min([2 * h, 0.25]) : min([3 * h, 0.33]))",
    "sy <= (point_load ? min([3 * h, 0.33]) : min([4 * h, 0.45]))",
    "ay >= rho0 * h",
    "ax >= rho0 * h * (3 - alpha) / 2",
    "ay >= (point_load ? ax / 3 : ax / 4)",
    "mu <= 0.372",
    "ax >= m_u / (z * fe / 1.15)",
    "ax >= 0.23 * d * ft28 / fe",
    "pu * lx / (2 + alpha) / d <= 0.07 * fc28 / 1.5",
    "sigma_s * y / (15 * (d - y)) <= 0.6 * fc28",
    "harmful ? sigma_s <= min([2 * fe / 3, max([fe / 2, 110 * (1.6 * ft28) ^ 0.5])]) : true",
    "harmful ? phi_x >= 0.006 : true",
    "harmful ? sx <= min([2 * h, 0.25]) : true",
    "ax / d <= 2 / fe",
    "fc28 >= 20 and fc28 <= 60",
    "anchor >= phi_x * fe / (5.4 * ft28)",
]


def decision() -> Callable[[dict[str, Any]], list[bool]]:
    computed = re.compile(rf"\b({'|'.join(QUANTITIES)})\b")  # Read from the node's own results, as `$.name`.
    formulas = QUANTITIES | {"verdicts": f"[{', '.join(CHECKS)}]"}
    expressions = [{"id": key, "key": key, "value": computed.sub(r"$.\1", text)} for key, text in formulas.items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "a", "sourceId": "in", "targetId": "rules"},
            {"id": "b", "sourceId": "rules", "targetId": "out"},
        ],
    }
    compiled = zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps(graph)))
    return lambda slab: compiled.evaluate(slab)["result"]["verdicts"]
