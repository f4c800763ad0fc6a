"""Measure the time and the peak memory of one command.

Linux starts a child's peak at its parent's, so the command is launched from a
fresh interpreter running this file. That interpreter's 10 MB or so is the least
that can be reported.
"""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import IO, NamedTuple

TIME_LIMIT = 1800  # seconds


class Cost(NamedTuple):
    seconds: float
    peak_mb: float
    failure: str  # empty on success


def measure(*command: str | Path, stdin: IO[bytes] | None = None, check: bool = True) -> Cost:
    """Run command with its output thrown away."""
    launcher = [sys.executable, "-I", "-S", __file__, *map(str, command)]
    done = subprocess.run(launcher, stdin=stdin, capture_output=True, text=True, check=True)
    seconds, peak_mb, status = map(float, done.stdout.split())
    if status and check:
        raise subprocess.CalledProcessError(int(status), command, stderr=done.stderr)
    message = done.stderr.partition("\n")[0] or f"ended with status {status:g}"
    return Cost(seconds, peak_mb, message if status else "")


def launch(command: list[str]) -> None:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    signal.signal(signal.SIGALRM, lambda *_: os.kill(child.pid, signal.SIGKILL))
    signal.alarm(TIME_LIMIT)
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    unit = 1 if sys.platform == "darwin" else 1024
    print(seconds, usage.ru_maxrss * unit / 1e6, child.returncode)


if __name__ == "__main__":
    launch(sys.argv[1:])
