"""Results as tables, which the report and the docs both show."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from spacy_nusantara.evaluation.peers import PEERS

NONE = "–"
PEER_NAMES = {peer.name for peer in PEERS}
#: The rows of an accuracy table that are not modes of ours.
NOT_OURS = {"unchanged", *PEER_NAMES}


@dataclass(frozen=True)
class Table:
    title: str
    header: list[str]
    #: The first cell names the row.
    rows: list[list[str]]
    note: str = ""

    def markdown(self) -> str:
        """Empty for a result that is only a note."""
        rows = [self.header, ["---"] * len(self.header), *self.rows] if self.header else []
        return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def column(table: Table, name: str) -> dict[str, str]:
    """Each row's cell under the heading ``name (COUNT)``; empty if there is no such column."""
    for i, heading in enumerate(table.header):
        if heading.startswith(f"{name} ("):
            return {row[0]: row[i] for row in table.rows}
    return {}


def words_in(table: Table, name: str) -> str:
    """The COUNT of that heading."""
    counts = (h[len(name) + 2 : -1] for h in table.header if h.startswith(f"{name} ("))
    return next(counts, NONE)


def percent(part: float, whole: float) -> str:
    return f"{100 * part / whole:.2f}" if whole else NONE


def save(path: Path, tables: list[Table], **more: Any) -> None:
    path.parent.mkdir(exist_ok=True)
    data = {"tables": [asdict(table) for table in tables], **more}
    path.write_text(json.dumps(data, ensure_ascii=False, indent=1), "utf-8")


def load(path: Path) -> tuple[list[Table], dict[str, Any]]:
    if not path.exists():
        raise SystemExit(f"{path.name} is missing. Run: python -m spacy project run evaluate")
    data = json.loads(path.read_text("utf-8"))
    return [Table(**table) for table in data.pop("tables")], data
