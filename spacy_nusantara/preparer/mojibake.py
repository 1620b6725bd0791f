"""Mending UTF-8 that was read as Windows-1252, Latin-1 or Mac Roman: *hadÃ©* is *hadé*."""

import re
from collections.abc import Callable
from functools import cache, partial

_CODE_PAGES = (("cp1252", "latin-1"), ("mac-roman",))
_LATER = range(0x80, 0xC0)
#: The UTF-8 of what our texts hold, byte by byte. Other runs are more likely meant as they stand:
#: Madurese *bâ’”* would be a circled number.
_CHARACTERS = (
    ([0xC2], range(0xA0, 0xC0)),  # no-break space, ², °
    ([0xC3, 0xC4, 0xC5], _LATER),  # é, â, ĕ
    ([0xC6, 0xCB], [0x86, 0x92, 0x9C]),  # ƒ and ˜, which a first misreading leaves
    ([0xC2], [0x81, 0x8D, 0x8F, 0x90, 0x9D]),  # the bytes that Windows-1252 lacks, likewise
    ([0xCA], [0xBB, 0xBC]),  # apostrophes
    ([0xCC], range(0x80, 0x83)),  # accents apart from their letters
    ([0xE1], range(0xB8, 0xBC), _LATER),  # ḍ, ṭ
    ([0xE2], [*range(0x80, 0x85), *range(0x98, 0x9F), 0xAD], _LATER),  # ’, …, ❤
    ([0xEF], [0xB8, 0xBB, 0xBF], _LATER),  # the byte-order mark, and what follows an emoji
    ([0xF0], [0x9D, 0x9F], _LATER, _LATER),  # styled letters, emoji
)


def mend(text: str) -> str:
    if text.isascii():
        return text
    # The right code page explains the most.
    return min((_mender(pages)(text) for pages in _CODE_PAGES), key=len)


@cache
def _mender(code_pages: tuple[str, ...]) -> Callable[[str], str]:
    byte_of = {
        character: byte
        for byte in range(0x80, 0x100)
        for page in code_pages
        for character in bytes([byte]).decode(page, "ignore")
    }
    pattern = "|".join(
        "".join(f"[{''.join(c for c in byte_of if byte_of[c] in place)}]" for place in places)
        for places in _CHARACTERS
    )
    once = partial(
        re.compile(pattern).sub, lambda run: bytes(map(byte_of.__getitem__, run[0])).decode()
    )
    return lambda text: once(once(text))  # A file may have been misread and saved twice.
