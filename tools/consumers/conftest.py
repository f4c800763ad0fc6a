"""Runs the programs that read siang's output on that output."""

import gzip
import itertools
import os
import subprocess
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parents[2]

AWKWARD_LINES = [
    "รถออก 06.30 น. ถึง 18:45  น. ราคา ฿ 1,250 โทร 081 234 5678",
    "",
    "😀 (!)",
    '"ไปไหม?" เขาถาม... cafe\u0301 ก\u0e48\u0e38ง \ufffd a|b',
    "กราฟ บอล แก๊ส เปี๊ยะ เยอะ",
]


@pytest.fixture(scope="session")
def program(tmp_path_factory):
    path = tmp_path_factory.mktemp("bin") / "siang"
    subprocess.run(["go", "build", "-o", path, "./cmd/siang"], cwd=REPOSITORY, check=True)
    return path


@pytest.fixture(scope="session")
def siang(program):
    def run(*arguments, text=""):
        done = subprocess.run(
            [program, *arguments], input=text.encode(), stdout=subprocess.PIPE, check=True
        )
        return done.stdout.decode()

    return run


@pytest.fixture(scope="session")
def lines():
    """Our own varied text and, if SIANG_DATA names the data folder, some of each web text."""
    golden = REPOSITORY / "cmd/siang/testdata/golden.txt"
    found = golden.read_text(encoding="utf-8").splitlines() + AWKWARD_LINES
    if data := os.environ.get("SIANG_DATA"):
        for path in sorted(Path(data).glob("webtext/*.gz")):
            with gzip.open(path, "rt", encoding="utf-8") as text:
                found += map(str.strip, itertools.islice(text, 0, 3000, 100))
    return found


@pytest.fixture(scope="session")
def text(lines):
    return "".join(line + "\n" for line in lines)


@pytest.fixture(scope="session")
def manual():
    return (REPOSITORY / "docs/synthesizers.md").read_text(encoding="utf-8")
