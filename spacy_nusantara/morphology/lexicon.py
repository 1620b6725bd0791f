"""Roots and the evidence about them, and the file they are compiled to."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, fields, replace
from itertools import repeat
from math import log
from typing import Any, NamedTuple

#: Where a root comes from: the language's lexicon, another language (a loan or cognate), a
#: dictionary that the user brought, or the user's own list.
NATIVE, BORROWED, UNCHECKED, USER = range(4)
#: The Zipf frequency given to a word of our own lists, where nothing counts a language's words.
EVERYDAY = 5.0
_COMMON = 4.0
_UNSEEN_LETTERS = -7.0


class Entry(NamedTuple):
    #: On the Zipf scale: 3 is once in a million words, 0 is not known.
    frequency: float = 0
    #: How many derived words are known.
    family: int = 0
    #: The affix patterns that the root is known to take.
    takes: frozenset[str] = frozenset()
    origin: int = NATIVE
    #: The frequency of the derived words alone.
    in_use: float = 0


@dataclass(frozen=True)
class Lexicon:
    """Every table of roots uses a root's key (see `Spelling.key`)."""

    roots: dict[str, Entry] = field(default_factory=dict)
    #: How to write a root whose key is not its spelling: *beritahu* is *beri tahu*.
    spellings: dict[str, str] = field(default_factory=dict)
    #: The lexicon's own spelling of a key, where lemmas follow the text's instead.
    written: dict[str, str] = field(default_factory=dict)
    #: Form to root, as a source lists them.
    attested: dict[str, str] = field(default_factory=dict)
    #: Form to root, for words that no rule derives.
    irregular: dict[str, str] = field(default_factory=dict)
    #: Informal word to standard word. These outrank any other reading.
    informal: dict[str, str] = field(default_factory=dict)
    #: The same for slang that is also a word, an acronym, a unit or a letter: *sma*, *km*.
    ambiguous: dict[str, str] = field(default_factory=dict)
    #: A root's other spelling to its standard one: *praktek* is *praktik*.
    variants: dict[str, str] = field(default_factory=dict)
    #: How a root sounds to how it is written, for a language that is spelt by ear.
    by_ear: dict[str, str] = field(default_factory=dict)
    #: The words that a spelling may be corrected to, with their Zipf frequencies.
    forms: dict[str, float] = field(default_factory=dict)
    #: A skeleton (see `Speller.skeleton`) to its forms, commonest first, with spaces between.
    skeletons: dict[str, str] = field(default_factory=dict)
    #: The same for the common forms' skeletons less one consonant.
    near_skeletons: dict[str, str] = field(default_factory=dict)
    #: The log-likelihood of each affix pattern; a pattern not listed has 0.
    patterns: dict[str, float] = field(default_factory=dict)
    #: The log-probability of a root's letter after the two before it.
    letters: dict[str, float] = field(default_factory=dict)
    names: frozenset[str] = frozenset()
    foreign: frozenset[str] = frozenset()
    #: Other words in wide use that have no good reading: acronyms, brands, unlisted names.
    common: frozenset[str] = frozenset()
    #: Listed words that stay as they are, whatever they look like: *pertamax*, *senayan*.
    kept: frozenset[str] = frozenset()
    negations: frozenset[str] = frozenset()
    #: Roots that must not even be guessed.
    banned: frozenset[str] = frozenset()

    def is_users(self, key: str) -> bool:
        return key in self.roots and self.roots[key].origin == USER

    def letter_scores(self, stem: str) -> list[float]:
        """The log-probability of each letter of `stem` in a root, and of its end."""
        return list(map(self.letters.get, _trigrams(stem), repeat(_UNSEEN_LETTERS)))

    def as_phrase(self, stem: str) -> str:
        """An unlisted `stem`, with its space back if it is two common roots: *nomor dua*."""
        for i in range(4, len(stem) - 2):
            halves = stem[:i], stem[i:]
            if all(half in self.roots and self.roots[half].frequency >= _COMMON for half in halves):
                return " ".join(halves)
        return stem

    def headwords(self) -> list[str]:
        """The language's own roots as they are written, without loans and cognates."""
        own = (key for key, entry in self.roots.items() if entry.origin != BORROWED)
        return [self.spellings.get(key) or self.written.get(key, key) for key in own]

    def with_letter_model(self, roots: Iterable[str]) -> "Lexicon":
        """A copy that has learnt from `roots` what a root looks like."""
        grams = Counter(gram for root in roots for gram in _trigrams(root))
        contexts: Counter[str] = Counter()
        for gram, count in grams.items():
            contexts[gram[:2]] += count
        # The added count keeps a context seen once from looking certain.
        letters = {g: round(log(n / (contexts[g[:2]] + 3)), 2) for g, n in sorted(grams.items())}
        return replace(self, letters=letters)

    def dumps(self) -> str:
        tables: dict[str, Any] = {f.name: getattr(self, f.name) for f in fields(self)}
        # Most roots share their entry with others, which keeps loading quick and memory small.
        entries = {entry: i for i, entry in enumerate(dict.fromkeys(self.roots.values()))}
        tables["roots"] = {key: entries[entry] for key, entry in self.roots.items()}
        tables["entries"] = list(entries)
        return json.dumps(tables, default=sorted, separators=(",", ":"))

    @classmethod
    def loads(cls, text: str) -> "Lexicon":
        tables = json.loads(text)
        entries = [Entry(f, n, frozenset(t), *rest) for f, n, t, *rest in tables.pop("entries")]
        tables["roots"] = {key: entries[i] for key, i in tables["roots"].items()}
        for name in ("names", "foreign", "common", "kept", "negations", "banned"):
            tables[name] = frozenset(tables[name])
        return cls(**tables)


def _trigrams(stem: str) -> list[str]:
    padded = f"^^{stem}$"
    return [padded[i : i + 3] for i in range(len(stem) + 1)]
