"""What a word may stand for, if the lexicon does not confirm it as it is spelt.

A generator only proposes readings, each with its evidence. It judges none of them, and knows no
other generator. One whose table a language leaves empty proposes nothing there.
"""

from ..choice import Generator
from .as_spelt import as_spelt, left_alone
from .by_ear import by_ear
from .doubling_mark import doubling_mark
from .end_copy import end_copy
from .hyphen import hyphen
from .negation import negation
from .repeated_letters import repeated_letters
from .run_together import run_together
from .slang_stem import slang_stem
from .spelling_rule import spelling_rule
from .typo import loose_spelling, wrong_consonant
from .unlisted_root import foreign_stem, unlisted_root

#: The first few hand a shorter spelling to those after them: *gabisaaa*, *gabisa*, *bisa*.
# fmt: off
GENERATORS = (
    Generator("repeated letters",  repeated_letters),                # baguuus
    Generator("doubling mark",     doubling_mark),                   # buku2nya
    Generator("end copy",          end_copy,       informal=False),  # ku-buku
    Generator("hyphen",            hyphen,         informal=False),  # temen-temen, di-download
    Generator("negation",          negation),                        # gabisa
    Generator("as spelt",          as_spelt,       informal=False),  # bantuin
    Generator("left alone",        left_alone,     informal=False),  # gendot
    Generator("slang stem",        slang_stem),                      # senengnya
    Generator("foreign stem",      foreign_stem,   informal=False),  # diposting
    Generator("by ear",            by_ear),                          # luweh
    Generator("spelling rule",     spelling_rule,  informal=False),  # djalan
    Generator("unlisted root",     unlisted_root,  informal=False),  # mengglorbifikasikan
    Generator("run together",      run_together),                    # bagussekali
    Generator("loose spelling",    loose_spelling),                  # mngkin
    Generator("wrong consonant",   wrong_consonant),                 # kebohogan
)
# fmt: on


def _only(*wanted: object) -> tuple[Generator, ...]:
    return tuple(generator for generator in GENERATORS if generator.propose in wanted)


#: These take the word for a mistake. They need the lexicon's word counts.
CORRECTIONS = _only(run_together, loose_spelling, wrong_consonant)
NO_CORRECTIONS = tuple(generator for generator in GENERATORS if generator not in CORRECTIONS)
#: For a word that may be a name.
SAME_LETTERS = _only(repeated_letters, doubling_mark, hyphen, as_spelt, left_alone)
#: For a word of a language that the analyser does not know.
NO_GUESSES = _only(repeated_letters, left_alone)
