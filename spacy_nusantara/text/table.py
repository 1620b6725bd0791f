"""A reader's answers for a language's frequent words, worked out at build time.

A dict of them all would take 20 MB and long to load, though a text needs few. So they stay text:
one line for each hash value, with entries of the form ``|dibaca@0=7:00ff:baca:membaca:``. That is
the word and the number of its sense; then the number of its features, its costs in hexadecimal,
its root, and perhaps its lemmas at the levels `word` and `form`. An empty lemma is the word itself.
"""

import json
import sys
from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate
from zlib import crc32

from ..languages import get_profile
from ..languages.compiled import TABLE, read_compiled
from ..options.lists import WordLists
from ..options.settings import Settings
from .evidence import Costs, from_digits, to_digits
from .token_features import TokenFeatures

_ENTRIES_PER_LINE = 8

#: A word's root, features and costs, and its lemmas at the other two levels if they are known.
Answer = tuple[str, TokenFeatures, Costs, str | None, str | None]


@dataclass(frozen=True, slots=True)
class Table:
    senses: Mapping[str, int]
    features: Mapping[str, TokenFeatures]
    text: str
    #: Where each line starts in `text`, and where the last one ends.
    starts: Sequence[int]

    def get(self, word: str, sense: str) -> Answer | None:
        if sense not in self.senses or not word.isascii() or "|" in word:
            return None
        key = f"|{word}@{self.senses[sense]}="
        lines, starts = self.text, self.starts
        line = crc32(key.encode()) % (len(starts) - 1)
        start = lines.find(key, starts[line], starts[line + 1])
        if start < 0:
            return None
        number, costs, root, *levels = lines[start + len(key) : lines.index("|", start + 1)].split(
            ":"
        )
        entry, form = (levels[0] or word, levels[1] or word) if levels else (None, None)
        return root or word, self.features[number], from_digits(costs), entry, form

    @classmethod
    def loads(cls, text: str) -> "Table":
        (senses, features, lengths), end = json.JSONDecoder().raw_decode(text)
        # Equal strings that are one object compare faster.
        rows = ([sys.intern(v) if isinstance(v, str) else v for v in row] for row in features)
        return cls(
            {sense: i for i, sense in enumerate(senses)},
            {str(i): TokenFeatures._make(row) for i, row in enumerate(rows)},
            text,
            array("I", accumulate(lengths, initial=end)),
        )


NO_TABLE = Table({}, {}, "", ())


def table_text(answers: Mapping[tuple[str, str], Answer]) -> str:
    """What `Table.loads` reads, from the answer for each word and sense."""
    senses: dict[str, int] = {}
    numbers: dict[TokenFeatures, int] = {}
    lines = [""] * (len(answers) // _ENTRIES_PER_LINE + 1)
    for (word, sense), (root, features, costs, entry, form) in answers.items():
        key = f"|{word}@{senses.setdefault(sense, len(senses))}="
        lemmas = ["" if each == word else each for each in (root, entry, form) if each]
        fields = [str(numbers.setdefault(features, len(numbers))), to_digits(costs), *lemmas]
        lines[crc32(key.encode()) % len(lines)] += key + ":".join(fields)
    lines = [f"\n{line}|" for line in lines]
    header = [list(senses), list(numbers), list(map(len, lines))]
    return json.dumps(header, separators=(",", ":")) + "".join(lines)


def load_table(language: str, settings: Settings, lists: WordLists) -> Table:
    """The answers that hold under these options and lists."""
    # The options of Dice's coefficient change no lemma of mode `ranked`.
    default = replace(settings, n=2, threshold=Settings.threshold, padding=True, level="root")
    if default != Settings(settings.language) or lists.change_roots:
        return NO_TABLE
    return _compiled(language)


@cache
def _compiled(language: str) -> Table:
    profile = get_profile(language)
    return read_compiled(profile, TABLE, Table.loads) if profile.wordfreq else NO_TABLE
