"""A word whose second half is only a mark: *buku2nya* and *buku"nya* are *buku-bukunya*."""

import re
from collections.abc import Iterator

from ..choice import Search
from ..reading import Reading, respelled

_MARKED = re.compile(r'([^\d²"]+)[2²"]-?([^\d²"]*)').fullmatch


def doubling_mark(search: Search) -> Iterator[Reading]:
    if search.word.isalpha() or not (marked := _MARKED(search.word)):
        return
    half, ending = marked[1].replace("-", ""), marked[2]
    analyser, twice = search.analyser, f"{half}-{half}"
    # Written out, the word shows where its root ends: *kupu2*, *kali2an*. An ending that is no
    # suffix may be a typo of one, and so is read with the single word: *bener2n*.
    is_root = analyser.spelling.key(twice) in search.lexicon.roots
    is_written_out = is_root or (ending and analyser.automaton.is_suffix(ending))
    for reading in search.nested((twice if is_written_out else half) + ending):
        reading.doubled |= not is_written_out
        yield respelled(reading)
