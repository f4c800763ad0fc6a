"""Set SIANG_SCREENSHOTS to a folder to keep a picture of the page at each width."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    chromium = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not chromium:
        pytest.skip("needs chromium on the path, or named by CHROMIUM")
    only_loopback = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium, args=[only_loopback])


@pytest.fixture
def visit(browser, serve):
    """Open the page. A script's error, a dialog or a request to elsewhere fails the test."""
    faults = []
    page = browser.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("console", lambda note: "Security Policy" in note.text and faults.append(note.text))

    def go(*flags):
        url = serve(*flags)
        own = (url, f"blob:{url}", "data:")
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request))
        page.goto(url)
        return page

    yield go
    page.close()
    assert not faults


def phones(program, text, *flags):
    command = [program, "phones", "--text", text, *flags]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.strip()


def test_typing_shows_the_phones_and_the_picture(visit, program):
    page = visit()
    page.get_by_label("Text").fill("แมว 2 ตัว 😀")
    expect(page.locator("#phones")).to_have_text(phones(program, "แมว 2 ตัว"))
    expect(page.locator("#spoken")).to_have_text("แมว สอง ตัว")
    expect(page.locator("#warnings")).to_contain_text("😀")
    expect(page.frame_locator("#picture").locator(".word")).to_have_text(["แมว", "สอง", "ตัว"])
    page.get_by_label("Notation").select_option("rtgs")
    expect(page.locator("#phones")).to_have_text("maeo song tua")


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")
def test_hearing(visit):
    page = visit()
    page.get_by_role("button", name="Hear it").click()
    expect(page.locator("#sound")).to_have_js_property("ended", True)
    assert page.locator("#sound").evaluate("sound => sound.duration") > 1


def test_correcting_a_doubtful_word_and_downloading_the_lexicon(visit, program, tmp_path):
    page = visit()
    text = "ไปกับฌบรฑกษมฤ"
    page.get_by_label("Text").fill(text)
    before = phones(program, text)
    expect(page.locator("#phones")).to_have_text(before)
    word = phones(program, text, "--doubtful").split("\t")[0]
    reading = page.get_by_label(f"Reading of {word}", exact=True)

    reading.fill("???")
    reading.press("Enter")
    expect(page.locator("#words .problem").first).to_contain_text(f"the reading of {word}")
    reading.fill("ปลา-ทู")
    reading.press("Enter")
    expect(page.locator("#phones")).to_contain_text("plaː˧.tʰuː˧")

    page.get_by_label("Another word").fill("ไป")
    page.get_by_label("Its reading").fill("มา")
    page.get_by_label("Its reading").press("Enter")
    expect(page.locator("#phones")).to_contain_text("maː˧")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download lexicon").click()
    download.value.save_as(tmp_path / "mine.tsv")
    corrected = phones(program, text, "--lexicon", tmp_path / "mine.tsv")
    expect(page.locator("#phones")).to_have_text(corrected)

    page.reload()
    page.get_by_label("Text").fill(text)
    expect(page.locator("#phones")).to_have_text(corrected)
    for left in (1, 0):
        page.get_by_role("button", name="Undo").first.click()
        expect(page.get_by_role("button", name="Undo")).to_have_count(left)
    expect(page.locator("#phones")).to_have_text(before)


def test_users_text_stays_text(visit):
    page = visit()
    markup = "</title></textarea><img src=x onerror=alert(1)><script>alert(2)</script>"
    page.get_by_label("Text").fill(f"{markup} ไป")
    picture = page.frame_locator("#picture")
    expect(picture.locator("h1")).to_have_text(f"{markup} ไป")
    page.get_by_label("Another word").fill(markup)
    page.get_by_label("Its reading").fill(markup)
    page.get_by_label("Its reading").press("Enter")
    expect(page.locator("#other .problem")).to_contain_text(markup)
    page.get_by_label("Its reading").fill("มา")
    page.get_by_label("Its reading").press("Enter")
    expect(page.locator(".corrected b")).to_have_text(markup)
    assert page.locator("body img, body script").count() == 0
    assert picture.locator("img, script").count() == 0


def test_the_page_asks_for_the_token(visit):
    page = visit("--token", "sesame")
    page.get_by_label("This service needs its token").fill("sesame")
    page.get_by_role("button", name="Use token").click()
    expect(page.locator("#phones")).not_to_be_empty()
    expect(page.locator("#sign-in")).to_be_hidden()


def test_a_limit_is_shown_and_leaves_nothing_stale(visit):
    page = visit("--max-body=300")
    expect(page.locator("#phones")).not_to_be_empty()
    page.get_by_label("Text").fill("ก" * 300)
    expect(page.locator("#problem")).to_contain_text("limit of 300 bytes")
    expect(page.locator("#phones")).to_be_empty()


@pytest.mark.parametrize("width", [1180, 360])
def test_the_page_fits(visit, width):
    page = visit()
    page.set_viewport_size({"width": width, "height": 1040})
    expect(page.frame_locator("#picture").locator(".card").last).to_be_visible()
    expect(page.frame_locator("#picture").locator("header")).to_be_hidden()
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    if folder := os.environ.get("SIANG_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"page-{width}.png")
