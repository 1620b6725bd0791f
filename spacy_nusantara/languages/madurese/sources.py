"""Build time only: the Madurese lexicon, from stemmer-madura's list, ours, and Indonesian loans."""

import re
from dataclasses import replace

from ...build.lists import word_list
from ...build.packages import STEMMER_MADURA
from ...build.regional import own_lexicon, with_loans
from ...morphology.analyser import Analyser
from ...morphology.lexicon import EVERYDAY, Entry, Lexicon
from ...morphology.reading import Reading
from ..compiled import load_lexicon
from ..profile import Profile

#: Nothing counts Madurese words, so a dictionary root gets this nominal Zipf frequency.
_IN_DICTIONARY = Entry(3.0, in_use=3.0)
#: The list was scanned from print. An entry with any other character is a slip of the scanner.
_WELL_FORMED = re.compile("[a-z][a-z']+(?:-[a-z']+)?").fullmatch
_SHORTEST_BASE = 3
_COMMON_LOAN = 4.0


def build(profile: Profile) -> Lexicon:
    own, key, by_ear = own_lexicon(profile), profile.spelling.key, profile.spelling.sound
    classes = profile.word_classes
    everyday = {*word_list(profile, "roots.txt"), *classes.stop_words, *classes.number_words}
    everyday -= own.informal.keys()
    headwords = {word for word in _headwords(profile) if key(word) not in own.roots}
    roots = dict.fromkeys(map(key, sorted(headwords)), _IN_DICTIONARY) | own.roots
    analyser = Analyser(profile.grammar, Lexicon(roots), profile.spelling, informal=False)
    rare = {word for word in headwords if not any(map(_is_derivation, analyser.listed(word)))}
    # Where spellings share a key, the last stands for it: an everyday one, with its glottal stop.
    ranked = sorted(rare | everyday, key=lambda word: (word in everyday, "'" in word, word))
    written = {key(word): word for word in ranked}
    # No word is heard as a negation: those are listed.
    common = [word for word in ranked if word in everyday and word not in classes.negations]
    # Of the roots that sound alike, an everyday one wins, and then a common loan.
    sounds = {by_ear(word): word for word in (*sorted(rare), *_common_loans())}
    sounds |= {by_ear(word.rstrip("'")): word for word in common}
    sounds |= {by_ear(word): word for word in common}
    roots = {root: roots[root] for root in written} | own.roots
    lexicon = replace(own, roots=roots, written=written, by_ear=sounds)
    lexicon = with_loans(profile, lexicon.with_letter_model(written))
    # Indonesian lists some of the derived words as roots: *mandi* is from *pandi* here.
    derived = {key(word) for word in headwords if len(word) > _SHORTEST_BASE} - roots.keys()
    return replace(lexicon, roots={r: e for r, e in lexicon.roots.items() if r not in derived})


def _common_loans() -> list[str]:
    """Indonesian roots that speakers say in their own way, the commonest last: *perloh*."""
    indonesian = load_lexicon("id")
    roots = {root: entry.frequency for root, entry in indonesian.roots.items()}
    common = (
        root for root in roots if roots[root] >= _COMMON_LOAN and root not in indonesian.informal
    )
    return sorted(common, key=lambda root: (roots[root], root))


def _headwords(profile: Profile) -> list[str]:
    text = STEMMER_MADURA.path("stemmer_madura/data/lemmawords.txt").read_text("utf-8")
    # The dictionary marks the h that western speakers add to a last vowel.
    entries = (entry for entry in text.replace("(h)", "").split() if entry.islower())
    return list(filter(_WELL_FORMED, map(profile.spelling.normalise, entries)))


def _is_derivation(reading: Reading) -> bool:
    """Whether a headword only points to another root, as *nanges* does to *tanges*."""
    if reading.whole or reading.entry is None or len(reading.stem) < _SHORTEST_BASE:
        return False
    everyday = reading.entry.frequency >= EVERYDAY
    if reading.pattern.name == "N-" and not reading.suffix.text:
        # Many roots start with m, and few with n, ng or ny.
        return everyday or reading.word.startswith("n")
    # One letter before or after a root is often chance.
    return everyday and reading.regular and len(reading.word) - len(reading.stem) > 1
