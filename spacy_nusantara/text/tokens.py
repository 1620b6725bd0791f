"""Cutting plain text into tokens, and telling words from everything else."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ..languages import get_profiles
from ..languages.word_classes import WordClasses
from ..morphology.spelling import APOSTROPHES, HYPHENS, INVISIBLE

#: Longer "words" pass through unchanged. The longest real ones have about 35 letters.
LONGEST_WORD = 100

_MARKS = "\u0300-\u036f\u1b00-\u1b7f\ua980-\ua9df"  # accents, Balinese and Javanese script
_LETTERS = rf"(?:[^\W\d_²]|[{_MARKS}])+"
_HYPHEN, _APOSTROPHE = f"[{re.escape(HYPHENS)}]", f"[{APOSTROPHES}]"
_EMOJI = "[^\\w\\s][\ufe0f\u20e3\U0001f3fb-\U0001f3ff]*"
_EMOTICON = r"[:;]['-]?(?:[()]+|[DPpv])(?![\w(])"
_DOMAIN = r"(?:[a-z0-9-]{1,64}\.){1,4}(?:com|net|org|id|co|io|ly|me|gl|tv|info)\b"
#: A URL does not end in the punctuation of its sentence.
_URL_REST = r"""(?:[^\s<>"\\]|\\/)*[^\s<>"\\.,;:!?)\]'”’]"""
_BEFORE_SPACE = "(?![^ ])"
_BEFORE_SPACE_OR_MARK = r"(?![^ ,\n!?)\]])"
_BEFORE_STOP = rf"(?=\.+{_BEFORE_SPACE})"
_BEFORE_ASCII = "(?![^ -~])"

# What scrapers leave in a text.
_ESCAPE = r"""\\{1,2}(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|[nrt/'"])"""
_ENTITY_NAME = r"amp|lt|gt|quot|nbsp"
_ENTITY = (
    rf"(?:&(?:amp;){{1,3}}|\\{{1,2}}u0026)(?:{_ENTITY_NAME}|#\d{{1,7}});"  # escaped twice
    rf"|&(?:[a-zA-Z]{{2,8}}|#\d{{1,7}}|#x[0-9a-fA-F]{{1,6}});|&(?:{_ENTITY_NAME})\b"
)
_NAME = r"[A-Za-z][\w:.-]{0,63}"
_ATTRIBUTES = rf"(?: {_NAME}=[^<>\n]{{1,500}})?"
_ELEMENT = "(?i:[abipsu]|br|hr|h[1-6]|em|strong|span|div|font|img|[ou]l|li|table|t[dhr]|su[bp])"
#: People stress a word with brackets too: *<MAHAL>*.
_TAG = rf"<(?:(?={_ELEMENT}>)|(?![A-Z]+>))[/?]?{_NAME}{_ATTRIBUTES} ?/?>"
#: The brackets of a tag, as JSON and HTML escape them. JSON may also escape only the slash.
_LESS = r"(?:\\{1,2}(?:u003|x3)[cC]|&(?:amp;)?(?:lt|#60);|<(?=\\))"
_GREATER = r"(?:\\{1,2}(?:u003|x3)[eE]|&(?:amp;)?(?:gt|#62);|>)"
_SLASH = r"(?:\\{0,2}/)?"
_ESCAPED_TAG = (
    rf"{_LESS}(?:(?={_ELEMENT}{_GREATER})|(?![A-Z]+{_GREATER})){_SLASH}{_NAME}"
    rf"(?: {_NAME}(?:=|\\{{1,2}}u003[dD])(?:(?!{_LESS}|{_GREATER})[^<\n]){{1,500}})?"
    rf" ?{_SLASH}{_GREATER}"
)
#: UTF-8 that was read as Windows-1252, Mac Roman or GBK. Only starts that no real word has.
_LATER_BYTE = "[\x80-\x84\x86-\x9f¡-¿€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
_MOJIBAKE = (
    f"(?:(?:ð[Ÿ\x9d\x9f]|â[€œ˜™šž¤\x80-\x84\x98-\x9e]|ï[¸¿»]|ã[€ƒ]|[ÂÃ]{_LATER_BYTE})"
    f"{_LATER_BYTE}{{0,2}}|(?:\uf8ff?ü|‚)[Äòôëíçé§•ùú][^\\s\x00-\x7f]|[馃鈥][\u4e00-\u9fff])"
)
_RUN = rf"(?!{_MOJIBAKE})\w(?:[A-Za-z]+|(?!{_MOJIBAKE})[\w{_MARKS}{INVISIBLE}])*"
_WORD = f"{_RUN}(?:(?:{_HYPHEN}|{_APOSTROPHE}){_RUN})*"
_STOP = f"[{APOSTROPHES}`]"
# After an opening quotation mark, an apostrophe at the word's end is the closing one.
_GLOTTAL_WORD = f"(?<!{_STOP}){_RUN}(?:(?:{_STOP}?{_HYPHEN}|{_STOP}){_RUN})*{_STOP}?"


class Kind(NamedTuple):
    name: str
    example: str
    #: A language fills in ABBREVIATION, CURRENCY and WORD.
    pattern: str


