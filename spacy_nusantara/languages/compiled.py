"""Compiled lexicons: writing them, loading them, and noticing when they are out of date."""

import hashlib
import os
import warnings
from functools import cache
from importlib.resources import files
from pathlib import Path

from ..morphology.lexicon import Lexicon
from . import get_profile, profiles
from .profile import Profile

PACKAGE = Path(__file__).parents[1]
DIRECTORY = PACKAGE / "compiled"
ASSETS = PACKAGE.parent / "assets"


@cache
def load_lexicon(code: str) -> Lexicon:
    """The language's lexicon. It is shared, so change a copy."""
    profile = get_profile(code)
    if _in_checkout() and not is_current(profile):
        warnings.warn(f"The {profile.name} lexicon is out of date; compiling it.", stacklevel=2)
        compile_lexicon(profile)
    try:
        # As a resource, because Spark imports a job's packages straight from their zip files.
        file = files("spacy_nusantara") / DIRECTORY.name / f"{profile.folder}.json"
        return Lexicon.loads(file.read_text("utf-8"))
    except (OSError, ValueError) as error:
        raise RuntimeError(
            f"The {profile.name} lexicon is missing or damaged ({error}). "
            "Install spacy-nusantara again."
        ) from error


def compile_lexicon(profile: Profile) -> None:
    from .sources import notices

    DIRECTORY.mkdir(exist_ok=True)
    _write(_file(profile, ".json"), profile.build_lexicon().dumps())
    _write(DIRECTORY / "NOTICES.txt", notices())
    _write(_file(profile, ".sha256"), _fingerprint(profile))


def compile_all() -> list[str]:
    """Compile what is out of date, lenders first, and return the codes of those compiled."""
    compiled = []
    for profile in sorted(profiles().values(), key=lambda profile: len(profile.borrows_from)):
        if not is_current(profile):
            compile_lexicon(profile)
            compiled.append(profile.code)
    return compiled


def is_current(profile: Profile) -> bool:
    stamp = _file(profile, ".sha256")
    return (
        stamp.exists()
        and _file(profile, ".json").exists()
        and stamp.read_text("utf-8") == _fingerprint(profile)
    )


def _in_checkout() -> bool:
    """A wheel holds no word lists to compile, and cannot go stale."""
    return ASSETS.is_dir() and (PACKAGE.parent / "hatch_build.py").exists()


def _fingerprint(profile: Profile) -> str:
    inputs = [
        *PACKAGE.glob("morphology/*.py"),
        PACKAGE / "languages" / "sources.py",
        *profile.directory.glob("*.py"),
        *(ASSETS / profile.folder).glob("*.txt"),
    ]
    digest = hashlib.sha256()
    for path in sorted(inputs):
        digest.update(path.read_bytes())
    for code in profile.borrows_from:
        digest.update(_fingerprint(get_profile(code)).encode())
    return digest.hexdigest()


def _file(profile: Profile, suffix: str) -> Path:
    return DIRECTORY / f"{profile.folder}{suffix}"


def _write(path: Path, text: str) -> None:
    # Another process may be loading the file.
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    partial.write_text(text, "utf-8")
    partial.replace(path)
