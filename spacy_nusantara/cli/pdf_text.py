"""Plain text is read line by line, but a PDF breaks words between lines."""

from collections.abc import Iterable, Iterator

from ..formats.records import Record, Source, joined
from ..preparer import Preparer
from ..preparer.broken_words import may_be_broken, rejoin


def with_whole_words(
    records: Iterable[Record], source: Source, preparer: Preparer
) -> Iterator[Record]:
    """Each line stays a record. Only one that ends in a hyphen waits for the next."""
    if source.format != "text" or not preparer.clean:
        yield from records
        return
    held: Record | None = None
    for record in records:
        if held:
            both = rejoin(f"{held.text}\n{joined(record.text)}", preparer.lemmatizer)
            first, _, second = both.partition("\n")
            yield held._replace(text=first)
            record = record._replace(text=second)
        line = joined(record.text)
        held = record if "\n" not in line and may_be_broken(line) else None
        if not held:
            yield record
    if held:
        yield held
