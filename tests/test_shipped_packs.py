"""The shipped packs and sample designs."""

import csv
import json
import math

import pytest

import ferrule
from designs import ADETS_FLOOR, EXAMPLES, FLOOR, ROOT, calculate, failures, result


def test_the_packs_have_no_lint(cli):
    assert cli("lint")[::2] == (0, "")


def test_the_examples_inside_the_rules_hold(cli):
    run = cli("test")
    assert (run.code, run.err) == (0, ""), run.out
    assert int(run.out.split()[0]) > 500


@pytest.mark.parametrize("rules", ["bael", "bael@1991"])
@pytest.mark.parametrize("design", [FLOOR, EXAMPLES / "other_floors.yaml"])
def test_the_sample_floors_pass(cli, design, rules):
    assert cli("check", design, "--rules", rules).code == 0


def test_the_adets_floor_fails_by_two_hundredths(cli):
    first, second = ferrule.check(ADETS_FLOOR).elements
    steel = result(first, "bael.slab.flexural_steel", "span_x")
    assert (steel.value.m_as("cm**2/m"), steel.limit.m_as("cm**2/m")) == pytest.approx((5.14, 5.16159), rel=1e-5)
    cross_wires = {("bael.cracking.maximum_spacing.cross_wires", f"support_{side}") for side in "wesn"}
    assert failures(first) == {(steel.rule, "span_x"), ("bael.cracking.steel_stress", "span_x"), *cross_wires}
    assert failures(second) == cross_wires
    run = cli("check", ADETS_FLOOR, "--lang", "fr")
    assert run.code == 1
    assert "valeur 5,14 cm²/m, limite ≥ 5,16 cm²/m, taux 1,004" in run.out


def test_the_catalogue_agrees_with_the_geometry_of_its_wires():
    with (ROOT / "tables/adets/catalogue.csv").open(encoding="utf-8") as file:
        rows = [{key.split()[0]: cell for key, cell in row.items()} for row in csv.DictReader(file)]
    assert len(rows) == 18
    for row in rows:
        for area, diameter, spacing in ("SDE", "sde"):
            geometric = math.pi * float(row[diameter]) ** 2 / 4 / float(row[spacing]) * 10
            assert float(row[area]) == pytest.approx(geometric, abs=0.01), row["mesh"]


@pytest.mark.parametrize("alpha", [step / 20 for step in range(8, 21)])
def test_the_moment_coefficients_agree_with_the_navier_series(alpha):
    along_x = along_y = 0
    for m in range(1, 80, 2):
        for n in range(1, 80, 2):
            term = 16 / math.pi**4 * (-1) ** ((m + n) // 2 - 1) / (m * n * (m**2 + (n * alpha) ** 2) ** 2)
            along_x, along_y = along_x + term * m**2, along_y + term * (n * alpha) ** 2
    mu_x, mu_y, mu_x_def, mu_y_def = (
        calculate("bael.slab.moment_coefficients", name, alpha=alpha)
        for name in ("mu_x", "mu_y", "mu_x_def", "mu_y_def")
    )
    assert (mu_x, mu_x_def) == pytest.approx((along_x, along_x + 0.2 * along_y), abs=0.0003)
    deformed = (along_y + 0.2 * along_x) / (along_x + 0.2 * along_y)
    assert (mu_y, mu_y_def) == pytest.approx((along_y / along_x, deformed), abs=0.003)


def test_the_examples_notice_most_of_a_seeded_sample_of_mutants(cli):
    """The floor leaves room for the luck of the draw, which changes with every rule added."""
    run = cli("test", "--mutate", "--sample", 200, "--seed", 1, "--format", "json")
    report = json.loads(run.out)
    assert (run.code, report["mutants"]) == (0, 200)
    assert report["share"] >= 0.93, report["survivors"]
