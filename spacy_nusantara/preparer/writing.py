"""The tokens that the steps have left, as text or as terms."""

from .cleaning import ESCAPES, MARKUP, PUNCTUATION, lower
from .gaps import Span, close_gaps
from .token import WORD, Token


def in_place(line: str, tokens: list[Token], words: list[str]) -> str:
    """`words` in the places of the line's tokens, with its spacing and its end."""
    spans = [Span(token.gap, word) for token, word in zip(tokens, words, strict=True)]
    return close_gaps(spans) + line[len(line.rstrip()) :]


def with_punctuation(tokens: list[Token], words: list[str]) -> list[str]:
    """Cleaned words, with the punctuation that clings to them."""
    spans, previous = [], PUNCTUATION
    for token, word in zip(tokens, words, strict=True):
        clings = not token.gap and PUNCTUATION in (previous, token.kind)
        spans.append(Span("" if clings else " ", word))
        previous = token.kind
    return close_gaps(spans).split()


def cleaned_pairs(token: Token) -> list[tuple[str, str]]:
    parts = token.lemma.split() if token.kind == WORD else filter(None, [token.lemma])
    return [(lower(token.text), lower(part)) for part in parts]


def plain_pairs(token: Token) -> list[tuple[str, str]]:
    is_term = token.kind not in (MARKUP, ESCAPES) and any(map(str.isalnum, token.text))
    return [(token.text.lower(), token.lemma.lower())] if is_term and token.lemma else []
