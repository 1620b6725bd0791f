"""Build time only: the Banjar lexicon, from our own lists and Indonesian cognates."""

from ...build.cognates import with_cognates
from ...morphology.lexicon import Lexicon
from ..profile import Profile
from . import cognates


def build(profile: Profile) -> Lexicon:
    return with_cognates(profile, cognates.keys, cognates.AFFIXES)
