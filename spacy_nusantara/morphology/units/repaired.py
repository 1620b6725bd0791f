"""Slips and shortened spellings that no list holds: *mngkin* is *mungkin*. See ``repair.py``."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from ..automaton import Cuts
from ..edits import REPEAT, SINGLE
from ..reading import Reading, as_respelled, headword_or_all
from ..repair import Repair, is_stretched, unstretched
from .guessed import is_guess, unlisted
from .trusted import is_trusted
from .unit import Reader, Settled, Unit

_REPEATED = re.compile(r"(.)\1+")
#: At the end of a word, or a vowel anywhere.
_DOUBLED = re.compile(r"(.)\1$|([aeiou])\2")


@dataclass(frozen=True)
class Repaired(Unit):
    informal = guesses = repairs = True

    #: How far a repair must lead the word as it is. A wrong one costs far more than a missed one.
    lead: float = 0.5
    #: With less lead than this, it is not made in a formal passage.
    sure_lead: float = 4.0
    #: How far it must lead a repair that gives another root.
    lead_over_rival: float = 0.7
    #: A word whose root would otherwise be guessed is left whole if a repair comes this near.
    near_guess: float = -1.5
    shortest: int = 3
    #: The Zipf frequency of a root that is taken as meant when one of its letters is doubled.
    rarest_doubled: float = 4.0

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        if not self.may_be_misspelt(word.text):
            return found
        readings: list[Reading] = []
        if is_stretched(word.text):
            readings = self._only_stretched(word.text, reader)
        elif _DOUBLED.search(word.text):
            readings = self._only_doubled(word.text, reader)
        if readings:
            return Settled(as_respelled(readings))
        model = reader.repair_model
        regular = self.regular_readings(word, found, reader)
        to_leave = model.score_to_leave(word.text, found, regular)
        guessable = not found and any(map(is_guess, regular))
        near = self.near_guess if guessable else self.lead
        repairs = model.repairs(word, to_leave + near, self.lead_over_rival)
        if any(map(reader.ranker.licensed, found)):
            repairs = list(filter(_only_doubling, repairs))
        options = self._with_readings(repairs, reader)
        best, readings = next(options, (None, []))
        if best is None or (readings[0].entry is None and not _only_doubling(best)):
            return found
        keys = {reading.key for reading in readings}
        close = best.score - self.lead_over_rival
        rivals = takewhile(lambda option: option[0].score > close, options)
        is_close = any(keys.isdisjoint(reading.key for reading in rival) for _, rival in rivals)
        if (
            is_close
            or best.score < to_leave + self.lead
            or self._negates(word.text, readings, reader)
        ):
            # It is a slip of something, so a root guessed from its letters would be nonsense.
            return Settled(found)
        for reading in readings:
            reading.repaired, reading.doubtful = True, best.score - to_leave < self.sure_lead
        return Settled(as_respelled(readings))

    def may_be_misspelt(self, word: str) -> bool:
        return len(word) >= self.shortest and word.isascii() and word.isalpha()

    def regular_readings(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        """The standard language's usual affixes around a root that could be one of its own."""
        if len(word.stems) == 1:
            return []
        readings = unlisted(word, reader.automaton.plausible_roots, reader)
        readings += [reading for reading in found if reading.solid]
        usual = (r for r in readings if r.affix_rarity < 1 and not r.pattern.shape.fossil)
        return [reading for reading in usual if not reading.informal]

    def readings_of(self, form: str, reader: Reader) -> list[Reading]:
        lexicon = reader.lexicon
        if form in lexicon.kept or form in lexicon.foreign:
            return [Reading.unknown(form)]
        standard = form if form in lexicon.roots else lexicon.ambiguous.get(form, form)
        readings = headword_or_all(reader.known(standard))
        return readings if any(is_trusted(reading, reader) for reading in readings) else []

    def _with_readings(
        self, repairs: list[Repair], reader: Reader
    ) -> Iterator[tuple[Repair, list[Reading]]]:
        """Those that are words. Most are never analysed, since the first one wins."""
        for repair in repairs:
            if readings := self.readings_of(repair.word, reader):
                yield repair, readings

    def _only_stretched(self, word: str, reader: Reader) -> list[Reading]:
        """*baguuus* needs no weighing. A stretched letter may stand for two: *maaaf*."""
        forms = unstretched(word), unstretched(word, letters=2), _REPEATED.sub(r"\1", word)
        commonest = max(forms, key=lambda form: reader.lexicon.forms.get(form, 0))
        return self.readings_of(commonest, reader) if len(commonest) > 1 else []

    def _only_doubled(self, word: str, reader: Reader) -> list[Reading]:
        """Nor do *baguss* and *baguus*, if the word is common. Names double letters too."""
        lexicon, form = reader.lexicon, _DOUBLED.sub(r"\1\2", word)
        if word in lexicon.common or not (form in lexicon.forms or form == word[:-1]):
            return []
        readings = self.readings_of(form, reader) if len(form) >= self.shortest else []
        for reading in readings:
            reading.repaired = True
        if form == word[:-1] and form in lexicon.foreign:  # *lagg*
            return readings
        return [r for r in readings if r.entry and r.entry.frequency >= self.rarest_doubled]

    def _negates(self, word: str, readings: list[Reading], reader: Reader) -> bool:
        """Only a list may make a negation. The word then stays, lest it become something else."""
        roots = {root for reading in readings for root in reader.root(reading).split()}
        squeezed = _REPEATED.sub(r"\1", word)
        return any(root not in squeezed for root in roots & reader.lexicon.negations)


def _only_doubling(repair: Repair) -> bool:
    """The one slip that may overturn a real reading, or lead to a word that is none of ours."""
    return all(kind in (REPEAT, SINGLE) for kind, _, _ in repair.edits)
