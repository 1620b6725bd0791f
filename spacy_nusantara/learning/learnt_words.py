"""Giving words the lemmas that were learnt. The user's other lists then have the last say."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import cast

from ..morphology.result import FUZZY, NAME, OVERRIDE, ROOT, Candidate
from ..options.lists import WordLists
from ..options.settings import LEVELS
from ..text.cache import Cache
from ..text.names import LISTED_NAME
from ..text.own_words import Annotating, OwnWords
from ..text.reader import CACHE_SIZE, Analysed
from ..text.tokens import LONGEST_WORD
from ..text.word import Word
from . import habits


@dataclass(slots=True, eq=False)
class Taught(Word):
    """A word that learning has a part in. What was not learnt comes from its `usual` reading."""

    usual: Analysed = field(default=None, repr=False)  # type: ignore[assignment]
    why: str = ""

    def at_level(self, level: str) -> str:
        return self.usual.lemma(level)

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        root, usual = self.root, self.usual
        if root.lower() != usual.root.lower():
            dice = usual.reader.dice(self.text, root)
            return (Candidate(root, 1.0, dice, (root,), self.status, (), language),)
        best, *others = usual.candidates(language)
        return replace(best, root=root, status=self.status), *others

    def features(self) -> str:
        """A treebank that leaves *diperoleh* whole still takes it for a passive."""
        usual = self.usual
        is_sound = self.root == usual.root or (usual.confirmed and usual.status != FUZZY)
        return usual.features() if is_sound else ""

    def reasons(self) -> list[str]:
        return [self.why] if self.status == OVERRIDE else [*self.usual.reasons(), self.why]


class LearntWords(OwnWords):
    def __init__(self, lists: WordLists, annotator: Annotating) -> None:
        super().__init__(lists, annotator)
        self.learnt = lists.learnt
        #: By a word's text, its usual reading, and its place in the sentence.
        self.taught = Cache(self._teach, CACHE_SIZE)

    def apply(self, texts: Sequence[str], read: Sequence[Word]) -> list[Word]:
        keys = zip(texts, read, habits.places(cast(Sequence[Analysed], read)), strict=True)
        words = list(map(self.taught.__getitem__, keys))
        return super().apply(texts, words) if self._lists.has_own_words else words

    def of(self, word: Word) -> Word:
        return super().of(self.taught[word.text, word, habits.ALONE])

    def _part(self, word: Word) -> Word:
        return super()._part(self.taught[word.text, word, habits.ALONE])

    def _teach(self, text: str, word: Word, place: int) -> Word:
        """What was learnt of this very word comes first, and what was learnt of its kind last."""
        if not isinstance(word, Analysed) or len(text) > LONGEST_WORD or self._is_added(word):
            return word
        learnt = self.learnt
        cases = {
            level: habit
            for level, names in learnt.habits.items()
            for habit in habits.of_case(word, place, level)
            if habit.name in names
        }
        lemmas = {
            level: lemma
            for level in learnt.lemmas
            if (lemma := self._listed(word, level, cases.get(level)))
        }
        if lemmas:
            return self._with_lemmas(word, lemmas)
        if cases:
            status = word.status if habits.is_name(word) else OVERRIDE
            return _with_habits(word, cases, status)
        if word.root in learnt.roots:
            return _taught(word, {}, word.status, f"the root {word.root} was learnt")
        names = learnt.habits.get("root")
        if names and (habit := habits.of_formation(word)) and habit.name in names:
            return _with_habits(word, {"root": habit}, OVERRIDE)
        return word

    def _is_added(self, word: Analysed) -> bool:
        """Whether its root is among the user's added roots."""
        key = word.reader.profile.spelling.key(self._normalise(word.root))
        return bool(self._lists.added) and word.reader.chooser.lexicon.is_users(key)

    def _listed(self, word: Analysed, level: str, case: habits.Habit | None) -> str | None:
        """The word's row in the table, or else that of its lower case, or of its host."""
        lemmas, key = self.learnt.lemmas[level], self._normalise(word.text)
        lemma = lemmas.get(word.text)
        if lemma is None and not (case and case.name == habits.KEPT_CAPITALS):
            if key in lemmas:
                lemma = None if _stays_a_name(word, key, lemmas[key]) else lemmas[key]
            else:
                lemma = self._of_host(word, key, level)
        is_removed = level == "root" and self._normalise(lemma or "") in self._lists.removed
        return None if is_removed else lemma

    def _of_host(self, word: Analysed, key: str, level: str) -> str | None:
        """A clitic does not change its host's lemma, and level `form` keeps it."""
        lemmas = self.learnt.lemmas[level]
        for host, clitics in self._without_clitics(key):
            if host in lemmas and _takes_clitics(host, word):
                return lemmas[host] + clitics * (level == "form")
        return None

    def _with_lemmas(self, word: Analysed, lemmas: dict[str, str]) -> Word:
        """The levels that were not taught follow from those that were, where they can."""
        root = lemmas.get("root")
        if spelt := lemmas.get("form") or lemmas.get("word"):
            parts = self._annotator.standard(spelt)
            meant = {level: " ".join(part.lemma(level) for part in parts) for level in LEVELS[:2]}
            lemmas = meant | lemmas
        elif root and (word.status == FUZZY or not word.confirmed):
            # Stop words and negations are known by their standard spelling: *yng* is *yang*.
            classes = word.reader.classes
            if root in classes.stop_words or root in classes.negations:
                lemmas = dict.fromkeys(LEVELS, root)
            elif word.status == FUZZY and root.lower() != word.root:
                lemmas = dict.fromkeys(LEVELS, self._normalise(word.text)) | lemmas
        status = OVERRIDE if any(map(str.isalpha, word.text)) else word.status
        return _taught(word, lemmas, status, "it was learnt from your examples")


def _stays_a_name(word: Analysed, key: str, lemma: str) -> bool:
    """What was learnt of *kuningan* leaves *Kuningan* alone.

    But a word that we took for a name only because we lacked it gets the lemma that was learnt.
    """
    plain = word.reader.words[key]
    return word.status == NAME and (plain.confirmed or plain.kind == LISTED_NAME or lemma == key)


def _takes_clitics(host: str, word: Analysed) -> bool:
    """*Tanya* is a word of its own, whatever was learnt of *ta*."""
    is_host = word.root in (host, word.reader.words[host].root)
    return word.status not in (ROOT, NAME) and (is_host or (len(host) > 2 and not word.confirmed))


def _with_habits(word: Analysed, found: dict[str, habits.Habit], status: str) -> Word:
    names = " and ".join(dict.fromkeys(habit.name for habit in found.values()))
    lemmas = {level: habit.lemma for level, habit in found.items()}
    return _taught(word, lemmas, status, f"it was learnt that {names}")


def _taught(word: Analysed, lemmas: dict[str, str], status: str, why: str) -> Word:
    root, entry, form = map(lemmas.get, LEVELS)
    confirmed = word.confirmed or status == OVERRIDE
    fields = (word.text, root or word.root, status, word.language, confirmed, entry, form)
    return Taught(*fields, usual=word, why=why)
