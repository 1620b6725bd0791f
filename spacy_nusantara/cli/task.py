"""What the command does to one record."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..formats.records import Content, Result, joined
from ..preparer import STEPS, Preparer
from ..running_text import Token, analyse_text


@dataclass(frozen=True)
class Task:
    """Worker processes get a pickled copy."""

    preparer: Preparer
    new_column: str = "lemma"
    steps: bool = False

    @property
    def columns(self) -> list[str]:
        """The names of a result's cells. --new-column renames them all, so that none is taken."""
        prefix = "" if self.new_column == STEPS[-1] else f"{self.new_column}_"
        return [*(prefix + step for step in STEPS[:-1] if self.steps), self.new_column]

    def __call__(self, content: Content, with_tokens: bool) -> Result:
        """Text gives text, and a token list gives a list without empty items."""
        if content is None:
            return Result([None] * len(self.columns))
        preparer = self.preparer
        cells = list(preparer.steps(content).values()) if self.steps else [preparer.text(content)]
        return Result(cells, _Tokens(preparer, joined(content)) if with_tokens else ())


@dataclass(frozen=True)
class _Tokens:
    """They are found while they are written, so that a long record's are never all in memory."""

    preparer: Preparer
    text: str

    def __iter__(self) -> Iterator[Token]:
        tokens = analyse_text(self.preparer.lemmatizer, self.text)
        return (t for t in tokens if not self.preparer.is_stop_word(t.annotation.words[t.place]))

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker process finds them itself, and sends a list."""
        return list, (list(self),)
