"""Text in pieces, as a chat model writes it, to phrases."""

from __future__ import annotations

import codecs
import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from siang._process import Process
from siang._results import Word, to_word
from siang._warnings import warn_of_words

Piece = str | bytes | None


@dataclass(frozen=True, slots=True)
class Phrase:
    """The text up to a pause or the end of its line."""

    text: str
    result: str
    """The phrase in the format that was asked for; empty if nothing in it is spoken."""
    pause_ms: int
    """The pause after it."""
    words: tuple[Word, ...]
    """Their offsets and feet count through the line, and their heads through the phrase."""
    offset: int
    """Where `text` starts in its line."""
    ends_line: bool


class Stream:
    """Takes pieces from one thread or task. It has a process of its own."""

    def __init__(self, arguments: Sequence[str]) -> None:
        # A new process would not know the text that the last one held.
        self._process = Process([*arguments, "--stream=lockstep"], retries=False)
        self._utf8 = codecs.getincrementaldecoder("utf-8")("replace")
        # This joins the halves of a surrogate pair, which JSON from a model may part.
        self._utf16 = codecs.getincrementaldecoder("utf-16-le")("replace")

    def feed(self, piece: Piece) -> list[Phrase]:
        """Take the next piece, cut anywhere, and return the phrases that it settles.

        Bytes are UTF-8. None, which chat clients give for a chunk without text, is nothing.
        """
        if isinstance(piece, str):
            return self._send(self._utf16.decode(piece.encode("utf-16-le", "surrogatepass")))
        return [] if piece is None else self._send(self._utf8.decode(piece))

    def flush(self) -> list[Phrase]:
        """End the text, and return the rest of its phrases. The stream can then take another."""
        rest = self._utf8.decode(b"", final=True) + self._utf16.decode(b"", final=True)
        return self._send(rest) + self._send(None)

    def close(self) -> None:
        """End the process, and drop whatever has not been flushed."""
        self._process.close()

    def __enter__(self) -> Stream:  # noqa: PYI034 (typing.Self needs Python 3.11)
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _send(self, text: str | None) -> list[Phrase]:
        if text == "":
            return []
        records = json.loads(self._process.ask(json.dumps(text).encode() + b"\n", 1))
        phrases = [_to_phrase(record) for record in records if record["text"]]
        warn_of_words(word for phrase in phrases for word in phrase.words)
        return phrases


def _to_phrase(record: dict[str, Any]) -> Phrase:
    words = tuple(map(to_word, record["annotation"]["words"]))
    return Phrase(
        record["text"],
        record["result"],
        record["pause_ms"],
        words,
        record["offset"],
        record["ends_line"],
    )
