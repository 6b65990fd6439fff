"""The figures printed in the CSTB sinkhole guide, and its tables against the mechanics behind them."""

import csv
import math

import pytest

from designs import ROOT, calculate

DRIVEN_PILE = {
    "length": "5.5 m",
    "end_bearing": True,
    "execution": "barrette",
    "thickness": "20 cm",
    "width": "20 cm",
    "tip_soil": "sand",
    "kp": 1.2,
    "pl": "2.5 MPa",
    "dragging_layers": [{"thickness": "5 m", "unit_weight": "20 kN/m3", "K_tan_delta": 0.3}],
    "bearing_layers": [{"thickness": "0.5 m", "qs": "0.12 MPa"}],
}
FLOOR_LOAD = 1.35 * 8.75 + 0.75 * 1.5


def figure(rule, what="value", unit="", **given):
    return calculate(f"sinkhole.{rule}", what, unit, rules="sinkhole", **given)


def rows(name):
    with (ROOT / "tables/sinkhole" / name).open(encoding="utf-8") as file:
        return [{key.split()[0]: cell for key, cell in row.items()} for row in csv.DictReader(file)]


def roof_and_levels(row):
    roof, levels = row["storeys"].split("_")
    return 1.35 * {"heavy": 6, "light": 2.3}[roof], int(levels)


@pytest.mark.parametrize(("what", "load"), [("Qpu", 120), ("Qs", 48), ("Fn", 60), ("value", 108)])
def test_the_driven_pile_of_table_4_4(what, load):
    assert figure("piles.ultimate_load", what, "kN", **DRIVEN_PILE) == pytest.approx(load)


def test_those_piles_carry_three_levels_at_one_metre():
    assert figure("piles.allowable_load", "value", "kN", **DRIVEN_PILE) == pytest.approx(90)
    row = DRIVEN_PILE | {"in_guide": True, "storeys": "heavy_3", "pile_spacing": "1 m"}
    assert figure("piles.max_spacing", "limit", "m", **row) == pytest.approx(1.053, rel=1e-3)


def test_concrete_divides_the_wall_ratio_by_twenty():
    house = {"in_guide": True, "storeys": "heavy_1", "sinkhole_diameter": "3 m", "longest_wall": "8 m", "rho": "5 %"}
    divisor = figure("walls.min_bearing_ratio", "strength_ratio", walls="concrete", fc28="25 MPa", **house)
    assert divisor == pytest.approx(19.928, rel=1e-4)


@pytest.mark.parametrize(("phi", "area"), [(10, 3.927), (14, 7.6969), (20, 15.708), (25, 24.544), (32, 40.212)])
def test_bar_areas_have_the_factor_that_table_4_5_omits(phi, area):
    assert figure("raft.bar_areas", "value", "cm**2/m", phi=f"{phi} mm") == pytest.approx(area, rel=1e-3)


@pytest.mark.parametrize(("phi", "area"), [(8, 2.0106), (12, 4.5239), (14, 6.1575)])
def test_the_areas_of_four_bars(phi, area):
    tie = {"in_guide": True, "rigid_raft": False, "is_masonry": False, "phi_table": f"{phi} mm", "bars": "4HA10"}
    assert figure("ties.min_steel", "limit", "cm**2", **tie) == pytest.approx(area, rel=1e-4)


@pytest.mark.parametrize(("bars", "lap"), [("4HA10", 500), ("4HA12", 600)])
def test_the_laps_of_ties(bars, lap):
    assert figure("ties.lap_length", "limit", "mm", in_guide=True, bars=bars, lap_length="1 m") == pytest.approx(lap)


def test_a_mesh_of_4_mm_at_20_cm_suits_a_beam_and_block_floor():
    floor = {"in_guide": True, "reinforcement": "HA4 e=20cm", "cast_on": "light_blocks"}
    assert figure("floor.min_steel", "value", "cm**2/m", **floor) == pytest.approx(0.6283, rel=1e-3)
    assert figure("floor.max_spacing", "limit", "cm", **floor) == pytest.approx(25)


def test_every_horizontal_tie_of_annex_3_follows_from_annex_2():
    for row in rows("tie_bars.csv"):
        roof, levels = roof_and_levels(row)
        load = (roof + FLOOR_LOAD * (levels - 1)) * 20 / int(row["rho"])
        panel = 1.5 if row["walls"] == "masonry" else 3
        area = load * panel * (int(row["D"]) // panel + 1) ** 2 / 2 / 50
        enough = (phi for phi in (8, 10, 12, 14) if math.pi * phi**2 / 100 >= area)
        assert int(row["phi_h"]) == next(enough, 16), row


def test_the_line_loads_are_those_of_twelve_percent_of_walls():
    for row in rows("line_load.csv"):
        roof, levels = roof_and_levels(row)
        assert float(row["p"]) == pytest.approx((roof + FLOOR_LOAD * levels) * 20 / 12 + 7.24, abs=0.02)


@pytest.mark.parametrize(("case", "d"), [("concrete_short", 0.81), ("masonry_short", 0.27)])
def test_annex_4_assumes_the_depths_that_bound_its_use(case, d):
    """The lever arm of each cantilever cell lies between that of a fully used section and the effective depth."""
    arms = []
    for row in (row for row in rows("footing_steel.csv") if row["footing"] == case):
        roof, levels = roof_and_levels(row)
        load = (roof + FLOOR_LOAD * levels) * 20 / int(row["rho"]) + 7.24
        arms.append(load * int(row["D"]) ** 2 / 2 / (50 * float(row["A_top"])) / d)
    assert min(arms) == pytest.approx(0.755, abs=0.002)
    assert 0.93 < max(arms) < 1
