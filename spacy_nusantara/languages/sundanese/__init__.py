"""Sundanese."""

from ..profile import Profile

PROFILES = (
    Profile("su", "Sundanese", "sundanese", borrows_from=("id",), small_lexicon=True, speakers=35),
)
