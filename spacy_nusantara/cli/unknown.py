"""``--unknown``: a record of the words whose root is not in the lexicon (Negara & Sanjaya)."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from ..formats.atomic import refuse_to_overwrite, write_text
from ..formats.errors import FilePath, InputError
from ..formats.records import Record, Result
from ..morphology.result import GUESSED, UNKNOWN
from ..running_text import Token
from .options import Group
from .plan import Job
from .work import Workers


def add_unknown_flag(parser: Group) -> None:
    parser.add_argument("--unknown", metavar="FILE", help="write the unknown words, by frequency")


def write_unknown(path: FilePath, counts: Mapping[str, int]) -> None:
    rows = (f"{word}\t{count}\n" for word, count in Counter(counts).most_common())
    write_text(path, "# Keep the roots, then use with --add-roots.\n" + "".join(rows))


@dataclass(frozen=True)
class _CountingWorkers(Workers):
    counts: Counter[str] = field(default_factory=Counter)

    def run(self, records: Iterable[Record], with_tokens: bool) -> Iterator[tuple[Record, Result]]:
        for record, result in super().run(records, with_tokens=True):
            tokens = cast(Iterable[Token], result.tokens)
            self.counts.update(t.text.lower() for t in tokens if t.status in (UNKNOWN, GUESSED))
            yield record, result


@contextmanager
def recording_unknown(
    workers: Workers, path: str | None, jobs: list[Job], read: Iterable[FilePath]
) -> Iterator[Workers]:
    """Workers that count the unknown words, which go to `path` if the block succeeds."""
    if path is None:
        yield workers
        return
    refuse_to_overwrite([path], read)
    target = None if path == "-" else Path(path).resolve()
    if any(target == (job.output and job.output.resolve()) for job in jobs):
        raise InputError.at(path, None, "is also the output. Give --unknown a file of its own.")
    if target and target.is_dir():
        raise InputError.at(path, None, "is a folder. Give --unknown a file to write.")
    counting = _CountingWorkers(workers.task, workers.pool)
    yield counting
    write_unknown(path, counting.counts)
