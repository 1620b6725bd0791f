"""The name inside a token, without the affixes and clitics that are written onto it."""

import re

from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import BARE
from ..morphology.lexicon import EVERYDAY
from ..morphology.reading import Reading
from ..morphology.result import NAME, Parse
from ..morphology.spelling import clean

_AFFIXED_NAME = re.compile("[a-z]+-?[A-Z]").match
_SHORTEST_NAME = 3


class NameCutter:
    """Each method takes the token's text, the normalised word and its best reading."""

    def __init__(self, analyser: Analyser, profile: Profile) -> None:
        self._analyser = analyser
        self._lexicon = analyser.lexicon
        self._names = analyser.lexicon.names
        self._small_lexicon = profile.small_lexicon
        self._articles = profile.word_classes.articles

    def name_inside(self, text: str, word: str, best: Reading) -> Parse | None:
        """For a word that does not start with a capital."""
        if best.entry is None and best.stem in self._names:
            return self._inner_name(clean(text), word, best)
        if text == word or not _AFFIXED_NAME(text):
            return None
        if best.prefix.text and not best.repaired:
            return self._inner_name(clean(text), word, best)
        is_brand = best.entry is None or best.repaired  # iBox
        return self.without_clitic(clean(text), word, best) if is_brand else None

    def without_clitic(self, text: str, word: str, best: Reading) -> Parse:
        """*Jakartanya* is Jakarta, but *Maluku* and *Tanya* are whole."""
        if len(text) != len(word) or word in self._names:
            return Parse(text, NAME, (text,))
        if self._is_character(word, best):
            host = text[: len(best.stem)]
            return Parse(host, NAME, (host, *best.suffix.morphemes))
        headword = best.entry and best.whole
        if self._articles and not headword and (definite := self._without_article(text, word)):
            return definite
        for length, final, suffixes in reversed(self._analyser.automaton.tails(word)[1:]):
            host = text[:-length]
            for suffix in () if final or len(host) < _SHORTEST_NAME else suffixes:
                if suffix.key or suffix.informal or not suffix.clitics:
                    continue
                set_off = host.endswith("-") or (host.isupper() and not text.isupper())
                # Where a clitic can be one letter, a run of them is how any name may end.
                alone = suffix.clitics == 1 or not self._articles
                clear = alone and (host.lower() in self._names or (suffix.guess and length > 2))
                if set_off or (clear and not headword):
                    name = host.rstrip("-")
                    return Parse(name, NAME, (name, *suffix.morphemes))
        return Parse(text, NAME, (text,))

    def _without_article(self, text: str, word: str) -> Parse | None:
        """*Wayane* is Wayan, a known name. An unknown one loses only *-ne*: *Bedugulne*."""
        found = []
        for length, _, suffixes in self._analyser.automaton.tails(word):
            host = word[: len(word) - length]
            for suffix in suffixes:
                is_article = suffix.text in self._articles and len(suffix.morphemes) == 1
                if is_article and not (suffix.key or suffix.rarity) and suffix.fits(host):
                    found.append((self._familiarity(host), length, suffix.morphemes))
        if not found or word in self._lexicon.foreign or "-" in word:
            return None
        familiarity, length, morphemes = max(found)
        name = text[:-length]
        is_clear = familiarity or (length > 1 and len(name) > _SHORTEST_NAME)
        if is_clear and len(name) >= _SHORTEST_NAME:
            return Parse(name, NAME, (name, *morphemes))
        return None

    def _familiarity(self, host: str) -> int:
        """Highest for a listed name, then a headword, then a derived word; else 0."""
        readings = self._analyser.listed(host)
        headword = any(r.whole and r.long_root for r in readings)
        derived = any(r.solid and not r.suffix.clitics for r in readings)
        return 3 if host in self._names else 2 if headword else int(derived)

    def _is_character(self, word: str, best: Reading) -> bool:
        """Characters in tales are called by common words: *I Beloge*, *Bapanne*."""
        if not self._small_lexicon or best.entry is None or best.entry.frequency < EVERYDAY:
            return False
        plain = best.pattern is BARE and best.word == word and not best.suffix.rarity
        return plain and best.long_root and not best.respelled

    def _inner_name(self, text: str, word: str, best: Reading) -> Parse | None:
        """The name in *se-Indonesia* and *di-PHK*."""
        start = word.find(best.stem)
        if start < 0 or len(text) != len(word):
            return None
        name = text[start : start + len(best.stem)]
        if best.entry and (name.islower() or (best.stem not in self._names and not name.isupper())):
            return None
        return best.parse(name, 1.0)._replace(status=NAME)
