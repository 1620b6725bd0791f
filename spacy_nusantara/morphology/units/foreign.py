"""Listed names and foreign words stay whole: *login* is not *log* + *-in*."""

from dataclasses import dataclass

from ..automaton import BARE, Cuts
from ..reading import Reading
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class Foreign(Unit):
    #: Whether a root that is known to take the word's affixes outranks the list. Without full
    #: affix flags in the lexicon, only a headword does.
    yields_to_derived: bool = True

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        text, lexicon = word.text, reader.lexicon
        if text not in lexicon.foreign and text not in lexicon.names:
            return found
        rivals = (r for r in found if r.whole or (self.yields_to_derived and not r.informal))
        vouched = any(map(reader.ranker.licensed, rivals))
        return Settled(found if vouched else [Reading.unknown(text)])


@dataclass(frozen=True)
class Kept(Unit):
    """A listed acronym, brand, name or regional word loses only its clitics: *ktpnya*."""

    #: A clitic of this rarity ends other words by chance.
    rare_clitic: float = 1.0

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        text, lexicon = word.text, reader.lexicon
        hosts = [
            Reading(text, stem, stem, None, prefix, suffix, pattern)
            for stem, prefix, suffix, pattern in word.around(lexicon.kept)
            if pattern is BARE and suffix.rarity < self.rare_clitic
        ]
        if not hosts or any(lexicon.is_users(r.key) or r.sure for r in found):
            return found
        host = max(hosts, key=lambda reading: len(reading.stem))
        return Settled([host]) if host.whole or not any(r.solid for r in found) else found
