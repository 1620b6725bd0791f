"""Reading our own word lists, in ``assets``."""

import re
from collections.abc import Iterator

from ..formats.errors import InputError
from ..languages.compiled import ASSETS
from ..languages.profile import Profile
from ..morphology.automaton import Automaton
from ..morphology.spelling import clean, without_accents

#: A language may do without these. Any other list that its sources name must be there.
OPTIONAL = ("names.txt", "pairs.txt", "rarer.txt", "irregular.txt")
_WORD = re.compile(r"'?[a-z][a-z']*(?:[-_][a-z']+)*").fullmatch


def _lines(profile: Profile, name: str) -> Iterator[tuple[str, str]]:
    """Each line's place, for an error, and its text without the comment."""
    path = ASSETS / profile.folder / name
    if not path.exists():
        if name in OPTIONAL:
            return
        raise FileNotFoundError(f"The {profile.name} lexicon needs {path}. Restore that list.")
    for number, line in enumerate(path.read_text("utf-8-sig", "replace").splitlines(), 1):
        place, content = f"assets/{profile.folder}/{name}, line {number}", line.partition("#")[0]
        if "\ufffd" in content:
            raise InputError(f"{place}: is not UTF-8. Save the file as UTF-8.")
        if content.strip():
            yield place, content


def _words(text: str, place: str) -> list[str]:
    """Capitals, accents, and commas between words are ordinary, and the lexicon has none."""
    words = re.findall(r"[^\s,;]+", without_accents(clean(text)).lower())
    for word in words:
        if not _WORD(word):
            remedy = "Use only letters, - and ', or _ for a space. Put # before a note."
            raise InputError(f"{place}: {word!r} is not a word. {remedy}")
    return words


def word_list(profile: Profile, name: str) -> list[str]:
    """Words separated by spaces; an underscore stands for the space in a phrase."""
    lines = _lines(profile, name)
    return [word.replace("_", " ") for place, line in lines for word in _words(line, place)]


def word_table(profile: Profile, name: str) -> dict[str, str]:
    """Lines of ``target: form form ...``, as form to target."""
    table: dict[str, str] = {}
    for place, line in _lines(profile, name):
        sides = [_words(side, place) for side in line.split(":")]
        if len(sides) != 2 or not all(sides):
            raise InputError(f"{place}: expected a word, one colon and its forms: 'tulis: nulis'.")
        table |= dict.fromkeys(sides[1], " ".join(sides[0]))
    return table


def irregular_forms(profile: Profile) -> dict[str, str]:
    """``irregular.txt``, with each form under its clitics too."""
    clitics = [chain for chain in Automaton(profile.grammar, False).suffixes if not chain.key]
    return {
        form + chain.text: root
        for form, root in word_table(profile, "irregular.txt").items()
        for chain in clitics
        if chain.fits(form) and not chain.replaces and chain.clitics < 2
    }
