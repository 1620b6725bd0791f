"""Print the seconds that spaCy takes to make or to store a text's Docs, in this new process."""

import sys
from collections import deque
from time import perf_counter

from spacy.language import Language
from spacy.tokens import DocBin

import spacy_nusantara

from . import texts


def _pipeline(way: str) -> Language:
    nlp = spacy_nusantara.load("id")
    if way == "removed":
        nlp.remove_pipe(nlp.pipe_names[0])
    return nlp


def main(way: str, name: str, most_tokens: int) -> None:
    lines, _ = texts.beginning(name, most_tokens)
    nlp, start = _pipeline(way), perf_counter()
    if way != "alone":
        deque(nlp.pipe(lines, n_process=2), 0)
        print(perf_counter() - start)
        return
    deque(nlp.pipe(lines), 0)
    print(perf_counter() - start)
    docs = list(_pipeline(way).pipe(lines))
    for store_user_data in (False, True):
        start = perf_counter()
        DocBin(store_user_data=store_user_data, docs=docs).to_bytes()
        print(perf_counter() - start)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
