"""The grammar run forward: from a root and its morphemes to the written word."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

from .analyser import Analyser
from .automaton import BARE, EMPTY, Chain
from .grammar import NO_SUFFIX, Voice
from .reading import Reading, without_clitics

Morphemes = tuple[str, ...]


class Synthesiser:
    """It spells with the chains that the analyser reads, so all that it writes can be read back."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._lexicon = analyser.lexicon
        self._entries = analyser.grammar.inflection.entries
        self._actives = cache(partial(_actives, analyser.grammar.inflection.voices))
        self._vowels = analyser.grammar.vowels
        self._prefixes = _by_morphemes(analyser.automaton.prefixes)
        self._suffixes = _by_morphemes(analyser.automaton.suffixes)

    def build(
        self, root: Reading, prefixes: Morphemes | Chain, suffixes: Morphemes | Chain
    ) -> Reading | None:
        """The word that `root` makes with these affixes, or None if no spelling of them fits.

        An end given as a chain is spelt as it stands. Among the spellings of the others, one that
        the lexicon attests beats one that the rules prefer: *mempunyai*, not *memunyai*.
        """
        stem = root.stem
        heads = [prefixes] if isinstance(prefixes, Chain) else self._heads(stem, prefixes)
        tails = [suffixes] if isinstance(suffixes, Chain) else self._tails(stem, suffixes)
        patterns = self._analyser.automaton.patterns
        words = [
            Reading(spell(stem, head, tail), stem, root.key, root.entry, head, tail, pattern)
            for head in heads
            for tail in tails
            if (pattern := patterns.get((head.key, tail.key)))
        ]
        return words[0] if len(words) == 1 else min(words, key=self._doubt, default=None)

    def active(self, verb: Reading) -> Reading | None:
        """The active verb of a passive or an imperative, with no clitic."""
        suffix = verb.suffix
        for voice, prefixes in self._actives(verb.prefix.morphemes, suffix.morphemes, suffix.key):
            active = self.build(verb, prefixes, host_of(verb).suffix)
            if active and (not voice.if_known or self.is_known(active)):
                return active
        return None

    def frequency(self, word: Reading) -> float:
        """On the Zipf scale; 0 for a word that is too rare to be counted."""
        return self._lexicon.forms.get(without_clitics(word), 0)

    def is_known(self, word: Reading) -> bool:
        """Whether the lexicon vouches for the word. A user's root takes any affix, unvouched."""
        takes = word.entry is not None and word.pattern.name in word.entry.takes
        return takes or self._analyser.ranker.is_listed(word) or self.frequency(word) > 0

    def derivations(self, root: Reading) -> Iterator[Reading]:
        """One word for each standard pattern of affixes that can be spelt on `root`."""
        for (prefixes, suffixes), pattern in self._analyser.automaton.patterns.items():
            if pattern is BARE or pattern.shape.informal or pattern.shape.fossil:
                continue
            if word := self.build(root, names(prefixes), names(suffixes)):
                yield word

    def doubled(self, word: Reading) -> str:
        """`word` with its root said twice. A nasal that took a letter is copied: *menari-nari*."""
        stem, prefix = word.stem, word.prefix
        copy = stem
        if prefix.replaces:
            last_vowel = max(map(prefix.text.rfind, self._vowels))
            copy = prefix.text[last_vowel + 1 :] + stem[len(prefix.replaces) :]
        return f"{spell(stem, prefix, EMPTY)}-{spell(copy, EMPTY, word.suffix)}"

    def _heads(self, stem: str, morphemes: Morphemes) -> list[Chain]:
        chains = self._prefixes.get(morphemes, ())
        heads = [chain for chain in chains if stem.startswith(chain.replaces) and chain.fits(stem)]
        # Where rules tie, the table's order decides, except that the fuller spelling goes to one
        # syllable (*mengecat*) and to a second prefix (*memperbesar*).
        if len(morphemes) > 1 or sum(map(stem.count, self._vowels)) == 1:
            heads.sort(key=lambda chain: -len(chain.text))
        return heads

    def _tails(self, stem: str, morphemes: Morphemes) -> list[Chain]:
        chains = self._suffixes.get(morphemes, ())
        tails = [chain for chain in chains if stem.endswith(chain.replaces) and chain.fits(stem)]
        # A rule that changes the root is the more particular: Javanese *nukoni*, not *nukuni*.
        return sorted(tails, key=lambda chain: not chain.replaces)

    def _doubt(self, word: Reading) -> tuple[float, ...]:
        listed = without_clitics(word) in self._entries
        attested = self._analyser.ranker.is_listed(word)
        return (
            word.suffix.rarity,
            not listed,
            not attested,
            word.prefix.rarity,
            -self.frequency(word),
        )


def spell(stem: str, prefix: Chain, suffix: Chain) -> str:
    return prefix.text + stem[len(prefix.replaces) : len(stem) - len(suffix.replaces)] + suffix.text


def host_of(reading: Reading) -> Reading:
    """The reading without its clitics."""
    suffix = reading.suffix
    if not suffix.clitics:
        return reading
    inner = _before_clitics(suffix) if suffix.key else EMPTY
    return replace(reading, word=spell(reading.stem, reading.prefix, inner), suffix=inner)


@cache
def _before_clitics(suffix: Chain) -> Chain:
    text, morphemes = suffix.text[: -suffix.clitic_letters], names(suffix.key)
    return replace(suffix, text=text, morphemes=morphemes, clitics=0, clitic_letters=0)


@cache
def names(affixes: str) -> Morphemes:
    """The affixes in a cell of the grammar's tables."""
    return () if affixes == NO_SUFFIX else tuple(affixes.split())


def is_among(key: str, suffixes: str) -> bool:
    """Whether a chain's `key` is one of the alternatives in a cell such as ``"∅ -an+-in"``."""
    return (key.replace(" ", "+") or NO_SUFFIX) in suffixes.split()


def _actives(
    voices: Iterable[Voice], prefixes: Morphemes, suffixes: Morphemes, key: str
) -> list[tuple[Voice, Morphemes]]:
    """Each voice that these affixes may mark, with the prefixes of its active verb."""
    found = []
    for voice in voices:
        marker, active = names(voice.marker), names(voice.active)
        if not is_among(key, voice.suffixes):
            continue
        if marker and marker[0].endswith("-"):
            if prefixes[: len(marker)] == marker:
                found.append((voice, (*active, *prefixes[len(marker) :])))
        elif not prefixes and (not marker or suffixes[-1:] == marker):
            found.append((voice, active))
    return found


def _by_morphemes(chains: list[Chain]) -> dict[Morphemes, list[Chain]]:
    """The standard spellings of each run of affixes."""
    spellings = defaultdict(list)
    for chain in chains:
        if not chain.informal:
            spellings[chain.morphemes].append(chain)
    return dict(spellings)
