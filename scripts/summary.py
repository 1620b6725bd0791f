"""The tables that sum up those of the single test sets. Each has a row for a set."""

from collections.abc import Callable, Iterator

from spacy_nusantara.languages import get_profile

from .datasets import CONFORMANCE, REPORT, Dataset, select
from .tables import NONE, NOT_OURS, PEER_NAMES, Table, column, words_in

SUMMARY, ROOTS, MODES, PEERS, EXAMPLES = "Summary", "Roots", "Modes", "Peers", "Conformance"
_PEERS_NOTE = "Percent right, of affixed words / of all words."
_MODES_NOTE = "Percent of affixed words right. The table of roots has the default mode, ranked."
_IN_SHORT = {
    "Reviews and tweets": (
        "Errors in short",
        ["text", "words", "wrong in 1,000", "made another word"],
        "Wrong lemmas in 1,000 running words, and how many of those became another word. The rest "
        "were left as written. The right answers are model-labelled.",
    ),
    "Learning from a treebank": (
        "Learning in short",
        ["test set", "words", "before", "after learning", "spaCy", "UDPipe 2"],
        "Percent of all tokens with the treebank's own lemma, before and after we learn from "
        "another of its files. spaCy's `trainable_lemmatizer` had the same file, and no tuning. "
        "UDPipe 2's figures are published ones.",
    ),
}


def summaries(tables: list[Table]) -> list[Table]:
    examples_note = (
        "Percent right on examples from papers, textbooks and bug reports, or model-labelled ones. "
        "This is not accuracy: the rules were written from these words."
    )
    return [
        roots(tables),
        _by_system(MODES, tables, REPORT, _is_other_mode, _MODES_NOTE),
        _by_system(PEERS, tables, REPORT, PEER_NAMES.__contains__, _PEERS_NOTE),
        _by_system(EXAMPLES, tables, CONFORMANCE, _is_plain_mode, examples_note),
    ]


def roots(tables: list[Table]) -> Table:
    rows = []
    for dataset, table in _measured(tables, REPORT):
        cells = []
        for group in ("affixed", "all words"):
            cells += [words_in(table, group), column(table, group).get("ranked", NONE)]
        rows.append(
            [dataset.name, *cells, column(table, "names").get("ranked", NONE), dataset.caveat]
        )
    header = ["test set", "affixed words", "affixed", "all words", "all", "names", "note"]
    return Table(ROOTS, header, rows, "Numbers of words, and the percent given the right root.")


def summary(all_roots: Table, peers: Table) -> Table:
    """For the README: the headline sets of `all_roots`, each with the best of its `peers`."""
    others = {row[0]: dict(zip(peers.header[1:], row[1:], strict=True)) for row in peers.rows}
    measured, rows = {row[0]: row for row in all_roots.rows}, []
    for dataset in select(REPORT):
        if dataset.headline and dataset.name in measured:
            _, affixed_words, affixed, all_words, every, *_ = measured[dataset.name]
            best = [_best(others.get(dataset.name, {}), i) for i in range(2)]
            cells = [f"{affixed} of {affixed_words}", best[0]]
            cells += [NONE, NONE] if every == NONE else [f"{every} of {all_words}", best[1]]
            rows.append([get_profile(dataset.language).name, dataset.name, *cells])
    header = ["language", "test set", "affixed words", "best peer", "all words", "best peer"]
    note = (
        "Percent given the right root, and of how many words. An affixed word differs from its "
        "root. A peer is another package."
    )
    return Table(SUMMARY, header, rows, note)


def in_short(tables: list[Table]) -> Iterator[Table]:
    """For the README: the main columns of some of these tables."""
    for table in (table for table in tables if table.title in _IN_SHORT):
        title, columns, note = _IN_SHORT[table.title]
        places = list(map(table.header.index, columns))
        yield Table(title, columns, [[row[i] for i in places] for row in table.rows], note)


def _best(peers: dict[str, str], place: int) -> str:
    scores = {name: cell.split(" / ")[place:][:1] for name, cell in peers.items() if cell != NONE}
    found = [(float(score), name, score) for name, each in scores.items() for score in each]
    return "{1} {2}".format(*max(found)) if found else NONE


def _is_other_mode(system: str) -> bool:
    return system not in NOT_OURS and system != "ranked"


def _is_plain_mode(system: str) -> bool:
    return system not in NOT_OURS and " " not in system


def _by_system(
    title: str, tables: list[Table], use: str, is_shown: Callable[[str], bool], note: str
) -> Table:
    scores = {}
    for dataset, table in _measured(tables, use):
        affixed, every = column(table, "affixed"), column(table, "all words")
        groups = {MODES: [affixed], PEERS: [affixed, every], EXAMPLES: [every or affixed]}[title]
        shown = filter(is_shown, groups[0])
        if found := {s: " / ".join(group[s] for group in groups if group) for s in shown}:
            scores[dataset.name] = found
    systems = list(dict.fromkeys(system for found in scores.values() for system in found))
    rows = [[name, *(found.get(s, NONE) for s in systems)] for name, found in scores.items()]
    return Table(title, ["test set", *systems], rows, note)


def _measured(tables: list[Table], use: str) -> Iterator[tuple[Dataset, Table]]:
    by_title = {table.title: table for table in tables}
    return ((d, by_title[d.name]) for d in select(use) if d.name in by_title)
