"""What a type hands down to its load cases, and how the types of several packs live together."""

import json

import pytest

import ferrule
from ferrule.knowledge.library import Library
from ferrule.problems import RulesError
from shelves import MANIFEST, audit_shelf, check, quantity, rule, write_pack

KINDS = """\
kinds:
  loading:
    inputs:
      point: {title: {fr: P, en: P}, key: P, unit: kN, assume: 0 kN, sign: any, absent: {fr: Sans., en: None.}}
      load_x: {title: {fr: Selon x, en: Along x}, unit: kN}
      load_y: {title: {fr: Selon y, en: Along y}, unit: kN}
    places:
      left: {is: bracket, suffix: _l}
  bracket:
    inputs:
      pull: {title: {fr: T, en: T}, unit: kN, assume: 0 kN, sign: any, absent: {fr: Sans., en: None.}}
  case:
    includes: [loading]
  shelf:
    includes: [loading]
    inputs:
      a: {title: {fr: a, en: a}, unit: m}
      b: {title: {fr: b, en: b}, unit: m}
      cases: {title: {fr: Cas, en: Cases}, list: case, inherits: true, one_by_default: true}
    swap: {when: a > b, pairs: [[a, b], [_x, _y]], note: {fr: Tournée., en: Turned.}}
"""
GRADES = """\
categories:
  use: {values: {A: {fr: logements, en: housing}, B: {fr: bureaux, en: offices}}}
  grade: {values: {A: {fr: premier choix, en: first grade}, B: {fr: second choix, en: second grade}}}
kinds:
  shelf: {adds: true, inputs: {use: {title: {fr: Usage, en: Use}, category: use}}}
"""
UPRIGHT, TURNED = {"a": "1 m", "b": "2 m"}, {"a": "2 m", "b": "1 m"}


def case_result(folder, name, kinds=KINDS, **inputs):
    pack = write_pack(folder, rule("strong", "for: case", f"check: {name} <= 5[kN]"))
    (pack / "elements.yaml").write_text(kinds, encoding="utf-8")
    (result,) = audit_shelf(pack, **inputs).results
    return result


@pytest.mark.parametrize(("name", "key"), [("point", "P"), ("left.pull", "pull_l")])
def test_a_case_inherits_an_input_by_its_key(tmp_path, name, key):
    assert case_result(tmp_path, name, **UPRIGHT, **{key: "9 kN"}).status == "fail"
    assert case_result(tmp_path, name, **UPRIGHT, **{key: "4 kN"}).status == "pass"


@pytest.mark.parametrize(("sizes", "status"), [(UPRIGHT, "pass"), (TURNED, "fail"), ({"a": "1 m"}, "missing_data")])
@pytest.mark.parametrize("heavy", [{"load_y": "9 kN"}, {"cases": [{"load_y": "9 kN"}]}])
def test_a_case_turns_with_its_element(tmp_path, sizes, heavy, status):
    assert case_result(tmp_path, "load_x", load_x="1 kN", **sizes, **heavy).status == status


def test_a_turned_case_asks_for_the_key_as_the_user_writes_it(tmp_path):
    assert list(case_result(tmp_path, "load_x", load_x="1 kN", **TURNED).missing) == ["load_y"]


@pytest.mark.parametrize("key", ["b", "load_y"])
def test_a_case_cannot_inherit_half_of_a_pair(tmp_path, key):
    half = f"  case:\n    inputs: {{{key}: {{title: {{fr: c, en: c}}, unit: m}}}}\n"
    with pytest.raises(RulesError, match=r"Unknown input|Donnée inconnue"):
        case_result(tmp_path, "point", KINDS.replace("  case:\n    includes: [loading]\n", half), **UPRIGHT)


def test_the_cases_may_give_what_an_input_of_the_element_needs(tmp_path):
    kinds = KINDS.replace("en: Along x}, unit: kN}", "en: Along x}, unit: kN, needs: [load_y]}")
    assert case_result(tmp_path, "load_x", kinds, **UPRIGHT, load_x="9 kN", cases=[{"load_y": "1 kN"}]).status == "fail"
    assert case_result(tmp_path, "load_x", kinds, **UPRIGHT, load_y="1 kN", cases=[{"load_x": "9 kN"}]).status == "fail"
    for cases in ({}, {"cases": [{"load_y": "1 kN"}, {"P": "1 kN"}]}):
        with pytest.raises(ferrule.InputError, match="Give load_y as well"):
            case_result(tmp_path, "load_x", kinds, **UPRIGHT, load_x="9 kN", **cases)


@pytest.fixture
def two_packs(tmp_path):
    """`shed` builds on `shop`. Its type holds the same rule at a place, and it spells a symbol otherwise."""
    shop = write_pack(tmp_path, check("short", "span <= 2[m]"))
    (shop / "symbols.yaml").write_text("symbols: {span: L_shop}", encoding="utf-8")
    (shed := tmp_path / "shed").mkdir()
    manifest = MANIFEST.replace("id: shop", "id: shed").replace("[shelf]", "[rack]\nbrings: [shop]")
    (shed / "pack.yaml").write_text(manifest, encoding="utf-8")
    (shed / "rack.yaml").write_text("kinds: {rack: {places: {top: {is: shelf}}}}\nsymbols: {span: L_shed}")
    return tmp_path


