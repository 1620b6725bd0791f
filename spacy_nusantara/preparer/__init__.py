"""The usual steps before analysis: cleaning, standard spelling, stop words and lemmas."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from os import PathLike
from typing import Any, NamedTuple, overload

from ..languages import get_profile
from ..lemmatizer import Lemmatizer, warn_of_phrases
from ..morphology import spelling
from ..morphology.result import NAME, NONWORD, UNKNOWN
from ..running_text import as_lemmatizer
from ..text.lists import Words, read_words
from ..text.tokens import LONGEST_WORD, pieces, token_pattern
from . import cleaning
from .cleaning import ESCAPES, HASHTAGS, MARKUP, NUMBERS, PUNCTUATION, RT, WORD
from .gaps import Span, close_gaps
from .stop_words import StopWords

#: The names of what `Preparer.steps` gives, in order.
STEPS = ("cleaned", "standard", "without_stop_words", "lemma")
#: Stands between the items of a token list while they are read as one text. It is white space.
_BETWEEN_ITEMS = "\x1f"
#: Cleaning puts the other kinds in lower case.
_CASE_MATTERS = (cleaning.URLS, cleaning.EMOJI, MARKUP, ESCAPES)


class _Token(NamedTuple):
    gap: str
    text: str
    #: Empty once the token is removed.
    lemma: str
    kind: str


class Preparer:
    """Makes text ready for analysis. With no options it only lemmatizes.

    >>> Preparer("id", clean=True, remove_stop_words=True).text("@toko Paketnya blm sampai, kak!")
    'paket belum sampai'

    docs/preparing.md describes the options.
    """

    def __init__(
        self,
        lemmatizer: Lemmatizer | str = "id",
        *,
        clean: bool = False,
        keep: str | Iterable[str] = (),
        remove_stop_words: bool | Words | None = False,
        add_stop_words: Words | None = None,
        spare_words: Words | None = None,
        with_words: bool = False,
        ngram_range: tuple[int, int] = (1, 1),
    ) -> None:
        self.lemmatizer = as_lemmatizer(lemmatizer)
        self._profile = get_profile(self.lemmatizer.language)
        self._split = token_pattern(self._profile.word_classes).split
        self._marks = cleaning.marks(self._profile.word_classes)
        self._keep = cleaning.read_kinds(keep)
        self.clean = bool(clean or self._keep)
        is_list = isinstance(remove_stop_words, Iterable | PathLike)
        self._replacement = self._read(remove_stop_words if is_list else None)
        self._added, self._spared = self._read(add_stop_words), self._read(spare_words)
        lists = (self._replacement, self._added, self._spared)
        self.remove_stop_words = lists != (None, None, None) or bool(remove_stop_words)
        self._with_words = with_words
        self._ngram_range = _checked(ngram_range)
        self._stop_words = self._make_stop_words() if self.remove_stop_words else None

    @overload
    def text(self, text: str) -> str: ...
    @overload
    def text(self, text: list[str]) -> list[str]: ...
    def text(self, text: str | list[str]) -> str | list[str]:
        """The prepared text. A list of tokens gives a list, with no empty items."""
        return self._written(text, self.lemmatizer, self._stop_words)

    def terms(self, text: str | list[str]) -> list[str]:
        """The prepared text as lower-case terms, to count, index or vectorize."""
        pairs = self.pairs(text)
        lemmas = [lemma for _, lemma in pairs]
        shortest, longest = self._ngram_range
        terms = []
        if shortest == 1 and self._with_words:
            terms = [term for pair in pairs for term in pair]
        elif shortest == 1:
            terms = lemmas[:]
        for n in range(max(shortest, 2), min(longest, len(lemmas)) + 1):
            terms += (" ".join(lemmas[i : i + n]) for i in range(len(lemmas) - n + 1))
        return terms

    def pairs(self, text: str | list[str]) -> list[tuple[str, str]]:
        """Each single term, after the word that it comes from."""
        pairs = []
        for line in pieces(_as_one_text(text)):
            for _, word, lemma, kind in self._tokens(line, self.lemmatizer, self._stop_words):
                if not lemma:
                    continue
                if self.clean:
                    parts = lemma.split() if kind == WORD else [lemma]
                    pairs += [(_lower(word), _lower(part)) for part in parts]
                elif kind not in (MARKUP, ESCAPES) and any(map(str.isalnum, word)):
                    pairs.append((word.lower(), lemma.lower()))
        return pairs

    def steps(self, text: str | list[str]) -> dict[str, Any]:
        """The text after each of the four steps. All are taken, whatever the options."""
        if not (self.clean and self.remove_stop_words):
            return self._with_every_step.steps(text)
        cleaned = self._written(text, self.lemmatizer, None, as_typed=True)
        if self._speller is None:
            standard = cleaned
            content = self._written(text, self.lemmatizer, self._stop_words, as_typed=True)
        else:
            standard = self._written(text, self._speller, None)
            content = self._written(text, self._speller, self._stop_words)
        return dict(zip(STEPS, (cleaned, standard, content, self.text(text)), strict=True))

    def is_stop_word(self, word: str, lemma: str | None = None) -> bool:
        """Whether this word is removed. `lemma` is the one that it has in its text."""
        if self._stop_words is None or len(word) > LONGEST_WORD:
            return False
        return self._stop_words.holds(word, lemma or self.lemmatizer.lemmatize(word))

    def _written(
        self,
        text: str | list[str],
        lemmatizer: Lemmatizer,
        stop_words: StopWords | None,
        as_typed: bool = False,
    ) -> str | list[str]:
        whole = _as_one_text(text)
        if not self.clean and not stop_words:
            written = lemmatizer.lemmatize_text(whole)
        else:
            lines = []
            for line in pieces(whole):
                tokens = self._tokens(line, lemmatizer, stop_words)
                if as_typed:
                    tokens = [t._replace(lemma=t.lemma and t.text) for t in tokens]
                if self.clean:
                    lines += self._cleaned(tokens)
                else:
                    spans = [Span(token.gap, token.lemma) for token in tokens]
                    lines += close_gaps(spans), line[len(line.rstrip()) :]
            written = (" " if self.clean else "").join(lines)
        if isinstance(text, str):
            return written
        items = written.split() if self.clean else map(str.strip, written.split(_BETWEEN_ITEMS))
        return list(filter(None, items))

    def _cleaned(self, tokens: list[_Token]) -> list[str]:
        texts = [lemma if kind in _CASE_MATTERS else _lower(lemma) for _, _, lemma, kind in tokens]
        if PUNCTUATION not in self._keep:
            return list(filter(None, texts))
        spans, previous = [], PUNCTUATION
        for token, text in zip(tokens, texts, strict=True):
            clings = not token.gap and PUNCTUATION in (previous, token.kind)
            spans.append(Span("" if clings else " ", text))
            previous = token.kind
        return close_gaps(spans).split()

    def _tokens(
        self, line: str, lemmatizer: Lemmatizer, stop_words: StopWords | None
    ) -> list[_Token]:
        parts = cleaning.split(line, self._split) if self.clean else self._split(line)
        gaps, texts = parts[:-1:2], parts[1::2]
        annotation = lemmatizer.annotate(texts)
        status = annotation.status
        tokens: list[_Token] = []
        for i, (gap, text, lemma) in enumerate(zip(gaps, texts, annotation.lemmas, strict=True)):
            kind = WORD
            if status(i) == NONWORD or (len(text) > LONGEST_WORD and status(i) == UNKNOWN):
                kind = self._marks.get(text) or cleaning.kind_of(text)
                if self.clean and kind not in self._keep:
                    tokens += _words_in(_Token(gap, text, lemma, kind), lemmatizer)
                    continue
            elif self.clean and text in self._marks:
                kind = self._marks[text]
                if kind == RT and not cleaning.is_retweet_mark(texts, i):
                    kind = WORD
                else:
                    lemma = text if kind in self._keep else ""
            elif self.clean and "2" in lemma and status(i) == NAME:  # Anak2
                lemma = lemmatizer.lemmatize(text.lower())
            tokens.append(_Token(gap, text, lemma, kind))
        return list(_less_stop_words(tokens, stop_words)) if stop_words else tokens

    @cached_property
    def _speller(self) -> Lemmatizer | None:
        """The published modes mend no spelling."""
        return self._at_level("form") if self.lemmatizer.mode == "ranked" else None

    def _at_level(self, level: str) -> Lemmatizer:
        ours = self.lemmatizer
        return ours if ours.level == level else ours.replace(level=level)

    def _make_stop_words(self) -> StopWords:
        return StopWords(
            self._profile,
            self._at_level("root").lemmatize,
            self._speller.lemmatize if self._speller else str,
            replacement=self._replacement,
            added=self._added or frozenset(),
            spared=self._spared or frozenset(),
        )

    @cached_property
    def _with_every_step(self) -> "Preparer":
        options = self.__getstate__()
        options["clean"] = True
        if not self.remove_stop_words:
            options["remove_stop_words"] = True
        return Preparer(**options)

    def _read(self, words: Any) -> frozenset[str] | None:
        if words is None:
            return None
        found = read_words(words, self._profile.spelling, forms=True)
        warn_of_phrases(found)
        return found

    def __getstate__(self) -> dict[str, Any]:
        replacement, added, spared = (
            None if words is None else sorted(words)
            for words in (self._replacement, self._added, self._spared)
        )
        return {
            "lemmatizer": self.lemmatizer,
            "clean": self.clean,
            "keep": sorted(self._keep),
            "remove_stop_words": self.remove_stop_words if replacement is None else replacement,
            "add_stop_words": added,
            "spare_words": spared,
            "with_words": self._with_words,
            "ngram_range": self._ngram_range,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # The original has given them.
            Preparer.__init__(self, **state)

    def __repr__(self) -> str:
        options = f"remove_stop_words={self.remove_stop_words}" + ", clean=True" * self.clean
        return f"{type(self).__name__}({self.lemmatizer!r}, {options})"


def _words_in(token: _Token, lemmatizer: Lemmatizer) -> Iterator[_Token]:
    """What cleaning leaves of a token that is no plain word."""
    gap, text, _, kind = token
    if kind == WORD and "_" not in text:  # an abbreviation or a unit, which is not slang
        letters = "".join(filter(str.isalpha, text.replace("&amp;", "")))
        yield _Token(gap, letters, letters, WORD)
        return
    words = cleaning.words_in(text) if kind in (WORD, HASHTAGS, NUMBERS) else []
    for word in words:
        yield _Token(gap, word, lemmatizer.lemmatize(word), WORD)
        gap = " "
    if not words:
        yield _Token(gap, text, "", kind)


def _less_stop_words(tokens: list[_Token], stop_words: StopWords) -> Iterator[_Token]:
    before = ""
    for token in tokens:
        gap, text, lemma, kind = token
        if kind != WORD or len(text) > LONGEST_WORD:
            yield token
        elif stop_words.holds(text, lemma):
            yield token if stop_words.is_idiom(before, lemma) else _Token(gap, text, "", kind)
        else:
            yield _Token(gap, text, stop_words.without(lemma), kind) if " " in lemma else token
        before = lemma


def _lower(text: str) -> str:
    return spelling.clean(text).lower()


def _as_one_text(text: str | list[str]) -> str:
    if isinstance(text, str):
        return text
    if isinstance(text, list | tuple) and all(isinstance(item, str) for item in text):
        return f" {_BETWEEN_ITEMS}".join(text)
    raise TypeError(f"Expected text, got {text!r}. Fill missing values with '' first.")


def _checked(ngram_range: Sequence[int]) -> tuple[int, int]:
    match ngram_range:
        case (int(shortest), int(longest)) if 1 <= shortest <= longest:
            return shortest, longest
    raise ValueError(f"ngram_range takes two sizes, such as (1, 2), not {ngram_range!r}.")
