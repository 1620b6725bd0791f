"""Tokens per second in one process, beside the peers."""

import gc
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from time import perf_counter
from typing import Any, NamedTuple

from spacy_nusantara import Lemmatizer, load
from spacy_nusantara.evaluation.peers import PEERS
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.dice import DiceIndex, ngrams
from spacy_nusantara.text.tokens import token_pattern

from . import texts

#: Prepares a run, untimed, and returns what to time.
Setup = Callable[[], Callable[[], object]]
_LOADERS = {peer.name: peer.load for peer in PEERS if peer.installed}


class Race(NamedTuple):
    work: str
    peer: str
    words: int
    ours: Setup
    theirs: Setup

    def row(self, rounds: int) -> list[str]:
        # The two take turns and the best round counts, so that a busy moment hurts neither.
        times = [(_time(self.ours), _time(self.theirs)) for _ in range(rounds)]
        ours, theirs = map(min, zip(*times, strict=True))
        rates = [f"{self.words / seconds / 1000:,.1f}k" for seconds in (ours, theirs)]
        return [self.work, self.peer, *rates, f"{theirs / ours:.1f}×"]


def _time(setup: Setup) -> float:
    run = setup()
    gc.collect()
    start = perf_counter()
    run()
    return perf_counter() - start


def _over(items: Sequence[Any], make: Callable[[], Callable[[Any], Any]], warm: bool) -> Setup:
    def setup() -> Callable[[], object]:
        function = make()
        # Even a cold run starts with its data loaded.
        deque(map(function, items if warm else ["xxxxxxxx"]), 0)
        return lambda: deque(map(function, items), 0)

    return setup


def _balinese() -> Iterator[Race]:
    lines = texts.balinese_reviews()
    if lines and "linggapy" in _LOADERS:
        ours = _over(lines, lambda: Lemmatizer("ban").lemmatize_text, False)
        theirs = _over(lines, _LOADERS["linggapy"], False)
        yield Race("Balinese reviews, first pass", "linggapy", _tokens(lines), ours, theirs)


def _tokens(lines: list[str]) -> int:
    return sum(len(token_pattern().findall(line)) for line in lines)


def _plain_text() -> Iterator[Race]:
    def simplemma() -> Callable[[str], object]:
        from simplemma import text_lemmatizer

        return lambda text: text_lemmatizer(text, "id")

    lines = texts.sentences()
    peers: dict[str, Any] = _LOADERS | {"simplemma": simplemma}
    ours = _over(lines, lambda: Lemmatizer().lemmatize_text, True)
    for peer in ("pysastrawi", "nlp-id", "simplemma"):
        if peer in _LOADERS:
            theirs = _over(lines, peers[peer], True)
            yield Race("lemmatize_text, second pass", peer, _tokens(lines), ours, theirs)


def _component() -> Iterator[Race]:
    nlp, lines = load("id"), texts.sentences()
    ours: Any = nlp.get_pipe("indonesian_lemmatizer")
    lookup: Any = nlp.add_pipe("lemmatizer", config={"mode": "lookup"})
    lookup.initialize()
    tokens = sum(len(lookup(doc)) for doc in ours.pipe(map(nlp.make_doc, lines)))

    def on_docs(run: Callable[[list[Any]], Any]) -> Setup:
        def setup() -> Callable[[], object]:
            docs = list(map(nlp.make_doc, lines))
            return lambda: deque(run(docs), 0)

        return setup

    peer = "spaCy's lookup"
    piped = on_docs(ours.pipe), on_docs(lookup.pipe)
    yield Race("component, second pass, pipe", peer, tokens, *piped)
    singly = on_docs(lambda docs: map(ours, docs)), on_docs(lambda docs: map(lookup, docs))
    yield Race("component, second pass, Doc by Doc", peer, tokens, *singly)


def _dice() -> Race:
    roots = load_lexicon("id").headwords()[::3][:10_000]
    index, words = DiceIndex(roots, 2, True), sorted(load_lexicon("id").attested)[::300][:100]
    grams = [ngrams(root, 2, True) for root in roots]

    def scan(word: str) -> float:
        own = ngrams(word, 2, True)
        return max(2 * len(own & other) / (len(own) + len(other)) for other in grams)

    ours = _over(words, lambda: lambda word: next(index.matches(word, 0.5), None), False)
    work = f"Dice, best of {len(roots):,} roots"
    return Race(work, "a full scan", len(words), ours, _over(words, lambda: scan, False))


def races() -> Iterator[Race]:
    yield from _balinese()
    yield from _plain_text()
    yield from _component()
    yield _dice()
