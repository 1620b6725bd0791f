"""Parsing the command line, and turning every failure into one line."""

import argparse
import os
import re
import signal
import sys
import warnings
from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any, NoReturn

from .. import __version__
from ..languages import profiles
from . import count, diagram, dictionary, evaluate, explain, lemmatize, review, serve
from .help import open_with_examples
from .inputs import Watch

PROGRAM = "spacy-nusantara"
#: Abbreviations that earlier releases took, and that newer flags would make ambiguous.
_ABBREVIATIONS = {
    "lemmatize": {
        **dict.fromkeys(("--a", "--ad", "--add", "--add-"), "--add-roots"),
        **dict.fromkeys(("--h", "--he"), "--help"),
        "--c": "--column",
        "--le": "--lexicon",
        "--s": "--sheet",
    },
    "count": {"--di": "--dictionary"},
    "explain": {"--le": "--lexicon"},
    "evaluate": {"--le": "--lexicon"},
    "compare": {"--le": "--lexicon", "--o": "--overrides"},
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{PROGRAM}: error: {message}. See: {self.prog} --help\n")


def main(arguments: Sequence[str] | None = None, *, watch: Watch | None = None) -> int:
    """`watch` takes the place of the progress bar, for a program that runs a command."""
    options = _parse(_spelt_out(sys.argv[1:] if arguments is None else arguments))
    options.watch = watch
    # Being terminated, or losing the terminal, then unwinds like Ctrl-C, and removes a half-written
    # file. Under nohup, a hang-up stays ignored.
    stops = [signal.SIGTERM]
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        stops.append(signal.SIGHUP)
    previous = {stop: signal.signal(stop, signal.default_int_handler) for stop in stops}
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            options.run(options)
    except BrokenPipeError:
        _discard_output()
        return 141
    except KeyboardInterrupt:
        _say("interrupted")
        return 130
    except (ValueError, RuntimeError, OSError) as error:
        _say(f"error: {error}")
        _drop_unwritten_output()
        return 1
    finally:
        for stop, handler in previous.items():
            signal.signal(stop, handler)
    return 0


def _parse(arguments: Sequence[str]) -> argparse.Namespace:
    languages = dict.fromkeys(profile.name.split()[0] for profile in profiles().values())
    parser = _Parser(
        prog=PROGRAM,
        description=f"Find the roots of words in {', '.join(languages)}.",
        epilog=f"For examples: {PROGRAM} COMMAND --help",
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(
        title="commands", required=True, metavar="COMMAND", dest="command"
    )
    for module in (lemmatize, count, review, explain, evaluate, serve, dictionary, diagram):
        module.add_parser(commands)
    for name, command in commands.choices.items():
        open_with_examples(name, command)
    options, unknown = parser.parse_known_args(arguments)
    if unknown:
        command = commands.choices[options.command]
        flags = set(re.findall(r"--[\w-]+", command.format_help()))
        meant = get_close_matches(unknown[0].partition("=")[0], flags, 1, 0.75)
        hint = f" (did you mean {meant[0]}?)" if meant and meant != unknown[:1] else ""
        command.error(f"unrecognized arguments: {' '.join(unknown)}{hint}")
    return options


def _spelt_out(arguments: Sequence[str]) -> list[str]:
    flags = _ABBREVIATIONS.get(arguments[0], {}) if arguments else {}
    end = arguments.index("--") if "--" in arguments else len(arguments)
    parts = (argument.partition("=") for argument in arguments[:end])
    return [*(flags.get(flag, flag) + is_ + value for flag, is_, value in parts), *arguments[end:]]


def _drop_unwritten_output() -> None:
    try:
        sys.stdout.flush()
    except OSError:
        _discard_output()


def _discard_output() -> None:
    """Python would complain again when it flushes standard output at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    _say(f"warning: {message}")


def _say(message: str) -> None:
    print(f"{PROGRAM}: {' '.join(message.splitlines())}", file=sys.stderr)
