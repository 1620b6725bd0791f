"""The word classes that Banjar features need: Indonesian cognates, and model-written roots."""

from ..indonesian import features as indonesian
from ..malayic import cognates_of
from ..word_classes import words
from .cognates import keys
from .word_classes import WORD_CLASSES

#: On these, ta- makes a comparative.
ADJECTIVES = cognates_of(indonesian.ADJECTIVES, keys) | words("""
    bungas langkar ganal handap kipit kandal hampul gancang hanta rigat kadap hirang habang anum
    sugih larang himung supan wani uyuh lapah garing bungul harat ngalih lawas hanyar hancap parak
    bujur
""")
NUMERALS = WORD_CLASSES.number_words
_VERBS_AND_ADVERBS = words("""
    guring pandir bukah kunjang ulah itih hadang tukar takun sarik bulik tulak rancak banar napa
    imbai gimit saikit satumat
""")
NOT_NOUNS = cognates_of(indonesian.NOT_NOUNS, keys) | ADJECTIVES | NUMERALS | _VERBS_AND_ADVERBS

#: Negations that are no particles, and prepositions that were once verbs.
WORD_FEATURES = dict.fromkeys(words("tanpa kurang lain manurut"), "")
