"""What a line says about its tokens: its register, what its capitals mean, and their neighbours.

Nothing is judged until a doubtful token asks.
"""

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

    __slots__ = ("_habit", "_register", "_sentence", "_shapes", "_words")

    def __init__(self, words: Sequence[Word]) -> None:
        self._words = words
        self._shapes = [word.traits.shape for word in words]
        self._register: str | None = None
        #: The places of the sentence that was last asked about, and what its capitals say.
        self._sentence, self._habit = range(0), ""

    def register(self, i: int, wanted: str, classes: WordClasses) -> str:
        """For a token that is read otherwise in the `wanted` register."""
        register = self._judged_register()
        holds = register == wanted or (register == EDITED and wanted == FORMAL)
        would_be_slang = holds == (wanted == INFORMAL)
        if would_be_slang and self.is_literal(i, classes):
            return LITERAL
        return wanted if holds else ""

    def _judged_register(self) -> str:
        if self._register is None:
            self._register = self.judge_register()
        return self._register

    def judge_register(self) -> str:
        words, shapes = self._words, self._shapes
        if sum([word.traits.informal for word in words]) * _TOKENS_PER_SLANG >= len(words):
            return INFORMAL
        if sum(map(shapes.count, LETTERS)) < _WORDS_OF_FORMAL:
            return ""
        return EDITED if shapes[0] in CAPITALISED and words[-1].text in (".", "?") else FORMAL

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
        traits = self._words[i].traits
        is_first = not (i and self._shapes[i - 1] in LETTERS) and self.is_first(i)
        if is_first and traits.shape == TITLE:
            return ""
        if i not in self._sentence:
            self._judge_sentence(i)
        if self._habit != STANDS_OUT:
            return self._habit
        if is_first:
            return ""
        # A name stays one, unless slang makes its capital doubtful.
        is_among_slang = traits.changes_in and self._judged_register() == INFORMAL
        if traits.status == NAME and not is_among_slang:
            return STANDS_OUT
        return IN_NAME if self.is_in_name(i, classes) else STANDS_OUT

    def is_first(self, i: int) -> bool:
        """Whether it starts a sentence or a quotation."""
        shapes = self._shapes
        if i and shapes[i - 1] == OPENER:
            return True
        for j in range(i - 1, -1, -1):
            if shapes[j] in LETTERS or shapes[j] == FULL_STOP:
                return shapes[j] == FULL_STOP
        return True

    def _judge_sentence(self, i: int) -> None:
        """Tokens ask in order, so each sentence is judged once."""
        shapes, sentence = self._shapes, self._sentence
        while i >= sentence.stop:
            try:
                sentence = range(sentence.stop, shapes.index(FULL_STOP, sentence.stop) + 1)
            except ValueError:
                sentence = range(sentence.stop, len(shapes))
        own = slice(sentence.start, sentence.stop)
        count = shapes[own].count
        is_mostly_lower = count(LOWER) > count(TITLE) + count(UPPER)
        self._sentence = sentence
        self._habit = STANDS_OUT if is_mostly_lower else habit_of_capitals(self._words[own])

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
    """What a capital says in a sentence with many: it stands out, it shouts, or nothing."""
    words = [w.traits for w in sentence if w.traits.shape in LETTERS and len(w.text) > 1]
    capitalised = [word for word in words[1:] if word.shape != LOWER]
    if not words or words[0].shape == LOWER:
        return STANDS_OUT
    lower = sum(w.shape == LOWER and w.naming != MINOR and not w.informal for w in words)
    count = Counter(word.naming for word in capitalised)
    telling = count[MINOR] + count[NO_NAME]
    upper = sum(word.shape == UPPER for word in words)
    is_shouted = upper > max(1, len(words) - upper)
    if is_shouted and not lower:
        return SHOUTED
    if count[NAME_OR_WORD] + _TELLING * telling < max(1, _CAPITALS_PER_LOWER * lower):
        return STANDS_OUT
    # *Hadir Agus Darmawan, Sri Lestari, dan Dewi Melani.* A headline has no full stop.
    is_like_list = lower or 2 * count[LIKELY_NAME] >= count[NAME_OR_WORD]
    if is_like_list and not telling and sentence[-1].text == ".":
        return STANDS_OUT
    return SHOUTED if is_shouted else ""