#: The first kind that matches wins. The first four are shortcuts that find most tokens. Repeats
#: that could fail late are bounded, so that time stays linear on any input.
# fmt: off
KINDS = (
    Kind("plain word",     "makan",          f"[A-Za-z]+{_BEFORE_SPACE_OR_MARK}"),
    Kind("plain mark",     ",",              rf"[,!?()\[\]]{_BEFORE_ASCII}"),
    Kind("final mark",     "...",            rf"(?:\.+|:){_BEFORE_SPACE}"),
    Kind("final word",     "makan",          rf"(?!ABBREVIATION\.)[a-zA-Z][a-z]+{_BEFORE_STOP}"),
    Kind("URL",            "https://t.co/x", rf"(?:https?:(?:\\?/){{2}}|www\.){_URL_REST}"),
    Kind("escaped tag",    "&lt;p&gt;",      _ESCAPED_TAG),
    Kind("entity",         "&amp;",          _ENTITY),
    Kind("escape",         r"\xf0",          _ESCAPE),
    Kind("bytes literal",  "b'",             r"""(?<!\w)b['"](?=\S)"""),
    Kind("tag",            '<a href="x">',   _TAG),
    Kind("cut-off tag",    "<br",            rf"</?{_ELEMENT}(?=\s|$)"),
    Kind("emoji from R",   "<U+0001F600>",   r"<(?:U\+[0-9A-F]{4,8}|[0-9a-f]{2})>"),
    Kind("garbled emoji",  "ðŸ˜‚",           f"{_MOJIBAKE}+"),
    Kind("e-mail",         "ani@toko.id",    r"[\w.+-]{1,64}@[\w-]{1,64}(?:\.[\w-]{1,64})+"),
    Kind("domain",         "kompas.com/a",   f"{_DOMAIN}(?:/{_URL_REST})?"),
    Kind("abbreviation",   "Jl.",            r"(?:ABBREVIATION\.|(?:[a-z]\.){2,3})(?![\w.])"),
    Kind("initials",       "S.Pd.",          r"[A-Z]\.(?:[A-Z][a-z]{0,3}\.?){0,4}(?![\w.])"),
    Kind("mention or tag", "#promo",         r"[@#]\w+"),
    Kind("number",         "Rp14.000",       r"(?:CURRENCY\.?)?\d+(?:[.,:/]\d+)+(?:-?\w+)?"),
    Kind("doubled word",   'buku"nya',       r"""(?<!")[A-Za-z]{3,}"(?:nya|an|in)(?!\w)"""),
    Kind("word",           "anak-anak",      "WORD"),
    Kind("flag",           "🇮🇩",             "[\U0001f1e6-\U0001f1ff]{2}"),
    Kind("full stops",     "..",             r"\.+"),
    Kind("emoticon",       ":-)",            _EMOTICON),
    Kind("emoji or sign",  "👍🏽",             f"{_EMOJI}(?:\u200d{_EMOJI})*"),
)
# fmt: on


def tokens_of(languages: str) -> re.Pattern[str]:
    """The `token_pattern` for a code, a list of codes, or "auto"."""
    return token_pattern(*(profile.word_classes for profile in get_profiles(languages)))


@cache
def token_pattern(*languages: WordClasses) -> re.Pattern[str]:
    """Matches the tokens of these languages, in its one group. The first is the main language."""
    glottal = languages and languages[0].final_apostrophe
    blanks = {
        "ABBREVIATION": _any_of(word for classes in languages for word in classes.abbreviations),
        "CURRENCY": _any_of(word for classes in languages for word in classes.currencies),
        "WORD": f"{_GLOTTAL_WORD}|{_WORD}" if glottal else _WORD,
    }
    kinds = "|".join(kind.pattern for kind in KINDS)
    return re.compile(f"(?! )({re.sub('|'.join(blanks), lambda blank: blanks[blank[0]], kinds)})")


def _any_of(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(map(re.escape, sorted(set(words)))) or '(?!)'})"


#: What a scraper left that looks like a word.
is_debris = re.compile(f"b'|{_MOJIBAKE}+").fullmatch
#: Another tokenizer may leave that glued to a word, or cut a tag or an entity into pieces.
has_debris = re.compile(f"^b'|{_MOJIBAKE}|{_ESCAPE}").search
starts_markup = re.compile(f"{_TAG}|{_ESCAPED_TAG}|{_ENTITY}").match
is_emoticon = re.compile(_EMOTICON).fullmatch
#: These two take normalised tokens.
is_word = re.compile(rf"{_LETTERS}(?:(?:'?-|'){_LETTERS})*'?").fullmatch
is_marked_double = re.compile(r'(?:[a-z]{2,3}-)?[a-zé]{3,}[2²"]-?[a-z]{0,6}').fullmatch

LONGEST_PIECE = 50_000


def pieces(text: str) -> Iterator[str]:
    """The lines of `text`, a very long one cut between sentences or words. They join to `text`."""
    for line in text.splitlines(keepends=True):
        start = 0
        while len(line) - start > LONGEST_PIECE:
            end = start + LONGEST_PIECE
            cut = line.rfind(". ", start, end) + 1 or line.rfind(" ", start + 1, end)
            cut = cut if cut > start else line.find(" ", end)
            if cut < 0:
                break
            yield line[start:cut]
            start = cut
        yield line[start:]
