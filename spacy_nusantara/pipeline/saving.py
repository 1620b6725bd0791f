"""The saved form of a component: one JSON document, with a format version."""

import json
import re
import zlib
from typing import Any

from thinc.api import Config

from ..lemmatizer import Lemmatizer
from ..options.settings import LIST_OPTIONS

#: Format 2 added the option `level`. Format 3 added `slang`, several languages, and the columns.
#: Format 4 added `learn`.
FORMAT_VERSION = 4
NO_COLUMNS = {"set_norm": False, "set_morph": False}
FILE_NAME = "lemmatizer.json"
#: What spaCy adds or drops when it saves a value with a dollar sign.
_UNSTEADY = re.compile(r'[$"\\\s,\[\]]')
#: Older versions put U+0001 in place of whatever follows the sign. Such a value is never meant.
_GARBLED = r"\u0001"


def changed_options(config: dict[str, Any], digests: dict[str, int]) -> dict[str, Any]:
    """The options of a loaded config that differ from those that it was saved with."""
    written = {name: json.dumps(value) for name, value in config.items() if value is not None}
    meant = {k: json.loads(v.replace("$$", "$")) for k, v in written.items() if _GARBLED not in v}
    return {
        name: value
        for name, value in meant.items()
        # Release 1.0.0 took its digests of the exact value.
        if digests.get(name) not in (_digest(value), _digest(value, exact=True))
    }


def _digest(value: Any, exact: bool = False) -> int:
    text = json.dumps(value, sort_keys=True)
    if "$" in text and not exact:
        text = _UNSTEADY.sub("", text)
    return zlib.crc32(text.encode())


def dump(lemmatizer: Lemmatizer, columns: dict[str, bool], config: dict[str, Any]) -> bytes:
    digests = {name: _digest(value) for name, value in config.items()}
    state = {"lemmatizer": lemmatizer.options, "columns": columns, "config_digests": digests}
    return json.dumps({"format": FORMAT_VERSION, **state}, indent=1).encode()


def parse(
    data: bytes, language: str | None, origin: str
) -> tuple[Lemmatizer, dict[str, bool], dict[str, int]]:
    """The saved lemmatizer, the columns to set, and the digests of the config it was saved with."""
    try:
        state = _migrated(json.loads(data))
        if state["format"] > FORMAT_VERSION:
            problem = (
                f"{origin} was saved in format {state['format']} by a newer spacy-nusantara; "
                f"this one reads up to format {FORMAT_VERSION}. Upgrade spacy-nusantara."
            )
        elif (saved := _made(state["lemmatizer"])).language != language and language is not None:
            problem = (
                f"{origin} is for language {saved.language!r}, and this component is for "
                f"{language!r}. Load it into a component of its own language."
            )
        else:
            columns = {name: bool(state["columns"][name]) for name in NO_COLUMNS}
            return saved, columns, dict(state["config_digests"])
    except (ValueError, KeyError, TypeError) as error:
        raise damaged(origin, error) from error
    raise ValueError(problem)


def _migrated(state: dict[str, Any]) -> dict[str, Any]:
    """A later option gets its default, and a digest by which any other value counts as a change."""
    if state["format"] == 1:
        state["lemmatizer"]["level"] = "root"
        state["config_digests"]["level"] = _digest("root")
    if state["format"] <= 2:
        state["lemmatizer"]["slang"] = None
        state["columns"] = NO_COLUMNS
        state["config_digests"] |= {name: _digest(off) for name, off in NO_COLUMNS.items()}
    if state["format"] <= 3:
        state["lemmatizer"]["learn"] = None
    return state


def damaged(origin: str, cause: Exception) -> ValueError:
    return ValueError(f"{origin} is damaged ({cause}). Restore it from a copy, or save it again.")


def check_config_can_hold(option: str, pairs: Any) -> None:
    """spaCy writes a dict as a section of config.cfg, where a key such as ``:)`` is lost."""
    if isinstance(pairs, dict | list) and "${" in json.dumps(pairs, default=str):
        raise ValueError(
            f"A spaCy config takes '${{' in {option!r} for a variable. Give the path of a file "
            "instead, or use spacy_nusantara.load."
        )
    if isinstance(pairs, dict) and not all(str(key).isalnum() for key in pairs):
        try:
            forms = dict.fromkeys(pairs, 0)
            kept = Config().from_str(Config({option: forms}).to_str())[option] == forms
        except Exception:  # configparser's and confection's errors have no common base.
            kept = False
        if not kept:
            raise ValueError(
                f"A spaCy config cannot hold some of the forms in {option!r}, such as those with "
                "':' or '='. Give the path of a file instead, or use spacy_nusantara.load."
            )


def _made(saved: dict[str, Any]) -> Lemmatizer:
    # A string here would be taken for a path, and a saved pipeline reads no other files.
    for name in LIST_OPTIONS:
        if isinstance(saved[name], str):
            raise TypeError(f"{name} is not a list")
    return Lemmatizer(**saved)
