"""Write the latest run's tables into the docs; or, with --check, fail if accuracy has dropped.

A table stands in a page between ``<!-- table: TITLE -->`` and ``<!-- end -->``. The docs are the
only record of the figures, so the check reads them from there.
"""

import argparse
import re
import textwrap
from collections.abc import Iterator

from .datasets import CONFORMANCE, METRICS, REPORT, ROOT, select
from .tables import NOT_OURS, Table, load

_BLOCK = re.compile(r"(<!-- table: (.+?) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
_GATED = {"Informal words", *(dataset.name for dataset in select(REPORT, CONFORMANCE))}


def _paragraph(text: str) -> str:
    return f"{textwrap.fill(text, 100)}\n\n" if text else ""


def rewritten(page: str, tables: list[Table]) -> str:
    """`page` with these tables in their places. The others stay as they are."""
    blocks = {t.title: f"\n{_paragraph(t.note)}{t.markdown()}\n" for t in tables}
    return _BLOCK.sub(lambda m: m[1] + blocks.get(m[2], m[3]) + m[4], page)


def drops(page: str, tables: list[Table]) -> Iterator[str]:
    """Each figure of ours that is lower in `tables` than in `page`, or is not in `page`."""
    recorded = {match[2]: match[3] for match in _BLOCK.finditer(page)}
    for table in (table for table in tables if table.title in _GATED):
        lines = [line for line in recorded.get(table.title, "").splitlines() if line[:1] == "|"]
        header, *rows = [[c.strip() for c in line.split("|")[1:-1]] for line in lines] or [[]]
        before = {(row[0], h): cell for row in rows for h, cell in zip(header, row, strict=True)}
        for system, *cells in (row for row in table.rows if row[0] not in NOT_OURS):
            for column, now in zip(table.header[1:], cells, strict=True):
                was = before.get((system, column))
                if column != "p" and (was is None or float(now) < float(was)):
                    yield f"{table.title}, {system}, {column}: {was or 'not recorded'} → {now}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    tables, _ = load(METRICS / "accuracy.json")
    if parser.parse_args().check:
        if lower := list(drops((ROOT / "docs" / "accuracy.md").read_text("utf-8"), tables)):
            remedy = "Mend it; or, if it is meant, run: python -m scripts.record"
            raise SystemExit("\n".join(["Accuracy is below the docs' figures:", *lower, remedy]))
        print(f"No drop in {sum(table.title in _GATED for table in tables)} tables.")
        return
    if (METRICS / "speed.json").exists():
        speed, about = load(METRICS / "speed.json")
        tables += speed if about["full"] else []
    for page in (ROOT / "docs").glob("*.md"):
        page.write_text(rewritten(page.read_text("utf-8"), tables), "utf-8")


if __name__ == "__main__":
    main()
