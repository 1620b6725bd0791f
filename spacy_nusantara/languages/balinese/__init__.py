"""Balinese."""

from ..profile import Profile

PROFILES = (
    Profile(
        "ban",
        "Balinese",
        "balinese",
        borrows_from=("id",),
        small_lexicon=True,
        algorithms={"negara_sanjaya": "negara_sanjaya:stem"},
    ),
)
