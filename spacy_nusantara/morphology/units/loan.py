"""Our affixes on a word that is none of ours: *diposting*, *settingan*, *ojolnya*."""

from dataclasses import dataclass

from ..automaton import Cuts
from ..reading import Reading
from .guessed import unlisted
from .trusted import is_trusted
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class Loan(Unit):
    guesses = True

    #: The affixes that writers put on any foreign word. With only these, the word is no slip of
    #: one of ours, however like it: *turnnya*, *disell*.
    usual: frozenset[str] = frozenset()
    shortest_with_usual: int = 3
    #: Letters of other affixes that a stem needs. The shorter it is, the more: *hpnya*.
    affix_letters: int = 2
    affix_letters_on_short_stem: int = 3
    longest_chance_stem: int = 4

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        lexicon = reader.lexicon
        if len(word.stems) == 1 or word.text in lexicon.common:
            return found
        for reading in found:
            if _is_ours(reading, reader):
                return found
        readings = unlisted(word, lexicon.foreign, reader)
        if usual := [reading for reading in readings if self._is_usual(reading, reader)]:
            return Settled([max(usual, key=lambda reading: len(reading.stem))])
        if any(r.respelled or is_trusted(r, reader) for r in found):
            return found
        # An acronym or a brand takes only the clearest clitics.
        readings += [
            reading
            for reading in unlisted(word, lexicon.common, reader)
            if reading.suffix.guess and reading.suffix.clitics
        ]
        clear = [reading for reading in readings if self._is_clear(reading, reader)]
        # A long loan is no chance likeness, and so no slip of anything: *settingan*.
        is_long = any(
            r.stem in lexicon.forms and len(r.stem) > self.longest_chance_stem for r in clear
        )
        return Settled(clear + found) if is_long else clear + found

    def _is_usual(self, r: Reading, reader: Reader) -> bool:
        written = {r.prefix.text, r.suffix.text} - {""}
        word_like = len(r.stem) >= self.shortest_with_usual and reader.grammar.has_vowel(
            r.stem.replace("y", "i")
        )
        return written <= self.usual and not r.prefix.replaces and word_like

    def _is_clear(self, r: Reading, reader: Reader) -> bool:
        needed = self.affix_letters if r.long_root else self.affix_letters_on_short_stem
        initials = len(r.stem) == 2 and not reader.grammar.has_vowel(r.stem)
        if not (r.suffix.clitics or r.informal):
            # *bertha*, *wardan* and *selogan* only look affixed.
            in_use, short = r.stem in reader.lexicon.forms, len(r.stem) <= self.longest_chance_stem
            if short and not (in_use and r.long_root and r.prefix.text):
                return False
            if r.prefix.text and not (in_use or r.pattern.shape.guess):
                return False
        return (
            not (r.prefix.replaces or r.prefix.rarity or r.suffix.rarity or r.pattern.shape.fossil)
            and len(r.word) - len(r.stem) >= needed
            and (len(r.stem) > 2 or initials)
        )


def _is_ours(reading: Reading, reader: Reader) -> bool:
    """Not so *suren* + *-ya* for *surenya*, which needs a misspelt clitic."""
    as_spelt = not reading.respelled and not reading.suffix.informal
    return reading.whole or (as_spelt and is_trusted(reading, reader))
