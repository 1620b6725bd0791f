"""The things that can be evaluated: our modes, and other packages where they are installed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..languages import get_profiles
from ..lemmatizer import Lemmatizer
from .peers import PEERS


@dataclass(frozen=True)
class Answer:
    lemma: str
    #: Peers give no candidates, status or score.
    roots: tuple[str, ...] = ()
    status: str = ""
    score: float = 1.0


@dataclass(frozen=True)
class System:
    name: str
    run: Callable[[list[str]], list[Answer]]


def as_system(system: Any, name: str | None = None) -> System:
    if isinstance(system, System):
        return system
    if isinstance(system, Lemmatizer):
        return System(name or system.mode, lambda words: _answers(system, words))
    if hasattr(system, "get_pipe"):
        raise TypeError(
            "Expected a Lemmatizer, not a pipeline. Give nlp.get_pipe(name).lemmatizer."
        )
    if not callable(system):
        raise TypeError(f"Expected a Lemmatizer or a function from word to lemma, got {system!r}.")
    lemmatize = cache(system)
    return System(
        name or str(getattr(system, "__name__", "function")),
        lambda words: [Answer(lemmatize(word)) for word in words],
    )


def named_system(name: str, language: str, **options: Any) -> System:
    """A mode of ours with `options`, or a peer."""
    main = get_profiles(language)[0]
    modes = main.modes
    peers = {peer.name: peer for peer in PEERS if main.code in peer.languages}
    if name in modes:
        return as_system(Lemmatizer(language, name, **options))
    if name not in peers:
        raise ValueError(f"Unknown system {name!r}. Choose from: {', '.join([*modes, *peers])}.")
    if not peers[name].installed:
        raise ValueError(f"{name} is not installed. Run: pip install {peers[name].requirement}")
    return as_system(peers[name].load(), name)


def _answers(lemmatizer: Lemmatizer, words: list[str]) -> list[Answer]:
    """Candidates are roots, so they count as other answers only at that level."""
    annotation, answers = lemmatizer.annotate(words), []
    for i, lemma in enumerate(annotation.lemmas):
        found = annotation.candidates(i)
        roots = tuple(c.root for c in found) if lemmatizer.level == "root" else ()
        answers.append(Answer(lemma, roots, found[0].status, found[0].score))
    return answers
