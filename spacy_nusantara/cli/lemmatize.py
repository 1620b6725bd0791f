"""``spacy-nusantara lemmatize``"""

import argparse
import sys
from collections.abc import Iterator
from itertools import chain

from ..formats.atomic import atomic_output, refuse_to_overwrite
from ..formats.errors import Tally
from ..formats.records import Source, joined
from ..formats.writers import (
    ConlluWriter,
    DelimitedWriter,
    TextWriter,
    WorkbookWriter,
    WriteOptions,
)
from .docbin import DocBinWriter
from .inputs import Inputs, Watch, add_input_flags, add_reading_flags, watcher
from .options import Commands, add_lemmatizer_flags, add_running_flags, word_list_files
from .pdf_text import with_whole_words
from .plan import OUTPUTS, Job, choose_writer, plan
from .preparing import add_preparing_flags, make_preparer, stop_word_files
from .task import Task
from .unknown import add_unknown_flag, recording_unknown
from .work import Workers, start_workers

_ABOUT_EMPTY = "pandas reads an empty cell as NaN, unless you give it keep_default_na=False."


def add_parser(commands: Commands) -> None:
    parser = commands.add_parser(
        "lemmatize",
        help="lemmatize text, files or folders",
        description="Lemmatize text, files (text, CSV, TSV, JSON, Excel) or folders.",
    )
    add_input_flags(parser)
    add = parser.add_argument
    add("-o", "--output", metavar="PATH", help="a file, or a folder for one file per input")
    add("--steps", action="store_true", help="clean, remove stop words, and show each step")
    add("--to", choices=OUTPUTS, help="default: by the output's extension, or as the input")
    add("--new-column", default="lemma", metavar="NAME", help="default: lemma")
    add_preparing_flags(parser)
    rare = add_lemmatizer_flags(parser)
    add_unknown_flag(rare)
    add_running_flags(rare)
    add_reading_flags(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    if options.steps:
        options.clean = options.remove_stop_words = True
    inputs = Inputs.from_flags(options)
    jobs = plan(inputs.paths or ["-"], options.output, options.to)
    read = [*(path for job in jobs for path in job.inputs), *word_list_files(options)]
    read += stop_word_files(options)
    refuse_to_overwrite((job.output for job in jobs), read)
    task = Task(make_preparer(options), options.new_column, options.steps)
    lemmatizer = task.preparer.lemmatizer
    on_screen = jobs[0].output is None and sys.stdout.isatty()
    watch = watcher(options, sys.stderr.isatty() and not on_screen)
    with (
        start_workers(task, options.processes) as started,
        recording_unknown(started, lemmatizer, options.unknown, jobs, read) as workers,
    ):
        for job in jobs:
            _run_job(job, inputs.open(job.inputs), watch, workers, task, options)


def _run_job(
    job: Job,
    sources: Iterator[Source],
    watch: Watch,
    workers: Workers,
    task: Task,
    options: argparse.Namespace,
) -> None:
    first = next(sources)
    to = options.to or ("table" if task.steps and not job.suffix else None)
    kind = choose_writer(to, job.suffix, first.format)
    if kind in (ConlluWriter, DocBinWriter) and (
        options.join_negations or task.preparer.clean or task.preparer.remove_stop_words
    ):
        problem = "CoNLL-U and DocBin keep every token."
        raise ValueError(f"{problem} Drop --clean, --remove-stop-words and the like.")
    if kind is TextWriter and task.steps:
        raise ValueError("--steps writes columns, and plain text has none. Use --to table.")
    on_screen = job.output is None and sys.stdout.isatty()
    if on_screen and kind is DocBinWriter:
        raise ValueError("A DocBin is not text. Name a file for it with -o.")

    with atomic_output(job.output) as stream:
        guard = not options.no_formula_guard
        writer = kind(stream, WriteOptions(task.columns, job.suffix, options.language, guard))
        with writer.finishing():
            for source in chain([first], sources):
                writer.begin(source)
                records, empty = with_whole_words(watch(source), source, task.preparer), Tally()
                for record, result in workers.run(records, writer.needs_tokens):
                    writer.write(record, result)
                    if not joined(result.cells[-1]).strip():
                        empty.add(record.row)
                    if on_screen:
                        stream.flush()
                if kind in (DelimitedWriter, WorkbookWriter) and not task.preparer.only_lemmatizes:
                    empty.report(source.path, "no words are left", _ABOUT_EMPTY)
