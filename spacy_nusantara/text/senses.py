"""The ways in which context may have a token read. `explain` prints them as they are."""

USUAL = ""
#: A capitalised word keeps its letters until its line shows that it is no name.
CAPITAL = "it has a capital"
NAME = "it is taken for a name"
SLANG = "its line allows slang"
#: It is read as it is spelt: *km* is not *kamu*, and no typo is corrected.
LITERAL = "it is taken as it is spelt"
FOREIGN = "it is of another language, so nothing is guessed"
SYMBOL = "it is a unit, a letter or a piece of markup"
AFFIX = "it is an affix that the tokenizer cut off"
LIKELY_NOUN = "the previous word calls for a noun"
LIKELY_VERB = "the previous word calls for a verb"
TAGGED_NOUN = "it is tagged as a noun"
TAGGED_VERB = "it is tagged as a verb"

#: The Universal POS tags, and spaCy's own.
TAGS = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
) | {"CONJ", "EOL", "SPACE"}
