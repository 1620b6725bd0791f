"""Write the latest run's tables into the docs; or, with --check, fail if a figure is worse.

A table stands in a page between ``<!-- table: TITLE -->`` and ``<!-- end -->``. The docs are the
only record of the figures, so the check and the summary read them from there.
"""

import argparse
import re
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from .classify import RESULTS as CLASSIFICATION
from .datasets import METRICS, ROOT
from .learning import RESULTS as LEARNING
from .studies.calls import CALLS, PER_TOKEN
from .summary import EXAMPLES, MODES, PEERS, ROOTS, in_short, summary
from .tables import NONE, NOT_OURS, Table, load

_BLOCK = re.compile(r"(<!-- table: (.+?) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
FIGURES = ROOT / "docs" / "figures.md"
#: The tables whose figures may not get worse.
GATED = (
    ROOTS,
    MODES,
    EXAMPLES,
    "Reviews and tweets",
    "Informal words",
    "Informal words in tweets",
    "Laws",
    "Law of names",
    "Rare words",
    "English stems",
    "Capitals",
    "Languages of words",
    "Lemmas in mixed text",
    "Auto against one language",
    "Malay speech by sound",
    "Features",
    CALLS,
)
_LOWER_IS_BETTER = (
    "wrong in 1,000",
    "made another word",
    "respelt",
    "another root",
    "another lemma",
    PER_TOKEN,
)
#: The share by which a figure may get worse. Any other may not get worse at all.
_ALLOWANCE = {PER_TOKEN: 0.05}
#: These rise or fall when another column gets better.
_NOT_GATED = ("left", "precision", "recall")
_PERCENT = re.compile(r"\d+\.\d\d").fullmatch


def _paragraph(text: str) -> str:
    return f"{textwrap.fill(text, 100)}\n\n" if text else ""


def rewritten(page: str, tables: list[Table]) -> str:
    """`page` with these tables in their places. The others stay as they are."""
    blocks = {t.title: f"\n{(_paragraph(t.note) + t.markdown()).strip()}\n\n" for t in tables}
    return _BLOCK.sub(lambda m: m[1] + blocks.get(m[2], m[3]) + m[4], page)


def recorded(page: str) -> dict[str, Table]:
    """The tables that stand in `page`, without their notes."""
    tables = {}
    for match in _BLOCK.finditer(page):
        lines = [line for line in match[3].splitlines() if line.startswith("|")]
        if lines:
            header, _, *rows = ([c.strip() for c in line.split("|")[1:-1]] for line in lines)
            tables[match[2]] = Table(match[2], header, rows)
    return tables


def drops(page: str, tables: list[Table]) -> Iterator[str]:
    """Each figure of ours that is worse in `tables` than in `page`, or is not in `page`."""
    before = {place: cell for table in recorded(page).values() for place, cell in _figures(table)}
    for table in (table for table in tables if table.title in GATED):
        for place, now in _figures(table):
            was = before.get(place)
            if was is None or _is_worse(place[-1], float(was), float(now)):
                yield f"{', '.join(place)}: {was or 'not recorded'} → {now}"


def _is_worse(heading: str, was: float, now: float) -> bool:
    loss = now - was if heading in _LOWER_IS_BETTER else was - now
    return loss > was * _ALLOWANCE.get(heading, 0)


def _figures(table: Table) -> Iterator[tuple[tuple[str, ...], str]]:
    for row in (row for row in table.rows if row[0] not in NOT_OURS):
        names = [*takewhile(lambda cell: not cell[:1].isdigit() and cell != NONE, row)]
        for heading, cell in zip(table.header, row, strict=True):
            if _PERCENT(cell) and heading not in _NOT_GATED:
                yield (table.title, *names, heading), cell


def merged(old: Table, new: Table) -> Table:
    """`new`, with the rows and columns of `old` that it lacks."""
    header = list(dict.fromkeys([*old.header, *new.header]))
    cells: dict[str, dict[str, str]] = {}
    for table in (old, new):
        for row in table.rows:
            cells.setdefault(row[0], {}).update(zip(table.header, row, strict=True))
    rows = [[found.get(heading, NONE) for heading in header] for found in cells.values()]
    return replace(new, header=header, rows=rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    check = parser.parse_args().check
    tables, run = load(METRICS / "accuracy.json")
    figures = FIGURES.read_text("utf-8")
    if check:
        if lower := list(drops(figures, tables)):
            remedy = "Mend it; or, if it is meant, run: python -m scripts.record"
            raise SystemExit("\n".join(["These are worse than the docs' figures:", *lower, remedy]))
        print(f"No drop in {sum(table.title in GATED for table in tables)} tables.")
        return
    latest = {table.title: table for table in tables}
    if run["missing"]:  # A test set keeps its row when this run lacked its file.
        before = recorded(figures)
        latest |= {t: merged(before[t], latest[t]) for t in (ROOTS, MODES, PEERS, EXAMPLES)}
    tables = [*latest.values(), summary(latest[ROOTS], latest[PEERS])]
    if (METRICS / "speed.json").exists():
        speed, about = load(METRICS / "speed.json")
        tables += speed if about["full"] else []
    for results in (CLASSIFICATION, LEARNING):
        tables += load(results)[0] if results.exists() else []
    tables += list(in_short(tables))
    for page in (ROOT / "README.md", FIGURES):
        page.write_text(rewritten(page.read_text("utf-8"), tables), "utf-8")


if __name__ == "__main__":
    main()
