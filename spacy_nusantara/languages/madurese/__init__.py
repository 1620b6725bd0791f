"""Madurese."""

from ..profile import Profile

PROFILES = (
    Profile("mad", "Madurese", "madurese", borrows_from=("id",), small_lexicon=True, speakers=8),
)
