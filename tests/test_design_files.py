"""Design files as users save them, and as they get them wrong."""

import json

import pytest

import ferrule
from designs import FLOOR, SLAB
from ferrule.design.reader import Upload, read_design
from ferrule.knowledge.library import Library

TEXT = FLOOR.read_text(encoding="utf-8")


@pytest.fixture
def check_text(cli, tmp_path):
    def run(content, *options):
        path = tmp_path / "plancher étage.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli("check", path, *options)

    return run


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("cp1252"),
        TEXT.encode() + "# étage".encode("cp1252"),
        TEXT.replace("é", "e\u0301").replace("type: slab", "type: Slab"),
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("4.30 m", "4,30\u00a0m").replace("5.5 kN/m2", "5,5 KN/m²").replace("5.60", "5,6"),
        TEXT.replace("18 cm", "'180mm'").replace("h:", "h :"),
        "---\n" + TEXT + "\n\n...\n",
    ],
)
def test_a_file_saved_another_way_gives_the_same_report(check_text, content):
    assert check_text(content, "--format", "json") == check_text(TEXT, "--format", "json")


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("cover:", "covr:", ":19: D1: covr: Unknown key. Did you mean 'cover'?"),
        ("h: 18 cm", "h: 18 kN", ":12: D1: h: '18 kN' has the wrong dimension"),
        ("h: 18 cm", "h: 18", ":12: D1: h: The unit is missing: write '18 cm'"),
        ("h: 18 cm", "h: -18 cm", ":12: D1: h: '-18 cm' must be greater than zero"),
        ("h: 18 cm", "h: 0 cm", ":12: D1: h: '0 cm' must be greater than zero"),
        ("h: 18 cm", "h: nan cm", ":12: D1: h: 'nan cm' is not a number"),
        ("h: 18 cm", "h: 1e400 cm", ":12: D1: h: '1e400 cm' is out of all scale"),
        ("h: 18 cm", "h: [18 cm]", ":12: D1: h: A single value"),
        ("h: 18 cm", "h: 18 cm\n    h: 20 cm", ":13: D1: h: Duplicate key (already on line 12)"),
        ("h: 18 cm", "h: 18 cm\n    Mu_x: 20 kN\n    Mser_x: 9 kN.m/m", ":13: D1: Mu_x: '20 kN' has the wrong dim"),
        ("h: 18 cm", "h: 18 cm\n    Mu_x: 20 kN.m/m", "D1: Mu_x: Give Mser_x as well"),
        ("h: 18 cm", "h: 18 cm\n    sigma_s_lim: 400 MPa", ":13: D1: sigma_s_lim: Unknown key"),
        ("h: 18 cm", "h: 18 cm\n    finishes: 1 kN/m2", ":15: D1: g: Give g or finishes, not both"),
        ("q: 2.5 kN/m2", "q: -2.5 kN/m2", ":15: D1: q: '-2.5 kN/m2' cannot be negative"),
        ("q: 2.5 kN/m2", "q: 2,500 kN/m2", ":15: D1: q: '2,500 kN/m2' is ambiguous"),
        ("indoor", "indor", ":16: D1: environment: Unknown value 'indor'. Did you mean 'indoor'?"),
        ("top: ST 25 C", "top: ST 45", ":21: D1: top: Unknown value 'ST 45'"),
        ("top: ST 25 C", "top: HA10 e=150", ":21: D1: top: '150' is ambiguous: write its unit"),
        ("top: ST 25 C", "top: HA10", ":21: D1: top: Unknown value 'HA10'"),
        ("top: ST 25 C", "top: ST 25 +", ":21: D1: top: Write, say, 'ST 25 C'"),
        ("type: slab", "type: slap", ":9: D1: type: Unknown type 'slap'. Did you mean 'slab'?"),
        ("C25/30", "C25/35", ":5: defaults: concrete: Unknown value 'C25/35'. Did you mean 'C25/30'?"),
        ("steel:", "stel:", ":6: defaults: stel: Unknown key. Did you mean 'steel'?"),
        ("[bael]", "[bael@1992]", ":3: rules: bael has no edition '1992'"),
        ("[bael]", "[beal]", ":3: rules: Unknown rules 'beal'. Did you mean 'bael'?"),
        ("rules: [bael]", "", "rules: The code must be stated"),
        ("ferrule: 1", "ferrule: 2", ":1: ferrule: Unknown format '2'"),
        ("ferrule: 1", "", "Start the file with 'ferrule: 1'"),
        ("    h: 18 cm", "\th: 18 cm", ":12: Broken YAML"),
        ("h: 18 cm", "h: '18 cm", ":12: Broken YAML"),
        ("top: ST 25 C", "top: ST 25 C\n  - {id: D1, type: slab}", ":22: D1: id: Duplicate id (already on line 8)"),
    ],
)
def test_an_error_names_its_place_and_its_cause(check_text, right, wrong, message):
    run = check_text(TEXT.replace(right, wrong, 1))
    assert (run.code, run.out) == (2, "")
    assert "plancher étage.yaml:" in run.err
    assert message in run.err


