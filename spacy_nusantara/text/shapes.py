"""The shape of a token: its capitals, or the kind of sign that it is."""

import re

from ..morphology.spelling import HYPHENS

LOWER, TITLE = "lower", "Title"
#: All capitals. Four letters or fewer are often an acronym, and more are often only stressed.
ACRONYM, CAPITALS = "ACRO", "CAPITALS"
NUMBER, FULL_STOP, LINE_BREAK, SPACE, HYPHEN, SIGN = "9", ".", "\n", " ", "-", "%"
#: A quotation mark, a colon or an emoji: what follows starts afresh.
OPENER = ":"
UPPER = (ACRONYM, CAPITALS)
CAPITALISED = (TITLE, *UPPER)
LETTERS = (LOWER, *CAPITALISED)

_LONGEST_ACRONYM = 4
_ENDS_SENTENCE = re.compile(r"[.!?…]+|\\+n|<br ?/?>").fullmatch
_OPENS = re.compile('["“‘«:]$|b[\'"]$|[\u2600-\u27bf\U0001f000-\U0001faff]').match


def shape_of(text: str) -> str:
    first = text[:1]
    is_address = "." in text[:-1]
    if first.islower() and not is_address and text not in ("b'", 'b"'):
        return LOWER
    if first.isupper():
        if not text[1:2].isupper():
            return TITLE
        return CAPITALS if len(text) > _LONGEST_ACRONYM and text.isupper() else ACRONYM
    if text[-1:].isdigit():
        return NUMBER
    if text.isspace():
        return LINE_BREAK if "\n" in text else SPACE
    if _ENDS_SENTENCE(text):
        return FULL_STOP
    if _OPENS(text):
        return OPENER
    return HYPHEN if len(text) == 1 and text in HYPHENS else SIGN
