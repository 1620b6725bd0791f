"""PySastrawi's names and output conventions, so that a notebook moves over by its imports."""

import re
from collections.abc import Iterable

from ..languages import get_profiles
from ..languages.compiled import load_lexicon
from ..lemmatizer import Lemmatizer
from ..morphology.spelling import without_accents
from ..preparer import Preparer
from ..preparer.stop_words import usual_stop_words
from ..running_text import as_lemmatizer

#: Sastrawi stems the words in a hashtag or a mention.
_INSIDE_TAGS = str.maketrans("#@_", "   ")
_KEPT = re.compile("[a-z0-9-]+").findall


class SastrawiStemmer:
    def __init__(self, lemmatizer: Lemmatizer) -> None:
        self.lemmatizer = lemmatizer

    def stem(self, text: str) -> str:
        """Lemmas in lower case, one space apart. Only a to z, digits and hyphens remain."""
        # Capitals and punctuation go last, since they tell names from words.
        spaced = text.translate(_INSIDE_TAGS) if isinstance(text, str) else text
        return " ".join(_KEPT(without_accents(self.lemmatizer.lemmatize_text(spaced)).lower()))


class StemmerFactory:
    def __init__(self, lemmatizer: Lemmatizer | str = "id") -> None:
        self._lemmatizer = as_lemmatizer(lemmatizer)

    def create_stemmer(self, isDev: bool = False) -> SastrawiStemmer:
        """`isDev` does nothing, as in PySastrawi."""
        return SastrawiStemmer(self._lemmatizer)

    def get_words(self, isDev: bool = False) -> list[str]:
        """The language's built-in roots."""
        lexicons = (load_lexicon(p.code) for p in get_profiles(self._lemmatizer.language))
        return sorted({root for lexicon in lexicons for root in lexicon.headwords()})


class ArrayDictionary:
    """A set of words."""

    def __init__(self, words: Iterable[str] | None = None) -> None:
        self.words: dict[str, str] = {}
        self.add_words(() if words is None else words)

    def add(self, word: str) -> None:
        if word and word.strip():
            self.words[word] = word

    def add_words(self, words: Iterable[str]) -> None:
        if isinstance(words, str):
            raise TypeError("Expected a list of words. For one word, use add.")
        for word in words:
            self.add(word)

    def contains(self, word: str) -> bool:
        return word in self.words

    def count(self) -> int:
        return len(self.words)


class StopWordRemover:
    def __init__(self, dictionary: ArrayDictionary, lemmatizer: Lemmatizer | str = "id") -> None:
        self.dictionary = dictionary
        self._lemmatizer = as_lemmatizer(lemmatizer)
        self._listed: dict[str, str] | None = None

    def get_dictionary(self) -> ArrayDictionary:
        return self.dictionary

    def remove(self, text: str) -> str:
        """`text` less its stop words. It is cut at spaces, so *Saya* and *ini,* are not found."""
        if not isinstance(text, str):
            raise TypeError(f"Expected text, got {text!r}. Fill missing values with '' first.")
        words = self.dictionary.words
        if words != self._listed:  # Notebooks add words after they have made the remover.
            self._preparer = Preparer(self._lemmatizer, remove_stop_words=list(words))
            self._listed = dict(words)
        is_stop_word = self._preparer.is_stop_word
        return " ".join(w for w in text.split(" ") if not (w in words and is_stop_word(w)))


class StopWordRemoverFactory:
    def __init__(self, lemmatizer: Lemmatizer | str = "id") -> None:
        self._lemmatizer = as_lemmatizer(lemmatizer)

    def get_stop_words(self) -> list[str]:
        """Ours, in every spelling that we know, since a remover compares exactly."""
        profiles = get_profiles(self._lemmatizer.language)
        usual = {word for profile in profiles for word in usual_stop_words(profile.word_classes)}
        lexicons = [load_lexicon(profile.code) for profile in profiles]
        lists = [pairs for each in lexicons for pairs in (each.informal, each.attested)]
        known = {word for pairs in lists for word, source in pairs.items() if source in usual}
        is_stop_word = Preparer(self._lemmatizer, remove_stop_words=True).is_stop_word
        return sorted(usual | set(filter(is_stop_word, known)))

    def create_stop_word_remover(self) -> StopWordRemover:
        return StopWordRemover(ArrayDictionary(self.get_stop_words()), self._lemmatizer)
