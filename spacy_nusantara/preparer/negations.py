"""Making one term of a negation and the word that it denies: *gak terlalu enak*, *tidak_enak*."""

from itertools import chain

from .token import WORD, Memo, Token
from .vocabulary import Vocabularies


class Negations:
    """The step that joins them. Nothing joins across punctuation, or across a removed word."""

    def __init__(self, vocabularies: Vocabularies) -> None:
        self._vocabularies = vocabularies
        self._words = Memo(self._words_of)
        self._negates = Memo(self._is_negation)

    def __call__(self, tokens: list[Token]) -> list[Token]:
        tokens = list(chain.from_iterable(map(self._words.__getitem__, tokens)))
        # From the end, so that the places of the earlier ones stay true.
        for start in reversed([i for i, token in enumerate(tokens) if self._negates[token]]):
            end = start + 1
            while end < len(tokens) and self._is_passed_over(tokens[end]):
                end += 1
            if not (end < len(tokens) and self._can_be_denied(tokens[end])):
                end = start + 1  # "tidak terlalu." says something itself.
            if end < len(tokens) and self._can_be_denied(tokens[end]):
                tokens[start : end + 1] = [_joined(tokens[start : end + 1])]
        return tokens

    def _words_of(self, token: Token) -> tuple[Token, ...]:
        """*Gabisa* stands for two words, of which the first is a negation."""
        lemmas, forms = token.lemma.split(), token.form.split()
        if len(lemmas) < 2:
            return (token,)
        is_one_word = len(forms) == 1
        forms = forms if len(forms) == len(lemmas) else lemmas
        words = tuple(
            Token(token.text, " " if i else token.gap, lemma, form, token.word)
            for i, (lemma, form) in enumerate(zip(lemmas, forms, strict=True))
        )
        if is_one_word and self._is_negation(words[0]):
            # The negation inside *ketidakcukupan* denies its own root, and never the next word.
            return (_joined(list(words[:2])), *words[2:])
        return words if any(map(self._is_negation, words)) else (token,)

    def _is_negation(self, token: Token) -> bool:
        """*Kekurangan* has only the root of one, and *takku* only the look."""
        return token.kind == WORD and any(
            each.is_negation(token.lemma) and each.is_negation(token.form)
            for each in self._vocabularies.of(token.word)
        )

    def _is_passed_over(self, token: Token) -> bool:
        if token.kind != WORD:
            return False
        if not token.word.root:  # the rest of a phrase, whose first token has the lemma
            return True
        return any(
            (each.key(token.form) or each.spelling_of(token.word)) in each.classes.inside_negation
            for each in (*self._vocabularies.of(token.word), self._vocabularies.main)
        )

    def _can_be_denied(self, token: Token) -> bool:
        is_taken = "_" in token.lemma or self._negates[token]
        return token.kind == WORD and bool(token.lemma) and not is_taken


def _joined(tokens: list[Token]) -> Token:
    first, last = tokens[0], tokens[-1]
    text = " ".join(dict.fromkeys(token.text for token in tokens))
    lemma = "_".join([first.lemma, *last.lemma.split()])
    return Token(text, first.gap, lemma, lemma, first.word)
