"""Each language's small words, as the steps compare them."""

from collections.abc import Iterator
from functools import cached_property

from ..languages import get_profile, get_profiles
from ..lemmatizer import Lemmatizer
from ..morphology.spelling import without_accents
from ..text.word import Word
from .reading import standard_spelling
from .token import Memo


class Vocabulary:
    """`lemmatizer` is the user's, whatever its languages and its level."""

    def __init__(self, language: str, lemmatizer: Lemmatizer) -> None:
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
        word = self.spelling.normalise(word)
        return word if word.isascii() else without_accents(word)

    def root(self, text: str) -> str:
        return self.key(self._alone(text).root)

    def standard(self, text: str) -> str:
        return self.spelling_of(self._alone(text))

    def spelling_of(self, word: Word) -> str:
        return self.key(standard_spelling(word, self._lemmatizer))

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

    def _alone(self, text: str) -> Word:
        return self._reader.annotator.alone[text]

    @cached_property
    def _reader(self) -> Lemmatizer:
        users = self._lemmatizer
        return users if users.language == self.language else users.replace(language=self.language)


class Vocabularies:
    """Each language's, made when a word first needs it."""

    def __init__(self, lemmatizer: Lemmatizer) -> None:
        self.languages = [profile.code for profile in get_profiles(lemmatizer.language)]
        self._made = Memo[str, Vocabulary](lambda language: Vocabulary(language, lemmatizer), str)
        self.main = self._made[self.languages[0]]
        # The papers' algorithms know one language.
        self._is_mixed = lemmatizer.mode == "ranked"
        self._national = "ms" if "ms" in self.languages and "id" not in self.languages else "id"

    def of(self, word: Word) -> tuple[Vocabulary, ...]:
        """Those that judge a word, its own language's first."""
        own = self._made[word.language]
        if word.language not in self.languages:  # Indonesian, in a regional text
            return own, self.main
        if self._is_mixed and not word.confirmed and word.language not in ("id", "ms"):
            return own, self._made[self._national]  # It may be Indonesian all the same.
        return (own,)
