import pytest
import spacy
from support import shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages.compiled import load_lexicon


@table("""
    reng-bhereng bhareng | cem-macemmah macem | ca'-oca' oca' | nan-maenan maen | to-fotowan foto
    e-download download | game game | kuntul kuntul | blorpix blorpix
""")
def test_copies_and_words_to_leave_alone(word, root):
    assert shared("mad").lemmatize(word) == root


@pytest.mark.parametrize(
    ("word", "entry", "form"),
    [
        ("etolesaghi", "nolesaghi", "etolesaghi"),
        ("ku-bukuna", "buku", "ku-bukuna"),
        ("pasarrah", "pasar", "pasarra"),
        ("ajhelen", "ajhalan", "ajhalan"),
        ("nolesagih", "nolesaghi", "nolesaghi"),
        ("areng-bhareng", "areng-bhareng", "areng-bhareng"),
        ("kaodi'anna", "kaodi'an", "kaodi'anna"),
        ("eroma", "roma", "e roma"),
    ],
)
def test_the_levels(word, entry, form):
    found = [Lemmatizer("mad", level=level).lemmatize(word) for level in ("word", "form")]
    assert found == [entry, form]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("ta' andi’, na`-kana`.", ["ta'", "andi’", ",", "na`-kana`", "."]),
        ("oca' 'roma' reya", ["oca'", "'", "roma", "'", "reya"]),
    ],
)
def test_a_glottal_stop_stays_in_its_token(text, tokens):
    assert [token.text for token in spacy.blank("mad")(text)] == tokens


def test_other_languages_cut_a_final_apostrophe_off():
    assert [token.text for token in spacy.blank("jv")("omah'")] == ["omah", "'"]


def test_spelling_by_ear_is_informal():
    assert Lemmatizer("mad", informal=False).lemmatize("jhukok") == "jhukok"


@pytest.mark.parametrize("word", ["nanges", "ngenom", "nyoro", "konengan"])
def test_the_dictionarys_derived_entries_are_no_roots(word):
    assert word not in load_lexicon("mad").roots


def test_stop_words_are_known_with_their_accents():
    assert [token.is_stop for token in spacy.blank("mad")("sè bân ḍâ’ roma")] == [True] * 3 + [
        False
    ]


@table("""
    gebei ghabay | mesteh meste | perloh perlu | klambih kalambhi | selamed salamet | diye diya
    cakanca kanca | lemmalem malem | nyadiye'eghi sadiya | toppingnga topping
""")
def test_spellings_by_ear(word, root):
    assert shared("mad").lemmatize(word) == root


def test_a_negation_written_onto_its_word_is_kept():
    assert shared("mad").lemmatize("ta'tao") == "ta' tao"
    assert shared("mad").lemmatize("ta'andi'") == "ta' andi'"
