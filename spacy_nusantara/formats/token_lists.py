"""Cells that hold a list of tokens, as pandas and JSON write one: ``['saya', 'membeli']``."""

import ast
import json
import math
import re
import warnings
from collections.abc import Callable
from typing import Any

from .cells import as_text
from .records import Content

_ITEM = r"""u?(?:'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*")"""
# NumPy prints an array's items without commas.
_LIST = re.compile(rf"\s*\[\s*(?:{_ITEM}\s*(?:,\s*)?)*\]\s*").fullmatch
_ITEMS = re.compile(_ITEM).findall
# pandas and Java show a list without quotation marks. One such item is just a word in brackets.
_BARE_LIST = re.compile(r"\[[\w-]+(?:, [\w-]+)+\]").fullmatch


def read_cell(cell: Any) -> tuple[Content, Callable[[list[str]], Any]]:
    """A cell's content, and how to write a list of tokens in the same way."""
    # Python's json module writes the missing values of pandas as NaN.
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return None, list
    if isinstance(cell, list):
        return [str(item) for item in cell if item is not None], list
    text = as_text(cell)
    if "[" not in text:
        return text, list
    if _BARE_LIST(text):
        return text[1:-1].split(", "), _as_bare_list
    if not _LIST(text):
        return text, list
    literals = [literal.removeprefix("u") for literal in _ITEMS(text)]
    # Python uses double quotation marks only around an apostrophe.
    is_json = all(item[0] == '"' for item in literals) and not all("'" in i for i in literals)
    try:
        return [_item(literal, is_json) for literal in literals], _as_json if is_json else repr
    except (SyntaxError, ValueError):  # a broken escape
        return text, list


def _item(literal: str, is_json: bool) -> str:
    if "\\" not in literal:
        return literal[1:-1]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about unknown escapes, which stay as they are
        return str(json.loads(literal) if is_json else ast.literal_eval(literal))


def _as_bare_list(tokens: list[str]) -> str:
    return f"[{', '.join(tokens)}]"


def _as_json(tokens: list[str]) -> str:
    return json.dumps(tokens, ensure_ascii=False)
