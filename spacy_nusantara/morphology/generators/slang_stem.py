"""Affixes on listed slang: *senengnya* is *senang* + *-nya*."""

from collections.abc import Iterator

from ..automaton import BARE
from ..choice import Search
from ..reading import Reading


def slang_stem(search: Search) -> Iterator[Reading]:
    analyser, lexicon = search.analyser, search.lexicon
    for name, table in (("slang stem", lexicon.informal), ("ambiguous stem", lexicon.ambiguous)):
        for stem, _, suffix, pattern in search.cuts.around(table):
            if stem == search.word:
                continue  # The text layer decides what *km* alone is.
            standard = table[stem]
            readings = analyser.respelled_stems(search.cuts, {stem: standard})
            is_clitic = pattern is BARE and not suffix.informal
            if is_clitic and not readings and (" " in standard or analyser.rooted(standard)):
                # It stands for a phrase or a derived word, which takes the clitic: *gapapalah*.
                readings = analyser.standing_for(standard + suffix.text)[:1]
                readings[0].confirmed = False
            for reading in analyser.ranker.rank(readings):
                yield search.weighed(reading, standard + suffix.text).given(
                    (f"{name} of {min(len(stem), 5)} letters", 1),
                    (f"{name}, clitics alone", pattern is BARE),
                    (f"{name}, informal affixes", reading.informal),
                    ("slang stem, frequency", lexicon.forms.get(stem, 0)),
                    ("slang stem, letters lost", len(standard) - len(stem)),
                    ("slang stem, a root too", stem in lexicon.roots),
                    ("slang stem, no vowel", not analyser.grammar.has_vowel(stem)),
                )
