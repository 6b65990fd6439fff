"""CPU time and peak memory of a command. Needs Linux."""

import os
import subprocess
import sys
from collections.abc import Collection

FERRULE = [sys.executable, "-m", "ferrule"]


def cost(command: list[str], accepted: Collection[int] = (0, 1, 3), **environment: str) -> tuple[float, float]:
    """Seconds and megabytes. By default, an audit that finds failures has run all the same."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | environment)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in accepted:
        raise SystemExit(f"failed: {' '.join(command)}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024
