"""Thai text to phones, tones and prosody.

    >>> siang.phones("สวัสดีครับ")
    'sa˨˩.wat̚˨˩.diː˧ kʰrap̚˦˥'

Each function takes a text, or many texts for a list of answers. Make a
`Frontend` to give options.
"""

from siang._frontend import Frontend
from siang._process import Error
from siang._results import Syllable, Utterance, Word

__all__ = ["Error", "Frontend", "Syllable", "Utterance", "Word", "annotate", "normalize", "phones"]

_default = Frontend()
phones = _default.phones
normalize = _default.normalize
annotate = _default.annotate
