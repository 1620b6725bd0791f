"""One language's words. Each spelling is analysed once, or found in the table of ready answers."""

from collections.abc import Container
from dataclasses import dataclass, field
from functools import cached_property

from ..languages import get_profile
from ..morphology.dice import dice
from ..morphology.family import Families
from ..morphology.features import Features
from ..morphology.levels import Levels
from ..morphology.reading import Reading
from ..morphology.result import NAME, NONWORD, UNKNOWN, Candidate
from ..options.lists import WordLists
from ..options.settings import Settings
from .cache import Cache
from .chooser import Chooser
from .reasons import reasons_for
from .situation import ALONE, Situation, usual_situation
from .table import Table, load_table
from .traits import Describer
from .word import CAPITALISED, Word

#: The cache holds this many words, and as many older ones.
CACHE_SIZE = 40_000
#: Candidates take ten times the room, and few users read them.
_CANDIDATES_KEPT = 20_000


class Reader:
    """Safe to share between threads. Its lexicon is loaded when the table first lacks a word.

    A word that suggests one of the `awaited` languages makes its line worth a closer look.
    """

    def __init__(
        self,
        language: str,
        settings: Settings,
        lists: WordLists,
        awaited: Container[str] = (),
        table: Table | None = None,
    ) -> None:
        self.profile = get_profile(language)
        self.classes = self.profile.word_classes
        self._settings, self._lists, self._awaited = settings, lists, awaited
        self.table = load_table(language, settings, lists) if table is None else table
        #: By a token's text for its usual situation, or else by its text and situation.
        self.words: Cache[Analysed] = Cache(self.analyse, CACHE_SIZE)
        self.candidates = Cache(self._candidates, _CANDIDATES_KEPT)

    def load(self) -> None:
        """Load the lexicon now."""
        _ = self.chooser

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

    def analyse(self, text: str, situation: Situation | None = None) -> "Analysed":
        situation, reading = situation or usual_situation(text), None
        if ready := self.table.get(text, situation):
            root, traits, entry, form = ready
        else:
            choice = self.chooser.choose(text, situation)
            root, entry, form = choice.root, None, None
            traits = self._describer.traits(text, situation, choice)
            reading = None if choice.parses or choice.status == UNKNOWN else choice.readings[0]
        doubtful = bool(
            traits.changes_in
            or traits.shape in CAPITALISED
            or traits.looks_back
            or traits.yields
            or (traits.travels and traits.suggests in self._awaited)
        )
        code = self.profile.code
        return Analysed(
            text, root, traits, code, doubtful, entry, form, False, self, situation, reading
        )

    def _candidates(self, text: str, situation: Situation, language: str) -> tuple[Candidate, ...]:
        parses = self.chooser.parses(self.chooser.choose(text, situation))
        return tuple(
            Candidate(
                root, round(score, 4), self.dice(text, root), morphemes, status, path, language
            )
            for root, status, morphemes, path, score in parses
        )

    def dice(self, text: str, root: str) -> float:
        if text == root:
            return 1.0
        word, root = map(self.profile.spelling.normalise, (text, root))
        if word == root:
            return 1.0
        padding = self._settings.padding
        return round(max(dice(word, root, n, padding) for n in self._settings.gram_sizes), 4)


@dataclass(slots=True, eq=False)
class Analysed(Word):
    """A word as one language reads it in one situation."""

    reader: Reader = field(default=None, repr=False)  # type: ignore[assignment]
    situation: Situation = ALONE
    #: Its best reading, if that has been worked out.
    reading: Reading | None = None
    known_features: str | None = None

    def within(self, situation: Situation) -> "Analysed":
        return self if situation == self.situation else self.reader.words[self.text, situation]

    def at_level(self, level: str) -> str:
        best, word = self._best(), self.reader.profile.spelling.normalise(self.text)
        if level == "word":
            self.entry = self.reader.levels.word(word, best) if best else self.root
            return self.entry
        # A name keeps its clitic.
        unread = self.text if self.traits.status == NAME else self.root
        self.form = self.reader.levels.form(word, best) if best else unread
        return self.form

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return self.reader.candidates[self.text, self.situation, language]

    def features(self) -> str:
        if self.known_features is None:
            word, best = self.reader.profile.spelling.normalise(self.text), self._best()
            if self.traits.status == NONWORD and word[:1].isalpha() and word[-1].isdigit():
                best = self.reader.chooser.analyser.rank(word)[0]  # ke-10
            self.known_features = self.reader.features.of(word, best) if best else ""
        return self.known_features

    def reasons(self) -> list[str]:
        chooser = self.reader.chooser
        return reasons_for(chooser.choose(self.text, self.situation), self.situation, chooser)

    def _best(self) -> Reading | None:
        """None for a name, for what is no word or an unknown one, and in a published mode."""
        if self.reading is None and self.traits.status not in (NAME, NONWORD, UNKNOWN):
            readings = self.reader.chooser.choose(self.text, self.situation).readings
            self.reading = readings[0] if readings else None
        return self.reading
