"""The one analysis of a line, as the tokens that every step starts from."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import repeat
from operator import itemgetter

from ..languages import get_profile
from ..lemmatizer import Lemmatizer
from ..morphology.result import NAME, NONWORD, UNKNOWN
from ..text.tokens import LONGEST_WORD, token_pattern
from . import cleaning
from .token import WORD, Memo, Token


class Reader:
    """Standard spellings and roots take time, and are found only `with_forms` and `with_roots`."""

    def __init__(
        self, lemmatizer: Lemmatizer, *, clean: bool, with_forms: bool, with_roots: bool
    ) -> None:
        classes = [get_profile(lemmatizer.language).word_classes]
        self._lemmatizer, self._clean = lemmatizer, clean
        self._with_forms, self._with_roots = with_forms, with_roots
        self._split = token_pattern(*classes).split
        self._marks = cleaning.marks(classes)
        self._tokens = Memo(self._token, itemgetter(0))
        self._at = {
            level: lemmatizer.replace(level=level)
            for level in ("form", "root")
            if lemmatizer.mode == "ranked" or level == "root"
        }

    def __call__(self, line: str) -> list[Token]:
        parts = cleaning.split(line, self._split) if self._clean else self._split(line)
        texts = parts[1::2]
        tokens = self._read(texts, parts[::2])
        for i in cleaning.retweet_marks(texts):
            tokens[i] = replace(tokens[i], kind=cleaning.RT)
        return tokens

    def word(self, text: str, gap: str) -> Token:
        """A word by itself, such as one from inside a hashtag."""
        return self._read([text], [gap])[0]

    def _read(self, texts: list[str], gaps: Iterable[str]) -> list[Token]:
        annotation = self._lemmatizer.annotate(texts)
        forms = roots = lemmas = annotation.lemmas
        if self._with_forms:
            forms = (
                self._at["form"].annotate(texts).lemmas
                if self._lemmatizer.mode == "ranked"
                else texts
            )
        if self._with_roots and self._lemmatizer.level != "root":
            roots = self._at["root"].annotate(texts).lemmas
        statuses = map(annotation.status, range(len(texts)))
        languages = repeat(self._lemmatizer.language)
        readings = zip(texts, gaps, lemmas, forms, roots, languages, statuses, strict=False)
        return list(map(self._tokens.__getitem__, readings))

    def _token(self, reading: tuple[str, str, str, str, str, str, str]) -> Token:
        text, gap, lemma, form, root, language, status = reading
        kind = WORD
        if text in self._marks:
            kind = self._marks[text]
            lemma, form = (text, text) if self._clean else (lemma, form)
        elif status == NONWORD or (status == UNKNOWN and len(text) > LONGEST_WORD):
            kind = cleaning.kind_of(text)
        elif self._clean and status == NAME and "2" in lemma and not text.islower():  # Anak2
            return self.word(text.lower(), gap)
        return Token(text, gap, lemma, form, root, language, kind)
