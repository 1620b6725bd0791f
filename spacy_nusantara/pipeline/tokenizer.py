"""A tokenizer that keeps hyphenated words whole, and has no long exception list to load."""

from collections.abc import Callable
from functools import partial

from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.util import registry

from ..languages import AUTO, profiles
from .requirement import declare_requirement

NAME = "spacy_nusantara.Tokenizer.v1"


def make_tokenizer(nlp: Language, languages: str | None = None) -> Tokenizer:
    """For these `languages`, or else for the pipeline's, or for all if that is none of ours."""
    from ..text.tokens import tokens_of

    own = nlp.lang if nlp.lang in profiles() else None
    tokens = tokens_of(languages or own or AUTO)
    declare_requirement(nlp)
    # spaCy cuts at spaces, then around each match of the infix pattern. With no other rule, the
    # tokens are those of `Lemmatizer.lemmatize_text`, except that a space also cuts a markup tag.
    return Tokenizer(nlp.vocab, rules={}, infix_finditer=tokens.finditer)


@registry.tokenizers(NAME)
def create_tokenizer(languages: str | None = None) -> Callable[[Language], Tokenizer]:
    return partial(make_tokenizer, languages=languages)
