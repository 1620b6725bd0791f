"""The tables in which a language describes its word formation.

Examples are written ``"word < root"``, several joined by commas. The tests analyse each one.
"""

from collections.abc import Iterator
from dataclasses import dataclass

NO_SUFFIX = "∅"
NOUN, VERB, OTHER = "NOUN", "VERB", ""


@dataclass(frozen=True)
class Form:
    """One way to write an affix."""

    text: str
    #: A regular expression for how the stem starts (prefix) or ends (suffix), before any change.
    stem: str = ""
    example: str = ""
    #: The letters of the stem that give way: the p of *pukul* in *memukul*.
    replaces: str = ""
    #: 0 for the usual, 1 for the uncommon, 2 and more for the rare.
    rarity: float = 0
    informal: bool = False


class Affix:
    """A morpheme, named with its hyphens (``meN-``, ``-kan``, ``-in-``), and its forms."""

    def __init__(self, name: str, *forms: Form) -> None:
        self.name = name
        self.forms = forms or (Form(name.strip("-")),)


@dataclass(frozen=True)
class Shape:
    """A run of prefixes (or one infix) and the suffixes it combines with.

    A pairing that no shape lists is forbidden.
    """

    #: Outermost first: ``"meN- per-"``.
    prefixes: str
    #: Alternatives: ``"∅ -kan -i"``. Stacked suffixes are joined by a plus: ``"-an+-in"``.
    suffixes: str
    makes: str = OTHER
    example: str = ""
    rarity: float = 0
    informal: bool = False
    #: Whether the affixes are clear enough to be taken off a root that the lexicon lacks.
    guess: bool = False
    #: A fossil is offered as a candidate for a headword, and is never the lemma.
    fossil: bool = False


class Slot:
    """A place after the suffixes for at most one clitic, open to words of every shape."""

    def __init__(self, name: str, *affixes: Affix, guess: bool = False) -> None:
        self.name = name
        self.affixes = affixes
        self.guess = guess


@dataclass(frozen=True)
class Grammar:
    prefixes: tuple[Affix, ...]
    suffixes: tuple[Affix, ...]
    shapes: tuple[Shape, ...]
    clitics: tuple[Slot, ...] = ()
    infixes: tuple[Affix, ...] = ()
    vowels: str = "aeiou"
    #: A regular expression for what may stand before an infix.
    onset: str = "[^aeiou]"
    #: A regular expression that a guessed root must match in full.
    plausible_root: str = "(?=.*[aeiou])[a-z]{3,}"

    def examples(self) -> Iterator[tuple[str, str]]:
        """Every (word, root) pair that the tables give as an example."""
        clitics = [affix for slot in self.clitics for affix in slot.affixes]
        affixes = [*self.prefixes, *self.infixes, *self.suffixes, *clitics]
        rows: list[Form | Shape] = [form for affix in affixes for form in affix.forms]
        for row in [*rows, *self.shapes]:
            yield from example_pairs(row.example)


def example_pairs(example: str) -> Iterator[tuple[str, str]]:
    for pair in filter(None, example.split(", ")):
        word, root = pair.split(" < ")
        yield word, root
