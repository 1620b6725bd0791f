"""How written Indonesian departs from the standard spelling."""

from ...morphology.edits import Sounds
from ...morphology.spelling import Rewrite, Spelling, without_accents

# fmt: off
VARIANTS = (
    Rewrite("[áàâäéèêëíìîïóòôöúùûü]", lambda letter: without_accents(letter[0]), "énak < enak"),
    Rewrite("'(?!(?:re|ve|ll|[dmst])$)", "", "do'a < doa"),  # but not we're
    # The spelling from before 1972, and from before 1947.
    Rewrite("(?<![dt])j",  "y",  "rakjat < rakyat, menjatakan < nyata", 1, informal=True),
    Rewrite("dj",          "j",  "djalan < jalan", informal=True),
    Rewrite("tj",          "c",  "tjinta < cinta", informal=True),
    Rewrite("oe",          "u",  "boekoe < buku", informal=True),
    Rewrite("ch(?=[aeiou])", "kh", "achir < akhir", 1, informal=True),
    # As people type.
    Rewrite("(?<=^[mp]eng)(?=[aeiou])", "g", "pengunaannya < guna", 1, informal=True),
    Rewrite("(?<=^e)x(?=[a-z]{4})", "ks", "expedisi < ekspedisi", informal=True),
)

#: For typos, whose fitted costs are in ``choice.json``.
SOUNDS = Sounds(
    weak="hw",                                  # liat, bole, galaw
    alike=("zs", "qk", "fp", "vp"),             # malaz, qamar, maap
    clusters=(("ng", "g"), ("ny", "y")),        # sgt, byk
    weak_finals="k",                            # cewe
)
# fmt: on

SPELLING = Spelling(variants=VARIANTS, sounds=SOUNDS)
