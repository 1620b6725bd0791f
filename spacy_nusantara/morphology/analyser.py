"""Mode ``ranked``: find every reading of a word, then weigh them."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property

from . import hyphens
from .automaton import BARE, Automaton
from .dice import DiceIndex
from .grammar import Grammar
from .lexicon import BORROWED, USER, Entry, Lexicon
from .ranking import Ranker, shares
from .reading import Reading
from .result import Parse
from .spelling import Spelling

_RESPELLING_STEPS = 3
_MOST_HYPHENS = 3
_SHORTEST_MISSPELLING = 6


class Analyser:
    """Takes normalised words (see `Spelling.normalise`).

    With `small_lexicon`, a root that the lexicon lacks is no surprise, so guesses compete with
    listed roots. Otherwise they are tried only when nothing is listed. `fuzzy` is the Dice
    coefficient above which an unknown word counts as a misspelt root, or None for never.
    """

    def __init__(
        self,
        grammar: Grammar,
        lexicon: Lexicon,
        spelling: Spelling | None = None,
        weights: Mapping[str, float] | None = None,
        *,
        informal: bool = True,
        small_lexicon: bool = False,
        fuzzy: float | None = None,
    ) -> None:
        self.grammar = grammar
        self.lexicon = lexicon
        self.automaton = Automaton(grammar, informal)
        self.ranker = Ranker(lexicon, weights or {}, grammar.vowels, not small_lexicon)
        self._spelling = spelling or Spelling()
        self._informal = informal
        self._small_lexicon = small_lexicon
        self._fuzzy = fuzzy
        self._plausible = re.compile(grammar.plausible_root).fullmatch
        self._folds = bool(self._spelling.alike)
        self._lists = self._lists_folded if self._folds else lexicon.roots.__contains__

    def rank(self, word: str) -> list[Reading]:
        """Every reading of `word`, best first. There is always one."""
        readings = self.readings(word)
        if len(readings) > 1:
            self.ranker.sort(readings)
        return readings

    def root(self, reading: Reading) -> str:
        if reading.entry is None:
            return reading.stem
        return self.lexicon.spellings.get(reading.key, reading.stem)

    def parses(self, ranked: list[Reading]) -> list[Parse]:
        """The best reading for each distinct root, with its share of the evidence."""
        best: dict[str, Reading] = {}
        for reading in ranked:
            best.setdefault(self.root(reading), reading)
        parts = shares([reading.score for reading in best.values()])
        return [best[root].parse(root, part) for root, part in zip(best, parts, strict=True)]

    def readings(self, word: str) -> list[Reading]:
        lexicon = self.lexicon
        found = self._known(word)
        if word in lexicon.foreign or word in lexicon.names:
            # *login* is not log + -in, nor *bekasi* bekas + -i.
            vouched = any(self.ranker.licensed(r) and not r.informal for r in found)
            return found if vouched else [Reading(word, word, word)]
        if self._small_lexicon:
            return self._with_guesses(word, found + self._respelled(word))
        if found or word in lexicon.common:
            return found or [Reading(word, word, word)]
        found = self._respelled(word)
        if not any(reading.whole for reading in found):
            found = self._on_foreign_root(word) or found
        return found or self._with_guesses(word, [])

    def _with_guesses(self, word: str, found: list[Reading]) -> list[Reading]:
        guesses = [
            reading
            for reading in self._unlisted(word, self._plausible)
            if reading.pattern.shape.guess and reading.suffix.guess
        ]
        if not any(reading.whole and not reading.respelled for reading in found):
            guesses.append(Reading(word, word, self._spelling.key(word)))
        if not found and len(guesses) == 1 and self._fuzzy:
            return self._misspelt(word, self._fuzzy) or guesses
        return found + guesses

    def _on_foreign_root(self, word: str) -> list[Reading]:
        """*diposting*, *settingan*, *ojolnya*: the stem is a word, though none of ours."""
        lexicon = self.lexicon
        return [
            reading
            for reading in self._unlisted(word, self._is_foreign)
            if (reading.stem in lexicon.foreign or (reading.suffix.guess and reading.suffix.clitics))
            and not (reading.prefix.replaces or reading.prefix.rarity or reading.suffix.rarity)
            and len(word) - len(reading.stem) > 1
            and not reading.pattern.shape.fossil
        ]

    def _is_foreign(self, stem: str) -> bool:
        lexicon = self.lexicon
        return len(stem) > 3 and (stem in lexicon.foreign or stem in lexicon.common)

    def listed(self, word: str) -> list[Reading]:
        """The automaton's readings of `word` whose root is in the lexicon."""
        roots = self.lexicon.roots
        found = []
        fossils = False
        for stem, prefix, suffix, pattern in self.automaton.splits(word, self._lists):
            key, rarity = stem, 0.0
            if self._folds:
                key = self._spelling.key(stem)
                # Where a restored letter can be spelt two ways, the lexicon's way comes first.
                rarity = 0.2 if self.lexicon.written.get(key, stem) != stem else 0
            found.append(Reading(word, stem, key, roots[key], prefix, suffix, pattern, rarity))
            fossils |= pattern.shape.fossil
        if fossils and not any(reading.pattern is BARE for reading in found):
            return [reading for reading in found if not reading.pattern.shape.fossil]
        return found

    def _lists_folded(self, stem: str) -> bool:
        return self._spelling.key(stem) in self.lexicon.roots

    def _known(self, word: str) -> list[Reading]:
        lexicon = self.lexicon
        if word in lexicon.irregular and not self._is_users(word):
            return self._irregular(word, lexicon.irregular[word])
        if self._informal and word in lexicon.informal and not self._is_users(word):
            standard = lexicon.informal[word]
            return _respelt(self.listed(standard) or [self._as_root(standard)], 0)
        found = self.listed(word)
        if not self._small_lexicon:
            found = [r for r in found if r.pattern is BARE or self._likely(r)]
        if self._informal and lexicon.informal:
            found = self._standardised(word, found)
        if "-" in word and word.count("-") <= _MOST_HYPHENS:
            found += self._hyphenated(word, found)
        return found

    def _standardised(self, word: str, found: list[Reading]) -> list[Reading]:
        """Informal words take affixes too: *senengnya*, *ketauan*."""
        informal, roots = self.lexicon.informal, self.lexicon.roots
        for reading in found:
            root = informal.get(reading.stem, "")
            if root in roots and not self._is_users(reading.stem):
                reading.stem = reading.key = root
                reading.entry, reading.respelled = roots[root], True
                reading.rarity += 1
        if any(map(self.ranker.licensed, found)) or word in self.lexicon.common:
            return found
        return found + [
            Reading(word, root, root, roots[root], prefix, suffix, pattern, 1, respelled=True)
            for stem, prefix, suffix, pattern in self.automaton.splits(word, informal.__contains__)
            if (root := informal[stem]) in roots
            and len(stem) > 2
            and not (prefix.rarity or pattern.shape.fossil)
        ]

    def _likely(self, reading: Reading) -> bool:
        """A large lexicon is full of tiny roots that take no affixes and match by chance."""
        if reading.informal:
            return self._everyday(reading)
        shortest = 4 if reading.word in self.lexicon.common else 3
        return len(reading.stem) >= shortest or self.ranker.licensed(reading)

    def _irregular(self, word: str, root: str) -> list[Reading]:
        stated = self._as_root(root)
        found = [replace(r, stem=root) for r in self.listed(word) if r.key == stated.key]
        return found or [replace(stated, word=word)]

    def _is_users(self, word: str) -> bool:
        entry = self.lexicon.roots.get(self._spelling.key(word))
        return entry is not None and entry.origin == USER

    def _as_root(self, root: str) -> Reading:
        key = self._spelling.key(root)
        return Reading(root, root, key, self.lexicon.roots.get(key, Entry()))

    def _hyphenated(self, word: str, whole: list[Reading]) -> list[Reading]:
        doubled = hyphens.doubled(word, self.automaton, self._known, self.grammar.vowels)
        if any(reading.entry and reading.entry.origin != BORROWED for reading in whole):
            # *kupu-kupunya* has nothing to do with *kupu*.
            return [replace(reading, rarity=reading.rarity + 4) for reading in doubled]
        if whole:
            return doubled
        if doubled and not self._small_lexicon:
            return doubled
        return (
            hyphens.doubled(word, self.automaton, self.readings, self.grammar.vowels)
            or hyphens.set_off(word, self.automaton, self.readings)
            or [r for r in self.listed(word.replace("-", "")) if r.key in self.lexicon.spellings]
        )

    def _respelled(self, word: str) -> list[Reading]:
        """The readings of the variants that are the fewest rules away."""
        seen = {word: 0.0}
        latest = [word]
        stretched = None
        for _ in range(_RESPELLING_STEPS):
            found: list[Reading] = []
            words, latest = latest, []
            for source in words:
                for variant, rarity in self._spelling.respellings(source, self._informal):
                    if variant not in seen and seen[source] + rarity <= _rarest(word):
                        seen[variant] = seen[source] + rarity
                        latest.append(variant)
                        found += _respelt(self._known(variant), seen[variant])
                        if not seen[variant] and self._is_stretched(word, variant):
                            stretched = variant
            found = [r for r in found if self._small_lexicon or self._everyday(r)]
            if found:
                return found
            if stretched:
                return [Reading(word, stretched, stretched)]
        if self._informal and word in self.lexicon.shortened:
            return _respelt(self.listed(self.lexicon.shortened[word]), 0)
        return []

    def _is_stretched(self, word: str, variant: str) -> bool:
        """*guysss* is *guys*, though that is no root of ours."""
        return len(variant) < len(word) - 1 and self._is_foreign(variant)

    def _everyday(self, reading: Reading) -> bool:
        """Writers bend the spelling of common words; a rare look-alike is chance."""
        entry = reading.entry
        if entry is None or (len(reading.stem) < 4 and not entry.family and not reading.whole):
            return False
        short = len(reading.stem) < 3 and (reading.rarity or not reading.whole)
        return not short and entry.frequency >= 3 + reading.rarity

    def _unlisted(self, word: str, accepts: Callable[[str], object]) -> list[Reading]:
        readings = [
            Reading(word, stem, self._spelling.key(stem), None, prefix, suffix, pattern)
            for stem, prefix, suffix, pattern in self.automaton.splits(word, accepts)
            if stem != word and not self._lists(stem)
        ]
        return [reading for reading in readings if reading.key not in self.lexicon.banned]

    @cached_property
    def _index(self) -> DiceIndex:
        return DiceIndex(self.lexicon.headwords(), 2, True)

    def _misspelt(self, word: str, threshold: float) -> list[Reading]:
        if len(word) >= _SHORTEST_MISSPELLING:
            for root, _ in self._index.matches(word, threshold):
                return _respelt([self._as_root(root)], 0)
        return []


def _rarest(word: str) -> float:
    """How far a word may be bent: a short one soon looks like anything."""
    return min(len(word) - 2.5, 2.5)


def _respelt(readings: list[Reading], rarity: float) -> list[Reading]:
    for reading in readings:
        reading.respelled = True
        reading.rarity += rarity
    return readings
