"""Check `siang annotate --format piper` against piper-tts, and compare their phonemes.

    pip install "piper-tts[th]==1.8.*" "numpy<2" pandas requests
    python bench/piper_agreement.py $DATA/webtext/news-a.txt.gz

The exit status is 1 if a symbol or an id is not Piper's.
"""

import argparse
import difflib
import gzip
import itertools
import logging
import random
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from piper.phoneme_ids import DEFAULT_PHONEME_ID_MAP, phonemes_to_ids
from piper.phonemize_thai import ThaiPhonemizer

SYLLABLE = re.compile(r"[^\s.,?!:;\-1-5]+[1-5]")
SYLLABLE_AND_GAP = re.compile(rf"({SYLLABLE.pattern})([\s.,?!:;\-]*)")
PUNCTUATION = set(".,?!:;-")
THAI_ONLY = re.compile(r"[ก-ฮะ-ฺเ-์ ]+")


def news_sentences(corpus: Path, count: int) -> list[str]:
    """Draw lines that are as long as a sentence, always the same ones."""
    with gzip.open(corpus, "rt", encoding="utf-8") as lines:
        start = map(str.strip, itertools.islice(lines, 100 * count))
        sentences = sorted({s for s in start if 30 <= len(s) <= 200 and re.search("[ก-ฮ]", s)})
    return random.Random(1).sample(sentences, count)


def annotate(siang: str, sentences: Sequence[str], *flags: str) -> list[str]:
    text = "".join(sentence + "\n" for sentence in sentences)
    result = subprocess.run(
        [siang, "annotate", *flags], input=text.encode(), stdout=subprocess.PIPE, check=True
    )
    return result.stdout.decode().split("\n")[:-1]


def count_wrong_ids(siang: str, sentences: Sequence[str], phonemes: Sequence[str]) -> int:
    return sum(
        [int(n) for n in ours.split()] != phonemes_to_ids(list(line))
        for ours, line in zip(
            annotate(siang, sentences, "--format", "piper-ids"), phonemes, strict=True
        )
    )


def report_spaces(name: str, pairs: Sequence[tuple[str, str]]) -> None:
    """Count what a voice takes for clause breaks, and compare them after syllables that agree."""
    after: Counter[tuple[bool, bool]] = Counter()
    for our_line, their_line in pairs:
        ours, theirs = SYLLABLE_AND_GAP.findall(our_line), SYLLABLE_AND_GAP.findall(their_line)
        matcher = difflib.SequenceMatcher(None, [s for s, _ in ours], [s for s, _ in theirs], False)
        for a, b, size in matcher.get_matching_blocks():
            for i in range(min(size, len(ours) - 1 - a, len(theirs) - 1 - b)):
                after[" " in ours[a + i][1], " " in theirs[b + i][1]] += 1
    our_groups, their_groups = (sum(len(pair[side].split()) for pair in pairs) for side in (0, 1))
    our_commas, their_commas = (sum(pair[side].count(",") for pair in pairs) for side in (0, 1))
    shared = after[True, True]
    print(
        f"{name}: {our_groups} groups between spaces where Piper has {their_groups},"
        f" and {our_commas} commas where it has {their_commas};"
        f" {shared / max(shared + after[True, False], 1):.1%} of our spaces are Piper's,"
        f" and {shared / max(shared + after[False, True], 1):.1%} of Piper's are ours"
    )


def report_agreement(name: str, pairs: Sequence[tuple[str, str]]) -> None:
    """Compare syllables, whatever stands between them."""
    same = total = same_sentences = 0
    differences: Counter[str] = Counter()
    for our_line, their_line in pairs:
        ours, theirs = SYLLABLE.findall(our_line), SYLLABLE.findall(their_line)
        total += max(len(ours), len(theirs))
        same_sentences += ours == theirs
        for kind, a, b, c, d in difflib.SequenceMatcher(None, ours, theirs, False).get_opcodes():
            if kind == "equal":
                same += b - a
            else:
                differences[f"{'.'.join(ours[a:b])} / {'.'.join(theirs[c:d])}"] += 1
    print(
        f"{name}: {same / total:.1%} of {total} syllables agree,"
        f" and {same_sentences / len(pairs):.1%} of {len(pairs)} sentences"
    )
    print("  commonest, siang / Piper:", *differences.most_common(10), sep="\n    ")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpus", type=Path, help="gzipped news text")
    parser.add_argument("--siang", default="siang", help="the command to check")
    parser.add_argument("--count", type=int, default=1000, help="how many sentences")
    parser.add_argument("--compare", type=int, help="run Piper's slow phonemizer on only so many")
    args = parser.parse_args()
    # TLTK has more patterns than the re module caches, and would compile each at every use.
    vars(re)["_MAXCACHE"] = 100_000
    logging.disable(logging.WARNING)  # Piper warns of each Latin letter that it drops

    sentences = news_sentences(args.corpus, args.count)
    ours = annotate(args.siang, sentences, "--format", "piper")
    phonemizer, compared = ThaiPhonemizer(), sentences[: args.compare]
    theirs = [" ".join(map("".join, phonemizer.phonemize(s))) for s in compared]

    # Piper publishes no list of Thai symbols, and its id map holds many more.
    thai_symbols = (set("".join(theirs)) | PUNCTUATION) & set(DEFAULT_PHONEME_ID_MAP)
    our_symbols = set("".join(ours))
    foreign = sorted(our_symbols - thai_symbols)
    wrong_ids = count_wrong_ids(args.siang, sentences, ours)
    print(f"symbols: {len(our_symbols)} written; not among Piper's for Thai: {foreign}")
    print(f"ids: {wrong_ids} of {len(sentences)} sentences differ from phonemes_to_ids")

    pairs = list(zip(ours[: len(theirs)], theirs, strict=True))
    report_agreement("all", pairs)
    plain = [pair for pair, s in zip(pairs, compared, strict=True) if THAI_ONLY.fullmatch(s)]
    report_agreement("Thai letters only", plain)
    report_spaces("spaces, all", pairs)
    report_spaces("spaces, Thai letters only", plain)
    by_word = annotate(args.siang, compared, "--format", "piper", "--piper-spaces", "words")
    report_spaces("--piper-spaces words, all", list(zip(by_word, theirs, strict=True)))
    return 1 if foreign or wrong_ids else 0


if __name__ == "__main__":
    sys.exit(main())
