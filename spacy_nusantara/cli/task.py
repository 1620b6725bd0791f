"""What the command does to one record."""

from dataclasses import dataclass

from ..formats.records import Content, Result, joined
from ..preparer import STEPS, Preparer
from ..running_text import analyse_text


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
        if not with_tokens:
            return Result(cells)
        tokens = analyse_text(preparer.lemmatizer, joined(content))
        kept = [t for t in tokens if not preparer.is_stop_word(t.annotation.words[t.place])]
        return Result(cells, kept)
