"""From the Bausastra word list, which has derived words among its headwords, to roots alone."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ..languages import get_profile
from ..languages.compiled import load_lexicon
from ..morphology.lexicon import BORROWED, Entry
from ..morphology.reading import Reading

#: Capitals mark names. A row with a count is a frequent word of running text, not a headword.
_HEADWORD = re.compile("[a-z]{3,}(?:-[a-z]+)?").fullmatch
#: Hardly any root starts so. These are verbs, whose root the list may lack.
_NASAL = re.compile("n[gydj]|mb").match
#: Most roots have two syllables, so a word that short needs a clear affix to count as derived.
_ROOT_SYLLABLES = 2


def clean(files: Iterable[bytes]) -> dict[str, list[str]]:
    """The roots. The list has no glosses."""
    profile, lexicon = get_profile("jv"), load_lexicon("jv")
    spelling = profile.spelling
    lines = (line.strip() for data in files for line in data.decode("utf-8-sig").splitlines())
    words = {spelling.normalise(line) for line in lines if line.islower()}
    words = set(filter(_HEADWORD, words))
    listed = {spelling.key(word): Entry() for word in words}
    analyser = profile.analyser(replace(lexicon, roots=lexicon.roots | listed))
    ours = {key for key, entry in lexicon.roots.items() if entry.origin != BORROWED}

    def is_root(word: str) -> bool:
        if spelling.key(word) in ours:
            return True
        if "-" in word or _NASAL(word):
            return False
        return not any(_derives(reading, ours) for reading in analyser.rooted(word))

    return {word: [] for word in sorted(words) if is_root(word)}


def _derives(reading: Reading, ours: set[str]) -> bool:
    """Whether the reading's affixes are likely to be real, and not a chance likeness."""
    if reading.whole or (reading.suffix.clitics and reading.key not in ours):
        return False
    if reading.prefix.key == "N-" or (reading.key in ours and reading.regular):
        return True
    long = len(re.findall("[aeiou]", reading.word)) > _ROOT_SYLLABLES
    rarity = reading.prefix.rarity + reading.suffix.rarity + reading.pattern.shape.rarity
    return long and reading.long_root and rarity < 1
