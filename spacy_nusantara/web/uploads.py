"""The route that takes a file. A request brings its files, runs one command, and keeps nothing.

The answer is a stream of JSON lines: `command`, then `progress` and `warning` as they come, then
either `error`, or `result`, the output's `bytes` and `done`.
"""

import json
import os
import re
import subprocess
import sys
from base64 import b64encode
from collections.abc import Generator, Iterator
from contextlib import ExitStack
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any

from flask import Response, request
from werkzeug.exceptions import BadRequest, NotFound, RequestEntityTooLarge

from ..formats.file_types import FORMATS
from .commands import TASKS, UPLOADED_LISTS, as_typed, command, reading_flags

#: Bytes, the lists included: some 200,000 reviews. The browser has to hold the result.
LARGEST_UPLOAD = 50_000_000
#: Room for the form's other fields.
_FORM = 100_000
_PIECE = 2**20
_LONGEST_STEM = 150
_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"|?*]|^[-.~ ]+')
_MESSAGE = re.compile(r"spacy-nusantara: (?:(warning|error): )?(.*)").fullmatch


def take_file(task: str) -> Response:
    if task != "survey" and task not in TASKS:
        raise NotFound
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="spacy-nusantara-")), "files")
        try:
            files = _save_uploads(folder)
            if task == "survey":
                arguments = [files["file"], *reading_flags(request.form)]
            else:
                arguments = command(task, request.form, files)
        except ValueError as error:
            raise BadRequest(str(error)) from error
        except OSError as error:
            problem = f"The file could not be stored ({error.strerror}). Free some space."
            raise BadRequest(problem) from error
        response = Response(_answer(task, arguments, folder), mimetype="application/x-ndjson")
        # The server closes a response even if the browser has left, which ends the command.
        response.call_on_close(stack.pop_all().close)
        return response


def _save_uploads(folder: Path) -> dict[str, str]:
    """Each file keeps its name, so that the command works where the user keeps them."""
    request.max_content_length = LARGEST_UPLOAD + _FORM
    try:
        uploads = request.files
    except RequestEntityTooLarge:
        raise RequestEntityTooLarge(
            f"The files are over {LARGEST_UPLOAD // 10**6} MB. "
            "Split the table, or use `spacy-nusantara lemmatize`, which has no limit."
        ) from None
    names = {
        field: _safe_name(uploads[field].filename or "")
        for field in ("file", *UPLOADED_LISTS)
        if uploads.get(field)
    }
    if Path(names.get("file", "")).suffix.lower() not in FORMATS:
        raise ValueError(f"Send a file whose name ends in one of: {', '.join(FORMATS)}.")
    folder.mkdir()
    for field, name in names.items():
        if (folder / name).exists():
            raise ValueError(f"Two of the files are named {name!r}. Remove or rename one.")
        uploads[field].save(folder / name)
    return names


def _safe_name(sent: str) -> str:
    """Without any folder, or a character that a file system or the command line would act on."""
    name = Path(_NOT_IN_A_NAME.sub("_", PureWindowsPath(sent).name) or "_")
    stem = name.stem.encode(errors="replace")[:_LONGEST_STEM].decode(errors="ignore")
    return stem + name.suffix[:10]


def _answer(task: str, arguments: list[str], folder: Path) -> Iterator[str]:
    has_output = task not in ("survey", "preview")
    if has_output:
        yield _line(command=as_typed(arguments))
    try:
        if not (yield from _run(task, arguments, folder)):
            return
    except OSError as error:  # The system limits a command's length.
        yield _line(error=f"The command could not start ({error.strerror}). Type fewer words.")
        return
    if has_output:
        with (folder / arguments[-1]).open("rb") as output:
            while piece := output.read(_PIECE):
                yield _line(bytes=b64encode(piece).decode())
    yield _line(done=arguments[-1] if has_output else True)


def _run(task: str, arguments: list[str], folder: Path) -> Generator[str, None, bool]:
    """In a process of its own, which has its own warnings and can be stopped at any point."""
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(str(Path(path).absolute()) for path in sys.path),
        "PYTHONIOENCODING": "utf-8",
        "TMPDIR": str(folder.parent),
    }
    with subprocess.Popen(
        [sys.executable, "-m", f"{__package__}.worker", folder.name, task, *arguments],
        # Python imports from the folder in which it starts, so that must hold no upload.
        cwd=folder.parent,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        problem = "The command was stopped, perhaps for lack of memory. Try a smaller file."
        try:
            for line in process.stdout or ():
                message = _MESSAGE(line.rstrip())
                if line.startswith("{"):
                    yield line
                elif message and message[1] != "error":
                    yield _line(warning=message[2])
                else:
                    problem = message[2] if message else line.strip()
            if process.wait():
                yield _line(error=problem)
            return process.returncode == 0
        finally:
            process.kill()


def _line(**event: Any) -> str:
    return json.dumps(event) + "\n"
