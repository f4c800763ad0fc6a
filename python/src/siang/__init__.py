"""Thai text to phones, tones and prosody.

    >>> siang.phones("สวัสดีครับ")
    'sa˨˩.wat̚˨˩.diː˧ kʰrap̚˦˥'

Each function takes a text, or many texts for a list of answers. Make a
`Frontend` to give options.
"""

from siang._frontend import Frontend
from siang._process import Error
from siang._results import Syllable, Utterance, Word
from siang._stream import Phrase, Stream
from siang._warnings import UnspokenWarning

__all__ = [
    "Error",
    "Frontend",
    "Phrase",
    "Stream",
    "Syllable",
    "UnspokenWarning",
    "Utterance",
    "Word",
    "annotate",
    "normalize",
    "open_stream",
    "phones",
    "stream",
]

_default = Frontend()
phones = _default.phones
normalize = _default.normalize
annotate = _default.annotate
stream = _default.stream
open_stream = _default.open_stream
