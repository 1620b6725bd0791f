"""Print the megabytes in use once loaded, and at the peak of each half of a long run."""

import sys
from collections import deque
from itertools import islice

import psutil

import spacy_nusantara

from .texts import ever_new_lines

_BATCH = 500


def main(language: str, way: str, tokens: int) -> None:
    lines, process = ever_new_lines(), psutil.Process()
    first = next(lines)
    if way == "spacy":
        import spacy  # noqa: F401  (its own memory is not ours)
    before = process.memory_info().rss

    def in_use() -> int:
        return int(process.memory_info().rss - before) >> 20

    nlp = spacy_nusantara.load(language) if way == "spacy" else None
    lemmatize = nlp or spacy_nusantara.Lemmatizer(language).lemmatize_text
    lemmatize(first)
    loaded, sizes = in_use(), []
    for _ in range(max(2, tokens // 20 // _BATCH)):
        if nlp:
            with nlp.memory_zone():
                deque(nlp.pipe(islice(lines, _BATCH)), 0)
        else:
            deque(map(lemmatize, islice(lines, _BATCH)), 0)
        sizes.append(in_use())
    half = len(sizes) // 2
    print(loaded, max(sizes[:half]), max(sizes[half:]))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
