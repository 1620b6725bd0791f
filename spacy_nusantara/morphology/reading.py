"""One analysis of one word."""

from dataclasses import dataclass

from .automaton import BARE, EMPTY, Chain, Pattern
from .lexicon import Entry
from .result import DERIVED, DOUBLED, FUZZY, GUESSED, ROOT, UNKNOWN, Parse

#: The rarity of a root that only Dice's coefficient suggests.
TYPO = 10.0


@dataclass(slots=True)
class Reading:
    #: The form that was analysed, after any respelling.
    word: str
    #: The root as the text spells it, and its key in the lexicon.
    stem: str
    key: str
    #: None for a root that the lexicon lacks.
    entry: Entry | None = None
    prefix: Chain = EMPTY
    suffix: Chain = EMPTY
    pattern: Pattern = BARE
    #: The rarity of the steps taken outside the automaton.
    rarity: float = 0
    doubled: bool = False
    respelled: bool = False
    score: float = 0

    @property
    def whole(self) -> bool:
        """Whether nothing was taken off."""
        return self.stem == self.word and not self.doubled

    @property
    def by_dice(self) -> bool:
        return self.respelled and self.rarity >= TYPO

    @property
    def informal(self) -> bool:
        return self.pattern.shape.informal or self.prefix.informal or self.suffix.informal

    @property
    def status(self) -> str:
        if self.entry is None:
            return UNKNOWN if self.whole else GUESSED
        if self.respelled:
            return FUZZY
        return ROOT if self.whole else DERIVED

    def parse(self, root: str, score: float) -> Parse:
        doubled = (DOUBLED,) if self.doubled else ()
        morphemes = (*self.prefix.morphemes, root, *doubled, *self.suffix.morphemes)
        copy = ("copy",) if self.doubled else ()
        path = ("start", *self.prefix.states, "root", *copy, *self.suffix.states, "end")
        status = self.status
        return Parse(root, status, morphemes, () if status == UNKNOWN else path, score)
