"""Minangkabau and Banjar. The examples in their tables are run by test_grammars.py."""

import pytest
import spacy
from support import shared, table

from spacy_nusantara.languages.compiled import ASSETS, load_lexicon


@table("""
    manjamua jamua | disambah sambah | bagoyang goyang | malindeh lindeh | panjilek jilek
    dikunyah kunyah | tahampeh hampeh | manyaksikan saksi | bakulambu kulambu
""")
def test_a_minangkabau_root_that_no_list_has_is_found(word, root):
    assert root not in (ASSETS / "minangkabau" / "roots.txt").read_text("utf-8").split()
    assert shared("min").lemmatize(word) == root


@table("""
    mangalumpukakan kalumpuk | dipariksai pariksa | bakalambu kalambu | manyampurnaakan sampurna
""")
def test_banjar_affixes_come_off_a_cognate(word, root):
    assert shared("bjn").lemmatize(word) == root


def test_a_cognate_takes_the_affixes_of_its_indonesian_root():
    assert "maN- -kan" in load_lexicon("min").roots["hubuang"].takes
    assert "maN- -akan" in load_lexicon("bjn").roots["salasai"].takes


@table("balumpir lumpir | dilumpirakan lumpir | manggalusi galus | kalumpiran lumpir")
def test_clear_affixes_come_off_an_unlisted_banjar_root(word, root):
    best = shared("bjn").analyze(word)[0]
    assert (best.root, best.status) == (root, "guessed")


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("min", "manusia barangkek kampuang sakolah dindiang tanago makan oleh-oleh download"),
        ("bjn", "manusia barasih kapiting sakulah talantar matahari makan oleh-oleh download"),
    ],
)
def test_words_that_only_look_derived_stay_whole(language, text):
    assert shared(language).lemmatize_words(text.split()) == text.split()


@pytest.mark.parametrize(
    ("language", "word", "entry", "form"),
    [
        ("min", "dijalehannyo", "manjalehan", "dijalehannyo"),
        ("min", "nangih", "manangih", "manangih"),
        ("min", "disinan", "sinan", "di sinan"),
        ("min", "kawan2nyo", "kawan", "kawan-kawannyo"),
        ("bjn", "ditukarakan", "manukarakan", "ditukarakan"),
        ("bjn", "nukar", "manukar", "manukar"),
        ("bjn", "kasana", "sana", "ka sana"),
    ],
)
def test_the_levels(language, word, entry, form):
    found = [shared(language, level=level).lemmatize(word) for level in ("word", "form")]
    assert found == [entry, form]


@pytest.mark.parametrize(
    ("code", "factory", "text", "root"),
    [
        ("min", "minangkabau_lemmatizer", "nan tigo dibaconyo", "baco"),
        ("bjn", "banjar_lemmatizer", "nang ampat ditukarnya", "tukar"),
    ],
)
def test_the_language_class_and_the_factory(code, factory, text, root):
    nlp = spacy.blank(code)
    nlp.add_pipe(factory)
    stop_word, number, verb = nlp(text)
    assert (stop_word.is_stop, number.like_num, verb.lemma_) == (True, True, root)


@table("kadanyaman kada nyaman | kadakawa kada kawa | kadatangan datang | kadalaman dalam")
def test_banjar_kada_is_split_off_only_where_it_is_a_negation(word, root):
    assert shared("bjn").lemmatize(word) == root
