"""Banjar."""

from ..profile import Profile

PROFILES = (
    Profile("bjn", "Banjar", "banjar", borrows_from=("id",), small_lexicon=True, speakers=4),
)
