"""``spacy-nusantara count``"""

import argparse
import sys
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..formats.atomic import atomic_output, refuse_to_overwrite, write_text
from ..formats.errors import InputError
from ..formats.file_types import suffix_of
from ..formats.records import Content, Record, Result, Source
from ..formats.sources import column_reader
from ..formats.writers import WriteOptions
from ..preparer import Preparer
from ..preparer.counting import Counts, Row, distinctive
from ..preparer.usual_forms import UsualForms
from . import chart
from .inputs import Inputs, add_input_flags, add_reading_flags, watcher
from .labels import scale_of
from .options import Commands, add_lemmatizer_flags, add_running_flags, columns, word_list_files
from .pdf_text import with_whole_words
from .plan import choose_writer
from .preparing import add_preparing_flags, make_preparer, stop_word_files
from .work import start_workers

_TABLES = (".csv", ".tsv", ".xlsx", ".json", ".jsonl")
#: How many roots a chart or a terminal shows for each label, unless --top says.
_TOP = 20
#: A root's most frequent forms, on a screen and in a file. An Excel cell has room for these.
_FORMS_SHOWN, _FORMS_WRITTEN = 5, 200
#: A column with more values holds no labels, and counting by it would fill the memory.
_MOST_LABELS = 1_000


def add_parser(commands: Commands) -> None:
    parser = commands.add_parser(
        "count",
        help="count roots, as a table or a bar chart",
        description="Clean the text, and list its roots by frequency with the forms behind each.",
    )
    add_input_flags(parser)
    add = parser.add_argument
    outputs = f"a table ({', '.join(_TABLES)}) or a chart ({', '.join(chart.PICTURES)})"
    add("-o", "--output", metavar="PATH", help=outputs)
    add("--by", "--label", metavar="COLUMN", help="count apart for each value of this column")
    add("--distinctive", action="store_true", help="rank the terms that mark each value of --by")
    add("--top", type=int, metavar="N", help=f"default: {_TOP} in a chart or a terminal, else all")
    add("--chart", action="store_true", help="draw the bars as text")
    add("--captions", choices=chart.CAPTIONS, default="en", help="a picture's language")
    add_preparing_flags(parser)
    add_running_flags(add_lemmatizer_flags(parser))
    add_reading_flags(parser)
    parser.set_defaults(run=run, clean=True)


@dataclass(frozen=True)
class _FormsAndRoots:
    preparer: Preparer

    def __call__(self, content: Content, with_tokens: bool) -> Result:
        pairs = self.preparer.pairs(content or "")
        return Result([[form for form, _ in pairs], [root for _, root in pairs]])


def run(options: argparse.Namespace) -> None:
    output = None if options.output in (None, "-") else Path(options.output)
    suffix = suffix_of(output) if output else ""
    _check(options, output, suffix)
    inputs = Inputs.from_flags(options)
    read = [*inputs.files(), *word_list_files(options), *stop_word_files(options)]
    refuse_to_overwrite([output], read)
    is_picture = suffix in chart.PICTURES
    if is_picture:
        chart.require_matplotlib()

    preparer = make_preparer(options)
    counts = _count(inputs, preparer, options)
    on_screen = output is None and sys.stdout.isatty()
    top = options.top or (_TOP if is_picture or options.chart or on_screen else None)
    if options.distinctive and len(counts) < 2:
        raise ValueError(f"--distinctive compares labels, and {options.by!r} has under two values.")
    scores = distinctive(counts) if options.distinctive else {}
    by_label = {name: counts[name].rows(name, top, scores.get(name)) for name in sorted(counts)}
    rows = [row for own in by_label.values() for row in own]
    if output and suffix in _TABLES:
        _write_table(output, rows, options)
    elif is_picture or options.chart:
        panels = _panels(by_label, counts, preparer, options)
        if output and is_picture:
            chart.save_picture(output, suffix, panels, options.captions)
        else:
            write_text(output, chart.as_text(panels))
    else:
        header = [*_header(options), "forms"]
        lines = [[*map(str, _cells(row, options)), _forms(row, _FORMS_SHOWN)] for row in rows]
        write_text(output, columns([header, *lines]))


