"""Text in several languages."""

import pickle

import pytest
from support import python, shared

from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.languages import AUTO, get_profiles
from spacy_nusantara.running_text import analyse_text
from spacy_nusantara.text import evidence
from spacy_nusantara.text.labeller import column_of, language_shares


def languages(spec, text):
    return " ".join(token.language or "-" for token in analyse_text(shared(spec), text))


@pytest.mark.parametrize(
    ("spec", "text", "lemmas"),
    [
        ("auto", "Pengirimannya lambat bgt, tapi aku ora gelem nukokake maneh", "kirim lambat banget, tapi aku ora gelem tuku maneh"),
        ("auto", "abdi hoyong dipasihan artos, soalnya belum gajian", "abdi hoyong pasih artos, soal belum gaji"),
        ("auto", "hargane", "harga"),
        ("auto", "regane", "rega"),
        ("auto", "bajune udh dikirim", "baju sudah kirim"),
        ("id,jv", "barangnya bagus tapi regane larang tenan", "barang bagus tapi rega larang tenan"),
        ("ms,jv", "dia xboleh datang sebab regane larang tenan", "dia tidak boleh datang sebab rega larang tenan"),
        # One language respects its guests.
        ("id", "aku ga melok, entuk meneh adoh", "aku tidak melok, entuk meneh adoh"),
        ("id", "i will make it right for you", "i will make it right for you"),
        ("id", "sambel nya seger bgt", "sambal nya segar banget"),
        ("jv", "Jarene harganya udh larang, katanya sih ngono.", "jare harga sudah larang, kata sih ngono."),
        ("su", "abdi hoyong nga dangukeun", "abdi hoyong nga dangu"),
        ("su", "abdi mah gak terang", "abdi mah tidak terang"),
        ("jv", "aja lali", "aja lali"),
    ],
)  # fmt: skip
def test_lemmas(spec, text, lemmas):
    assert shared(spec).lemmatize_text(text) == lemmas


@pytest.mark.parametrize(
    ("spec", "text", "expected"),
    [
        ("auto", "saya sudah bilang, aku ora gelem mangan, thank you very much", "id id id - jv jv jv jv - en en en en"),
        ("auto", "ambo indak pai ka pasa", "min min min min min"),
        ("auto", "ulun kada handak tulak ka pasar", "bjn bjn bjn bjn bjn bjn"),
        ("auto", "dang adong hepeng ni halak", "- - - - -"),
        ("id", "kami bertemu Sugeng Raharjo kemarin", "id id id id id"),
        ("id", "udh dibilangin, kowe ki ora ngerti opo-opo", "id id - jv jv jv jv jv"),
        ("auto", "Pelayanannya ramah dan makanannya enak banget.", "id id id id id id -"),
        ("jv", "Barang yang saya pesan tidak dikirim.", "id id id id id id -"),
        ("abl", "ngitung", "abl"),
        ("ms", "saya tak faham this movie", "ms ms ms en en"),
    ],
)  # fmt: skip
def test_each_words_language(spec, text, expected):
    assert languages(spec, text) == expected


def test_a_long_line_changes_its_mix_of_languages():
    text = "Barangnya sudah dikirim kemarin. " * 150 + "Aku ora gelem nukokake klambine. " * 40
    tokens = list(analyse_text(shared("auto"), text))
    assert {(t.lemma, t.language) for t in tokens if t.text in ("dikirim", "nukokake")} == {
        ("kirim", "id"),
        ("tuku", "jv"),
    }


def test_candidates_have_their_words_language():
    found = shared("auto").analyze_words("sudah , aku ora gelem nukokake".split())
    assert [{c.language for c in each} for each in found] == [{"id"}, {""}, *[{"jv"}] * 4]


def test_a_family_is_of_its_roots_language():
    assert "nukokake" in shared("auto").family("tuku")
    assert "membeli" in shared("auto").family("beli")


def test_levels_and_lists_follow_each_words_language():
    text = "bukunya dibaca, tapi layange durung diwaca"
    assert (
        shared("auto", level="word").lemmatize_text(text) == "buku membaca, tapi layang durung maca"
    )
    own = Lemmatizer("auto", add_roots=["diwaca"], protected=["bukunya"])
    assert own.lemmatize_text(text) == "bukunya baca, tapi layang durung diwaca"


@pytest.mark.parametrize(
    ("spec", "text", "kept"),
    [
        ("auto", "omah sing iki ora apik", "omah ora apik"),
        ("jv", "barang yang saya pesan itu tidak bagus", "barang pesan tidak bagus"),
    ],
)
def test_stop_words_follow_each_words_language(spec, text, kept):
    assert Preparer(spec, remove_stop_words=True).text(text) == kept


@pytest.mark.parametrize("spec", ["id, jv", ["id", "jv"], "id,jv,id"])
def test_ways_to_write_a_list(spec):
    assert pickle.loads(pickle.dumps(Lemmatizer(spec))).language == "id,jv"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("auto", "ecs"), "reads one language"),
        (("id,jv", "ngram"), "Name one language"),
        (("id,xx",), "Unknown language 'xx'.*auto or a list"),
    ],
)
def test_misuse_names_the_remedy(arguments, message):
    with pytest.raises(ValueError, match=message):
        Lemmatizer(*arguments)


def test_a_lexicon_is_loaded_when_it_is_first_needed():
    code = """
from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages.compiled import load_lexicon
lemmatizer = Lemmatizer("auto")
for text in ("Pengirimannya cepet bgt, thanks!", "aku ora gelem nukokake"):
    lemmatizer.lemmatize_text(text)
    print(load_lexicon.cache_info().currsize)
"""
    assert python(code).split() == ["1", "2"]


def test_the_shares_of_a_text():
    shares = language_shares(["abdi teu acan tuang ti kamari", "مرحبا"])
    assert list(shares) == ["su", ""]
    assert sum(shares.values()) == pytest.approx(1)
    assert language_shares(["12 :)"]) == {}


def test_the_model_is_small_and_knows_every_language():
    data = evidence.load_evidence().dumps()
    assert len(data) < 2_000_000
    assert evidence.Evidence.loads(data) == evidence.load_evidence()
    assert [p.code for p in get_profiles(AUTO) if column_of(p.code) is None] == []


@pytest.mark.parametrize(
    ("text", "word", "reason"),
    [
        ("orang yang beruang", "beruang", "the previous word calls for a verb"),
        ("kok kaya gitu bgt", "kaya", "its line allows slang; it is listed as slang for kayak"),
        (
            "tinggal di Kuningan sekarang",
            "Kuningan",
            "it is taken for a name, as it is a listed name",
        ),
        ("wes meneng ae ga usah ngomong", "meneng", "another language"),
        ("brangnya udh sampe", "brangnya", "it leads"),
    ],
)
def test_explain_says_why(cli, text, word, reason):
    [block] = [b for b in cli("explain", text).out.split("\n\n") if b.startswith(f"{word} →")]
    assert reason in block
