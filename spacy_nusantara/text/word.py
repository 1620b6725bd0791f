"""A token as it was read: its lemma, and the evidence that it gives to its line."""

import re
from dataclasses import dataclass

from ..morphology.result import NONWORD, Candidate
from ..morphology.spelling import HYPHENS

# The forms of tokens.
LOWER, TITLE, UPPER = "lower", "Title", "UPPER"
NUMBER, FULL_STOP, LINE_BREAK, SPACE, HYPHEN, SIGN = "9", ".", "\n", " ", "-", "%"
#: A quotation mark, a colon or an emoji: what follows starts afresh.
OPENER = ":"
CAPITALISED = (TITLE, UPPER)
LETTERS = (LOWER, *CAPITALISED)

# What a word may be, if it has a capital.
#: A word that headlines leave in lower case: *di*, *yang*.
MINOR = "minor"
#: Another function word, slang, or a verb with a prefix of voice: *sudah*, *Diterima*.
NO_NAME = "no name"
#: Any other word of the lexicon: *Pegadaian*.
NAME_OR_WORD = "name or word"
#: A listed name, or a word that the lexicon lacks.
LIKELY_NAME = "likely name"

_ENDS_SENTENCE = re.compile(r"[.!?…]+|\\+n|<br ?/?>").fullmatch
_OPENS = re.compile('["“‘«:]$|b[\'"]$|[\u2600-\u27bf\U0001f000-\U0001faff]').match


@dataclass(frozen=True, slots=True)
class Traits:
    """What a line needs to know of a token. Thousands of words share one such record."""

    shape: str
    status: str
    naming: str = ""
    #: Whether the lexicon vouches for this reading.
    solid: bool = False
    #: Whether it has more than one root to offer.
    ambiguous: bool = False

    # What the model of varieties says.
    informal: bool = False
    #: Another language in which the word is far likelier, and by how many bits.
    suggests: str = ""
    lead: int = 0

    # What could change its reading.
    #: Whether it is better left alone if it turns out to be of another language.
    yields: bool = False
    #: Whether the language that it suggests may read it otherwise. A plain root is one anywhere.
    travels: bool = False
    #: The register in which it is read otherwise.
    changes_in: str = ""
    #: Whether the previous word may decide: *5 km*, *yang beruang*.
    looks_back: bool = False


@dataclass(slots=True, eq=False)
class Word:
    """One whose answers are all given. Subclasses work theirs out when they are asked for."""

    text: str
    root: str
    traits: Traits
    #: The language whose lexicon read it.
    language: str
    #: Whether its line must be looked at.
    doubtful: bool = False
    #: Its lemmas at the levels `word` and `form`, once they are known.
    entry: str | None = None
    form: str | None = None
    #: Whether the user's slang list takes it out of prepared text.
    removed: bool = False

    def lemma(self, level: str) -> str:
        if level == "root":
            return self.root
        return (self.entry if level == "word" else self.form) or self.at_level(level)

    def at_level(self, level: str) -> str:
        """Work out its lemma at the level `word` or `form`."""
        return self.root

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return (Candidate(self.root, 1.0, 1.0, (self.root,), self.traits.status, (), language),)

    def features(self) -> str:
        return ""

    def reasons(self) -> list[str]:
        return []


def is_word(word: Word) -> bool:
    return word.traits.status != NONWORD


def shape_of(text: str) -> str:
    first = text[:1]
    is_address = "." in text[:-1]
    if first.islower() and not is_address and text not in ("b'", 'b"'):
        return LOWER
    if first.isupper():
        return UPPER if text.isupper() and len(text.rstrip(".")) > 1 else TITLE
    if text[-1:].isdigit():
        return NUMBER
    if text.isspace():
        return LINE_BREAK if "\n" in text else SPACE
    if _ENDS_SENTENCE(text):
        return FULL_STOP
    if _OPENS(text):
        return OPENER
    return HYPHEN if len(text) == 1 and text in HYPHENS else SIGN
