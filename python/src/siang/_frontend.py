"""Texts become lines for the program, and its lines become results."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any, Literal, get_args, overload

from siang._process import Process
from siang._results import Utterance, parse_utterance

# Only formats with one line out for each line in can share a pipe.
Notation = Literal["ipa", "nectec", "respell", "rtgs", "paiboon"]
Synthesizer = Literal["piper", "piper-ids", "kokoro", "vachana", "espeak"]
Format = Literal[Notation, Synthesizer]

_PHONES_COMMANDS = {
    **{name: ("phones", "--format", name) for name in get_args(Notation)},
    **{name: ("annotate", "--format", name) for name in get_args(Synthesizer)},
}
_LINE_END = re.compile("\r\n?|\n")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Frontend:
    """The program with one set of options. It can be shared, forked and pickled.

    `lexicon` and `model` are files, and `strict` makes text that cannot be spoken
    an `Error`. `annotate_flags` go to `siang annotate`, as in `["--rate", "1.2"]`.
    """

    def __init__(
        self,
        *,
        lexicon: str | os.PathLike[str] | None = None,
        model: str | os.PathLike[str] | None = None,
        strict: bool = False,
        annotate_flags: Sequence[str] = (),
    ) -> None:
        if isinstance(annotate_flags, str):
            raise TypeError('annotate_flags is a list, such as ["--rate", "1.2"]')
        files = {"lexicon": lexicon, "model": model}
        flags = [f"--{name}={os.path.abspath(path)}" for name, path in files.items() if path]
        flags += ["--encoding=utf-8", f"--strict={strict}"]
        self._flags = {"normalize": flags, "phones": flags, "annotate": [*flags, *annotate_flags]}
        self._processes: dict[tuple[str, ...], Process] = {}

    @overload
    def phones(self, text: str, format: Format = "ipa") -> str: ...  # type: ignore[overload-overlap]
    @overload
    def phones(self, text: Iterable[str], format: Format = "ipa") -> list[str]: ...
    def phones(self, text: str | Iterable[str], format: Format = "ipa") -> str | list[str]:
        """Return the phones of a text, with a line for each of its lines."""
        if format not in _PHONES_COMMANDS:
            raise ValueError(
                f"unknown format {format!r}: choose from {', '.join(_PHONES_COMMANDS)}"
            )
        return self._convert(_PHONES_COMMANDS[format], text)

    @overload
    def normalize(self, text: str) -> str: ...  # type: ignore[overload-overlap]
    @overload
    def normalize(self, text: Iterable[str]) -> list[str]: ...
    def normalize(self, text: str | Iterable[str]) -> str | list[str]:
        """Return the Thai words that are spoken for a text, line for line."""
        return self._convert(("normalize",), text)

    @overload
    def annotate(self, text: str) -> Utterance: ...  # type: ignore[overload-overlap]
    @overload
    def annotate(self, text: Iterable[str]) -> list[Utterance]: ...
    def annotate(self, text: str | Iterable[str]) -> Utterance | list[Utterance]:
        """Return the words of a text with phones, tree and prosody. A line ends a sentence."""
        texts = [text] if isinstance(text, str) else list(text)
        answers = self._ask(("annotate", "--format", "json"), texts)
        utterances = [
            parse_utterance(whole, [0, *(end.end() for end in _LINE_END.finditer(whole))], lines)
            for whole, lines in zip(texts, answers, strict=True)
        ]
        return utterances[0] if isinstance(text, str) else utterances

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

    def _convert(self, command: tuple[str, ...], text: str | Iterable[str]) -> str | list[str]:
        if not isinstance(text, str):
            return ["\n".join(lines) for lines in self._ask(command, text)]
        if "\n" in text or "\r" in text:
            return "\n".join(self._ask(command, [text])[0])
        return self._process(command).ask(_encode([text]), 1)[:-1].decode(errors="replace")

    def _ask(self, command: tuple[str, ...], texts: Iterable[str]) -> list[list[str]]:
        """Return the answers to the lines of each text."""
        split = [_LINE_END.split(text) for text in texts]
        lines = [line for text in split for line in text]
        if not lines:
            return []
        output = self._process(command).ask(_encode(lines), len(lines))
        answers = iter(output.decode(errors="replace").split("\n"))
        return [list(islice(answers, len(text))) for text in split]

    def _process(self, command: tuple[str, ...]) -> Process:
        # Of two threads that race here, setdefault gives both the same one.
        return self._processes.get(command) or self._processes.setdefault(
            command, Process([command[0], *self._flags[command[0]], *command[1:]])
        )


def _encode(lines: list[str]) -> bytes:
    # The program takes one byte order mark off a line. Giving it one keeps the
    # offsets of a text that has its own, and "%PDF-" from passing for a file.
    request = "\ufeff" + "\n\ufeff".join(lines) + "\n"
    try:
        return request.encode()
    except UnicodeEncodeError:
        return _SURROGATE.sub("\ufffd", request).encode()
