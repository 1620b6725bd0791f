"""Registering the token extensions without a pipeline, and without importing spaCy.

A DocBin that is opened with a bare ``Vocab()`` makes no pipeline, so spaCy loads none of our
factories. But srsly unpacks every stored Doc, and it loads decoders from entry points.
Importing spaCy here would cost a second to those who lemmatize without it.
"""

import sys
from collections.abc import Callable
from functools import cache
from typing import Any


def register_if_spacy_is_imported() -> None:
    if "spacy.tokens" in sys.modules:
        _register()


def decode(value: Any, chain: Callable[[Any], Any] | None = None) -> Any:
    """A decoder for srsly that changes no data. pyproject.toml names it as an entry point."""
    register_if_spacy_is_imported()
    return value if chain is None else chain(value)


@cache
def _register() -> None:
    from .extensions import register_extensions

    register_extensions()
