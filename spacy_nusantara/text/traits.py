"""Working out what a line needs to know of a token; see `Traits`."""

from functools import lru_cache

from ..languages import profiles
from ..languages.profile import Profile
from ..morphology.automaton import BARE
from ..morphology.lexicon import BORROWED, EVERYDAY
from ..morphology.reading import Reading, is_everyday
from ..morphology.result import NONWORD, ROOT
from .chooser import Choice, Chooser
from .evidence import plain
from .situation import EDITED, FORMAL, INFORMAL, STANDS_OUT, Situation
from .varieties import CLEAR_LEAD, Judge
from .word import LIKELY_NAME, LOWER, Traits, shape_of

#: How far another language must lead before a reading may be given up for it. Slang is shared
#: between languages, so a listed spelling holds out longer than a guess does.
_LEAD_OVER_GUESS, _LEAD_OVER_LISTED, _LEAD_OVER_DERIVED = 2, 4, 8
_shared = lru_cache(maxsize=None)(Traits)


class Describer:
    def __init__(self, profile: Profile, chooser: Chooser) -> None:
        self._chooser = chooser
        self._lexicon = chooser.lexicon
        self._judge = Judge(profile.code)
        self._units = profile.word_classes.units
        self._small_lexicon = profile.small_lexicon

    def traits(self, text: str, situation: Situation, choice: Choice) -> Traits:
        shape, is_unit = shape_of(text), text in self._units
        if not choice.readings:
            naming = "" if choice.status == NONWORD and shape == LOWER else LIKELY_NAME
            ambiguous = len(choice.parses) > 1
            return _shared(shape, choice.status, naming, ambiguous=ambiguous, looks_back=is_unit)
        word, best, is_name = choice.word, choice.readings[0], bool(choice.parses)
        solid, changes_in = self._is_solid(word, best), self._changes_in(text, situation, choice)
        rival, lead, is_slang = self._weigh(word, best, has_answer=solid or is_name)
        is_foreign = lead >= CLEAR_LEAD
        may_be_name = is_name or (shape != LOWER and bool(changes_in))
        ambiguous = is_name or any(other.key != best.key for other in choice.readings)
        by_class = ambiguous and shape == LOWER and not (is_name or changes_in or best.respelled)
        return _shared(
            shape=shape,
            status=choice.status,
            naming=self._chooser.names.naming(word, best),
            solid=solid,
            ambiguous=ambiguous,
            informal=is_slang and not may_be_name,
            suggests=rival if is_foreign else "",
            lead=lead if is_foreign else 0,
            yields=self._yields(word, best, solid, lead),
            travels=is_foreign and (choice.status != ROOT or _is_function_word(word, rival)),
            changes_in=changes_in,
            looks_back=is_unit or (by_class and self._chooser.turns_on_word_class(choice.readings)),
        )

    def _weigh(self, word: str, best: Reading, has_answer: bool) -> tuple[str, int, bool]:
        """The likeliest other language, its lead, and whether the word is informal."""
        evidence, counted = self._judge.evidence, plain(word)
        costs = evidence.of_word(counted)
        if not costs:
            # Letters alone are too weak to overturn a name, or affixes on a long root of ours.
            is_regular = best.entry and best.long_root and not best.respelled
            if has_answer or (is_regular and not self._small_lexicon):
                return "", 0, False
            costs = evidence.of_letters(counted)
        rival, lead = self._judge.rival(costs)
        # Edited Javanese is full of words that only informal Indonesian has.
        is_slang = self._judge.is_informal(costs) and (lead > 0 or not self._small_lexicon)
        return rival, lead, is_slang

    def _is_solid(self, word: str, best: Reading) -> bool:
        if best.entry is None or best.entry.origin == BORROWED:
            return False
        if best.respelled:
            is_listed = word in self._lexicon.informal or word in self._lexicon.variants
            return is_listed or (bool(best.doubled or best.parts) and not best.repaired)
        if self._small_lexicon:  # It has no affix flags.
            return best.whole or best.solid or best.entry.frequency >= EVERYDAY
        is_licensed = self._chooser.analyser.ranker.licensed(best)
        return is_licensed or (best.long_root and is_everyday(best))

    def _yields(self, word: str, best: Reading, solid: bool, lead: int) -> bool:
        if self._small_lexicon:  # It repairs little, and its list of foreign words guards English.
            return False
        if word in self._chooser.ambiguous:
            return lead >= _LEAD_OVER_GUESS
        is_plain = best.pattern is BARE and solid and not best.respelled
        if best.entry is None or is_plain or not word.isalpha():
            return False
        if not solid:
            return lead >= _LEAD_OVER_GUESS
        return lead >= (_LEAD_OVER_LISTED if best.respelled else _LEAD_OVER_DERIVED)

    def _changes_in(self, text: str, situation: Situation, choice: Choice) -> str:
        best, chooser = choice.readings[0], self._chooser
        if situation.guest or not chooser.analyser.informal:
            return ""
        is_mended = best.respelled or (best.informal and best.entry is not None)
        if choice.parses:  # Among slang, the capital of this name may mean nothing.
            return INFORMAL if best.entry or choice.word in chooser.ambiguous else ""
        if choice.word in chooser.ambiguous:
            return FORMAL if is_mended else INFORMAL
        if situation.capital == STANDS_OUT:
            has_vowel = chooser.analyser.grammar.has_vowel(choice.word)
            is_negation = chooser.names.negation(text, choice.word, best)
            unlike_name = is_negation or (text.istitle() and not has_vowel)
            return FORMAL if is_mended and not unlike_name else ""
        if best.repaired:
            return FORMAL if best.doubtful else EDITED
        return ""


def _is_function_word(word: str, language: str) -> bool:
    """Its language decides whether it is a stop word or a negation."""
    if language not in profiles():
        return False
    classes, word = profiles()[language].word_classes, plain(word)
    return word in classes.stop_words or word in classes.negations
