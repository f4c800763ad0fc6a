import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize("command", [["parse"], ["annotate", "--format", "conllu"]])
@pytest.mark.parametrize("source", [None, ["parse"], ["annotate", "--format", "conllu"]])
def test_conllu_is_valid_at_level_2(siang, text, tmp_path, command, source):
    if source:
        text, command = siang(*source, text=text), [*command, "--from", "conllu"]
    trees = tmp_path / "trees.conllu"
    siang(*command, "-o", trees, text=text)
    validator = Path(sys.executable).with_name("udvalidate")
    done = subprocess.run(
        [validator, "--lang", "th", "--level", "2", trees],
        capture_output=True,
        text=True,
        check=False,
    )
    assert "*** PASSED ***" in done.stdout + done.stderr
