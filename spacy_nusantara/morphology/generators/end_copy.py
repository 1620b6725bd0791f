"""A root with its last syllable said first: Madurese *ku-buku*, and *areng-bhareng*."""

from collections.abc import Iterator

from ..choice import Search
from ..reading import Reading

#: The letters of a syllable, or of a prefix.
_SHORTEST, _LONGEST = 2, 5


def end_copy(search: Search) -> Iterator[Reading]:
    if not search.analyser.grammar.copies_end:
        return
    sound = search.analyser.spelling.sound
    for prefix, copy, rest in _splits(search.word):
        is_syllable = search.analyser.ranker.syllables(copy) == 1
        for reading in search.nested(prefix + rest) if is_syllable else ():
            # The copy may take in the nasal of a prefix, or a suffix: *nan-maenan*.
            host = reading.word[: len(reading.word) - len(reading.suffix.text)]
            ends = (reading.stem, host, reading.word)
            is_copy = any(end.endswith(copy) or sound(end).endswith(sound(copy)) for end in ends)
            if is_copy and prefix in ("", reading.prefix.text):
                reading.doubled = True
                yield reading.given(
                    ("end copy, no hyphen", "-" not in search.word),
                    ("end copy, of the root", sound(reading.stem).endswith(sound(copy))),
                )


def _splits(word: str) -> list[tuple[str, str, str]]:
    """A prefix, the copy, and the rest. Typists may leave the hyphen out: *cakanca*."""
    left, hyphen, right = word.partition("-")
    if not hyphen:
        cuts = range(_SHORTEST, _LONGEST + 1)
        return [("", word[:cut], word[cut:]) for cut in cuts if word[:cut] in word[cut + 1 :]]
    starts = range(min(len(left) - _SHORTEST, _LONGEST) + 1) if "-" not in right else ()
    return [(left[:start], left[start:], right) for start in starts]
