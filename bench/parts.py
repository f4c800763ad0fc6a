"""The parts of the benchmark. Each yields the rows of a table, its header first."""

from __future__ import annotations

import filecmp
import json
import math
import os
import shutil
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import product
from operator import truediv
from pathlib import Path
from statistics import mean, median, quantiles

from bench.measure import measure
from bench.setting import MB, ROOT, Setting

Rows = Iterator[tuple[str, ...]]

RUNS = 5
NEWMM_SECONDS = 3
PEER_SECONDS = 8
MOST_MEMORY = 300  # MB
TUNED_TLTK = "TLTK with a larger regexp cache"
FIGURES = ("measure", "value", "goal", "met")


def at_least(name: str, ratio: float, floor: float) -> tuple[str, ...]:
    return name, f"{ratio:.2f} ×", f"{floor:g} × or more", "yes" if ratio >= floor else "NO"


def at_most(name: str, value: float, ceiling: float, unit: str) -> tuple[str, ...]:
    met = "yes" if value <= ceiling else "NO"
    return name, f"{value:.3g} {unit}", f"{ceiling:g} {unit} or less", met


def plain(name: str, value: str) -> tuple[str, ...]:
    return name, value, "", ""


def median_seconds(*command: str | Path) -> float:
    return median(measure(*command).seconds for _ in range(3))


@contextmanager
def one_core() -> Iterator[None]:
    """Keep child processes, with their garbage collectors, to one core where the system can."""
    if sys.platform != "linux":
        yield
        return
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def our_rate(setting: Setting, command: str, text: Path) -> float:
    seconds = measure(setting.siang, *command.split(), "--jobs", "1", text).seconds
    return text.stat().st_size / seconds


def peer_rate(setting: Setting, peer: str, seconds: float) -> tuple[float, int]:
    """Return the bytes a second of a peer that reads as much as it can, and its crashes."""
    run = setting.ask_peers("rate", peer, setting.news, str(seconds * setting.scale))
    return run["bytes"] / run["seconds"], run["crashes"]


def throughput(setting: Setting) -> Rows:
    """Each run of ours lies between two of newmm, as a shared machine's speed drifts."""
    yield "measure", "median", "range", "goal", "met"
    long, short = setting.news, setting.short_news
    floors = {
        ("phones", long): 5,
        ("phones", short): 4,
        ("annotate", long): 2,
        ("annotate", short): 1.5,
        ("annotate --format json", short): 0,
    }
    rates, ratios = defaultdict(list), defaultdict(list)
    with one_core():
        newmm = [peer_rate(setting, "newmm", NEWMM_SECONDS)[0]]
        for _, case in product(range(RUNS), floors):
            rates[case].append(our_rate(setting, *case))
            newmm.append(peer_rate(setting, "newmm", NEWMM_SECONDS)[0])
            ratios[case].append(rates[case][-1] / mean(newmm[-2:]))

    def summary(values: list[float], unit: str, of: float = 1) -> tuple[str, str]:
        low, middle, high = (pick(values) / of for pick in (min, median, max))
        return f"{middle:.2f} {unit}", f"{low:.2f} to {high:.2f}"

    yield "newmm", *summary(newmm, "MB/s", MB), "", ""
    for case, floor in floors.items():
        name = f"{case[0]}, on {case[1].stat().st_size / MB:.3g} MB"
        met = "yes" if median(ratios[case]) >= floor else "NO"
        goal = (f"{floor:g} × or more", met) if floor else ("", "")
        yield name, *summary(rates[case], "MB/s", MB), "", ""
        yield f"{name}, ÷ newmm", *summary(ratios[case], "×"), *goal


def peers(setting: Setting) -> Rows:
    """The tools that also give phones, each run once."""
    yield "tool", "MB a second", "phones is"
    with one_core():
        ours = our_rate(setting, "phones", setting.news)

        def row(name: str, rate: float) -> tuple[str, ...]:
            return name, f"{rate / MB:.2g}", f"{ours / rate:.0f} ×"

        for peer in ("TLTK", TUNED_TLTK, "thaiphon"):
            rate, crashes = peer_rate(setting, peer, PEER_SECONDS)
            yield row(f"{peer} ({crashes} crashes)" if crashes else peer, rate)
        if shutil.which("espeak-ng"):
            yield row("espeak-ng", espeak_rate(setting))
        else:
            yield "espeak-ng", "not installed", ""


def espeak_rate(setting: Setting) -> float:
    part, command = setting.scratch / "espeak.txt", ("espeak-ng", "-v", "th", "-q", "-x")
    with setting.news.open("rb") as news:
        size = part.write_bytes(b"".join(news.readlines(setting.scaled(200_000))))
    return size / (measure(*command, "-f", part).seconds - median_seconds(*command, "ก"))


def cores(setting: Setting) -> Rows:
    yield FIGURES
    for command in ("phones", "annotate"):
        seconds, outputs = [], [setting.scratch / "one.txt", setting.scratch / "two.txt"]
        for jobs, output in zip("12", outputs, strict=True):
            run = (setting.siang, command, "--jobs", jobs, setting.news)
            seconds.append(median_seconds(*run) if command == "phones" else measure(*run).seconds)
            measure(*run, "-o", output)
        yield at_least(f"{command}, two cores ÷ one", seconds[0] / seconds[1], 1.7)
        same = filecmp.cmp(outputs[0], outputs[1], shallow=False)
        yield f"{command}, output", "same" if same else "differs", "same", "yes" if same else "NO"


