"""A word whose second half is only a mark: *buku2nya* and *buku"nya* are *buku-bukunya*."""

import re
from dataclasses import dataclass

from ..automaton import Cuts
from ..reading import Reading, as_respelled, headword_or_all
from .unit import Reader, Settled, Unit

_MARKED = re.compile(r'([^\d²"]+)[2²"]-?([^\d²"]*)').fullmatch


@dataclass(frozen=True)
class MarkedDouble(Unit):
    informal = True

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        marked = None if word.text.isalpha() else _MARKED(word.text)
        if not marked:
            return found
        half, ending = marked[1].replace("-", ""), marked[2]
        if f"{half}-{half}" in reader.lexicon.roots:  # kupu2
            return Settled(as_respelled(reader.known(f"{half}-{half}{ending}")))
        # The root does not reach past the mark: *kali2an* is not *kalian*.
        readings = [
            reading
            for reading in reader.readings(half + ending)
            if reading.entry and not (ending and reading.whole and not reading.respelled)
        ]
        readings = headword_or_all(readings)
        for reading in readings:
            reading.doubled = True
        return Settled(as_respelled(readings))
