"""The error for a file that cannot be read as asked, and the warning for a guess about one."""

import warnings
from dataclasses import dataclass
from os import PathLike

FilePath = str | PathLike[str]


class InputError(ValueError):
    """One line that names the file, the row if there is one, the cause and the remedy."""

    @classmethod
    def at(cls, file: FilePath, row: int | None, problem: str) -> "InputError":
        name = "standard input" if file == "-" else file
        return cls(f"{name}, row {row}: {problem}" if row else f"{name}: {problem}")


def warn(file: FilePath, row: int | None, problem: str) -> None:
    warnings.warn(str(InputError.at(file, row, problem)), stacklevel=3)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


@dataclass
class Tally:
    """Counts the rows that share a fault, so that one warning covers them all."""

    count: int = 0
    first: int = 0
    last: int | None = None

    def add(self, row: int) -> None:
        self.count += row != self.last
        self.first, self.last = self.first or row, row

    def report(self, file: FilePath, fault: str, outcome: str) -> None:
        if self.count:
            rows = counted(self.count, "row")
            warn(file, None, f"{fault} in {rows} (first: row {self.first}). {outcome}")
