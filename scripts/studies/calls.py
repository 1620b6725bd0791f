"""The work of a first pass as a count, which unlike the clock is the same in every run."""

import json
import os
import subprocess
import sys

from ..benchmark import texts
from ..datasets import ROOT
from ..tables import Table
from ..tokens import tokenize

CALLS, PER_TOKEN = "Calls in the first pass", "calls a token"
#: Each row's name, its text, and the arguments of scripts.benchmark.calls.
_PASSES = (
    ("news", "news", ["id"]),
    ("tweets", "tweets", ["id"]),
    ("reviews", "reviews", ["id"]),
    ("cleaned reviews", "reviews", ["id", "clean"]),
    ("auto on reviews", "reviews", ["auto"]),
    ("Balinese reviews", texts.BALINESE, ["ban"]),
)
_LINES = 500


def calls(lines: list[str], arguments: list[str]) -> int:
    """In a new process, so that no cache is warm and sets keep one order."""
    done = subprocess.run(
        [sys.executable, "-m", "scripts.benchmark.calls", *arguments],
        input=json.dumps(lines),
        env=os.environ | {"PYTHONHASHSEED": "0"},
        cwd=ROOT,
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    return int(done.stdout)


def first_pass() -> Table | None:
    rows = []
    for name, text, arguments in _PASSES:
        if texts.FILES[text].exists():
            lines = texts.running_text(text)[:_LINES]
            tokens = sum(len(tokenize(line)) for line in lines)
            rows.append([name, f"{tokens:,}", f"{calls(lines, arguments) / tokens:.2f}"])
    note = (
        f"Calls of Python and C functions on the first {_LINES} records of each text, after "
        "loading. Cleaned reviews go through a Preparer that cleans them and removes stop words. "
        "The count is the same in every run, and `check` fails if it rises by more than 5%. It "
        "does not see the work inside one call, such as that of a regular expression. Counted "
        f"with Python {sys.version_info.major}.{sys.version_info.minor}."
    )
    return Table(CALLS, ["text", "tokens", PER_TOKEN], rows, note) if rows else None
