"""The commands and the code that the manual shows.

A YAML block that starts with a path is written there. Each line under a `$` command must be in what it prints.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from designs import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.fixture(autouse=True)
def project_root(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_does_what_it_says(cli, page):
    for language, text in blocks(page):
        if language == "yaml" and (path := re.match(r"# (\S+\.yaml)\n", text)):
            Path(path[1]).write_text(text, encoding="utf-8")
        elif language == "python":
            exec(text, {})
        elif language == "sh":
            for command in re.findall(r"^ferrule ([^[\n]*)$", text, re.M):
                assert cli(*shlex.split(command, comments=True)).err == "", command
        elif language == "console":
            for command, *expected in map(str.splitlines, text.split("$ ferrule ")[1:]):
                run = cli(*shlex.split(command))
                assert [line for line in expected if line not in run.out] == [], run.out + run.err
    for target in re.findall(r"\]\(([\w./-]+\.md)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).is_file(), target


def test_the_update_goes_through_every_step():
    commands = re.findall(r"^\$ ferrule (\S+)", (ROOT / "docs" / "updating-rules.md").read_text(encoding="utf-8"), re.M)
    assert list(dict.fromkeys(commands)) == ["new-pack", "rules", "lint", "test", "diff", "impact"]
