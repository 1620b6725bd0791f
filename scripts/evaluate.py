"""Run every mode and installed peer on every gold set that is present: metrics/accuracy.json."""

from dataclasses import asdict
from functools import cache
from statistics import mean
from typing import Any

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation import compare, evaluate, sweep
from spacy_nusantara.evaluation.peers import PEERS, Peer
from spacy_nusantara.evaluation.systems import System, as_system
from spacy_nusantara.languages import get_profile

from .datasets import CONFORMANCE, LANGUAGES, METRICS, REPORT, Dataset, select
from .hash_seeds import lemmas_by_seed
from .studies import STUDIES
from .studies.dictionaries import local_dictionary
from .summary import summaries
from .tables import Table, percent, save

GROUPS = {
    "affixed": "affixed",
    "tokens": "all words",
    "distinct": "distinct",
    "plain": "plain",
    "names": "names",
}
#: How many errors of each kind the report shows for a set.
_EXAMPLES = 5


def present(language: str | None = None) -> list[Dataset]:
    return [d for d in select(REPORT, CONFORMANCE, language=language) if d.present]


@cache
def systems(language: str) -> list[System]:
    """Mode ranked first. A peer that varies with the hash seed is here once for each seed."""
    modes = get_profile(language).modes
    found = [as_system(Lemmatizer(language, mode)) for mode in modes]
    if language in ("id", "ms"):
        found.insert(1, as_system(Lemmatizer(language, informal=False), "ranked, informal off"))
    if words := local_dictionary(language):
        with_dictionary = (Lemmatizer(language, mode, dictionary=words) for mode in modes)
        found += [as_system(each, f"{each.mode} + dictionary") for each in with_dictionary]
    for peer in PEERS:
        if language in peer.languages and peer.installed:
            found += _peer_systems(peer, language)
    return [*found, as_system(str, "unchanged")]


def _peer_systems(peer: Peer, language: str) -> list[System]:
    if not peer.varies:
        return [as_system(peer.load(), peer.name)]
    words = {word.form for d in present(language) for sentence in d.read() for word in sentence}
    runs = lemmas_by_seed(peer.name, sorted(words))
    return [as_system(lemmas.__getitem__, peer.name) for lemmas in runs]


def accuracy(dataset: Dataset) -> tuple[Table, Table]:
    """Every system's figures, and some errors of mode ranked."""
    gold = dataset.read()
    runs = [evaluate(system, gold) for system in systems(dataset.language)]
    by_system: dict[str, list[dict[str, Any]]] = {}
    for run in runs:
        p_value = None if run is runs[0] else compare(runs[0], run).p_value
        by_system.setdefault(run.system, []).append(run.to_dict() | {"p": p_value})
    [ours] = by_system[runs[0].system]
    totals = {group: ours[group]["total"] for group in GROUPS}
    groups = [group for group in GROUPS if totals[group]]
    # In a list of words, every word is distinct; and they may all be affixed.
    groups = [g for i, g in enumerate(groups) if totals[g] not in map(totals.get, groups[:i])]
    rows, notes = [], [dataset.note]
    for name, repeats in by_system.items():
        means = [percent(mean(r[g]["correct"] for r in repeats), totals[g]) for g in groups]
        rows.append([name, *means, "" if ours is repeats[0] else _p(max(r["p"] for r in repeats))])
        if len(repeats) > 1:
            scores = [figures[groups[0]]["percent"] for figures in repeats]
            notes.append(
                f"{name} is the mean of {len(scores)} hash seeds ({min(scores):.2f} to "
                f"{max(scores):.2f} in the first column), as its answers vary between runs. "
                "Its p is the highest of these runs."
            )
    header = ["system", *(f"{GROUPS[group]} ({totals[group]:,})" for group in groups), "p"]
    return Table(dataset.name, header, rows, " ".join(notes).strip()), _errors(dataset, ours)


def _errors(dataset: Dataset, figures: dict[str, Any]) -> Table:
    rows = [
        [error["form"], error["gold"], error["got"], kind, str(error["count"])]
        for kind, errors in figures["errors"].items()
        for error in errors[:_EXAMPLES]
    ]
    return Table(dataset.name, ["word", "gold", "we give", "kind", "times"], rows)


def _p(value: float) -> str:
    return "<0.001" if value < 0.001 else f"{value:.3f}"


def main() -> None:
    results = [accuracy(dataset) for dataset in present()]
    tables = [table for table, _ in results]
    tables += filter(None, (*summaries(tables), *(study() for study in STUDIES)))
    firsts = [dataset for language in LANGUAGES for dataset in present(language)[:1]]
    curves = {dataset.name: sweep(dataset.language, dataset.read()) for dataset in firsts}
    missing = [dataset.name for dataset in select(REPORT) if not dataset.present]
    # The errors go to the report alone: whoever tunes the rules should not read those of test sets.
    errors = [asdict(examples) for _, examples in results if examples.rows]
    save(METRICS / "accuracy.json", tables, curves=curves, missing=missing, errors=errors)
    for table in tables:
        print(f"\n{table.title}\n{table.markdown()}", end="")
    if missing:
        print(f"\nNot measured, for lack of their files: {', '.join(missing)}")


if __name__ == "__main__":
    main()
