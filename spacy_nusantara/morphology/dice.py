"""Dice's coefficient on character n-grams (Parjito et al. 2026), and an index to search by it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache


def ngrams(word: str, n: int, padding: bool) -> set[str]:
    if padding:
        word = f"_{word}_"
    return {word[i : i + n] for i in range(len(word) - n + 1)}


def dice(word: str, other: str, n: int = 2, padding: bool = True) -> float:
    if word == other:
        return 1.0
    a, b = ngrams(word, n, padding), ngrams(other, n, padding)
    return 2 * len(a & b) / (len(a) + len(b)) if a and b else 0.0


class DiceIndex:
    """Finds exactly the matches that a scan of all roots would, without visiting them.

    A set of roots is one big integer, a bit for each root. The coefficient depends only on how
    many n-grams a root has and how many it shares, so the roots with each such pair of numbers
    are one AND away, and the pairs are tried from the best coefficient down.
    """

    def __init__(self, roots: Iterable[str], n: int, padding: bool) -> None:
        self._n, self._padding = n, padding
        # Low bits are short roots, so ties come out shortest first.
        self._roots = sorted(set(roots), key=lambda root: (len(root), root))
        width = len(self._roots) // 8 + 1
        by_gram: dict[str, bytearray] = defaultdict(lambda: bytearray(width))
        by_size: dict[int, bytearray] = defaultdict(lambda: bytearray(width))
        for i, root in enumerate(self._roots):
            grams = ngrams(root, n, padding)
            for bits in (by_size[len(grams)], *(by_gram[gram] for gram in grams)):
                bits[i >> 3] |= 1 << (i & 7)
        self._having = {gram: int.from_bytes(bits, "little") for gram, bits in by_gram.items()}
        self._sized = {size: int.from_bytes(bits, "little") for size, bits in by_size.items()}
        self._sizes = tuple(sorted(self._sized))

    def matches(self, word: str, threshold: float) -> Iterator[tuple[str, float]]:
        """The roots strictly above `threshold`: best first, then shortest, then alphabetical."""
        grams = ngrams(word, self._n, self._padding)
        # at_least[k] holds the roots that share k or more n-grams with the word.
        at_least = [-1]
        for having in filter(None, map(self._having.get, grams)):
            at_least.append(0)
            for k in range(len(at_least) - 1, 0, -1):
                at_least[k] |= at_least[k - 1] & having
        most = sum(map(bool, at_least)) - 1
        seen = 0
        for coefficient, pairs in _levels(len(grams), most, self._sizes, threshold):
            bits = 0
            for shared, size in pairs:
                bits |= at_least[shared] & self._sized[size]
            if bits:
                # A root that shares more was given at a better level.
                bits &= ~seen
                seen |= bits
            while bits:
                lowest = bits & -bits
                yield self._roots[lowest.bit_length() - 1], coefficient
                bits ^= lowest


@lru_cache(maxsize=1024)
def _levels(
    grams: int, most: int, sizes: tuple[int, ...], threshold: float
) -> list[tuple[float, list[tuple[int, int]]]]:
    """Each coefficient above the threshold, with the (shared, size) pairs that give it."""
    levels = defaultdict(list)
    for size in sizes:
        for shared in range(1, min(most, size) + 1):
            levels[2 * shared / (grams + size)].append((shared, size))
    return sorted((level for level in levels.items() if level[0] > threshold), reverse=True)
