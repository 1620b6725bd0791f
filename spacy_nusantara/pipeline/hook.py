"""Registering the token extensions when this package is imported, without importing spaCy.

A DocBin that is opened with a bare ``Vocab()`` makes no pipeline, so spaCy loads none of our entry
points. Importing spaCy here would cost a second to those who lemmatize without it.
"""

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

_TOKENS = "spacy.tokens"


def register_extensions_with_spacy() -> None:
    """Now if spaCy is imported already, or else when it is."""
    if _TOKENS in sys.modules:
        _register()
    else:
        sys.meta_path.insert(0, _Waiting())


def _register() -> None:
    from .extensions import register_extensions

    register_extensions()


class _Waiting:
    """An import hook that lets one module load as usual, and then takes itself away."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target) if name == _TOKENS else None
        if spec is None:
            return None
        loader: Any = spec.loader
        load = loader.exec_module

        def load_and_register(module: ModuleType) -> None:
            load(module)
            del loader.exec_module
            sys.meta_path.remove(self)
            _register()

        loader.exec_module = load_and_register
        return spec
