"""The Universal Dependencies features that a word's form shows."""

from collections.abc import Container, Iterable, Iterator

from .analyser import Analyser
from .automaton import BARE
from .grammar import ANY_NUMBER, NOUN, VERB, Feature
from .levels import Levels
from .reading import Reading, without_clitics
from .synthesis import host_of, is_among

_NEGATIVE, _PLURAL = "Polarity=Neg", "Number=Plur"


def merged(features: Iterable[str]) -> str:
    """Several FEATS strings as one, in UD's order. A feature's last value wins."""
    pairs = (pair for feats in features for pair in feats.split("|") if pair)
    one_of_each = {pair.partition("=")[0].lower(): pair for pair in pairs}
    return "|".join(one_of_each[name] for name in sorted(one_of_each))


class Features:
    """`of` takes a normalised word and its best reading. No state is kept."""

    def __init__(self, analyser: Analyser, negations: Iterable[str]) -> None:
        self._analyser = analyser
        self._levels = Levels(analyser)
        self._rules = analyser.grammar.inflection
        key = analyser.spelling.key
        self._negations: Container[str] = frozenset(map(key, negations))
        self._of_affix = {a.name: a.features for a in analyser.grammar.affixes if a.features}

    def of(self, word: str, reading: Reading) -> str:
        """As in CoNLL-U's FEATS column, but empty for none: ``Polarity=Neg|Voice=Pass``."""
        return merged(self._shown(word, reading))

    def _shown(self, word: str, reading: Reading) -> Iterator[str]:
        listed, key = self._rules.features, self._analyser.spelling.key
        if irregular := self._rules.irregular.get(reading.word):
            word = irregular[0]
            reading = self._analyser.rank(word)[0]
        if reading.parts:
            for part in reading.parts:
                yield from self._shown(part.word, part)
        elif not reading.doubled and key(reading.word) in listed:
            yield listed[key(reading.word)]
        elif not reading.doubled and key(without_clitics(reading)) in listed:
            return  # *datangnya* is a noun, and the clitic of *menurutku* is no possessor.
        elif self._is_negation(reading):
            yield _NEGATIVE
        elif inflected := self._levels.inflected(word, reading):
            yield from self._of_affixes(inflected)
            if self._is_plural(word, inflected):
                yield _PLURAL

    def _is_negation(self, reading: Reading) -> bool:
        """A phrase that starts with a negation is one too: *tidak apa-apa*."""
        if reading.pattern is not BARE or reading.doubled:
            return False
        first = self._analyser.spelling.key(self._analyser.root(reading).partition(" ")[0])
        return first in self._negations and first not in self._rules.features

    def _of_affixes(self, reading: Reading) -> Iterator[str]:
        prefixes = reading.prefix.morphemes
        if set(prefixes).isdisjoint(self._rules.plurals):
            outermost = prefixes[:1]
        else:
            yield _PLURAL
            outermost = tuple(name for name in prefixes if name not in self._rules.plurals)[:1]
        for name in (*outermost, *reading.suffix.morphemes):
            rows = self._of_affix.get(name, ())
            yield next((row.feats for row in rows if self._fits(row, reading)), "")

    def _fits(self, row: Feature, reading: Reading) -> bool:
        verb = reading.pattern.shape.makes == VERB
        if row.feats.startswith("Voice") and not verb:
            return False
        if "[psor]" in row.feats and (verb or self._is_no_noun(reading)):
            return False
        if row.suffixes and not is_among(reading.suffix.key, row.suffixes):
            return False
        directly = len(reading.prefix.morphemes) == 1 and not reading.suffix.key
        root = ANY_NUMBER if reading.key.isdigit() else reading.key
        return row.roots is None or (directly and root in row.roots)

    def _is_no_noun(self, reading: Reading) -> bool:
        if reading.pattern is BARE:
            return reading.key in self._rules.not_nouns
        return reading.pattern.shape.makes != NOUN

    def _is_plural(self, word: str, reading: Reading) -> bool:
        if not reading.doubled or self._is_no_noun(reading):
            return False
        return self._levels.is_plural(word, host_of(reading))
