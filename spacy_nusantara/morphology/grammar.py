"""The tables in which a language describes its word formation.

Examples are written ``"word < root"``, several joined by commas. The tests analyse each one.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from string import ascii_lowercase

NO_SUFFIX = "∅"
#: In a list of roots, any number written in digits.
ANY_NUMBER = "9"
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


@dataclass(frozen=True)
class Feature:
    """What an affix shows, as a clitic or as the outermost prefix. Its first row that fits holds.

    Only a verb has a voice, and a verb has no possessor.
    """

    #: In the notation of Universal Dependencies: ``"Voice=Pass"``.
    feats: str
    #: Words that have these features, joined by commas.
    example: str = ""
    #: If given, it holds only directly on one of these roots, with no suffix.
    roots: frozenset[str] | None = None
    #: If given, it holds only with one of these suffixes, written as in a `Shape`.
    suffixes: str = ""


class Affix:
    """A morpheme, named with its hyphens (``meN-``, ``-kan``, ``-in-``): its forms and features."""

    def __init__(self, name: str, *rows: Form | Feature) -> None:
        self.name = name
        self.forms = tuple(row for row in rows if isinstance(row, Form)) or (Form(name.strip("-")),)
        self.features = tuple(row for row in rows if isinstance(row, Feature))


def copies(
    onsets: Iterable[str], vowels: Iterable[str], rarity: float = 0, link: str = ""
) -> list[Form]:
    """The forms of a prefix that says the first syllable twice: *tatangga* from *tangga*.

    Outside another prefix it copies what that prefix has made: *nunulung* from *nulung*.
    A `link` stands between the two: *bungbuahan* from *buah*.
    """
    syllables = map("".join, product(onsets, vowels))
    return [Form(each + link + each, each, replaces=each, rarity=rarity) for each in syllables]


@dataclass(frozen=True)
class Shape:
    """A run of prefixes and infixes, and the suffixes it combines with.

    A pairing that no shape lists is forbidden.
    """

    #: Outermost first: ``"meN- per-"``. An infix goes into all that follows it here.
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
class Voice:
    """A passive or an imperative, and the active verb that a dictionary lists for it."""

    #: The outermost prefixes (``"di-"``); or, on a verb with no prefix, a clitic or ``"∅"``.
    marker: str
    #: The prefixes that take its place.
    active: str
    #: The suffixes with which this holds, as in a `Shape`.
    suffixes: str
    #: ``"word > entry"``, several joined by commas.
    example: str = ""
    #: For a marker that is easy to mistake: the lexicon must know the active verb.
    if_known: bool = False


@dataclass(frozen=True, eq=False)
class Inflection:
    """What the levels `word` and `form` undo, and what features need beside the affixes."""

    voices: tuple[Voice, ...] = ()
    #: An informal affix to the standard one. A suffix may have several, the likeliest first.
    standard: Mapping[str, str] = field(default_factory=dict)
    #: A standard prefix that speech uses for another one, on roots that do not take it.
    stand_ins: Mapping[str, str] = field(default_factory=dict)
    #: Affixes whose rarer forms are misspellings, and no variants.
    prescribed: tuple[str, ...] = ()
    #: Prefixes that may be a preposition written onto its noun, and roots before which they are.
    prepositions: tuple[str, ...] = ()
    places: frozenset[str] = frozenset()
    #: Words that a dictionary lists as they stand, though they look inflected.
    entries: frozenset[str] = frozenset()
    #: Prefixes that make an entry together with doubling and a clitic: *sebaik-baiknya*.
    superlatives: tuple[str, ...] = ()
    #: A word that no rule derives, to its standard form and its entry.
    irregular: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    #: Prefixes and infixes that mark a plural, and so are no part of the entry.
    plurals: tuple[str, ...] = ()
    #: Roots whose doubling is no plural: *pelan-pelan*, *duduk-duduk*.
    not_nouns: frozenset[str] = frozenset()
    #: Words to their features, where the affixes mislead: the preposition *menurut* has none.
    features: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Grammar:
    prefixes: tuple[Affix, ...]
    suffixes: tuple[Affix, ...]
    shapes: tuple[Shape, ...]
    clitics: tuple[Slot, ...] = ()
    infixes: tuple[Affix, ...] = ()
    vowels: str = "aeiou"
    #: A regular expression for the letters, at most two, that may stand before an infix. If it
    #: matches the empty string, an infix may also stand before a first vowel.
    onset: str = "[^aeiou]"
    #: A regular expression that a guessed root must match in full.
    plausible_root: str = "(?=.*[aeiou])[a-z]{3,}"
    #: Two letters that spell one vowel, and so make one syllable.
    digraph: str = ""
    inflection: Inflection = Inflection()
    #: Each negation by its standard spelling, with the forms of it that are written onto the next
    #: word. A form has a rarity if it also starts other words.
    negations: tuple[Affix, ...] = ()
    #: These come off a derived word with its affixes (*pascakenaikan*), and stay on a root.
    bound_forms: tuple[str, ...] = ()
    #: These turn the meaning round, and so stay on any word: *nonkekerasan*.
    negative_forms: tuple[str, ...] = ()
    #: Pronouns that are written onto a word that has a prefix: *kumenanti*.
    proclitics: tuple[str, ...] = ()
    #: Whether a word is doubled by saying its last syllable first: Madurese *ku-buku*.
    copies_end: bool = False

    @cached_property
    def negations_by_letter(self) -> dict[str, list[tuple[str, Form]]]:
        """Each form of a negation with its standard spelling, by the form's first letter."""
        table: dict[str, list[tuple[str, Form]]] = {}
        for negation in self.negations:
            for form in negation.forms:
                table.setdefault(form.text[0], []).append((negation.name, form))
        return table

    def has_vowel(self, word: str) -> bool:
        return not set(word).isdisjoint(self.vowels)

    def as_prefix(self, infix: Affix) -> Affix:
        """An infix is a prefix that replaces the onset: *tin-* for the *t* of *tulis*."""
        letters = ["", *ascii_lowercase]
        spellings = dict.fromkeys(map("".join, product(letters, letters)))
        onsets = list(filter(re.compile(self.onset).fullmatch, spellings))
        forms = []
        for form, onset in product(infix.forms, onsets):
            longer = "|".join(o for o in onsets if o != onset and o.startswith(onset)) or "$"
            start = f"(?!{longer}){onset}" if onset else f"[{self.vowels}]"
            stem = f"(?={form.stem}){start}"
            forms.append(replace(form, text=onset + form.text, stem=stem, replaces=onset))
        return Affix(infix.name, *forms)

    @property
    def affixes(self) -> list[Affix]:
        clitics = [affix for slot in self.clitics for affix in slot.affixes]
        return [*self.prefixes, *self.infixes, *self.suffixes, *clitics]

    def examples(self) -> Iterator[tuple[str, str]]:
        """Every (word, root) pair that the tables give as an example."""
        rows: list[Form | Shape] = [form for affix in self.affixes for form in affix.forms]
        for row in [*rows, *self.shapes]:
            yield from example_pairs(row.example)


def example_pairs(example: str) -> Iterator[tuple[str, str]]:
    for pair in filter(None, example.split(", ")):
        word, root = pair.split(" < ")
        yield word, root
