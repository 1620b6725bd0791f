"""Build time only: the Javanese lexicon, from our own list and Indonesian loans."""

from ...morphology.lexicon import Lexicon
from ..profile import Profile
from ..sources import own_lexicon, with_loans


def build(profile: Profile) -> Lexicon:
    own = own_lexicon(profile)
    return with_loans(profile, own.with_letter_model(own.roots))
