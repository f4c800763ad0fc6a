"""The programs and texts that a run needs, each made when it is first used."""

from __future__ import annotations

import gzip
import json
import os
import random
import subprocess
import sys
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
MB = 1_000_000


@dataclass
class Setting:
    data: Path
    peers: Path
    scratch: Path
    scale: float

    def scaled(self, size: int) -> int:
        return max(1, round(size * self.scale))

    def build(self, package: str) -> Path:
        program = self.scratch / Path(package).name
        subprocess.run(["go", "build", "-trimpath", "-o", program, package], cwd=ROOT, check=True)
        return program

    @cached_property
    def siang(self) -> Path:
        return self.build("./cmd/siang")

    @cached_property
    def python(self) -> Path:
        """The interpreter that has the peers."""
        python = self.peers / "bin" / "python"
        unfinished = self.peers / "unfinished"  # so that an install that was cut off is resumed
        if not self.peers.exists() or unfinished.exists():
            self.peers.mkdir(parents=True, exist_ok=True)
            unfinished.touch()
            subprocess.run([sys.executable, "-m", "venv", self.peers], check=True)
            install = ["install", "-q", "--no-compile", "-r", str(ROOT / "bench/requirements.txt")]
            subprocess.run([python, "-m", "pip", *install], stdout=sys.stderr, check=True)
            unfinished.unlink()
        if not python.exists():
            sys.exit(f"bench: {self.peers} is not a virtual environment")
        return python

    def ask_peers(self, *arguments: str | Path) -> Any:
        """Run bench/peers.py, which can also import this checkout's Python package."""
        ours = {"PYTHONPATH": str(ROOT / "python" / "src"), "SIANG_BINARY": str(self.siang)}
        command = [self.python, ROOT / "bench" / "peers.py", *arguments]
        return json.loads(subprocess.check_output(command, env=os.environ | ours))

    @cached_property
    def news(self) -> Path:
        return self.sample("news-a", self.scaled(30 * MB))

    @cached_property
    def short_news(self) -> Path:
        return self.sample("news-a", self.scaled(5 * MB))

    @cached_property
    def sentences(self) -> Path:
        return self.sample("sentences", self.scaled(MB))

    def sample(self, name: str, size: int) -> Path:
        """Distinct lines in a seeded order, so that any leading part is a fair sample."""
        with gzip.open(self.data / "webtext" / f"{name}.txt.gz") as file:
            lines = list(dict.fromkeys(line.strip() + b"\n" for line in file if line.strip()))
        random.Random(1).shuffle(lines)
        path = self.scratch / f"{name}-{size}.txt"
        with path.open("wb") as out:
            for line in lines:
                out.write(line)
                if out.tell() >= size:
                    break
        return path

    @cached_property
    def webtext(self) -> Path:
        path = self.scratch / "webtext.txt"
        with path.open("wb") as out:
            for source in sorted((self.data / "webtext").glob("*.txt.gz")):
                with gzip.open(source) as file:
                    lines = file.readlines()
                out.writelines(lines[: self.scaled(len(lines))])
        return path
