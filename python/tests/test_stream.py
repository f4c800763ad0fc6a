import json

import pytest

import siang

LINE = "รัฐบาลจ่ายเงินเยียวยา 1,250.50 บาท ให้ชาวบ้านทุกครัวเรือนแล้ว ส่วนผู้ที่ยังไม่ได้รับเงินให้ติดต่อที่อำเภอ 😀"


def joined(phrases):
    return " ".join(phrase.result for phrase in phrases if phrase.result)


@pytest.mark.parametrize(
    "pieces",
    [
        LINE,
        list(LINE),
        [bytes([byte]) for byte in LINE.encode()],
        [None, LINE[:-1], "", json.loads('"\\ud83d"'), json.loads('"\\ude00"'), None],
    ],
    ids=["whole", "letters", "bytes", "surrogates"],
)
def test_pieces_may_be_cut_anywhere(pieces):
    phrases = list(siang.stream(pieces))
    assert len(phrases) > 1
    assert "".join(phrase.text for phrase in phrases) == LINE
    assert joined(phrases) == siang.phones(LINE)
    assert [phrase.ends_line for phrase in phrases] == [False] * (len(phrases) - 1) + [True]


def test_a_phrase_comes_with_its_prosody_before_the_text_ends():
    letters = iter(LINE)
    first = next(siang.stream(letters, "normalize"))
    assert len(list(letters)) > 20
    assert first.result.startswith("รัฐบาล")
    assert first.pause_ms == first.words[-1].pause_ms > 0
    assert all(syllable.ms > 0 for word in first.words for syllable in word.syllables)


def test_offsets_count_through_the_line():
    for phrase in siang.stream(list(LINE)):
        assert LINE[phrase.offset :].startswith(phrase.text)
        for word in phrase.words:
            assert word.kind != "thai" or LINE[word.start : word.end] == word.text


def test_a_stream_goes_on_after_a_flush():
    with siang.open_stream("normalize") as stream:
        assert stream.feed("ราคา 2") == []
        assert stream.feed("5") == []
        assert joined(stream.flush()) == "ราคา ยี่สิบห้า"
        assert stream.flush() == []
        assert joined(stream.feed("5 บาท\n")) == "ห้า บาท"


def test_held_text_is_not_lost_in_silence():
    with siang.open_stream() as stream:
        stream.feed("สวัสดี")
        stream._process._child.popen.kill()
        with pytest.raises(siang.Error, match="ended"):
            stream.flush()


def test_errors():
    with pytest.raises(ValueError, match="normalize"):
        siang.open_stream("ssml")
    with pytest.raises(siang.Error, match="cannot be spoken"):
        list(siang.Frontend(strict=True).stream(["ไป", "😀"]))


def test_markdown_and_a_flush_that_ends_it():
    with siang.open_stream("normalize", from_="markdown") as stream:
        pieces = ["- ดู [ราคา *", "*12", "0**](https://exa", "mple.com) บาท\n``", "`\nprint(1)"]
        phrases = [phrase for piece in pieces for phrase in stream.feed(piece)] + stream.flush()
        assert joined(phrases).replace(" ", "") == "ดูราคาหนึ่งร้อยยี่สิบบาท"
        assert joined(stream.feed("5") + stream.flush()) == "ห้า"
