"""Reduplication: the readings of ``left-right`` as one root said twice."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from .automaton import Automaton
from .reading import Reading

#: Gives the readings of a word that is not doubled.
Read = Callable[[str], Iterable[Reading]]
MOST_HYPHENS = 3


def halves(word: str) -> tuple[str, str]:
    left, _, right = word.partition("-")
    return left, right.replace("-", "")  # *kata-kata-Nya*


def doubled(word: str, automaton: Automaton, read: Read, vowels: str) -> list[Reading]:
    left, right = halves(word)
    return (
        list(copied(left, right, automaton, read))
        or _same_root(left, right, read)
        or _rhyming(left, right, automaton, read, vowels)
    )


def copied(left: str, right: str, automaton: Automaton, read: Read) -> Iterator[Reading]:
    """*berlari-larian* is read as *berlarian*, and *menari-nari* as *menari*."""
    for length, final, _ in automaton.tails(right):
        copy = right[: len(right) - length] + final
        if len(copy) < 2 or not left.endswith(copy):
            continue
        for reading in read(left[: -len(copy)] + right):
            # The root does not reach past the copy (*kali-kalian*), nor a clitic into it.
            beyond = len(reading.suffix.text) < length and not reading.respelled
            if beyond or (reading.suffix.clitic_letters > length and not reading.suffix.key):
                continue
            reading.doubled = True
            if copy in (reading.stem, left) or reading.stem == left or reading.respelled:
                yield reading
            elif copy.endswith(reading.stem[len(reading.prefix.replaces) :]):
                # Part of the prefix was copied too; *beribu-ribu* is rather *ribu* than *ibu*.
                yield replace(reading, rarity=0 if reading.prefix.replaces else 2)


def _same_root(left: str, right: str, read: Read) -> list[Reading]:
    """*tarik-menarik*, *makanan-makanannya*: the halves differ, and share a root."""
    keys = {reading.key for reading in read(left)}
    return [replace(reading, doubled=True) for reading in read(right) if reading.key in keys]


def _rhyming(left: str, right: str, automaton: Automaton, read: Read, vowels: str) -> list[Reading]:
    """*sayur-mayur*, *bolak-balik*: one half is the root, and the other its echo."""
    without_vowels = str.maketrans(vowels, "." * len(vowels))
    found = []
    for length in dict.fromkeys(length for length, _, _ in automaton.tails(right)):
        second = right[: len(right) - length]
        first = left[-len(second) :]
        same_consonants = first.translate(without_vowels) == second.translate(without_vowels)
        if len(first) == len(second) >= 4 and (first[1:] == second[1:] or same_consonants):
            before, after = left[: -len(first)], right[len(second) :]
            for later, half in enumerate((first, second)):
                found += [
                    replace(reading, doubled=True, rarity=1 + later / 4)
                    for reading in read(before + half + after)
                    if len(reading.stem) - len(half) in (0, -1)
                ]
    return found
