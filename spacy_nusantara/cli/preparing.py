"""The flags for cleaning and stop words, which `lemmatize` and `count` share."""

import argparse
from pathlib import Path
from typing import Any

from ..preparer import Preparer
from ..preparer.cleaning import KINDS
from .options import WORDS, make_lemmatizer, words_or_file

_LISTS = {
    "stop_words": "remove these instead of the built-in stop words",
    "add_stop_words": "remove these too",
    "spare_words": "never remove these",
}


def add_preparing_flags(parser: argparse.ArgumentParser) -> None:
    about = f"{WORDS}\nEach list implies --remove-stop-words."
    add = parser.add_argument_group("preparing text", about).add_argument
    add("--clean", action="store_true", help="leave lower-case words only")
    kinds = f"clean, but keep some of: {', '.join(KINDS)}"
    add("--keep", action="append", default=[], metavar="KIND,KIND", help=kinds)
    add("--remove-stop-words", action="store_true", help="function words go; negations stay")
    for name, meaning in _LISTS.items():
        add(f"--{name.replace('_', '-')}", metavar="WORDS", help=meaning)
    add("--join-negations", action="store_true", help="make gak enak one term, tidak_enak")


def make_preparer(options: argparse.Namespace) -> Preparer:
    return Preparer(
        make_lemmatizer(options),
        clean=options.clean,
        keep=",".join(options.keep),
        remove_stop_words=options.remove_stop_words,
        join_negations=options.join_negations,
        **_lists(options),
    )


def stop_word_files(options: argparse.Namespace) -> list[str]:
    return [str(words) for words in _lists(options).values() if isinstance(words, Path)]


def _lists(options: argparse.Namespace) -> dict[str, Any]:
    return {name: words_or_file(getattr(options, name)) for name in _LISTS}
