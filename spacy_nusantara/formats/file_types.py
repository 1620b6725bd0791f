"""What a file holds, going by its name and by its first bytes."""

from pathlib import Path

from .errors import FilePath, InputError

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
#: The format that each extension stands for. A ``.json`` file may also hold JSON Lines.
FORMATS = {".txt": "text", ".csv": "csv", ".tsv": "tsv", ".jsonl": "jsonl", ".ndjson": "jsonl"}
FORMATS |= {".json": "json"} | dict.fromkeys(WORKBOOKS, "xlsx")

GZIP = b"\x1f\x8b"
ZIP = b"PK\x03\x04"
#: Microsoft's old container: an .xls file, or any workbook with a password.
OLE = b"\xd0\xcf\x11\xe0"

_WORD = "a Word file", "Save it as Plain Text (.txt, UTF-8), and give that."
#: Documents that people take for text: what each is, and the remedy.
_DOCUMENTS = {
    ".pdf": ("a PDF", "Copy its text into a .txt file, or extract it with pdftotext."),
    ".doc": _WORD,
    ".docx": _WORD,
    ".odt": ("an OpenDocument text", _WORD[1]),
    ".rtf": ("a Rich Text file", _WORD[1]),
}
_DOCUMENT_STARTS = {b"%PDF-": ".pdf", b"{\\rtf": ".rtf"}


def is_gzip_name(path: FilePath) -> bool:
    return Path(path).suffix.lower() == ".gz"


def suffix_of(path: FilePath) -> str:
    """The extension in lower case, looking through ``.gz``."""
    return Path(Path(path).stem if is_gzip_name(path) else path).suffix.lower()


def format_of(path: FilePath) -> str | None:
    return FORMATS.get(suffix_of(path))


def refuse_document(path: FilePath, start: bytes) -> None:
    """Stops at a PDF or a word processor's file, known by its first bytes or by its name."""
    suffix = _DOCUMENT_STARTS.get(start[:5], suffix_of(path))
    if suffix in _DOCUMENTS:
        raise not_a_text_file(path, suffix)


def not_a_text_file(path: FilePath, suffix: str) -> InputError:
    kind, remedy = _DOCUMENTS[suffix]
    return InputError.at(path, None, f"is {kind}, which cannot be read. {remedy}")


def can_reread(path: FilePath) -> bool:
    """Standard input and pipes give their bytes only once."""
    try:
        return path != "-" and Path(path).is_file()
    except OSError:
        return False
