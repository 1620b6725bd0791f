import pytest
from support import shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages.sundanese.cognates import CHANGES, keys
from spacy_nusantara.morphology.grammar import example_pairs


@table("""
    ngablorpakkeun blorpak | diblorpakan blorpak | kagemprulan gemprul | panggemprulna gemprul
    pikagempruleun gemprul | gegemprulan gemprul | ngagembrungkeun gembrung
""")
def test_clear_affixes_come_off_a_root_that_is_not_listed(word, root):
    best = shared("su").analyze(word)[0]
    assert (best.root, best.status) == (root, "guessed")


@table("""
    teuteup teuteup | tetep tetep | meuni meuni | barang barang | karang karang
    download download | blorpix blorpix | henteu henteu | moal moal
""")
def test_words_to_leave_alone(word, root):
    assert shared("su").lemmatize(word) == root


@table("menari tari | pelajaran ajar | makanan makan | perawatan rawat | masakan pasak")
def test_an_indonesian_word_keeps_its_root_unless_it_is_sundanese_too(word, root):
    assert shared("su").lemmatize(word) == root


@pytest.mark.parametrize(
    ("word", "entry", "form"),
    [
        ("dituliskeunana", "nuliskeun", "dituliskeunana"),
        ("dibacana", "maca", "dibacana"),
        ("imah-imahna", "imah", "imah-imahna"),
        ("budak2na", "budak", "budak-budakna"),
        ("kadaharanana", "kadaharan", "kadaharanana"),
        ("pangalusna", "pangalusna", "pangalusna"),
        ("barudak", "budak", "barudak"),
        ("maraca", "maca", "maraca"),
        ("dibarawa", "mawa", "dibarawa"),
        ("dekeutna", "deukeut", "deukeutna"),
        ("ngedukung", "ngadukung", "ngadukung"),
        ("perluken", "merlukeun", "perlukeun"),
        ("dilakukan", "dilakukan", "dilakukan"),
        ("diajar", "diajar", "diajar"),
        ("didieu", "dieu", "di dieu"),
        ("kaimahna", "imah", "ka imahna"),
        ("dihareupeun", "hareupeun", "di hareupeun"),
        ("biasana", "biasana", "biasana"),
        ("dipangmeulikeun", "mangmeulikeun", "dipangmeulikeun"),
    ],
)
def test_the_levels(word, entry, form):
    found = [Lemmatizer("su", level=level).lemmatize(word) for level in ("word", "form")]
    assert found == [entry, form]


def test_e_for_eu_is_informal():
    assert Lemmatizer("su", informal=False).lemmatize("dekeut") == "dekeut"


def test_the_plural_shows_where_it_stands():
    assert shared("su").analyze("dibarawa")[0].morphemes == ("di-", "-ar-", "bawa")


@pytest.mark.parametrize(
    ("sundanese", "indonesian"), [pair for rule in CHANGES for pair in example_pairs(rule.example)]
)
def test_a_sound_changes_example(sundanese, indonesian):
    assert sundanese in keys(indonesian)


@table("hyg hayang | ges geus | urg urang | btur batur | sorangn sorangan | hente henteu")
def test_vowels_left_out(word, root):
    assert shared("su").lemmatize(word) == root


@table("""
    nyeuri nyeri | sararieun sieun | masihan pasih | sasih sasih | nyai nyai | nyurucud curucud
    hakna hak | bosna bos | sms sms | pns pns
""")
def test_a_real_word_is_not_read_as_another(word, root):
    assert shared("su").lemmatize(word) == root
