"""Cleaning, stop words, terms and steps."""

import pickle
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import python, shared

from spacy_nusantara import Lemmatizer, Preparer
from spacy_nusantara.languages import profiles
from spacy_nusantara.preparer.cleaning import KINDS
from spacy_nusantara.text.annotation import Annotation

TWEET = "RT @toko: Pengirimannya LAMBAT &amp; mahal!! https://t.co/x"


def preparer(language="id", **options):
    return Preparer(shared(language), **options)


def cases(*rows):
    return pytest.mark.parametrize(("text", "expected"), rows)


@cases(
    (TWEET, "kirim lambat mahal"),
    ("Warga Bekasi menangis 😭👍🏽 :D xD", "warga bekasi tangis"),
    ("#pengiriman #KecewaBanget #2024", "kirim kecewa banget"),
    ("3hari covid-19 ke-2 Rp10.000 Rp 50rb 5 km", "hari covid km"),
    ("barang_rusak di Jl. Melati", "barang rusak di jl melati"),
    ("lapor Pak RT, tulis ke a@toko.id atau toko.com/x", "lapor pak rt tulis ke atau"),
    (r"b'Makanannya\nDah dibeli \xf0\x9f<br />ðŸ˜‚'", "makan sudah beli"),
    ("baris satu\r\n\r\nbaris dua", "baris satu baris dua"),
    ("lihat https://t.co/" + "x" * 200, "lihat"),
    ("ramai dengan Anak2 kecil", "ramai dengan anak kecil"),
    ("!!!", ""),
    ("<USERNAME> [USERNAME] sinyal <PROVIDER_NAME> hilang [URL] T_T", "sinyal hilang"),
    ("[HOAKS] <MAHAL>", "hoaks mahal"),
    (
        "#tolakKenaikanHarga #BubarkanDPRSekarang #MotoGP",
        "tolak naik harga bubar dpr sekarang motogp",
    ),
    ("kurir,J&T, j&amp;t, murah&amp;amp;cepat", "kurir jt jt murah cepat"),
    ("murah&amp;cepat; awet", "murah cepat awet"),
    ("baca Kompas.com atau https://a.id/?b=c,d&e", "baca atau"),
    ("mantap馃憤馃憤", "mantap"),
    (r"\u003cp\u003eObatnya\u0026nbsp;diminum\u003cbr /\u003e\u003C\/p\u003E<\/li>", "obat minum"),
    (r"\u003cli style=\"color: red\"\u003edibaca\u003ca href\u003d\"x\"\u003e", "baca"),
    ("&lt;a href=&quot;x?a=1&amp;b=2&quot;&gt;dibaca&lt;/a&gt;&amp;lt;br&amp;gt;", "baca"),
    ("&lt;MAHAL&gt; harga &lt; mutu &gt; janji", "mahal harga mutu janji"),
    ("kepu-\ntusan, KEPU- \r\n  TUSAN, kepu\u00ad\ntusan", "putus putus putus"),
    ("di Yogya-\nkarta anak-\nanak ber-\nlari-lari", "di yogyakarta anak lari"),
    ("enak-\nmurah blorp-\nan harga -\nnya", "enak murah blorp an harga nya"),
)
def test_cleaning_leaves_lower_case_words(text, expected):
    assert preparer(clean=True).text(text) == expected


KEPT = {
    "rt": "rt promo bagus",
    "mentions": "@toko promo bagus",
    "hashtags": "#promo bagus",
    "numbers": "promo bagus rp5.000",
    "emoji": "promo bagus 👍 :)",
    "markup": "promo bagus <br>",
    "escapes": r"promo bagus \n",
    "urls": "promo bagus https://t.co/Xy",
    "punctuation": "promo, bagus!!",
}


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_can_be_kept(kind):
    text = r"RT @Toko: #Promo, bagus👍!! Rp5.000 :) <br>\n https://t.co/Xy"
    assert preparer(keep=[kind]).text(text) == KEPT[kind]


