"""The flags that say what to read and how, and opening what they name."""

import argparse
import glob
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from pathlib import Path

from ..formats.errors import InputError
from ..formats.records import Record, Source
from ..formats.sources import ReadOptions, from_arguments, open_source
from .hints import LanguageCheck, share_in
from .plan import expand, is_path

#: Gives a source's records, and may show how far it is.
Watch = Callable[[Source], Iterator[Record]]


def add_input_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("inputs", nargs="*", metavar="TEXT_OR_PATH", help="default: standard input")
    add("-c", "--column", "--field", help="the text's column, by name or number; default: guessed")


def add_reading_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("if a file is misread")
    add = group.add_argument
    add("--text", action="store_true", help="take the arguments as text, even if they name files")
    formats = ("text", "csv", "tsv", "json", "jsonl")
    add("--from", dest="format", choices=formats, help="the input's format")
    add("--sheet", help="the sheet of a workbook")
    add("--delimiter", help="default: detected")
    add("--encoding", help="default: detected")
    add = group.add_mutually_exclusive_group().add_argument
    add("--header", action="store_true", help="the first row names the columns")
    add("--no-header", action="store_true", help="the first row is data")


@dataclass(frozen=True)
class Inputs:
    #: Files, folders and ``-``; empty if the arguments are themselves the text.
    paths: list[str]
    texts: list[str]
    reading: ReadOptions

    @classmethod
    def from_flags(cls, options: argparse.Namespace) -> "Inputs":
        delimiter = "\t" if options.delimiter in ("tab", r"\t") else options.delimiter
        if delimiter is not None and (len(delimiter) != 1 or delimiter in '"\r\n'):
            raise ValueError(f"--delimiter takes one character, or 'tab', not {delimiter!r}.")
        reading = ReadOptions(
            options.format,
            options.column,
            options.sheet,
            delimiter,
            options.encoding,
            options.header if options.header or options.no_header else None,
            in_language=partial(share_in, options.language),
        )
        arguments = options.inputs or ["-"]
        paths = [] if options.text and options.inputs else list(filter(is_path, arguments))
        texts = [argument for argument in arguments if argument not in paths]
        if paths and texts:
            raise ValueError(
                f"{paths[0]!r} is a file and {texts[0]!r} is not. Check the name, or use --text."
            )
        return cls([match for path in paths for match in _matches(path)], texts, reading)

    def files(self) -> list[str]:
        """The paths, with each folder replaced by its files."""
        return [file for path in self.paths for file, _ in expand(path, None)]

    def open(self, files: Iterable[str] | None = None) -> Iterator[Source]:
        """Each source in turn: all of them, or only these files."""
        if self.texts:
            yield from_arguments(self.texts)
            return
        for file in self.files() if files is None else files:
            yield open_source(file, self.reading)


def _matches(path: str) -> list[str]:
    """Windows shells pass ``*.csv`` on as it is."""
    if os.path.lexists(path) or not any(mark in path for mark in "*?["):
        return [path]
    if found := sorted(glob.glob(path)):  # noqa: PTH207 - Path.glob takes no absolute pattern.
        return found
    raise InputError.at(path, None, "matches no file. Check the folder and the name.")


def watcher(options: argparse.Namespace, show_progress: bool) -> Watch:
    """One for all the sources of a run, so that it warns once."""
    progress = _with_progress if show_progress and not options.quiet else attrgetter("records")
    watch, check = options.watch or progress, LanguageCheck(options.language)
    return lambda source: check.passing(watch(source), source.path)


def _with_progress(source: Source) -> Iterator[Record]:
    from tqdm import tqdm

    name, file = Path(source.path).name, source.file
    if file is None or not Path(source.path).is_file():
        yield from tqdm(source.records, desc=name, unit=" rows", leave=False)
        return
    with tqdm(total=Path(source.path).stat().st_size, desc=name, unit="B", unit_scale=True) as bar:
        for record in source.records:
            bar.update(file.bytes_read - bar.n)
            yield record
