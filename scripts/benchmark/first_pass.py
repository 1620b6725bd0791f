"""Print the tokens in a text and the seconds that one pass over it takes, in this new process."""

import gc
import sys
from collections import deque
from collections.abc import Callable, Iterable
from time import process_time
from typing import Any

import spacy_nusantara
from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.evaluation.peers import PEERS

from . import texts

#: Each makes a function of a text. Loading, and reading the dictionary, are not timed.
OPTIONS: dict[str, Callable[[], Callable[[str], object]]] = {
    "cleaning and stop words": lambda: Preparer(clean=True, remove_stop_words=True).text,
    "level word": lambda: Lemmatizer(level="word").lemmatize_text,
    "a slang dictionary of 4,000 entries": lambda: Lemmatizer(slang=texts.slang()).lemmatize_text,
    "steps": lambda: Preparer(clean=True, remove_stop_words=True).steps,
    "auto": lambda: Lemmatizer("auto").lemmatize_text,
    "own roots": lambda: Lemmatizer(add_roots=["makanan"]).lemmatize_text,
}


def _loaded(way: str, lines: list[str]) -> Callable[[], Iterable[object]]:
    if way == "blank":
        import spacy

        blank = spacy.blank("id")
        blank.add_pipe("indonesian_lemmatizer")
        return lambda: blank.pipe(lines)
    if way in ("component", "pipeline"):
        nlp = spacy_nusantara.load("id")
        if way == "pipeline":
            return lambda: nlp.pipe(lines)
        component: Any = nlp.get_pipe("indonesian_lemmatizer")
        docs = list(map(nlp.make_doc, lines))
        return lambda: component.pipe(docs, batch_size=nlp.batch_size)
    lemmatize: Callable[[str], object]
    if way == "pysastrawi":
        lemmatize = next(peer for peer in PEERS if peer.name == way).load()
    else:
        lemmatize = Lemmatizer().lemmatize_text if way == "text" else OPTIONS[way]()
    return lambda: map(lemmatize, lines)


def main(way: str, name: str, most_tokens: int) -> None:
    lines, tokens = texts.beginning(name, most_tokens)
    run = _loaded(way, lines)
    gc.collect()
    start = process_time()
    deque(run(), 0)
    print(tokens, process_time() - start)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
