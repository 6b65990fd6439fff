"""Installed outside the checkout, ferrule carries its packs and its page."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from designs import FLOOR, ROOT
from serving import request

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
GIT = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(source):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", source / "dist", source)
    return next((source / "dist").glob("*.whl"))


def git_url(source):
    for words in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        run(*GIT, *words, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_an_installed_copy_audits_a_file_and_serves_its_page(tmp_path, package):
    source, target = tmp_path / "source", tmp_path / "target"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist"))
    run(*PIP, "install", *OFFLINE, "--target", target, package(source))
    source.rename(tmp_path / "gone")
    shutil.copy(FLOOR, tmp_path)
    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    assert "Verdict : CONFORME" in run(sys.executable, "-m", "ferrule", "check", FLOOR.name, **there)
    assert "target" in run(sys.executable, "-m", "ferrule", "rules", "bael.cover.exposure", **there)
    command = [sys.executable, "-m", "ferrule", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, **there) as server:
        try:
            port = int(re.search(rb":(\d+)/", server.stdout.readline())[1])
            for file in (ROOT / "templates" / "web").iterdir():
                assert request(port, f"/static/{file.name}").body == file.read_bytes()
            assert request(port, "/private/example", {"name": FLOOR.name}).status == 200
        finally:
            server.terminate()
