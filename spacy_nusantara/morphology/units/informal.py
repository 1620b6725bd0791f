"""Listed slang and abbreviations: *yg* is *yang*, and *senengnya* is *senang* + *-nya*."""

from dataclasses import dataclass

from ..automaton import BARE, Cuts
from ..reading import Reading, as_respelled, headword_or_all
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class Informal(Unit):
    """The whole word is on the list, which outranks every other reading."""

    looks_up = informal = True

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        standard = reader.lexicon.informal.get(word.text)
        if standard is None or reader.lexicon.is_users(word.text):
            return found
        return Settled(standard_readings(standard, reader))


def standard_readings(standard: str, reader: Reader) -> list[Reading]:
    """The readings of what slang stands for. A phrase is read solid if it can be: *di sini*."""
    words = standard.split()
    if len(words) == 1:
        return as_respelled(headword_or_all(reader.known(standard)) or [reader.as_root(standard)])
    solid = [r for r in reader.listed("".join(words)) if r.whole or r.stem in words]
    return as_respelled(solid) or [reader.phrase(words)]


@dataclass(frozen=True)
class InformalStem(Unit):
    """The word's stem is on the list, under affixes."""

    looks_up = informal = True

    #: Shorter slang turns up inside other words by chance.
    shortest_stem: int = 3
    #: So does a clipped word such as *dah*. With this many letters gone, it takes only clitics.
    clipped_by: int = 2

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        lexicon, licensed = reader.lexicon, reader.ranker.licensed
        slang, roots = lexicon.informal, lexicon.roots
        for reading in found:
            # A clitic in chat spelling shows that its host is slang too: *kayax*.
            if reading.suffix.informal and reading.pattern is BARE:
                _respell(reading, lexicon.ambiguous.get(reading.stem, ""), reader)
        splits = word.around(slang)
        if not splits:
            return found
        for reading in found:
            root = slang.get(reading.stem, "")
            # *memamah* is a formal word of its own root, whatever *mamah* means in speech.
            formal = reading.pattern is not BARE and licensed(reading)
            negates = reading.pattern is not BARE and root in lexicon.negations
            if not (formal or negates):
                _respell(reading, root, reader)
        if any(map(licensed, found)) or word.text in lexicon.common:
            return found
        for stem, _, suffix, pattern in splits:
            # It stands for a phrase or a derived word, which takes the clitic: *gapapalah*.
            plain_clitic = pattern is BARE and suffix.clitics and not suffix.rarity
            if plain_clitic and len(stem) >= self.shortest_stem and slang[stem] not in roots:
                return standard_readings(slang[stem] + suffix.text, reader)
        return found + [
            Reading(word.text, root, root, roots[root], prefix, suffix, pattern, 1, respelled=True)
            for stem, prefix, suffix, pattern in splits
            if (root := slang[stem]) in roots
            and len(stem) >= self.shortest_stem
            and not (prefix.rarity or pattern.shape.fossil)
            and (pattern is BARE or not self._is_clipped(stem, root, reader))
            and (pattern is BARE or root not in lexicon.negations)
        ]

    def _is_clipped(self, stem: str, root: str, reader: Reader) -> bool:
        return len(root) - len(stem) >= self.clipped_by and reader.grammar.has_vowel(stem)


def _respell(reading: Reading, root: str, reader: Reader) -> None:
    lexicon = reader.lexicon
    if root in lexicon.roots and not lexicon.is_users(reading.stem):
        reading.stem = reading.key = root
        reading.entry, reading.respelled = lexicon.roots[root], True
        reading.rarity += 1
