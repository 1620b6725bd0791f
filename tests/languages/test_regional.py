import pytest
from support import shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages.javanese.spelling import SPOKEN
from spacy_nusantara.languages.sundanese.spelling import TYPED
from spacy_nusantara.morphology.grammar import example_pairs


@table("""
    umahné umah | umahnè umah | umahne\u0301 umah | jemakanga jemak | orahina orah | mémenné meme
    mejalan jalan | keambil ambil | pesirepan sirep | biase biasa | timpal-timpalné timpal
    mapaomongan omong | pianakipun pianak | salanturnyane lantur | tusing tusing | pacang pacang
    pastika pastika | komputerne komputer | kadaftarang daftar | dilakukan laku
""")
def test_balinese(word, root):
    assert shared("ban").lemmatize(word) == root


def test_a_character_in_a_tale_keeps_its_capital_and_loses_its_clitic():
    text = "Keto pajalan I Beloge teken Wayan."
    assert shared("ban").lemmatize_text(text) == "keto jalan i Belog teken Wayan."


@table("""
    nganggen anggen | wusan wusan | asik asik | ledang ledang | bingine bingin | tambane tamba
    gedenang gede | ngisinin isi | nyelekang jelek | jerijine jeriji | lanjutkan lanjut
""")
def test_balinese_prefers_the_everyday_root_and_cuts_no_further(word, root):
    assert shared("ban").lemmatize(word) == root


@table("""
    Bimane Bima | Singarajane Singaraja | Baturne Batur | Wayané Wayan | Badunge Badung
    Galunganné Galungan | Suartinine Suartini | Sutarne Sutar | Sudiana Sudiana | Tourette Tourette
    Christine Christine | Made Made
""")
def test_a_balinese_name_loses_its_article_and_no_more(word, root):
    assert shared("ban").lemmatize_text(f"teken {word}") == f"teken {root}"


@table("""
    behambughan hambugh | behambukhan hambukh | behamburan hambur | bekerjo kerjo
    bekerjou kerjou | bekerjow kerjow | dibanteu banteu | dibantew bantew | disuttik suttik
    disuntik suntik | ngitung itung | diikek ikek | naghei taghei | ngejuk juk | dipasar pasar
""")
def test_lampung_roots_keep_the_texts_spelling(word, root):
    assert shared("abl").lemmatize(word) == root


@table("dibacako baca | bulapah lapah | tikanik kanik | ngedengi dengi | lambanni lamban")
def test_lampung_api(word, root):
    assert shared("ljp").lemmatize(word) == root


@table("""
    nukokake tuku | nglalèkaké lali | dipunparingaken paring | omahé omah | bocah-bocahe bocah
    mlaku-mlaku laku | pindhahan pindhah | pindahan pindah | konco kanca | dijelaskake jelas
    meneh meneh | wong wong
""")
def test_javanese(word, root):
    assert shared("jv").lemmatize(word) == root


@table("""
    nyenyuwun suwun | nglelimbang limbang | takresikane resik | dakgawakne gawa
    kasatriyan satriya | pagulingan guling | kelemon lemu | nekani teka | nglakoni laku
    Kebumen Kebumen | pacitan pacitan
""")
def test_javanese_copies_and_fused_vowels_and_places(word, root):
    assert shared("jv").lemmatize(word) == root


@pytest.mark.parametrize(
    ("language", "word", "root"),
    [
        ("jv", "ngembak-embak", "embak"),
        ("jv", "jog-jogan", "jog"),
        ("jv", "nguntel-untel", "untel"),
        ("jv", "ngira-ira", "kira"),
        ("jv", "pas-pasan", "pas"),
        ("ban", "mas-masan", "mas"),
        ("jv", "mlaku-mlakune", "laku"),
        ("abl", "ngemik-kemik", "kemik"),
    ],
)
def test_the_bare_half_of_a_doubled_word_shows_its_root(language, word, root):
    assert shared(language).lemmatize(word) == root


@pytest.mark.parametrize("language", ["ban", "abl", "jv"])
def test_english_stays_whole(language):
    english = "more name like time make take being came nothing keeping minister handphone"
    assert shared(language).lemmatize_text(english) == english


