import pytest
from support import GOLD, shared, table

from spacy_nusantara.evaluation import read_gold
from spacy_nusantara.languages.compiled import load_lexicon


@table("""
    anak-anak anak | berlari-larian lari | tarik-menarik tarik | sayur-mayur sayur | dedaunan daun
    mendaku daku | ketidakadilan adil | menyapu-nyapu sapu | segala-galanya segala | menomorduakan nomor dua
    terbahak-bahak bahak | melambai-lambaikan lambai | berpura-pura pura-pura
    buku-bukunya buku | menari-nari tari | kemerah-merahan merah | bolak-balik balik
    diberitahukan beri tahu | mempertanggungjawabkannya tanggung jawab | ketidaknyamanan nyaman
    se-Indonesia Indonesia | di-download download | kutukan-Ku kutuk | di-PHK PHK
    pemrosesan proses | mengecek cek | dicek cek | pelajaran ajar | kubaca baca | kauambil ambil
    memamah mamah | mentolnya mentol | mengawali awal | pengawalan kawal
""")
def test_derived_words(word, root):
    assert shared("id").lemmatize(word) == root


@pytest.mark.parametrize(
    "word", "negeri kupu-kupu masalah sekolah kepala menteri beruang gerigi pura-pura".split()
)
def test_words_that_only_look_derived(word):
    best = shared("id").analyze(word)[0]
    assert (best.root, best.status, best.dice) == (word, "root", 1)


@pytest.mark.parametrize("word", ["dimakanan-an", "bertulisi", "setuliskan", "menulisan"])
def test_forbidden_pairs_are_not_derived(word):
    assert shared("id", informal=False).analyze(word)[0].status != "derived"


@pytest.mark.parametrize(
    ("word", "root", "status"),
    [
        ("diposting", "posting", "guessed"),
        ("mengglorbifikasikan", "glorbifikasi", "guessed"),
        ("hpnya", "hp", "guessed"),
        ("blorpan", "blorpan", "unknown"),
        ("transporasi", "transportasi", "fuzzy"),
        ("Transporasi", "transportasi", "fuzzy"),
        ("Rp5.000", "Rp5.000", "nonword"),
    ],
)
def test_words_that_the_lexicon_lacks(word, root, status):
    best = shared("id").analyze(word)[0]
    assert (best.root, best.status) == (root, status)


def test_morphemes():
    best = shared("id").analyze("mempergunakan")[0]
    assert best.morphemes == ("meN-", "per-", "guna", "-kan")


def test_the_papers_and_reported_words_need_no_exception_entry():
    words = [word for [word] in read_gold(GOLD / "indonesian-conformance.tsv")]
    assert not {word.form for word in words} & load_lexicon("id").irregular.keys()
    assert [w for w in words if shared("id", attested=False).lemmatize(w.form) != w.lemmas[0]] == []


@table("""
    dengerin dengar | ngurusin urus | nangis tangis | ngebantuin bantu | dibeliin beli
    buku2 buku | buku² buku | Hati2 hati | pura2 pura-pura | makaaann makan | bangettt banget
    bener benar | pake pakai | kalo kalau | yg yang | gak tidak | udh sudah | temennya teman
    gamasuk tidak masuk | gabisa tidak bisa | mkan makan | sebenernya benar
""")
def test_informal_words(word, root):
    assert shared("id").lemmatize(word) == root
    assert shared("id", informal=False).lemmatize(word) != root


@pytest.mark.parametrize(
    "token",
    "@dimakan #makanan https://t.co/dibaca www.berita.id 😭 login meeting design the km² dll".split(),
)
def test_what_is_not_indonesian_is_left_alone(token):
    assert shared("id").lemmatize_text(f"lihat {token} ya") == f"lihat {token} ya"


@table(
    "mena\u00adngis tangis | mena\u200bngis tangis | anak\u2011anak anak | do’a doa | e\u0301nak enak"
)
def test_typography_does_not_matter(word, root):
    assert shared("id").lemmatize_text(word) == root


@table("""
    turnnya turn | scannya scan | ngeremix remix | disell sell | dighosting ghosting
    ngeupdate update | surenya sure | dicutnya cut | divisionnya division | lagg lag
    peeling peeling | ngejar kejar | dibeli beli | bagusnya bagus
""")
def test_an_english_stem_is_no_slip(word, root):
    assert shared("id").lemmatize(word) == root


@table("""
    berkendak kendak | bertarang tarang | kerubutan kerubut | dimensionalitas dimensionalitas
    sertif sertif | mengendong gendong | menyeramnkan seram
""")
def test_regular_affixes_on_a_well_formed_root_are_no_slip(word, root):
    assert shared("id").lemmatize(word) == root


@table("""
    pascakenaikan naik | antarpemain main | pra-bayar prabayar | non-aktif nonaktif
    nonaktif nonaktif | non-tunai nontunai | nontunainya nontunai | anti-korupsi antikorupsi
    nonkekerasan nonkekerasan | nonton tonton | antarkan antar | prasangka prasangka
    semenjak semenjak | seyogyanya seyogianya
""")
def test_bound_forms_and_look_alikes(word, root):
    assert shared("id").lemmatize(word) == root
