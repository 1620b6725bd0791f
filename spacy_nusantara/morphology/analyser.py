"""Mode ``ranked``: a language's units find the readings of a word, and one ranking orders them."""

from collections.abc import Container, Iterable, Mapping, Sequence

from .automaton import BARE, Cuts, Where, automaton_of
from .grammar import Grammar
from .lexicon import Entry, Lexicon
from .ranking import Ranker, Weights, shares
from .reading import Reading
from .repair import RepairModel
from .result import Parse
from .spelling import Spelling
from .units.guessed import Guessed
from .units.hyphenated import Hyphenated
from .units.irregular import Irregular
from .units.listed import Listed
from .units.respelled import Respelled
from .units.unit import Settled, Unit

#: Enough to try out a grammar.
BASIC_UNITS = (Irregular(), Listed(), Hyphenated(), Respelled(), Guessed())
#: Where a restored letter can be spelt two ways, the lexicon's way leads by this rarity.
_OTHER_SPELLING = 0.2


class Analyser:
    """Takes normalised words (see `Spelling.normalise`). It keeps no state between words."""

    def __init__(
        self,
        grammar: Grammar,
        lexicon: Lexicon,
        spelling: Spelling | None = None,
        weights: Mapping[str, float] | None = None,
        *,
        informal: bool = True,
        units: Iterable[Unit] = BASIC_UNITS,
        repair_weights: Mapping[str, float] | None = None,
    ) -> None:
        self.grammar = grammar
        self.lexicon = lexicon
        self.spelling = spelling or Spelling()
        self.informal = informal
        self.automaton = automaton_of(grammar, informal)
        self.ranker = Ranker(lexicon, Weights(**weights or {}), grammar.vowels, grammar.digraph)
        self.repair_model = RepairModel(lexicon, self.spelling.speller, repair_weights or {})
        units = [unit for unit in units if repair_weights or not unit.repairs]
        self._units = [unit for unit in units if informal or not unit.informal]
        self._without_guessing = [unit for unit in self._units if not unit.guesses]
        self._look_ups = [unit for unit in self._units if unit.looks_up]
        self._roots: Container[str] = lexicon.roots
        if self.spelling.alike:
            self._roots = Where(lambda stem: self.spelling.key(stem) in lexicon.roots)

    def lemma(self, word: str) -> str:
        return self.root(self.rank(word)[0])

    def rank(self, word: str, guess: bool = True) -> list[Reading]:
        """The readings of `word`, best first. There is always one."""
        return self.ranker.rank(self.readings(word, guess))

    def readings(self, word: str, guess: bool = True) -> list[Reading]:
        """The same, not yet weighed. Without `guess`, no slip is mended and no root guessed."""
        units = self._units if guess else self._without_guessing
        return self._run(units, word) or [Reading.unknown(word)]

    def known(self, word: str) -> list[Reading]:
        """The readings that rest on the lexicon and on the word as it is spelt."""
        return self._run(self._look_ups, word)

    def _run(self, units: Sequence[Unit], word: str) -> list[Reading]:
        cuts = self.automaton.cut(word)
        found: list[Reading] = []
        for unit in units:
            found = unit.read(cuts, found, self)
            if type(found) is Settled:
                return list(found)
        return found

    def listed(self, word: Cuts | str) -> list[Reading]:
        """Every split of `word` into allowed affixes and a root of the lexicon."""
        word = self.automaton.cut(word) if isinstance(word, str) else word
        roots, written = self.lexicon.roots, self.lexicon.written
        found = []
        for stem, prefix, suffix, pattern in word.around(self._roots):
            key, rarity = stem, 0.0
            if self.spelling.alike:
                key = self.spelling.key(stem)
                rarity = _OTHER_SPELLING if written.get(key, stem) != stem else 0
            found.append(Reading(word.text, stem, key, roots[key], prefix, suffix, pattern, rarity))
        if found and not any(reading.pattern is BARE for reading in found):
            # A fossil infix is offered only beside a headword.
            return [reading for reading in found if not reading.pattern.shape.fossil]
        return found

    def as_root(self, root: str) -> Reading:
        key = self.spelling.key(root)
        return Reading(root, root, key, self.lexicon.roots.get(key, Entry()))

    def phrase(self, words: Sequence[str | Reading]) -> Reading:
        """Several words that were written as one, each with its own root: *tidak membeli*."""
        parts = tuple(self.rank(w, guess=False)[0] if isinstance(w, str) else w for w in words)
        phrase = self.as_root(" ".join(map(self.root, parts)))
        phrase.parts, phrase.respelled = parts, True
        return phrase

    def root(self, reading: Reading) -> str:
        """How the reading's root is written: a phrase gets its space back."""
        if reading.entry is None:
            confixed = reading.prefix.key and reading.suffix.key
            return self.lexicon.as_phrase(reading.stem) if confixed else reading.stem
        return self.lexicon.spellings.get(reading.key, reading.stem)

    def parses(self, ranked: list[Reading]) -> list[Parse]:
        """The best reading for each distinct root, with its share of the evidence."""
        if len(ranked) == 1:
            return [ranked[0].parse(self.root(ranked[0]), 1.0)]
        best: dict[str, Reading] = {}
        for reading in ranked:
            best.setdefault(self.root(reading), reading)
        parts = shares([reading.score for reading in best.values()])
        return [best[root].parse(root, part) for root, part in zip(best, parts, strict=True)]
