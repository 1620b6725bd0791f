"""The interface that all units share."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, Protocol

from ..automaton import Automaton, Cuts
from ..grammar import Grammar
from ..lexicon import Lexicon
from ..ranking import Ranker
from ..reading import Reading
from ..repair import RepairModel
from ..spelling import Spelling


class Reader(Protocol):
    """What a unit may ask of the analyser that runs it."""

    grammar: Grammar
    lexicon: Lexicon
    spelling: Spelling
    automaton: Automaton
    ranker: Ranker
    repair_model: RepairModel
    informal: bool

    def listed(self, word: Cuts | str) -> list[Reading]: ...
    def known(self, word: str) -> list[Reading]: ...
    def readings(self, word: str) -> list[Reading]: ...
    def rank(self, word: str, guess: bool = True) -> list[Reading]: ...
    def root(self, reading: Reading) -> str: ...
    def phrase(self, words: Sequence[str | Reading]) -> Reading: ...
    def as_root(self, root: str) -> Reading: ...


class Settled(list[Reading]):
    """Readings to which no later unit may add."""


class Unit(ABC):
    """One way to analyse a word. Its fields are the thresholds that a language may set."""

    #: It only looks the word up, as spelt. Other units run these on a word's parts and variants.
    looks_up: ClassVar[bool] = False
    #: It is left out when the option `informal` is off.
    informal: ClassVar[bool] = False
    #: It mends a slip or guesses a root, and so is left out for a word that may well be a name.
    guesses: ClassVar[bool] = False
    #: It needs the fitted costs of spelling repair, and is left out without them.
    repairs: ClassVar[bool] = False

    @abstractmethod
    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        """The word's readings after this unit, given those that the earlier units `found`."""
