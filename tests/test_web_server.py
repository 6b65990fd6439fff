"""`ferrule serve` over HTTP: its JSON API, its guards, and what it answers to the page."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
from functools import partial

import pytest

import ferrule
from designs import EXAMPLES, FLOOR, ROOT, SLAB
from ferrule.web.exchange import LARGEST_UPLOAD
from serving import request, serving
from spreadsheets import SAMPLE, changed, sample_rows, with_column, write_csv, write_xlsx

DESIGNS = sorted(path for path in EXAMPLES.iterdir() if path.is_file())
CHECK = "/api/v1/check"


@pytest.fixture(scope="module")
def server():
    with serving() as running:
        yield running


@pytest.fixture
def ask(server):
    return partial(request, server.port)


@pytest.fixture
def here(tmp_path, monkeypatch):
    """The command line then names a file as an upload does."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


def draft_of(ask, path):
    reply = ask("/private/upload", path.read_bytes(), name=path.name)
    assert reply.status == 200, reply.body
    return reply.json


def about(entry, **design):
    return {"draft": {"design": {"rules": ["bael"], **design}}, "entries": [{"id": "E", **entry}]}


def results(audit):
    found = json.loads(ferrule.render(audit, "json"))["elements"]
    return [(one["id"], one["verdict"], one["results"]) for one in found]


@pytest.mark.parametrize(
    ("query", "flags"),
    [
        ({}, []),
        ({"rules": "bael@1991", "lang": "fr"}, ["--rules", "bael@1991", "--lang", "fr"]),
        ({"stage": ["drawings", "site"], "strict": "true"}, ["--stage", "all", "--strict"]),
    ],
)
@pytest.mark.parametrize("path", [FLOOR, SAMPLE], ids=lambda path: path.name)
def test_check_answers_as_the_command_line(ask, cli, here, path, query, flags):
    shutil.copy(path, here)
    printed = json.loads(cli("check", path.name, "--format", "json", *flags).out)
    assert ask(CHECK, path.read_bytes(), name=path.name, **query).json == printed


def test_check_takes_json_and_workbooks(ask, here):
    assert ask(CHECK, {"ferrule": 1, "rules": "bael", "elements": [{"id": "D", **SLAB}]}).json["verdict"] == "pass"
    reply = ask(CHECK, write_xlsx(here / "a.xlsx", Dalles=sample_rows()).read_bytes(), name="a.xlsx")
    assert (reply.status, [one["verdict"] for one in reply.json["elements"]]) == (200, ["pass", "fail", "pass"])


def test_rules_answers_as_the_command_line(ask, cli):
    printed = json.loads(cli("rules", "bael.cracking.*", "--rules", "bael@1991", "--format", "json").out)
    assert ask("/api/v1/rules", pattern="bael.cracking.*", rules="bael@1991").json == printed != []


BAD_FILES = {
    "cell.csv": lambda path: write_csv(path, changed(2, "h (cm)", "vingt")),
    "cell.xlsx": lambda path: write_xlsx(path, Dalles=changed(1, "Béton", "C99")),
    "no_code.csv": lambda path: write_csv(path, sample_rows()[2:]),
    "cut.xlsx": lambda path: path.write_bytes(write_xlsx(path, A=sample_rows()).read_bytes()[:900]),
    "key.yaml": lambda path: path.write_bytes(FLOOR.read_bytes().replace(b"cover:", b"covr:")),
    "syntax.yaml": lambda path: path.write_text("elements: [{"),
    "empty.yaml": lambda path: path.write_bytes(b""),
    "list.json": lambda path: path.write_text("[1]"),
    "picture.png": lambda path: path.write_bytes(b"\x89PNG\r\n\x1a\n\0\0\xff"),
}


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("name", BAD_FILES)
def test_a_bad_upload_gives_the_message_of_the_command_line(ask, cli, here, name, language):
    BAD_FILES[name](here / name)
    run = cli("check", name, "--lang", language)
    printed = [line for line in run.err.splitlines() if not re.fullmatch(r"\d+ err\w+\.", line)]
    for route in (CHECK, "/private/upload"):
        reply = ask(route, (here / name).read_bytes(), name=name, lang=language)
        assert (run.code, reply.status, reply.problems) == (2, 422, printed)
    assert ask(CHECK, FLOOR.read_bytes(), name=FLOOR.name).json["verdict"] == "pass"


