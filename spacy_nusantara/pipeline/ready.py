"""A ready pipeline: our tokenizer and the language's lemmatizer."""

from os import PathLike, fspath
from typing import Any

import spacy
from spacy.language import Language

from ..languages import get_profile
from ..reading.text import LONGEST_RECORD
from ..words.settings import reject_unknown
from . import factories, tokenizer


def load(language: str = "id", **options: Any) -> Language:
    """A pipeline for `language`; `options` are the component's config."""
    profile = get_profile(language)
    reject_unknown(options, factories.DEFAULT_CONFIG)
    nlp = spacy.blank(language, config={"nlp": {"tokenizer": {"@tokenizers": tokenizer.NAME}}})
    # spaCy's limit guards the memory of parsers, and this pipeline has none.
    nlp.max_length = LONGEST_RECORD
    nlp.add_pipe(profile.factory, config={k: _for_config(v) for k, v in options.items()})
    return nlp


def _for_config(value: Any) -> Any:
    """A spaCy config holds only what JSON can."""
    if isinstance(value, PathLike):
        return fspath(value)
    return sorted(value) if isinstance(value, set | frozenset | tuple) else value
