"""How written Malay departs from the standard spelling."""

from ...morphology.spelling import Rewrite, Spelling
from ..indonesian.spelling import SOUNDS
from ..indonesian.spelling import VARIANTS as INDONESIAN

# fmt: off
VARIANTS = (
    # Indonesia's old spelling was never Malay's.
    *(rule for rule in INDONESIAN if not rule.informal),
    # A final a is pronounced as a schwa, and often written so.
    Rewrite("(?<=[a-z]{2})e(?=(?:kan|i)?(?:nya|nye|lah)?$)", "a", "kerete < kereta, hanye < hanya", informal=True),
    Rewrite("(?<=[a-z]{3})er$",     "a",  "belanjer < belanja", 0.5, informal=True),
    # A final vowel may end in a glottal stop.
    Rewrite("(?<=[a-z]{3}[aiu])k$", "",   "bijik < biji", 1, informal=True),
    # A closed last syllable has a lower vowel, as the spelling from before 1972 showed.
    Rewrite("o(?=(?:ng|[hklmnprst])$)",   "u",  "tidor < tidur", 0.5, informal=True),
    Rewrite("e(?=(?:ng|[hklnprst])$)",      "i",  "lebeh < lebih", 0.5, informal=True),
)
# fmt: on

SPELLING = Spelling(variants=VARIANTS, sounds=SOUNDS)
