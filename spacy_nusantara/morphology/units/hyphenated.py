"""Words with a hyphen: doubled words, and affixes set off from their stem."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..automaton import BARE, Automaton, Cuts
from ..lexicon import BORROWED
from ..reading import Reading
from .guessed import unlisted
from .unit import Reader, Unit

Read = Callable[[str], list[Reading]]
#: A shorter half is rather a copied syllable than a root.
_SHORTEST_COPY = 3


@dataclass(frozen=True)
class Hyphenated(Unit):
    looks_up = True

    most_hyphens: int = 3
    #: How far the half trails a headword that only looks doubled: *kupu-kupu* is not *kupu*.
    behind_headword: float = 4.0
    #: In a small lexicon, a doubled word may have an unlisted root though a listed one fits.
    guesses_compete: bool = False

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        text, automaton, vowels = word.text, reader.automaton, reader.grammar.vowels
        if "-" not in text or text.count("-") > self.most_hyphens:
            return found
        copies = doubled(text, automaton, reader.known, vowels)
        if any(reading.entry and reading.entry.origin != BORROWED for reading in found):
            return found + [replace(r, rarity=r.rarity + self.behind_headword) for r in copies]
        if found or (copies and not self.guesses_compete):
            return found + copies
        phrases = reader.lexicon.spellings
        copies = doubled(text, automaton, reader.readings, vowels)
        return (
            (with_copied_root(text, copies, reader) if self.guesses_compete else copies)
            or set_off(text, automaton, reader.readings)
            or [r for r in reader.listed(text.replace("-", "")) if r.key in phrases]
        )


def doubled(word: str, automaton: Automaton, read: Read, vowels: str) -> list[Reading]:
    """The readings of ``left-right`` as one root said twice."""
    left, _, right = word.partition("-")
    right = right.replace("-", "")  # *kata-kata-Nya*
    found = (
        _copied(left, right, automaton, read)
        or _same_root(left, right, read)
        or _rhyming(left, right, automaton, read, vowels)
    )
    for reading in found:
        reading.doubled = True
    return found


def _copied(left: str, right: str, automaton: Automaton, read: Read) -> list[Reading]:
    """*berlari-larian* is read as *berlarian*, and *menari-nari* as *menari*."""
    found = []
    for length, final, _ in automaton.tails(right):
        copy = right[: len(right) - length] + final
        if len(copy) < 2 or not left.endswith(copy):
            continue
        for reading in read(left[: -len(copy)] + right):
            # The root does not reach past the copy (*kali-kalian*), nor a clitic into it.
            beyond = len(reading.suffix.text) < length and not reading.respelled
            if beyond or (reading.suffix.clitic_letters > length and not reading.suffix.key):
                continue
            if copy in (reading.stem, left) or reading.stem == left or reading.respelled:
                found.append(reading)
            elif copy.endswith(reading.stem[len(reading.prefix.replaces) :]):
                # Part of the prefix was copied too; *beribu-ribu* is rather *ribu* than *ibu*.
                found.append(replace(reading, rarity=0 if reading.prefix.replaces else 2))
    return found


def _same_root(left: str, right: str, read: Read) -> list[Reading]:
    """*tarik-menarik*, *makanan-makanannya*: the halves differ, and share a root."""
    if not any(left[i : i + 2] in right for i in range(1, len(left) - 1)) and left != right:
        return []
    keys = {reading.key for reading in read(left)}
    return [reading for reading in read(right) if reading.key in keys]


def _rhyming(left: str, right: str, automaton: Automaton, read: Read, vowels: str) -> list[Reading]:
    """*sayur-mayur*, *bolak-balik*: one half is the root, and the other its echo."""
    without_vowels = str.maketrans(vowels, "." * len(vowels))
    found = []
    for length in dict.fromkeys(length for length, _, _ in automaton.tails(right)):
        second = right[: len(right) - length]
        first = left[-len(second) :]
        if len(second) < 4 or len(first) != len(second):
            continue
        if first[1:] == second[1:] or first.translate(without_vowels) == second.translate(
            without_vowels
        ):
            before, after = left[: -len(first)], right[len(second) :]
            for later, half in enumerate((first, second)):
                found += [
                    replace(reading, rarity=1 + later / 4)
                    for reading in read(before + half + after)
                    if reading.entry and len(reading.stem) - len(half) in (0, -1)
                ]
    return found


def with_copied_root(word: str, found: list[Reading], reader: Reader) -> list[Reading]:
    """The bare half shows the root, though it is unlisted: *ngembak-embak* is not *mbak*."""
    left, _, right = word.partition("-")
    listed = [reading for reading in found if reading.entry]
    if any(reading.stem in (left, right) for reading in listed):
        return found
    prefixed = any(reading.prefix.text for reading in listed)
    shown = []
    for length, final, _ in reader.automaton.tails(right):
        copy, ending = right[: len(right) - length] + final, right[len(right) - length :]
        # Equal halves may both hold a prefix, as those of *mlaku-mlakune* do.
        if len(copy) < _SHORTEST_COPY or (copy == left and prefixed):
            continue
        if any(reading.stem == copy for reading in listed):
            return found
        single = reader.automaton.cut(left.removesuffix(final) + ending)
        shown += [replace(r, doubled=True) for r in unlisted(single, {copy}, reader)]
    return shown + [r for r in listed if r.long_root] if shown else found


def set_off(word: str, automaton: Automaton, read: Read) -> list[Reading]:
    """The readings of *di-download* and *kutukan-Ku*, whose hyphens mark where affixes end."""
    parts = word.split("-")
    found = []
    for start, end in ((1, len(parts) - 1), (1, len(parts)), (0, len(parts) - 1)):
        before, stem, after = "".join(parts[:start]), "-".join(parts[start:end]), parts[end:]
        tail = "".join(after)
        if len(stem) < 2:
            continue
        for split, prefix, suffix, pattern in automaton.cut(before + stem + tail).around({stem}):
            if prefix.text != before or suffix.text != tail or pattern.shape.fossil:
                continue
            for inner in read(split):
                if inner.pattern is BARE and not inner.suffix.clitics:
                    found.append(
                        replace(inner, word=word, prefix=prefix, suffix=suffix, pattern=pattern)
                    )
                else:
                    found.append(
                        replace(
                            inner,
                            prefix=replace(
                                inner.prefix,
                                morphemes=prefix.morphemes + inner.prefix.morphemes,
                                states=prefix.states + inner.prefix.states,
                            ),
                            suffix=replace(
                                inner.suffix,
                                morphemes=inner.suffix.morphemes + suffix.morphemes,
                                states=inner.suffix.states + suffix.states,
                            ),
                        )
                    )
        if found:
            break
    return found
