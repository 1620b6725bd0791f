"""A root with its last syllable said first: *ku-buku*, and under a prefix *areng-bhareng*."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..automaton import Cuts
from ..reading import Reading
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class EndCopied(Unit):
    #: Folds the copy and the root before they are compared, as writers spell the two apart.
    sound: Callable[[str], str] = str
    #: A single letter before a hyphen is rather a prefix.
    shortest_copy: int = 2
    longest_copy: int = 5
    longest_prefix: int = 5

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        left, hyphen, right = word.text.partition("-")
        if not hyphen:
            return found or self._solid(word.text, reader)
        said_in_full = right.startswith(left)
        if not right or "-" in right or said_in_full or any(reading.whole for reading in found):
            return found
        # The shortest copy first, so that a prefix is not taken for a part of it.
        for start in range(min(len(left) - self.shortest_copy, self.longest_prefix), -1, -1):
            prefix, copy = left[:start], left[start:]
            copies = [
                replace(reading, doubled=True)
                for reading in reader.readings(prefix + right)
                if prefix in ("", reading.prefix.text) and self._ends_in(reading, copy)
            ]
            if copies:
                return Settled(copies)
        return found

    def _solid(self, word: str, reader: Reader) -> list[Reading]:
        """Typists leave the hyphen out, as in *cakanca*. Only the copy shows where it stood."""
        return [
            replace(reading, doubled=True)
            for cut in range(self.shortest_copy, self.longest_copy + 1)
            if reader.informal and word[:cut] in word[cut + 1 :]
            for reading in reader.listed(word[cut:])
            if reading.solid and reading.stem.endswith(word[:cut])
        ]

    def _ends_in(self, reading: Reading, copy: str) -> bool:
        """The copy may take in the nasal of a prefix, or a suffix: *nan-maenan*."""
        host = reading.word[: len(reading.word) - len(reading.suffix.text)]
        ends = (reading.stem, host, reading.word)
        return any(fold(end).endswith(fold(copy)) for fold in (str, self.sound) for end in ends)
