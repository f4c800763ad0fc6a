"""The program's messages as warnings."""

from __future__ import annotations

import inspect
import re
import warnings
from collections.abc import Iterable, Sequence

from siang._results import Word

_UNSPOKEN = re.compile(r"(\d+) characters? (?:was|were) not spoken(?::|, starting with) (.*)")


class UnspokenWarning(UserWarning):
    """Some text got no phones, as emoji and other scripts do."""


def is_unspoken(message: str) -> bool:
    return _UNSPOKEN.match(message) is not None


def warn(messages: Sequence[str]) -> None:
    """Give the messages of one call, with one warning for all its unspoken text."""
    if not messages:
        return
    # Blame the first caller outside this package.
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    unspoken = []
    for message in messages:
        if match := _UNSPOKEN.match(message):
            unspoken.append(match)
        else:
            warnings.warn(message, stacklevel=level)
    if unspoken:
        count = sum(int(match[1]) for match in unspoken)
        total = f"{count} characters were not spoken, starting with {unspoken[0][2]}"
        warnings.warn(total if count > 1 else unspoken[0][0], UnspokenWarning, stacklevel=level)


def warn_of_words(words: Iterable[Word]) -> None:
    """Warn of those that are unspoken, where the program gives no message."""
    silent = "".join(word.text for word in words if word.kind == "unspoken")
    if silent:
        count = "1 character was" if len(silent) == 1 else f"{len(silent)} characters were"
        warn([f'{count} not spoken: "{silent[:20]}"'])
