import warnings

import pytest

import siang


def test_unspoken_text_is_one_warning_for_each_call():
    with siang.Frontend() as frontend:
        for _ in range(2):
            with pytest.warns(siang.UnspokenWarning) as caught:
                assert frontend.phones("ตา\nมา😀") == "taː˧\nmaː˧"
            (warning,) = caught
            assert str(warning.message) == '1 character was not spoken: "😀" at standard input:2:3'
            assert warning.filename == __file__
        with pytest.warns(siang.UnspokenWarning, match="^5000 characters .*:2:1$") as caught:
            frontend.phones(["มา", "中"] * 5000)
        assert len(caught) == 1
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            assert frontend.phones("มา") == "maː˧"


def test_a_strict_error_counts_the_lines_of_its_own_call():
    with siang.Frontend(strict=True) as strict:
        strict.phones(["มา"] * 7)
        with pytest.raises(siang.Error, match=r'^standard input:2: "😀" at column 1'):
            strict.phones("มา\n😀")


def test_emoji_names():
    with siang.Frontend(emoji="name", strict=True) as frontend:
        assert frontend.normalize("ดี 🔥🔥") == "ดี ไฟ"


def test_a_stream_warns_too():
    with pytest.warns(siang.UnspokenWarning, match="😀"):
        list(siang.stream(["มา", "😀"]))
