"""Gold lemmas from CoNLL-U, spaCy's DocBin, or a table of pairs."""

from pathlib import Path

from ..formats.errors import FilePath, InputError
from ..formats.treebanks import CONLLU, DOCBIN, read_conllu, read_docbin
from ..formats.treebanks import GoldWord as GoldWord
from ..formats.word_lists import forms_first, read_pairs

#: Sentences of words. In a table of pairs, each word is a sentence to itself.
Gold = list[list[GoldWord]]


def read_gold(path: FilePath, encoding: str | None = None) -> Gold:
    """Read a ``.conllu`` or ``.spacy`` file, or a table of forms and lemmas."""
    suffix = Path(path).suffix.lower()
    if suffix in CONLLU:
        gold = list(read_conllu(path, encoding))
    elif suffix == DOCBIN:
        gold = read_docbin(path)
    else:
        gold = _pairs(path, encoding)
    if not any(word.lemmas for sentence in gold for word in sentence):
        raise InputError.at(path, None, "holds no lemmas. Give a file with forms and lemmas.")
    return gold


def _pairs(path: FilePath, encoding: str | None) -> Gold:
    pairs = forms_first(list(read_pairs(path, encoding)))
    lemmas: dict[str, dict[str, None]] = {}
    categories: dict[str, str] = {}
    for _, form, lemma, category in pairs:
        lemmas.setdefault(form, {})[lemma] = None
        categories.setdefault(form, category)
    return [[GoldWord(form, tuple(lemmas[form]), categories[form])] for form in lemmas]
