"""Mode ``nazief_adriani``: the algorithm and automaton of Fitriana et al. (2024)."""

from collections.abc import Iterator

from ...morphology.result import UNKNOWN, Parse
from .prefix_rules import CONFIX_STRIPPING
from .stripping import Headword, Step, Stripper, single_words, suffixes

#: Each state, with the affixes that lead to it. Q0, the root, is the one accepting state.
STATES = {
    "Q0": (),
    "Q1": ("di-",),
    "Q2": ("ke-",),
    "Q3": ("se-",),
    "Q4": ("be-",),
    "Q5": ("te-",),
    "Q6": ("me-",),
    "Q7": ("pe-",),
    "Q8": ("-i", "-kan", "-an"),
    "Q9": ("-ku", "-mu", "-nya"),
    "Q10": ("-kah", "-lah", "-pun"),
}
_STATE_OF = {affix: state for state, affixes in STATES.items() for affix in affixes}
_STRIPPER = Stripper(
    CONFIX_STRIPPING, frozenset("be-i di-an ke-i ke-kan me-an se-i se-kan".split())
)


def stem(word: str, headword: Headword) -> list[Parse]:
    headword = single_words(headword)
    for step in _steps(word):
        if root := headword(step.rest):
            affixes = [f"{p}-" for p in step.prefixes] + [f"-{s}" for s in step.suffixes]
            return [step.parse(root, (*map(_STATE_OF.__getitem__, affixes), "Q0"))]
    return [Parse.whole(word, UNKNOWN)]


def _steps(word: str) -> Iterator[Step]:
    inflected = [Step(word), *suffixes(Step(word), ("lah|kah|pun", "ku|mu|nya"))]
    yield from inflected
    base = inflected[-1]
    for suffix in ("i", "kan", "an"):
        if base.rest.endswith(suffix):
            yield base.without(suffix)
            yield from _STRIPPER.prefixes(base.without(suffix))
    yield from _STRIPPER.prefixes(base)


def transitions() -> list[tuple[str, str]]:
    """The automaton's arcs. A prefix may be followed by another, and the suffixes keep order."""
    prefixes, ends = list(STATES)[1:8], ["Q8", "Q9", "Q10", "Q0"]
    return [
        *(("start", state) for state in prefixes + ends),
        *((a, b) for a in prefixes for b in prefixes + ends if a != b),
        *((a, b) for i, a in enumerate(ends) for b in ends[i + 1 :]),
    ]


def diagram() -> str:
    """The automaton in Graphviz's DOT language. The arcs between prefixes are drawn faint."""
    lines = ["digraph nazief_adriani {", "  rankdir=LR;", "  start [shape=point];"]
    for state, affixes in STATES.items():
        shape = "circle" if affixes else "doublecircle"
        lines.append(f'  {state} [shape={shape}, label="{state}\\n{" ".join(affixes) or "root"}"];')
    for source, target in transitions():
        stacked = all(STATES.get(s) and STATES[s][0].endswith("-") for s in (source, target))
        lines.append(f"  {source} -> {target}{' [color=gray85, constraint=false]' * stacked};")
    return "\n".join([*lines, "}"]) + "\n"
