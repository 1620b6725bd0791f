"""Build time only: the Sundanese lexicon, from our own lists, Indonesian loans and cognates."""

from dataclasses import replace

from ...build.packages import zipf_frequencies
from ...build.regional import own_lexicon, with_loans, with_spoken_spellings
from ...morphology.lexicon import EVERYDAY, NATIVE, Lexicon
from ...morphology.reading import Reading
from ..compiled import load_lexicon
from ..profile import Profile
from . import cognates
from .spelling import TYPED

#: The Zipf frequency of an Indonesian word that may well turn up in Sundanese text.
_MIXED_IN = 3.0


def build(profile: Profile) -> Lexicon:
    own = with_spoken_spellings(own_lexicon(profile), TYPED)
    lexicon = with_loans(profile, own.with_letter_model(own.roots), cognates.keys)
    # One of our own derived words is no loan, though Indonesian has a root spelt like it: *malik*.
    roots = {key: entry for key, entry in lexicon.roots.items() if key not in own.attested}
    lexicon = replace(lexicon, roots=roots)
    return replace(lexicon, irregular=_look_alikes(profile, lexicon) | lexicon.irregular)


def _look_alikes(profile: Profile, lexicon: Lexicon) -> dict[str, str]:
    """Indonesian words that our grammar would misread: *menari* is no form of *benar*."""
    indonesian, frequencies = load_lexicon("id"), zipf_frequencies("id")
    analyser = profile.analyser(lexicon, fitted=False)
    found = {}
    for form, root in indonesian.attested.items():
        if frequencies.get(form, 0) >= _MIXED_IN and root not in indonesian.spellings:
            readings = analyser.listed(form)
            misread = not readings or any(reading.key != root for reading in readings)
            if misread and form not in lexicon.attested and not any(map(_is_ours, readings)):
                found[form] = root
    return found


def _is_ours(reading: Reading) -> bool:
    entry = reading.entry
    if entry is None or entry.origin != NATIVE:
        return False
    return reading.whole or (reading.regular and entry.frequency >= EVERYDAY)
