"""The parts of the benchmark. Each yields the rows of a table, its header first."""

from __future__ import annotations

import filecmp
import json
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median, quantiles

from bench.measure import measure
from bench.setting import MB, ROOT, Setting

Rows = Iterator[tuple[str, ...]]

PEER_SECONDS = 8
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


def throughput(setting: Setting) -> Rows:
    """Each peer gets as much of the same file as it can read in its time."""
    yield FIGURES
    size, rates = setting.news.stat().st_size, {}

    def record(name: str, size: float, seconds: float, note: str = "") -> tuple[str, ...]:
        rates[name] = size / seconds
        return plain(f"{name}, on {size / MB:.3g} MB{note}", f"{rates[name] / MB:.3g} MB/s")

    for command in ("phones", "annotate"):
        seconds = median_seconds(setting.siang, command, "--jobs", "1", setting.news)
        yield record(command, size, seconds, " with `--jobs 1`")
    for peer in ("newmm", "TLTK", TUNED_TLTK, "thaiphon"):
        run = setting.ask_peers("rate", peer, setting.news, str(PEER_SECONDS * setting.scale))
        note = f" ({run['crashes']} crashes)" if run["crashes"] else ""
        yield record(peer, run["bytes"], run["seconds"], note)
    if shutil.which("espeak-ng"):
        yield record("espeak-ng", *time_espeak(setting))
    else:
        yield plain("espeak-ng", "not installed")

    yield at_least("phones ÷ newmm", rates["phones"] / rates["newmm"], 4)
    yield at_least("phones ÷ TLTK", rates["phones"] / rates["TLTK"], 50)
    yield at_least("annotate ÷ newmm", rates["annotate"] / rates["newmm"], 1.5)
    for peer in (TUNED_TLTK, "thaiphon", "espeak-ng"):
        if peer in rates:
            yield plain(f"phones ÷ {peer}", f"{rates['phones'] / rates[peer]:.0f} ×")


def time_espeak(setting: Setting) -> tuple[int, float]:
    part, command = setting.scratch / "espeak.txt", ("espeak-ng", "-v", "th", "-q", "-x")
    with setting.news.open("rb") as news:
        size = part.write_bytes(b"".join(news.readlines(setting.scaled(200_000))))
    return size, measure(*command, "-f", part).seconds - median_seconds(*command, "ก")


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
    python = setting.ask_peers("sentences", setting.sentences)
    for call, times in python.items():
        yield plain(f"Python, {call}", spread(times))
    ratios = [ours / theirs for ours, theirs in zip(python["phones"], python["newmm"], strict=True)]
    yield at_most("Python, phones ÷ newmm on the same sentence, median", median(ratios), 1, "×")
    share = sum(python["of annotate, decoding JSON and building objects"]) / sum(python["annotate"])
    yield at_most("Python, share of annotate that decodes and builds", 100 * share, 50, "%")


def spread(microseconds: list[float]) -> str:
    slow = quantiles(microseconds, n=100, method="inclusive")[-1]
    return f"median {median(microseconds):.0f} µs, 99th percentile {slow:.0f} µs"


def memory(setting: Setting) -> Rows:
    yield FIGURES
    size = setting.webtext.stat().st_size / MB
    for command in ("phones", "annotate"):
        peak = measure(setting.siang, command, setting.webtext).peak_mb
        yield at_most(f"{command}, peak on {size:.0f} MB", peak, 150, "MB")
    with subprocess.Popen(["cat", *[setting.webtext] * 10], stdout=subprocess.PIPE) as cat:
        peak = measure(setting.siang, "phones", stdin=cat.stdout).peak_mb
    yield at_most(f"phones, peak on {10 * size:.0f} MB through a pipe", peak, 150, "MB")


def size(setting: Setting) -> Rows:
    yield FIGURES
    template = "{{range .EmbedFiles}}{{$.Dir}}/{{.}}\n{{end}}"
    listing = ["go", "list", "-deps", "-f", template, "./cmd/siang"]
    paths = map(Path, subprocess.check_output(listing, cwd=ROOT, text=True).splitlines())
    embedded = sum(path.stat().st_size for path in paths if path.is_relative_to(ROOT))
    yield at_most("embedded files", embedded / MB, 20, "MB")
    yield plain("the program", f"{setting.siang.stat().st_size / MB:.3g} MB")


def worst(setting: Setting) -> Rows:
    """Linear work takes about ten times as long on a line of ten times the size."""
    yield "line", "command", "bytes", "at a tenth", "at full size", "time ×", "memory ×"
    with setting.news.open(encoding="utf-8") as news:
        unspaced = "".join(news.read(5 * MB).split())
    both = ("phones", "annotate")
    for name, text, length, commands in (
        ("news with no space", unspaced, 3_500_000, both),
        ("ด้านหน้า repeated", "ด้านหน้า", 1_000_000, both),
        ("one consonant", "ก", 1_000_000, both),
        ("only tone marks", "่้๊๋", 1_000_000, both),
        ("digits", "1234567890", 1_000_000, both),
        ("ๆ", "ๆ", 1_000_000, both),
        ("a word, then ๆ", "ดี" + "ๆ" * 1_000_000, 1_000_000, both),
        ("news with no space", unspaced, 10_000, ("phones --nbest 1000",)),
    ):
        paths = setting.scratch / "tenth.txt", setting.scratch / "full.txt"
        for path, letters in zip(paths, (length // 10, length), strict=True):
            count = setting.scaled(letters)
            path.write_text((text * (count // len(text) + 1))[:count] + "\n", encoding="utf-8")
        for command in commands:
            tenth, full = (measure(setting.siang, *command.split(), p, check=False) for p in paths)
            yield (
                name,
                f"`{command}`",
                f"{paths[1].stat().st_size:,}",
                *(
                    f"{c.seconds:.2f} s, {c.peak_mb:.0f} MB {c.failure}".strip()
                    for c in (tenth, full)
                ),
                f"{full.seconds / tenth.seconds:.1f}",
                f"{full.peak_mb / tenth.peak_mb:.1f}",
            )


PARTS: dict[str, Callable[[Setting], Rows]] = {
    part.__name__: part for part in (throughput, cores, startup, sentence, memory, size, worst)
}
