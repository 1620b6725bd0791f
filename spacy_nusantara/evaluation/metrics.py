"""Scoring one system on one gold file."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from ..morphology.result import GUESSED, UNKNOWN
from ..morphology.spelling import clean, without_accents
from .gold import Gold, GoldWord
from .systems import Answer, System, as_system

OVER, UNDER, WRONG = "over-stemmed", "under-stemmed", "wrong root"


@lru_cache(maxsize=2**16)
def comparable(word: str) -> str:
    """Case, accents and the space in a phrase are left out of account."""
    return "".join(without_accents(clean(word).casefold()).split())


@dataclass(frozen=True)
class Outcome:
    gold: GoldWord
    answer: Answer

    @cached_property
    def correct(self) -> bool:
        return self.accepts(self.answer.lemma)

    @cached_property
    def affixed(self) -> bool:
        return not self.gold.is_name and not self.accepts(self.gold.form)

    @property
    def was_offered(self) -> bool:
        """Whether a right root was among the candidates."""
        return any(map(self.accepts, self.answer.roots))

    def accepts(self, lemma: str) -> bool:
        return comparable(lemma) in map(comparable, self.gold.lemmas)

    @property
    def error(self) -> str:
        """Over-stemmed: part of the root is gone. Under-stemmed: part of an affix is left."""
        got, root = comparable(self.answer.lemma), comparable(self.gold.lemmas[0])
        # A nasal prefix replaces the first letter, so the two may differ there.
        if len(got) < len(root) and got[1:] in root:
            return OVER
        if got == comparable(self.gold.form) or (len(got) > len(root) and root[1:] in got):
            return UNDER
        return WRONG


@dataclass
class Evaluation:
    """A system's outcome on each gold token that has a letter and a lemma."""

    system: str
    outcomes: list[Outcome] = field(repr=False)

    @property
    def distinct(self) -> list[Outcome]:
        """The first outcome for each pair of form and gold lemma, names aside."""
        first: dict[tuple[str, ...], Outcome] = {}
        for outcome in self.outcomes:
            if not outcome.gold.is_name:
                words = (outcome.gold.form, *outcome.gold.lemmas)
                first.setdefault(tuple(map(comparable, words)), outcome)
        return list(first.values())

    def to_dict(self) -> dict[str, Any]:
        """Every figure, ready for JSON. docs/reference.md defines them."""
        outcomes, distinct = self.outcomes, self.distinct
        words = [outcome for outcome in outcomes if not outcome.gold.is_name]
        wrong = [outcome for outcome in words if not outcome.correct]
        categories: dict[str, list[Outcome]] = {}
        for outcome in outcomes:
            categories.setdefault(outcome.gold.category, []).append(outcome)
        counts = Counter(len(o.answer.roots) for o in words if o.answer.roots)
        unknown = Counter(
            o.gold.form.lower() for o in words if o.answer.status in (UNKNOWN, GUESSED)
        )
        return {
            "system": self.system,
            "tokens": _accuracy(words),
            "distinct": _accuracy(distinct),
            "affixed": _accuracy(o for o in words if o.affixed),
            "plain": _accuracy(o for o in words if not o.affixed),
            "names": _accuracy(o for o in outcomes if o.gold.is_name),
            "categories": {c: _accuracy(categories[c]) for c in sorted(categories) if c},
            "errors": {kind: _listed(wrong, kind) for kind in (OVER, UNDER, WRONG)},
            "candidate_counts": {str(size): counts[size] for size in sorted(counts)},
            "errors_by_candidates": _by_candidates(distinct),
            "right_but_not_chosen": sum(outcome.was_offered for outcome in wrong),
            "unknown": dict(unknown.most_common()),
        }


def evaluate(system: Any, gold: Gold) -> Evaluation:
    """Run a `Lemmatizer`, or any function from word to lemma, over `gold` in context."""
    if not isinstance(gold, list) or not all(isinstance(sentence, list) for sentence in gold):
        raise TypeError("Expected gold as read_gold(path) gives it.")
    runner: System = as_system(system)
    outcomes = [
        Outcome(word, answer)
        for sentence in gold
        for word, answer in zip(sentence, runner.run([w.form for w in sentence]), strict=True)
        if word.lemmas and any(map(str.isalpha, word.form))
    ]
    return Evaluation(runner.name, outcomes)


def percent(marks: list[bool]) -> float | None:
    return round(100 * sum(marks) / len(marks), 2) if marks else None


def _accuracy(outcomes: Iterable[Outcome]) -> dict[str, Any]:
    marks = [outcome.correct for outcome in outcomes]
    return {"correct": sum(marks), "total": len(marks), "percent": percent(marks)}


def _by_candidates(outcomes: list[Outcome]) -> dict[str, dict[str, Any]]:
    """Table 6 of Rifai & Winarko (2019): the errors among words with one candidate, two, …"""
    groups: dict[int, list[Outcome]] = {}
    for outcome in outcomes:
        if outcome.answer.roots:
            groups.setdefault(len(outcome.answer.roots), []).append(outcome)
    table = {}
    for size, group in sorted(groups.items()):
        offered = [outcome.was_offered for outcome in group if not outcome.correct]
        table[str(size)] = {
            "total": len(group),
            "wrong_choice": offered.count(True),
            "not_a_candidate": offered.count(False),
            "error_percent": round(100 * len(offered) / len(group), 2),
        }
    return table


def _listed(wrong: list[Outcome], kind: str) -> list[dict[str, Any]]:
    errors = Counter(
        (o.gold.form, o.gold.lemmas[0], o.answer.lemma) for o in wrong if o.error == kind
    )
    return [
        {"form": form, "gold": gold, "got": got, "count": count}
        for (form, gold, got), count in errors.most_common()
    ]
