"""The flags that every command with a lemmatizer shares."""

import argparse
from pathlib import Path
from typing import Any

from ..languages import profiles
from ..lemmatizer import Lemmatizer
from ..options.settings import LEVELS, LIST_OPTIONS
from .hints import hint_at_slang
from .plan import is_path

#: What argparse's ``add_subparsers`` and ``add_argument_group`` return has no public type.
Commands = Any
Group = Any

_LISTS = {
    "slang": "your slang dictionary (kamus alay): respell first, then lemmatize",
    "learn": "words with their right lemmas, such as a filled review table; may be repeated",
    "protected": "words to leave as they are",
    "add_roots": "more roots",
    "remove_roots": "roots never to give",
    "overrides": "forms and their final lemmas, in two columns",
    "dictionary": "roots and their glosses, as the dictionary command writes them",
    "lexicon": "roots to use instead of the built-in ones",
}
#: These lists are often short enough to type.
_TYPED_LISTS = ("protected", "add_roots", "remove_roots")
WORDS = "WORDS is a file, or words with commas between."


def add_lemmatizer_flags(parser: argparse.ArgumentParser, mode: bool = True) -> Group:
    """Gives the group of rare flags. Groups are listed in the order of their making."""
    languages = ", ".join(f"{p.code} ({p.name})" for p in profiles().values())
    languages += "; for mixed text, auto or a list such as id,jv; default: id"
    parser.add_argument("-l", "--language", "--lang", default="id", metavar="CODE", help=languages)
    parser.add_argument(
        "--level",
        choices=LEVELS,
        default="root",
        help="give the root (default), the dictionary's word, or the form in standard spelling",
    )
    add = parser.add_argument_group("your own words", WORDS).add_argument
    for name in sorted(LIST_OPTIONS, key=list(_LISTS).index):
        kind = "WORDS" if name in _TYPED_LISTS else "FILE"
        action = "append" if name == "learn" else "store"
        add(f"--{name.replace('_', '-')}", action=action, metavar=kind, help=_LISTS[name])

    rare = parser.add_argument_group("rarely needed")
    add = rare.add_argument
    if mode:
        modes = dict.fromkeys(mode for profile in profiles().values() for mode in profile.modes)
        add("-m", "--mode", default="ranked", help=f"{', '.join(modes)} (default: ranked)")
    add("--no-informal", action="store_true", help="leave slang as it is")
    add("--no-attested", action="store_true", help="rank without the known word–root pairs")
    add("--n", choices=("2", "3", "both"), default="2", help="n-gram size for Dice")
    add("--threshold", type=float, default=0.5, help="Dice threshold; default: 0.5")
    add("--no-padding", action="store_true", help="take n-grams without padding")
    return rare


def add_running_flags(group: Group) -> None:
    add = group.add_argument
    add("--no-formula-guard", action="store_true", help="no apostrophe before = + - @ in CSV")
    add("-p", "--processes", type=int, default=1, metavar="N", help="default: 1")
    add("-q", "--quiet", action="store_true", help="show no progress bar")


def lemmatizer_options(options: argparse.Namespace) -> dict[str, Any]:
    return {
        "level": options.level,
        "informal": not options.no_informal,
        "attested": not options.no_attested,
        "n": options.n if options.n == "both" else int(options.n),
        "threshold": options.threshold,
        "padding": not options.no_padding,
        **{name: _word_list(name, getattr(options, name)) for name in LIST_OPTIONS},
    }


def make_lemmatizer(options: argparse.Namespace) -> Lemmatizer:
    lemmatizer = Lemmatizer(options.language, options.mode, **lemmatizer_options(options))
    hint_at_slang(lemmatizer, {"overrides": options.overrides, "dictionary": options.dictionary})
    return lemmatizer


def words_or_file(argument: str | None, phrases: bool = False) -> Path | list[str] | None:
    if argument is None:
        return None
    if is_path(argument) or "/" in argument or "\\" in argument:
        return Path(argument)
    words = argument.split(",") if phrases else argument.replace(",", " ").split()
    return list(filter(None, map(str.strip, words)))


def _word_list(name: str, argument: Any) -> Path | list[str] | list[Path] | None:
    if name == "learn":
        return argument and list(map(Path, argument))
    if name in _TYPED_LISTS:
        return words_or_file(argument, phrases=name != "protected")
    return Path(argument) if argument else None


def word_list_files(options: argparse.Namespace) -> list[str]:
    lists = (_word_list(name, getattr(options, name)) for name in LIST_OPTIONS)
    return [*(str(words) for words in lists if isinstance(words, Path)), *(options.learn or ())]


def columns(rows: list[list[str]], indent: str = "") -> str:
    """Rows as aligned text."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "".join(f"{indent}{line}\n" for line in lines)
