"""What needs a process of its own: start-up, memory, and growth with the input."""

import subprocess
import sys
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from timeit import repeat

from spacy_nusantara import load

from ..datasets import LANGUAGES, ROOT
from ..tables import Table
from . import texts

_TIMED = "import spacy, time; t = time.perf_counter(); {}; print(time.perf_counter() - t)"


def _python(*arguments: str) -> tuple[float, str]:
    start = perf_counter()
    done = subprocess.run(
        [sys.executable, *arguments], check=True, capture_output=True, text=True, cwd=ROOT
    )
    return perf_counter() - start, done.stdout


def _verdict(target: str, met: bool) -> str:
    return f"{target}, {'met' if met else 'missed'}"


def start_up(rounds: int) -> Table:
    alone = "from spacy_nusantara import Lemmatizer; Lemmatizer('id').lemmatize('menangis')"
    ready = "import spacy_nusantara; spacy_nusantara.load('id')('menangis')"
    bare = min(_python("-c", alone)[0] for _ in range(rounds + 2))
    ours, blank = (
        min(float(_python("-c", _TIMED.format(code))[1]) for _ in range(rounds))
        for code in (ready, "spacy.blank('id')")
    )
    rows = [
        ["without spaCy, Python's own start included", f"{bare:.2f}", _verdict("0.3", bare < 0.3)],
        [
            'load("id"), after importing spaCy',
            f"{ours:.2f}",
            _verdict("a fifth of the next", ours < blank / 5),
        ],
        ['spacy.blank("id") alone, likewise', f"{blank:.2f}", ""],
    ]
    return Table("Start to first lemma", ["way", "seconds", "target"], rows)


def memory(tokens: int) -> Table:
    rows = []
    runs = [
        (language, "plain", tokens if language == "id" else tokens // 10) for language in LANGUAGES
    ]
    for language, way, count in [*runs, ("id", "spacy", tokens)]:
        sizes = _python("-m", "scripts.benchmark.memory", language, way, str(count))[1].split()
        name = language if way == "plain" else f"{language}, spaCy with memory zones"
        rows.append([name, f"{count:,}", *sizes])
    note = (
        "Megabytes of resident memory above the process before the lemmatizer is made, while it "
        "reads text in which every tenth word is new. The target is under 60, and flat."
    )
    header = ["language", "words", "loaded", "peak, first half", "peak, second half"]
    return Table("Memory", header, rows, note)


def growth(lines: int) -> Table:
    nlp, text = load("id"), " ".join(texts.sentences() * 3) + " "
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
