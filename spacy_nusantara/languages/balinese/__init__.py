"""Balinese."""

from ..profile import Profile

PROFILES = (
    Profile(
        "ban",
        "Balinese",
        "balinese",
        borrows_from=("id",),
        small_lexicon=True,
        speakers=3.3,
        algorithms={"negara_sanjaya": "negara_sanjaya:stem"},
    ),
)
