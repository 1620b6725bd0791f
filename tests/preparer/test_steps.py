"""Negations, garbled accents, options, and the terms that mark a label."""

import math
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import shared

from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.preparer.counting import Counts, distinctive
from spacy_nusantara.preparer.mojibake import mend
from spacy_nusantara.text.annotator import Annotator


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gak enak", "tidak_enak"),
        ("Makanannya ga terlalu enak sih", "makan tidak_enak"),
        ("kurang begitu memuaskan", "kurang_puas"),
        ("blm dikirim, gabisa dipake", "belum_kirim tidak_bisa pakai"),
        ("tidaklah mahal", "tidak_mahal"),
        ("tidak akan kembali", "tidak_kembali"),
        ("tidak bertanggung jawab", "tidak_tanggung jawab"),
        ("gapapa sih", "tidak_apa"),
        ("mahal? tidak, enak", "mahal tidak enak"),
        ("mahal tidak 👍 enak", "mahal tidak enak"),
        ("mahal tidak tapi enak", "mahal tidak enak"),
        ("mahal tidak\nenak", "mahal tidak enak"),
        ("pedas? tidak terlalu. enak", "pedas tidak_terlalu enak"),
        ("gak banget pelayanannya", "tidak_banget layan"),
        ("bukan tidak enak", "bukan tidak_enak"),
        ("kekurangan air, mengurangi rasa", "kurang air kurang rasa"),
    ],
)
def test_a_negation_joins_the_word_that_it_denies(text, expected):
    made = Preparer(shared("id"), clean=True, remove_stop_words=True, join_negations=True)
    assert made.text(text) == made.steps(text)["lemma"] == expected
    assert made.terms(text) == expected.split()


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("ketidakpuasan pelanggan", "tidak_puas langgan"),
        ("Soal Ketidaknyamanannya", "soal tidak_nyaman"),
        ("ketakpastian", "tidak_pasti"),
        ("ketidakberdayaan", "tidak_daya"),
        ("ketidakcukupan dana", "tidak_cukup dana"),
        ("#ketidakadilan", "tidak_adil"),
        ("ketakutan ketakwaan", "takut takwa"),
    ],
)
def test_a_negation_inside_a_word_stays(text, joined):
    for options in ({}, {"remove_stop_words": True}):
        assert Preparer(shared("id"), clean=True, **options).text(text) == joined.replace("_", " ")
    made = Preparer(shared("id"), clean=True, join_negations=True)
    assert made.text(text) == made.steps(text)["lemma"] == joined


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, "puas"),
        ({"remove_stop_words": True}, "tidak puas"),
        ({"join_negations": True, "level": "word"}, "ketidakpuasan"),
        ({"clean": True, "overrides": {"ketidakpuasan": "kecewa"}}, "kecewa"),
    ],
)
def test_only_a_prepared_root_gets_its_negation_back(options, expected):
    assert Preparer(**options).text("ketidakpuasan") == expected


def test_negations_join_with_no_other_step():
    made = pickle.loads(pickle.dumps(Preparer(join_negations=True)))
    assert made.text("Ini gak terlalu enak, gabisa!\n") == "ini tidak_enak, tidak_bisa!\n"
    assert made.text(["gak", "enak", "ya"]) == ["tidak_enak", "ya"]
    assert made.pairs("Gak enak") == [("gak enak", "tidak_enak")]
    assert Preparer("jv", join_negations=True).terms("ora ditulis") == ["ora_tulis"]


def misread(text, page):
    """Browsers and Excel read the five bytes that Windows-1252 lacks as Latin-1 does."""
    return "".join(bytes([byte]).decode(page, "ignore") or chr(byte) for byte in text.encode())


@pytest.mark.parametrize("pages", ["cp1252", "latin-1", "mac-roman", "cp1252 cp1252"])
@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("su", "“Hadé éta”… dibéré 👍❤️"),
        ("jv", "Aku dhéwé ora ngerti, omahé gedhé"),
        ("mad", "Bâ’na ngakan dhâ’âr è roma"),
    ],
)
def test_garbled_accents_give_what_clean_text_gives(language, text, pages):
    garbled = text
    for page in pages.split():
        garbled = misread(garbled, page)
    made = Preparer(shared(language), keep="emoji")
    assert made.steps(garbled) == made.steps(text)
    assert made.terms(f"{garbled} {text}") == made.terms(f"{text} {text}")


@given(st.text("abé èêâÂÈÉḍṭ’‘“”…–²°😀❤"))
def test_text_that_is_not_garbled_stays(text):
    text = text.replace("Â²", "").replace("Â°", "")  # These are what ² and ° become.
    assert mend(text) == text
    assert mend(misread(text, "cp1252")) == text


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"overrides": {"sih": "ya"}}, "saya ya beli"),
        ({"stop_words": ["sih"]}, "saya beli"),
        ({"stop_words": True, "level": "word"}, "membeli"),
        ({"no_informal": True}, "sy sih beli"),
        ({"language": "jv", "protected": ["sy", "dibeli"]}, "sy sih dibeli"),
    ],
)
def test_the_options_of_the_lemmatizer_and_the_names_of_the_flags(options, expected):
    for lemmatizer in ("id", shared("id")):
        assert Preparer(lemmatizer, **options).text("sy sih dibeli") == expected


