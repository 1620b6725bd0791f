"""What a lemmatizer has learnt from examples. ``learning/teaching.py`` finds it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .settings import LEVELS


@dataclass(frozen=True)
class Learnt:
    #: Roots that the lexicon lacked. They hold at every level.
    roots: frozenset[str] = frozenset()
    #: For each level, the names of a corpus's habits; see ``learning/habits.py``.
    habits: Mapping[str, frozenset[str]] = field(default_factory=dict)
    #: For each level, the words that we would get wrong, with their lemmas. A word in lower case
    #: stands for its capitalised spellings too.
    lemmas: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.roots or any(self.habits.values()) or any(self.lemmas.values()))

    def to_dict(self) -> dict[str, Any]:
        return {
            "roots": sorted(self.roots),
            "habits": {level: sorted(names) for level, names in self.habits.items() if names},
            "lemmas": {
                level: dict(sorted(rows.items())) for level, rows in self.lemmas.items() if rows
            },
        }

    @classmethod
    def from_dict(cls, saved: Mapping[str, Any]) -> "Learnt":
        roots, habits, lemmas = (saved.get(name, ()) for name in ("roots", "habits", "lemmas"))
        if not (
            isinstance(habits, dict)
            and {*habits, *lemmas} <= {*LEVELS}
            and all(map(_are_words, (roots, *habits.values())))
            and all(isinstance(rows, dict) for rows in lemmas.values())
            and all(_are_words([*rows, *rows.values()]) for rows in lemmas.values())
        ):
            raise ValueError(
                'This is not what a lemmatizer has learnt. Give its options["learn"] unchanged.'
            )
        return cls(
            frozenset(roots),
            {level: frozenset(names) for level, names in habits.items()},
            {level: dict(rows) for level, rows in lemmas.items()},
        )


def _are_words(words: object) -> bool:
    return isinstance(words, list) and all(isinstance(word, str) and word for word in words)
