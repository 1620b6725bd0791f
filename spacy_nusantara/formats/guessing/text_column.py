"""Choosing a column: the one that the user names, or the one that holds the text."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..cells import as_text, is_blank, kind, label, words
from ..errors import FilePath, InputError, warn
from ..token_lists import read_cell
from .column_names import is_usual, is_usual_plural, names_other, names_step, names_text

#: A longer cell is no more surely the text.
_ENOUGH_WORDS = 20
#: How much a column's name multiplies its weight.
_USUAL_NAME, _NAMED_AS_TEXT, _NAMED_AS_OTHER = 100.0, 6.0, 0.1
#: Names of people and products have a capital on most words.
_CAPITALISED = 0.2
_MOST = 0.7
#: A column with this share of the best one's weight is as likely to be meant.
_ALIKE = 0.7
#: The share of a column's words that come from another, of which it is then a version.
_SHARED = 0.5
#: Words in the average cell of running text, and of a column of labels or names.
_RUNNING, _LABEL = 3, 1
#: A column with this share of its words in the language is written in it.
_IN_LANGUAGE = 0.4
#: A column with less than this part of the best one's share is foreign, whatever its name.
#: Text in a related language has more.
_FOREIGN = 0.08
#: The characters of a cell that tell its language.
_ENOUGH_TEXT = 300
_RAW_MARKS = re.compile(r"[^a-z\s]").findall
_LETTERS = re.compile(r"[^\W\d_]").findall

#: Gives the share of some texts' words that are in the language to be lemmatized.
InLanguage = Callable[[list[str]], float]


@dataclass(frozen=True)
class _Column:
    index: int
    name: str
    cells: Sequence[Any]
    words: list[list[str]]

    @cached_property
    def length(self) -> float:
        """Words in the average cell. Repeated cells count once, and names count little."""
        distinct = {tuple(found) for found in self.words}
        return sum(map(_cell_weight, distinct)) / max(len(self.cells), 1)

    @property
    def is_running_text(self) -> bool:
        return self.length >= _RUNNING

    def weight(self, beside_running_text: bool) -> float:
        """High for long cells, under a name that means text."""
        if names_text(self.name):
            # A table may have no rows yet.
            factor = _USUAL_NAME if is_usual_plural(self.name) else _NAMED_AS_TEXT
            return factor * (self.length if self.cells else 1)
        if self.is_running_text and label(self.name) == "id":  # the code for Indonesian
            return self.length
        is_label = beside_running_text and self.length <= _LABEL
        return self.length * (_NAMED_AS_OTHER if is_label or names_other(self.name) else 1)

    @property
    def rawness(self) -> tuple[bool, bool, bool, bool]:
        """Preparing text takes away capitals and punctuation, which the lemmatizer can use."""
        texts = [read_cell(cell)[0] for cell in self.cells]
        has_marks = any(_RAW_MARKS(text[:1000]) for text in texts if isinstance(text, str))
        is_list = any(isinstance(text, list) for text in texts)
        return not names_step(self.name), not is_list, has_marks, names_text(self.name)

    def is_version_of(self, other: "_Column") -> bool:
        if names_other(self.name) != names_other(other.name):
            return False
        shared = total = 0
        for pair in zip(self.words, other.words, strict=True):
            fewer, more = sorted(pair, key=len)
            # A root is found inside the word that it comes from.
            text = " ".join(more).lower()
            shared += sum(word.lower()[-4:] in text for word in fewer)
            total += len(fewer)
        return shared > _SHARED * total


def _cell_weight(found: tuple[str, ...]) -> float:
    capitals = sum(word[0].isupper() for word in found)
    is_title = capitals > _MOST * len(found) and not "".join(found).isupper()
    return min(len(found), _ENOUGH_WORDS) * (_CAPITALISED if is_title else 1)


def named_column(path: FilePath, header: list[Any], wanted: str, flag: str = "--column") -> int:
    """The column with this name, or else this number."""
    names = list(map(as_text, header))
    found = [i for i, name in enumerate(names) if name == wanted]
    found = found or [i for i, name in enumerate(names) if label(name) == label(wanted)]
    if len(found) == 1:
        return found[0]
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    cause = f"has {'several columns' if found else 'no column'} {wanted!r}."
    raise _ask(path, cause, names, flag)


def text_column(
    path: FilePath,
    header: list[Any],
    samples: Sequence[Sequence[Any]],
    in_language: InLanguage | None = None,
) -> int:
    """The column that holds the text, given the first cells of each. A guess gets a warning."""
    names = list(map(as_text, header))
    if len(names) == 1:
        return 0
    columns = [
        _Column(index, name, cells, list(map(words, cells)))
        for index, (name, cells) in enumerate(zip(names, samples, strict=True))
    ]
    running = [column for column in columns if column.is_running_text]
    fits = _language_fits(running, in_language or _latin_share)
    weights = [column.weight(bool(running)) * fits.get(column.index, 1) for column in columns]
    usual = [column for column in columns if is_usual(column.name)]
    if (
        len(usual) == 1
        and fits.get(usual[0].index) != 0
        and not (_holds_values(usual[0]) and _any_sentences(columns))
    ):
        return usual[0].index
    best = columns[weights.index(max(weights))]
    if not weights[best.index]:
        raise _ask(path, "which column holds the text?", names)
    versions = [c for c in columns if c is best or (weights[c.index] and _are_versions(c, best))]
    rivals = [c for c in columns if weights[c.index] >= _ALIKE * max(weights) and c not in versions]
    if rivals:
        alike = [c.name for c in columns if c is best or c in rivals]
        raise _ask(path, "which column holds the text? Several are alike.", alike)
    # A category's word may recur in the text, but raw text is hardly shorter than its versions.
    full = [
        c
        for c in versions
        if _filled(c) >= _ALIKE * _filled(best) and _size(c) >= _SHARED * _size(best)
    ]
    # A translation into a related language passes for a version too.
    chosen = max(full, key=lambda c: (c.rawness, fits.get(c.index, 1) >= _ALIKE))
    name = f"{chosen.name[:40]!r}" if chosen.name else f"column {chosen.index + 1}"
    warn(path, None, f"the text is taken from {name}. --column chooses another.")
    return chosen.index


def _language_fits(columns: list[_Column], in_language: InLanguage) -> dict[int, float]:
    """A factor for each column's weight: 1 for the one most in the language, 0 if foreign."""
    if len(columns) < 2:
        return {}
    shares = {
        column.index: in_language([as_text(cell)[:_ENOUGH_TEXT] for cell in column.cells])
        for column in columns
    }
    most = max(shares.values())
    if most < _IN_LANGUAGE:
        return {}
    # Squared, since related languages share many words.
    return {
        i: (share / most) ** 2 if share >= _FOREIGN * most else 0 for i, share in shares.items()
    }


