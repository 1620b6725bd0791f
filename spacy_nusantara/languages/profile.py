"""What a language declares about itself. Its tables are imported only when asked for."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from .word_classes import WordClasses

if TYPE_CHECKING:
    from ..morphology.analyser import Analyser
    from ..morphology.grammar import Grammar
    from ..morphology.lexicon import Lexicon
    from ..morphology.result import Parse
    from ..morphology.spelling import Spelling
    from ..morphology.units.unit import Unit

#: A published algorithm: from a normalised word and a test for roots to the answers, best first.
Algorithm = Callable[[str, Callable[[str], str | None]], list["Parse"]]


@dataclass(frozen=True)
class Profile:
    code: str
    name: str
    #: The folder here and under ``assets``. It also names the factory: ``<folder>_lemmatizer``.
    folder: str
    #: Set where a folder holds several profiles.
    dialect: str | None = None
    #: The languages whose lexicons this one's is built from.
    borrows_from: tuple[str, ...] = ()
    #: One of those, if this is its close sister: it shares its weights, and most of its lexicon.
    extends: str | None = None
    #: Whether ordinary words are often missing from its lexicon, and so no sign of a name.
    small_lexicon: bool = False
    #: Its code in wordfreq, if that lists its frequent words. They are analysed at build time.
    wordfreq: str | None = None
    #: Whether spaCy has a Language class for it. For the others we make one.
    in_spacy: bool = False
    #: Mode name to ``module:function`` in the folder.
    algorithms: Mapping[str, str] = field(default_factory=dict)
    #: In millions. Under "auto", a larger language is expected more.
    speakers: float = 1

    @property
    def modes(self) -> tuple[str, ...]:
        return ("ranked", "ngram", *self.algorithms)

    @property
    def factory(self) -> str:
        return f"{self.folder}_lemmatizer"

    @property
    def directory(self) -> Path:
        return Path(__file__).parent / self.folder

    def module(self, name: str) -> ModuleType:
        return import_module(f"{__package__}.{self.folder}.{name}")

    @property
    def grammar(self) -> "Grammar":
        tables = self.module("grammar")
        grammar: Grammar = tables.GRAMMARS[self.dialect] if self.dialect else tables.GRAMMAR
        return grammar

    @property
    def spelling(self) -> "Spelling":
        spelling: Spelling = self.module("spelling").SPELLING
        return spelling

    @property
    def units(self) -> tuple["Unit", ...]:
        """Its ways to analyse a word, in order: those of its ``units.py``, or the usual ones."""
        own = f"{__package__}.{self.folder}.units"
        units: tuple[Unit, ...] = import_module(
            own if find_spec(own) else f"{__package__}.units"
        ).UNITS
        return units

    def analyser(
        self, lexicon: "Lexicon", informal: bool = True, fitted: bool = True
    ) -> "Analyser":
        """The language's engine over `lexicon`. A lexicon is built without the `fitted` weights."""
        from ..morphology.analyser import Analyser

        return Analyser(
            self.grammar,
            lexicon,
            self.spelling,
            self.weights if fitted else None,
            informal=informal,
            units=self.units,
            repair_weights=self.repair_weights if fitted else None,
        )

    @property
    def weights_file(self) -> Path:
        return self.directory / "weights.json"

    @property
    def weights(self) -> dict[str, float]:
        return self._read_weights(self.weights_file.name)

    @property
    def repair_weights(self) -> dict[str, float]:
        """The costs of spelling repair, if the language has it."""
        return self._read_weights("repair.json")

    def _read_weights(self, name: str) -> dict[str, float]:
        from . import get_profile

        folder = get_profile(self.extends or self.code).folder
        file = files(f"{__package__}.{folder}") / name
        return dict(json.loads(file.read_text("utf-8"))) if file.is_file() else {}

    @property
    def word_classes(self) -> WordClasses:
        classes: WordClasses = self.module("word_classes").WORD_CLASSES
        return classes

    def algorithm(self, mode: str) -> Algorithm:
        module, function = self.algorithms[mode].split(":")
        algorithm: Algorithm = getattr(self.module(module), function)
        return algorithm
