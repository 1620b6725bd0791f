"""One analysis of one word."""

from dataclasses import dataclass

from .automaton import BARE, EMPTY, Chain, Pattern
from .lexicon import NATIVE, USER, Entry
from .result import DERIVED, DOUBLED, FUZZY, GUESSED, ROOT, UNKNOWN, Parse

#: Shorter roots often match by chance.
_LONG_ROOT = 4
#: Affixes with less rarity than this, all told, are the usual ones.
_UNUSUAL = 0.5
#: The Zipf frequency that a root needs to be spelt loosely: once in a million words.
_IN_DAILY_USE = 3.0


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
    #: Respelled on a guess, which may be a sure or a doubtful one.
    repaired: bool = False
    doubtful: bool = False
    #: For a phrase that is no root, the reading of each of its words.
    parts: tuple["Reading", ...] = ()
    #: A headword that beats every other reading.
    sure: bool = False
    score: float = 0

    @classmethod
    def unknown(cls, word: str) -> "Reading":
        return cls(word, word, word)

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
    def solid(self) -> bool:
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


def as_respelled(readings: list[Reading], rarity: float = 0) -> list[Reading]:
    for reading in readings:
        reading.respelled = True
        reading.rarity += rarity
    return readings


def headword_or_all(readings: list[Reading]) -> list[Reading]:
    """A headword stays one however it is written: *merem2* is not *rem*, nor *diorg* *orang*."""
    return [reading for reading in readings if reading.sure] or readings


def is_everyday(reading: Reading) -> bool:
    """Writers bend the spelling of common words; a rare look-alike is chance."""
    entry = reading.entry
    if entry is None or not (reading.long_root or entry.family or reading.whole):
        return False
    tiny = len(reading.stem) <= 2 and (reading.rarity or not reading.whole)
    # Word counts split at hyphens, so they say nothing of *pura-pura*.
    return not tiny and (entry.frequency >= _IN_DAILY_USE + reading.rarity or "-" in reading.stem)
