"""Letters that are repeated for stress: *baguuus*, *baguss*, *baguus*."""

import re
from collections.abc import Iterator
from itertools import product

from ..choice import Search
from ..reading import Reading, respelled

#: A letter three times, or twice at the end.
_RUN = re.compile(r"([^\W\d])\1(?:\1+|$)")
_ANY_TWICE = re.compile(r"(.)\1").search
_VOWEL_TWICE = re.compile(r"(?!aan$)([aeiou])\1(?=[^aeiou]+$)")  # not a + *-an*: *bukaan*
#: No standard word or name has a letter three times.
is_stretched = re.compile(r"([^\W\d])\1\1").search
#: Later runs are always cut to one letter, so that the spellings to try stay few.
_MOST_RUNS = 2


def repeated_letters(search: Search) -> Iterator[Reading]:
    word = search.word
    if not _ANY_TWICE(word) or not word.strip(word[0]):  # *www* and *iii* stay.
        return
    runs = len(_RUN.findall(word))
    # A run may stand for two letters: *maaaaf*.
    for lengths in product((1, 2), repeat=min(runs, _MOST_RUNS)) if runs else ():
        spelling = unstretched(word, *lengths)
        kind = "stretched" if is_stretched(word) else "last letter twice"
        for reading in search.nested(spelling) if 1 < len(spelling) < len(word) else ():
            is_unknown = not (reading.entry or reading.confirmed)
            yield respelled(reading).given(
                (kind, 1),
                ("last letter twice, on an unknown word", is_unknown and kind != "stretched"),
                (f"{kind}, with a typo too", reading.corrected),
                ("two letters kept", 2 in lengths),
            )
    # Many standard words have a vowel twice, so this is tried only as far as step 1: *aneeh*.
    if _VOWEL_TWICE.search(plain := unstretched(word)):
        spelling = _VOWEL_TWICE.sub(r"\1", plain)
        for best in search.analyser.rooted(spelling)[:1]:
            yield respelled(search.weighed(best, spelling)).given(("vowel twice", 1 + runs))


def unstretched(word: str, *lengths: int) -> str:
    """`word` with its runs of a letter cut to these `lengths`, or else to one letter."""
    waiting = iter(lengths)
    return _RUN.sub(lambda run: run[1] * next(waiting, 1), word)
