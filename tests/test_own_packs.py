"""An office's or a contract's own pack, and designs that pin their rules."""

import json
import shutil

import pytest

import ferrule
from designs import FLOOR, ROOT, result
from shelves import check, write_pack

HEAD = "format: 1\nid: office\ntitle: {fr: Bureau, en: Office}\nsources: {office: Office standard}\n"
EXTENSION = HEAD + "extends: bael\neditions: {'1': {name: Office}}\n"
EDITION = HEAD + "new_edition_of: bael\neditions: {'2030': {name: BAEL 2030, year: 2030}}\n"
COVERS = "bael.cover.exposure.table"
DEEPER_COVER = f"""\
- id: {COVERS}
  replaces: true
  table: {{name: covers, file: covers.csv, axes: {{environment: key}}, categories: {{environment: environment}}}}
  examples: [{{given: {{environment: indoor}}, expect: 2.5 cm}}]
"""
OWN_CHECK = """\
- id: office.slab.handling
  clause: "4.2"
  source: office
  title: {fr: Épaisseur, en: Thickness}
  for: slab
  check: h >= least_thickness
"""
OWN_INPUT = "kinds: {slab: {adds: true, inputs: {least_thickness: {title: {fr: Mini, en: Least}, unit: cm}}}}"


@pytest.fixture
def office(tmp_path):
    def write(manifest=EXTENSION, rules=DEEPER_COVER, elements=None, cover=2.5, name="office"):
        (tmp_path / name).mkdir(exist_ok=True)
        files = {"pack.yaml": manifest.replace("id: office", f"id: {name}"), "rules.yaml": rules}
        files |= {"elements.yaml": elements, "covers.csv": f"environment,cover [cm]\nindoor,{cover}\n"}
        for file, text in files.items():
            if text:
                (tmp_path / name / file).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def floor(tmp_path):
    def write(head="", inputs=""):
        (tmp_path / "floor.yaml").write_text(head + FLOOR.read_text(encoding="utf-8") + inputs, encoding="utf-8")
        return tmp_path / "floor.yaml"

    return write


def test_a_pack_adds_a_check_and_its_input(office, floor):
    pack = office(rules=OWN_CHECK, elements=OWN_INPUT)
    designs = (floor(inputs=f"    least_thickness: {size}\n") for size in ("18 cm", "19 cm", ""))
    audits = [ferrule.check(design, rules_dirs=pack) for design in designs]
    assert [audit.verdict for audit in audits] == ["pass", "fail", "incomplete"]
    assert result(audits[1].elements[0], "office.slab.handling").clause == "Office, 4.2"


@pytest.mark.parametrize(("cover", "verdict"), [(2.5, "fail"), (0.5, "pass")])
def test_a_replaced_rule_is_marked_in_every_report(cli, office, cover, verdict):
    own = ("--rules-dir", office(cover=cover))
    report = json.loads(cli("check", FLOOR, *own, "--format", "json").out)
    assert (report["verdict"], report["replaced_rules"]) == (verdict, [COVERS])
    marked = {one["rule"] for one in report["elements"][0]["results"] if one["replaced_rules"]}
    assert marked == {"bael.cover.exposure", "bael.cover.exposure.far_face"}
    assert f"Rule replaced by local pack office: {COVERS}" in cli("check", FLOOR, *own).out
    for words in (
        ("explain", FLOOR, "D1", "bael.cover.exposure"),
        ("eval", "bael.cover.exposure", "cover=2cm", "environment=indoor"),
        ("rules", COVERS),
        ("rules", "bael.cover.*"),
        ("diff", "bael", "office"),
        ("impact", FLOOR, "--from", "bael", "--to", "office"),
    ):
        assert "replaced" in cli(*words, *own).out.lower(), words


def test_an_edited_copy_of_a_shipped_pack_is_marked_too(tmp_path):
    copy = shutil.copytree(ROOT / "rules" / "bael", tmp_path / "bael")
    text = (copy / "cover.yaml").read_text(encoding="utf-8")
    (copy / "cover.yaml").write_text(text.replace("check: c >= phi", "check: 2 * c >= phi"), encoding="utf-8")
    assert ferrule.check(FLOOR, rules_dirs=copy).replaced_rules == ("bael.cover.bar_diameter",)


def test_a_pack_adds_an_edition_and_leaves_the_others_alone(office):
    pack = office(EDITION, DEEPER_COVER + "- {id: bael.slab.thickness_other_needs, replaces: true, removed: true}\n")
    old, new = (ferrule.check(FLOOR, rules=rules, rules_dirs=pack) for rules in ("bael@1999", "bael"))
    assert (old.verdict, old.replaced_rules) == ("pass", ())
    assert (new.verdict, new.rules[0].edition) == ("fail", "2030")
    assert result(new.elements[0], "bael.cover.exposure").clause == "BAEL 2030, A.7.1"
    assert [audit.elements[0].to_confirm for audit in (old, new)] == [2, 1]


