"""Build time only: the Javanese lexicon, from our own lists and Indonesian loans."""

from dataclasses import replace

from ...build.lists import word_list
from ...build.regional import own_lexicon, with_loans, with_spoken_spellings
from ...morphology.lexicon import Lexicon
from ..compiled import load_lexicon
from ..profile import Profile
from .spelling import SPOKEN


def build(profile: Profile) -> Lexicon:
    own = with_spoken_spellings(own_lexicon(profile), SPOKEN)
    # *dewe* is *dhewe*. A spelling that is also a word, or Indonesian, stays: *wedi*, *kota*.
    listed = {*word_list(profile, "roots.txt"), *word_list(profile, "rarer.txt")}
    listed |= profile.word_classes.stop_words | load_lexicon("id").roots.keys()
    listed -= set(own.variants.values())
    spellings = {key: root for key, root in own.written.items() if key not in listed}
    return with_loans(profile, replace(own, spellings=spellings).with_letter_model(own.roots))
