"""Each language's small words, as the steps compare them."""

from collections.abc import Callable, Iterator
from functools import cached_property

from ..languages import get_profile, profiles
from ..lemmatizer import Lemmatizer
from ..morphology.spelling import without_accents


class Vocabulary:
    """With no `lemmatizer`, each word is its own root and its own standard spelling."""

    def __init__(self, language: str, lemmatizer: Lemmatizer | None) -> None:
        profile = get_profile(language)
        self.language, self.classes = language, profile.word_classes
        self._lemmatizer = lemmatizer
        self.spelling = profile.spelling
        self._clitics = [
            tuple(affix.name.strip("-") for affix in slot.affixes)
            for slot in reversed(profile.grammar.clitics)
        ]
        self._negations = set(map(self.key, self.classes.negations))

    def key(self, word: str) -> str:
        return without_accents(self.spelling.normalise(word))

    def root(self, word: str) -> str:
        return self.key(self._root(word))

    def standard(self, word: str) -> str:
        return self.key(self._form(word))

    def hosts(self, form: str) -> Iterator[str]:
        """The form, and what may be left of it as each clitic comes off."""
        yield form
        for clitics in self._clitics:
            if clitic := next((c for c in clitics if form.endswith(c)), None):
                form = form.removesuffix(clitic).rstrip("-")
                yield form

    def is_negation(self, form: str) -> bool:
        """*Belumlah* is one, and *sebelumnya* is not."""
        return not self._negations.isdisjoint(self.hosts(self.key(form)))

    @cached_property
    def _root(self) -> Callable[[str], str]:
        return self._at_level("root")

    @cached_property
    def _form(self) -> Callable[[str], str]:
        return self._at_level("form")

    def _at_level(self, level: str) -> Callable[[str], str]:
        users = self._lemmatizer
        if users is None or (users.mode != "ranked" and level != "root"):
            return str  # The published modes mend no spelling.
        if (users.language, users.level) == (self.language, level):
            return users.lemmatize
        return users.replace(language=self.language, level=level).lemmatize


class Vocabularies(dict[str, tuple[Vocabulary, ...]]):
    """By a word's language, those that judge it. A guest is also judged by its host's."""

    def __init__(self, lemmatizer: Lemmatizer) -> None:
        self._lemmatizer = lemmatizer
        self.languages = [lemmatizer.language]
        self.main = Vocabulary(self.languages[0], lemmatizer)
        self[self.main.language] = (self.main,)

    def __missing__(self, language: str) -> tuple[Vocabulary, ...]:
        if language in self.languages:
            self[language] = (Vocabulary(language, self._lemmatizer),)
        elif language in profiles() and self._lemmatizer.mode == "ranked":
            # Of all guests, only Indonesian words are lemmatized.
            lemmatizer = self._lemmatizer if language == "id" else None
            self[language] = (Vocabulary(language, lemmatizer), self.main)
        else:
            self[language] = (self.main,)
        return self[language]
