"""Mode ``ngram``: the most similar root by Dice's coefficient (Parjito et al. 2026)."""

from collections.abc import Iterable
from itertools import islice

from .dice import DiceIndex
from .result import FUZZY, ROOT, UNKNOWN, Parse

MOST_CANDIDATES = 5


class NgramMatcher:
    def __init__(
        self, roots: Iterable[str], sizes: tuple[int, ...], threshold: float, padding: bool
    ) -> None:
        self._roots = frozenset(roots)
        self._indexes = [DiceIndex(self._roots, n, padding) for n in sizes]
        self._threshold = threshold

    def __call__(self, word: str) -> list[Parse]:
        best: dict[str, float] = {}
        for index in self._indexes:
            for root, score in islice(index.matches(word, self._threshold), MOST_CANDIDATES):
                best[root] = max(score, best.get(root, 0))
        if word in self._roots:
            # A shorter root can have the very same n-grams; a headword is still itself.
            best[word] = 1.0
        ranked = sorted(best, key=lambda root: (root != word, -best[root], len(root), root))
        return [
            Parse(root, ROOT if root == word else FUZZY, (root,), (), best[root])
            for root in ranked[:MOST_CANDIDATES]
        ] or [Parse.whole(word, UNKNOWN)]
