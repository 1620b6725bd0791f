"""What a line needs to know of a word, worked out from its readings."""

from math import inf
from typing import NamedTuple

from ..languages.profile import Profile
from ..morphology.lexicon import BORROWED
from ..morphology.reading import Reading
from ..morphology.result import ROOT
from . import ambiguity
from .chooser import Choice, Chooser
from .evidence import MOST_COST, Costs, load_evidence, plain
from .labeller import column_of, is_informal
from .names import Kinds

#: A reading is clear if it leads the word left alone by this much.
_CLEAR_MARGIN = 2.5
# The lexicon is evidence of a word's language too. These change its cost, in bits, in the language
# of its reader. A cost of _LIKELY is too little to change language for one word.
_OWN_WORD, _LIKELY = 2, 3
#: A clear reading takes this off, and a word that a small lexicon cannot read costs this more.
_CLEAR_READING, _UNREAD = 5, 2


class TokenFeatures(NamedTuple):
    """Thousands of words share each such record."""

    status: str
    confirmed: bool = False
    #: One of those in ``names.py``. Without one, a capital changes nothing.
    kind: str = ""
    #: One of those in ``ambiguity.py``, if its context may change its reading.
    ambiguity: str = ""
    #: Whether it makes its line informal.
    informal: bool = False


class Describer:
    def __init__(self, profile: Profile, chooser: Chooser) -> None:
        self._chooser, self._lexicon = chooser, chooser.lexicon
        self._kinds = Kinds(chooser.analyser, profile)
        self._units, self._small_lexicon = profile.word_classes.units, profile.small_lexicon
        self._evidence, self._column = load_evidence(), column_of(profile.code)

    def describe(self, word: str, choice: Choice) -> tuple[TokenFeatures, Costs]:
        """The features of a normalised word, and its cost in each language."""
        if not choice.readings:
            return TokenFeatures(
                choice.status, ambiguity=ambiguity.UNIT * (word in self._units)
            ), b""
        best = choice.readings[0]
        is_clear = best.confirmed or _margin(word, choice.readings) >= _CLEAR_MARGIN
        costs, kind = self._costs(plain(word), best, is_clear), self._kinds.of(word, best, is_clear)
        # Edited Javanese is full of words that only informal Indonesian has.
        informal = is_informal(costs) and not (
            self._small_lexicon and best.entry and not best.respelled
        )
        ambiguous = self._ambiguity(word, choice.readings, is_clear, costs)
        return TokenFeatures(choice.status, best.confirmed, kind, ambiguous, informal), costs

    def _ambiguity(self, word: str, readings: list[Reading], is_clear: bool, costs: Costs) -> str:
        lexicon, best = self._lexicon, readings[0]
        if word in lexicon.ambiguous and not lexicon.is_users(word):
            is_word = word in lexicon.roots or (word in lexicon.foreign and len(word) > 2)
            return ambiguity.SLANG_OR_WORD if is_word else ambiguity.SLANG_OR_SYMBOL
        if word in self._units:
            return ambiguity.UNIT
        if best.corrected:
            return ambiguity.CLEAR_TYPO if is_clear else ambiguity.POSSIBLE_TYPO
        may_be_foreign = not is_clear or costs[self._column or 0] > _LIKELY
        if best.entry and not best.confirmed and word.isalpha() and may_be_foreign:
            return ambiguity.GUESS
        is_ambiguous = not best.respelled and self._chooser.turns_on_word_class(readings)
        return ambiguity.NOUN_OR_VERB * is_ambiguous

    def _costs(self, word: str, best: Reading, is_clear: bool) -> Costs:
        """Those of the model of varieties, with what the lexicon knows of the word."""
        counted = self._evidence.of_word(word)
        costs, own = counted or self._evidence.of_letters(word), self._column
        if own is None:
            return costs
        cost = costs[own]
        if word in self._lexicon.ambiguous:
            cost = min(cost, _LIKELY)
        elif (
            self._small_lexicon and best.entry and (best.entry.origin != BORROWED or not best.whole)
        ):
            cost = min(cost, _OWN_WORD)
        elif self._small_lexicon:
            # Indonesian is counted well, so a word that the model has not seen is hardly that.
            cost = cost + _UNREAD * (not best.entry) if counted else min(cost, _LIKELY)
        elif best.entry and is_clear and not best.corrected and best.status != ROOT:
            # A plain root may be one in several languages. Affixes and listed slang are ours.
            cost = min(cost, max(_LIKELY, cost - _CLEAR_READING if counted else 0))
        return costs[:own] + bytes([min(cost, MOST_COST)]) + costs[own + 1 :]


def _margin(word: str, ranked: list[Reading]) -> float:
    """How far the best reading leads the word left alone."""
    return ranked[0].score - next((r.score for r in ranked if r.stem == word), -inf)
