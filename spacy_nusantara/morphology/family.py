"""The words that are derived from a root."""

from collections import defaultdict
from functools import cached_property

from .analyser import Analyser
from .reading import Reading
from .synthesis import Synthesiser


class Families:
    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._lexicon = analyser.lexicon
        self._synthesiser = Synthesiser(analyser)

    def of(self, word: str, only_known: bool = False) -> list[str]:
        """The family of a normalised root, or of a derived word's root. Each leads back to it.

        Known words come first, the commonest at the head. The rest are only possible.
        """
        root = self._analyser.as_root(word)
        if root.key not in self._lexicon.roots:
            found = self._analyser.rank(word)[0]
            root = self._analyser.as_root(found.stem)
        if root.key not in self._lexicon.roots:
            return []
        root.stem = self._lexicon.written.get(root.key, root.stem.replace(" ", ""))
        known, possible = self._attested(root.key), []
        for built in self._synthesiser.derivations(root):
            if not self._is_spelt_solid(built):
                continue
            if self._is_known(built):
                known.append(built.word)
            elif _is_productive(built) and not only_known:
                possible.append(built.word)
        known.sort(key=lambda member: -self._lexicon.forms.get(member, 0))
        members = dict.fromkeys(known + possible)
        return [member for member in members if self._leads_to(member, root.key)]

    def _is_known(self, word: Reading) -> bool:
        """A root's flags for stacked prefixes may be another's: *terkecek* is not from *cek*."""
        synthesiser = self._synthesiser
        if len(word.prefix.morphemes) <= 1:
            return synthesiser.is_known(word)
        forms = filter(None, (word, synthesiser.active(word)))
        return any(synthesiser.frequency(f) or self._analyser.ranker.is_listed(f) for f in forms)

    def _is_spelt_solid(self, word: Reading) -> bool:
        """A phrase is one word only inside a confix: *pertanggungjawaban*."""
        phrase = " " in self._lexicon.spellings.get(word.key, "")
        return not phrase or bool(word.prefix.key and word.suffix.key)

    def _leads_to(self, word: str, key: str) -> bool:
        best = self._analyser.rank(word)[0]
        return best.key == key and not best.whole

    def _attested(self, key: str) -> list[str]:
        """The listed words, less those with a clitic or an odd spelling."""
        readings = ((word, self._analyser.rank(word)[0]) for word in self._listed.get(key, ()))
        return [
            word
            for word, r in readings
            if not (r.suffix.clitics or r.suffix.rarity or r.prefix.rarity)
            and not (r.informal or r.respelled)
            and r.doubled == ("-" in word)
        ]

    @cached_property
    def _listed(self) -> dict[str, list[str]]:
        words = defaultdict(list)
        for word, key in self._lexicon.attested.items():
            words[key].append(word)
        return words


def _is_productive(word: Reading) -> bool:
    """A simple pattern that is clear enough to be guessed is one that a new root may take."""
    shape = word.pattern.shape
    return shape.guess and not shape.rarity and len(word.prefix.morphemes) <= 1
