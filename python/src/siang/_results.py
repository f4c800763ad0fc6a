"""The typed form of `siang annotate --format json`."""

from __future__ import annotations

import json
import re
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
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
    joined: bool = False
    """It continues the dictionary word of the word before."""


@dataclass(frozen=True, slots=True)
class Utterance:
    text: str
    words: tuple[Word, ...]
    skipped: tuple[tuple[int, int], ...] = ()
    """The start and end of what no word stands for and is reported: code, or a stray tag."""


def parse_utterance(text: str, starts: list[int], answers: list[str]) -> Utterance:
    """Join the answers to the lines of text, which begin at starts."""
    words: list[Word] = []
    skipped: list[tuple[int, int]] = []
    feet = 0
    for number, answer in enumerate(answers):
        line = json.loads(answer)
        if number or "line" in line:
            _move(line, _placer(line, number, starts), len(words), feet)
        skipped += [(span["start"], span["end"]) for span in line.get("skipped", ())]
        words += map(to_word, line["words"])
        for word in reversed(line["words"]):
            if word["syllables"]:
                feet = word["syllables"][-1]["foot"] + 1
                break
    return Utterance(text, tuple(words), tuple(skipped))


def _move(
    line: dict[str, Any], place: Callable[[int], int], earlier_words: int, earlier_feet: int
) -> None:
    """Make the offsets, heads and feet of a line count through the whole text."""
    spans = [*line.get("skipped", ()), *line["words"]]
    for word in line["words"]:
        word["head"] += earlier_words if word["head"] else 0
        for syllable in word["syllables"]:
            syllable["foot"] += earlier_feet
        spans += word["syllables"]
    for span in spans:
        span["start"], span["end"] = place(span["start"]), place(span["end"])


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


# A frozen dataclass sets each field through a call, which would be most of the cost of
# `annotate`. So a result is filled as a plain object with the same slots, and then changes class.
class _OpenWord:
    __slots__ = Word.__slots__


class _OpenSyllable:
    __slots__ = Syllable.__slots__


def to_word(given: dict[str, Any]) -> Word:
    word: Any = _OpenWord()
    word.text = given["text"]
    word.start = given["start"]
    word.end = given["end"]
    word.kind = given["kind"]
    word.confidence = given["confidence"]
    word.tag = given["tag"]
    word.head = given["head"]
    word.relation = given["relation"]
    word.strength = given["strength"]
    word.break_index = given["break"]
    word.break_prob = given["break_prob"]
    word.final = given["final"]
    word.pause_ms = given["pause_ms"]
    word.syllables = tuple(map(_to_syllable, given["syllables"]))
    word.joined = "joined" in given
    word.__class__ = Word
    return word  # type: ignore[no-any-return]


def _to_syllable(given: dict[str, Any]) -> Syllable:
    syllable: Any = _OpenSyllable()
    syllable.phones = given["phones"]
    syllable.spelling = given["spelling"]
    syllable.start = given["start"]
    syllable.end = given["end"]
    syllable.stressed = given["stressed"]
    syllable.foot = given["foot"]
    syllable.units = given["units"]
    syllable.ms = given["ms"]
    syllable.phone_ms = tuple(given["phone_ms"])
    syllable.pitch_hz = tuple(given["pitch_hz"])
    syllable.__class__ = Syllable
    return syllable  # type: ignore[no-any-return]
