"""What preparing text does for a classifier: metrics/classification.json."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from importlib.util import find_spec
from typing import Any

import numpy as np

from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.languages import get_profile

from .corpora import FILES, labelled, regional_files
from .datasets import METRICS
from .tables import Table, save

RESULTS = METRICS / "classification.json"
_FOLDS, _RESAMPLES = 5, 1_000
_REGIONAL = ("jv", "su", "mad", "min")
_WORDS = re.compile(r"\w+").findall

Terms = Callable[[str], list[str]]
#: Each text, with its label.
Examples = Mapping[str, str]


def data_sets() -> Iterator[tuple[str, str, Examples]]:
    """The name, the language and the examples of each set that has been downloaded."""
    files = [("SmSA reviews", "id", FILES["reviews"]), ("EmoT tweets", "id", FILES["tweets"])]
    for source in ("paragraphs", "tweets"):
        for code in _REGIONAL:
            [path] = regional_files(code, "tune", source)
            files.append((f"{get_profile(code).name} {source}", code, path))
    for name, language, path in files:
        if path.exists():
            yield name, language, dict(labelled(path))


def classification_table(sets: list[tuple[str, str, Examples]]) -> Table:
    rows, names = [], []
    for name, language, examples in sets:
        gold = np.unique(list(examples.values()), return_inverse=True)[1]
        answers = {
            system: _cross_validated(list(map(terms, examples)), gold)
            for system, terms in _systems(language).items()
        }
        scores = [f"{_macro_f1(gold, found):.1f}" for found in answers.values()]
        gain = _gain(gold, answers["our roots"], answers["PySastrawi"])
        rows.append([name, f"{len(examples):,}", *scores, gain])
        names = list(answers)
    note = (
        f"Macro F1, times 100, of TF-IDF on single terms with a linear SVM, in {_FOLDS}-fold "
        "stratified cross-validation with scikit-learn's defaults. A repeated text counts once. "
        'Our columns use `clean` and the set\'s language. "No stop words" removes the list of the '
        "package to its left. The brackets hold a 95% interval, from "
        f"{_RESAMPLES:,} resamplings of the texts. The sets are training files of IndoNLU and "
        "NusaWrites. We saw their texts and fitted weights on some, but never used their labels."
    )
    header = ["set", "texts", *names, "our roots minus PySastrawi"]
    return Table("Classification", header, rows, note)


@cache
def _systems(language: str) -> dict[str, Terms]:
    from Sastrawi.Stemmer.StemmerFactory import StemmerFactory
    from Sastrawi.StopWordRemover.StopWordRemoverFactory import StopWordRemoverFactory

    stem = cache(StemmerFactory().create_stemmer().stem)
    stop_words = set(StopWordRemoverFactory().get_stop_words())

    def stems(text: str, removed: set[str]) -> list[str]:
        """PySastrawi knows hyphenated words, so they reach it whole."""
        words = re.findall(r"[\w-]+", text.lower())
        return [part for word in words if word not in removed for part in stem(word).split()]

    def ours(level: str = "root", **options: Any) -> Terms:
        return Preparer(Lemmatizer(language, level=level), clean=True, **options).terms

    return {
        "raw words": lambda text: _WORDS(text.lower()),
        "PySastrawi": lambda text: stems(text, set()),
        "PySastrawi, no stop words": lambda text: stems(text, stop_words),
        "our roots": ours(),
        "roots, no stop words": ours(remove_stop_words=True),
        "roots, joined negations": ours(join_negations=True),
        "level word": ours("word"),
    }


def _cross_validated(documents: list[list[str]], gold: Any) -> Any:
    """Each text's label, from a model that has not seen it. Every system gets the same folds."""
    from sklearn.feature_extraction.text import TfidfVectorizer
    from sklearn.model_selection import StratifiedKFold, cross_val_predict
    from sklearn.pipeline import make_pipeline
    from sklearn.svm import LinearSVC

    model = make_pipeline(TfidfVectorizer(analyzer=list), LinearSVC(random_state=0))
    folds = StratifiedKFold(_FOLDS, shuffle=True, random_state=0)
    return cross_val_predict(model, documents, gold, cv=folds)


def _macro_f1(gold: Any, found: Any) -> float:
    """scikit-learn's `f1_score` gives the same, but is too slow for resampling."""
    either = np.bincount(np.concatenate([gold, found]))
    both = np.bincount(gold[gold == found], minlength=len(either))
    return float(100 * np.mean(2 * both[either > 0] / either[either > 0]))


def _gain(gold: Any, ours: Any, theirs: Any) -> str:
    def gain(texts: Any) -> float:
        return _macro_f1(gold[texts], ours[texts]) - _macro_f1(gold[texts], theirs[texts])

    chance = np.random.default_rng(0)
    gains = [gain(chance.integers(len(gold), size=len(gold))) for _ in range(_RESAMPLES)]
    low, high = np.percentile(gains, [2.5, 97.5])
    return f"{gain(slice(None)):+.1f} ({low:+.1f} to {high:+.1f})"


def main() -> None:
    sets = list(data_sets())
    if not (sets and find_spec("sklearn") and find_spec("Sastrawi")):
        raise SystemExit('This needs the "project" extra, and: python -m spacy project assets')
    table = classification_table(sets)
    save(RESULTS, [table])
    print(f"{table.note}\n\n{table.markdown()}", end="")


if __name__ == "__main__":
    main()
