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
from ..lemmatizer import Lemmatizer
from ..morphology.result import GUESSED, NONWORD, UNKNOWN
from ..running_text import Token
from .options import Group
from .plan import Job
from .work import Workers

_HEADING = "# Roots for --add-roots. One with # before it would change a lemma of your text.\n"


def add_unknown_flag(parser: Group) -> None:
    parser.add_argument(
        "--unknown", metavar="FILE", help="write the roots that we lack, by frequency"
    )


def write_unknown(
    path: FilePath, counts: Mapping[str, int], lemmatizer: Lemmatizer, words: Iterable[str]
) -> None:
    """Each unknown word stands as its root. `words` are all those of the text."""
    roots: Counter[str] = Counter()
    for word, count in counts.items():
        found = lemmatizer.annotator.alone[word]
        roots[found.root if found.status == GUESSED else word] += count
    harmful = _harmful(set(roots), lemmatizer, words)
    rows = (f"{'# ' * (root in harmful)}{root}\t{count}\n" for root, count in roots.most_common())
    write_text(path, _HEADING + "".join(rows))


def _harmful(roots: set[str], lemmatizer: Lemmatizer, words: Iterable[str]) -> set[str]:
    """Those that would change a lemma if they were added: with *qwertz*, *Qwertz* is no name."""
    before = {word: lemmatizer.annotator.alone[word].root for word in words}
    harmless, added = set(roots), lemmatizer.options["add_roots"]
    while harmless:
        alone = lemmatizer.replace(add_roots=[*added, *harmless]).annotator.alone
        blamed = {alone[word].root for word, root in before.items() if alone[word].root != root}
        if not blamed & harmless:
            break
        harmless -= blamed
    return roots - harmless


@dataclass(frozen=True)
class _CountingWorkers(Workers):
    counts: Counter[str] = field(default_factory=Counter)
    words: set[str] = field(default_factory=set)

    def run(self, records: Iterable[Record], with_tokens: bool) -> Iterator[tuple[Record, Result]]:
        for record, result in super().run(records, with_tokens=True):
            for token in cast(Iterable[Token], result.tokens):
                if token.status != NONWORD:
                    self.words.add(token.text)
                if token.status in (UNKNOWN, GUESSED):
                    self.counts[token.text.lower()] += 1
            yield record, result


@contextmanager
def recording_unknown(
    workers: Workers,
    lemmatizer: Lemmatizer,
    path: str | None,
    jobs: list[Job],
    read: Iterable[FilePath],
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
    write_unknown(path, counting.counts, lemmatizer, counting.words)
