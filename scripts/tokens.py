"""Cutting text for measurement, so that a place in it is the same for every release."""

import re

_KINDS = (
    r"(?:https?://|www\.)\S+",
    r"[@#]\w+",
    r"\[[A-Z][A-Z-]+\]",  # EmoT hides names and links as [USERNAME] and [URL].
    r"\d+(?:[.,:/]\d+)+\w*",
    r"\w+(?:[-'’]\w+)*",
    r"\.+",
    r"\S",
)
tokenize = re.compile("|".join(_KINDS)).findall


def is_word(token: str) -> bool:
    return token[0].isalpha() and "/" not in token and "." not in token


def in_context(tokens: list[str], place: int, reach: int = 5) -> str:
    """The token in brackets, among its neighbours."""
    before, after = tokens[max(0, place - reach) : place], tokens[place + 1 : place + 1 + reach]
    return " ".join([*before, f"[{tokens[place]}]", *after])
