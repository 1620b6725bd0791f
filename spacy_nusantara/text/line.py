"""What a line says about its tokens: their languages, its register, and what its capitals mean.

Nothing is judged until a token asks.
"""

from collections.abc import Sequence

from . import names
from .ambiguity import EDITED, FORMAL, INFORMAL, TOO_SHORT_TO_TELL
from .labeller import Labeller
from .names import LIKELY_NAMES, MIDDLE, MINOR, NEVER_NAMES, SHOUTED, START
from .reader import Analysed
from .senses import LIKELY_NOUN, LIKELY_VERB, USUAL
from .shapes import CAPITALISED, FULL_STOP, LETTERS, LOWER, NUMBER, OPENER, TITLE, UPPER

#: A line is informal if one token in this many is.
_TOKENS_PER_SLANG = 40
#: It is formal if it is not, and has this many words. A shorter one could be either.
_WORDS_OF_FORMAL = 8
#: A writer uses capitals freely if ordinary words have this many for each that has none.
_CAPITALS_PER_LOWER = 4
#: A capital on a word that is never a name counts as this many.
_TELLING = 3
#: The place of a capital in the middle of a sentence, in each register.
_MIDDLE = {
    INFORMAL: names.AMONG_SLANG,
    TOO_SHORT_TO_TELL: MIDDLE,
    FORMAL: names.FORMAL,
    EDITED: names.FORMAL,
}


