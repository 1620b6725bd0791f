"""Counting the tokens whose lemma has changed."""

from collections import Counter
from typing import NamedTuple

from ..tokens import in_context
from .answers import Texts


class Change(NamedTuple):
    times: int
    word: str
    before: str
    after: str
    #: Where it first occurs.
    context: str


def changes(texts: Texts, before: Texts, after: Texts) -> list[Change]:
    """The commonest comes first."""
    counts, contexts = Counter[tuple[str, str, str]](), {}
    for tokens, old, new in zip(texts, before, after, strict=True):
        for i, (word, was, now) in enumerate(zip(tokens, old, new, strict=True)):
            if was != now:
                counts[word, was, now] += 1
                if (word, was, now) not in contexts:
                    contexts[word, was, now] = in_context(tokens, i, reach=4)
    return [Change(times, *key, contexts[key]) for key, times in counts.most_common()]
