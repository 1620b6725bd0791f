"""``spacy-nusantara review``"""

import argparse
import sys
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

from ..formats.atomic import atomic_output, refuse_to_overwrite
from ..formats.errors import InputError
from ..formats.examples import CORRECT, REVIEW_COLUMNS, holds_corrections, read_examples
from ..formats.file_types import suffix_of
from ..formats.records import Content, Record, Result, Source, joined
from ..formats.writers import WriteOptions
from ..learning.review import Review, Row, Sighting, example_of, sighting
from ..preparer import Preparer
from ..running_text import analyse_text
from .inputs import Inputs, add_input_flags, add_reading_flags, watcher
from .options import Commands, add_lemmatizer_flags, add_running_flags, word_list_files
from .pdf_text import with_whole_words
from .plan import choose_writer
from .preparing import add_preparing_flags, make_preparer, stop_word_files
from .work import start_workers

_TABLES = (".xlsx", ".csv", ".tsv")
_TOP = 1_000


def add_parser(commands: Commands) -> None:
    parser = commands.add_parser(
        "review",
        help="list the words that are most worth checking",
        description="List the words whose lemmas we doubt. Where one is wrong, write the right "
        f'lemma in the column "{CORRECT}". Then give the table to --learn.',
    )
    add_input_flags(parser)
    add = parser.add_argument
    add("-o", "--output", metavar="PATH", help=f"a table ({', '.join(_TABLES)})")
    add("--top", type=int, default=_TOP, metavar="N", help=f"the most rows; default: {_TOP}")
    add_preparing_flags(parser)
    add_running_flags(add_lemmatizer_flags(parser))
    add_reading_flags(parser)
    parser.set_defaults(run=run)


@dataclass(frozen=True)
class _Sightings:
    """Gives each word of a record, with an example if we doubt it, in place of its tokens."""

    preparer: Preparer

    def __call__(self, content: Content, with_tokens: bool) -> Result:
        text, preparer = joined(content), self.preparer
        found: list[Any] = [
            (seen, seen.doubt.why and example_of(token, text))
            for token in analyse_text(preparer.lemmatizer, text)
            if (seen := sighting(token))
            and not preparer.is_stop_word(token.annotation.words[token.place])
        ]
        return Result([], found)


def run(options: argparse.Namespace) -> None:
    output = None if options.output in (None, "-") else Path(options.output)
    inputs = Inputs.from_flags(options)
    read = [*inputs.files(), *word_list_files(options), *stop_word_files(options)]
    refuse_to_overwrite([output], read)
    _check(output, options.top)

    preparer, review = make_preparer(options), Review()
    watch = watcher(options, sys.stderr.isatty())
    with start_workers(_Sightings(preparer), options.processes) as workers:
        for source in inputs.open():
            for _, result in workers.run(with_whole_words(watch(source), source, preparer), False):
                review.add(cast(Iterable[tuple[Sighting, str]], result.tokens))
    checked = _checked(options.learn or ())
    rows = [row for row in review.rows() if row.why and row.word.lower() not in checked]
    _write(output, rows[: options.top], options)


def _check(output: Path | None, top: int) -> None:
    """Before any reading, which may take minutes."""
    if top < 1:
        raise ValueError(f"--top must be 1 or more, not {top}.")
    if output and (suffix := suffix_of(output)) not in _TABLES:
        kind = suffix or "a file with no extension"
        raise ValueError(f"Cannot write a review as {kind}. Choose from: {', '.join(_TABLES)}.")
    if output and holds_corrections(output):
        problem = "holds your corrections. Give -o another name, and give this file to --learn."
        raise InputError.at(output, None, problem)


def _checked(paths: Iterable[str]) -> set[str]:
    """A row that agrees with us teaches nothing, but it need not be checked again."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Learning has given them.
        sentences = [sentence for path in paths for sentence in read_examples(path)]
    return {each.word.lower() for sentence in sentences for each in sentence if each.lemma}


def _write(output: Path | None, rows: list[Row], options: argparse.Namespace) -> None:
    suffix = suffix_of(output) if output else ""
    no_records: Iterator[Record] = iter(())
    # Excel needs a byte-order mark to read anything but ASCII, and a table from CSV gets one.
    origin = "text" if all(str(cell).isascii() for row in rows for cell in row) else "csv"
    with atomic_output(output) as stream:
        settings = WriteOptions([CORRECT], suffix, options.language, not options.no_formula_guard)
        writer = choose_writer("table", suffix, origin)(stream, settings)
        with writer.finishing():
            writer.begin(Source(output or "-", origin, no_records, list(REVIEW_COLUMNS[:-1])))
            for number, row in enumerate(rows, 1):
                writer.write(Record(number, None, list(row)), Result([""]))
