"""A spelling that the language's rules cover: old *djalan*, or Javanese *sego* for *sega*."""

from collections.abc import Iterator

from ..choice import Search
from ..reading import Reading, respelled


def spelling_rule(search: Search) -> Iterator[Reading]:
    analyser = search.analyser
    for spelling, rules in analyser.spelling.respellings(search.word, analyser.informal).items():
        # Slang has no old spelling, but it may be typed with accents.
        if spelling in analyser.slang and search.word.isascii():
            continue
        for reading in analyser.rooted(spelling)[:1]:
            yield respelled(search.weighed(reading, spelling)).given(
                *((f"spelling rule [{rule.pattern}]", 1) for rule in rules),
                ("spelling rule, on a root", search.word in search.lexicon.roots),
                ("spelling rule, rarity", sum(rule.rarity for rule in rules)),
                (f"spelling rule, word of {min(len(spelling), 6)} letters", 1),
            )
