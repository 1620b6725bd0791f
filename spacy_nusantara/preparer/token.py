"""What the steps work on. Each step is a function from the tokens of a line to tokens."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from operator import attrgetter
from typing import TypeVar

from ..text.tokens import LONGEST_WORD
from ..text.word import Word

WORD = "word"
_REMEMBERED = 40_000
Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


@dataclass(slots=True, eq=False)
class Token:
    """Tokens that read alike are one object, which a step judges once."""

    text: str
    #: The white space before it.
    gap: str
    #: At the lemmatizer's level. Empty once the token is removed, as `form` is.
    lemma: str
    #: Its standard spelling, if a step needs that of every word, and otherwise its lemma.
    form: str
    #: The analysis that it comes from.
    word: Word
    #: `WORD`, or one of the kinds that cleaning removes.
    kind: str = WORD
    #: What cleaning and the stop words leave of it, once that is known to be the same everywhere.
    cleaned: "Token | None" = field(default=None, init=False, repr=False)
    content: "Token | None" = field(default=None, init=False, repr=False)

    def spelt(self, lemma: str, form: str) -> "Token":
        return Token(self.text, self.gap, lemma, form, self.word, self.kind)


Step = Callable[[list[Token]], list[Token]]


class Memo(dict[Key, Value]):
    """Computes what it lacks, and is read at the speed of a dict. When full it starts anew."""

    def __init__(
        self, compute: Callable[[Key], Value], text_of: Callable[[Key], str] = attrgetter("text")
    ) -> None:
        self._compute, self._text_of = compute, text_of

    def __missing__(self, key: Key) -> Value:
        value = self._compute(key)
        if len(self._text_of(key)) <= LONGEST_WORD:  # A few overlong tokens could fill the memory.
            if len(self) >= _REMEMBERED:
                self.clear()
            self[key] = value
        return value
