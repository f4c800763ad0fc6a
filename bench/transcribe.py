"""Have a peer transcribe a test set, in a form that `siang eval` can score.

Run it in the peers' environment. It writes the text, a tab and NECTEC phones
for each distinct word of a lexicon, or for each sentence of a LOTUS file.
"""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

# A peer's symbols, where they differ from NECTEC's.
TLTK_SYMBOLS = str.maketrans({"N": "ng", "?": "z", "U": "v", "O": "@", "@": "q"})
IPA_SYMBOLS = str.maketrans(
    {"ŋ": "ng", "ʔ": "z", "ɯ": "v", "ɛ": "x", "ɔ": "@", "ɤ": "q", "ə": "a", "ʰ": "h", "\u031a": ""}
)
IPA_TONES = {"˩˩˦": "4", "˨˩": "1", "˥˩": "2", "˦˥": "3", "˧": "0"}

CONSONANT = "ng|[ptck]h?|[zbdmnfshrlwj]"
SYLLABLE = re.compile(
    rf"(?P<initial>(?:{CONSONANT})[rlw]?)?(?P<vowel>(?P<v>[aivuexo@q])(?P=v)?(?:(?<=[ivu])a)?)"
    rf"(?P<final>{CONSONANT})?[a-z]*(?P<tone>[0-4])"
)
SPACE_BETWEEN_THAI = re.compile("(?<=[ก-๎]) +(?=[ก-๎])")
THAI = re.compile("[ก-๎]")


def to_nectec(syllables: Iterable[str]) -> str:
    """Write syllables such as `khwaam0` in full."""
    phones = ""
    for syllable in syllables:
        if m := SYLLABLE.fullmatch(syllable):
            phones += f"{m['initial'] or 'z'}-{m['vowel']}-{m['final'] or 'z'}^-{m['tone']}|"
        else:
            print(f"left out {syllable!r}, which is not a Thai syllable", file=sys.stderr)
    return phones


def from_tltk(output: str) -> str:
    phones = " ".join(re.findall("<tr/>([^<]*)", output))
    return to_nectec(re.findall("[a-z@]+[0-4]", phones.translate(TLTK_SYMBOLS)))


def from_ipa(output: str) -> str:
    phones = re.sub("t\u0361?ɕ", "c", output).translate(IPA_SYMBOLS)
    for contour, digit in IPA_TONES.items():
        phones = phones.replace(contour, digit)
    return to_nectec(re.findall("[^./ 0-4]+[0-4]", re.sub("(.)ː", r"\1\1", phones)))


def load_tltk(sentences: bool) -> Callable[[str], str]:
    from tltk.nlp import g2p

    # Its patterns overflow the cache of `re`. A larger one changes only its speed.
    re._MAXCACHE = 100_000  # type: ignore[attr-defined]
    return lambda text: from_tltk(g2p(text))


def load_thaiphon(sentences: bool) -> Callable[[str], str]:
    import thaiphon
    import thaiphon_data_volubilis  # noqa: F401 (thaiphon would quietly do without it)
    from pythainlp.tokenize import word_tokenize

    def transcribe(text: str) -> str:
        if not sentences:
            return from_ipa(thaiphon.transcribe(text, scheme="ipa"))
        # Its own word cutter breaks most words into letters, so it is lent newmm.
        words = [word for word in word_tokenize(text, engine="newmm") if THAI.search(word)]
        return from_ipa(thaiphon.transcribe_sentence(text, scheme="ipa", segmenter=lambda _: words))

    return transcribe


PEERS = {"tltk": load_tltk, "thaiphon": load_thaiphon}


def read_texts(path: Path, sentences: bool) -> list[str]:
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    rows = [line.split("\t") for line in lines if "\t" in line and not line.startswith("#")]
    if sentences:
        return [SPACE_BETWEEN_THAI.sub("", row[1]) for row in rows]
    return list(dict.fromkeys(row[0] for row in rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=PEERS)
    parser.add_argument("file", type=Path, help="word, tab, phones; in UTF-8")
    parser.add_argument("--sentences", action="store_true", help="the rows are id, words, phones")
    args = parser.parse_args()

    texts = read_texts(args.file, args.sentences)
    transcribe = PEERS[args.peer](args.sentences)
    unread = 0
    for text in texts:
        try:
            phones = transcribe(text)
        except Exception as error:  # noqa: BLE001 (a peer's crash is its wrong answer)
            print(f"{text}: {error!r}", file=sys.stderr)
            phones = ""
        unread += not phones
        print(text, phones, sep="\t")
    print(f"{args.peer} gave no reading for {unread} of {len(texts)}", file=sys.stderr)


if __name__ == "__main__":
    main()