def test_a_design_names_its_packs_from_where_it_stands(office, floor, monkeypatch):
    office()
    monkeypatch.chdir(ROOT)
    assert ferrule.check(floor("rules_dirs: [office]\n")).replaced_rules == (COVERS,)
    with pytest.raises(ferrule.InputError, match="ofice"):
        ferrule.check(floor("rules_dirs: [ofice]\n"))


def test_a_pack_that_does_not_apply_is_named(cli, office):
    assert "Local pack office is not applied." in cli("check", FLOOR, "--rules", "ec2", "--rules-dir", office()).out


@pytest.mark.parametrize(
    ("manifest", "rules", "message"),
    [
        (EXTENSION.replace("bael", "beal"), DEEPER_COVER, "Unknown pack 'beal'"),
        (EXTENSION, DEEPER_COVER.replace("exposure.table", "exposure.tabel"), f"Did you mean '{COVERS}'?"),
        (EXTENSION, "- {id: bael.cover.exposure, replaces: true, removed: true}", "Only a new edition removes"),
        (EXTENSION, "- {id: bael.cover.exposure, replaces: true, check: 'cover >= 2[kN]'}", "rules.yaml:1"),
        (EXTENSION, OWN_CHECK.replace("office.slab.handling", "bael.cover.exposure"), "rules.yaml:1"),
        (EDITION.replace("'2030'", "'1999'"), DEEPER_COVER, "Edition 1999 exists already."),
    ],
)
def test_a_faulty_pack_stops_the_audit(cli, office, manifest, rules, message):
    run = cli("check", FLOOR, "--rules-dir", office(manifest, rules))
    assert (run.code, message in run.err) == (2, True), run.err


def test_two_packs_cannot_replace_one_rule(cli, office):
    run = cli("check", FLOOR, "--rules-dir", office(), "--rules-dir", office(name="contract"))
    assert (run.code, "replaces this rule already" in run.err) == (2, True), run.err


def test_an_audit_says_when_the_rules_are_not_those_pinned(cli, floor, office):
    pinned = floor(f"digests: {{bael@1999: '{ferrule.check(FLOOR).rules[0].digest}'}}\n")
    assert ferrule.check(pinned).notices == ()
    for others in (("--rules", "bael@1991"), ("--rules", "ec2"), ("--rules-dir", office(EDITION))):
        assert "The rules are not those that the file pins" in cli("check", pinned, *others).out
    assert "does not pin local pack office" in cli("check", pinned, "--rules-dir", office()).out
    report = json.loads(cli("check", floor("digests: {bael: 0000000000000000}\n"), "--format", "json").out)
    assert "expected bael (0000000000000000)" in report["notices"][0]


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("code", ["bael", "ec2"])
def test_a_new_pack_works_as_it_is_written(cli, tmp_path, code, language):
    folder = tmp_path / "Bureau d'études"
    assert cli("new-pack", folder, "--extends", code, "--lang", language).code == 0
    for name in ("pack.yaml", "rules.yaml"):
        first_line = (folder / name).read_text(encoding="utf-8").splitlines()[0]
        assert json.loads((folder / first_line.removeprefix("# yaml-language-server: $schema=")).read_bytes())
    assert [cli(command, folder).code for command in ("lint", "test")] == [0, 0]
    audit = ferrule.check(FLOOR, rules=code, rules_dirs=folder)
    assert result(audit.elements[0], "bureau_d_etudes.floor.usual_cover").status == "pass"
    assert cli("new-pack", folder, "--extends", code).code == 2


def test_an_invented_element_type_works_with_every_command(cli, tmp_path):
    examples = "examples: [{given: {span: 1 m}, expect: pass}, {given: {span: 3 m}, expect: fail}]"
    pack = write_pack(tmp_path, check("short", "span <= 2[m]", "editions: {new: {check: 'span <= 1.5[m]'}}", examples))
    own, design = ("--rules-dir", pack), tmp_path / "shelf.yaml"
    assert [cli(command, pack).code for command in ("lint", "test")] == [0, 0]
    assert cli("new", "shelf", *own, "-o", design).code == 0
    design.write_text(design.read_text(encoding="utf-8").replace("# span:", "span: 180 cm"), encoding="utf-8")
    assert [cli("check", design, *own, "--rules", f"shop@{edition}").code for edition in ("old", "new")] == [0, 1]
    assert "span <= 1.5[m]" in cli("explain", design, "E1", "shop.shelf.short", *own).out
    assert "Changed rules (1)" in cli("diff", "shop@old", "shop@new", *own).out
    assert "PASS → FAIL" in cli("impact", design, "--from", "shop@old", "--to", "shop@new", *own).out
