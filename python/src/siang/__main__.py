"""Run the bundled program as the `siang` command."""

import os
import signal
import subprocess
import sys

from siang._process import program


def main() -> None:
    command = [program(), *sys.argv[1:]]
    if sys.platform == "win32":
        signal.signal(signal.SIGINT, lambda *_: None)  # the program gets Ctrl-C too, and reports it
        sys.exit(subprocess.call(command))
    else:
        os.execv(command[0], command)


if __name__ == "__main__":
    main()
