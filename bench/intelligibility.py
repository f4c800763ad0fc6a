"""Measure the character error rate of Whisper on `siang say` and on plain espeak-ng.

    pip install ctranslate2 transformers torch soundfile soxr
    python bench/intelligibility.py $DATA/webtext/sentences.txt.gz

The model is converted once to CTranslate2's int8 form, and decodes greedily.
"""

import argparse
import gzip
import random
import re
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TypeAlias

import ctranslate2
import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray
from transformers import WhisperProcessor

MODEL = "openai/whisper-small"
SAMPLE_RATE = 16_000
PROMPT = ["<|startoftranscript|>", "<|th|>", "<|transcribe|>", "<|notimestamps|>"]
# Whisper loops on audio that it cannot follow. No sentence needs half as many.
MAX_TOKENS = 160
# Digits, Latin letters and the repeat mark can be written back in several ways.
PLAIN_SENTENCE = re.compile(r"[ก-ฮะ-ฺเ-ๅ็-์ ]{25,60}")

Audio: TypeAlias = NDArray[np.float32]


class Recognizer:
    """Whisper, told that the speech is Thai."""

    def __init__(self, cache: Path) -> None:
        if not (cache / "model.bin").exists():
            converter = ctranslate2.converters.TransformersConverter(MODEL)
            converter.convert(str(cache), quantization="int8", force=True)
        self.processor = WhisperProcessor.from_pretrained(MODEL)
        self.model = ctranslate2.models.Whisper(str(cache), compute_type="int8", intra_threads=1)

    def transcribe(self, audio: Audio) -> str:
        features = self.processor(audio, sampling_rate=SAMPLE_RATE, return_tensors="np")
        spectrum = np.ascontiguousarray(features.input_features)
        [result] = self.model.generate(
            ctranslate2.StorageView.from_array(spectrum),
            [PROMPT],
            beam_size=1,
            max_length=2 * MAX_TOKENS,  # CTranslate2 gives half of it to the prompt
        )
        return str(self.processor.decode(result.sequences_ids[0], skip_special_tokens=True))


def shuffled_sentences(corpus: Path) -> list[str]:
    """Return the corpus's plain sentences, always in the same random order."""
    with gzip.open(corpus, "rt", encoding="utf-8") as lines:
        sentences = sorted({s for s in map(str.strip, lines) if PLAIN_SENTENCE.fullmatch(s)})
    random.Random(1).shuffle(sentences)
    return sentences


def speak(command: Sequence[str], sentence: str) -> Audio:
    """Run a command that reads text and takes the name of a WAV file last."""
    with tempfile.TemporaryDirectory() as folder:
        wav = Path(folder, "speech.wav")
        subprocess.run([*command, wav], input=sentence.encode(), check=True)
        audio, rate = soundfile.read(wav, dtype="float32")
    return np.asarray(soxr.resample(audio, rate, SAMPLE_RATE), dtype=np.float32)


def letters(text: str) -> str:
    """Drop spaces and punctuation, which are not spoken."""
    return "".join(re.findall(r"[\wก-๎]", text))


def edit_distance(a: str, b: str) -> int:
    row = list(range(len(b) + 1))
    for i, x in enumerate(a, 1):
        previous, row = row, [i]
        for j, y in enumerate(b, 1):
            row.append(min(previous[j] + 1, row[-1] + 1, previous[j - 1] + (x != y)))
    return row[-1]


def report(
    name: str, command: Sequence[str], sentences: Sequence[str], recognizer: Recognizer
) -> None:
    errors = capped_errors = total = 0
    for sentence in sentences:
        heard = recognizer.transcribe(speak(command, sentence))
        print(f"{name}\t{sentence}\t{heard}", flush=True)
        reference = letters(sentence)
        distance = edit_distance(reference, letters(heard))
        errors += distance
        capped_errors += min(distance, len(reference))
        total += len(reference)
    print(
        f"{name}: CER {errors / total:.1%} over {total} characters;"
        f" {capped_errors / total:.1%} with each sentence capped at 100%"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpus", type=Path, help="gzipped text, one sentence a line")
    parser.add_argument("--siang", default="siang", help="the command to measure")
    parser.add_argument("--count", type=int, default=50, help="how many sentences")
    parser.add_argument("--skip", type=int, default=0, help="pass over this many first, to tune")
    parser.add_argument("--only", choices=["siang", "espeak-ng"])
    parser.add_argument(
        "--cache",
        type=Path,
        default=Path.home() / ".cache" / "siang" / "whisper-small-int8",
        help="where to keep the converted model",
    )
    args = parser.parse_args()

    sentences = shuffled_sentences(args.corpus)[args.skip : args.skip + args.count]
    recognizer = Recognizer(args.cache)
    commands = {
        "siang": [args.siang, "say", "-o"],
        "espeak-ng": ["espeak-ng", "-v", "th", "--stdin", "-w"],
    }
    for name, command in commands.items():
        if args.only in (None, name):
            report(name, command, sentences, recognizer)


if __name__ == "__main__":
    main()
