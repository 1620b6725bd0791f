"""Making different spellings of one word meet."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from .edits import Sounds, Speller

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
HYPHENS = "-\u2010\u2011"
APOSTROPHES = "'\u2018\u2019\u02bc"
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys(INVISIBLE, "") | dict.fromkeys(HYPHENS, "-") | dict.fromkeys(APOSTROPHES, "'")
)
#: Bold, italic, script and full-width letters, small capitals, and ligatures such as *ﬁ*.
_STYLED = re.compile(
    "[\U0001d400-\U0001d6a3\uff21-\uff3a\uff41-\uff5a\u1d00-\u1d22\ufb00-\ufb04"
    "ℂℊ-ℎℐ-ℓℕℙ-ℝℤℨℬℭℯ-ℱℳℴʙɢʜɪʟɴʀʏꜰꜱ]"
)
_REFERENCE = re.compile(r"\\([1-9])")


def clean(text: str) -> str:
    """`text` with plain letters, hyphens and apostrophes, composed accents, nothing invisible."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _STYLED.sub(_plain_letter, text.translate(_TYPOGRAPHY)))


def _plain_letter(styled: re.Match[str]) -> str:
    kind, _, letter = unicodedata.name(styled[0], "").rpartition(" ")
    if kind == "LATIN LETTER SMALL CAPITAL" and len(letter) == 1:
        return letter.lower()
    return unicodedata.normalize("NFKC", styled[0])


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


@dataclass(frozen=True)
class Rewrite:
    """A regular expression and what to put in its place."""

    pattern: str
    replacement: str | Callable[[re.Match[str]], str]
    example: str = ""
    rarity: float = 0
    informal: bool = False


def rewritings(word: str, rules: Iterable[Rewrite]) -> list[str]:
    """What `word` may become when each rule in turn is optional, the unchanged word first."""
    forms = [word]
    for rule in rules:
        forms += [re.sub(rule.pattern, rule.replacement, form) for form in forms]
        forms = list(dict.fromkeys(forms))
    return forms


def _any_of(rules: Iterable[Rewrite]) -> re.Pattern[str]:
    """One pattern that matches where any of `rules` does. Most words match none."""
    parts, groups = [], 0
    for pattern in (re.compile(rule.pattern) for rule in rules):
        # A reference to a group moves up by the groups that come before it.
        pieces = _REFERENCE.split(pattern.pattern)
        pieces[1::2] = [rf"\{int(number) + groups}" for number in pieces[1::2]]
        parts.append("".join(pieces))
        groups += pattern.groups
    return re.compile("|".join(parts) or "(?!)")


def _folding(rules: tuple[Rewrite, ...]) -> Callable[[str], str]:
    """A function that applies all `rules` in their order."""
    folds = [(re.compile(rule.pattern).sub, rule.replacement) for rule in rules]
    may_fold = _any_of(rules).search

    def fold(root: str) -> str:
        for substitute, replacement in folds if may_fold(root) else ():
            root = substitute(replacement, root)
        return root.replace(" ", "")

    return fold


class Spelling:
    """A language's spelling variation.

    `letters` are replaced throughout a word before anything else. `alike` folds a root into the
    key under which the lexicon holds it; the lemma keeps the text's spelling unless the lexicon
    gives one. The others are for a word that the lexicon does not confirm: `variants` are tried in
    their order, `by_ear` folds a stem into a key of the lexicon's table of that name, and `sounds`
    says which typos are likely.
    """

    def __init__(
        self,
        letters: Mapping[str, str] | None = None,
        alike: tuple[Rewrite, ...] = (),
        variants: tuple[Rewrite, ...] = (),
        sounds: Sounds | None = None,
        by_ear: tuple[Rewrite, ...] = (),
    ) -> None:
        self.speller = Speller(sounds or Sounds())
        self._letters = str.maketrans(dict(letters or {}))
        self._replaces_ascii = any(letter.isascii() for letter in letters or ())
        self.alike, self.variants = alike, variants
        #: The lexicon's key for a normalised root. A phrase is written solid under affixes.
        self.key = _folding(alike)
        self.sound = _folding(by_ear or alike)
        self._may_vary = _any_of(variants).search

    def normalise(self, word: str) -> str:
        if word.isascii() and not self._replaces_ascii:
            return word.lower()
        return clean(word).lower().translate(self._letters)

    def respellings(self, word: str, informal: bool = True) -> dict[str, tuple[Rewrite, ...]]:
        """What the `variants` make of `word` when each is optional, and the rules that did it."""
        found: dict[str, tuple[Rewrite, ...]] = {word: ()}
        for rule in self.variants if self._may_vary(word) else ():
            for form, rules in list(found.items()) if informal or not rule.informal else ():
                found.setdefault(re.sub(rule.pattern, rule.replacement, form), (*rules, rule))
        del found[word]
        return found
