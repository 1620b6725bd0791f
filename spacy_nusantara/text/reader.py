"""One language's words. Each spelling is analysed once, or found in the table of ready answers."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from ..languages import get_profile
from ..morphology.dice import dice
from ..morphology.family import Families
from ..morphology.features import Features
from ..morphology.levels import Levels
from ..morphology.result import FUZZY, GUESSED, NAME, NONWORD, Candidate
from ..options.lists import WordLists
from ..options.settings import Settings
from . import senses
from .cache import Cache
from .chooser import Choice, Chooser
from .evidence import Costs
from .names import LISTED_NAME, NEVER_NAMES
from .reasons import reasons_for
from .shapes import ACRONYM, CAPITALISED, LOWER, UPPER, shape_of
from .table import Answer, Table, load_table
from .token_features import Describer
from .word import Word

#: The cache holds this many words, and as many older ones.
CACHE_SIZE = 40_000
#: Candidates take ten times the room, and few users read them.
_CANDIDATES_KEPT = 20_000
_AFFIXED_NUMBER = re.compile(r"[a-z]+-\d+").fullmatch
_ROMAN_NUMERAL = re.compile("(?=[IVX]{2})X{0,3}(?:IX|IV|V?I{0,3})[A-H]?").fullmatch


class Reader:
    """Safe to share between threads. Its lexicon is loaded when the table first lacks a word."""

    def __init__(
        self, language: str, settings: Settings, lists: WordLists, table: Table | None = None
    ) -> None:
        self.profile = get_profile(language)
        self.classes = self.profile.word_classes
        self.normalise = self.profile.spelling.normalise
        self._settings, self._lists = settings, lists
        self.table = load_table(language, settings, lists) if table is None else table
        #: By a token's text before its context is known, or else by its text and sense.
        self.words: Cache[Analysed] = Cache(self.analyse, CACHE_SIZE)
        self.candidates = Cache(self._candidates, _CANDIDATES_KEPT)

    def load(self) -> None:
        """Load the lexicon now."""
        _ = self._describer

    @cached_property
    def chooser(self) -> Chooser:
        return Chooser(self.profile, self._settings, self._lists)

    @cached_property
    def levels(self) -> Levels:
        return Levels(self.chooser.analyser)

    @cached_property
    def features(self) -> Features:
        return Features(self.chooser.analyser, self.classes.negations)

    @cached_property
    def families(self) -> Families:
        return Families(self.chooser.analyser)

    @cached_property
    def _describer(self) -> Describer:
        return Describer(self.profile, self.chooser)

    def analyse(self, text: str, sense: str | None = None) -> "Analysed":
        shape = shape_of(text)
        if sense is None:
            sense = senses.CAPITAL if shape in CAPITALISED else senses.USUAL
        root, features, costs, entry, form = self._ready(text, sense) or self.answer(
            text, sense, with_levels=self._settings.level != "root"
        )
        status, confirmed, kind, ambiguity, informal = features
        if shape != LOWER:
            kind = LISTED_NAME if kind and shape in UPPER and _ROMAN_NUMERAL(text) else kind
            informal = informal and kind in NEVER_NAMES and shape != ACRONYM
        depends = bool(ambiguity or (kind and shape != LOWER))
        word = (text, root, status, self.profile.code, confirmed, entry, form, False)
        return Analysed(*word, self, sense, shape, kind, ambiguity, informal, costs, depends)

    def answer(self, text: str, sense: str, with_levels: bool = False) -> Answer:
        word, choice = self.normalise(text), self.chooser.choose(text, sense)
        features, costs = self._describer.describe(word, choice)
        entry, form = self.lemmas(text, choice) if with_levels else (None, None)
        return choice.root, features, costs, entry, form

    def lemmas(self, text: str, choice: Choice) -> tuple[str, str]:
        """At the levels `word` and `form`. At the second, a name keeps its clitic."""
        if best := choice.best:
            word = self.normalise(text)
            return self.levels.word(word, best), self.levels.form(word, best)
        return choice.root, text if choice.status == NAME else choice.root

    def _ready(self, text: str, sense: str) -> Answer | None:
        """The table holds words in lower case, which serve for *Dibaca* and *DIBACA* too."""
        word = text.lower() if text[:1].isupper() else text
        if sense != senses.CAPITAL:
            return self.table.get(word, sense)
        usual = self.table.get(word, senses.USUAL)
        keeps_letters = usual and (usual[1].confirmed or usual[1].status not in (FUZZY, GUESSED))
        return usual if keeps_letters else None

    def _candidates(self, text: str, sense: str, language: str) -> tuple[Candidate, ...]:
        return tuple(
            Candidate(
                root, round(score, 4), self.dice(text, root), morphemes, status, path, language
            )
            for root, status, morphemes, path, score in self.chooser.parses(text, sense)
        )

    def dice(self, text: str, root: str) -> float:
        word, root = self.normalise(text), self.normalise(root)
        if word == root:
            return 1.0
        padding = self._settings.padding
        return round(max(dice(word, root, n, padding) for n in self._settings.gram_sizes), 4)


@dataclass(slots=True, eq=False)
class Analysed(Word):
    """A word as one language reads it in one sense."""

    reader: Reader = field(default=None, repr=False)  # type: ignore[assignment]
    sense: str = senses.USUAL
    shape: str = LOWER
    #: These three are explained in `TokenFeatures`.
    kind: str = ""
    ambiguity: str = ""
    informal: bool = False
    #: Its cost in each language. What is no word has none.
    costs: Costs = b""
    #: Whether it is capitalised or ambiguous.
    context_dependent: bool = False
    known_features: str | None = None

    def taken_as(self, sense: str) -> "Analysed":
        return self if sense == self.sense else self.reader.words[self.text, sense]

    def at_level(self, level: str) -> str:
        self.entry, self.form = self.reader.lemmas(self.text, self._choice())
        return self.entry if level == "word" else self.form

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return self.reader.candidates[self.text, self.sense, language]

    def features(self) -> str:
        if self.known_features is None:
            word, best = self.reader.normalise(self.text), self._choice().best
            if self.status == NONWORD and _AFFIXED_NUMBER(word):
                best = self.reader.chooser.analyser.rank(word)[0]  # *ke-10* is an ordinal.
            self.known_features = self.reader.features.of(word, best) if best else ""
        return self.known_features

    def reasons(self) -> list[str]:
        kind = self.reader.words[self.text].kind if self.shape in CAPITALISED else ""
        return reasons_for(self.text, self.sense, kind, self.reader.chooser)

    def _choice(self) -> Choice:
        return self.reader.chooser.choose(self.text, self.sense)
