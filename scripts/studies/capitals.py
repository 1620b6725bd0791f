"""What typing a sentence in capitals does to its lemmas."""

from collections.abc import Callable
from dataclasses import replace

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import evaluate
from spacy_nusantara.evaluation.gold import Gold

from ..datasets import DATASETS
from ..tables import Table, percent


def retyped(gold: Gold, case: Callable[[str], str]) -> Gold:
    return [[replace(word, form=case(word.form)) for word in sentence] for sentence in gold]


def title_case(word: str) -> str:
    return word[:1].upper() + word[1:]


def in_capitals(name: str = "CSUI test") -> Table | None:
    [dataset] = [dataset for dataset in DATASETS if dataset.name == name]
    if not dataset.present:
        return None
    lemmatizer, gold = Lemmatizer(dataset.language), dataset.read()
    usual = evaluate(lemmatizer, gold).outcomes
    places = [i for i, outcome in enumerate(usual) if outcome.affixed and outcome.correct]
    rows = []
    for label, case in (("Title Case", title_case), ("CAPITALS", str.upper)):
        outcomes = evaluate(lemmatizer, retyped(gold, case)).outcomes
        rows.append([label, percent(sum(outcomes[i].correct for i in places), len(places))])
    note = (
        f"Of the {len(places):,} affixed words of {name} that we get right, the percent that stay."
    )
    return Table("Capitals", ["typed in", "right"], rows, note)
