"""What the annotator gives for a text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ..morphology.result import Candidate
from .evidence import ENGLISH
from .word import Word

#: From a text's tokens and their words to their languages.
Languages = Callable[[Sequence[str], Sequence[Word]], list[str]]


class Annotation:
    """The lemmas of some tokens. All else is worked out only when it is asked for."""

    __slots__ = ("_languages", "_languages_of", "_level", "lemmas", "texts", "words")

    def __init__(
        self, texts: list[str], words: Sequence[Word], level: str, languages_of: Languages
    ) -> None:
        self.texts = texts
        #: Tokens that are read alike share one, so a later step can judge each once.
        self.words = words
        self._level, self._languages_of = level, languages_of
        self._languages: list[str] | None = None
        self.lemmas = self.at_level(level)

    def at_level(self, level: str) -> list[str]:
        """The lemmas that the same analysis gives at this level."""
        if level == "root":
            return [word.root for word in self.words]
        if level == "word":
            return [word.entry or word.at_level(level) for word in self.words]
        return [word.form or word.at_level(level) for word in self.words]

    def status(self, i: int) -> str:
        return self.words[i].status

    @property
    def statuses(self) -> list[str]:
        return [word.status for word in self.words]

    def language(self, i: int) -> str:
        """Its code, "en" for English, or "" for what is no word or in none of our languages."""
        if self._languages is None:
            self._languages = self._languages_of(self.texts, self.words)
        return self._languages[i]

    def removed(self, i: int) -> bool:
        """Whether the user's slang list takes this token out of prepared text."""
        return self.words[i].removed

    def candidates(self, i: int) -> tuple[Candidate, ...]:
        return self.words[i].candidates(self.language(i))

    def features(self, i: int) -> str:
        """The Universal Dependencies features that the token's form shows."""
        found = self.words[i].features()
        return found if found and self.language(i) != ENGLISH else ""

    def reason(self, i: int) -> str:
        return "; ".join(self.words[i].reasons())

    def part(self, own: slice) -> tuple[Sequence[str], Callable[[int], tuple[Candidate, ...]]]:
        """Some whole lines, and what gives their candidates. These hold on to no other lines."""
        texts = self.texts[own]
        return texts, _Lines(texts, self.words[own], self._languages_of)

    def __reduce__(self) -> tuple[object, ...]:
        """A worker process sends the answers themselves, not the readers that find them."""
        places = range(len(self.texts))
        languages = list(map(self.language, places))
        sent: dict[tuple[Word, str], Word] = {}
        for i, key in enumerate(zip(self.words, languages, strict=True)):
            if key not in sent:
                word, lemma = key[0], self.lemmas[i]
                fields = (word.text, word.root, word.status, word.language, word.confirmed)
                sent[key] = _Sent(
                    *fields, lemma, lemma, word.removed, self.candidates(i), self.features(i)
                )
        words = [sent[key] for key in zip(self.words, languages, strict=True)]
        return Annotation, (self.texts, words, self._level, partial(_given, languages))


@dataclass(slots=True)
class _Lines:
    texts: Sequence[str]
    words: Sequence[Word]
    languages_of: Languages
    languages: list[str] | None = None

    def __call__(self, i: int) -> tuple[Candidate, ...]:
        if self.languages is None:
            self.languages = self.languages_of(self.texts, self.words)
        return self.words[i].candidates(self.languages[i])


@dataclass(slots=True, eq=False)
class _Sent(Word):
    known_candidates: tuple[Candidate, ...] = ()
    known_features: str = ""

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return self.known_candidates

    def features(self) -> str:
        return self.known_features


def _given(languages: list[str], texts: Sequence[str], words: Sequence[Word]) -> list[str]:
    return languages
