"""The grammar run forward, and word families."""

import json
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import shared

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import get_profile, profiles
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.synthesis import Synthesiser


@cache
def engine(language):
    analyser = get_profile(language).analyser(load_lexicon(language))
    roots = [root for root in analyser.lexicon.headwords() if root.isalpha() and len(root) > 2]
    # A variant's words get the standard root.
    return analyser, Synthesiser(analyser), sorted(set(roots) - analyser.lexicon.variants.keys())


@pytest.mark.parametrize("language", profiles())
@given(data=st.data())
def test_a_generated_word_analyses_back_to_its_root(language, data):
    analyser, synthesiser, roots = engine(language)
    root = analyser.as_root(roots[data.draw(st.integers(0, len(roots) - 1))])
    words = list(synthesiser.derivations(root))
    assert words
    for built in words:
        found = {(r.key, r.pattern.name) for r in analyser.listed(built.word)}
        assert (root.key, built.pattern.name) in found, built.word


@given(data=st.data())
def test_an_entry_has_the_root_of_its_word(data):
    roots = [root for root, entry in load_lexicon("id").roots.items() if entry.in_use >= 4.5]
    root = roots[data.draw(st.integers(0, len(roots) - 1))]
    for member in shared("id").family(root, only_known=True)[:5]:
        entry = shared("id", level="word").lemmatize(member)
        wanted = shared("id").lemmatize(member)
        assert wanted in [candidate.root for candidate in shared("id").analyze(entry)], member


def test_a_family_has_common_words_first_and_possible_ones_last():
    known, family = (shared("id").family("tulis", only_known=only) for only in (True, False))
    assert {"menulis", "penulis", "tulisan", "ditulis"} <= set(known[:6])
    assert "tulis-menulis" in known
    assert family[: len(known)] == known
    assert "pertulisan" in family[len(known) :]
    assert len(set(family)) == len(family)
    assert {shared("id").lemmatize(word) for word in family} == {"tulis"}


@pytest.mark.parametrize(
    ("language", "root", "member", "stranger"),
    [
        ("id", "ajar", "dipelajari", "diperajari"),
        ("id", "uang", "keuangan", "beruang"),
        ("id", "tanggung jawab", "pertanggungjawaban", "bertanggungjawab"),
        ("id", " Menulis", "penulis", "tulisannya"),
        ("ban", "jemak", "nyemak", "jemak"),
        ("jv", "tuku", "nukokake", "nukukake"),
    ],
)
def test_who_is_in_a_family(language, root, member, stranger):
    family = shared(language).family(root)
    assert member in family
    assert stranger not in family


def test_a_family_follows_the_users_roots():
    lemmatizer = Lemmatizer("id", remove_roots=["tulis"])
    assert lemmatizer.family("blorpa") == lemmatizer.family("tulis") == lemmatizer.family("") == []
    lemmatizer.add_roots(["blorpa"])
    assert "memblorpa" in lemmatizer.family("blorpa")
    with pytest.raises(TypeError, match="Expected text"):
        lemmatizer.family(None)


def test_explain_shows_the_family(cli):
    assert "family of tulis: menulis, " in cli("explain", "ditulis").out
    word, name = json.loads(cli("explain", "--json", "ditulis Budi").out)
    assert ("penulis" in word["family"], name["family"]) == (True, [])
