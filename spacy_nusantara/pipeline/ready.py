"""A ready pipeline: our tokenizer and the language's lemmatizer."""

from typing import Any

import spacy
from spacy.language import Language

from ..formats.text import LONGEST_RECORD
from ..languages import get_profiles
from ..options.settings import LIST_OPTIONS, reject_unknown
from . import factories, tokenizer


def load(language: str = "id", **options: Any) -> Language:
    """A pipeline for a code, a list such as "id,jv", or "auto"; `options` are the component's.

    A pipeline for several languages has the Language class of the first.
    """
    main = get_profiles(language)[0]
    is_single = language == main.code
    reject_unknown(options, [*factories.DEFAULT_CONFIG, *["dialect"] * is_single])
    languages = {} if is_single else {"languages": language}
    cutting = {"@tokenizers": tokenizer.NAME, **languages}
    nlp = spacy.blank(main.code, config={"nlp": {"tokenizer": cutting}})
    # spaCy's limit guards the memory of parsers, and this pipeline has none.
    nlp.max_length = LONGEST_RECORD
    # Word lists go round the config, which can hold neither every kind of list nor every word.
    config = {name: value for name, value in options.items() if name not in LIST_OPTIONS}
    factory = main.factory if is_single else factories.MIXED
    component: Any = nlp.add_pipe(factory, config=config | languages)
    lists = {name: value for name, value in options.items() if name in LIST_OPTIONS}
    if lists:
        component.lemmatizer = component.lemmatizer.replace(**lists)
    return nlp
