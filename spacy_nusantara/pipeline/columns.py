"""Writing annotations onto Docs a column at a time, without making Token objects."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from spacy.attrs import IDX, LEMMA, MORPH, NORM, ORTH, POS
from spacy.morphology import Morphology
from spacy.parts_of_speech import NAMES as POS_NAMES
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..lemmatizer import Lemmatizer
from ..text.annotation import Annotation
from ..text.cache import Cache
from .record import Record, store

_READ = [ORTH, IDX, POS]
_STRINGS_KEPT = 40_000


class Strings:
    """A vocab's `StringStore` as dicts, which are far quicker to ask for each token.

    Strings that are added inside a memory zone die with it, so one made there must not be kept.
    """

    def __init__(self, vocab: Vocab) -> None:
        store: Any = vocab.strings
        self.text_of = Cache(lambda orth: store[orth] or "\n", _STRINGS_KEPT).__getitem__
        self.hash_of = Cache(store.add, _STRINGS_KEPT).__getitem__
        self.morph_of = Cache(vocab.morphology.add, _STRINGS_KEPT).__getitem__
        #: Joins the features of two morphs. Where both have a feature, the second's value wins.
        self.merged_morph = Cache(partial(_merged_morph, vocab), _STRINGS_KEPT).__getitem__
        #: The norm that a token has until something sets it.
        self.usual_norm = Cache(lambda orth: orth and vocab[orth].norm, _STRINGS_KEPT).__getitem__


def set_columns(
    docs: Sequence[Doc],
    lemmatizer: Lemmatizer,
    strings: Strings,
    overwrite: bool,
    set_norm: bool,
    set_morph: bool,
) -> None:
    """The Docs, which share a vocab, are annotated as the lines of one text, which is faster."""
    written = [LEMMA, *[NORM] * set_norm, *[MORPH] * set_morph]
    read = _READ + written
    # A row between two Docs. No token has the hash 0, so it is read as a line break.
    gap = np.zeros((1, len(read)), np.uint64)
    table = np.concatenate([rows for doc in docs for rows in (doc.to_array(read), gap)])
    orths, tags, old = table[:, 0].tolist(), table[:, 2], table[:, len(_READ) :]
    starts = tuple(table[:, 1].tolist())
    annotation = lemmatizer.annotate(
        map(strings.text_of, orths),
        [POS_NAMES[tag] for tag in tags.tolist()] if np.count_nonzero(tags) else None,
        starts=starts,
    )

    new: Any = np.empty(old.shape, np.uint64)
    new[:, 0] = _column(map(strings.hash_of, annotation.lemmas))
    if not overwrite:
        new[:, 0] = np.where(old[:, 0], old[:, 0], new[:, 0])
    if set_norm:
        respelled = _column(_respelled(annotation, strings))
        is_free = overwrite or old[:, 1] == _column(map(strings.usual_norm, orths))
        new[:, 1] = np.where((respelled != 0) & is_free, respelled, old[:, 1])
    if set_morph:
        morphs = map(strings.morph_of, map(annotation.features, range(len(orths))))
        if np.count_nonzero(old[:, -1]):
            theirs = old[:, -1].tolist()
            pairs = (theirs, morphs) if overwrite else (morphs, theirs)
            morphs = map(strings.merged_morph, zip(*pairs, strict=True))
        new[:, -1] = _column(morphs)

    first = 0
    for doc in docs:
        own = slice(first, first + len(doc))
        if own.stop > first:
            doc.from_array(written, new[own])
            store(doc, Record(starts[own], *annotation.part(own)))
        first = own.stop + 1


def _respelled(annotation: Annotation, strings: Strings) -> Iterator[int]:
    """Each token's standard spelling, in lower case as spaCy's norms are; 0 if it is spelt so."""
    for text, form in zip(annotation.texts, annotation.at_level("form"), strict=True):
        same = form == text or form.lower() == text.lower()
        yield 0 if same else strings.hash_of(form.lower())


def _merged_morph(vocab: Any, first: int, second: int) -> int:
    features = [Morphology.feats_to_dict(vocab.strings[morph]) for morph in (first, second)]
    return int(vocab.morphology.add(features[0] | features[1]))


def _column(hashes: Iterable[int]) -> Any:
    return np.fromiter(hashes, np.uint64)
