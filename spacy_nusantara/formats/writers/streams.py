"""Writing results as text, JSON, JSON Lines or CoNLL-U."""

import json
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import Any, BinaryIO

from ..atomic import encode
from ..cells import as_text
from ..errors import InputError, counted
from ..records import AnalysedToken, Record, Result, Source, joined

#: The JSON of a long record's tokens is written in parts, as it is many times the text's size.
_TOKENS_AT_ONCE = 500


@dataclass(frozen=True)
class WriteOptions:
    #: The names of the new columns, one for each cell of a result.
    columns: Sequence[str]
    #: The output file's extension; empty for standard output.
    suffix: str
    language: str
    #: Whether CSV puts an apostrophe before text that a spreadsheet would run.
    formula_guard: bool = True


class Writer:
    """Gets `begin` for each source and `write` for each record; then `finish` or `abandon`."""

    needs_tokens = False
    source: Source

    def __init__(self, stream: BinaryIO, options: WriteOptions) -> None:
        self.stream = stream
        self.options = options

    def begin(self, source: Source) -> None:
        self.source = source

    def write(self, record: Record, result: Result) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """Most formats have nothing left to write."""

    def abandon(self) -> None:
        """Most formats have nothing to release."""

    @contextmanager
    def finishing(self) -> Iterator[None]:
        try:
            yield
            self.finish()
        except BaseException:
            self.abandon()
            raise

    def name_taken(self, name: str, row: int | None = None) -> InputError:
        problem = f"already has a column {name!r}. Name the new one with --new-column."
        return InputError.at(self.source.path, row, problem)


def new_cells(record: Record, result: Result) -> list[Any]:
    return [record.format_list(cell) if isinstance(cell, list) else cell for cell in result.cells]


def as_json(value: Any) -> tuple[str, bool]:
    """RFC 8259's text for a value, and whether NaN or Infinity in it had to become null."""
    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, default=as_text), False
    except ValueError:
        finite = json.loads(json.dumps(value, default=as_text), parse_constant=lambda _: None)
        return json.dumps(finite, ensure_ascii=False), True


class TextWriter(Writer):
    def write(self, record: Record, result: Result) -> None:
        # One line for each record, so that lines and rows stay in step.
        lemmas = joined(result.cells[-1])
        if self.source.format != "text":
            lemmas = " ".join(lemmas.splitlines())
        self.stream.write(encode(lemmas + "\n"))


class JsonLinesWriter(Writer):
    _nulled = 0

    def write(self, record: Record, result: Result) -> None:
        values = record.values
        if not isinstance(values, dict):
            values = dict(zip(self._names(), values, strict=True))
        for name in self.options.columns:
            if name in values:
                raise self.name_taken(name, record.row)
        values = values | dict(zip(self.options.columns, new_cells(record, result), strict=True))
        if self.needs_tokens and "tokens" in values:
            problem = "already has a field 'tokens'. Rename it, or use --to table."
            raise InputError.at(self.source.path, record.row, problem)
        text, is_nulled = as_json(values)
        self._nulled += is_nulled
        self._put(text, result)

    def finish(self) -> None:
        if self._nulled:
            records = counted(self._nulled, "record")
            warnings.warn(
                f"NaN or Infinity in {records} became null, as JSON has neither.", stacklevel=2
            )

    def _put(self, record: str, result: Result) -> None:
        self.stream.write(encode(record + "\n"))

    def _names(self) -> list[str]:
        """A table may have blank or repeated headings, and a JSON object may not."""
        names: list[str] = []
        for number, name in enumerate(map(as_text, self.source.header), 1):
            names.append(name if name and name not in names else f"{name} {number}".strip())
        return names


class JsonArrayWriter(JsonLinesWriter):
    _started = False

    def _put(self, record: str, result: Result) -> None:
        self.stream.write(encode((",\n" if self._started else "[\n") + record))
        self._started = True

    def finish(self) -> None:
        self.stream.write(b"\n]\n" if self._started else b"[]\n")
        super().finish()


class CandidatesWriter(JsonLinesWriter):
    needs_tokens = True

    def _put(self, record: str, result: Result) -> None:
        self.stream.write(encode(record.removesuffix("}") + ', "tokens": ['))
        tokens, comma = iter(result.tokens), ""
        while part := [token.to_dict() for token in islice(tokens, _TOKENS_AT_ONCE)]:
            self.stream.write(encode(comma + as_json(part)[0][1:-1]))
            comma = ", "
        self.stream.write(b"]}\n")


class ConlluWriter(Writer):
    needs_tokens = True
    _count = 0

    def write(self, record: Record, result: Result) -> None:
        text = joined(record.text)
        for sentence in _sentences(text, result.tokens):
            self._count += 1
            shown = _field(text[sentence[0].start : sentence[-1].end])
            lines = [f"# sent_id = {self._count}", f"# row = {record.row}", f"# text = {shown}"]
            for number, token in enumerate(sentence, 1):
                fields = [str(number), token.text, token.lemma, "", "", token.features]
                lines.append("\t".join(map(_field, [*fields, "", "", "", _misc(text, token)])))
            # The standard asks for composed accents.
            self.stream.write(encode(unicodedata.normalize("NFC", "\n".join(lines) + "\n\n")))


def _misc(text: str, token: AnalysedToken) -> str:
    best = token.best
    attributes = {
        "Lang": token.language,
        "Morphemes": "+".join(best.morphemes) if len(best.morphemes) > 1 else "",
        "SpaceAfter": "No" if text[token.end : token.end + 1].strip() else "",
        "Status": best.status,
    }
    return "|".join(f"{name}={value}" for name, value in attributes.items() if value)


def _field(text: str) -> str:
    """A token may hold a tab or a line break, as an HTML tag does. No field may, nor be empty."""
    return " ".join(text.split()) or "_"


def _sentences(text: str, tokens: Iterable[AnalysedToken]) -> Iterator[list[AnalysedToken]]:
    sentence: list[AnalysedToken] = []
    for token in tokens:
        sentence.append(token)
        if not token.text.strip(".!?") and text[token.end : token.end + 1].isspace():
            yield sentence
            sentence = []
    if sentence:
        yield sentence
