"""The user's slang: respell first, then lemmatize as usual."""

import pickle

import pytest

from spacy_nusantara import Lemmatizer

SLANG = {
    "nyari": "mencari",
    "ongkir": "ongkos kirim",
    "cwk": "cowok",
    "gw": "saya",
    "ta": "kita",
    "trima ksh": "terima kasih",
    "ma kasih": "terimakasih",
    "aa": "bb",
    "bb": "aa",
    "wkwk": "",
    "jkt": "Jakarta",
}


@pytest.mark.parametrize(
    ("text", "root", "word", "form"),
    [
        ("Nyari", "cari", "mencari", "mencari"),
        ("gw", "saya", "saya", "saya"),
        ("ongkirnya", "ongkos kirim", "ongkos kirim", "ongkos kirimnya"),
        ("cwk2nya", "cowok", "cowok", "cowok-cowoknya"),
        ("cwk-cwk", "cowok", "cowok", "cowok-cowok"),
        ("tanya", "tanya", "tanya", "tanya"),
        ("trima ksh ya", "terima kasih ya", "terima kasih ya", "terima kasih ya"),
        ("oke ma kasih, ya", "oke terima kasih, ya", "oke terima kasih, ya", "oke terima kasih, ya"),
        ("aa bb", "bb aa", "bb aa", "bb aa"),
        ("lucu wkwk", "lucu wkwk", "lucu wkwk", "lucu wkwk"),
        ("ke jkt", "ke Jakarta", "ke Jakarta", "ke Jakarta"),
    ],
)  # fmt: skip
def test_every_level(text, root, word, form):
    levels = (Lemmatizer(slang=SLANG, level=level) for level in ("root", "word", "form"))
    assert [each.lemmatize_text(text) for each in levels] == [root, word, form]


def test_a_respelled_word_has_the_candidates_of_its_replacement():
    lemmatizer = pickle.loads(pickle.dumps(Lemmatizer(slang=SLANG)))
    best = lemmatizer.analyze("nyari")[0]
    assert (best.root, best.status, best.morphemes) == ("cari", "fuzzy", ("meN-", "cari"))


def test_an_empty_replacement_marks_the_word_for_removal():
    annotation = Lemmatizer(slang=SLANG).annotate(["lucu", "WKWK"])
    assert [annotation.removed(i) for i in (0, 1)] == [False, True]


def test_the_replacement_is_read_in_its_own_language():
    assert Lemmatizer("jv", slang={"nggolek": "mencarikan"}).lemmatize("nggolek") == "cari"


def test_slang_leaves_the_table_of_ready_answers_on():
    assert Lemmatizer(slang=SLANG).annotator.main.table is Lemmatizer().annotator.main.table


@pytest.mark.parametrize("option", ["overrides", "slang"])
def test_an_entry_changes_only_its_own_word(option):
    text = "bagus bgt kaya punya teman"
    expected = Lemmatizer().lemmatize_text(text)
    assert "kayak" in expected
    assert Lemmatizer(**{option: {"bgt": "banget"}}).lemmatize_text(text) == expected


def test_a_list_of_words_is_no_slang_dictionary():
    with pytest.raises(TypeError, match="mapping or the path"):
        Lemmatizer(slang=["gw"])