def test_all_errors_come_at_once_in_the_users_language(check_text):
    run = check_text(TEXT.replace("cover:", "covr:").replace("18 cm", "18").replace("4.30", "-4.30"), "--lang", "fr")
    lines = run.err.splitlines()
    assert [line.split(":")[1] for line in lines[:-1]] == ["10", "12", "19"]
    assert lines[2].endswith("Clé inconnue. Vouliez-vous dire « cover » ?")
    assert lines[3] == "3 erreurs."


ALIASES = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else 'x'] * 9)}]\n" for n in range(12))


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"\x00\x01\x02\xff",
        b"PK\x03\x04\x14\x00\x00",
        "text",
        "- a",
        "ferrule: 1\nrules: bael\nelements: [3]",
        "[" * 999,
        ALIASES,
    ],
)
def test_a_file_that_is_no_design(check_text, content):
    run = check_text(content)
    assert (run.code, run.out) == (2, "")
    assert "plancher étage.yaml" in run.err


def test_a_missing_file_stops_the_audit_of_the_others(cli, tmp_path):
    run = cli("check", FLOOR, tmp_path / "absent.yaml", tmp_path)
    assert (run.code, run.out) == (2, "")
    assert "No such file" in run.err and "This is a folder" in run.err


def test_an_elements_own_value_replaces_a_default_of_another_form(check_text):
    assert check_text(TEXT.replace("h: 18 cm", "h: 18 cm\n    fc28: 70 MPa")).code == 3


@pytest.mark.parametrize("name", ["007", "1.10", "no", "[bold]{x}"])
def test_an_id_stays_as_it_is_written(check_text, name):
    text = TEXT.replace("id: D1", f"id: {name if name[0] != '[' else repr(name)}")
    assert json.loads(check_text(text, "--format", "json").out)["elements"][0]["id"] == name
    assert f"{name} — Solid slab" in check_text(text).out


def test_a_name_cannot_drive_the_terminal(check_text):
    out = check_text(TEXT.replace("id: D1", 'id: "\\e[2K\\rD1"')).out
    assert "\x1b" not in out and "\r" not in out


def test_carried_notices_reach_the_report():
    design = {"rules": "bael", "elements": [{"id": "D1", **SLAB}]}
    audit = ferrule.check(design | {"notices": ["Indice B", {"fr": "Colonne non lue", "en": "Column not read"}]})
    assert [notice.en for notice in audit.notices] == ["Indice B", "Column not read"]
    with pytest.raises(ferrule.InputError, match="notices: Expected a list of texts"):
        ferrule.check(design | {"notices": [{"fr": "Colonne non lue"}]})


@pytest.mark.parametrize("line", ["rules_dirs: ''", "rules_dirs: {}", "sheets: ''", "sheets: false"])
def test_an_upload_cannot_name_its_own_folder_with_an_empty_value(line):
    with pytest.raises(ferrule.InputError, match="cannot name another"):
        read_design(Upload("d.yaml", f"ferrule: 1\nrules: bael\n{line}\n".encode()), Library())
