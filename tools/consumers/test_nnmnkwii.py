import re

import numpy as np
from nnmnkwii.frontend import merlin
from nnmnkwii.io import hts


def test_one_utterance_loads(siang, tmp_path):
    siang("annotate", "--format", "hts", "--text", "ไปมา", "-o", tmp_path / "one.lab")
    labels = hts.load(tmp_path / "one.lab")
    phones = [re.search(r"-(\w+)\+", context)[1] for context in labels.contexts]
    assert phones == ["sil", "p", "a", "j", "m", "aa", "sil"]


def test_every_label_file_loads(siang, text, tmp_path):
    siang("annotate", "--format", "hts", "--out-dir", tmp_path, text=text)
    spoken = [n for n, line in enumerate(siang("phones", text=text).split("\n"), 1) if line]
    files = sorted(tmp_path.glob("*.lab"))
    assert [path.name for path in files] == [f"text-{n:04}.lab" for n in spoken]
    for path in files:
        labels = hts.load(path)
        assert labels.start_times == [0, *labels.end_times[:-1]]
        assert all(start < end for start, end, _ in labels)


def test_the_questions_read_every_field(siang, tmp_path):
    siang("annotate", "--format", "hts", "--out-dir", tmp_path, "--text", "สวัสดี 25 คน แล้วไปไหน")
    labels = hts.load(tmp_path / "text.lab")
    binary, numeric = hts.load_question_set(tmp_path / "questions.hed")
    features = merlin.linguistic_features(labels, binary, numeric)
    names = [name for name, _ in [*binary.values(), *numeric.values()]]
    assert len(set(names)) == len(names) == features.shape[1]
    column = dict(zip(names, features.T, strict=True))

    # สวัสดี follows the first silence: s a, w a T, d ii.
    assert list(column["C-Phone==Vowel"][:8]) == [0, 0, 1, 0, 1, 0, 0, 1]
    assert list(column["LL-Phone==sil"][:4]) == [0, 0, 1, 0]
    assert list(column["C-Tone==1"][:8]) == [0, 1, 1, 1, 1, 1, 0, 0]
    assert list(column["C-Syllable_in_Word_Bw"][:8]) == [-1, 3, 3, 2, 2, 2, 1, 1]
    speech = column["C-Phone==Silence"] == 0
    for name, _ in numeric.values():
        if name.startswith(("C-", "Line")):
            assert np.all(column[name][speech] >= 0), name
            assert np.array_equal(column[name + "<=2"][speech], column[name][speech] <= 2), name

    frames = merlin.linguistic_features(
        labels, binary, numeric, add_frame_features=True, subphone_features="coarse_coding"
    )
    assert len(frames) == labels.num_frames()
