"""Lemmatizers for the languages of Indonesia. They work with or without spaCy."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .pipeline.registration import register_if_spacy_is_imported

if TYPE_CHECKING:
    from .lemmatizer import Lemmatizer
    from .morphology.result import Candidate
    from .pipeline.ready import load
    from .preparer import Preparer
    from .web.rendering import render

__version__ = "1.3.0"
__all__ = ["Candidate", "Lemmatizer", "Preparer", "load", "render"]

# spaCy imports this package whenever it makes any pipeline, so names are imported on first use.
_HOMES = {
    "Candidate": ".morphology.result",
    "Lemmatizer": ".lemmatizer",
    "Preparer": ".preparer",
    "load": ".pipeline.ready",
    "render": ".web.rendering",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


register_if_spacy_is_imported()
