import dataclasses
import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest

import siang


def test_phones():
    assert siang.phones("มา") == "maː˧"
    assert siang.phones("มา", "nectec") == "m-aa-z^-0|*"
    assert siang.phones("มา", "piper").startswith("maː1")
    assert siang.phones("มา", "piper-ids") == "1 0 25 0 14 0 122 0 131 0 2"
    assert siang.phones("ม้า", "vachana") == "ma\u0301ː"
    assert siang.phones("") == ""


def test_normalize():
    assert siang.normalize("25").replace(" ", "") == "ยี่สิบห้า"


def test_annotate():
    utterance = siang.annotate("แมวกินปลา")
    assert [(w.text, w.head) for w in utterance.words] == [("แมว", 2), ("กิน", 0), ("ปลา", 2)]
    first, _, last = utterance.words
    assert (first.strength, first.break_index, first.tag) == ("SI", 6, "NOUN")
    assert last.final
    assert last.syllables[0].phones == "pl-aa-z^-0"
    assert last.syllables[0].ms == sum(last.syllables[0].phone_ms) > 0


def test_tokens_of_a_dictionary_word_are_joined():
    assert [w.joined for w in siang.annotate("ซื้อน้ำแข็ง").words] == [False, False, True]


def test_results_are_whole_frozen_dataclasses():
    utterance = siang.annotate("แมวกิน 2 ตัว!")
    assert pickle.loads(pickle.dumps(utterance)) == utterance
    word = utterance.words[0]
    for result, kind in [(word, siang.Word), (word.syllables[0], siang.Syllable)]:
        made = kind(*(getattr(result, field.name) for field in dataclasses.fields(kind)))
        assert (type(result), result, hash(result)) == (kind, made, hash(made))
        with pytest.raises(dataclasses.FrozenInstanceError):
            result.start = 1


def test_batches_keep_their_shape():
    assert siang.phones(iter(["มา", "", "ตา\nกา", "นา"])) == ["maː˧", "", "taː˧\nkaː˧", "naː˧"]
    assert siang.phones([]) == []
    assert siang.annotate(["มา", "ตา\nกา"]) == [siang.annotate("มา"), siang.annotate("ตา\nกา")]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_lines_of_a_text(line_end):
    assert siang.phones(f"มา{line_end}{line_end}ตา{line_end}") == "maː˧\n\ntaː˧\n"
    text = f"แมวกินปลา{line_end}แมวกินปลา"
    words = siang.annotate(text).words
    assert [text[w.start : w.end] for w in words] == ["แมว", "กิน", "ปลา"] * 2
    assert [text[s.start : s.end] for w in words for s in w.syllables] == ["แมว", "กิน", "ปลา"] * 2
    assert [w.head for w in words] == [2, 0, 2, 5, 0, 5]
    assert words[3].syllables[0].foot == words[2].syllables[0].foot + 1


@pytest.mark.parametrize(
    "odd", ["\ufeff", "\u2028", "\x85", "\x0b", "\x00", "\x1a", "\ud800", "😀", "%PDF-", "&#10;"]
)
def test_odd_characters_shift_nothing(odd):
    with siang.Frontend() as frontend:
        text = f"{odd} แมว"
        last = frontend.annotate(text).words[-1]
        assert text[last.start : last.end] == "แมว"
        assert frontend.phones([text, "มา"])[1] == "maː˧"
        assert frontend.normalize([text, "มา"])[1] == "มา"


def test_lexicon(tmp_path):
    lexicon = tmp_path / "names.tsv"
    lexicon.write_text("แมว\tเหมียว\n", encoding="utf-8")
    with siang.Frontend(lexicon=lexicon) as frontend:
        assert frontend.phones("แมว", "nectec") == "m-iia-w^-4|*"


def test_profile(tmp_path):
    with siang.Frontend(profile="first-release") as by_rule:
        assert by_rule.annotate("มา").words[0].pause_ms == 560
    bad = tmp_path / "bad.profile"
    bad.write_text("hello\n")
    with (
        siang.Frontend(profile=bad) as frontend,
        pytest.raises(siang.Error, match=r"bad\.profile:1"),
    ):
        frontend.annotate("มา")


def test_annotate_flags():
    with siang.Frontend(annotate_flags=["--rate", "2"]) as fast:
        quick, usual = (f.annotate("มา").words[0].syllables[0].ms for f in (fast, siang))
    assert quick < 0.6 * usual


def test_errors_give_the_cause():
    with pytest.raises(siang.Error, match=r"missing\.tsv"):
        siang.Frontend(lexicon="missing.tsv").phones("มา")
    with pytest.raises(ValueError, match="choose from ipa"):
        siang.phones("มา", "ssml")
    with pytest.raises(TypeError):
        siang.phones([None])
    with siang.Frontend(strict=True) as strict:
        with pytest.raises(siang.Error, match="😀"):
            strict.phones(["มา", "😀", "ตา"])
        assert strict.phones("กา") == "kaː˧"


def test_the_command_has_the_package_version():
    package = Path(__file__).parents[1]
    version = re.search(
        '^version = "(.*)"', (package / "pyproject.toml").read_text(), re.MULTILINE
    )[1]
    command = [sys.executable, "-m", "siang", "--version"]
    assert subprocess.check_output(command, cwd=package / "src", text=True).split()[1] == version
