"""The cache saves time and changes nothing. Each audit is a process of its own, as it is for a user."""

import os
import subprocess
import sys

import pytest

from designs import FLOOR
from shelves import check, write_pack

REPORT_IMPORTS = """
import sys
from ferrule.cli.main import main
code = main(sys.argv[1:])
print(*sorted({"jsonschema", "pint", "sympy"} & set(sys.modules)), file=sys.stderr, end="")
sys.exit(code)
"""


def run(cache, *words):
    command = [sys.executable, "-c", REPORT_IMPORTS, "check", *map(str, words), "--format", "json"]
    done = subprocess.run(command, env=os.environ | {"FERRULE_CACHE_DIR": str(cache)}, capture_output=True)
    return (done.returncode, done.stdout), done.stderr.decode().split()


@pytest.fixture
def shelf(tmp_path):
    """The arguments that audit a shelf of 1.5 m against a limit."""
    design = tmp_path / "design.yaml"
    design.write_text("ferrule: 1\nrules: [shop]\nelements: [{id: S, type: shelf, span: 1.5 m}]")
    return lambda limit: (design, "--rules-dir", write_pack(tmp_path, check("it", f"span <= {limit}[m]")))


def test_a_repeat_audit_gives_the_same_report_and_imports_nothing_heavy(tmp_path):
    (first, first_imports), (repeat, repeat_imports) = run(tmp_path, FLOOR), run(tmp_path, FLOOR)
    assert (first[0], repeat) == (0, first)
    assert ("pint" in first_imports, repeat_imports) == (True, [])


def test_a_corrupt_cache(tmp_path, shelf):
    expected, _ = run(tmp_path / "cache", *shelf(1))
    outline, shelf_type = (tmp_path / "cache").iterdir()
    for file in (outline, shelf_type):
        good = file.read_bytes()
        for damaged in (b"", good[: len(good) // 2], good.replace(b"'<='", b"'>='").replace(b"<=", b">=")):
            assert damaged != good
            file.write_bytes(damaged)
            assert run(tmp_path / "cache", *shelf(1))[0] == expected


def test_a_stale_cache_even_with_the_same_size_and_date(tmp_path, shelf):
    cache, rules = tmp_path / "cache", tmp_path / "shop" / "rules.yaml"
    assert run(cache, *shelf(2))[0][0] == 0
    lenient, before = sorted(cache.iterdir(), key=os.path.getmtime), rules.stat()
    arguments = shelf(1)
    os.utime(rules, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert run(cache, *arguments)[0][0] == 1
    for strict, stale in zip(sorted(set(cache.iterdir()) - {*lenient}, key=os.path.getmtime), lenient, strict=True):
        strict.write_bytes(stale.read_bytes())
    assert run(cache, *arguments)[0][0] == 1


def test_a_cache_that_cannot_be_written(tmp_path, shelf):
    (tmp_path / "file").write_text("")
    assert run(tmp_path / "file" / "cache", *shelf(2)) == run(tmp_path / "cache", *shelf(2))
