"""The morphological features, against those of three treebanks."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from spacy_nusantara import Lemmatizer

from ..datasets import DATASETS, REPORT, Dataset, in_tune_half
from ..tables import Table, percent

_FEATURES = ("Voice=Act", "Voice=Pass", "Polarity=Neg", "Degree=Sup", "NumType=Ord", "Number=Plur")
_POSSESSOR = "Person[psor]"
_TREEBANKS = ("CSUI test", "GSD test", "Javanese CSUI")
_is_doubled = re.compile(r"\D{2,}(-\D|(?<!-)2$)").match


class Word(NamedTuple):
    """A written word. Where the treebank splits off a clitic, it has its host's features."""

    form: str
    features: frozenset[str]


def on_treebanks() -> Table | None:
    treebanks = [dataset for dataset in DATASETS if dataset.name in _TREEBANKS and dataset.present]
    if not treebanks:
        return None
    rows = []
    for treebank in treebanks:
        counts = Counter((feature, outcome) for feature, outcome, _ in outcomes(treebank))
        for feature in (*_FEATURES, _POSSESSOR):
            right, extra, missed = (counts[feature, o] for o in ("right", "extra", "missed"))
            if gold := right + missed:
                f1 = percent(2 * right, right + extra + gold)
                shares = percent(right, right + extra), percent(right, gold), f1
                rows.append([treebank.name, feature, str(gold), *shares])
    note = (
        "Running text, with no tags given. Number=Plur is counted on doubled words only. The "
        "treebanks give a voice to bare verbs (kata, baca), where the form does not show one; "
        "these count as missed. They split off a possessive clitic, whose person is compared "
        "with Person[psor]. We tuned on CSUI train, GSD dev and the other half of the Javanese "
        "sample."
    )
    header = ["treebank", "feature", "words", "precision", "recall", "F1"]
    return Table("Features", header, rows, note)


def outcomes(treebank: Dataset) -> Iterator[tuple[str, str, str]]:
    """Each feature that we or the treebank give to a word, the outcome, and the word."""
    lemmatizer = Lemmatizer(treebank.language)
    for sentence in _sentences(treebank.path):
        forms = [word.form for word in sentence]
        if treebank.halved and in_tune_half(" ".join(forms)) == (treebank.use == REPORT):
            continue
        annotation = lemmatizer.annotate(forms)
        for i, (form, gold) in enumerate(sentence):
            found = set(annotation.features(i).split("|"))
            for feature in found | gold:
                name = _POSSESSOR if feature.startswith(_POSSESSOR) else feature
                if feature == "Number=Plur" and not _is_doubled(form):
                    continue
                if feature not in found:
                    yield name, "missed", form
                else:
                    yield name, "right" if feature in gold else "extra", form


def _sentences(path: Path) -> Iterator[list[Word]]:
    for block in path.read_text("utf-8").strip().split("\n\n"):
        rows = (line.split("\t") for line in block.splitlines() if not line.startswith("#"))
        sentence = []
        for row in rows:
            first, _, last = row[0].partition("-")
            parts = [next(rows) for _ in range(int(first), int(last) + 1)] if last else [row]
            sentence.append(Word(row[1], frozenset(_features(parts))))
        yield sentence


def _features(parts: list[list[str]]) -> Iterator[str]:
    for place, (_, _, _, tag, _, feats, _, relation, *_) in enumerate(parts):
        if tag != "PRON" or len(parts) == 1:
            yield from feats.split("|")
        elif place and relation == "nmod:poss":
            yield from re.findall(r"Person\[psor]=\d", feats.replace("Person", _POSSESSOR))
