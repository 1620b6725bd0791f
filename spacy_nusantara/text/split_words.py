"""What another tokenizer has cut apart: *buku-bukunya* at its hyphen, or an HTML tag.

We still read each as one thing.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from ..morphology.result import DOUBLED, NONWORD, UNKNOWN, Candidate
from ..morphology.result import NAME as IS_NAME
from ..morphology.spelling import HYPHENS, clean
from .names import DERIVED, VERB
from .reader import Analysed
from .senses import AFFIX, NAME, SYMBOL
from .shapes import HYPHEN, LETTERS
from .tokens import starts_markup
from .word import Word

_MOST_HYPHENS = 3
#: A tag is looked for in this many tokens.
_LONGEST_TAG = 60
_JOINTS = frozenset([*HYPHENS, "<", "&"])
_CUT_TAG = re.compile("<[^>]+").fullmatch


@dataclass(slots=True, eq=False)
class Piece(Word):
    """A piece that holds the root has the whole word's analysis."""

    whole: Word = field(default=None, repr=False)  # type: ignore[assignment]
    number: int = 0

    def at_level(self, level: str) -> str:
        if level == "word":
            return self.whole.lemma(level)
        # Level `form` removes and repeats nothing, so each piece takes only its own part.
        parts = clean(self.whole.lemma(level)).split("-")
        written = clean(self.whole.text).lower().split("-")
        return (parts if len(parts) == len(written) else written)[self.number]

    def candidates(self, language: str) -> tuple[Candidate, ...]:
        return self.whole.candidates(language)

    def features(self) -> str:
        return self.whole.features()

    def reasons(self) -> list[str]:
        return [f"it is a piece of {self.whole.text}", *self.whole.reasons()]


def join_pieces(
    texts: Sequence[str],
    starts: Sequence[int],
    read: Sequence[Analysed],
    words: list[Word],
    own: Callable[[Word], Word],
) -> None:
    """Mend `words`. `read` is how each token was read by itself; `own` applies the user's lists."""
    done = 0
    for joint in [i for i, text in enumerate(texts) if text in _JOINTS or text[:1] == "<"]:
        if joint <= done and done:
            continue
        if texts[joint][0] in "<&":
            for i in _markup(texts, starts, joint):
                words[i], done = read[i].taken_as(SYMBOL), i
        elif joint and read[joint - 1].shape in LETTERS:
            first, done = joint - 1, _last_piece(read, joint - 1)
            text = "".join(texts[first : done + 1])
            is_solid = starts[done] + len(texts[done]) - starts[first] == len(text)
            if done > first and is_solid:
                pieces = read[first : done + 1 : 2]
                for number, word in _pieces(own(_joined(text, pieces[0])), pieces):
                    words[first + 2 * number] = word


def _markup(texts: Sequence[str], starts: Sequence[int], first: int) -> range:
    """The places of a tag or an entity that starts at `first`."""
    if len(texts[first]) > 1 and not _CUT_TAG(texts[first]):
        return range(0)
    text, ends = "", {}
    for i in range(first, min(first + _LONGEST_TAG, len(texts))):
        gap = starts[i] - starts[first] - len(text)
        if not 0 <= gap <= 1:
            break
        text += " " * gap + texts[i]
        ends[len(text)] = i + 1
    match = starts_markup(text)
    return range(first, ends.get(match.end(), first) if match else first)


def _last_piece(read: Sequence[Analysed], first: int) -> int:
    last = first
    while (
        last + 2 < len(read)
        and last - first < 2 * _MOST_HYPHENS
        and read[last + 1].shape == HYPHEN
        and read[last + 2].shape in LETTERS
    ):
        last += 2
    return last


def _joined(text: str, first: Analysed) -> Analysed:
    """The whole word is a name if its first piece is one, unless it is derived: *Anak-anak*."""
    whole = first.reader.words[text]
    is_name = first.sense == NAME and whole.kind not in (DERIVED, VERB)
    return whole.taken_as(NAME) if is_name else whole


def _pieces(whole: Word, pieces: Sequence[Analysed]) -> Iterator[tuple[int, Word]]:
    text, root = whole.text, whole.root.lower()
    is_kept = whole.root == text or (whole.status == IS_NAME and root == text.lower())
    if whole.status in (UNKNOWN, NONWORD) or (is_kept and not text.islower()):
        return
    for number, piece in enumerate(pieces):
        written = piece.text.lower()
        holds_root = written in root.split("-") or root[1:] in written
        if not holds_root and _is_affix(written, whole, leading=number == 0):
            yield number, piece.taken_as(AFFIX)
        else:
            fields = (text, whole.root, whole.status, whole.language, whole.confirmed)
            yield number, Piece(*fields, removed=whole.removed, whole=whole, number=number)


def _is_affix(piece: str, whole: Word, leading: bool) -> bool:
    """The *di* of *di-download*, or the *Nya* of *rahmat-Nya*."""
    morphemes = whole.candidates(whole.language)[0].morphemes
    if leading:
        phrase = any(" " in morpheme for morpheme in morphemes)
        return DOUBLED not in morphemes and morphemes[0].endswith("-") and not phrase
    return piece == "".join(m[1:] for m in morphemes if m[0] == "-" and m != DOUBLED)
