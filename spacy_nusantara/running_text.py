"""Running text as analysed tokens, for the command line, the web page and the adapters."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from .lemmatizer import Lemmatizer
from .morphology.result import Candidate
from .text.annotation import Annotation
from .text.tokens import pieces, tokens_of


class Token(NamedTuple):
    text: str
    start: int
    lemma: str
    #: The analysis of the token's line, and its place there.
    annotation: Annotation
    place: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def status(self) -> str:
        return self.annotation.status(self.place)

    @property
    def language(self) -> str:
        return self.annotation.language(self.place)

    @property
    def features(self) -> str:
        return self.annotation.features(self.place)

    @property
    def reason(self) -> str:
        return self.annotation.reason(self.place)

    @property
    def candidates(self) -> list[Candidate]:
        """These take far longer to find than the lemma and its status."""
        return list(self.annotation.candidates(self.place))

    @property
    def best(self) -> Candidate:
        return self.annotation.candidates(self.place)[0]

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "start": self.start,
            "lemma": self.lemma,
            "status": self.status,
            "language": self.language,
            "features": self.features,
            "candidates": [
                {name: getattr(candidate, name) for name in Candidate.__dataclass_fields__}
                for candidate in self.candidates
            ],
        }


def analyse_text(lemmatizer: Lemmatizer, text: str) -> Iterator[Token]:
    tokens, offset = tokens_of(lemmatizer.language), 0
    for piece in pieces(text):
        matches = list(tokens.finditer(piece))
        annotation = lemmatizer.annotator.annotate_line([match[0] for match in matches])
        for i, (match, lemma) in enumerate(zip(matches, annotation.lemmas, strict=True)):
            yield Token(match[0], offset + match.start(), lemma, annotation, i)
        offset += len(piece)


def as_lemmatizer(lemmatizer: Lemmatizer | str) -> Lemmatizer:
    return lemmatizer if isinstance(lemmatizer, Lemmatizer) else Lemmatizer(lemmatizer)
