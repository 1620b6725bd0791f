"""Words with a hyphen that have no confirmed analysis."""

from collections.abc import Iterator
from dataclasses import replace

from ..automaton import BARE, under
from ..choice import Search, of_affixes
from ..doubling import MOST_HYPHENS, copied, halves
from ..reading import Reading


def hyphen(search: Search) -> Iterator[Reading]:
    if 0 < search.word.count("-") <= MOST_HYPHENS:
        for name, propose in (("copy", _copy), ("affix set off", _set_off), ("pair", _pair)):
            yield from (reading.given((name, 1)) for reading in propose(search))


def _copy(search: Search) -> Iterator[Reading]:
    """A doubled word, whose single form is nonstandard or has a root that the lexicon lacks."""
    automaton, (left, right) = search.analyser.automaton, halves(search.word)
    for reading in copied(left, right, automaton, search.nested):
        yield reading.given(("doubling of rarity 2", bool(reading.rarity)))
    # The copy shows where an unlisted root starts and ends: *ngembak-embak* is not *mbak*.
    for length, final, _ in automaton.tails(right):
        root, ending = right[: len(right) - length] + final, right[len(right) - length :]
        single = automaton.cut(left.removesuffix(final) + ending)
        if search.analyser.spelling.key(root) not in search.lexicon.roots:
            for _, prefix, suffix, pattern in single.around({root} - {single.text}):
                reading = Reading(single.text, root, root, None, prefix, suffix, pattern)
                reading.doubled = True
                yield reading.given(
                    ("copy shows the root", 1),
                    ("copy, of equal halves", root == left),
                    *of_affixes(reading, "copied"),
                )


def _set_off(search: Search) -> Iterator[Reading]:
    """*di-download* and *kutukan-Ku*, whose hyphens mark where the affixes end."""
    parts = search.word.split("-")
    for start, end in ((1, len(parts) - 1), (1, len(parts)), (0, len(parts) - 1)):
        before, stem, after = parts[0] * start, "-".join(parts[start:end]), "".join(parts[end:])
        cuts = search.analyser.automaton.cut(before + stem + after)
        for _, prefix, suffix, pattern in cuts.around({stem} if len(stem) > 1 else ()):
            if (prefix.text, suffix.text) != (before, after) or pattern.shape.fossil:
                continue
            for inner in search.nested(stem):
                if inner.pattern is BARE and not inner.suffix.clitics:
                    inner.word, inner.pattern = search.word, pattern
                    inner.prefix, inner.suffix = prefix, suffix
                else:
                    inner.prefix = under(inner.prefix, prefix.morphemes, prefix.states, True)
                    inner.suffix = under(inner.suffix, suffix.morphemes, suffix.states, False)
                yield inner.given(("affix set off, rarity", prefix.rarity + suffix.rarity))


def _pair(search: Search) -> Iterator[Reading]:
    """Two words keep both their roots, and lose a clitic: *suka-dukamu* is *suka-duka*."""
    analyser, (left, right) = search.analyser, halves(search.word)
    consonants = str.maketrans("", "", analyser.grammar.vowels)
    is_echo = right.translate(consonants).startswith(left.translate(consonants))  # *bolak-balik*
    if is_echo or analyser.automaton.is_suffix(right):
        return
    firsts, seconds = analyser.analyse(left)[:1], analyser.analyse(right)[:1]
    for first, second in zip(firsts, seconds, strict=False):
        if first.entry and second.entry and second.pattern is BARE and first.key != second.key:
            both = search.word.removesuffix(second.suffix.text).rstrip("-")
            rarer = min(first.entry, second.entry)
            yield replace(Reading.unknown(both), word=search.word, suffix=second.suffix).given(
                ("pair, frequency of the rarer word", rarer.frequency),
                ("pair, both have families", bool(first.entry.family and second.entry.family)),
            )
