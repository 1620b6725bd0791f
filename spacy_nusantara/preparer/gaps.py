"""Closing the gaps that removed tokens leave, so that no punctuation is left on its own."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

_PAIRS = dict(zip("([{“‘«\"'*", ")]}”’»\"'*", strict=True))
_SENTENCE_ENDS = ".!?…"
_SEPARATORS = _SENTENCE_ENDS + ",;:-–—/"
_JOINERS = ("-", "/")
_MARKS = frozenset([*_PAIRS, *_PAIRS.values(), *_SEPARATORS])


class Span(NamedTuple):
    #: The white space before it.
    gap: str
    #: Empty for a token that was removed.
    text: str


def close_gaps(spans: Sequence[Span]) -> str:
    """One line as text: ``bagus, [sih], [tapi] mahal`` gives ``bagus, mahal``."""
    texts = [span.text for span in spans]
    for is_between, places in groupby(range(len(spans)), lambda i: _is_mark_or_gone(texts[i])):
        run = list(places)
        if is_between and not all(spans[i].text for i in run):
            _remove_empty_pairs(texts, run)
            _remove_joiners(spans, texts, run)
            _remove_separators(spans, texts, run)
    return "".join(_spaced(spans, texts))


def _is_mark_or_gone(text: str) -> bool:
    return not text.strip(".") or text in _MARKS


def _is_separator(text: str) -> bool:
    return bool(text) and not text.strip(_SEPARATORS)


def _opens(spans: Sequence[Span], i: int) -> bool:
    """A straight quotation mark opens if it clings to what follows."""
    text = spans[i].text
    if _PAIRS.get(text) != text:
        return text in _PAIRS
    after_space = i == 0 or bool(spans[i].gap) or spans[i - 1].text in ("(", "[")
    return after_space and i + 1 < len(spans) and not spans[i + 1].gap


def _remove_empty_pairs(texts: list[str], run: list[int]) -> None:
    """Brackets and quotation marks go with all that stood between them."""
    unclosed: list[int] = []
    last_gone = -1
    for i in run:
        if not texts[i]:
            last_gone = i
        elif unclosed and texts[i] == _PAIRS[texts[unclosed[-1]]]:
            start = unclosed.pop()
            if start < last_gone:
                texts[start : i + 1] = [""] * (i + 1 - start)
        elif texts[i] in _PAIRS:
            unclosed.append(i)


def _remove_joiners(spans: Sequence[Span], texts: list[str], run: list[int]) -> None:
    """The stroke of *dan/atau* goes with either word."""
    for i in run:
        if texts[i] in _JOINERS:
            joins_left = i > 0 and not spans[i - 1].text and not spans[i].gap
            joins_right = i + 1 < len(spans) and spans[i + 1] == ("", "")
            if joins_left or joins_right:
                texts[i] = ""


def _remove_separators(spans: Sequence[Span], texts: list[str], run: list[int]) -> None:
    """Of the commas and stops that now meet, the strongest stays, if it still separates words."""
    groups = [list(g) for found, g in groupby(run, lambda i: _is_separator(texts[i])) if found]
    first_gone = next(i for i in run if not texts[i])
    brackets = [i for i in run if texts[i] and not _is_separator(texts[i])]
    opener = next((i for i in brackets if i < first_gone and _opens(spans, i)), None)
    starts = run[0] == 0 or opener is not None
    ends = run[-1] == len(spans) - 1 or any(
        i > first_gone and not _opens(spans, i) for i in brackets
    )
    if starts:
        # What comes before is not ours to touch: a list's dash, or the colon before a quotation.
        groups = [group for group in groups if group[0] > first_gone]
    stops = [group for group in groups if texts[group[0]][0] in _SENTENCE_ENDS]
    kept = [] if starts else (stops or ([] if ends else groups))[:1]
    for group in groups:
        if group not in kept:
            texts[group[0] : group[-1] + 1] = [""] * len(group)


def _spaced(spans: Sequence[Span], texts: list[str]) -> Iterator[str]:
    last = -1
    for i, text in enumerate(texts):
        if not text:
            continue
        gap = spans[i].gap
        if i > last + 1:
            gaps = [span.gap for span in spans[last + 1 : i + 1]]
            if last < 0 or _opens(spans, last):
                gap = gaps[0]
            elif gap or not _is_mark_or_gone(text) or _opens(spans, i):
                # A tab says more than a space. Two words never run together.
                gap = max([*gaps, " "], key=lambda gap: (bool(gap.strip(" ")), bool(gap)))
        yield gap + text
        last = i
