"""Time the Python tools from inside, so that their start-up is left out.

This runs in the peers' environment, and prints JSON:

    peers.py rate PEER FILE SECONDS    bytes a second on the leading lines of FILE
    peers.py sentences FILE            microseconds for each line, by siang and by newmm
"""

from __future__ import annotations

import contextlib
import json
import re
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

WARM_UP = "รัฐบาลประกาศมาตรการใหม่เมื่อวานนี้"


def load(name: str) -> Callable[[str], object]:
    """Return a tool that has done all its loading."""
    tool: Callable[[str], object]
    if name == "newmm":
        from pythainlp.tokenize import word_tokenize

        tool = partial(word_tokenize, engine="newmm")
    elif name.startswith("TLTK"):
        from tltk.nlp import g2p

        if name != "TLTK":  # as shipped, it compiles its patterns again at every call
            re._MAXCACHE = 100_000  # type: ignore[attr-defined]
        tool = g2p
    elif name == "thaiphon":
        import thaiphon
        import thaiphon_data_volubilis  # noqa: F401 (thaiphon would quietly do without it)

        tool = partial(thaiphon.transcribe_sentence, scheme="ipa")
    else:
        import siang

        tool = getattr(siang, name)
    tool(WARM_UP)
    return tool


def read_lines(path: str) -> list[str]:
    return Path(path).read_text(encoding="utf-8").split("\n")[:-1]


def rate(name: str, path: str, seconds: str) -> dict[str, float]:
    """Time only the text that the peer does not crash on, and count the crashes."""
    texts = read_lines(path)
    if name.startswith("TLTK"):  # it works phrase by phrase, and one line can take a minute
        texts = [phrase for line in texts for phrase in line.split()]
    tool, size, spent, crashes = load(name), 0, 0.0, 0
    for text in texts:
        start = time.perf_counter()
        try:
            tool(text)
        except Exception:  # noqa: BLE001
            crashes += 1
            continue
        spent += time.perf_counter() - start
        size += len(text.encode()) + 1
        if spent >= float(seconds):
            break
    return {"bytes": size, "seconds": spent, "crashes": crashes}


def microseconds(tool: Callable[[str], object], text: str) -> float:
    start = time.perf_counter()
    tool(text)
    return 1e6 * (time.perf_counter() - start)


def sentences(path: str) -> dict[str, list[float]]:
    """Time the tools in turns, so that all meet the same swings of the machine's speed."""
    from siang._results import parse_utterance

    turn, lines = 500, read_lines(path)
    command = [sys.executable, "-m", "siang", "annotate", "--format", "json", path]
    answers = subprocess.check_output(command, encoding="utf-8").split("\n")[:-1]
    runs = {name: (load(name), lines) for name in ("newmm", "phones", "annotate")}
    runs["of annotate, decoding JSON"] = json.loads, answers
    runs["of annotate, decoding JSON and building objects"] = (
        lambda answer: parse_utterance("", [0], [answer]),
        answers,
    )
    times: dict[str, list[float]] = {name: [] for name in runs}
    for start in range(0, len(lines), turn):
        for name, (tool, texts) in runs.items():
            times[name] += [microseconds(tool, text) for text in texts[start : start + turn]]
    return times


if __name__ == "__main__":
    with contextlib.redirect_stdout(sys.stderr):  # some peers chatter
        result = rate(*sys.argv[2:]) if sys.argv[1] == "rate" else sentences(sys.argv[2])
    json.dump(result, sys.stdout)
