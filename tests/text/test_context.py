import pytest
from support import shared

from spacy_nusantara import Lemmatizer
from spacy_nusantara.text.cache import Cache


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("seekor beruang", "ekor beruang"),
        ("orang yang beruang", "orang yang uang"),
        ("Yang beruang membayar.", "yang uang bayar."),
        ("yang mereka lihat", "yang mereka lihat"),
        ("Warga Bekasi menangis.", "warga Bekasi tangis."),
        ("Bekasi dibanjiri warga.", "Bekasi banjir warga."),
        ("Menangis itu wajar. Tertawalah!", "tangis itu wajar. tawa!"),
        ('Dia berkata, "Makanan itu enak."', 'dia kata, "makan itu enak."'),
        ("Dia tinggal di Kuningan.", "dia tinggal di Kuningan."),
        ("Kami menemui Pak Budi.", "kami temu pak Budi."),
        ("Kata Menteri Keuangan begitu.", "kata menteri Keuangan begitu."),
        ("Dia menyukai Jakartanya.", "dia suka Jakarta."),
        ("Kami bertemu Dr. Bunga dan Kevin D. Mawar.", "kami temu Dr. Bunga dan Kevin D. Mawar."),
        ("Pemerintah Menaikkan Harga di Bekasi", "perintah naik harga di Bekasi"),
        ("DPR Pertanyakan Harga Beras https://t.co/x", "DPR tanya harga beras https://t.co/x"),
        (
            "Barang Sudah Diterima, Pengiriman Cepat, Pelayanan Memuaskan.",
            "barang sudah terima, kirim cepat, layan puas.",
        ),
        (
            "Warga Tolak Penundaan Proyek, minta Bupati Bersikap",
            "warga tolak tunda proyek, minta bupati sikap",
        ),
        ("pelayanan hotel Santika Memuaskan sekali", "layan hotel Santika puas sekali"),
        (
            "Menteri Hukum dan Hak Asasi Manusia menolak.",
            "menteri Hukum dan Hak Asasi Manusia tolak.",
        ),
        ("Laba PGN Melonjak Tajam", "laba PGN lonjak tajam"),
        ("ditulis Budi", "tulis Budi"),
        ("PASAL XIII DIUBAH", "pasal XIII ubah"),
        ("DILARANG MEMBUANG SAMPAH", "larang buang sampah"),
        ("Anggota DPR itu berbicara.", "anggota DPR itu bicara."),
        (
            "Hadir Agus Darmawan, Sri Lestari, dan Dewi Melani.",
            "hadir Agus Darmawan, Sri Lestari, dan Dewi Melani.",
        ),
        ("bertemu dr. Sari di Jl. Merdeka", "temu dr. Sari di Jl. Merdeka"),
        ("enak, Makanannya murah 😍 Tampilan oke", "enak, makan murah 😍 tampil oke"),
        ("harga per km", "harga per km"),
        ("km lari 5 km", "kamu lari 5 km"),
        ("  Dia\tmenangis,\r\n\n100% benar…", "  dia\ttangis,\r\n\n100% benar…"),
    ],
)
def test_text(text, expected):
    assert shared("id").lemmatize_text(text) == expected


@pytest.mark.parametrize(
    ("word", "tag", "root"),
    [
        ("beruang", None, "beruang"),
        ("beruang", "NOUN", "beruang"),
        ("beruang", "VERB", "uang"),
        ("Kuningan", "PROPN", "Kuningan"),
        ("Makanan", "NOUN", "makan"),
    ],
)
def test_a_tag_decides(word, tag, root):
    assert shared("id").analyze(word, tag)[0].root == root


def test_a_tag_outranks_a_neighbour():
    assert shared("id").lemmatize_words(["yang", "beruang"], ["PRON", "NOUN"])[1] == "beruang"


def test_lemmatize_takes_a_sentence_too():
    assert shared("id").lemmatize("Dia menangis\n") == "dia tangis\n"


def test_both_readings_are_offered():
    assert [c.root for c in shared("id").analyze("beruang")][:2] == ["beruang", "uang"]


def test_an_overlong_word_passes_unchanged_and_is_not_kept():
    lemmatizer, word = Lemmatizer(), "me" * 500_000 + "kan"
    assert lemmatizer.lemmatize(word) == lemmatizer.lemmatize_text(word) == word
    assert not lemmatizer.annotator.main.words


def test_a_full_cache_keeps_its_common_words():
    computed = []
    cache = Cache(lambda text: computed.append(text) or text.upper(), 50)
    assert [cache[text] for n in range(500) for text in (str(n), "yang")][-1] == "YANG"
    assert len(cache) <= 50
    assert computed.count("yang") == 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Lemmatizer("xx"), "Choose from: .*ban .*id "),
        (lambda: Lemmatizer("ban", "ecs"), "Choose from: ranked, ngram, negara_sanjaya"),
        (lambda: Lemmatizer(treshold=1), "'treshold'. Choose from: mode, .*threshold"),
        (lambda: Lemmatizer(n=4), "Choose from: 2, 3, both"),
        (lambda: Lemmatizer(threshold=1.5), "below 1"),
        (lambda: Lemmatizer().lemmatize(None), "Expected text"),
        (lambda: Lemmatizer().lemmatize_text(float("nan")), "Drop missing values"),
        (lambda: Lemmatizer().lemmatize_words("a text"), "use lemmatize_text"),
        (lambda: Lemmatizer().lemmatize_words(["a"], []), "one tag per word"),
        (lambda: Lemmatizer().analyze("a", "verb"), "Choose from: ADJ"),
        (lambda: Lemmatizer().glosses("a"), "need a dictionary"),
    ],
)
def test_misuse_names_the_remedy(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()


@pytest.mark.parametrize(
    ("language", "text", "lemmas"),
    [
        ("id", "gw udh ke Tanah Abang", "gue sudah ke Tanah Abang"),
        ("id", "yg di Bank Pembangunan Daerah udh", "yang di Bank Pembangunan Daerah sudah"),
        ("id", "tanya pak Agung yg tau", "tanya pak Agung yang tahu"),
        ("ms", "sy jumpa Encik Ali kt Kuala Lumpur", "saya jumpa encik Ali kat Kuala Lumpur"),
        ("id", "yg ini Bagus Bgt", "yang ini bagus banget"),
        ("id", "yg ini Saya Suka bgt", "yang ini saya suka banget"),
        ("id", "yg ini BAGUS MANTAP bgt", "yang ini bagus mantap banget"),
        ("id", "Barang Bagus Pengiriman Cepat bgt", "barang bagus kirim cepat banget"),
    ],
)
def test_among_slang_a_name_takes_a_run_of_capitals_or_a_title(language, text, lemmas):
    assert shared(language).lemmatize_text(text) == lemmas
