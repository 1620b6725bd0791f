"""The process that works on an upload: ``python -m ...worker FOLDER TASK ARGUMENT...``.

It runs the command line's `main`, and tells the server what happens, in JSON lines.
"""

import json
import os
import sys
import time
import warnings
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from ..cli.main import main
from ..formats.cells import as_text
from ..formats.records import Record, Source, joined
from .survey import LONGEST_CELL, ROWS_SHOWN, survey

#: Seconds between two reports of progress.
_PAUSE = 0.2


def work(task: str, arguments: list[str]) -> int:
    if task == "survey":
        warnings.simplefilter("ignore")  # The page shows the guesses; the preview gives the rest.
        _tell(result=survey(arguments))
        return 0
    if task == "preview":
        return _preview(arguments)
    return main(arguments, watch=_with_progress)


def _with_progress(source: Source) -> Iterator[Record]:
    size, due = Path(source.path).stat().st_size, 0.0
    for rows, record in enumerate(source.records):
        if time.monotonic() >= due:
            share = source.file.bytes_read / size if source.file else None
            _tell(progress={"rows": rows, "share": share})
            due = time.monotonic() + _PAUSE
        yield record


def _preview(arguments: list[str]) -> int:
    """Stops the command after a few rows, and tells each row's text and its new cells."""
    records: list[Record] = []

    def first_rows(source: Source) -> Iterator[Record]:
        records.extend(islice(source.records, ROWS_SHOWN))
        return iter(records)

    if status := main(arguments, watch=first_rows):
        return status
    with Path(arguments[-1]).open(encoding="utf-8") as lines:
        written = [list(json.loads(line).values()) for line in lines]
    rows = [
        [joined(record.text), *cells[len(record.values) :]]
        for record, cells in zip(records, written, strict=True)
    ]
    _tell(result=[[as_text(cell)[:LONGEST_CELL] for cell in row] for row in rows])
    return 0


def _tell(**event: Any) -> None:
    print(json.dumps(event), flush=True)


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    sys.exit(work(sys.argv[2], sys.argv[3:]))
