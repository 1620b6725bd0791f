"""Affixes on a root that the lexicon lacks. It may be a known foreign word: *diposting*."""

from collections.abc import Container, Iterator

from ..automaton import BARE
from ..choice import Search, of_affixes
from ..reading import Reading, without_clitics
from .as_spelt import of_letters


def foreign_stem(search: Search) -> Iterator[Reading]:
    lexicon = search.lexicon
    lists = (
        ("foreign word", lexicon.foreign),
        ("kept word", lexicon.kept),
        ("name", lexicon.names),
        ("word in wide use", lexicon.common),
    )
    for kind, stems in lists:
        for reading in _around(stems, search):
            is_host = reading.pattern is BARE
            yield reading.given(
                (f"stem is a {kind}", 1),
                (f"foreign stem of {min(len(reading.stem), 7)} letters", 1),
                (
                    "foreign stem, inside a listed word",
                    without_clitics(reading) in stems and not is_host,
                ),
                ("length of the foreign stem", len(reading.stem)),
                ("foreign stem, frequency", lexicon.forms.get(reading.stem, 0)),
                ("foreign stem, no vowel", not search.analyser.grammar.has_vowel(reading.stem)),
                *of_affixes(reading, "foreign"),
            )


def unlisted_root(search: Search) -> Iterator[Reading]:
    """Only clear affixes come off. Others still show that the word is well formed, and no typo."""
    analyser, word = search.analyser, search.word
    for reading in _around(analyser.automaton.plausible_roots, search):
        is_clear = reading.pattern.shape.guess and reading.suffix.guess
        is_clear = is_clear and not (reading.prefix.key and _starts_with_root(search))
        if is_clear or not (reading.affix_rarity or reading.informal or analyser.small_lexicon):
            yield (reading if is_clear else Reading.unknown(word)).given(
                ("unlisted root, clear affixes", is_clear),
                ("unlisted root, confix", bool(reading.prefix.key and reading.suffix.key)),
                (
                    f"unlisted root of {min(analyser.ranker.syllables(reading.stem), 4)} syllables",
                    1,
                ),
                (
                    "unlisted root, host has an analysis",
                    reading.pattern is BARE and bool(search.analyses),
                ),
                ("length of the unlisted root", len(reading.stem)),
                *of_letters(reading.key, search.lexicon, "root"),
                *of_affixes(reading, "unlisted"),
            )


def _starts_with_root(search: Search) -> bool:
    """Then its first letters are no prefix: *dimensionalitas* starts with *dimensi*."""
    return any(search.word[:end] in search.lexicon.roots for end in range(7, len(search.word)))


def _around(stems: Container[str], search: Search) -> list[Reading]:
    word, lexicon = search.word, search.lexicon
    return [
        Reading(word, stem, key, None, prefix, suffix, pattern)
        for stem, prefix, suffix, pattern in search.cuts.around(stems)
        if stem != word
        and "-" not in stem
        and not pattern.shape.fossil
        and (key := search.analyser.spelling.key(stem)) not in lexicon.roots
        and key not in lexicon.banned
    ]
