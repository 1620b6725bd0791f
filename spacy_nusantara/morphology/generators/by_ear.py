"""A root spelt as it sounds: Madurese *jhelen* for *jhalan*, Javanese *luweh* for *luwih*."""

from collections.abc import Iterator

from ..automaton import BARE
from ..choice import Search
from ..reading import Reading


def by_ear(search: Search) -> Iterator[Reading]:
    """For a language with no settled spelling, where too many letters vary to try each rule."""
    analyser, table = search.analyser, search.lexicon.by_ear
    stems = [stem for stem, _, _ in search.cuts.stems] if table else []
    roots = {stem: root for stem in stems if (root := table.get(analyser.spelling.sound(stem)))}
    for stem, root in roots.items():
        if analyser.spelling.key(stem) != analyser.spelling.key(root):
            for reading in analyser.ranker.rank(
                analyser.respelled_stems(search.cuts, {stem: root})
            ):
                yield search.weighed(reading, search.word).given(
                    (f"by ear, stem of {min(len(stem), 6)} letters", 1),
                    ("by ear, under affixes", reading.pattern is not BARE),
                    ("by ear, foreign stem", stem in search.lexicon.foreign),
                    ("by ear, stem is a root too", stem in search.lexicon.roots),
                )