def seconds_to_answer(*command: str | Path) -> float:
    start = time.perf_counter()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as p:
        assert p.stdin and p.stdout
        p.stdin.write("สวัสดีครับ\n".encode())
        answer = p.stdout.read(4096)
        seconds = time.perf_counter() - start
        p.communicate()
    if not answer:
        raise subprocess.CalledProcessError(p.returncode, command)
    return seconds


def startup(setting: Setting) -> Rows:
    yield FIGURES
    script = "import pythainlp as p; print(p.word_tokenize('สวัสดี', engine='newmm'), flush=True)"
    newmm = median(seconds_to_answer(setting.python, "-c", script) for _ in range(5))
    yield plain("Python and newmm, start to first answer", f"{1000 * newmm:.0f} ms")
    for command in ("phones", "annotate"):
        ours = median(seconds_to_answer(setting.siang, command) for _ in range(21))
        yield plain(f"{command}, start to first answer", f"{1000 * ours:.1f} ms")
        yield at_most(f"{command} ÷ newmm", ours / newmm, 0.1, "×")


def sentence(setting: Setting) -> Rows:
    yield FIGURES
    lines = setting.sentences.read_text(encoding="utf-8").splitlines()
    yield plain("sentences", f"{len(lines)}, median {median(map(len, lines)):.0f} characters")
    go = json.loads(subprocess.check_output([setting.build("./bench/latency"), setting.sentences]))
    for call, run in go.items():
        allocations = f"{run['allocations']:.1f} allocations, {run['bytes']:.0f} bytes"
        yield plain(f"Go, {call}", f"{spread(run['microseconds'])}; {allocations}")
    for where, confinement in (("one core", one_core), ("all cores", nullcontext)):
        with confinement():
            runs = [setting.ask_peers("sentences", setting.sentences) for _ in range(RUNS)]
        ratios = sorted(median(map(truediv, run["phones"], run["newmm"])) for run in runs)
        name = f"Python, phones ÷ newmm on the median sentence, {where}"
        yield at_most(name, median(ratios), 1, "×")
        yield plain("its range", f"{ratios[0]:.2f} to {ratios[-1]:.2f}")
    python = runs[-1]
    for call, times in python.items():
        yield plain(f"Python, {call}", spread(times))
    share = sum(python["of annotate, decoding JSON and building objects"]) / sum(python["annotate"])
    yield at_most("Python, share of annotate that decodes and builds", 100 * share, 50, "%")


def spread(microseconds: list[float]) -> str:
    slow = quantiles(microseconds, n=100, method="inclusive")[-1]
    return f"median {median(microseconds):.0f} µs, 99th percentile {slow:.0f} µs"


def memory(setting: Setting) -> Rows:
    yield FIGURES
    size = setting.webtext.stat().st_size
    copies = math.ceil(setting.scaled(1000 * MB) / size)
    for command in ("phones", "annotate"):
        with subprocess.Popen(["cat", *[setting.webtext] * copies], stdout=subprocess.PIPE) as cat:
            peak = measure(setting.siang, command, stdin=cat.stdout).peak_mb
        yield at_most(f"{command}, peak on {copies * size / MB:.0f} MB", peak, MOST_MEMORY, "MB")


def size(setting: Setting) -> Rows:
    yield FIGURES
    template = "{{range .EmbedFiles}}{{$.Dir}}/{{.}}\n{{end}}"
    listing = ["go", "list", "-deps", "-f", template, "./cmd/siang"]
    paths = map(Path, subprocess.check_output(listing, cwd=ROOT, text=True).splitlines())
    embedded = sum(path.stat().st_size for path in paths if path.is_relative_to(ROOT))
    yield at_most("embedded files", embedded / MB, 25, "MB")
    yield plain("the program", f"{setting.siang.stat().st_size / MB:.3g} MB")


def worst(setting: Setting) -> Rows:
    """Linear work takes about ten times as long on a line of ten times the size."""
    yield "line of 60 MiB", "command", "at a tenth", "at full size", "time ×", "under 300 MB"
    with setting.news.open(encoding="utf-8") as news:
        words = news.read().split()
    size = setting.scaled(60 << 20)
    for name, text in (
        ("news", " ".join(words)),
        ("news with no space", "".join(words)),
        ("ด้านหน้า repeated", "ด้านหน้า"),
        ("one consonant", "ก"),
        ("only tone marks", "่้๊๋"),
        ("digits", "1234567890"),
        ("a word, then ๆ", "ดี" + "ๆ" * (size // 3)),
    ):
        paths = setting.scratch / "tenth.txt", setting.scratch / "full.txt"
        line = text.encode() * (size // len(text.encode()) + 1)
        for path, length in zip(paths, (size // 10, size), strict=True):
            path.write_text(line[:length].decode(errors="ignore") + "\n", encoding="utf-8")
        for command in ("phones", "annotate"):
            tenth, full = costs = [measure(setting.siang, command, p, check=False) for p in paths]
            yield (
                name,
                f"`{command}`",
                *(f"{c.seconds:.1f} s, {c.peak_mb:.0f} MB {c.failure}".strip() for c in costs),
                f"{full.seconds / tenth.seconds:.1f}",
                "yes" if full.peak_mb < MOST_MEMORY and not full.failure else "NO",
            )


PARTS: dict[str, Callable[[Setting], Rows]] = {
    part.__name__: part
    for part in (throughput, peers, cores, startup, sentence, memory, size, worst)
}
