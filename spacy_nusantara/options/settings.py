"""The options of a lemmatizer, checked in one place for Python, spaCy and the command line."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any

from ..languages import get_profiles

#: The options that hold users' word lists; see `WordLists`.
LIST_OPTIONS = (
    "add_roots", "remove_roots", "lexicon", "protected", "overrides", "dictionary", "slang",
    "learn",
)  # fmt: skip
LEVELS = ("root", "word", "form")


@dataclass(frozen=True)
class Settings:
    language: str = "id"
    mode: str = "ranked"
    informal: bool = True
    attested: bool = True
    n: int | str = 2
    threshold: float = 0.5
    padding: bool = True
    level: str = "root"

    def __post_init__(self) -> None:
        profile, *others = get_profiles(self.language)
        if others and any(self.mode in each.modes[1:] for each in (profile, *others)):
            raise ValueError(
                f"Mode {self.mode!r} reads one language, and {self.language!r} stands for several. "
                "Name one language, or use mode 'ranked'."
            )
        _check(f"mode for {profile.name}", self.mode, profile.modes)
        _check("level", self.level, LEVELS)
        if self.level != "root" and self.mode != "ranked":
            raise ValueError(
                f"Mode {self.mode!r} gives roots only. For level {self.level!r}, use mode 'ranked'."
            )
        _check("n", self.n, (2, 3, "both"))
        for name in ("informal", "attested", "padding"):
            _check(f"value for {name}", getattr(self, name), (True, False))
        if not isinstance(self.threshold, int | float) or not 0 <= self.threshold < 1:
            raise ValueError(f"The threshold must be at least 0 and below 1: {self.threshold!r}.")

    @property
    def gram_sizes(self) -> tuple[int, ...]:
        return (2, 3) if self.n == "both" else (int(self.n),)


SETTING_OPTIONS = tuple(field.name for field in fields(Settings) if field.name != "language")


def reject_unknown(
    options: Iterable[str], valid: Iterable[str] = (*SETTING_OPTIONS, *LIST_OPTIONS)
) -> None:
    for option in options:
        _check("option", option, tuple(valid))


def _check(what: str, value: Any, valid: tuple[Any, ...]) -> None:
    if value not in valid:
        raise ValueError(f"Unknown {what}: {value!r}. Choose from: {', '.join(map(str, valid))}.")
