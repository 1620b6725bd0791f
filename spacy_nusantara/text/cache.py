"""A bounded cache that is read at the speed of a dict, and keeps what is in use."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from .tokens import LONGEST_WORD

Value = TypeVar("Value")


class Cache(dict[Hashable, Value]):
    """Computes what it lacks. When full it starts anew, and takes back what is asked for again.

    A key that is a tuple holds several arguments. Threads need no lock: at worst, two compute the
    same value.
    """

    __slots__ = ("_compute", "_older", "_size")

    def __init__(self, compute: Callable[..., Value], size: int) -> None:
        self._compute = compute
        self._size = size
        self._older: dict[Hashable, Value] = {}

    def __missing__(self, key: Any) -> Value:
        arguments = key if type(key) is tuple else (key,)
        value = self._older.get(key) or self._compute(*arguments)
        # A few overlong tokens could fill the memory.
        if type(arguments[0]) is not str or len(arguments[0]) <= LONGEST_WORD:
            if len(self) >= self._size:
                self._older = self.copy()
                self.clear()
            self[key] = value
        return value
