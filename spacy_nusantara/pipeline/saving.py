"""The saved form of a component: one JSON document, with a format version."""

import json
from typing import Any

from ..lemmatizer import Lemmatizer
from ..words.settings import LIST_OPTIONS

FORMAT_VERSION = 1
FILE_NAME = "lemmatizer.json"


def dump(lemmatizer: Lemmatizer) -> bytes:
    state = {"format": FORMAT_VERSION, "lemmatizer": lemmatizer.__getstate__()}
    return json.dumps(state, indent=1).encode()


def restore(data: bytes, language: str, settings: dict[str, Any], origin: str) -> Lemmatizer:
    """The saved lemmatizer, with `settings` in place of its own."""
    try:
        state = json.loads(data)
        if state["format"] > FORMAT_VERSION:
            problem = (
                f"{origin} was saved in format {state['format']} by a newer spacy-nusantara; "
                f"this one reads up to format {FORMAT_VERSION}. Upgrade spacy-nusantara."
            )
        elif (saved := _checked(state["lemmatizer"]))["language"] != language:
            problem = (
                f"{origin} is for language {saved['language']!r}, and this component is for "
                f"{language!r}. Load it into a component of its own language."
            )
        else:
            return Lemmatizer(**saved | settings)
    except (ValueError, KeyError, TypeError) as error:
        raise damaged(origin, error) from error
    raise ValueError(problem)


def damaged(origin: str, cause: Exception) -> ValueError:
    return ValueError(f"{origin} is damaged ({cause}). Restore it from a copy, or save it again.")


def _checked(saved: dict[str, Any]) -> dict[str, Any]:
    # A string here would be taken for a path, and a saved pipeline reads no other files.
    for name in LIST_OPTIONS:
        if isinstance(saved[name], str):
            raise TypeError(f"{name} is not a list")
    return saved
