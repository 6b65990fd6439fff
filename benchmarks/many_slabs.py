"""From a CSV file of random slabs to the summary, on the shipped BAEL rules. With --large: 200,000, and streaming."""

import random
import sys
import tempfile
from pathlib import Path

from measuring import FERRULE, cost

HEADER = (
    "Repère;Type;lx (m);ly (m);h (cm);Enrobage (cm);Béton;Acier;g (kN/m²);q (kN/m²);Fissuration;Environnement;Appuis"
)
HEADER += ";Nappe inférieure;Nappe supérieure;Revêtements fragiles"
MESHES = ["ST 25", "ST 35", "ST 50", "ST 60", "ST 15 C", "ST 25 C", "ST 40 C", "ST 50 C", "ST 65 C"]


def mat(draw: random.Random) -> str:
    bars = f"HA{draw.choice((8, 10, 12, 14))} e={draw.randint(10, 30)}"
    return draw.choice([draw.choice(MESHES), " + ".join(draw.sample(MESHES, 2)), bars])


def slab(number: int, draw: random.Random) -> str:
    thickness = draw.randint(12, 28)
    cells = [f"D{number}", "dalle", f"{draw.uniform(2.5, 7):.2f}", f"{draw.uniform(2.5, 12):.2f}", thickness]
    cells += [draw.choice((1.5, 2, 2.5, 3, 4, 5)), draw.choice(("C20/25", "C25/30", "C30/37", "C35/45"))]
    cells += [
        draw.choice(("FeE400", "B500")),
        f"{thickness / 4 + draw.uniform(0.5, 3):.2f}",
        f"{draw.uniform(1.5, 6):.2f}",
    ]
    cells += [draw.choice(("FPP", "FP", "FTP")), draw.choice(("intérieur", "intempéries"))]
    cells += [draw.choice(("articulés", "encastrés", "continus")), mat(draw), mat(draw), draw.choice(("oui", "non"))]
    return ";".join(map(str, cells)).replace(".", ",")


def write_slabs(path: Path, count: int) -> list[str]:
    draw = random.Random(1)
    path.write_text("\n".join([HEADER, *(slab(number, draw) for number in range(count))]), encoding="utf-8")
    return [*FERRULE, "check", str(path), "--rules", "bael"]


def main() -> None:
    runs = [(20_000, "text")] + [(200_000, form) for form in ("text", "csv", "jsonl") if "--large" in sys.argv]
    with tempfile.TemporaryDirectory() as folder:
        cost(write_slabs(Path(folder, "slabs.csv"), 1))  # Fills the cache.
        for count, form in runs:
            seconds, megabytes = cost([*write_slabs(Path(folder, "slabs.csv"), count), "--format", form])
            print(f"{count:>7,} slabs to {form:<5}  {seconds:6.1f} s  {megabytes:5.0f} MB", flush=True)


if __name__ == "__main__":
    main()
