"""Removing stop words. A word is judged by its standard spelling, never by its root."""

import re
import warnings
from dataclasses import dataclass
from itertools import pairwise
from typing import cast

from ..languages.word_classes import WordClasses
from ..text.own_words import Respelled
from ..text.tokens import LONGEST_WORD
from ..text.word import Word
from .cleaning import UNREAD
from .token import WORD, Token
from .vocabulary import Vocabularies, Vocabulary

#: Laughter has no fixed spelling. All of it goes or stays with this word.
_LAUGH = "wkwk"
_is_laughter = re.compile(r"a?(?:w+[ao]?k+[ao]?){2,}w*|[wk]{4,}|a?(?:h+[aei]+){2,}h*").fullmatch
_WORDS_SHOWN = 5


def usual_stop_words(classes: WordClasses) -> frozenset[str]:
    return classes.stop_words - classes.negations - classes.meaningful


@dataclass(frozen=True)
class UsersLists:
    """These hold in every language."""

    replacement: frozenset[str] | None = None
    added: frozenset[str] = frozenset()
    spared: frozenset[str] = frozenset()


class StopList:
    """The stop words of one language."""

    def __init__(self, vocabulary: Vocabulary, users: UsersLists) -> None:
        self._words = words = vocabulary
        self._meaningful = set(map(words.key, words.classes.meaningful))
        self.after_negation = set(map(words.root, words.classes.after_negation - users.added))
        borrowed = users.replacement or frozenset()
        listed = usual_stop_words(words.classes) if users.replacement is None else borrowed
        # A borrowed list holds these by accident. A word that is added is meant.
        refused = {word for word in borrowed - users.added if words.key(word) in self._meaningful}
        refused |= set(filter(self._negates, users.added | borrowed))
        self.refused = refused - users.spared
        self._spared = {*map(words.key, users.spared), *map(words.standard, users.spared)}
        self._listed = set(map(words.key, (listed | users.added) - refused)) - self._spared
        self._named = self._listed & set(map(words.key, users.added | borrowed))
        self._roots = self._listed | set(map(words.root, self._listed))

    def lists(self, form: str) -> bool:
        return self._words.key(form) in self._listed

    def holds(self, token: Token) -> bool:
        words = self._words
        typed = words.key(token.text)
        root = typed if token.word.root == token.text else words.key(token.word.root)
        # Most words end here, and never need their standard spelling.
        if (typed not in self._listed and root not in self._roots) or typed in self._spared:
            return False
        form = typed if token.kind == UNREAD else words.spelling_of(token.word)
        if form in self._spared:
            return False
        # Our list judges what the user's slang dictionary has made of a word.
        as_typed = self._named if isinstance(token.word, Respelled) else self._listed
        return typed in as_typed or all(map(self._holds_form, form.split()))

    def _holds_form(self, form: str) -> bool:
        """*Itulah* goes with *itu*; *nikah* only looks like *ni* and a clitic."""
        if form in self._meaningful:
            return form in self._listed
        root = self._words.root
        return any(h in self._listed and root(h) == root(form) for h in self._words.hosts(form))

    def _negates(self, word: str) -> bool:
        return any(map(self._words.is_negation, [word, *self._words.standard(word).split()]))


class StopWords:
    """The step that removes each language's stop words."""

    def __init__(self, vocabularies: Vocabularies, users: UsersLists) -> None:
        self._vocabularies, self._users = vocabularies, users
        self._main = StopList(vocabularies.main, users)
        self._lists = {vocabularies.main: self._main}
        is_ours = users.replacement is None and _LAUGH not in users.spared
        self._laughter_goes = is_ours or self._main.lists(_LAUGH)
        _warn_of_kept(self._main.refused)

    def __call__(self, tokens: list[Token]) -> list[Token]:
        left = [token.content or self._left_of(token) for token in tokens]
        if not all(left):
            for i in [i for i, token in enumerate(left) if token is None]:
                is_idiom = i > 0 and self._is_negation(tokens[i - 1].lemma, tokens[i - 1].word)
                left[i] = tokens[i] if is_idiom else tokens[i].spelt("", "")
        return cast(list[Token], left)

    def holds(self, token: Token) -> bool:
        if token.kind not in (WORD, UNREAD) or not 0 < len(token.text) <= LONGEST_WORD:
            return False
        if self._laughter_goes and _is_laughter(word := token.text.lower()):
            return word not in self._users.spared
        own, *other = self._vocabularies.of(token.word)
        if self._list(own).holds(token):
            return True
        return bool(other) and self._list(other[0]).holds(token) and not own.is_negation(token.text)

    def _left_of(self, token: Token) -> Token | None:
        """None for a stop word that stays if a negation stands before it."""
        word = token.word
        if token.lemma and self.holds(token):
            if not self._stays_after_negation(word.root, word):
                token.content = token.spelt("", "")
        elif " " in token.lemma or " " in token.form:
            token.content = token.spelt(self._less(token.lemma, word), self._less(token.form, word))
        else:
            token.content = token
        return token.content

    def _less(self, phrase: str, word: Word) -> str:
        """A phrase that stands for one word, less its stop words: *dirumah*, *di rumah*."""
        own = self._vocabularies.of(word)[0]
        return " ".join(
            part
            for before, part in pairwise(["", *phrase.split()])
            if not self._list(own).lists(part)
            or (
                self._is_negation(before, word) and self._stays_after_negation(own.root(part), word)
            )
        )

    def _is_negation(self, lemma: str, word: Word) -> bool:
        vocabularies = self._vocabularies.of(word)
        return any(lemma.lower() in each.classes.negations for each in vocabularies)

    def _stays_after_negation(self, root: str, word: Word) -> bool:
        """Without its *apa*, *tidak apa, bagus* would say *tidak bagus*."""
        vocabularies = self._vocabularies.of(word)
        return any(each.key(root) in self._list(each).after_negation for each in vocabularies)

    def _list(self, vocabulary: Vocabulary) -> StopList:
        if vocabulary not in self._lists:
            self._lists[vocabulary] = StopList(vocabulary, self._users)
        return self._lists[vocabulary]


def _warn_of_kept(words: set[str]) -> None:
    if words:
        shown = ", ".join(sorted(words)[:_WORDS_SHOWN]) + ", …" * (len(words) > _WORDS_SHOWN)
        problem = f"Negations and words that show an opinion stay, though your list has {shown}."
        warnings.warn(problem, stacklevel=2)
