"""Bytes that are not UTF-8: strays in a UTF-8 file, or a whole file in an old code page.

Indonesian text has too few such bytes for a statistical detector, so each byte is judged by how
likely its character is beside its neighbours.
"""

import re

from ..errors import FilePath, InputError, Tally

SAVE_AS_UTF8 = "Save the file as UTF-8, or name its encoding with --encoding."
#: The first wins a tie.
_NAMES = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman", "cp850": "DOS (cp850)"}
# Python's "surrogateescape" turns the undecodable byte 0xNN into U+DCNN.
_ESCAPE = 0xDC00
_TABLES = {
    page: {_ESCAPE + b: bytes([b]).decode(page, "ignore") or chr(b) for b in range(128, 256)}
    for page in _NAMES
}
has_strays = re.compile("[\udc80-\udcff]").search
_STRAYS = re.compile("[\udc80-\udcff]").findall
_DECODED = re.compile("[^\x00-\x7f\udc80-\udcff]").findall
_LONE_STRAYS = re.compile("(?<![\udc80-\udcff])[\udc80-\udcff](?![\udc80-\udcff])").finditer
# Latin text has an accent here and there; runs of such bytes are some other script.
_RUNS = re.compile(b"[\xa1-\xff]{5,}").findall
_COMMON_SIGNS = "‘’“”…–—•\xa0°²³½×±©®™€£·«»´"


class StrayDecoder:
    def __init__(self, path: FilePath) -> None:
        self.path = path
        #: Whether the file has shown valid UTF-8 beyond ASCII.
        self.is_utf8 = False
        self.page = "cp1252"
        self._scores = dict.fromkeys(_NAMES, 0)
        self._used: dict[str, None] = {}
        self._rows = Tally()

    def decode(self, line: str, number: int) -> str:
        """`line` with its stray bytes as characters. Its valid UTF-8 stays as it is."""
        data = line.encode("utf-8", "surrogateescape")
        if not self.is_utf8 and _is_other_script(line, data):
            problem = f"this is neither UTF-8 nor Windows-1252. {SAVE_AS_UTF8}"
            raise InputError.at(self.path, number, problem)
        decoded = _DECODED(line)
        # Two bytes of a code page can be valid UTF-8 by chance, and then give a rare letter.
        if not self.is_utf8 and len(decoded) == 1 and "\u0100" <= decoded[0] <= "\u07ff":
            line = data.decode("ascii", "surrogateescape")
        elif any(character > "\u07ff" or character < "\u0100" for character in decoded):
            self.is_utf8 = True
        if self.is_utf8:
            self.page = "cp1252"
        else:
            self._weigh(line)
        self._rows.add(number)
        self._used[_NAMES[self.page]] = None
        return line.translate(_TABLES[self.page])

    def _weigh(self, line: str) -> None:
        for stray in _LONE_STRAYS(line):
            at = stray.start()
            before, after = line[at - 1 : at], line[at + 1 : at + 2]
            for page, table in _TABLES.items():
                self._scores[page] += _likelihood(before, table[ord(stray[0])], after)
        self.page = max(self._scores, key=self._scores.__getitem__)

    def report(self) -> None:
        pages = " and ".join(self._used)
        rest = ", and the rest as UTF-8" * self.is_utf8
        outcome = f"They are read as {pages}{rest}. --encoding names another encoding."
        self._rows.report(self.path, "bytes that are not UTF-8", outcome)


def _is_other_script(line: str, data: bytes) -> bool:
    is_mostly_utf8 = len(_DECODED(line)) > 2 * len(_STRAYS(line)) or len(_STRAYS(line)) < 3
    return not is_mostly_utf8 and any(len(set(run)) > 2 for run in _RUNS(data))


def _likelihood(before: str, character: str, after: str) -> int:
    if character in _COMMON_SIGNS:
        return 2
    if not character.isalpha() or not (before.isalpha() or after.isalpha()):
        return 0
    if character.isupper():
        if before.islower():
            return 0
        return 2 if character in "ÉÈÊ" or (before.isupper() and after.isupper()) else 1
    return 3 if character in "éèê" else 1
