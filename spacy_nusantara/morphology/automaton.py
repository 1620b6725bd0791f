"""A grammar compiled into two finite-state machines, one for each end of a word.

The prefix machine reads a word from the left and the suffix machine from the right. Each
accepting state holds the affix chains spelt that way, with their sound changes already composed,
so all analyses of a word cost two short walks and a lexicon look-up for each pair of stops.
"""

import re
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from .grammar import NO_SUFFIX, OTHER, Affix, Form, Grammar, Shape, Slot

#: A state maps a letter to the next state, and STOPS to the stops made on the way to it.
State = dict[str, Any]
STOPS = ""


@dataclass(frozen=True, slots=True)
class Chain:
    """The affixes at one end of a word, as written and as morphemes."""

    text: str = ""
    replaces: str = ""
    fits: Callable[[str], object] = bool
    morphemes: tuple[str, ...] = ()
    states: tuple[str, ...] = ()
    #: The derivational affixes alone, by which the shape is found.
    key: str = ""
    clitics: int = 0
    clitic_letters: int = 0
    rarity: float = 0
    informal: bool = False
    guess: bool = True


@dataclass(frozen=True, slots=True)
class Pattern:
    """One allowed pairing of prefixes and suffixes, such as ``meN- per- -kan``."""

    name: str
    shape: Shape


BARE = Pattern("", Shape("", NO_SUFFIX, OTHER, guess=True))
EMPTY = Chain()

#: Where an end's affixes may stop: the letters read, the letters to put back, and the chains.
Stop = tuple[int, str, list[Chain]]
#: A stem with the affixes around it.
Split = tuple[str, Chain, Chain, Pattern]


class Where:
    """The stems that pass a test, for where they cannot be listed."""

    __slots__ = ("_test",)

    def __init__(self, test: Callable[[str], object]) -> None:
        self._test = test

    def __contains__(self, stem: Any) -> bool:
        return bool(self._test(stem))


@dataclass(slots=True)
class Cuts:
    """A word with every stem that taking off affixes could leave. All generators share one."""

    text: str
    stems: list[tuple[str, list[Chain], list[Chain]]]
    patterns: dict[tuple[str, str], Pattern]

    def around(self, stems: Container[str]) -> list[Split]:
        """Every way to read the word as allowed affixes around one of `stems`."""
        found = []
        for stem, prefixes, suffixes in self.stems:
            if stem in stems:
                for prefix in prefixes:
                    for suffix in suffixes:
                        pattern = self.patterns.get((prefix.key, suffix.key))
                        if pattern and prefix.fits(stem) and suffix.fits(stem):
                            found.append((stem, prefix, suffix, pattern))
        return found


class Automaton:
    def __init__(self, grammar: Grammar, informal: bool = True) -> None:
        shapes = [shape for shape in grammar.shapes if informal or not shape.informal]
        self._informal = informal
        self.patterns = {("", ""): BARE}
        for shape in shapes:
            for suffixes in shape.suffixes.replace(NO_SUFFIX, "+").split():
                key = (shape.prefixes, suffixes.replace("+", " ").strip())
                self.patterns.setdefault(key, Pattern(" ".join(key).strip(), shape))

        heads = (*grammar.prefixes, *map(grammar.as_prefix, grammar.infixes))
        starts = dict.fromkeys(key[0] for key in self.patterns)
        ends = dict.fromkeys(key[1] for key in self.patterns)
        self.prefixes = [c for key in starts for c in self._chains(key, heads, True)]
        self.suffixes = [c for key in ends for c in self._chains(key, grammar.suffixes, False)]
        for slot in grammar.clitics:
            self.suffixes += list(self._with_clitics(self.suffixes, slot))
        self._forward = _machine(self.prefixes, 1)
        self._backward = _machine(self.suffixes, -1)
        self.plausible_roots = Where(re.compile(grammar.plausible_root).fullmatch)

    def cut(self, word: str) -> Cuts:
        heads = _walk(self._forward, word)
        stems = []
        for length, final, suffixes in self.tails(word):
            end = len(word) - length
            for start, initial, prefixes in heads:
                if start < end:
                    stems.append((initial + word[start:end] + final, prefixes, suffixes))
        return Cuts(word, stems, self.patterns)

    def tails(self, word: str) -> list[Stop]:
        """The suffix chains that end `word`, shortest first."""
        return _walk(self._backward, word[::-1])

    def is_suffix(self, text: str) -> bool:
        return self.tails(text)[-1][0] == len(text)

    def _forms(self, affix: Affix) -> list[Form]:
        return [form for form in affix.forms if self._informal or not form.informal]

    def _chains(self, key: str, affixes: Iterable[Affix], prefix: bool) -> list[Chain]:
        by_name = {affix.name: affix for affix in affixes}
        chains = [EMPTY]
        for name in key.split()[:: -1 if prefix else 1]:
            if name not in by_name:
                raise ValueError(f"A shape uses {name!r}; the affixes are {', '.join(by_name)}.")
            state = "suffix" if not prefix else "infix" if name.startswith("-") else "prefix"
            forms = self._forms(by_name[name])
            chains = [
                outer
                for inner in chains
                for form in forms
                if (outer := _attach(inner, form, name, state, prefix))
            ]
        return chains

    def _with_clitics(self, chains: list[Chain], slot: Slot) -> Iterator[Chain]:
        forms = [(affix.name, form) for affix in slot.affixes for form in self._forms(affix)]
        for inner in chains:
            for name, form in forms:
                if outer := _attach(inner, form, name, slot.name, False, slot):
                    yield outer


