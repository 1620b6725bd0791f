"""What a line says about its tokens: its register, what its capitals mean, and their neighbours.

Nothing is judged until a doubtful token asks.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence

from ..languages.word_classes import WordClasses
from ..morphology.result import NAME
from .situation import (
    EDITED,
    FORMAL,
    IN_NAME,
    INFORMAL,
    LIKELY_NOUN,
    LIKELY_VERB,
    LITERAL,
    SHOUTED,
    STANDS_OUT,
    UNIT,
)
from .word import (
    CAPITALISED,
    FULL_STOP,
    LETTERS,
    LIKELY_NAME,
    LOWER,
    MINOR,
    NAME_OR_WORD,
    NO_NAME,
    NUMBER,
    OPENER,
    TITLE,
    UPPER,
    Word,
)

#: A line is informal if one token in this many is.
_TOKENS_PER_SLANG = 40
#: It is formal if it is not, and has this many words. A shorter one could be either.
_WORDS_OF_FORMAL = 8
#: A writer uses capitals freely if ordinary words have this many for each that has none.
_CAPITALS_PER_LOWER = 4
#: A capital on a word that is never a name counts as this many.
_TELLING = 3


class Line:
    """`words` are the tokens as they are usually read. White space is not among them."""

    __slots__ = ("_register", "_sentences", "_stops", "_words")

    def __init__(self, words: Sequence[Word]) -> None:
        self._words = words
        self._register: str | None = None
        self._stops: list[int] | None = None
        self._sentences: dict[int, str] = {}

    def register(self, i: int, wanted: str, classes: WordClasses) -> str:
        """For a token that is read otherwise in the `wanted` register."""
        if classes.literal_beside and self.is_literal(i, classes):
            return LITERAL
        if self._register is None:
            self._register = self.judge_register()
        holds = self._register == wanted or (self._register, wanted) == (EDITED, FORMAL)
        return wanted if holds else ""

    def judge_register(self) -> str:
        words = self._words
        if sum([word.traits.informal for word in words]) * _TOKENS_PER_SLANG >= len(words):
            return INFORMAL
        if sum([word.traits.shape in LETTERS for word in words]) < _WORDS_OF_FORMAL:
            return ""
        is_edited = words[0].traits.shape in CAPITALISED and words[-1].text in (".", "?")
        return EDITED if is_edited else FORMAL

    def is_literal(self, i: int, classes: WordClasses) -> bool:
        """Whether a neighbour shows that the word is no slang: *anak sma*, *km 12*."""
        cues = classes.literal_beside.get(self._text(i))
        if cues is None:
            return False
        before, after = self._text(i - 1), self._text(i + 1)
        return f"{before}_" in cues or f"_{after}" in cues or ("_9" in cues and after.isdigit())

    def word_class(self, i: int, classes: WordClasses) -> str:
        """What the previous word makes of this one: *5 km*, *yang beruang*."""
        before = self._text(i - 1)
        if self._words[i].text in classes.units:
            return UNIT if before[-1:].isdigit() or before in classes.before_unit else ""
        if before in classes.before_verb:
            return LIKELY_VERB
        return LIKELY_NOUN if before in classes.before_noun else ""

    def capital(self, i: int, classes: WordClasses) -> str:
        """What the capital of this token says. It says "name" only where capitals are scarce."""
        is_first = self.is_first(i)
        if is_first and self._words[i].traits.shape == TITLE:
            return ""
        habit = self._habit_at(i)
        if habit != STANDS_OUT:
            return habit
        if is_first:
            return ""
        traits = self._words[i].traits
        # A name stays one, unless slang makes its capital doubtful.
        is_open = traits.status != NAME or (
            traits.changes_in and self.register(i, INFORMAL, classes)
        )
        return IN_NAME if is_open and self.is_in_name(i, classes) else STANDS_OUT

    def is_first(self, i: int) -> bool:
        """Whether it starts a sentence or a quotation."""
        words = self._words
        if i and words[i - 1].traits.shape == OPENER:
            return True
        for j in range(i - 1, -1, -1):
            shape = words[j].traits.shape
            if shape in LETTERS or shape == FULL_STOP:
                return shape == FULL_STOP
        return True

    def _habit_at(self, i: int) -> str:
        words = self._words
        if self._stops is None:
            self._stops = [j for j, word in enumerate(words) if word.traits.shape == FULL_STOP]
        number = bisect_left(self._stops, i)
        if number not in self._sentences:
            start = self._stops[number - 1] + 1 if number else 0
            end = self._stops[number] + 1 if number < len(self._stops) else len(words)
            self._sentences[number] = habit_of_capitals(words[start:end])
        return self._sentences[number]

    def is_in_name(self, i: int, classes: WordClasses) -> bool:
        """A run of capitalised words is one name, and so is one after a title: *pak Agung*."""
        words = self._words
        if words[i].traits.shape == UPPER:  # a code: *GA 200*
            is_numbered = i + 1 < len(words) and words[i + 1].traits.shape == NUMBER
            return is_numbered and words[i].traits.naming == NO_NAME
        if not self._may_be_name(i):
            return False
        before = words[i - 1]
        is_title = before.text.lower() in classes.titles and before.traits.naming != NO_NAME
        if is_title or self._may_be_name(i - 1):
            return True
        # Kementerian Pendidikan dan Kebudayaan
        if before.traits.naming == MINOR and self._may_be_name(i - 2) and self._may_be_name(i - 3):
            return True
        # Reviewers start a clause with capitals: *murah, Pengiriman Cepat*.
        is_clause = before.text == "," and not self.register(i, EDITED, classes)
        return self._may_be_name(i + 1) and not is_clause

    def _may_be_name(self, i: int) -> bool:
        if not 0 <= i < len(self._words):
            return False
        traits = self._words[i].traits
        # An ordinary word in all capitals is only stressed.
        namings = (LIKELY_NAME, NAME_OR_WORD) if traits.shape == TITLE else (LIKELY_NAME,)
        return traits.shape in CAPITALISED and traits.naming in namings and not self.is_first(i)

    def _text(self, i: int) -> str:
        return self._words[i].text.lower() if 0 <= i < len(self._words) else ""


def habit_of_capitals(sentence: Sequence[Word]) -> str:
    """What a capital inside this sentence says: it stands out, it is shouting, or nothing."""
    words = [word.traits for word in sentence if word.traits.shape in LETTERS]
    capitalised = [word for word in words[1:] if word.shape != LOWER]
    if 2 * len(capitalised) < len(words) - 1:
        return STANDS_OUT
    lower = sum(w.shape == LOWER and w.naming != MINOR and not w.informal for w in words[1:])
    count = Counter(word.naming for word in capitalised)
    telling = count[MINOR] + count[NO_NAME]
    upper = sum(word.shape == UPPER for word in words)
    is_shouted = upper > max(1, len(words) - upper)
    if is_shouted and not lower:
        return SHOUTED
    if count[NAME_OR_WORD] + _TELLING * telling < max(1, _CAPITALS_PER_LOWER * lower):
        return STANDS_OUT
    # *Hadir Agus Darmawan, Sri Lestari, dan Dewi Melani.* A headline has no full stop.
    is_like_list = lower or count[LIKELY_NAME] >= count[NAME_OR_WORD]
    if is_like_list and not telling and sentence[-1].text == ".":
        return STANDS_OUT
    return SHOUTED if is_shouted else ""