def test_a_new_pack_does_not_change_where_a_rule_is_evaluated(two_packs):
    assert ferrule.evaluate("shop.shelf.short", {"span": "1 m"}, rules="shed", rules_dirs=two_packs).at == "top"
    for code in ("bael", "tanks"):
        order = list(Library().rulebook([code]).outlines)
        assert order[0] == "slab" and order.index("beam_section") < order.index("stair")


def test_a_let_does_not_hide_an_input_that_the_rule_reads(tmp_path):
    doubled = quantity("doubled", "2 * span", "m")
    reads = check("reads", "span <= 5[m]", "let: {span: doubled + 1 * depth}")
    ignores = check("ignores", "span <= 5[m]", "let: {span: 10 * depth}")
    pack, given = write_pack(tmp_path, doubled, reads, ignores), {"span": "3 m", "depth": "1 m"}
    found = [ferrule.evaluate(f"shop.shelf.{name}", given, rules_dirs=pack) for name in ("reads", "ignores")]
    assert [one.utilisation for one in found] == pytest.approx([7 / 5, 3 / 5])


def test_a_word_is_labelled_from_its_own_category(tmp_path):
    graded = rule(
        "graded", "for: shelf", "defines: {name: grade, category: grade}", """value: '"B" if use == "B" else "A"'"""
    )
    pack = write_pack(
        tmp_path,
        graded,
        check("good", 'use == "B" and grade == "B" and loads("A").most >= span'),
        rule("loads", "table: {name: loads, file: loads.csv, axes: {grade: key}, categories: {grade: grade}}"),
        loads="grade,most [m]\nA,2\nB,1\n",
    )
    (pack / "grades.yaml").write_text(GRADES, encoding="utf-8")
    design = {"elements": [{"id": "S", "type": "shelf", "span": "1 m", "use": "B"}]}
    note = ferrule.render(ferrule.check(design, rules="shop", rules_dirs=pack), "html", language="en")
    note = " ".join(note.split())
    assert "second grade" in note and "first grade" in note and "housing" not in note


@pytest.mark.parametrize("rules", [["shed"], ["shop", "shed"]])
@pytest.mark.parametrize(("kind", "own", "other"), [("shelf", "shop", "shed"), ("rack", "shed", "shop")])
def test_a_type_prints_the_symbols_of_its_own_pack(two_packs, rules, kind, own, other):
    audit = ferrule.check({"elements": [{"id": "S", "type": kind, "span": "1 m"}]}, rules=rules, rules_dirs=two_packs)
    subscripts = {name for name in (own, other) if f">{name}</m" in ferrule.render(audit, "html")}
    assert subscripts == {own}


@pytest.mark.parametrize(
    ("kinds", "rules"),
    [
        ("slab continuous_slab topping floating_slab stair retaining_wall pad_footing silo chimney", "bael"),
        ("flat_slab ribbed_slab beam column wall", "ec2"),
        ("ground_slab", "ground_slabs"),
        ("house", "bael, sinkhole"),
    ],
)
def test_a_template_names_the_code(cli, kinds, rules):
    for kind in kinds.split():
        assert f"\nrules: [{rules}]\n" in cli("new", kind).out, kind


def test_every_type_has_a_template_and_a_blank_checklist(cli):
    for kind in sorted({name for editions in Library().packs().values() for name in editions[-1].types}):
        template = cli("new", kind).out
        assert f"    type: {kind}\n" in template
        blank = cli("checklist", "--type", kind, "--rules", template.partition("rules: [")[2].partition("]")[0])
        assert blank.code == 0 and blank.out.count("\n") > 5, (kind, blank.err)


def test_a_misprint_is_shown_and_changes_no_substance(cli, tmp_path):
    packs = []
    for side, lines in (("old", ()), ("new", ["misprint: {fr: Il imprime 20 m., en: It prints 20 m.}"])):
        (tmp_path / side).mkdir()
        manual = rule("seen", "for: shelf", "manual: {fr: Voir., en: Look.}", *lines)
        packs.append(write_pack(tmp_path / side, check("short", "span <= 2[m]", *lines), manual))
    shown = ("rules", "shop.shelf.short", "--rules-dir")
    assert "Misprint in the source: It prints 20 m." in cli(*shown, packs[1]).out
    found = [json.loads(cli(*shown, pack, "--format", "json", "--lang", "fr").out)[0]["misprint"] for pack in packs]
    assert found == [None, "Il imprime 20 m."]
    diff = json.loads(cli("diff", *packs, "--format", "json").out)
    assert (diff["changes"], [one["change"] for one in diff["without_effect"]]) == ([], ["reworded"] * 2)
    design = tmp_path / "shelf.yaml"
    design.write_text("ferrule: 1\nrules: [shop]\nelements: [{id: S, type: shelf, span: 3 m}]")
    reviews = [cli("checklist", design, "--rules-dir", pack, "--format", "yaml").out for pack in packs]
    old, new = ([line for line in review.splitlines() if "fingerprint" in line] for review in reviews)
    assert old == new and len(old) >= 2
