"""What needs a process of its own: the first pass, start-up, memory, and growth with the input."""

import subprocess
import sys
from functools import partial
from itertools import islice, product
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from timeit import repeat

from spacy_nusantara import load

from ..datasets import LANGUAGES, ROOT
from ..tables import Table
from . import texts
from .first_pass import OPTIONS

_TARGETS = {"news": 5, "tweets": 4}
#: On reviews, in the order of `OPTIONS`.
_OPTION_TARGETS = dict(zip(OPTIONS, (1.6, 1.6, 1.6, 1, 1, None), strict=True))
_USUAL = ("text", "component", "pipeline")
_TIMED = "import spacy, time; t = time.perf_counter(); {}; print(time.perf_counter() - t)"


def _python(*arguments: str) -> tuple[float, str]:
    start = perf_counter()
    done = subprocess.run(
        [sys.executable, *arguments], check=True, capture_output=True, text=True, cwd=ROOT
    )
    return perf_counter() - start, done.stdout


def _verdict(target: str, met: bool) -> str:
    return f"{target}, {'met' if met else 'missed'}"


def _reaches(ratio: float, target: float | None) -> str:
    return _verdict(f"{target}×", ratio >= target) if target else ""


def _measure(module: str, way: str, name: str, size: int) -> list[float]:
    printed = _python("-m", f"scripts.benchmark.{module}", way, name, str(size))[1]
    return list(map(float, printed.split()))


def first_pass(rounds: int, sizes: tuple[int, ...]) -> list[Table]:
    """The usual ways to lemmatize; the README's part of that; and the options that people use."""
    usual: list[list[str]] = []
    options = {way: [way] for way in OPTIONS}
    for name, size in product(texts.names(), sizes):
        ways = ["pysastrawi", *_USUAL, *(OPTIONS if size == sizes[-1] else ())]
        # The ways take turns and the best round counts, so that a busy moment hurts none.
        runs = [[_measure("first_pass", way, name, size) for way in ways] for _ in range(rounds)]
        tokens = int(runs[0][0][0])
        peer, *ours = (min(run[1] for run in way) for way in zip(*runs, strict=True))
        ratios = {way: peer / seconds for way, seconds in zip(ways[1:], ours, strict=True)}
        shown = [f"{ratios[way]:.1f}×" for way in _USUAL]
        verdict = _reaches(min(ratios["text"], ratios["component"]), _TARGETS.get(name))
        usual.append([name, f"{tokens:,}", f"{tokens / peer:,.0f}", *shown, verdict])
        for way in options.keys() & ratios.keys():
            options[way].append(f"{ratios[way]:.1f}×")
            if name == texts.names()[-1]:
                options[way].append(_reaches(ratios[way], _OPTION_TARGETS[way]))
    whole = usual[len(sizes) - 1 :: len(sizes)]
    header = ["text", "tokens", "PySastrawi, tokens a second"]
    ways = ["lemmatize_text", "component", "nlp.pipe with tokenizer", "target"]
    note = "How many times as fast as PySastrawi we are, on one pass over real text."
    if texts.names() == [texts.MADE_UP]:
        note = "The corpora are missing. Our lexicon has all these words, so the ratios flatter."
    return [
        Table("First pass", header + ways, usual, note),
        Table(
            "First pass in short", ["text", "tokens", *ways[:3]], [r[:2] + r[3:6] for r in whole]
        ),
        Table(
            "First pass with options",
            ["option", *texts.names(), f"target on {texts.names()[-1]}"],
            list(options.values()),
            f"{note} PySastrawi only stems.",
        ),
    ]


def workers(rounds: int, size: int) -> Table:
    name, ways = texts.names()[-1], ("empty", "removed", "ours", "alone")
    runs = [[s for way in ways for s in _measure("docs", way, name, size)] for _ in range(rounds)]
    empty, removed, ours, alone, bare, whole = map(min, zip(*runs, strict=True))
    rows = [
        ("two workers", "an empty pipeline", ours, empty, _verdict("1.8×", ours <= 1.8 * empty)),
        ("two workers", "our pipeline less its component", ours, removed, ""),
        ("two workers", "one process", ours, alone, ""),
        ("a DocBin with user data", "one without", whole, bare, ""),
    ]
    shown = [[a, b, f"{x:.2f}", f"{y:.2f}", f"{x / y:.1f}×", end] for a, b, x, y, end in rows]
    header = ["work", "against", "seconds", "its seconds", "times as long", "target"]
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
            _verdict("0.35", bare < 0.35),
        ],
        ['load("id"), after importing spaCy', f"{ours:.2f}", ""],
        ['spacy.blank("id") alone, after importing spaCy', f"{blank:.2f}", ""],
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
        "reads text in which every tenth word is new. The target for Indonesian is under 80, "
        "and flat once the cache is full."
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
