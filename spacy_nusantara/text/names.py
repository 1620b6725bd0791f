"""Telling names from ordinary words that happen to have a capital.

Each situation has a table of cues. The first cue that holds decides.
"""

import re
from typing import NamedTuple

from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import BARE
from ..morphology.grammar import VERB
from ..morphology.lexicon import BORROWED, EVERYDAY, USER
from ..morphology.reading import Reading
from ..morphology.repair import is_stretched
from ..morphology.result import Parse
from ..morphology.spelling import clean
from .name_clitics import NameCutter
from .situation import (
    FORMAL,
    IN_NAME,
    INFORMAL,
    SHOUTED,
    STANDS_OUT,
    TAGGED_NAME,
    TAGGED_NOUN,
    TAGGED_OTHER,
    TAGGED_VERB,
    Situation,
)
from .word import LIKELY_NAME, MINOR, NAME_OR_WORD, NO_NAME

A_NAME, A_WORD = True, False

#: Each cue is a method of `Names`, with the verdict that it gives.
# fmt: off
_FIRST = (
    ("function_word",      A_WORD),  # Bapak, Saya
    ("numeral_or_ticker",  A_NAME),  # VIIIA, KRAS
)
CUES: dict[str, tuple[tuple[str, bool], ...]] = {
    STANDS_OUT: (
        *_FIRST,
        ("plain_slang",        A_WORD),  # paket Sdh sampai
        ("stressed",           A_WORD),  # sangat BAGUS
        ("listed_name",        A_NAME),  # di Kuningan
        ("derived",            A_WORD),  # soal Keuangan
        ("capitalised",        A_NAME),  # Pak Budi, ke Sukawati
    ),
    IN_NAME: (
        ("function_word",      A_WORD),
        ("capitalised",        A_NAME),  # Perserikatan Bangsa-Bangsa
    ),
    INFORMAL: (
        *_FIRST,
        ("plain_slang",        A_WORD),
        ("listed_name",        A_NAME),  # gw sama Budi
        ("everyday",           A_WORD),  # yg ini Bagus bgt
        ("capitalised",        A_NAME),
    ),
    SHOUTED: (
        *_FIRST,
        ("common_acronym",     A_NAME),  # KARTU BPJS HILANG
        ("headword",           A_WORD),
        ("listed_name",        A_NAME),
    ),
    "": (
        *_FIRST,
        ("unknown_acronym",    A_NAME),  # BPJS naik
        ("slang_as_acronym",   A_NAME),  # Laba PGN Naik
        ("unknown_and_plain",  A_NAME),  # Sukawati ramai
        ("headword",           A_WORD),  # Bunga naik
        ("listed_name",        A_NAME),  # Bekasi banjir
    ),
    TAGGED_NOUN: (
        *_FIRST,
        ("unknown_acronym",    A_NAME),
        ("headword",           A_WORD),
        ("listed_name",        A_NAME),
    ),
    TAGGED_VERB:  (("unknown_acronym", A_NAME),),
    TAGGED_OTHER: (("unknown_acronym", A_NAME),),
    TAGGED_NAME:  (("capitalised",     A_NAME),),
}
# fmt: on

_ROMAN_NUMERAL = re.compile("(?=[IVX]{2})X{0,3}(?:IX|IV|V?I{0,3})[A-H]?").fullmatch
_LONGEST_ACRONYM = 4
_LONGEST_NICKNAME = 5
_SHORTEST_NAME = 3
#: The Zipf frequency of a root that people write with a capital for no reason.
_COMMON = 4.0


class Verdict(NamedTuple):
    name: Parse | None = None
    #: The cue that decided.
    cue: str = ""


_NO_VERDICT = Verdict()


