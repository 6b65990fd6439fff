import os
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from ferrule.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    os.environ["FERRULE_CACHE_DIR"] = str(tmp_path_factory.mktemp("cache"))
    os.environ.pop("FERRULE_LANG", None)


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Runs the command, in English unless the words say otherwise."""

    def run(*words):
        return Run(main(["--lang", "en", *map(str, words)]), *capsys.readouterr())

    return run
