"""Helpers that several test folders share."""

import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from scripts.datasets import DOWNLOADED
from spacy_nusantara import Lemmatizer

ROOT = Path(__file__).parents[1]
GOLD = ROOT / "assets" / "gold"
COMMAND = [sys.executable, "-m", "spacy_nusantara"]

#: For tests that do not change their lemmatizer.
shared = cache(Lemmatizer)


def table(text, first="word"):
    """Parametrize by lines of ``word root``; a root may have a space, and ``|`` ends a row."""
    rows = [row.split(maxsplit=1) for row in text.replace("|", "\n").splitlines() if row.strip()]
    return pytest.mark.parametrize((first, "root"), [(word, root.strip()) for word, root in rows])


def needs(found, reason):
    """Skip for lack of something that a user's machine may not have. CI must have it all."""
    if not found:
        (pytest.fail if os.environ.get("NUSANTARA_SKIP_NOTHING") else pytest.skip)(reason)


def downloaded(name):
    path = DOWNLOADED / name
    needs(path.exists(), f"needs assets/downloaded/{name}; see docs/contributing.md")
    return path


def run(*command, **options):
    """Run a real process, which must succeed, and give its output."""
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def python(code, **options):
    return run(sys.executable, "-c", code, **options).strip()


def lemmas(doc):
    return [token.lemma_ for token in doc]


def analyses(doc):
    return [
        (t.lemma_, t._.lemma_status, t._.lemma_morphemes, t._.dice_score, t._.lemma_candidates)
        for t in doc
    ]
