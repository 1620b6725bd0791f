"""Joining the words that a PDF has broken at the end of a line: *kepu-*, *tusan*."""

import re

from ..lemmatizer import Lemmatizer
from ..morphology.result import DERIVED, NAME, OVERRIDE, ROOT

_PART = r"[^\W\d_]{1,40}"
_HYPHEN = r"[-\u00ad\u2010][ \t]*"
_BROKEN = re.compile(rf"\b({_PART}){_HYPHEN}(\r?\n)\s{{0,80}}({_PART})\b(\S*)").sub
#: Whether a line of this text ends in a hyphen.
may_be_broken = re.compile(rf"{_HYPHEN}\r?$", re.MULTILINE).search


def rejoin(text: str, lemmatizer: Lemmatizer) -> str:
    """The rest of a word moves up to its start, but only if the lexicon knows the whole."""

    def is_word(word: str) -> bool:
        return lemmatizer.annotate([word.lower()]).status(0) in (ROOT, DERIVED, NAME, OVERRIDE)

    def joined(match: re.Match[str]) -> str:
        start, line_end, rest, attached = match.groups()
        # A doubled word, such as *anak-anak*, keeps its hyphen.
        whole = next(filter(is_word, (start + rest, f"{start}-{rest}")), None)
        return whole + attached + line_end if whole else match[0]

    return _BROKEN(joined, text) if "\n" in text and may_be_broken(text) else text
