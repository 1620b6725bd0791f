"""The flags for cleaning and stop words, which `lemmatize` and `count` share."""

import argparse

from ..preparer import Preparer
from ..preparer.cleaning import KINDS
from .options import make_lemmatizer
from .plan import is_path

_LISTS = {
    "stop_words": "remove these instead of the built-in stop words",
    "add_stop_words": "remove these too",
    "spare_words": "never remove these",
}


def add_preparing_flags(parser: argparse.ArgumentParser) -> None:
    about = "WORDS is a file, or words with commas between. Each list implies --remove-stop-words."
    add = parser.add_argument_group("preparing text", about).add_argument
    add("--clean", action="store_true", help="leave lower-case words only")
    kinds = f"clean, but keep some of: {', '.join(KINDS)}"
    add("--keep", action="append", default=[], metavar="KIND,KIND", help=kinds)
    add("--remove-stop-words", action="store_true", help="function words go; negations stay")
    for name, meaning in _LISTS.items():
        add(f"--{name.replace('_', '-')}", metavar="WORDS", help=meaning)


def make_preparer(options: argparse.Namespace) -> Preparer:
    replacement, added, spared = (_words(getattr(options, name)) for name in _LISTS)
    return Preparer(
        make_lemmatizer(options),
        clean=options.clean,
        keep=",".join(options.keep),
        remove_stop_words=options.remove_stop_words if replacement is None else replacement,
        add_stop_words=added,
        spare_words=spared,
    )


def stop_word_files(options: argparse.Namespace) -> list[str]:
    return [words for name in _LISTS if isinstance(words := _words(getattr(options, name)), str)]


def _words(argument: str | None) -> str | list[str] | None:
    if argument is None or is_path(argument) or "/" in argument:
        return argument
    return argument.replace(",", " ").split()
