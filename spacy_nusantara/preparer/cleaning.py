"""Telling a text's words from its links, numbers and other kinds of token, and leaving some out."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import cast

from ..languages.word_classes import WordClasses
from ..morphology import spelling
from ..text.tokens import is_debris, is_emoticon, starts_markup
from .token import WORD, Token

URLS, MENTIONS, HASHTAGS, RT, NUMBERS = "urls", "mentions", "hashtags", "rt", "numbers"
EMOJI, MARKUP, ESCAPES, PUNCTUATION = "emoji", "markup", "escapes", "punctuation"
#: What cleaning removes, unless it is asked to keep it.
KINDS = (URLS, MENTIONS, HASHTAGS, RT, NUMBERS, EMOJI, MARKUP, ESCAPES, PUNCTUATION)
#: A word that the lemmatizer does not read, such as a unit or *barang_rusak*. None is kept whole.
UNREAD = "unread"
#: The other kinds are put in lower case.
_CASE_MATTERS = (URLS, EMOJI, MARKUP, ESCAPES)
_RETWEET = frozenset(("RT", "rt"))

# The tokenizer has found the tokens, so a small part of each is enough to tell its kind.
_KIND = re.compile(
    rf"""(?P<{ESCAPES}>\\.|b"$|<U\+)|(?P<{MARKUP}>[<&].)|(?P<{MENTIONS}>@.)|(?P<{HASHTAGS}>#.)"""
    rf"|(?P<{URLS}>https?:|www\.|[^@]+@|[^.]+\..*?(?<=\.)[a-z]{{2}})|(?P<{NUMBERS}>\D*\d)"
).match
_LETTERS = re.compile(r"[^\W\d_]+").findall
_HUMPS = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+").findall
#: Two words, where *MotoGP*, *iPhone* and *bAgUs* have one or none.
_CAMEL_CASE = re.compile(r"(?:[A-Z][a-z]+){2,}$|.*?[a-z]{3}[A-Z]+[a-z]{2}").match
#: Published data sets put these in place of what they hide.
_PLACEHOLDERS = {
    opening + name + closing: kind
    for names, kind in (("USERNAME USER MENTION", MENTIONS), ("URL LINK", URLS))
    for name in names.split()
    for opening, closing in ("<>", "[]")
}
#: Several tokens to the lemmatizer, but one thing to cleaning: a placeholder, J&T, Kompas.com.
_ONE_THING = re.compile(
    rf"({'|'.join(map(re.escape, _PLACEHOLDERS))}|<[A-Z]{{2,20}}_[A-Z]{{2,20}}>"
    r"|(?<=,)[A-Z]&(?:amp;)?[A-Z]\b"
    r"|(?<![^\s(])(?:[A-Za-z]&(?:amp;)?[A-Za-z]|[A-Z][A-Za-z]{1,30}\.(?:com|co\.id))(?![\w/@]))"
).split
#: Fewer letters beside a digit are part of the number: *ke-2*, *50rb*, *1980-an*.
_SHORTEST_BESIDE_DIGIT = 3


class Cleaning:
    """The step that leaves lower-case words, and the kinds to `keep`."""

    def __init__(self, keep: frozenset[str], read_word: Callable[[str, str], Token]) -> None:
        self._keep, self._read_word = keep, read_word

    def __call__(self, tokens: list[Token]) -> list[Token]:
        left = [token.cleaned or self._only_left_of(token) for token in tokens]
        if all(left):
            return cast(list[Token], left)
        pairs = zip(left, tokens, strict=True)
        return [each for one, token in pairs for each in ([one] if one else self._left_of(token))]

    def _only_left_of(self, token: Token) -> Token | None:
        """None for the rare token that holds several words."""
        left = self._left_of(token)
        token.cleaned = left[0] if len(left) == 1 else None
        return token.cleaned

    def _left_of(self, token: Token) -> tuple[Token, ...]:
        text, gap, kind = token.text, token.gap, token.kind
        if kind == WORD or kind in self._keep:
            return (token if kind in _CASE_MATTERS else _in_lower_case(token),)
        if kind == UNREAD and "_" not in text:  # an abbreviation or a unit, which is not slang
            letters = lower("".join(filter(str.isalpha, text.replace("&amp;", ""))))
            return (Token(letters, gap, letters, letters, token.word, kind),)
        is_currency = text.rstrip(".").isalpha()
        if kind in (UNREAD, HASHTAGS, NUMBERS) and not is_currency and (words := words_in(text)):
            found = (self._read_word(word, " " if i else gap) for i, word in enumerate(words))
            return tuple(_in_lower_case(word, WORD) for word in found)
        return (Token("", gap, "", "", token.word, kind),)