def _latin_share(texts: list[str]) -> float:
    letters = _LETTERS("".join(texts))
    return sum(map(str.isascii, letters)) / max(len(letters), 1)


def _size(column: _Column) -> int:
    return sum(map(len, column.words))


def _are_versions(one: _Column, other: _Column) -> bool:
    """Slang and stop words can leave few words in common, and then a name has to tell."""
    if one.is_version_of(other):
        return True
    steps = [names_step(column.name) for column in (one, other)]
    return any(steps) and all(
        is_step or names_text(column.name)
        for is_step, column in zip(steps, (one, other), strict=True)
    )


def _filled(column: _Column) -> int:
    return sum(map(bool, column.words))


def _holds_values(column: _Column) -> bool:
    """A column called "review" may hold the stars, or the verdict."""
    cells = [cell for cell in column.cells if not is_blank(cell)]
    return bool(cells) and all(map(kind, cells))


def _any_sentences(columns: list[_Column]) -> bool:
    return any(len(found) > 1 for column in columns for found in column.words)


def _ask(path: FilePath, cause: str, names: list[str], flag: str = "--column") -> InputError:
    shown = ", ".join(repr(name[:30]) for name in names[:30])
    return InputError.at(path, None, f"{cause} Give {flag} a number or one of: {shown}.")
