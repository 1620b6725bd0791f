"""A reader's answers for a language's frequent words, worked out at build time.

A dict of them all would take 20 MB and long to load, though a text needs few. So they stay text:
one line for each hash value, with entries of the form ``|Dibaca@1=7:baca:membaca:dibaca``. That is
the token and the number of its situation, then the number of its traits, its root, and perhaps its
lemmas at the levels `word` and `form`. An empty lemma is the same as the token.
"""

import json
import sys
from array import array
from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from functools import cache
from itertools import accumulate
from typing import Any
from zlib import crc32

from ..languages import get_profile
from ..languages.compiled import TABLE, read_compiled
from ..options.lists import WordLists
from ..options.settings import Settings
from .situation import Situation
from .word import Traits, Word

_ENTRIES_PER_LINE = 8


@dataclass(frozen=True, slots=True)
class Table:
    situations: Mapping[Situation, int]
    traits: Mapping[str, Traits]
    text: str
    #: Where each line starts in `text`, and where the last one ends.
    starts: Sequence[int]

    def get(
        self, text: str, situation: Situation
    ) -> tuple[str, Traits, str | None, str | None] | None:
        """The root, the traits, and the lemmas at the other two levels if they are known."""
        number = self.situations.get(situation)
        if number is None or not text.isascii() or "|" in text:
            return None
        key = f"|{text}@{number}="
        lines, starts = self.text, self.starts
        line = crc32(key.encode()) % (len(starts) - 1)
        start = lines.find(key, starts[line], starts[line + 1])
        if start < 0:
            return None
        start += len(key)
        traits, root, *levels = lines[start : lines.index("|", start)].split(":")
        if levels:
            return root or text, self.traits[traits], levels[0] or text, levels[1] or text
        return root or text, self.traits[traits], None, None

    @classmethod
    def loads(cls, text: str) -> "Table":
        (situations, traits, lengths), end = json.JSONDecoder().raw_decode(text)
        return cls(
            {Situation(*map(_interned, situation)): i for i, situation in enumerate(situations)},
            {str(i): Traits(*map(_interned, each)) for i, each in enumerate(traits)},
            text,
            array("I", accumulate(lengths, initial=end)),
        )


def _interned(value: Any) -> Any:
    """Equal strings that are one object compare faster."""
    return sys.intern(value) if isinstance(value, str) else value


NO_TABLE = Table({}, {}, "", ())


def table_text(answers: Mapping[tuple[str, Situation], Word]) -> str:
    """What `Table.loads` reads."""
    situations: dict[Situation, int] = {}
    traits: dict[Traits, int] = {}
    lines = [""] * (len(answers) // _ENTRIES_PER_LINE + 1)
    for (text, situation), word in answers.items():
        key = f"|{text}@{situations.setdefault(situation, len(situations))}="
        lemmas = [word.root, word.entry, word.form] if word.entry and word.form else [word.root]
        number = traits.setdefault(word.traits, len(traits))
        entry = ":".join([str(number), *("" if each == text else each for each in lemmas)])
        lines[crc32(key.encode()) % len(lines)] += key + entry
    lines = [f"\n{line}|" for line in lines]
    header = [list(situations), list(map(astuple, traits)), list(map(len, lines))]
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