def _in_lower_case(token: Token, kind: str = "") -> Token:
    whole = token.text + token.lemma + token.form
    if whole.isascii() and whole.islower() and not kind:
        return token
    text, lemma, form = lower(token.text), lower(token.lemma), lower(token.form)
    return Token(text, token.gap, lemma, form, token.word, kind or token.kind)


def lower(text: str) -> str:
    return spelling.clean(text).lower()


def read_kinds(keep: str | Iterable[str]) -> frozenset[str]:
    names = keep.replace(",", " ").split() if isinstance(keep, str) else list(keep)
    for name in names:
        if name not in KINDS:
            raise ValueError(f"Cannot keep {name!r}. Choose from: {', '.join(KINDS)}.")
    return frozenset(names)


def split(line: str, split_tokens: Callable[[str], list[str]]) -> list[str]:
    """Gaps and tokens by turns, as `split_tokens` gives them, but with each thing whole."""
    if not ("&" in line or "<" in line or "[" in line or ".co" in line):
        return split_tokens(line)
    first, *rest = _ONE_THING(line)
    parts = split_tokens(first)
    for thing, after in zip(rest[::2], rest[1::2], strict=True):
        parts += thing, *split_tokens(after)
    return parts


def kind_of(token: str) -> str:
    """The kind of a token that the lemmatizer has not read as a word."""
    if is_debris(token):
        return ESCAPES
    if starts_markup(token):
        return MARKUP
    if match := _KIND(token):
        return str(match.lastgroup)
    first = token[0]
    if first >= "\U0001f000" or unicodedata.category(first) == "So" or is_emoticon(token):
        return EMOJI
    if any(map(str.isalpha, token)):
        return UNREAD
    return NUMBERS if first.isnumeric() else PUNCTUATION


def marks(languages: Iterable[WordClasses]) -> dict[str, str]:
    """The kinds of the few tokens that look like words: *xD*, and the *Rp* of a price."""
    signs = (
        sign + dot for classes in languages for sign in classes.currencies for dot in ("", ".")
    )
    kinds = {"xD": EMOJI, "T_T": EMOJI, **_PLACEHOLDERS, **dict.fromkeys(signs, NUMBERS)}
    return {t: kind for text, kind in kinds.items() for t in (text, text.lower(), text.upper())}


def retweet_marks(texts: Sequence[str]) -> Iterator[int]:
    """Elsewhere RT is a neighbourhood: *Pak RT*, *RT 05*."""
    if _RETWEET.isdisjoint(texts):
        return
    for i, (text, following) in enumerate(zip(texts, [*texts[1:], ""], strict=True)):
        if text in _RETWEET:
            starts_text = not any(token.isalpha() for token in texts[: min(i, 3)])
            if following.startswith("@") or (starts_text and not following[:1].isdigit()):
                yield i


def words_in(token: str) -> list[str]:
    """The words in *#KecewaBanget*, *barang_rusak*, *3hari* or *covid-19*."""
    shortest = _SHORTEST_BESIDE_DIGIT if any(map(str.isdigit, token)) else 1
    runs = (run for run in _LETTERS(token) if len(run) >= shortest and run.isalpha())
    return [word for run in runs for word in (_HUMPS(run) if _is_camel_case(run) else [run])]


def _is_camel_case(run: str) -> bool:
    return run.isascii() and bool(_CAMEL_CASE(run))
