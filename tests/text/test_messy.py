"""Reviews and tweets: mending more, and never turning a word into another word."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import shared, table

from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.running_text import analyse_text

#: We get these wrong. The test fails as soon as one is mended, so that it leaves this list.
STILL_WRONG = {
    "menunduh",
    "reabilitas",
    "kayax",
    "Ajah",
    "lajak",
    "Anggaran",
    "kebedaraan",
    "plg",
    "terua",
}


def cases(name):
    lines = Path(__file__).with_name(name).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")]


@pytest.mark.parametrize(("kind", "sentence", "word", "lemma"), cases("messy.tsv"))
def test_a_messy_word_in_its_sentence(kind, sentence, word, lemma):
    [found] = [t.lemma for t in analyse_text(shared("id"), sentence) if t.text == word]
    assert found == lemma


@pytest.mark.parametrize(
    ("kind", "language", "sentence", "word", "lemmas"), cases("social.tsv") + cases("genres.tsv")
)
def test_a_word_of_social_media_or_another_genre(request, kind, language, sentence, word, lemmas):
    if word in STILL_WRONG:
        request.applymarker(pytest.mark.xfail(strict=True))
    found = {t.lemma for t in analyse_text(shared(language), sentence) if t.text == word}
    assert len(found) == 1
    assert found <= set(lemmas.split("|"))


@table("""
    prjuangannya juang | mnguntungkan untung | kebohogan bohong | romobongan rombong
    dusajikan saji | berkurrang kurang | fasiltas fasilitas | ngangenin kangen
    keciiiil kecil | maaaaaf maaf | gapapaaaa tidak apa | tidaaaak tidak | kamarmandi kamar mandi
    ayolahh ayo | orgnyaa orang | brkurang kurang | gilasih gila sih | dijakarta jakarta
    merem2 merem | beruang-beruang beruang | mereka2 mereka | membernya member
    gakketemu tidak temu | ygbagus yang bagus | kupu2nya kupu-kupu | cewe2 cewek
""")
def test_a_spelling_that_no_list_holds(word, root):
    assert word not in load_lexicon("id").informal
    assert shared("id").lemmatize(word) == root


@pytest.mark.parametrize("word", "fadel belloumi tasya americano nougat berjan kpk hyeri".split())
def test_a_word_that_is_only_like_another_stays(word):
    assert shared("id").lemmatize(word) == word


def test_a_negation_is_not_found_by_chance_at_the_start_of_a_word():
    assert shared("id").lemmatize("lumayam") in ("lumayam", "lumayan")


@given(st.data())
def test_only_a_list_makes_a_negation(data):
    lexicon, negations = load_lexicon("id"), get_profile("id").word_classes.negations
    negation = data.draw(st.sampled_from(sorted(negations)))
    place = data.draw(st.integers(0, len(negation) - 1))
    letter = data.draw(st.sampled_from(["", *"aeiouhnr"]))
    word = negation[:place] + letter + negation[place + 1 :]
    best = shared("id").analyze(word)[0]
    if best.status == "fuzzy" and best.root in negations:
        listed = {*lexicon.informal, *lexicon.ambiguous, *lexicon.variants}
        assert word in listed or len(best.morphemes) > 1 or len(set(word)) < len(word)


@pytest.mark.parametrize(
    ("text", "word", "lemma"),
    [
        ("gw sma dia udh putus", "sma", "sama"),
        ("gw udh lulus sma", "sma", "sma"),
        ("siswa dari berbagai sma dan sekolah kejuruan mengikuti lomba itu", "sma", "sma"),
        ("makasih ka udh dikirim", "ka", "kak"),
        ("mau pesen tiket ka gmn ya", "ka", "ka"),
        ("udh nunggu dr pagi", "dr", "dari"),
        ("km udh makan blm", "km", "kamu"),
        ("udh jalan 5 km", "km", "km"),
        ("berapa km panjangnya", "km", "km"),
        ("kok kaya gitu sih", "kaya", "kayak"),
        ("gw bukan orang kaya", "kaya", "kaya"),
        ("gw ga da uang", "da", "da"),
        ("barangnya Gk Bagus tp murah", "Gk", "tidak"),
        ("kualitas TDK BAGUS sama sekali", "TDK", "tidak"),
        ("pengiriman SANGAT LAMBAT sekali", "LAMBAT", "lambat"),
        ("aplikasi ini Sangat Membantu", "Membantu", "bantu"),
        ("murah, Pengiriman Cepat dan aman", "Pengiriman", "kirim"),
        ("paket Udah sampai", "Udah", "sudah"),
        ("Mozart lahir di Austria", "Mozart", "Mozart"),
        ("ia bekerja di Kementerian Pendidikan dan Kebudayaan", "Kebudayaan", "Kebudayaan"),
        ("dia kaya", "kaya", "kaya"),
        ("gw udh make ini", "make", "pakai"),
        ("gw udh make up", "make", "make"),
        ("q lg d rumah", "d", "di"),
        ("udh minum vitamin d", "d", "d"),
        ("yg ini Bagus bgt", "Bagus", "bagus"),
        ("barangnya murah BGT", "BGT", "banget"),
        ("naik Garuda GA 200 ke Bali", "GA", "GA"),
        ("pelayanan di hotel ini sangat mmuaskan dan kamar selalu bersih", "mmuaskan", "puas"),
        ("Lembaga interansional itu akan membuka kantor baru di kota ini.", "interansional", "interansional"),
    ],
)  # fmt: skip
def test_the_line_decides(text, word, lemma):
    assert [t.lemma for t in analyse_text(shared("id"), text) if t.text == word] == [lemma]


def test_a_name_of_ordinary_words_keeps_their_roots_as_candidates():
    words = "isi dari Perjanjian Paris".split()
    assert [c.root for c in shared("id").analyze_words(words)[2]] == ["Perjanjian", "janji"]
