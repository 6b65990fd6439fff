"""From results to a verdict: forces, scopes, stages, editions and flags."""

import pytest

from shelves import audit_shelf, check, quantity, rule, table, write_pack

PASSES = check("passes", "span <= 2[m]")
MANUAL = rule("manual", "for: shelf", "manual: {fr: Voir, en: Look}")


@pytest.mark.parametrize(
    ("rules", "verdict", "strict_verdict"),
    [
        ([PASSES], "pass", "pass"),
        ([PASSES, check("it", "span <= 1[cm]")], "fail", "fail"),
        ([PASSES, check("it", "load > 0")], "incomplete", "incomplete"),
        ([check("it", "load > 0"), check("other", "span <= 1[cm]")], "fail", "fail"),
        ([PASSES, check("it", "span <= 1[cm]", "force: should")], "pass", "incomplete"),
        ([PASSES, check("it", "load > 0", "force: should")], "pass", "incomplete"),
        ([PASSES, MANUAL], "pass", "incomplete"),
        ([PASSES, check("it", "false", "applies: span > 2[m]")], "pass", "pass"),
        ([PASSES, check("it", "true", "applies: fixed")], "incomplete", "incomplete"),
        ([PASSES, rule("it", "for: shelf", "scope: span > 2[m]")], "incomplete", "incomplete"),
        ([MANUAL], "incomplete", "incomplete"),
        ([check("it", "span <= 2[m]", "force: should")], "incomplete", "incomplete"),
        ([rule("it", "for: shelf", "scope: span <= 2[m]")], "incomplete", "incomplete"),
    ],
)
def test_verdict(tmp_path, rules, verdict, strict_verdict):
    pack = write_pack(tmp_path, *rules)
    assert [audit_shelf(pack, strict=strict, span="1 m").verdict for strict in (False, True)] == [
        verdict,
        strict_verdict,
    ]


def test_a_crossed_scope_reaches_what_depends_on_it_and_nothing_else(tmp_path):
    scope = rule("short", "for: shelf", "scope: span <= 2[m]", "guards: [span]")
    rules = (quantity("ratio", "span / depth"), check("ratio_ok", "ratio < 99"), check("depth_ok", "depth > 0"))
    within = check("within", "depth > 0", "within: [shop.shelf.short]")
    results = audit_shelf(write_pack(tmp_path, scope, *rules, within), span="3 m", depth="20 cm").results
    assert [one.status for one in results] == ["out_of_scope", "out_of_scope", "pass", "out_of_scope"]
    assert "3 m, must be ≤ 2 m" in results[1].reasons[0].en


def test_unconfirmed_reaches_each_dependent_result_and_no_other(tmp_path):
    pack = write_pack(
        tmp_path,
        table("grid", "{x: up}") + "  unconfirmed: true\n",
        quantity("factor", "grid(span).z"),
        quantity("twice", "2 * factor"),
        check("first", "twice > 0"),
        check("second", "factor > 0"),
        check("by_condition", "true", "applies: twice > 0"),
        check("other_branch", "true if span > 0 else twice > 0"),
        PASSES,
        grid="x [m],z [-]\n5,1\n",
    )
    flagged = [one.unconfirmed_rules for one in audit_shelf(pack, span="1 m").results]
    assert flagged == [("shop.shelf.grid",)] * 3 + [()] * 2


def test_an_assumption_is_listed_only_when_it_is_used(tmp_path):
    assuming = quantity("factor", "2", "-", "assumes: {fr: Bois sec., en: Dry wood.}")
    pack = write_pack(tmp_path, assuming, check("it", "factor > 1 if fixed else true"))
    assert [one.text.en for one in audit_shelf(pack, fixed=True).assumptions] == ["Dry wood."]
    assert audit_shelf(pack, fixed=False).assumptions == ()


def test_two_rules_that_both_define_a_name_decide_nothing(tmp_path):
    def limit(name, condition):
        return rule(name, "for: shelf", f"applies: {condition}", "defines: {name: limit, unit: m}", "value: 9[m]")

    pack = write_pack(
        tmp_path, limit("a", "span < 2[m]"), limit("b", "1[m] < span < 3[m]"), check("it", "span < limit")
    )
    statuses = [audit_shelf(pack, span=f"{span} m").results[0].status for span in (0.5, 1.5, 2.5, 3.5)]
    assert statuses == ["pass", "out_of_scope", "pass", "out_of_scope"]


def test_stages(tmp_path):
    pack = write_pack(tmp_path, PASSES, check("drawn", "false", "stage: drawings"), MANUAL + "  stage: site\n")
    design = audit_shelf(pack, span="1 m")
    assert (design.verdict, design.other_stages) == ("pass", {"drawings": 1, "site": 1})
    drawings = audit_shelf(pack, stages="drawings", span="1 m")
    assert (drawings.verdict, len(drawings.results), drawings.other_stages) == ("fail", 2, {"site": 1})


def test_an_edition_overrides_only_what_changed(tmp_path):
    pack = write_pack(
        tmp_path,
        check("changed", "span <= 2[m]", "editions:", "  new: {check: 'span <= 1[m]'}"),
        check("added", "true", "since: new"),
        check("dropped", "true", "editions:", "  new: {removed: true}"),
    )
    old, new = (audit_shelf(pack, rules, span="1.5 m").results for rules in ("shop@old", "shop"))
    assert [(one.rule[11:], one.status) for one in old] == [("changed", "pass"), ("dropped", "pass")]
    assert [(one.rule[11:], one.status) for one in new] == [("changed", "fail"), ("added", "pass")]
    assert (old[0].clause, new[0].clause) == ("Shop 1, 1.1", "Shop 2, 1.1")
