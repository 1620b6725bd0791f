"""PyStemmer's interface, which search libraries such as bm25s take."""

from collections.abc import Iterable

from ..languages import profiles
from ..lemmatizer import Lemmatizer
from ..running_text import as_lemmatizer


class Stemmer:
    """Gives each word its lemma, out of context. The language is a code, or a name in English."""

    #: PyStemmer's callers may set this. It has no effect, as the lemmatizer bounds its own cache.
    maxCacheSize = 10_000

    def __init__(self, language: Lemmatizer | str = "id", maxCacheSize: int = maxCacheSize) -> None:
        self.maxCacheSize = maxCacheSize
        if isinstance(language, str):
            codes = {profile.name.lower(): code for code, profile in profiles().items()}
            language = codes.get(language.lower(), language)
        self.lemmatizer = as_lemmatizer(language)

    def stem(self, word: str) -> str:
        return self.lemmatizer.lemmatize(word)

    stemWord = stem

    def stemWords(self, words: Iterable[str]) -> list[str]:
        """The words may be a vocabulary, so none of them is the context of another."""
        if isinstance(words, str):
            raise TypeError("Expected a list of words. For one word, use stemWord.")
        return list(map(self.stem, words))

    def __repr__(self) -> str:
        return f"Stemmer({self.lemmatizer!r})"
