"""The word is spelt as it is meant. It has an analysis that is not confirmed, or it has none."""

from collections.abc import Iterator

from ..choice import Search
from ..lexicon import Lexicon
from ..reading import Evidence, Reading
from .repeated_letters import is_stretched


def as_spelt(search: Search) -> Iterator[Reading]:
    for best in search.analyses[:1]:
        yield search.weighed(best, search.word)


def left_alone(search: Search) -> Iterator[Reading]:
    word, lexicon = search.word, search.lexicon
    if search.analyser.spelling.key(word) not in lexicon.roots:
        lacks_vowel = not search.analyser.grammar.has_vowel(word)
        yield Reading.unknown(word).given(
            ("in wide use", word in lexicon.common),
            (f"word of {min(len(word), 7)} letters", 1),
            ("length of the word", len(word)),
            ("word with a letter three times", bool(is_stretched(word))),
            ("word without a vowel", lacks_vowel),
            ("in wide use, without a vowel", lacks_vowel and word in lexicon.common),
            *of_letters(word, lexicon, "word"),
        )


def of_letters(text: str, lexicon: Lexicon, name: str) -> Evidence:
    """How much `text` looks like a root. A short string easily does, and so is seldom respelled."""
    scores = lexicon.letter_scores(text)
    return (f"letters of the {name}", sum(scores)), (f"oddest letter of the {name}", min(scores))
