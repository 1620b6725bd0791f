"""The name inside a token, without the affixes and clitics that are written onto it."""

import re

from ..morphology.analyser import Analyser
from ..morphology.automaton import Chain
from ..morphology.reading import Reading
from ..morphology.result import NAME, Parse

_AFFIXED_NAME = re.compile("[a-z]+-?[A-Z]").match
_SHORTEST_NAME = 3


class NameCutter:
    """Each method takes a token's clean text, and the same normalised."""

    def __init__(self, analyser: Analyser, articles: frozenset[str]) -> None:
        self._analyser, self._lexicon, self._articles = analyser, analyser.lexicon, articles

    def without_clitic(self, text: str, word: str) -> Parse:
        """*Jakartanya* is Jakarta, but *Chechnya*, *Maluku* and *Tanya* are whole."""
        lexicon = self._lexicon
        is_listed = word in lexicon.names or word in lexicon.roots or word in lexicon.foreign
        if is_listed or len(text) != len(word):
            return Parse.whole(text, NAME)
        cuts = [
            (self._certainty(text, word[:-length], clitics), -length, clitics.morphemes)
            for length, final, chains in self._analyser.automaton.tails(word)[1:]
            for clitics in chains
            if len(word) - length >= _SHORTEST_NAME and not (final or clitics.key)
            if clitics.fits(word[:-length]) and not clitics.informal
        ]
        certainty, end, morphemes = max(cuts, default=(0, 0, ()))
        name = text[:end].rstrip("-") if certainty else text
        return Parse(name, NAME, (name, *morphemes) if certainty else (name,))

    def _certainty(self, text: str, host: str, clitics: Chain) -> int:
        """How sure it is that `host` is the name. With 0, the clitics stay on."""
        is_set_off = host.endswith("-") or (text[: len(host)].isupper() and not text.isupper())
        # Where a clitic can be one letter, a run of them is how any name may end.
        if is_set_off or (
            host in self._lexicon.names and not (self._articles and clitics.clitics > 1)
        ):
            return 3
        is_article = clitics.text in self._articles and not clitics.rarity
        if clitics.clitics > 1 or not (is_article or (clitics.guess and len(clitics.text) > 2)):
            return 0
        is_word = any(
            best.confirmed or best.regular or best.whole
            for best in self._analyser.analyse(host)[:1]
        )
        if (is_word or host in self._lexicon.common) and len(host) + len(clitics.text) > 4:
            return 2
        # Any Balinese name may take the article -ne: *Bedugulne*.
        return is_article and len(clitics.text) > 1 and len(host) > _SHORTEST_NAME

    def name_inside(self, text: str, word: str, best: Reading) -> Parse | None:
        """For a token with a small first letter: *bekasi*, *se-Indonesia*, *di-PHK*, *iBox*."""
        is_listed = best.stem in self._lexicon.names
        if not _AFFIXED_NAME(text):
            return _as_name(text, word, best) if is_listed and not best.entry else None
        if best.corrected or not (best.entry or best.prefix.text):
            return self.without_clitic(text, word)
        name = _as_name(text, word, best) if best.prefix.text else None
        return name if name and (is_listed or not best.entry or name.root.isupper()) else None


def _as_name(text: str, word: str, best: Reading) -> Parse | None:
    """The reading, with its root in the text's own capitals."""
    start = word.find(best.stem)
    if start < 0 or len(text) != len(word):
        return None
    return best.parse(text[start : start + len(best.stem)], 1.0)._replace(status=NAME)
