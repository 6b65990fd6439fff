"""The page of `ferrule serve` in a real browser."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import ferrule
from browsers import NEEDS_CHROMIUM, chromium
from designs import EXAMPLES, FLOOR, SLAB
from serving import serving
from spreadsheets import SAMPLE, changed, sample_rows, write_csv

pytestmark = NEEDS_CHROMIUM
# Rules may have to be compiled first, on a busy machine.
PATIENCE = 120_000
expect.set_options(timeout=PATIENCE)
SAMPLE_KEYS = "lx ly h cover concrete steel g q cracking environment edges bottom top brittle_finishes"
RETYPE = """(inputs) => inputs.filter((input) => input.value && (input.tagName === "SELECT" || input.type === "text"))
    .map((input) => ["input", "change"].map((name) => input.dispatchEvent(new Event(name)))).length"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def server():
    with serving() as running:
        yield running


@pytest.fixture
def page(browser, server):
    """It must ask nothing of the network, and raise no error and no dialog."""
    context, events = browser.new_context(viewport={"width": 1366, "height": 850}), []
    context.set_default_timeout(PATIENCE)
    context.on("request", lambda request: "//127.0.0.1:" in request.url or events.append(request.url))
    context.on("weberror", lambda event: events.append(str(event.error)))
    context.on("console", lambda event: "Failed to load resource" in event.text or events.append(event.text))
    context.on("dialog", lambda dialog: (events.append(dialog.message), dialog.dismiss()))
    opened = context.new_page()
    opened.goto(server.address)
    yield opened
    context.close()
    assert events == []


def link(page, name):
    return page.get_by_role("link", name=name, exact=True)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def field(page, key):
    return page.locator(f'[name="{key}"]')


def upload(page, path):
    page.locator("input[type=file]").set_input_files(path)


def shows(page, verdict, where=".standing"):
    expect(page.locator(where)).to_have_attribute("data-verdict", verdict)


def edit(page, name, verdict, path=SAMPLE):
    upload(page, path)
    link(page, name).click()
    shows(page, verdict)


def download(page, name):
    link(page, "Documents").click()
    with page.expect_download() as started:
        button(page, name).click()
    return started.value


def words_of(pdf):
    return " ".join(word for sheet in PdfReader(pdf.path()).pages for word in sheet.extract_text().split())


def nothing_green(page):
    """Of the open element, and of the design as a whole."""
    green = page.locator(".badge.pass:visible, [aria-current] .sign.pass, .outcome-pane .ratio:visible")
    return green.count() == 0


def test_a_failing_slab_is_found_mended_and_put_in_a_note(page):
    upload(page, SAMPLE)
    shows(page, "fail", ".strip")
    page.locator("tr[data-verdict=fail]").click()
    expect(page.locator("h1")).to_contain_text("P2")
    failure = page.locator(".result[data-standing=fail]")
    failure.locator("summary").click()
    expect(failure.locator("mfrac").first).to_be_visible()
    expect(failure).to_contain_text("A.4.3")
    field(page, "bottom").fill("ST 40 C")
    shows(page, "pass")
    shows(page, "pass", ".strip")
    expect(page.locator(".pictures")).to_contain_text("3,85")
    note = download(page, "Note de vérification — PDF")
    words = words_of(note)
    assert note.suggested_filename == "floor-note.pdf"
    assert "CONFORME" in words and "NON CONFORME" not in words and "modifié dans la page" in words


