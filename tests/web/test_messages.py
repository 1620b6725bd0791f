"""The page translates the command line's warnings by their English words, which must not drift."""

import ast
import json
import re

import pytest
from support import ROOT

from spacy_nusantara.web.rendering import STATIC

MESSAGES = json.loads((STATIC / "messages.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def strings():
    return "\n".join(
        node.value
        for path in (ROOT / "spacy_nusantara").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    )


def test_every_translated_phrase_is_one_that_the_package_says(strings):
    # A message may be put together from several strings, so each clause is looked for alone.
    clauses = (c.strip() for english in MESSAGES for c in re.split(r"\{\d\}|[.,]", english))
    assert [clause for clause in clauses if clause not in strings] == []


def test_a_translation_fills_only_the_blanks_that_its_phrase_has():
    blanks = re.compile(r"\{\d\}").findall
    assert [en for en, ours in MESSAGES.items() if set(blanks(ours)) - set(blanks(en))] == []
