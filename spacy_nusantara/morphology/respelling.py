"""Reading a word through the variants of its spelling."""

from collections.abc import Callable, Container

from .reading import Reading
from .spelling import Spelling

_MOST_STEPS = 3


def respelled(
    word: str,
    spelling: Spelling,
    informal: bool,
    read: Callable[[str], list[Reading]],
    accept: Callable[[Reading], bool],
    foreign: Container[str],
) -> list[Reading]:
    """The accepted readings of the variants that are the fewest rules away."""
    # A short word, bent far, soon looks like anything.
    rarest = min(len(word) - 2.5, 2.5)
    seen = {word}
    latest = [(word, 0.0, 0)]
    for _ in range(_MOST_STEPS):
        found: list[Reading] = []
        stretched = None
        sources, latest = latest, []
        for source, so_far, first in sources:
            for variant, step, rule in spelling.respellings(source, informal, first):
                if variant in seen or (rarity := so_far + step) > rarest:
                    continue
                seen.add(variant)
                latest.append((variant, rarity, rule))
                if known := read(variant):
                    found += filter(accept, as_respelled(known, rarity))
                elif not rarity and 3 < len(variant) < len(word) - 1 and variant in foreign:
                    stretched = variant  # *guysss* is *guys*, though that is no root of ours.
        if stretched and not found:
            return [Reading(word, stretched, stretched)]
        if found or not latest:
            return found
    return []


def as_respelled(readings: list[Reading], rarity: float = 0) -> list[Reading]:
    for reading in readings:
        reading.respelled = True
        reading.rarity += rarity
    return readings


def is_everyday(reading: Reading) -> bool:
    """Writers bend the spelling of common words; a rare look-alike is chance."""
    entry = reading.entry
    if entry is None or (len(reading.stem) < 4 and not entry.family and not reading.whole):
        return False
    short = len(reading.stem) < 3 and (reading.rarity or not reading.whole)
    # Word counts split at hyphens, so they say nothing of *pura-pura*.
    return not short and (entry.frequency >= 3 + reading.rarity or "-" in reading.stem)
