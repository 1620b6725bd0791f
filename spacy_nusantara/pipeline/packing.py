"""Sparing srsly a search that it repeats for every message.

For each message that it packs or unpacks, srsly 2.5 looks through all installed entry points and
all of spaCy's registered functions for its own few. That takes longer than the rest of
`Doc.to_bytes`, and a Doc with any user data is three messages instead of one.
"""

from functools import lru_cache
from typing import Any

import catalogue
import srsly


def remember_codecs() -> None:
    """srsly finds the same encoders and decoders as before, also those registered later."""
    for registry in (srsly.msgpack_encoders, srsly.msgpack_decoders):
        if isinstance(registry, catalogue.Registry) and "get_all" not in vars(registry):
            _remember(registry)


def _remember(registry: catalogue.Registry) -> None:
    search, registered = registry.get_all, catalogue.REGISTRY

    @lru_cache(maxsize=1)
    def found(functions_registered: int) -> dict[str, Any]:
        return dict(search())

    def get_all() -> dict[str, Any]:
        # A name may have been registered again since, with another function.
        codecs = found(len(registered)).items()
        return {name: registered.get((*registry.namespace, name), old) for name, old in codecs}

    vars(registry)["get_all"] = get_all
