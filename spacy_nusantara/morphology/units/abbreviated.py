"""A common word typed without its vowels: *wyg* is *wayang*, and *ttap* is *tetap*."""

from dataclasses import dataclass

from ..automaton import Cuts
from ..edits import DROP
from ..reading import Reading, as_respelled, headword_or_all
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class Abbreviated(Unit):
    """For writers who do it by habit. It needs the lexicon's `forms`, and no fitted costs."""

    informal = guesses = True

    #: The Zipf frequency that the word needs, less the cost of its dropped letters, and how much
    #: more if only two letters are left.
    rarest: float = 3.8
    more_for_two_letters: float = 1.2
    #: How far it must lead a word of another root that would be shortened alike.
    lead: float = 0.4
    #: What a dropped letter costs, on the same scale.
    per_letter: float = 0.3

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        text, lexicon, speller = word.text, reader.lexicon, reader.spelling.speller
        if not speller.lacks_vowels(text) or any(map(reader.ranker.licensed, found)):
            return found
        if text[-1] == text[-2]:  # *bangg* is stretched, and no *bangga*.
            return found
        # Whoever keeps any vowel keeps a last one: *dahl* is not *dahulu*.
        scores, ending = {}, text[-1] if reader.grammar.has_vowel(text) else ""
        for form in lexicon.skeletons.get(speller.skeleton(text), "").split():
            is_standard = form not in lexicon.informal and form not in lexicon.foreign
            if is_standard and form[0] == text[0] and form.endswith(ending):
                edits = list(speller.edits(form, text))
                if edits and all(kind == DROP for kind, _, _ in edits):
                    scores[form] = lexicon.forms[form] - self.per_letter * len(edits)
        if not scores:
            return found
        best = max(scores, key=scores.__getitem__)
        if scores[best] < self.rarest + self.more_for_two_letters * (len(text) == 2):
            return found
        readings = headword_or_all(reader.known(best))
        keys = {reading.key for reading in readings}
        close = (form for form in scores if scores[form] > scores[best] - self.lead)
        rivalled = any(keys.isdisjoint(r.key for r in reader.known(form)) for form in close)
        has_clitic = all(reading.suffix.clitics for reading in readings)
        if rivalled or has_clitic or not keys.isdisjoint(lexicon.negations):
            return found
        for reading in readings:
            reading.repaired = reading.doubtful = True
        return Settled(as_respelled(readings))
