"""A token with its lemma."""

from dataclasses import dataclass

from ..morphology.result import Candidate


@dataclass(slots=True, eq=False)
class Word:
    """A token whose lemma is fixed. Subclasses work out more when they are asked for it."""

    text: str
    root: str
    status: str
    #: The language whose lexicon read it.
    language: str
    #: Whether the lexicon or a list settled its root, so that nothing was guessed.
    confirmed: bool = False
    #: Its lemmas at the levels `word` and `form`, once they are known.
    entry: str | None = None
    form: str | None = None
    #: Whether the user's slang list takes it out of prepared text.
    removed: bool = False

    def lemma(self, level: str) -> str:
        if level == "root":
            return self.root
        return (self.entry if level == "word" else self.form) or self.at_level(level)

    def at_level(self, level: str) -> str:
        """Work out its lemma at the level `word` or `form`."""
        return self.root

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return (Candidate(self.root, 1.0, 1.0, (self.root,), self.status, (), language),)

    def features(self) -> str:
        return ""

    def reasons(self) -> list[str]:
        return []
