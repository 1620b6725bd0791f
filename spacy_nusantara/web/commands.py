"""The command that the page's form stands for. The page shows it, and runs nothing else."""

import re
import shlex
import sys
from collections.abc import Iterator, Mapping
from pathlib import PurePath

#: Each field of the form has its flag's name, so the command line checks the values.
_READING = ("sheet", "column", "header", "no-header")
_PREPARING = ("language", "level", "keep", "remove-stop-words", "join-negations")
_TYPED_LISTS = ("add-stop-words", "spare-words")
UPLOADED_LISTS = ("slang", "stop-words", "protected", "overrides", "learn")
_LEMMATIZE = ("lemmatize", ("steps", "clean", "new-column"))
_COUNTING = ("by", "distinctive")
_SWITCHES = {"header", "no-header", "steps", "clean", "remove-stop-words"}
_SWITCHES |= {"join-negations", "distinctive"}

#: Each task's command, the flags that only this command has, and the end of its output's name.
TASKS = {
    "preview": (*_LEMMATIZE, "preview.jsonl"),
    "table": (*_LEMMATIZE, "lemma.{format}"),
    "counts": ("count", _COUNTING, "counts.{format}"),
    "review": ("review", (), "review.{format}"),
    "picture": ("count", (*_COUNTING, "top", "captions"), "chart.png"),
}
_FORMATS = ("xlsx", "csv")
_WORD = re.compile(r"[\w'’-]+").fullmatch
_PLAIN_ON_WINDOWS = re.compile(r"[\w.=-]+").fullmatch


def command(task: str, form: Mapping[str, str], files: Mapping[str, str]) -> list[str]:
    """The arguments, which end with the output's name. `files` names each field's saved upload."""
    name, own_flags, ending = TASKS[task]
    kind = form.get("format", "csv")
    if kind not in _FORMATS:
        raise ValueError(f"Unknown format: {kind!r}. Choose from: {', '.join(_FORMATS)}.")
    values = {flag: form.get(flag, "") for flag in (*_READING, *_PREPARING, *own_flags)}
    values |= {flag: _words(form.get(flag, "")) for flag in _TYPED_LISTS}
    values |= {flag: files.get(flag, "") for flag in UPLOADED_LISTS}
    if task == "preview":
        values["to"] = "table"
    output = f"{PurePath(files['file']).stem}-{ending.format(format=kind)}"
    return [name, files["file"], *_flags(values), "-o", output]


def reading_flags(form: Mapping[str, str]) -> list[str]:
    return list(_flags({flag: form.get(flag, "") for flag in _READING}))


def _flags(values: Mapping[str, str]) -> Iterator[str]:
    for flag, value in values.items():
        if not value:
            continue
        if "\0" in value:
            raise ValueError(f"The field {flag!r} holds a NUL character. Remove it.")
        if flag in _SWITCHES:
            yield f"--{flag}"
        elif value.startswith("-"):  # It would be read as the next flag.
            yield f"--{flag}={value}"
        else:
            yield from (f"--{flag}", value)


def _words(typed: str) -> str:
    """These flags also take a path, and the page must read no file that it was not sent."""
    words = typed.replace(",", " ").replace(";", " ").split()
    for word in words:
        if not _WORD(word):
            raise ValueError(f"{word[:40]!r} is not a word. Type words with commas between.")
    return ",".join(words)


def as_typed(arguments: list[str]) -> str:
    """For the shell of the computer that ran it."""
    quote = _quote_for_windows if sys.platform == "win32" else shlex.quote
    return " ".join(["spacy-nusantara", *map(quote, arguments)])


def _quote_for_windows(argument: str) -> str:
    return argument if _PLAIN_ON_WINDOWS(argument) else '"' + argument.replace('"', '""') + '"'
