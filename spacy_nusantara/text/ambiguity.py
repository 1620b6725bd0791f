"""Which reading an ambiguous word has. One table decides, by the register of its line."""

from .senses import LITERAL, SLANG, USUAL

# The registers. A line is edited if it is formal, and has a capital and a full stop.
INFORMAL, TOO_SHORT_TO_TELL, FORMAL, EDITED = range(4)

# The ways in which a word may be ambiguous.
SLANG_OR_SYMBOL = "slang or a symbol"  # km: kamu, or kilometres
SLANG_OR_WORD = "slang or a word"  # kaya: kayak, or rich
CLEAR_TYPO = "clear typo"  # mngkin
POSSIBLE_TYPO = "possible typo"  # bolah
GUESS = "guess"  # meneng: the model's choice, or a word of another language
NOUN_OR_VERB = "noun or verb"  # beruang: a bear, or having money
UNIT = "unit"  # lbr, after a number
TYPOS = (CLEAR_TYPO, POSSIBLE_TYPO)

#: `annotator.py` first asks whether a neighbour or the word's language settles it.
# fmt: off
SENSES = {
    #                 informal  short    formal   edited
    SLANG_OR_SYMBOL: (SLANG,    SLANG,   USUAL,   USUAL),
    SLANG_OR_WORD:   (SLANG,    USUAL,   USUAL,   USUAL),
    CLEAR_TYPO:      (USUAL,    USUAL,   USUAL,   LITERAL),
    POSSIBLE_TYPO:   (USUAL,    USUAL,   LITERAL, LITERAL),
}
# fmt: on
