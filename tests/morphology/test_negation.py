"""In every language, a negation is neither gained nor lost."""

from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import get_profile, profiles
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.analyser import Analyser
from spacy_nusantara.morphology.grammar import Affix, Form, example_pairs
from spacy_nusantara.morphology.lexicon import EVERYDAY, Entry, Lexicon
from spacy_nusantara.morphology.synthesis import Synthesiser

DECLARED = [
    (code, negation, form)
    for code, profile in profiles().items()
    for negation in profile.grammar.negations
    for form in negation.forms
]


@cache
def engine(language):
    return get_profile(language).analyser(load_lexicon(language))


@cache
def negations(language):
    spelling = engine(language).spelling
    return {
        spelling.key(spelling.normalise(n)) for n in get_profile(language).word_classes.negations
    }


def is_negated(lemma, language):
    return not negations(language).isdisjoint(map(engine(language).spelling.key, lemma.split()))


@cache
def roots(language, rarest=0):
    """The language's own roots, other than negations and slang for something else."""
    analyser = engine(language)
    lexicon, key = analyser.lexicon, analyser.spelling.key
    return sorted(
        root
        for root in lexicon.headwords()
        if root.isalpha() and len(root) > 3 and lexicon.roots.get(key(root), Entry())[0] >= rarest
        if root not in lexicon.informal and root not in lexicon.variants
        if not is_negated(root, language)
    )


def draw(data, items):
    return items[data.draw(st.integers(0, len(items) - 1))]


@pytest.mark.parametrize("language", profiles())
@settings(max_examples=25)
@given(data=st.data())
def test_no_derived_word_gains_a_negation(language, data):
    analyser = engine(language)
    root = analyser.as_root(draw(data, roots(language)))
    for built in Synthesiser(analyser).derivations(root):
        best = analyser.rank(built.word)[0]
        # As it is spelt, it may be a negation's own derived word too: *kekurangan*.
        assert not (best.respelled and is_negated(analyser.root(best), language)), built.word


@pytest.mark.parametrize("language", profiles())
@given(data=st.data())
def test_no_attached_negation_is_dropped_as_a_slip(language, data):
    analyser, root = engine(language), draw(data, roots(language, EVERYDAY))
    declared = {form.text for code, _, form in DECLARED if code == language}
    for negation in sorted(declared | get_profile(language).word_classes.negations):
        if negation == root[0]:  # *ggabung* has a letter doubled.
            continue
        best = analyser.rank(analyser.spelling.normalise(negation + root))[0]
        assert not (best.respelled and analyser.root(best) == root), negation + root


@pytest.mark.parametrize("language", profiles())
def test_a_listed_spelling_of_a_negation_keeps_it(language):
    analyser = engine(language)
    listed = analyser.lexicon.informal | analyser.lexicon.variants
    words = [word for word, standard in listed.items() if is_negated(standard, language)]
    words += map(analyser.spelling.normalise, get_profile(language).word_classes.negations)
    assert [word for word in words if not keeps_negation(word, language)] == []


def keeps_negation(word, language):
    lemma = engine(language).lemma(word)
    return lemma == word or is_negated(lemma, language)


@pytest.mark.parametrize(("language", "negation", "form"), DECLARED)
def test_a_declared_form_stands_for_a_negation(language, negation, form):
    assert is_negated(negation.name, language)
    for word, lemma in example_pairs(form.example):
        assert engine(language).lemma(word) == lemma


def test_any_language_may_declare_one():
    lexicon = Lexicon(dict.fromkeys(["ora", "tuku", "orang"], Entry(EVERYDAY)))
    negations = (Affix("ora", Form("ora"), Form("ra", rarity=1)),)
    analyser = Analyser(replace(get_profile("jv").grammar, negations=negations), lexicon)
    lemmas = list(map(analyser.lemma, ["oratuku", "radituku", "orang", "rabuk"]))
    assert lemmas == ["ora tuku", "ora tuku", "orang", "rabuk"]


@table("""
    ganambah tidak tambah | gamake tidak pakai | gapapalah tidak apa | gkkebuka tidak buka
    gadikirim tidak kirim | gakngefek tidak efek | gaupdate tidak update | gakenal tidak kenal
    gakenak tidak enak | gabisaaa tidak bisa | tdkberfngsi tidak fungsi | blmnyampe belum sampai
    jgnlupa jangan lupa | krgpuas kurang puas
""")
def test_indonesian(word, root):
    assert shared("id").lemmatize(word) == root


@table("""
    xsedap tidak sedap | xnk tidak nak | xbest tidak best | xdijangka tidak jangka
    xfhm tidak faham | xhabis2 tidak habis | taknak tak nak | tkboleh tidak boleh | xpe tak apa
""")
def test_malay(word, root):
    assert shared("ms").lemmatize(word) == root


@pytest.mark.parametrize(
    "word", "gachanya gaming gabriel ngajawab nggarap berkendak putranda xtra xxx gasalnya".split()
)
@pytest.mark.parametrize("language", ["id", "ms"])
def test_letters_that_only_look_like_a_negation(word, language):
    assert not is_negated(engine(language).lemma(word), language)


def test_the_levels_keep_it_and_the_option_leaves_it_attached():
    assert Lemmatizer(level="form").lemmatize("gadipake") == "tidak dipakai"
    assert Lemmatizer(level="word").lemmatize("gadipake") == "tidak memakai"
    assert shared("ms", informal=False).lemmatize("xsedap") == "xsedap"