def test_the_same_by_keyboard_alone(page):
    def reach(target):
        target.wait_for(state="attached")
        for _ in range(80):
            page.keyboard.press("Tab")
            if target.evaluate("node => node === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    def activate(target):
        reach(target)
        page.keyboard.press("Enter")

    with page.expect_file_chooser() as chooser:
        activate(page.locator("input[type=file]"))
    chooser.value.set_files(SAMPLE)
    shows(page, "fail", ".strip")
    activate(page.locator("tr[data-verdict=fail] a"))
    shows(page, "fail")
    reach(field(page, "bottom"))
    page.keyboard.type("ST 15 C")
    expect(page.locator(".pictures")).to_contain_text("1,42")
    activate(button(page, "Chercher des solutions"))
    activate(button(page, "Appliquer").first)
    shows(page, "pass")
    activate(page.locator(".result summary").first)
    expect(page.locator(".result[open] .calculation")).to_contain_text("[")
    activate(link(page, "Documents"))
    with page.expect_download() as started:
        activate(button(page, "Note de vérification — PDF"))
    words = words_of(started.value)
    assert "CONFORME" in words and "NON CONFORME" not in words


def test_advice_is_applied_in_one_click_undone_and_withdrawn_by_an_edit(page):
    edit(page, "P2", "fail")
    button(page, "Chercher des solutions").click()
    offered = page.locator(".change b").first.inner_text()
    button(page, "Appliquer").first.click()
    shows(page, "pass")
    assert field(page, "bottom").input_value() == offered
    button(page, "↶ Annuler").click()
    shows(page, "fail")
    assert field(page, "bottom").input_value() == "ST 25 C"
    button(page, "Chercher des solutions").click()
    expect(button(page, "Appliquer").first).to_be_visible()
    field(page, "q").fill("5")
    assert button(page, "Appliquer").count() == 0


def test_an_edit_withdraws_the_verdict_and_a_late_reply_does_not_restore_it(page):
    edit(page, "D1", "pass", FLOOR)
    held = []
    page.route("**/private/element*", lambda route: held.append(route))
    with page.expect_request("**/private/element*"):
        field(page, "q").fill("2")
    assert nothing_green(page)
    field(page, "q").fill("25")
    # The reply for 2 kN/m², a pass, comes now. It sets off the question for 25.
    with page.expect_request("**/private/element*"):
        held.pop().continue_()
    assert nothing_green(page)
    held.pop().continue_()
    shows(page, "fail")


@pytest.mark.parametrize(("key", "typed"), [("h", "abc"), ("h", "18 kN"), ("h", "-18"), ("q", "1,500"), ("id", "P3")])
def test_a_wrong_value_is_told_beside_its_field_and_leaves_no_verdict(page, key, typed):
    edit(page, "P1", "pass")
    field(page, key).fill(typed)
    shows(page, "invalid")
    shows(page, "invalid", ".strip")
    expect(page.locator(f"#field-{key}-error")).not_to_be_empty()
    assert nothing_green(page) and field(page, key).get_attribute("aria-invalid") == "true"
    link(page, "Documents").click()
    button(page, "Note de vérification — PDF").click()
    expect(page.get_by_text("Le document n'a pas été produit.")).to_be_visible()


def test_a_number_takes_the_unit_that_is_shown_beside_it(page):
    edit(page, "P1", "pass")
    field(page, "h").fill("0,19 m")
    field(page, "h").blur()
    assert (field(page, "h").input_value(), page.locator("#field-h-unit").inner_text()) == ("0,19", "m")
    field(page, "h").fill("0,21")
    expect(page.locator(".pictures")).to_contain_text("21 cm")


def test_a_common_input_reaches_each_element_that_takes_it(page):
    upload(page, EXAMPLES / "bael_frame.yaml")
    shows(page, "pass", ".strip")
    link(page, "Données communes").click()
    field(page, "cover").fill("x")
    shows(page, "invalid", ".strip")
    expect(page.locator("#field-cover-error")).not_to_be_empty()
    field(page, "cover").fill("2")
    link(page, "Éléments").click()
    shows(page, "fail", ".strip")
    # B3 gives its own cover.
    assert page.locator("tr:not([data-verdict=fail]) td a").all_inner_texts() == ["B3"]


def test_a_new_element_asks_for_its_inputs_and_links_to_them(page):
    page.get_by_label("Règlement").select_option("bael@1999")
    button(page, "Créer").click()
    shows(page, "unchecked", ".strip")
    page.get_by_label("Type").select_option("slab")
    held = []
    page.route("**/private/form*", lambda route: held.append(route))
    button(page, "Ajouter").click()
    shows(page, "incomplete", ".strip")
    assert page.locator(".missing").count() == 0, "a link is offered before its field exists"
    held.pop().continue_()
    shows(page, "incomplete")
    page.locator(".missing").get_by_role("button", name="Épaisseur h").click()
    expect(field(page, "h")).to_be_focused()
    for key, cell in zip(SAMPLE_KEYS.split(), sample_rows()[3][2:], strict=True):
        if field(page, key).evaluate("node => node.tagName") == "SELECT":
            field(page, key).select_option(label={"FPP": "peu préjudiciable"}.get(cell, cell))
        else:
            field(page, key).fill(cell)
    shows(page, "pass")


def test_a_list_is_spelt_out_and_loses_an_item(page):
    edit(page, "B1", "pass", EXAMPLES / "bael_frame.yaml")
    field(page, "bottom").fill("2HA16 + 2HA14")
    page.get_by_role("button", name="Détailler — Barres inférieures").click()
    page.locator(".field", has=field(page, "bottom.groups")).get_by_role("button", name="Détailler").click()
    assert [field(page, f"bottom.groups[{n}]").input_value() for n in (1, 2)] == ["2HA16", "2HA14"]
    page.locator(".field", has=field(page, "bottom.groups[2]")).get_by_role("button", name="Retirer").click()
    shows(page, "fail")
    field(page, "bottom.groups[1]").fill("3HA16")
    shows(page, "pass")


@pytest.mark.parametrize("name", ["adets_continuous_floor", "bael_frame", "ground_slab", "retaining_wall"])
def test_typing_again_what_the_forms_show_changes_no_result(page, tmp_path, name):
    def results(audit):
        return [one["results"] for one in json.loads(ferrule.render(audit, "json"))["elements"]]

    audit = ferrule.check(EXAMPLES / f"{name}.yaml")
    page.get_by_title(f"{name}.yaml", exact=True).click()
    page.locator(".elements a").first.click()
    for n, element in enumerate(audit.elements):
        page.locator(".siblings a").nth(n).click()
        expect(field(page, "id")).to_have_value(element.id)
        assert page.locator(".form :is(input, select)").evaluate_all(RETYPE) > 0
        shows(page, element.verdict)
    download(page, "Fichier de projet — YAML").save_as(tmp_path / "again.yaml")
    assert results(ferrule.check(tmp_path / "again.yaml")) == results(audit)


def test_work_survives_a_reload_and_reaches_another_tab(page):
    edit(page, "P1", "pass")
    other = page.context.new_page()
    other.goto(page.url)
    shows(other, "pass")
    field(page, "q").fill("15")
    page.reload()
    for tab in (page, other):
        shows(tab, "fail")
        assert field(tab, "q").input_value() == "15"


def test_opening_a_file_again_shows_the_file_and_keeps_the_edits_apart(page):
    edit(page, "P2", "fail")
    field(page, "bottom").fill("ST 40 C")
    shows(page, "pass")
    link(page, "Autre projet").click()
    edit(page, "P2", "fail")
    link(page, "Autre projet").click()
    expect(page.locator(".recent li")).to_have_count(2)


def test_a_bad_file_dropped_on_a_passing_design_gives_the_command_lines_message(page, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = write_csv(tmp_path / "bad.csv", changed(2, "h (cm)", "vingt")).read_text(encoding="utf-8")
    edit(page, "D1", "pass", FLOOR)
    carry = "text => { const it = new DataTransfer(); it.items.add(new File([text], 'bad.csv')); return it; }"
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(carry, text)})
    expect(page.locator(".problems li")).to_have_text(cli("check", "bad.csv", "--lang", "fr").err.splitlines())
    assert nothing_green(page)
    edit(page, "P2", "fail")


