import sys

from ferrule.cli.main import run

sys.exit(run())
