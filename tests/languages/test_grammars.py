"""Every example in a language's own tables, and in its conformance gold."""

import pytest
from support import GOLD, shared

from scripts.datasets import LANGUAGES
from spacy_nusantara.evaluation import read_gold
from spacy_nusantara.languages import get_profile, profiles
from spacy_nusantara.morphology.grammar import example_pairs

EXAMPLES = [(code, *pair) for code, p in profiles().items() for pair in p.grammar.examples()]
CONFORMANCE = [
    (code, word.form, word.lemmas[0])
    for code in LANGUAGES
    for [word] in read_gold(GOLD / f"{get_profile(code).folder}-conformance.tsv")
]


def pairs(rules):
    return [pair for rule in rules for pair in example_pairs(rule.example)]


@pytest.mark.parametrize(("language", "word", "root"), EXAMPLES)
def test_a_rules_example(language, word, root):
    found = [candidate.root for candidate in shared(language).analyze(word)]
    shapes = get_profile(language).grammar.shapes
    if any(shape.fossil and word in shape.example for shape in shapes):
        assert found[0] == word
        assert root in found
    else:
        assert found[0] == root


@pytest.mark.parametrize(("language", "word", "root"), CONFORMANCE)
def test_conformance(language, word, root):
    assert shared(language).lemmatize(word) == root


@pytest.mark.parametrize(
    ("language", "word", "root"),
    [(code, *pair) for code, p in profiles().items() for pair in pairs(p.spelling.variants)],
)
def test_a_spelling_variants_example(language, word, root):
    assert shared(language).lemmatize(word) == root


@pytest.mark.parametrize(
    ("language", "one", "other"),
    [(code, *pair) for code, p in profiles().items() for pair in pairs(p.spelling.alike)],
)
def test_alike_spellings_share_a_key(language, one, other):
    key = get_profile(language).spelling.key
    assert key(one) == key(other)


@pytest.mark.parametrize(
    ("language", "cognate", "indonesian"),
    [
        (code, *pair)
        for code, p in profiles().items()
        if (p.directory / "cognates.py").exists()
        for pair in pairs(p.module("cognates").CHANGES)
    ],
)
def test_a_sound_changes_example(language, cognate, indonesian):
    profile = get_profile(language)
    key = profile.spelling.key
    assert key(cognate) in map(key, profile.module("cognates").keys(indonesian))
