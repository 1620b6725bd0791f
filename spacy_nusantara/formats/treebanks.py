"""Sentences with their right lemmas, from CoNLL-U or spaCy's DocBin."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .errors import FilePath, InputError
from .text import TextFile, open_binary

CONLLU, DOCBIN = (".conllu", ".conll"), ".spacy"
_CLITIC_TAGS = ("PRON", "PART", "DET")


@dataclass(frozen=True)
class GoldWord:
    form: str
    #: Any of these is right. None are given for a token that is only context.
    lemmas: tuple[str, ...]
    #: The part of speech in a treebank, or a table's third column.
    category: str = ""
    #: The treebank's words, if it cuts this written one into several: *rumah* and *nya*.
    parts: tuple["GoldWord", ...] = ()

    @property
    def is_name(self) -> bool:
        return self.category == "PROPN"


def read_conllu(path: FilePath, encoding: str | None = None) -> Iterator[list[GoldWord]]:
    sentence: list[GoldWord] = []
    # A multiword token is one written word: its text, last index, and parts so far.
    written, last = "", ""
    parts: list[GoldWord] = []
    for number, line in enumerate(TextFile(path, encoding), 1):
        if not line.strip():
            if sentence:
                yield sentence
            sentence, written = [], ""
            continue
        if line.lstrip().startswith("#"):
            continue
        cells = [cell.strip() for cell in line.split("\t")]
        if len(cells) < 4 or not re.fullmatch(r"\d+([-.]\d+)?", cells[0]):
            problem = "is not CoNLL-U, which has an index, form, lemma and tag separated by tabs."
            raise InputError.at(path, number, problem)
        index, form, lemma, tag = cells[:4]
        word = GoldWord(form, () if lemma in ("", "_") else (lemma,), "" if tag == "_" else tag)
        if "-" in index:
            written, last, parts = form, index.split("-")[1], []
        elif "." in index:
            continue
        elif not written:
            sentence.append(word)
        else:
            parts.append(word)
            if index == last:
                host = max(parts, key=lambda p: (p.category not in _CLITIC_TAGS, len(p.form)))
                sentence.append(GoldWord(written, host.lemmas, host.category, tuple(parts)))
                written = ""
    if sentence:
        yield sentence


def read_docbin(path: FilePath) -> list[list[GoldWord]]:
    from spacy.tokens import DocBin
    from spacy.vocab import Vocab

    with open_binary(path) as stream:
        data = stream.read()
    try:
        docs = list(DocBin().from_bytes(data).get_docs(Vocab()))
    except (ValueError, KeyError, TypeError) as error:
        problem = "is not a spaCy DocBin, or is damaged. Write it again with DocBin.to_disk."
        raise InputError.at(path, None, problem) from error
    return [
        [GoldWord(t.text, (t.lemma_,) if t.lemma else (), t.pos_) for t in doc if not t.is_space]
        for doc in docs
    ]
