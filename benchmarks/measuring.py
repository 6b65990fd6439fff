"""CPU time and peak memory of a command. Needs Linux."""

import os
import subprocess
import sys

FERRULE = [sys.executable, "-m", "ferrule"]


def cost(command: list[str], **environment: str) -> tuple[float, float]:
    """Seconds and megabytes. An audit that finds failures has run all the same."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | environment)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        raise SystemExit(f"failed: {' '.join(command)}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024
