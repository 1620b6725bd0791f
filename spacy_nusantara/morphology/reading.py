"""One analysis of one word."""

from dataclasses import dataclass

from .automaton import BARE, EMPTY, Chain, Pattern
from .lexicon import NATIVE, USER, Entry
from .result import DERIVED, DOUBLED, FUZZY, GUESSED, ROOT, UNKNOWN, Parse

#: Named facts and their values. The model of ``choice.py`` has a weight for each name.
Evidence = tuple[tuple[str, float], ...]

#: Shorter roots often match by chance.
_LONG_ROOT = 4
#: Affixes with less rarity than this, all told, are the usual ones.
_UNUSUAL = 0.5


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
    #: The rarity of the way in which it is doubled.
    rarity: float = 0
    doubled: bool = False
    #: Whether the text has a nonstandard spelling of it.
    respelled: bool = False
    #: Whether that spelling is taken for a mistake: a typo, or a missing space.
    corrected: bool = False
    #: For a phrase that is no root, the reading of each of its words.
    parts: tuple["Reading", ...] = ()
    #: Whether the lexicon or a list settles the word, so that the model is not asked.
    confirmed: bool = False
    #: What the model knows about it, if the model was asked.
    evidence: Evidence = ()
    score: float = 0

    @classmethod
    def unknown(cls, word: str) -> "Reading":
        return cls(word, word, word)

    def given(self, *evidence: tuple[str, float]) -> "Reading":
        """Add to its evidence."""
        self.evidence += evidence
        return self

    @property
    def whole(self) -> bool:
        """Whether nothing was taken off."""
        return self.stem == self.word and not self.doubled

    @property
    def long_root(self) -> bool:
        return len(self.stem) >= _LONG_ROOT

    @property
    def affix_rarity(self) -> float:
        return self.prefix.rarity + self.suffix.rarity + self.pattern.shape.rarity

    @property
    def regular(self) -> bool:
        """Whether usual affixes stand on one of the language's own roots, too long to be chance."""
        own = self.entry is not None and self.entry.origin in (NATIVE, USER) and not self.respelled
        return own and self.long_root and self.affix_rarity < _UNUSUAL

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


def respelled(reading: Reading) -> Reading:
    reading.respelled = True
    return reading


def without_clitics(reading: Reading) -> str:
    return reading.word[: len(reading.word) - reading.suffix.clitic_letters]
