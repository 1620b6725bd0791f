"""Removing stop words. A word is judged by its standard spelling, never by its root."""

import re
import warnings
from dataclasses import dataclass
from itertools import pairwise

from ..languages.word_classes import WordClasses
from ..text.tokens import LONGEST_WORD
from .cleaning import UNREAD
from .token import WORD, Memo, Token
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
    #: The words of a slang dictionary. Our lists judge what they are respelt as.
    respelt: frozenset[str] = frozenset()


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
        self._as_typed = self._listed - (users.respelt - users.added - borrowed)
        self._roots = self._listed | set(map(words.root, self._listed))

    def lists(self, form: str) -> bool:
        return self._words.key(form) in self._listed

    def holds(self, token: Token) -> bool:
        words, text = self._words, token.text
        word, root = words.key(text), words.key(token.root)
        # Most words end here, and never need their standard spelling.
        if word in self._spared or (word not in self._as_typed and root not in self._roots):
            return False
        # In its context it may be a name or a unit, which has no other spelling.
        is_kept = token.lemma == token.root == text
        if not is_kept and words.root(text) != root:  # Only its neighbours explain it: "d rumah".
            return self.lists(token.lemma)
        form = word if is_kept else words.standard(text)
        if form in self._spared:
            return False
        return word in self._as_typed or all(map(self._holds_form, form.split()))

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
        self._laughter_goes = self._main.lists(_LAUGH)
        self._left = Memo(self._left_of)
        #: The roots, as met so far, of stop words that stay after a negation.
        self._idioms: set[str] = set()
        _warn_of_kept(self._main.refused)

    def __call__(self, tokens: list[Token]) -> list[Token]:
        left = list(map(self._left.__getitem__, tokens))
        idioms = self._idioms
        for i in [i for i, token in enumerate(tokens) if token.root in idioms and i]:
            if self._is_idiom(tokens[i - 1].lemma, tokens[i].root, tokens[i].language):
                left[i] = tokens[i]
        return left

    def holds(self, token: Token) -> bool:
        if token.kind not in (WORD, UNREAD) or not 0 < len(token.text) <= LONGEST_WORD:
            return False
        if self._laughter_goes and _is_laughter(word := token.text.lower()):
            return word not in self._users.spared
        own, *_ = vocabularies = self._vocabularies[token.language]
        if len(vocabularies) > 1 and own.is_negation(token.text):
            return False
        return any(self._list(vocabulary).holds(token) for vocabulary in vocabularies)

    def _left_of(self, token: Token) -> Token:
        if token.lemma and self.holds(token):
            if self._stays_after_negation(token.root, token.language):
                self._idioms.add(token.root)
            return token.spelt("", "")
        if " " in token.lemma or " " in token.form:
            lemma, form = (self._less(side, token.language) for side in (token.lemma, token.form))
            return token.spelt(lemma, form)
        return token

    def _less(self, phrase: str, language: str) -> str:
        """A phrase that stands for one word, less its stop words: *dirumah*, *di rumah*."""
        if " " not in phrase:
            return phrase
        own = self._vocabularies[language][0]
        return " ".join(
            word
            for before, word in pairwise(["", *phrase.split()])
            if not self._list(own).lists(word) or self._is_idiom(before, own.root(word), language)
        )

    def _is_idiom(self, before: str, root: str, language: str) -> bool:
        """Without its *apa*, *tidak apa, bagus* would say *tidak bagus*."""
        return self._stays_after_negation(root, language) and any(
            before.lower() in each.classes.negations for each in self._vocabularies[language]
        )

    def _stays_after_negation(self, root: str, language: str) -> bool:
        vocabularies = self._vocabularies[language]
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
