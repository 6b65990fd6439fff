"""Time from a keystroke in the page of `ferrule serve` to its verdict, in Chromium. Needs the `dev` extra."""

import contextlib
import os
import platform
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from browsers import chromium

EDITS, EDITS_OF_EACH, MANY = 40, 5, 1000
EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
# Each edit gives the first quantity a value that it never had, so that no answer is one that the page has kept.
# The time runs until the verdict, the results and the sketch are laid out.
TYPE = """async (edits) => {
    const isQuantity = (one) => /^[1-9][\\d.,]*$/.test(one.value) && one.nextSibling.textContent;
    const input = [...document.querySelectorAll(".box input")].find(isQuantity);
    if (!input) return [];
    const [verdict, first, times] = [document.querySelector(".standing"), Number(input.value.replace(",", ".")), []];
    for (let n = 1; n <= edits; n += 1) {
        await new Promise((resume) => setTimeout(resume, 100));
        const start = performance.now();
        input.value = (first + n / 1e5).toFixed(5);
        input.dispatchEvent(new Event("input"));
        while (verdict.dataset.verdict === "pending") {
            await new Promise((resume) => new MutationObserver((_, watcher) => resume(watcher.disconnect()))
                .observe(verdict, { attributes: true }));
        }
        document.body.getBoundingClientRect();
        times.push(performance.now() - start);
        if (!["pass", "fail", "incomplete"].includes(verdict.dataset.verdict)) throw new Error(input.name);
    }
    return times;
}"""


@contextlib.contextmanager
def served() -> Iterator[str]:
    command = [sys.executable, "-m", "ferrule", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.findall(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def timed(page: Page, address: str, design: Path, edits: int, elements: int | None = None) -> dict[str, list[float]]:
    """Milliseconds, for each of the first `elements` that has a quantity to edit."""
    page.goto(address)
    page.locator("input[type=file]").set_input_files(design)
    page.locator(".strip:not([hidden], [data-verdict=pending])").wait_for()
    times = {}
    for name in page.locator(".elements a").all_inner_texts()[:elements]:
        page.get_by_role("link", name=re.compile(rf"(^| ){re.escape(name)}$")).first.click()
        page.locator(".editor h1", has_text=name).wait_for()
        page.locator(".editor:has(.form):has(.outcome-pane:not(.stale))").wait_for()
        if found := page.evaluate(TYPE, edits):
            times[f"{design.name} {name}"] = found
    page.evaluate("localStorage.clear()")
    return times


def many_slabs(folder: Path) -> Path:
    title, code, header, row, *_ = (EXAMPLES / "floor.csv").read_text(encoding="utf-8").splitlines()
    rows = (f"P{number};{row.partition(';')[2]}" for number in range(1, MANY + 1))
    (path := folder / "many.csv").write_text("\n".join((title, code, header, *rows)), encoding="utf-8")
    return path


def report(label: str, *series: list[float]) -> None:
    times = [time for one in series for time in one]
    high = statistics.quantiles(times, n=20, method="inclusive")[-1]
    print(f"{label:58} {len(times):5} {statistics.median(times):6.0f} {high:6.0f}")


def main() -> None:
    with served() as address, chromium() as browser, tempfile.TemporaryDirectory() as folder:
        page = browser.new_page(viewport={"width": 1366, "height": 850})
        page.set_default_timeout(300_000)
        print(f"Python {platform.python_version()}, Chromium {browser.version}, {os.cpu_count()} cores")
        print(f"{'keystroke to verdict, ms':58} edits median   95 %")
        report("a slab of floor.csv", *timed(page, address, EXAMPLES / "floor.csv", EDITS, 1).values())
        report(f"a slab among {MANY}", *timed(page, address, many_slabs(Path(folder)), EDITS, 1).values())
        every: dict[str, list[float]] = {}
        for design in sorted(EXAMPLES.glob("*.yaml")):
            every |= timed(page, address, design, EDITS_OF_EACH)
        report(f"{len(every)} elements of the examples", *every.values())
        slowest = max(every, key=lambda name: statistics.median(every[name]))
        report(f"the slowest: {slowest}", every[slowest])


if __name__ == "__main__":
    main()