def test_a_mistyped_option():
    with pytest.raises(TypeError, match=r"'stopwords'\. Did you mean 'stop_words'"):
        Preparer(stopwords=["sih"])
    with pytest.raises(ValueError, match="Give one of them"):
        Preparer(stop_words=["sih"], remove_stop_words=["deh"])


def test_the_repr_shows_every_option_that_is_set():
    assert repr(Preparer()) == "Preparer('id')"
    made = Preparer(
        Lemmatizer(level="word", protected=["b"]), keep="emoji", stop_words=[], ngram_range=(1, 2)
    )
    assert repr(made) == (
        "Preparer('id', level='word', protected=['b'], clean=True, keep=['emoji'], "
        "remove_stop_words=[], ngram_range=(1, 2))"
    )
    first, second = (repr(Preparer(add_stop_words=list(w))) for w in ("bcdefhijk", "bcdefhijl"))
    assert first != second
    assert "add_stop_words=<9 words, " in first


def test_a_text_is_analysed_once_for_all_its_steps(monkeypatch):
    made, calls, annotate = Preparer(), [], Annotator.annotate_line
    made.steps("yg dibeli")
    monkeypatch.setattr(Annotator, "annotate_line", lambda *a: calls.append(a) or annotate(*a))
    assert made.steps("yg dibeli")["lemma"] == "beli"
    assert len(calls) == 1


def counted(**texts):
    counts = {label: Counts() for label in texts}
    for label, text in texts.items():
        for word in text.split():
            counts[label].add([(word, word)] * len(word))  # Repeats in a record do not count.
    return counts


def test_the_score_of_a_distinctive_term():
    scores = distinctive(counted(bad="ada " * 10 + "basi " * 9 + "enak", good="ada enak " * 10))
    # The prior is a tenth of all counts: 0.9 for basi, among 4 words.
    log_odds = math.log(9.9 / (24 - 9.9)) - math.log(0.9 / (24 - 0.9))
    assert scores["bad"] == {"basi": pytest.approx(log_odds / math.sqrt(1 / 9.9 + 1 / 0.9))}
    assert list(scores["good"]) == ["enak"]


@given(st.lists(st.text("ab ", max_size=6), min_size=2, max_size=2))
def test_no_term_marks_both_of_two_labels(texts):
    scores = distinctive(counted(one=texts[0], two=texts[1]))
    assert not scores["one"].keys() & scores["two"].keys()


SLANG = {
    "nyari": "mencari",
    "anjay": "",
    "min": "minus",
    "ke banyakan": "kebanyakan",
    "gbs": "tidak bisa",
    "ga pernah": "tak sekali pun",
    "yng": "yang",
}


@pytest.mark.parametrize(
    ("options", "text", "expected"),
    [
        ({}, "Anjay, nyari anjay yng murah, anjay!", "cari yang murah!"),
        ({}, ["anjay", "nyari"], ["cari"]),
        ({"clean": True}, "#anjay nyari Anjaynya", "cari"),
        ({"remove_stop_words": True}, "yng ke banyakan min", "banyak minus"),
        ({"add_stop_words": ["min"]}, "nyari min", "cari"),
        ({"join_negations": True}, "gbs nyari", "tidak_bisa cari"),
        ({"mode": "ecs", "remove_stop_words": True}, "yng nyari", "cari"),
    ],
)
def test_a_slang_dictionary_comes_before_the_steps(options, text, expected):
    made = Preparer(slang=SLANG, **options)
    assert made.text(text) == pickle.loads(pickle.dumps(made)).text(text) == expected
    assert made.terms(text) == Preparer(slang=SLANG, **options | {"clean": True}).terms(text)


def test_the_steps_show_what_the_slang_dictionary_did():
    assert list(Preparer(slang=SLANG).steps("Anjay nyari yng ke banyakan").values()) == [
        "anjay nyari yng ke banyakan",
        "mencari yang kebanyakan",
        "mencari kebanyakan",
        "cari banyak",
    ]


@pytest.mark.parametrize("language", ["auto", "id,jv", "jv"])
def test_stop_words_and_negations_follow_each_words_language(language):
    made = Preparer(language, clean=True, remove_stop_words=True, join_negations=True)
    text = "Barang yang saya pesan tidak dikirim.\nOmah sing gedhe iku ora resik lan peteng wkwk"
    assert made.text(text) == "barang pesan tidak_kirim omah gedhe ora_resik peteng"


def test_stop_words_grouped_by_language(tmp_path):
    (tmp_path / "stop.json").write_text('{"en": ["air"], "id": ["kopi"]}')
    assert Preparer(stop_words=tmp_path / "stop.json").text("air kopi") == "air"