class Line:
    """`words` are the tokens before their context is known. White space is not among them."""

    __slots__ = ("_habit", "_labels", "_register", "_sentence", "_shapes", "labeller", "words")

    def __init__(
        self, words: Sequence[Analysed], labeller: Labeller, register: int | None = None
    ) -> None:
        self.words, self.labeller, self._register = words, labeller, register
        self._shapes = [word.shape for word in words]
        self._labels: list[str] | None = None
        #: The places of the sentence that was last asked about, and what its capitals say.
        self._sentence, self._habit = range(0), START

    @property
    def labels(self) -> list[str]:
        """Each token's language. A name is alike in all languages, so it gives no evidence."""
        if self._labels is None:
            words, shapes = self.words, self._shapes
            costs = [word.costs for word in words]
            if 0 < sum(map(shapes.count, CAPITALISED)) <= shapes.count(LOWER):
                for i in [i for i, shape in enumerate(shapes) if shape in CAPITALISED]:
                    if words[i].kind not in NEVER_NAMES and not self._is_first(i):
                        costs[i] = b""
            self._labels = self.labeller.label(costs)
        return self._labels

    @property
    def register(self) -> int:
        if self._register is None:
            self._register = self._judge_register()
        return self._register

    def _judge_register(self) -> int:
        words, shapes = self.words, self._shapes
        if sum([word.informal for word in words]) * _TOKENS_PER_SLANG >= len(words):
            return INFORMAL
        if sum(map(shapes.count, LETTERS)) < _WORDS_OF_FORMAL:
            return TOO_SHORT_TO_TELL
        return EDITED if shapes[0] in CAPITALISED and words[-1].text in (".", "?") else FORMAL

    # Neighbours

    def follows_quantity(self, i: int) -> bool:
        """*5 km*, *per km*, *vitamin d*."""
        before = self._text(i - 1)
        return before[-1:].isdigit() or before in self.words[i].reader.classes.before_unit

    def is_literal(self, i: int) -> bool:
        """Whether a neighbour shows that the word is no slang: *anak sma*, *km 12*."""
        cues = self.words[i].reader.classes.literal_beside.get(self._text(i))
        if cues is None:
            return False
        before, after = self._text(i - 1), self._text(i + 1)
        return f"{before}_" in cues or f"_{after}" in cues or ("_9" in cues and after.isdigit())

    def word_class(self, i: int) -> str:
        """The sense that the previous word calls for: *seekor beruang*, *yang beruang*."""
        before, classes = self._text(i - 1), self.words[i].reader.classes
        if before in classes.before_verb:
            return LIKELY_VERB
        return LIKELY_NOUN if before in classes.before_noun else USUAL

    def _text(self, i: int) -> str:
        return self.words[i].text.lower() if 0 <= i < len(self.words) else ""

    # Capitals

    def place_of_capital(self, i: int) -> int:
        """One of the places in ``names.py``."""
        is_first = self._is_first(i)
        is_first_word = is_first and self._shapes[i] == TITLE
        habit = START if is_first_word else self._habit_at(i)
        if habit == SHOUTED:
            return SHOUTED
        if is_first or habit == START:
            # A few words with no full stop are a comment, even if they hold no slang: *Good job*.
            is_comment = self.register == TOO_SHORT_TO_TELL and self.words[-1].text != "."
            is_casual = self.register == INFORMAL or (is_comment and is_first_word)
            return names.START_OF_SLANG if is_casual else START
        word, place = self.words[i], _MIDDLE[self.register]
        is_settled = place != names.AMONG_SLANG and word.kind in LIKELY_NAMES
        return place if is_settled or not self._is_in_run(i) else names.RUN

    def _is_first(self, i: int) -> bool:
        """Whether it starts a sentence or a quotation."""
        shapes = self._shapes
        if i and shapes[i - 1] == OPENER:
            return True
        while i and shapes[i - 1] not in LETTERS and shapes[i - 1] != FULL_STOP:
            i -= 1
        return not i or shapes[i - 1] == FULL_STOP

    def _habit_at(self, i: int) -> int:
        """Tokens ask in order, so each sentence is judged once."""
        shapes = self._shapes
        while i >= self._sentence.stop:
            start = self._sentence.stop
            try:
                stop = shapes.index(FULL_STOP, start) + 1
            except ValueError:
                stop = len(shapes)
            count = shapes[start:stop].count
            is_mostly_lower = count(LOWER) > sum(map(count, CAPITALISED))
            self._sentence = range(start, stop)
            self._habit = MIDDLE if is_mostly_lower else habit_of_capitals(self.words[start:stop])
        return self._habit

    def _is_in_run(self, i: int) -> bool:
        """A run of capitalised words is one name, and so is one after a title: *pak Agung*."""
        word, before = self.words[i], self.words[i - 1]
        if word.shape in UPPER:  # a code: *GA 200*
            return word.kind in NEVER_NAMES and self._shapes[i + 1 : i + 2] == [NUMBER]
        if word.kind in NEVER_NAMES:
            return False
        if before.kind == names.TITLE_WORD or self._may_be_name(i - 1):
            return True
        # Kementerian Pendidikan dan Kebudayaan
        if before.kind == MINOR and self._may_be_name(i - 2) and self._may_be_name(i - 3):
            return True
        # Reviewers start a clause with capitals: *murah, Pengiriman Cepat*.
        return self._may_be_name(i + 1) and (before.text != "," or self.register == EDITED)

    def _may_be_name(self, i: int) -> bool:
        if not 0 <= i < len(self.words) or self._shapes[i] not in CAPITALISED:
            return False
        # An ordinary word in all capitals is only stressed.
        kind, is_title = self.words[i].kind, self._shapes[i] == TITLE
        is_possible = kind not in NEVER_NAMES if is_title else kind in LIKELY_NAMES
        return is_possible and not self._is_first(i)


def habit_of_capitals(sentence: Sequence[Analysed]) -> int:
    """In a sentence with many capitals, each is like one in the MIDDLE, at the START or SHOUTED."""
    words = [word for word in sentence if word.shape in LETTERS and len(word.text) > 1]
    if not words or words[0].shape == LOWER:
        return MIDDLE
    kinds = [word.kind for word in words[1:] if word.shape != LOWER]
    telling = sum(kind in NEVER_NAMES for kind in kinds)
    likely_names = sum(kind in LIKELY_NAMES or not kind for kind in kinds)
    ordinary = len(kinds) - telling - likely_names
    lower = sum(w.shape == LOWER and w.kind != MINOR and not w.informal for w in words)
    upper = sum(word.shape in UPPER for word in words)
    is_shouted = upper > max(1, len(words) - upper)
    if is_shouted and not lower:
        return SHOUTED
    if ordinary + _TELLING * telling < max(1, _CAPITALS_PER_LOWER * lower):
        return MIDDLE
    # A list of names has a full stop, and a headline has none: *Hadir Agus Darmawan dan Dewi.*
    if (lower or 2 * likely_names >= ordinary) and not telling and sentence[-1].text == ".":
        return MIDDLE
    return SHOUTED if is_shouted else START
