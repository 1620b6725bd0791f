"""The word forms that a typo may be corrected to, and the frequent words that are none."""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from math import inf

from ..languages.profile import Profile
from ..morphology.analyser import Analyser
from ..morphology.automaton import BARE
from ..morphology.generators.repeated_letters import unstretched
from ..morphology.lexicon import Lexicon
from .packages import lookup_table

#: Zipf frequencies. Slang and roots that the counts lack are taken as this much rarer than
#: their standard word, or than their family.
_RARER = 1.5
_RAREST = 2.5
_ENGLISH_IN_USE = 3.7
_OFTEN_MISTYPED = 4.0
_IN_DAILY_USE = 3.0
_FAR_COMMONER = 2.0
#: A natural log-probability.
_RAREST_NAME = -17
#: A short skeleton fits hundreds of words, and only the commonest are ever meant.
_MOST_FORMS, _MOST_NEAR = 6, 4


def with_forms(profile: Profile, lexicon: Lexicon, zipf: dict[str, float]) -> Lexicon:
    """`lexicon` with what the generator of typos needs, from a language's word frequencies."""
    analyser = profile.analyser(lexicon, fitted=False)
    forms = {root: entry.frequency - _RARER for root, entry in lexicon.roots.items()}
    for slang, standard in lexicon.informal.items():
        frequency = min(zipf.get(word, 0) for word in standard.split()) - _RARER
        forms[slang] = frequency if unstretched(slang) == slang else 0
    words = {word for word in zipf if _is_word(word, analyser)}
    # Another spelling of a far commoner word is no word of its own: *kee*, Malay *mane*.
    respelled = {
        word
        for word in zipf.keys() - words
        for standard in (unstretched(word), *analyser.spelling.respellings(word))
        if zipf.get(standard, 0) >= zipf[word] + _FAR_COMMONER
    }
    others = (w for w in zipf.keys() - words - respelled if w.isalpha())
    for word in words - (lexicon.kept & _english_names()):
        forms[word] = max(zipf[word], forms[word]) if word in lexicon.informal else zipf[word]
    english = lexicon.foreign - _english_names()
    forms |= {word: zipf[word] for word in english if zipf.get(word, 0) >= _ENGLISH_IN_USE}
    forms = {
        form: round(forms[form], 1)
        for form in sorted(forms, key=lambda form: (-forms[form], form))
        if forms[form] >= _RAREST and form.isascii() and form.isalpha() and len(form) > 1
    }
    speller, exact, near = analyser.spelling.speller, defaultdict(list), defaultdict(list)
    for form, frequency in forms.items():
        exact[speller.skeleton(form)].append(form)
        if frequency >= _OFTEN_MISTYPED and len(form) > 5 and form not in lexicon.informal:
            for shorter in dict.fromkeys(speller.neighbours(speller.skeleton(form))):
                near[shorter].append(form)
    return replace(
        lexicon,
        forms=forms,
        common=frozenset(word for word in others if not _is_loan(word, analyser)),
        skeletons={key: " ".join(alike[:_MOST_FORMS]) for key, alike in exact.items()},
        near_skeletons={key: " ".join(alike[:_MOST_NEAR]) for key, alike in near.items()},
        negations=profile.word_classes.negations,
    )


@cache
def _english_names() -> frozenset[str]:
    """The words that English writes with a capital far more often than not, in lower case."""
    chance = lookup_table("en_lexeme_prob")
    capitalised = (word for word in chance if word.istitle() and chance[word] > _RAREST_NAME)
    return frozenset(w.lower() for w in capitalised if chance[w] > chance.get(w.lower(), -inf) + 1)


def _is_loan(word: str, analyser: Analyser) -> bool:
    """A listed foreign word, bare or under clear affixes: *diposting*."""
    return any(
        stem == word
        or ((len(stem) > 3 or pattern is BARE) and pattern.shape.guess and suffix.guess)
        for stem, _, suffix, pattern in analyser.automaton.cut(word).around(
            analyser.lexicon.foreign
        )
    )


def _is_word(word: str, analyser: Analyser) -> bool:
    """The counts hold names and typos too, some of which have a far-fetched reading."""
    lexicon = analyser.lexicon
    if word in lexicon.informal or word in lexicon.kept:
        return True
    return any(
        reading.confirmed
        or (analyser.ranker.is_attested(reading) and len(reading.stem) > 2 and not reading.informal)
        or (reading.long_root and reading.entry and reading.entry.frequency >= _IN_DAILY_USE)
        for reading in analyser.rooted(word)
    )
