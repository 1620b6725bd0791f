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


def _any_of(patterns: Iterable[re.Pattern[str]]) -> re.Pattern[str]:
    """One pattern that matches where any of `patterns` does."""
    parts, groups = [], 0
    for pattern in patterns:
        # A reference to a group moves up by the groups that come before it.
        pieces = _REFERENCE.split(pattern.pattern)
        pieces[1::2] = [rf"\{int(number) + groups}" for number in pieces[1::2]]
        parts.append("".join(pieces))
        groups += pattern.groups
    return re.compile("|".join(parts) or "(?!)")


class Spelling:
    """A language's spelling variation, at three strengths.

    `letters` are replaced throughout a word before anything else. `alike` folds a root into the
    key under which the lexicon holds it; the lemma keeps the text's spelling unless the lexicon
    gives one. `variants` are tried, in their order, on a word with no good reading as it stands.
    `sounds` is for a language that repairs spellings too.
    """

    def __init__(
        self,
        letters: Mapping[str, str] | None = None,
        alike: tuple[Rewrite, ...] = (),
        variants: tuple[Rewrite, ...] = (),
        sounds: Sounds | None = None,
    ) -> None:
        self.speller = Speller(sounds or Sounds())
        self._letters = str.maketrans(dict(letters or {}))
        self._replaces_ascii = any(letter.isascii() for letter in letters or ())
        self.alike = alike
        self.variants = variants
        self._folds = [(re.compile(rule.pattern).sub, rule.replacement) for rule in alike]
        self._may_fold = _any_of(re.compile(rule.pattern) for rule in alike).search
        patterns = [re.compile(rule.pattern) for rule in variants]
        # Most words match none.
        self.may_vary = _any_of(patterns).search
        self._variants = [(p.search, p, variants[i], i) for i, p in enumerate(patterns)]

    def normalise(self, word: str) -> str:
        if word.isascii() and not self._replaces_ascii:
            return word.lower()
        return clean(word).lower().translate(self._letters)

    def key(self, root: str) -> str:
        """The lexicon's key for a normalised root. A phrase is written solid under affixes."""
        if self._may_fold(root):
            for substitute, replacement in self._folds:
                root = substitute(replacement, root)
        return root.replace(" ", "")

    def respellings(
        self, word: str, informal: bool, first: int = 0
    ) -> list[tuple[str, float, int]]:
        """What each rule from the `first` on makes of `word`, its rarity, and its number."""
        found: list[tuple[str, float, int]] = []
        for search, pattern, rule, number in self._variants[first:]:
            if search(word) and (informal or not rule.informal):
                found.append((pattern.sub(rule.replacement, word), rule.rarity, number))
        return found
