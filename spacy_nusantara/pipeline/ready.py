"""A ready pipeline: our tokenizer and the language's lemmatizer."""

from typing import Any

import spacy
from spacy.language import Language

from ..formats.text import LONGEST_RECORD
from ..languages import get_profile
from ..text.settings import LIST_OPTIONS, reject_unknown
from . import factories, tokenizer


def load(language: str = "id", **options: Any) -> Language:
    """A pipeline for `language`; `options` are the component's config."""
    profile = get_profile(language)
    reject_unknown(options, [*factories.DEFAULT_CONFIG, "dialect"])
    nlp = spacy.blank(language, config={"nlp": {"tokenizer": {"@tokenizers": tokenizer.NAME}}})
    # spaCy's limit guards the memory of parsers, and this pipeline has none.
    nlp.max_length = LONGEST_RECORD
    # Word lists go round the config, which can hold neither every kind of list nor every word.
    config = {name: value for name, value in options.items() if name not in LIST_OPTIONS}
    component: Any = nlp.add_pipe(profile.factory, config=config)
    lists = {name: value for name, value in options.items() if name in LIST_OPTIONS}
    if lists:
        component.lemmatizer = component.lemmatizer.replace(**lists)
    return nlp
