"""The HTML note in a real browser."""

import io

import pytest
from pypdf import PdfReader

import ferrule
from browsers import NEEDS_CHROMIUM, chromium
from designs import ADETS_FLOOR, EXAMPLES, SLAB

CLIPPED = """() => [...document.querySelectorAll("math")].filter((math) => {
    const holder = math.closest("td, p");
    return math.getBoundingClientRect().right > holder.getBoundingClientRect().right + 1;
}).map((math) => math.textContent)"""
pytestmark = NEEDS_CHROMIUM


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a note with no network. It must ask for no other file, and raise no error and no dialog."""
    context, events = browser.new_context(offline=True), []

    def open_note(design):
        (tmp_path / "note.html").write_text(ferrule.render(ferrule.check(design), "html"), encoding="utf-8")
        page = context.new_page()
        page.on("request", lambda request: request.url.endswith("note.html") or events.append(request.url))
        for name in ("pageerror", "console"):
            page.on(name, lambda event: events.append(str(event)))
        page.on("dialog", lambda dialog: (events.append(dialog.message), dialog.dismiss()))
        page.goto((tmp_path / "note.html").as_uri())
        return page

    yield open_note
    context.close()
    assert events == []


def cards(page):
    return page.locator(".card:visible h4").all_inner_texts()


def test_filters_by_status_element_and_text(opened):
    page = opened(ADETS_FLOOR)
    everything = cards(page)
    page.get_by_label("Résultat").select_option("fail")
    assert [title.split()[0] for title in cards(page)] == ["1.1", "1.2", "1.3", "2.1"]
    assert page.get_by_text("Extrait filtré").is_visible()
    page.get_by_label("Élément").select_option("P2")
    assert len(cards(page)) == 1 and not page.locator("#e1").is_visible()
    page.get_by_label("Résultat").select_option("")
    page.get_by_label("Rechercher").fill("EPAISSEUR usuelle")
    assert ["Épaisseur usuelle" in title for title in cards(page)] == [True]
    page.get_by_label("Rechercher").fill("")
    page.get_by_label("Élément").select_option("")
    assert cards(page) == everything and not page.get_by_text("Extrait filtré").is_visible()


def test_the_summary_leads_to_the_calculation_and_each_status_is_in_words(opened):
    page = opened(ADETS_FLOOR)
    page.get_by_role("link", name="1.2", exact=True).first.click()
    assert 0 <= page.locator("#c1-2").bounding_box()["y"] < 100
    assert page.locator("#c1-2 mfrac").count() > 5
    words = {" ".join(text.split()) for text in page.locator(".outcome .badge").all_inner_texts()}
    assert words == {"✗ Non conforme", "✓ Conforme", "□ À confirmer"}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_formula_is_clipped_on_screen_or_on_paper(opened, path):
    page = opened(path)
    assert page.evaluate(CLIPPED) == []
    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    # The width of an A4 page between its margins.
    page.set_viewport_size({"width": 673, "height": 1000})
    page.emulate_media(media="print")
    assert (page.evaluate(CLIPPED), page.locator("#filters").is_visible()) == ([], False)


def test_printing_starts_each_element_on_a_page(opened):
    pages = [" ".join(one.extract_text().split()) for one in PdfReader(io.BytesIO(opened(ADETS_FLOOR).pdf())).pages]
    assert [text[:5] for text in pages if "— Dalle pleine" in text[:25]] == ["1. P1", "2. P2"]


def test_a_script_in_an_id_is_shown_and_filtered_on_but_never_run(opened):
    name = '"><img src=x onerror=alert(1)><script>alert(2)</script>'
    page = opened({"project": name, "rules": "bael", "elements": [{"id": name, **SLAB}, {"id": "B", **SLAB}]})
    page.get_by_label("Élément").select_option(name)
    assert name in page.locator(".element:visible h2").inner_text() and name in page.title()