@pytest.mark.parametrize("tag", ["<br>", "&lt;br&gt;", r"\u003cbr\u003e"])
def test_an_escaped_tag_is_markup(tag):
    assert preparer(keep="markup").text(f"dibeli{tag}") == f"beli {tag}"
    assert preparer(keep="escapes").text(f"dibeli{tag}") == "beli"
    assert preparer().terms(f"dibeli{tag}") == ["beli"]
    assert preparer().text(f"dibeli{tag}") == f"beli{tag}"


def test_a_placeholder_is_kept_as_what_it_stands_for():
    assert preparer(keep="urls").text("[USERNAME] lihat [URL]") == "lihat [URL]"


def test_a_protected_word_survives_cleaning():
    assert Preparer(Lemmatizer(protected=["mp3"]), clean=True).text("MP3 4g rusak") == "mp3 rusak"


@pytest.mark.parametrize("added", [None, ["kasih"]])
def test_a_phrase_gives_the_terms_of_its_words(added):
    terms = preparer(clean=True, add_stop_words=added).terms
    assert terms("makasih") == terms("terima kasih") == ["terima", "kasih"][: 1 if added else 2]


@cases(
    ("paket belum sampai", "paket belum sampai"),
    ("tidak bekerja", "tidak kerja"),
    ("harga naik", "harga naik"),
    ("sebelumnya lancar", "lancar"),
    ("tidak semua bagus dan tidak hanya mahal", "tidak semua bagus tidak hanya mahal"),
    ("barang nya bagus sih kak wkwkwk hehe", "barang bagus"),
    ("yg dikirim udh rusak, blm dipake", "kirim rusak, belum pakai"),
    ("itulah pesanku kepadanya", "pesan"),
    ("bangku kesudahan", "bangku sudah"),
    ("bukanlah gak enak", "bukan tidak enak"),
    ("gapapa sih bagus", "tidak apa bagus"),
    ("gak apa-apa yg penting awet", "tidak apa penting awet"),
    ("bukan saja murah, apa saja ada", "bukan saja murah, ada"),
)
def test_function_words_go_and_the_complaint_stays(text, expected):
    assert preparer(remove_stop_words=True).text(text) == expected


@cases(
    ("Saya, tidak suka", "tidak suka"),
    ("bagus, sih, tapi mahal", "bagus, mahal"),
    ("Bagus. Itu saja. Mahal, ya!", "bagus. mahal!"),
    ("bagus, kak", "bagus"),
    ('barang (itu) rusak "ini" dan/atau retak', "barang rusak retak"),
    ("retak (yg baru) (baru itu)", "retak (baru) (baru)"),
    ('katanya: "Saya, tidak suka, kak."', 'kata: "tidak suka."'),
    ("bagus sih :)", "bagus :)"),
    ("- saya beli\n  ini bagus sih\nya!", "- beli\n  bagus\n"),
    ("bagus , , mahal () ini", "bagus , , mahal ()"),
)
def test_no_punctuation_is_orphaned(text, expected):
    assert preparer(remove_stop_words=True).text(text) == expected


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"remove_stop_words": ["sih"]}, "aplikasi saya yang baru lambat"),
        ({"remove_stop_words": []}, "aplikasi saya yang baru lambat sih"),
        ({"add_stop_words": ["Aplikasi", "baru"]}, "lambat"),
        ({"spare_words": ["saya"]}, "aplikasi saya baru lambat"),
        ({"spare_words": ["sy"]}, "aplikasi saya baru lambat"),
    ],
)
def test_the_list_can_be_replaced_added_to_or_spared_from(options, expected):
    made = preparer(**options)
    for each in (made, pickle.loads(pickle.dumps(made))):
        assert each.text("aplikasinya sy yg baru lambat sih") == expected


def test_a_listed_word_is_no_root():
    assert preparer(add_stop_words=["makan"]).text("makan makanan") == "makan"


def test_a_borrowed_list_cannot_remove_the_complaint(tmp_path):
    (tmp_path / "stop.txt").write_text("tidak\ngak\nbelumlah\nsampai\npaket\n")
    with pytest.warns(UserWarning, match="belumlah, gak, sampai, tidak"):
        made = preparer(remove_stop_words=tmp_path / "stop.txt")
    assert made.text("paket gak sampai, tidak") == "tidak sampai, tidak"


