"""The one analysis of a line, as the tokens that every step starts from."""

import re
from dataclasses import replace

from ..languages import get_profiles
from ..lemmatizer import Lemmatizer
from ..morphology.result import NAME, NONWORD, UNKNOWN
from ..text.own_words import Respelled
from ..text.tokens import LONGEST_WORD, tokens_of
from ..text.word import Word
from . import cleaning
from .token import WORD, Memo, Token

#: Morphemes take long to find, so only words that start like *ketidak-* or *ketak-* are asked.
_may_hold_negation = re.compile("k[ea]-?t.{1,3}k", re.IGNORECASE).match
_NEGATION = "tidak"


class Reader:
    """Gaps and standard spellings take time, and are given only to those who ask.

    `with_negations` gives back the negation that a root has lost: *ketidakpuasan*, *tidak puas*.
    """

    def __init__(
        self,
        lemmatizer: Lemmatizer,
        *,
        clean: bool,
        with_gaps: bool,
        with_forms: bool,
        with_negations: bool,
    ) -> None:
        self._lemmatizer, self._level, self._clean = lemmatizer, lemmatizer.level, clean
        self._with_gaps, self._with_forms = with_gaps, with_forms
        self._with_negations = with_negations and lemmatizer.level == "root"
        self._split = tokens_of(lemmatizer.language).split
        self._marks = cleaning.marks(p.word_classes for p in get_profiles(lemmatizer.language))
        self._tokens = Memo(self.token)
        self._after_gaps = Memo[tuple[Word, str], Token](
            lambda key: self.token(*key), lambda key: key[0].text + key[1]
        )

    def __call__(self, line: str) -> list[Token]:
        parts = cleaning.split(line, self._split) if self._clean else self._split(line)
        texts = parts[1::2]
        words = self._lemmatizer.annotator.annotate_line(texts).words
        if self._with_gaps:
            tokens = list(map(self._after_gaps.__getitem__, zip(words, parts[::2], strict=False)))
        else:
            tokens = list(map(self._tokens.__getitem__, words))
        for i in cleaning.retweet_marks(texts):
            tokens[i] = replace(tokens[i], kind=cleaning.RT)
        return tokens

    def alone(self, text: str, gap: str = " ") -> Token:
        """A word by itself, such as one from inside a hashtag."""
        return self.token(self._lemmatizer.annotator.alone[text], gap)

    def token(self, word: Word, gap: str = " ") -> Token:
        text, status, kind = word.text, word.status, WORD
        form = lemma = "" if word.removed else word.lemma(self._level)
        if self._with_forms and lemma:
            form = standard_spelling(word, self._lemmatizer)
        if text in self._marks and (self._clean or status == NONWORD):
            kind, lemma, form = self._marks[text], lemma and text, form and text
        elif status == NONWORD or (status == UNKNOWN and len(text) > LONGEST_WORD):
            kind = cleaning.kind_of(text) if lemma else WORD
        elif self._clean and status == NAME and "2" in lemma and not text.islower():  # Anak2
            return self.alone(text.lower(), gap)
        elif self._with_negations and self._has_lost_negation(text, lemma):
            lemma = f"{_NEGATION} {lemma}"
        return Token(text, gap, lemma, form, word, kind)

    def _has_lost_negation(self, text: str, lemma: str) -> bool:
        if not _may_hold_negation(text):
            return False
        best = self._lemmatizer.analyze(text.lower())[0]
        return best.root == lemma and f"{_NEGATION}-" in best.morphemes


def standard_spelling(word: Word, lemmatizer: Lemmatizer) -> str:
    """The published modes mend none, but they take the user's slang."""
    if lemmatizer.mode == "ranked":
        return word.lemma("form")
    parts = word.parts if isinstance(word, Respelled) else [word]
    return " ".join(part.text for part in parts)