@lru_cache(maxsize=32)
def automaton_of(grammar: Grammar, informal: bool) -> Automaton:
    """Lemmatizers of one language share it."""
    return Automaton(grammar, informal)


def under(
    chain: Chain, morphemes: tuple[str, ...], states: tuple[str, ...], is_prefix: bool
) -> Chain:
    """`chain` inside affixes that the automaton did not read, such as the *di-* of *di-PHK-kan*."""
    if is_prefix:
        return replace(chain, morphemes=morphemes + chain.morphemes, states=states + chain.states)
    return replace(chain, morphemes=chain.morphemes + morphemes, states=chain.states + states)


def _walk(state: State, letters: str) -> list[Stop]:
    for letter in letters:
        if letter not in state:
            break
        state = state[letter]
    stops: list[Stop] = state[STOPS]
    return stops


@cache
def _condition(stem: str, prefix: bool) -> Callable[[str], object]:
    return re.compile(f"^(?:{stem})" if prefix else f"(?:{stem})$").search


def _attach(
    inner: Chain, form: Form, name: str, state: str, prefix: bool, slot: Slot | None = None
) -> Chain | None:
    """Put one more affix on the outside of a chain, if the sounds allow it. A clitic has a slot."""
    follows = _condition(form.stem, prefix)
    replaces, fits = inner.replaces, inner.fits
    if not inner.morphemes:
        text, replaces, fits = form.text, form.replaces, follows if form.stem else bool
    # The vowel stands in for the root, which a condition may look one letter into.
    elif prefix and inner.text.startswith(form.replaces) and follows(inner.text + "a"):
        text = form.text + inner.text.removeprefix(form.replaces)
    # What it replaces may reach through the inner prefixes and into the root.
    elif prefix and form.replaces.startswith(inner.text) and follows(form.replaces):
        text, replaces = form.text, replaces + form.replaces[len(inner.text) :]
    elif not prefix and inner.text.endswith(form.replaces) and follows("a" + inner.text):
        text = inner.text.removesuffix(form.replaces) + form.text
    else:
        return None
    morphemes = (name, *inner.morphemes) if prefix else (*inner.morphemes, name)
    return Chain(
        text,
        replaces,
        fits,
        morphemes,
        states=(state, *inner.states) if prefix else (*inner.states, state),
        key=inner.key if slot else " ".join(morphemes),
        clitics=inner.clitics + bool(slot),
        clitic_letters=inner.clitic_letters + (len(form.text) if slot else 0),
        rarity=inner.rarity + form.rarity,
        informal=inner.informal or form.informal,
        guess=inner.guess and (not slot or (slot.guess and not form.rarity)),
    )


def _machine(chains: list[Chain], direction: int) -> State:
    groups: dict[str, dict[str, list[Chain]]] = {}
    for chain in chains:
        groups.setdefault(chain.text[::direction], {}).setdefault(chain.replaces, []).append(chain)
    start: State = {STOPS: []}
    # Shortest first, so that a new state inherits all the stops before it.
    for text in sorted(groups, key=len):
        state = start
        for letter in text:
            state = state.setdefault(letter, {STOPS: state[STOPS]})
        state[STOPS] = state[STOPS] + [(len(text), *group) for group in groups[text].items()]
    return start
