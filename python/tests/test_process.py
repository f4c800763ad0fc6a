import gc
import multiprocessing
import os
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import siang
from siang._process import _Child

READINGS = {"มา": "maː˧", "ตา": "taː˧", "กา": "kaː˧", "นา": "naː˧"}
WORDS = list(READINGS) * 100
PHONES = list(READINGS.values()) * 100

unix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs fork, kill or a shell")


@pytest.fixture
def frontend():
    with siang.Frontend() as frontend:
        assert frontend.phones("มา") == "maː˧"
        yield frontend


def child_of(frontend):
    (process,) = frontend._processes.values()
    return process._child.popen


def test_requests_larger_than_a_pipe(frontend):
    assert frontend.phones(WORDS * 200) == PHONES * 200
    assert frontend.phones("ตา " * 50_000).count("t") == 50_000


def test_threads(frontend):
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(frontend.phones, WORDS)) == PHONES


def test_spawned_workers(frontend):
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        assert pool.map(frontend.phones, WORDS) == PHONES


def read_word(word):
    return siang.phones(word)


@unix_only
def test_workers_forked_in_the_middle_of_a_call():
    done, answers = threading.Event(), set()

    def keep_asking():
        while not done.is_set():
            answers.add(siang.phones("ดี"))

    siang.phones("ดี")
    child = siang._default._processes["phones", "--format", "ipa"]._child.popen
    asker = threading.Thread(target=keep_asking)
    asker.start()
    try:
        with multiprocessing.get_context("fork").Pool(4) as pool:
            assert pool.map_async(read_word, WORDS).get(timeout=60) == PHONES
    finally:
        done.set()
        asker.join()
    assert answers == {"diː˧"}
    assert child.poll() is None


def test_a_dead_child_is_replaced(frontend):
    child_of(frontend).kill()
    assert frontend.phones("ตา") == "taː˧"


def test_a_child_that_dies_during_a_batch(frontend, monkeypatch):
    child, receive = child_of(frontend), _Child._receive

    def kill_first(self, lines):
        child.kill()
        return receive(self, lines)

    monkeypatch.setattr(_Child, "_receive", kill_first)
    assert frontend.phones(WORDS * 200) == PHONES * 200


@unix_only
@pytest.mark.parametrize(("script", "cause"), [("exit 3", "status 3"), (None, "cannot run")])
def test_a_program_that_never_answers(tmp_path, monkeypatch, script, cause):
    program = tmp_path / "siang"
    if script:
        program.write_text(f"#!/bin/sh\n{script}\n")
        program.chmod(0o755)
    monkeypatch.setenv("SIANG_BINARY", str(program))
    with pytest.raises(siang.Error, match=cause):
        siang.Frontend().phones("มา")


@pytest.mark.parametrize("texts", [["ตา"], WORDS * 200], ids=["one", "batch"])
def test_an_interrupted_call_leaves_no_answer_behind(frontend, monkeypatch, texts):
    def interrupt(self, lines):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_Child, "_receive", interrupt)
        frontend.phones(texts)
    assert frontend.phones("กา") == "kaː˧"


@unix_only
def test_a_forgotten_frontend_ends_its_child():
    frontend = siang.Frontend()
    frontend.phones("มา")
    pid = child_of(frontend).pid
    del frontend
    gc.collect()
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)
