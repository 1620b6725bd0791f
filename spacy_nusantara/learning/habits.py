"""The ways in which a corpus may differ from us on a whole class of words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..morphology.result import DERIVED, FUZZY, GUESSED, NAME, NONWORD
from ..text.reader import Analysed
from ..text.senses import SLANG
from ..text.shapes import CAPITALISED, FULL_STOP, LINE_BREAK

#: The places of a word in its sentence.
ALONE, FIRST, LATER = range(3)

# `explain` prints these names, and a saved pipeline holds them, so they must not change.
LOWER_NAMES = "names go into lower case"
LOWER_FIRST_NAMES = "a name that starts a sentence goes into lower case"
KEPT_CAPITALS = "a capitalised word inside a sentence stays as written"
_LEFT_WHOLE = "words of this kind stay whole: {}"
_AFFIX_STATES = frozenset({"prefix", "infix", "suffix", "copy"})


class Habit(NamedTuple):
    name: str
    #: The lemma that it gives.
    lemma: str


def places(words: Sequence[Analysed]) -> list[int]:
    if len(words) < 2:
        return [ALONE] * len(words)
    return [FIRST, *[FIRST if w.shape in (FULL_STOP, LINE_BREAK) else LATER for w in words[:-1]]]


def of_case(word: Analysed, place: int, level: str) -> Iterator[Habit]:
    """The habits that could change the case of this word's lemma."""
    if is_name(word):
        yield Habit(LOWER_NAMES, word.lemma(level).lower())
        if place == FIRST:
            yield Habit(LOWER_FIRST_NAMES, word.lemma(level).lower())
    elif place == LATER and word.shape in CAPITALISED and word.status != NONWORD:
        yield Habit(KEPT_CAPITALS, word.text)


def of_formation(word: Analysed) -> Habit | None:
    """The habit of keeping the affixes that we took off, or the spellings that we changed.

    No habit overrules our lists of slang, or hides a negation.
    """
    reader, written = word.reader, word.reader.normalise(word.text)
    if word.status == DERIVED:
        best = word.candidates(word.language)[0]
        affixes = " ".join(morpheme for morpheme in best.morphemes if morpheme != word.root)
        # A treebank cuts clitics off, so the few words that keep one show no habit.
        has_affix = not _AFFIX_STATES.isdisjoint(best.path)
        return Habit(_LEFT_WHOLE.format(affixes), written) if has_affix else None
    if word.status not in (FUZZY, GUESSED) or word.sense == SLANG:
        return None
    negates = not reader.classes.negations.isdisjoint(word.root.split())
    if negates or written in reader.chooser.lexicon.informal:
        return None
    return Habit(_LEFT_WHOLE.format(word.status), written)


def is_name(word: Analysed) -> bool:
    """One that is written with a capital. A code such as *W995* counts too, but no link does."""
    is_code = word.status == NONWORD and word.text.isalnum()
    return (word.status == NAME or is_code) and word.text != word.text.lower()
