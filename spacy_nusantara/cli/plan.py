"""Deciding which inputs go to which output, and in what format."""

import os
from dataclasses import dataclass
from pathlib import Path

from ..formats.atomic import cannot_write
from ..formats.errors import InputError
from ..formats.file_types import FORMATS, is_gzip_name, suffix_of
from ..formats.json import holds_array
from ..formats.writers import (
    CandidatesWriter,
    ConlluWriter,
    DelimitedWriter,
    JsonArrayWriter,
    JsonLinesWriter,
    TextWriter,
    WorkbookWriter,
    Writer,
)
from .docbin import DocBinWriter

#: Each value of --to, and the extension it gets in an output folder.
OUTPUTS = {
    "text": ".txt",
    "table": "",
    "json": ".json",
    "jsonl": ".jsonl",
    "conllu": ".conllu",
    "docbin": ".spacy",
}
_BY_SUFFIX = {suffix: kind for kind, suffix in OUTPUTS.items() if suffix}
_BY_SUFFIX |= dict.fromkeys((".csv", ".tsv", ".xlsx"), "table")
_OTHER_FORMATS = (".xls", ".xlsm", ".ods", ".parquet", ".doc", ".docx", ".pdf", ".zip")
#: An argument that ends in one of these is meant as a file, even if there is none.
_FILE_ENDINGS = {*FORMATS, *_BY_SUFFIX, *_OTHER_FORMATS}
_FILE_ENDINGS |= {".gz", ".bz2", ".xz", ".zst", ".7z", ".rar", ".dat", ".tab", ".xlsb", ".pkl"}
_WRITERS = {
    "text": TextWriter,
    "json": JsonArrayWriter,
    "jsonl": CandidatesWriter,
    "conllu": ConlluWriter,
    "docbin": DocBinWriter,
}


@dataclass(frozen=True)
class Job:
    #: None is standard output.
    output: Path | None
    inputs: list[str]

    @property
    def suffix(self) -> str:
        return suffix_of(self.output) if self.output else ""


def is_path(argument: str) -> bool:
    """An argument is a file if there is one of that name, or if it is plainly meant as one."""
    try:
        exists = bool(argument) and Path(argument).exists()
    except PermissionError:
        exists = "/" in argument  # inside a folder that is closed to us
    except (OSError, ValueError):  # too long for a file name
        return False
    named = Path(argument).suffix.lower() in _FILE_ENDINGS or argument.startswith(
        ("/", "./", "../")
    )
    return argument == "-" or exists or (named and "://" not in argument)


def plan(paths: list[str], output: str | None, to: str | None) -> list[Job]:
    """One job for all inputs, or one for each if `output` is a folder."""
    target = Path(output) if output not in (None, "-") and output else None
    try:
        is_folder = target is not None and target.is_dir()
    except OSError as error:
        raise cannot_write(str(target), error) from None
    found = [pair for path in paths for pair in expand(path, target)]
    several = len(found) > 1 or any(map(os.path.isdir, paths))
    if target is None or not (
        is_folder or str(output).endswith(("/", "\\")) or (several and not target.suffix)
    ):
        return [Job(target, [path for path, _ in found])]
    jobs: dict[Path, Job] = {}
    for path, name in found:
        file = target / _output_name(path, name, to)
        if file in jobs:
            problem = f"and {jobs[file].inputs[0]} would both be written to {file}. Rename one."
            raise InputError.at(path, None, problem)
        jobs[file] = Job(file, [path])
    return list(jobs.values())


def _output_name(path: str, name: Path, to: str | None) -> Path:
    packed = name.suffix if is_gzip_name(name) else ""
    name = name.with_suffix("") if packed else name
    if to and OUTPUTS[to]:
        name = name.with_suffix(OUTPUTS[to])
    elif FORMATS.get(name.suffix.lower()) == "xlsx" and name.suffix.lower() != ".xlsx":
        name = name.with_suffix(".xlsx")
    elif name.suffix == ".json" and not holds_array(path):
        name = name.with_suffix(".jsonl")
    return name.with_name(name.name + packed)


def expand(path: str, output: Path | None) -> list[tuple[str, Path]]:
    """Each file, with its name inside an output folder."""
    folder = Path(path)
    if not os.path.isdir(path):  # noqa: PTH112 - Path raises an error inside a closed folder.
        return [(path, Path("stdin.txt" if path == "-" else folder.name))]
    # An output inside the folder may be there from an earlier run.
    inside = output and output.is_dir() and folder.resolve() in output.resolve().parents
    files = [
        file
        for file in sorted(folder.rglob("*"))
        if suffix_of(file) in FORMATS
        and file.is_file()
        # Other JSON in a folder is more likely to be settings than data.
        and (suffix_of(file) != ".json" or holds_array(file))
        and not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
        and not (inside and output and output.resolve() in file.resolve().parents)
    ]
    if not files:
        raise InputError.at(path, None, f"holds no file ending in {', '.join(FORMATS)}.")
    return [(str(file), file.relative_to(folder)) for file in files]


def choose_writer(to: str | None, suffix: str, source_format: str) -> type[Writer]:
    """As --to says, or else as the output's extension does, or else the input's own format."""
    if suffix in _OTHER_FORMATS:
        raise InputError(f"Cannot write {suffix}. Choose from: {', '.join(_BY_SUFFIX)}.")
    if to is None and source_format in ("json", "jsonl") and FORMATS.get(suffix) == "jsonl":
        to = "table"
    to = to or _BY_SUFFIX.get(suffix) or ("text" if source_format == "text" else "table")
    if suffix == ".xlsx" and to != "table":
        raise InputError("Excel output is a table in an .xlsx file. Change -o or --to.")
    if to != "table":
        return _WRITERS[to]
    if suffix == ".xlsx":
        return WorkbookWriter
    # A table goes into JSON if the extension says so, or if it came from JSON.
    kind = FORMATS.get(suffix)
    kind = source_format if kind in (None, "text") else kind
    return {"json": JsonArrayWriter, "jsonl": JsonLinesWriter}.get(kind, DelimitedWriter)
