"""Javanese."""

from ..profile import Profile

PROFILES = (
    Profile("jv", "Javanese", "javanese", borrows_from=("id",), small_lexicon=True, speakers=80),
)
