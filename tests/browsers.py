"""The machine's own Chromium."""

import contextlib
import shutil

import pytest
from playwright.sync_api import sync_playwright

_PATH = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
NEEDS_CHROMIUM = pytest.mark.skipif(_PATH is None, reason="no Chromium on PATH: nothing is tested in a browser")


@contextlib.contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=_PATH, args=_QUIET)