def test_a_sheet_that_names_no_code_asks_for_one(page, tmp_path):
    upload(page, write_csv(tmp_path / "bare.csv", sample_rows()[2:]))
    page.locator(".question select").select_option("bael@1991")
    button(page, "Ouvrir").click()
    shows(page, "fail", ".strip")
    expect(page.locator(".strip")).to_contain_text("BAEL 91 ·")


def test_another_code_is_compared_then_adopted(page):
    upload(page, FLOOR)
    link(page, "Règlement").click()
    page.get_by_label("Règlement et édition").select_option(label="NF EN 1992-1-1 + AN")
    expect(page.locator(".turned tbody tr")).to_have_text([re.compile(r"D1.*CONFORME.*(INCOMPLET|NON CONFORME)")])
    shows(page, "pass", ".strip")
    button(page, "Adopter ce règlement").click()
    shows(page, ferrule.check(FLOOR, rules="ec2").verdict, ".strip")


def test_a_rule_is_found_and_read_in_each_edition_and_in_english(page):
    button(page, "English").click()
    link(page, "Rules").click()
    page.get_by_label("Search").fill("steel stress limit bael")
    page.get_by_role("button", name="bael.cracking.steel_stress_limit").click()
    expect(page.locator(".rule pre")).to_contain_text("0.8 * xi")
    button(page, "1991").click()
    expect(page.locator(".rule pre")).to_contain_text("90 * bond")
    expect(page.locator(".rule")).to_contain_text("ADETS")


