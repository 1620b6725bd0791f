"""The word lists in assets/indonesian, and what each of them does to a word."""

from collections import Counter

import pytest
from support import ROOT, shared, table

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.languages.indonesian.word_classes import WORD_CLASSES


def listed(name):
    """The words that a list is about, repeats included."""
    lines = (ROOT / "assets" / "indonesian" / name).read_text("utf-8").splitlines()
    return [word for line in lines for word in line.split("#")[0].split(":")[-1].split()]


def test_no_word_is_listed_twice():
    names = "informal ambiguous variants colloquial kept names".split()
    counts = Counter(word for name in names for word in listed(f"{name}.txt"))
    assert [word for word, count in counts.items() if count > 1] == []


def test_a_standard_word_needs_no_mending_itself():
    lexicon = load_lexicon("id")
    tables = lexicon.informal, lexicon.ambiguous, lexicon.variants
    standard = {word for table in tables for text in table.values() for word in text.split()}
    assert standard & {*lexicon.informal, *lexicon.variants} == set()


def test_slang_keeps_its_negation():
    def negated(text):
        return not WORD_CLASSES.negations.isdisjoint(text.split())

    lemmatize, slang = shared("id").lemmatize, load_lexicon("id").informal
    lemmas = {form: lemmatize(form) for form in slang}
    assert [form for form in slang if negated(slang[form]) and not negated(lemmas[form])] == []


@table("""
    klw kalau | bgd banget | kmren kemarin | gimna bagaimana | syp siapa | boong bohong
    kgk tidak | enggk tidak | jgan jangan | gbisa tidak bisa | gaje tidak jelas
    dgrin dengar | sblh belah | ngasi kasih | nongkrong tongkrong | nongkrongnya tongkrong
    gadibales tidak balas | dsni sini | tbtb tiba | makasih terima kasih
""")
def test_slang_gets_the_root_of_its_standard_word(word, root):
    assert shared("id").lemmatize(word) == root


@table("""
    julid julid | ngejulidin julid | dibaperin baper | kemageran mager | kesantuyan santuy
    disamperin samper | nyenggol senggol | ngadat ngadat | mengadatkan adat | plis plis
    disipliner disipliner | sitosin sitosin | sereal sereal
""")
def test_colloquial_roots_take_affixes(word, root):
    assert shared("id").lemmatize(word) == root


@table("""
    nasehat nasihat | menasehati nasihat | praktek praktik | dipraktekkan praktik
    praktek-praktek praktik | beresiko risiko | berhembus embus | nampaknya tampak | ijin izin
    mengijinkan izin | jaman zaman | menganalisa analisis | sholatnya salat | kebhinekaan bineka
""")
@pytest.mark.parametrize("informal", [True, False])
def test_variants_meet_their_standard_root(word, root, informal):
    best = shared("id", informal=informal).analyze(word)[0]
    assert (best.root, best.status) == (root, "fuzzy")


@table("nasehatin nasihat | sejaman zaman")
def test_variants_take_informal_affixes_and_beat_far_fetched_roots(word, root):
    assert shared("id").lemmatize(word) == root


def test_users_roots_outrank_variants_and_kept_words():
    lemmatizer = Lemmatizer("id", add_roots=["praktek", "nay"])
    assert lemmatizer.lemmatize_text("dipraktekkan senayan") == "praktek nay"


@table("""
    ikn ikn | ruu ruu | pertamax pertamax | seabank seabank | wkwkwk wkwkwk | sampeyan sampeyan
    pisan pisan | wingi wingi | ktpnya ktp | shopeeku shopee | senayan senayan | senayanlah senayan
    sukawati sukawati | penajam penajam | tarakan tarakan | setiawati setiawati
    kuningan kuning | pelabuhan labuh
""")
def test_kept_words_and_names_lose_only_clitics(word, root):
    assert shared("id").lemmatize(word) == root


@pytest.mark.parametrize(
    "family",
    [
        "erti mengerti pengertian dimengerti mengertilah",
        "tualang bertualang petualang petualangan berpetualang",
        "persero pesero perseroan",
        "sohor kesohor tersohor pesohor",
        "fasilitas fasilitasi memfasilitasi difasilitasi",
        "kritis kritisi mengkritisi",
        "mungkir memungkiri dipungkiri",
        "seluncur berseluncur peseluncur",
        "tawa tertawa tertawaan ditertawakan",
    ],
)
def test_one_family_has_one_root(family):
    words = family.split()
    assert {shared("id").lemmatize(word) for word in words} == {words[0]}


def test_no_headword_is_the_verb_of_another_roots_noun():
    """A headword *mengerti* would part from *pengertian*."""
    lexicon = load_lexicon("id")
    verbs = [root for root in lexicon.roots if root.startswith("me")]
    split = {verb for verb in verbs if lexicon.attested.get(f"p{verb[1:]}an", verb) != verb}
    unrelated = """melambang melayu meleset mendiang mentol merah meram merdesa meriang merikan merot
        meta"""
    assert split <= set(unrelated.split())
