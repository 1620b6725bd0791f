"""What a token's surroundings say about it."""

from typing import NamedTuple

from ..morphology.grammar import NOUN, VERB

# What its capital says. By default nothing, as at the start of a sentence or in a headline.
STANDS_OUT = "its capital stands out"
IN_NAME = "it is one of a run of capitalised words"
SHOUTED = "its sentence is in capitals"

# The register of its line. A short line may have none.
INFORMAL = "its line is informal"
FORMAL = "its line is formal"
EDITED = "its line is formal and edited"
#: Slang that is also something else, beside a word that shows it: *anak sma*.
LITERAL = "a neighbour shows that it is no slang"

# Its word class.
LIKELY_NOUN = "the previous word calls for a noun"
LIKELY_VERB = "the previous word calls for a verb"
TAGGED_NAME = "it is tagged as a name"
TAGGED_NOUN = "it is tagged as a noun"
TAGGED_VERB = "it is tagged as a verb"
TAGGED_OTHER = "it is tagged as no name"
UNIT = "it is a unit or a letter"
MARKUP = "it is a piece of markup"
AFFIX = "it is an affix that the tokenizer cut off"
OF_TAG = {"PROPN": TAGGED_NAME, NOUN: TAGGED_NOUN, VERB: TAGGED_VERB}

#: The Universal POS tags, and spaCy's own.
TAGS = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
) | {"CONJ", "EOL", "SPACE"}


class Situation(NamedTuple):
    """Each field is one of the statements above, or empty. `explain` prints them as they are."""

    capital: str = ""
    register: str = ""
    word_class: str = ""
    #: It belongs to a language that this lemmatizer does not read, and so is left alone.
    guest: bool = False


ALONE = Situation()
MID_SENTENCE = Situation(STANDS_OUT)


def usual_situation(text: str) -> Situation:
    """The one that most tokens of this spelling are in."""
    return MID_SENTENCE if text[:1].isupper() else ALONE
