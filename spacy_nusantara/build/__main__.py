"""Compile the lexicons that are out of date: all, or those whose codes are given."""

import sys
import traceback
from pathlib import Path

from ..formats.errors import InputError
from ..languages import get_profile, profiles
from .compiling import compile_all, compile_language


def _described(error: Exception) -> str:
    """The cause in one line, after its place in a language's own files if it has one."""
    folders = {profile.directory for profile in profiles().values()}
    places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
    cause = str(error)
    if isinstance(error, SyntaxError):
        places, cause = [(error.filename or "", error.lineno)], error.msg
    elif not isinstance(error, ValueError | RuntimeError | OSError):
        cause = f"{type(error).__name__}: {error}"
    # These two errors say for themselves which list or package is at fault.
    if isinstance(error, InputError | RuntimeError):
        return cause
    own = [place for place in places if Path(place[0]).parent in folders]
    file, line = (own or places)[-1]
    return f"{file}, line {line}: {cause}"


if __name__ == "__main__":
    try:
        chosen = [get_profile(code) for code in sys.argv[1:]]
        compiled = [c for p in chosen for c in compile_language(p)] if chosen else compile_all()
    except Exception as error:
        sys.exit(_described(error))
    print(f"Compiled: {', '.join(compiled) or 'nothing, as all are current'}")
