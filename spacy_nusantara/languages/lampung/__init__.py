"""Lampung, in its two dialects. They share one lexicon and one set of weights."""

from ..profile import Profile

PROFILES = (
    Profile(
        "abl",
        "Lampung Nyo",
        "lampung",
        "nyo",
        borrows_from=("id",),
        small_lexicon=True,
        speakers=1.5,
    ),
    Profile(
        "ljp",
        "Lampung Api",
        "lampung",
        "api",
        borrows_from=("id",),
        small_lexicon=True,
        speakers=1.5,
    ),
)
