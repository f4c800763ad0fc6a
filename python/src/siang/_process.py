"""A child process that answers one line for each line."""

from __future__ import annotations

import contextlib
import os
import re
import select
import subprocess
import sys
import tempfile
import threading
import time
import weakref
from collections.abc import Sequence
from pathlib import Path
from typing import IO

from siang._warnings import is_unspoken

# No pipe holds less, so a request of this size is written without waiting.
_PIPE_SIZE = 4096

_WATCH_SECONDS = 200e-6

_PLACE = re.compile(r"(?<=standard input:)\d+")


class Error(RuntimeError):
    """The program refused an option or a text, or could not run."""


class _Died(Exception):
    """The child ended before it had answered."""


def program() -> str:
    name = "siang.exe" if sys.platform == "win32" else "siang"
    return os.environ.get("SIANG_BINARY") or str(Path(__file__).with_name("bin") / name)


def run(arguments: Sequence[str], request: bytes) -> tuple[str, list[str]]:
    """Run the program once, and return its output and its warnings."""
    try:
        done = subprocess.run(
            [program(), *arguments], input=request, capture_output=True, check=False
        )
    except OSError as error:
        raise Error(f"cannot run {program()}: {error.strerror}") from error
    messages = [
        line.removeprefix("siang: ") for line in done.stderr.decode(errors="replace").splitlines()
    ]
    if done.returncode:
        raise Error("\n".join(messages) or f"the siang process ended with status {done.returncode}")
    return done.stdout.decode(errors="replace"), messages


class Process:
    """Starts on first use and again after a death. Safe for threads and across fork."""

    def __init__(self, arguments: Sequence[str], *, retries: bool = True) -> None:
        self._arguments = arguments
        self._retries = retries
        self._lock = threading.Lock()
        self._child: _Child | None = None
        with _fork_lock:
            _processes.add(self)

    def ask(self, request: bytes, lines: int, notes: list[str] | None = None) -> bytes:
        """Send that many lines, each with its line feed, and return as many.

        What the program says of them is added to `notes`. Messages count from this request.
        """
        with self._lock:
            try:
                return self._ask_once(request, lines, notes)
            except _Died as death:
                if not self._retries:
                    raise Error(f"the siang process ended with status {death}") from None
            try:
                return self._ask_once(request, lines, notes)
            except _Died as death:
                raise Error(f"the siang process ended twice with status {death}") from None

    def _ask_once(self, request: bytes, lines: int, notes: list[str] | None) -> bytes:
        try:
            if self._child is None:
                with _fork_lock:
                    self._child = _Child(self._arguments)
            answer = self._child.exchange(request, lines)
            # Requests that cannot be repeated are parts of one text, whose lines count on.
            messages = self._child.take_messages(lines if self._retries else 0)
            if notes is not None:
                notes += messages
            return answer
        except BaseException:
            # Even after Ctrl-C: an answer left in the pipe would go to the next caller.
            self._stop()
            raise

    def close(self) -> None:
        with self._lock:
            self._stop()

    def _stop(self) -> None:
        child, self._child = self._child, None
        if child:
            child.stop()

    def _disown(self) -> None:
        """In a forked process, leave the child to the parent."""
        self._lock = threading.Lock()
        if self._child:
            self._child.popen.returncode = 0  # so that nothing signals or awaits it
        self._stop()


class _Child:
    """Its files are unbuffered, so a fork copies no half-sent request and no held lock."""

    def __init__(self, arguments: Sequence[str]) -> None:
        self._messages = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 (a pipe could fill up)
        try:
            self.popen = subprocess.Popen(
                [program(), *arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._messages,
                bufsize=0,
                start_new_session=True,  # Ctrl-C at a prompt is not meant for it
            )
        except OSError as error:
            self._messages.close()
            raise Error(f"cannot run {program()}: {error.strerror}") from error
        assert self.popen.stdin and self.popen.stdout
        self._requests, self._answers = self.popen.stdin, self.popen.stdout
        self._answered = 0  # lines of earlier requests
        self._has_own_core = sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1
        # This also runs when the object is collected, and at exit.
        self.stop = weakref.finalize(
            self, _stop, self.popen, (self._requests, self._answers, self._messages)
        )

    def exchange(self, request: bytes, lines: int) -> bytes:
        # The child may block on its first answers while we block on the rest.
        if len(request) <= _PIPE_SIZE:
            self._send(request)
            self._stay_awake()
            return self._receive(lines)
        sender = threading.Thread(target=self._send, args=(request,), daemon=True)
        sender.start()
        try:
            return self._receive(lines)
        except BaseException:
            self.popen.kill()
            raise
        finally:
            sender.join()

    def _send(self, request: bytes) -> None:
        try:
            sent = self._requests.write(request)
            while sent < len(request):
                sent += self._requests.write(memoryview(request)[sent:])
        except (OSError, ValueError):
            pass  # the child has died, which _receive will find, or Ctrl-C has closed the pipe

    def _stay_awake(self) -> None:
        """Watch for a quick answer, since waking an idle core takes longer than a sentence."""
        if sys.platform != "linux" or not self._has_own_core:
            return
        answers = select.poll()
        answers.register(self._answers)
        deadline = time.perf_counter() + _WATCH_SECONDS
        while not answers.poll(0) and time.perf_counter() < deadline:
            os.sched_yield()  # the other cores may be busy

    def _receive(self, lines: int) -> bytes:
        chunks = []
        while lines > 0:
            chunk = self._answers.read(65536)
            if not chunk:
                raise self._cause_of_death()
            chunks.append(chunk)
            lines -= chunk.count(b"\n")
        return b"".join(chunks)

    def take_messages(self, lines: int) -> list[str]:
        """End a request of that many lines, and return what the child said during it."""
        earlier, self._answered = self._answered, self._answered + lines
        # The child shares this position, and is now waiting or dead.
        if not self._messages.tell():
            return []
        self._messages.seek(0)
        text = self._messages.read().decode(errors="replace")
        self._messages.seek(0)
        self._messages.truncate()
        text = _PLACE.sub(lambda line: str(int(line[0]) - earlier), text)
        return [line.removeprefix("siang: ") for line in text.strip().split("\n")]

    def _cause_of_death(self) -> Exception:
        status = self.popen.wait()
        message = "\n".join(m for m in self.take_messages(0) if not is_unspoken(m))
        if message and not message.endswith("interrupted"):
            return Error(message)
        return _Died(status)


def _stop(popen: subprocess.Popen[bytes], files: Sequence[IO[bytes]]) -> None:
    popen.kill()
    for file in files:
        with contextlib.suppress(OSError):
            file.close()
    if popen.returncode is None:
        popen.wait()


_processes: weakref.WeakSet[Process] = weakref.WeakSet()

# A fork while a child is being started would copy pipe ends that nobody closes.
_fork_lock = threading.Lock()


def _after_fork() -> None:
    _fork_lock.release()
    for process in _processes:
        process._disown()


if sys.platform != "win32":
    os.register_at_fork(
        before=_fork_lock.acquire, after_in_parent=_fork_lock.release, after_in_child=_after_fork
    )
