"""The word classes that Minangkabau features need: Indonesian cognates, and model-written roots."""

from ..indonesian import features as indonesian
from ..malayic import cognates_of
from ..word_classes import words
from .cognates import keys
from .word_classes import WORD_CLASSES

#: On these, ta- makes a superlative.
ADJECTIVES = cognates_of(indonesian.ADJECTIVES, keys) | words("""
    rancak elok gadang ketek kaciak singkek laweh lambuik angek lamak amba kalam sirah bansaik ibo
    bagak jajok litak latiah cegak pandia ongok andia pakak sarik langang kamek santiang lameh
""")
NUMERALS = WORD_CLASSES.number_words
_VERBS_AND_ADVERBS = words("""
    lalok agiah caliak kecek ota galak cigok pacik tagak lacuik suo sobok pai baok kana acok bana
    sado surang saketek kini beko cako
""")
NOT_NOUNS = cognates_of(indonesian.NOT_NOUNS, keys) | ADJECTIVES | NUMERALS | _VERBS_AND_ADVERBS

#: Negations that are no particles, and prepositions that were once verbs.
WORD_FEATURES = dict.fromkeys(words("tanpa tanpo kurang manuruik malalui"), "")
