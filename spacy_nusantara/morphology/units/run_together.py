"""Two words that lost the space between them: *bagussekali*."""

from dataclasses import dataclass

from ..automaton import Cuts
from ..reading import Reading
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class RunTogether(Unit):
    informal = guesses = repairs = True

    shortest: int = 6
    #: Names hold short words by chance. Slang without vowels, such as *yg*, may be shorter.
    shortest_part: int = 4
    #: The Zipf frequency that each word needs, and that the two need on average.
    rarest: float = 4.0
    rarest_mean: float = 5.0
    #: The same for a word that is one letter too short: *sih*, *ini*.
    rarest_short: float = 5.3

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        text, lexicon = word.text, reader.lexicon
        if found or len(text) < self.shortest or text in lexicon.common:
            return found
        forms = lexicon.forms
        splits = [
            (text[:i], text[i:])
            for i in range(2, len(text) - 1)
            if text[:i] in forms and text[i:] in forms
        ]
        likely = [split for split in splits if self._is_likely(*split, reader)]
        if not likely:
            return found
        phrase = reader.phrase(max(likely, key=lambda split: sum(map(forms.__getitem__, split))))
        phrase.repaired = True
        return Settled([phrase])

    def _is_likely(self, first: str, second: str, reader: Reader) -> bool:
        lexicon = reader.lexicon
        if not (self._stands_alone(second, reader) and first not in lexicon.foreign):
            return False
        frequencies = lexicon.forms[first], lexicon.forms[second]
        if reader.automaton.tails(second)[-1][0] == len(second):
            return False  # a suffix
        if self._is_negation(first, reader):
            return False  # The unit `Negated` has judged that.
        short = len(second) < self.shortest_part and reader.grammar.has_vowel(second)
        if short and self._is_negation(second, reader):
            return False  # *putranda* does not end in *nda*.
        common = min(frequencies) >= self.rarest and sum(frequencies) / 2 >= self.rarest_mean
        return common and first != second and self._stands_alone(first, reader)

    def _stands_alone(self, part: str, reader: Reader) -> bool:
        lexicon = reader.lexicon
        if part in lexicon.informal and not reader.grammar.has_vowel(part):
            return True
        particle = len(part) == self.shortest_part - 1 and lexicon.forms[part] >= self.rarest_short
        return (particle or len(part) >= self.shortest_part) and part not in lexicon.foreign

    def _is_negation(self, word: str, reader: Reader) -> bool:
        return reader.lexicon.informal.get(word, word) in reader.lexicon.negations
