"""What the commands print, and their exit codes."""

import json
import shlex

import pytest

from designs import ADETS_FLOOR, EXAMPLES, FLOOR
from ferrule.knowledge.documents import load_yaml
from ferrule.knowledge.library import Library
from ferrule.knowledge.schemas import validator

LIMIT = ("eval", "bael.cracking.steel_stress_limit", "fe=500MPa", "fc28=25", "MPa", "eta=1,6", "cracking=FP")


@pytest.fixture
def changed_floor(tmp_path):
    def write(*replacements):
        text = FLOOR.read_text(encoding="utf-8")
        for old, new in replacements:
            text = text.replace(old, new, 1)
        (tmp_path / "floor.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "floor.yaml"

    return write


def test_the_json_report_of_the_sample_slab(cli):
    report = json.loads(cli("check", FLOOR, "--format", "json").out)
    assert (report["format"], report["verdict"]) == (1, "pass")
    assert (report["rules"][0]["pack"], report["rules"][0]["edition"]) == ("bael", "1999")
    (found,) = (one for one in report["elements"][0]["results"] if one["rule"] == "bael.slab.minimum_steel_y")
    expected = {
        "at": None,
        "clause": "BAEL 91 mod. 99, B.7.4",
        "status": "pass",
        "force": "shall",
        "value": {"magnitude": 3.85, "unit": "cm2/m"},
        "limit": {"magnitude": 1.08, "unit": "cm2/m"},
        "utilisation": pytest.approx(1.08 / 3.85),
        "missing": [],
    }
    assert {key: found[key] for key in expected} == expected


def test_real_output_follows_the_result_schema(cli, changed_floor):
    outside = changed_floor(("edges: hinged", "edges: columns"))
    report = json.loads(cli("check", ADETS_FLOOR, outside, "--stage", "all", "--format", "json").out)
    validator("result.schema.json").validate(report)
    statuses = {one["status"] for element in report["elements"] for one in element["results"]}
    assert statuses == {"pass", "fail", "not_applicable", "missing_data", "out_of_scope", "manual"}
    validator("result.schema.json#/$defs/result").validate(json.loads(cli(*LIMIT, "--format", "json").out))
    report["elements"][0]["results"][0]["status"] = "fine"
    assert not validator("result.schema.json").is_valid(report)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")))
def test_the_sample_designs_follow_the_design_schema(path):
    design = load_yaml(path.read_bytes(), path.name, [])
    validator("design.schema.json").validate(design)
    assert not validator("design.schema.json").is_valid({**design, "elements": [{"type": "slab"}]})


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")))
def test_the_report_on_each_sample_follows_the_result_schema(cli, path):
    validator("result.schema.json").validate(json.loads(cli("check", path, "--format", "json").out))


def test_the_report_opens_with_failures_and_ends_with_what_to_give(cli, changed_floor):
    run = cli("check", changed_floor(("cover: 2 cm", "cover: 0.5 cm"), ("    q: 2.5 kN/m2\n", "")))
    lines = [line.strip() for line in run.out.splitlines()]
    first = lines.index("FAIL  Cover for the environment")
    assert run.code == 1
    heading = next(number for number, line in enumerate(lines) if line.startswith("D1 — Solid slab: FAIL"))
    assert lines[heading + 1].startswith("Unusual input: cover") and lines[heading + 2].startswith("Inputs:")
    assert all("=" in line for line in lines[heading + 2 : first])
    assert lines[first + 1 : first + 4] == [
        "BAEL 91 mod. 99, A.7.1  [bael.cover.exposure]",
        "value 0.5 cm, limit ≥ 1 cm, utilisation 2.00",
        "→ Increase the cover.",
    ]
    assert lines[-2] == "Inputs that would settle the undecided checks"
    assert lines[-1].startswith("D1: q — Imposed load")


def test_what_does_not_apply_is_folded(cli):
    assert "bael.slab.punching" not in cli("check", FLOOR).out
    assert "bael.slab.punching" in cli("check", FLOOR, "--verbose").out


def test_a_narrow_failure_shows_the_digits_that_tell(cli):
    run = cli("eval", "bael.cover.exposure", "cover=0.99999cm", "environment=indoor")
    assert (run.code, "value 0.99999 cm, limit ≥ 1 cm, utilisation 1.00001" in run.out) == (1, True)


def test_exit_codes(cli, changed_floor):
    undecided = changed_floor(("    h: 18 cm\n", ""))
    runs = [(FLOOR,), (FLOOR, "--strict"), (FLOOR, undecided), (undecided, ADETS_FLOOR), (FLOOR, "--stage", "sight")]
    assert [cli("check", *words).code for words in runs] == [0, 3, 3, 1, 2]


def test_a_report_goes_to_a_file_but_never_over_a_design(cli, changed_floor, tmp_path):
    design = changed_floor()
    assert cli("check", design, "-o", tmp_path / "report.json") == (0, "", "")
    assert json.loads((tmp_path / "report.json").read_bytes())["verdict"] == "pass"
    assert cli("check", design, "-o", design, "--format", "text").code == 2
    assert cli("check", design, "-o", tmp_path / "absent" / "report.txt").code == 2
    assert design.read_bytes() == FLOOR.read_bytes()


def test_the_suggested_command_explains_the_worst_failure_under_the_same_rules(cli):
    suggestion = cli("check", ADETS_FLOOR, "--rules", "bael@1991").out.partition("ferrule explain ")[2]
    out = cli("explain", *shlex.split(suggestion)).out
    assert out.startswith("FAIL  Flexural steel — span x")
    assert "= min(2/3 * 500 MPa, 110 * 1.833 MPa)" in out


def test_an_explanation_goes_down_to_table_rows_and_inputs(cli):
    out = cli("explain", FLOOR, "D1", "bael.slab.flexural_steel", "--at", "span_x", "--lang", "fr").out
    assert "= Mu / (b * d**2 * fbu)" in out
    assert "= 1,35 * 5,5 kN/m² + 1,5 * 2,5 kN/m²" in out
    assert "= min(4,3 m ; 5,6 m) / max(4,3 m ; 5,6 m)" in out
    assert "alpha = 0,75, mu_x = 0,0621" in out and "alpha = 0,8, mu_x = 0,0561" in out
    assert "h = 18 cm — Épaisseur — donnée" in out


def test_every_result_can_be_explained(cli, changed_floor):
    design = changed_floor(("    q: 2.5 kN/m2\n", "    point_load: 5 kN\n"))
    results = json.loads(cli("check", design, "--stage", "all", "--format", "json").out)["elements"][0]["results"]
    for rule in {one["rule"] for one in results}:
        run = cli("explain", design, "D1", rule)
        assert (run.code, f"[{rule}]" in run.out) == (0, True)


@pytest.mark.parametrize(("rules", "limit"), [((), 250), (("--rules", "bael@1991"), 201.633)])
def test_eval(cli, rules, limit):
    value = json.loads(cli(*LIMIT, *rules, "--format", "json").out)["value"]
    assert value == {"magnitude": pytest.approx(limit, abs=1e-3), "unit": "MPa"}


def test_eval_says_what_is_missing(cli):
    run = cli("eval", "bael.slab.shear_without_links", "Vu=100kN/m", "dx=18cm")
    assert (run.code, "To give: concrete (or fc28)" in run.out) == (3, True)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("eval", "bael.cover.exposur"), "Did you mean 'bael.cover.exposure'?"),
        (("eval", "bael.cover.exposure", "covr=2cm"), "Did you mean 'cover'?"),
        (("eval", "bael.slab.minimum_steel_y", "Ay=2cm"), "wrong dimension"),
        (("explain", FLOOR, "D2", "bael.cover.exposure"), "Did you mean 'D1'?"),
        (("explain", FLOOR, "D1", "bael.slab.flexural_steel", "--at", "span"), "Did you mean 'span_"),
        (("rules", "zzz"), "No rule matches"),
        (("new", "slap"), "Did you mean 'slab'?"),
    ],
)
def test_a_wrong_argument(cli, words, message):
    run = cli(*words)
    assert (run.code, message in run.err) == (2, True), run.err


def test_rules_lists_and_shows(cli):
    listed = json.loads(cli("rules", "bael.cover.*", "--format", "json").out)
    (exposure,) = (one for one in listed if one["id"] == "bael.cover.exposure")
    assert (exposure["kind"], exposure["editions"]) == ("check", ["1991", "1999"])
    assert "bael.cover.exposure" in cli("rules", "enrobage").out
    assert "min(fe / 2, 90 * bond)" in cli("rules", "bael.cracking.steel_stress_limit", "--rules", "bael@1991").out
    assert "ST 65 C" in cli("rules", "adets.mesh.catalogue").out


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("kind", [name for pack in Library().packs().values() for name in pack[-1].types])
def test_a_template_reads_back_undecided_and_is_never_overwritten(cli, tmp_path, kind, language):
    path = tmp_path / "new.yaml"
    assert cli("new", kind, "-o", path, "--lang", language).code == 0
    assert cli("check", path).code == 3
    assert cli("new", kind, "-o", path).code == 2