@pytest.mark.parametrize("language", profiles())
def test_no_language_loses_a_negation(language):
    classes = profiles()[language].word_classes
    is_stop_word = preparer(language, remove_stop_words=True).is_stop_word
    assert [word for word in sorted(classes.negations) if is_stop_word(word)] == []
    assert sum(map(is_stop_word, classes.stop_words)) > len(classes.stop_words) / 2


@pytest.mark.parametrize(
    ("level", "expected"),
    [("root", "barang pakai"), ("word", "barang memakai"), ("form", "barangnya dipakai")],
)
def test_the_same_words_go_at_every_level(level, expected):
    made = Preparer(Lemmatizer(level=level), clean=True, remove_stop_words=True)
    assert made.text("Sebelumnya barangnya udh dipake disini, itulah") == expected


def test_terms():
    text = "Tidak menyukai makanan!"
    assert preparer().terms(text + " &amp; makasih") == ["tidak", "suka", "makan", "terima kasih"]
    assert preparer(ngram_range=(2, 9)).terms(text) == [
        "tidak suka",
        "suka makan",
        "tidak suka makan",
    ]
    assert preparer(with_words=True).terms("menyukai kopi") == ["menyukai", "suka", "kopi", "kopi"]


def test_steps():
    assert preparer().steps("@toko Barangnya udh dipake, kak!") == {
        "cleaned": "barangnya udh dipake kak",
        "standard": "barangnya sudah dipakai kak",
        "without_stop_words": "barangnya dipakai",
        "lemma": "barang pakai",
    }


def test_a_published_mode_mends_no_spelling_in_its_steps():
    steps = Preparer(shared("id", "ecs")).steps("Barangnya yg itu dibeli!")
    assert list(steps.values())[1:] == [
        "barangnya yg itu dibeli",
        "barangnya yg dibeli",
        "barang yg beli",
    ]


def test_a_token_list_stays_a_list():
    tokens = ["saya", "tidak menyukai", "rumah itu", "besar", "", "@toko"]
    assert preparer(remove_stop_words=True).text(tokens) == [
        "tidak suka",
        "rumah",
        "besar",
        "@toko",
    ]
    assert preparer(clean=True).text(tokens) == "saya tidak suka rumah itu besar".split()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"keep": "emojis"}, "Cannot keep 'emojis'. Choose from: urls"),
        ({"ngram_range": 2}, r"such as \(1, 2\)"),
        ({"ngram_range": (2, 1)}, r"such as \(1, 2\)"),
        ({"remove_stop_words": "sih"}, "give a list"),
    ],
)
def test_a_wrong_option(options, message):
    with pytest.raises(ValueError, match=message):
        preparer(**options)


def test_preparing_needs_neither_candidates_nor_spacy(monkeypatch):
    monkeypatch.delattr(Annotation, "candidates")
    assert preparer().steps(TWEET)["lemma"] == "kirim lambat mahal"
    code = (
        "import sys, spacy_nusantara as s; s.Preparer().steps('yg'); print('spacy' in sys.modules)"
    )
    assert python(code) == "False"


CONTENT = ["bagus", "mahal", "tidak"]
BITS = [*CONTENT, "yang", "sih", "@a", "5", "👍", "<br>", *'.,!?()"-/:', "\n", "\t"]
lines = st.lists(st.tuples(st.sampled_from(BITS), st.sampled_from(["", " "])), max_size=12).map(
    lambda bits: "".join(map("".join, bits))
)


@given(lines)
def test_removing_stop_words_loses_and_joins_no_other_word(text):
    words = re.compile(r"\w+").findall
    kept = [w for w in words(preparer(remove_stop_words=True).text(text)) if w in CONTENT]
    assert kept == [w for w in words(preparer().text(text)) if w in CONTENT]


@given(st.text() | lines)
def test_cleaned_text_is_its_terms(text):
    made = preparer(clean=True)
    assert made.text(text) == " ".join(made.terms(text))
