"""What a language declares about itself. Its tables are imported only when asked for."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from importlib.resources import files
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from .word_classes import WordClasses

if TYPE_CHECKING:
    from ..morphology.analyser import Analyser
    from ..morphology.choice import Model
    from ..morphology.grammar import Grammar
    from ..morphology.lexicon import Lexicon
    from ..morphology.result import Parse
    from ..morphology.spelling import Spelling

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
            small_lexicon=self.small_lexicon,
            model=self.model if fitted else None,
        )

    @property
    def weights_file(self) -> Path:
        return self.directory / "weights.json"

    @property
    def weights(self) -> dict[str, float]:
        """Those that rank the analyses of a standard spelling."""
        from . import get_profile

        return dict(json.loads(get_profile(self.extends or self.code).read("weights.json") or "{}"))

    @property
    def model(self) -> "Model":
        """The model that chooses what a nonstandard word stands for."""
        from ..morphology.choice import FILE_NAME, shared_model

        own = self.read(FILE_NAME)
        return shared_model().updated(own) if own else shared_model()

    def read(self, name: str) -> str:
        """A file of its folder, or nothing if there is none."""
        file = files(f"{__package__}.{self.folder}") / name
        return file.read_text("utf-8") if file.is_file() else ""

    @property
    def word_classes(self) -> WordClasses:
        classes: WordClasses = self.module("word_classes").WORD_CLASSES
        return classes

    def algorithm(self, mode: str) -> Algorithm:
        module, function = self.algorithms[mode].split(":")
        algorithm: Algorithm = getattr(self.module(module), function)
        return algorithm
