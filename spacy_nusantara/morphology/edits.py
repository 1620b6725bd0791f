"""The edits that turn a standard word into the way that someone wrote it."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

DROP, ADD, CHANGE, SWAP, REPEAT, SINGLE = "drop", "add", "change", "swap", "repeat", "single"
FIRST, INNER, LAST_SYLLABLE, LAST = "first", "inner", "last syllable", "last"
#: How many letters each kind takes from the standard word, and gives to the written one.
_LETTERS = {DROP: (1, 0), SINGLE: (1, 0), ADD: (0, 1), REPEAT: (0, 1), CHANGE: (1, 1), SWAP: (2, 2)}
_END = "$"
_REPEATS = re.compile(r"(.)(?=\1)").sub
#: With fewer consonants, a word that is one slip away is as likely another word.
_LONG_SKELETON = 4

#: The kind, the letters concerned, and the place in the standard word.
Edit = tuple[str, str, str]


class Sounds(NamedTuple):
    """What a language's writers are loose about."""

    vowels: str = "aeiou"
    #: Consonants that come and go as easily as vowels do.
    weak: str = ""
    #: A letter, and the letter that it is written for.
    alike: tuple[str, ...] = ()
    #: Clusters, and what they shrink to.
    clusters: tuple[tuple[str, str], ...] = ()
    #: Consonants that come and go at the end of a word.
    weak_finals: str = ""


class Speller:
    def __init__(self, sounds: Sounds) -> None:
        self._sounds = sounds
        self._vowels = frozenset(sounds.vowels)
        self._loose = frozenset(sounds.vowels + sounds.weak)
        self._alike = {pair[0]: pair[1] for pair in sounds.alike}
        self._fold = bytes.maketrans(
            *("".join(p[i] for p in sounds.alike).encode() for i in (0, 1))
        )
        self._dropped = (sounds.vowels + sounds.weak).encode()
        self.evidence = cache(self._evidence)

    def skeleton(self, word: str) -> str:
        """What the spellings of a word have in common: *mungkin* and *mngkn* are ``mgkn``."""
        skeleton = _REPEATS("", word.encode().translate(self._fold, self._dropped).decode())
        for cluster, short in self._sounds.clusters:
            skeleton = skeleton.replace(cluster, short)
        return skeleton.rstrip(self._sounds.weak_finals) or skeleton

    def neighbours(self, skeleton: str) -> list[str]:
        """The skeleton with each of its consonants left out, where a slip of the finger may be."""
        places = range(len(skeleton)) if len(skeleton) >= _LONG_SKELETON else ()
        return [skeleton[:i] + skeleton[i + 1 :] for i in places]

    def edits(self, standard: str, written: str) -> Iterator[Edit]:
        """Read from the left, taking the likeliest edit at each difference."""
        last = len(standard) - 1
        # The padding lets us look to either side, and ends both words alike.
        standard, written = standard + _END * 3, written + _END * 3
        i = j = 0
        while standard[i] != _END or written[j] != _END:
            if standard[i] == written[j]:
                i, j = i + 1, j + 1
                continue
            kind = self._likeliest(standard, i, written, j)
            taken, given = _LETTERS[kind]
            place = LAST if i >= last else LAST_SYLLABLE if i > last - 3 else INNER
            letters = standard[i] * bool(taken) + written[j] * bool(given)
            yield kind, letters, place if i else FIRST
            i, j = i + taken, j + given

    def _likeliest(self, standard: str, i: int, written: str, j: int) -> str:
        meant, found = standard[i], written[j]
        skips, inserts = found == standard[i + 1], meant == written[j + 1]
        if meant == _END or (found != _END and found == written[j - 1] and not skips):
            return REPEAT if found == written[j - 1] else ADD
        if found == _END or (meant == standard[i - 1] and not inserts):
            return SINGLE if meant == standard[i - 1] else DROP
        if skips and inserts and standard[i + 2] == written[j + 2]:
            return SWAP
        if skips and standard[i + 2] == written[j + 1]:
            return DROP
        same_after = standard[i + 1] == written[j + 1]
        if not (skips or inserts) and (same_after or self._are_alike(meant, found)):
            return CHANGE
        if (meant in self._loose) != (found in self._loose):
            return DROP if meant in self._loose else ADD
        return ADD if not skips and (inserts or found in self._loose) else DROP

    def _evidence(self, edit: Edit) -> tuple[tuple[str, float], ...]:
        """The names under which an edit has a cost, from the general to the exact."""
        kind, letters, place = edit
        sound = "vowel" if self._vowels.issuperset(letters) else "consonant"
        if sound != "vowel" and (
            self._are_alike(*letters) if kind == CHANGE else letters in self._loose
        ):
            sound = "loose consonant"
        names = [f"{kind} {sound}", f"{kind} {sound}, {place}"]
        if kind in (DROP, ADD, CHANGE):
            exact = f"{kind} {' to '.join(letters)}"
            names += [exact, f"{exact}, {place}"]
        return tuple(
            (f"edit {name}" if name == names[0] else f"edit [{name}]", 1) for name in names
        )

    def is_slip(self, edit: Edit) -> bool:
        """Whether it adds or changes a consonant that writers are not loose about."""
        kind, letters, _ = edit
        if kind == CHANGE:
            return not self._are_alike(*letters)
        return kind == ADD and letters not in self._loose

    def _are_alike(self, meant: str, found: str) -> bool:
        if meant in self._vowels and found in self._vowels:
            return True
        return self._alike.get(meant, meant) == self._alike.get(found, found)
