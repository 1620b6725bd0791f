"""Real text: Indonesian from IndoNLU, and the regional languages from NusaX and NusaWrites."""

import ast
import csv
from collections.abc import Iterator
from pathlib import Path

from .datasets import DOWNLOADED

FILES = {
    "news": DOWNLOADED / "indonesian" / "facqa-train.csv",
    "tweets": DOWNLOADED / "indonesian" / "emot-train.csv",
    "reviews": DOWNLOADED / "indonesian" / "smsa-train.tsv",
}

_MIXED = DOWNLOADED / "mixed"
IJELID = _MIXED / "ijelid-val.tsv"
#: Reviews translated by speakers, paragraphs written by them, and tweets translated by them.
SOURCES = ("nusax", "paragraphs", "tweets")
_NUSAX_PARTS = {"tune": ("train", "valid"), "report": ("test",)}
_NUSAX_COLUMNS = {
    "id": "indonesian", "en": "english", "jv": "javanese", "su": "sundanese", "mad": "madurese",
    "min": "minangkabau", "bjn": "banjarese", "ban": "balinese", "ace": "acehnese",
    "bug": "buginese", "nij": "ngaju", "bbc": "toba_batak",
}  # fmt: skip
_NUSAWRITES = {
    "paragraphs": ("alinea", ("jv", "su", "mad", "min")),
    "tweets": ("kalimat", ("jv", "su", "mad", "min", "bew", "btk", "mak")),
}
_THREE_LETTERS = {"jv": "jav", "su": "sun"}
#: NusaWrites keeps one record in this many for reporting.
KEPT_ASIDE = 5
#: Every language that `regional` has text in.
REGIONAL_CODES = tuple(dict.fromkeys([*_NUSAX_COLUMNS, *_NUSAWRITES["tweets"][1]]))


def corpus(name: str) -> list[str]:
    """Its texts, in the file's order. FacQA repeats its passages, and each is given once."""
    if name == "news":
        return list(dict.fromkeys(passage for _, passage in questions_and_passages()))
    if name == "tweets":
        return [row["tweet"] for row in _rows(FILES[name])]
    return [line.partition("\t")[0] for line in FILES[name].read_text("utf-8").splitlines()]


def labelled(path: Path) -> list[tuple[str, str]]:
    """The texts of SmSA, EmoT or a file of NusaWrites, each with its sentiment or emotion."""
    if path == FILES["reviews"]:
        rows = (line.split("\t") for line in path.read_text("utf-8").splitlines())
        return [(text, label) for text, label in rows]
    return [(row.get("tweet") or row["text"], row["label"]) for row in _rows(path)]


def questions_and_passages() -> Iterator[tuple[str, str]]:
    for row in _rows(FILES["news"]):
        question, passage = (" ".join(ast.literal_eval(row[c])) for c in ("question", "passage"))
        yield question, passage


def ijelid() -> list[list[list[str]]]:
    """Each tweet as its tokens, and each token as its text and its language."""
    blocks = IJELID.read_text("utf-8").split("\n\n")
    return [[row.split("\t") for row in block.splitlines() if "\t" in row] for block in blocks]


def regional(code: str, part: str, source: str | None = None) -> list[str]:
    """A language's "tune" or "report" texts, from one of `SOURCES` or from all that have it."""
    texts = []
    for path in regional_files(code, part, source):
        rows = _rows(path)
        if path.name.startswith("nusax"):
            texts += [row[_NUSAX_COLUMNS[code]] for row in rows]
        else:
            kept_aside = part == "report"
            texts += [r["text"] for i, r in enumerate(rows) if (i % KEPT_ASIDE == 0) == kept_aside]
    return texts


def regional_files(code: str, part: str, source: str | None = None) -> list[Path]:
    """The files that `regional` reads, present or not. A source may have none in a language."""
    for value, known in ((code, REGIONAL_CODES), (part, _NUSAX_PARTS), (source, (None, *SOURCES))):
        if value not in known:
            raise ValueError(f"No text for {value!r}. Choose from: {', '.join(map(str, known))}.")
    paths = []
    if source in (None, "nusax") and code in _NUSAX_COLUMNS:
        paths += [_MIXED / f"nusax-{name}.csv" for name in _NUSAX_PARTS[part]]
    for name, (kind, codes) in _NUSAWRITES.items():
        if source in (None, name) and code in codes:
            paths.append(_MIXED / f"nusa_{kind}-emot-{_THREE_LETTERS.get(code, code)}-train.csv")
    return paths


def has_regional(*codes: str) -> bool:
    """Whether all the files of these languages, or of every language, have been downloaded."""
    wanted = [(code, part) for code in codes or REGIONAL_CODES for part in _NUSAX_PARTS]
    return all(path.exists() for code, part in wanted for path in regional_files(code, part))


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