class Names:
    """A cue takes the token's text, the normalised word and its best reading."""

    def __init__(self, analyser: Analyser, profile: Profile) -> None:
        self._analyser = analyser
        self._lexicon = analyser.lexicon
        self._names = analyser.lexicon.names
        self._small_lexicon = profile.small_lexicon
        self._cutter = NameCutter(analyser, profile)
        classes = profile.word_classes
        self._minor = classes.minor_words
        self._function_words = classes.stop_words | classes.degree_words | classes.negations
        self._closed = self._function_words | classes.titles | classes.minor_words
        voices = [voice for voice in analyser.grammar.inflection.voices if not voice.if_known]
        self._voices = {prefix for voice in voices for prefix in (voice.marker, voice.active)}

    def judge(self, text: str, word: str, best: Reading, situation: Situation) -> Verdict:
        """The name that `text` is or holds, if any."""
        if situation.word_class != TAGGED_NAME:
            if best.entry and best.entry.origin == USER:
                return _NO_VERDICT
            if not text[0].isupper():
                name = self._cutter.name_inside(text, word, best)
                return Verdict(name) if name else _NO_VERDICT
        text = clean(text)
        for cue, is_name in _cues_in(situation):
            if getattr(self, cue)(text, word, best):
                name = self._cutter.without_clitic(text, word, best) if is_name else None
                return Verdict(name, cue)
        return _NO_VERDICT

    def naming(self, word: str, best: Reading) -> str:
        """What the word may be, if it has a capital."""
        if word in self._minor:
            return MINOR
        if word in self._function_words or word in self._lexicon.informal:
            return NO_NAME
        if best.entry is None or word in self._names:
            return LIKELY_NAME
        return NO_NAME if self.verb_with_voice(word, word, best) else NAME_OR_WORD

    def capitalised(self, text: str, word: str, best: Reading) -> bool:
        return True

    def listed_name(self, text: str, word: str, best: Reading) -> bool:
        return word in self._names or (best.entry is None and best.stem in self._names)

    def headword(self, text: str, word: str, best: Reading) -> bool:
        own = best.entry is not None and best.entry.origin != BORROWED
        return own and best.pattern is BARE and not best.respelled

    def function_word(self, text: str, word: str, best: Reading) -> bool:
        return best.entry is not None and word in self._closed

    def verb_with_voice(self, text: str, word: str, best: Reading) -> bool:
        prefixes = best.prefix.morphemes
        has_voice = bool(prefixes) and prefixes[0] in self._voices
        is_verb = has_voice and best.long_root and best.pattern.shape.makes == VERB
        return is_verb and (self._is_sure(best) or (best.solid and bool(best.suffix.key)))

    def numeral_or_ticker(self, text: str, word: str, best: Reading) -> bool:
        """Either looks like a slip of some word."""
        if not text.isupper() or (best.entry and not best.respelled):
            return False
        is_rare = best.respelled and self._lexicon.forms.get(word, 0) < _COMMON
        is_short = len(word) <= _LONGEST_ACRONYM and not (
            is_stretched(word) or self.negation(text, word, best)
        )
        is_ticker = is_short and (
            best.repaired
            or (is_rare and self._analyser.grammar.has_vowel(word) and not self._small_lexicon)
        )
        return is_ticker or bool(_ROMAN_NUMERAL(text))

    def unknown_acronym(self, text: str, word: str, best: Reading) -> bool:
        return best.entry is None and text.isupper()

    def slang_as_acronym(self, text: str, word: str, best: Reading) -> bool:
        is_short = text.isupper() and len(word) < _LONGEST_ACRONYM
        return is_short and best.respelled and not self.negation(text, word, best)

    def common_acronym(self, text: str, word: str, best: Reading) -> bool:
        return self.unknown_acronym(text, word, best) and word in self._lexicon.common

    def unknown_and_plain(self, text: str, word: str, best: Reading) -> bool:
        """A word that a large lexicon lacks is more often a name than not."""
        if best.entry is not None or self._small_lexicon:
            return False
        in_use = best.stem in self._lexicon.forms or not best.whole
        loan = best.stem in self._lexicon.foreign and in_use and not best.informal
        return not (loan or (best.prefix.text and best.suffix.text))

    def negation(self, text: str, word: str, best: Reading) -> bool:
        first = self._analyser.root(best).partition(" ")[0]
        return best.respelled and first in self._lexicon.negations

    def plain_slang(self, text: str, word: str, best: Reading) -> bool:
        """Slang that is like no name: a negation, long, very common, stretched, or vowelless."""
        if self.negation(text, word, best) and (text.isupper() or word not in self._names):
            return True
        if not (best.entry and best.respelled) or word in self._names:
            return False
        if word not in self._lexicon.informal:
            return bool(is_stretched(word)) or "2" in word
        unlike_name = len(word) > _LONGEST_NICKNAME or not self._analyser.grammar.has_vowel(word)
        everyday = len(word) > _SHORTEST_NAME and self._lexicon.forms.get(word, 0) >= EVERYDAY
        return unlike_name or everyday

    def everyday(self, text: str, word: str, best: Reading) -> bool:
        if best.entry is None:
            return False
        acronym = text.isupper() and len(word) < _LONGEST_ACRONYM
        common = best.entry.frequency >= (EVERYDAY if acronym else _COMMON)
        return common or best.respelled or self.derived(text, word, best)

    def stressed(self, text: str, word: str, best: Reading) -> bool:
        return text.isupper() and len(word) > _LONGEST_ACRONYM and self._is_sure(best)

    def derived(self, text: str, word: str, best: Reading) -> bool:
        """Affixes or doubling that a name would hardly have by chance."""
        if best.entry is None or text.isupper() or best.respelled or best.informal:
            return False
        if best.doubled or (best.prefix.text and best.suffix.key):
            return True
        verb = best.pattern.shape.makes == VERB and len(best.suffix.text) > 1
        everyday = best.entry.frequency >= EVERYDAY and not (best.whole or self._small_lexicon)
        return bool(best.prefix.text or verb or everyday) and self._is_sure(best)

    def _is_sure(self, best: Reading) -> bool:
        return not (best.informal or best.respelled) and self._analyser.ranker.licensed(best)


def _cues_in(situation: Situation) -> tuple[tuple[str, bool], ...]:
    capital, register, word_class, _ = situation
    if word_class in CUES and word_class:
        return CUES[word_class]
    if register == INFORMAL and capital != IN_NAME:
        return CUES[INFORMAL]
    # What looks like slang inside a formal sentence is a name.
    return CUES[IN_NAME if (capital, register) == (STANDS_OUT, FORMAL) else capital]