@pytest.mark.parametrize(
    ("language", "word", "root"),
    [
        ("ban", "done", "don"),
        ("ban", "care", "cara"),
        ("ban", "margin", "margi"),
        ("jv", "mobile", "mobil"),
        ("jv", "awake", "awak"),
        ("jv", "steake", "steak"),
    ],
)
def test_a_regional_word_that_looks_english_keeps_its_root(language, word, root):
    assert shared(language).lemmatize(word) == root


@pytest.mark.parametrize("language", ["ban", "abl", "ljp", "jv"])
@pytest.mark.parametrize("word", ["Jokowi", "download", "blorpix"])
def test_names_and_strange_words_do_not_become_look_alike_roots(language, word):
    assert shared(language).lemmatize_text(f"anak {word}") == f"anak {word}"


@table("""
    patemon temu | kalahina kalah | sasampune sampun | ketoja keto | okanidane oka | pinunas tunas
    nampekin tampek | ngutang kutang | satrune satru | pasisi pasisi
""")
def test_balinese_fused_vowels_particles_and_the_words_of_tales(word, root):
    assert shared("ban").lemmatize(word) == root


@table("diwawancarai wawancara | nyajike saji | adhedhasar dhasar | dumadakan dadak | mapan mapan")
def test_javanese_loose_joints_and_headwords(word, root):
    assert shared("jv").lemmatize(word) == root


@table("Joko Joko | Gondo Gondo | Prakoso Prakoso | Sego sega | Ono ana")
def test_a_javanese_name_that_opens_a_sentence_is_not_respelled(word, root):
    assert shared("jv").lemmatize_text(f"{word} kuwi") == f"{root} kuwi"


@pytest.mark.parametrize(
    "spellings",
    [
        "sega sego segone",
        "ana ono onok onoke",
        "isa iso isok",
        "kaya koyo koyok koyoke",
        "lebu mlebu melbu",
        "ngono ngunu",
        "ya yo",
        "wis wes",
        "dhewe dewe dewean",
        "gedhe gede gedhi guedhe",
        "mulih muleh moleh",
        "eling iling ngilingno",
        "rasa roso ngerasake ngerasakno ngrasakake",
        "kanca konco konconan",
    ],
)
def test_the_spellings_of_a_javanese_word_share_its_root(spellings):
    words = spellings.split()
    assert set(map(shared("jv").lemmatize, words)) == {words[0]}


@table("loro loro | lara lara | wedi wedi | wedhi wedhi | elok elok | soto soto | lapor lapor")
def test_a_javanese_word_that_sounds_like_another_stays(word, root):
    assert shared("jv").lemmatize(word) == root


@table("hargane harga | bajune baju | regane rega | kualitase kualitas | usahae usaha")
def test_the_javanese_article_on_a_loan(word, root):
    assert shared("jv").lemmatize(word) == root


@pytest.mark.parametrize(
    ("language", "word", "root"),
    [
        (language, *pair)
        for language, rules in (("jv", SPOKEN), ("su", TYPED))
        for rule in rules
        for pair in example_pairs(rule.example)
    ],
)
def test_a_spoken_spellings_example(language, word, root):
    assert shared(language).lemmatize(word) == root


@pytest.mark.parametrize(("language", "word"), [("jv", "luweh"), ("jv", "melbu"), ("su", "hyg")])
def test_spoken_spellings_are_informal(language, word):
    assert Lemmatizer(language, informal=False).analyze(word)[0].status in ("unknown", "guessed")


@pytest.mark.parametrize(
    ("language", "word", "lemma"),
    [
        ("jv", "raiso", "ora isa"),
        ("jv", "oraenak", "ora enak"),
        ("jv", "ndak", "ndak"),
        ("jv", "gapuro", "gapura"),
        ("su", "teuaya", "teu aya"),
        ("su", "hntu", "henteu"),
        ("su", "teuteup", "teuteup"),
    ],
)
def test_a_negation_is_neither_lost_nor_gained(language, word, lemma):
    assert shared(language).lemmatize(word) == lemma
