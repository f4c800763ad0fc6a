"""Texts become lines for the program, and its lines become results."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, Literal, get_args, overload

from siang._process import Process, run
from siang._results import Utterance, parse_utterance
from siang._stream import Phrase, Piece, Stream
from siang._warnings import warn

# Only formats with one line out for each line in can share a pipe.
Notation = Literal["ipa", "nectec", "respell", "rtgs", "paiboon"]
Synthesizer = Literal["piper", "piper-ids", "kokoro", "vachana", "espeak"]
Format = Literal[Notation, Synthesizer]
Kind = Literal["text", "markdown", "html", "ssml", "srt", "vtt"]
StreamFormat = Literal[Format, "normalize"]
StreamKind = Literal["text", "markdown"]

_PHONES_COMMANDS = {
    **{name: ("phones", "--format", name) for name in get_args(Notation)},
    **{name: ("annotate", "--format", name) for name in get_args(Synthesizer)},
}
_BUILT_IN_PROFILES = ("default", "first-release")
_STREAM_COMMANDS = {**_PHONES_COMMANDS, "normalize": ("normalize",)}
_LINE_END = re.compile("\r\n?|\n")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Frontend:
    """The program with one set of options. It can be shared, forked and pickled.

    `lexicon` and `model` are files, and `strict` makes text that cannot be spoken
    an `Error`. `profile` is the file of a voice profile, or "first-release".
    `emoji="name"` speaks the Thai names of emoji.
    `annotate_flags` go to `siang annotate`, as in `["--rate", "1.2"]`.
    """

    def __init__(
        self,
        *,
        lexicon: str | os.PathLike[str] | None = None,
        model: str | os.PathLike[str] | None = None,
        profile: str | os.PathLike[str] | None = None,
        emoji: Literal["skip", "name"] = "skip",
        strict: bool = False,
        annotate_flags: Sequence[str] = (),
    ) -> None:
        if isinstance(annotate_flags, str):
            raise TypeError('annotate_flags is a list, such as ["--rate", "1.2"]')
        files = {"lexicon": lexicon, "model": model}
        flags = [f"--{name}={os.path.abspath(path)}" for name, path in files.items() if path]
        if profile:
            is_built_in = profile in _BUILT_IN_PROFILES
            flags.append(f"--profile={profile if is_built_in else os.path.abspath(profile)}")
        flags += ["--encoding=utf-8", f"--emoji={emoji}", f"--strict={strict}"]
        self._flags = {"normalize": flags, "phones": flags, "annotate": [*flags, *annotate_flags]}
        self._processes: dict[tuple[str, ...], Process] = {}

    @overload
    def phones(  # type: ignore[overload-overlap]
        self, text: str, format: Format = "ipa", *, from_: Kind = "text", unwrap: bool = False
    ) -> str: ...
    @overload
    def phones(
        self,
        text: Iterable[str],
        format: Format = "ipa",
        *,
        from_: Kind = "text",
        unwrap: bool = False,
    ) -> list[str]: ...
    def phones(
        self,
        text: str | Iterable[str],
        format: Format = "ipa",
        *,
        from_: Kind = "text",
        unwrap: bool = False,
    ) -> str | list[str]:
        """Return the phones of a text, with a line for each of its lines.

        `from_` names the kind of document that it is, and `unwrap` joins hard-wrapped lines.
        """
        if format not in _PHONES_COMMANDS:
            raise ValueError(
                f"unknown format {format!r}: choose from {', '.join(_PHONES_COMMANDS)}"
            )
        return self._convert(_PHONES_COMMANDS[format], text, _reading(from_, unwrap))

    @overload
    def normalize(self, text: str, *, from_: Kind = "text", unwrap: bool = False) -> str: ...  # type: ignore[overload-overlap]
    @overload
    def normalize(
        self, text: Iterable[str], *, from_: Kind = "text", unwrap: bool = False
    ) -> list[str]: ...
    def normalize(
        self, text: str | Iterable[str], *, from_: Kind = "text", unwrap: bool = False
    ) -> str | list[str]:
        """Return the Thai words that are spoken for a text, line for line."""
        return self._convert(("normalize",), text, _reading(from_, unwrap))

    @overload
    def annotate(self, text: str, *, from_: Kind = "text", unwrap: bool = False) -> Utterance: ...  # type: ignore[overload-overlap]
    @overload
    def annotate(
        self, text: Iterable[str], *, from_: Kind = "text", unwrap: bool = False
    ) -> list[Utterance]: ...
    def annotate(
        self, text: str | Iterable[str], *, from_: Kind = "text", unwrap: bool = False
    ) -> Utterance | list[Utterance]:
        """Return the words of a text with phones, tree and prosody. A line ends a sentence."""
        texts = [text] if isinstance(text, str) else list(text)
        reading = _reading(from_, unwrap)
        answers = self._ask(("annotate", "--format", "json"), texts, reading)
        utterances = [
            parse_utterance(whole, _line_starts(whole, bool(reading)), lines)
            for whole, lines in zip(texts, answers, strict=True)
        ]
        return utterances[0] if isinstance(text, str) else utterances

    def stream(
        self, pieces: Iterable[Piece], format: StreamFormat = "ipa", *, from_: StreamKind = "text"
    ) -> Iterator[Phrase]:
        """Yield each phrase of a text that comes in pieces, as soon as it has settled.

        A piece is taken only when the next phrase is asked for, on the caller's thread.
        """
        with self.open_stream(format, from_=from_) as stream:
            for piece in [pieces] if isinstance(pieces, str | bytes) else pieces:
                yield from stream.feed(piece)
            yield from stream.flush()

    def open_stream(self, format: StreamFormat = "ipa", *, from_: StreamKind = "text") -> Stream:
        """Return a `Stream` to push pieces into, as from a callback or an `async for`."""
        if format not in _STREAM_COMMANDS:
            raise ValueError(
                f"unknown format {format!r}: choose from {', '.join(_STREAM_COMMANDS)}"
            )
        command = _STREAM_COMMANDS[format]
        return Stream([command[0], *self._flags[command[0]], *command[1:], f"--from={from_}"])

    def close(self) -> None:
        """End the processes. A later call starts them again."""
        for process in list(self._processes.values()):
            process.close()

    def __enter__(self) -> Frontend:  # noqa: PYI034 (typing.Self needs Python 3.11)
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_processes": {}}

    def _convert(
        self, command: tuple[str, ...], text: str | Iterable[str], reading: Sequence[str]
    ) -> str | list[str]:
        if not isinstance(text, str):
            return ["\n".join(lines) for lines in self._ask(command, text, reading)]
        if reading or "\n" in text or "\r" in text:
            return "\n".join(self._ask(command, [text], reading)[0])
        return self._exchange(command, [text])[:-1].decode(errors="replace")

    def _ask(
        self, command: tuple[str, ...], texts: Iterable[str], reading: Sequence[str]
    ) -> list[list[str]]:
        """Return the answers to the lines of each text."""
        if reading:
            return [self._ask_document([*command, *reading], text) for text in texts]
        split = [_LINE_END.split(text) for text in texts]
        lines = [line for text in split for line in text]
        if not lines:
            return []
        output = self._exchange(command, lines)
        answers = iter(output.decode(errors="replace").split("\n"))
        return [list(islice(answers, len(text))) for text in split]

    def _ask_document(self, command: Sequence[str], text: str) -> list[str]:
        """A document ends only with its input, so each has a process of its own."""
        request = _encode(_LINE_END.split(text.removeprefix("\ufeff")))
        output, messages = run([command[0], *self._flags[command[0]], *command[1:]], request)
        warn(messages)
        return output.split("\n")[:-1]

    def _exchange(self, command: tuple[str, ...], lines: list[str]) -> bytes:
        notes: list[str] = []
        output = self._process(command).ask(_encode(lines), len(lines), notes)
        warn(notes)
        return output

    def _process(self, command: tuple[str, ...]) -> Process:
        # Of two threads that race here, setdefault gives both the same one.
        return self._processes.get(command) or self._processes.setdefault(
            command, Process([command[0], "--warn-early", *self._flags[command[0]], *command[1:]])
        )


def _reading(kind: Kind, unwrap: bool) -> list[str]:
    """Return the flags for a document, and none for plain lines."""
    if kind == "text" and not unwrap:
        return []
    if kind not in get_args(Kind):
        raise ValueError(f"unknown kind {kind!r}: choose from {', '.join(get_args(Kind))}")
    return [f"--from={kind}", f"--unwrap={bool(unwrap)}"]


def _line_starts(text: str, is_document: bool) -> list[int]:
    first = int(is_document and text.startswith("\ufeff"))
    return [first, *(end.end() for end in _LINE_END.finditer(text))]


def _encode(lines: list[str]) -> bytes:
    # The program takes one byte order mark off a line. Giving it one keeps the
    # offsets of a text that has its own, and "%PDF-" from passing for a file.
    request = "\ufeff" + "\n\ufeff".join(lines) + "\n"
    try:
        return request.encode()
    except UnicodeEncodeError:
        return _SURROGATE.sub("\ufffd", request).encode()