@pytest.mark.parametrize("query", [{"stages": "all"}, {"strict": "1"}, {"lang": "de"}])
def test_a_wrong_parameter_is_refused_not_ignored(ask, query):
    reply = ask(CHECK, FLOOR.read_bytes(), name=FLOOR.name, **query)
    assert reply.status == 400 and next(iter(query)) in reply.problems[0]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
    ids=str,
)
def test_another_site_is_refused(ask, headers):
    assert ask("/", headers=headers).status == 403
    assert ask(CHECK, FLOOR.read_bytes(), headers, name=FLOOR.name).status == 403


def test_its_own_page_is_admitted_and_may_be_linked_to(ask, server):
    host = f"localhost:{server.port}"
    assert ask("/private/start", {}, {"Host": host, "Origin": f"http://{host}"}).status == 200
    page = ask("/", headers={"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"})
    assert page.status == 200 and "default-src 'self'" in page.headers["Content-Security-Policy"]


def test_it_listens_on_loopback_alone(server):
    assert server._socket.getsockname()[0] == "127.0.0.1"


def test_an_upload_over_the_limit_is_refused(ask):
    reply = ask(CHECK, b" " * (LARGEST_UPLOAD + 1))
    assert (reply.status, reply.problems) == (413, ["Larger than 10 MB: use 'ferrule check'."])


@pytest.mark.parametrize("key", ["sheets", "rules_dirs"])
def test_no_path_that_a_design_names_is_read(ask, here, key):
    shutil.copy(SAMPLE, here)
    named = {key: ["floor.csv" if key == "sheets" else "."]}
    design = {"ferrule": 1, "rules": "bael", "elements": [{"id": "D", **SLAB}], **named}
    for reply in (ask(CHECK, design), ask("/private/upload", design), ask("/private/element", about(SLAB, **named))):
        assert reply.status == 422 and "cannot name another" in reply.problems[0]


def test_no_path_that_a_request_names_is_read(ask, here):
    path = shutil.copy(FLOOR, here)
    assert ask(CHECK, b"", name=path).status == 422
    assert ask("/private/example", {"name": path}).problems == ["Unknown example."]
    assert "--rules-dir" in ask("/private/types", {"draft": {"design": {}, "folders": [str(here)]}}).problems[0]
    assert ask("/static/../report/page.typ").status == 404


@pytest.mark.parametrize("route", ["element", "summaries", "calculation", "advice", "impact", "form", "rule"])
@pytest.mark.parametrize("body", [b"{", [], {"draft": 1}, {"draft": {"design": {}}, "entries": []}], ids=str)
def test_a_malformed_question_is_no_internal_error(ask, route, body):
    assert ask(f"/private/{route}", body).status in (400, 422)


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.name)
def test_the_page_and_its_design_file_audit_as_the_original(ask, here, path):
    draft, audit = draft_of(ask, path), ferrule.check(path)
    elements = draft["design"]["elements"]
    header = draft | {"types": [one["type"] for one in elements]}
    slices = [[one, *(other for other in elements if other is not one)] for one in elements]
    rows = ask("/private/summaries", {"draft": header, "slices": slices}).json["rows"]
    assert [(row["verdict"], row["warnings"]) for row in rows] == [(e.verdict, e.warnings) for e in audit.elements]
    (here / "again.yaml").write_bytes(ask("/private/download", {"draft": draft}, document="design.yaml").body)
    assert results(ferrule.check("again.yaml")) == results(audit)


