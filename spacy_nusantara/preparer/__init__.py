"""The usual steps before analysis: cleaning, stop words and negations, on one reading of a text."""

import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain
from os import PathLike
from typing import Any, overload

from ..lemmatizer import Lemmatizer, warn_of_phrases
from ..options.lists import Words, read_words
from ..text.tokens import pieces
from ..text.word import Word
from . import broken_words, mojibake, writing
from .cleaning import PUNCTUATION, UNREAD, Cleaning, read_kinds
from .negations import Negations
from .options import checked_sizes, defaults, lemmatizer_with, read_stop_words, shown
from .reading import Reader
from .stop_words import StopWords, UsersLists
from .token import Memo, Step, Token
from .vocabulary import Vocabularies

#: The names of what `Preparer.steps` gives, in order.
STEPS = ("cleaned", "standard", "without_stop_words", "lemma")
#: Stands between the items of a token list while they are read as one text. It is white space.
_BETWEEN_ITEMS = "\x1f"
#: Of the pickled state. Releases 1.0.0 and 1.1.0 gave none.
_VERSION = 2


class Preparer:
    """Makes text ready for analysis. With no options it only lemmatizes.

    >>> Preparer("id", clean=True, remove_stop_words=True).text("@toko Paketnya blm sampai, kak!")
    'paket belum sampai'

    It takes the options of `Lemmatizer` too. docs/reference.md describes its own.
    """

    def __init__(
        self,
        lemmatizer: Lemmatizer | str = "id",
        *,
        clean: bool = False,
        keep: str | Iterable[str] = (),
        remove_stop_words: bool | Words | None = False,
        stop_words: bool | Words | None = None,
        add_stop_words: Words | None = None,
        spare_words: Words | None = None,
        join_negations: bool = False,
        with_words: bool = False,
        ngram_range: tuple[int, int] = (1, 1),
        **options: Any,
    ) -> None:
        self.lemmatizer = lemmatizer_with(lemmatizer, options, list(defaults(Preparer))[1:])
        self._vocabularies = Vocabularies(self.lemmatizer)
        self._keep = read_kinds(keep)
        self.clean = bool(clean or self._keep)
        self._replacement = self._read_replacement(remove_stop_words, stop_words)
        self._added, self._spared = self._read(add_stop_words), self._read(spare_words)
        has_lists = (self._replacement, self._added, self._spared) != (None, None, None)
        self.remove_stop_words = has_lists or bool(remove_stop_words or stop_words)
        self.join_negations = bool(join_negations)
        self._with_words, self._ngram_range = with_words, checked_sizes(ngram_range)
        removes_slang = not all(self.lemmatizer.options["slang"].values())

        has_steps = self.clean or self.remove_stop_words or self.join_negations
        self._reader = self._make_reader(self.clean, self.join_negations, has_steps)
        self._steps: list[Step] = []
        if self.clean:
            self._steps.append(Cleaning(self._keep, self._reader.alone))
        if self.remove_stop_words:
            self._steps.append(self._stop_words)
        if self.join_negations:
            self._steps.append(self._negations)
        #: Whether every token stays, and only gets its lemma.
        self.only_lemmatizes = not (has_steps or removes_slang)
        self._pairs = Memo(writing.cleaned_pairs if self.clean else writing.plain_pairs)

    @overload
    def text(self, text: str) -> str: ...
    @overload
    def text(self, text: list[str]) -> list[str]: ...
    def text(self, text: str | list[str]) -> str | list[str]:
        """The prepared text. A list of tokens gives a list, with no empty items."""
        if self.clean:
            words: list[str] = []
            for _, tokens in self._prepared(text):
                words += self._words(tokens, [token.lemma for token in tokens])
            return _like(text, words)
        if self.only_lemmatizes:
            written = self.lemmatizer.lemmatize_text(_as_one_text(text))
        else:
            written = "".join(
                writing.in_place(line, tokens, [token.lemma for token in tokens])
                for line, tokens in self._prepared(text)
            )
        if isinstance(text, str):
            return written
        return list(filter(None, map(str.strip, written.split(_BETWEEN_ITEMS))))

    def terms(self, text: str | list[str]) -> list[str]:
        """The prepared text as lower-case terms, to count, index or vectorize."""
        pairs = self.pairs(text)
        lemmas = [lemma for _, lemma in pairs]
        shortest, longest = self._ngram_range
        terms = []
        if shortest == 1:
            terms = list(chain.from_iterable(pairs) if self._with_words else lemmas)
        for n in range(max(shortest, 2), min(longest, len(lemmas)) + 1):
            terms += (" ".join(lemmas[i : i + n]) for i in range(len(lemmas) - n + 1))
        return terms

    def pairs(self, text: str | list[str]) -> list[tuple[str, str]]:
        """Each single term, after the word that it comes from."""
        tokens = chain.from_iterable(tokens for _, tokens in self._prepared(text))
        return list(chain.from_iterable(map(self._pairs.__getitem__, tokens)))

    def steps(self, text: str | list[str]) -> dict[str, Any]:
        """The text after each of the four steps. All are taken, whatever the options."""
        read, clean = self._with_forms
        columns: list[list[str]] = [[] for _ in STEPS]
        typed, standard, content, lemmas = columns
        for line in self._lines(text, clean=True):
            cleaned = clean(read(line))
            left = self._stop_words(cleaned)
            joined = self._negations(left) if self.join_negations else left
            typed += self._words(cleaned, [token.text for token in cleaned])
            standard += self._words(cleaned, [token.form for token in cleaned])
            content += self._words(left, [token.form for token in left])
            lemmas += self._words(joined, [token.lemma for token in joined])
        return {step: _like(text, words) for step, words in zip(STEPS, columns, strict=True)}

    def is_stop_word(self, word: str | Word, lemma: str | None = None) -> bool:
        """Whether this word is removed. `lemma` is the one that it has in its text."""
        if not self.remove_stop_words:
            return False
        token = self._reader.alone(word) if isinstance(word, str) else self._reader.token(word)
        if lemma == token.text != token.lemma:  # In its text it is a name or a unit.
            token = replace(token, kind=UNREAD)
        return self._stop_words.holds(token)

    def _prepared(self, text: str | list[str]) -> Iterator[tuple[str, list[Token]]]:
        for line in self._lines(text, self.clean):
            tokens = self._reader(line)
            for step in self._steps:
                tokens = step(tokens)
            yield line, tokens

    def _lines(self, text: str | list[str], clean: bool) -> Iterator[str]:
        whole = _as_one_text(text)
        if clean:
            whole = broken_words.rejoin(mojibake.mend(whole), self.lemmatizer)
        return pieces(whole)

    def _words(self, tokens: list[Token], words: list[str]) -> Iterable[str]:
        if PUNCTUATION in self._keep:
            return writing.with_punctuation(tokens, words)
        return filter(None, words)

    def _make_reader(self, clean: bool, with_forms: bool, with_negations: bool) -> Reader:
        return Reader(
            self.lemmatizer,
            clean=clean,
            with_gaps=not clean or PUNCTUATION in self._keep,
            with_forms=with_forms,
            with_negations=with_negations,
        )

    @cached_property
    def _with_forms(self) -> tuple[Reader, Step]:
        reader = self._make_reader(clean=True, with_forms=True, with_negations=True)
        return reader, Cleaning(self._keep, reader.alone)

    @cached_property
    def _stop_words(self) -> StopWords:
        added, spared = self._added or frozenset(), self._spared or frozenset()
        lists = UsersLists(self._replacement, added, spared)
        return StopWords(self._vocabularies, lists)

    @cached_property
    def _negations(self) -> Negations:
        return Negations(self._vocabularies)

    def _read_replacement(self, *options: Any) -> frozenset[str] | None:
        lists = [words for words in options if isinstance(words, Iterable | PathLike)]
        if len(lists) > 1:
            raise ValueError("remove_stop_words and stop_words both give a list. Give one of them.")
        return self._read(lists[0]) if lists else None

    def _read(self, words: Words | None) -> frozenset[str] | None:
        if words is None:
            return None
        listed = read_stop_words(words, self._vocabularies.languages)
        found = read_words(listed, self._vocabularies.main.spelling, forms=True)
        warn_of_phrases(found)
        return found

    def _options(self) -> dict[str, Any]:
        replacement, added, spared = (
            None if words is None else sorted(words)
            for words in (self._replacement, self._added, self._spared)
        )
        return {
            "clean": self.clean,
            "keep": sorted(self._keep),
            "remove_stop_words": self.remove_stop_words if replacement is None else replacement,
            "add_stop_words": added,
            "spare_words": spared,
            "join_negations": self.join_negations,
            "with_words": self._with_words,
            "ngram_range": self._ngram_range,
        }

    def __getstate__(self) -> dict[str, Any]:
        return {"version": _VERSION, "lemmatizer": self.lemmatizer, **self._options()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        options = dict(state)
        if options.pop("version", 1) > _VERSION:
            raise ValueError("A later release of spacy_nusantara saved this. Upgrade to open it.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # The original has given them.
            Preparer.__init__(self, **options)

    def __repr__(self) -> str:
        options = self.lemmatizer.options | self._options()
        language = repr(options.pop("language"))
        arguments = [language, *shown(options, defaults(Lemmatizer) | defaults(Preparer))]
        return f"{type(self).__name__}({', '.join(arguments)})"


def _like(text: str | list[str], words: list[str]) -> str | list[str]:
    """Cleaned words as one text, or as a list if that is what was given."""
    written = " ".join(words)
    return written if isinstance(text, str) else written.split()


def _as_one_text(text: str | list[str]) -> str:
    if isinstance(text, str):
        return text
    items = text.tolist() if hasattr(text, "tolist") else text  # NumPy's arrays
    if isinstance(items, list | tuple) and all(isinstance(item, str) for item in items):
        return f" {_BETWEEN_ITEMS}".join(items)
    raise TypeError(f"Expected text, got {text!r}. Fill missing values with '' first.")
