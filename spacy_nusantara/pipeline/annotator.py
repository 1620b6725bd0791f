"""Writing choices onto a Doc, a column at a time, without making Token objects."""

import re

import numpy as np
from spacy.attrs import IDX, LEMMA, ORTH, POS
from spacy.parts_of_speech import NAMES as POS_NAMES
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..morphology.result import DOUBLED, NONWORD, UNKNOWN
from ..words.context import CACHE_SIZE, HYPHEN, Choice, Context
from ..words.situations import ALONE, MID_SENTENCE
from .extensions import pack, store

_READ = [ORTH, IDX]
_WRITE = [LEMMA]
_SPLIT_WORD = re.compile("[lamCU](?:-[lamCU]){1,3}").finditer


class Annotator:
    def __init__(self, context: Context, vocab: Vocab) -> None:
        self.context = context
        self._vocab = vocab
        self._by_orth: dict[int, Choice] = {}
        #: Only lemmas that are in the vocabulary for good, so not those added in a memory zone.
        self._hashes: dict[str, int] = {}

    def annotate(self, doc: Doc, overwrite: bool) -> None:
        if not len(doc):
            return
        orths, starts = doc.to_array(_READ).T.tolist()
        known = self._by_orth.get
        choices = [known(orth) or self._learn(orth, doc.vocab) for orth in orths]
        kinds = "".join([choice.kind for choice in choices])
        tags = None
        if doc.has_annotation(POS):
            tags = [POS_NAMES[tag] for tag in doc.to_array(POS).tolist()]
        self.context.adjust(choices, kinds, tags)
        if HYPHEN in kinds:
            for match in _SPLIT_WORD(kinds):
                self._rejoin(choices, starts, *match.span())

        hashed = self._hashes.get if doc.vocab is self._vocab else {}.get
        hashes = [hashed(choice.lemma) or self._add(choice.lemma, doc.vocab) for choice in choices]
        if not overwrite and doc.has_annotation(LEMMA):
            kept = doc.to_array(LEMMA).tolist()
            hashes = [old or new for old, new in zip(kept, hashes, strict=True)]
        doc.from_array(_WRITE, np.array(hashes, np.uint64))
        store(doc, starts, [choice.record or self._record(choice) for choice in choices])

    def _learn(self, orth: int, vocab: Vocab) -> Choice:
        if len(self._by_orth) >= CACHE_SIZE:
            self._by_orth.clear()
        choice = self._by_orth[orth] = self.context.alone(vocab.strings[orth], in_full=True)
        return choice

    def _add(self, lemma: str, vocab: Vocab) -> int:
        key = vocab.strings.add(lemma)
        if vocab is self._vocab and not vocab.in_memory_zone:
            if len(self._hashes) >= CACHE_SIZE:
                self._hashes.clear()
            self._hashes[lemma] = key
        return key

    def _record(self, choice: Choice) -> str:
        choice.record = pack(choice.text, self.context.candidates(choice))
        choice.candidates = None  # The record holds the same in a fraction of the memory.
        return choice.record

    def _rejoin(self, choices: list[Choice], starts: list[int], first: int, end: int) -> None:
        """Give the pieces of a word that the tokenizer cut at its hyphens the whole word's root."""
        text = "".join(choice.text for choice in choices[first:end])
        if starts[end - 1] + len(choices[end - 1].text) - starts[first] != len(text):
            return
        situation = choices[first].situation
        whole = self.context.situated(
            self.context.alone(text), situation if situation == MID_SENTENCE else ALONE
        )
        candidates = self.context.candidates(whole)
        best = candidates[0]
        if best.status in (UNKNOWN, NONWORD) or (whole.lemma == text and text != text.lower()):
            return
        for i in range(first, end, 2):
            piece = choices[i].text
            if _is_affix(piece.lower(), best.morphemes, i == first, whole.lemma.lower()):
                choices[i] = self.context.affix(piece)
            else:
                choices[i] = Choice(piece, whole.situation, whole.lemma, choices[i].kind)
                choices[i].candidates = candidates


def _is_affix(piece: str, morphemes: tuple[str, ...], leading: bool, root: str) -> bool:
    """Whether a piece holds nothing of the root: the *di* of *di-download*."""
    if piece in root.split("-") or root[1:] in piece:
        return False
    if leading:
        return DOUBLED not in morphemes and morphemes[0].endswith("-") and " " not in root
    return piece == "".join(m[1:] for m in morphemes if m[0] == "-" and m != DOUBLED)