def test_a_column_that_was_not_read_is_still_told_in_the_design_file(ask, cli, here):
    draft = draft_of(ask, write_csv(here / "a.csv", with_column("Niveau", "R+1", "R+1", "R+2")))
    (here / "again.yaml").write_bytes(ask("/private/download", {"draft": draft}, document="design.yaml").body)
    assert "Niveau" in cli("check", "again.yaml").out


@pytest.mark.parametrize("change", [{"h": "abc"}, {"h": "18"}, {"q": "1,500 kN/m2"}, {"hh": "18 cm"}], ids=str)
def test_a_wrong_value_has_no_verdict_and_no_note(ask, change):
    answer = ask("/private/element", about(SLAB | change)).json
    assert (answer["verdict"], [one["key"] for one in answer["problems"]]) == ("invalid", list(change))
    draft = {"design": {"rules": ["bael"], "elements": [{"id": "E", **SLAB, **change}]}}
    assert ask("/private/download", {"draft": draft}, document="note.html").status == 422
    assert ask("/private/download", {"draft": draft}, document="design.yaml").status == 200


@pytest.mark.parametrize(
    ("document", "start"),
    [
        *((f"{name}.pdf", b"%PDF") for name in ("note", "summary", "checklist")),
        *((f"{name}.xlsx", b"PK") for name in ("results", "checklist")),
        *((f"{name}.html", b"<!DOCTYPE") for name in ("note", "checklist")),
    ],
)
def test_each_document_is_made(ask, document, start):
    assert ask("/private/download", {"draft": draft_of(ask, FLOOR)}, document=document).body.startswith(start)


def test_a_note_does_not_vouch_for_a_file_that_was_edited(ask):
    note = ask("/private/download", {"draft": draft_of(ask, FLOOR) | {"edited": True}}, document="note.html")
    assert b"floor.yaml, as edited in the page" in note.body


def test_each_option_of_the_advice_passes_once_written(ask):
    weak = SLAB | {"bottom": "ST 15 C"}
    options = ask("/private/advice", about(weak)).json["options"]
    assert ask("/private/element", about(weak)).json["verdict"] == "fail"
    assert {ask("/private/element", about(weak | one["values"])).json["verdict"] for one in options} == {"pass"}


def test_advice_to_thicken_brings_its_own_weight_along(ask):
    thin = SLAB | {"h": "10 cm"}
    thicker = [one["values"] for one in ask("/private/advice", about(thin)).json["options"] if "h" in one["values"]]
    assert thicker and all(float(values["g"].split()[0]) > 5.5 for values in thicker)


def test_the_page_knows_no_concrete():
    rulebook = ferrule.check(FLOOR).elements[0]._design.rulebook
    scripts = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates" / "web").glob("*.js"))
    assert not {*rulebook.rules, *rulebook.types, "bael", "ec2", "concrete"} & set(re.findall(r'"([\w.]+)"', scripts))


def test_a_bad_file_or_a_taken_port_stops_the_command(cli, server, here):
    BAD_FILES["key.yaml"](here / "key.yaml")
    assert cli("serve", "key.yaml", "--no-browser", "--port", 0) == cli("check", "key.yaml")
    run = cli("serve", "--no-browser", "--port", server.port)
    assert run.code == 2 and f"Port {server.port} is taken" in run.err


@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
def test_the_command_serves_its_file_and_stops_on_ctrl_c(here):
    shutil.copy(SAMPLE, here)
    command = [sys.executable, "-m", "ferrule", "serve", SAMPLE.name, "--port", "0", "--no-browser"]
    # A test run that was started in the background would hand down its own indifference to Ctrl+C.
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=listen) as process:
        try:
            port = int(re.search(rb"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1])
            ids = [one["id"] for one in request(port, "/private/file", {}).json["design"]["elements"]]
        finally:
            process.send_signal(signal.SIGINT)
        assert (ids, process.communicate()[1], process.returncode) == (["P1", "P2", "P3"], b"", 0)
    assert [(path.name, path.read_bytes()) for path in here.iterdir()] == [(SAMPLE.name, SAMPLE.read_bytes())]
