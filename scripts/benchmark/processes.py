"""What needs a process of its own: the first pass, start-up, memory, and growth with the input."""

import subprocess
import sys
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from timeit import repeat

from spacy_nusantara import load
from spacy_nusantara.languages import AUTO

from ..datasets import ROOT
from ..tables import Table
from . import texts
from .first_pass import OPTIONS

_USUAL = {
    "text": "lemmatize_text",
    "component": "the component alone",
    "pipeline": 'nlp.pipe, with load("id")',
    "blank": 'nlp.pipe, with spacy.blank("id")',
}
_IN_README = (_USUAL["text"], _USUAL["pipeline"], _USUAL["blank"], "auto")
_TIMED = "import spacy, time; t = time.perf_counter(); {}; print(time.perf_counter() - t)"


def _python(*arguments: str) -> tuple[float, str]:
    start = perf_counter()
    done = subprocess.run(
        [sys.executable, *arguments], check=True, capture_output=True, text=True, cwd=ROOT
    )
    return perf_counter() - start, done.stdout


def _measure(module: str, way: str, name: str, size: int) -> list[float]:
    printed = _python("-m", f"scripts.benchmark.{module}", way, name, str(size))[1]
    return list(map(float, printed.split()))


def first_pass(rounds: int, size: int) -> list[Table]:
    """Each way to lemmatize, and the README's part of them."""
    ways, columns, header = ["pysastrawi", *_USUAL, *OPTIONS], [], ["way"]
    for name in texts.names():
        # The ways take turns and the best round counts, so that a busy moment hurts none.
        runs = [[_measure("first_pass", way, name, size) for way in ways] for _ in range(rounds)]
        tokens = int(runs[0][0][0])
        peer, *ours = (min(run[1] for run in way) for way in zip(*runs, strict=True))
        columns.append([*(f"{peer / seconds:.1f}×" for seconds in ours), f"{tokens / peer:,.0f}"])
        header.append(f"{name} ({tokens:,})")
    names = [*_USUAL.values(), *OPTIONS, "PySastrawi's tokens a second"]
    rows = [list(row) for row in zip(names, *columns, strict=True)]
    note = f"Times as fast as PySastrawi, which only stems. CPU time, best of {rounds} processes."
    if {"Wikipedia", "comments"} <= set(texts.names()):
        note += " Wikipedia is GSD test, and comments are the tweets of STIF test. Both are unseen."
    if texts.names() == [texts.MADE_UP]:
        note = "The corpora are missing. Our lexicon has all these words, so the ratios flatter."
    shown = [row for row in rows if row[0] in _IN_README]
    in_short = "Times as fast as PySastrawi, on one pass over real text."
    return [
        Table("First pass", header, rows, note),
        Table("Speed in short", ["way", *texts.names()], shown, in_short),
    ]


def workers(rounds: int, size: int) -> Table:
    name = "reviews" if "reviews" in texts.names() else texts.names()[0]
    ways = ("removed", "ours", "alone")
    runs = [[s for way in ways for s in _measure("docs", way, name, size)] for _ in range(rounds)]
    removed, ours, alone, bare, whole = map(min, zip(*runs, strict=True))
    rows = [
        ("two workers", "one process", ours, alone),
        ("two workers", "two workers without our component", ours, removed),
        ("a DocBin with user data", "one without", whole, bare),
    ]
    shown = [[a, b, f"{x:.2f}", f"{y:.2f}", f"{x / y:.1f}×"] for a, b, x, y in rows]
    header = ["work", "compared with", "seconds for the work", "for the other", "times as long"]
    note = f"On {texts.beginning(name, size)[1]:,} tokens of {name}. Workers are n_process=2."
    return Table("Workers and DocBin", header, shown, note)


def start_up(rounds: int) -> Table:
    alone = "from spacy_nusantara import Lemmatizer; Lemmatizer('id').lemmatize('menangis')"
    ready = "import spacy_nusantara; spacy_nusantara.load('id')('menangis')"
    bare = min(_python("-c", alone)[0] for _ in range(rounds + 2))
    ours, blank = (
        min(float(_python("-c", _TIMED.format(code))[1]) for _ in range(rounds))
        for code in (ready, "spacy.blank('id')")
    )
    rows = [
        [
            "without spaCy, Python's own start included",
            f"{bare:.2f}",
        ],
        ['load("id"), after importing spaCy', f"{ours:.2f}"],
        ['spacy.blank("id") alone, after importing spaCy', f"{blank:.2f}"],
    ]
    return Table("Start to first lemma", ["way", "seconds"], rows)


def memory(tokens: int) -> Table:
    rows = []
    runs = [("id", "plain", tokens), ("jv", "plain", tokens // 4), (AUTO, "plain", tokens // 4)]
    for language, way, count in [*runs, ("id", "spacy", tokens)]:
        sizes = _python("-m", "scripts.benchmark.memory", language, way, str(count))[1].split()
        name = language if way == "plain" else f"{language}, spaCy with memory zones"
        rows.append([name, f"{count:,}", *sizes])
    note = (
        "Megabytes of resident memory above the process before the lemmatizer is made, while it "
        "reads text in which every tenth word is new. The text is Indonesian, so jv loads that "
        "lexicon too."
    )
    header = ["language", "words", "loaded", "peak, first half", "peak, second half"]
    return Table("Memory", header, rows, note)


def growth(lines: int) -> Table:
    nlp, text = load("id"), " ".join(texts.sentences()) + " "
    seconds = [min(repeat(partial(nlp, text * times), number=1, repeat=3)) for times in (1, 10)]
    with TemporaryDirectory() as folder:
        source, output = Path(folder, "in.txt"), str(Path(folder, "out.txt"))
        for count, processes in ((lines, 1), (10 * lines, 1), (10 * lines, 2)):
            source.write_text("\n".join(islice(texts.ever_new_lines(), count)), "utf-8")
            command = ["lemmatize", str(source), "-o", output, "-p", str(processes)]
            seconds.append(_python("-m", "spacy_nusantara", *command)[0])
    doc, long_doc, file, long_file, shared = seconds
    rows = [
        [f"a Doc of {len(text.split()):,} words", f"{doc:.2f}", ""],
        ["ten times as long", f"{long_doc:.2f}", f"{long_doc / doc:.1f}× the time"],
        [f"a file of {20 * lines:,} words", f"{file:.2f}", ""],
        ["ten times as long", f"{long_file:.2f}", f"{long_file / file:.1f}× the time"],
        ["the same in two processes", f"{shared:.2f}", f"{long_file / shared:.1f}× as fast"],
    ]
    note = "The files go through the command line, and every tenth word in them is new."
    return Table("Growth", ["input", "seconds", "ratio"], rows, note)
