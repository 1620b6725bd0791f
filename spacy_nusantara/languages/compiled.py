"""Compiled files: loading them, and noticing when they are out of date."""

import hashlib
import subprocess
import sys
import warnings
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import TypeVar

from ..morphology import difference
from ..morphology.lexicon import Lexicon
from . import get_profile
from .profile import Profile

PACKAGE = Path(__file__).parents[1]
DIRECTORY = PACKAGE / "compiled"
ASSETS = PACKAGE.parent / "assets"

#: The kinds of compiled file. A table holds ready answers; see ``text/table.py``.
LEXICON, TABLE = "lexicon", "table"
Loaded = TypeVar("Loaded")


@cache
def load_lexicon(code: str) -> Lexicon:
    """The language's lexicon. It is shared, so change a copy."""
    profile = get_profile(code)
    if profile.extends:
        base = load_lexicon(profile.extends)
        return read_compiled(profile, LEXICON, lambda text: difference.loads(text, base))
    return read_compiled(profile, LEXICON, Lexicon.loads)


def read_compiled(profile: Profile, kind: str, parse: Callable[[str], Loaded]) -> Loaded:
    if _in_checkout() and not is_current(profile, kind):
        warnings.warn(f"The {profile.name} {kind} is out of date; compiling it.", stacklevel=2)
        _compile(profile)
    try:
        # As a resource, because Spark imports a job's packages straight from their zip files.
        file = files("spacy_nusantara") / DIRECTORY.name / compiled_file(profile, kind).name
        return parse(file.read_text("utf-8"))
    except (OSError, ValueError) as error:
        raise RuntimeError(
            f"The {profile.name} {kind} is missing or damaged ({error}). "
            "Install spacy-nusantara again."
        ) from error


def compiled_file(profile: Profile, kind: str) -> Path:
    return DIRECTORY / f"{profile.folder}-{kind}.{'json' if kind == LEXICON else 'txt'}"


def stamp_file(profile: Profile, kind: str) -> Path:
    return compiled_file(profile, kind).with_suffix(".sha256")


def is_current(profile: Profile, kind: str) -> bool:
    stamp = stamp_file(profile, kind)
    return (
        stamp.exists()
        and compiled_file(profile, kind).exists()
        and stamp.read_text("utf-8") == fingerprint(profile, kind)
    )


def fingerprint(profile: Profile, kind: str) -> str:
    inputs = [
        *PACKAGE.glob("morphology/**/*.py"),
        *PACKAGE.glob("build/*.py"),
        *PACKAGE.glob("languages/*.py"),
        *profile.directory.glob("*.py"),
        *(ASSETS / profile.folder).glob("*.txt"),
    ]
    if kind == TABLE:
        inputs += [*PACKAGE.glob("text/*.py"), *PACKAGE.glob("text/*.bin")]
        inputs += [*profile.directory.glob("*.json"), *PACKAGE.glob("morphology/*.json")]
    digest = hashlib.sha256()
    for path in sorted(inputs):
        digest.update(path.read_bytes())
    for code in profile.borrows_from:
        digest.update(fingerprint(get_profile(code), kind).encode())
    return digest.hexdigest()


def _compile(profile: Profile) -> None:
    """In a process of its own, so that the build's code and sources stay out of this one."""
    command = [sys.executable, "-m", "spacy_nusantara.build", profile.code]
    done = subprocess.run(command, cwd=PACKAGE.parent, capture_output=True, text=True)
    if done.returncode:
        # A traceback ends with its cause.
        cause = done.stderr.strip().rpartition("\n")[2]
        raise RuntimeError(f"The {profile.name} lexicon could not be compiled. {cause}")


def _in_checkout() -> bool:
    """A wheel holds no word lists to compile, and cannot go stale."""
    return ASSETS.is_dir() and (PACKAGE.parent / "hatch_build.py").exists()
