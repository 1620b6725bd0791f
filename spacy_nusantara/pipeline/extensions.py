"""The token extensions.

In a processed Doc, a token with no analysis gives "" and 0.0, since `Matcher` cannot compare None.
"""

from typing import TYPE_CHECKING

from spacy.tokens import Token

from .record import record_of

if TYPE_CHECKING:
    from ..morphology.result import Candidate


def lemma_candidates(token: Token) -> list["Candidate"]:
    return list(_candidates(token) or ())


def dice_score(token: Token) -> float | None:
    found = _candidates(token)
    return None if found is None else found[0].dice if found else 0.0


def lemma_morphemes(token: Token) -> tuple[str, ...]:
    found = _candidates(token)
    return found[0].morphemes if found else ()


def lemma_status(token: Token) -> str | None:
    found = _candidates(token)
    return None if found is None else found[0].status if found else ""


def lemma_language(token: Token) -> str | None:
    found = _candidates(token)
    return None if found is None else found[0].language if found else ""


GETTERS = {
    getter.__name__: getter
    for getter in (lemma_candidates, dice_score, lemma_morphemes, lemma_status, lemma_language)
}


def register_extensions() -> None:
    for name, getter in GETTERS.items():
        if not Token.has_extension(name):
            Token.set_extension(name, getter=getter)


def _candidates(token: Token) -> tuple["Candidate", ...] | None:
    record = record_of(token.doc)
    return None if record is None else record.at(token.idx, token.text)
