"""Scores for ``spacy evaluate`` and ``spacy train``."""

from collections.abc import Callable, Iterable
from typing import Any

from spacy.scorer import Scorer
from spacy.tokens import Token
from spacy.training import Example
from spacy.util import registry

NAME = "spacy_nusantara.lemma_scorer.v1"


def score_lemmas(
    examples: Iterable[Example], *, set_norm: bool = False, set_morph: bool = False, **options: Any
) -> dict[str, Any]:
    """spaCy's own scores for each attribute that the component sets, and `lemma_affixed_acc`."""
    examples = list(examples)
    scores = Scorer.score_token_attr(examples, "lemma", **options)
    scores["lemma_affixed_acc"] = _affixed_accuracy(examples)
    if set_norm:
        scores |= Scorer.score_token_attr(examples, "norm", **options)
    if set_morph:
        scores |= Scorer.score_token_attr(examples, "morph", getter=_key, **options)
        scores |= Scorer.score_token_attr_per_feat(examples, "morph", getter=_key, **options)
    return scores


def _key(token: Token, attribute: str) -> Any:
    return getattr(token, attribute).key


def _affixed_accuracy(examples: list[Example]) -> float | None:
    """The accuracy without case, on words whose lemma is not their form."""
    marks = []
    for example in examples:
        for token, i in zip(example.predicted, _one_to_one(example), strict=True):
            gold = example.reference[i] if i is not None else None
            if gold is not None and gold.lemma and gold.lemma_.lower() != gold.lower_:
                marks.append(token.lemma_.lower() == gold.lemma_.lower())
    return sum(marks) / len(marks) if marks else None


def _one_to_one(example: Example) -> list[int | None]:
    there, back = example.alignment.x2y, example.alignment.y2x
    single = [int(there[i][0]) if size == 1 else None for i, size in enumerate(there.lengths)]
    return [i if i is not None and back.lengths[i] == 1 else None for i in single]


@registry.scorers(NAME)
def make_scorer() -> Callable[..., dict[str, Any]]:
    return score_lemmas
