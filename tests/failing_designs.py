"""Seeded random elements that fail, for the tests and the benchmark of advice."""

import random

import ferrule

INDOORS = {"concrete": "C25/30", "steel": "B500", "environment": "indoor", "cracking": "not_detrimental"}
BURIED = INDOORS | {"environment": "liquid", "cracking": "detrimental", "cover": "5 cm", "depth": "1.2 m"}
BURIED |= {"climate": "temperate", "backfill_weight": "18 kN/m3"}


def slab(draw):
    lx = draw.randrange(300, 600, 10)
    return INDOORS | {
        "lx": f"{lx} cm",
        "ly": f"{lx + draw.randrange(-50, 300, 10)} cm",
        "h": f"{draw.randint(14, 22)} cm",
        "edges": draw.choice(["hinged", "restrained", "continuous"]),
        "finishes": f"{draw.randint(1, 2)} kN/m2",
        "q": f"{draw.randint(2, 6)} kN/m2",
        "brittle_finishes": draw.random() < 0.3,
        "cover": "25 mm",
        "bottom": draw.choice(["ST 10", "ST 20", "ST 25", "ST 25 C"]),
        "top": draw.choice(["ST 15 C", "ST 25 C", "ST 40 C"]),
    }


def beam(draw):
    return INDOORS | {
        "span": f"{draw.randrange(350, 650, 25)} cm",
        "system": "simply_supported",
        "b": f"{draw.choice([20, 25, 30])} cm",
        "h": f"{draw.randrange(45, 70, 5)} cm",
        "g": f"{draw.randint(12, 30)} kN/m",
        "q": f"{draw.randint(4, 14)} kN/m",
        "cover": "25 mm",
        "bottom": f"{draw.randint(2, 3)}HA{draw.choice([12, 14, 16])}",
        "top": "3HA10",
        "links": f"HA{draw.choice([6, 8])} e={draw.choice([20, 30, 40])}cm 2 brins",
        "support_width": "30 cm",
        "stopped_share": 0,
    }


def column(draw):
    b, h = draw.choice([25, 30, 35]), draw.choice([30, 35, 40])
    return INDOORS | {
        "b": f"{b} cm",
        "h": f"{h} cm",
        "height": f"{draw.randrange(250, 350, 10)} cm",
        "ends": draw.choice(["pinned", "fixed"]),
        "braced": True,
        "loading_age": "28_to_90_days",
        "Nu": f"{round(b * h * draw.uniform(1.2, 2.3))} kN",
        "cover": "25 mm",
        "bars": f"4HA{draw.choice([10, 12, 14])}",
        "links": f"HA6 e={draw.choice([15, 20, 30])}cm",
    }


def strip_footing(draw):
    return BURIED | {
        "width": f"{draw.randrange(80, 160, 10)} cm",
        "wall_thickness": "20 cm",
        "h": f"{draw.randrange(25, 45, 5)} cm",
        "Nu": f"{draw.randrange(200, 450, 10)} kN/m",
        "soil_stress": f"{draw.randrange(200, 350, 50)} kPa",
        "bar_ends": draw.choice(["hooked", "straight"]),
        "bottom": f"HA8 e={draw.choice([15, 20, 25])}cm",
        "longitudinal": "4HA8",
    }


def pad_footing(draw):
    side = f"{draw.randrange(130, 220, 10)} cm"
    return BURIED | {
        "lx": side,
        "ly": side,
        "column_x": "30 cm",
        "column_y": "30 cm",
        "h": f"{draw.randrange(35, 60, 5)} cm",
        "G": f"{draw.randrange(300, 700, 20)} kN",
        "Q": f"{draw.randrange(80, 250, 10)} kN",
        "soil_stress": f"{draw.randrange(250, 450, 50)} kPa",
        "bar_ends": "hooked",
        "bottom": f"{draw.randint(7, 12)}HA{draw.choice([8, 10])}",
    }


def wall(draw):
    h, reinforced = draw.randint(15, 20), draw.random() < 0.5
    return INDOORS | {
        "wall_role": "inner",
        "h": f"{h} cm",
        "length": f"{draw.randint(3, 7)} m",
        "height": f"{draw.randrange(250, 320, 10)} cm",
        "ends": draw.choice(["pinned", "fixed"]),
        "braced": True,
        "cover": "2 cm",
        "Nu": f"{round(h * draw.uniform(60, 130))} kN/m",
        "reinforced": reinforced,
        **({"mesh": draw.choice(["ST 10", "ST 15 C"])} if reinforced else {}),
    }


def retaining_wall(draw):
    height = draw.randrange(250, 500, 25)
    return INDOORS | {
        "environment": "weather",
        "cracking": "detrimental",
        "cover": "3 cm",
        "fill": "sand_and_gravel",
        "phi_fill": "30 deg",
        "gamma_fill": "20 kN/m3",
        "drained": True,
        "phi_soil": f"{draw.randint(30, 36)} deg",
        "q_ser": "200 kPa",
        "H": f"{height} cm",
        "b": f"{round(height * draw.uniform(0.05, 0.075)) * 10} cm",
        "b1": "50 cm",
        "e0": "20 cm",
        "e1": f"{draw.choice([30, 35, 40])} cm",
        "e2": f"{draw.choice([30, 35, 40])} cm",
        "batter": "exposed",
        "Df": "80 cm",
        "beta": "0 deg",
        "q": f"{draw.choice([5, 10])} kN/m2",
        "stem_back": f"HA{draw.choice([12, 14, 16])} e=15cm",
        "stem_back_horizontal": "HA10 e=15cm",
        "stem_front": "ST 50 C",
        "toe_bottom": "HA12 e=20cm",
        "heel_top": f"HA{draw.choice([12, 14, 16])} e=15cm",
        "footing_distribution": "HA10 e=15cm",
    }


MAKERS = {one.__name__: one for one in (slab, beam, column, strip_footing, pad_footing, wall, retaining_wall)}


def design(element, rules="bael"):
    return {"ferrule": 1, "rules": [rules], "elements": [element]}


def failing(kind, count, rules="bael"):
    """The first `count` elements of a type that fail."""
    draw, found = random.Random(f"{kind} {rules}"), []
    for number in range(50 * count):
        element = {"id": f"E{number}", "type": kind, **MAKERS[kind](draw)}
        element |= {"exposure_class": "XC1", "steel": "B500B"} if rules == "ec2" else {}
        if ferrule.check(design(element, rules)).verdict == "fail" and len(found := [*found, element]) == count:
            return found
    raise AssertionError(f"too few failing elements of type {kind}")