def _check(options: argparse.Namespace, output: Path | None, suffix: str) -> None:
    """Before any counting, which may take minutes."""
    if options.top is not None and options.top < 1:
        raise ValueError(f"--top must be 1 or more, not {options.top}.")
    if options.distinctive and not options.by:
        raise ValueError("--distinctive compares labels. Name their column with --by.")
    allowed = (*(() if options.chart else _TABLES), *chart.PICTURES, ".txt")
    if output and suffix and suffix not in allowed:
        what = "a chart" if options.chart else "counts"
        raise ValueError(f"Cannot write {what} as {suffix}. Choose from: {', '.join(allowed)}.")


def _count(inputs: Inputs, preparer: Preparer, options: argparse.Namespace) -> dict[str, Counts]:
    counts: defaultdict[str, Counts] = defaultdict(Counts)
    spellings: defaultdict[str, Counter[str]] = defaultdict(Counter)
    watch = watcher(options, sys.stderr.isatty())
    with start_workers(_FormsAndRoots(preparer), options.processes) as workers:
        for source in inputs.open():
            if options.by and source.format == "text":
                problem = "is plain text, which has no columns. Drop --by, or add --from csv."
                raise InputError.at(source.path, None, problem)
            read_label = column_reader(source, options.by, "--by") if options.by else lambda _: ""
            records = with_whole_words(watch(source), source, preparer)
            for record, result in workers.run(records, False):
                forms, roots = (cell or [] for cell in result.cells)
                label = read_label(record)
                key = " ".join(label.casefold().split())
                spellings[key][label] += 1
                counts[key].add(zip(forms, roots, strict=True))
                if len(counts) > _MOST_LABELS:
                    problem = f"{options.by!r} has over {_MOST_LABELS:,} values. Give --by a label."
                    raise InputError.at(source.path, record.row, problem)
    if merged := [found for key, found in spellings.items() if key and len(found) > 1]:
        shown = " and ".join(map(repr, list(merged[0])[:2]))
        problem = f"Labels that differ only in case or spaces, such as {shown}, count as one."
        warnings.warn(problem, stacklevel=2)
    return {" ".join(spellings[key].most_common(1)[0][0].split()): counts[key] for key in counts}


def _panels(
    rows: dict[str, list[Row]],
    counts: dict[str, Counts],
    preparer: Preparer,
    options: argparse.Namespace,
) -> list[chart.Panel]:
    usual_form, by = UsualForms(preparer.lemmatizer), options.by or ""

    def bar(row: Row) -> chart.Bar:
        score = row.score if options.distinctive else None
        return chart.Bar(row.root, usual_form(row), row.times, score)

    column = "label" if by.isdecimal() else by
    return [
        chart.Panel(column, label, counts[label].records, list(map(bar, rows[label])))
        for label in dict.fromkeys([*scale_of(rows), *rows])
        if rows[label]
    ]


def _header(options: argparse.Namespace) -> list[str]:
    score = ["score"] if options.distinctive else []
    return [*(["label"] if options.by else []), options.level, *score, "count", "texts"]


def _cells(row: Row, options: argparse.Namespace) -> list[Any]:
    score = [round(row.score, 2)] if options.distinctive else []
    return [*([row.label] if options.by else []), row.root, *score, row.times, row.texts]


def _forms(row: Row, most: int) -> str:
    forms = [f"{form} ({times})" for form, times in row.forms.most_common(most)]
    return ", ".join(forms + ["…"] * (len(row.forms) > most))


def _write_table(output: Path, rows: list[Row], options: argparse.Namespace) -> None:
    suffix = suffix_of(output)
    no_records: Iterator[Record] = iter(())
    settings = WriteOptions(["forms"], suffix, options.language, not options.no_formula_guard)
    with atomic_output(output) as stream:
        writer = choose_writer("table", suffix, "text")(stream, settings)
        with writer.finishing():
            writer.begin(Source(output, "text", no_records, _header(options)))
            for number, row in enumerate(rows, 1):
                record = Record(number, None, _cells(row, options))
                writer.write(record, Result([_forms(row, _FORMS_WRITTEN)]))