def test_a_stopped_server_leaves_no_verdict_on_an_edit_and_a_new_one_takes_over(page):
    with serving() as own:
        page.goto(own.address)
        edit(page, "D1", "pass", FLOOR)
    field(page, "q").fill("25")
    expect(page.locator("#alerts")).to_contain_text("ne répond plus")
    assert nothing_green(page)
    with serving(own.port):
        button(page, "Réessayer").click()
        shows(page, "fail")


def test_the_given_file_opens_and_a_change_on_the_disk_is_told(page, tmp_path):
    path = shutil.copy(FLOOR, tmp_path)
    with serving(file=path) as own:
        page.goto(own.address)
        shows(page, "pass", ".strip")
        (tmp_path / FLOOR.name).write_bytes(FLOOR.read_bytes().replace(b"2.5 kN/m2", b"25 kN/m2"))
        page.reload()
        button(page, "Ouvrir la nouvelle version").click()
        shows(page, "fail", ".strip")


def test_a_users_text_stays_text(page, tmp_path):
    name = '"><img src=x onerror=alert(1)><script>alert(2)</script>'
    design = {"ferrule": 1, "project": name, "rules": "bael", "elements": [{"id": name, **SLAB, "bottom": "ST 15 C"}]}
    (tmp_path / "a.json").write_text(json.dumps(design))
    edit(page, name, "fail", tmp_path / "a.json")
    button(page, "Chercher des solutions").click()
    expect(page.locator(".advice .report")).to_contain_text(name)
    link(page, "Règlement").click()
    page.get_by_label("Règlement et édition").select_option("bael@1991")
    expect(page.locator(".impact")).to_contain_text(name)
    page.go_back()
    field(page, "h").fill(name)
    expect(page.locator("#field-h-error")).to_contain_text("<img src=x")
    assert page.locator("main img, .strip img, body script").count() == 0


def test_no_screen_overflows_a_phone(page):
    page.set_viewport_size({"width": 390, "height": 800})
    edit(page, "P2", "fail")
    page.locator(".result summary").first.click()
    expect(page.locator(".calculation math").first).to_be_visible()
    widths = [page.evaluate("document.documentElement.scrollWidth")]
    for tab in ("Éléments", "Données communes", "Règlement", "Règles", "Documents", "Autre projet"):
        link(page, tab).click()
        expect(page.locator("h1")).to_be_focused()
        expect(page.locator(".waiting")).to_have_count(0)
        widths.append(page.evaluate("document.documentElement.scrollWidth"))
    assert set(widths) == {390}
