"""Which words are stop words. A word is judged by its standard spelling, never by its root."""

import re
import warnings
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise

from ..languages.profile import Profile
from ..languages.word_classes import WordClasses
from ..morphology.spelling import without_accents

#: Laughter has no fixed spelling. All of it goes or stays with this word.
_LAUGH = "wkwk"
_is_laughter = re.compile(r"a?(?:w+[ao]?k+[ao]?){2,}w*|[wk]{4,}|a?(?:h+[aei]+){2,}h*").fullmatch
_JUDGEMENTS_KEPT = 50_000
_WORDS_SHOWN = 5


def usual_stop_words(classes: WordClasses) -> frozenset[str]:
    return classes.stop_words - classes.negations - classes.meaningful


class StopWords:
    """`root` and `form` give a word's root and its standard spelling."""

    def __init__(
        self,
        profile: Profile,
        root: Callable[[str], str],
        form: Callable[[str], str],
        *,
        replacement: frozenset[str] | None = None,
        added: frozenset[str] = frozenset(),
        spared: frozenset[str] = frozenset(),
    ) -> None:
        classes = profile.word_classes
        self._normalise = profile.spelling.normalise
        self._root, self._form = root, form
        self._clitics = [
            tuple(affix.name.strip("-") for affix in slot.affixes)
            for slot in reversed(profile.grammar.clitics)
        ]
        self._negations = set(map(self._key, classes.negations))
        self._meaningful = set(map(self._key, classes.meaningful))
        self._after_negation = set(map(root, classes.after_negation - added))
        if replacement is None:
            listed = usual_stop_words(classes)
            refused = set()
        else:
            # A borrowed list holds these by accident. A word that is added is meant.
            listed = replacement
            refused = {word for word in listed - added if self._key(word) in self._meaningful}
        refused |= set(filter(self._negates, added | (replacement or frozenset())))
        _warn_of_kept(refused - spared)
        self._spared = {key for word in spared for key in (self._key(word), self._standard(word))}
        self._listed = {self._key(word) for word in (listed | added) - refused} - self._spared
        self._roots = {self._key(root(word)) for word in self._listed}
        #: Whether a word goes, given its text and the lemma that it has in its context.
        self.holds = lru_cache(_JUDGEMENTS_KEPT)(self._holds)

    def without(self, phrase: str) -> str:
        """A phrase that stands for one word, less its stop words: *dirumah*, *di rumah*."""
        return " ".join(
            word
            for before, word in pairwise(["", *phrase.split()])
            if self._key(word) not in self._listed or self.is_idiom(before, word)
        )

    def is_idiom(self, before: str, lemma: str) -> bool:
        """Without its *apa*, *tidak apa, bagus* would say *tidak bagus*."""
        return before.lower() in self._negations and self._root(lemma) in self._after_negation

    def _holds(self, text: str, lemma: str) -> bool:
        word, root = self._key(text), self._key(self._root(text))
        if word in self._spared:
            return False
        if _LAUGH in self._listed and _is_laughter(word):
            return True
        if len(word) < len(lemma) and root == word:  # Only its neighbours explain it: "d rumah".
            return self._key(lemma) in self._listed
        # Most words end here, and never need their standard spelling.
        if word not in self._listed and root not in self._roots:
            return False
        # In its context it may be a name or a unit, which has no other spelling.
        form = word if lemma == text else self._standard(text)
        if form in self._spared:
            return False
        return word in self._listed or all(map(self._is_listed, form.split()))

    def _is_listed(self, form: str) -> bool:
        """*Itulah* goes with *itu*; *nikah* only looks like *ni* and a clitic."""
        if form in self._meaningful:
            return form in self._listed
        return any(
            host in self._listed and self._key(self._root(host)) == self._key(self._root(form))
            for host in self._hosts(form)
        )

    def _hosts(self, form: str) -> Iterator[str]:
        yield form
        for clitics in self._clitics:
            if clitic := next((c for c in clitics if form.endswith(c)), None):
                form = form.removesuffix(clitic).rstrip("-")
                yield form

    def _negates(self, word: str) -> bool:
        forms = [self._key(word), *self._standard(word).split()]
        return any(host in self._negations for form in forms for host in self._hosts(form))

    def _standard(self, word: str) -> str:
        return self._key(self._form(word))

    def _key(self, word: str) -> str:
        return without_accents(self._normalise(word))


def _warn_of_kept(words: set[str]) -> None:
    if words:
        shown = ", ".join(sorted(words)[:_WORDS_SHOWN]) + ", …" * (len(words) > _WORDS_SHOWN)
        problem = f"Negations and words that show an opinion stay, though your list has {shown}."
        warnings.warn(problem, stacklevel=2)
