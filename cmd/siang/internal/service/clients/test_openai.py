import base64
import io
import json
import shutil
import subprocess
import threading
import urllib.error
import urllib.request
import wave
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

openai = pytest.importorskip("openai")
needs_espeak = pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")

SPEECH = {"model": "tts-1", "voice": "alloy", "input": "ค่า WiFi 25 บาท"}


def speech(url, key="a key"):
    return openai.OpenAI(base_url=f"{url}/v1", api_key=key, max_retries=0).audio.speech


def seconds(wav):
    with wave.open(io.BytesIO(wav)) as sound:
        return len(sound.readframes(10**9)) / 2 / sound.getframerate()


class Voice(BaseHTTPRequestHandler):
    """Sends half of its sound, and the rest once the client has heard that."""

    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.seen = (self.path, self.headers["Authorization"], body)
        self.send_response(self.server.status)
        self.send_header("Content-Type", "audio/mpeg")
        self.end_headers()
        if self.server.status != 200:
            self.wfile.write(b'{"error": {"message": "the voice is hoarse"}}')
            return
        self.wfile.write(b"first")
        if self.server.heard.wait(20):
            self.wfile.write(b"second")

    def log_message(self, *_):
        pass


@pytest.fixture
def voice():
    with ThreadingHTTPServer(("127.0.0.1", 0), Voice) as server:
        server.status, server.heard = 200, threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}/v1"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def test_upstream_gets_thai_words_and_its_sound_streams_back(serve, voice):
    request = {**SPEECH, "speed": 1.25, "instructions": "Whisper."}
    client = speech(serve("--upstream", voice.url))
    with client.with_streaming_response.create(**request) as response:
        chunks = response.iter_bytes()
        assert next(chunks) == b"first"
        voice.heard.set()
        assert b"".join(chunks) == b"second"
    spoken = {**request, "input": "ค่า ไวไฟ ยี่สิบห้า บาท"}
    assert voice.seen == ("/v1/audio/speech", "Bearer a key", spoken)


@pytest.mark.parametrize(
    ("status", "error"),
    [(400, "BadRequestError"), (429, "RateLimitError"), (500, "InternalServerError")],
)
def test_upstream_errors_reach_the_client(serve, voice, status, error):
    voice.status = status
    with pytest.raises(getattr(openai, error), match="the voice is hoarse"):
        speech(serve("--upstream", voice.url)).create(**SPEECH)


@needs_espeak
def test_the_clients_key_is_the_token(serve):
    url = serve("--token", "sesame")
    with pytest.raises(openai.AuthenticationError, match="token"):
        speech(url).create(**SPEECH)
    assert seconds(speech(url, "sesame").create(**SPEECH).content) > 1


@needs_espeak
def test_speed_and_raw_formats(serve):
    client = speech(serve())
    length = seconds(client.create(**SPEECH, response_format="wav").content)
    assert seconds(client.create(**SPEECH, speed=2).content) == pytest.approx(length / 2, rel=0.15)
    pcm = client.create(**SPEECH, response_format="pcm").content
    assert len(pcm) / 2 / 24_000 == pytest.approx(length, abs=0.001)

    stream = client.create(**SPEECH, response_format="pcm", stream_format="sse").text
    *deltas, done = [json.loads(row.removeprefix("data: ")) for row in stream.split("\n") if row]
    assert sum(len(base64.b64decode(event["audio"])) for event in deltas) == len(pcm)
    assert done["type"] == "speech.audio.done"


@needs_espeak
@pytest.mark.skipif(not shutil.which("ffmpeg"), reason="needs ffmpeg")
@pytest.mark.parametrize("name", ["mp3", "opus", "aac", "flac"])
def test_compressed_formats(serve, name):
    client = speech(serve())
    sound = client.create(**SPEECH, response_format=name).content
    decode = ["ffmpeg", "-hide_banner", "-i", "-", "-f", "s16le", "-ar", "8000", "-"]
    decoded = subprocess.run(decode, input=sound, capture_output=True, check=True)
    assert f"Audio: {name}".encode() in decoded.stderr
    length = seconds(client.create(**SPEECH).content)
    assert len(decoded.stdout) / 2 / 8000 == pytest.approx(length, abs=0.2)


def test_a_client_that_sends_all_first_still_sees_413(serve):
    with pytest.raises(urllib.error.HTTPError, match="413"):
        urllib.request.urlopen(f"{serve()}/v1/phones", b" " * 20_000_000)


def test_the_description_is_valid_openapi(serve):
    validator = pytest.importorskip("openapi_spec_validator")
    with urllib.request.urlopen(f"{serve()}/openapi.json") as response:
        validator.validate(json.load(response))
