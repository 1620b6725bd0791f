"""Minangkabau."""

from ..profile import Profile

PROFILES = (
    Profile(
        "min", "Minangkabau", "minangkabau", borrows_from=("id",), small_lexicon=True, speakers=5
    ),
)
