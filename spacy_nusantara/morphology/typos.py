"""The last resort of mode ``ranked``: a word that is one slip away from a common root."""

from functools import cached_property

from .dice import DiceIndex
from .lexicon import Lexicon

# Any looser, and rare words and names become look-alike roots more often than typos are mended.
_THRESHOLD = 0.8
_SHORTEST_WORD = 6
_LEAST_FREQUENCY = 4.0


class Typos:
    def __init__(self, lexicon: Lexicon) -> None:
        self._roots = lexicon.roots

    @cached_property
    def _index(self) -> DiceIndex:
        common = (root for root, e in self._roots.items() if e.frequency >= _LEAST_FREQUENCY)
        return DiceIndex(filter(str.isalpha, common), 2, True)

    def root(self, word: str) -> str | None:
        if len(word) < _SHORTEST_WORD or not word.isalpha():
            return None
        matches = self._index.matches(word, _THRESHOLD)
        return next((root for root, _ in matches if abs(len(root) - len(word)) <= 1), None)
