"""The typed form of `siang annotate --format json`."""

from __future__ import annotations

import json
import re
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any, Literal


@dataclass(frozen=True, slots=True)
class Syllable:
    phones: str
    """In NECTEC's notation, such as `k-xx-ng^-0`."""
    spelling: str
    start: int
    end: int
    stressed: bool
    foot: int
    """Counts the feet of the text from 0."""
    units: float
    """Its share of the foot; a plain foot has three."""
    ms: int
    phone_ms: tuple[int, int, int, int]
    """Of the initial, medial, vowel and final."""
    pitch_hz: tuple[float, float, float]
    """At the start, middle and end of the rhyme."""


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    start: int
    end: int
    """`utterance.text[start:end]` is what was written; a number's words share it."""
    kind: str
    confidence: float
    tag: str
    head: int
    """Counts the words of the text from 1; 0 is a root."""
    relation: str
    strength: Literal["SD", "DE", "ID", "SI"]
    break_index: int
    """From 0 to 6. Like `strength` and `break_prob`, it is about the boundary before the word."""
    break_prob: float
    final: bool
    pause_ms: int
    syllables: tuple[Syllable, ...]
    """Empty for punctuation and for text that cannot be spoken."""


@dataclass(frozen=True, slots=True)
class Utterance:
    text: str
    words: tuple[Word, ...]
    skipped: tuple[tuple[int, int], ...] = ()
    """The start and end of what no word stands for and is reported: code, or a stray tag."""


_SYLLABLE_FIELDS = [field.name for field in fields(Syllable)]
_WORD_FIELDS = [field.name for field in fields(Word)]


def parse_utterance(text: str, starts: list[int], answers: list[str]) -> Utterance:
    """Join the answers to the lines of text, which begin at starts."""
    words: list[Word] = []
    feet = 0
    skipped: list[tuple[int, int]] = []
    for number, answer in enumerate(answers):
        earlier_words, earlier_feet = len(words), feet
        line = json.loads(answer)
        place = _placer(line, number, starts)
        skipped += [(place(span["start"]), place(span["end"])) for span in line.get("skipped", ())]
        for word in line["words"]:
            word["start"], word["end"] = place(word["start"]), place(word["end"])
            word["head"] += earlier_words if word["head"] else 0
            for syllable in word["syllables"]:
                syllable["start"], syllable["end"] = (
                    place(syllable["start"]),
                    place(syllable["end"]),
                )
                syllable["foot"] += earlier_feet
                feet = max(feet, syllable["foot"] + 1)
            words.append(_to_word(word))
    return Utterance(text, tuple(words), tuple(skipped))


def _placer(line: dict[str, Any], number: int, starts: list[int]) -> Callable[[int], int]:
    """Map offsets in one answer, whose lines end in one line feed, to the whole text."""
    if "line" not in line:
        return starts[number].__add__
    first: int = line["line"] - 1
    own_starts: list[int] = [
        1 - line["column"],
        *(end.end() for end in re.finditer("\n", line["text"])),
    ]

    def place(offset: int) -> int:
        row = bisect_right(own_starts, offset) - 1
        return starts[first + row] + offset - own_starts[row]

    return place


def _to_word(word: dict[str, Any]) -> Word:
    word["break_index"] = word["break"]
    word["syllables"] = tuple(map(_to_syllable, word["syllables"]))
    return Word(*[word[name] for name in _WORD_FIELDS])


def _to_syllable(syllable: dict[str, Any]) -> Syllable:
    syllable["phone_ms"] = tuple(syllable["phone_ms"])
    syllable["pitch_hz"] = tuple(syllable["pitch_hz"])
    return Syllable(*[syllable[name] for name in _SYLLABLE_FIELDS])
