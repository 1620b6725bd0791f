"""Writing the compiled lexicons, and the tables of ready answers."""

import os
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from itertools import chain
from pathlib import Path

from ..languages import get_profile, profiles
from ..languages.compiled import (
    DIRECTORY,
    LEXICON,
    TABLE,
    compiled_file,
    fingerprint,
    is_current,
    load_lexicon,
    stamp_file,
)
from ..languages.profile import Profile
from ..morphology import difference
from ..morphology.lexicon import Lexicon
from .packages import notices
from .tables import PARTS, Map, table_of


def compile_all() -> list[str]:
    """Compile what is out of date, and return the codes of those compiled."""
    # Every other lexicon borrows from the Indonesian one. Dialects share theirs.
    compiled = _compile_lexicon(get_profile("id"))
    folders = {profile.folder: profile for profile in reversed(profiles().values())}
    with ProcessPoolExecutor(min(PARTS, os.cpu_count() or 1)) as pool:
        compiled += chain(*pool.map(_compile_lexicon, folders.values()))
        compiled += chain(*(_compile_table(profile, pool.map) for profile in folders.values()))
    return sorted(set(compiled))


def compile_language(profile: Profile) -> list[str]:
    """The same for one language, with the lexicons that it borrows from."""
    return list(dict.fromkeys(_compile_lexicon(profile) + _compile_table(profile, map)))


def _compile_table(profile: Profile, map_parts: Map) -> list[str]:
    return (
        _compile(profile, TABLE, lambda: table_of(profile, map_parts)) if profile.wordfreq else []
    )


def _compile_lexicon(profile: Profile) -> list[str]:
    lenders = [c for other in profile.borrows_from for c in _compile_lexicon(get_profile(other))]
    return lenders + _compile(profile, LEXICON, lambda: _lexicon_text(profile))


def _lexicon_text(profile: Profile) -> str:
    lexicon: Lexicon = profile.module("sources").build(profile)
    if profile.extends:
        return difference.dumps(lexicon, load_lexicon(profile.extends))
    return lexicon.dumps()


def _compile(profile: Profile, kind: str, make: Callable[[], str]) -> list[str]:
    if is_current(profile, kind):
        return []
    DIRECTORY.mkdir(exist_ok=True)
    _write(compiled_file(profile, kind), make())
    _write(DIRECTORY / "NOTICES.txt", notices())
    _write(stamp_file(profile, kind), fingerprint(profile, kind))
    return [profile.code]


def _write(path: Path, text: str) -> None:
    # Another process may be loading the file.
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    partial.write_text(text, "utf-8")
    partial.replace(path)
