import pytest

import siang


@pytest.mark.parametrize(
    ("kind", "text", "spoken"),
    [
        ("markdown", "\ufeff# ทาง\n\n- [**5** กม.](x)\n", "ทาง\n\nห้า กิโลเมตร\n"),
        ("html", "<style>p{}</style><p>ไป<p>มา", "ไป\nมา"),
        ("html", "", ""),
        ("ssml", '<speak><say-as interpret-as="digits">12</say-as></speak>', "หนึ่งสอง"),
        ("srt", "1\r\n00:00:01,000 --> 00:00:02,000\r\n5", "1\n00:00:01,000 --> 00:00:02,000\nห้า"),
    ],
)
def test_kinds(kind, text, spoken):
    assert siang.normalize(text, from_=kind) == spoken
    assert siang.normalize([text, text], from_=kind) == [spoken, spoken]


def test_unwrap():
    assert siang.phones("ประ\nเทศ", unwrap=True) == siang.phones("ประเทศ")


def test_offsets_point_into_the_text():
    page = "\ufeff<p title='😀'>แมว\r\n  <b>กิน</b>\r\n</p>" + "<i></i>" * 200 + "<p>ปลา\r\nใหญ่"
    words = siang.annotate(page, from_="html").words
    assert [page[w.start : w.end] for w in words] == ["แมว", "กิน", "ปลา", "ใหญ่"]


def test_code_is_reported_and_ends_with_its_text():
    text = "ไป\n```\ncode"
    with pytest.warns(UserWarning, match="not spoken"):
        first, second = siang.annotate([text, "มา"], from_="markdown")
    assert [text[start:end] for start, end in first.skipped] == ["code"]
    assert [w.text for w in second.words] == ["มา"]


def test_faults():
    with pytest.raises(siang.Error, match=":2: the SSML is not well-formed"):
        siang.phones("<speak>\n</s>", from_="ssml")
    with pytest.raises(ValueError, match="markdown"):
        siang.phones("", from_="docx")
